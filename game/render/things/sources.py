"""The table of everything that puts things in the world. A new kind of thing is a new row."""

from ...modelling.things import Thing
from ..view import View
from .animals import AnimalThings
from .blooms import Blooms
from .boats import BoatThings
from .errands import ErrandThings
from .far_shore import FarShoreHills
from .finds import Finds
from .fish import Fish
from .hands import Hands
from .homesteads import Homesteads
from .lanterns import Lanterns
from .path_works import PathWorks
from .short_cuts import ShortCutThings
from .signposts import Signposts
from .sites import SiteThings
from .source import ThingSource
from .waterfalls import Waterfalls


class GivenThings(ThingSource):
    """Those that the game's interactions give ready made."""

    def moving(self, view: View) -> list[Thing]:
        return view.all_of(Thing)


SOURCES: list[type[ThingSource]] = [
    SiteThings,
    Homesteads,
    Blooms,
    Finds,
    AnimalThings,
    Fish,
    PathWorks,
    Signposts,
    Lanterns,
    BoatThings,
    Hands,
    ErrandThings,
    ShortCutThings,
    FarShoreHills,
    Waterfalls,
    GivenThings,
]
