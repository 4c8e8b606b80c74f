"""A whole landmark: its beacon and its monument, in the colours of a climate."""

from collections.abc import Callable
from functools import cache

from ...modelling.palette import palette_of, rgb
from ...modelling.shapes import COLOUR, Mesh, Y, join, lathe, place, post, skyward, weathered
from ...world.monuments import BEACON, PILLARS
from . import monuments, waymarks
from .plants import BARK

_SKYWARD = 0.55  # so that a wall with its back to the sun is not gloomy
_BUILDERS: dict[str, Callable[..., Mesh]] = {
    "summit": waymarks.summit,
    "waterfall": waymarks.waterfall,
    "lake": waymarks.lake,
    "spring": waymarks.spring,
    "pass": waymarks.saddle,
    "cove": waymarks.cove,
    "islet": waymarks.islet,
    "lighthouse": waymarks.lighthouse,
    "stone-circle": monuments.stone_circle,
    "ruin": monuments.ruin,
    "great-tree": monuments.great_tree,
    "windmill": monuments.windmill,
    "observatory": monuments.observatory,
    "giant": monuments.giant,
}


@cache
def _beacon(climate: str) -> Mesh:
    palette = palette_of(climate)
    radius = BEACON.radius_m
    top = BEACON.height_m
    plinth = lathe(
        [(radius * 1.3, -4), (radius * 1.1, 0.2), (radius * 0.7, 0.3), (radius * 0.5, top - 0.7)],
        7,
        palette.stone,
        0.06,
    )
    bowl = lathe(
        [(0.3, top - 0.8), (0.85, top - 0.55), (1.0, top - 0.2), (0.85, top - 0.2), (0, top - 0.4)],
        9,
        rgb("94643c"),
    )
    bowl[..., COLOUR] *= 1.45 + (bowl[..., Y, None] - top) * 1.1  # its rim is polished
    logs = [place(post(0.09, -0.55, 0.5, BARK, 4), (0, top - 0.05, 0), turn, 42) for turn in (0, 120, 240)]
    return join(weathered(plinth), weathered(bowl, 0.12), *logs)


@cache
def landmark_mesh(kind: str, climate: str) -> Mesh:
    """The beacon stands at the origin."""
    palette = palette_of(climate)
    return skyward(join(_beacon(climate), _BUILDERS[kind](palette, *PILLARS[kind])), _SKYWARD)
