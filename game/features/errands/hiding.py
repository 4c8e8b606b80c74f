"""Hide and seek: find an islander three times, in a bush that was not there before."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from ...language import tr_later
from ...maths.exact import bearing_deg
from ...modelling.masonry import DARK, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import WHITE, Mesh, blob, box, join, place, post, skyward, swaying, weathered
from ...modelling.trinkets import BRIGHTS
from ..crowding import is_crowded
from ..ground import lengths
from .errand import FavourKind, Marker, Rule, WishWords
from .itinerary import Itinerary, Station
from .locality import Locality
from .markers import AT_A_POLE, bunting_mesh, disc_mesh
from .scout import onward

_HIDES_WITHIN_M = ((10.0, 16.0), (16.0, 26.0), (22.0, 36.0))
"""From the yard. Each round is harder than the last."""
_TRIES = 30
_APART_M = 18.0
_BEHIND_M = 1.3
_BUSH = rgb("4f9a45")

FOUND_WORDS = (
    tr_later("How did you know? I was being a bush with all my might. Again! Shut your eyes."),
    tr_later("That doesn't count, because my leaves tickled. Last go! Shut your eyes."),
)
"""After each round but the last."""


def _lay(near: Locality) -> Itinerary | None:
    places: list[Station] = []
    for within_m in _HIDES_WITHIN_M:
        if (found := _hiding_place(near, within_m, places[-1:])) is None:
            return None
        places.append(found)
    return Itinerary(near.keepsake_spot(near.wisher), tuple(places))


def _hiding_place(near: Locality, within_m: tuple[float, float], last: list[Station]) -> Station | None:
    """It faces the yard."""
    yard = Station(near.wisher.x, near.wisher.y, near.wisher.z)
    in_the_open = ((near.dice.between(0, 360), near.dice.between(*within_m)) for _ in range(_TRIES))
    for heading_deg, away_m in chain(_behind_something(near, within_m), in_the_open):
        spot = onward(yard, heading_deg, away_m)
        if is_crowded(spot.x, spot.z, [(each.x, each.z) for each in last], _APART_M):
            continue
        if (found := near.free_spot(spot.x, spot.z)) and near.is_an_easy_walk(found):
            return found._replace(heading_deg=(spot.heading_deg + 180) % 360)
    return None


def _behind_something(near: Locality, within_m: tuple[float, float]) -> Iterator[tuple[float, float]]:
    """Bearings and distances from the yard, to the far sides of boulders and trunks, the thickest first."""
    solids = near.solids
    east, south = solids.x - near.wisher.x, solids.z - near.wisher.z
    away_m = lengths(east, south) + solids.radius_m + _BEHIND_M
    numbers = np.flatnonzero((away_m > within_m[0]) & (away_m < within_m[1]))
    for number in numbers[np.argsort(-solids.radius_m[numbers], kind="stable")][:_TRIES].tolist():
        yield bearing_deg(east.item(number), south.item(number)), away_m.item(number)


def _disguise_mesh(palette: Palette) -> Mesh:
    """It leaves only ears and a balloon showing."""
    spots = ((-0.42, 0.4, -0.25), (0.42, 0.4, -0.25), (0, 0.45, 0.4), (0, 0.85, -0.05))
    return skyward(weathered(join(*(place(blob(0.68, 0.58, _BUSH), spot) for spot in spots))), 0.6)


def _eyes_mesh() -> Mesh:
    eye = join(disc_mesh(0.17, WHITE), place(disc_mesh(0.085, DARK), (0.04, -0.02, -0.03)))
    return join(*(place(eye, (side * 0.19, 0, 0)) for side in (-1, 1)))


def _peeping_mesh(palette: Palette) -> Mesh:
    return join(_disguise_mesh(palette), place(_eyes_mesh(), (0, 0.8, -1.1), scale=1.45))


def _club_flag_mesh(palette: Palette) -> Mesh:
    """It is far too big for a secret, and has two eyes on each side."""
    cloth = place(box(1.8, 2.9, 4.1, 0.03, BRIGHTS[5]), (0.9, 0, 0))
    eyes = place(_eyes_mesh(), (0, 3.5, -0.05), scale=1.6)
    on_both_sides = [place(eyes, (0.9, 0, 0), turn_deg) for turn_deg in (0, 180)]
    flag = swaying(join(post(0.05, -1, 4.2, TIMBER, 5), cloth, *on_both_sides), 0.15)
    peg = place(post(0.035, -1, 0.9, TIMBER, 4), (-1.8, 0, 0))
    return join(skyward(join(flag, peg), 0.8), bunting_mesh((0, 2.9, 0), (-1.8, 0.9, 0), 5))


HIDING = FavourKind(
    id="hiding",
    lay=_lay,
    roles=("child",),
    rule=Rule.SEEK,
    start=Marker(mesh_after=_club_flag_mesh, barriers=AT_A_POLE),
    goal=Marker(_disguise_mesh, range_m=90),
    icon="leaf",
    picture=_peeping_mesh,
    words=WishWords(
        title=tr_later("Hide and seek"),
        asks=(
            tr_later("I'm the best hider on the island. Once I hid so well that I missed Thursday."),
            tr_later("Will you play? You have to find me three times."),
        ),
        advises=tr_later("Shut your eyes and count. And don't look at any bushes!"),
        reminds=tr_later("There is nobody here. Only a bush."),
        thanks=(
            tr_later("Three times! Nobody ever found me before. Mostly they forget to look."),
            tr_later("You can be in my secret club. I've put up a big flag, so you know where it is."),
        ),
        celebrates=tr_later("I've been here for ages, and I didn't hide once. It was really hard."),
        note=tr_later(
            "{name} is hiding close to home. Follow the giggles, and look for a bush that wriggles."
        ),
        note_when_granted=tr_later("You are in the secret club. Its tent has a big flag."),
    ),
)
