"""Draw the README's still pictures and the docs' postcard on `high`, with every beacon burning.

python -m tests.tools.readme_pictures
"""

from PIL import Image

from game.codes.spec import Place
from game.render.view import View
from game.render.viewpoints import camera_at
from game.storage.postcards import read_postcard
from game.ui.postcard import VIEW_SIZE, make_postcard
from tests.player import open_window
from tests.support import ROOT, world_of

WIDE, SMALL = (1600, 800), (640, 360)
PICTURES = {
    "farshore": ("8", Place(536, 650, 108, 17.6, 5), WIDE),
    "seed-amber-fox-ridge": ("amber-fox-ridge", Place(1148, 1393, 265, 18.3, -10), SMALL),
    "seed-18": ("18", Place(272, 1264, 34, 16, 9), SMALL),
    "seed-12": ("12", Place(1057, 1103, 18, 10, 8), SMALL),
    "seed-15": ("15", Place(1740.8, 2007, 322, 11, -19, 408), SMALL),
}
POSTCARD = ("42788", Place(1074, 530, 346, 17.5, -3), (960, 672))
FOLDER = ROOT / "docs" / "pictures"


def draw(window, seed, place, size):
    window.load_now(world := world_of(seed))
    view = View(camera_at(world, place), place.hour, 40, frozenset(range(len(world.landmarks))))
    return window.renderer.capture(view, size)


def draw_postcard(window, seed, place, size):
    card = make_postcard(draw(window, seed, place, VIEW_SIZE), world_of(seed), place)
    path = FOLDER / "postcard.jpg"
    Image.fromarray(card).resize(size, Image.Resampling.LANCZOS).save(path, quality=90)
    assert read_postcard(path) == (world_of(seed).spec, place)


if __name__ == "__main__":
    window = open_window("gl", quality="high")
    for name, (seed, place, size) in PICTURES.items():
        Image.fromarray(draw(window, seed, place, size)).save(FOLDER / f"{name}.jpg", quality=90)
    draw_postcard(window, *POSTCARD)
