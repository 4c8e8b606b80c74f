"""The sound card, through SDL's mixer: a few channels, each playing one clip with a gain for each ear."""

import math
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
import pygame
from numpy.typing import NDArray

from ..maths.grids import Floats
from .ears import Gains
from .mixer import count_devices, open_mixer, windows_has_no_speakers

Recipe = Callable[[], Floats]
"""It makes one column of samples, or one for each ear."""
Cue = Future[Any]
"""A clip that is being made, or has been."""

CHANNELS = 20
LOUDEST_SAMPLE = 32767
_LOOK_EVERY_S = 1.0
_MOST_SHARE_OF_TIME = 0.1  # for opening a device that keeps on failing
_QUICK_S = 0.05  # an opening that is over this soon is not felt in a walk


def as_frames(samples: Floats) -> NDArray[np.int16]:
    """A row for each instant, with the left ear's sample and the right's."""
    both_ears = samples if samples.ndim == 2 else np.stack((samples, samples), axis=1)
    return np.ascontiguousarray(both_ears * LOUDEST_SAMPLE, dtype=np.int16)


class SoundCard:
    """It is opened, and clips are made, away from the frames. Use the channels only once it `is_open`."""

    def __init__(self) -> None:
        self.is_open = False
        self._worker = ThreadPoolExecutor(1)
        self._looking: Future[None] | None = None
        self._next_look_s = 0.0
        self._devices_tried: int | None = None
        """How many there were at the last try. None makes another try worth while."""
        self._was_quick = False
        self._next_try_s = math.inf
        self._retry_wait_s = _LOOK_EVERY_S

    def keep_trying(self, may_stall: bool) -> None:
        """Call in each frame until it `is_open`. Without `may_stall`, only a quick opening is risked."""
        now_s = time.monotonic()
        if now_s < self._next_look_s or not (may_stall or self._was_quick):
            return
        if self._looking is None or self._looking.done():
            self._next_look_s = now_s + _LOOK_EVERY_S
            self._looking = self._worker.submit(self._open_if_it_may_work)

    def lose(self) -> None:
        """Its device has gone, and SDL will never use it again."""
        self.is_open = False
        self._devices_tried = None
        self._retry_wait_s = _LOOK_EVERY_S

    def _open_if_it_may_work(self) -> None:
        """That is when the devices have changed, or else ever more rarely, if trying costs nothing."""
        devices = count_devices()
        start_s = time.monotonic()
        is_worth_trying = devices != self._devices_tried or start_s >= self._next_try_s
        self._devices_tried = devices
        if self.is_open or not is_worth_trying or windows_has_no_speakers():
            return
        pygame.mixer.quit()
        problem = open_mixer()
        took_s = time.monotonic() - start_s
        self._was_quick = took_s < _QUICK_S
        self._next_look_s = max(self._next_look_s, start_s + took_s / _MOST_SHARE_OF_TIME)
        self._retry_wait_s *= 2
        self._next_try_s = start_s + self._retry_wait_s if self._was_quick else math.inf
        if not problem:
            pygame.mixer.set_num_channels(CHANNELS)
            self.is_open = self._devices_tried is not None  # it may have been lost already

    def make(self, recipe: Recipe) -> Cue:
        return self._worker.submit(lambda: pygame.mixer.Sound(buffer=as_frames(recipe()).tobytes()))

    def play(self, channel: int, cue: Cue, gains: Gains, repeat: bool = False) -> None:
        """The channel must not be busy, and the cue must be done."""
        self.set_gains(channel, gains)  # first, or its first block might be mixed at full loudness
        pygame.mixer.Channel(channel).play(cue.result(), loops=-1 if repeat else 0)

    def set_gains(self, channel: int, gains: Gains) -> None:
        pygame.mixer.Channel(channel).set_volume(*gains)

    def is_busy(self, channel: int) -> bool:
        return pygame.mixer.Channel(channel).get_busy()

    def close(self) -> None:
        """Afterwards no other thread is at work on the channels, which pygame frees unguarded as it quits."""
        self._worker.shutdown(cancel_futures=True)
        if self.is_open and pygame.mixer.get_init():
            pygame.mixer.stop()  # a clip that ends would call back from SDL's own thread
        self.is_open = False
