"""The far shore, low on the horizon under its light, once every beacon burns."""

from collections.abc import Iterator

from ...features.far_shore import far_shore_of
from ...modelling.palette import rgb
from ...modelling.shapes import join, lathe, place
from ...modelling.things import Model, Shadows, Thing
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_RISES_IN_S = 6.0
_HAZY = rgb("5d7f96")
_HILLS = ((0, 150, 46), (-150, 120, 28), (130, 110, 22), (250, 60, 11))
"""Each one's metres to the right, radius and height."""


class FarShoreHills(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        hills = (
            place(
                lathe(
                    [(radius, 0), (radius * 0.55, height * 0.5), (radius * 0.22, height * 0.9), (0, height)],
                    7,
                    _HAZY,
                    0.08,
                ),
                (right, 0, 0),
            )
            for right, radius, height in _HILLS
        )
        self._model = Model([join(*hills)], shadows=Shadows.NONE)
        self._shore = far_shore_of(self.world)

    def moving(self, view: View) -> Iterator[Thing]:
        if view.finale_s is not None:
            shore = self._shore
            yield Thing(
                self._model,
                shore.x,
                0,
                shore.z,
                shore.heading_deg,
                min(view.finale_s / _RISES_IN_S + 0.01, 1),
            )
