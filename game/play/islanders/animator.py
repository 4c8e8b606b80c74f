"""Animator: which of a figure's poses it has reached. It leaves one gesture for the next by way of rest."""

from ...geometry.easing import smooth
from ...kinds.islanders.folk.figure import Doing, GestureClip
from ..command import TICK_S

_SETTLING_S = 0.22  # from rest into a gesture, or back
_HURRYING_S = 0.09  # for each posture that is left of a gesture which is no longer wanted


class Animator:
    def __init__(self, clips: dict[Doing, GestureClip]) -> None:
        self._clips = clips
        self.wanted = Doing.STAND
        self.doing = Doing.STAND
        self._reached = 1.0
        """0 is at rest, and 1 is the gesture's first posture."""

    def skip_to_the_wanted(self) -> None:
        self.doing = self.wanted
        self._reached = 1.0

    def step(self) -> None:
        seconds = self._clips[self.doing].seconds
        reached = self._reached
        if self.doing is self.wanted:
            reached += TICK_S / (_SETTLING_S if reached < 1 else seconds[int(reached) - 1])
        elif reached <= 0:
            self.doing = self.wanted
        elif reached < 2:
            reached = max(reached - TICK_S / (_SETTLING_S if reached <= 1 else _HURRYING_S), 0.0)
        else:
            reached += TICK_S / _HURRYING_S
        self._reached = reached if reached < len(seconds) + 1 else 1.0

    def pose(self, is_blended: bool) -> float:
        """From afar it goes from posture to posture, so that most frames have nothing new to work out."""
        whole = self._reached // 1
        pose = self._clips[self.doing].first_pose + whole
        return pose + smooth(self._reached - whole) if is_blended else pose
