"""The land answers a beacon: a wave of light spreads from it, and flowers spring up behind the wave."""

import math
from collections.abc import Iterator
from functools import cache

from ...features.features import features_of
from ...features.tasks import tasks_of
from ...geometry.easing import smooth
from ...kinds.stage import GOLDEN_TURN, circling, swell
from ...kinds.tasks.props import GOLD
from ...modelling.palette import rgb
from ...modelling.shapes import WHITE, Mesh, faces, join, lathe, place
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, SPARK, shining, trinket
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_TUFTS = 70
_NEAREST_M, _FARTHEST_M = 2.0, 13.0
_WAVE_MPS = 5.0
_OPENING_S = 0.8
_ANSWER_S = 6.0
_SPARKS = 48
_STEEPEST = 0.9
_PATH_M = 1.3
_COLOURS = (BRIGHTS[0], BRIGHTS[2], rgb("fff6ea"), rgb("ff9ccb"), BRIGHTS[5])


def _tuft_mesh() -> Mesh:
    def flower(tall_m: float) -> Mesh:
        stem = faces([(-0.02, -0.1, 0), (0.02, -0.1, 0), (0, tall_m, 0)], rgb("4f9a45"), True)
        cup = lathe([(0, tall_m - 0.08), (0.11, tall_m + 0.06), (0, tall_m + 0.03)], 5, WHITE)
        return join(stem, shining(cup))

    sizes = (0, 0.55), (120, 0.42), (240, 0.32)
    return join(*(place(place(flower(tall_m), (0.15, 0, 0), 0, 18), turn_deg=turn) for turn, tall_m in sizes))


_TUFT = trinket(_tuft_mesh, range_m=45.0)


class Blooms(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._tufts_at = cache(self._plant)
        for task in tasks_of(self.world).values():  # so that no frame has to work these out
            _ = task.moves_left

    def _plant(self, number: int) -> list[tuple[float, Thing]]:
        """Each with its distance from the beacon."""
        world = self.world
        mark = world.landmarks[number]
        network = features_of(world).paths.network
        near = (abs(network.x - mark.x) < _FARTHEST_M + 2) & (abs(network.z - mark.z) < _FARTHEST_M + 2)
        path = list(zip(network.x[near].tolist(), network.z[near].tolist(), strict=True))
        tufts = []
        for tuft in range(_TUFTS):
            away_m = _NEAREST_M + (_FARTHEST_M - _NEAREST_M) * tuft / _TUFTS
            x, _, z = circling((mark.x, 0, mark.z), away_m, tuft * GOLDEN_TURN)
            y, *rise = world.ground(x, z)
            is_trodden = any(math.dist((x, z), point) < _PATH_M for point in path)
            if y > world.water_at(x, z) and math.hypot(*rise) < _STEEPEST and not is_trodden:
                colour = _COLOURS[(tuft % 3 + number) % len(_COLOURS)]
                tufts.append((away_m, Thing(_TUFT, x, y, z, tuft * 50, 1.2 + tuft % 3 * 0.2, tint=colour)))
        return tufts

    @staticmethod
    def _answering(view: View) -> int | None:
        return view.flare[0] if view.flare and view.flare[1] < _ANSWER_S else None

    def still_key(self, view: View) -> tuple[frozenset[int], int | None]:
        return view.lit, self._answering(view)

    def still(self, view: View) -> Iterator[Thing]:
        for number in sorted(view.lit - {self._answering(view)}):
            yield from (tuft for _, tuft in self._tufts_at(number))

    def moving(self, view: View) -> list[Thing]:
        if view.flare is None or view.flare[1] >= _ANSWER_S:
            return []
        number, age_s = view.flare
        things = [
            tuft._replace(scale=tuft.scale * grown)
            for away_m, tuft in self._tufts_at(number)
            if (grown := smooth((age_s - away_m / _WAVE_MPS) / _OPENING_S)) > 0.01
        ]
        mark = self.world.landmarks[number]
        size_m = 0.01 + swell(age_s / _ANSWER_S) * (0.08 + age_s * 0.05)
        for spark in range(_SPARKS):
            x, _, z = circling((mark.x, 0, mark.z), 1 + age_s * _WAVE_MPS, spark * math.tau / _SPARKS)
            y = max(self.world.height_at(x, z), self.world.water_at(x, z)) + 0.6 + spark % 2 * 0.4
            things.append(Thing(SPARK, x, y, z, age_s * 200, size_m, tint=GOLD))
        return things
