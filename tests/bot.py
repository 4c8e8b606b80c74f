"""A player with no map. It holds forward, turns toward the diamond, and presses "use" when offered."""

import math
from dataclasses import replace

from game.geometry.angles import heading_deg_of, shortest_turn
from game.play.command import TICKS_PER_SECOND, Command
from game.play.interactions.animals import Animals
from game.play.interactions.errands import Errands
from game.play.interactions.islanders import Islanders
from game.play.interactions.short_cuts import TAKE_OFF
from game.play.interactions.wishers import Wishers
from tests.task_bot import accept_help

GLANCE_TICKS = 6
MOST_TURN_DEG = 3  # in a tick: about as fast as the arrow keys turn
PATIENCE_MINUTES = 20  # for one beacon
RETRACED_WITHIN_M, RETRACED_AFTER_M = 6, 40


class Stuck(Exception):
    pass


class Bot:
    def __init__(self, game, run=False):
        self.game, self.run = game, run
        self.track = []
        """Its x and z at each glance."""

    def commands(self):
        """Until every beacon is lit."""
        game, lit, waited = self.game, 0, 0
        while aim := game.aim:
            body = game.body
            waited = waited + GLANCE_TICKS if lit == len(game.expedition.lit) else 0
            lit = len(game.expedition.lit)
            if waited > PATIENCE_MINUTES * 60 * TICKS_PER_SECOND:
                raise Stuck(f"at {body.x:.1f},{body.z:.1f} ({game.movement.name}) after {lit} beacons")
            self.track.append((body.x, body.z))
            yield from self.glance(aim)
            yield from accept_help(game)

    def glance(self, aim):
        """The commands until it looks at the diamond again. It stays on the ground."""
        body, offer = self.game.body, self.game.offer
        turn_deg = shortest_turn(heading_deg_of(aim.x - body.x, aim.z - body.z) - body.heading_deg)
        turn_deg = min(max(turn_deg / GLANCE_TICKS, -MOST_TURN_DEG), MOST_TURN_DEG)
        use = offer is not None and offer.words != TAKE_OFF
        onward = Command(forward=1, run=self.run, turn_deg=turn_deg)
        return [replace(onward, use=True) if use else onward, *[onward] * (GLANCE_TICKS - 1)]

    def retraced_share(self):
        """How much of its way ran close by somewhere that it had been well before."""
        been, gone_m, retraced_m = {}, 0.0, 0.0
        for before, here in zip(self.track, self.track[1:], strict=False):
            step_m = math.dist(before, here)
            gone_m += step_m
            column, row = (int(value // RETRACED_WITHIN_M) for value in here)
            near = (been.get((column + a, row + b), ()) for a in (-1, 0, 1) for b in (-1, 0, 1))
            if any(
                gone_m - then_m > RETRACED_AFTER_M and math.dist(there, here) < RETRACED_WITHIN_M
                for visits in near
                for there, then_m in visits
            ):
                retraced_m += step_m
            been.setdefault((column, row), []).append((here, gone_m))
        return retraced_m / max(gone_m, 1)


def without_bystanders(game):
    """Animals, islanders and their wishes take much time, and never move the player or light a beacon."""
    for kind in (Animals, Islanders, Errands, Wishers):
        game.interactions.pop(kind, None)
    return game


def play_through(game, run=False):
    """Returns the commands that it took."""
    sent = []
    for command in Bot(game, run).commands():
        game.step(command)
        sent.append(command)
    return sent
