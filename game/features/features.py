"""The one door to a world's features."""

from dataclasses import dataclass

from ..kinds.islanders.role import Islander
from ..kinds.landmarks.handles import HANDLE
from ..kinds.landmarks.table import monuments_of
from ..kinds.waysides.kind import Wayside
from ..kinds.wonders.kind import Wonder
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
from .far_shore import traits_of
from .island_numbers import island_number
from .islanders.settle import places_of, settle_islanders
from .once import once_per_land
from .paths.lay import Paths, lay_paths, resettle
from .short_cuts.lay import lay_short_cuts
from .short_cuts.records import ShortCuts
from .solids import Solids, solids_of
from .waysides.scatter import scatter_waysides
from .waysides.scenes import trimmings_of
from .waysides.verges import Verges
from .wonders.choice import wonders_for
from .wonders.siting import Surveyor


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
    trimmings: tuple[Wayside, ...]
    """What stands round the waysides."""
    wonder: Wonder | None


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
    things = taken + verges.locations + _places_on(land)
    islanders = settle_islanders(land, clutter, paths, verges, errands, things)
    things += places_of(islanders)
    island = traits_of(land)
    number = island_number(island)
    wonder = Surveyor(land, clutter, paths.network, things).first_that_fits(wonders_for(island, number))
    of_the_wonder = wonder.places if wonder else []
    taken += places_of(islanders) + of_the_wonder
    waysides = scatter_waysides(land, clutter, paths.network, verges, taken, number, islanders)
    things += of_the_wonder + [(each.x, each.z) for each in waysides]
    things += [each.far_end[::2] for each in waysides if each.far_end]

    world = level(land, paths.network, floors_of(land, errands, waysides, islanders, wonder))
    paths = resettle(paths, world, clutter, things)
    things += [(post.x, post.z) for post in paths.signposts]
    short_cuts = lay_short_cuts(world, paths, solids, clutter, things)
    things += short_cuts.places
    walls = tuple(walls_along(world, clutter, paths.network, things))
    things += [(each.x, each.z) for each in paths.lanterns] + [(x, z) for wall in walls for x, _, z in wall]
    features = Features(
        solids_of(world, wonder),
        paths,
        tuple(resettled_errand(world, errand) for errand in errands),
        tuple(resettled_wayside(world, wayside) for wayside in waysides),
        walls,
        tuple(resettled_islander(world, islander) for islander in islanders),
        short_cuts,
        trimmings_of(world, clutter, paths.network, waysides, islanders, things),
        wonder,
    )
    return features, world


def _places_on(land: World) -> list[Location]:
    """What a player walks up to."""
    places = [(each.x, each.z) for each in land.finds]
    spots = [site.at(*offset) for site in monuments_of(land) for offset in ((0.0, 0.0), HANDLE)]
    return places + [(x, z) for x, _, z in spots]
