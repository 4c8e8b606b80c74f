import json
import math
from collections import Counter
from dataclasses import replace

import pygame
import pytest

from game.codes.spec import Place
from game.features.features import features_of
from game.features.ground import lengths
from game.features.sites import landmark_sites
from game.features.waysides.kinds import KINDS
from game.geometry.angles import heading_deg_of
from game.play.body import Mode
from game.play.command import TICKS_PER_SECOND, Command
from game.play.expedition import Expedition, RideSoFar
from game.play.game import Game
from game.play.pastimes.uses import CAIRN_STONES, USES
from game.play.spirals import Spiral
from game.render.beams import Beams
from game.render.models.waysides import BUILDERS
from game.render.scenery import bake
from game.render.things.places import PlaceThings
from game.scenes.session import Session
from game.storage.save_format import decode, encode
from game.storage.settings import Settings
from game.ui.painter import Painter
from game.ui.telescope_view import draw_telescope
from game.world.monuments import PILLARS
from game.world.stairs import STAIRS
from game.world.world import Facts, Landmark
from tests.play.test_moving import hold, made_of
from tests.support import SMALL, farshore, small_world, world_of
from tests.visitor import one_of_each, stand_before

EVERY_USE = [(kind, use.name) for kind, uses in USES.items() for use in uses]


def with_a(kind):
    """On a hillside."""
    return made_of(lambda x, z: 10 + x * 0.1, landmarks=(Landmark("Here", kind, 120, 120, 22, 30, Facts()),))


@pytest.fixture(scope="module")
def examples():
    return one_of_each([world_of(), *map(with_a, PILLARS)])


def using(examples, kind, name):
    world, pastime = examples[kind, name]
    session = Session(world, None)
    assert stand_before(session.game, pastime)
    session.step(Command(use=True))
    return session, pastime


def test_every_landmark_does_something_and_every_wayside_has_a_model():
    assert set(PILLARS) <= set(USES) <= set(PILLARS) | set(KINDS)
    assert set(BUILDERS) == set(KINDS)


@pytest.mark.parametrize(("kind", "name"), EVERY_USE)
def test_a_use_goes_on_the_same_after_a_save_halfway(examples, kind, name):
    session, pastime = using(examples, kind, name)
    ride = session.game.pastimes.ride
    half_s = ride.seconds / 2 if ride and ride.seconds < math.inf else 1
    hold(session.game, half_s)
    reopened = Session(session.world, decode(encode(session.snapshot())))
    for each in (session, reopened):
        assert each.game.expedition.used[pastime.key] == 1
        assert (each.game.pastimes.ride is None) == (pastime.use.ride is None)
        hold(each.game, half_s + 0.5)
    assert reopened.game.body.position == pytest.approx(session.game.body.position, abs=0.2)
    assert reopened.game.body.mode is not Mode.FLY and not reopened.game.expedition.carried


@pytest.mark.slow
def test_every_use_changes_what_is_drawn_or_moves_the_player(examples):
    sources = {}
    for kind, name in EVERY_USE:
        session, pastime = using(examples, kind, name)
        before = session.game.body.position
        hold(session.game, 1.5)
        if pastime.use.ride:
            assert session.game.pastimes.stargazing or session.game.body.position != before or kind == "bench"
            continue
        if session.world not in sources:
            sources[session.world] = PlaceThings(bake(session.world))
        source, view = sources[session.world], session.view(1, (0, 0), Settings())
        unused = replace(view, pastimes=type(view.pastimes)())
        beams = Beams(session.world)
        assert [*source.moving(view), *beams.at(view)] != [*source.moving(unused), *beams.at(unused)], kind


@pytest.mark.parametrize("kind", ["bench", "swing", "hot-spring", "observatory", "giant", "pass"])
def test_walking_on_ends_it_and_it_is_not_offered_again_at_once(examples, kind):
    session, _ = using(examples, kind, USES[kind][0].name)
    game = session.game
    hold(game, 1)
    assert game.pastimes.ride
    hold(game, 0.3, forward=1)
    assert game.pastimes.ride is None and game.offer is None
    assert game.body.y >= game.world.height_at(game.body.x, game.body.z)


def test_a_rope_slide_ends_at_its_far_mast(examples):
    session, pastime = using(examples, "rope-slide", "slide")
    hold(session.game, session.game.pastimes.ride.seconds + 1)
    assert math.dist(session.game.body.position, pastime.site.far_end) < 0.5


def test_a_cairn_takes_only_so_many_stones(examples):
    session, pastime = using(examples, "cairn", "stone")
    hold(session.game, 10, use=True)
    assert session.game.expedition.used[pastime.key] == CAIRN_STONES


@pytest.mark.parametrize("kind", STAIRS)
def test_a_stair_can_be_walked_up_and_its_rail_and_landing_hold_you(kind):
    game = Game(with_a(kind))
    spiral = Spiral(game.world, landmark_sites(game.world)[0])
    x, _, z = spiral.point(spiral.foot_deg - 10)
    game.go_to(Place(x, z, 0, 12))
    top_m = 22 + STAIRS[kind].top_m

    def face(from_outward_deg):
        body = game.body
        body.heading_deg = heading_deg_of(body.x - spiral.x, body.z - spiral.z) + from_outward_deg

    for _ in range(40 * TICKS_PER_SECOND):
        face(93)
        game.step(Command(forward=game.body.y < top_m))
    face(0)
    hold(game, 1, forward=1, run=True)
    game.resume(game.footing)
    hold(game, 0.5)
    assert game.body.y == pytest.approx(top_m) and game.body.mode is Mode.WALK


def test_a_saved_ride_that_is_gone_leaves_you_standing():
    game = Game(small_world(), Expedition(ride=RideSoFar("ferris-wheel-1/ride", 99)))
    game.resume(game.footing)
    hold(game, 0.2)
    assert game.expedition.ride is None and game.body.grounded


def test_waysides_are_varied_and_keep_off_the_paths():
    features = features_of(world_of())
    network, kinds = features.paths.network, Counter(each.kind for each in features.waysides)
    from_paths_m = [lengths(network.x - each.x, network.z - each.z).min() for each in features.waysides]
    assert len(kinds) >= 12 and max(kinds.values()) <= kinds.total() / 5
    assert len({each.id for each in features.waysides}) == kinds.total()
    assert min(from_paths_m) > 3 and sum(away_m > 25 for away_m in from_paths_m) >= 3


@pytest.mark.parametrize("size", [3, 5, 17, 65, 129])
def test_small_worlds_get_what_fits(size):
    game = Game(small_world(size=size))
    hold(game, 0.1, use=True)
    for each in features_of(game.world).waysides:
        assert min(each.x, each.z) > 0 and max(each.x, each.z) < game.world.extent_m


def test_info_lists_the_waysides():
    listed = json.loads(farshore("info", "--seed", "4", *SMALL[:3], 129, "--json").stdout)["waysides"]
    waysides = features_of(small_world(size=129)).waysides
    assert listed and listed == [{"kind": w.kind, "x": round(w.x, 2), "z": round(w.z, 2)} for w in waysides]


@pytest.mark.parametrize(("kind", "name"), [("lighthouse", "beam"), ("great-tree", "blossom")])
def test_being_taken_up_a_stair_leaves_you_before_its_handle(examples, kind, name):
    session, _ = using(examples, kind, "up")
    hold(session.game, session.game.pastimes.ride.seconds + 0.5)
    assert session.game.offer.words == examples[kind, name][1].use.words


@pytest.mark.parametrize("right_deg", [0, 100, -179])
def test_the_telescope_hides_the_world_behind_its_chart(right_deg):
    pygame.font.init()
    painter, screen = Painter((320, 180), 0.25), pygame.Surface((320, 180), pygame.SRCALPHA)
    draw_telescope(painter, right_deg, 40, "Enter")
    for sprite, left, top in painter.sprites:
        assert sprite.get_flags() & pygame.SRCALPHA, (
            "OpenGL adds a picture with no alpha to what is behind it"
        )
        screen.blit(sprite, (left, top))
    assert pygame.surfarray.array_alpha(screen).min() > 250
