"""An arch of crystal on high ground, to slide over. A tap on the crystal under it hangs it with light."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import Point, Vector, part_way
from ...language import tr_later
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, X, faces, join, lathe, marked, place, weathered
from ...modelling.sweeping import graded, spike, tube
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, trinket
from ..rides import Ride
from ..stage import GOLDEN_TURN, SiteStage, circling
from ..uses import Noise, Use, ride_on
from .kind import WonderKind
from .parts import column, confetti, in_the_world

_VIOLET, _BLUE, _ICE, _ROSE = rgb("8a6cf0"), rgb("58b8f5"), rgb("d8faff"), rgb("f59be0")
_HALF_SPAN_M, _RISE_M = 16.0, 31.0
_PIECES = 16


def _on_the_arch(share: float, out_m: float = 0.0) -> Vector:
    """From its western foot to its eastern."""
    angle = math.pi * share
    return -(_HALF_SPAN_M + out_m) * math.cos(angle), (_RISE_M + out_m) * math.sin(angle), 0.0


def _thickness_m(share: float) -> float:
    return 3.4 - 1.6 * math.sin(math.pi * share)


def _crystal(long_m: float, number: int) -> Mesh:
    radius_m = 0.25 + long_m * 0.1
    prism = lathe(
        [(radius_m * 0.6, -long_m * 0.3), (radius_m, long_m * 0.3), (radius_m, long_m * 0.78), (0, long_m)],
        5,
        _ICE,
    )
    return graded(prism, (_VIOLET, _BLUE, _ROSE)[number % 3], (_ROSE, _BLUE, _VIOLET)[number % 3], _ICE)


def _mesh(palette: Palette) -> Mesh:
    shares = [piece / _PIECES for piece in range(-1, _PIECES + 2)]
    knots = [
        (*_on_the_arch(share), _thickness_m(share) * (1 + 0.12 * (-1) ** n)) for n, share in enumerate(shares)
    ]
    parts = [graded(tube(knots, 6, _ICE), _VIOLET, _BLUE, _ICE)]
    for number in range(30):
        share = 0.1 + 0.8 * number / 29
        turn_deg = (90, -90)[number % 2] + 35 * math.sin(number * 2.3)
        parts.append(
            place(
                _crystal(4 + number * 7 % 5 * 0.8, number),
                _on_the_arch(share),
                turn_deg,
                50 + number % 3 * 14,
            )
        )
    for number in range(13):
        share = 0.26 + number * 0.04
        x, y, _ = _on_the_arch(share, 0.6 - _thickness_m(share))
        parts.append(spike((x, y, 0), (x, y - 2.5 - number * 5 % 4 * 1.3, 0), 0.6, _ICE))
    for side in (-1, 1):
        for number in range(8):
            turn_deg = (90, -90)[number % 2] + number // 2 * 30 - 45
            parts.append(
                place(
                    _crystal(15 - number * 1.1, number),
                    (side * _HALF_SPAN_M, -2, 0),
                    turn_deg,
                    24 + number * 4,
                )
            )
    parts += [
        place(_crystal(3.2 - n * 0.4, n), (0, 0, 0), math.degrees(n * GOLDEN_TURN), n and 35)
        for n in range(5)
    ]
    return marked(weathered(join(*parts), 0.13), GLOW, 0.8)


def _curtain_mesh(wave_m: float) -> Mesh:
    """It hangs from the origin, which is the arch's crown."""
    ribbons = []
    for number in range(18):
        x, y, _ = _on_the_arch(0.2 + 0.6 * number / 17, -2)
        top = (x, y - _RISE_M, 0.0)
        hem = (x, 8 + 3 * math.sin(number * 0.7) - _RISE_M, wave_m * math.sin(number * 0.8) * 6)
        waist = circling(part_way(top, hem, 0.55), wave_m, number * 0.8)
        left, right = ((waist[0] + side * 0.6, *waist[1:]) for side in (-1, 1))
        ribbons.append(faces([top, left, right, left, hem, right], WHITE, both_sides=True))
    return marked(graded(join(*ribbons), *BRIGHTS, axis=X), GLOW)


_CURTAIN = trinket(lambda: _curtain_mesh(-0.9), lambda: _curtain_mesh(0.9))


class OverTheArch(Ride):
    """It slows at the top, for the view."""

    seconds = 14.0
    steps_back = can_walk_off = False
    pitch_deg = -10.0

    def feet(self, at_s: float) -> Point:
        time = min(at_s / self.seconds, 1.0)
        share = time + 0.13 * math.sin(time * math.tau)
        x, y, z = in_the_world(self.site, _on_the_arch(share, _thickness_m(share) * 1.15 + 0.8))
        ground_m = self.world.height_at(x, z)
        aloft = smooth(min(at_s, self.seconds - at_s))
        return x, max(ground_m + (y - ground_m) * aloft, ground_m), z

    def heading_deg(self, at_s: float) -> float:
        return self.site.heading_deg + 135


def _animate(stage: SiteStage) -> Iterator[Thing]:
    yield from confetti(stage, "tap", (0, 2.5, 0), (0, 10, 0))
    if stage.count("tap"):
        pose = 0.5 + 0.5 * math.sin(stage.time_s * 1.2)
        yield stage.put(_CURTAIN, stage.site.at(0, 0, _RISE_M), smooth(stage.age_s("tap") / 2.5), pose=pose)


CRYSTAL_ARCH = WonderKind(
    id="crystal-arch",
    name=tr_later("The crystal arch"),
    saying=tr_later("One very cold morning, a rainbow stayed out too long."),
    turn=7,
    likes=lambda land: (land.height * 2 + land.view) / 3,
    radius_m=6,
    half_length_m=16,
    tall_m=33,
    is_levelled=False,
    mesh=_mesh,
    solids=(
        *(
            column(side * _HALF_SPAN_M, z, radius_m, 13)
            for side in (-1, 1)
            for z, radius_m in ((0, 3.5), (-3.5, 2), (3.5, 2))
        ),
        *(column(x, 0, 2.2, y + 2, y - 2) for x, y, _ in (_on_the_arch(step / 20) for step in range(3, 18))),
        column(0, 0, 0.9, 3),
    ),
    uses=(
        Use("tap", tr_later("Tap the crystal"), noise=Noise.TUNE, rest_s=4, reach_m=3.5),
        ride_on(OverTheArch, "slide", tr_later("Slide over the arch"), Noise.GUST),
    ),
    animate=_animate,
    animated_within_m=600,
)
