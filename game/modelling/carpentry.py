"""Put a mesh together from many boards and beams, between points that are known only when it is built."""

import math
from itertools import pairwise

import numpy as np

from ..geometry.points import Vector
from .palette import Colour
from .shapes import Mesh, faces, skyward

_SKYWARD = 0.6  # so that timber with its back to the sun is not gloomy


def shaded(colour: Colour, brightness: float) -> Colour:
    red, green, blue = colour
    return red * brightness, green * brightness, blue * brightness


class Carpentry:
    def __init__(self) -> None:
        self._triangles: list[tuple[Vector, Vector, Vector]] = []
        self._colours: list[Colour] = []

    def face(self, colour: Colour, *corners: Vector, both_sides: bool = False) -> None:
        """Its corners run anticlockwise when it is seen from outside."""
        for second, third in pairwise(corners[1:]):
            self._triangles.append((corners[0], second, third))
            self._colours.append(colour)
        if both_sides:
            self.face(colour, *corners[::-1])

    def beam(self, colour: Colour, start: Vector, end: Vector, half_m: float, capped: bool = False) -> None:
        """Square in section. With `capped`, its far end is closed."""
        east, up, south = (b - a for a, b in zip(start, end, strict=True))
        level_m = math.hypot(east, south)
        length_m = math.hypot(level_m, up)
        along_east, along_south = (east / level_m, south / level_m) if level_m > 1e-6 else (0.0, -1.0)
        right = -along_south, 0.0, along_east
        top = -along_east * up / length_m, level_m / length_m, -along_south * up / length_m
        offsets = [
            [(r * across + t * over) * half_m for r, t in zip(right, top, strict=True)]
            for across, over in ((1, 1), (-1, 1), (-1, -1), (1, -1))
        ]
        near, far = ([(x + dx, y + dy, z + dz) for dx, dy, dz in offsets] for x, y, z in (start, end))
        for side in range(4):
            self.face(colour, near[side - 1], far[side - 1], far[side], near[side])
        if capped:
            self.face(shaded(colour, 1.15), *far[::-1])

    def mesh(self, origin: Vector = (0, 0, 0)) -> Mesh:
        """Measured from `origin`."""
        mesh = faces(np.array(self._triangles) - origin, np.array(self._colours)[:, None])
        return skyward(mesh, _SKYWARD)
