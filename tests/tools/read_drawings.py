"""Read seeded pictures that mix paint, pencil, ruled paper, frames, titles, bad light and desks.

python -m tests.tools.read_drawings FIRST COUNT
"""

import sys
import tempfile
import time
from pathlib import Path

from game.storage.tracing import read_drawing
from tests.drawings.pictures import mixed

LEAST_OVERLAP = 0.8


def outcomes(seeds, folder):
    """For each: its kinds, its overlap with the clean drawing, its doubts, and the seconds that it took."""
    for seed in seeds:
        example = mixed(seed)
        path = example.saved(folder)
        start = time.process_time()
        reading = read_drawing(path)
        seconds = time.process_time() - start
        yield example.kinds, example.overlap(reading.drawing), reading.doubts, seconds


def main(first, count):
    seeds = range(first, first + count)
    right, doubted, silent, times = 0, 0, 0, []
    with tempfile.TemporaryDirectory() as folder:
        for seed, (kinds, overlap, doubts, seconds) in zip(seeds, outcomes(seeds, Path(folder)), strict=True):
            times.append(seconds)
            if overlap >= LEAST_OVERLAP:
                right += 1
                doubted += bool(doubts)
            else:
                silent += not doubts
                print(f"{seed}: {', '.join(kinds)}: overlap {overlap:.2f}.", *doubts, flush=True)
    print(f"{right} of {count} overlap by {LEAST_OVERLAP}, and {doubted} of those are in doubt all the same.")
    print(f"{silent} are wrong without saying so. The median reading took {sorted(times)[count // 2]:.2f} s.")
    return silent


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), int(sys.argv[2])) > 0)
