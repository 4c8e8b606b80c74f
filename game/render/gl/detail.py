"""What each quality draws."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class GLDetail:
    name: str
    scale: float
    """The world is drawn at this share of the window's width and height."""
    samples: int
    block_cells: int
    """Cells along a terrain block. Each level of detail reaches five of its blocks from the eye."""
    coarsest_cells: int
    """Cells along the whole world at the coarsest level."""
    models_m: float
    """Trees are solid models out to here, and outlines beyond."""
    woods_m: float
    """The last outlines go here; the woods thin out on the way."""
    grass_m: float
    fine: bool
    """Richer shaders and models."""
    mirror: bool


LOW = GLDetail("low", 2 / 3, 0, 4, 128, 46, 2400, 13, fine=False, mirror=False)
MEDIUM = GLDetail("medium", 1, 0, 8, 256, 120, 6000, 28, fine=True, mirror=False)
HIGH = GLDetail("high", 1, 4, 16, 256, 210, 20000, 42, fine=True, mirror=True)
DETAILS = {detail.name: detail for detail in (LOW, MEDIUM, HIGH)}

LEAN = replace(LOW, scale=1, models_m=34, woods_m=1500, grass_m=10)
"""The cheapest rung that is sharp."""
SHARP_LOW = replace(LOW, scale=1)
LADDER = (
    replace(LEAN, scale=0.4, coarsest_cells=64, woods_m=900, grass_m=7),
    replace(LEAN, scale=0.5),
    replace(LEAN, scale=2 / 3),
    LEAN,
    SHARP_LOW,
    MEDIUM,
    HIGH,
)
"""The rungs that `auto` climbs."""
