"""Movement: a way of moving. Its state lasts for as long as the player moves that way, and no longer."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from ...geometry.points import Point
from ..body import Body
from ..command import TICK_S, Command
from ..surroundings import Surroundings

ROUNDING_M = 0.06
"""A place code's numbers are no more exact than this."""
_LEVELLING = 0.12  # the share of a roll that is undone in each tick
_GRIP_RECOVERY = 5.0  # seconds of grip for each second of rest
_NUDGES_M = sorted(
    ((east / 50, south / 50) for east in range(-5, 6) for south in range(-5, 6)), key=lambda m: math.hypot(*m)
)


@dataclass(eq=False)
class Movement:
    """Declare each field of its state with `saved`, and a save keeps it."""

    body: Body
    around: Surroundings

    name: ClassVar[str]
    """Saves know it by this."""

    # What the rest of the game asks, so that it need not know every way of moving.
    is_in_the_air: ClassVar[bool] = False
    """The compass then points straight at its goal."""
    is_only_a_camera: ClassVar[bool] = False
    """Nothing in the world takes any notice of the player."""
    leaves_a_trail: ClassVar[bool] = True
    """Only then is the way counted, and a beacon lit."""
    map_share: ClassVar[float] = 0.045
    """The map is revealed this far round the player, as a share of the world's side."""
    can_leave_the_island: ClassVar[bool] = False
    eye_dip_m: ClassVar[float] = 0.0
    """The feet may be this far below the ground, as a sitter's are."""

    @classmethod
    def switch(cls, now: "Movement", command: Command) -> "Movement | None":
        """Asked of every way of moving before each step: what to change to, into this one or out of it."""
        return None

    def step(self, command: Command) -> "Movement":
        """Move the body on by one tick. Returns how it moves next, which is mostly `self`."""
        raise NotImplementedError

    def leave(self) -> None:
        """Another way of moving has taken its place."""

    def reopen(self, is_rounded: bool) -> bool:
        """It has been made from a save. Returns whether it can go on from where the body is.

        A place code or an old save gives the body a rounded place, and no speed.
        """
        return True

    def turn_back(self) -> None:
        self.body.heading_deg = (self.body.heading_deg + 180) % 360
        self.body.vx = self.body.vz = 0.0

    @property
    def has_a_footing(self) -> bool:
        """Whether the feet are on something that stays where it is."""
        return False

    @property
    def has_hands_free(self) -> bool:
        """Only then is anything offered."""
        return False

    @property
    def needs_an_altitude(self) -> bool:
        """Whether a place code must give the height too."""
        body = self.body
        return body.y > self.around.world.height_at(body.x, body.z) + ROUNDING_M

    @property
    def safe_spot(self) -> Point | None:
        """Where to be instead, if a save of this cannot be reopened."""
        return None

    @property
    def height_m(self) -> float:
        """What the HUD shows."""
        return self.body.y

    @property
    def pace_mps(self) -> float:
        """How fast the player means to go over the ground."""
        return math.hypot(self.body.vx, self.body.vz)

    def rest(self) -> None:
        """A tick of rest brings back some grip."""
        body = self.body
        if body.grip_used_s:
            body.grip_used_s = max(body.grip_used_s - _GRIP_RECOVERY * TICK_S, 0.0)

    def level_the_head(self) -> None:
        self.body.roll_deg -= self.body.roll_deg * _LEVELLING

    def undo_rounding(self, is_right: Callable[[float, float], bool]) -> bool:
        """Move to the nearest spot that is right, of those that a place code may have meant, if any is."""
        body = self.body
        for east, south in _NUDGES_M:
            if is_right(body.x + east, body.z + south):
                body.x += east
                body.z += south
                return True
        return False
