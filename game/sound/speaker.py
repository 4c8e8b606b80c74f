"""Speaker: play the sounds, or do nothing on a PC that has no sound."""

import os
import sys
import threading

import numpy as np
import pygame

from . import synth

_MASTER = 0.55  # leaves room for every loop and a chime at once
_FADE_PER_S = 0.7


def open_mixer() -> str:
    """Why there is no sound, or "" if there is."""
    if cardless := sys.platform == "linux" and not os.path.isdir("/dev/snd"):
        # Only a sound server can help, and trying ALSA would fill the terminal with its errors.
        os.environ.setdefault("SDL_AUDIODRIVER", "pulseaudio,pipewire")
    try:
        pygame.mixer.init(synth.RATE, -16, 2, 1024, allowedchanges=0)
    except (pygame.error, NotImplementedError) as error:
        return "no sound card or sound server was found" if cardless else str(error)
    return ""


class Speaker:
    def __init__(self) -> None:
        self.volume = 1.0
        self._sounds: dict[str, pygame.mixer.Sound] = {}
        self._levels = dict.fromkeys(synth.LOOPS, 0.0)
        self._maker: threading.Thread | None = None
        self._closing = False

    def start(self) -> None:
        """Open the device and make the sounds in the background. Each can be heard once it is made."""
        if self._maker is None:
            self._maker = threading.Thread(target=self._make, daemon=True)
            self._maker.start()

    def _make(self) -> None:
        if open_mixer():
            return
        pygame.mixer.set_num_channels(len(synth.LOOPS) + 4)
        pygame.mixer.set_reserved(len(synth.LOOPS))
        for name, samples in synth.sounds():
            if self._closing:
                return
            # A loop is heard at different points in each ear, which makes it wide.
            right = np.roll(samples, len(samples) // 40) if name in ("wind", "surf", "river") else samples
            self._sounds[name] = pygame.mixer.Sound(
                buffer=(np.stack((samples, right), axis=1) * 32767).astype(np.int16).tobytes()
            )

    def play(self, name: str, loudness: float = 1.0) -> None:
        if name in self._sounds and self.volume > 0:
            self._sounds[name].set_volume(loudness * self.volume * _MASTER)
            self._sounds[name].play()

    def blend(self, levels: dict[str, float], seconds: float) -> None:
        """Move each loop toward its level, slowly enough not to click."""
        for number, name in enumerate(synth.LOOPS):
            if name in self._sounds:
                most = min(seconds, 0.1) * _FADE_PER_S
                self._levels[name] += min(
                    max(levels.get(name, 0.0) * self.volume - self._levels[name], -most), most
                )
                channel = pygame.mixer.Channel(number)
                if not channel.get_busy():
                    channel.play(self._sounds[name], loops=-1, fade_ms=400)
                self._sounds[name].set_volume(self._levels[name] * _MASTER)

    def close(self) -> None:
        self._closing = True
        if self._maker is not None:
            self._maker.join(2)
