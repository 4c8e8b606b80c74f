"""App: the services that scenes share, the stack of scenes, and the world that is loaded."""

import math
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from ..codes.spec import Place, WorldSpec
from ..errors import FarshoreError, GraphicsError, StorageError
from ..language import tr, tr_later
from ..render.view import View
from ..shell.builder import Build
from ..shell.controls import Controls
from ..shell.memory import give_back_memory
from ..shell.window import Window
from ..sound.speaker import Speaker
from ..storage.drawings import KeptDrawing
from ..storage.field_guide import FieldGuide
from ..storage.folder import Folder, Held
from ..storage.homecoming import bring_home, clear_drafts
from ..storage.hunt_saves import store_hunt
from ..storage.plots import MissingLand, keep_land, with_land
from ..storage.saves import Saves
from ..storage.settings import SettingsFile
from ..storage.troubles import Trouble, Where
from ..storage.voyage_credit import credit_the_island, credit_unknown_saves
from ..storage.voyages import Voyages
from ..ui import fonts
from ..ui.focus import Focus
from ..ui.gui import Gui
from ..world.world import World
from .destination import Destination
from .hunts.session import HuntSession
from .messages import MOST_MESSAGES, Message, Messages, reading_time_s
from .session import Session

T = TypeVar("T")
Failed = Callable[[FarshoreError], object]
OUT_OF_MEMORY = tr_later("There is not enough memory for that. Try a smaller world.")
RETRY_S = 10.0
"""How often what could not be saved is tried again."""
_REST_FOR_EACH_S_TRIED = 20  # a share that is slow to refuse must not hold up other work


class Scene:
    """One screen. Only the scene on top of the stack is updated and shown."""

    playing = False
    """Whether time passes and the mouse looks round."""
    is_about_the_island = False
    """Whether a picture of it is a postcard, which leads to where the player stands."""
    is_worth_a_picture = True

    def __init__(self, app: "App") -> None:
        self.app = app
        self.focus = Focus()
        self.message_floor: float | None = None
        """Messages stack upward from here. With None they hang from the top, where menus have no buttons."""
        self.room_for_messages = MOST_MESSAGES
        """Less while it shows a message of its own."""

    def tick(self) -> None:
        """One fixed step of play."""

    def update(self, seconds: float) -> None:
        """Once a frame."""

    def show(self, gui: Gui) -> None:
        """Describe the interface, and act on `gui.signal`."""

    def view(self, between_ticks: float) -> View | None:
        """The world behind the interface: by default, that of the scene below. None is a plain backdrop."""
        return self.app.scenes[self.app.scenes.index(self) - 1].view(1.0)

    def build_failed(self) -> None:
        """The world that was wanted is not coming."""

    def leave(self) -> None:
        """It has been taken off the stack."""

    def close(self) -> None:
        self.app.scenes.remove(self)
        self.leave()


@dataclass(frozen=True)
class Routes:
    """The two scenes that any other may lead to. Naming them here keeps scenes from importing in a circle."""

    title: Callable[["App"], Scene]
    loading: Callable[["App", Destination], Scene]


@dataclass(frozen=True)
class _Job:
    future: Future[Any]
    then: Callable[[Any], object]
    failed: Failed | None


class App:
    def __init__(self, window: Window, folder: Folder, settings_file: SettingsFile, routes: Routes) -> None:
        self.window = window
        self.folder = folder
        self.settings_file = settings_file
        self._routes = routes
        self.settings = settings_file.values
        self.saves = Saves(folder)
        self.guide = FieldGuide(folder)
        self.voyages = Voyages(folder)
        self.is_crediting_saves = True
        self.controls = Controls(self.settings)
        self.speaker = Speaker()
        self.scenes: list[Scene] = []
        self.messages = Messages()
        self.world: World | None = None
        """The one that was loaded last."""
        self._renderer_has_world = False
        self.build: Build | None = None
        self.session: Session | None = None
        self.last_code: str | None = None
        """That of the world which was left for the title screen."""
        self.history: list[Destination] = []
        """The ways back to where the player was before, latest last."""
        self.between_ticks = 0.0
        """How far this frame lies from the last tick to the next, from 0 to 1."""
        self.drawing = KeptDrawing(folder)
        self.has_lit_a_beacon = False
        """In this run of the game. Whoever has needs no telling how to walk."""
        self.has_found_the_menu = False
        self.player_name = ""
        """As last typed for a card. It is never saved, since pupils share accounts."""
        self.running = True
        self.figures = False
        """Whether the frame rate and other figures are shown."""
        self._worker = ThreadPoolExecutor(1)
        self._waiting: list[_Job] = []
        self._trouble: Trouble | None = None
        self._retry_at_s = 0.0
        self._has_told_of_fonts = False
        fonts.lacking.clear()
        self.later(lambda: clear_drafts(folder))
        self._retry()
        self._credit_saves(credit_unknown_saves(folder, self.saves, self.voyages))

    def _credit_saves(self, steps: Iterator[bool]) -> None:
        def go_on(has_more: bool) -> None:
            self.is_crediting_saves = has_more
            if has_more:
                self._credit_saves(steps)

        self.later(lambda: next(steps, False), go_on)

    def push(self, scene: Scene) -> None:
        if self.scenes and self.scenes[-1].playing:  # hints for play would only be in a menu's way
            self.messages.keep_only_problems()
        self.scenes.append(scene)

    def opener(self, make: Callable[..., Scene], *arguments: object) -> Callable[[], None]:
        """For a menu: it makes the scene and goes to it."""
        return lambda: self.push(make(*arguments))

    def replace_all(self, scene: Scene) -> None:
        while self.scenes:
            self.scenes.pop().leave()
        self.push(scene)

    def quit(self) -> None:
        self.running = False

    def go_to_title(self) -> None:
        self._save_on_leaving()
        if self.session:
            self.last_code = self.session.world.code
        self.session = None
        self.replace_all(self._routes.title(self))

    def open_world(self, spec: WorldSpec, place: Place | None = None, check_word: str = "") -> None:
        self.go_to_destination(Destination(spec, place, check_word))

    def go_to_destination(self, destination: Destination) -> None:
        if destination.spec.row.stored:
            try:
                destination = replace(destination, spec=with_land(destination.spec, self.folder))
            except MissingLand as error:
                self.say(str(error), problem=True)
                return
            self.later(lambda: keep_land(self.folder, destination.spec))
        self._save_on_leaving()
        self.push(self._routes.loading(self, destination))

    def request_world(self, spec: WorldSpec) -> None:
        """Have this world loaded, and give up any other that is on its way. Raises MissingLand."""
        spec = with_land(spec, self.folder)
        if self.build is not None and self.build.spec != spec:
            self.build.cancel()
            self.build = None
        known = self.world if self.world is not None and self.world.spec == spec else None
        if self.build is None and not (known and self._renderer_has_world):
            self.build = Build(spec, self.window.renderer, known)

    def step_down(self, error: GraphicsError) -> None:
        """Carry on without OpenGL, and load the world that is in use or on its way afresh."""
        wanted = self.build or self.world
        if self.build is not None:
            self.build.cancel()
        self.build = None
        self._renderer_has_world = False
        self.window.step_down(error)
        self.say(self.window.notice, problem=True, seconds=10)
        if wanted is not None:
            self.request_world(wanted.spec)

    def save(self) -> None:
        if self.session is None:
            return
        if isinstance(self.session, HuntSession):
            self.later(partial(store_hunt, self.folder, self.session.hunt_save()))
        else:
            save = self.session.snapshot()
            credit_the_island(self.voyages, save, self.session.world)
            self.later(partial(self.saves.store, save))
            self.later(self.voyages.store)
        self.later(self.guide.sync)

    def _save_on_leaving(self) -> None:
        def warn(trouble: Trouble | None) -> None:
            if trouble is not None and trouble.where is Where.MEMORY:
                self.say(trouble.words, problem=True)

        if self.session is not None:
            self.save()
            self.later(lambda: self.folder.troubles.worst, warn)

    def save_everything(self) -> None:
        """And wait for it. Afterwards the folder's troubles say what is still amiss."""
        self.save()
        self.save_settings()
        self._retry()
        self.catch_up()

    def _retry(self) -> None:
        """Try again to store what could not be, in this run of the game or an earlier one."""

        def work() -> None:
            began_s = time.monotonic()
            try:
                bring_home(self.folder)
                self.guide.sync()
                self.voyages.sync()
            finally:
                now_s = time.monotonic()
                self._retry_at_s = now_s + max(RETRY_S, (now_s - began_s) * _REST_FOR_EACH_S_TRIED)

        self._retry_at_s = math.inf
        self.later(work)

    def say(
        self,
        words: str,
        problem: bool = False,
        seconds: float = 0,
        on_use: Callable[[], None] | None = None,
    ) -> None:
        """With no `seconds` it stays as long as it takes to read."""
        self.messages.add(Message(words, problem, seconds or reading_time_s(words), on_use))

    def later(
        self,
        work: Callable[[], T],
        then: Callable[[T], object] = lambda result: None,
        failed: Failed | None = None,
    ) -> None:
        """Do `work` on the background thread, in order, and `then` back on this one.

        A problem goes to `failed`, or else is shown as a message.
        """
        self._waiting.append(_Job(self._worker.submit(work), then, failed))

    def catch_up(self) -> None:
        """Wait for the background work, so that what is read next includes what was just saved."""
        self._worker.submit(int).result()

    def collect_finished_work(self) -> None:
        """Take in whatever has finished in the background."""
        try:
            if self.build is not None and (world := self.build.advance()):
                self.world = world
                self.build = None
                self._renderer_has_world = True
                self.later(give_back_memory)  # for islands that are only looked at, on the title screen
        except MemoryError:
            self.build = None
            self.scenes[-1].build_failed()
            self.say(tr(OUT_OF_MEMORY), problem=True)
        while self._waiting and self._waiting[0].future.done():
            job = self._waiting.pop(0)
            try:
                job.then(job.future.result())
            except Held:
                pass  # the folder has a message of its own
            except FarshoreError as error:
                if job.failed is None:
                    self.say(str(error), problem=True)
                else:
                    job.failed(error)
            except MemoryError:
                self.say(tr(OUT_OF_MEMORY), problem=True)
        if time.monotonic() >= self._retry_at_s:
            self._retry()
        self._tell_of_the_folder()
        if fonts.lacking and not self._has_told_of_fonts:
            self._has_told_of_fonts = True
            self.say(
                tr("This PC has no font for some of those letters, so they show as boxes. They still work.")
            )

    def _tell_of_the_folder(self) -> None:
        while self.folder.messages:
            self.say(self.folder.messages.popleft(), problem=True)
        trouble = self.folder.troubles.worst
        if self._trouble is not None and trouble is None:
            self.messages.withdraw(self._trouble.words)
            self.say(tr("Everything is saved now."))
        self._trouble = trouble

    def save_settings(self) -> None:
        try:
            with suppress(Held):
                self.settings_file.save()
        except StorageError as error:
            self.say(str(error), problem=True)

    def close(self) -> None:
        self.save_everything()
        self.session = None
        if self.build is not None:
            self.build.cancel()
        self._worker.shutdown()
        self.speaker.close()
