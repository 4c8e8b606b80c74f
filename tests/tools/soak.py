"""Throw random input at the real loop, between outings to all that the game offers, and watch its memory.

    python -m tests.tools.soak gl|software MINUTES [SEED]

It counts what it has reached, and fails if it missed anything or crashed. Memory depends on the window's
size, the quality and the world. So after each tenth of the run these are put back, and it is measured at
rest. The run fails if that grows by over 10% from the third time to the last.
"""

import gc
import os
import random
import sys
import tempfile
import time
import traceback
from pathlib import Path
from statistics import median

from game.codes.codes import format_code
from game.codes.spec import WorldSpec
from game.shell.memory import peak_mb
from game.world.world import World
from tests.player import Player
from tests.tools.soak_input import act
from tests.tools.soak_outings import ELSEWHERE, ON_THE_ISLAND, calm_down, go_on
from tests.tools.soak_tally import Tally

_ACTIONS_BETWEEN_OUTINGS = 60
_MOST_GROWTH = 1.1


def endless_outings(dice):
    """Every round has all the outings, and an island of its own."""
    while True:
        island = WorldSpec(str(dice.randrange(1000)), size=dice.choice((513, 1025)))
        for outings in (ON_THE_ISLAND, ELSEWHERE):
            for outing in dice.sample(outings, len(outings)):
                yield outing, island


def endless_play(player, dice, crashes):
    """Yields after each action. A crash is printed and added to `crashes`, so one run can find several."""
    for outing, island in endless_outings(dice):
        try:
            go_on(outing, player, dice, island)
            for _ in range(_ACTIONS_BETWEEN_OUTINGS):
                act(player, dice)
                yield
        except Exception:
            traceback.print_exc()
            crashes.append(f"{outing.__name__} on {format_code(island)}")
            yield


def resident_mb():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def worlds_in_memory():
    gc.collect()
    return sum(type(each) is World for each in gc.get_objects())


def at_rest_mb(player):
    calm_down(player)
    player.window.resize((1280, 720))
    player.window.renderer.quality = "low"
    for seed in ("before resting", "at rest"):
        player.app.go_to_title()
        player.enter(WorldSpec(seed))
    for _ in range(60):
        player.frame()
    player.app.catch_up()
    return round(resident_mb())


def soak(player, dice, minutes):
    """Returns whether all is well."""
    actions = 0
    resting = []
    crashes = []
    with Tally(player) as tally:
        play = endless_play(player, dice, crashes)
        for _ in range(10):
            end, seen = time.monotonic() + minutes * 6, []
            while time.monotonic() < end:
                next(play)
                seen.append(resident_mb())
            actions += len(seen)
            resting.append(at_rest_mb(player))
            busy = f"{len(seen)} actions, median {median(seen):.0f} MB, most {max(seen):.0f} MB"
            print(f"{busy}; at rest {resting[-1]} MB, with {worlds_in_memory()} worlds", flush=True)
    print(f"{player.window.renderer.name}: {actions} actions, and at most {peak_mb():.0f} MB\n{tally}")
    print(f"missed: {', '.join(tally.missed()) or 'nothing'}")
    print(f"crashed in: {', '.join(crashes) or 'nothing'}")
    print(f"at rest: {', '.join(map(str, resting))} MB")
    return resting[-1] <= _MOST_GROWTH * resting[2] and not tally.missed() and not crashes


def main(renderer, minutes, seed=""):
    with tempfile.TemporaryDirectory(prefix="farshore-soak-") as home:
        os.environ |= {"FARSHORE_HOME": home, "FARSHORE_GL_CHECKS": "1"}
        with Player(renderer) as player:
            return 0 if soak(player, random.Random(renderer + seed), float(minutes)) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
