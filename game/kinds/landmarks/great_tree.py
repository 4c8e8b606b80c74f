"""The great tree: a stair to its platform, and blossom to shake down."""

from collections.abc import Iterator

import numpy as np

from ...language import tr_later
from ...modelling.masonry import BARK, FOOTING_M, lantern
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import (
    COLOUR,
    TINTED,
    WHITE,
    Mesh,
    blob,
    foliage,
    join,
    lathe,
    marked,
    place,
    skyward,
    swaying,
    weathered,
)
from ...modelling.things import Thing
from ...modelling.trinkets import PETAL
from ..stage import GOLDEN_TURN, SiteStage, circling, swell
from ..uses import Noise
from .handles import handle
from .kind import LandmarkKind
from .pillars import Pillar, SolidPart, stand
from .stair_rides import on_the_landing, stair_uses
from .stairs import Stair

_BLOSSOM = rgb("ffc4dc")
_STAIR = Stair(10, 9.0, 2.2, 1.6, 4.6)
_PILLARS = (Pillar(10, 0, 2.4, 34),)


def _mesh(palette: Palette) -> Mesh:
    (tree,) = _PILLARS
    radius = tree.radius_m
    top = tree.height_m
    trunk = lathe(
        [
            (radius * 1.9, FOOTING_M),
            (radius * 1.2, 0),
            (radius * 0.8, 3),
            (radius * 0.66, 11),
            (radius * 0.5, top - 10),
        ],
        9,
        BARK,
        0.1,
        0.3,
    )
    parts = [weathered(trunk)]
    crown = [place(blob(9, 6.5, WHITE, 9, 4), (0, top - 6.5, 0))]
    for number in range(6):
        turn = number * 60 + 15
        up_m = number % 2 * 3
        parts.append(place(lathe([(0.9, 0), (0.35, 13)], 5, BARK), (0, 9 + up_m, 0), turn, 48))
        crown.append(
            place(
                place(blob(6 + number % 3 * 0.5, 4.2, WHITE, 8, 3), (9.5 - up_m / 2, 19.5 + up_m, 0)),
                turn_deg=turn,
            )
        )
        parts.append(place(lantern(6.5, 13.4 + up_m, 0), turn_deg=turn))
    leaves = marked(skyward(foliage(join(*crown)), 0.5), TINTED, 0)
    # It is seen from below, where leaves are darkest.
    leaves[..., COLOUR] *= np.multiply(palette.great_tree, 1.15)
    return stand(tree, swaying(join(*parts, leaves), 0.4))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    since_s = stage.age_s("blossom")
    petals = 110 if since_s < 16 else 14 if stage.count("blossom") else 0
    for number in range(petals):
        age = (since_s / 10 - number / 300) if since_s < 16 else (stage.time_s / 12 + number / petals) % 1
        if 0 < age < 1:
            at = circling(
                stage.site.at(10), 4 + number % 7 * 0.8, number * GOLDEN_TURN + age, 13.5 - age * 13
            )
            tumble_deg = age * 900 + number * 50
            yield stage.put(PETAL, at, swell(age) * 0.26, _BLOSSOM, tumble_deg, pitch_deg=tumble_deg * 0.7)


GREAT_TREE = LandmarkKind(
    id=tr_later("great-tree"),
    survey="The tallest kind of tree on the island: {tall_m:.0f} m from root to crown.",
    sayings=(
        tr_later("A squirrel buried its lunch here, and forgot. Look what happened."),
        tr_later("The birds at the top have never met the birds at the bottom."),
    ),
    pillars=_PILLARS,
    solids=(SolidPart(10, 0, 2.6, 1.5), SolidPart(10, 0, 1.8, 24)),
    mesh=_mesh,
    uses=(
        handle("blossom", tr_later("Shake the boughs"), Noise.GUST, rest_s=8, spot=on_the_landing(_STAIR)),
        *stair_uses(_STAIR),
    ),
    animate=_animate,
    stair=_STAIR,
)
