"""A whole wayside in one file: a gong, whose disc swings when it is struck."""

import math

from game.kinds.uses import Noise, Use
from game.kinds.waysides.kind import WaysideKind, solid
from game.modelling.masonry import TIMBER
from game.modelling.shapes import blob, post
from game.modelling.trinkets import BRASS, trinket

DISC = trinket(lambda: blob(0.5, 0.5, BRASS))


def animate(stage):
    since_s = stage.age_s("strike")
    yield stage.put(DISC, stage.site.at(0, 0, 1.6), pitch_deg=30 * math.exp(-since_s) * math.sin(since_s * 5))


GONG = WaysideKind(
    id="gong",
    suits=lambda land: land.height_share < 0.5,
    mesh=lambda palette: post(0.1, -0.4, 2.2, TIMBER),
    barriers=solid(0.3),
    uses=(Use("strike", "Strike the gong", noise=Noise.BELL),),
    animate=animate,
)
