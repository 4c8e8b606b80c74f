"""WonderKind: all that there is to say of one kind of wonder, and of the land that suggests it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from ...maths.grids import Floats
from ..kind import Kind
from ..landmarks.pillars import SolidPart
from ..site import Site

TURNS = 9
"""A chain of islands shows this many wonders before one comes again."""
_FOOTPRINT_STEP_M = 4


class Grounds(Enum):
    INLAND = auto()
    SHORE = auto()
    SHALLOWS = auto()


class Environs(NamedTuple):
    """What lies round each spot where a wonder might stand. Every entry is from 0 to 1."""

    height: Floats
    """As a share of the island's highest ground."""
    woods: Floats
    sand: Floats
    shelter: Floats
    """The share of the horizon that is land."""
    view: Floats
    """The share of it that is lower than the spot."""


@dataclass(frozen=True, eq=False, kw_only=True)
class WonderKind(Kind):
    """Its mesh shows its best side, the south, to the path. A long one lies from west to east."""

    name: str
    """This and the next are marked with `tr_later`."""
    saying: str
    turn: int
    """Below `TURNS`. Kinds may share one."""
    grounds: Grounds = Grounds.INLAND
    likes: Callable[[Environs], Floats]
    """From 0 to 1. It may only add and multiply, so that it gives the same answer on every machine."""
    radius_m: float
    """It needs all the ground within this of a line through its middle."""
    half_length_m: float = 0.0
    """Of that line."""
    tall_m: float
    is_levelled: bool = True
    """Whether that ground is dug level. If not, its feet must reach 6 m down."""
    solids: tuple[SolidPart, ...]
    animated_within_m: float = 220.0
    animation_reach_m: float = 50.0

    @property
    def reach_m(self) -> float:
        return self.half_length_m + self.radius_m

    @property
    def footprint(self) -> list[tuple[int, int]]:
        """Points all over its ground, as metres ahead and to the right."""
        most = int(self.reach_m / _FOOTPRINT_STEP_M)
        steps_m = [step * _FOOTPRINT_STEP_M for step in range(-most, most + 1)]
        beyond_m = {right_m: max(abs(right_m) - self.half_length_m, 0) for right_m in steps_m}
        return [
            (ahead_m, right_m)
            for ahead_m in steps_m
            for right_m, past_m in beyond_m.items()
            if ahead_m * ahead_m + past_m * past_m <= self.radius_m * self.radius_m
        ]


@dataclass(frozen=True)
class Wonder(Site):
    kind: WonderKind

    @property
    def places(self) -> list[tuple[float, float]]:
        """What is laid later keeps clear of these."""
        return [self.at(*offset)[::2] for offset in self.kind.footprint]
