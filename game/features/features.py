"""The one door to a world's features."""

from dataclasses import dataclass

from ..kinds.islanders.role import Islander
from ..kinds.landmarks.handles import HANDLE
from ..kinds.landmarks.table import monuments_of
from ..kinds.waysides.kind import Wayside
from ..world.worked import WorkedWorld
from ..world.world import World
from .clutter import Clutter
from .crowding import Location
from .earthworks.floors import floors_of
from .earthworks.levelling import level
from .earthworks.resettling import resettled_errand, resettled_islander, resettled_wayside
from .earthworks.walls import Wall, walls_along
from .errands.errand import Errand
from .errands.scout import Scout
from .errands.table import choose_errands
from .islanders.settle import places_of, settle_islanders
from .once import once_per_land
from .paths.lay import Paths, lay_paths, resettle
from .short_cuts.lay import lay_short_cuts
from .short_cuts.records import ShortCuts
from .solids import Solids, solids_of
from .waysides.scatter import scatter_waysides
from .waysides.verges import Verges


@dataclass(frozen=True, eq=False)
class Features:
    solids: Solids
    paths: Paths
    errands: tuple[Errand, ...]
    waysides: tuple[Wayside, ...]
    walls: tuple[Wall, ...]
    islanders: tuple[Islander, ...]
    """The ferry keeper is the first."""
    short_cuts: ShortCuts


def features_of(world: World) -> Features:
    """They stand on the earthworks."""
    return _lay(world)[0]


def with_earthworks(world: World) -> WorkedWorld:
    """The world as it is walked on and drawn. It is always the same object."""
    return _lay(world)[1]


@once_per_land
def _lay(land: World) -> tuple[Features, WorkedWorld]:
    """Where everything goes is chosen on the frozen land, so that the earthworks move nothing sideways."""
    solids = solids_of(land)
    clutter = Clutter(solids, land.extent_m)
    paths = lay_paths(land, clutter)
    verges = Verges(land, clutter, paths)
    errands = choose_errands(Scout(land, solids, paths, verges.locations))
    taken = [(station.x, station.z) for errand in errands for station in (errand.start, *errand.goals)]
    waysides = scatter_waysides(land, clutter, paths.network, verges, taken)
    things = taken + _places_of_things(land, waysides)
    islanders = settle_islanders(land, clutter, paths, verges, errands, things)
    things += places_of(islanders)

    world = level(land, paths.network, floors_of(land, errands, waysides, islanders))
    paths = resettle(paths, world, clutter, things)
    things += [(post.x, post.z) for post in paths.signposts]
    short_cuts = lay_short_cuts(world, paths, solids, clutter, things)
    things += short_cuts.places
    features = Features(
        solids_of(world),
        paths,
        tuple(resettled_errand(world, errand) for errand in errands),
        tuple(resettled_wayside(world, wayside) for wayside in waysides),
        tuple(walls_along(world, clutter, paths.network, things)),
        tuple(resettled_islander(world, islander) for islander in islanders),
        short_cuts,
    )
    return features, world


def _places_of_things(land: World, waysides: tuple[Wayside, ...]) -> list[Location]:
    """What a player walks up to."""
    places = [(each.x, each.z) for each in waysides] + [(each.x, each.z) for each in land.finds]
    spots = [site.at(*offset) for site in monuments_of(land) for offset in ((0.0, 0.0), HANDLE)]
    spots += [each.far_end for each in waysides if each.far_end]
    return places + [(x, z) for x, _, z in spots]
