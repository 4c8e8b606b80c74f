"""The workshop's controls, which between them make a WorldSpec. The table of styles says which there are."""

from typing import Any

from pygame import FRect

from ...codes.codes import parse_code
from ...codes.drawing import drawing_of
from ...codes.options import ChoiceOption, NumberOption
from ...codes.reading.reading import PictureReading
from ...codes.spec import WorldSpec
from ...codes.styles import CLASSIC, SKETCH, offered_styles, style_named
from ...errors import CodeError
from ...language import format_number, tr
from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import take_top
from ...ui.text_field import TextField
from .pad import Pad
from .textbook_controls import CHOICE_HEIGHT, FIELD_HEIGHT, ROW_GAP, SLIDER_HEIGHT, TextbookControls

_FIRST = WorldSpec("4", CLASSIC.name, 5)


def is_drawn(spec: WorldSpec) -> bool:
    return spec.row.option("drawing") is not None


class WorkshopControls:
    def __init__(self, spec: WorldSpec | None, pad: Pad) -> None:
        self.pad = pad
        self.spec = _FIRST
        """The last settings that made sense."""
        self.problem = ""
        self._left_as = {_FIRST.style: _FIRST}  # by style, for coming back to one
        self._seed = TextField()
        self._textbook = TextbookControls()
        self.take_up(spec or _FIRST)

    def take_up(self, spec: WorldSpec) -> None:
        """Set every control from a world, as far as they reach."""
        self._left_as[self.spec.style] = self.spec
        self._seed.set(spec.seed)
        self.spec = self._textbook.take_up(spec) if spec.row.textbook else spec
        if is_drawn(spec) and not self.pad.is_spelt(spec.option("drawing")):
            self.pad.replace(drawing_of(spec.option("drawing")))

    def take_up_reading(self, reading: PictureReading) -> None:
        self.change_style(SKETCH.name)
        self.pad.replace(reading.drawing, reading)

    def show(self, gui: Gui, room: FRect) -> None:
        self._choose_style(gui, take_top(room, CHOICE_HEIGHT, ROW_GAP))
        if self.spec.row.stored:  # its file settles everything
            self.problem = ""
            return
        row = take_top(room, FIELD_HEIGHT, ROW_GAP)
        label = tr("Seed")
        field_left = row.left + max(62, gui.width_of(label, theme.SMALL) + 20)
        gui.text(label, row.left + 12, row.centery, theme.SMALL)
        gui.text_field(FRect(field_left, row.top, row.right - field_left, row.height), self._seed)
        if self.spec.row.textbook:
            changes = self._textbook.show(gui, room, self.spec)
        else:
            changes = self._show_options(gui, room)
        try:
            self._apply(changes)
            self.problem = ""
        except CodeError as error:
            self.problem = str(error)

    def _choose_style(self, gui: Gui, row: FRect) -> None:
        styles = list(dict.fromkeys([*offered_styles(), *self._left_as, self.spec.style]))
        names = [tr(style_named(style).name) for style in styles]
        style = gui.choice(tr("Style"), row, self.spec.style, styles, names, theme.SMALL)
        if style != self.spec.style:
            self.change_style(style)

    def change_style(self, style: str) -> None:
        self._left_as[self.spec.style] = self.spec
        before = self._left_as.get(style) or WorldSpec(self.spec.seed, style)
        self.spec = before if before.row.stored else before.changed(seed=self.spec.seed)

    def _show_options(self, gui: Gui, room: FRect) -> dict[str, Any]:
        """A control for each choice and number of the style. Returns their values."""
        values: dict[str, Any] = {}
        for option in self.spec.row.options:
            value = self.spec.option(option.name)
            if isinstance(option, ChoiceOption):
                row = take_top(room, CHOICE_HEIGHT, ROW_GAP)
                names = [tr(choice) for choice in option.choices]
                values[option.name] = gui.choice(
                    tr(option.label), row, value, option.choices, names, theme.SMALL
                )
            elif isinstance(option, NumberOption):
                row = take_top(room, SLIDER_HEIGHT, ROW_GAP)
                shown = format_number(value, "g")
                values[option.name] = gui.slider(
                    tr(option.label), row, value, option.low, option.high, option.step, shown, stacked=True
                )
        return values

    def _apply(self, changes: dict[str, Any]) -> None:
        typed, _ = parse_code(self._seed.text)
        if typed.row.stored:
            raise CodeError(tr("The workshop cannot show that kind of world. Open it from the title screen."))
        if typed != WorldSpec(typed.seed):  # a whole code
            self.take_up(typed)
            return
        if self.spec.row.textbook:
            changes["corners"] = self._textbook.corners()
        self.spec = self.spec.changed(seed=typed.seed, **changes)
        if is_drawn(self.spec):
            self.spec = self.spec.changed(drawing=self.pad.letters())
