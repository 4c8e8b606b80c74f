"""How long the workshop takes to redraw while its roughness slider is dragged at 257², in a 1280x720 window.

python -m tests.bench.workshop
"""

import os
import tempfile
import time

import numpy as np
import pygame

from tests.player import Player


def main():
    os.environ["FARSHORE_HOME"] = tempfile.mkdtemp(prefix="farshore-bench-")
    for renderer in ("gl", "software"):
        with Player(renderer, (1280, 720)) as player:
            player.until(lambda: player.app.build is None)
            player.choose("Another island", "Workshop")
            player.click("Size")
            scene = player.app.scenes[-1]
            while scene.steps.spec.size != 257:
                player.press("right")
            left, top = player.words()["Roughness H"].topleft
            player.send(pygame.MOUSEBUTTONDOWN, pos=(left, top + 10), button=1)
            times, seen = [], set()
            for step in range(100):
                player.send(pygame.MOUSEMOTION, pos=(left + 10 + step % 25 * 7, top), rel=(7, 0))
                start = time.perf_counter()
                player.frame()
                times.append((time.perf_counter() - start) * 1000)
                seen.add(scene.steps.spec.option("roughness"))
            print(
                f"{renderer}: median {np.median(times):.1f} ms, "
                f"p95 {np.percentile(times, 95):.1f} ms, over {len(seen)} values of H"
            )


if __name__ == "__main__":
    main()
