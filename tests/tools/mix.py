"""Record what a player would hear while the bot plays an island, as a WAV and a spectrogram beside it.

python -m tests.tools.mix OUT.wav [SEED] [--minutes 10] [--music-only]
"""

import argparse
import sys
import wave
from itertools import chain, islice, repeat
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

from game.play.command import TICK_S, TICKS_PER_SECOND, Command
from game.scenes.session import Session
from game.sound.sound_card import as_frames
from game.sound.soundscape import Soundscape
from game.sound.speaker import Speaker
from game.sound.waves import RATE
from tests.bot import Bot
from tests.support import world_of
from tests.tape import Tape, clicks_s, loudness

_ROW_S, _ROW_PX, _WIDTH_PX = 120, 230, 1600
_WINDOW = 2048
_LOWEST_HZ, _HIGHEST_HZ = 60, 10000
_RANGE_DB = 65


class MusicOnly(Speaker):
    def play(self, name, loudness):
        pass

    def play_fresh(self, recipe, gains):
        pass

    def set_loops(self, gains, with_music=False):
        super().set_loops({}, with_music)


def record(session, commands, seconds, speaker_class=Speaker):
    """The samples at full volume, and the second and the name of each event."""
    game = session.game
    tape = Tape()
    speaker = speaker_class(tape)
    soundscape = Soundscape(game.world, speaker)
    happenings = []
    for tick, command in enumerate(islice(chain(commands, repeat(Command())), seconds * TICKS_PER_SECOND)):
        session.tick(command)
        for event in session.take_events():
            soundscape.answer(event, game)
            happenings.append((tick * TICK_S, type(event).__name__))
        soundscape.tick(game)
        speaker.update(TICK_S)
        tape.run(TICK_S)
    return tape.samples, happenings


def write_wav(path, samples):
    with wave.open(str(path), "wb") as file:
        file.setnchannels(2)
        file.setsampwidth(2)
        file.setframerate(RATE)
        file.writeframes(as_frames(np.clip(samples, -1, 1)).astype("<i2").tobytes())


def spectrogram(samples, happenings):
    """Two minutes to a row, with pitch rising up each row in even octaves."""
    rows = -(-len(samples) // (_ROW_S * RATE))
    mono = np.pad(samples.mean(axis=1), (0, rows * _ROW_S * RATE + _WINDOW - len(samples)))
    starts = np.arange(rows * _WIDTH_PX) * (_ROW_S * RATE) // _WIDTH_PX
    spectra = np.abs(np.fft.rfft(mono[starts[:, None] + np.arange(_WINDOW)] * np.hanning(_WINDOW)))
    bins = np.rint(np.geomspace(_HIGHEST_HZ, _LOWEST_HZ, _ROW_PX) * _WINDOW / RATE).astype(int)
    decibels = 20 * np.log10(spectra[:, bins] / spectra.max() + 1e-9)
    heat = np.clip(1 + decibels / _RANGE_DB, 0, 1).reshape(rows, _WIDTH_PX, _ROW_PX).swapaxes(1, 2)
    colours = np.stack((heat * 1.6 - 0.2, heat**2.5 * 1.3, 0.45 * np.sin(heat * np.pi) + heat**6), axis=-1)
    picture = Image.fromarray((colours.clip(0, 1) * 255).astype(np.uint8).reshape(-1, _WIDTH_PX, 3))
    pen = ImageDraw.Draw(picture)
    for row in range(rows):
        pen.line((0, row * _ROW_PX, _WIDTH_PX, row * _ROW_PX), "white")
    for second, name in happenings:
        if "Beacon" in name or "Glider" in name:
            row, into_row_s = divmod(second, _ROW_S)
            pen.text((into_row_s / _ROW_S * _WIDTH_PX, row * _ROW_PX + 2), name, "white")
    return picture


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("seed", nargs="?", default="maple-9")
    parser.add_argument("--minutes", type=int, default=10)
    parser.add_argument("--music-only", action="store_true")
    arguments = parser.parse_args()

    session = Session(world_of(arguments.seed), None)
    game = session.game
    game.clock.day_minutes = arguments.minutes * 1.2  # so that the recording reaches the night
    speaker_class = MusicOnly if arguments.music_only else Speaker
    samples, happenings = record(
        session, Bot(game, run=True).commands(), arguments.minutes * 60, speaker_class
    )
    write_wav(arguments.out, samples)
    spectrogram(samples, happenings).save(arguments.out.with_suffix(".png"))
    peak, clicks = float(np.abs(samples).max()), clicks_s(samples)
    print(f"{len(game.expedition.lit)} of {len(game.world.landmarks)} beacons lit")
    print(f"peak {peak:.2f} of 1, mean loudness {loudness(samples).mean():.3f}")
    print(f"{len(clicks)} clicks, at seconds {clicks[:9]}")
    return 1 if peak >= 1 or clicks else 0


if __name__ == "__main__":
    sys.exit(main())
