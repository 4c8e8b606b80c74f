"""The workshop's controls, which between them make a WorldSpec. The table of styles says which there are."""

from contextlib import suppress
from typing import Any

from pygame import FRect

from ...codes.codes import parse_code
from ...codes.drawing import drawing_of
from ...codes.options import ChoiceOption, NumberOption
from ...codes.reading.reading import PictureReading
from ...codes.seeds import random_seed
from ...codes.spec import WorldSpec
from ...codes.styles import CLASSIC, NAME, SKETCH, offered_styles, style_named
from ...errors import CodeError
from ...hunts.records import tidy_text
from ...language import format_number, tr
from ...storage.saves import Saves
from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import take_top
from ...ui.text_field import TextField
from .pad import Pad
from .textbook_controls import CHOICE_HEIGHT, FIELD_HEIGHT, ROW_GAP, SLIDER_HEIGHT, TextbookControls

_FIRST = WorldSpec("4", CLASSIC.name, 5)
_SAVES_SEARCHED = 12


def is_drawn(spec: WorldSpec) -> bool:
    return spec.row.option("drawing") is not None


def _labelled_field(gui: Gui, room: FRect, label: str, field: TextField) -> None:
    row = take_top(room, FIELD_HEIGHT, ROW_GAP)
    field_left = row.left + max(62, gui.width_of(label, theme.SMALL) + 20)
    gui.text(label, row.left + 12, row.centery, theme.SMALL)
    gui.text_field(FRect(field_left, row.top, row.right - field_left, row.height), field)


class WorkshopControls:
    def __init__(self, spec: WorldSpec | None, pad: Pad, saves: Saves) -> None:
        self._saves = saves
        self.pad = pad
        self.spec = _FIRST
        """The last settings that made sense."""
        self.problem = ""
        self._left_as = {_FIRST.style: _FIRST}  # by style, for coming back to one
        self._seed = TextField()
        self._name = TextField(most_letters=NAME.most_letters)
        self._seed_for_drawing = ""
        """It stands in for the first seed while an island is drawn, so that a class's are not all alike."""
        self._textbook = TextbookControls()
        self.take_up(spec or _FIRST)

    def take_up(self, spec: WorldSpec) -> None:
        """Set every control from a world, as far as they reach."""
        self._take_up_all_but_the_drawing(spec)
        if is_drawn(spec) and not self.pad.is_spelt(spec.option("drawing")):
            self.pad.replace(drawing_of(spec.option("drawing")))

    def _take_up_all_but_the_drawing(self, spec: WorldSpec, name: str = "") -> None:
        self._left_as[self.spec.style] = self.spec
        self._seed.set(spec.seed)
        self.spec = self._textbook.take_up(spec) if spec.row.textbook else spec.unnamed
        if is_drawn(spec):
            self._name.set(name or spec.option(NAME.name))

    @property
    def named_spec(self) -> WorldSpec:
        """`spec` leaves the name out, so that typing one does not grow the island again."""
        name = tidy_text(self._name.text, NAME.most_letters)
        with suppress(CodeError):
            return self.spec.changed(name=name) if is_drawn(self.spec) else self.spec
        return self.spec

    def take_up_reading(self, reading: PictureReading) -> None:
        self.change_style(SKETCH.name)
        self.pad.replace(reading.drawing, reading)

    def show(self, gui: Gui, room: FRect) -> None:
        self._choose_style(gui, take_top(room, CHOICE_HEIGHT, ROW_GAP))
        if self.spec.row.stored:  # its file settles everything
            self.problem = ""
            return
        if is_drawn(self.spec):
            _labelled_field(gui, room, tr("Name"), self._name)
        _labelled_field(gui, room, tr("Seed"), self._seed)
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
        seed = self.spec.seed
        if style == SKETCH.name and seed == _FIRST.seed and not is_drawn(self.spec):
            self._take_up_all_but_the_drawing(
                self._left_as.get(style) or self._first_drawn(), self._name.text
            )
            self._seed_for_drawing = self.spec.seed
            return
        if style != SKETCH.name and seed == self._seed_for_drawing:
            self._seed.set(seed := _FIRST.seed)
        before = self._left_as.get(style) or WorldSpec(seed, style)
        self.spec = before if before.row.stored else before.changed(seed=seed)

    def _first_drawn(self) -> WorldSpec:
        """With the name, seed and climate that the drawing was last walked with, or else any one word."""
        sheets = {sheet.tobytes() for sheet in self.pad.sheets}
        drawn = (save.spec for save in self._saves.all(_SAVES_SEARCHED) if is_drawn(save.spec))
        walked = (spec for spec in drawn if drawing_of(spec.option("drawing")).tobytes() in sheets)
        return next(walked, WorldSpec(random_seed().split("-")[1], SKETCH.name))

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
