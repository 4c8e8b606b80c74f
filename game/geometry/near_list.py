"""NearList: of many things that stay where they are, the few that may be in range of a moving eye."""

import math
from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

import numpy as np

Item = TypeVar("Item")
_SPARE_M = 12.0  # the list is made again when the eye has moved this far


class NearList(Generic[Item]):
    def __init__(
        self, items: Iterable[Item], circle_of: Callable[[Item], tuple[float, float, float]]
    ) -> None:
        """`circle_of` gives an item's x and z, and the range from which it matters."""
        self._items = list(items)
        self._x, self._z, self._range_m = np.array([*map(circle_of, self._items)]).reshape(-1, 3).T
        self._listed_at = math.inf, math.inf
        self._near: list[Item] = []

    def around(self, x: float, z: float) -> list[Item]:
        """All that are in range, and perhaps a few more."""
        if math.dist(self._listed_at, (x, z)) > _SPARE_M:
            self._listed_at = x, z
            in_range = np.hypot(self._x - x, self._z - z) < self._range_m + _SPARE_M
            self._near = [self._items[number] for number in in_range.nonzero()[0].tolist()]
        return self._near
