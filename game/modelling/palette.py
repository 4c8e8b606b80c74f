"""The colours of each climate. Colours are (red, green, blue) from 0 to 1, as the screen shows them."""

import json
from dataclasses import dataclass
from functools import cache

from ..resources import ASSETS

Colour = tuple[float, float, float]


def rgb(code: str) -> Colour:
    red, green, blue = bytes.fromhex(code)
    return red / 255, green / 255, blue / 255


@dataclass(frozen=True, eq=False)
class Palette:
    sand: Colour
    grass: Colour
    dry: Colour
    meadow: Colour
    forest: Colour
    heath: Colour
    scree: Colour
    rock: Colour
    snow: Colour
    earth: Colour
    """Of a worn path."""
    fern: Colour
    heather: Colour
    bloom: Colour
    """Of a drift of flowers, seen from afar."""
    patches: tuple[Colour, ...]
    """What open ground is dappled with, from the darkest to the palest."""
    shrubs: tuple[Colour, ...]
    litter: tuple[Colour, ...]
    """Fallen leaves."""
    bounce: Colour
    """The light that the land throws back into the shade."""
    shallows: Colour
    deep: Colour
    fresh: Colour
    stone: Colour
    """This and the next two are the monuments'."""
    paint: Colour
    roof: Colour
    great_tree: Colour
    """Leaves unlike any others in the climate."""
    broadleaf: tuple[Colour, ...]
    conifer: tuple[Colour, ...]
    birch: tuple[Colour, ...]
    """Palms take these too."""
    flowers: tuple[Colour, ...]


@cache
def palette_of(climate: str) -> Palette:
    entry = json.loads((ASSETS / "palettes.json").read_text(encoding="utf-8"))[climate]
    single = {name: rgb(code) for name, code in entry.items() if isinstance(code, str)}
    lists = {name: tuple(map(rgb, codes)) for name, codes in entry.items() if isinstance(codes, list)}
    return Palette(**single, **lists)  # type: ignore[arg-type]


PRIZE_PURPLE, PRIZE_GOLD = rgb("7b4bd6"), rgb("ffc933")
"""What a sail or a glider is painted for winning a race."""
