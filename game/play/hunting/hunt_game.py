"""HuntGame: a game on a hunt. It has an Expedition of its own, so the island's progress is never touched."""

from collections.abc import Iterable
from dataclasses import replace

from ...hunts.records import Hunt
from ...world.world import World
from .. import placing
from ..command import Command
from ..expedition import Expedition
from ..game import AnyInteraction, Game
from ..interactions.animals import Animals
from ..interactions.boats import Boats
from ..interactions.interaction import Glance, Interaction
from ..interactions.islanders import Islanders
from ..interactions.sites import Sites
from ..interactions.tasks import Tasks
from ..weather import FAIR_DAY
from .hiding import Hiding
from .moves import HuntMove
from .seeking import HuntProgress, Seeking

HUNT_HOUR = 10.0
_STILL_AT_WORK = (Boats, Sites, Tasks, Animals, Islanders)
_BESIDE_A_FLAG_M = 1.0


class AtRest(Interaction):
    """A part of the expedition, which on a hunt is only there to be seen."""

    def __init__(self, resting: Interaction) -> None:
        super().__init__(resting.player)
        self.resting = resting

    def in_view(self, glance: Glance) -> Iterable[object]:
        return self.resting.in_view(glance)


class HuntGame(Game):
    """It is the same for everyone: a fair morning that lasts, no glider, and no finds."""

    def __init__(self, world: World, expedition: Expedition | None) -> None:
        super().__init__(world, expedition)
        self.around.is_a_hunt = True
        self.clock.hour = HUNT_HOUR
        self.clock.day = FAIR_DAY
        self.clock.held = True
        self.interactions = {
            kind: each if kind in _STILL_AT_WORK else AtRest(each) for kind, each in self.interactions.items()
        }
        self.tasks.catch_up()  # so that no landmark waits for its task

    def interaction(self, kind: type[AnyInteraction]) -> AnyInteraction:
        found = self.interactions[kind]
        found = found.resting if isinstance(found, AtRest) else found
        assert isinstance(found, kind)
        return found

    def stand_at(self, x: float, z: float, heading_deg: float) -> None:
        placing.stand_at(self.player, x, z, heading_deg)
        self._catch_up()


class SeekingGame(HuntGame):
    def __init__(
        self,
        world: World,
        hunt: Hunt,
        progress: HuntProgress | None = None,
        expedition: Expedition | None = None,
    ) -> None:
        super().__init__(world, expedition)
        self.interactions[Seeking] = self.seeking = Seeking(self.player, hunt, progress or HuntProgress())

    def started_again(self, against_the_clock: bool = False) -> "SeekingGame":
        return SeekingGame(self.world, self.seeking.hunt)

    def _do_as_a_screen_asks(self, command: Command) -> None:
        super()._do_as_a_screen_asks(command)
        match command.hunt_move:
            case HuntMove.WARMER:
                self.seeking.ask_for_warmth()
            case HuntMove.SKIP:
                self.seeking.skip()
            case HuntMove.END:
                self.seeking.end()
            case HuntMove.GO_BACK:
                x, z = self.seeking.last_stop
                self.stand_at(x, z + _BESIDE_A_FLAG_M, self.body.heading_deg)

    def _tick(self, command: Command) -> None:
        super()._tick(replace(command, toggle_flight=False) if command.toggle_flight else command)


class HidingGame(HuntGame):
    """The hider may fly."""

    def __init__(self, world: World, draft: Hunt, expedition: Expedition | None = None) -> None:
        super().__init__(world, expedition)
        self.interactions[Hiding] = self.hiding = Hiding(self.player, draft)

    def started_again(self, against_the_clock: bool = False) -> "HidingGame":
        return HidingGame(self.world, Hunt(self.hiding.draft.spec, "", ()))

    def _do_as_a_screen_asks(self, command: Command) -> None:
        super()._do_as_a_screen_asks(command)
        if command.draft:
            self.hiding.draft = command.draft
        if command.hunt_move is HuntMove.GO_BACK:
            spawn = self.world.spawn
            self.stand_at(spawn.x, spawn.z, spawn.heading_deg)
