"""Have the bot find a set hunt at each level, on many islands, from its clues and the map alone.

python -m tests.tools.hunts [COUNT] [FIRST]
"""

import statistics
import sys

from game.codes.spec import WorldSpec
from game.hunts.records import HuntLevel
from game.hunts.setting import set_hunt
from game.play.hunting.hunt_game import SeekingGame
from game.play.hunting.seeking import Seeking
from game.worldgen.generate import generate
from tests.bot import Stuck
from tests.hunt_bot import HuntBot


def minutes_to_find(world, level):
    """Animals and islanders are left out, since they take most of a tick and stand in nobody's way."""
    game = SeekingGame(world, set_hunt(world, level))
    game.interactions = {Seeking: game.seeking}
    for command in HuntBot(game, keeps_to_paths=level is HuntLevel.EASY).commands():
        game.step(command)
    return game.seeking.seconds / 60, game.seeking.number


def main(count=50, first=0):
    times = {level: [] for level in HuntLevel}
    for number in range(first, first + count):
        world = generate(WorldSpec(f"hunt {number}"))
        reports = []
        for level in HuntLevel:
            try:
                minutes, flags = minutes_to_find(world, level)
            except Stuck as error:
                reports.append(f"{level.value} STUCK {error}")
            else:
                times[level].append(minutes)
                reports.append(f"{level.value} {flags} flags {minutes:.1f}")
        print(f"hunt {number} ({world.landform}): {'; '.join(reports)}", flush=True)
    in_time = 0
    for level, each in times.items():
        in_time += (count_in_time := sum(10 <= minutes <= 20 for minutes in each))
        spread = f"{min(each):.1f} to {max(each):.1f}, median {statistics.median(each):.1f}" if each else ""
        print(
            f"{level.value}: {len(each)} of {count} finished, {count_in_time} in 10 to 20 minutes: {spread}"
        )
    return in_time == count * len(HuntLevel)


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:])))
