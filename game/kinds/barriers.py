"""Barrier: something low that stands on the ground and stops a walker."""

from typing import NamedTuple


class Barrier(NamedTuple):
    """It holds all that is within its radius of a level line, which may be a mere point."""

    radius_m: float
    tall_m: float
    start: tuple[float, float] = (0.0, 0.0)
    """Metres ahead of what it belongs to, and to its right."""
    end: tuple[float, float] | None = None
    has_floor: bool = False
    """Whether one can stand on it."""
