"""Role: all that there is to say of one kind of islander. Islander: one of them, on one island."""

from collections.abc import Callable
from dataclasses import dataclass

from ...geometry.points import Point
from ...maths.exact import Mask
from ..site import Site
from ..waysides.kind import LandAround
from .lines import Line

HOME_BEHIND_M = 3.4
"""From the middle of an islander's yard to the middle of their home."""
PLOT_RADIUS_M = 2.2
"""The ground is level and clear this far round both."""
TALLEST_M = 2.1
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
