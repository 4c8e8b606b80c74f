"""Send both bots round many islands: one only follows the compass, and one also takes the marked short cuts.

python -m tests.tools.short_cuts FIRST LAST [--marks]

With --marks, every windsock, line of handholds and hideaway is tried by itself instead.
"""

import math
import sys
from collections import Counter

import numpy as np

from game.codes.spec import WorldSpec
from game.features.features import features_of, with_earthworks
from game.play.abilities import Ability
from game.play.events import AbilityGained
from game.play.game import Game
from game.worldgen.generate import generate
from tests.bot import Bot, Stuck, without_bystanders
from tests.features.short_cut_promises import broken_short_cut_promises
from tests.short_cut_bot import ShortCutBot

MOST_MEDIAN_MINUTES = 30
GLIDER_MINUTES, LEAST_WITH_THE_GLIDER = 5, 0.95
LEAST_TIME_SAVED, LEAST_OFF_FOOT = 0.15, 0.2


def expedition(world, kind_of_bot):
    """Its minutes, the minute of the glider, and the metres by each way of moving."""
    game = without_bystanders(Game(world))
    game.arrive_by_boat()
    body, metres, glider_minute = game.body, Counter(), np.inf
    for command in kind_of_bot(game).commands():
        events = game.step(command)
        metres[game.player.movement.name] += math.hypot(body.x - body.before.x, body.z - body.before.z)
        if events and AbilityGained(Ability.GLIDER) in events:
            glider_minute = game.expedition.seconds / 60
    assert game.finished
    return game.expedition.seconds / 60, glider_minute, metres


def figures_of(world):
    minutes, glider_minute, _ = expedition(world, Bot)
    quick_minutes, _, metres = expedition(world, ShortCutBot)
    laid = features_of(world).short_cuts
    shares = {name: metres[name] / metres.total() for name in ("climb", "glide", "sail")}
    return {
        "minutes": minutes,
        "minute of the glider": glider_minute,
        "minutes with short cuts": quick_minutes,
        "time saved": 1 - quick_minutes / minutes,
        "share off foot": sum(shares.values()),
        **shares,
        "windsocks": len(laid.launches),
        "climbs": len(laid.climbs),
    }


def main(first, last):
    rows = []
    for seed in range(first, last + 1):
        try:
            world = with_earthworks(generate(WorldSpec(str(seed))))
            rows.append(figures_of(world))
            print(seed, *(f"{value:.2f}" for value in rows[-1].values()), flush=True)
        except Stuck as error:
            print(seed, "stuck", error, flush=True)
    columns = {name: np.array([row[name] for row in rows], dtype=float) for name in rows[0]}
    for name, values in columns.items():
        spread = np.percentile(values, (0, 10, 50, 90, 100), method="nearest")
        print(f"{name:24} least, 10%, median, 90%, most:", *(f"{value:.2f}" for value in spread))
    with_the_glider = (columns["minute of the glider"] <= GLIDER_MINUTES).sum()
    print(f"both finish {len(rows)} of {last + 1 - first}; the glider comes in time on {with_the_glider}")
    return not (
        len(rows) == last + 1 - first
        and np.median(columns["minutes"]) <= MOST_MEDIAN_MINUTES
        and with_the_glider >= LEAST_WITH_THE_GLIDER * len(rows)
        and np.median(columns["time saved"]) >= LEAST_TIME_SAVED
        and np.median(columns["share off foot"]) >= LEAST_OFF_FOOT
    )


def try_the_marks(first, last):
    faulty = 0
    for seed in range(first, last + 1):
        broken = list(broken_short_cut_promises(with_earthworks(generate(WorldSpec(str(seed))))))
        faulty += bool(broken)
        print(seed, broken or "sound", flush=True)
    print(f"on {faulty} of {last + 1 - first} islands a mark does not keep its promise")
    return faulty > 0


if __name__ == "__main__":
    sys.exit((try_the_marks if "--marks" in sys.argv else main)(int(sys.argv[1]), int(sys.argv[2])))
