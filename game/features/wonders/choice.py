"""Which wonder an island has. It takes only milliseconds, and needs no land."""

from ...kinds.wonders.kind import TURNS, WonderKind
from ...kinds.wonders.table import WONDER_KINDS
from ...maths.exact import key_of
from ..far_shore import IslandTraits, island_after
from ..island_numbers import island_number

_LATER_TURNS = (0, 6, 4, 2)  # all are even, so that no neighbour tries any of the same kinds


def wonders_for(island: IslandTraits, number: int) -> list[WonderKind]:
    """The kind whose turn it is, and then those to try if the land has no room for that."""
    turns = [(number + later) % TURNS for later in _LATER_TURNS]
    if number == -1:  # the count begins again at the far shore
        theirs = island_number(island_after(island)) % TURNS
        turns = [turn for turn in turns if turn != theirs]
    kinds = [kind for kind in WONDER_KINDS if kind.turn in turns]
    return sorted(kinds, key=lambda kind: (turns.index(kind.turn), key_of(island.seed, kind.id)))
