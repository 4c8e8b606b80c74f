"""From a theme and the mood of the moment to the notes that are played."""

from dataclasses import dataclass

from ...maths.grids import Floats
from .instruments import Note, perform
from .parts import BEACON_PARTS, GLIDE_PART, RAIN_PART, MusicPart, bare_tune, tune
from .theme import BARS_IN_PHRASE, Phrase, Theme

_TUNE_LOUDNESS = 0.2
_HIGH_UP = 0.55  # above this share of the island's height, the tune is an octave higher
_NIGHT_PACE, _NIGHT_LOUDNESS = 0.82, 0.75
_OFFBEAT_LOUDNESS = 0.82
_FINALE_FIRST_LOUDNESS = 0.5


@dataclass(frozen=True)
class Mood:
    beacons_lit: int = 0
    height: float = 0.0
    """From 0 at the sea to 1 at the island's top."""
    night: bool = False
    shower: bool = False
    mist: bool = False
    gliding: bool = False


def beat_s(theme: Theme, mood: Mood) -> float:
    return 60 / (theme.beats_per_minute * (_NIGHT_PACE if mood.night else 1))


def phrase_s(theme: Theme, mood: Mood) -> float:
    """From its first beat to that of the next phrase. Its last notes ring on after that."""
    return BARS_IN_PHRASE * theme.beats_in_bar * beat_s(theme, mood)


def arrange(theme: Theme, phrase: Phrase, mood: Mood) -> list[Note]:
    instrument = "bell" if mood.night else theme.lead_instrument
    lead = MusicPart(bare_tune if mood.mist else tune, instrument, _TUNE_LOUDNESS)
    notes = _notes_of(lead, theme, phrase, mood)
    if mood.height > _HIGH_UP:
        notes = [note._replace(pitch=note.pitch + 12, loudness=note.loudness * 0.8) for note in notes]
    parts = list(BEACON_PARTS[: mood.beacons_lit])
    if mood.shower:
        parts.append(RAIN_PART)
    if mood.gliding:
        parts.append(GLIDE_PART)
    return notes + [note for part in parts for note in _notes_of(part, theme, phrase, mood)]


def play_phrase(theme: Theme, phrase: Phrase, mood: Mood) -> Floats:
    """The higher and the mistier, the more it echoes."""
    echo = 0.45 + mood.height * 0.4 + (0.35 if mood.mist else 0)
    return perform(arrange(theme, phrase, mood), echo)


def play_finale(theme: Theme) -> Floats:
    """The whole theme with every voice, growing louder to a last long chord."""
    mood = Mood(beacons_lit=len(BEACON_PARTS), height=1.0)
    rising = arrange(theme, theme.question + theme.answer, mood)
    rising += _notes_of(
        MusicPart(tune, "flute", _TUNE_LOUDNESS * 0.7), theme, theme.question + theme.answer, mood
    )
    end_s = 2 * phrase_s(theme, mood)
    notes = []
    for note in rising:
        growth = _FINALE_FIRST_LOUDNESS + (1 - _FINALE_FIRST_LOUDNESS) * note.start_s / end_s
        notes.append(note._replace(loudness=note.loudness * growth * 1.4))
    for number, step in enumerate((-7, 0, 2, 4, 7, 9, 11, 14)):
        pitch = theme.key.note(step)
        notes.append(Note("harp", pitch, end_s + number * 0.09, 4.0, 0.1, side=number / 7 - 0.5))
        notes.append(Note("strings", pitch, end_s - 0.3, 3.5, 0.04, side=0.5 - number / 7))
    return perform(notes, echo=0.8)


def _notes_of(part: MusicPart, theme: Theme, phrase: Phrase, mood: Mood) -> list[Note]:
    one_beat_s = beat_s(theme, mood)
    loudness = part.loudness * (_NIGHT_LOUDNESS if mood.night else 1)
    return [
        Note(
            part.instrument,
            theme.key.note(stroke.step),
            (number * theme.beats_in_bar + stroke.beat) * one_beat_s,
            stroke.beats * one_beat_s,
            loudness * (1 if stroke.beat == 0 else _OFFBEAT_LOUDNESS),
            part.side,
        )
        for number, bar in enumerate(phrase)
        for stroke in part.strokes(bar, theme.beats_in_bar)
    ]
