"""Ways to get to something that can be used, for tests and tools."""

import math

from game.codes.spec import Place
from game.geometry.angles import direction_of
from game.play.command import Command
from game.play.game import Game


def stand_before(game, pastime, hour=12):
    """Stand where it is offered, on whichever side allows that. Returns whether any does."""
    x, y, z = pastime.spot
    if pastime.use.after:
        game.expedition.used[f"{pastime.site.id}/{pastime.use.after}"] = 1
    aloft = y > game.world.height_at(x, z) + 3 and pastime.site.id.startswith("landmark")
    for away_m in (0.6,) if aloft else (pastime.use.reach_m - 0.8, 0.5):
        for turn_deg in range(0, 360, 45):
            heading_deg = (pastime.site.heading_deg + turn_deg) % 360
            east, south = direction_of(heading_deg)
            game.go_to(
                Place(x - east * away_m, z - south * away_m, heading_deg, hour, 0, y if aloft else None)
            )
            for _ in range(10):
                game.step(Command())
            words = pastime.use.words, pastime.use.words_by_day
            if game.offer and game.offer.words in words and math.dist(game.body.position, pastime.spot) < 7:
                return True
    return False


def one_of_each(worlds):
    """By kind and use: a world, and a pastime in it."""
    found = {}
    for world in worlds:
        for pastime in Game(world).pastimes.all.values():
            found.setdefault((pastime.site.kind, pastime.use.name), (world, pastime))
    return found
