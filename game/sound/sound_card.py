"""The sound card, through SDL's mixer: a few channels, each playing one clip with a gain for each ear."""

import ctypes
import os
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
import pygame
from numpy.typing import NDArray

from ..language import tr
from ..maths.grids import Floats
from .ears import Gains
from .waves import RATE

Recipe = Callable[[], Floats]
"""It makes one column of samples, or one for each ear."""
Cue = Future[Any]
"""A clip that is being made, or has been."""

CHANNELS = 20
BLOCK_SAMPLES = 1024
"""The mixer works this many samples ahead."""
LOUDEST_SAMPLE = 32767


def open_mixer() -> str:
    """Why there is no sound, or "" if there is."""
    if _windows_has_no_speakers():
        return tr("no speakers or headphones were found")
    cardless = sys.platform == "linux" and not os.path.isdir("/dev/snd")
    if cardless:
        # Only a sound server can help, and trying ALSA would fill the terminal with its errors.
        os.environ.setdefault("SDL_AUDIODRIVER", "pulseaudio,pipewire")
    try:
        pygame.mixer.init(RATE, -16, 2, BLOCK_SAMPLES, allowedchanges=0)
    except (pygame.error, NotImplementedError) as error:
        return tr("no sound card or sound server was found") if cardless else str(error)
    return ""


def _windows_has_no_speakers() -> bool:
    """SDL would wait eight seconds for some to be plugged in, and the whole game would wait with it."""
    if sys.platform == "win32" and not os.environ.get("SDL_AUDIODRIVER"):
        return not ctypes.windll.winmm.waveOutGetNumDevs()
    return False


def as_frames(samples: Floats) -> NDArray[np.int16]:
    """A row for each instant, with the left ear's sample and the right's."""
    both_ears = samples if samples.ndim == 2 else np.stack((samples, samples), axis=1)
    return np.ascontiguousarray(both_ears * LOUDEST_SAMPLE, dtype=np.int16)


class SoundCard:
    """It is opened, and clips are made, away from the frames. Use the channels only once it `is_open`."""

    def __init__(self) -> None:
        self.is_open = False
        self._opening: Future[None] | None = None
        self._worker = ThreadPoolExecutor(1)

    def open(self) -> None:
        if self._opening is None:
            self._opening = self._worker.submit(self._open)

    def _open(self) -> None:
        if not open_mixer():
            pygame.mixer.set_num_channels(CHANNELS)
            self.is_open = True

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
