"""A player who has only a clue's English words and the map, and never sees where a flag is.

The map gives it the grid, the heights, the landmarks' names, the paths, the cliffs, and where it stands.
It walks and swims, and never runs, sails, glides or asks for a hint.
"""

import math
import re

import numpy as np

from game.features.features import features_of
from game.geometry.angles import direction_of
from game.hunts.clues import clue_words
from game.hunts.going import Going
from game.hunts.sites import map_heights_m
from game.play.command import TICKS_PER_SECOND, Command
from game.world.map_grid import GridReference, grid_of
from game.world.names import COMPASS_POINTS
from game.world.worked import land_of
from tests.bot import Stuck
from tests.traveller import face

GLANCE_TICKS = 12
PASSED_M = 2.5
HELD_UP_GLANCES = 10
PATIENCE_MINUTES = 12  # for one flag


def place_meant(land, words, found):
    """Work a clue out on the map. `found` has the places of the flags so far."""
    grid = grid_of(land)
    places = {mark.name: (mark.x, mark.z) for mark in land.landmarks}
    places |= {"the landing place": (land.spawn.x, land.spawn.z)}
    places |= {f"flag {number}": spot for number, spot in enumerate(found, 1)}

    def onward(place, heading_deg, metres):
        east, south = direction_of(float(heading_deg))
        return places[place][0] + east * metres, places[place][1] + south * metres

    if told := re.fullmatch(r"Go to grid reference (\d+)\s(\d+)\.", words):
        return grid.middle(GridReference(int(told[1]), int(told[2])))
    if told := re.fullmatch(r"From (.+), go (\d+) m on a bearing of (\d+)°\.", words):
        return onward(told[1], told[3], int(told[2]) / land.scale.times)
    if told := re.fullmatch(r"Find (.+)\. The flag is (\d+) m from there, to the (.+)\.", words):
        return onward(told[1], COMPASS_POINTS.index(told[3]) * 45, int(told[2]) / land.scale.times)
    if told := re.fullmatch(r"From (.+), follow a bearing of (\d+)° .* the (\S+) m contour\.", words):
        x, z = onward(told[1], told[2], np.arange(0, land.extent_m, 0.5))
        above_m = map_heights_m(land, x, z) - float(told[3])
        first = np.flatnonzero(above_m[:-1] * above_m[1:] <= 0)[0]
        return x[first], z[first]
    if told := re.fullmatch(r"Climb to the highest ground in grid square (\d+)\s(\d+)\.", words):
        west, north, east, south = grid.bounds(GridReference(int(told[1]), int(told[2])))
        x, z = np.meshgrid(np.arange(west, east), np.arange(north, south))
        top = np.nanargmax(map_heights_m(land, x, z))
        return x.item(top), z.item(top)
    raise ValueError(f"the bot cannot read: {words}")


class HuntBot:
    def __init__(self, game, keeps_to_paths=False):
        self.game = game
        self.going = Going(game.world, keeps_to_paths)
        network = features_of(game.world).paths.network
        points = self.going.points_at(network.x, network.z).tolist()
        self.on_paths = dict(
            zip(points, zip(network.x.tolist(), network.z.tolist(), strict=True), strict=True)
        )

    def commands(self):
        """Until the last flag is found."""
        game, seeking = self.game, self.game.seeking
        while seeking.sought:
            number, began = seeking.number, game.ticks
            words = clue_words(game.world, seeking.hunt.flags, number)
            found = [flag.spot for flag in seeking.hunt.flags[:number]]  # which the map marks
            for command in self._search(place_meant(land_of(game.world), words, found)):
                yield command
                if seeking.number != number:
                    break
                if game.ticks - began > PATIENCE_MINUTES * 60 * TICKS_PER_SECOND:
                    raise Stuck(f"at {game.body.x:.0f},{game.body.z:.0f} ({game.movement.name}): {words}")
            else:
                raise Stuck(f"no flag where this leads: {words}")

    def _search(self, goal):
        """Go there, and then round and round it."""
        while not (yield from self._follow(self._way_to(goal))):
            pass
        for step in range(60):
            east, south = direction_of(step * 40)
            yield from self._walk_to((goal[0] + east * step / 3, goal[1] + south * step / 3))

    def _way_to(self, goal):
        going, body = self.going, self.game.body
        costs = going.costs_from(goal)
        around = [
            (body.x + east, body.z + south) for east in range(-12, 13, 2) for south in range(-12, 13, 2)
        ]
        start = min(around, key=lambda spot: costs[going.point_at(spot)] + 2000 * body.away_m(*spot))
        way = going.way_to(costs, start)[::-1]
        return [self.on_paths.get(point) or going.spot_of(point) for point in way] + [goal]

    def _follow(self, spots):
        """Returns False if it has lost the way."""
        for spot in spots:
            if not (yield from self._walk_to(spot)) and self.game.body.away_m(*spot) > 12:
                return False
        return True

    def _walk_to(self, spot):
        """It steps aside from whatever holds it up, and after two tries gives up on that spot."""
        game, body = self.game, self.game.body
        for aside in (1, -1):
            nearest_m, held_up = math.inf, 0
            while held_up < HELD_UP_GLANCES:
                away_m = body.away_m(*spot)
                if away_m < PASSED_M:
                    return True
                nearest_m, held_up = (away_m, 0) if away_m < nearest_m - 0.1 else (nearest_m, held_up + 1)
                yield Command(forward=1, turn_deg=face(game, *spot).turn_deg)
                yield from [Command(forward=1)] * (GLANCE_TICKS - 1)
            yield from [Command(right=aside, jump=True)] * (TICKS_PER_SECOND // 2 * (2 - aside))
        return False
