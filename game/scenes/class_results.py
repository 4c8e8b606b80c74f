"""A folder of result cards: the table of the class, beside one map with all their routes."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from pygame import FRect

from ..codes.spec import WorldSpec
from ..errors import FarshoreError, StorageError
from ..features.features import with_earthworks
from ..hunts.clues import title_of
from ..hunts.records import Hunt
from ..language import tr, tr_count
from ..storage.class_results import ROUTES_ENDING, ClassResults, HandedIn, csv_bytes, read_results
from ..storage.plots import with_land
from ..storage.postcards import file_stem
from ..storage.whole_files import path_for_a_new_file, unused_path, write_whole
from ..ui import theme
from ..ui.chart import Chart
from ..ui.gui import Gui
from ..ui.hud import format_duration
from ..ui.maps.key import MapKey
from ..ui.maps.pictures import class_chart, class_routes, flag_signs, routes_card_bytes
from ..ui.maps.signs import MapRoute
from ..ui.painter import split, take_bottom, take_top
from ..world.world import World
from ..worldgen.generate import generate
from .app import OUT_OF_MEMORY, App, Scene
from .map_pointer import MapPointer
from .saved_file import announce_saved_file

T = TypeVar("T")
_LARGEST = (1240, 860)
_LEAST_TABLE_WIDTH = 330
_ROW_HEIGHT = 26
_MOST_UNREAD_ABOVE = 3  # the rows; more would push them out of sight
_COLUMN_SHARES = (3, 1.7, 1.6, 1.8)


class _Stopped(FarshoreError):
    """The player has stopped waiting."""


class ReadingResults(Scene):
    def __init__(self, app: App, folder: Path) -> None:
        super().__init__(app)
        self._folder = folder
        self._done, self._total = 0, 0
        self._stopped = False
        self._results = _in_a_thread(read_results, folder, self._report)

    def _report(self, done: int, total: int) -> None:
        if self._stopped or not self.app.running:
            raise _Stopped
        self._done, self._total = done, total

    def leave(self) -> None:
        self._stopped = True

    def update(self, seconds: float) -> None:
        if not self._results.done():
            return
        self.close()
        try:
            self.app.push(ResultsTable(self.app, self._results.result(), self._folder))
        except FarshoreError as error:
            self.app.say(str(error), problem=True)
        except MemoryError:
            self.app.say(tr(OUT_OF_MEMORY), problem=True)

    def show(self, gui: Gui) -> None:
        words = tr("Read {done} of {total} files", done=self._done, total=self._total)
        if gui.progress(self._folder.name, words, self._done / max(self._total, 1)):
            self.close()


def _in_a_thread(work: Callable[..., T], *arguments: object) -> Future[T]:
    """One of its own, so that saving does not wait for it."""
    pool = ThreadPoolExecutor(1)
    future = pool.submit(work, *arguments)
    pool.shutdown(wait=False)
    return future


class ResultsTable(Scene):
    def __init__(self, app: App, results: ClassResults, folder: Path) -> None:
        """Raises StorageError if the folder was empty."""
        super().__init__(app)
        self._results = results
        self._hunts = results.hunts
        self._no_cards = tr("{path} holds no result cards.", path=folder.name)
        if not results.cards and not results.unread:
            raise StorageError(self._no_cards)
        self.chart: Chart | None = None
        self._pointer: MapPointer | None = None
        self._growing: Future[World] | None = None
        self._why_no_map = ""
        self._chosen: HandedIn | None = None
        if self._hunts:
            self._take_up(self._hunts[0])

    def _take_up(self, hunt: Hunt) -> None:
        self._hunt = hunt
        self._cards = self._results.cards_of(hunt)
        self._chosen = self.chart = self._pointer = None
        self._why_no_map = ""

    def update(self, seconds: float) -> None:
        if self._pointer:
            self._pointer.update(seconds)
        elif self._hunts and not self._why_no_map:
            self._wait_for_the_world()

    def _wait_for_the_world(self) -> None:
        """One is grown at a time, however quickly the hunts are turned through."""
        spec = self._hunt.spec
        if self._growing is None:
            self._growing = _in_a_thread(self._grown, spec)
        elif self._growing.done():
            growing, self._growing = self._growing, None
            try:
                world = growing.result()
            except (FarshoreError, MemoryError) as error:
                self._why_no_map = str(error) or tr(OUT_OF_MEMORY)
                return
            if world.spec == spec:
                self.chart = class_chart(world, self._hunt, self._cards)
                self._pointer = MapPointer(
                    self.chart, self.app.controls, self.focus, self._hunt.flags[0].spot
                )

    def _grown(self, spec: WorldSpec) -> World:
        loaded = self.app.world
        if loaded is not None and loaded.spec == spec:
            return loaded
        return with_earthworks(generate(with_land(spec, self.app.folder)))

    def show(self, gui: Gui) -> None:
        if not self._hunts:
            self._write_unread(gui, gui.dialog(tr("Results"), 640, words=self._no_cards))
            if any(gui.footer([tr("Back")])) or gui.take("back"):
                self.close()
            return
        sheet = gui.room.inflate(-12, -12)
        sheet.size = min(sheet.width, _LARGEST[0]), min(sheet.height, _LARGEST[1])
        sheet.center = gui.room.center
        gui.sheet(sheet)
        room = sheet.inflate(-2 * theme.PAD, -24)
        side = min(room.height, room.width - _LEAST_TABLE_WIDTH - theme.GAP)
        self._show_map(gui, FRect(room.left - theme.GAP, room.centery - side / 2, side, side))
        room.update(room.left + side + theme.GAP, room.top, room.width - side - theme.GAP, room.height)
        buttons = take_bottom(room, 34)
        self._show_heading(gui, room)
        with gui.scroll(room, self._hunt) as rows:
            are_few_unread = len(self._results.unread) <= _MOST_UNREAD_ABOVE
            take_top(rows, 2, 0)
            if are_few_unread:
                self._write_unread(gui, rows)
            self._show_rows(gui, rows, room)
            if not are_few_unread:
                self._write_unread(gui, rows)
            if self.chart:
                MapKey(gui, self.chart.key_rows(flag_signs(self._hunt), self.routes()), rows.width).show(
                    gui, rows
                )
        save, back = gui.buttons(buttons, [tr("Export"), tr("Back")])
        if save:
            self._save()
        elif back or gui.take("back"):
            self.close()

    def routes(self) -> list[MapRoute]:
        chosen = self._chosen
        routes = class_routes(self._cards)
        return [*routes, MapRoute(chosen.who, chosen.route)] if chosen and len(routes) > 1 else routes

    def _show_map(self, gui: Gui, box: FRect) -> None:
        if self.chart is None or self._pointer is None:
            gui.widget(box)
            gui.label(
                self._why_no_map or tr("Growing …"), box.inflate(-20, 0), colour=theme.MUTED, across=0.5
            )
            return
        if self.focus.current == 0:  # elsewhere, a pad's shoulder buttons go from row to row
            self._pointer.use(gui, box)
        else:
            gui.widget(box)
        if not gui.signal.mouse:
            self.chart.draw(gui, box, signs=flag_signs(self._hunt), routes=self.routes())
            self._pointer.draw(gui, box)

    def _show_heading(self, gui: Gui, room: FRect) -> None:
        row = take_top(room, 32, 2)
        if len(self._hunts) > 1:
            titles = [gui.shortened(title_of(hunt), row.width - 60) for hunt in self._hunts]
            if (hunt := gui.choice("", row, self._hunt, self._hunts, titles)) != self._hunt:
                self._take_up(hunt)
        else:
            gui.text(title_of(self._hunt), *row.midleft, theme.HEADING, theme.ACCENT, most=row.width)
        words = tr_count("{count} result", "{count} results", len(self._cards))
        if unread := len(self._results.unread):
            words += " · " + tr_count("{count} file not read", "{count} files not read", unread)
        gui.label(words, take_top(room, 20, 4), theme.SMALL, theme.WARNING if unread else theme.MUTED)

    def _show_rows(self, gui: Gui, room: FRect, window: FRect) -> None:
        """The route of the row that has the focus, or had it last, stands out on the map."""
        _write_cells(
            gui, take_top(room, 30, 0), (tr("Name"), tr("Flags"), tr("Time"), tr("Hints used")), theme.MUTED
        )
        for card in self._cards:
            row = take_top(room, _ROW_HEIGHT, 0)
            focused, _ = gui.widget(row)
            if focused and card is not self._chosen:
                self._chosen = card
                gui.settled = False
            if row.colliderect(window):
                if card is self._chosen:
                    gui.panel(row, theme.RAISED, 255, theme.ACCENT if focused else None, 5)
                result = card.result
                flags = f"{result.found}/{len(card.hunt.flags)}"
                name = gui.shortened(card.who, _cells(row)[0].width, theme.SMALL)
                _write_cells(
                    gui, row, (name, flags, format_duration(result.seconds), str(result.hints)), theme.TEXT
                )
        take_top(room, 6)

    def _write_unread(self, gui: Gui, room: FRect) -> None:
        for each in self._results.unread:
            gui.write(room, each.why, theme.SMALL, theme.WARNING)

    def _save(self) -> None:
        app = self.app
        table = csv_bytes(self._results)
        picture = routes_card_bytes(self.chart.world, self._hunt, self._cards) if self.chart else None
        stem = file_stem("results", title_of(self._hunt))

        def write() -> Path:
            with path_for_a_new_file(app.folder.subfolder("exports"), stem, ".csv") as path:
                write_whole(path, table)
                if picture:
                    write_whole(unused_path(path.parent, path.stem, ROUTES_ENDING), picture)
            return path

        advice = tr("It opens in a spreadsheet. The map of the routes is beside it.") if picture else ""
        app.later(write, lambda path: announce_saved_file(app, path, tr("Exported"), advice))


def _cells(row: FRect) -> list[FRect]:
    return split(row.inflate(-12, 0), *_COLUMN_SHARES, gap=4)


def _write_cells(gui: Gui, row: FRect, cells: tuple[str, ...], colour: theme.Colour) -> None:
    for number, (words, box) in enumerate(zip(cells, _cells(row), strict=True)):
        gui.label(words, box, theme.SMALL, colour, across=1 if number else 0)
