"""A tiling picture of a cliff, seen from the side: crags with flat facets, bright ledges and cracks."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from .patterns import painted

SIZE = 512
SIDE_M = 30.0
BRIGHTNESS = 1.16
"""A cliff is this much brighter than the palette's rock, because so much of it is in its own shade."""


@cache
def rock_face() -> NDArray[np.uint8]:
    """Grey, where 128 changes nothing. Rows run upward."""
    return painted("rock")
