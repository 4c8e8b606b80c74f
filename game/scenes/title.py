"""The title screen: an island turning in evening light, and its seed in a field."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from pygame import FRect

from .. import __version__
from ..codes.codes import format_code, parse_code, short_name
from ..codes.seeds import check_word, random_seed
from ..codes.spec import WorldSpec
from ..errors import CodeError
from ..hunts.clues import title_of
from ..language import tr
from ..render.view import Camera, View
from ..render.viewpoints import orbit
from ..sound.ears import all_round
from ..storage.pasted_files import names_a_file
from ..storage.save_format import Save
from ..ui import hud, shapes, theme
from ..ui.gui import Gui
from ..ui.land_names import kind_of_land
from ..ui.menu import MenuItem, show_menu
from ..ui.painter import take_top
from ..ui.text_field import TextField
from .another_island import AnotherIsland
from .app import App, Scene
from .hunts.menu import HuntMenu, TeachersHunt
from .notebook.scene import Notebook
from .notebook.voyage_page import VoyagePage
from .quitting import quit_if_saved
from .settings import SettingsScene
from .sharing import open_text

FIRST_SEED = "amber-fox-ridge"
EVENING_HOUR = 17.75
EMPTY_SEA = Camera(0, 14, 0, 262, 6)
_TURN_DEG_PER_S = 1.1
_TYPING_PAUSE_S = 0.7
_LOGO_WIDTH = 296
_WIDTH, _CRAMPED_WIDTH = 372, 628
_PLAY = 1  # its place among the widgets
_SHEET = "sheet"


@lru_cache(maxsize=1)
def _names(text: str, spec: WorldSpec) -> bool:
    """Whether it names just that world, and no place in it."""
    with suppress(CodeError):
        return bool(text.strip()) and parse_code(text) == (spec, None)
    return False


class Title(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        app.catch_up()
        self._last = next(iter(app.saves.all(most=1)), None)
        own = format_code(self._last.spec) if self._last else FIRST_SEED
        self._line = TextField(app.settings.seed or own)
        self.focus.current = _PLAY
        self._teachers_hunt = TeachersHunt(app)
        self._problem = ""
        self._time_s = 0.0
        self._previewed = self._line.text
        self._preview_at_s = 0.0
        """When to start growing the island that the field names."""

    def update(self, seconds: float) -> None:
        self._time_s += seconds
        if self._line.text != self._previewed:
            self._previewed = self._line.text
            self._preview_at_s = self._time_s + _TYPING_PAUSE_S
        if self._time_s >= self._preview_at_s:
            self._preview_at_s = float("inf")
            with suppress(CodeError):
                if not names_a_file(self._previewed):
                    self.app.request_world(parse_code(self._previewed)[0])
        self.app.speaker.set_loops({"surf": all_round(0.3), "wind": all_round(0.15)})

    def view(self, between_ticks: float) -> View:
        time_s = 0.0 if self.app.settings.reduced_motion else self._time_s
        world = self.app.world
        if world is None:
            return View(EMPTY_SEA, EVENING_HOUR, time_s)
        camera = orbit(world, 322 - time_s * _TURN_DEG_PER_S, aside_deg=11)
        width, height = self.app.window.size
        camera = replace(camera, fov_deg=camera.fov_deg * min(max(height / width * 16 / 9, 1), 2) ** 0.8)
        return View(camera, EVENING_HOUR, time_s, frozenset(range(len(world.landmarks))))

    def show(self, gui: Gui) -> None:
        if gui.signal.text or gui.signal.edit:
            self._problem = ""
        if not gui.is_cramped:  # otherwise the sheet covers that corner
            self._describe_the_island(gui)
        with gui.scroll(self._draw_the_sheet(gui), _SHEET) as room:
            self._show_the_name(gui, room)
            self._show_the_seed(gui, room)
            show_menu(gui, room, self._items())
            if gui.is_cramped:
                gui.write(room, self._about_the_island(), theme.SMALL, theme.MUTED, 0.5)

    def _draw_the_sheet(self, gui: Gui) -> FRect:
        """As tall as what is written on it, if the window allows. Returns the room on it."""
        margin, pad = (6, 8) if gui.is_cramped else (28, 18)
        width = min(_CRAMPED_WIDTH if gui.is_cramped else _WIDTH, gui.room.width - 2 * margin)
        written = self.focus.scrolls[_SHEET].content_height if _SHEET in self.focus.scrolls else 0
        box = FRect(margin, 0, width, min(written + 2 * pad, gui.room.height - 12))
        box.centery = gui.room.centery
        gui.sheet(box)
        return box.inflate(-2 * theme.PAD, -2 * pad)

    def _show_the_name(self, gui: Gui, room: FRect) -> None:
        logo = shapes.logo(gui.pixels(_LOGO_WIDTH * (0.55 if gui.is_cramped else 1)), theme.COVER)
        gui.picture(logo, *take_top(room, logo.height / gui.scale, 4).midtop, 0.5)
        if not gui.is_cramped:
            gui.write(room, tr("Every seed is an island."), colour=theme.ACCENT, across=0.5)

    def _show_the_seed(self, gui: Gui, room: FRect) -> None:
        prompt = tr("Seed: type any words, or paste a code")
        gui.write(room, self._problem or prompt, theme.SMALL, theme.WARNING if self._problem else theme.MUTED)
        room.top -= theme.GAP / 2
        if gui.text_field(take_top(room, 40), self._line, tr("Blank is a surprise"), greedy=True):
            self._way_in().act()

    def _way_in(self) -> MenuItem:
        """It continues the last island while the field names that."""
        if self._last and _names(self._line.text, self._last.spec):
            return self._continuing(
                self._last, hud.beacons_lit(len(self._last.expedition.lit), self._last.beacons)
            )
        return MenuItem("play", tr("Play"), "", self._play)

    def _continuing(self, save: Save, note: str) -> MenuItem:
        return MenuItem("play", tr("Continue"), note, lambda: self.app.open_world(save.spec))

    def _play(self) -> None:
        self._problem = open_text(self.app, self._line.text)

    def _preview(self, seed: str) -> None:
        self._line.set(seed)
        self._previewed = seed
        self._preview_at_s = self._time_s
        self.focus.current = _PLAY

    def _choose_another_island(self) -> None:
        last = self._last
        is_on_the_title = last is None or _names(self._line.text, last.spec)
        first_items = [self._continuing(last, short_name(last.spec))] if last and not is_on_the_title else []
        self._problem = ""
        self.app.push(AnotherIsland(self.app, self._preview, first_items))

    def _hunts_item(self) -> MenuItem:
        if card := self._teachers_hunt.card:
            return MenuItem(
                "flag", tr("Treasure hunts"), title_of(card.hunt), self._open_hunts, stands_out=True
            )
        return MenuItem("flag", tr("Treasure hunts"), tr("Find one, or hide your own"), self._open_hunts)

    def _open_hunts(self) -> None:
        """On the island that the field names."""
        try:
            spec, _ = parse_code(self._line.text if self._line.text.strip() else random_seed())
        except CodeError as error:
            self._problem = str(error)
        else:
            self.app.push(HuntMenu(self.app, spec, self._teachers_hunt.card))

    def _open_settings(self) -> None:
        self._problem = ""  # the language may change
        self.app.push(SettingsScene(self.app))

    def _items(self) -> list[MenuItem]:
        app = self.app
        return [
            self._way_in()._replace(stands_out=True),
            MenuItem(
                "island", tr("Another island"), tr("Find one, or draw your own"), self._choose_another_island
            ),
            self._hunts_item(),
            MenuItem(
                "notebook",
                tr("Notebook"),
                tr("Your islands and animals"),
                lambda: app.push(Notebook(app, VoyagePage(app))),
            ),
            MenuItem("cog", tr("Settings"), tr("Text size, language, sound"), self._open_settings),
            MenuItem("door", tr("Quit"), "", lambda: quit_if_saved(app)),
        ]

    def _describe_the_island(self, gui: Gui) -> None:
        if words := self._about_the_island():
            corner = gui.room.right - hud.MARGIN, gui.room.bottom - hud.MARGIN
            hud.note(gui, words, *corner, 1, gui.room.width - _WIDTH - 80)

    def _about_the_island(self) -> str:
        if build := self.app.build:
            return tr("Growing {seed} …", seed=build.spec.name)
        if world := self.app.world:
            return tr(
                "{land} · check word: {word} · Farshore {version}",
                land=kind_of_land(world),
                word=check_word(world.fingerprint),
                version=__version__,
            )
        return ""
