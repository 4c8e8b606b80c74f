"""Question: the world waits while the player chooses between two answers."""

from pygame import FRect

from ..play.talk.conversation import Spoke
from ..ui import theme
from ..ui.gui import Gui
from ..ui.speech_box import draw_speech
from .app import App, Scene
from .session import Session

_MOST_WIDTH = 620
_ANSWER_HEIGHT = 44
_MARGIN = 12
_ANSWER_BY_ACTION = {"left": 0, "forward": 0, "right": 1, "back": 1}


class Question(Scene):
    def __init__(self, app: App, session: Session, asked: Spoke) -> None:
        super().__init__(app)
        self._session = session
        self._asked = asked

    def show(self, gui: Gui) -> None:
        remark = self._asked.remark
        row = FRect(0, 0, min(gui.room.width - 2 * _MARGIN, _MOST_WIDTH), _ANSWER_HEIGHT)
        row.midbottom = gui.room.centerx, gui.room.bottom - _MARGIN
        draw_speech(gui, self._session.game.world, self._asked.talker, remark, row.top - theme.GAP)
        if not gui.signal.menu:  # a hand that is on the walking keys can stay there
            self.focus.current = _ANSWER_BY_ACTION.get(gui.signal.action, self.focus.current)
        chosen = gui.buttons(row, [answer.text for answer in remark.answers])
        if any(chosen):
            self._session.ask(answer=chosen.index(True))
            self.close()
        elif gui.take("back"):
            self._session.ask(walk_away=True)
            self.close()
