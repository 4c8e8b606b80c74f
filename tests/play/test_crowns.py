import numpy as np
import pytest

from game.play.animals.crowns import CROWNS
from game.play.animals.watcher import Watcher
from game.play.obstacles import Obstacles
from game.world.world import Props
from tests.play.test_moving import made_of


@pytest.mark.parametrize("kind", CROWNS)
def test_leaves_hide_what_is_behind_them_but_not_what_is_under_or_among_them(kind):
    tree = Props(np.array([kind], np.uint8), *(np.array([v], np.float32) for v in (128, 5, 128, 1)))
    world = made_of(lambda x, z: 5, props=tree)

    def sees(east_m, height_m, south_m):
        eye = Watcher(128 + east_m, 5 + height_m, 148, (0, 0, -1))
        return eye.has_line_to(world, Obstacles(world), eye.x, eye.y, 128 + south_m)

    assert not sees(east_m=1, height_m=6, south_m=-20)
    assert sees(east_m=4, height_m=6, south_m=-20)
    assert sees(east_m=1, height_m=1, south_m=-20)
    assert sees(east_m=1, height_m=6, south_m=0)
