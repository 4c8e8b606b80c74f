"""The stored pictures of rock and turf."""

import numpy as np
import pytest

from game.render import patterns, rock_face
from tests.tools.textures.paint import PAINTERS

SIZES = {"rock": rock_face.SIZE, "turf": patterns.SIZE}


@pytest.mark.parametrize("name", PAINTERS)
def test_a_texture_tiles_and_changes_nothing_from_afar(name):
    picture = patterns.painted(name)[..., : 3 if name == "rock" else 4].astype(float)
    assert picture.shape[:2] == (SIZES[name],) * 2
    assert picture.mean(axis=(0, 1)) == pytest.approx(128, abs=1.5)
    for lines in (picture, picture.swapaxes(0, 1)):
        steps = np.abs(lines - np.roll(lines, 1, axis=0)).mean(axis=(1, 2))
        assert steps[0] < steps[1:].max()


@pytest.mark.slow
@pytest.mark.parametrize("name", PAINTERS)
def test_a_stored_texture_is_what_its_tool_paints(name):
    fresh = np.atleast_3d(PAINTERS[name]()).astype(int)
    assert np.abs(patterns.painted(name)[..., : fresh.shape[2]] - fresh).mean() < 2
