"""Watching animals: the spyglass's key, what a new name sets off, and the sign of a call."""

import math

from ..language import tr
from ..play.animals.spyglass import SpeciesNamed
from ..play.animals.watcher import Watcher
from ..play.animals.wildlife import AnimalCalled
from ..play.command import TICKS_PER_SECOND
from ..play.events import Event
from ..play.interactions.animals import Animals
from ..render.view import Camera
from ..ui.call_sign import SHOWN_S, draw_call_sign
from ..ui.gui import Gui
from ..ui.spyglass_view import draw_spyglass
from .app import App
from .session import Session

_HOLD_S = 0.45  # a longer press than this lowers the spyglass when it ends; a tap leaves it up
_HINT_AFTER_M = 40.0  # of walking, when the first hints have gone
_HINT_WITHIN_M = 25.0
_HINT_HALF_VIEW = math.radians(25)
_HINT_AGAIN_S = 180.0


class Watching:
    def __init__(self, app: App, session: Session) -> None:
        self._app = app
        self._session = session
        self._spyglass = session.game.player.spyglass
        self._pressed_at_s: float | None = None
        self._call: tuple[AnimalCalled, float] | None = None
        self._next_hint_s = 0.0
        self._ticks = 0

    def press_spyglass(self) -> None:
        self._session.ask(raise_spyglass=not self._spyglass.wanted)
        may_be_held = self._spyglass.wanted and not self._app.controls.stays_on("spyglass")
        self._pressed_at_s = self._session.game.time_s if may_be_held else None

    def tick(self) -> None:
        session = self._session
        if self._pressed_at_s is not None and not self._app.controls.holds("spyglass"):
            if session.game.time_s - self._pressed_at_s > _HOLD_S:
                session.ask(raise_spyglass=False)
            self._pressed_at_s = None
        self._ticks += 1
        if self._ticks % TICKS_PER_SECOND == 0 and not self._app.guide.seen:
            self._mention_the_spyglass()

    def _mention_the_spyglass(self) -> None:
        app = self._app
        session = self._session
        due = session.game.time_s >= self._next_hint_s and session.game.expedition.distance_m > _HINT_AFTER_M
        if not due or not app.settings.hints or app.messages or self._spyglass.wanted or session.game.task:
            return
        if session.game.interaction(Animals).wildlife.in_plain_view(
            Watcher.of(session.game.body), _HINT_WITHIN_M, _HINT_HALF_VIEW
        ):
            self._next_hint_s = session.game.time_s + _HINT_AGAIN_S
            key = app.controls.prompt("spyglass")
            app.say(tr("What animal is that? Press {key} for your spyglass, and hold it on one.", key=key))

    def answer(self, event: Event) -> None:
        app = self._app
        match event:
            case AnimalCalled():
                self._call = event, self._session.game.time_s
            case SpeciesNamed(species) if app.guide.note(species.id, self._session.world.spec):
                app.later(app.guide.sync)
                app.speaker.play("found", 0.5)
                key = app.controls.prompt("journal")
                app.say(tr("New in your field guide, which is in the notebook ({key}).", key=key), seconds=4)

    def show(self, gui: Gui, camera: Camera) -> None:
        if self._spyglass.raised:
            draw_spyglass(gui, self._spyglass, self._app.controls.prompt("spyglass"))
        if self._call and (age_s := self._session.game.time_s - self._call[1]) < SHOWN_S:
            call = self._call[0]
            source = call.x, call.y, call.z
            on_screen = self._app.window.renderer.on_screen(camera, source, gui.room.size)
            draw_call_sign(gui, camera, source, on_screen, age_s)
