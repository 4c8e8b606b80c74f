"""The giant: a head and a hand that rise from the ground. Its other hand lifts you."""

from collections.abc import Iterator
from functools import cache

from ...geometry.angles import heading_deg_of
from ...geometry.easing import smooth
from ...geometry.points import Point, part_way
from ...language import tr_later
from ...modelling.masonry import DARK, FOOTING_M, LAMP, PALE
from ...modelling.palette import Palette
from ...modelling.shapes import (
    GLOW,
    WHITE,
    Mesh,
    blob,
    box,
    faces,
    foliage,
    join,
    lathe,
    marked,
    place,
    post,
    weathered,
)
from ...modelling.things import Model, Thing
from ...modelling.trinkets import trinket
from ..barriers import Barrier
from ..rides import Ride
from ..site import Site
from ..stage import SiteStage
from ..uses import Noise, ride_on
from .kind import LandmarkKind
from .pillars import Pillar, SolidPart, stand

_PALM = Barrier(radius_m=1.6, tall_m=0.3, start=(4.0, -9.0), has_floor=True)
"""Where its open hand rests."""
_PILLARS = (Pillar(11, 0, 4.4, 15), Pillar(4, 9, 1.7, 7))


def _mesh(palette: Palette) -> Mesh:
    """It faces its beacon."""
    head, hand = _PILLARS
    radius = head.radius_m
    top = head.height_m
    outline = [
        (0.7, FOOTING_M),
        (0.66, 0.6),
        (0.92, 2.4),
        (1.04, 6),
        (1.06, top - 5),
        (0.95, top - 3.2),
        (0, top - 2.4),
    ]
    skull = lathe([(radius * share, y) for share, y in outline], 10, palette.stone, 0.02)
    tip, bridge, base = (0, 4.9, radius + 1.7), (0, 8.8, radius), (0, 4.6, radius - 0.3)
    left, right = (-1.05, 4.7, radius - 0.1), (1.05, 4.7, radius - 0.1)
    nose = faces([bridge, left, tip, bridge, tip, right, left, base, tip, base, right, tip], palette.stone)
    features = [nose, place(box(5.4, 9.1, 9.6, 1.4, palette.stone), (0, 0, radius * 0.9))]
    lines = []
    for side in (-1, 1):
        features.append(place(box(0.7, 4.6, 8.2, 1.3, palette.stone), (side * radius * 1.08, 0, 0)))
        lines.append(
            place(box(1.5, 0, 0.2, 0.6, DARK), (side * 0.7, 3.3, radius * 0.89), lean_deg=side * -20)
        )
        for across, lean in ((1.4, 16), (2.2, -16)):  # a closed eye
            lid = marked(box(0.95, 0, 0.22, 0.9, LAMP), GLOW)
            lines.append(place(lid, (side * across, 7.3, radius * 0.9), lean_deg=side * lean))
    point = place(box(1.5, top - 3.6, top - 1.6, 0.8, palette.paint), (0, 0, radius * 0.9))
    crown = [place(point, turn_deg=turn) for turn in range(0, 360, 36)]
    crown.append(post(radius * 1.06, top - 4.2, top - 3.1, palette.paint, 10))
    moss = foliage(place(blob(radius * 0.72, 2.2, WHITE, 7, 3), (0, top - 2.2, 0)))
    whole = join(weathered(join(skull, *features, *crown), 0.06), *lines, moss)

    wide, tall = hand.radius_m, hand.height_m
    palm = join(
        box(wide * 1.3, FOOTING_M, 1.2, 1.5, palette.stone),
        box(wide * 1.8, 1.2, tall - 3, 1.3, palette.stone),
    )
    fingers = [
        place(post(0.4, 0, long, palette.stone, 5, 0.75), (x, tall - 3.1, 0), lean_deg=x * 7)
        for x, long in ((-1.15, 2.7), (-0.4, 3.1), (0.4, 2.8), (1.15, 2.1))
    ]
    thumb = place(post(0.48, 0, 2.5, palette.stone, 5, 0.7), (-wide * 0.7, 1.9, 0.2), lean_deg=-42)
    return join(stand(head, place(whole, lean_deg=-5)), stand(hand, weathered(join(palm, *fingers, thumb))))


def _open_hand_mesh(palette: Palette) -> Mesh:
    """The origin is the middle of its palm. Its arm reaches far below."""
    stone = palette.stone
    palm = lathe([(0.9, -1.4), (_PALM.radius_m, -_PALM.tall_m), (_PALM.radius_m, 0), (0, 0)], 8, stone)
    finger = join(
        place(post(0.33, 0, 1.3, stone, 5), (_PALM.radius_m - 0.2, -0.1, 0), lean_deg=72),
        place(post(0.31, 0, 0.9, stone, 5, 0.7), (_PALM.radius_m + 0.95, 0.2, 0), lean_deg=25),
    )
    fingers = [place(finger, turn_deg=turn) for turn in (-132, -104, -76, -48)]
    thumb = place(finger, turn_deg=15, scale=(0.9, 0.8, 1.2))
    arm = lathe([(1.3, -32), *((1.0, y) for y in range(-26, -1, 4)), (0.9, -1.4)], 7, stone)
    return weathered(join(palm, *fingers, thumb, arm))


@cache
def _open_hand(palette: Palette) -> Model:
    return trinket(lambda: _open_hand_mesh(palette))


def _eye_mesh() -> Mesh:
    """It looks south."""
    white = place(blob(1, 0.75, PALE, 8, 3), scale=(1, 1, 0.3))
    return marked(join(white, place(blob(0.4, 0.45, DARK, 8, 3), (0, 0, 0.32), scale=(1, 1, 0.3))), GLOW)


EYE = trinket(_eye_mesh)


def eyes_of(site: Site) -> list[Point]:
    """The head leans a little."""
    return [site.at(6.3, right_m, 7.5 + right_m * 0.087) for right_m in (-2.45, 1.15)]


class InTheGiantsHand(Ride):
    """It lifts you to its face for a good look, then high over its crown, and sets you down."""

    seconds = 24.0
    steps_back = False
    pitch_deg = 2.0
    _BEFORE_ITS_FACE = (-1.5, -4, 6)
    """This and the next are metres ahead of the beacon, to its right and above it."""
    _OVER_ITS_CROWN = (-1.5, -4, 21)
    _FACE_AHEAD_M = 9

    def feet(self, at_s: float) -> Point:
        x, y, z = self.site.on_the_ground(self.world, *_PALM.start)
        rest = x, y + _PALM.tall_m, z
        palm = part_way(rest, self.site.at(*self._BEFORE_ITS_FACE), smooth(at_s / 4))
        palm = part_way(palm, self.site.at(*self._OVER_ITS_CROWN), smooth((at_s - 8) / 5))
        x, y, z = part_way(palm, rest, smooth((at_s - 18) / 6))
        return x, max(y, self.world.height_at(x, z)), z

    def heading_deg(self, at_s: float) -> float:
        x, _, z = self.site.at(*self._BEFORE_ITS_FACE)
        face_x, _, face_z = self.site.at(self._FACE_AHEAD_M)
        return heading_deg_of(face_x - x, face_z - z)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    ride, at_s = stage.ride(InTheGiantsHand), stage.ridden_s("hand")
    yield stage.put(
        _open_hand(stage.palette), ride.feet(at_s), turn_deg=ride.heading_deg(0) - stage.site.heading_deg
    )
    if awake := smooth(at_s - 3) * smooth(ride.seconds - 2 - at_s):
        for eye in eyes_of(stage.site):
            yield stage.put(EYE, eye, 0.8 * awake)


GIANT = LandmarkKind(
    id=tr_later("giant"),
    survey="A stone head {tall_m:.0f} m tall, asleep with its face to the {direction}.",
    sayings=(
        tr_later("The giant lay down for five minutes, and the grass grew over its knees."),
        tr_later("Tread softly. You are standing on its tummy."),
    ),
    pillars=_PILLARS,
    solids=(
        SolidPart(11, -0.1, 3.7, 2),
        SolidPart(11, 0, 4.5, 15, bottom_m=2),
        SolidPart(4, 9, 0.7, 7, width_m=1.7),
    ),
    mesh=_mesh,
    uses=(ride_on(InTheGiantsHand, "hand", tr_later("Stand in the giant's hand"), Noise.GUST),),
    animate=_animate,
    barriers=(_PALM,),
    faces_its_beacon=True,
)
