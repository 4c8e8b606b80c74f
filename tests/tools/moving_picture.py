"""Film the README's moving picture on `high`: a few seconds from each of the bot's walks below.

python -m tests.tools.moving_picture
"""

from itertools import islice

from PIL import Image

from game.play.command import TICKS_PER_SECOND
from game.scenes.session import Session
from game.storage.settings import Settings
from tests.bot import Bot
from tests.player import open_window
from tests.support import ROOT, world_of
from tests.tools.moments import SETTLING_S

CLIPS = (("826004", 104.8, 3.0), ("703950", 244.2, 2.8), ("42788", 699.9, 2.4))
"""A seed, how many seconds into its walk the clip starts, and how many it lasts."""
_SIZE = (640, 320)
_FRAMES_PER_SECOND = 15
_WEBP_QUALITY = 60


def views_of(world, start_s, length_s):
    session, settings = Session(world, None), Settings()
    commands = islice(Bot(session.game).commands(), round((start_s + length_s) * TICKS_PER_SECOND))
    for tick, command in enumerate(commands):
        session.tick(command)
        time_s = tick / TICKS_PER_SECOND
        if time_s > start_s - SETTLING_S and tick % (TICKS_PER_SECOND // _FRAMES_PER_SECOND) == 0:
            view = session.view(1.0, (0, 0), settings)
            if time_s >= start_s:
                yield view


if __name__ == "__main__":
    window = open_window("gl", quality="high")
    frames = []
    for seed, start_s, length_s in CLIPS:
        window.load_now(world := world_of(seed))
        for view in views_of(world, start_s, length_s):
            frames.append(Image.fromarray(window.renderer.capture(view, _SIZE)))
    frames[0].save(
        ROOT / "docs" / "pictures" / "walk.webp",
        save_all=True,
        append_images=frames[1:],
        duration=round(1000 / _FRAMES_PER_SECOND),
        quality=_WEBP_QUALITY,
        method=4,
    )
