"""Notes into samples: each instrument is a few sine waves, and all play in one echoing hall."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from ...maths.grids import Floats
from ..ears import between_ears
from ..waves import PEAK, RATE, count_in, noise, struck, times_s

_HIGHEST_HZ = RATE * 0.4  # overtones above this are left out
_ECHO_S = 2.6
_VIBRATO_HZ = 5.0
_CONCERT_A_HZ = 440
_CONCERT_A = 69  # as MIDI counts notes


class Overtone(NamedTuple):
    multiple: float
    """Of the note's own pitch."""
    loudness: float
    fade_per_s: float = 0.0


@dataclass(frozen=True)
class Instrument:
    overtones: tuple[tuple[float, ...], ...]
    """Each is the fields of an Overtone."""
    attack_s: float
    release_s: float
    """How long it takes to fall silent once the note is over."""
    vibrato: float = 0.0
    """How far its pitch wavers, as a share of it."""


INSTRUMENTS = {
    "piano": Instrument(((1, 1, 0.9), (2, 0.4, 1.6), (3, 0.14, 2.6), (4, 0.05, 4)), 0.012, 0.4),
    "harp": Instrument(((1, 1, 1.5), (2, 0.3, 3), (3, 0.16, 5), (5, 0.04, 9)), 0.008, 0.5),
    "marimba": Instrument(((1, 1.15, 2.4), (4, 0.22, 11)), 0.007, 0.4),
    "bell": Instrument(((1, 0.9, 1.1), (2, 0.3, 2.3), (3.01, 0.11, 3.7), (4.2, 0.04, 6)), 0.008, 0.7),
    "flute": Instrument(((1, 0.6, 0.25), (2, 0.13, 0.3), (3, 0.05, 0.4)), 0.09, 0.22, vibrato=0.003),
    "strings": Instrument(((1, 0.45), (1.003, 0.2), (2, 0.2), (2.995, 0.1), (4, 0.04)), 0.7, 0.6),
    "horn": Instrument(((1, 0.5), (2, 0.3), (3, 0.13), (4, 0.05)), 0.16, 0.35, vibrato=0.0015),
    "bass": Instrument(((1, 0.8, 0.8), (2, 0.5, 1.2), (3, 0.2, 2), (4, 0.06, 3)), 0.02, 0.3),
    "drum": Instrument(((1, 1, 8), (1.5, 0.5, 11), (2, 0.35, 15), (2.44, 0.15, 22)), 0.008, 0.2),
}


class Note(NamedTuple):
    instrument: str
    pitch: int
    """As MIDI counts notes: 69 is the A of 440 hertz."""
    start_s: float
    seconds: float
    loudness: float
    side: float = 0.0
    """From -1, the left, to 1."""


def perform(notes: Sequence[Note], echo: float) -> Floats:
    """A column for each ear. It starts and ends in silence, and is turned down if it would pass `PEAK`."""
    end_s = max(note.start_s + note.seconds + INSTRUMENTS[note.instrument].release_s for note in notes)
    ears = np.zeros((2, count_in(end_s + _ECHO_S)), dtype=np.float32)
    sounded = cache(_sounded)
    for note in notes:
        samples = sounded(note.instrument, note.pitch, note.seconds)
        start = count_in(note.start_s)
        for ear, share in zip(ears, between_ears(note.side), strict=True):
            ear[start : start + len(samples)] += samples * (note.loudness * share)
    _add_echo(ears, echo)
    ears *= PEAK / max(float(np.abs(ears).max()), PEAK)
    return ears.T


def _sounded(name: str, pitch: int, seconds: float) -> Floats:
    instrument = INSTRUMENTS[name]
    pitch_hz = _CONCERT_A_HZ * 2 ** ((pitch - _CONCERT_A) / 12)
    whole_s = seconds + instrument.release_s
    time_s = times_s(whole_s).astype(np.float32)
    wavering_s = time_s
    if instrument.vibrato:
        turns_per_s = math.tau * _VIBRATO_HZ
        wavering_s = time_s + np.sin(time_s * turns_per_s) * (instrument.vibrato / turns_per_s)

    samples = np.zeros_like(time_s)
    for overtone in (Overtone(*fields) for fields in instrument.overtones):
        if pitch_hz * overtone.multiple < _HIGHEST_HZ:
            wave = np.sin(wavering_s * (math.tau * pitch_hz * overtone.multiple))
            samples += wave * np.exp(time_s * -overtone.fade_per_s) * overtone.loudness
    rise = np.minimum(time_s / instrument.attack_s, 1)
    fall = np.minimum((whole_s - time_s) / instrument.release_s, 1)
    return samples * rise * fall * fall


def _add_echo(ears: Floats, echo: float) -> None:
    """A hall answers each sample with a long hiss that dies away. Multiplying spectra adds them all up."""
    count = ears.shape[1]
    quick_count = _quick_length(count)
    spectrum = np.fft.rfft(ears.mean(axis=0), quick_count)
    for number, ear in enumerate(ears):
        answer = np.fft.rfft(_hall(number), quick_count)
        ear += np.fft.irfft(spectrum * answer, quick_count)[:count] * echo


@cache
def _hall(ear: int) -> Floats:
    hiss = struck(noise(_ECHO_S, 900, 2.5, variant=ear), attack_s=0.04, decay=4)
    return (hiss / np.linalg.norm(hiss) * 0.3).astype(np.float32)


def _quick_length(count: int) -> int:
    """A length, no shorter, whose spectrum is quick to find because it has only small factors."""
    unit = 2 ** max(count.bit_length() - 4, 0)
    return next(unit * times for times in (8, 9, 10, 12, 15, 16) if unit * times >= count)
