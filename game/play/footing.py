"""Footing: all that is needed to put the player back as they were."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..codes.spec import Place


class Motion(NamedTuple):
    """What a place code leaves out, or rounds."""

    state: Mapping[str, Any] = {}
    """The saved fields of the way of moving."""
    body: tuple[float, ...] | None = None
    """`Body.numbers`. Saves before version 3 have neither this nor the next."""
    hour: float | None = None


@dataclass(frozen=True)
class Footing:
    place: Place
    mode: str
    """The name of the way of moving."""
    carried: bool
    day: int = 0
    motion: Motion = field(default_factory=Motion)
