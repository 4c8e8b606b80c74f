"""Person: an islander as they are just now. They think a few times a second, and only near the player."""

import math
from enum import Enum, auto
from typing import NamedTuple

from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp
from ...kinds.islanders.folk.doll import Gear
from ...kinds.islanders.folk.figure import RANGE_M, Doing, figure_of
from ...kinds.islanders.role import Islander
from ...modelling.things import Thing
from ..body import Body
from ..command import SLOW_WORK_TICKS, TICK_S
from ..surroundings import Surroundings
from .animator import Animator
from .ground import is_firm
from .routine import AT_WORK, OFF_DUTY, SHELTERING

_THOUGHT_S = SLOW_WORK_TICKS * TICK_S
_WALK_MPS, _JOURNEY_MPS = 0.9, 1.7
_TURN_DEG_PER_S = 200.0
_ARRIVED_M = 0.05
_SETS_OFF_WITHIN_DEG = 60.0
_NEXT_DOOR_M = 3.0  # any farther is a journey
_WAVE_WITHIN_M, _WAVE_AGAIN_BEYOND_M = 20.0, 35.0
_COMPANY_M = 6.0
_WAVE_S, _JOY_S = 2.2, 2.2
_CHEER_S, _EACH_CHEER_S = 4.0, 6.5
_PATIENCE_S = 9.0  # they go back to what they were doing, if the player only stands and watches
_SEEN_WITHIN_M, _SEEN_WITHIN_DEG = 70.0, 75.0
_MOST_LATE_S = 5.0  # a journey ends even if the player keeps watching its end


class Manner(Enum):
    """What someone does while they are away from home."""

    WAITS = auto()
    GREETS = auto()
    """They wave for as long as the player is on the way."""
    HIDES = auto()
    CHEERS = auto()


_DOING_OF_MANNER = {
    Manner.WAITS: Doing.STAND,
    Manner.GREETS: Doing.WAVE,
    Manner.HIDES: Doing.HIDE,
    Manner.CHEERS: Doing.CHEER,
}
_LOOKING_OUT_FOR_THE_PLAYER = (Manner.WAITS, Manner.GREETS)


class Outing(NamedTuple):
    """Somewhere else for an islander to be."""

    x: float
    z: float
    heading_deg: float = 0.0
    manner: Manner = Manner.WAITS


class Moment(NamedTuple):
    """What everyone takes into account."""

    is_dark: bool
    is_wet: bool
    player_shows: bool
    """Nobody notices free flight."""


class Intention(NamedTuple):
    x: float
    z: float
    heading_deg: float
    doing: Doing


class Person:
    def __init__(self, islander: Islander, around: Surroundings, player: Body) -> None:
        self.islander = islander
        self._around = around
        self._player = player
        self._figure = figure_of(islander.role)
        self.animator = Animator(self._figure.clips)
        self.x, self.y, self.z = islander.x, islander.y, islander.z
        self.heading_deg = islander.heading_deg
        self.gear = Gear()
        self.outing: Outing | None = None
        self.is_on_a_journey = False
        self.is_in_conversation = False
        self.speaking_s = 0.0
        """This and the next two count down."""
        self._waving_s = 0.0
        self._joy_s = 0.0
        self._company_s = 0.0
        """This and the next three count up."""
        self._outing_s = 0.0
        self._chore_s = 0.0
        self._unseen_s = 0.0
        self._chores_done = 0
        self._has_waved = False
        self._intention = Intention(self.x, self.z, self.heading_deg, Doing.STAND)

    @property
    def is_hiding(self) -> bool:
        return self.outing is not None and self.outing.manner is Manner.HIDES

    def send(self, outing: Outing | None, at_once: bool = False) -> None:
        """With None, home. They set off on foot, and are there as soon as nobody is looking."""
        self.outing = outing
        self._outing_s = 0.0
        self._chores_done = 0
        self._unseen_s = 0.0
        there = outing or self.islander
        self.is_on_a_journey = math.hypot(there.x - self.x, there.z - self.z) > _NEXT_DOOR_M
        if at_once or self._player.away_m(self.x, self.z) > RANGE_M:
            self._arrive(
                Intention(
                    there.x,
                    there.z,
                    there.heading_deg,
                    _DOING_OF_MANNER[outing.manner] if outing else Doing.STAND,
                )
            )

    def rejoice(self) -> None:
        """Jump for joy, for a moment."""
        self._joy_s = _JOY_S

    def catch_up(self, moment: Moment) -> None:
        """Be doing at once what they would be doing by now."""
        self._waving_s = self._joy_s = self._company_s = 0.0
        self._has_waved = False
        self._take_up_gear(moment)
        self._arrive(self._own_intention(moment))

    def think(self, moment: Moment) -> None:
        self.speaking_s -= _THOUGHT_S
        self._waving_s -= _THOUGHT_S
        self._joy_s -= _THOUGHT_S
        self._outing_s += _THOUGHT_S
        away_m = self._player.away_m(self.x, self.z) if moment.player_shows else math.inf
        self._notice_the_player(away_m)
        self._take_up_gear(moment)
        intention = self._own_intention(moment)
        if self.is_on_a_journey:
            self._cut_the_journey_short(intention)
        if doing := self._answer_to_the_player():
            intention = Intention(self.x, self.z, self._to_the_player_deg(), doing)
        elif self.outing and self.outing.manner in _LOOKING_OUT_FOR_THE_PLAYER and moment.player_shows:
            intention = intention._replace(heading_deg=self._to_the_player_deg())
        elif away_m > _COMPANY_M:
            self._chore_s += _THOUGHT_S
        self._intention = intention

    def _notice_the_player(self, away_m: float) -> None:
        if away_m > _WAVE_AGAIN_BEYOND_M:
            self._has_waved = False
        elif away_m < _WAVE_WITHIN_M and not self._has_waved and self._player.faces(self.x, self.z):
            self._has_waved = True
            self._waving_s = _WAVE_S
        has_company = away_m < _COMPANY_M and not self.is_in_conversation
        self._company_s = self._company_s + _THOUGHT_S if has_company else 0.0

    def _take_up_gear(self, moment: Moment) -> None:
        self.gear = Gear() if self.is_hiding else Gear(lamp=moment.is_dark, umbrella=moment.is_wet)

    def _own_intention(self, moment: Moment) -> Intention:
        """If the player were not here."""
        if outing := self.outing:
            is_out_of_breath = outing.manner is not Manner.HIDES and self._outing_s % _EACH_CHEER_S > _CHEER_S
            doing = Doing.STAND if is_out_of_breath else _DOING_OF_MANNER[outing.manner]
            return Intention(outing.x, outing.z, outing.heading_deg, doing)
        islander = self.islander
        is_on_duty = moment.is_dark == islander.role.works_by_night
        chores = SHELTERING if moment.is_wet else AT_WORK if is_on_duty else OFF_DUTY
        chore = chores[self._chores_done % len(chores)]
        if self._chore_s > chore.seconds:
            self._chore_s = 0.0
            self._chores_done += 1
        x, _, z = islander.at(*chore.spot_m)
        if not (islander.works_at_home or is_firm(self._around.world, x, z)):
            x, z = islander.x, islander.z
        return Intention(x, z, islander.heading_deg + chore.turn_deg, chore.doing)

    def _answer_to_the_player(self) -> Doing | None:
        if self._joy_s > 0:
            return Doing.CHEER
        if self.is_in_conversation:
            return Doing.SPEAK if self.speaking_s > 0 else Doing.STAND
        manner = self.outing and self.outing.manner
        if manner in (Manner.HIDES, Manner.CHEERS):
            return None
        if self._waving_s > 0:
            return Doing.WAVE
        is_attentive = self._company_s < _PATIENCE_S or manner is Manner.GREETS
        return Doing.STAND if self._company_s and is_attentive else None

    def _to_the_player_deg(self) -> float:
        return heading_deg_of(self._player.x - self.x, self._player.z - self.z)

    def _cut_the_journey_short(self, intention: Intention) -> None:
        if not (self.is_in_conversation or self._is_watched(self.x, self.z)):
            self._unseen_s += _THOUGHT_S
            if self._unseen_s > _MOST_LATE_S or not self._is_watched(intention.x, intention.z):
                self._arrive(intention)

    def _is_watched(self, x: float, z: float) -> bool:
        return self._player.away_m(x, z) < _SEEN_WITHIN_M and self._player.faces(x, z, _SEEN_WITHIN_DEG)

    def _arrive(self, intention: Intention) -> None:
        self._intention = intention
        self._stand_at(intention.x, intention.z)
        self.heading_deg = intention.heading_deg
        self.is_on_a_journey = False
        self.animator.wanted = intention.doing
        self.animator.skip_to_the_wanted()

    def _stand_at(self, x: float, z: float) -> None:
        self.x, self.y, self.z = x, self._around.world.height_at(x, z), z

    def step(self) -> None:
        """Once in each tick: walk to the intention's place, turn its way, and do what it says."""
        x, z, heading_deg, doing = self._intention
        if x != self.x or z != self.z:
            heading_deg = heading_deg_of(x - self.x, z - self.z)
            doing = Doing.WALK if self._walk_toward(x, z, heading_deg) else Doing.STAND
        if heading_deg != self.heading_deg:
            turn_deg = shortest_turn(heading_deg - self.heading_deg)
            most_deg = _TURN_DEG_PER_S * TICK_S
            is_there = -most_deg < turn_deg < most_deg
            self.heading_deg = (
                heading_deg if is_there else self.heading_deg + clamp(turn_deg, -most_deg, most_deg)
            )
        self.animator.wanted = doing
        self.animator.step()

    def _walk_toward(self, x: float, z: float, heading_deg: float) -> bool:
        """Whether the way is open."""
        if (
            self.animator.doing is not Doing.WALK
            or abs(shortest_turn(heading_deg - self.heading_deg)) > _SETS_OFF_WITHIN_DEG
        ):
            return self._is_open(heading_deg)
        if math.hypot(x - self.x, z - self.z) < _ARRIVED_M:
            self.is_on_a_journey = False
        elif not self._is_open(heading_deg):
            return False
        else:
            east, south = direction_of(heading_deg)
            step_m = (_JOURNEY_MPS if self.is_on_a_journey else _WALK_MPS) * TICK_S
            x, z = self.x + east * step_m, self.z + south * step_m
            if self.is_on_a_journey:
                x, z = self._around.obstacles.slip_past(self.x, self.y, self.z, x - self.x, z - self.z)
        self._stand_at(x, z)
        return True

    def _is_open(self, heading_deg: float) -> bool:
        """A journey stops short of water and cliffs."""
        if not self.is_on_a_journey:
            return True
        east, south = direction_of(heading_deg)
        return is_firm(self._around.world, self.x + east, self.z + south)

    def thing(self, is_near: bool) -> Thing:
        return Thing(
            self._figure.models[self.gear],
            self.x,
            self.y,
            self.z,
            self.heading_deg,
            1.0,
            self.animator.pose(is_near),
        )
