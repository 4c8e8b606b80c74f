"""Write every stored format without end, each on a thread of its own, until this process is killed.

    python -m tests.storage.endless_writer

It prints a format's name and a count each time that it has finished a write. What it writes follows from the
count, so that `test_kills.py` can tell whether it is there.
"""

import itertools
import os
import threading
from collections import deque
from functools import cache

import numpy as np

from game.cli import arguments, describe
from game.cli.crash import report_crash
from game.codes.codes import format_code
from game.codes.spec import Place, WorldSpec
from game.features.species_table import SPECIES_BY_ID
from game.play.expedition import Expedition
from game.storage.data_folder import open_data_folder
from game.storage.field_guide import FieldGuide
from game.storage.pictures import png_bytes
from game.storage.plots import keep_land
from game.storage.postcards import store_postcard
from game.storage.save_format import Save
from game.storage.saves import Saves
from game.storage.settings import SettingsFile
from game.worldgen.real.build import spec_of
from game.worldgen.real.plot import Plot

SPEC = WorldSpec("amber-fox-ridge")
SPECIES_IDS = list(SPECIES_BY_ID)
EXPORTS = ("a.r16", "a.npy", "a.png", "a.exr", "a.raw")


def place_for(count):
    return Place(count % 1000, 2, 3, 4)


def picture_for(count):
    return np.random.default_rng(count).integers(0, 256, (48, 48, 3), dtype=np.uint8)


def land_for(count):
    samples = np.random.default_rng(count).integers(1, 65536, (40, 40), dtype=np.uint16)
    return spec_of(Plot(samples, 0.0, 50.0, 9.0, 9.0, 0.0, 1.0, 1.0, "temperate", False), "field")


def exported_spec(count):
    """Two worlds take turns in the same files."""
    return WorldSpec(str(count // len(EXPORTS) % 2), "classic", 5)


def writers(folder):
    """By format, what makes write number `count`. Each goes the way that the game does."""
    saves = Saves(folder)
    settings = SettingsFile(folder, shared=False)
    guide = FieldGuide(folder, deque())
    describe.generate = cache(describe.generate)

    def change_a_setting(count):
        settings.change("seed", str(count))
        settings.save()

    def name_a_species(count):
        guide.note(SPECIES_IDS[count], SPEC)
        guide.sync()

    @cache
    def export_flags(spec, name):
        out = str(folder.path / name)
        return arguments.parse(["export", "--seed", format_code(spec), "--out", out, "--force"])

    def export(count):
        describe.export(export_flags(exported_spec(count), EXPORTS[count % len(EXPORTS)]))

    return {
        "save": lambda count: saves.store(Save(SPEC, place_for(count), Expedition(ticks=count))),
        "thumbnail": lambda count: saves.store_thumbnail(SPEC, png_bytes(picture_for(count))),
        "settings": change_a_setting,
        "guide": name_a_species,
        "postcard": lambda count: store_postcard(
            folder, picture_for(count), format_code(SPEC, place_for(count))
        ),
        "land": lambda count: keep_land(folder, land_for(count)),
        "export": export,
        "log": lambda count: report_crash(RuntimeError(f"number {count}."), on_screen=False),
    }


def keep_writing(name, write):
    for count in range(len(SPECIES_IDS)) if name == "guide" else itertools.count():
        write(count)
        os.write(1, f"{name} {count}\n".encode())


if __name__ == "__main__":
    threading.excepthook = lambda _: os._exit(1)
    each = writers(open_data_folder())
    for count in range(2 * len(EXPORTS)):  # exports are slow to begin, and the rest would run far ahead
        each["export"](count)
    for pair in each.items():
        threading.Thread(target=keep_writing, args=pair).start()
