"""Ways to go looking for animals, for tests and tools."""

import math

from game.codes.spec import Place
from game.geometry.angles import direction_of, heading_deg_of, shortest_turn
from game.play.animals.spyglass import SpeciesNamed
from game.play.animals.watcher import Watcher
from game.play.command import TICKS_PER_SECOND, Command
from game.play.game import Game
from game.play.interactions.animals import Animals
from game.render.view import Camera

WITHIN_M = 40
HALF_HEIGHT = math.tan(math.radians(30))
HALF_WIDTH = HALF_HEIGHT * 16 / 9
HALF_DIAGONAL = math.atan(math.hypot(HALF_WIDTH, HALF_HEIGHT))


def turn_toward(body, x, y, z):
    eye = Watcher.of(body)
    heading_deg = heading_deg_of(x - eye.x, z - eye.z)
    pitch_deg = math.degrees(math.atan2(y - eye.y, math.hypot(x - eye.x, z - eye.z)))
    return Command(
        turn_deg=shortest_turn(heading_deg - body.heading_deg), pitch_deg=pitch_deg - body.pitch_deg
    )


class Naturalist:
    """A game with its animals and a spyglass, and no window."""

    def __init__(self, world):
        self.world, self.game = world, Game(world)
        self.spyglass = self.game.player.spyglass
        self.wildlife = self.game.interaction(Animals).wildlife

    def step(self, command=None):
        return self.game.step(command or Command())

    def in_the_picture(self):
        """The animals within 40 m that are inside the usual 16:9 picture, and not behind a hill."""
        watcher, body = Watcher.of(self.game.body), self.game.body
        axes = Camera(0, 0, 0, body.heading_deg, body.pitch_deg).axes
        seen = []
        for sighting in self.wildlife.in_plain_view(watcher, WITHIN_M, HALF_DIAGONAL):
            offset = [a - b for a, b in zip(sighting.middle, (watcher.x, watcher.y, watcher.z), strict=True)]
            right, up, ahead = (sum(a * b for a, b in zip(offset, axis, strict=True)) for axis in axes)
            if abs(right) < ahead * HALF_WIDTH and abs(up) < ahead * HALF_HEIGHT:
                seen.append(sighting)
        return seen

    def go_near(self, home, distance_m, heading_deg=0):
        """Stand or float facing a home, at an hour when its species is out."""
        hour = next(hour for hour in (12, 23, 6) if home.species.hours.include(hour))
        east, south = direction_of(heading_deg)
        x, z = (
            min(max(v, 1), self.world.extent_m - 1)
            for v in (home.x - east * distance_m, home.z - south * distance_m)
        )
        self.game.go_to(Place(x, z, heading_deg, hour))
        self.step()

    def group_of(self, home):
        return self.wildlife.groups.get(self.wildlife.homes.index(home))

    def names(self, species):
        """Whether the spyglass names it, from the ground near one of its first three homes."""
        self.spyglass.wanted = True
        for home in [home for home in self.wildlife.homes if home.species is species][:3]:
            for heading_deg in (0, 180, 90, 270):
                self.go_near(home, 8 + species.size_m * 3, heading_deg)
                for _ in range(3 * TICKS_PER_SECOND):
                    if not ((group := self.group_of(home)) and group.animals):
                        break
                    middle = group.sighting(group.animals[0], self.wildlife.time_s).middle
                    if SpeciesNamed(species) in self.step(turn_toward(self.game.body, *middle)):
                        return True
        return False
