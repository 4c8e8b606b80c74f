"""From a Game to its Save, and back."""

import time

from ..features.species import species_of
from ..features.wishes import wishes_of
from ..play.footing import Footing
from ..play.game import Game, Records
from ..storage.save_format import Save
from ..world.world import World


def game_from(world: World, save: Save | None) -> Game:
    """With no save, the player arrives by boat."""
    if save is None:
        game = Game(world)
        game.arrive_by_boat()
        return game
    expedition = save.expedition
    expedition.lit = [number for number in expedition.lit if number < len(world.landmarks)]
    expedition.found = [number for number in expedition.found if number < len(world.finds)]
    game = Game(world, expedition)
    game.records = Records(save.attempt, save.best_s, save.old_best_s, save.taskless_best_s)
    game.resume(footing_in(save))
    return game


def footing_in(save: Save) -> Footing:
    return Footing(save.place, save.mode, save.expedition.carried, save.day, save.motion)


def save_of(game: Game) -> Save:
    """A copy that another thread can write while play goes on."""
    world = game.world
    footing = game.footing
    expedition = game.expedition.snapshot()
    expedition.carried = footing.carried
    return Save(
        world.spec,
        footing.place,
        expedition,
        mode=footing.mode,
        motion=footing.motion,
        day=footing.day,
        beacons=len(world.landmarks),
        errands=len(wishes_of(world)),
        species=len(species_of(world)),
        attempt=game.records.attempt,
        best_s=game.records.best_s,
        old_best_s=game.records.old_best_s,
        taskless_best_s=game.records.taskless_best_s,
        played_at=time.time(),
    )
