"""Paint the pictures in assets/textures. They are stored because painting them would slow every start.

python -m tests.tools.textures.paint
"""

from PIL import Image

from game.resources import ASSETS
from tests.tools.textures.rock import carve_rock
from tests.tools.textures.turf import paint_turf

PAINTERS = {"rock": carve_rock, "turf": paint_turf}

if __name__ == "__main__":
    for name, paint in PAINTERS.items():
        Image.fromarray(paint()).save(ASSETS / "textures" / f"{name}.png", optimize=True)
