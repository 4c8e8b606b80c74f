"""Speaker: share out the sound card's channels, and fade them. With no card or no volume it does no work."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ..maths.grids import Floats
from .ears import SILENT, Gains, all_round
from .effects import EFFECTS
from .loops import LOOPS
from .music.chimes import chimes_in
from .music.theme import SCALES, Key
from .sound_card import CHANNELS, Cue, Recipe, SoundCard
from .waves import at_peak

_C_MAJOR = Key(60, SCALES["major"])
_MASTER = 0.55  # leaves room for the loops, the music and a chime at once
_MUSIC_GAIN = 1.3
_FADE_PER_S = 0.8
_LONGEST_FADE_STEP_S = 0.05  # a bigger step after a slow frame would click
_GAIN_STEPS = 255  # SDL hears no finer difference
_LOOP_CHANNELS = {name: number for number, name in enumerate(LOOPS)}
_MUSIC_CHANNELS = range(len(LOOPS), len(LOOPS) + 3)  # one phrase rings on under the next
_EFFECT_CHANNELS = range(_MUSIC_CHANNELS.stop, CHANNELS)


class Queued(NamedTuple):
    """It plays as soon as it has been made."""

    cue: Cue
    gains: Gains | None
    """None for music, which follows the music's volume."""


@dataclass
class Fader:
    gains: Gains = SILENT
    hushed: bool = False
    """Whether it fades out, whatever the others do."""

    def move_toward(self, goal: Gains, most: float) -> bool:
        """Returns whether it moved."""
        left_change = goal.left - self.gains.left
        right_change = goal.right - self.gains.right
        change = max(abs(left_change), abs(right_change))
        if change == 0 or (change < 0.5 / _GAIN_STEPS and goal != SILENT):
            return False
        if change <= most:
            self.gains = goal
        else:
            share = most / change
            self.gains = Gains(self.gains.left + left_change * share, self.gains.right + right_change * share)
        return True


class Speaker:
    def __init__(self, card: SoundCard | None = None) -> None:
        self.volume = 1.0
        self.music_volume = 1.0
        """As a share of `volume`, as the next two are."""
        self.effects_volume = 1.0
        self.voices_volume = 1.0
        self._card = card or SoundCard()
        self._is_started = False
        self._effects = EFFECTS | chimes_in(_C_MAJOR)
        self._cues: dict[str, Cue] = {}
        self._queue: list[Queued] = []
        self._loops: Mapping[str, Gains] = {}
        self._with_music = False
        self._loop_faders: dict[str, Fader] = {}
        self._music_faders: dict[int, Fader] = {}

    @property
    def is_audible(self) -> bool:
        return self._card.is_open and self.volume > 0

    def start(self) -> None:
        """Have the card opened, from the next `update` on."""
        self._is_started = True

    def lose_device(self) -> None:
        """The loops begin again once there is another to play them on."""
        self._card.lose()
        self._queue.clear()
        self._loop_faders.clear()
        self._music_faders.clear()

    def tune_chimes(self, key: Key) -> None:
        chimes = chimes_in(key)
        self._effects |= chimes
        self._cues = {name: cue for name, cue in self._cues.items() if name not in chimes}

    def play(self, name: str, loudness: float) -> None:
        """One of `EFFECTS`, or of `chimes_in`."""
        if self.is_audible:
            self._queue.append(
                Queued(self._cue(name, self._effects[name]), all_round(loudness * self.effects_volume))
            )

    def play_fresh(self, recipe: Recipe, gains: Gains) -> None:
        """A sound that is too rare to be worth keeping."""
        if self.is_audible:
            self._queue.append(Queued(self._card.make(recipe), gains.times(self.effects_volume)))

    def play_voice(self, recipe: Recipe, gains: Gains) -> None:
        if self.is_audible:
            self._queue.append(Queued(self._card.make(recipe), gains.times(self.voices_volume)))

    def prepare_music(self, recipe: Recipe) -> Cue | None:
        """Start to make it, unless it could not be heard."""
        return self._card.make(recipe) if self.is_audible and self.music_volume > 0 else None

    def play_music(self, cue: Cue) -> None:
        if self._card.is_open:
            self._queue.append(Queued(cue, None))

    def hush_music(self) -> None:
        """Fade out what is playing now."""
        self._queue = [queued for queued in self._queue if queued.gains is not None]
        for fader in self._music_faders.values():
            fader.hushed = True

    def set_loops(self, gains: Mapping[str, Gains], with_music: bool = False) -> None:
        """By the names in `LOOPS`. The rest fade out, and so does the music unless it is asked for."""
        self._loops = gains
        self._with_music = with_music

    def update(self, seconds: float, playing: bool = False) -> None:
        """Once a frame. While the player is `playing`, nothing is done that would hold the game up."""
        if not self._card.is_open:
            if self._is_started and self.volume > 0:
                self._card.keep_trying(may_stall=not playing)
            return
        for made in [queued for queued in self._queue if queued.cue.done()]:
            self._queue.remove(made)
            self._start(made)
        most_change = min(seconds, _LONGEST_FADE_STEP_S) * _FADE_PER_S * _MASTER
        self._fade_loops(most_change)
        self._fade_music(most_change)

    def close(self) -> None:
        self._card.close()

    def _cue(self, name: str, recipe: Recipe) -> Cue:
        if name not in self._cues:
            self._cues[name] = self._card.make(partial(_at_full_loudness, recipe))
        return self._cues[name]

    def _start(self, queued: Queued) -> None:
        """With no channel free it is left out, since cutting another short would click."""
        channels = _MUSIC_CHANNELS if queued.gains is None else _EFFECT_CHANNELS
        channel = next((channel for channel in channels if not self._card.is_busy(channel)), None)
        if channel is None:
            return
        if queued.gains is None:
            self._music_faders[channel] = Fader(self._music_gains())
            self._card.play(channel, queued.cue, self._music_gains())
        else:
            self._card.play(channel, queued.cue, queued.gains.times(self.volume * _MASTER))

    def _fade_loops(self, most_change: float) -> None:
        for name in self._loops.keys() | self._loop_faders.keys():
            channel = _LOOP_CHANNELS[name]
            goal = self._loops.get(name, SILENT).times(self.volume * self.effects_volume * _MASTER)
            if name in self._loop_faders:
                fader = self._loop_faders[name]
                if fader.move_toward(goal, most_change):
                    self._card.set_gains(channel, fader.gains)
            elif max(goal) * _GAIN_STEPS >= 1 and self._cue(name, LOOPS[name]).done():
                self._loop_faders[name] = Fader()
                self._card.play(channel, self._cues[name], SILENT, repeat=True)

    def _fade_music(self, most_change: float) -> None:
        goal = self._music_gains() if self._music_faders else SILENT
        for channel, fader in self._music_faders.items():
            if fader.move_toward(SILENT if fader.hushed else goal, most_change):
                self._card.set_gains(channel, fader.gains)

    def _music_gains(self) -> Gains:
        if not self._with_music:
            return SILENT
        return all_round(self.volume * self.music_volume * _MASTER * _MUSIC_GAIN)


def _at_full_loudness(recipe: Recipe) -> Floats:
    return at_peak(recipe())
