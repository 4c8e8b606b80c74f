"""Session: a stay in one world. It ties together the rules, the camera and the save."""

from typing import Any

import pygame

from ..play.command import Command
from ..play.events import Event
from ..play.game import Game
from ..render.view import View
from ..storage.save_format import Save
from ..storage.settings import Settings
from ..ui.relief import relief_map
from ..ui.surfaces import as_surface
from ..world.world import World
from .camera_rig import CameraRig
from .destination import Destination
from .saving import game_from, save_of


class Session:
    def __init__(self, world: World, save: Save | None, game: Game | None = None) -> None:
        """A hunt brings its own `game`."""
        self.world = world
        self.game = game or game_from(world, save)
        self.rig = CameraRig(self.game)
        self._events: list[Event] = []
        self._relief: pygame.Surface | None = None

    def start_again(self, against_the_clock: bool = False) -> None:
        self.game = self.game.started_again(against_the_clock)
        self.rig = CameraRig(self.game)

    def tick(self, command: Command) -> None:
        self.rig.prepare()
        events = self.game.step(command)
        self.rig.follow(events)
        self._events += events

    def ask(self, **wishes: Any) -> None:
        """For screens: a step in which no time passes. These are fields of a Command."""
        self._events += self.game.step(Command(takes_no_time=True, **wishes))

    def take_events(self) -> list[Event]:
        """All that have not been answered yet, whichever screen set them off."""
        events = self._events
        self._events = []
        return events

    def view(
        self, between_ticks: float, look: tuple[float, float], settings: Settings, aspect: float = 2.0
    ) -> View:
        return self.rig.view(self.rig.camera(between_ticks, look, settings), between_ticks, settings, aspect)

    def snapshot(self) -> Save:
        return save_of(self.game)

    def way_back(self) -> Destination:
        return Destination(self.world.spec, back_to=self.game.footing)

    def relief(self) -> pygame.Surface:
        if self._relief is None:
            self._relief = as_surface(relief_map(self.world))
        return self._relief
