"""The table of everything that puts things in the world. A new kind of thing is a new row."""

from .animals import Animals
from .boats import BoatThings
from .errands import ErrandThings
from .far_shore import FarShoreHills
from .finds import Finds
from .fish import Fish
from .hands import Hands
from .landmarks import Landmarks
from .lanterns import Lanterns
from .path_works import PathWorks
from .places import PlaceThings
from .thing import ThingSource
from .waterfalls import Waterfalls

SOURCES: list[type[ThingSource]] = [
    Landmarks,
    Finds,
    Animals,
    Fish,
    PathWorks,
    Lanterns,
    BoatThings,
    Hands,
    ErrandThings,
    PlaceThings,
    FarShoreHills,
    Waterfalls,
]
