"""The atlas's first page, with 1,000 worlds and postcards and with 20. The target is at most twice the cost.

    python -m tests.bench.atlas

Time is the processor's, on every thread, from the click until the page is drawn with its six pictures.
Memory is the most that Python and numpy hold meanwhile, beyond what they held before; it is traced in runs
of its own. To measure another version, put this file and tests/full_atlas.py in its tests.
"""

import os
import sys
import tempfile
import time
import tracemalloc
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import pygame

from game.play.expedition import MAX_TRAIL_POINTS
from game.scenes.notebook.scene import Notebook
from game.scenes.notebook.voyage_page import VoyagePage
from game.scenes.notebook.voyage_tab import EACH_PAGE
from tests.full_atlas import add_postcards, add_worlds
from tests.player import Player

FEW, MANY = 20, 1000
TARGET = 2.0
RUNS = int(os.environ.get("FARSHORE_RUNS", 7))


@dataclass(frozen=True)
class Case:
    name: str
    tab: str = ""
    trail_points: int = 600
    copied: bool = False


CASES = (
    Case("worlds, a lesson's trail each"),
    Case("worlds, the longest trails", trail_points=MAX_TRAIL_POINTS),
    Case("postcards", tab="Postcards"),
    Case("copied folder", copied=True),
)


def show_first_page(player, case):
    """It waits between frames, as the game does when nothing moves."""
    page = VoyagePage(player.app)
    player.app.push(Notebook(player.app, page))
    player.frame(0)
    if case.tab:
        player.click(case.tab)
    while not page._pictures.were_all_shown:
        if not player.frame(0):
            pygame.time.wait(50)
    assert len(page._pictures._pictures) == EACH_PAGE


def measure(home, case):
    """Seconds and bytes."""
    os.environ["FARSHORE_HOME"] = str(home)
    with Player(size=(1280, 720)) as player:
        app = player.app
        player.window.renderer.draw = lambda *_, **__: None  # the island behind would hide any difference
        player.until(lambda: app.world is not None and not app.is_crediting_saves)
        app.catch_up()
        start_s = time.process_time()
        show_first_page(player, case)
        seconds = time.process_time() - start_s
        app.scenes[-1].close()
        tracemalloc.start()
        show_first_page(player, case)
        _, most_bytes = tracemalloc.get_traced_memory()
        tracemalloc.stop()
    return seconds, most_bytes


def main():
    os.environ.update(SDL_VIDEODRIVER="offscreen", SDL_AUDIODRIVER="dummy", LANGUAGE="en")
    worst = 0.0
    for case in CASES:
        runs = {FEW: [], MANY: []}
        with tempfile.TemporaryDirectory() as top:
            for count in runs:
                add_worlds(Path(top, str(count)), count, case.trail_points, copied=case.copied)
                add_postcards(Path(top, str(count)), count)
            for _ in range(RUNS):
                for count, results in runs.items():
                    results.append(measure(Path(top, str(count)), case))
        few_s, few_bytes = map(median, zip(*runs[FEW], strict=True))
        many_s, many_bytes = map(median, zip(*runs[MANY], strict=True))
        worst = max(worst, many_s / few_s, many_bytes / few_bytes)
        times = f"{few_s * 1000:6.0f} and{many_s * 1000:6.0f} ms, {many_s / few_s:5.2f} x"
        memory = f"{few_bytes / 2**20:6.1f} and{many_bytes / 2**20:6.1f} MB, {many_bytes / few_bytes:5.2f} x"
        print(f"{case.name:30}{times};{memory}")
    print(f"worst {worst:.2f} x; target {TARGET:g} x")
    return 0 if worst <= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
