"""Check the islanders of fresh islands, and count their roles.

python -m tests.tools.islanders [FIRST_SEED [ISLANDS]]
"""

import random
import sys
from collections import Counter

from game.codes.spec import WorldSpec
from game.features.features import features_of, with_earthworks
from game.features.species import species_of
from game.worldgen.generate import generate
from tests.features.islander_promises import broken_islander_promises


def main(first=None, islands=50):
    first = random.randrange(10**6) if first is None else first
    roles, counts, unsound, with_a_tame_animal = Counter(), Counter(), 0, 0
    for seed in range(first, first + islands):
        world = with_earthworks(generate(WorldSpec(str(seed))))
        islanders = features_of(world).islanders
        roles.update(each.id for each in islanders)
        counts[len(islanders)] += 1
        with_a_tame_animal += any(species.tame for species in species_of(world))
        broken = list(broken_islander_promises(world))
        unsound += bool(broken)
        print(f"seed {seed} ({world.landform}): {broken or 'sound'}", flush=True)
    print(f"islands by their number of islanders: {dict(counts)}; by role: {dict(roles.most_common())}")
    print(f"{with_a_tame_animal} of {islands} islands have a tame animal, and {unsound} break a promise")
    return bool(unsound)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
