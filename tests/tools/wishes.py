"""Have a bot play many islands from the arrival, grant every wish, and greet everyone at the last beacon.

python -m tests.tools.wishes FIRST LAST
"""

import sys
from collections import Counter

from game.codes.spec import WorldSpec
from game.features.features import features_of
from game.features.wishes import wishes_of
from game.play.wishes.words import worded
from game.worldgen.generate import generate
from tests.bot import Stuck
from tests.well_wisher import WellWisher


def faults_of(player):
    world = player.game.world
    wishes = wishes_of(world)
    if [errand.wisher for errand in wishes] != [islander.id for islander in features_of(world).islanders]:
        yield "somebody has no wish"
    try:
        player.play_the_island()
        said = player.greet_everyone_at_the_last_beacon()
    except (Stuck, AssertionError) as error:
        yield repr(error)
        return
    for name in ("travel", "ride", "boat trip"):
        if player.interruptions.count(name) < len(wishes):
            yield f"a wish had no {name} in the middle"
    for errand in wishes:
        if worded(errand.kind.words.celebrates, world, errand) not in said.get(errand.wisher, ()):
            yield f"the {errand.wisher} did not celebrate at the last beacon"


def main(first, last):
    wished, granted, interruptions, faults = 0, Counter(), Counter(), 0
    for seed in range(first, last + 1):
        player = WellWisher(generate(WorldSpec(str(seed))))
        found = list(faults_of(player))
        faults += len(found)
        wished += len(wishes_of(player.game.world))
        granted.update(player.game.expedition.errands_done)
        interruptions.update(player.interruptions)
        print(f"seed {seed}:", *player.game.expedition.errands_done, *found, flush=True)
    print(f"granted {granted.total()} of {wished}: {dict(granted)}")
    print(f"interruptions: {dict(interruptions)}; faults: {faults}")
    return faults > 0 or granted.total() < wished


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), int(sys.argv[2])))
