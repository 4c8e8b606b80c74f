"""A sound card that records instead of playing, and the checks for what it has recorded."""

from concurrent.futures import Future

import numpy as np

from game.sound.mixer import BLOCK_SAMPLES
from game.sound.sound_card import CHANNELS, LOUDEST_SAMPLE, as_frames
from game.sound.waves import RATE


class Tape:
    """It mixes as SDL does: a block at a time, each channel with one of 256 gains for each ear.

    Unlike SDL it does not cut off what is too loud, so that clipping shows as samples beyond 1.
    """

    is_open = True

    def __init__(self):
        self.clips_made = 0
        self._playing = {}
        self._gains = np.ones((CHANNELS, 2), dtype=np.float32)
        self._blocks = []
        self._owed_samples = 0.0

    def make(self, recipe):
        self.clips_made += 1
        cue = Future()
        cue.set_result(as_frames(recipe()))
        return cue

    def play(self, channel, cue, gains, repeat=False):
        assert not self.is_busy(channel)
        self.set_gains(channel, gains)
        self._playing[channel] = cue.result(), 0, repeat

    def set_gains(self, channel, gains):
        assert min(gains) >= 0 and max(gains) <= 1
        self._gains[channel] = np.floor(np.multiply(gains, 255)) / 255

    def is_busy(self, channel):
        return channel in self._playing

    def run(self, seconds):
        self._owed_samples += seconds * RATE
        while self._owed_samples >= BLOCK_SAMPLES:
            self._owed_samples -= BLOCK_SAMPLES
            self._blocks.append(self._mix_a_block())

    def _mix_a_block(self):
        block = np.zeros((BLOCK_SAMPLES, 2), dtype=np.float32)
        for channel, (frames, position, repeat) in list(self._playing.items()):
            end = position + BLOCK_SAMPLES
            part = frames[position:end]
            if end >= len(frames) and repeat:
                end -= len(frames)
                part = np.concatenate((part, frames[:end]))
            block[: len(part)] += part * self._gains[channel]
            self._playing[channel] = frames, end, repeat
            if end >= len(frames):
                del self._playing[channel]
        return block / LOUDEST_SAMPLE

    @property
    def samples(self):
        """A row for each instant, and a column for each ear."""
        return np.concatenate(self._blocks)


def loudness(samples):
    """The root of the mean square, for each ear."""
    return np.sqrt(np.mean(np.square(samples), axis=0))


def clicks_s(samples):
    """When there is a click: a bend in the wave far sharper than those just before it and just after it.

    A footstep or a struck note is sudden too, but goes on being rough after it has begun.
    """
    span = 64
    faintest = 0.004  # 48 decibels below the loudest sample
    bends = np.abs(np.diff(samples.reshape(len(samples), -1), n=2, axis=0)).max(axis=1)
    sharpest = np.pad(bends, (0, -len(bends) % span)).reshape(-1, span).max(axis=1)
    # A click on the border of two spans is in both, so each is compared with its next neighbours but one.
    around = np.maximum(np.roll(sharpest, 2), np.roll(sharpest, -2))
    return (np.flatnonzero(sharpest > 4 * around + faintest) * span / RATE).tolist()
