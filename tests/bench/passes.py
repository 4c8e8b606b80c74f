"""What each pass adds to a frame on `low`, found by leaving it out.

    python -m tests.bench.passes

The trials take turns along the benchmark's route, a few frames each, so all see the same views and the same
changes in the machine's speed.
"""

import time
from collections import defaultdict
from functools import partial
from statistics import median

from game.cli import arguments, bench

_FRAMES = 3000
_FRAMES_IN_A_TURN = 5  # the first is not counted, since it shows the frame of the turn before
_FAR_BLOCK_M = 40  # blocks as wide as this begin about 160 m from the eye
TRIALS = ("nothing", "ground", "things", "sky", "sea", "plants", "woods", "the far view", "everything")


def passes_without(trial, passes, frame, loaded):
    if trial == "everything":
        return {}
    if trial == "the far view":
        near = [batch for batch in loaded._choose(frame).terrain if batch[0].block_m < _FAR_BLOCK_M]
        passes["ground"] = partial(loaded.terrain.draw, frame, near)
        del passes["woods"], passes["sky"]
    passes.pop(trial, None)
    return passes


class Trials:
    def __init__(self):
        self.frames_ms = defaultdict(list)
        self._frames = 0
        self._last_s = None

    @property
    def trial(self):
        return TRIALS[self._frames // _FRAMES_IN_A_TURN % len(TRIALS)]

    def after_a_frame(self, loop):
        now_s = time.perf_counter()
        if self._last_s is None:
            self._take_over(loop.app.window.renderer)
        elif self._frames % _FRAMES_IN_A_TURN:
            self.frames_ms[self.trial].append((now_s - self._last_s) * 1000)
        self._last_s = now_s
        self._frames += 1

    def _take_over(self, renderer):
        all_passes = renderer._passes
        renderer._passes = lambda frame, loaded: passes_without(
            self.trial, all_passes(frame, loaded), frame, loaded
        )


if __name__ == "__main__":
    trials = Trials()
    words = f"bench --renderer gl --quality low --frames {_FRAMES}"
    bench.measure(arguments.parse(words.split()), trials.after_a_frame)
    print("left out | median ms")
    for name in TRIALS:
        print(f"{name} | {median(trials.frames_ms[name]):.1f}")
