"""What the world's scene shows of wishes: thought bubbles, what is being carried, and hide and seek."""

from pygame import FRect

from ..features.errands.errand import Errand
from ..kinds.islanders.role import TALLEST_M
from ..language import tr
from ..play.errand_progress import WishStage
from ..play.events import Event, EyesShut, Giggled
from ..play.interactions.wishers import THOUGHTS_SHOW_M, Thought, Wishers
from ..render.view import Camera
from ..ui import theme
from ..ui.call_sign import SHOWN_S, draw_call_sign
from ..ui.hud import MARGIN
from ..ui.painter import Painter
from ..ui.wish_pictures import wish_picture
from .app import App
from .session import Session

_BUBBLE, _PICTURE = 62, 46
_TRAILING_DOTS = ((7, 6), (12, 18))  # each one's size, and its height over the hat
_UNDER_THE_COMPASS = 170
_FADING_M = 5.0
_IN_HAND_TOP = 128
_COUNT_TO, _EACH_COUNT_S = 3, 0.7


class WishSigns:
    def __init__(self, app: App, session: Session) -> None:
        self._app = app
        self._game = session.game
        self._wishers = session.game.interaction(Wishers)
        self._giggle: tuple[Giggled, float] | None = None
        self._eyes_shut_at_s: float | None = None

    def answer(self, event: Event) -> None:
        match event:
            case Giggled():
                self._giggle = event, self._game.time_s
            case EyesShut():
                self._eyes_shut_at_s = self._game.time_s

    def hides_the_world(self, painter: Painter) -> bool:
        """The player counts with their eyes shut."""
        if self._eyes_shut_at_s is None:
            return False
        count = int((self._game.time_s - self._eyes_shut_at_s) / _EACH_COUNT_S) + 1
        if count > _COUNT_TO:
            self._eyes_shut_at_s = None
            self._app.say(tr("Ready or not, here I come!"), seconds=3)
            return False
        painter.panel(painter.room, theme.SUNKEN, 255, corner=0)
        painter.text(f"{count}", *painter.room.center, 2 * theme.TITLE, theme.ACCENT, across=0.5)
        return True

    def show(self, painter: Painter, camera: Camera) -> None:
        if self._wishers.in_hand:
            painter.kept(self._draw_what_is_in_hand, self._wishers.in_hand)
        if self._game.around.conversation.talker is None:
            for thought in self._wishers.thoughts:
                self._draw_bubble(painter, camera, thought)
        if self._giggle and (age_s := self._game.time_s - self._giggle[1]) < SHOWN_S:
            source = self._giggle[0].x, self._giggle[0].y, self._giggle[0].z
            on_screen = self._app.window.renderer.on_screen(camera, source, painter.room.size)
            draw_call_sign(painter, camera, source, on_screen, age_s)

    def _draw_what_is_in_hand(self, painter: Painter, errands: tuple[Errand, ...]) -> None:
        for number, errand in enumerate(errands):
            box = FRect(MARGIN + number * (_PICTURE + theme.GAP), _IN_HAND_TOP, _PICTURE, _PICTURE)
            painter.panel(box, theme.PAPER, theme.PANEL_ALPHA)
            picture = wish_picture(self._game.world, errand.id, painter.pixels(_PICTURE - 8))
            painter.picture(picture, *box.center, 0.5, 0.5)

    def _draw_bubble(self, painter: Painter, camera: Camera, thought: Thought) -> None:
        """It has a star once there is something to tell or to hand over."""
        person = thought.person
        hat = person.x, person.y + TALLEST_M, person.z
        spot = self._app.window.renderer.on_screen(camera, hat, painter.room.size)
        if spot is None or not painter.room.inflate(_BUBBLE, 4 * _BUBBLE).collidepoint(spot):
            return
        x, y = spot
        if y < _UNDER_THE_COMPASS:  # it goes beside the hat, and not over the compass
            x, y = x + min(2 * (_UNDER_THE_COMPASS - y), 1.5 * _BUBBLE), _UNDER_THE_COMPASS
        painter.opacity = min((THOUGHTS_SHOW_M - self._game.body.away_m(person.x, person.z)) / _FADING_M, 1)
        for size, rise in _TRAILING_DOTS:
            painter.icon("dot", x + rise / 3, y - rise, size + 3, theme.PAPER, edge=theme.INK)
        box = FRect(0, 0, _BUBBLE, _BUBBLE)
        box.midbottom = x + 14, y - 26
        painter.panel(box, theme.PAPER, 255, theme.INK, corner=18)
        picture = wish_picture(self._game.world, thought.errand.id, painter.pixels(_PICTURE))
        painter.picture(picture, *box.center, 0.5, 0.5)
        if thought.stage is WishStage.READY:
            painter.icon("star", box.right - 4, box.top + 4, 28, theme.ACCENT, edge=theme.INK)
        painter.opacity = 1
