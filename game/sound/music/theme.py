"""An island's theme: a key, a pace, and three phrases of four bars, all thrown with the seed's dice.

Pitches are steps of the scale: 0 is the key's home note, and 7 is the same note an octave higher.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from ...maths.exact import Dice

OCTAVE = 7
BARS_IN_PHRASE = 4
SCALES = {
    "major": (0, 2, 4, 5, 7, 9, 11),
    "lydian": (0, 2, 4, 6, 7, 9, 11),
    "mixolydian": (0, 2, 4, 5, 7, 9, 10),
    "dorian": (0, 2, 3, 5, 7, 9, 10),
    "minor": (0, 2, 3, 5, 7, 8, 10),
}
"""The semitones from the home note to each step."""

_SCALE_ODDS_BY_CLIMATE = {
    "temperate": {"major": 3, "lydian": 1, "mixolydian": 2, "dorian": 1},
    "boreal": {"lydian": 2, "dorian": 3, "minor": 2},
    "tropical": {"major": 3, "mixolydian": 2},
    "arid": {"mixolydian": 3, "dorian": 3},
    "autumn": {"major": 2, "mixolydian": 1, "dorian": 2, "minor": 1},
    "blossom": {"major": 2, "lydian": 3},
}
_RHYTHMS_BY_BEATS = {
    3: ((2, 1), (1, 2), (1, 1, 1), (1.5, 0.5, 1), (2, 0.5, 0.5), (0.5, 0.5, 2)),
    4: ((3, 1), (2, 2), (2, 1, 1), (1, 1, 2), (1.5, 0.5, 2), (1, 0.5, 0.5, 2), (3, 0.5, 0.5)),
}
_MOVES = {-2: 2, -1: 4, 1: 4, 2: 2, 3: 1}  # the odds of each move of a tune, in steps
_LOWEST_STEP, _HIGHEST_STEP = -1, 9
_LOWEST_HOME, _HIGHEST_HOME = 57, 65  # as MIDI counts notes: the A below middle C, and the F above
_PERFECT_FIFTH = 7  # in semitones
_BEATS_PER_MINUTE = (62, 80)
_CHORDS_THAT_LEAD_HOME = (3, 4, 6)


@dataclass(frozen=True)
class Key:
    home_note: int
    """As MIDI counts notes: 60 is middle C."""
    scale: tuple[int, ...]

    def note(self, step: int) -> int:
        octaves, within = divmod(step, OCTAVE)
        return self.home_note + 12 * octaves + self.scale[within]

    def rubs(self, step: int, chord: int) -> bool:
        """Whether the step is a semitone from a note of the chord, which sounds harsh."""
        return any((self.note(step) - self.note(tone)) % 12 in (1, 11) for tone in chord_steps(chord))


@dataclass(frozen=True)
class TuneNote:
    beat: float
    """From the start of its bar."""
    beats: float
    step: int


@dataclass(frozen=True)
class Bar:
    chord: int
    """The step that it is built on."""
    tune: tuple[TuneNote, ...]


Phrase = tuple[Bar, ...]


@dataclass(frozen=True)
class Theme:
    key: Key
    beats_in_bar: int
    beats_per_minute: float
    lead_instrument: str
    question: Phrase
    """It ends away from home."""
    answer: Phrase
    """It starts as the question does, and comes home."""
    wander: Phrase
    """Another tune, for a change."""


def chord_steps(chord: int) -> tuple[int, int, int]:
    return chord, chord + 2, chord + 4


def is_in_chord(step: int, chord: int) -> bool:
    return (step - chord) % OCTAVE in chord_steps(0)


def compose(seed: str, climate: str) -> Theme:
    dice = Dice(seed, "theme")
    scale = SCALES[dice.weighted(_SCALE_ODDS_BY_CLIMATE[climate])]
    key = Key(dice.pick(range(_LOWEST_HOME, _HIGHEST_HOME + 1)), scale)
    beats_in_bar = dice.pick((3, 4))
    composer = _Composer(dice, key, beats_in_bar)
    away = dice.shuffled(composer.chords_away_from_home())
    closing = next(chord for chord in away if chord in _CHORDS_THAT_LEAD_HOME)
    others = [chord for chord in away if chord != closing]

    question = composer.phrase((0, others[0], others[1], closing), first_step=dice.pick((0, 2, 4)))
    rhythm = [note.beats for note in question[0].tune]
    turning_home = composer.bar(closing, rhythm, question[1].tune[-1].step)
    home_step = 0 if turning_home.tune[-1].step < 4 else OCTAVE
    answer = (*question[:2], turning_home, Bar(0, (TuneNote(0, beats_in_bar, home_step),)))
    wander = composer.phrase((others[2], others[3], others[0], closing), first_step=OCTAVE)
    instrument = dice.pick(("piano", "harp", "marimba", "flute"))
    beats_per_minute = dice.between(*_BEATS_PER_MINUTE)
    return Theme(key, beats_in_bar, beats_per_minute, instrument, question, answer, wander)


class _Composer:
    def __init__(self, dice: Dice, key: Key, beats_in_bar: int) -> None:
        self._dice = dice
        self._key = key
        self._beats_in_bar = beats_in_bar

    def chords_away_from_home(self) -> list[int]:
        """All but the one chord of each scale that sounds sour."""
        note = self._key.note
        return [chord for chord in range(1, OCTAVE) if note(chord + 4) - note(chord) == _PERFECT_FIFTH]

    def phrase(self, chords: Sequence[int], first_step: int) -> Phrase:
        """The third bar has the rhythm of the first, and the last is one long note."""
        first, second = self._dice.shuffled(_RHYTHMS_BY_BEATS[self._beats_in_bar])[:2]
        bars: list[Bar] = []
        step = first_step
        for chord, rhythm in zip(chords, (first, second, first, (self._beats_in_bar,)), strict=True):
            bars.append(self.bar(chord, rhythm, step))
            step = bars[-1].tune[-1].step
        return tuple(bars)

    def bar(self, chord: int, rhythm: Sequence[float], step: int) -> Bar:
        """The tune moves on from `step`. Its weighty notes are the chord's own, and none rubs against it."""
        tune = []
        for beat, beats in zip(accumulate((0, *rhythm)), rhythm, strict=False):
            steps = [other for other in range(_LOWEST_STEP, _HIGHEST_STEP + 1) if other != step]
            if beat == 0 or beats > 1:
                steps = [other for other in steps if is_in_chord(other, chord)]
            else:
                steps = [other for other in steps if not self._key.rubs(other, chord)]
            aim = step + self._dice.weighted(_MOVES)
            step = min((abs(other - aim), abs(other - step), other) for other in steps)[-1]
            tune.append(TuneNote(beat, beats, step))
        return Bar(chord, tuple(tune))
