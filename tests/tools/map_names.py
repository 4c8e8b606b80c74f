"""Draw many worlds' maps, and count the names that find room. None may lie on another, or on the scale.

python -m tests.tools.map_names [ISLANDS]
"""

import sys
from itertools import combinations

from pygame import FRect

from game.codes.spec import WorldSpec
from game.ui.chart import Chart
from game.ui.maps.lettering import HEIGHT_INK
from game.ui.painter import Painter
from game.ui.relief import relief_map
from game.ui.surfaces import as_surface
from game.worldgen.generate import generate
from tests.elevation.pinned import world_from

SIDES = {"720p": 620, "800x600": 520, "720p at 200%": 298}
ODD_WORLDS = (
    *(WorldSpec("4", "classic", size) for size in (3, 5, 33, 513)),
    WorldSpec("4", "classic", 65, amplitude=0, corners=(0, 0, 0, 0)),
    WorldSpec("4", "classic", 257, amplitude=2000, roughness=0),
    WorldSpec("4", "sketch"),
)


def worlds(islands):
    yield from (generate(WorldSpec(f"map {number}")) for number in range(islands))
    yield from map(generate, ODD_WORLDS)
    yield world_from("coast.tif")


def main():
    islands = int(sys.argv[1]) if len(sys.argv) > 1 else 20
    named, heights = dict.fromkeys(SIDES, 0), {screen: [] for screen in SIDES}
    landmarks = overlaps = 0
    for number, world in enumerate(worlds(islands)):
        chart = Chart(world, as_surface(relief_map(world)), None)
        names = {mark.name for mark in world.landmarks}
        landmarks += len(names)
        for screen, side in SIDES.items():
            chart.draw(Painter((side, side), 1), FRect(0, 0, side, side))
            boxes = [chart.scale_bar, *(words.box for words in chart.written)]
            overlaps += sum(first.colliderect(second) for first, second in combinations(boxes, 2))
            named[screen] += sum(words.words in names for words in chart.written)
            if number < islands:
                heights[screen].append(sum(words.colour == HEIGHT_INK for words in chart.written))
    for screen in SIDES:
        print(f"{screen}: {named[screen]} of {landmarks} names, and {min(heights[screen])} heights or more")
    print(f"{overlaps} overlaps")
    return 1 if overlaps else 0


if __name__ == "__main__":
    sys.exit(main())
