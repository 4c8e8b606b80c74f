"""Animal: one creature and its present move.

A move is planned whole, so an animal costs nothing until the move ends or somebody looks at it.
"""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ...features.species_traits import Species
from ...geometry.angles import shortest_turn
from ...geometry.easing import clamp
from .sighting import Action, Member, Sighting

SETTLING_S = 0.55
"""How long it takes to lower a head or to lie down."""


class Waypoint(NamedTuple):
    x: float
    y: float
    z: float
    heading_deg: float
    pitch_deg: float = 0.0
    roll_deg: float = 0.0

    def toward(self, there: "Waypoint", share: float) -> "Waypoint":
        x, y, z, heading_deg, pitch_deg, roll_deg = self
        to_x, to_y, to_z, to_heading_deg, to_pitch_deg, to_roll_deg = there
        return Waypoint(
            x + (to_x - x) * share,
            y + (to_y - y) * share,
            z + (to_z - z) * share,
            heading_deg + shortest_turn(to_heading_deg - heading_deg) * share,
            pitch_deg + (to_pitch_deg - pitch_deg) * share,
            roll_deg + (to_roll_deg - roll_deg) * share,
        )


class Ball(NamedTuple):
    x: float
    y: float
    z: float
    radius_m: float


_NOWHERE = Ball(0.0, 0.0, 0.0, 0.0)


@dataclass
class Move:
    action: Action
    route: list[Waypoint]
    """They are passed at even times. An animal that stays where it is has only one."""
    seconds: float
    pace: float = 1.0
    """How fast `Sighting.progress` grows: metres a second on foot, and otherwise 1."""


@dataclass(eq=False)
class Animal:
    species: Species
    member: Member
    number: int
    """Its place in the group. The leader is 0."""
    scale: float
    move: Move
    start_s: float = 0.0
    end_s: float = 0.0
    progress: float = 0.0
    """At the start of the move. It carries over from one stroll to the next, so that legs do not jump."""
    watched_at_s: float = -math.inf
    bounds: Ball = _NOWHERE
    """It stays inside this until its move ends."""
    at_rest: Sighting | None = None
    """How it looks from afar, if it has settled down to stay where it is."""
    moves_to_come: list[Move] = field(default_factory=list)
    """It makes these before it thinks again."""

    def begin(self, move: Move, now_s: float) -> None:
        going_on = move.action is self.move.action and len(move.route) > 1
        self.progress = self.progress_at(now_s) if going_on else 0.0
        self.move = move
        self.at_rest = None
        self.start_s = now_s
        self.end_s = now_s + move.seconds
        middle = move.route[len(move.route) // 2][:3]
        reach_m = max([math.dist(middle, waypoint[:3]) for waypoint in move.route])
        self.bounds = Ball(*middle, reach_m + self.species.size_m)

    def has_settled(self, time_s: float) -> bool:
        return self.start_s + SETTLING_S < time_s < self.end_s - SETTLING_S

    def progress_at(self, time_s: float) -> float:
        return self.progress + (time_s - self.start_s) * self.move.pace

    def place_at(self, time_s: float) -> Waypoint:
        route = self.move.route
        if len(route) == 1:
            return route[0]
        along = clamp((time_s - self.start_s) / self.move.seconds, 0.0, 0.999999) * (len(route) - 1)
        passed = int(along)
        return route[passed].toward(route[passed + 1], along - passed)

    def break_off(self, now_s: float, within_s: float) -> None:
        """End the move early, so that it thinks again."""
        self.end_s = min(self.end_s, now_s + within_s)
