"""Draw sixteen moments from the bot's walks on one sheet. They are taken by the clock, not chosen.

python -m tests.tools.moments OUT.jpg [--renderer software] [--quality low] [--seeds A B C D]

Each of four islands gives a row: one moment from each quarter of its first twenty minutes. The seeds are
fresh unless they are given. Every moment's place code is printed, with how much of it is dark.
"""

import argparse
import random
from itertools import chain, islice, repeat

import numpy as np
from PIL import Image, ImageDraw

from game.codes.codes import format_code
from game.codes.spec import WorldSpec
from game.features.features import with_earthworks
from game.play.clock import SUNRISE_HOUR, SUNSET_HOUR
from game.play.command import TICKS_PER_SECOND, Command
from game.scenes.session import Session
from game.shell.window import Window, start_display
from game.storage.settings import Settings
from game.worldgen.generate import generate
from tests.bot import Bot

ISLANDS = MOMENTS_EACH = 4
QUARTER_S = 300
DARK = 40
"""Of 255."""
SETTLING_S = 8  # the view is asked for this long before a moment, as play would, so that animals are about
_PICTURE = (960, 540)
_TILE = (480, 270)
_GAP = 4


def moments_of(world):
    """The view and the place code at each moment. The clock's offset follows from the seed."""
    session, settings = Session(world, None), Settings()
    commands = chain(Bot(session.game).commands(), repeat(Command()))
    wait_s = random.Random(world.spec.seed).randrange(SETTLING_S + 10, QUARTER_S)
    for _ in range(MOMENTS_EACH):
        for tick, command in enumerate(islice(commands, wait_s * TICKS_PER_SECOND)):
            session.tick(command)
            if tick > (wait_s - SETTLING_S) * TICKS_PER_SECOND and tick % 20 == 0:
                session.view(1.0, (0, 0), settings)
        yield session.view(1.0, (0, 0), settings), format_code(world.spec, session.game.shared_place)
        wait_s = QUARTER_S


def dark_share(picture):
    return float((np.asarray(Image.fromarray(picture).convert("L")) < DARK).mean())


def draw_sheet(seeds, renderer, quality):
    start_display(needs_screen=False)
    window = Window((320, 180), renderer, quality, None, insist=True, vsync=False, hidden=True)
    width, height = (side + _GAP for side in _TILE)
    sheet = Image.new("RGB", (width * MOMENTS_EACH - _GAP, height * len(seeds) - _GAP), "white")
    for row, seed in enumerate(seeds):
        world = with_earthworks(generate(WorldSpec(seed)))
        window.load_now(world)
        for column, (view, code) in enumerate(moments_of(world)):
            picture = window.renderer.capture(view, _PICTURE)
            tile = Image.fromarray(picture).resize(_TILE, Image.Resampling.BOX)
            label = f"{seed}  {int(view.hour):02}:{int(view.hour % 1 * 60):02}"
            ImageDraw.Draw(tile).text((5, 3), label, "white", stroke_width=1, stroke_fill="#203040")
            sheet.paste(tile, (column * width, row * height))
            when = "day" if SUNRISE_HOUR < view.hour < SUNSET_HOUR else "night"
            print(f"{code}  {when}, {dark_share(picture):.0%} dark")
    window.close()
    return sheet


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("out")
    parser.add_argument("--renderer", choices=("gl", "software"), default="gl")
    parser.add_argument("--quality", choices=("low", "medium", "high"), default="low")
    parser.add_argument("--seeds", nargs="+", default=[str(n) for n in random.sample(range(10**6), ISLANDS)])
    arguments = parser.parse_args()
    draw_sheet(arguments.seeds, arguments.renderer, arguments.quality).save(arguments.out, quality=88)
