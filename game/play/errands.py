"""Errands in play: beginning one, passing its goals, and finishing it."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ..features.errands.choose import errands_of
from ..features.errands.errand import Errand, ErrandKind, Station
from ..features.errands.races import RING_RADIUS_M
from ..features.errands.searches import FOLD_RADIUS_M
from ..geometry.angles import heading_deg_of, shortest_turn
from ..language import tr_later
from ..world.world import EYE_M, World
from .body import Body, Mode
from .errand_progress import ErrandProgress
from .events import ErrandDone, ErrandRead, Event, GoalPassed
from .expedition import Expedition
from .offers import Offer
from .stray import Kid, Stray

_READING_M = 4.0
_FACING_DEG = 50.0
_NOTICES_YOU_M = 14.0


@dataclass(frozen=True)
class ErrandRules:
    begin_words: str
    reach_m: float
    """A goal is passed from this near."""
    finish_words: str = ""
    """If there are any, the goal is only passed by accepting them."""
    timed_in: Mode | None = None
    """The clock runs from the first goal, and the try ends on leaving this way of moving."""


RULES = {
    ErrandKind.SKETCH: ErrandRules(tr_later("Open the bottle"), 7.0),
    ErrandKind.BEARING: ErrandRules(tr_later("Read the stone"), 3.5, finish_words=tr_later("Dig here")),
    ErrandKind.STRAY: ErrandRules(tr_later("Stroke the kid"), FOLD_RADIUS_M + 3),
    ErrandKind.SOURCE: ErrandRules(tr_later("Pick up the cup"), 5.0, finish_words=tr_later("Fill the cup")),
    ErrandKind.RINGS: ErrandRules(tr_later("Read the notice"), RING_RADIUS_M + 1, timed_in=Mode.GLIDE),
    ErrandKind.BUOYS: ErrandRules(tr_later("Read the notice"), 11.0, timed_in=Mode.SAIL),
}


class ErrandSight(NamedTuple):
    """What is drawn of one errand."""

    errand: Errand
    begun: bool = False
    done: bool = False
    passed: int = 0
    kid: Kid | None = None


class Errands:
    def __init__(self, world: World, expedition: Expedition) -> None:
        self.all = errands_of(world)
        self._world = world
        self._expedition = expedition
        self._stray: Stray | None = None
        for errand in self.all:
            progress = self.progress(errand) or ErrandProgress()
            if progress.passed >= len(errand.goals):  # a save from a version that laid it out otherwise
                self._note(errand, passed=0, ticks=0)
            if errand.kind is ErrandKind.STRAY:
                left_at = Station(*progress.stray_at) if progress.stray_at else errand.start
                self._stray = Stray(errand.goals[0] if progress.done else left_at)

    def progress(self, errand: Errand) -> ErrandProgress | None:
        return self._expedition.errands.get(errand.kind.value)

    def best_ticks(self, errand: Errand) -> int | None:
        return self._expedition.errand_ticks.get(errand.kind.value)

    def begun(self) -> list[Errand]:
        return [errand for errand in self.all if self.progress(errand)]

    def race(self) -> tuple[Errand, ErrandProgress] | None:
        """The timed errand whose clock is running."""
        tries = ((errand, self.progress(errand)) for errand in self.all)
        return next(((errand, progress) for errand, progress in tries if progress and progress.passed), None)

    def in_view(self) -> tuple[ErrandSight, ...]:
        sights = []
        for errand in self.all:
            progress = self.progress(errand)
            done, passed, *_ = progress or ErrandProgress()
            kid = self._stray.kid if self._stray and errand.kind is ErrandKind.STRAY else None
            sights.append(ErrandSight(errand, progress is not None, done, passed, kid))
        return tuple(sights)

    def offer(self, body: Body) -> Offer | None:
        if body.mode is Mode.WALK:
            for errand in self.all:
                if offer := self._offer_of(errand, body):
                    return offer
        return None

    def _offer_of(self, errand: Errand, body: Body) -> Offer | None:
        rules = RULES[errand.kind]
        progress = self.progress(errand)
        if progress is None and _is_before(body, errand.start, _READING_M):
            return Offer(rules.begin_words, lambda: self._begin(errand))
        if rules.finish_words and _is_at_the_goal(body, errand, progress):
            return Offer(rules.finish_words, lambda: self._finish(errand))
        return None

    def _begin(self, errand: Errand) -> list[Event]:
        self._note(errand)
        return [ErrandRead(errand.kind)]

    def _note(self, errand: Errand, **changes: object) -> None:
        progress = self.progress(errand) or ErrandProgress()
        self._expedition.errands[errand.kind.value] = progress._replace(**changes)  # type: ignore[arg-type]

    def _finish(self, errand: Errand, ticks: int | None = None) -> list[Event]:
        before = self.progress(errand)
        self._note(errand, done=True, passed=0, ticks=0, stray_at=None)
        if ticks is not None:
            self._expedition.errand_ticks[errand.kind.value] = min(ticks, self.best_ticks(errand) or ticks)
        return [ErrandDone(errand.kind, first_time=not (before and before.done), ticks=ticks)]

    def give_up_the_race(self) -> None:
        if race := self.race():
            self._note(race[0], passed=0, ticks=0)

    def step(self, body: Body) -> list[Event]:
        events: list[Event] = []
        for errand in self.all:
            rules = RULES[errand.kind]
            progress = self.progress(errand)
            if rules.timed_in:
                events += self._run_the_race(errand, progress or ErrandProgress(), body)
            elif errand.kind is ErrandKind.STRAY and self._stray:
                events += self._lead_the_stray(errand, progress, self._stray, body)
            elif (
                not rules.finish_words and body.mode is Mode.WALK and _is_at_the_goal(body, errand, progress)
            ):
                events += self._finish(errand)
        return events

    def _run_the_race(self, errand: Errand, progress: ErrandProgress, body: Body) -> list[Event]:
        """It can be begun without reading the notice, and run again for a better time."""
        rules = RULES[errand.kind]
        if body.mode is not rules.timed_in:
            if progress.passed:
                self._note(errand, passed=0, ticks=0)
            return []
        goal = errand.goals[progress.passed]
        ticks = progress.ticks + 1 if progress.passed else 0
        if progress.passed and _away_m(body, errand.goals[0]) < rules.reach_m:
            # The clock starts on leaving the first goal, and coming back to it starts again.
            self._note(errand, passed=1, ticks=0)
        elif _away_m(body, goal) < rules.reach_m:
            if progress.passed + 1 == len(errand.goals):
                return self._finish(errand, ticks)
            self._note(errand, passed=progress.passed + 1, ticks=ticks)
            return [GoalPassed(progress.passed + 1)]
        elif progress.passed:
            self._note(errand, ticks=ticks)
        return []

    def _lead_the_stray(
        self, errand: Errand, progress: ErrandProgress | None, stray: Stray, body: Body
    ) -> list[Event]:
        fold = errand.goals[0]
        if progress is None:
            if _away_m(body, errand.start) < _NOTICES_YOU_M:
                stray.watch(body)
        elif progress.done:
            stray.go_toward(fold[:3])
        else:
            # At the fold it comes right up, or it would wait just short of home.
            is_at_the_fold = math.dist(body.position, fold[:3]) < RULES[errand.kind].reach_m
            stray.follow(body, keeps_back=not is_at_the_fold)
            if stray.kid.speed_mps:
                self._note(errand, stray_at=stray.kid[:3])
            if math.dist(stray.kid[:3], fold[:3]) < RULES[errand.kind].reach_m:
                return self._finish(errand)
        return []


def _away_m(body: Body, station: Station) -> float:
    """From the middle of the body."""
    return math.dist((body.x, body.y + EYE_M / 2, body.z), station[:3])


def _is_before(body: Body, station: Station, within_m: float) -> bool:
    if _away_m(body, station) > within_m:
        return False
    bearing_deg = heading_deg_of(station.x - body.x, station.z - body.z)
    return abs(shortest_turn(bearing_deg - body.heading_deg)) < _FACING_DEG


def _is_at_the_goal(body: Body, errand: Errand, progress: ErrandProgress | None) -> bool:
    """False unless the errand has been begun, and is still to be finished."""
    if progress is None or progress.done:
        return False
    return _away_m(body, errand.goals[0]) < RULES[errand.kind].reach_m
