"""The stages of a drawn island. The first is the drawing itself, to paint on, beside a live model of it."""

from dataclasses import replace

import pygame
from pygame import FRect

from ...codes.drawing import Drawing
from ...codes.spec import WorldSpec
from ...language import tr
from ...ui import theme
from ...ui.gui import Gui
from ...ui.model_light import ModelLook
from ...ui.painter import take_top
from ...worldgen.sketch.refining import key_for, refine_drawing
from ...worldgen.stages import Stage
from ..app import App
from ..printing import PrintPlan
from .pad import Pad
from .pad_widgets import Sheet, show_tools
from .picture_view import PictureView
from .stage_steps import StageSteps
from .steps import Caption, Steps
from .textbook_controls import CHOICE_HEIGHT
from .views import Views

_PAUSE_S = 0.6  # the whole island is grown once the brush has rested this long
_PREVIEW_EVERY_S = 0.2  # during a stroke; the frames in between keep the sheet up with the mouse
_MOST_DOUBTS_SHOWN = 2
_SPAN_M = (-35.0, 260.0)  # the same for every drawing, so that the model keeps still as it is painted


class DrawingSteps(StageSteps):
    flat_share = 0.5
    has_light_switches = False

    def __init__(self, spec: WorldSpec, views: Views, app: App, pad: Pad, picture: PictureView) -> None:
        super().__init__(spec, views, app)
        self._pad = pad
        self._sheet = Sheet(pad)
        self._picture = picture
        self._step = 0
        self._rested_s = 0.0
        self._preview_age_s = 0.0
        self._previewed: Drawing | None = None
        turned = views.look
        if turned == ModelLook():  # nearly as the sheet lies, so that the two can be compared
            turned = ModelLook(turn_deg=8.0, tilt_deg=50.0)
        views.look = ModelLook(turn_deg=turned.turn_deg, tilt_deg=turned.tilt_deg)

    @property
    def shows_the_model(self) -> bool:
        return self._step > 0 or self._pad.reading is None or self._picture.shows_the_model

    def step_after(self, before: Steps, step: int) -> int:
        return step if isinstance(before, DrawingSteps) else 0

    def update(self, step: int, seconds: float) -> None:
        if (step > 0) != (self._step > 0):
            self.shown = None
        self._step = step
        if step > 0:
            self._pad.lift()
            self._previewed = None
            super().update(step, seconds)
            return
        cells = self._pad.cells
        self._rested_s = 0.0 if self._pad.brush_down else self._rested_s + seconds
        if self._rested_s >= _PAUSE_S and self._pad.is_spelt(self.spec.option("drawing")):
            super().update(self.last_step, seconds)
            finished = self.stage(self.last_step)
            if finished is not None and self.shown is finished:
                self._previewed = None
                return
        self._preview_age_s += seconds
        is_due = self._preview_age_s >= _PREVIEW_EVERY_S or not self._pad.brush_down
        if self._previewed is not cells and is_due:
            self._previewed = cells
            self._preview_age_s = 0.0
            self._show_quickly(cells)

    def _show_quickly(self, cells: Drawing) -> None:
        """Only the diamond-square stage, which is quick enough to follow the brush."""
        _, heights = refine_drawing(key_for(self.spec), cells)
        self.show_stage(Stage("Diamond-square", 0.0, heights), None)

    def flat_picture(self, stage: Stage) -> pygame.Surface | None:
        return super().flat_picture(stage) if self._step > 0 else None  # the sheet is in its place

    def stage_name(self, step: int) -> str:
        return tr("Bumps") if self._names[step] == "Diamond-square" else super().stage_name(step)

    def span_m(self) -> tuple[float, float]:
        return _SPAN_M

    def show_tools(self, gui: Gui, room: FRect) -> None:
        if self._step == 0:
            if gui.button(tr("Print a blank grid"), take_top(room, CHOICE_HEIGHT, 0), size=theme.SMALL):
                self._app.push(PrintPlan(self._app))
            show_tools(gui, room, self._pad)

    def show_pictures(self, gui: Gui, flat: FRect, solid: FRect) -> None:
        if self._step > 0:
            super().show_pictures(gui, flat, solid)
            return
        self._sheet.show(gui, flat)
        if self._pad.reading is not None:
            self._picture.show_buttons(gui, solid)
        if self.shows_the_model:
            self.views.draw(gui, None, solid)
        elif self._pad.reading is not None:
            self._picture.show_picture(gui, solid, self._pad.reading)

    def caption(self, step: int) -> Caption:
        caption = super().caption(step)
        if step > 0:
            return caption
        if self._pad.smoothed:
            detail = tr(
                "So much detail will not fit in a code, so the island is a little smoother than this."
            )
        else:
            detail = ""
        if reading := self._pad.reading:
            how = tr(
                "The sheet shows what was read, and the line on your picture is its coast. "
                "Drag to mend it, or use the arrows and {key}. Keys 1 to 4 choose the paint.",
                key=self._app.controls.way_on(),
            )
            detail = " ".join(map(tr, reading.doubts[:_MOST_DOUBTS_SHOWN])) or detail
            return Caption(tr("Is this your island?"), how, detail, theme.SMALL)
        how = tr(
            "Drag to paint. Or move the brush with the arrows, and press {key} to put it down or lift it. "
            "Keys 1 to 4 choose the paint. You can also drop a picture or a photograph of a drawing here.",
            key=self._app.controls.way_on(),
        )
        return replace(caption, rule=f"{caption.rule} {how}", detail=detail, rule_size=theme.SMALL)
