"""Use: something that the "use" button does at a site."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum

from ..geometry.points import Point
from ..world.world import World
from .rides import Ride
from .site import Site

Spot = Callable[[World, Site], Point]


class Noise(Enum):
    """What using something sounds like. Each value names a sound that `sound/` makes."""

    NOTE = "note{note}"
    TUNE = "tune"
    BELL = "bell"
    CREAK = "timbers"
    CLACK = "stone0"
    GUST = "wing"
    WATER = "splash"


def _middle(world: World, site: Site) -> Point:
    return site.x, site.y, site.z


def on_the_ground(ahead_m: float, right_m: float) -> Spot:
    return lambda world, site: site.on_the_ground(world, ahead_m, right_m)


@dataclass(frozen=True)
class Use:
    name: str
    """Saves count it under its site's id and this."""
    words: str
    """What is offered, marked with `tr_later`."""
    spot: Spot = _middle
    noise: Noise | None = None
    note: int = 0
    """Steps up the island's scale."""
    ride: type[Ride] | None = None
    times: int | None = None
    """How often it can be done, if there is a limit."""
    rest_s: float = 1.0
    """Before it is offered again."""
    after: str | None = None
    """The name of a use that must come first."""
    reach_m: float = 2.8
    has_handle: bool = False
    """A post with a brass wheel stands at its spot."""
    words_by_day: str | None = None
    """If it needs the dark, these offer to wait for it."""


def ride_on(ride: type[Ride], name: str, words: str, noise: Noise, after: str | None = None) -> Use:
    """It is offered where the ride begins."""
    return Use(name, words, lambda world, site: ride(world, site).feet(0), noise, ride=ride, after=after)
