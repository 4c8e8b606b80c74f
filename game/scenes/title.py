"""The title screen: an island turning in evening light, and its seed in a field."""

import datetime
from contextlib import suppress
from dataclasses import replace

from pygame import FRect

from .. import __version__
from ..codes.codes import format_code, parse_code
from ..codes.seeds import check_word, random_seed, seed_of_the_day
from ..errors import CodeError
from ..language import format_day, spoken_name, tr
from ..render.view import Camera, View
from ..render.viewpoints import orbit
from ..sound.ears import all_round
from ..storage.pasted_files import names_a_file
from ..ui import hud, shapes, theme
from ..ui.gui import Gui
from ..ui.land_names import kind_of_land
from ..ui.painter import take_top
from ..ui.text_field import TextField
from .app import App, Scene
from .atlas import Atlas
from .gallery.scene import Gallery
from .languages import LanguageScene
from .quitting import quit_if_saved
from .settings import SettingsScene
from .sharing import open_text
from .workshop.scene import Workshop

FIRST_SEED = "amber-fox-ridge"
EVENING_HOUR = 17.75
EMPTY_SEA = Camera(0, 14, 0, 262, 6)
_TURN_DEG_PER_S = 1.1
_TYPING_PAUSE_S = 0.7
_LOGO_WIDTH = 296
_MOST_MENU_WIDTH = 380


class Title(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        app.catch_up()
        self._last = next(iter(app.saves.all(most=1)), None)
        own = format_code(self._last.spec) if self._last else FIRST_SEED
        self._line = TextField(app.settings.seed or own)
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
        motto = tr("Every seed is an island.")
        prompt = tr("Seed: type any words, or paste a code")
        needed = max(_LOGO_WIDTH, gui.width_of(motto), gui.width_of(prompt, theme.SMALL))
        box = FRect(28, 0, min(needed, _MOST_MENU_WIDTH) + 2 * theme.PAD, 450)
        if self._last:
            box.height += theme.ROW + theme.GAP
        box.centery = gui.room.centery
        gui.panel(box, alpha=200)
        room = box.inflate(-2 * theme.PAD, -2 * theme.PAD)
        gui.picture(shapes.logo(gui.pixels(_LOGO_WIDTH), theme.TEXT), *take_top(room, 52).midtop, 0.5)
        gui.label(motto, take_top(room, 22, 18), colour=theme.ACCENT, across=0.5)
        if self._last:
            progress = hud.beacons_lit(len(self._last.expedition.lit), self._last.beacons)
            if gui.button(tr("Continue"), take_top(room), progress):
                self.app.open_world(self._last.spec)
        gui.label(prompt, take_top(room, 16, 6), theme.SMALL, theme.MUTED)
        field = take_top(room, 42)
        self._seed_field(gui, field, take_top(room, gap=20))
        self._other_ways_in(gui, room)
        if self._problem:
            width = min(gui.room.right - box.right - 48, 420)
            hud.note(gui, self._problem, box.right + 12, field.bottom, 0, width, theme.BODY, theme.WARNING)
        self._describe_the_island(gui)

    def _seed_field(self, gui: Gui, field: FRect, buttons: FRect) -> None:
        entered = gui.text_field(field, self._line, tr("Blank is a surprise"), greedy=True)
        play, random, gallery = gui.buttons(buttons, [tr("Play"), tr("Random"), tr("Gallery")])
        if play or entered:
            self._problem = open_text(self.app, self._line.text)
        if random:
            self._line.set(random_seed())
            self._previewed = self._line.text
            self._preview_at_s = self._time_s
            self._problem = ""
        if gallery:
            self.app.push(Gallery(self.app))

    def _other_ways_in(self, gui: Gui, room: FRect) -> None:
        app = self.app
        today = datetime.date.today()
        if gui.button(tr("Island of the day"), take_top(room), format_day(today)):
            open_text(app, seed_of_the_day(today))
        atlas, draw, workshop = gui.buttons(take_top(room), [tr("Atlas"), tr("Draw"), tr("Workshop")])
        settings, leave = gui.buttons(take_top(room), [tr("Settings"), tr("Quit")])
        if gui.button(tr("Language"), take_top(room), spoken_name()):
            self._problem = ""
            app.push(LanguageScene(app))
        elif atlas:
            app.push(Atlas(app))
        elif draw:
            app.push(Workshop(app, to_draw=True))
        elif workshop:
            app.push(Workshop(app))
        elif settings:
            app.push(SettingsScene(app))
        elif leave:
            quit_if_saved(app)

    def _describe_the_island(self, gui: Gui) -> None:
        corner = gui.room.right - hud.MARGIN, gui.room.bottom - hud.MARGIN
        if build := self.app.build:
            hud.note(gui, tr("Growing {seed} …", seed=build.spec.seed), *corner, 1, 420)
        elif world := self.app.world:
            words = tr(
                "{land} · check word: {word} · Farshore {version}",
                land=kind_of_land(world),
                word=check_word(world.fingerprint),
                version=__version__,
            )
            hud.note(gui, words, *corner, 1, gui.room.width - 60)
