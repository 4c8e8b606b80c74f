"""Tell a four-sided shape, such as a sheet of paper or a frame, from an island."""

import math
from typing import NamedTuple

import numpy as np

from ...maths.exact import Mask, length
from .filters import count, filled

_LEAST_FULLNESS = 0.92  # of the four-sided shape round it; an oval has 0.79
_MOST_LEAN = 0.5  # the cosine of a corner, so from 60 to 120 degrees


class Point(NamedTuple):
    x: float
    y: float

    def to(self, other: "Point") -> "Point":
        return Point(other.x - self.x, other.y - self.y)

    def cross(self, other: "Point") -> float:
        return self.x * other.y - self.y * other.x

    def along(self, other: "Point") -> float:
        return self.x * other.x + self.y * other.y


def sides_of(corners: list[Point]) -> list[tuple[Point, Point]]:
    return list(zip(corners, corners[1:] + corners[:1], strict=True))


def four_corners(shape: Mask) -> list[Point] | None:
    """Clockwise from the top left, or None for any other shape. A corner may lie beyond the picture."""
    corners = _hull(shape)
    while len(corners) > 4:
        _, side, meeting = min(_without_side(corners, side) for side in range(len(corners)))
        corners[side] = meeting
        del corners[(side + 1) % len(corners)]
    if len(corners) < 4 or not _is_squarish(corners):
        return None
    if count(filled(shape)) < _LEAST_FULLNESS * count(mask_of(corners, shape.shape)):
        return None
    first = max(range(4), key=lambda side: _eastwardness(corners[side].to(corners[(side + 1) % 4])))
    return corners[first:] + corners[:first]


def mask_of(corners: list[Point], shape: tuple[int, ...]) -> Mask:
    rows, columns = np.indices(shape, dtype=np.float32)
    inside = np.ones(shape, dtype=bool)
    for start, end in sides_of(corners):
        inside &= (end.x - start.x) * (rows - start.y) >= (end.y - start.y) * (columns - start.x)
    return inside


def _eastwardness(step: Point) -> float:
    return step.x / length(*step)


def _hull(shape: Mask) -> list[Point]:
    """The corners that a tight string round it would have, clockwise."""
    rows = np.flatnonzero(shape.any(axis=1))
    lefts = shape[rows].argmax(axis=1)
    rights = shape.shape[1] - 1 - shape[rows, ::-1].argmax(axis=1)
    hull: list[Point] = []
    for columns, down in ((rights, rows), (lefts[::-1], rows[::-1])):
        half: list[Point] = []
        for point in map(Point, columns.tolist(), down.tolist()):
            while len(half) > 1 and half[-2].to(half[-1]).cross(half[-1].to(point)) <= 0:
                half.pop()
            half.append(point)
        hull += half
    return list(dict.fromkeys(hull))


def _without_side(corners: list[Point], side: int) -> tuple[float, int, Point]:
    """The area that is gained if its two neighbours go on until they meet; the side; and where they meet."""
    before, start, end, after = (corners[(side + step) % len(corners)] for step in (-1, 0, 1, 2))
    arriving, leaving, gap = before.to(start), end.to(after), start.to(end)
    turn = arriving.cross(leaving)
    if turn <= 0:
        return math.inf, side, start
    onward = gap.cross(leaving) / turn
    return (
        onward * arriving.cross(gap),
        side,
        Point(start.x + arriving.x * onward, start.y + arriving.y * onward),
    )


def _is_squarish(corners: list[Point]) -> bool:
    steps = [start.to(end) for start, end in sides_of(corners)]
    return all(
        abs(one.along(other)) < _MOST_LEAN * length(*one) * length(*other) for one, other in sides_of(steps)
    )
