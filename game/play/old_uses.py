"""Credit what a save of version 2 has used.

It knew a wayside by its place among those of its kind, such as `cairn-3`, and the kinds stood elsewhere.
"""

import re

from ..features.features import features_of
from ..world.world import World

_OLD_KEY = re.compile(r"(?P<kind>[a-z-]+)-(?P<order>[0-9]{1,6})/(?P<use>\w+)")


def credit_old_uses(world: World, used: dict[str, int]) -> None:
    """Each counts for a wayside of the same kind. The old keys stay, so this may be done again and again."""
    old: dict[tuple[str, str], list[tuple[int, int]]] = {}
    for key, count in used.items():
        if found := _OLD_KEY.fullmatch(key):
            old.setdefault((found["kind"], found["use"]), []).append((int(found["order"]), count))
    for (kind, use), counts in old.items():
        waysides = [each for each in features_of(world).waysides if each.kind.id == kind]
        free = list(range(1, len(waysides) + 1))
        for order, count in sorted(counts, key=lambda pair: -pair[1])[: len(waysides)]:
            nearest = min(free, key=lambda other: abs(other - order))
            free.remove(nearest)
            key = waysides[nearest - 1].key_of(use)
            used[key] = max(used.get(key, 0), count)
