"""The page of this island's people: who has been met, and what each of them wishes for."""

import math

import pygame
from pygame import FRect

from ...features.errands.errand import Errand
from ...features.errands.sketch import SKETCH
from ...features.features import features_of
from ...kinds.islanders.role import Islander
from ...language import tr, tr_later
from ...play.interactions.errands import Errands
from ...play.wishes.words import race_time
from ...render.view import Camera, View
from ...ui import theme
from ...ui.gui import Gui
from ...ui.islander_pictures import portrait
from ...ui.painter import take_top
from ...ui.pencil import sketch_of
from ...ui.surfaces import as_surface
from ...ui.wish_pictures import wish_picture
from ...world.world import EYE_M
from ..app import App
from .page import IslandPage
from .spread import entry, facing_pages, middle_of_picture, picture_box, stick_in

_ENTRY_HEIGHT, _CRAMPED_ENTRY_HEIGHT = 72, 54
_PORTRAIT, _CRAMPED_PORTRAIT = 150, 64
_WISH_PICTURE, _CRAMPED_WISH_PICTURE = 84, 56
_SKETCH_PIXELS = (640, 320)
_SKETCH_HOUR = 11.0
_SKETCH_FOV_DEG = 42.0
_MOST_SKETCH_HEIGHT = 270


class PeoplePage(IslandPage):
    title = tr_later("People")
    doodle = "person"

    def __init__(self, app: App, wish: Errand | None = None) -> None:
        """It opens at that wish, or else at whoever was met last."""
        super().__init__(app)
        self._errands = self.session.game.interaction(Errands)
        self._islanders = features_of(self.session.world).islanders
        latest = self.session.game.expedition.met[-1:]
        wanted = [self._wish_of(each) == wish if wish else each.id in latest for each in self._islanders]
        self._open = self.focus.current = wanted.index(True) if any(wanted) else 0
        self._sketches: dict[str, pygame.Surface] = {}

    def _wish_of(self, islander: Islander) -> Errand | None:
        """Once it has been told."""
        return next((each for each in self._errands.begun() if each.wisher == islander.id), None)

    def _is_known(self, islander: Islander) -> bool:
        return islander.id in self.session.game.expedition.met or self._wish_of(islander) is not None

    def _is_granted(self, wish: Errand) -> bool:
        return self.session.game.expedition.has_done(wish.id)

    def update(self, seconds: float) -> None:
        wish = self._wish_of(self._islanders[self._open]) if self._islanders else None
        if wish and wish.kind is SKETCH and wish.id not in self._sketches and self.is_loaded:
            self._sketches[wish.id] = self._sketch(wish)

    def _sketch(self, wish: Errand) -> pygame.Surface:
        x, y, z, heading_deg = wish.goals[0]
        mark = self.session.world.landmarks[wish.landmark or 0]
        pitch_deg = math.degrees(math.atan2(mark.height_m - y, math.hypot(mark.x - x, mark.z - z))) + 2
        view = View(Camera(x, y + EYE_M, z, heading_deg, pitch_deg, fov_deg=_SKETCH_FOV_DEG), _SKETCH_HOUR)
        return as_surface(sketch_of(self.app.window.renderer.capture(view, _SKETCH_PIXELS)))

    def show(self, gui: Gui, room: FRect) -> None:
        if not self._islanders:
            gui.doodle("island", room.centerx, room.centery - 50, 72)
            words = tr("Nobody lives on this island.")
            gui.paragraph(words, room.left, room.centery, room.width, colour=theme.MUTED, across=0.5)
            return
        left, right = facing_pages(gui, room, 0.38)
        with gui.scroll(left, "people") as rows:
            for number, islander in enumerate(self._islanders):
                if self._list(gui, rows, islander, number == self._open) and number != self._open:
                    self._open = number
                    gui.settled = False
        with gui.scroll(right, self._open) as page:
            self._show_islander(gui, page, self._islanders[self._open])

    def _name_of(self, islander: Islander) -> str:
        return islander.name if self._is_known(islander) else tr("Not met yet")

    def _portrait(self, gui: Gui, islander: Islander, middle: tuple[float, float], size: float) -> None:
        gui.picture(portrait(islander.role, gui.pixels(size), self._is_known(islander)), *middle, 0.5, 0.5)

    def _list(self, gui: Gui, rows: FRect, islander: Islander, is_open: bool) -> bool:
        """Returns whether the facing page should show them."""
        box = take_top(rows, _CRAMPED_ENTRY_HEIGHT if gui.is_cramped else _ENTRY_HEIGHT, 2)
        opens, _ = entry(gui, box, self._name_of(islander), is_open, tr(islander.role.title))
        x, y = middle_of_picture(box)
        self._portrait(gui, islander, (x, y), box.height - 8)
        if wish := self._wish_of(islander):
            corner = x + box.height * 0.3, y + box.height * 0.28
            if self._is_granted(wish):
                gui.icon("heart", *corner, 20, theme.EMBER, edge=theme.PAPER)
            else:
                gui.icon("star", *corner, 22, theme.GOLD, edge=theme.INK)
        return opens

    def _show_islander(self, gui: Gui, page: FRect, islander: Islander) -> None:
        size = _CRAMPED_PORTRAIT if gui.is_cramped else _PORTRAIT
        head = take_top(page, size)
        self._portrait(gui, islander, (head.left + size / 2, head.centery), size)
        words = FRect(head.left + size + 14, head.centery - 32, head.width - size - 14, 64)
        gui.label(self._name_of(islander), take_top(words, 38, 0), theme.TITLE, theme.ACCENT)
        gui.label(tr(islander.role.title), words, colour=theme.MUTED)
        if wish := self._wish_of(islander):
            self._show_wish(gui, page, wish)
        elif self._is_known(islander):
            gui.write(page, tr("Talk some more, and you may hear a wish."))
        else:
            gui.write(page, tr("Look beside the paths. Walk up to anyone to talk."))

    def _show_wish(self, gui: Gui, page: FRect, wish: Errand) -> None:
        row = take_top(page, _CRAMPED_WISH_PICTURE if gui.is_cramped else _WISH_PICTURE)
        gui.picture(wish_picture(self.session.world, wish.id, gui.pixels(row.height)), *row.topleft)
        indent = row.height + 10
        gui.label(
            tr(wish.kind.words.title),
            FRect(row.left + indent, row.top, row.width - indent, row.height),
            theme.HEADING,
        )
        gui.write(page, self._errands.note_of(wish))
        if self._is_granted(wish):
            best_ticks = self._errands.best_ticks(wish)
            words = tr("Done") if best_ticks is None else tr("Best time {time}", time=race_time(best_ticks))
            row = take_top(page, 26)
            gui.icon("heart", row.left + 12, row.centery, 22, theme.EMBER)
            gui.label(words, FRect(row.left + 32, row.top, row.width - 32, row.height), colour=theme.ACCENT)
        if wish.kind is SKETCH:
            width, height = _SKETCH_PIXELS
            stick_in(gui, picture_box(page, width / height, _MOST_SKETCH_HEIGHT), self._sketches.get(wish.id))
