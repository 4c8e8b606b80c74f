"""Write every stored format without end, each on a thread of its own, until this process is killed.

    python -m tests.storage.endless_writer COPY [full]

COPY is 0 or 1, so that two can share a folder. With `full`, the disk keeps filling up and emptying.
It prints a format's name and a number each time that it has finished a write. What it writes follows from the
number, so that `test_kills.py` can tell whether it is there.
"""

import itertools
import os
import random
import sys
import threading
import time
from contextlib import suppress
from functools import cache, partial

import numpy as np

from game.cli import arguments, describe
from game.cli.crash import report_crash
from game.codes.codes import format_code
from game.codes.drawing import SIDE
from game.codes.spec import Place, WorldSpec
from game.errors import StorageError
from game.features.species_table import SPECIES_BY_ID
from game.hunts.records import Card, Clue, ClueKind, Flag, Hunt
from game.play.expedition import Expedition
from game.play.hunting.seeking import HuntProgress
from game.play.voyage.voyage import Port, Voyage
from game.storage.data_folder import open_data_folder
from game.storage.drawings import KeptDrawing
from game.storage.field_guide import FieldGuide
from game.storage.homecoming import bring_home
from game.storage.hunt_saves import HuntSave, store_hunt
from game.storage.pictures import png_bytes
from game.storage.plots import keep_land
from game.storage.postcards import store_postcard
from game.storage.save_format import Save
from game.storage.saves import Saves
from game.storage.settings import SettingsFile
from game.storage.voyages import Voyages
from game.worldgen.real.build import spec_of
from game.worldgen.real.plot import Plot

SPEC = WorldSpec("amber-fox-ridge")
SPECIES_IDS = list(SPECIES_BY_ID)
EXPORTS = ("a.r16", "a.npy", "a.png", "a.exr", "a.raw")
COPIES = 2
"""One writes the even numbers, and the other the odd."""
NOT_HELD = ("thumbnail", "export", "log")
"""These fail on a full disk. The game holds on to the rest, so they are written only once."""


def place_for(number):
    return Place(number % 1000, 2, 3, 4)


def hunt_for(number):
    hunt = Hunt(SPEC, "", (Flag(9, 9, Clue(ClueKind.GRID)),))
    return HuntSave(Card(hunt), HuntProgress(ticks=number), Save(SPEC, place_for(number)))


def picture_for(number):
    return np.random.default_rng(number).integers(0, 256, (48, 48, 3), dtype=np.uint8)


def drawing_for(number):
    return np.random.default_rng(number).integers(0, 4, (SIDE, SIDE), dtype=np.uint8)


def land_for(number):
    samples = np.random.default_rng(number).integers(1, 65536, (40, 40), dtype=np.uint16)
    return spec_of(Plot(samples, 0.0, 50.0, 9.0, 9.0, 0.0, 1.0, 1.0, "temperate", False), "field")


def setting_for(number):
    return ("volume", "music")[number % COPIES], float(number % 100)


def export_for(number):
    """Two worlds take turns in the same files, and two copies that keep pace write different ones."""
    count, copy = divmod(number, COPIES)
    return WorldSpec(str((count // len(EXPORTS) + copy) % 2), "classic", 5), EXPORTS[count % len(EXPORTS)]


def sail_to(voyages, number):
    voyages.add(Voyage(ports={f"{number:020}": Port(number)}))
    voyages.store()


def ports_in(folder):
    voyages = Voyages(folder)
    voyages.sync()
    return set(map(int, voyages.current.ports))


def writers(folder):
    """By format, what makes the write with a number. Each goes the way that the game does."""
    saves = Saves(folder)
    settings = SettingsFile(folder, shared=False)
    guide = FieldGuide(folder)
    drawing = KeptDrawing(folder)
    drawing.read_once()

    def save(number):
        """Only merging keeps the numbers before."""
        saves.store(Save(SPEC, place_for(number), Expedition(species_seen=[str(number)])))

    def change_a_setting(number):
        settings.change(*setting_for(number))
        settings.save()

    def name_a_species(number):
        guide.note(SPECIES_IDS[number % len(SPECIES_IDS)], SPEC)
        guide.sync()

    def draw(number):
        drawing.sheets = [drawing_for(number)]
        drawing.write()

    @cache
    def export_flags(spec, name):
        out = str(folder.path / name)
        return arguments.parse(["export", "--seed", format_code(spec), "--out", out, "--force"])

    return {
        "save": save,
        "thumbnail": lambda number: saves.store_thumbnail(SPEC, png_bytes(picture_for(number))),
        "settings": change_a_setting,
        "guide": name_a_species,
        "voyage": partial(sail_to, Voyages(folder)),
        "postcard": lambda number: store_postcard(
            folder, picture_for(number), format_code(SPEC, place_for(number))
        ),
        "hunt": lambda number: store_hunt(folder, hunt_for(number)),
        "drawing": draw,
        "land": lambda number: keep_land(folder, land_for(number)),
        "export": lambda number: describe.export(export_flags(*export_for(number))),
        "log": lambda number: report_crash(RuntimeError(f"number {number}."), on_screen=False),
    }


class Disk:
    """While it is full, the system itself refuses each file's 11th byte."""

    def __init__(self):
        self.changes = 0
        """Odd while it is full."""

    def fill(self):
        self.changes += 1
        self._limit(10)

    def empty(self):
        self._limit(None)
        self.changes += 1

    def keep_filling(self):
        dice = random.Random(3)
        while True:
            time.sleep(dice.uniform(0.05, 0.4))
            self.fill()
            time.sleep(dice.uniform(0, 0.05))
            self.empty()

    def _limit(self, most_bytes):
        import resource

        _, ceiling = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes or ceiling, ceiling))


def write_until_it_is_there(folder, disk, name, write, number):
    while True:
        before = disk.changes
        problem = None
        try:
            write(number)
        except StorageError as error:
            problem = error
        had_room = before == disk.changes and before % 2 == 0
        assert not (had_room and problem), problem
        if had_room or name not in NOT_HELD:
            break
    while folder.troubles.worst:
        bring_home(folder)


def keep_writing(disk, name, first_number):
    """Each format has the folder open by itself, so that it waits for no other's files to come home."""
    folder = open_data_folder()
    write = writers(folder)[name]
    for number in itertools.count(first_number, COPIES):
        write_until_it_is_there(folder, disk, name, write, number)
        os.write(1, f"{name} {number}\n".encode())


def main(copy, fills):
    threading.excepthook = lambda problem: (threading.__excepthook__(problem), os._exit(1))
    describe.generate = cache(describe.generate)
    disk = Disk()
    each = writers(folder := open_data_folder())
    for count in range(2 * len(EXPORTS)):  # exports are slow to begin, and the rest would run far ahead
        each["export"](count * COPIES + copy)
    if fills:  # so that every format meets a full disk, whatever the dice say later
        disk.fill()
    for write in each.values():
        with suppress(StorageError):
            write(copy)
    if fills:
        disk.empty()
        assert folder.troubles.something_is_unsaved
        bring_home(folder)
        for name in NOT_HELD:
            each[name](copy)
        threading.Thread(target=disk.keep_filling).start()
    for name in each:
        threading.Thread(target=keep_writing, args=(disk, name, copy + COPIES)).start()


if __name__ == "__main__":
    main(int(sys.argv[1]), "full" in sys.argv)
