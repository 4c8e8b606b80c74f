"""The table of ways of moving. Before each step they are asked in this order whether to switch."""

from .climbing import Climbing
from .flying import Flying
from .gliding import Gliding
from .movement import Movement
from .riding import Riding
from .sailing import Sailing
from .walking import Swimming, Walking

MOVEMENTS: dict[str, type[Movement]] = {
    kind.name: kind for kind in (Flying, Gliding, Sailing, Climbing, Walking, Swimming, Riding)
}
