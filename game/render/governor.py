"""`auto` quality: move along a ladder of settings, from measured frame times, without flicker."""

from statistics import median
from typing import NamedTuple

SLOW_S = 1 / 32
"""Step down when the typical frame takes longer."""
QUICK_S = 1 / 57
"""Step up past the first rung only when frames keep pace with a 60 Hz screen."""
ROOMY_S = 1 / 42
"""Step back up toward the first rung when frames are this quick: a sharp picture is worth more there."""
_WINDOW_S = 0.7
_LEAST_FRAMES = 6
_FIRST_WAIT_S = 2.0
_WAIT_GROWTH = 4  # what has failed is tried ever more rarely
_WORTH_THE_BLUR = 0.9  # a blurrier rung is kept only if its frames take less than this share of the time


class _Trial(NamedTuple):
    """Where a step down to a blurrier rung came from."""

    rung: int
    typical_s: float


class Governor:
    def __init__(self, rungs: int, start: int, first_sharp: int = 0) -> None:
        """The rungs below `first_sharp` blur the picture, so each has to prove that it is faster."""
        self._start = start
        self._first_sharp = first_sharp
        self.rung = start
        """0 is the cheapest."""
        self._waits_s = [_FIRST_WAIT_S] * rungs  # of quick frames, before each rung is tried
        self._frames: list[float] = []
        self._quick_s = 0.0
        self._trial: _Trial | None = None
        self._next_rest_s = _FIRST_WAIT_S
        self._rest_s = 0.0
        """How long it is before a blurrier rung may be tried again."""

    def hear(self, frame_s: float) -> None:
        self._frames.append(frame_s)
        span_s = sum(self._frames)
        if len(self._frames) < _LEAST_FRAMES or span_s < _WINDOW_S:
            return
        typical_s = median(self._frames)
        self._frames.clear()
        self._rest_s -= span_s
        is_quick = typical_s < (ROOMY_S if self.rung < self._start else QUICK_S)
        self._quick_s = self._quick_s + span_s if is_quick else 0.0
        trial = self._trial
        self._trial = None
        if trial and typical_s > trial.typical_s * _WORTH_THE_BLUR:
            self._go_back(trial)
        elif typical_s > SLOW_S:
            self._step_down(typical_s)
        elif self.rung + 1 < len(self._waits_s) and self._quick_s > self._waits_s[self.rung + 1]:
            self.rung += 1
            self._quick_s = 0.0

    def _go_back(self, trial: _Trial) -> None:
        self.rung = trial.rung
        self._next_rest_s *= _WAIT_GROWTH
        self._rest_s = self._next_rest_s

    def _step_down(self, typical_s: float) -> None:
        steps = 2 if typical_s > 2 * SLOW_S else 1
        if self.rung > self._first_sharp:
            lower = max(self.rung - steps, self._first_sharp)
        elif self.rung > 0 and self._rest_s <= 0:
            lower = max(self.rung - steps, 0)
            self._trial = _Trial(self.rung, typical_s)
        else:
            return
        self._waits_s[self.rung] *= _WAIT_GROWTH
        self.rung = lower
