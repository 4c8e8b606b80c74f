"""Scenery: a world's colours, normals and shadows, baked once for either renderer."""

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from ..features.features import with_earthworks
from ..maths.exact import Dice, Mask
from ..maths.grids import Floats, blur, enlarge, fractal, gradient, in_bands, mix, smoothstep
from ..modelling.palette import Colour, Palette, palette_of
from ..world.worked import land_of
from ..world.world import Cover, Prop, World
from . import footpaths
from .drifts import paint_drifts
from .shadows import add_tree_shadows, shade_feet, terrain_shadows

DEPTH_RANGE_M = (-1.0, 3.0)
"""The water depths that the alpha of `Scenery.colour` spans."""
SHORE_ALPHA = round(-DEPTH_RANGE_M[0] / (DEPTH_RANGE_M[1] - DEPTH_RANGE_M[0]) * 255) + 1
"""The least alpha that is wet."""
STEEPEST_SOIL_UP = 0.69
"""Ground whose normal points up less than this is too steep to walk, and is drawn as bare rock."""
DELAY_RANGE = 0.6
"""The shadow delay that 255 stands for in `Scenery.light`."""

_BUSH_CLEARANCE_M = 1.8  # from the middle of a path
_HOLLOW_SHADE = (1.3, 1.0, 0.55)  # a hollow loses more red than blue, so that it is cool and not grey

Picture = NDArray[np.uint8]


@dataclass(frozen=True, eq=False)
class Scenery:
    world: World
    palette: Palette
    colour: Picture
    """On the cover grid: the ground's colour, as seen through any water over it; and that water's depth."""
    light: Picture
    """On the cover grid: the normal's x and z, then the morning's and the evening's shadow delay."""
    bare_delays: Picture
    """The two delays without the trees' own shadows, on a coarser grid."""
    prop_tints: Floats
    """Each prop's leaf or stone colour."""
    drifts: Picture = field(default_factory=lambda: np.zeros((0, 0), dtype=np.uint8))
    """See `drifts.py`. Only `bake_for_walking` fills in this and the next two."""
    path_nearness: Picture = field(default_factory=lambda: np.zeros((0, 0), dtype=np.uint8))
    """See `footpaths.py`."""
    unworn: footpaths.Unworn = field(default_factory=footpaths.Unworn)

    def delays_at(self, x: Floats, z: Floats) -> Floats:
        """The shadow delays of things that stand at these places, as [thing, morning or evening]."""
        last = len(self.bare_delays) - 1
        rows, columns = (
            np.clip(np.rint(v * (last / self.world.extent_m)), 0, last).astype(np.intp) for v in (z, x)
        )
        return self.bare_delays[rows, columns] * np.float32(DELAY_RANGE / 255)

    def near_colour(self) -> Picture:
        """`colour` without the band that shows a path from afar."""
        colour = self.colour.copy()
        colour[self.unworn.rows, self.unworn.columns, :3] = self.unworn.colours
        return colour

    def shown_props(self) -> Mask:
        """All but the bushes that stand in a footpath. Paths go through those, since they are not solid."""
        props = self.world.props
        bushes = np.flatnonzero(props.kind == Prop.BUSH)
        extent_m = self.world.extent_m
        nearness = footpaths.nearness_at(self.path_nearness, extent_m, props.x[bushes], props.z[bushes])
        shown = np.ones(len(props.kind), dtype=bool)
        shown[bushes] = (1 - nearness / 255) * footpaths.REACH_M > _BUSH_CLEARANCE_M
        return shown


def bake(world: World) -> Scenery:
    """The frozen land, which needs no features."""
    world = land_of(world)
    size = len(world.cover)
    palette = palette_of(world.climate)
    heights, water = (enlarge(grid, size, curved=False) for grid in (world.heights, world.water))
    surface = np.maximum(heights, water)

    light = np.empty((size, size, 4), dtype=np.uint8)
    _paint_normals(light, world)
    delays = terrain_shadows(surface, world.extent_m)
    bare = np.stack([_bytes(delay[::2, ::2] / DELAY_RANGE) for delay in delays], axis=-1)
    add_tree_shadows(delays, world.props, world.extent_m)
    light[..., 2], light[..., 3] = (_bytes(delay / DELAY_RANGE) for delay in delays)

    tints = _prop_tints(world, palette)
    return Scenery(world, palette, _ground_colour(world, palette, heights, water), light, bare, tints)


def _paint_normals(light: Picture, world: World) -> None:
    size = len(light)
    surface = np.maximum(enlarge(world.heights, size), enlarge(world.water, size, curved=False))
    east, south = gradient(surface, world.extent_m / (size - 1))
    scale = -127 / np.sqrt(east * east + south * south + 1)
    light[..., 0] = east * scale + 128
    light[..., 1] = south * scale + 128


def bake_for_walking(world: World) -> Scenery:
    """With the earthworks, drifts and footpaths that a map or an export leaves out."""
    return with_drifts_and_footpaths(on_the_earthworks(bake(world)))


def on_the_earthworks(scenery: Scenery) -> Scenery:
    """Its normals are changed in place. This waits until the paths are laid."""
    world = with_earthworks(scenery.world)
    _paint_normals(scenery.light, world)
    return replace(scenery, world=world)


def with_drifts_and_footpaths(scenery: Scenery) -> Scenery:
    """Its colours are changed in place."""
    world = scenery.world
    dry = scenery.colour[..., 3] < SHORE_ALPHA
    drifts = paint_drifts(scenery.colour, world, scenery.palette, dry)
    nearness = footpaths.nearness_map(world)
    scenery = replace(scenery, drifts=drifts, path_nearness=nearness)
    shade_feet(scenery.colour, world, scenery.shown_props())
    footpaths.tend_verges(scenery.colour, nearness, dry, world)
    return replace(scenery, unworn=footpaths.wear_in(scenery.colour, nearness, dry, scenery.palette))


def river_bed_colour(palette: Palette) -> Colour:
    red, green, blue = (
        (scree + sand) * 0.42 for scree, sand in zip(palette.scree, palette.sand, strict=True)
    )
    return red, green, blue


def murk_of(depth_m: Floats, fresh: Floats | float) -> Floats:
    """How much of its bed water hides. `fresh` is 0 for the sea and 1 for a river or a lake."""
    return 1 - np.exp(-depth_m * (0.9 + fresh * 0.9))


def _bytes(fractions: Floats) -> Picture:
    return np.clip(fractions * 255 + 0.5, 0, 255).astype(np.uint8)


def _ground_colour(world: World, palette: Palette, heights: Floats, water: Floats) -> Picture:
    size = len(heights)
    mottle = enlarge(fractal(1, 257, 9, 257, 0.35), size, curved=False)
    # Hollows see less of the sky.
    coarse = enlarge(np.maximum(heights, 0), 257)
    hollow = enlarge(
        np.clip((blur(coarse, 12) - coarse) * (44 / world.extent_m), -0.07, 0.2), size, curved=False
    )
    depth_m = water - heights
    return in_bands(
        size,
        4,
        lambda rows: _band_colour(
            world, palette, rows, depth_m[rows], water[rows], mottle[rows], hollow[rows]
        ),
    )


def _band_colour(
    world: World,
    palette: Palette,
    rows: slice,
    depth_m: Floats,
    water: Floats,
    mottle: Floats,
    hollow: Floats,
) -> Picture:
    by_cover = {
        Cover.SEA_BED: palette.sand,
        Cover.SAND: palette.sand,
        Cover.GRASS: palette.grass,
        Cover.MEADOW: palette.meadow,
        Cover.FOREST: palette.forest,
        Cover.HEATH: palette.heath,
        Cover.SCREE: palette.scree,
        Cover.ROCK: palette.rock,
        Cover.SNOW: palette.snow,
        Cover.RIVER_BED: river_bed_colour(palette),
    }
    table = np.array([by_cover[cover] for cover in Cover], dtype=np.float32)
    cover = world.cover[rows]
    grassy = blur(((cover >= Cover.GRASS) & (cover <= Cover.HEATH)).astype(np.float32))
    dryness = smoothstep(150, 30, world.moisture[rows] + mottle * 38) * grassy * 0.75
    shade = 1 + mottle * 0.035 - world.woods[rows] * np.float32(0.04 / 255)
    shade *= 1 - 0.16 * smoothstep(-0.4, -0.05, depth_m)  # wet sand
    wet_m = np.maximum(depth_m, 0)
    fresh = smoothstep(0, 0.4, water)
    murk = murk_of(wet_m, fresh)
    abyss = smoothstep(0, 1, np.sqrt(wet_m * (1 / 26)) * 1.15 - 0.15)

    colour = np.empty((*cover.shape, 4), dtype=np.uint8)
    for channel in range(3):
        ground = mix(blur(table[:, channel].take(cover)), palette.dry[channel], dryness)
        ground *= shade - hollow * _HOLLOW_SHADE[channel]
        body = mix(
            mix(palette.shallows[channel], palette.fresh[channel], fresh), palette.deep[channel], abyss
        )
        colour[..., channel] = _bytes(mix(ground, body, murk))
    colour[..., 3] = _bytes((depth_m - DEPTH_RANGE_M[0]) / (DEPTH_RANGE_M[1] - DEPTH_RANGE_M[0]))
    return colour


def _prop_tints(world: World, palette: Palette) -> Floats:
    props = world.props
    dice = Dice("tints")
    choices = {
        Prop.BROADLEAF: palette.broadleaf,
        Prop.CONIFER: palette.conifer,
        Prop.BIRCH: palette.birch,
        Prop.PALM: palette.birch,
        Prop.CACTUS: palette.conifer,
        Prop.BUSH: palette.broadleaf,
        Prop.BOULDER: (palette.rock, palette.scree),
    }
    tints = np.zeros((len(props.x), 3), dtype=np.float32)
    luck = dice.fractions(len(props.x))
    for kind, colours in choices.items():
        these = props.kind == kind
        tints[these] = np.array(colours)[(luck[these] * len(colours)).astype(np.intp)]
    return tints * (0.9 + dice.fractions(len(tints)) * 0.22)[:, None]
