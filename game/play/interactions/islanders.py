"""Islanders: where each of the island's folk is now, what they are doing, and who has been met."""

import math

from ...features.features import features_of
from ...geometry.angles import heading_deg_of, shortest_turn
from ...kinds.islanders.ferry_keeper import FERRY_KEEPER
from ...kinds.islanders.folk.figure import RANGE_M
from ...kinds.islanders.role import Islander
from ...language import tr_later
from ...modelling.things import Thing
from ..clock import SUNRISE_HOUR, SUNSET_HOUR
from ..command import SLOW_WORK_TICKS, Command
from ..gaze import Gaze
from ..islanders.ground import greeting_spot
from ..islanders.person import Manner, Moment, Outing, Person
from ..obstacles import Segment, Solid
from ..player import Player
from ..talk.chat import begin_a_chat
from ..talk.conversation import Remark
from .interaction import Glance, Interaction, Offer

TALK_REACH_M = 4.0
_UNDERFOOT_M = 1.0  # so near that they need not be faced
_IN_THE_PICTURE_DEG = 60.0
_SAME_LEVEL_M = 2.5
_SOLID_WITHIN_M = 8.0
_GIRTH_M, _TALL_M = 0.55, 1.8
CHEST_M = 0.85  # with the gaze there, their face is above the speech box
_BLENDED_WITHIN_M = 35.0
_LEAST_SHOWER = 0.15
_SPEAKING_S_PER_LETTER, _MOST_SPEAKING_S = 0.04, 3.0


class Islanders(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        around = self.around
        self.people = {
            each.id: Person(each, around, self.body) for each in features_of(around.world).islanders
        }
        """By `Islander.id`."""
        self._everyone = list(self.people.values())
        self._awake: list[Person] = []
        """Those who are near enough to be seen."""
        self._ticks = 0
        self._gaze = Gaze(self.body)
        self._remark: Remark | None = None
        self._keeper = self.people[FERRY_KEEPER.id]
        if self._is_a_newcomer and (spot := greeting_spot(around.world, around.obstacles)):
            self._keeper.send(Outing(*spot, manner=Manner.GREETS), at_once=True)

    @property
    def _is_a_newcomer(self) -> bool:
        return not (self.around.expedition.lit or FERRY_KEEPER.id in self.around.expedition.met)

    def offer(self) -> Offer | None:
        person = None if self.around.is_a_hunt else self.within_reach()  # their talk is of beacons
        return Offer(tr_later("Talk"), lambda: self.talk_to(person)) if person else None

    def talk_to(self, person: Person) -> None:
        begin_a_chat(self.around, person.islander, (person.x, person.y, person.z))
        self.meet(person)

    def within_reach(self) -> Person | None:
        """Of those whom the player stands before, and so can talk to, the one most nearly ahead."""
        body = self.body
        found, least_turn_deg = None, math.inf
        for person in self._within(TALK_REACH_M):
            turn_deg = abs(
                shortest_turn(heading_deg_of(person.x - body.x, person.z - body.z) - body.heading_deg)
            )
            is_faced = turn_deg < _IN_THE_PICTURE_DEG or body.away_m(person.x, person.z) < _UNDERFOOT_M
            if is_faced and turn_deg < least_turn_deg and abs(person.y - body.y) < _SAME_LEVEL_M:
                found, least_turn_deg = person, turn_deg
        return found

    def _within(self, reach_m: float) -> list[Person]:
        x, z = self.body.x, self.body.z
        return [each for each in self._everyone if (each.x - x) ** 2 + (each.z - z) ** 2 < reach_m * reach_m]

    def meet(self, person: Person) -> None:
        met = self.around.expedition.met
        if person.islander.id not in met:
            met.append(person.islander.id)

    def on_the_map(self) -> list[Islander]:
        """Those who have been met; and everyone, once the last beacon is lit."""
        expedition = self.around.expedition
        is_finished = 0 < len(self.around.world.landmarks) <= len(expedition.lit)
        return [each.islander for each in self._everyone if is_finished or each.islander.id in expedition.met]

    def catch_up(self) -> None:
        self._gaze.let_go()
        self._awake = []
        self._think()

    def step(self, command: Command) -> None:
        self._ticks += 1
        if self.around.conversation.remark is not self._remark:
            self._follow_the_talk()
        if self._ticks % SLOW_WORK_TICKS == 0:
            self._think()
        for person in self._awake:
            person.step()
        if self._awake:
            self._gaze.step(command)

    def _follow_the_talk(self) -> None:
        conversation = self.around.conversation
        is_the_first = self._remark is None
        self._remark = remark = conversation.remark
        if remark is None:
            self._gaze.look_back()
        for name, person in self.people.items():
            person.is_in_conversation = (
                conversation.talker is not None and conversation.talker.islander_id == name
            )
            if remark and person.is_in_conversation:
                person.speaking_s = min(len(remark.text) * _SPEAKING_S_PER_LETTER, _MOST_SPEAKING_S)
                self.meet(person)
                if is_the_first:
                    self._gaze.look_at((person.x, person.y + CHEST_M, person.z))

    def _think(self) -> None:
        around = self.around
        keeper = self._keeper
        if keeper.outing and keeper.outing.manner is Manner.GREETS and not self._is_a_newcomer:
            keeper.send(None)
        was_awake = self._awake
        self._awake = self._within(RANGE_M)
        around.obstacles.people = []
        if not (self._awake or was_awake):
            return
        is_dark = not SUNRISE_HOUR < around.clock.hour < SUNSET_HOUR
        moment = Moment(
            is_dark, around.weather.shower > _LEAST_SHOWER, not self.player.movement.is_only_a_camera
        )
        for person in self._everyone:
            if (person in self._awake) != (person in was_awake):
                person.catch_up(moment)
        for person in self._awake:
            person.think(moment)
        around.obstacles.people = [
            Solid(Segment(each.x, each.z, 0, 0), _GIRTH_M, each.y, each.y + _TALL_M, has_floor=False)
            for each in self._within(_SOLID_WITHIN_M)
            if not each.is_on_a_journey
        ]

    def in_view(self, glance: Glance) -> list[Thing]:
        x, z = glance.eye.x, glance.eye.z
        return [
            each.thing((each.x - x) ** 2 + (each.z - z) ** 2 < _BLENDED_WITHIN_M**2) for each in self._awake
        ]
