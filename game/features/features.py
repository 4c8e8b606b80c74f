"""The one door to a world's features."""

from dataclasses import dataclass

from ..world.world import World
from .clutter import Clutter
from .once import once_per_world
from .paths.lay import Paths, lay_paths
from .sites import Site
from .solids import Solids, solids_of
from .waysides.scatter import scatter_waysides


@dataclass(frozen=True, eq=False)
class Features:
    solids: Solids
    paths: Paths
    waysides: tuple[Site, ...]


@once_per_world
def features_of(world: World) -> Features:
    solids = solids_of(world)
    clutter = Clutter(solids, world.extent_m)
    paths = lay_paths(world, clutter)
    return Features(solids, paths, scatter_waysides(world, clutter, paths))
