"""The stages of any style in the workshop, as its builder reports them."""

import numpy as np
import pygame
from numpy.typing import NDArray
from pygame import FRect

from ...codes.spec import WorldSpec
from ...language import tr
from ...render.scenery import bake
from ...shell.builder import Build
from ...ui import theme
from ...ui.gui import Gui
from ...ui.model_view import TableModel
from ...world.world import World
from ...worldgen.stages import Stage
from ..app import App
from .stage_map import stage_map
from .steps import Caption, Steps
from .views import Views

_DEEPEST_M = -35.0
_MARKED_STAGE = "Landmarks"
_RAINY_STAGES = ("Erosion", "Rivers")


class StageSteps(Steps):
    def __init__(self, spec: WorldSpec, views: Views, app: App) -> None:
        super().__init__(spec, views)
        self._app = app
        self._names = list(spec.row.stages)
        self.last_step = len(self._names) - 1
        self.shown: Stage | None = None
        self._build: Build | None = None
        self._world: World | None = None
        self._colours: NDArray[np.uint8] | None = None

    def update(self, step: int, seconds: float) -> None:
        self._build = self._build or Build(self.spec, None)
        if self._world is None and (world := self._build.advance()):
            self._world = world
            self._app.later(lambda: bake(world).colour, self._keep_colours)
        stage = self.stage(step)
        if stage is None or stage is self.shown or (stage.water is not None and self._world is None):
            return  # the rivers' lines come only with the finished world
        if step < self.last_step:
            self.show_stage(stage, None)
        elif self._colours is not None:
            self.show_stage(stage, self._colours)

    def _keep_colours(self, colours: NDArray[np.uint8]) -> None:
        self._colours = colours

    def stage(self, step: int) -> Stage | None:
        """None until it is finished. A stage that was run again is given as it was the last time."""
        stages = self._build.stages if self._build else []
        return {stage.name: stage for stage in stages}.get(self._names[step])

    def span_m(self) -> tuple[float, float]:
        """The lowest and highest that the pictures show."""
        first = self.stage(0)
        assert first is not None
        return _DEEPEST_M, float(first.heights.max())

    def show_stage(self, stage: Stage, colours: NDArray[np.uint8] | None) -> None:
        self.shown = stage
        span_m = self.span_m()
        heights = np.maximum(stage.heights, _DEEPEST_M)
        water = np.zeros_like(heights) if stage.water is None else stage.water
        self.views.show(
            TableModel(heights, self.spec.extent_m, span_m, water, colours), self.flat_picture(stage)
        )

    def flat_picture(self, stage: Stage) -> pygame.Surface | None:
        rivers = self._world.rivers if self._world and stage.water is not None else ()
        with_streams = stage.name in _RAINY_STAGES and self.spec.row.sea_all_round
        return stage_map(stage, self.spec.extent_m, self.span_m()[1], rivers, with_streams)

    def stage_name(self, step: int) -> str:
        return tr(self._names[step])

    def show_pictures(self, gui: Gui, flat: FRect, solid: FRect) -> None:
        self.views.draw(gui, flat, solid)
        world = self._world
        if world is None or self.shown is None or self.shown.name != _MARKED_STAGE:
            return
        for mark in world.landmarks:
            east, south = mark.x / world.extent_m, mark.z / world.extent_m
            on_the_flat = flat.left + flat.width * east, flat.top + flat.height * south
            for x, y in (on_the_flat, self.views.on_the_model(solid, east, south, mark.height_m)):
                gui.icon("diamond", x, y, 16, theme.ACCENT, edge=theme.DARK)

    def caption(self, step: int) -> Caption:
        name = self._names[step]
        heading = tr(
            "Stage {number} of {total}: {name}",
            number=step + 1,
            total=len(self._names),
            name=self.stage_name(step),
        )
        growing = self._colours is None
        return Caption(heading, tr(self.spec.row.stages[name]), tr("Growing …") if growing else "")

    def cancel(self) -> None:
        if self._build is not None:
            self._build.cancel()
