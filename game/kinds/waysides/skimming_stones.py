"""A pile of flat stones by the water, to be skimmed."""

from collections.abc import Iterator

from ...language import tr_later
from ...maths.exact import Dice
from ...modelling.masonry import PALE
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, join, lathe, place, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import FLAME, PEBBLE, RIPPLE
from ..rota import EVEN_ISLANDS
from ..stage import SiteStage, swell
from ..uses import Noise, Use
from .kind import Facing, WaysideKind
from .parts import ball, ring_of

_FIRST_HOP_M, _FIRST_HOP_S = 11.0, 0.8
_NEXT_HOP = 0.72  # each hop of a skimmed stone is this share of the one before
_RIPPLE_S = 1.6


def _mesh(palette: Palette) -> Mesh:
    pail = lathe([(0, 0), (0.2, 0), (0.28, 0.42), (0.24, 0.42), (0, 0.3)], 7, palette.paint)
    stack = [ball(0.3 - n * 0.04, (0, 0.05 + n * 0.11, 0), PALE, 0.3) for n in range(5)]
    strays = ring_of(blob(0.15, 0.05, palette.stone, 5), 5, 0.9)
    return join(place(pail, (0.6, 0, 0.1)), weathered(join(*stack, strays)))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    """Each throw hops a number of times of its own."""
    site, since_s = stage.site, stage.age_s("skim")
    if since_s > 6:
        return
    x, _, z = site.at(15)
    level_m = stage.world.water_at(x, z) - site.y + 0.08
    from_m, hop_m, hop_s, start_m = 0.0, _FIRST_HOP_M, _FIRST_HOP_S, 1.2
    for _ in range(Dice(site.id, stage.count("skim")).pick(range(4, 10))):
        if 0 <= (share := since_s / hop_s) < 1:
            up_m = start_m + (level_m - start_m) * share + hop_m * 0.3 * share * (1 - share)
            yield stage.put(PEBBLE, site.at(from_m + hop_m * share, 0, up_m), 0.16, PALE)
        from_m, since_s, start_m = from_m + hop_m, since_s - hop_s, level_m
        if 0 < (age := since_s / _RIPPLE_S) < 1:
            yield stage.put(RIPPLE, site.at(from_m, 0, level_m), 0.3 + age * 1.6)
            yield stage.put(FLAME, site.at(from_m, 0, level_m), swell(age * 2) * 1.1)
        hop_m, hop_s = min(hop_m * _NEXT_HOP, 4.0), hop_s * 0.85


SKIMMING_STONES = WaysideKind(
    id="skimming-stones",
    rota=EVEN_ISLANDS,
    mesh=_mesh,
    suits=lambda land: land.by_water,
    facing=Facing.WATER,
    uses=(Use("skim", tr_later("Skim a stone"), noise=Noise.WATER, rest_s=3.5),),
    animate=_animate,
    animation_reach_m=32.0,
)
