"""WaysideKind: all that there is to say of one kind of wayside, and of the land that suits it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Mask
from ...maths.grids import Floats
from ...world.world import Cover
from ..barriers import Barrier
from ..kind import Kind
from ..rota import ALWAYS, Rota
from ..site import Site
from ..stage import Animate

GREEN = (Cover.GRASS, Cover.MEADOW, Cover.HEATH)


@dataclass(frozen=True, eq=False)
class LandAround:
    """What the land is like where a wayside might stand. Each array has an entry for every such spot."""

    cover: NDArray[np.uint8]
    height_share: Floats
    """Of the island's highest ground."""
    depth_m: Floats
    view: Floats
    """How steeply the land falls away, in the most open direction."""
    by_water: Mask
    by_the_sea: Mask

    def is_on(self, *covers: Cover) -> Mask:
        return np.isin(self.cover, covers)

    def has_a_view(self, least_fall: float) -> Mask:
        return (self.view > least_fall) & ~self.is_on(Cover.FOREST)


class Whereabouts(Enum):
    BY_A_PATH = auto()
    BY_A_SEA_LANE = auto()
    OFF_THE_PATH = auto()
    UP_A_CLIFF = auto()
    OUT_AT_SEA = auto()


class Facing(Enum):
    """What it faces."""

    AWAY_FROM_THE_PATH = auto()
    VIEW = auto()
    WATER = auto()


class Span(NamedTuple):
    """What a wayside needs if it reaches over a dip, down to a second spot beside a path."""

    lengths_m: tuple[float, float]
    grades: tuple[float, float]
    least_dip_m: float
    """The ground falls at least this far below the line between its feet."""


@dataclass(frozen=True, eq=False, kw_only=True)
class WaysideKind(Kind):
    """Its mesh has its back, to the south, toward the path."""

    suits: Callable[[LandAround], Mask | bool] = lambda land: True
    """It may only compare and count, so that it gives the same answer on every machine."""
    rota: Rota = ALWAYS
    people: tuple[str, ...] = ()
    """The ids of roles. If there are any, it is only on islands where one of them lives."""
    where: Whereabouts = Whereabouts.BY_A_PATH
    facing: Facing = Facing.AWAY_FROM_THE_PATH
    room_m: float = 1.2
    """From its middle to any trunk or boulder."""
    steepest: float = 0.45
    most: int | None = None
    """On one island."""
    span: Span | None = None
    stands_level: bool = False
    """The others lie along the slope."""
    fittings: Animate | None = None
    """Gives any more parts that do not move. It is asked once."""
    animated_within_m: float = 70.0
    animation_reach_m: float = 6.0

    @property
    def floats(self) -> bool:
        return self.where in (Whereabouts.BY_A_SEA_LANE, Whereabouts.OUT_AT_SEA)


def solid(radius_m: float) -> tuple[Barrier]:
    """For the `barriers` of one that stops a walker at its middle."""
    return (Barrier(radius_m, tall_m=1.0),)


@dataclass(frozen=True)
class Wayside(Site):
    kind: WaysideKind
