"""Expedition: what a player has done in one world. Each field says how it is saved and merged."""

import copy
import math
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np

from ..codes.spec import MAX_EXTENT_M
from ..maths.exact import Mask
from .command import TICK_S
from .errand_progress import (
    COUNT_BY_NAME,
    PROGRESS_BY_NAME,
    ErrandProgress,
    keep_the_furthest,
    keep_the_least,
)
from .saved_fields import (
    AMOUNT,
    COUNT,
    INDICES,
    TEXT,
    YES_OR_NO,
    Form,
    keep_both_lists,
    merge_fields,
    number_within,
    or_none,
    saved,
    square_of_bits,
    true_in_either,
)
from .task_progress import TASKS_BY_NAME, TaskProgress, keep_the_nearest
from .voyage.voyage import FIRST

MAP_CELLS = 128
"""Along the side of the grid that records what the map shows."""
MAX_TRAIL_POINTS = 6000
_TRAIL_STEP_M = 7.0


class TrailPoint(NamedTuple):
    """In whole metres."""

    x: int
    z: int
    starts_a_stretch: int
    """1 or 0."""


class Mooring(NamedTuple):
    x: float
    z: float
    heading_deg: float


def _keep_the_most(ours: dict[str, int], theirs: dict[str, int]) -> dict[str, int]:
    return theirs | {key: max(count, theirs.get(key, 0)) for key, count in ours.items()}


def _read_mooring(values: Any) -> Mooring | None:
    return None if values is None else Mooring(*(number_within(value, 0, MAX_EXTENT_M) for value in values))


def _read_trail(values: Any) -> list[TrailPoint]:
    numbers = [int(number_within(value, 0, MAX_EXTENT_M)) for value in values[: 3 * MAX_TRAIL_POINTS]]
    return [TrailPoint(*numbers[start : start + 3]) for start in range(0, len(numbers), 3)]


def _read_pin(values: Any) -> tuple[float, float] | None:
    if values is None:
        return None
    x, z = (number_within(value, 0, MAX_EXTENT_M) for value in values)
    return x, z


def _read_ids(values: Any) -> list[str]:
    if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
        raise TypeError("a list in it is not of ids")
    return list(dict.fromkeys(values))


def _blank_map() -> Mask:
    return np.zeros((MAP_CELLS, MAP_CELLS), dtype=bool)


_TRAIL = Form(_read_trail, lambda trail: [number for point in trail for number in point])


@dataclass
class Expedition:
    lit: list[int] = saved(list, INDICES, keep_both_lists)
    """Indices into `World.landmarks`, in the order they were reached."""
    found: list[int] = saved(list, INDICES, keep_both_lists)
    """Indices into `World.finds`."""
    revealed: Mask = saved(_blank_map, square_of_bits(MAP_CELLS), true_in_either)
    trail: list[TrailPoint] = saved(list, _TRAIL)
    pin: tuple[float, float] | None = saved(lambda: None, Form(_read_pin))
    follows_the_pin: bool = saved(bool, YES_OR_NO)
    """From when it is set until it is reached, or a beacon is chosen."""
    chosen: int | None = saved(lambda: None, or_none(COUNT))
    """The beacon that the player picked to go to. It counts only while it is unlit."""
    took_the_glider: bool = saved(bool, YES_OR_NO, true_in_either)
    found_the_wonder: bool = saved(bool, YES_OR_NO, true_in_either)
    treasures: list[str] = saved(list, Form(_read_ids), keep_both_lists)
    """The values of the `Treasure`s whose chests have been opened."""
    ticks: int = saved(int, COUNT)
    """Time played, which stops at the last beacon. Hurrying the sun does not change it."""
    distance_m: float = saved(float, AMOUNT)
    climb_m: float = saved(float, AMOUNT)
    carried: bool = saved(bool, YES_OR_NO)
    """The player came here by free flight or a place code. Travelling to a beacon clears this."""
    ranked: bool = saved(lambda: True, YES_OR_NO)
    """Its time may be a best time: no beacon was lit while `carried`."""
    boat: Mooring | None = saved(lambda: None, Form(_read_mooring))
    """Where the player left their own."""
    empty_jetties: list[int] = saved(list, INDICES)
    """Indices into `Paths.jetties` of those whose boat has been sailed away."""
    ending_seen: bool = saved(bool, YES_OR_NO, true_in_either)
    species_seen: list[str] = saved(list, Form(_read_ids), keep_both_lists)
    """The ids of the species that the spyglass has named here, the latest last."""
    errands: dict[str, ErrandProgress] = saved(dict, PROGRESS_BY_NAME, keep_the_furthest)
    """By `Errand.id`."""
    errand_ticks: dict[str, int] = saved(dict, COUNT_BY_NAME, keep_the_least)
    """The best time of each timed errand."""
    tasks: dict[str, TaskProgress] = saved(dict, TASKS_BY_NAME, keep_the_nearest)
    """By the id of the landmark's site."""
    used: dict[str, int] = saved(dict, COUNT_BY_NAME, _keep_the_most)
    """How often each thing at a landmark or wayside has been used, by a key such as `cairn-at-41/stone`."""
    voyage: str = saved(lambda: FIRST, TEXT)
    """The id of the one that it counts for: the last to play it before it was finished."""
    brought: list[str] = saved(list, Form(_read_ids))
    """`Luggage.things`."""
    is_against_the_clock: bool = saved(bool, YES_OR_NO)
    """The gifts and a brought glider stay in the boat until the last beacon."""
    caught_up_on: str = saved(str, TEXT, max)
    """The id of the voyage on which the lamplighter was met here, if any."""
    met: list[str] = saved(list, Form(_read_ids), keep_both_lists)
    """The ids of the islanders who have been talked to."""
    said: list[str] = saved(list, Form(_read_ids), keep_both_lists)
    """The ids of the lines that they have said, the latest last."""

    @property
    def met_the_lamplighter(self) -> bool:
        return self.caught_up_on == self.voyage

    def has_done(self, errand: str) -> bool:
        return errand in self.errands and self.errands[errand].done

    @property
    def errands_done(self) -> list[str]:
        return [errand for errand, progress in self.errands.items() if progress.done]

    @property
    def seconds(self) -> float:
        return self.ticks * TICK_S

    def snapshot(self) -> "Expedition":
        """A copy that play does not change."""
        return Expedition(**{field.name: copy.copy(getattr(self, field.name)) for field in fields(self)})

    def merged_with(self, theirs: "Expedition") -> "Expedition":
        """With what another running copy has achieved. Beacons that it lit make this no best time."""
        merged = Expedition(**merge_fields(self, theirs))
        if len(merged.lit) > len(self.lit):
            merged.ranked = False
        return merged

    def reveal(self, across: float, down: float, radius: float) -> None:
        self.revealed |= map_cells_within(across, down, radius)

    def leave_trail(self, x: float, z: float, fresh: bool) -> bool:
        """Whether a point was added."""
        fresh = fresh or not self.trail
        if not fresh and math.hypot(self.trail[-1].x - x, self.trail[-1].z - z) < _TRAIL_STEP_M:
            return False
        if len(self.trail) >= MAX_TRAIL_POINTS:
            self._coarsen_trail()
        self.trail.append(TrailPoint(round(x), round(z), int(fresh)))
        return True

    def _coarsen_trail(self) -> None:
        kept = [point for order, point in enumerate(self.trail) if order % 2 == 0 or point.starts_a_stretch]
        self.trail = kept[-MAX_TRAIL_POINTS * 3 // 4 :]


def map_cells_within(across: float, down: float, radius: float) -> Mask:
    """All three are shares of the world's side."""
    steps = (np.arange(MAP_CELLS) + 0.5) / MAP_CELLS
    return (steps - across) ** 2 + (steps[:, None] - down) ** 2 < radius * radius
