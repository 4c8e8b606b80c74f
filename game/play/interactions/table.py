"""The table of everything that the player can deal with. Where two offer something, the earlier wins."""

from .animals import Animals
from .boats import Boats
from .errands import Errands
from .interaction import Interaction
from .listening import Listening
from .sites import Sites

INTERACTIONS: list[type[Interaction]] = [Listening, Errands, Boats, Sites, Animals]
