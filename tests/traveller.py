"""A player who starts from the boat's arrival, and gets everywhere with Commands alone."""

import math

from game.features.tasks import tasks_of
from game.geometry.angles import direction_of, heading_deg_of, shortest_turn
from game.play.command import TICKS_PER_SECOND, Command
from game.scenes.saving import game_from, save_of
from game.storage.save_format import decode, encode
from tests.task_bot import accept_help


def play(game, commands):
    """Returns the events."""
    return [event for command in commands for event in game.step(command)]


def wait(seconds, **command):
    return [Command(**command)] * round(seconds * TICKS_PER_SECOND)


def landed(world):
    """A new game, just after its boat has brought it in."""
    game = game_from(world, None)
    while game.movement.name == "sail":
        game.step(Command())
    return game


def reopened(game):
    return game_from(game.world, decode(encode(save_of(game))))


def face(game, x, z, pitch_deg=0):
    body = game.body
    turn_deg = shortest_turn(heading_deg_of(x - body.x, z - body.z) - body.heading_deg)
    return Command(turn_deg=turn_deg, pitch_deg=pitch_deg - body.pitch_deg)


def fly_to(game, x, z):
    """By free flight, and down to the ground there."""
    body = game.body
    if game.movement.name != "fly":
        yield Command(toggle_flight=True)
    while (away_m := body.away_m(x, z)) > 0.1 or body.speed_mps > 0.3:
        turn = face(game, x, z, -20 if body.y > game.world.height_at(body.x, body.z) + 1 else 0)
        yield Command(min(away_m / 50, 1), run=True, turn_deg=turn.turn_deg, pitch_deg=turn.pitch_deg)
    yield Command(toggle_flight=True)
    while not (game.movement.has_a_footing or game.movement.name == "swim"):
        yield Command()


def come_before(game, x, z, heading_deg, away_m=2.0):
    """Stand still, facing a spot along this heading."""
    east, south = direction_of(heading_deg)
    yield from fly_to(game, x - east * away_m, z - south * away_m)
    yield face(game, x, z)
    yield from wait(0.3)


def come_to_use(game, site_use):
    """From whichever side it is offered."""
    x, _, z = site_use.spot
    if any(task.site == site_use.site for task in tasks_of(game.world).values()):  # which comes first
        yield from fly_to(game, *site_use.site.at(-3)[::2])
        yield from wait(0.3)
        yield from accept_help(game)
        if game.expedition.used.get(site_use.key):  # the task has set it going
            return
    for turn_deg in range(0, 360, 90):
        yield from come_before(game, x, z, site_use.site.heading_deg + turn_deg, 1.5)
        if game.offer and game.offer.words in (site_use.use.words, site_use.use.words_by_day):
            return
    raise AssertionError(
        f"{site_use.key} is not offered, {math.dist(game.body.position, site_use.spot)} m off"
    )
