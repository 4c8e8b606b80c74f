"""Make a real place's world from a grid of heights, and measure it."""

import numpy as np

from game.elevation.choices import Source
from game.elevation.cutting import spec_for
from game.elevation.raster import Raster
from game.elevation.wishes import Wishes
from game.worldgen.generate import generate


def source_of(heights, cell_m=3.0, **more):
    return Source(
        Raster("test", np.array(heights, dtype=np.float32), cell_m=(cell_m, cell_m), **more), "test"
    )


def world_from(source, **wishes):
    return generate(spec_for(source, Wishes(**wishes).choices_for(source)))


def spot(world, east_share, south_share):
    """A place in the world, from its place in the real square."""
    west, north, east, south = world.scale.square
    return west + (east - west) * east_share, north + (south - north) * south_share


def real_height_m(world, x, z):
    return world.scale_at(x, z).height_m(max(world.height_at(x, z), world.water_at(x, z)))
