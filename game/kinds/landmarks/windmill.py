"""The windmill: sails to set turning, and their updraught to ride."""

import math
from collections.abc import Iterator

import numpy as np

from ...geometry.angles import heading_deg_of
from ...geometry.easing import smooth
from ...geometry.points import Point
from ...language import tr_later
from ...modelling.masonry import LAMP, PALE, TIMBER, courses
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, Mesh, box, faces, join, lathe, marked, place, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, PETAL, RIPPLE, SPRAY, trinket
from ..rides import Ride
from ..stage import GOLDEN_TURN, SiteStage, circling
from ..uses import Noise, ride_on
from .handles import handle
from .kind import LandmarkKind
from .pillars import Pillar, stand

_SAILS_DEG_PER_S = 40.0
HUB_M = (6.1, 0.0, 14.2)
"""Ahead of the beacon, to its right and above it."""
_PILLARS = (Pillar(10, 0, 3.6, 17),)


def _mesh(palette: Palette) -> Mesh:
    """Without its sails, which turn."""
    (tower,) = _PILLARS
    radius = tower.radius_m
    top = tower.height_m
    eaves = top - 4
    body = weathered(
        courses(palette, radius, radius * 0.62, eaves, 5, (palette.stone, PALE, PALE, PALE, PALE), 8), 0.04
    )
    cap = lathe(
        [
            (0, eaves),
            (radius * 0.78, eaves),
            (radius * 0.7, eaves + 1.8),
            (radius * 0.4, top - 0.7),
            (0, top),
        ],
        8,
        palette.roof,
    )
    door = place(box(1.3, -2, 2.3, 0.5, palette.paint), (0, 0, radius * 0.87))
    window = place(marked(box(0.7, 5.6, 6.7, 0.5, LAMP), GLOW), (0, 0, radius * 0.73))
    return stand(tower, join(body, cap, door, window))


def _sails_mesh() -> Mesh:
    """About their hub."""
    corners = np.array(((0.15, 2.2, 0), (2.1, 2.2, -0.2), (2.1, 9.6, -0.2), (0.15, 9.6, 0)))
    cloth = faces(corners[[0, 1, 2, 0, 2, 3]], PALE, both_sides=True)
    battens = [place(box(2.1, y, y + 0.14, 0.1, TIMBER), (1.1, 0, 0.05)) for y in (2.2, 4.6, 7.1, 9.5)]
    sail = join(box(0.3, 0, 10, 0.3, TIMBER), cloth, *battens)
    axle = place(box(0.8, -0.4, 0.4, 1.6, TIMBER), (0, 0, -0.5))
    return join(axle, *(place(sail, lean_deg=lean) for lean in range(35, 360, 90)))


SAILS = trinket(_sails_mesh)


class Updraught(Ride):
    """Up on the windmill's wind, and gently down again."""

    seconds = 22.0
    steps_back = False
    pitch_deg = -14.0
    FOOT = (1.0, -4.5)
    HEIGHT_M = 55.0
    _RISING_S = 7
    _SINKING_S = 11

    def feet(self, at_s: float) -> Point:
        x, y, z = self.site.on_the_ground(self.world, *self.FOOT)
        risen = smooth(at_s / self._RISING_S)
        still_up = smooth((self.seconds - at_s) / self._SINKING_S)
        return x, y + self.HEIGHT_M * risen * still_up, z

    def heading_deg(self, at_s: float) -> float:
        """Toward the middle of the island."""
        middle_m = self.world.extent_m / 2
        return heading_deg_of(middle_m - self.site.x, middle_m - self.site.z)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    since_s, turned_deg = stage.running_s("sails"), 0.0
    if stage.count("sails"):
        turning_s = since_s - 2 * (1 - math.exp(-since_s / 2))
        turned_deg = turning_s * _SAILS_DEG_PER_S
        foot = stage.ride(Updraught).feet(0)
        yield stage.put(RIPPLE, circling(foot, 0, 0, 0.25), 1.3, SPRAY)
        for number, age in stage.flock(44, 9):
            up_m = age * age * Updraught.HEIGHT_M * 1.1
            at = circling(foot, 1.3 + age * 2.5, number * GOLDEN_TURN + age * 14, up_m + 0.3)
            size_m = (0.08 + age * 0.15) * smooth(since_s / 3)
            yield stage.put(PETAL, at, size_m, BRIGHTS[1 + number % 3], age * 1500, pitch_deg=age * 900)
    yield stage.put(SAILS, stage.site.at(*HUB_M), roll_deg=turned_deg)


WINDMILL = LandmarkKind(
    id=tr_later("windmill"),
    survey=(
        "An old mill, {tall_m:.0f} m to the top of its cap, on windy ground {height_m:.0f} m above the sea."
    ),
    sayings=(
        tr_later("There is no corn left to grind. It turns because it likes to."),
        tr_later("The miller sneezed so much that the hill was white all summer."),
    ),
    pillars=_PILLARS,
    door_ahead_m=6.6,
    mesh=_mesh,
    uses=(
        handle("sails", tr_later("Set the sails turning"), Noise.CREAK),
        ride_on(Updraught, "updraught", tr_later("Ride the updraught"), Noise.GUST, after="sails"),
    ),
    animate=_animate,
    animated_within_m=math.inf,
)
