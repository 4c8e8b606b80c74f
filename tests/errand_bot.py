"""A player that knows where an errand leads, and gets there with Commands alone."""

import math
from collections import deque

import numpy as np

from game.codes.spec import Place
from game.features.errands.buoys import BUOYS
from game.features.errands.rings import RINGS
from game.features.features import features_of
from game.features.reach import cliffs_of
from game.features.search import KINGS_STEPS, Moves, pairs, route_to, spread
from game.geometry.angles import direction_of, heading_deg_of, shortest_turn
from game.play.command import TICKS_PER_SECOND, Command
from game.play.interactions.errands import Errands
from tests.bot import Stuck

PATIENCE_S = 420


def toward(game, x, z, **more):
    turn_deg = shortest_turn(heading_deg_of(x - game.body.x, z - game.body.z) - game.body.heading_deg)
    return Command(**{"forward": 1, "turn_deg": min(max(turn_deg, -4), 4)} | more)


def way_on_foot(game, x, z):
    """Round the cliffs, and out of the water where it can."""
    world, cliffs = game.world, cliffs_of(game.world)
    side, step = len(cliffs), (len(world.heights) - 1) // (len(cliffs) - 1)
    cell_m = world.extent_m / (side - 1)
    price = 10 + 6000 * cliffs + 60 * (world.water > world.heights + 0.5)[::step, ::step]
    moves = Moves.blocked(side, KINGS_STEPS)
    for number, move in enumerate(KINGS_STEPS):
        starts, ends = pairs(side, move)
        cost = (price[starts] + price[ends]) * math.hypot(*move)
        moves.allow(number, move, cost, cost)
    start, goal = (
        round(b / cell_m) * side + round(a / cell_m) for a, b in ((game.body.x, game.body.z), (x, z))
    )
    way = route_to(moves, spread(moves, np.array([start]), 100, np.array([goal])), goal)
    return [(point % side * cell_m, point // side * cell_m) for point in way[1:-1]] + [(x, z)]


def walk_to(game, x, z, within_m=1.0):
    way = way_on_foot(game, x, z)
    been = deque(maxlen=TICKS_PER_SECOND)
    while math.dist((x, z), (game.body.x, game.body.z)) > within_m:
        been.append(game.body.position)
        held_by_a_rail = len(been) == been.maxlen and math.dist(been[0], been[-1]) < 0.3
        while len(way) > 1 and math.dist(way[0], (game.body.x, game.body.z)) < 2.6:
            way.pop(0)
        yield toward(
            game,
            *way[0],
            run=True,
            jump=held_by_a_rail and game.movement.name == "walk" and game.movement.has_a_footing,
        )


def come_across(game, errand):
    """Stand on the path, facing what it begins with."""
    east, south = direction_of(errand.start.heading_deg)
    game.go_to(
        Place(errand.start.x + east * 2.6, errand.start.z + south * 2.6, errand.start.heading_deg + 180, 12)
    )


def _search(game, errand):
    goal = errand.goals[0]
    yield from walk_to(game, goal.x, goal.z)
    while True:
        yield Command(use=True)


def _glide(game, errand):
    first = errand.goals[0]
    while True:
        if game.movement.name != "glide":
            yield from walk_to(game, *_beside_the_summit(game, errand), within_m=3)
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
        yield Command(travel_to=errand.landmark)


def _beside_the_summit(game, errand):
    summit = game.world.landmarks[errand.landmark]
    return (game.body.x, game.body.z) if errand.landmark in game.expedition.lit else (summit.x, summit.z)


def _sail(game, errand):
    paths = features_of(game.world).paths
    first = errand.goals[0]
    jetty = min(
        paths.jetties,
        key=lambda each: (
            abs(math.hypot(each.x - first.x, each.z - first.z) - 52)
            + math.hypot(each.x - errand.start.x, each.z - errand.start.z)
        ),
    )
    if game.movement.name != "sail":
        yield from walk_to(game, jetty.step_off[0], jetty.step_off[2], 1.5)
        while game.movement.name != "sail":
            yield toward(game, jetty.x, jetty.z, use=True)
        east, south = direction_of(jetty.heading_deg)
        yield from (toward(game, jetty.x + east * 30, jetty.z + south * 30) for _ in range(120))
    while True:
        buoy = errand.goals[game.interaction(Errands).progress(errand).passed]
        yield toward(game, buoy.x, buoy.z)


def commands_for(game, errand):
    """From wherever the game stands, until the errand is done."""
    if game.interaction(Errands).progress(errand) is None:
        yield Command(use=True)
        assert game.interaction(Errands).progress(errand), f"nothing is offered at the start of {errand}"
    doing = {RINGS: _glide, BUOYS: _sail}.get(errand.kind, _search)
    for ticks, command in enumerate(doing(game, errand)):
        if game.interaction(Errands).progress(errand).done:
            return
        if ticks > PATIENCE_S * TICKS_PER_SECOND:
            raise Stuck(f"{errand.id} at {game.place}, {game.interaction(Errands).progress(errand)}")
        yield command
