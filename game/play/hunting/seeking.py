"""Seeking: find a hunt's flags in order, against the clock, with "Warmer" for whoever asks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...hunts.records import MOST_FLAGS, Flag, Hunt, HuntResult, Spot
from ...hunts.routes import route_of
from ...modelling.things import Thing
from ..command import TICK_S, TICKS_PER_SECOND, Command
from ..interactions.interaction import Glance, Interaction
from ..player import Player
from ..saved_fields import COUNT, Form, or_none, saved
from .events import FlagFound, HuntOver
from .flag_things import CHEER_S, RANGE_M, flag_things

REACH_M = 4.0
WARMER_TICKS = 20 * TICKS_PER_SECOND
_TREND_M = 2.0  # so much nearer or farther is warmer or colder
_CHEER_TICKS = round(CHEER_S * TICKS_PER_SECOND)


def _read_times(values: Any) -> list[int | None]:
    return [or_none(COUNT).read(value) for value in values[:MOST_FLAGS]]


@dataclass
class HuntProgress:
    passed_at_s: list[int | None] = saved(list, Form(_read_times, list))
    """For each flag that is behind the player, the clock when it was found; or None if it was skipped."""
    ticks: int = saved(int, COUNT)
    hints: int = saved(int, COUNT)


@dataclass
class Warmth:
    """While "Warmer" is on."""

    away_m: float
    ticks_left: int = WARMER_TICKS
    is_warmer: bool | None = None
    """None until the player has moved."""


class Seeking(Interaction):
    def __init__(self, player: Player, hunt: Hunt, progress: HuntProgress) -> None:
        super().__init__(player)
        self.hunt = hunt
        self.progress = progress
        self.warmth: Warmth | None = None
        self._ticks = 0
        self._found_at_tick = -_CHEER_TICKS

    @property
    def number(self) -> int:
        """Of the flag that is sought."""
        return len(self.progress.passed_at_s)

    @property
    def sought(self) -> Flag | None:
        """None once the hunt is over."""
        return self.hunt.flags[self.number] if self.number < len(self.hunt.flags) else None

    @property
    def seconds(self) -> int:
        return self.progress.ticks // TICKS_PER_SECOND

    @property
    def last_stop(self) -> Spot:
        """The last flag that was found, or the start."""
        spawn = self.around.world.spawn
        found = self._found()
        return self.hunt.flags[found[-1]].spot if found else (spawn.x, spawn.z)

    def _found(self) -> list[int]:
        return [number for number, at_s in enumerate(self.progress.passed_at_s) if at_s is not None]

    def result(self, player: str) -> HuntResult:
        progress = self.progress
        route = route_of(self.around.expedition.trail)
        return HuntResult(player, tuple(progress.passed_at_s), self.seconds, progress.hints, route)

    def ask_for_warmth(self) -> None:
        """Asking while it is on costs no hint."""
        if (flag := self.sought) and self.warmth is None:
            self.progress.hints += 1
            self.warmth = Warmth(self.body.away_m(*flag.spot))

    def skip(self) -> None:
        if self.sought:
            self._pass(None)

    def end(self) -> None:
        while self.sought:
            self._pass(None)

    def _pass(self, at_s: int | None) -> None:
        self.progress.passed_at_s.append(at_s)
        self.warmth = None

    def step(self, command: Command) -> None:
        self._ticks += 1
        flag = self.sought
        if flag is None:
            if self._ticks - self._found_at_tick >= _CHEER_TICKS:
                self.around.events.append(HuntOver())
            return
        if self.around.expedition.distance_m:  # the first clue is read for nothing
            self.progress.ticks += 1
        away_m = self.body.away_m(flag.x, flag.z)
        if away_m < REACH_M:
            self.around.events.append(FlagFound(self.number))
            self._pass(self.seconds)
            self._found_at_tick = self._ticks
        elif self.warmth:
            self._feel(self.warmth, away_m)

    def _feel(self, warmth: Warmth, away_m: float) -> None:
        if abs(away_m - warmth.away_m) > _TREND_M:
            warmth.is_warmer = away_m < warmth.away_m
            warmth.away_m = away_m
        warmth.ticks_left -= 1
        if not warmth.ticks_left:
            self.warmth = None

    def in_view(self, glance: Glance) -> Iterator[Thing]:
        """Flags that are still to come are not there yet, so that nobody stumbles on them."""
        time_s = 0.0 if glance.calm else (self._ticks - glance.ago_ticks) * TICK_S
        times = self.progress.passed_at_s
        for number, flag in enumerate(self.hunt.flags[: self.number + 1]):
            if self.body.away_m(flag.x, flag.z) > RANGE_M:
                continue
            found_for_s = None
            if number < len(times) and times[number] is not None:
                is_fresh = number == len(times) - 1 and not glance.calm
                found_for_s = max(time_s - self._found_at_tick * TICK_S, 0) if is_fresh else math.inf
            yield from flag_things(self.around.world, flag, time_s, found_for_s)
