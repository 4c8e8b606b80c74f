"""Follow chains of far shores, and check that each island has something new.

python -m tests.tools.chains FIRST_SEED [CHAINS]
"""

import statistics
import sys
from itertools import pairwise
from typing import NamedTuple

from game.codes.spec import WorldSpec
from game.features.far_shore import far_shore_of
from game.features.features import features_of
from game.features.tasks import tasks_of
from game.features.wishes import wishes_of
from game.worldgen.generate import generate

ISLANDS, STORY_ISLANDS = 10, 7
MOST_SHARED, LEAST_WONDERS, LEAST_NEW = 0.55, 5, 2


class Shown(NamedTuple):
    wonder: str | None
    waysides: list[str]
    everything: set[tuple[str, str]]


def shown_by(world):
    features = features_of(world)
    wonder = features.wonder and features.wonder.kind.id
    waysides = [each.kind.id for each in features.waysides]
    kinds = {
        "landmark": [mark.kind for mark in world.landmarks],
        "wayside": waysides,
        "wish": [errand.kind.id for errand in wishes_of(world)],
        "task": [task.id for task in tasks_of(world).values()],
        "role": [each.role.id for each in features.islanders],
        "wonder": [wonder] if wonder else [],
    }
    return Shown(wonder, waysides, {(sort, kind) for sort, ids in kinds.items() for kind in ids})


def chain_from(seed):
    spec = WorldSpec(seed)
    for _ in range(ISLANDS):
        world = generate(spec)
        yield shown_by(world)
        spec = far_shore_of(world).spec


def shared(island, other):
    """As a share of whichever has fewer kinds."""
    ours, theirs = set(island.waysides), set(other.waysides)
    return len(ours & theirs) / min(len(ours), len(theirs))


def newness(chain):
    met = set()
    for island in chain[:STORY_ISLANDS]:
        yield len(island.everything - met)
        met |= island.everything


def main(first, chains=10):
    every, shares, faults = [], [], 0
    for seed in range(int(first), int(first) + int(chains)):
        chain = list(chain_from(str(seed)))
        every += chain
        its_shares = [shared(*pair) for pair in pairwise(chain)]
        shares += its_shares
        new = list(newness(chain))
        wonders = [island.wonder for island in chain]
        faults += (
            max(its_shares) > MOST_SHARED
            or min(new) < LEAST_NEW
            or len(set(wonders) - {None}) < LEAST_WONDERS
        )
        faults += any(ours == theirs for ours, theirs in pairwise(wonders))
        print(f"{seed}: shared at most {max(its_shares):.0%}; new {new};", *wonders, flush=True)
    counts = [len(island.waysides) for island in every]
    kinds = [len(set(island.waysides)) for island in every]
    print(
        f"All: shared {statistics.mean(shares):.0%}, at most {max(shares):.0%};",
        f"{min(counts)} to {max(counts)} waysides of {min(kinds)} to {max(kinds)} kinds;",
        f"{sum(island.wonder is None for island in every)} with no wonder; {faults} faults",
    )
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
