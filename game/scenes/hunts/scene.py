"""Playing on a hunt: the world's own scene, with the clue in place of the diamond."""

from ...hunts.clues import clue_words, title_of
from ...language import tr
from ...play.events import Event
from ...play.game import Game
from ...play.hunting.events import FlagFound, HuntOver
from ...play.hunting.hunt_game import HidingGame, SeekingGame
from ...play.hunting.moves import HuntMove
from ...play.hunting.seeking import Seeking
from ...play.movement.walking import Walking
from ...ui import hunt_hud
from ...ui.gui import Gui
from ...ui.hunt_words import time_to_beat
from ..app import App
from ..hints import Hints
from ..world import WorldScene
from .finish import HuntFinish
from .planting import plant_a_flag
from .session import HuntSession

_NEW_WALKER_M = 25
_TOLD_OF_KEYS_M = 250
_ROOM_FOR_A_HINT = 170
_PUZZLED_S = 240  # after so long at one flag, "Warmer" is mentioned again


class HuntScene(WorldScene):
    def __init__(self, app: App, session: HuntSession) -> None:
        super().__init__(app, session)
        self._on_a_hunt = session
        self._hints = HuntHints(app, session)

    def greet(self) -> None:
        session = self._on_a_hunt
        if isinstance(session.game, HidingGame):
            words = tr(
                "Find a good hiding place, and press {key} to plant a flag.",
                key=self.app.controls.prompt("flag"),
            )
            self.app.say(words)
        elif isinstance(session.game, SeekingGame) and session.game.seeking.sought:
            aim = (
                time_to_beat(session.rival)
                if session.rival
                else tr("Follow each clue to an orange and white flag.")
            )
            self.app.say(f"{title_of(session.hunt)}\n{aim}")

    def _change_screen_for(self, event: Event) -> None:
        app = self.app
        match event:
            case FlagFound(number):
                total = len(self._on_a_hunt.hunt.flags)
                if number + 1 < total:
                    app.say(tr("Found it! Here is your next clue."))
                app.save()
            case HuntOver() if app.scenes[-1] is self:
                app.push(HuntFinish(app, self._on_a_hunt))
            case _:
                super()._change_screen_for(event)

    def _store_thumbnail(self) -> None:
        """The island's own save has that. Only have the map drawn before it is first opened."""
        self._session.relief()

    def _act(self, action: str, shift: bool) -> None:
        app = self.app
        session = self._on_a_hunt
        is_hiding = isinstance(session.game, HidingGame)
        match action:
            case "flag" if is_hiding:
                plant_a_flag(app, session)
            case "flag":
                session.ask(hunt_move=HuntMove.WARMER)
            case "fly" if not is_hiding:
                app.say(tr("There is no flying on a hunt."))
            case _:
                super()._act(action, shift)


class HuntHints(Hints):
    def __init__(self, app: App, session: HuntSession) -> None:
        super().__init__(app, session.game)
        self._session = session

    def show(self, gui: Gui, game: Game, has_room: bool) -> float:
        gui.kept(hunt_hud.draw_degrees, round(game.body.heading_deg) % 360)
        total = len(self._session.hunt.flags)
        if isinstance(game, HidingGame):
            gui.kept(hunt_hud.draw_planted, total)
        elif isinstance(game, SeekingGame) and game.seeking.sought:
            seeking = game.seeking
            gui.kept(hunt_hud.draw_progress, seeking.number, total, seeking.seconds)
            if seeking.warmth:
                hunt_hud.draw_warmth(gui, seeking.warmth)
                has_room = False
            if not (seeking.warmth and gui.is_cramped):
                has_room &= gui.kept(self._draw_clue, seeking.number) < gui.room.bottom - _ROOM_FOR_A_HINT
        return super().show(gui, game, has_room)

    def _draw_clue(self, gui: Gui, number: int) -> float:
        session = self._session
        flags = session.hunt.flags
        sketch = session.sketch(self._app.window.renderer, flags[number])
        return hunt_hud.draw_clue(gui, clue_words(session.world, flags, number), sketch)

    def _notice_being_lost(self, game: Game) -> None:
        """No beacon is sought."""

    def _first_steps(self, game: Game) -> str:
        return ""

    def _hint(self, game: Game) -> str:
        if not isinstance(game.movement, Walking):
            return super()._hint(game)
        keys = {"hunt": self._key("flag"), "map": self._key("map"), "journal": self._key("journal")}
        distance_m = game.expedition.distance_m
        if isinstance(game, HidingGame):
            return tr(
                "{hunt} plant a flag · {journal} your flags, and the card",
                hunt=keys["hunt"],
                journal=keys["journal"],
            )
        if distance_m < _NEW_WALKER_M and not self._app.has_lit_a_beacon:
            return self._first_keys()
        if distance_m < _TOLD_OF_KEYS_M or (isinstance(game, SeekingGame) and _is_puzzled(game.seeking)):
            return tr("{map} map · {hunt} warmer or colder? · {journal} skip, or finish", **keys)
        return ""


def _is_puzzled(seeking: Seeking) -> bool:
    last_s = max(filter(None, seeking.progress.passed_at_s), default=0)
    return seeking.seconds - last_s > _PUZZLED_S
