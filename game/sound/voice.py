"""An islander's voice: a soft note for each syllable, and no words."""

import math
import re
import unicodedata

import numpy as np

from ..maths.grids import Floats
from .waves import at_peak, laid_out, struck, times_s

_SEMITONES_BY_VOWEL = {"u": -3, "o": 0, "a": 2, "e": 4, "i": 7, "y": 7}  # a pentatonic scale: no two clash
_SOUNDS = re.compile(r"[aeiouy]+|[.,:!?]+|[^\W\da-z]{1,3}")  # the last is for other scripts
_SYLLABLE_S = 0.085
_PAUSE_S = 0.16
_NOTE_S = 0.2
_MOST_NOTES = 18
_QUESTION_SEMITONES = 12


def voice_of(text: str, pitch_hz: float) -> Floats:
    """The same words always make the same little tune. A question ends on a high note."""
    starts_s: list[float] = []
    semitones: list[int] = []
    now_s = 0.0
    for sound in _SOUNDS.findall(_without_accents(text))[:_MOST_NOTES]:
        if sound[0].isalpha():
            starts_s.append(now_s)
            semitones.append(_semitones_of(sound[0]))
        now_s += _SYLLABLE_S if sound[0].isalpha() else _PAUSE_S
    starts_s.append(now_s)
    semitones.append(_QUESTION_SEMITONES if text.endswith("?") else 0)
    notes = (_note(pitch_hz * 2 ** (steps / 12)) for steps in semitones)
    return at_peak(laid_out(zip(starts_s, notes, strict=True)))


def _without_accents(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _semitones_of(letter: str) -> int:
    scale = list(_SEMITONES_BY_VOWEL.values())
    return _SEMITONES_BY_VOWEL.get(letter, scale[ord(letter) % len(scale)])


def _note(pitch_hz: float) -> Floats:
    angles = times_s(_NOTE_S) * (math.tau * pitch_hz)
    return struck(np.sin(angles) + 0.25 * np.sin(2 * angles), attack_s=0.018, decay=4)
