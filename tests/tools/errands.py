"""Have a bot finish every errand on many islands.

python -m tests.tools.errands FIRST LAST
"""

import sys
from collections import Counter

from game.codes.spec import WorldSpec
from game.features.features import features_of, with_earthworks
from game.play.game import Game
from game.worldgen.generate import generate
from tests.bot import Stuck
from tests.errand_bot import come_across, commands_for


def main(first, last):
    finished, faults = Counter(), 0
    for seed in range(first, last + 1):
        world = with_earthworks(generate(WorldSpec(str(seed))))
        if len(features_of(world).errands) != 3:
            faults += 1
            print(f"seed {seed} has {len(features_of(world).errands)} errands")
        for errand in features_of(world).errands:
            game = Game(world)
            come_across(game, errand)
            try:
                for command in commands_for(game, errand):
                    game.step(command)
                finished[errand.id] += 1
            except (Stuck, AssertionError) as error:
                faults += 1
                print(f"seed {seed}: {error}", flush=True)
    print(f"finished: {dict(finished)}; faults: {faults}")
    return faults > 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), int(sys.argv[2])))
