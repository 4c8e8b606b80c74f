"""Hunts and results for tests, from the plainest to the largest that a card can hold."""

import math
import random
from itertools import accumulate, pairwise

from game.codes.seeds import MAX_SEED_LENGTH
from game.codes.simplifying import simplified
from game.codes.spec import WorldSpec
from game.codes.styles import NAME
from game.hunts import records
from game.hunts.records import THE_LAST_FLAG, Card, Clue, ClueKind, Flag, Hunt, HuntResult
from tests.worldgen.drawings import spec_of, speckles

EVERY_CLUE = Hunt(
    WorldSpec("amber-fox-ridge"),
    "Caça ao tesouro 宝",
    (
        Flag(900.0, 1100.5, Clue(ClueKind.OWN, text="=1+1 {under} the 100% 木")),
        Flag(1010.0, 1200.0, Clue(ClueKind.GRID)),
        Flag(1110.0, 1200.0, Clue(ClueKind.BEARING, origin=THE_LAST_FLAG)),
        Flag(800.3, 700.0, Clue(ClueKind.RIDDLE)),
        Flag(700.0, 900.0, Clue(ClueKind.SKETCH, heading_deg=90, pitch_deg=-4)),
        Flag(1200.0, 800.0, Clue(ClueKind.NEAR, origin=1)),
        Flag(1300.0, 900.0, Clue(ClueKind.CONTOUR, origin=2, height_m=60.0)),
        Flag(1000.0, 1000.0, Clue(ClueKind.HILLTOP)),
    ),
)
A_RESULT = HuntResult(
    "Zoë", (61, 130, None, 300, 410, 520, 600, 754), 754, 2, (((900, 1100), (1010, 1200)), ((5, 5),))
)


def largest_card(seed=1):
    """Every text is at its limit, in four-byte letters that hardly repeat, and the route leaps about."""
    dice = random.Random(seed)

    def letters(count):
        return "".join(chr(dice.randrange(0x20000, 0x2A6D0)) for _ in range(count))

    def spot():
        return dice.randrange(2048), dice.randrange(2048)

    flags = tuple(
        Flag(*spot(), Clue(ClueKind.OWN, text=letters(records.MOST_CLUE_LETTERS)))
        for _ in range(records.MOST_FLAGS)
    )
    spec = spec_of(simplified(speckles(seed)), letters(MAX_SEED_LENGTH)).changed(
        name=letters(NAME.most_letters)
    )
    route = tuple((spot(), spot()) for _ in range(records.MOST_ROUTE_POINTS // 2))
    times = tuple(dice.randrange(10**6) for _ in flags)
    result = HuntResult(letters(records.MOST_NAME_LETTERS), times, 999_999, 999_999, route)
    return Card(Hunt(spec, letters(records.MOST_NAME_LETTERS), flags), result)


def made_up_result(hunt, name, seed):
    """Somebody who wanders from flag to flag, from the first one on."""
    dice = random.Random(seed)
    legs = list(pairwise(flag.spot for flag in hunt.flags))
    steps = records.MOST_ROUTE_POINTS // max(len(legs), 1)
    route = []
    for (from_x, from_z), (x, z) in legs:
        bow_m = dice.gauss(0, 40)
        for share in (step / (steps - 1) for step in range(steps)):
            aside_m = bow_m * math.sin(share * math.pi) + dice.gauss(0, 3)
            route.append(
                (abs(from_x + (x - from_x) * share + aside_m), abs(from_z + (z - from_z) * share - aside_m))
            )
    times = tuple(accumulate(dice.randrange(60, 200) for _ in hunt.flags))
    return HuntResult(name, times, times[-1], dice.randrange(4), (tuple(route),))
