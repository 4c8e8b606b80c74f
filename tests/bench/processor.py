"""The processor's side of a frame, beside Farshore 1.1.0's on the same route.

    python -m tests.bench.processor [ROUNDS [QUALITY ...]] [--cpu-time]

Mesa is told to draw nothing, which leaves what a PC with a graphics card waits for. The two versions run at
once and take turns every few frames, so that a machine whose speed wanders treats them alike. Each figure is
the median over the rounds. `--cpu-time` leaves out the time given to other programs.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from tests.first_release.checkout import RELEASES, check_out
from tests.support import ROOT, environment

_IN_EACH_VERSION = """
import json, sys, time
from game.cli import arguments, bench

quality, clock = sys.argv[1], getattr(time, sys.argv[2])
timed_frame = bench._timed_frame

def timed(loop, seconds):
    start = clock()
    timed_frame(loop, seconds)
    return clock() - start

def take_turns(loop, count=[0]):
    count[0] += 1
    if count[0] % 30 == 1:
        print("done")
        sys.stdin.readline()

bench._timed_frame = timed
result = bench.measure(arguments.parse(["bench", "--renderer", "gl", "--quality", quality]), take_turns)
print(json.dumps(result | result["frame_ms"]))
"""


def one_round(folders, quality, clock):
    variables = environment(
        GALLIUM_NOOP=1, PYTHONUNBUFFERED=1, PYGAME_HIDE_SUPPORT_PROMPT=1, FARSHORE_GL_CHECKS=None
    )
    command = [sys.executable, "-c", _IN_EACH_VERSION, quality, clock]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    games, lines = [], []
    for folder in folders:
        games.append(subprocess.Popen(command, cwd=folder, env=variables, **pipes))
        lines.append(games[-1].stdout.readline())
    while all(line == "done\n" for line in lines):
        for number, game in enumerate(games):
            game.stdin.write("\n")
            lines[number] = game.stdout.readline()
    for game in games:
        game.communicate()
    return [json.loads(line) for line in lines]


def main(rounds, qualities, clock):
    with tempfile.TemporaryDirectory() as old:
        if not check_out(Path(old), RELEASES["1.1.0"]):
            sys.exit("This needs git, and a clone with the whole history.")
        print("quality | figure | now | 1.1.0 | ratio | each round's ratio")
        for quality in qualities:
            results = [one_round((ROOT, old), quality, clock) for _ in range(rounds)]
            for figure in ("median", "p99", "max", "draw_calls", "triangles"):
                now, then = (median(pair[side][figure] for pair in results) for side in (0, 1))
                ratios = [ours[figure] / theirs[figure] for ours, theirs in results]
                each = " ".join(f"{ratio:.2f}" for ratio in ratios)
                print(quality, figure, f"{now:g}", f"{then:g}", f"{median(ratios):.2f}", each, sep=" | ")


if __name__ == "__main__":
    words = [word for word in sys.argv[1:] if word != "--cpu-time"]
    clock_name = "thread_time" if "--cpu-time" in sys.argv else "perf_counter"
    main(int(words[0]) if words else 5, words[1:] or ["medium"], clock_name)
