"""Ways to get to something that can be used, for tests and tools."""

import math

from game.codes.spec import Place
from game.features.tasks import tasks_of
from game.geometry.angles import direction_of
from game.play.command import Command
from game.play.site_uses import site_uses_of


def stand_before(game, site_use, hour=12):
    """Stand where it is offered, on whichever side allows that. Returns whether any does."""
    x, y, z = site_use.spot
    if any(
        task.site == site_use.site for task in tasks_of(game.world).values()
    ):  # its beacon's task comes first
        game.expedition.lit.append(int(site_use.site.id.removeprefix("landmark-")))
    if site_use.use.after:
        game.expedition.used[site_use.site.key_of(site_use.use.after)] = 1
    aloft = y > max(game.world.height_at(x, z), game.world.water_at(x, z)) + 1.5
    for away_m in (0.6,) if aloft else (site_use.use.reach_m - 0.8, 0.5):
        for turn_deg in range(0, 360, 45):
            heading_deg = (site_use.site.heading_deg + turn_deg) % 360
            east, south = direction_of(heading_deg)
            game.go_to(
                Place(x - east * away_m, z - south * away_m, heading_deg, hour, 0, y if aloft else None)
            )
            for _ in range(10):
                game.step(Command())
            words = site_use.use.words, site_use.use.words_by_day
            if (
                game.offer
                and game.offer.words in words
                and math.dist(game.body.position, site_use.spot) < max(7, site_use.use.reach_m)
            ):
                return True
    return False


def one_of_each(worlds):
    """By kind and use: a world, and such a use in it."""
    found = {}
    for world in worlds:
        for site_use in site_uses_of(world).values():
            found.setdefault((site_use.kind.id, site_use.use.name), (world, site_use))
    return found
