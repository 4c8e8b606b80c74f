"""What each voice plays in one bar. The island starts with the tune alone, and each beacon adds a voice."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from .theme import OCTAVE, Bar, chord_steps, is_in_chord


class Stroke(NamedTuple):
    """A note, in the terms of its bar and its key."""

    beat: float
    beats: float
    step: int


class MusicPart(NamedTuple):
    strokes: Callable[[Bar, int], Iterator[Stroke]]
    """From the bar, and how many beats it has."""
    instrument: str
    loudness: float
    side: float = 0.0


def tune(bar: Bar, beats: int) -> Iterator[Stroke]:
    for note in bar.tune:
        yield Stroke(note.beat, note.beats, note.step)


def bare_tune(bar: Bar, beats: int) -> Iterator[Stroke]:
    """Only its first note in each bar and its long ones."""
    return (stroke for stroke in tune(bar, beats) if stroke.beat == 0 or stroke.beats > 1)


def _low_root(bar: Bar) -> int:
    """The chord's own step, within half an octave of the home note an octave down."""
    return (bar.chord + 3) % OCTAVE - 3 - OCTAVE


def _chord_steps_from(lowest_step: int, bar: Bar, count: int) -> list[int]:
    steps = range(lowest_step, lowest_step + 3 * OCTAVE)
    return [step for step in steps if is_in_chord(step, bar.chord)][:count]


def _bass(bar: Bar, beats: int) -> Iterator[Stroke]:
    yield Stroke(0, beats, _low_root(bar))


def _broken_chord(bar: Bar, beats: int) -> Iterator[Stroke]:
    for beat, step in enumerate(_chord_steps_from(-4, bar, beats - 1), start=1):
        yield Stroke(beat, beats - beat, step)


def _held_chord(bar: Bar, beats: int) -> Iterator[Stroke]:
    for step in _chord_steps_from(-3, bar, 3):
        yield Stroke(0, beats - 0.3, step)


def _under_the_tune(bar: Bar, beats: int) -> Iterator[Stroke]:
    for stroke in bare_tune(bar, beats):
        yield stroke._replace(step=_chord_steps_from(stroke.step - 3, bar, 1)[0])


def _sparkle(bar: Bar, beats: int) -> Iterator[Stroke]:
    low, high = _chord_steps_from(OCTAVE + 3, bar, 2)
    yield Stroke(beats - 1.5, 1, high)
    yield Stroke(beats - 1, 0.5, low)


def _heartbeat(bar: Bar, beats: int) -> Iterator[Stroke]:
    yield Stroke(0, 0.5, _low_root(bar))
    yield Stroke(beats - 0.5, 0.5, _low_root(bar))


def _descant(bar: Bar, beats: int) -> Iterator[Stroke]:
    yield Stroke(1, beats - 1, _chord_steps_from(OCTAVE + 1, bar, 1)[0])


def _offbeats(bar: Bar, beats: int) -> Iterator[Stroke]:
    steps = _chord_steps_from(1, bar, 2)
    for beat in range(beats):
        yield Stroke(beat + 0.5, 0.5, steps[beat % 2])


def _rising_fifth(bar: Bar, beats: int) -> Iterator[Stroke]:
    root, _, fifth = chord_steps(_low_root(bar))
    yield Stroke(0, 2, root)
    yield Stroke(2, beats - 2, fifth)


def _echo(bar: Bar, beats: int) -> Iterator[Stroke]:
    for stroke in bare_tune(bar, beats):
        yield Stroke(stroke.beat + 0.75, 0.5, stroke.step + OCTAVE)


def _high_held_note(bar: Bar, beats: int) -> Iterator[Stroke]:
    yield Stroke(0, beats - 0.3, _chord_steps_from(2 * OCTAVE - 2, bar, 1)[0])


def _tune_below(bar: Bar, beats: int) -> Iterator[Stroke]:
    for stroke in tune(bar, beats):
        yield stroke._replace(step=stroke.step - OCTAVE)


def _raindrops(bar: Bar, beats: int) -> Iterator[Stroke]:
    falling = _chord_steps_from(OCTAVE + 2, bar, 4)[::-1]
    for step, share_of_bar in zip(falling, (0.125, 0.375, 0.5, 0.875), strict=True):
        yield Stroke(round(share_of_bar * beats * 4) / 4, 0.25, step)


def _running(bar: Bar, beats: int) -> Iterator[Stroke]:
    """Up the chord and down again, in quarters of a beat."""
    steps = _chord_steps_from(0, bar, beats + 1)
    for quarter, step in enumerate((steps + steps[-2:0:-1]) * 2):
        yield Stroke(quarter / 4, 0.25, step)


BEACON_PARTS = (
    MusicPart(_bass, "bass", 0.11),
    MusicPart(_broken_chord, "harp", 0.07, side=-0.5),
    MusicPart(_held_chord, "strings", 0.04, side=0.3),
    MusicPart(_sparkle, "bell", 0.04, side=0.7),
    MusicPart(_under_the_tune, "piano", 0.07, side=-0.25),
    MusicPart(_descant, "flute", 0.05, side=0.45),
    MusicPart(_heartbeat, "drum", 0.07),
    MusicPart(_offbeats, "marimba", 0.04, side=-0.7),
    MusicPart(_rising_fifth, "horn", 0.05, side=0.2),
    MusicPart(_echo, "harp", 0.04, side=0.6),
    MusicPart(_high_held_note, "strings", 0.025, side=-0.45),
    MusicPart(_tune_below, "horn", 0.06, side=-0.15),
)
"""In the order that they join. No island has more beacons than this."""
RAIN_PART = MusicPart(_raindrops, "marimba", 0.045, side=0.35)
GLIDE_PART = MusicPart(_running, "harp", 0.06, side=-0.3)
