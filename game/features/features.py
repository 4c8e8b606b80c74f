"""The one door to a world's features."""

from dataclasses import dataclass

from ..kinds.waysides.kind import Wayside
from ..world.world import World
from .clutter import Clutter
from .errands.errand import Errand
from .errands.scout import Scout
from .errands.table import choose_errands
from .once import once_per_world
from .paths.lay import Paths, lay_paths
from .solids import Solids, solids_of
from .waysides.scatter import scatter_waysides
from .waysides.verges import Verges


@dataclass(frozen=True, eq=False)
class Features:
    solids: Solids
    paths: Paths
    errands: tuple[Errand, ...]
    waysides: tuple[Wayside, ...]


@once_per_world
def features_of(world: World) -> Features:
    solids = solids_of(world)
    clutter = Clutter(solids, world.extent_m)
    paths = lay_paths(world, clutter)
    verges = Verges(world, clutter, paths)
    errands = choose_errands(Scout(world, solids, paths, verges.locations))
    taken = [(station.x, station.z) for errand in errands for station in (errand.start, *errand.goals)]
    return Features(solids, paths, errands, scatter_waysides(world, clutter, paths.network, verges, taken))
