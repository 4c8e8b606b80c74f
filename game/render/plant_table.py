"""The table of what grows and lies on the ground, and where. `undergrowth.py` scatters it round the eye."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ..modelling.palette import Colour, Palette, rgb
from ..modelling.shapes import Mesh
from ..world.world import Cover
from .drifts import Drift
from .models import undergrowth as models

FARTHEST_M = 64.0
_SMALL_REACH = 1.2


@dataclass(frozen=True)
class Plant:
    mesh: Callable[[], Mesh]
    colours: Callable[[Palette], tuple[Colour, ...]] | None
    """None gives it the colour of the ground."""
    by_cover: Mapping[Cover, float]
    """The odds of one at each spot that is tried. Large plants are tried at a quarter as many spots."""
    by_drift: Mapping[Drift, float] = field(default_factory=dict)
    """Added to those, as are the next two."""
    at_waterside: float = 0.0
    beside_paths: float = 0.0
    """Only on soil. Players spend most of their time there."""
    reach: float = 1.0
    """How far off it shows, as a multiple of how far grass does."""
    by_climate: Mapping[str, float] = field(default_factory=dict)
    """What its odds are multiplied by."""
    verge_m: float = 0.25
    """It keeps this far from a path's edge."""
    lies_level: bool = False
    """Whether it is turned to lie along a slope."""

    @property
    def is_large(self) -> bool:
        return self.reach > _SMALL_REACH

    def range_m(self, grass_m: float) -> float:
        return min(grass_m * self.reach, FARTHEST_M)


PLANTS = (
    Plant(
        models.log_mesh,
        None,
        {Cover.FOREST: 0.01, Cover.SAND: 0.003},
        reach=2.4,
        verge_m=1.7,
        lies_level=True,
    ),
    Plant(
        models.outcrop_mesh,
        lambda palette: (palette.scree, palette.stone),
        {
            Cover.SCREE: 0.07,
            Cover.ROCK: 0.05,
            Cover.HEATH: 0.02,
            Cover.SNOW: 0.02,
            Cover.GRASS: 0.008,
            Cover.FOREST: 0.005,
            Cover.SAND: 0.008,
        },
        {Drift.STONES: 0.06},
        at_waterside=0.05,
        reach=3.4,
        by_climate={"arid": 1.8},
        verge_m=1.1,
        lies_level=True,
    ),
    Plant(
        models.reed_mesh,
        lambda palette: (palette.dry, palette.grass),
        {Cover.SAND: 0.03},
        at_waterside=0.5,
        reach=2.4,
        verge_m=0.9,
    ),
    Plant(
        models.shrub_mesh,
        lambda palette: palette.shrubs,
        {Cover.GRASS: 0.016, Cover.MEADOW: 0.008, Cover.FOREST: 0.012, Cover.HEATH: 0.014, Cover.SCREE: 0.01},
        {Drift.SCRUB: 0.16},
        beside_paths=0.05,
        reach=3.4,
        verge_m=1.0,
    ),
    Plant(
        models.agave_mesh,
        lambda palette: (rgb("8ca86c"), rgb("7cac9c")),
        {Cover.GRASS: 0.02, Cover.MEADOW: 0.02, Cover.HEATH: 0.02, Cover.SCREE: 0.02, Cover.SAND: 0.005},
        {Drift.FERN: 0.08, Drift.HEATHER: 0.08},
        beside_paths=0.12,
        reach=2.4,
        by_climate={"temperate": 0, "boreal": 0, "tropical": 0, "autumn": 0, "blossom": 0},
        verge_m=0.7,
    ),
    Plant(
        models.fern_mesh,
        lambda palette: (palette.fern,),
        {Cover.FOREST: 0.05},
        {Drift.FERN: 0.16},
        beside_paths=0.05,
        reach=2.0,
        by_climate={"arid": 0, "tropical": 1.4},
        verge_m=0.7,
    ),
    Plant(
        models.heather_mesh,
        lambda palette: (palette.heather,),
        {Cover.HEATH: 0.05, Cover.SCREE: 0.02},
        {Drift.HEATHER: 0.25},
        reach=2.0,
        by_climate={"arid": 0},
        verge_m=0.5,
    ),
    Plant(
        models.spire_mesh,
        lambda palette: palette.flowers,
        {Cover.MEADOW: 0.015, Cover.GRASS: 0.004},
        {Drift.FLOWERS: 0.09},
        beside_paths=0.2,
        reach=2.0,
        verge_m=0.4,
    ),
    Plant(
        models.stones_mesh,
        lambda palette: (palette.scree, palette.stone),
        {Cover.SCREE: 0.06, Cover.ROCK: 0.04, Cover.HEATH: 0.01, Cover.GRASS: 0.005, Cover.SAND: 0.008},
        {Drift.STONES: 0.06},
        beside_paths=0.05,
        reach=1.2,
        by_climate={"arid": 2.4},
        verge_m=0.1,
    ),
    Plant(
        models.flower_mesh,
        lambda palette: palette.flowers,
        {Cover.GRASS: 0.01, Cover.MEADOW: 0.04, Cover.FOREST: 0.01, Cover.HEATH: 0.015},
        {Drift.FLOWERS: 0.11},
        beside_paths=0.12,
        reach=1.2,
    ),
    Plant(models.shells_mesh, lambda palette: (rgb("f07848"), rgb("e86888")), {Cover.SAND: 0.025}),
    Plant(models.litter_mesh, lambda palette: palette.litter, {Cover.FOREST: 0.16}, reach=0.8, verge_m=-0.2),
    Plant(
        models.grass_mesh,
        None,
        {Cover.GRASS: 0.3, Cover.MEADOW: 0.36, Cover.FOREST: 0.16, Cover.HEATH: 0.25},
        beside_paths=0.4,
        by_climate={"arid": 0.7},
        verge_m=0.1,
    ),
)
"""A spot goes to the first whose odds come up."""
