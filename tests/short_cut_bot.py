"""A player who follows the diamond, and also takes the marked short cuts that lead its way.

It knows of a windsock or of handholds only when they are near, ahead, and not behind a hill. Of each it uses
only what shows: where it stands, which way the sock points, and where the holds lead.
"""

import math

from game.features.features import features_of
from game.features.short_cuts.views import is_over_the_hills
from game.geometry.angles import heading_deg_of, shortest_turn
from game.play.command import TICKS_PER_SECOND, Command
from game.play.interactions.short_cuts import TAKE_OFF
from tests.bot import GLANCE_TICKS, Bot

SOCK_SEEN_M, HOLDS_SEEN_M = 60, 20
IN_THE_PICTURE_DEG = 50
TOWARD_THE_STAR_DEG = 35
DIVE_FROM_DEG = 20
PATIENCE_S = 45  # for getting to a windsock, or up a cliff


def steer(game, x, z, **command):
    body = game.body
    turn_deg = shortest_turn(heading_deg_of(x - body.x, z - body.z) - body.heading_deg)
    return Command(turn_deg=min(max(turn_deg / GLANCE_TICKS, -3), 3), **command)


def walk_to(game, x, z, within_m=1.0, seconds=PATIENCE_S, run=False):
    """Straight, and so up any rock that is in the way."""
    for _ in range(seconds * TICKS_PER_SECOND):
        if game.body.away_m(x, z) < within_m:
            return
        yield steer(game, x, z, forward=float(game.body.faces(x, z)), run=run)


def take_off(game, sock, run=False):
    yield from walk_to(game, sock.x, sock.z, 2.5, run=run)
    for _ in range(2 * TICKS_PER_SECOND):
        if game.offer and game.offer.words == TAKE_OFF:
            yield Command(use=True)
            return
        turn_deg = shortest_turn(sock.heading_deg - game.body.heading_deg)
        yield Command(turn_deg=min(max(turn_deg, -3), 3))


def glide_at(game, x, y, z):
    """One glance's worth. It looks down once the place lies well below a level glide."""
    body = game.body
    below_deg = math.degrees(math.atan2(body.y - y, body.away_m(x, z)))
    is_time = below_deg > DIVE_FROM_DEG and is_over_the_hills(
        game.world, (body.x, body.y - 8, body.z), (x, y + 3, z)
    )
    is_close = body.away_m(x, z) < 45 and below_deg > 9
    pitch_deg = -min(below_deg + 8, 70) if is_time or is_close else 0
    tilt_deg = min(max((pitch_deg - body.pitch_deg) / GLANCE_TICKS, -3), 3)
    return [steer(game, x, z, pitch_deg=tilt_deg)] * GLANCE_TICKS


class ShortCutBot(Bot):
    def __init__(self, game, run=False):
        super().__init__(game, run)
        laid = features_of(game.world).short_cuts
        self.lit = 0
        self.socks = [launch.at for launch in laid.launches]
        self.cliffs = [climb.holds for climb in laid.climbs]
        self.flags = [hideaway.chest for hideaway in laid.hideaways]

    def glance(self, aim):
        game = self.game
        has_just_lit_one, self.lit = len(game.expedition.lit) > self.lit, len(game.expedition.lit)
        if game.movement.name == "glide":
            if has_just_lit_one:
                return [Command(jump=True)]
            return glide_at(game, aim.x, game.world.height_at(aim.x, aim.z), aim.z)
        if game.body.pitch_deg < -1:
            return [Command(pitch_deg=3)]
        if game.movement.name == "walk":
            for sock in self.socks:
                if self._sees(sock, SOCK_SEEN_M, 4) and self._leads_on(sock):
                    self.socks.remove(sock)
                    return take_off(game, sock, self.run)
            for holds in self.cliffs:
                if self._sees(holds[0], HOLDS_SEEN_M, 0.5) and self._are_worth_it(holds):
                    self.cliffs.remove(holds)
                    return self._climb(holds)
        return super().glance(aim)

    def _sees(self, thing, within_m, tall_m):
        body = self.game.body
        if body.away_m(thing.x, thing.z) > within_m or not body.faces(thing.x, thing.z, IN_THE_PICTURE_DEG):
            return False
        return is_over_the_hills(self.game.world, body.position, (thing.x, thing.y + tall_m, thing.z))

    def _leads_on(self, sock):
        """It points toward the star that the compass is leading to, and that is not close by anyway."""
        goal = self.game.compass.goal
        to_the_star_deg = heading_deg_of(goal.x - sock.x, goal.z - sock.z)
        is_far = self.game.body.away_m(goal.x, goal.z) > 100
        is_level = abs(sock.y - self.game.body.y) < 0.4 * self.game.body.away_m(sock.x, sock.z)
        is_toward = abs(shortest_turn(to_the_star_deg - sock.heading_deg)) < TOWARD_THE_STAR_DEG
        return goal.beacon is not None and is_far and is_level and is_toward

    def _are_worth_it(self, holds):
        """They go up from here, and not to a flag."""
        has_a_flag = any(math.dist(flag[:3], holds[-1][:3]) < 25 for flag in self.flags)
        return (
            not has_a_flag and abs(holds[0].y - self.game.body.y) < 5 and holds[-1].y > self.game.body.y + 3
        )

    def _climb(self, holds):
        """To the last hold, and a few steps on."""
        angle = math.radians(holds[0].heading_deg)
        east, south = math.sin(angle), -math.cos(angle)
        yield from walk_to(self.game, holds[0].x - 2 * east, holds[0].z - 2 * south, 1.5, 10, self.run)
        yield from walk_to(self.game, holds[-1].x + 3 * east, holds[-1].z + 3 * south, run=self.run)
