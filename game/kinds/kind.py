"""Kind: what landmarks and waysides have in common."""

from collections.abc import Callable
from dataclasses import dataclass

from ..modelling.palette import Palette
from ..modelling.shapes import Mesh
from .barriers import Barrier
from .stage import Animate
from .uses import Use


@dataclass(frozen=True, eq=False, kw_only=True)
class Kind:
    id: str
    """Saves and `info --json` know it by this."""
    mesh: Callable[[Palette], Mesh]
    """The part that does not move."""
    barriers: tuple[Barrier, ...] = ()
    uses: tuple[Use, ...] = ()
    animate: Animate | None = None
    """Gives the parts that move. From a minute after a use, they must either keep moving or keep still."""
    animated_within_m: float
    """From farther off, the parts that move are left out."""
    animation_reach_m: float
    """None of them goes farther than this from the site, over the ground."""
