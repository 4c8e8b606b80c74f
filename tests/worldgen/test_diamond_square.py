import numpy as np
import pytest

from game.maths import diamond_square as ds
from game.maths.exact import key_of, power_of_two
from tests.support import generated


def plain_loops(key, size, amplitude, roughness, wrap, corners):
    """The textbook's version. It shares only the random number of each point."""
    unit = ds.Offsets(key, size, 1.0, wrap).at(slice(None), slice(None)).astype(float)
    last, grid = size - 1, np.full((size, size), np.nan)
    grid[::last, ::last] = (
        unit[::last, ::last] * amplitude if corners is None else np.reshape(corners, (2, 2))
    )
    step, reach = last, amplitude
    while step > 1:
        half = step // 2
        for r in range(half, size, step):
            for c in range(half, size, step):
                around = [grid[r + i, c + j] for i in (-half, half) for j in (-half, half)]
                grid[r, c] = sum(around) / 4 + unit[r, c] * reach
        for r in range(0, size, half):
            for c in range((r + half) % step, size, step):
                spots = [(r - half, c), (r + half, c), (r, c - half), (r, c + half)]
                if wrap:
                    spots = [(i % last, j % last) for i, j in spots]
                around = [grid[i, j] for i, j in spots if 0 <= i <= last and 0 <= j <= last]
                grid[r, c] = sum(around) / len(around) + unit[r, c] * reach
        step, reach = half, reach * 2**-roughness
    return grid


@pytest.mark.parametrize("size", [3, 5, 33, 129])
@pytest.mark.parametrize(
    ("wrap", "corners"), [(False, None), (False, (8, 0, -4, 2)), (True, None), (True, (3, 3, 3, 3))]
)
def test_agrees_with_plain_loops(size, wrap, corners, monkeypatch):
    monkeypatch.setattr(ds, "_BAND_POINTS", 200)  # several bands, even in a small grid
    arguments = (key_of("loops"), size, 10.0, 0.7, wrap, corners)
    np.testing.assert_allclose(ds.diamond_square(*arguments), plain_loops(*arguments), atol=2e-5)


def test_wrapped_tiles_join_exactly():
    heights = ds.diamond_square(7, 1025, 50, 0.8, wrap=True)
    assert np.array_equal(heights[0], heights[-1]) and np.array_equal(heights[:, 0], heights[:, -1])


def test_a_larger_grid_is_the_same_landscape():
    assert np.array_equal(ds.diamond_square(7, 513, 50, 0.8)[::8, ::8], ds.diamond_square(7, 65, 50, 0.8))


def test_offsets_are_even_and_unrelated():
    offsets = ds.Offsets(key_of("even"), 513, 1.0, False).at(slice(None), slice(None)).astype(float)
    assert np.abs(offsets).max() <= 1
    assert np.abs(np.histogram(offsets, 10, (-1, 1))[0] / offsets.size - 0.1).max() < 0.003
    square = offsets[:-1, :-1] * offsets[1:, 1:] * offsets[1:, :-1] * offsets[:-1, 1:]
    for product in (
        offsets[1:] * offsets[:-1],
        offsets[:, 1:] * offsets[:, :-1],
        offsets * offsets.T,
        square,
    ):
        assert abs(product.mean()) < 0.004


def test_classic_is_the_algorithm_less_one_constant():
    world = generated("4", style="classic", size=33, amplitude=12, roughness=0.6)
    assert np.ptp(ds.diamond_square(key_of("4"), 33, 12, 0.6) - world.heights) < 1e-5
    assert 0.25 < (world.heights < 0).mean() < 0.35


def test_power_of_two():
    assert power_of_two(-1.0) == 0.5
    assert power_of_two(-0.737) == pytest.approx(0.6, abs=1e-4)
