import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from game.elevation.cutting import cut_plot
from game.elevation.raster import ElevationError, Graticule
from game.elevation.wishes import Wishes
from game.kinds.landmarks.journal import survey_of
from game.world.scale import Scale
from tests.elevation.pinned import pinned_real, real_identity
from tests.elevation.worlds import real_height_m, source_of, spot, world_from
from tests.elevation.writers import hills

ROWS, COLUMNS = np.mgrid[:81, :81].astype(np.float32)
FROM_THE_MIDDLE = np.hypot(ROWS - 40, COLUMNS - 40)


@cache
def mountain():
    """At 60° north, where cells are half as wide as long. A cone with a slope of 0.3, in the north-east."""
    rows, columns = np.mgrid[:121, :241]
    away_m = np.hypot((rows - 40) * 92.84, (columns - 170) * 46.5)
    heights = np.maximum(2000 - 0.3 * away_m, 1100 - 0.02 * away_m)
    return world_from(source_of(heights, graticule=Graticule(60.05, 1 / 1200, 1 / 1200)))


@pytest.mark.parametrize(("name", "expected"), pinned_real(quick=True))
def test_a_pinned_real_place_is_unchanged(name, expected):
    assert real_identity(name) == expected


def test_a_large_place_is_a_model_with_north_up_true_slopes_and_real_figures():
    world = mountain()
    row, column = divmod(int(world.heights.argmax()), len(world.heights))
    x, z = spot(world, 170 / 240, 40 / 120)
    assert math.dist((column * world.cell_m, row * world.cell_m), (x, z)) < 10
    for east, south in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        near_m, far_m = (world.height_at(x + east * away, z + south * away) for away in (60, 360))
        assert (near_m - far_m) / 300 == pytest.approx(0.3, abs=0.015)
    west, _, east, _ = world.scale.square
    assert world.scale.distance_m(east - west) == pytest.approx(240 * 46.5, rel=0.002)
    assert real_height_m(world, x, z) == pytest.approx(2000, abs=5)
    assert real_height_m(world, x - 1500 / world.scale.times, z) == pytest.approx(1550, abs=8)
    summit = next(mark for mark in world.landmarks if mark.kind == "summit")
    assert f"{real_height_m(world, summit.x, summit.z):.0f} m above the sea" in survey_of(summit)
    away_m = summit.facts.neighbour.away_m
    assert f"{round(away_m * world.scale.times, -1):.0f} m to the" in survey_of(summit)
    assert f"{away_m:.0f} km to the" in survey_of(replace(summit, scale=Scale(1000.0)))


def test_an_inland_place_slopes_to_a_shore_all_round_and_gets_what_an_island_has():
    world = mountain()
    heights = world.heights
    assert max(heights[[0, -1]].max(), heights[:, [0, -1]].max()) < -1
    assert max(np.abs(np.diff(heights, axis=axis)).max() for axis in (0, 1)) / world.cell_m < 2
    assert world.rivers and len(world.landmarks) >= 8 and world.finds and len(world.props.x) > 1000


def test_a_small_place_is_life_size_in_a_small_world_with_no_terraces_or_holes():
    terraced = np.floor(COLUMNS / 3) * 0.5 + 200  # 27 steps on a slope of 1 in 18
    terraced[30:45, 30:50] = np.nan
    world = world_from(source_of(terraced))
    assert world.scale.times == 1 and world.extent_m == 512
    across = [real_height_m(world, *spot(world, share / 80, 0.46)) for share in range(8, 73)]
    assert np.abs(across - (np.arange(8, 73) / 6 + 199.83)).max() < 0.5
    beside_the_hole = [real_height_m(world, *spot(world, share / 80, 0.15)) for share in range(8, 73)]
    assert (
        0.07 < np.diff(beside_the_hole).min() <= np.diff(beside_the_hole).max() < 0.28
    )  # steps have 0 and 0.5


def test_diamond_square_adds_detail_between_coarse_points_and_stretching_is_undone_in_the_figures():
    world = world_from(source_of(COLUMNS[:9, :9] * 3 + 50, cell_m=30), stretch=2.0)
    down_a_contour = [real_height_m(world, *spot(world, 0.5, share / 50)) for share in range(51)]
    assert 0.05 < np.std(down_a_contour) < 0.6
    assert np.mean(down_a_contour) == pytest.approx(62, abs=0.5)
    assert world.height_at(*spot(world, 0.9, 0.5)) - world.height_at(*spot(world, 0.1, 0.5)) == pytest.approx(
        38.4, abs=3
    )


def test_a_crater_is_not_drowned():
    world = world_from(source_of(np.minimum(FROM_THE_MIDDLE * 1.5, 45) + 100, cell_m=5))
    x, z = spot(world, 0.5, 0.3)
    assert world.height_at(x, z) > world.water_at(x, z)
    assert real_height_m(world, x, z) == pytest.approx(124, abs=1)


@pytest.mark.parametrize(
    "heights",
    [
        [[1, 2], [3, 9]],
        np.zeros((9, 9)),
        hills(2, 70) / 30,
        np.where(FROM_THE_MIDDLE == 0, 7, np.nan),
        ROWS % 2 * 40,
    ],
    ids=["2 by 2", "flat", "a strip", "one point", "all cliff"],
)
def test_any_land_at_all_gives_somewhere_to_stand(heights):
    world = world_from(source_of(heights))
    assert np.isfinite(world.heights).all()
    assert world.height_at(world.spawn.x, world.spawn.z) > world.water_at(world.spawn.x, world.spawn.z)


@pytest.mark.parametrize(
    ("heights", "expected_m"),
    [
        (np.maximum(COLUMNS * 9 - 200, 0), 0),
        (np.maximum(COLUMNS * 9 - 200, -1.4), 0),
        (COLUMNS * 9 - 200 + ROWS / 9, 0),
        (COLUMNS * 9 + 454.5 + ROWS / 9, 454),
        (FROM_THE_MIDDLE * 9 - 85.5, -86),
        (np.maximum(np.abs(COLUMNS - 40) * 40 - 600, -415), -415),
        (COLUMNS / 9 - 6.5 + ROWS / 99, -7),
    ],
    ids=["a coast", "a tidal loch", "a sea bed", "inland", "Death Valley", "the Dead Sea", "a polder"],
)
def test_the_suggested_sea_covers_sea_and_not_land_that_lies_below_it(heights, expected_m):
    source = source_of(heights, cell_m=30)
    assert source.sea_level_m(source.suggested()) == expected_m


def test_the_suggested_square_is_all_of_a_hilly_file_and_the_hilly_part_of_a_flat_one():
    hilly = source_of(hills(), cell_m=90)
    assert hilly.suggested().square == hilly.whole
    plain = np.full((300, 300), 50.0)
    plain[220:260, 30:86] = hills()
    source = source_of(plain, cell_m=300)
    rows, columns = source.window(source.suggested().square)
    assert rows.start <= 225 < rows.stop <= rows.start + 100 and columns.start <= 72 < columns.stop


def test_choices_that_leave_no_land_are_refused():
    half_missing = source_of(np.where(COLUMNS < 40, np.nan, ROWS))
    for wishes, cause in (
        (Wishes(sea_level_m=90.0), "cover everything"),
        (Wishes(square=(9, 9, 0.03)), "no heights"),
    ):
        with pytest.raises(ElevationError, match=cause):
            cut_plot(half_missing, wishes.choices_for(half_missing))
