"""Errands in play: beginning one, passing its goals, and finishing it."""

import math
from typing import Any, NamedTuple

from ...features.errands.errand import Errand, Rule
from ...features.errands.itinerary import Station
from ...features.features import features_of
from ...world.world import EYE_M
from ..command import Command
from ..errand_progress import ErrandProgress
from ..events import ErrandDone, ErrandRead, GoalPassed
from ..movement.walking import Walking
from ..player import Player
from .interaction import Glance, Interaction, Offer
from .stray import Kid, Stray, firm_spot_under

_READING_M = 4.0
_NOTICES_YOU_M = 14.0
_NOT_BEGUN = ErrandProgress()


class ErrandSight(NamedTuple):
    """What is drawn of one errand."""

    errand: Errand
    progress: ErrandProgress | None = None
    kid: Kid | None = None


class Errands(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self.all = features_of(self.around.world).errands
        self._expedition = self.around.expedition
        self._strays: dict[str, Stray] = {}
        for errand in self.all:
            progress = self.progress(errand) or _NOT_BEGUN
            if progress.passed >= len(errand.goals):  # a save from a version that laid it out otherwise
                self._note(errand, passed=0, ticks=0)
            if errand.kind.rule is Rule.LEAD:
                left_at = (
                    firm_spot_under(self.around, progress.stray_at) if progress.stray_at else errand.start
                )
                self._strays[errand.id] = Stray(errand.goals[0] if progress.done else left_at)

    def progress(self, errand: Errand) -> ErrandProgress | None:
        return self._expedition.errands.get(errand.id)

    def best_ticks(self, errand: Errand) -> int | None:
        return self._expedition.errand_ticks.get(errand.id)

    def begun(self) -> list[Errand]:
        return [errand for errand in self.all if errand.id in self._expedition.errands]

    def where_to_take_up(self, errand: Errand) -> tuple[float, float]:
        """What the map marks: where it began, or where its kid is."""
        spot = self._strays[errand.id].kid if errand.id in self._strays else errand.start
        return spot.x, spot.z

    def race(self) -> tuple[Errand, ErrandProgress] | None:
        """The timed errand whose clock is running."""
        for errand in self.begun():
            if (progress := self._expedition.errands[errand.id]).passed:
                return errand, progress
        return None

    def in_view(self, glance: Glance) -> list[ErrandSight]:
        strays = self._strays
        return [
            ErrandSight(errand, self.progress(errand), strays[errand.id].kid if errand.id in strays else None)
            for errand in self.all
        ]

    def offer(self) -> Offer | None:
        if isinstance(self.player.movement, Walking):
            for errand in self.all:
                if offer := self._offer_of(errand):
                    return offer
        return None

    def _offer_of(self, errand: Errand) -> Offer | None:
        start = errand.start
        if errand.id not in self._expedition.errands:
            if self._is_within(_READING_M, start) and self.body.faces(start.x, start.z):
                return Offer(errand.kind.begin_words, lambda: self._begin(errand))
        elif errand.kind.finish_words and self._is_at_the_goal(errand):
            return Offer(errand.kind.finish_words, lambda: self._finish(errand))
        return None

    def _is_within(self, reach_m: float, station: Station) -> bool:
        """Of the middle of the body."""
        body = self.body
        east = station.x - body.x
        if not -reach_m < east < reach_m:
            return False
        return math.hypot(east, station.y - body.y - EYE_M / 2, station.z - body.z) < reach_m

    def _is_at_the_goal(self, errand: Errand) -> bool:
        """False unless the errand has been begun, and is still to be finished."""
        progress = self.progress(errand)
        return bool(progress and not progress.done and self._is_within(errand.kind.reach_m, errand.goals[0]))

    def _begin(self, errand: Errand) -> None:
        self._note(errand)
        self.around.events.append(ErrandRead(errand))

    def _note(self, errand: Errand, **changes: Any) -> None:
        self._expedition.errands[errand.id] = (self.progress(errand) or _NOT_BEGUN)._replace(**changes)

    def _finish(self, errand: Errand, ticks: int | None = None) -> None:
        first_time = not self._expedition.has_done(errand.id)
        self._note(errand, done=True, passed=0, ticks=0, stray_at=None)
        if ticks is not None:
            self._expedition.errand_ticks[errand.id] = min(ticks, self.best_ticks(errand) or ticks)
        self.around.events.append(ErrandDone(errand, first_time, ticks))

    def step(self, command: Command) -> None:
        movement = self.player.movement
        is_there = not (movement.is_only_a_camera or self.player.is_only_looking)
        for errand in self.all:
            kind = errand.kind
            if kind.rule is Rule.RACE:
                self._run_the_race(errand, is_racing=is_there and movement.name == kind.raced_by)
            elif not is_there:
                continue
            elif kind.rule is Rule.LEAD:
                self._lead_the_stray(errand, self._strays[errand.id])
            elif not kind.finish_words and self._is_at_the_goal(errand) and isinstance(movement, Walking):
                self._finish(errand)

    def _run_the_race(self, errand: Errand, is_racing: bool) -> None:
        """It can be begun without reading the notice, and run again for a better time."""
        _, passed, ticks, _ = self._expedition.errands.get(errand.id, _NOT_BEGUN)
        reach_m = errand.kind.reach_m
        ticks = ticks + 1 if passed else 0
        if not is_racing:
            if passed:
                self._note(errand, passed=0, ticks=0)
        elif passed and self._is_within(reach_m, errand.goals[0]):
            # The clock starts on leaving the first goal, and coming back to it starts again.
            self._note(errand, passed=1, ticks=0)
        elif not self._is_within(reach_m, errand.goals[passed]):
            if passed:
                self._note(errand, ticks=ticks)
        elif passed + 1 == len(errand.goals):
            self._finish(errand, ticks)
        else:
            self._note(errand, passed=passed + 1, ticks=ticks)
            self.around.events.append(GoalPassed(passed + 1))

    def _lead_the_stray(self, errand: Errand, stray: Stray) -> None:
        progress = self.progress(errand)
        if progress is None:
            if self._is_within(_NOTICES_YOU_M, errand.start):
                stray.watch(self.body)
            return
        fold = errand.goals[0][:3]
        if progress.done:
            stray.go_toward(fold)
            return
        # At the fold it comes right up, or it would wait just short of home.
        is_at_the_fold = math.dist(self.body.position, fold) < errand.kind.reach_m
        stray.follow(self.player.movement, keeps_back=not is_at_the_fold)
        if stray.kid.speed_mps:
            self._note(errand, stray_at=stray.kid[:3])
        if math.dist(stray.kid[:3], fold) < errand.kind.reach_m:
            self._finish(errand)
