"""Role: all that there is to say of one kind of islander. Islander: one of them, on one island."""

from collections.abc import Callable
from dataclasses import dataclass

from ...geometry.points import Point
from ...maths.exact import Mask
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh
from ..barriers import Barrier
from ..site import Site
from ..waysides.kind import LandAround
from .folk.buildings import HOME_RADIUS_M
from .folk.gestures import Gesture
from .folk.outfit import Outfit
from .lines import Line

HOME_BEHIND_M = 3.4
"""From the middle of an islander's yard to the middle of their home."""
PLOT_RADIUS_M = 2.2
"""The ground is level and clear this far round both."""
WORKPLACE_AT_M = (-0.2, 1.45)
"""Ahead of where an islander works, and to the right."""
HOME_BARRIER = Barrier(HOME_RADIUS_M + 0.1, tall_m=3.6, start=(-HOME_BEHIND_M, 0.0))
WORKPLACE_BARRIER = Barrier(0.5, tall_m=1.3, start=WORKPLACE_AT_M)
TALLEST_M = 2.5
"""To the top of any hat."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Role:
    id: str
    """Saves and `info --json` know it by this."""
    title: str
    """Marked with `tr_later`."""
    names: tuple[str, ...]
    """The seed picks one. They are the same in every language, and suit anyone."""
    suits: Callable[[LandAround], Mask | bool] = lambda land: True
    """Where they would live. It may only compare and count, so that every machine gives the same answer."""
    errands: tuple[str, ...] = ()
    """The ids of the kinds of errand that they would gladly set. Any role may set any."""
    keenness: float = 1.0
    """With more, they live on more islands."""
    outfit: Callable[[], Outfit]
    home: Callable[[Palette], Mesh]
    workplace: Callable[[Palette], Mesh]
    """What they work at. It faces north, and is about a metre wide."""
    work: Gesture
    works_by_night: bool = False
    """If so, they doze by day."""
    voice_hz: float
    lines: tuple[Line, ...] = ()


@dataclass(frozen=True)
class Islander(Site):
    """The site is where they work. An island has no role twice, so `id` is the role's."""

    role: Role
    name: str
    errand: str | None
    """The id of the one that they set, which begins a few steps away."""
    yard: Site | None
    """It faces a path, and their home is behind it. Most work in it. A crowded world may have no room."""

    @property
    def home(self) -> Point | None:
        return self.yard.at(-HOME_BEHIND_M) if self.yard else None

    @property
    def works_at_home(self) -> bool:
        return self.yard is not None and (self.yard.x, self.yard.z) == (self.x, self.z)
