import random

import pytest

from game.codes.spec import Place
from game.play.abilities import Ability
from game.play.clock import DAWN_HOUR, DUSK_HOUR, Clock
from game.play.command import TICKS_PER_SECOND, Command
from game.play.events import AbilityGained, BeaconLit, LastBeaconLit
from game.play.expedition import MAX_TRAIL_POINTS, Expedition
from game.play.game import SPAWN, Game
from tests.bot import play_through
from tests.play.test_moving import hold, random_commands
from tests.support import small_world, world_of
from tests.task_bot import light


def beside(game, number):
    mark = game.world.landmarks[number]
    return Place(mark.x + 2, mark.z, 0, 12)


@pytest.mark.slow
def test_commands_replay_to_the_same_state():
    first, second = Game(small_world()), Game(small_world())
    commands = play_through(first)
    for command in random_commands(random.Random(1), 3000):
        first.step(command)
        commands.append(command)
    for command in commands:
        second.step(command)
    states = [
        (game.body, game.clock, vars(game.expedition) | {"revealed": game.expedition.revealed.tobytes()})
        for game in (first, second)
    ]
    assert states[0] == states[1] and first.finished


def test_each_beacon_lights_once_reveals_the_map_and_the_last_ends_the_clock():
    game = Game(world_of())
    assert light(game, 0) == [BeaconLit(0)] and light(game, 0) == []
    assert 0.03 < game.expedition.revealed.mean() < 0.1
    assert light(game, 1) == [BeaconLit(1), AbilityGained(Ability.GLIDER)]
    last = len(game.world.landmarks) - 1
    assert [light(game, number) for number in range(2, last + 1)][-1] == [BeaconLit(last), LastBeaconLit()]
    ticks = game.expedition.ticks
    hold(game, 1)
    assert game.expedition.ticks == ticks


def test_finds_are_picked_up():
    game, find = Game(world_of()), world_of().finds[3]
    game.go_to(Place(find.x, find.z, 0, 12))
    hold(game, 0.1)
    assert game.expedition.found == [3]


def test_travel_goes_only_to_lit_beacons_and_the_spawn_and_rest_needs_a_fire():
    game = Game(world_of())
    game.step(Command(travel_to=2, rest_until=DUSK_HOUR))
    assert game.distance_to(2) > 100 and game.clock.hour < 9
    light(game, 2)
    game.step(Command(travel_to=SPAWN))
    assert (game.body.x, game.body.z) == (game.world.spawn.x, game.world.spawn.z)
    game.step(Command(travel_to=2, rest_until=DUSK_HOUR))
    assert game.distance_to(2) < 5 and game.clock.hour == pytest.approx(DUSK_HOUR, abs=0.01)


@pytest.mark.parametrize("goes_back", [False, True])
@pytest.mark.parametrize("how", ["flight", "place code"])
def test_being_carried_spoils_the_ranking_only_if_it_is_used(how, goes_back):
    game = Game(world_of())
    if how == "flight":
        game.step(Command(toggle_flight=True))
        hold(game, 1, jump=True)
        game.step(Command(toggle_flight=True))
    else:
        game.step(Command(visit=Place(900, 900, 0, 12), takes_no_time=True))
    if goes_back:
        game.step(Command(travel_to=SPAWN))
    light(game, 0)
    assert game.expedition.ranked == goes_back


def test_free_flight_lights_nothing_and_hurrying_the_sun_saves_no_time():
    game = Game(world_of())
    game.go_to(beside(game, 0))
    game.step(Command(toggle_flight=True))
    hold(game, 2, fast_forward=True)
    assert game.expedition.lit == [] and game.expedition.ticks == 121 and game.clock.hour > 15


def test_a_day_takes_its_set_length_and_the_sun_can_be_held():
    clock = Clock(hour=12, day_minutes=2)
    for _ in range(120 * TICKS_PER_SECOND):
        clock.step(Command())
    assert clock.hour == pytest.approx(12, abs=0.02) and clock.day == 1
    hour = clock.hour
    clock.step(Command(toggle_sun=True))
    assert clock.hour == hour


def test_resting_past_midnight_starts_a_day_which_is_kept():
    game, later = Game(world_of()), Game(world_of())
    light(game, 0)
    game.step(Command(rest_until=DUSK_HOUR))
    assert game.clock.day == 0
    game.step(Command(rest_until=DAWN_HOUR))
    later.resume(game.footing)
    assert later.clock.day == 1


def test_the_trail_stays_bounded():
    expedition = Expedition()
    for step in range(3 * MAX_TRAIL_POINTS):
        expedition.leave_trail(step * 10 % 2000, 0, fresh=step % 3 == 0)
    assert MAX_TRAIL_POINTS / 2 < len(expedition.trail) <= MAX_TRAIL_POINTS


def test_short_free_flights_add_up():
    game = Game(small_world())
    for hop in range(4):
        for command in (Command(toggle_flight=True), *[Command(jump=True)] * 25, Command(toggle_flight=True)):
            game.step(command)
        assert hop > 0 or not game.expedition.carried
    assert game.expedition.carried


def test_a_dive_keeps_its_depth_when_it_is_shared_or_saved():
    diver, friend, later = (Game(world_of()) for _ in range(3))
    diver.go_to(Place(20, 20, 90, 12, -50))
    diver.step(Command())
    assert diver.movement.name == "swim" and diver.place.altitude_m is None
    for _ in range(2 * TICKS_PER_SECOND):
        diver.step(Command(forward=1))
    friend.step(Command(visit=diver.place, takes_no_time=True))
    later.resume(diver.footing)
    assert diver.body.y < -3 and later.movement.name == "swim"
    assert later.body.y == diver.body.y == pytest.approx(friend.body.y, abs=0.051)
