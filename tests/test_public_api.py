import numpy as np
import pytest

from game import CodeError, heightmap
from tests.support import small_land


def test_numpy_s_numbers_are_numbers():
    heights = heightmap(np.int32(4), style="classic", size=np.int64(33), roughness=np.float32(1))
    assert np.array_equal(heights, small_land(size=33).heights)


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"seed": None}, "text or a whole number"),
        ({"seed": 4.0}, "text or a whole number"),
        ({"seed": True}, "text or a whole number"),
        ({"style": 3}, "Unknown style"),
        ({"size": "33"}, "whole number"),
        ({"size": 33.0}, "whole number"),
        ({"roughness": "1"}, "must be a number"),
        ({"edges": True}, "clamp or wrap"),
        ({"corners": 0}, "four heights"),
        ({"corners": ["a", 1, 2, 3]}, "must be a number"),
    ],
)
def test_a_value_of_the_wrong_type_is_a_code_error(wrong, message):
    with pytest.raises(CodeError, match=message):
        heightmap(**{"seed": 4, "style": "classic", "size": 33} | wrong)
