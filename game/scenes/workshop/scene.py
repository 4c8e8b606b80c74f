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
_FOCUS_RING = 3
_CORNER_MARKS = 12
_FLAT_SHARE_OF_A_COLUMN = {False: 0.6, True: 0.97}  # by whether it is painted on
_MODEL_HEIGHT_IN_A_COLUMN = 280
_LEAST_EXPLANATION_HEIGHT = 104.0
_SWITCH_HEIGHT = 32
_SWITCH_GAP = 5
_SWITCH_SHARES = (8, 4, 3, 5, 4.6, 5)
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


def _switch_widths(gui: Gui) -> list[float]:
    choice_width = gui.widest(map(tr, _LOOK_NAMES), theme.SMALL) + 64
    return [choice_width, *(gui.button_width(tr(label), size=theme.SMALL) for label in _SWITCHES.values())]


class Workshop(Scene):
    def __init__(self, app: App, spec: WorldSpec | None = None, to_draw: bool = False) -> None:
        """With no `spec` it takes up the loaded world, if that is classic or drawn."""
        super().__init__(app)
        self._tallest_explanation: dict[float, float] = {}
        """By its width."""
        self._pad = _pad_as_it_was_left(app)
        self._picture = PictureView(self._pad)
        if spec is None and app.world is not None:
            loaded = app.world.spec
            if loaded.row.textbook or (is_drawn(loaded) and not app.drawing.sheets):
                spec = loaded
        self.controls = WorkshopControls(spec, self._pad, app.saves)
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
        gui.sheet()
        whole = gui.room.inflate((-32, -16) if gui.is_cramped else (-28, -24))
        steps_row = take_top(whole, 36, 8) if gui.is_cramped else None
        side = FRect(whole.topleft, (_SIDE_WIDTH, whole.height))
        room = FRect(side.right + _SIDE_GAP, whole.top, whole.width - _SIDE_WIDTH - _SIDE_GAP, whole.height)
        self._step_buttons(gui, steps_row or take_top(room, 36, 16))
        ways_out = take_bottom(side)
        # The controls come before the pictures, so that a change of style does not move their focus.
        with gui.scroll(side, "controls") as rows:
            self._controls(gui, rows)
        if gui.is_cramped:
            with gui.scroll(room, "pictures") as rows:
                self._pictures_in_a_column(gui, rows)
        else:
            self._pictures_in_the_room(gui, room)
        self._ways_out(gui, ways_out)
        self._keep_the_drawing()

    def _controls(self, gui: Gui, room: FRect) -> None:
        bottom = room.bottom
        gui.label(
            tr("Draw an island") if is_drawn(self.controls.spec) else tr("Workshop"),
            take_top(room, 36),
            theme.HEADING,
            theme.ACCENT,
        )
        self.controls.show(gui, room)
        self.steps.show_tools(gui, room)
        name = tr("World: {code}", code=short_name(self.controls.named_spec))
        room.top = max(room.top, bottom - gui.paragraph_height(name, room.width, theme.SMALL))
        gui.write(room, name, theme.SMALL, theme.MUTED)

    def _pictures_in_the_room(self, gui: Gui, room: FRect) -> None:
        switches = take_bottom(room, _SWITCH_HEIGHT * self.steps.has_light_switches)
        words = take_bottom(room, self._explanation_height(gui, room.width))
        size = min(room.height - 10, room.width * self.steps.flat_share)
        flat = FRect(room.left, room.centery - size / 2 - 4, size, size)
        solid = FRect(flat.right + 20, room.top, room.width - size - 20, room.height - 8)
        self.steps.show_pictures(gui, flat, solid)
        self._explain(gui, words)
        if self.steps.has_light_switches:
            self._switches(gui, split_to_fit(switches, _SWITCH_SHARES, _switch_widths(gui), _SWITCH_GAP))

    def _pictures_in_a_column(self, gui: Gui, room: FRect) -> None:
        """For large text. The flat picture and its words come first, and the model is below them."""
        size = min(room.height * _FLAT_SHARE_OF_A_COLUMN[is_drawn(self.steps.spec)], room.width)
        take_top(room, _FOCUS_RING if is_drawn(self.steps.spec) else _CORNER_MARKS, 0)
        flat = FRect(room.centerx - size / 2, take_top(room, size).top, size, size)
        words = take_top(room, self._explanation_height(gui, room.width))
        solid = take_top(room, _MODEL_HEIGHT_IN_A_COLUMN).inflate(-2 * _FOCUS_RING, 0)
        self.steps.show_pictures(gui, flat, solid)
        self._explain(gui, words)
        if self.steps.has_light_switches:
            self._switches(gui, gui.flow(room, _switch_widths(gui), (), _SWITCH_HEIGHT, _SWITCH_GAP))

    def _ways_out(self, gui: Gui, buttons: FRect) -> None:
        walk, back = gui.buttons(buttons, [tr("Walk here"), tr("Back")], shares=(3, 2))
        if walk and self.controls.problem and is_drawn(self.controls.spec):
            self.app.say(self.controls.problem, problem=True)
        elif walk:
            self.app.open_world(self.controls.named_spec)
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
        heading = gui.paragraph_height(caption.heading, width, theme.HEADING)
        tallest = max(
            self._tallest_explanation.get(width, _LEAST_EXPLANATION_HEIGHT), heading + rule + detail
        )
        self._tallest_explanation = {width: tallest}
        return tallest

    def _explain(self, gui: Gui, box: FRect) -> None:
        caption = self.steps.caption(self.step)
        top = gui.paragraph(caption.heading, box.left, box.top - 3, box.width, theme.HEADING, theme.ACCENT)
        top = gui.paragraph(caption.rule, box.left, top, box.width, caption.rule_size, theme.MUTED)
        colour = theme.WARNING if self.controls.problem else theme.TEXT
        gui.paragraph(self.controls.problem or caption.detail, box.left, top + 2, box.width, colour=colour)

    def _switches(self, gui: Gui, places: list[FRect]) -> None:
        look = self.views.look
        names = [tr(name) for name in _LOOK_NAMES]
        first, *boxes = places
        look = replace(look, style=gui.choice("", first, look.style, FINISHES, names, theme.SMALL))
        for (field, label), box in zip(_SWITCHES.items(), boxes, strict=True):
            if gui.button(tr(label), box, on=getattr(look, field), size=theme.SMALL):
                look = replace(look, **{field: not getattr(look, field)})  # type: ignore[arg-type]
        self.views.look = look
