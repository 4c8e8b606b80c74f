"""A climber's two gloved hands, which reach up the rock in turn."""

import math
from collections.abc import Iterator
from functools import cache

from ...geometry.angles import direction_of, heading_deg_of
from ...modelling.palette import rgb
from ...modelling.shapes import Mesh, join, lathe, place, skyward
from ...modelling.things import Model, Thing
from ...world.world import EYE_M
from ..view import View
from .source import ThingSource

_GLOVE = rgb("f6b13c")
_SLEEVE = rgb("e9573f")
_CUFF = rgb("fff1d6")
_STRIDE_M = 2.0  # both hands move once in this much climbing
_HOLDING = 0.68  # the share of a stride for which a hand is on the rock
_ARM_M = 0.72  # at this distance from the eye, a hand is its true size
_HAND_SCALE = 0.85
_LEAST_RISE = 1.0


def _tipped_forward(mesh: Mesh, angle_deg: float) -> Mesh:
    return place(place(mesh, turn_deg=90), turn_deg=-90, lean_deg=angle_deg)


def _hand_mesh(side: int, curl: float) -> Mesh:
    """The wrist is at the origin, and the arm runs back from it. `side` is -1 for the left."""
    outline = [(0.036, 0), (0.052, 0.05), (0.055, 0.1)]
    back = place(lathe(outline, 6, _GLOVE), scale=(1, 1, 0.55))
    finger = lathe([(0.0145, -0.02), (0.014, 0.055), (0.009, 0.07), (0, 0.074)], 5, _GLOVE)
    fingers = []
    for number, length in enumerate((0.95, 1.05, 0.98, 0.78)):
        spread = side * (number - 1.5)
        straight = place(finger, lean_deg=spread * (11 - 6 * curl), scale=(1, length, 1))
        fingers.append(place(_tipped_forward(straight, 8 + 24 * curl), (spread * 0.026, 0.1, 0)))
    thumb = place(finger, (-side * 0.04, 0.045, 0), lean_deg=-side * 48, scale=(1.15, 0.9, 1.15))
    glove = _tipped_forward(join(back, thumb, *fingers), 52)
    cuff = lathe([(0, -0.005), (0.05, 0), (0.052, 0.04)], 6, _CUFF)
    sleeve = lathe([(0.052, 0.04), (0.06, 0.25), (0.068, 0.5), (0.07, 0.8)], 6, _SLEEVE)
    arm = place(join(cuff, sleeve), turn_deg=90, lean_deg=90)
    return skyward(join(glove, arm), 0.6)


@cache
def _model(side: int) -> Model:
    return Model([_hand_mesh(side, 1.0), _hand_mesh(side, 0.0)])


class Hands(ThingSource):
    def moving(self, view: View) -> Iterator[Thing]:
        if view.climb is None:
            return
        camera = view.camera
        east, south = direction_of(self._uphill_deg(view))
        rise = max(self.world.height_at(camera.x + east, camera.z + south) - (camera.y - EYE_M), _LEAST_RISE)
        for side, lag in ((-1, 0.0), (1, 0.5)):
            phase = (view.climb / _STRIDE_M + lag) % 1
            reaching = max(phase - _HOLDING, 0) / (1 - _HOLDING)
            lift = math.sin(reaching * math.pi)
            height = reaching if reaching else 1 - phase / _HOLDING  # from 0 to 1
            size = max(EYE_M / rise / _ARM_M, 0.6)
            ahead_m = (EYE_M + (height * 0.32 - 0.22) * size) / rise
            aside_m = side * 0.24 * size
            x, z = camera.x + east * ahead_m - south * aside_m, camera.z + south * ahead_m + east * aside_m
            # Over the top of a cliff there is nothing to hold, and the hand stays where the rock would be.
            y = min(self.world.height_at(x, z), camera.y + 0.1 * size)
            y = max(y, camera.y - 0.4 * size)
            clear_m = (0.1 + lift * 0.08) * size
            x, z = x - east * clear_m, z - south * clear_m
            heading_deg = heading_deg_of(east, south) - side * 14
            yield Thing(
                _model(side), x, y, z, heading_deg, size * _HAND_SCALE, lift, pitch_deg=22 + height * 18
            )

    def _uphill_deg(self, view: View) -> float:
        """Measured over a couple of metres, so that it does not jump from triangle to triangle."""
        x, z = view.camera.x, view.camera.z
        height_at = self.world.height_at
        return heading_deg_of(
            height_at(x + 1, z) - height_at(x - 1, z), height_at(x, z + 1) - height_at(x, z - 1)
        )
