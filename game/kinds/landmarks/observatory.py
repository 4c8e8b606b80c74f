"""The observatory: a dome, and a telescope that shows the night sky."""

from collections.abc import Iterator

import numpy as np

from ...geometry.points import Point
from ...language import tr_later
from ...modelling.masonry import DARK, LAMP, PALE, TIMBER, courses
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, Mesh, box, join, lathe, marked, place, post, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRASS, trinket
from ..rides import Ride
from ..stage import SiteStage
from ..uses import Use, on_the_ground
from .handles import HANDLE
from .kind import LandmarkKind
from .pillars import Pillar, stand

_PILLARS = (Pillar(10, 0, 4.6, 13),)


def _mesh(palette: Palette) -> Mesh:
    (house,) = _PILLARS
    radius = house.radius_m
    eaves = 5.4
    walls = weathered(courses(palette, radius, radius, eaves, 4, (palette.stone, PALE, PALE, PALE), 12), 0.04)
    angles = np.radians(np.arange(0, 91, 18))
    profile = list(
        zip((np.cos(angles) * radius * 0.96).round(4), eaves + np.sin(angles) * radius, strict=True)
    )
    dome = weathered(lathe(profile, 12, palette.roof), 0.05)
    tube = join(post(0.62, 2, 7.2, rgb("d9a84e"), 8, 1.3), post(0.95, 7.2, 7.8, DARK, 8))
    shutter = [place(box(2.2, radius * 0.9, radius * 1.01, 1.9, DARK), lean_deg=lean) for lean in (8, 30, 52)]
    scope = place(join(place(tube, lean_deg=34), *shutter), (0, eaves, 0), 35)
    door = place(box(1.5, -2, 2.6, 0.6, palette.paint), (0, 0, radius * 0.94))
    window = place(marked(box(0.7, 2.4, 3.7, 0.4, LAMP), GLOW), (0, 0, radius * 0.95))
    windows = [place(window, turn_deg=turn) for turn in range(60, 360, 60)]
    cornice = post(radius * 1.08, eaves - 0.3, eaves + 0.2, palette.paint, 12)
    return stand(house, join(walls, cornice, dome, scope, door, *windows))


def _telescope_mesh() -> Mesh:
    legs = [place(post(0.035, -1.9, 0, TIMBER, 4), (0, 1.4, 0), turn, 20) for turn in (30, 150, 270)]
    tube = join(post(0.06, -0.6, 0, BRASS), post(0.12, 0, 1, BRASS, 8), post(0.15, 1, 1.12, DARK, 8))
    return join(*legs, place(tube, (0, 1.5, 0), -90, 55))


_TELESCOPE = trinket(_telescope_mesh)


class Stargazing(Ride):
    pitch_deg = 35.0
    shows_the_stars = True

    def feet(self, at_s: float) -> Point:
        return self.site.on_the_ground(self.world, HANDLE[0] - 0.9, HANDLE[1])


def _animate(stage: SiteStage) -> Iterator[Thing]:
    if not stage.ridden_s("telescope"):
        yield stage.put(_TELESCOPE, stage.site.on_the_ground(stage.world, *HANDLE), turn_deg=40)


OBSERVATORY = LandmarkKind(
    id=tr_later("observatory"),
    survey="A dome for watching the stars, {height_m:.0f} m above the sea.",
    sayings=(
        tr_later("Somebody here began to count the stars. Please don't interrupt."),
        tr_later("Here they have breakfast at sunset, and say good night at dawn."),
    ),
    pillars=_PILLARS,
    door_ahead_m=5.4,
    mesh=_mesh,
    uses=(
        Use(
            "telescope",
            tr_later("Look through the telescope"),
            on_the_ground(*HANDLE),
            ride=Stargazing,
            words_by_day=tr_later("Wait for night at the telescope"),
        ),
    ),
    animate=_animate,
)
