"""Outings: where wishes take the islanders. It follows from the expedition, so nothing of it is saved."""

import math
from enum import Enum, auto

from ...features.arrivals import arrival_at
from ...features.errands.errand import Errand, Rule
from ...features.errands.itinerary import Station
from ...features.features import features_of
from ...features.tasks import tasks_of
from ...geometry.angles import direction_of, heading_deg_of
from ...kinds.islanders.role import Islander
from ..errand_progress import WishStage
from ..events import EyesShut
from ..islanders.person import Manner, Outing, Person
from ..player import Player
from ..site_uses import site_uses_of
from .ledger import WishLedger
from .standing_places import places_round

_GATHERING_M = 220.0  # they gather at the last beacon while the player is this near it
_NEXT_DOOR_M = 40.0  # whoever lives this near it has no need to go home
_MUST_BE_THERE_M = 35.0  # a player this near to where somebody is due is not kept waiting
_LINGERS_M = 50.0  # after the thanks, until the player has gone this far
_FOR_BEING_IN_VIEW_M = 30.0
_BY_THE_GATE_M = 5.5


class Reason(Enum):
    HIDING = auto()
    AT_THE_GOAL = auto()
    AT_THE_LAST_BEACON = auto()


class Outings:
    def __init__(self, player: Player, people: dict[str, Person]) -> None:
        self._around = player.around
        self._body = player.body
        self._people = people
        self._ledger = WishLedger(self._around)
        self._reasons: dict[str, Reason] = {}
        """Why each of those who are out is out."""
        self._party: tuple[int, dict[str, Station]] | None = None
        """The last beacon, and each islander's place there."""

    def is_celebrating(self, islander_id: str) -> bool:
        return self._reasons.get(islander_id) is Reason.AT_THE_LAST_BEACON and self._every_beacon_burns

    def may_speak_of_a_wish(self, islander_id: str) -> bool:
        """Not at the last beacon, unless that is next door: wishes are about things at home."""
        islander = self._people[islander_id].islander
        return self._reasons.get(islander_id) is not Reason.AT_THE_LAST_BEACON or self._lives_by_it(islander)

    def is_hidden(self, errand: Errand) -> bool:
        """Whether its wisher is in the place for this round."""
        return self._people[errand.wisher].outing == self._hiding_place(errand)

    def send_everyone(self, has_jumped: bool = False) -> None:
        """With `has_jumped`, the player has only just been put here, and so sees nobody move."""
        talker = self._around.conversation.talker
        errands = [errand for errand in self._ledger.all if errand.id in self._around.expedition.errands]
        wanted = self._to_the_last_beacon(errands)
        for errand in errands:
            wanted |= self._for_the_sake_of(errand)
        for name in {**self._reasons, **wanted}:
            if talker is None or talker.islander_id != name:
                reason, outing = wanted.get(name) or (None, None)
                self._send(self._people[name], reason, outing, has_jumped)

    def _send(self, person: Person, reason: Reason | None, outing: Outing | None, has_jumped: bool) -> None:
        if reason is None:
            del self._reasons[person.islander.id]
        else:
            self._reasons[person.islander.id] = reason
        x, z = (outing.x, outing.z) if outing else (person.islander.x, person.islander.z)
        is_late = self._body.away_m(x, z) < _MUST_BE_THERE_M < math.hypot(person.x - x, person.z - z)
        if outing != person.outing or is_late:
            person.send(outing, at_once=has_jumped or is_late or reason is Reason.HIDING)
            if reason is Reason.HIDING and not has_jumped:
                self._around.events.append(EyesShut())

    def _hiding_place(self, errand: Errand) -> Outing:
        x, _, z, heading_deg = errand.goals[self._ledger.progress(errand).passed]
        return Outing(x, z, heading_deg, Manner.HIDES)

    def _for_the_sake_of(self, errand: Errand) -> dict[str, tuple[Reason, Outing]]:
        stage = self._ledger.stage(errand)
        name = errand.wisher
        if errand.kind.rule is Rule.SEEK and stage is WishStage.UNDER_WAY:
            return {name: (Reason.HIDING, self._hiding_place(errand))}
        if not errand.kind.ends_at_the_goal or stage is WishStage.UNASKED:
            return {}
        goal = errand.goals[0]
        sent = self._people[name].outing if self._reasons.get(name) is Reason.AT_THE_GOAL else None
        is_near = self._body.away_m(goal.x, goal.z) < _LINGERS_M
        is_due = {
            WishStage.UNDER_WAY: errand.kind.rule is Rule.LEAD,
            WishStage.READY: not self._is_at_the_last_beacon(),
            WishStage.GRANTED: sent is not None and is_near and not self._is_at_the_last_beacon(),
        }[stage]
        return {name: (Reason.AT_THE_GOAL, sent or self._place_at_the_goal(errand))} if is_due else {}

    def _place_at_the_goal(self, errand: Errand) -> Outing:
        """Before the gateway of a fold. Elsewhere they have followed the player, and are behind them."""
        body = self._body
        goal = errand.goals[0]
        if errand.kind.rule is Rule.LEAD:
            east, south = direction_of(goal.heading_deg)
            gate = goal.x + east * _BY_THE_GATE_M, goal.y, goal.z + south * _BY_THE_GATE_M
            [place] = places_round(self._around, gate, 1, [(goal.x, goal.z)])
            return Outing(place.x, place.z, goal.heading_deg)

        def dislike_m(place: Station) -> float:
            return body.faces(place.x, place.z, within_deg=70) * _FOR_BEING_IN_VIEW_M

        middle = body.position if body.away_m(goal.x, goal.z) < _MUST_BE_THERE_M else goal[:3]
        [place] = places_round(self._around, middle, 1, [(goal.x, goal.z)], dislike_m)
        return Outing(place.x, place.z, heading_deg_of(goal.x - place.x, goal.z - place.z))

    @property
    def _every_beacon_burns(self) -> bool:
        return len(self._around.expedition.lit) == len(self._around.world.landmarks)

    def _last_beacon(self) -> int | None:
        """It is known as soon as only one is unlit."""
        lit = self._around.expedition.lit
        count = len(self._around.world.landmarks)
        if count == 0 or len(lit) < count - 1:
            return None
        return lit[-1] if len(lit) == count else next(number for number in range(count) if number not in lit)

    def _from_the_last_beacon_m(self, x: float, z: float) -> float:
        if (number := self._last_beacon()) is None:
            return math.inf
        beacon = self._around.world.landmarks[number]
        return math.hypot(x - beacon.x, z - beacon.z)

    def _is_at_the_last_beacon(self) -> bool:
        return self._from_the_last_beacon_m(self._body.x, self._body.z) < _MUST_BE_THERE_M

    def _lives_by_it(self, islander: Islander) -> bool:
        return self._from_the_last_beacon_m(islander.x, islander.z) < _NEXT_DOOR_M

    def _to_the_last_beacon(self, errands: list[Errand]) -> dict[str, tuple[Reason, Outing]]:
        """Whoever was helped is there when the player comes to it, and at home when the player goes there."""
        body = self._body
        to_go_m = self._from_the_last_beacon_m(body.x, body.z)
        if to_go_m > _GATHERING_M:
            return {}
        manner = Manner.CHEERS if self._every_beacon_burns else Manner.WAITS
        wanted = {}
        for errand in filter(self._ledger.has_helped, errands):
            for name in (errand.wisher, errand.thanker):
                islander = self._people[name].islander
                if to_go_m < body.away_m(islander.x, islander.z) or self._lives_by_it(islander):
                    x, _, z, heading_deg = self._places_at_the_party()[name]
                    wanted[name] = Reason.AT_THE_LAST_BEACON, Outing(x, z, heading_deg, manner)
        return wanted

    def _places_at_the_party(self) -> dict[str, Station]:
        world = self._around.world
        number = self._last_beacon() or 0
        if self._party is None or self._party[0] != number:
            beacon = world.landmarks[number]
            arrival = arrival_at(beacon)
            things = [(arrival.x, arrival.z), *(use.spot[::2] for use in site_uses_of(world).values())]
            things += [(post.x, post.z) for post in features_of(world).paths.signposts]
            if task := tasks_of(world).get(number):
                things += task.places
            things = [spot for spot in things if self._from_the_last_beacon_m(*spot) < _NEXT_DOOR_M]
            middle = beacon.x, beacon.height_m, beacon.z
            places = places_round(self._around, middle, len(self._people), things)
            self._party = number, dict(zip(self._people, places, strict=True))
        return self._party[1]
