"""What the marks promise, tried through the real movement code."""

import math

from game.codes.spec import Place
from game.features.features import features_of
from game.features.short_cuts.records import Approach
from game.geometry.angles import heading_deg_of
from game.play.command import TICKS_PER_SECOND, Command
from game.play.expedition import Expedition
from game.play.game import Game
from tests.bot import without_bystanders
from tests.short_cut_bot import glide_at, steer, take_off, walk_to
from tests.traveller import play, wait

LANDS_WITHIN_M = 60
LONGEST_GLIDE_S = 120


def game_at(world, x, z, heading_deg=0):
    game = without_bystanders(Game(world, Expedition(took_the_glider=True)))
    game.go_to(Place(x, z, heading_deg, 12))
    return game


def glide_down(game, commands, has_arrived=lambda: False):
    while game.movement.name == "glide" and game.time_s < LONGEST_GLIDE_S and not has_arrived():
        play(game, commands())
    play(game, [] if has_arrived() else wait(1))


def flies_true(world, launch):
    """Someone who takes off and only holds forward comes down dry. At a beacon they must look down."""
    game = game_at(world, launch.at.x, launch.at.z, launch.at.heading_deg + 40)
    play(game, take_off(game, launch.at))
    if launch.rest_m:
        glide_down(game, lambda: [Command(forward=1)])
    else:
        glide_down(
            game, lambda: glide_at(game, *launch.landing), lambda: launch.beacon in game.expedition.lit
        )
    x, _, z = launch.landing
    return game.movement.name != "swim" and game.body.away_m(x, z) < LANDS_WITHIN_M


def climbed(world, climb):
    """With no more grip than a newcomer has."""
    (x, _, z), (top_x, _, top_z) = climb.foot, climb.top
    game = game_at(world, x, z, heading_deg_of(top_x - x, top_z - z))
    play(game, walk_to(game, top_x, top_z, 0.4, seconds=70))
    return game


def after_going_for(world, hideaway):
    features = features_of(world)
    x, y, z, _ = hideaway.chest
    if hideaway.approach is Approach.CLIMB:
        return climbed(world, next(each for each in features.short_cuts.climbs if each.top == (x, y, z)))
    if hideaway.approach is Approach.SAIL:
        jetty = next(
            each for each in features.paths.jetties if (each.x, each.y, each.z) == hideaway.seen_from
        )
        game = game_at(world, jetty.x, jetty.z, jetty.heading_deg)
        game.body.y = jetty.y
        play(game, [Command(use=True), *[Command(forward=1)] * TICKS_PER_SECOND])
        play(game, (steer(game, x, z, forward=1) for _ in range(30 * TICKS_PER_SECOND)))
        return game
    sock = min((each.at for each in features.short_cuts.launches), key=lambda at: math.dist(at[:3:2], (x, z)))
    game = game_at(world, sock.x, sock.z, sock.heading_deg)
    play(game, take_off(game, sock))
    glide_down(game, lambda: glide_at(game, x, y, z), lambda: game.expedition.treasures)
    return game


def broken_short_cut_promises(world):
    laid = features_of(world).short_cuts
    if not (laid.launches and laid.glider[:3] == laid.launches[0].at[:3]):
        yield "the glider has no windsock"
    if len(laid.hideaways) < 3:
        yield f"only {len(laid.hideaways)} hideaways"
    for number, launch in enumerate(laid.launches):
        if not flies_true(world, launch):
            yield f"windsock {number} misses its landing"
    for number, climb in enumerate(laid.climbs):
        if math.dist(climbed(world, climb).body.position, climb.top) > 4:
            yield f"climb {number} cannot be climbed"
    for hideaway in laid.hideaways:
        if hideaway.treasure.value not in after_going_for(world, hideaway).expedition.treasures:
            yield f"the {hideaway.treasure.value} cannot be reached by {hideaway.approach.value}"
