"""Draw the wonders of a chain of islands: each by day, and by night after it has been used.

python -m tests.tools.wonder_sheet FIRST_SEED OUT.png gl|software
"""

import sys

from PIL import Image

from game.codes.spec import WorldSpec
from game.features.far_shore import far_shore_of
from game.features.features import features_of, with_earthworks
from game.kinds.stage import UsesSoFar
from game.kinds.wonders.kind import TURNS
from game.render.view import View
from game.render.viewpoints import admiring
from game.shell.window import Window, start_display
from game.worldgen.generate import generate

WIDTH, HEIGHT, ACROSS = 560, 380, 3
MORNING, NIGHT, TIME_S = 10.5, 22.5, 52


def views_of(world, wonder):
    keys = [wonder.key_of(use.name) for use in wonder.kind.uses]
    used = UsesSoFar(dict.fromkeys(keys, 2), dict.fromkeys(keys, 4.0))
    camera = admiring(world, wonder)
    return View(camera, MORNING, TIME_S), View(camera, NIGHT, TIME_S, sights=(used,))


def main(seed, out, renderer):
    start_display(needs_screen=False)
    window = Window((64, 64), renderer, "medium", None, True, hidden=True)
    rows = TURNS // ACROSS
    sheet = Image.new("RGB", (WIDTH * ACROSS, HEIGHT * rows * 2))
    spec = WorldSpec(seed)
    for number in range(TURNS):
        world = with_earthworks(generate(spec))
        wonder = features_of(world).wonder
        print(spec.seed, wonder and wonder.kind.id, flush=True)
        if wonder:
            window.load_now(world)
            row, column = divmod(number, ACROSS)
            for half, view in enumerate(views_of(world, wonder)):
                picture = Image.fromarray(window.renderer.capture(view, (WIDTH, HEIGHT)))
                sheet.paste(picture, (column * WIDTH, (row + half * rows) * HEIGHT))
        spec = far_shore_of(world).spec
    sheet.save(out)


if __name__ == "__main__":
    main(*sys.argv[1:])
