"""Wishers: the islanders' side of their wishes. What they say, where they go, and what they think of."""

from typing import NamedTuple

from ...features.errands.errand import Errand, FavourKind, Rule
from ..command import SLOW_WORK_TICKS, TICKS_PER_SECOND, Command
from ..errand_progress import WishStage
from ..events import ErrandRead, ErrandReady, Giggled
from ..islanders.person import Person
from ..obstacles import Solid, solid_from
from ..player import Player
from ..wishes.ledger import WishLedger
from ..wishes.outings import Outings
from ..wishes.talk import WishTalk
from .interaction import Finder, Glance, Interaction
from .islanders import Islanders

THOUGHTS_SHOW_M = 30.0
_LOOK_ROUND_TICKS = 2 * SLOW_WORK_TICKS
_SOLID_WITHIN_M = 8.0
_GIGGLE_TICKS = 9 * TICKS_PER_SECOND
_GIGGLE_CARRIES_M = 70.0
_WRIGGLE_TICKS = TICKS_PER_SECOND


class Thought(NamedTuple):
    """A wish that shows over somebody's head."""

    person: Person
    errand: Errand
    stage: WishStage


class Disguise(NamedTuple):
    """What is drawn round a hider."""

    errand: Errand
    round: int
    wriggle: float
    """From 0, still, to 1."""


class Wishers(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._ledger = WishLedger(self.around)
        self.thoughts: list[Thought] = []
        """Of those who are near."""
        self.in_hand: tuple[Errand, ...] = ()
        """Those for which the player is carrying something."""
        self._hidden: list[Errand] = []
        self._ticks = 0
        self._hidden_ticks = 0
        self._was_talking = False

    def find_the_others(self, find: Finder) -> None:
        self._people = find(Islanders).people
        self._outings = Outings(self.player, self._people)
        self._talk = WishTalk(self.around, self._people, self._outings)
        self.around.conversation.topics.append(self._talk.remarks_of)

    def catch_up(self) -> None:
        self._look_round(has_jumped=True)

    def step(self, command: Command) -> None:
        around = self.around
        self._ticks += 1
        is_talking = around.conversation.talker is not None
        has_just_talked = self._was_talking and not is_talking
        self._was_talking = is_talking
        has_news = around.events and any(isinstance(event, ErrandReady) for event in around.events)
        if has_just_talked or has_news or self._ticks % _LOOK_ROUND_TICKS == 0:
            self._look_round()
        if self._talk.note_to_open and not is_talking:
            around.events.append(ErrandRead(self._talk.note_to_open))
            self._talk.note_to_open = None
        if self._hidden:
            self._giggle(is_talking)

    def _look_round(self, has_jumped: bool = False) -> None:
        ledger = self._ledger
        self._outings.send_everyone(has_jumped)
        stages = [(errand, ledger.stage(errand)) for errand in ledger.all]
        self._hidden = [
            errand
            for errand, stage in stages
            if errand.kind.rule is Rule.SEEK
            and stage is WishStage.UNDER_WAY
            and self._outings.is_hidden(errand)
        ]
        self.in_hand = tuple(
            [errand for errand, stage in stages if stage is WishStage.READY and errand.kind.is_handed_over]
        )
        self._think(stages)
        self.around.obstacles.keepsakes = [
            solid
            for errand, stage in stages
            if stage is WishStage.GRANTED and isinstance(errand.kind, FavourKind)
            for solid in self._solids_of(errand)
        ]

    def _solids_of(self, errand: Errand) -> list[Solid]:
        """Of what its wish has put there, if that is near enough to be walked into."""
        x, _, z, heading_deg = errand.start
        if errand.kind.start is None or self.body.away_m(x, z) > _SOLID_WITHIN_M:
            return []
        return [solid_from(self.around.world, each, x, z, heading_deg) for each in errand.kind.start.barriers]

    def _think(self, stages: list[tuple[Errand, WishStage]]) -> None:
        thoughts: dict[str, Thought] = {}
        for errand, stage in stages:
            name = errand.thanker if stage is WishStage.READY else errand.wisher
            person = self._people[name]
            is_near = self.body.away_m(person.x, person.z) < THOUGHTS_SHOW_M
            if (
                is_near
                and self._thinks_of(person, stage)
                and (name not in thoughts or stage is WishStage.READY)
            ):
                thoughts[name] = Thought(person, errand, stage)
        self.thoughts = list(thoughts.values())

    def _thinks_of(self, person: Person, stage: WishStage) -> bool:
        if stage is WishStage.GRANTED or person.is_hiding:
            return False
        return stage is WishStage.READY or self._outings.may_speak_of_a_wish(person.islander.id)

    def _giggle(self, is_talking: bool) -> None:
        """A hider cannot keep quiet for long, so that anyone can find them."""
        self._hidden_ticks = _WRIGGLE_TICKS if is_talking else self._hidden_ticks + 1
        if self._hidden_ticks >= _GIGGLE_TICKS:
            self._hidden_ticks = 0
            for errand in self._hidden:
                person = self._people[errand.wisher]
                if self.body.away_m(person.x, person.z) < _GIGGLE_CARRIES_M:
                    self.around.events.append(
                        Giggled(person.x, person.y + 1, person.z, person.islander.role.voice_hz)
                    )

    def in_view(self, glance: Glance) -> list[Disguise]:
        if not self._hidden:
            return []
        wriggle = max(1 - self._hidden_ticks / _WRIGGLE_TICKS, 0.0)
        return [Disguise(errand, self._ledger.progress(errand).passed, wriggle) for errand in self._hidden]
