"""Check many islands: every promise of the generator, and that a bot can light every beacon.

python -m tests.tools.survey FIRST LAST [LAST_FOR_THE_BOT]

The bot has no map, and walks.
"""

import sys
from collections import Counter
from multiprocessing import Pool

import numpy as np

from game.codes.spec import WorldSpec
from game.features.features import with_earthworks
from game.play.game import Game
from game.worldgen.generate import generate
from tests.bot import Bot, Stuck
from tests.features.earthwork_promises import broken_earthwork_promises
from tests.features.path_promises import broken_path_promises, steep_share
from tests.worldgen.promises import broken_promises, pits_and_crease, share_on_foot


def survey(seed):
    world = with_earthworks(generate(WorldSpec(str(seed))))
    broken, pits_crease = (
        sorted(
            {*broken_promises(world.land), *broken_path_promises(world), *broken_earthwork_promises(world)}
        ),
        pits_and_crease(world.land.heights),
    )
    figures = {
        "share on foot": share_on_foot(world.land),
        "pits": pits_crease[0],
        "crease": pits_crease[1],
        "steep share": steep_share(world),
        "landmarks": len(world.landmarks),
    }
    if seed <= (int(sys.argv[3]) if sys.argv[3:] else 0):
        game = Game(world)
        game.arrive_by_boat()
        bot = Bot(game)
        try:
            for command in bot.commands():
                game.step(command)
            figures |= {
                "minutes": game.expedition.seconds / 60,
                "km": game.expedition.distance_m / 1000,
                "retraced share": bot.retraced_share(),
            }
        except Stuck as error:
            broken.append(f"bot: {error}")
    print(f"seed {seed} ({world.landform}): {broken or 'sound'}", flush=True)
    return broken, figures, [world.landform, world.climate, *{mark.kind for mark in world.landmarks}]


def main(first, last):
    with Pool() as pool:
        broken, figures, kinds = zip(*pool.map(survey, range(first, last + 1), chunksize=1), strict=True)
    print(dict(Counter(kind for each in kinds for kind in each)))
    for name in dict.fromkeys(name for each in figures for name in each):
        spread = np.percentile([each[name] for each in figures if name in each], (0, 10, 50, 90, 100))
        print(
            f"{name:16} least {spread[0]:.2f}, 10% {spread[1]:.2f}, "
            f"median {spread[2]:.2f}, 90% {spread[3]:.2f}, most {spread[4]:.2f}"
        )
    print(f"{sum(map(bool, broken))} of {len(broken)} islands break a promise")
    return any(broken)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), int(sys.argv[2])))
