import json
import math
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import pygame
import pytest

from game.codes.spec import Place
from game.features.features import features_of
from game.features.ground import lengths
from game.geometry.angles import heading_deg_of, shortest_turn
from game.kinds.landmarks.spirals import Spiral
from game.kinds.landmarks.table import LANDMARK_KINDS, monuments_of
from game.kinds.waysides.cairn import CAIRN_STONES
from game.kinds.waysides.table import WAYSIDE_KINDS
from game.kinds.wonders.table import WONDER_KINDS
from game.play.command import TICKS_PER_SECOND, Command
from game.play.footing import Motion
from game.play.game import Game
from game.play.movement.riding import Riding
from game.render.beams import Beams
from game.render.scenery import bake
from game.render.things.sites import SiteThings
from game.scenes.session import Session
from game.storage.save_format import decode, encode
from game.storage.settings import Settings
from game.ui.painter import Painter
from game.ui.telescope_view import draw_telescope
from game.world.world import Facts, Landmark
from tests.play.test_moving import hold, made_of
from tests.play.test_wonders import plain_with
from tests.support import SEED_OF_LANDFORM, SMALL, farshore, small_world, world_of, world_with_every_wayside
from tests.visitor import one_of_each, stand_before

EVERY_KIND = {kind.id: kind for kind in (*LANDMARK_KINDS.values(), *WAYSIDE_KINDS, *WONDER_KINDS)}
EVERY_USE = [(kind.id, use.name) for kind in EVERY_KIND.values() for use in kind.uses]


def with_a(kind):
    """On a hillside."""
    return made_of(lambda x, z: 10 + x * 0.1, landmarks=(Landmark("Here", kind, 120, 120, 22, 30, Facts()),))


@pytest.fixture(scope="module")
def examples():
    return one_of_each(
        [world_with_every_wayside(), *map(with_a, LANDMARK_KINDS), *map(plain_with, WONDER_KINDS)]
    )


def ride_of(game):
    return game.movement.ride if isinstance(game.movement, Riding) else None


def using(examples, kind, name):
    world, site_use = examples[kind, name]
    session = Session(world, None)
    assert stand_before(session.game, site_use)
    session.tick(Command(use=True))
    return session, site_use


@pytest.mark.slow
def test_every_kind_of_landmark_that_is_generated_has_a_record_and_does_something():
    assert set(LANDMARK_KINDS) == {
        mark.kind for seed in SEED_OF_LANDFORM.values() for mark in world_of(seed).landmarks
    }
    assert all(kind.uses for kind in LANDMARK_KINDS.values())


@pytest.mark.parametrize(("kind", "name"), EVERY_USE)
def test_with_reduced_motion_no_use_turns_the_view(examples, kind, name):
    world, site_use = examples[kind, name]
    session = Session(world, None)
    assert stand_before(session.game, site_use)
    session.game.body.begin_tick()
    assert view_turned_deg(session, [Command(use=True), *[Command()] * 2 * TICKS_PER_SECOND]) == 0


def test_with_reduced_motion_only_the_player_turns_the_view_from_the_boat_to_the_beach():
    session = Session(world_of(), None)
    assert view_turned_deg(session, [Command()] * 15 * TICKS_PER_SECOND) == 0
    assert session.game.movement.name == "walk"
    assert view_turned_deg(session, [Command(turn_deg=4)] * 10) == pytest.approx(40)


def view_turned_deg(session, commands):
    calm = Settings(reduced_motion=True)
    cameras = [session.rig.camera(1, (0, 0), calm)]
    for command in commands:
        session.tick(replace(command, keeps_the_view=True))
        cameras.append(session.rig.camera(0.5, (0, 0), calm))
    return sum(
        abs(shortest_turn(b.heading_deg - a.heading_deg)) + abs(b.pitch_deg - a.pitch_deg) + abs(b.roll_deg)
        for a, b in pairwise(cameras)
    )


@pytest.mark.parametrize(("kind", "name"), EVERY_USE)
def test_a_use_goes_on_the_same_after_a_save_halfway(examples, kind, name):
    session, site_use = using(examples, kind, name)
    ride = ride_of(session.game)
    half_s = ride.seconds / 2 if ride and ride.seconds < math.inf else 1
    hold(session.game, half_s)
    reopened = Session(session.world, decode(encode(session.snapshot())))
    for each in (session, reopened):
        assert each.game.expedition.used[site_use.key] == 1
        assert (ride_of(each.game) is None) == (site_use.use.ride is None)
        hold(each.game, half_s + 0.5)
    assert reopened.game.body.position == pytest.approx(session.game.body.position, abs=0.2)
    assert reopened.game.movement.name != "fly" and not reopened.game.expedition.carried


@pytest.mark.slow
def test_every_use_changes_what_is_drawn_or_moves_the_player(examples):
    sources = {}
    for kind, name in EVERY_USE:
        session, site_use = using(examples, kind, name)
        before = session.game.body.position
        hold(session.game, 1.5)
        if site_use.use.ride:
            assert (
                ride_of(session.game).shows_the_stars
                or session.game.body.position != before
                or kind == "bench"
            )
            continue
        if session.world not in sources:
            sources[session.world] = SiteThings(bake(session.world))
        source, view = sources[session.world], session.view(1, (0, 0), Settings())
        unused = replace(view, sights=())
        beams = Beams(session.world)
        assert [*source.moving(view), *beams.at(view)] != [*source.moving(unused), *beams.at(unused)], kind


@pytest.mark.parametrize("kind", ["bench", "swing", "hot-spring", "observatory", "giant", "pass"])
def test_walking_on_ends_it_and_it_is_not_offered_again_at_once(examples, kind):
    session, _ = using(examples, kind, EVERY_KIND[kind].uses[0].name)
    game = session.game
    hold(game, 1)
    assert ride_of(game)
    hold(game, 0.3, forward=1)
    assert ride_of(game) is None and game.offer is None
    assert game.body.y >= game.world.height_at(game.body.x, game.body.z)


def test_a_rope_slide_ends_at_its_far_mast(examples):
    session, site_use = using(examples, "rope-slide", "slide")
    hold(session.game, ride_of(session.game).seconds + 1)
    assert math.dist(session.game.body.position, site_use.site.far_end) < 0.5


def test_a_cairn_takes_only_so_many_stones(examples):
    session, site_use = using(examples, "cairn", "stone")
    hold(session.game, 10, use=True)
    assert session.game.expedition.used[site_use.key] == CAIRN_STONES


@pytest.mark.parametrize("kind", [kind.id for kind in LANDMARK_KINDS.values() if kind.stair])
def test_a_stair_can_be_walked_up_and_its_rail_and_landing_hold_you(kind):
    game = Game(with_a(kind))
    spiral = Spiral(game.world, monuments_of(game.world)[0], LANDMARK_KINDS[kind].stair)
    x, _, z = spiral.point(spiral.foot_deg - 10)
    game.go_to(Place(x, z, 0, 12))
    top_m = 22 + LANDMARK_KINDS[kind].stair.top_m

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
    assert game.body.y == pytest.approx(top_m) and game.movement.name == "walk"


def test_a_saved_ride_that_is_gone_leaves_you_standing():
    game = Game(small_world())
    game.resume(replace(game.footing, mode="ride", motion=Motion({"key": "ferris-wheel-at-1/ride"})))
    hold(game, 0.2)
    assert ride_of(game) is None and game.movement.has_a_footing


def test_waysides_are_varied_and_keep_off_the_paths():
    features = features_of(world_of())
    network, kinds = features.paths.network, Counter(each.kind for each in features.waysides)
    from_paths_m = [lengths(network.x - each.x, network.z - each.z).min() for each in features.waysides]
    assert len(kinds) >= 8 and max(kinds.values()) <= kinds.total() / 5
    assert len({each.id for each in features.waysides}) == kinds.total()
    assert min(from_paths_m) > 3 and sum(away_m > 25 for away_m in from_paths_m) >= 2


@pytest.mark.parametrize("size", [3, 5, 17, 65, 129])
def test_small_worlds_get_what_fits(size):
    game = Game(small_world(size=size))
    hold(game, 0.1, use=True)
    for each in features_of(game.world).waysides:
        assert min(each.x, each.z) > 0 and max(each.x, each.z) < game.world.extent_m


def test_info_lists_the_waysides():
    listed = json.loads(farshore("info", "--seed", "4", *SMALL[:3], 129, "--json").stdout)["waysides"]
    waysides = features_of(small_world(size=129)).waysides
    assert listed and listed == [
        {"kind": w.kind.id, "x": round(w.x, 2), "z": round(w.z, 2)} for w in waysides
    ]


@pytest.mark.parametrize(("kind", "name"), [("lighthouse", "beam"), ("great-tree", "blossom")])
def test_being_taken_up_a_stair_leaves_you_before_its_handle(examples, kind, name):
    session, _ = using(examples, kind, "up")
    hold(session.game, ride_of(session.game).seconds + 0.5)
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
