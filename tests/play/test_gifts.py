"""What each gift does, from the boat's arrival, and that no race is the better for one."""

import pytest

from game.codes.spec import Place
from game.features.features import features_of
from game.features.homes import homes_of
from game.geometry.angles import heading_deg_of
from game.play.abilities import Ability
from game.play.animals.watcher import Watcher
from game.play.command import Command
from game.play.errand_progress import ErrandProgress
from game.play.events import GiftUsed, StarlightFound
from game.play.interactions.errands import Errands
from game.play.interactions.gifts import FLAPS, Gifts
from game.play.interactions.interaction import Glance
from game.play.voyage.letters import LETTERS
from game.play.voyage.starlight import jars_taken, trails_of
from game.play.voyage.voyage import FIRST, Luggage
from tests.bot import Bot
from tests.play.test_climbing import below_a_cliff
from tests.support import world_of
from tests.traveller import face, fly_to, landed, play, wait

pytestmark = pytest.mark.slow

EVERYTHING = [ability.value for ability in Ability] + [letter.gift.id for letter in LETTERS]
GLIDE = [Command(jump=True), *wait(0.2), Command(jump=True)]


def bringing(*things, game=None):
    game = game or landed(world_of())
    game.step(Command(takes_no_time=True, bring=Luggage(FIRST, things)))
    return game


def highest_m(game, commands):
    start_m = game.body.y
    heights_m = []
    for command in commands:
        game.step(command)
        heights_m.append(game.body.y - start_m)
    return max(heights_m)


def gift_things(game):
    return game.interaction(Gifts).in_view(Glance(Watcher.of(game.body)))


def test_the_feather_gives_three_flaps_in_a_flight():
    flapping = [*GLIDE, *[Command(use=True), *wait(1)] * 5]
    game = bringing("glider", "feather")
    game.step(Command(turn_deg=180))
    assert len([event for event in play(game, flapping) if isinstance(event, GiftUsed)]) == FLAPS
    plain = bringing("glider")
    play(plain, [Command(turn_deg=180), *flapping])
    assert game.body.y > plain.body.y + 15


def test_the_boots_bounce_only_while_jump_is_held():
    game = bringing("boots")
    assert highest_m(game, [Command(jump=True), *wait(1)] * 3) < 1.2 and game.expedition.ranked
    assert highest_m(game, wait(4, jump=True)) > 4.5 and not game.expedition.ranked


def test_the_whistle_brings_a_boat_that_can_be_taken_and_the_wind_speeds_it():
    game = bringing("whistle", "wind")
    paths = features_of(game.world).paths
    x, _, z = paths.network.line([paths.offshore])[0].tolist()
    assert game.offer is None
    game.go_to(Place(x, z, heading_deg_of(x - game.body.x, z - game.body.z), 12))
    play(game, wait(1))
    assert game.offer.words == "Whistle for the boat"
    play(game, [Command(use=True), *wait(3)])
    assert game.offer.words == "Take the boat"
    play(game, [Command(use=True), *wait(3, forward=1)])
    usual_mps = game.body.speed_mps
    play(game, wait(1.5, forward=1, run=True))
    assert game.movement.name == "sail" and game.body.speed_mps > 1.6 * usual_mps > 8


def test_the_lantern_shows_footprints_that_lead_to_starlight():
    trail, *others = trails_of(landed(world_of()).world)
    game = bringing()
    play(game, fly_to(game, trail.bootprints[0].x, trail.bootprints[0].z))
    assert not gift_things(game) and len(others) == 2
    bringing("lantern", game=game)
    events = []
    for _ in range(600):
        shown = [thing for thing in gift_things(game) if thing in (*trail.bootprints, trail.jar)]
        if shown:
            near = [thing for thing in shown if game.body.away_m(thing.x, thing.z) < 4]
            events += play(game, [face(game, near[-1].x, near[-1].z), *wait(0.1, forward=1)])
    assert events.count(StarlightFound()) == jars_taken(game.expedition) == 1


def test_the_lens_marks_three_unseen_animals_while_the_spyglass_is_up():
    game = bringing("lens")
    assert not gift_things(game)
    play(game, [Command(raise_spyglass=True), *wait(0.5)])
    marked = {(thing.x, thing.z) for thing in gift_things(game)}
    homes = [home for home in homes_of(game.world) if (home.x, home.z) in marked]
    assert len(marked) == 3
    game.expedition.species_seen += [home.species.id for home in homes]
    assert not gift_things(game)


def test_the_resin_keeps_the_grip():
    assert highest_m(bringing("resin", game=below_a_cliff(36)), wait(20, forward=1)) == 36
    assert highest_m(below_a_cliff(36), wait(20, forward=1)) < 25


def test_against_the_clock_every_voyage_runs_the_same_race():
    def race(*things):
        game = bringing(*things, game=landed(world_of()).started_again(against_the_clock=True))
        play(game, [*wait(12), *GLIDE, *wait(3, jump=True, run=True), *wait(1, use=True)])
        for command in Bot(game, run=True).commands():
            game.step(command)
            if len(game.expedition.lit) == 2:
                return game.expedition.ticks, game.body.position, game.expedition.ranked

    assert race(*EVERYTHING) == race()
    assert race()[2]


def test_no_gift_works_while_the_rings_or_the_buoys_are_timed():
    game = bringing("boots")
    timed = next(errand for errand in game.interaction(Errands).all if errand.kind.raced_by)
    game.expedition.errands[timed.id] = ErrandProgress(passed=1)
    game.interaction(Errands).step = lambda command: None  # or the race would be called off, so far from it
    assert highest_m(game, wait(4, jump=True)) < 1.2


def test_a_brought_glider_costs_a_best_time_only_before_its_stand_is_passed():
    early = bringing("glider")
    play(early, GLIDE)
    fair = bringing("glider")
    for command in Bot(fair).commands():
        fair.step(command)
        if len(fair.expedition.lit) == 2:
            break
    play(fair, [*wait(0.5), *GLIDE])
    assert early.movement.name == fair.movement.name == "glide"
    assert (early.expedition.ranked, fair.expedition.ranked) == (False, True)
