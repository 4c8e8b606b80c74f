import math
from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import pytest

from game.codes.spec import Place
from game.features.errands.bearing import BEARING
from game.features.errands.buoys import BUOYS
from game.features.errands.rings import RINGS
from game.features.errands.stray import FOLD_RADIUS_M, STRAY
from game.features.errands.table import ERRAND_KINDS
from game.features.far_shore import far_shore_of
from game.features.wishes import wishes_of
from game.geometry.angles import direction_of
from game.modelling.palette import palette_of
from game.play.abilities import Ability, grip_s
from game.play.animals.watcher import Watcher
from game.play.command import TICKS_PER_SECOND, Command
from game.play.compass.by_path import aim_for_the_far_shore
from game.play.errand_progress import ErrandProgress, WishStage
from game.play.events import ErrandDone, FarShoreReached
from game.play.expedition import Expedition
from game.play.game import Game
from game.play.interactions.errands import Errands
from game.play.interactions.interaction import Glance
from game.play.talk.conversation import Spoke
from game.play.weather import Weather
from game.play.wishes.words import worded
from game.render.things.errands import ErrandThings
from game.render.view import Camera, View
from tests.errand_bot import come_across, commands_for, toward
from tests.play.test_moving import hold
from tests.support import SEED_OF_LANDFORM, small_world, world_of
from tests.traveller import play, reopened

DOWNPOUR = Weather(cloud=1.0, shower=1.0, mist=1.0)


@cache
def world_with(kind):
    worlds = (world_of(seed) for seed in (*SEED_OF_LANDFORM.values(), "120"))
    return next((world, errand) for world in worlds for errand in wishes_of(world) if errand.kind is kind)


def is_halfway(game, errand):
    goal = errand.goals[0]
    progress = game.interaction(Errands).progress(errand)
    if len(errand.goals) > 1:
        return progress.passed == 2
    return (
        progress.asked and game.body.away_m(goal.x, goal.z) < math.dist(errand.start[::2], goal[::2]) / 2 + 10
    )


def drawn_of(game):
    """The models of all that the errands stand about the island."""
    things = ErrandThings(SimpleNamespace(world=game.world, palette=palette_of(game.world.climate)))
    sights = game.interaction(Errands).in_view(Glance(Watcher.of(game.body)))
    still = things.still(View(Camera(0, 0, 0), 12, sights=tuple(sights)))
    return {(thing.x, thing.z, thing.model.poses[0].tobytes()) for thing in still}


@pytest.mark.slow
@pytest.mark.parametrize("kind", ERRAND_KINDS.values(), ids=ERRAND_KINDS)
def test_a_wish_is_granted_by_night_in_the_rain_across_a_save_and_leaves_something_lasting(kind):
    world, errand = world_with(kind)
    game = Game(world)
    game.around.fixed_weather = DOWNPOUR
    come_across(game, errand, hour=23)
    before = drawn_of(game)
    for command in commands_for(game, errand):
        game.step(command)
        if is_halfway(game, errand) or game.interaction(Errands).progress(errand).ready:
            break
    halfway = game.interaction(Errands).progress(errand)
    game = reopened(game)
    game.around.fixed_weather = DOWNPOUR
    assert game.interaction(Errands).progress(errand) == halfway and not halfway.done
    events = play(game, commands_for(game, errand))
    assert events.count(ErrandDone(errand)) == 1
    said = [event.remark.text for event in events if isinstance(event, Spoke)]
    assert said[-2:] == [worded(each, world, errand) for each in kind.words.thanks]

    game = reopened(game)
    assert drawn_of(game) - before
    colours = {RINGS: Ability.GLIDER_COLOURS, BUOYS: Ability.SAIL_COLOURS}
    if kind in colours:
        assert game.can(colours[kind]) and game.interaction(Errands).best_ticks(errand) > halfway.ticks > 0
    elif kind.prize:
        assert grip_s(game.expedition) > grip_s(replace(game.expedition, errands={}))


@pytest.mark.slow
def test_a_goal_counts_only_once_its_errand_is_begun():
    world, errand = world_with(BEARING)
    game = Game(world)
    game.go_to(Place(errand.goals[0].x, errand.goals[0].z, 0, 12))
    assert game.offer is None
    game.expedition.errands["bearing"] = ErrandProgress(asked=True)
    assert game.offer.words == "Dig here"


def test_leaving_the_boat_ends_the_race():
    world, errand = world_with(BUOYS)
    game, buoy = Game(world), errand.goals[0]
    game.go_to(Place(buoy.x, buoy.z, 0, 12, 0, buoy.y - 0.25))
    hold(game, 0.1)
    assert game.interaction(Errands).race()
    hold(game, 0.1, jump=True)
    assert game.interaction(Errands).race() is None


def test_a_stray_waits_when_you_go_on_without_it():
    world, errand = world_with(STRAY)
    game = Game(world)
    come_across(game, errand)
    play(game, commands_for(game, errand, until=WishStage.UNDER_WAY))
    [kid_before] = [each.kid for each in game.interaction(Errands).in_view(None) if each.kid]
    game.go_to(Place(errand.goals[0].x, errand.goals[0].z, 0, 12))
    hold(game, 2, forward=1)
    [kid] = [
        sight.kid for sight in game.interaction(Errands).in_view(Glance(Watcher.of(game.body))) if sight.kid
    ]
    assert math.dist(kid[:3], kid_before[:3]) < 5 and not game.interaction(Errands).progress(errand).ready


def test_two_copies_keep_finished_errands_and_the_better_time():
    ours = Expedition(
        errands={"rings": ErrandProgress(), "stray": ErrandProgress(True)}, errand_ticks={"buoys": 90}
    )
    theirs = Expedition(
        errands={"rings": ErrandProgress(True), "stray": ErrandProgress()},
        errand_ticks={"buoys": 70, "rings": 5},
    )
    merged = ours.merged_with(theirs)
    assert (
        merged.has_done("rings")
        and merged.has_done("stray")
        and merged.errand_ticks == {"buoys": 70, "rings": 5}
    )


@pytest.mark.parametrize(
    "options", [{"size": 3}, {"size": 33, "amplitude": 2000}, {"size": 65}, {"size": 257}]
)
def test_a_small_world_gets_the_errands_that_fit(options):
    world = small_world(**options)
    errands = wishes_of(world)
    assert len({each.kind for each in errands}) == len({each.wisher for each in errands}) == len(errands)
    assert all(
        0 < spot.x < world.extent_m > spot.z > 0
        for errand in errands
        for spot in (errand.start, *errand.goals)
    )


@pytest.mark.slow
def test_the_far_shore_is_an_ordinary_seed_that_is_unlike_this_island():
    world = world_of()
    spec = far_shore_of(world).spec
    further = world_of(spec.seed)
    assert (
        further.code == spec.seed and further.landform != world.landform and further.climate != world.climate
    )
    assert far_shore_of(further).spec not in (spec, world.spec)


@pytest.mark.slow
@pytest.mark.parametrize("landform", ["alpine", "archipelago"])
def test_once_every_beacon_burns_the_compass_leads_to_the_far_shore(landform):
    game = Game(world_of(SEED_OF_LANDFORM[landform]))
    game.expedition.lit = list(range(len(game.world.landmarks)))
    game.step(Command(travel_to=0))
    for _ in range(600 * TICKS_PER_SECOND // 6):
        command = toward(
            game,
            *aim_for_the_far_shore(game.movement)[:2],
            run=True,
            use=game.movement.name != "sail",
        )
        if FarShoreReached() in [
            event for each in (command, *[Command(forward=1, run=True)] * 5) for event in game.step(each)
        ]:
            break
    else:
        pytest.fail(f"still at {game.place}")
    assert game.movement.name == "sail"
    assert aim_for_the_far_shore(game.movement).remaining_m < 150
    assert FarShoreReached() not in hold(reopened(game), 2, forward=1)


def test_the_far_shore_cannot_be_reached_before_the_last_beacon():
    game, shore = Game(world_of()), far_shore_of(world_of())
    game.go_to(Place(min(max(shore.x, 5), 2043), min(max(shore.z, 5), 2043), shore.heading_deg, 12, 0, -0.25))
    assert FarShoreReached() not in hold(game, 0.5)
    game.expedition.lit = list(range(len(game.world.landmarks)))
    assert hold(game, 0.5).count(FarShoreReached()) == 1


@pytest.mark.slow
@pytest.mark.parametrize(("from_deg", "gets_in"), [(0, True), (90, False), (180, False), (270, False)])
def test_the_fold_is_entered_by_its_gateway_and_not_through_its_wall(from_deg, gets_in):
    world, errand = world_with(STRAY)
    fold = errand.goals[0]
    east, south = direction_of(fold.heading_deg + from_deg)
    game = Game(world)
    game.go_to(
        Place(fold.x + east * 4.5, fold.z + south * 4.5, (fold.heading_deg + from_deg + 180) % 360, 12)
    )
    hold(game, 1, forward=1)
    assert (math.hypot(game.body.x - fold.x, game.body.z - fold.z) < FOLD_RADIUS_M) == gets_in


@pytest.mark.slow
def test_the_kid_goes_home_when_the_player_stops_at_the_back_of_its_fold():
    world, errand = world_with(STRAY)
    fold = errand.goals[0]
    east, south = direction_of(fold.heading_deg + 180)
    x, z = fold.x + east * 9, fold.z + south * 9
    left_there = ErrandProgress(asked=True, stray_at=(x, world.height_at(x, z), z))
    game = Game(world, Expedition(errands={"stray": left_there}))
    game.go_to(Place(x, z, fold.heading_deg, 12))
    for _ in range(5 * TICKS_PER_SECOND):
        if math.hypot(game.body.x - fold.x, game.body.z - fold.z) < FOLD_RADIUS_M + 1.5:
            break
        game.step(Command(forward=1))
    assert not game.interaction(Errands).progress(errand).ready
    hold(game, 4)
    assert game.interaction(Errands).progress(errand).ready
