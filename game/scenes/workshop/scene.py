"""The workshop: watch the game's own generator build a world, step by step, and then walk into it."""

from collections.abc import Callable
from dataclasses import replace

from pygame import FRect

from ...codes.codes import short_name
from ...codes.reading.reading import PictureReading
from ...codes.spec import WorldSpec
from ...codes.styles import SKETCH
from ...errors import StorageError
from ...language import tr, tr_in, tr_later
from ...ui import theme
from ...ui.gui import Gui
from ...ui.model_light import FINISHES
from ...ui.painter import split_to_fit, take_bottom, take_top
from ..app import OUT_OF_MEMORY, App, Scene
from .controls import WorkshopControls, is_drawn
from .drawing_steps import DrawingSteps
from .lesson_steps import LessonSteps
from .pad import Pad
from .picture_view import PictureView
from .stage_steps import StageSteps
from .steps import Steps
from .views import Views

_PLAY_STEP_S = 1.2
_SIDE_WIDTH = 226
_SIDE_GAP = 24
_LOOK_NAMES = (tr_later("colour"), tr_later("solid"), tr_later("wireframe"))
_SWITCHES = {
    "water": tr_later("Water"),
    "fog": tr_later("Fog"),
    "ambient": tr_later("Ambient"),
    "diffuse": tr_later("Diffuse"),
    "specular": tr_later("Specular"),
}
"""By the field of Look that each sets."""


def offer_drawing(
    app: App, reading: PictureReading, open_as_heights: Callable[[], None] | None = None
) -> None:
    """Put it on the sheet of the workshop that is open, or else of a new one."""
    if not app.scenes:
        app.go_to_title()
    workshop = next((scene for scene in app.scenes if isinstance(scene, Workshop)), None)
    if workshop is None:
        app.push(workshop := Workshop(app, to_draw=True))
    while app.scenes[-1] is not workshop:
        app.scenes[-1].close()
    workshop.take_up(reading, open_as_heights)


def _pad_as_it_was_left(app: App) -> Pad:
    try:
        app.drawing.read_once()
    except StorageError as error:
        app.say(str(error), problem=True)
    sheets = app.drawing.sheets
    return Pad(sheets[-1], sheets[:-1]) if sheets else Pad()


class Workshop(Scene):
    def __init__(self, app: App, spec: WorldSpec | None = None, to_draw: bool = False) -> None:
        """With no `spec` it takes up the loaded world, if that is classic or drawn."""
        super().__init__(app)
        self._tallest_explanation = 104.0
        self._pad = _pad_as_it_was_left(app)
        self._picture = PictureView(self._pad)
        if spec is None and app.world is not None:
            loaded = app.world.spec
            if loaded.row.textbook or (is_drawn(loaded) and not app.drawing.sheets):
                spec = loaded
        self.controls = WorkshopControls(spec, self._pad)
        self._kept = self._pad.cells  # a world that is only looked at leaves the kept drawing as it is
        if to_draw:
            self.controls.change_style(SKETCH.name)
        self.views = Views()
        self.steps = self._steps_of(self.controls.spec)
        self.step = 0
        self._playing_s: float | None = None

    def _steps_of(self, spec: WorldSpec) -> Steps:
        if spec.row.textbook:
            return LessonSteps(spec, self.views)
        if is_drawn(spec):
            return DrawingSteps(spec, self.views, self.app, self._pad, self._picture)
        return StageSteps(spec, self.views, self.app)

    def view(self, between_ticks: float) -> None:
        return None

    def leave(self) -> None:
        self.steps.cancel()
        self._pad.lift()
        self._keep_the_drawing()

    def take_up(self, reading: PictureReading, open_as_heights: Callable[[], None] | None) -> None:
        self.controls.take_up_reading(reading)
        self._picture.begin(open_as_heights)
        self._go_to(0)
        self._keep_the_drawing()

    def _keep_the_drawing(self) -> None:
        """After each stroke, so that nothing is lost however the game ends."""
        if self._pad.cells is not self._kept and not self._pad.brush_down:
            self._kept = self._pad.cells
            self.app.drawing.sheets = self._pad.sheets
            self.app.later(self.app.drawing.write)

    def update(self, seconds: float) -> None:
        try:
            self._follow_the_controls()
            self._play_on(seconds)
            self.steps.update(self.step, seconds)
        except MemoryError:
            self.app.say(tr(OUT_OF_MEMORY), problem=True)
            self.close()

    def _follow_the_controls(self) -> None:
        """This is once a frame, however many times they were moved."""
        if self.controls.spec != self.steps.spec:
            before = self.steps
            before.cancel()
            self.steps = self._steps_of(self.controls.spec)
            self.step = self.steps.step_after(before, self.step)

    def _play_on(self, seconds: float) -> None:
        if self._playing_s is None:
            return
        self._playing_s += seconds
        if self._playing_s >= _PLAY_STEP_S:
            self.step = min(self.step + 1, self.steps.last_step)
            self._playing_s = 0.0 if self.step < self.steps.last_step else None

    def show(self, gui: Gui) -> None:
        whole = gui.room.inflate(-28, -24)
        side = FRect(whole.topleft, (_SIDE_WIDTH, whole.height))
        room = FRect(side.right + _SIDE_GAP, whole.top, whole.width - _SIDE_WIDTH - _SIDE_GAP, whole.height)
        self._step_buttons(gui, take_top(room, 36, 16))
        # The controls come before the pictures, so that a change of style does not move their focus.
        gui.label(tr("Workshop"), take_top(side, 36), theme.HEADING, theme.ACCENT)
        self.controls.show(gui, side)
        self.steps.show_tools(gui, side)
        switches = take_bottom(room, 32)
        words = take_bottom(room, self._explanation_height(gui, room.width))
        size = min(room.height - 10, room.width * self.steps.flat_share)
        flat = FRect(room.left, room.centery - size / 2 - 4, size, size)
        solid = FRect(flat.right + 20, room.top, room.width - size - 20, room.height - 8)
        self.steps.show_pictures(gui, flat, solid)
        self._explain(gui, words)
        if self.steps.shows_the_model:
            self._switches(gui, switches)
        self._ways_out(gui, side)
        self._keep_the_drawing()

    def _ways_out(self, gui: Gui, side: FRect) -> None:
        buttons = take_bottom(side)
        name = tr("World: {code}", code=short_name(self.controls.spec))
        top = side.bottom - gui.paragraph_height(name, side.width, theme.SMALL)
        gui.paragraph(name, side.left, top, side.width, theme.SMALL, theme.MUTED)
        walk, back = gui.buttons(buttons, [tr("Walk here"), tr("Back")], shares=(3, 2))
        if walk and self.controls.problem and is_drawn(self.controls.spec):
            self.app.say(self.controls.problem, problem=True)
        elif walk:
            self.app.open_world(self.controls.spec)
        if back or gui.take("back"):
            self.close()

    def _step_buttons(self, gui: Gui, row: FRect) -> None:
        playing = self._playing_s is not None
        play_label = tr("Stop") if playing else tr_in("the workshop's steps", "Play")
        labels = [tr("Next step"), tr("Step back"), play_label, tr("First"), tr("Last")]
        forward, backward, play, first, last = gui.buttons(row, labels, shares=(3, 3, 2, 2, 2))
        if forward:
            self._go_to(self.step + 1)
        elif backward:
            self._go_to(self.step - 1)
        elif first:
            self._go_to(0)
        elif last:
            self._go_to(self.steps.last_step)
        elif play and playing:
            self._playing_s = None
        elif play:
            self._go_to(self.step if self.step < self.steps.last_step else 0)
            self._playing_s = 0.0

    def _go_to(self, step: int) -> None:
        self.step = min(max(step, 0), self.steps.last_step)
        self._playing_s = None

    def _explanation_height(self, gui: Gui, width: float) -> float:
        """It never shrinks, so that the pictures keep still as the words change."""
        caption = self.steps.caption(self.step)
        rule = gui.paragraph_height(caption.rule, width, caption.rule_size)
        detail = gui.paragraph_height(self.controls.problem or caption.detail, width)
        self._tallest_explanation = max(self._tallest_explanation, 30 + rule + detail)
        return self._tallest_explanation

    def _explain(self, gui: Gui, box: FRect) -> None:
        caption = self.steps.caption(self.step)
        gui.label(caption.heading, take_top(box, 28, 0), theme.HEADING, theme.ACCENT)
        top = gui.paragraph(caption.rule, *box.topleft, box.width, caption.rule_size, theme.MUTED)
        colour = theme.WARNING if self.controls.problem else theme.TEXT
        gui.paragraph(self.controls.problem or caption.detail, box.left, top + 2, box.width, colour=colour)

    def _switches(self, gui: Gui, row: FRect) -> None:
        look = self.views.look
        names = [tr(name) for name in _LOOK_NAMES]
        needs = [gui.widest(names, theme.SMALL) + 64]
        needs += [gui.button_width(tr(label), size=theme.SMALL) for label in _SWITCHES.values()]
        first, *boxes = split_to_fit(row, (8, 4, 3, 5, 4.6, 5), needs, 5)
        look = replace(look, style=gui.choice("", first, look.style, FINISHES, names, theme.SMALL))
        for (field, label), box in zip(_SWITCHES.items(), boxes, strict=True):
            if gui.button(tr(label), box, on=getattr(look, field), size=theme.SMALL):
                look = replace(look, **{field: not getattr(look, field)})  # type: ignore[arg-type]
        self.views.look = look
