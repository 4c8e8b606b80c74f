"""Solve each kind of task on many islands, with a save and a reopening after every move.

python -m tests.tools.tasks ISLANDS_FOR_EACH_KIND
"""

import sys
from collections import Counter
from itertools import count
from statistics import median

from game.codes.spec import WorldSpec
from game.features.tasks import tasks_of
from game.kinds.tasks.table import TASK_KINDS
from game.play.game import Game
from game.worldgen.generate import generate
from tests.bot import Stuck
from tests.task_solver import Solver, on_the_way_to


def main(wanted):
    seconds = {kind.id: [] for kind in TASK_KINDS}
    tasks_on_an_island, faults = Counter(), 0
    for seed in count(1):
        world = generate(WorldSpec(f"task {seed}"))
        tasks_on_an_island[len(tasks_of(world))] += 1
        for number, task in tasks_of(world).items():
            if len(seconds[task.id]) < wanted:
                game = Game(world)
                game.go_to(on_the_way_to(game.world, number))
                try:
                    seconds[task.id].append(Solver(game, number).solve())
                except (Stuck, AssertionError) as error:
                    faults += 1
                    print(f"task {seed}, {task.id}: {error}", flush=True)
        if min(map(len, seconds.values())) == wanted:
            break
    for kind, times in seconds.items():
        print(f"{kind:9} solved {len(times)} times, in a median of {median(times):.0f} s")
    print(f"islands, by their number of tasks: {sorted(tasks_on_an_island.items())}; faults: {faults}")
    return faults > 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1])))
