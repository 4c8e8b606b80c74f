"""A player that knows what a wish needs, and grants it with Commands alone."""

import math
from collections import deque
from dataclasses import replace
from itertools import chain

from game.codes.spec import Place
from game.features.errands.errand import Rule
from game.features.features import features_of
from game.geometry.angles import direction_of, heading_deg_of, shortest_turn
from game.play.command import TICKS_PER_SECOND, Command
from game.play.errand_progress import WishStage
from game.play.interactions.animals import Animals
from game.play.interactions.errands import Errands
from game.play.interactions.islanders import Islanders
from tests.bot import Bot, Stuck
from tests.naturalist import turn_toward
from tests.traveller import face, wait

PATIENCE_S = 1800
BOAT_OFFERS = ("Take the boat", "Step ashore")
STRAIGHT_M = 6
WORTH_TRAVELLING_M = 150


def toward(game, x, z, **more):
    turn_deg = shortest_turn(heading_deg_of(x - game.body.x, z - game.body.z) - game.body.heading_deg)
    return Command(**{"forward": 1, "turn_deg": min(max(turn_deg, -4), 4)} | more)


def round_what_is_in_the_way(game, commands):
    """When it has been held up for a second, it backs off, steps aside and jumps, as anyone would."""
    been = deque(maxlen=TICKS_PER_SECOND)
    side = 1
    for command in commands:
        yield command
        been.append(game.body.position)
        is_held = len(been) == been.maxlen and math.dist(been[0], been[-1]) < 0.3
        if is_held and command.forward and game.movement.name == "walk":
            been.clear()
            side = -side
            yield from wait(0.3, forward=-1)
            yield from wait(0.6, right=side)
            yield from wait(0.6, forward=1, jump=True)


def go_straight(game, spot, within_m, run=True):
    """`spot` gives its x and z, which may move."""

    def commands():
        while game.body.away_m(*spot()) > within_m:
            yield toward(game, *spot(), run=run)

    return round_what_is_in_the_way(game, commands())


def follow_the_pin(game, x, z, within_m=STRAIGHT_M):
    """As the diamond leads. It accepts no offer but a boat's."""
    bot = Bot(game, run=True)

    def commands():
        while game.body.away_m(x, z) > within_m or game.movement.name == "sail":
            if not game.expedition.follows_the_pin or game.expedition.pin != (x, z):
                yield Command(takes_no_time=True, set_pin=(x, z))
            may_use = game.offer is not None and game.offer.words in BOAT_OFFERS
            yield from (replace(each, use=each.use and may_use) for each in bot.glance(game.aim))
        yield Command(takes_no_time=True, remove_pin=True)

    return round_what_is_in_the_way(game, commands())


def journey_to(game, x, z, within_m=STRAIGHT_M):
    """By the notebook to the nearest lit beacon, if that saves much."""
    stops = {-1: game.world.spawn} | {number: game.world.landmarks[number] for number in game.expedition.lit}
    away_m, number = min((math.hypot(stop.x - x, stop.z - z), number) for number, stop in stops.items())
    if away_m + WORTH_TRAVELLING_M < game.body.away_m(x, z):
        yield Command(takes_no_time=True, travel_to=number)
    yield from follow_the_pin(game, x, z, within_m)


def talk_to(game, name):
    """Go to wherever they are, and hear them out, saying yes to everything."""
    islanders = game.interaction(Islanders)
    person = islanders.people[name]
    while islanders.within_reach() is not person:
        there = person.outing or person.islander
        if game.body.away_m(person.x, person.z) > 2 * STRAIGHT_M:
            yield from journey_to(game, there.x, there.z)
        else:
            yield from go_straight(game, lambda: (person.x, person.z), 1.5, run=False)
        yield face(game, person.x, person.z)
        if islanders.within_reach() not in (None, person):  # somebody else is in the way
            yield from (toward(game, person.x, person.z, forward=0.5, right=0.5) for _ in range(10))
    yield Command(use=True)
    while game.around.conversation.remark:
        yield Command(use=True)


def come_across(game, errand, hour=12):
    """Be put a few steps before its wisher."""
    person = game.interaction(Islanders).people[errand.wisher]
    east, south = direction_of(person.heading_deg)
    game.go_to(Place(person.x + east * 2.6, person.z + south * 2.6, (person.heading_deg + 180) % 360, hour))


def _search(game, errand):
    goal = errand.goals[0]
    yield from journey_to(game, goal.x, goal.z)
    yield from go_straight(game, lambda: (goal.x, goal.z), 1.5)
    yield Command(use=game.offer is not None and game.offer.words == errand.kind.finish_words)


def _lead(game, errand):
    """It goes back for the kid, if that has been left behind."""

    def kid():
        return game.interaction(Errands).where_to_take_up(errand)

    yield from journey_to(game, *kid())
    yield from go_straight(game, kid, 2.5)
    fold = errand.goals[0]
    for command in follow_the_pin(game, fold.x, fold.z, errand.kind.reach_m - 1):
        if game.body.away_m(*kid()) > 25:
            return
        yield command
    yield from wait(4)


def _seek(game, errand):
    yield from talk_to(game, errand.wisher)


def _photograph(game, errand):
    """It goes where the map says, looks about, and takes a postcard when one is offered."""
    goal = errand.goals[0]
    yield from journey_to(game, goal.x, goal.z, 25)
    for _ in range(20 * TICKS_PER_SECOND):
        spots = [(goal.x, goal.y + 3, goal.z)]
        if errand.species:
            wildlife = game.interaction(Animals).wildlife
            groups = [group for group in wildlife.groups.values() if group.species.id == errand.species]
            spots = [
                group.sighting(each, wildlife.time_s).middle for group in groups for each in group.animals
            ]
        spot = min(spots or [goal[:3]], key=lambda each: math.dist(each, game.body.position))
        is_offered = game.offer is not None and game.offer.words == "Take a postcard"
        is_far = math.dist(spot, game.body.position) > 6
        yield replace(turn_toward(game.body, *spot), forward=0.6 * is_far, use=is_offered)


def _glide(game, errand):
    """It lights the summit's beacon first, so as to come back to it after a miss."""
    first = errand.goals[0]
    if game.movement.name != "glide":
        if errand.landmark not in game.expedition.lit:
            yield from light(game, errand.landmark)
        yield Command(travel_to=errand.landmark)
        yield from (
            toward(game, first.x, first.z, forward=0, pitch_deg=-game.body.pitch_deg) for _ in range(60)
        )
        yield from (toward(game, first.x, first.z, jump=tick < 3 or tick > 18) for tick in range(22))
    while game.movement.name == "glide":
        body, ring = game.body, errand.goals[game.interaction(Errands).progress(errand).passed]
        slope_deg = math.degrees(
            math.atan2(ring.y - 1 - body.y, math.hypot(ring.x - body.x, ring.z - body.z))
        )
        gaze_deg = slope_deg * 1.3 + 9
        pitch_deg = gaze_deg if gaze_deg > 0 else max(gaze_deg * 5, gaze_deg - 14)
        yield toward(game, ring.x, ring.z, forward=0, pitch_deg=pitch_deg - body.pitch_deg)


def light(game, number=None):
    """That beacon, or the next. It talks to nobody on the way."""
    lit = len(game.expedition.lit)
    yield Command(takes_no_time=True, remove_pin=True, choose_beacon=number)
    for command in Bot(game, run=True).commands():
        is_talk = command.use and game.offer is not None and game.offer.words == "Talk"
        yield replace(command, use=False) if is_talk else command
        if number in game.expedition.lit or (number is None and len(game.expedition.lit) > lit):
            return


def cast_off(game, jetty):
    yield from journey_to(game, jetty.step_off[0], jetty.step_off[2], 2.5)
    while game.movement.name != "sail":
        yield toward(game, jetty.x, jetty.z, use=game.offer is not None and game.offer.words in BOAT_OFFERS)
    east, south = direction_of(jetty.heading_deg)
    yield from (toward(game, jetty.x + east * 30, jetty.z + south * 30) for _ in range(120))


def _sail(game, errand):
    first = errand.goals[0]
    jetty = min(
        features_of(game.world).paths.jetties,
        key=lambda each: (
            abs(math.hypot(each.x - first.x, each.z - first.z) - 52)
            + math.hypot(each.x - errand.start.x, each.z - errand.start.z)
        ),
    )
    if game.movement.name != "sail":
        yield from cast_off(game, jetty)
    while True:
        buoy = errand.goals[game.interaction(Errands).progress(errand).passed]
        yield toward(game, buoy.x, buoy.z)


_TASKS = {Rule.SEARCH: _search, Rule.LEAD: _lead, Rule.SEEK: _seek, Rule.POSTCARD: _photograph}
_RACES = {"glide": _glide, "sail": _sail}


def _next_thing_to_do(game, errand, stage):
    if stage is WishStage.UNDER_WAY:
        return (_RACES.get(errand.kind.raced_by) or _TASKS[errand.kind.rule])(game, errand)
    return talk_to(game, errand.wisher if stage is WishStage.UNASKED else errand.thanker)


def commands_for(game, errand, until=WishStage.GRANTED):
    """From wherever the game stands, until the wish has got that far."""
    errands = game.interaction(Errands)
    give_up_at = game.ticks + PATIENCE_S * TICKS_PER_SECOND
    while (stage := errands.progress(errand).stage) < until:
        for command in chain([Command()], _next_thing_to_do(game, errand, stage)):
            if game.ticks > give_up_at:
                raise Stuck(f"{errand.id} at {game.place} ({game.movement.name}), {errands.progress(errand)}")
            yield command
            if errands.progress(errand).stage is not stage and not game.around.conversation.remark:
                break
