"""The page of this island's places: travel to a lit beacon, rest there, and see how the expedition goes."""

from functools import lru_cache

import pygame
from pygame import FRect

from ...features.features import features_of
from ...kinds.landmarks.journal import journal_of
from ...kinds.wonders.kind import Wonder
from ...language import tr, tr_count, tr_later
from ...play.clock import DAWN_HOUR, DUSK_HOUR
from ...play.game import SPAWN
from ...render.models.finds import find_mesh
from ...render.view import View
from ...render.viewpoints import above, admiring, arriving, orbit
from ...ui import hud, theme
from ...ui.gui import Gui
from ...ui.menu import MenuItem, show_menu
from ...ui.mesh_pictures import fitted_picture
from ...ui.painter import take_top
from ...ui.surfaces import as_surface
from ...world.names import find_name
from ..app import App
from ..export import ExportScene
from ..starting_again import StartAgain
from ..workshop.scene import Workshop
from .page import IslandPage
from .spread import entry, facing_pages, middle_of_picture, picture_box, stick_in

_WHOLE_ISLAND = None
_WONDER = SPAWN - 1
_DOODLES = {_WHOLE_ISLAND: "island", SPAWN: "boat", _WONDER: "wonder"}
_ENTRY_HEIGHT = 36
_UNLIT_OPACITY = 0.5
_FIND_SIZE = 36
_PICTURE_PIXELS = (720, 360)
_PICTURE_HOUR = 10.5
_LEAST_PICTURE_HEIGHT = 110
_WORDS_HEIGHT, _FIGURES_HEIGHT = 220, 360  # kept free of the picture, if there is room


@lru_cache(maxsize=20)
def _find_picture(kind: str, pixels: int, is_found: bool) -> pygame.Surface:
    return fitted_picture(find_mesh(kind), (pixels, pixels), is_found)


class PlacesPage(IslandPage):
    title = tr_later("Places")
    doodle = "beacon"
    action = "journal"

    def __init__(self, app: App) -> None:
        super().__init__(app)
        expedition = self.session.game.expedition
        self._wonder = features_of(self.session.world).wonder if expedition.found_the_wonder else None
        self._places = [_WHOLE_ISLAND, SPAWN, *([_WONDER] if self._wonder else []), *expedition.lit]
        self._open = self._places[-1]
        self.focus.current = len(self._places) - 1
        self._pictures: dict[int | None, pygame.Surface] = {}

    def update(self, seconds: float) -> None:
        if self._open not in self._pictures and self.is_loaded:
            pixels = self.app.window.renderer.capture(self._view_of(self._open), _PICTURE_PIXELS)
            self._pictures[self._open] = as_surface(pixels)

    def _view_of(self, place: int | None) -> View:
        world = self.session.world
        if place is _WHOLE_ISLAND:
            camera = orbit(world, world.spawn.heading_deg)
        elif self._wonder and place == _WONDER:
            camera = admiring(world, self._wonder)
        else:
            camera = arriving(world) if place == SPAWN else above(world, world.landmarks[place])
        return View(camera, _PICTURE_HOUR, lit=frozenset(self.session.game.expedition.lit))

    def show(self, gui: Gui, room: FRect) -> None:
        left, right = facing_pages(gui, room, 0.38)
        with gui.scroll(left, "places") as rows:
            self._list_places(gui, rows)
        with gui.scroll(right, self._open) as page:
            if self._open is _WHOLE_ISLAND:
                self._show_the_island(gui, page)
            elif self._wonder and self._open == _WONDER:
                self._show_the_wonder(gui, page, self._wonder)
            else:
                self._show_place(gui, page, self._open)

    def _name_of(self, place: int | None) -> str:
        if place is _WHOLE_ISLAND:
            return tr("This island")
        if self._wonder and place == _WONDER:
            return tr(self._wonder.kind.name)
        return tr("Where you landed") if place == SPAWN else self.session.world.landmarks[place].name

    def _list_places(self, gui: Gui, room: FRect) -> None:
        entered = False
        for place in self._places:
            name = self._name_of(place)
            is_long = gui.width_of(name) > room.width - _ENTRY_HEIGHT - 2 * theme.GAP
            box = take_top(room, _ENTRY_HEIGHT * (1.3 if is_long else 1), 2)
            opens, chosen = entry(gui, box, name, place == self._open)
            gui.doodle(_DOODLES.get(place, "beacon"), *middle_of_picture(box))
            if opens and place != self._open:
                self._open = place
                gui.settled = False
            entered |= chosen
        if entered:
            gui.focus_next()
        if unlit := len(self.session.world.landmarks) - len(self.session.game.expedition.lit):
            take_top(room, 0)
            gui.opacity = _UNLIT_OPACITY
            for box in gui.grid(room, unlit, _ENTRY_HEIGHT, _ENTRY_HEIGHT, 0):
                gui.doodle("unlit beacon", *box.center)
            gui.opacity = 1
            words = tr_count("{count} more to find", "{count} more to find", unlit)
            gui.write(room, words, theme.SMALL, theme.MUTED, 0.5)

    def _stick_in_the_picture(self, gui: Gui, page: FRect, words_height: float) -> None:
        width, height = _PICTURE_PIXELS
        box = picture_box(page, width / height, max(page.height - words_height, _LEAST_PICTURE_HEIGHT))
        stick_in(gui, box, self._pictures.get(self._open))

    def _show_place(self, gui: Gui, page: FRect, place: int) -> None:
        world = self.session.world
        ways: dict[str, float | None] = {tr("Travel here"): None}
        if place == SPAWN:
            words = tr("However lost or stuck you are, you can always come back here.")
        else:
            words = journal_of(world.landmarks[place])
            ways |= {tr("Rest until dawn"): DAWN_HOUR, tr("Rest until dusk"): DUSK_HOUR}
        if not gui.is_cramped:
            self._stick_in_the_picture(gui, page, _WORDS_HEIGHT)
        gui.write(page, self._name_of(place), theme.HEADING, theme.ACCENT)
        gui.write(page, words)
        for chosen, hour in zip(gui.button_rows(page, list(ways)), ways.values(), strict=True):
            if chosen:
                self.session.ask(travel_to=place, rest_until=hour)
                self.app.open_world(world.spec)
        if gui.is_cramped:  # the words and the buttons come first
            self._stick_in_the_picture(gui, page, 0)

    def _show_the_wonder(self, gui: Gui, page: FRect, wonder: Wonder) -> None:
        if not gui.is_cramped:
            self._stick_in_the_picture(gui, page, _WORDS_HEIGHT)
        gui.write(page, tr(wonder.kind.name), theme.HEADING, theme.ACCENT)
        gui.write(page, tr(wonder.kind.saying))
        if any(gui.button_rows(page, [tr("Show me the way")])):
            x, _, z = wonder.at(-wonder.kind.radius_m)
            self.session.ask(set_pin=(x, z))
            self.app.open_world(self.session.world.spec)
        if gui.is_cramped:
            self._stick_in_the_picture(gui, page, 0)

    def _show_the_island(self, gui: Gui, page: FRect) -> None:
        app = self.app
        session = self.session
        if not gui.is_cramped:
            self._stick_in_the_picture(gui, page, _FIGURES_HEIGHT)
        gui.write(page, session.world.spec.name, theme.HEADING, theme.ACCENT)
        gui.write(page, self._figures(), theme.SMALL, theme.MUTED)
        if session.world.finds:
            self._list_finds(gui, page)
        items = [
            MenuItem("layers", tr("See how it was made"), "", app.opener(Workshop, app, session.world.spec)),
            MenuItem("crate", tr("Export"), "", app.opener(ExportScene, app, session.world)),
            MenuItem("back", tr("Start this one again"), "", app.opener(StartAgain, app, session)),
        ]
        show_menu(gui, page, items)

    def _figures(self) -> str:
        game = self.session.game
        expedition = game.expedition
        scale = self.session.world.scale
        figures = [
            hud.format_duration(expedition.seconds),
            tr("{distance} travelled", distance=hud.format_distance(scale.distance_m(expedition.distance_m))),
            tr("{height} climbed", height=hud.format_metres(scale.rise_m(expedition.climb_m))),
        ]
        if game.records.best_s:
            figures.append(tr("best {time}", time=hud.format_duration(game.records.best_s)))
        figures += hud.old_best_times(game.records)
        return " · ".join(figures)

    def _list_finds(self, gui: Gui, page: FRect) -> None:
        finds = self.session.world.finds
        found = self.session.game.expedition.found
        gui.write(page, tr("Finds: {found} of {total}", found=len(found), total=len(finds)))
        in_order = [*found, *(number for number in range(len(finds)) if number not in found)]
        boxes = gui.grid(page, len(finds), _FIND_SIZE, _FIND_SIZE, 2)
        for number, box in zip(in_order, boxes, strict=True):
            picture = _find_picture(finds[number].kind, gui.pixels(_FIND_SIZE), number in found)
            if number in found:
                gui.icon("dot", *box.center, _FIND_SIZE + 6, theme.GOLD)
            gui.picture(picture, *box.center, 0.5, 0.5)
        if found:
            names = ", ".join(find_name(finds[number]) for number in found)
            words = f"{names[0].upper()}{names[1:]}."
        else:
            words = tr("Small things glint on the way between beacons.")
        gui.write(page, words, theme.SMALL, theme.MUTED)
