"""The table of everything that the player can deal with. Where two offer something, the earlier wins."""

from .animals import Animals
from .boats import Boats
from .catching_up import CatchingUp
from .choosing import Choosing
from .errands import Errands
from .gifts import Gifts
from .interaction import Interaction
from .islanders import Islanders
from .listening import Listening
from .postcards import Postcards
from .short_cuts import ShortCutUses
from .sites import Sites
from .tasks import Tasks
from .wishers import Wishers
from .wonders import WonderSpotting

INTERACTIONS: list[type[Interaction]] = [
    Listening,
    CatchingUp,
    Tasks,
    Islanders,
    Errands,
    Wishers,
    Boats,
    ShortCutUses,
    Sites,
    Animals,
    Gifts,
    Choosing,
    Postcards,
    WonderSpotting,
]
