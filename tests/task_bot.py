"""Players for the beacons' tasks: one that waits for help, and one that solves them with Commands alone."""

import math

from game.codes.spec import Place
from game.geometry.angles import heading_deg_of, shortest_turn
from game.play.command import TICKS_PER_SECOND, Command
from game.play.interactions.tasks import HELP_TICKS, HELP_WORDS
from game.world.world import BEACON_REACH_M

MOST_TURN_DEG = 3  # in a tick
PATIENCE_TICKS = 120 * TICKS_PER_SECOND


def turn_to(game, x, z):
    body = game.body
    turn_deg = shortest_turn(heading_deg_of(x - body.x, z - body.z) - body.heading_deg)
    return min(max(turn_deg, -MOST_TURN_DEG), MOST_TURN_DEG)


def accept_help(game):
    """If a beacon is near and has not lit: walk up to it, wait there, and take the offer of help."""
    task = game.task
    if task is None or math.dist(game.body.position, task.site.at(0)) > BEACON_REACH_M:
        return
    x, z = task.site.x, task.site.z
    for _ in range(PATIENCE_TICKS):
        if game.task is not task:
            return
        is_offered = game.offer is not None and game.offer.words == HELP_WORDS
        goes_on = game.body.away_m(x, z) > 2 and game.body.faces(x, z)
        yield Command(forward=goes_on, turn_deg=turn_to(game, x, z), use=is_offered)


def accept_help_at_once(game):
    """As if the minute of being stuck were over."""
    if task := game.task:
        game.expedition.tasks[task.site.id] = game.tasks.progress(task)._replace(stuck_ticks=HELP_TICKS)
    return accept_help(game)


def light(game, number):
    """Stand beside a beacon until it burns, with help if it has a task. Returns the last events."""
    mark = game.world.landmarks[number]
    game.go_to(Place(mark.x + 2, mark.z, 0, 12))
    events = game.step(Command())
    for command in accept_help_at_once(game):
        events = game.step(command)
    return events
