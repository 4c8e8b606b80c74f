"""The pass: a stone arch, with a great swing under it."""

from ...language import tr_later
from ...modelling.masonry import courses, lantern
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, box, join, place, weathered
from ..swinging import Swinging
from .kind import LandmarkKind
from .pillars import Pillar, stand

_PILLARS = (Pillar(6, -5, 1.5, 13), Pillar(6, 5, 1.5, 13))


def _mesh(palette: Palette) -> Mesh:
    left, right = _PILLARS
    spring_m = left.height_m - right.right_m - 1
    span = right.right_m
    piers = [
        stand(
            pier,
            courses(palette, pier.radius_m * 1.15, pier.radius_m * 0.95, spring_m, 5, (palette.stone,), 4),
        )
        for pier in (left, right)
    ]
    stone = box(2.1, span - 1, span + 1, 2.0, palette.stone)
    arch = [place(stone, (0, spring_m, -left.ahead_m), lean_deg=lean) for lean in range(-80, 81, 20)]
    return join(weathered(join(*piers, *arch)), lantern(0, spring_m + span - 1.6, -left.ahead_m))


class _GreatSwing(Swinging):
    bar_ahead_m = 6.0
    bar_up_m = 10.9


PASS = LandmarkKind(
    # Translators: a way between two mountains.
    id=tr_later("pass"),
    survey="A saddle between two heights, {height_m:.0f} m above the sea.",
    sayings=(
        tr_later("Two hills fell out long ago. Somebody hung a swing between them."),
        tr_later("The wind takes this short cut every day. Hold on to your hat."),
    ),
    pillars=_PILLARS,
    mesh=_mesh,
    uses=(_GreatSwing.use(),),
    animate=_GreatSwing.animate,
)
