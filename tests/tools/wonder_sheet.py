"""Draw every wonder where it stands: from the air, on foot, and by night after it has been used.

python -m tests.tools.wonder_sheet FIRST_SEED OUT.png gl|software

It follows the chain of islands from that seed.
"""

import math
import sys
from dataclasses import replace

from PIL import Image

from game.codes.spec import WorldSpec
from game.features.far_shore import far_shore_of
from game.features.features import features_of, with_earthworks
from game.kinds.stage import UsesSoFar
from game.kinds.wonders.kind import TURNS
from game.render.view import View
from game.render.viewpoints import admiring, standing_at
from game.shell.window import Window, start_display
from game.worldgen.generate import generate

SIZE = (480, 340)
MORNING, NIGHT = 10.5, 22.5


def on_foot(world, wonder):
    away_m = wonder.kind.radius_m + 20
    x, _, z = wonder.at(-away_m, away_m * 0.35)
    camera = standing_at(world, x, z, wonder.heading_deg - 19, 0)
    return replace(
        camera, pitch_deg=math.degrees(math.atan2(wonder.y + wonder.kind.tall_m * 0.4 - camera.y, away_m))
    )


def views_of(world, wonder):
    keys = [wonder.key_of(use.name) for use in wonder.kind.uses]
    used = (UsesSoFar(dict.fromkeys(keys, 2), dict.fromkeys(keys, 2.0)),)
    return [
        View(admiring(world, wonder), MORNING, 40),
        View(on_foot(world, wonder), MORNING + 4, 40, sights=used),
        View(admiring(world, wonder), NIGHT, 40, sights=used),
    ]


def main(seed, out, renderer):
    start_display(needs_screen=False)
    window = Window((64, 64), renderer, "low", None, True, hidden=True)
    sheet = Image.new("RGB", (SIZE[0] * 3, SIZE[1] * TURNS))
    spec = WorldSpec(seed)
    for row in range(TURNS):
        world = with_earthworks(generate(spec))
        wonder = features_of(world).wonder
        print(spec.seed, wonder and wonder.kind.id, flush=True)
        if wonder:
            window.load_now(world)
            for column, view in enumerate(views_of(world, wonder)):
                picture = Image.fromarray(window.renderer.capture(view, SIZE))
                sheet.paste(picture, (column * SIZE[0], row * SIZE[1]))
        spec = far_shore_of(world).spec
    sheet.save(out)


if __name__ == "__main__":
    main(*sys.argv[1:])
