"""Open SDL's mixer, and tell cheaply whether it is worth another try."""

import ctypes
import os
import sys

import pygame

from ..language import tr
from .waves import RATE

BLOCK_SAMPLES = 1024
"""The mixer works this many samples ahead."""
_LINUX_DEVICES = "/dev/snd"


def open_mixer() -> str:
    """Why there is no sound, or "" if there is. Every other thread waits meanwhile: pygame keeps the GIL."""
    if windows_has_no_speakers():
        return tr("no speakers or headphones were found")
    # With no card only a sound server can help, and trying ALSA would fill the terminal with its errors.
    servers_only = sys.platform == "linux" and not count_devices() and "SDL_AUDIODRIVER" not in os.environ
    if servers_only:
        os.environ["SDL_AUDIODRIVER"] = "pulseaudio,pipewire"
    try:
        pygame.mixer.init(RATE, -16, 2, BLOCK_SAMPLES, allowedchanges=0)
    except (pygame.error, NotImplementedError) as error:
        return tr("no sound card or sound server was found") if servers_only else str(error)
    finally:
        if servers_only:
            del os.environ["SDL_AUDIODRIVER"]
    return ""


def windows_has_no_speakers() -> bool:
    """SDL would wait eight seconds for some to be plugged in, and the whole game would wait with it."""
    return sys.platform == "win32" and not os.environ.get("SDL_AUDIODRIVER") and not count_devices()


def count_devices() -> int:
    """It changes when headphones are plugged in or pulled out. Where there is no telling, it is 0."""
    if sys.platform == "win32":
        return int(ctypes.windll.winmm.waveOutGetNumDevs())
    try:
        return sum(name.startswith("pcm") for name in os.listdir(_LINUX_DEVICES))
    except OSError:
        return 0
