"""Lesson: the steps of one classic world, read back from the generator's own grids and offsets."""

from dataclasses import dataclass

import numpy as np

from ..codes.spec import WorldSpec
from ..maths.exact import Grid, Mask
from .classic import classic_levels, sea_level

Point = tuple[int, int]
"""Row and column in the grid of one step."""
_DIAGONAL_STEPS = ((-1, -1), (-1, 1), (1, -1), (1, 1))
_STRAIGHT_STEPS = ((-1, 0), (0, -1), (0, 1), (1, 0))


@dataclass(frozen=True)
class Sum:
    """How one point got its height."""

    neighbours: list[tuple[Point, float]]
    offset: float
    reach: float
    height: float

    @property
    def mean(self) -> float:
        return sum(height for _, height in self.neighbours) / len(self.neighbours) if self.neighbours else 0.0


class Lesson:
    """Step 0 is the corners. Odd steps are diamond steps, and even ones square steps."""

    def __init__(self, spec: WorldSpec) -> None:
        self.spec = spec
        self.wrap = spec.option("edges") == "wrap"
        self.tiles = 2 if self.wrap else 1
        """Along each side of its pictures: wrapped land is shown joining up."""
        self._levels = list(classic_levels(spec))
        self.last_step = 2 * (len(self._levels) - 1)
        self.sea_level = sea_level(self._levels[-1].heights)

    def size(self, step: int) -> int:
        return len(self._levels[(step + 1) // 2].heights)

    def reach(self, step: int) -> float:
        return self._levels[(step + 1) // 2].offsets.reach

    def heights(self, step: int) -> Grid:
        """After a diamond step, the points still unknown lie halfway between their two corners."""
        heights = self._levels[(step + 1) // 2].heights
        if step % 2:
            heights = heights.copy()
            corners = heights[::2, ::2]
            heights[::2, 1::2] = (corners[:, :-1] + corners[:, 1:]) / 2
            heights[1::2, ::2] = (corners[:-1] + corners[1:]) / 2
        return heights

    def new_points(self, step: int) -> Mask:
        odd = np.arange(self.size(step)) % 2 == 1
        if step == 0:
            return np.ones((2, 2), dtype=bool)
        return odd & odd[:, None] if step % 2 else odd ^ odd[:, None]

    def known_points(self, step: int) -> Mask:
        odd = np.arange(self.size(step)) % 2 == 1
        return ~(odd ^ odd[:, None]) if step % 2 else np.ones((len(odd),) * 2, dtype=bool)

    def sum_at(self, step: int, point: Point) -> Sum:
        """For any point that is known at this step, however long ago it was made."""
        row, column = point
        number = (step + 1) // 2
        spacing = 1
        while number > 0 and row % 2 == column % 2 == 0:
            row, column = row // 2, column // 2
            number -= 1
            spacing *= 2
        level = self._levels[number]
        last = len(self._levels[number].heights) - 1
        height = level.heights.item(row, column)
        if number == 0:
            return Sum([], height, level.offsets.reach, height)
        steps = _DIAGONAL_STEPS if row % 2 and column % 2 else _STRAIGHT_STEPS
        around = [(row + down, column + across) for down, across in steps]
        if self.wrap:
            around = [
                (r if 0 <= r <= last else r % last, c if 0 <= c <= last else c % last) for r, c in around
            ]
        around = [(r, c) for r, c in around if 0 <= r <= last and 0 <= c <= last]
        neighbours = [((r * spacing, c * spacing), level.heights.item(r, c)) for r, c in around]
        offset = level.offsets.at(slice(row, row + 1), slice(column, column + 1)).item()
        return Sum(neighbours, offset, level.offsets.reach, height)
