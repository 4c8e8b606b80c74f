"""Command: everything that a player asks for in one tick. A list of them replays a whole game."""

from dataclasses import dataclass

from ..codes.spec import Place
from ..hunts.records import Hunt
from .footing import Footing
from .hunting.moves import HuntMove
from .voyage.voyage import Luggage

TICKS_PER_SECOND = 60
TICK_S = 1 / TICKS_PER_SECOND
SLOW_WORK_TICKS = 8
"""What need not be done in every tick is done in every eighth, so that most frames have none of it."""


@dataclass(frozen=True)
class Command:
    # Held for as long as the key is.
    forward: float = 0.0
    """From -1 to 1."""
    right: float = 0.0
    """From -1 to 1."""
    lean: float = 0.0
    """From -1 (Q) to 1 (E): turns on foot and under the glider, rolls in free flight."""
    run: bool = False
    jump: bool = False
    """Jumps, opens the glider in the air, and rises in water and in free flight."""
    fast_forward: bool = False

    # How far the head turns in this tick.
    turn_deg: float = 0.0
    """Positive is to the right."""
    pitch_deg: float = 0.0
    """Positive is up."""
    keeps_the_view: bool = False
    """Nothing else may turn it: for reduced motion."""

    # Set for one tick.
    jump_begins: bool = False
    """The Game sets this itself, in the first tick of a press."""
    use: bool = False
    """Accepts `Game.offer`."""
    toggle_flight: bool = False
    toggle_sun: bool = False

    # What screens ask for.
    takes_no_time: bool = False
    """Only the fields below count, and the world stands still."""
    travel_to: int | None = None
    """The index of a lit beacon, or -1 for the spawn."""
    rest_until: float | None = None
    """An hour. Only beside a lit beacon."""
    visit: Place | None = None
    """A spot that someone shared."""
    go_back_to: Footing | None = None
    set_pin: tuple[float, float] | None = None
    remove_pin: bool = False
    choose_beacon: int | None = None
    """The index of an unlit one, for the compass to lead to."""
    raise_spyglass: bool | None = None
    hunt_move: HuntMove | None = None
    draft: Hunt | None = None
    """The hunt that is being hidden, as it now stands."""
    takes_a_postcard: bool = False
    bring: Luggage | None = None
    """What comes with the player from their voyage."""
    answer: int | None = None
    """Which answer to give to the question that is being asked: 0 or 1."""
    walk_away: bool = False
    """Ends the conversation."""
