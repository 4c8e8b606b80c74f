"""Time the compass-following bot's waits between things of interest, on fresh islands.

python -m tests.tools.waits FIRST_SEED [ISLANDS]

Only these count, each once: a beacon, a find, a wayside or an islander within 25 m, and the first close
sight of a species. The clock stops while the bot stands at a task, where a player would be busy.
"""

import math
import statistics
import sys
from collections import Counter
from itertools import pairwise

from game.codes.spec import WorldSpec
from game.features.features import features_of, with_earthworks
from game.play.command import TICK_S
from game.play.events import BeaconLit, FindPickedUp
from game.worldgen.generate import generate
from tests.bot import Bot
from tests.naturalist import Naturalist

WAYSIDE_M = 25
LONG_S = 40
MOST_MEDIAN_S, MOST_LONG_SHARE, MOST_KIND_SHARE = 25, 0.1, 0.2
_GLANCE_TICKS = 30


def waits_on(world):
    """The waits in seconds, and the share of its way that the bot retraced."""
    naturalist, times_s, seen = Naturalist(world), [0.0], set()
    game = naturalist.game
    sights = (*features_of(world).waysides, *features_of(world).islanders)
    game.arrive_by_boat()
    bot = Bot(game)
    idle_ticks = 0
    for tick, command in enumerate(bot.commands()):
        idle_ticks += game.task is not None and not command.forward
        met = {event for event in naturalist.step(command) if isinstance(event, (BeaconLit, FindPickedUp))}
        if tick % _GLANCE_TICKS == 0:
            here = game.body.position
            met |= {each.id for each in sights if math.dist(here, (each.x, each.y, each.z)) < WAYSIDE_M}
            met |= {sighting.species.id for sighting in naturalist.in_the_picture()}
        if met - seen:
            seen |= met
            times_s.append((tick - idle_ticks) * TICK_S)
    return [later - earlier for earlier, later in pairwise(times_s)], bot.retraced_share()


def long_share(waits):
    return sum(wait for wait in waits if wait > LONG_S) / sum(waits)


def main(first, islands=20):
    every, minutes, commonest = [], [], 0
    for seed in range(int(first), int(first) + int(islands)):
        world = with_earthworks(generate(WorldSpec(str(seed))))
        waits, retraced = waits_on(world)
        kinds = Counter(each.kind.id for each in features_of(world).waysides)
        commonest = max(commonest, max(kinds.values()) / kinds.total())
        every += waits
        minutes.append(sum(waits) / 60)
        print(
            f"{seed} {world.landform:11} {minutes[-1]:4.1f} min, {retraced:3.0%} retraced;",
            f"{kinds.total()} waysides of {len(kinds)} kinds; median wait {statistics.median(waits):.0f} s,",
            f"longest {max(waits):.0f} s, {long_share(waits):.0%} of the time in long ones",
            flush=True,
        )
    median_s = statistics.median(every)
    print(
        f"All: median wait {median_s:.1f} s; {long_share(every):.1%} of the time in waits over {LONG_S} s;",
        f"commonest kind {commonest:.0%}; median island {statistics.median(minutes):.1f} min",
    )
    return int(median_s > MOST_MEDIAN_S or long_share(every) > MOST_LONG_SHARE or commonest > MOST_KIND_SHARE)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
