"""Draw 24 consecutive seeds from above, on one sheet.

python -m tests.tools.contact_sheet FIRST OUT.jpg
"""

import sys
from multiprocessing import Pool

import numpy as np
from PIL import Image, ImageDraw

from game.codes.spec import WorldSpec
from game.features.features import with_earthworks
from game.render.scenery import bake
from game.worldgen.generate import generate

SIDE, ACROSS, DOWN = 330, 6, 4


def thumbnail(seed):
    world = with_earthworks(generate(WorldSpec(str(seed))))
    scenery = bake(world)
    east, south = np.moveaxis(scenery.light[..., :2] / 127.5 - 1, 2, 0)
    light = np.clip(0.92 - (east + south) * 0.55, 0.35, 1.25) * (1 - world.woods / 255 * 0.2)
    image = Image.fromarray(np.clip(scenery.colour[..., :3] * light[..., None], 0, 255).astype(np.uint8))
    image = image.resize((SIDE, SIDE), Image.Resampling.LANCZOS)
    draw = ImageDraw.Draw(image)
    for spot, fill in (*((mark, "#e8442c") for mark in world.landmarks), (world.spawn, "white")):
        x, z = (value * SIDE / world.extent_m for value in (spot.x, spot.z))
        draw.ellipse((x - 2.5, z - 2.5, x + 2.5, z + 2.5), fill, "#202020")
    draw.text((6, 4), f"{seed}  {world.climate} {world.landform}", "white", font_size=15)
    return image


if __name__ == "__main__":
    sheet, first = Image.new("RGB", (SIDE * ACROSS, SIDE * DOWN)), int(sys.argv[1])
    with Pool() as pool:
        for number, image in enumerate(pool.map(thumbnail, range(first, first + ACROSS * DOWN))):
            sheet.paste(image, (number % ACROSS * SIDE, number // ACROSS * SIDE))
    sheet.save(sys.argv[2], quality=86)
