"""Voyaging: what passes between the island that is being played and the player's voyage."""

from ..language import tr
from ..play.events import CaughtUp, EndingDue, Event, LanternsLetGo, StarlightFound
from ..play.voyage.voyage import Voyage
from .app import App
from .lamplighters_letter import LetterScene
from .session import Session
from .voyage_end import VoyageEnd


class Voyaging:
    def __init__(self, app: App, session: Session) -> None:
        self._app = app
        self._session = session
        self._voyage: Voyage | None = None

    def tick(self) -> None:
        """Hand over the luggage whenever the voyage has changed. A hunt is the same for everyone."""
        voyage = self._app.voyages.current
        if voyage is not self._voyage and not self._session.game.around.is_a_hunt:
            self._voyage = voyage
            self._session.ask(bring=voyage.luggage)

    def answer(self, event: Event) -> None:
        app = self._app
        match event:
            case EndingDue():
                app.save()
                voyage = app.voyages.current
                if voyage.letters_read < len(voyage.letters):
                    app.push(LetterScene(app, voyage.letters_read))
            case StarlightFound():
                app.save()
                app.say(tr("A jar of starlight! She must have dropped it. It goes with your keepsakes."))
            case LanternsLetGo():
                app.save()
            case CaughtUp():
                app.push(VoyageEnd(app))
