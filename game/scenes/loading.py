"""Wait for a world, with progress and a way back; then step into it."""

from dataclasses import replace

from ..codes.codes import short_name
from ..codes.seeds import check_word
from ..errors import FarshoreError
from ..hunts.records import Card, Hunt, HuntLevel
from ..hunts.setting import set_hunt
from ..language import tr, tr_later
from ..render.view import View
from ..ui.gui import Gui
from ..world.world import World
from .app import App, Scene
from .destination import Destination
from .hunts.beginning import begin_a_hunt
from .hunts.session import HuntSession
from .session import Session
from .title import EMPTY_SEA, EVENING_HOUR
from .world import WorldScene

_MOST_HISTORY = 100
_DOING = (
    (0.04, tr_later("Raising the land …")),
    (0.2, tr_later("Letting the rain in …")),
    (0.38, tr_later("Tracing the rivers …")),
    (0.58, tr_later("Planting the woods …")),
    (1, tr_later("Waiting for the light …")),
)


class Loading(Scene):
    is_worth_a_picture = False

    def __init__(self, app: App, destination: Destination) -> None:
        super().__init__(app)
        self._destination = destination
        self._spec = destination.spec
        self._is_setting_a_hunt = False
        # A still picture costs nothing to keep up, which leaves the processor to the build.
        self._backdrop = app.scenes[-1].view(1.0) if app.scenes else View(EMPTY_SEA, EVENING_HOUR)
        app.request_world(destination.spec)

    def view(self, between_ticks: float) -> View | None:
        return self._backdrop

    def update(self, seconds: float) -> None:
        app = self.app
        world = app.world
        app.speaker.set_loops({})
        if app.build is not None or world is None or world.spec != self._spec:
            app.request_world(self._spec)
        elif isinstance(level := self._destination.hunt, HuntLevel):
            self._have_a_hunt_set(world, level)
        else:
            self._arrive(world)

    def _have_a_hunt_set(self, world: World, level: HuntLevel) -> None:
        def take(hunt: Hunt) -> None:
            self._destination = replace(self._destination, hunt=Card(hunt))

        def give_up(error: FarshoreError) -> None:
            self.app.say(str(error), problem=True)
            if self in self.app.scenes:
                self._cancel()

        if not self._is_setting_a_hunt:
            self._is_setting_a_hunt = True
            self.app.later(lambda: set_hunt(world, level), take, give_up)

    def _arrive(self, world: World) -> None:
        app = self.app
        destination = self._destination
        before = app.session
        if destination.back_to is not None:
            app.history = app.history[:-1]
        elif before is not None and (before.world is not world or destination.place is not None):
            app.history = [*app.history, before.way_back()][-_MOST_HISTORY:]
        if isinstance(destination.hunt, Card) or destination.to_hide:
            begin_a_hunt(app, world, destination)
            return
        if app.session is None or app.session.world is not world or isinstance(app.session, HuntSession):
            app.catch_up()
            app.session = Session(world, app.saves.load(self._spec))
        app.replace_all(WorldScene(app, app.session))
        if destination.back_to is not None:
            app.session.ask(go_back_to=destination.back_to)
        if destination.place is not None:
            app.session.ask(visit=destination.place)
            sentences = [tr("You are at the very spot that was shared, at the same hour.")]
            if before is not None:
                sentences.append(tr("{keys} takes you back.", keys=app.controls.with_shift("new_world")))
            app.say(" ".join(sentences), seconds=8)
        if destination.check_word not in ("", own := check_word(world.fingerprint)):
            words = tr(
                "This world's check word is “{own}”, not “{sent}”. Is the code spelt right?",
                own=own,
                sent=destination.check_word,
            )
            app.say(words, problem=True, seconds=14)

    def show(self, gui: Gui) -> None:
        done = self.app.build.done if self.app.build else 1.0
        doing = next(words for until, words in _DOING if done <= until)
        if gui.progress(short_name(self._spec), tr(doing), done):
            self._cancel()

    def build_failed(self) -> None:
        self._cancel()

    def _cancel(self) -> None:
        app = self.app
        if app.session is not None:
            app.request_world(app.session.world.spec)
        self.close()
        if not app.scenes:
            app.go_to_title()
