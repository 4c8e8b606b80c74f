"""Tell a frame's work from its wait for the screen, so that `auto` does not blame the one for the other.

A driver waits for the screen and for its own unfinished drawing in the same calls. The two can be told
apart only by making it finish first. That costs time, so it is done now and then, while frames are slow.
"""

import math

from .governor import QUICK_S

_SLOW_FRAMES_IN_A_ROUND = 12
_MEASURED_FRAMES = 2  # at the start of a round. The first only clears the driver's queue.


class DisplayWait:
    def __init__(self) -> None:
        self._slow_frames = -1
        """In this round. The first round begins after the first slow frame."""
        self._work_s = math.inf

    @property
    def is_measuring(self) -> bool:
        """Whether the next frame should be finished before it is shown, and the showing timed."""
        return 0 <= self._slow_frames < _MEASURED_FRAMES

    def work_in(self, frame_s: float, waited_s: float, refresh_hz: float) -> float:
        """How much of a frame counts. `waited_s` matters only while measuring; an unknown rate is 0."""
        if self._slow_frames == _MEASURED_FRAMES - 1:
            self._work_s = frame_s - waited_s
        if self.is_measuring or frame_s > QUICK_S:
            self._slow_frames = (self._slow_frames + 1) % _SLOW_FRAMES_IN_A_ROUND
        # Work that misses a refresh has itself caused the wait for the next one.
        keeps_up_s = max(1 / refresh_hz if refresh_hz > 0 else 0, QUICK_S)
        return min(frame_s, self._work_s) if self._work_s < keeps_up_s else frame_s
