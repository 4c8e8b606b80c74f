"""Number the islands along a chain, so that kinds of thing can take turns on it.

No island knows which came before it, but each can work out all that follow. So it counts the far shores to
the next milestone, which is one seed in some hundreds. Its own far shore counts one fewer.
"""

from ..maths.exact import key_of
from .far_shore import IslandTraits, island_after

_ISLANDS_TO_A_MILESTONE = 300
_MOST_STEPS = 2000  # a chain ends in a loop, which may have no milestone


def island_number(island: IslandTraits) -> int:
    """It is negative, and its far shore's is one more; but after -1 the count begins again."""
    ahead = island
    for steps in range(1, _MOST_STEPS):
        ahead = island_after(ahead)
        if key_of("milestone", ahead.seed) % _ISLANDS_TO_A_MILESTONE == 0:
            return -steps
    return -_MOST_STEPS - key_of(island.seed) % _MOST_STEPS
