"""Send the compass-following bot round fresh islands, and look for every species that each one lists.

python -m tests.tools.animal_census FIRST_SEED [ISLANDS]
"""

import sys

from game.codes.spec import WorldSpec
from game.features.features import with_earthworks
from game.features.species import species_of
from game.features.species_traits import Behaviour
from game.play.command import TICKS_PER_SECOND
from game.worldgen.generate import generate
from tests.bot import Bot
from tests.naturalist import Naturalist


def walk(world):
    """Once a second, the animals in the picture."""
    naturalist, glances = Naturalist(world), []
    naturalist.game.arrive_by_boat()
    for tick, command in enumerate(Bot(naturalist.game).commands()):
        naturalist.step(command)
        if tick % TICKS_PER_SECOND == 0:
            glances.append({sighting.species for sighting in naturalist.in_the_picture()})
    return glances


def main(first, islands=20):
    failures = 0
    for seed in range(int(first), int(first) + int(islands)):
        world = with_earthworks(generate(WorldSpec(str(seed))))
        glances, living, naturalist = walk(world), species_of(world), Naturalist(world)
        share = sum(map(bool, glances)) / len(glances)
        larger = sum(
            any(species.behaviour is not Behaviour.FLUTTERS for species in seen) for seen in glances
        ) / len(glances)
        missing = [species.id for species in living if not naturalist.names(species)]
        failures += share < 1 / 3 or bool(missing)
        print(
            f"{seed} {world.climate:9} {world.landform:11} {len(glances) / 60:3.0f} min;",
            f"an animal in view {share:.0%} ({larger:.0%} without insects and bats);",
            f"met {len(set().union(*glances))} of {len(living)}; not found: {missing}",
            flush=True,
        )
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
