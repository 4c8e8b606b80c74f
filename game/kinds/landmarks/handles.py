"""Handles: the posts with brass wheels that set most monuments going."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import Point, raised
from ...modelling.things import Thing
from ...modelling.trinkets import HANDLE_POST, HANDLE_WHEEL
from ..stage import SiteStage, circling
from ..uses import Noise, Spot, Use, on_the_ground

HANDLE = (-4.5, 3.5)
"""Ahead of a beacon and to its right: where its handle or telescope stands, in view of the monument."""
_TURNING_S = 1.5


def handle(name: str, words: str, noise: Noise, rest_s: float | None = None, spot: Spot | None = None) -> Use:
    """With no `rest_s`, it is done once and lasts."""
    return Use(
        name,
        words,
        spot or on_the_ground(*HANDLE),
        noise,
        times=None if rest_s else 1,
        rest_s=rest_s or 1.0,
        has_handle=True,
    )


def top_of_the_handle(stage: SiteStage) -> Point:
    return raised(stage.site.on_the_ground(stage.world, *HANDLE), 1.25)


def animate_handle(stage: SiteStage, use: Use, spot: Point) -> Iterator[Thing]:
    yield stage.put(HANDLE_POST, spot)
    hub = circling(spot, 0.13, math.radians(stage.site.heading_deg + 180), 1.1)
    yield stage.put(HANDLE_WHEEL, hub, roll_deg=360 * smooth(stage.age_s(use.name) / _TURNING_S))
