"""Check the earthworks of fresh islands: how much footpath leans, and that nothing floats or is buried.

python -m tests.tools.earthworks [FIRST_SEED [ISLANDS]]
"""

import random
import sys

from game.codes.spec import WorldSpec
from game.features.features import features_of, with_earthworks
from game.worldgen.generate import generate
from tests.features.earthwork_promises import broken_earthwork_promises, leaning_share


def main(first=None, islands=20):
    first = random.randrange(10**6) if first is None else first
    shares, unsound = [], 0
    for seed in range(first, first + islands):
        land = generate(WorldSpec(str(seed)))
        world = with_earthworks(land)
        broken = list(broken_earthwork_promises(world))
        unsound += bool(broken)
        shares.append(leaning_share(world))
        print(
            f"seed {seed} ({land.landform}): {shares[-1]:.1%} leans, and {leaning_share(land):.0%} would "
            f"on the frozen land; {len(features_of(world).walls)} lengths of wall; {broken or 'sound'}",
            flush=True,
        )
    print(f"{sum(shares) / islands:.1%} leans on average, and {max(shares):.1%} at worst")
    print(f"{unsound} of {islands} islands break a promise")
    return bool(unsound)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
