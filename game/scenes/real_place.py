"""The screen for an elevation file: see what was read, choose the square, sea and climate, and walk."""

import math
from collections import defaultdict
from dataclasses import replace

from pygame import FRect

from ..codes.spec import WorldSpec
from ..codes.styles import CLIMATE
from ..elevation.assumptions import FIRST_ROW
from ..elevation.choices import FLAT_MODEL_M, LEAST_SIDE_CELLS, Choices, Source, Square
from ..elevation.cutting import spec_for
from ..elevation.meaning import answers_for
from ..elevation.outlook import ModelOutlook, outlook_of
from ..elevation.raster import ElevationError
from ..elevation.wishes import WIDTH_RANGE_KM
from ..language import tr
from ..render.view import View
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.land_names import CLIMATE_NAMES
from ..ui.number_slider import NumberSlider, round_numbers
from ..ui.painter import split, take_bottom, take_top
from ..ui.scale_words import ANSWER_NAMES, ASSUMED, TOPIC_NAMES, describe_scale, describe_source
from ..ui.source_map import SourceMap
from ..worldgen.real.plot import STRETCH_RANGE
from .app import App, Scene

_SIDE_WIDTH = 350
_LEAST_SIDE_HEIGHT = 556
_MOST_MAP_SIZE = 900
_MARGIN = 24
_HINT_HEIGHT = 102
_SLIDER_HEIGHT = 42
_ROW_GAP = 5
_ASSUMED_HEADING_HEIGHT = 30
_ASSUMED_HEIGHT = 32
_ASSUMED_IN_A_ROW = 2
_LEAST_ASSUMED_WIDTH = 440
_WAYS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_STEP_SHARE = 0.1  # of the square's side, for each press of an arrow
_WHEEL_FACTOR = 1.15
_SEA_STOPS = 60
_HEIGHT_STOPS_M = [float(metres) for metres in (-11_000, *range(-1000, 9001, 100), 30_000)]


class RealPlaceScene(Scene):
    def __init__(self, app: App, source: Source, choices: Choices) -> None:
        super().__init__(app)
        self._as_read = source
        self._source = source.assuming(choices.answers)
        self._topics = list(self._source.raster.assumed)
        self.choices = choices
        self._outlook: tuple[Choices, ModelOutlook] = choices, outlook_of(source, choices)
        self._map = SourceMap(self._source)
        self._sliders: dict[str, NumberSlider] = defaultdict(NumberSlider)
        self._steering = False
        """Whether the arrows move the square, and not the focus."""
        self._grip: tuple[float, float] | None = None
        """From the mouse to the square's middle, in columns and rows, while it is dragged."""

    def view(self, between_ticks: float) -> View | None:
        return None

    def update(self, seconds: float) -> None:
        self.app.speaker.set_loops({})
        if self._outlook[0] != self.choices:  # once a frame, however many times they were changed
            self._outlook = self.choices, outlook_of(self._as_read, self.choices)

    def show(self, gui: Gui) -> None:
        gui.sheet()
        box, under_the_map, side = _layout(gui.room, 0 if gui.is_cramped else len(self._topics))
        if gui.is_cramped:  # its hint goes under it
            size = min(box.width, gui.room.bottom - side.top - _HINT_HEIGHT)
            box = FRect(box.centerx - size / 2, side.top, size, size)
        walk, back = gui.buttons(take_bottom(side), [tr("Walk here"), tr("Back")], shares=(3, 2))
        self._show_map(gui, box)
        with gui.scroll(side) as room:
            self._show_choices(gui, room)
            if gui.is_cramped:
                self._show_assumptions(gui, room)
        if not gui.is_cramped:
            self._show_assumptions(gui, under_the_map)
        if walk:
            self._walk()
        if back or gui.take("back"):
            self.close()
            if not self.app.scenes:
                self.app.go_to_title()

    def _show_choices(self, gui: Gui, room: FRect) -> None:
        name_row = take_top(room, 30, 4)
        gui.text(self._source.name, *name_row.midleft, theme.HEADING, theme.ACCENT, most=room.width)
        gui.write(room, "\n".join(describe_source(self._source.raster)), theme.SMALL, theme.MUTED)
        self._missing_scale(gui, room)
        self._square_side(gui, take_top(room, _SLIDER_HEIGHT, _ROW_GAP))
        self._sea_and_stretch(gui, room)
        names = [tr(CLIMATE_NAMES[climate]) for climate in CLIMATE.choices]
        row = take_top(room, 34, _ROW_GAP)
        self._change(
            climate=gui.choice(tr("Climate"), row, self.choices.climate, CLIMATE.choices, names, theme.SMALL)
        )
        self._show_outlook(gui, room)

    def _change(self, **changes: object) -> None:
        self.choices = replace(self.choices, **changes)  # type: ignore[arg-type]

    def _put_square(self, column: float, row: float, side_rows: float) -> None:
        source = self._source
        square = source.kept_inside(Square(column, row, side_rows))
        if self.choices.climate == source.climate_at(self.choices.square):  # it has not been chosen
            self._change(climate=source.climate_at(square))
        self._change(square=square)

    def _show_map(self, gui: Gui, box: FRect) -> None:
        focused, held = gui.widget(box)
        self._steering &= focused
        # A file is dropped with the mouse over the map, which takes the focus from “Walk here”.
        if focused and self.choices.square == self._source.whole and gui.take("accept"):
            self._walk()
        if focused and (gui.take("accept") or (self._steering and gui.take("back"))):
            self._steering = not self._steering
        square = self.choices.square
        if self._steering and gui.signal.menu in _WAYS:
            east, south = _WAYS[gui.signal.menu]
            gui.take(gui.signal.menu)
            step = max(square.side_rows * _STEP_SHARE, 1)
            self._put_square(square.column + east * step, square.row + south * step, square.side_rows)
        self._use_mouse(gui, box, held)

        gui.panel(box.inflate(8, 8), theme.SUNKEN, 255, theme.ACCENT if focused else None, corner=4)
        choices, outlook = self._outlook
        shown = replace(choices, square=self.choices.square)
        level_m = outlook.sea_level_m
        if choices.sea_level_m is None and level_m != 0:  # it suits the square, and would flood the rest
            level_m = min(level_m, choices.range_m[0])
        self._map.draw(gui, box, shown, level_m, held or self._steering)
        gui.icon("arrow", box.right - 22, box.top + 22, 20, theme.INK, edge=theme.PAPER)
        north = hud.compass_letters()[0]
        gui.text(north, box.right - 22, box.top + 43, theme.SMALL, theme.INK, 0.5, halo=theme.PAPER)
        if focused and not held:
            bottom, inset = (box.bottom + _HINT_HEIGHT - 2, 20) if gui.is_cramped else (box.bottom - 8, 48)
            hud.note(gui, self._map_hint(), box.centerx, bottom, 0.5, box.width - inset)

    def _map_hint(self) -> str:
        if self.choices.square == self._source.whole:
            return tr("This is all of the file. Make the square smaller to walk a part of it.")
        if self._steering:
            return tr("Move the square with the arrows, then press {key}.", key=self.app.controls.way_on())
        return tr(
            "Drag the square, or press {key} to move it with the arrows.", key=self.app.controls.way_on()
        )

    def _use_mouse(self, gui: Gui, box: FRect, held: bool) -> None:
        square = self.choices.square
        signal = gui.signal
        column, row = self._map.cell_under(box, *gui.mouse)
        if held and signal.mouse == "press":
            on_it = self._map.square_box(box, square).collidepoint(gui.mouse)
            self._grip = (square.column - column, square.row - row) if on_it else (0.0, 0.0)
        if held and self._grip and signal.mouse in ("press", "move"):
            self._put_square(column + self._grip[0], row + self._grip[1], square.side_rows)
        elif notches := gui.take_wheel(box):
            factor = _WHEEL_FACTOR ** -min(max(notches, -3), 3)
            self._put_square(square.column, square.row, square.side_rows * factor)

    def _missing_scale(self, gui: Gui, room: FRect) -> None:
        """Ask for what the file does not say."""
        raster = self._source.raster
        if not raster.in_metres:
            low_box, high_box = split(take_top(room, _SLIDER_HEIGHT, _ROW_GAP), 1, 1, gap=_ROW_GAP)
            low_m, high_m = self.choices.range_m
            low_m = self._height(gui, "low", tr("Lowest"), low_box, low_m, _HEIGHT_STOPS_M[:-1])
            if low_m != self.choices.range_m[0]:
                self._change(range_m=(low_m, max(high_m, low_m + 1)), sea_level_m=None)
            above = [low_m + 1, *(stop for stop in _HEIGHT_STOPS_M if stop > low_m + 1)]
            if (moved_m := self._height(gui, "high", tr("Highest"), high_box, high_m, above)) != high_m:
                self._change(range_m=(low_m, moved_m), sea_level_m=None)
        if raster.middle_cell_m is None:
            width_km = self.choices.cell_m * (raster.columns - 1) / 1000
            row = take_top(room, _SLIDER_HEIGHT, _ROW_GAP)
            stops = round_numbers(*WIDTH_RANGE_KM)
            shown = hud.format_distance(width_km * 1000)
            moved_km = self._sliders["width"].show(gui, tr("Width of the file"), row, width_km, stops, shown)
            if moved_km != width_km:
                self._change(cell_m=self._source.cell_for_width_m(moved_km))

    def _height(
        self, gui: Gui, name: str, label: str, box: FRect, metres: float, stops: list[float]
    ) -> float:
        return self._sliders[name].show(gui, label, box, metres, stops, hud.format_metres(metres))

    def _square_side(self, gui: Gui, row: FRect) -> None:
        square = self.choices.square
        whole = self._source.whole
        row_km = self._source.cell_m(self.choices)[1] / 1000
        side_km, whole_km = square.side_rows * row_km, whole.side_rows * row_km
        stops = round_numbers(min(LEAST_SIDE_CELLS * row_km, whole_km), whole_km)
        shown = hud.format_distance(side_km * 1000)
        moved_km = self._sliders["side"].show(gui, tr("Square to walk"), row, side_km, stops, shown)
        if moved_km != side_km:
            self._put_square(
                square.column, square.row, math.inf if moved_km == whole_km else moved_km / row_km
            )

    def _sea_and_stretch(self, gui: Gui, room: FRect) -> None:
        outlook = self._outlook[1]
        stretch = self.choices.stretch
        level_m = outlook.sea_level_m if self.choices.sea_level_m is None else self.choices.sea_level_m
        row = take_top(room, _SLIDER_HEIGHT, _ROW_GAP)
        stops = _sea_stops_m(*self.choices.range_m)
        if (moved_m := self._height(gui, "sea", tr("Sea level"), row, level_m, stops)) != level_m:
            self._change(sea_level_m=moved_m)
        row = take_top(room, _SLIDER_HEIGHT, _ROW_GAP)
        stops = round_numbers(*STRETCH_RANGE)
        shown = tr("true slopes") if stretch == 1 else tr("{times:g} times", times=stretch)
        self._change(
            stretch=self._sliders["stretch"].show(gui, tr("Stretch heights"), row, stretch, stops, shown)
        )

    def _show_outlook(self, gui: Gui, room: FRect) -> None:
        outlook = self._outlook[1]
        if outlook.scale is None:
            gui.write(room, outlook.problem, theme.SMALL, theme.WARNING)
            return
        gui.write(room, describe_scale(outlook.scale), theme.SMALL)
        if outlook.top_m < FLAT_MODEL_M:
            advice = tr("That is nearly flat. For hills, stretch the heights.")
            gui.write(room, advice, theme.SMALL, theme.ACCENT)

    def _show_assumptions(self, gui: Gui, room: FRect) -> None:
        if not self._topics:
            return
        gui.label(tr(ASSUMED), take_top(room, _ASSUMED_HEADING_HEIGHT, 0), theme.SMALL, theme.MUTED)
        least_width = room.width if gui.is_cramped else room.width / _ASSUMED_IN_A_ROW - 2 * _ROW_GAP
        boxes = gui.grid(room, len(self._topics), least_width, _ASSUMED_HEIGHT, _ROW_GAP)
        for topic, box in zip(self._topics, boxes, strict=True):
            answers = answers_for(self._as_read.raster, topic)
            names = [tr(ANSWER_NAMES[answer]) for answer in answers]
            taken = self._source.raster.assumed[topic]
            answer = gui.choice(tr(TOPIC_NAMES[topic]), box, taken, answers, names, theme.SMALL)
            if answer != taken:
                self._assume(topic, answer)

    def _assume(self, topic: str, answer: str) -> None:
        """A flip keeps the other choices. Anything else changes the scale, so they are suggested afresh."""
        before = self.choices
        answers = {**before.answers, topic: answer}
        try:
            source = self._as_read.assuming(answers)
        except ElevationError as error:
            self.app.say(str(error), problem=True)
            return
        if topic == FIRST_ROW:
            mirrored = replace(before.square, row=source.raster.rows - 1 - before.square.row)
            self._change(answers=answers, square=source.kept_inside(mirrored))
        else:
            afresh = source.suggested(before.range_m, before.cell_m)
            self._change(answers=answers, square=afresh.square, range_m=afresh.range_m, sea_level_m=None)
        self._source = source
        self._map = SourceMap(source)
        self._outlook = self.choices, outlook_of(self._as_read, self.choices)

    def _walk(self) -> None:
        def set_off(spec: WorldSpec) -> None:
            if self.app.scenes[-1] is self:
                self.app.open_world(spec)

        choices = self.choices
        self.app.later(lambda: spec_for(self._as_read, choices), set_off)


def _layout(window: FRect, topics: int) -> tuple[FRect, FRect, FRect]:
    """The square for the map, the room under it for so many assumptions, and the column beside them."""
    rows = math.ceil(topics / _ASSUMED_IN_A_ROW)
    under_height = _ASSUMED_HEADING_HEIGHT + rows * (_ASSUMED_HEIGHT + _ROW_GAP) if rows else 0
    side_width = min(_SIDE_WIDTH, window.width / 2)
    width = min(window.height - 2 * _MARGIN, window.width - side_width - 3 * _MARGIN, _MOST_MAP_SIZE)
    size = min(width, window.height - 2 * _MARGIN - under_height)
    width = max(size, min(width, _LEAST_ASSUMED_WIDTH))
    left = FRect(0, 0, width, size + under_height)
    left.center = window.centerx - (side_width + _MARGIN) / 2, window.centery
    side = FRect(left.right + _MARGIN, 0, side_width, max(left.height, _LEAST_SIDE_HEIGHT))
    side.height = min(side.height, window.height - _MARGIN)
    side.centery = window.centery
    box = FRect(left.centerx - size / 2, left.top, size, size)
    return box, FRect(left.left, box.bottom + _ROW_GAP, width, under_height), side


def _sea_stops_m(low_m: float, high_m: float) -> list[float]:
    """Round levels from just under the lowest ground to the highest, with closer ones near the real sea's."""
    step_m = next(
        step for step in round_numbers(1, 100_000) if step * _SEA_STOPS >= high_m - low_m and step % 1 == 0
    )
    least_m = math.ceil(low_m) - 1
    levels = [step * step_m for step in range(math.floor(low_m / step_m), math.ceil(high_m / step_m))]
    levels += [sign * metres for sign in (-1, 1) for metres in (1, 2, 5, 10, 20, 50)]
    return sorted({0.0, float(least_m), *(float(level) for level in levels if least_m < level < high_m)})
