"""Errands in play: passing the goals of a wish, once it has been asked for."""

import math
from typing import NamedTuple

from ...features.errands.errand import Errand, Rule
from ...features.errands.itinerary import Station
from ...features.features import features_of
from ...world.world import EYE_M
from ..command import Command
from ..errand_progress import NOT_BEGUN, ErrandProgress, WishStage
from ..events import GoalPassed, RacedAgain
from ..movement.walking import Walking
from ..player import Player
from ..wishes.ledger import WishLedger
from ..wishes.stray import Kid, Stray, firm_spot_under
from ..wishes.words import worded
from .interaction import Glance, Interaction, Offer

_NOTICES_YOU_M = 14.0


class ErrandSight(NamedTuple):
    """What is drawn of one errand."""

    errand: Errand
    progress: ErrandProgress = NOT_BEGUN
    kid: Kid | None = None


class Errands(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._ledger = ledger = WishLedger(self.around)
        self.all = ledger.all
        self._expedition = self.around.expedition
        self._searches = ledger.ruled_by(Rule.SEARCH)
        self._races = ledger.ruled_by(Rule.RACE)
        self._leads = ledger.ruled_by(Rule.LEAD)
        for errand in self.all:
            if ledger.progress(errand).passed >= len(errand.goals):  # a save of another lay-out
                ledger.note(errand, passed=0, ticks=0)
        self._strays = {errand.id: Stray(self._where_the_kid_is(errand)) for errand in self._leads}
        self._sights: tuple[object, list[ErrandSight]] = None, []

    def _where_the_kid_is(self, errand: Errand) -> Station:
        progress = self.progress(errand)
        if progress.stage >= WishStage.READY:
            return errand.goals[0]
        return firm_spot_under(self.around, progress.stray_at) if progress.stray_at else errand.start

    def progress(self, errand: Errand) -> ErrandProgress:
        return self._ledger.progress(errand)

    def best_ticks(self, errand: Errand) -> int | None:
        return self._expedition.errand_ticks.get(errand.id)

    def begun(self) -> list[Errand]:
        return [errand for errand in self.all if self._ledger.stage(errand) is not WishStage.UNASKED]

    def note_of(self, errand: Errand) -> str:
        """What the notebook says of it now, in the player's language."""
        words = errand.kind.words
        notes = {WishStage.READY: words.note_when_ready, WishStage.GRANTED: words.note_when_granted}
        sentence = notes.get(self._ledger.stage(errand)) or words.note
        return worded(sentence, self.around.world, errand, self.best_ticks(errand) or 0)

    def where_to_take_up(self, errand: Errand) -> tuple[float, float]:
        """What the map marks. It does not give away what is to be searched for."""
        rule = errand.kind.rule
        is_ready = self._ledger.stage(errand) is WishStage.READY
        spot: Kid | Station = errand.start
        if rule is Rule.LEAD:
            spot = self._strays[errand.id].kid
        elif (is_ready and errand.kind.ends_at_the_goal) or (rule is Rule.POSTCARD and not is_ready):
            spot = errand.goals[0]
        return spot.x, spot.z

    def race(self) -> tuple[Errand, ErrandProgress] | None:
        """The timed errand whose clock is running."""
        noted = self._expedition.errands
        for errand in self._races:
            if errand.id in noted and noted[errand.id].passed:
                return errand, noted[errand.id]
        return None

    def in_view(self, glance: Glance) -> list[ErrandSight]:
        kids = {name: stray.kid for name, stray in self._strays.items()}
        if self._sights[0] != (self._expedition.errands, kids):
            sights = [ErrandSight(errand, self.progress(errand), kids.get(errand.id)) for errand in self.all]
            self._sights = (dict(self._expedition.errands), kids), sights
        return self._sights[1]

    def offer(self) -> Offer | None:
        for errand in self._searches:
            if errand.kind.finish_words and self._is_at_the_goal(errand):
                return self._offer_to_finish(errand)
        return None

    def _offer_to_finish(self, errand: Errand) -> Offer:
        return Offer(errand.kind.finish_words, lambda: self._ledger.make_ready(errand))

    def _is_within(self, reach_m: float, station: Station) -> bool:
        """Of the middle of the body."""
        body = self.body
        east = station.x - body.x
        if not -reach_m < east < reach_m:
            return False
        return math.hypot(east, station.y - body.y - EYE_M / 2, station.z - body.z) < reach_m

    def _is_at_the_goal(self, errand: Errand) -> bool:
        """On foot, and only while the errand is under way."""
        return (
            self._is_within(errand.kind.reach_m, errand.goals[0])
            and self._ledger.stage(errand) is WishStage.UNDER_WAY
            and isinstance(self.player.movement, Walking)
        )

    def step(self, command: Command) -> None:
        movement = self.player.movement
        is_there = not (movement.is_only_a_camera or self.player.is_only_looking)
        for errand in self._races:
            is_racing = is_there and movement.name == errand.kind.raced_by
            if is_racing or errand.id in self._expedition.errands:
                self._run_the_race(errand, is_racing)
        if not is_there:
            return
        for errand in self._leads:
            self._lead_the_stray(errand, self._strays[errand.id])
        for errand in self._searches:
            if not errand.kind.finish_words and self._is_at_the_goal(errand):
                self._ledger.make_ready(errand)

    def _run_the_race(self, errand: Errand, is_racing: bool) -> None:
        """It can be run without being asked for, and again for a better time."""
        ledger = self._ledger
        progress = ledger.progress(errand)
        passed = progress.passed
        reach_m = errand.kind.reach_m
        ticks = progress.ticks + 1 if passed else 0
        if not is_racing:
            if passed:
                ledger.note(errand, passed=0, ticks=0)
        elif passed and self._is_within(reach_m, errand.goals[0]):
            # The clock starts on leaving the first goal, and coming back to it starts again.
            ledger.note(errand, passed=1, ticks=0)
        elif not self._is_within(reach_m, errand.goals[passed]):
            if passed:
                ledger.note(errand, ticks=ticks)
        elif passed + 1 == len(errand.goals):
            self._finish_the_race(errand, ticks)
        else:
            ledger.note(errand, passed=passed + 1, ticks=ticks)
            self.around.events.append(GoalPassed(passed + 1))

    def _finish_the_race(self, errand: Errand, ticks: int) -> None:
        self._expedition.errand_ticks[errand.id] = min(ticks, self.best_ticks(errand) or ticks)
        if self._ledger.stage(errand) >= WishStage.READY:
            self._ledger.note(errand, passed=0, ticks=0)
            self.around.events.append(RacedAgain(errand, ticks))
        else:
            self._ledger.accept(errand)
            self._ledger.make_ready(errand)

    def _lead_the_stray(self, errand: Errand, stray: Stray) -> None:
        stage = self._ledger.stage(errand)
        if stage is WishStage.UNASKED:
            if self._is_within(_NOTICES_YOU_M, errand.start):
                stray.watch(self.body)
            return
        fold = errand.goals[0][:3]
        if stage >= WishStage.READY:
            stray.go_toward(fold)
            return
        if stray.is_forsaken(self.body, features_of(self.around.world).paths.network):
            self._strays[errand.id] = Stray(errand.start)
            self._ledger.note(errand, stray_at=None)
            return
        # At the fold it comes right up, or it would wait just short of home.
        is_at_the_fold = math.dist(self.body.position, fold) < errand.kind.reach_m
        stray.follow(self.player.movement, keeps_back=not is_at_the_fold)
        if stray.kid.speed_mps:
            self._ledger.note(errand, stray_at=stray.kid[:3])
        if math.dist(stray.kid[:3], fold) < errand.kind.reach_m:
            self._ledger.make_ready(errand)
