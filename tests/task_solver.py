"""A player who knows each task's answer, and gives it with Commands alone."""

import math
from collections import deque
from itertools import islice

import numpy as np

from game.codes.spec import Place
from game.features.features import features_of
from game.features.ground import ground_at, lengths
from game.features.tasks import tasks_of
from game.geometry.angles import heading_deg_of
from game.play.command import TICKS_PER_SECOND, Command
from game.play.movement.riding import Riding
from game.scenes.saving import game_from, save_of
from game.storage.save_format import decode, encode
from game.world.world import EYE_M, MAX_WALK_SLOPE
from tests.bot import Stuck
from tests.task_bot import MOST_TURN_DEG, turn_to

GRID_M, GRID_POINTS = 0.75, 81
PATIENCE_TICKS = 60 * TICKS_PER_SECOND  # for one move


def on_the_way_to(world, number, away_m=15, hour=11):
    """On the path, facing the beacon."""
    paths, mark = features_of(world).paths, world.landmarks[number]
    network, course = paths.network, paths.courses[number + 1]
    off_m = np.abs(course.remaining_m - away_m) + 5 * ~course.on_its_own_leg + 9 * network.afloat
    x, z = (float(values[off_m.argmin()]) for values in (network.x, network.z))
    return Place(x, z, heading_deg_of(mark.x - x, mark.z - z), hour)


class Solver:
    def __init__(self, game, number):
        self.game, self.number = game, number
        self.task = task = tasks_of(game.world)[number]
        steps = (np.arange(GRID_POINTS) - GRID_POINTS // 2) * GRID_M
        self._x, self._z = x, z = np.meshgrid(task.site.x + steps, task.site.z + steps, indexing="ij")
        solids = features_of(game.world).solids
        near = np.flatnonzero(lengths(solids.x - task.site.x, solids.z - task.site.z) < 45)
        self._is_free = solids.gap_m(near, x[..., None], z[..., None]).min(axis=-1) > 0.5
        self._is_free &= ground_at(game.world, x, z)[1] < MAX_WALK_SLOPE * 0.9
        if stair := task.landmark.stair:
            stair_x, _, stair_z = task.site.at(stair.ahead_m)
            self._is_free &= lengths(x - stair_x, z - stair_z) > stair.outer_m + 0.4

    @property
    def state(self):
        return self.game.tasks.progress(self.task).state

    def _route(self, x, z):
        """Round whatever is in the way, to as near as it gets."""
        body = self.game.body
        from_here_m = lengths(self._x - body.x, self._z - body.z) + 99 * ~self._is_free
        start = divmod(int(from_here_m.argmin()), GRID_POINTS)
        came_from, queue = {start: None}, deque([start])
        while queue:
            a, b = here = queue.popleft()
            for there in ((a + 1, b), (a - 1, b), (a, b + 1), (a, b - 1)):
                if (
                    there not in came_from
                    and 0 <= min(there) <= max(there) < GRID_POINTS
                    and self._is_free[there]
                ):
                    came_from[there] = here
                    queue.append(there)
        to_there_m = lengths(self._x - x, self._z - z)
        cell, route = min(came_from, key=to_there_m.item), []
        while cell:
            route.append((self._x[cell], self._z[cell]))
            cell = came_from[cell]
        return route[::-1]

    def walk_to(self, spot, within_m):
        body = self.game.body
        x, _, z = spot
        if body.away_m(x, z) > within_m:
            for corner in self._route(x, z):
                while body.away_m(*corner) > 0.9 and body.away_m(x, z) > within_m:
                    yield Command(forward=body.faces(*corner), turn_deg=turn_to(self.game, *corner))
        while body.away_m(x, z) > within_m:
            yield Command(forward=body.faces(x, z, 20), turn_deg=turn_to(self.game, x, z))
        yield from [Command()] * 12

    def _off_any_bridge(self):
        """By the path, since its own routes know nothing of rails."""
        body, paths = self.game.body, features_of(self.game.world).paths
        network = paths.network
        ahead = paths.courses[self.number + 1].ahead(network.nearest(body.x, body.z, afloat=False), 10)
        decked = np.flatnonzero(network.on_deck[ahead])
        for point in ahead[: decked[-1] + 3] if len(decked) else ():
            x, z = network.x.item(point), network.z.item(point)
            while body.away_m(x, z) > 1:
                yield Command(forward=body.faces(x, z), turn_deg=turn_to(self.game, x, z))

    def use(self, spot, within_m=3.0):
        yield from self.walk_to(spot, within_m)
        while abs(turn_deg := turn_to(self.game, spot[0], spot[2])) > 0.5 or not self.game.offer:
            yield Command(turn_deg=turn_deg)
        yield Command(use=True)

    def commands_for(self, move):
        game, body = self.game, self.game.body
        if move.spot[1] > body.y + 15:  # at the top of the stairs
            yield from self.use(self.task.focus, 2.4)
            while isinstance(game.movement, Riding):
                yield Command()
        if move.at_the_telescope:
            if not isinstance(game.movement, Riding):
                yield from self.use(self.task.focus, 1.8)
        elif move.words:
            yield from self.use(move.spot)
        else:
            yield from self.walk_to(move.spot, move.reach_m * 0.6)
        while move.look_at:
            x, y, z = move.look_at
            pitch_deg = math.degrees(math.atan2(y - body.y - EYE_M, body.away_m(x, z))) - body.pitch_deg
            yield Command(
                turn_deg=turn_to(game, x, z), pitch_deg=np.clip(pitch_deg, -1, MOST_TURN_DEG).item()
            )
        while True:
            yield Command()

    def make(self, move, step=None):
        """Until the state changes."""
        before = self.state
        for ticks, command in enumerate(self.commands_for(move)):
            (step or self.game.step)(command)
            if self.state != before:
                return
            if ticks > PATIENCE_TICKS:
                raise Stuck(f"{self.task.id} at {before}, {self.game.place}")

    def reopen(self):
        progress = self.game.tasks.progress(self.task)
        self.game = game_from(self.game.world, decode(encode(save_of(self.game))))
        assert self.game.tasks.progress(self.task) == progress

    def solve(self):
        """It saves and reopens after every move, and takes no help. Returns the seconds that it took."""
        began_s = self.game.expedition.seconds
        for command in islice(self._off_any_bridge(), PATIENCE_TICKS):
            self.game.step(command)
        while not self.task.is_done(self.state):
            assert self.number not in self.game.expedition.lit
            self.make(self.task.best_move(self.state))
            self.reopen()
        for _ in range(3 * TICKS_PER_SECOND):
            self.game.step(Command())
        assert self.number in self.game.expedition.lit, "it is solved, but not lit"
        assert not self.game.tasks.progress(self.task).is_helped
        return self.game.expedition.seconds - began_s
