"""HuntSession: a stay in a world, on a hunt."""

from dataclasses import replace

import pygame

from ...hunts.records import Card, ClueKind, Flag, Hunt, HuntResult
from ...play.hunting.hunt_game import HidingGame, HuntGame, SeekingGame
from ...render.renderer import Renderer
from ...storage.hunt_saves import HuntSave
from ...ui.hunt_sketch import sketch_of_clue
from ...world.world import World
from ..destination import Destination
from ..session import Session


class HuntSession(Session):
    def __init__(self, world: World, game: HuntGame, rival: HuntResult | None = None) -> None:
        super().__init__(world, None, game)
        self.rival = rival
        """The result to beat."""
        self._sketches: dict[Flag, pygame.Surface] = {}

    @property
    def hunt(self) -> Hunt:
        game = self.game
        assert isinstance(game, (SeekingGame, HidingGame))
        return game.seeking.hunt if isinstance(game, SeekingGame) else game.hiding.draft

    def hunt_save(self) -> HuntSave:
        """A copy that another thread can write while play goes on."""
        progress = None
        if isinstance(self.game, SeekingGame):
            progress = self.game.seeking.progress
            progress = replace(progress, passed_at_s=list(progress.passed_at_s))
        return HuntSave(Card(self.hunt, self.rival), progress, self.snapshot())

    def way_back(self) -> Destination:
        if isinstance(self.game, HidingGame):
            return replace(super().way_back(), to_hide=True)
        return replace(super().way_back(), hunt=Card(self.hunt, self.rival))

    def sketch(self, renderer: Renderer, flag: Flag) -> pygame.Surface | None:
        """If its clue is one."""
        if flag.clue.kind is ClueKind.SKETCH and flag not in self._sketches:
            self._sketches = {flag: sketch_of_clue(renderer, self.game.world, flag)}
        return self._sketches.get(flag)
