"""The notes of the errands that have been begun. It opens when one is, and from the journal."""

import math

import pygame
from pygame import FRect

from ..features.errands.errand import Errand
from ..features.errands.sketch import SKETCH
from ..language import tr, tr_count
from ..play.interactions.errands import Errands
from ..render.view import Camera, View
from ..ui import theme
from ..ui.errand_words import clue_of, race_time
from ..ui.gui import Gui
from ..ui.painter import take_bottom, take_top
from ..ui.pencil import sketch_of
from ..ui.surfaces import as_surface
from ..world.world import EYE_M
from .app import App, Scene
from .session import Session

_WIDTH = 640
_SKETCH_PIXELS = (640, 320)
_SKETCH_UNITS = (540, 270)
_SKETCH_HOUR = 11.0
_SKETCH_FOV_DEG = 42.0


class ErrandNotes(Scene):
    def __init__(self, app: App, session: Session, just_begun: Errand | None = None) -> None:
        super().__init__(app)
        self._world = session.world
        self._errands = session.game.interaction(Errands)
        self._shown = [errand for errand in self._errands.begun() if just_begun in (None, errand)]
        self._just_begun = just_begun is not None
        self._tab = 0
        self._drawings = {each.id: self._draw(each) for each in self._shown if each.kind is SKETCH}
        self._scaled: tuple[object, pygame.Surface] | None = None

    def _draw(self, errand: Errand) -> pygame.Surface:
        x, y, z, heading_deg = errand.goals[0]
        mark = self._world.landmarks[errand.landmark or 0]
        pitch_deg = math.degrees(math.atan2(mark.height_m - y, math.hypot(mark.x - x, mark.z - z))) + 2
        view = View(Camera(x, y + EYE_M, z, heading_deg, pitch_deg, fov_deg=_SKETCH_FOV_DEG), _SKETCH_HOUR)
        return as_surface(sketch_of(self.app.window.renderer.capture(view, _SKETCH_PIXELS)))

    def show(self, gui: Gui) -> None:
        if self._just_begun:
            errand = self._shown[0]
            room = gui.dialog(tr(errand.kind.title), _WIDTH, 170 + self._height_of(gui, errand))
            footnote = tr(
                "This note is kept in your journal ({key}).", key=self.app.controls.prompt("journal")
            )
        else:
            room = gui.dialog(tr("Errands"), 820, 544)
            left = len(self._errands.all) - len(self._shown)
            footnote = (
                tr_count(
                    "{count} more begins under a blue streamer, beside a path.",
                    "{count} more begin under blue streamers, beside the paths.",
                    left,
                )
                if left
                else ""
            )
            if self._shown:
                self._tab = gui.tabs(take_top(room), [tr(each.kind.title) for each in self._shown], self._tab)
        back = take_bottom(room)
        gui.label(footnote, take_bottom(room, 22), theme.SMALL, theme.MUTED)
        if self._shown:
            self._show_note(gui, room, self._shown[self._tab])
        if gui.button(tr("Back"), back) or gui.take("back"):
            self.close()

    def _height_of(self, gui: Gui, errand: Errand) -> float:
        words = gui.paragraph_height(clue_of(self._world, errand), _WIDTH - 2 * theme.PAD)
        return words + (_SKETCH_UNITS[1] + 8 if errand.kind is SKETCH else 0)

    def _show_note(self, gui: Gui, room: FRect, errand: Errand) -> None:
        clue = clue_of(self._world, errand)
        gui.paragraph(clue, *take_top(room, gui.paragraph_height(clue, room.width)).topleft, room.width)
        if errand.id in self._drawings:
            size = gui.pixels(_SKETCH_UNITS[0]), gui.pixels(_SKETCH_UNITS[1])
            if self._scaled is None or self._scaled[0] != (errand.id, size):
                self._scaled = (
                    (errand.id, size),
                    pygame.transform.smoothscale(self._drawings[errand.id], size),
                )
            gui.picture(
                self._scaled[1],
                room.centerx - _SKETCH_UNITS[0] / 2,
                take_top(room, _SKETCH_UNITS[1]).top,
            )
        progress = self._errands.progress(errand)
        best_ticks = self._errands.best_ticks(errand)
        if best_ticks is not None or (progress and progress.done):
            row = take_top(room, 26)
            gui.icon(errand.kind.icon, row.left + 12, row.centery, 22, theme.ACCENT)
            words = tr("Done") if best_ticks is None else tr("Best time {time}", time=race_time(best_ticks))
            gui.label(words, FRect(row.left + 32, row.top, row.width - 32, row.height), colour=theme.ACCENT)
