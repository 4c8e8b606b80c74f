"""How much the software renderer draws at each quality."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SoftwareDetail:
    name: str
    rows: int
    """The picture's height before it is stretched over the window."""
    ray_px: int
    """Columns of the picture for each ray."""
    steps: int
    """Samples along each ray."""
    woods_m: float
    """The last trees go here; the woods thin out on the way."""
    grass_m: float
    paired_m: float
    """Out to here, the ground is coloured two rows at a time."""


LADDER = (
    SoftwareDetail("low", 180, 2, 100, 1000, 6, 20),
    SoftwareDetail("low", 240, 2, 108, 1300, 7, 20),
    SoftwareDetail("medium", 360, 3, 124, 1800, 9, 20),
    SoftwareDetail("high", 540, 2, 260, 4000, 20, 0),
)
DETAILS = {detail.name: detail for detail in LADDER}
