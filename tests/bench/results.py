"""`results` on 300 cards may take at most 11 times as long as on 30, in no more memory.

python -m tests.bench.results

Each run is a process of its own. glibc is told to give back each large block as it is freed, or the peak
would wander by 5 MB with the order in which they came. It still differs a little from run to run, and the
table itself takes a kilobyte or two for each card, so the larger folder is allowed 1% more.
"""

import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

import numpy as np
from PIL import Image

from game.features.features import with_earthworks
from game.hunts.records import Card, HuntLevel
from game.hunts.setting import set_hunt
from game.storage.cards import card_bytes
from game.ui.hunt_card import make_card
from game.ui.postcard import VIEW_SIZE
from game.ui.relief import relief_map
from tests.hunts.examples import made_up_result
from tests.support import ROOT, generated

FEW, MANY = 30, 300
MOST_TIMES_AS_LONG = 11
MOST_TIMES_THE_MEMORY = 1.01
RUNS = 3


def write_cards(few, many):
    """Whole cards, each with a name and a route of its own. A map stands in for the view."""
    world = with_earthworks(generated("class 7b"))
    hunt = set_hunt(world, HuntLevel.MEDIUM)
    view = np.asarray(Image.fromarray(relief_map(world)).resize(VIEW_SIZE))
    for number in range(MANY):
        card = Card(hunt, made_up_result(hunt, f"Pupil {number}", number))
        data = card_bytes(make_card(view, world, card), card)
        for folder in (few, many) if number < FEW else (many,):
            (folder / f"result-{number}.png").write_bytes(data)


def measured(folder, cards):
    """Seconds of the processor, and peak megabytes."""
    out = folder.with_suffix(".csv")
    command = [sys.executable, ROOT / "main.py", "results", folder, "--out", out, "--force"]
    home = os.environ | {"FARSHORE_HOME": str(folder.parent / "home"), "MALLOC_MMAP_THRESHOLD_": "131072"}
    child = subprocess.Popen(command, env=home, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, used = os.wait4(child.pid, 0)
    assert status == 0 and len(out.read_bytes().splitlines()) == cards + 1
    return used.ru_utime + used.ru_stime, used.ru_maxrss / 1024


def main():
    with tempfile.TemporaryDirectory() as top:
        folders = {cards: Path(top, str(cards)) for cards in (FEW, MANY)}
        for folder in folders.values():
            folder.mkdir()
        writer = multiprocessing.Process(target=write_cards, args=tuple(folders.values()))
        writer.start()  # a child counts its parent's memory as its own, so this process stays small
        writer.join()
        figures = []
        for cards, folder in folders.items():
            seconds, megabytes = map(
                median, zip(*(measured(folder, cards) for _ in range(RUNS)), strict=True)
            )
            print(f"{cards:4} cards {seconds:6.1f} s of the processor {megabytes:6.1f} MB")
            figures.append((seconds, megabytes))
    as_long, the_memory = (many / few for few, many in zip(*figures, strict=True))
    print(f"{as_long:.1f} times as long, in {the_memory:.3f} times the memory")
    return 0 if as_long <= MOST_TIMES_AS_LONG and the_memory <= MOST_TIMES_THE_MEMORY else 1


if __name__ == "__main__":
    sys.exit(main())
