"""Water lies where the file shows it, and nowhere else."""

import math

import numpy as np
import pytest

from game.elevation.cutting import cut_plot
from game.elevation.wishes import Wishes
from game.maths.grids import grow
from game.worldgen.real.plot import DRY, FIRST_LAKE, SEA
from tests.elevation.lands import COLUMNS, ROWS, away_from, bay, lake_district, polder, ripples, with_a_lake
from tests.elevation.worlds import real_height_m, source_of, spot, world_from
from tests.elevation.writers import hills

HILLS = hills(96, 96, 400)


def plot_of(heights, cell_m=15.0, **wishes):
    source = source_of(heights, cell_m)
    return cut_plot(source, Wishes(whole=True, **wishes).choices_for(source))


def is_wet(world, east_share, south_share):
    place = spot(world, east_share, south_share)
    return world.water_at(*place) > world.height_at(*place)


ROUND = away_from(48, 48) <= 20
FUNNEL = np.maximum(away_from(48, 48) - 20, 0) * 3 + 500
ON_A_HILL = with_a_lake(HILLS, 48, 48, 20, 250)


@pytest.mark.parametrize(
    ("heights", "lake"),
    [
        (FUNNEL, ROUND),
        (np.ceil(FUNNEL), ROUND),
        (ON_A_HILL, ROUND),
        (ON_A_HILL + ripples(0.15), ROUND),
        (ON_A_HILL + ripples(0.002), ROUND),
        (np.where((ROWS > 66) & (abs(COLUMNS - 48) < 4), 470 - ROWS, FUNNEL), ROUND & (ROWS <= 66)),
        (np.maximum(away_from(48, 48) - 44, 0) * 9 + 70, away_from(48, 48) <= 44),
        (with_a_lake(HILLS, 48, 2, 14, 250), away_from(48, 2) <= 14),
        (FUNNEL - 530, ROUND),
    ],
    ids=[
        "lowest",
        "whole metres",
        "high",
        "laser",
        "resampled",
        "dammed",
        "huge",
        "at the edge",
        "below the sea",
    ],
)
def test_a_level_sheet_with_a_rising_shore_is_a_lake(heights, lake):
    water = plot_of(heights).water
    assert set(np.unique(water)) == {DRY, FIRST_LAKE}
    assert np.count_nonzero((water == FIRST_LAKE) != lake) < 0.05 * np.count_nonzero(lake)


@pytest.mark.parametrize(
    "heights",
    [
        np.floor(away_from(48, 48) * away_from(48, 48) / 200) + 300,
        away_from(48, 48) * away_from(48, 48) / 60 + 300,
        np.floor(COLUMNS / 9) * 5 + 300 + (ROWS == 0),
        np.minimum(HILLS, 250),
        np.floor(HILLS / 40) + 300,
        np.abs(COLUMNS - 48).clip(9) * 6 + ROWS / 20 + 300 + ripples(0.05),
    ],
    ids=["a stepped hollow", "a smooth hollow", "terraces", "a plateau", "a rounded plain", "a valley floor"],
)
def test_other_flat_ground_is_no_lake(heights):
    assert plot_of(heights).water.max() < FIRST_LAKE


@pytest.mark.parametrize(("level_m", "waves_m"), [(0.8, 0.25), (0.8, 0), (2.4, 0.1), (0, 0.4), (-0.9, 0.2)])
def test_a_bay_that_was_measured_from_the_air_is_sea(level_m, waves_m):
    heights = bay(level_m, waves_m)
    plot = plot_of(heights)
    assert plot.sea_level_m == pytest.approx(max(level_m + waves_m, 0), abs=0.11)
    assert (plot.water[:26] == SEA).all() and (plot.water[40:] == DRY).all()


@pytest.mark.parametrize(
    "heights",
    [
        0.5 + COLUMNS / 40 + np.maximum(COLUMNS - 70, 0),
        np.floor(1 + COLUMNS / 12) + np.maximum(COLUMNS - 70, 0),
    ],
    ids=["smooth", "in whole metres"],
)
def test_a_low_plain_is_not_taken_for_a_bay(heights):
    assert plot_of(heights + ROWS // 95).water.max() == DRY


@pytest.mark.parametrize(
    "heights",
    [
        polder(),
        polder(floor=-3),
        polder(sea=0.7 + ripples(0.2)),
        polder(sea=COLUMNS - 21.5 + ROWS / 50),
        np.where(
            (COLUMNS > 90) | (ROWS < 3) | (ROWS > 92), np.maximum(polder(), 6 * (COLUMNS > 20)), polder()
        ),
    ],
    ids=["plain", "level", "by a measured sea", "by a sea bed", "dyked all round"],
)
def test_a_polder_is_dry_until_the_sea_tops_its_dyke(heights):
    heights = np.where((ROWS > 85) & (COLUMNS > 85), 20, heights)
    assert np.array_equal(plot_of(heights).water, np.where(COLUMNS < 20, SEA, DRY))
    assert (plot_of(heights, sea_level_m=7.0).water[:80] == SEA).all()


@pytest.mark.parametrize("sea", [0, 0.7 + ripples(0.2)], ids=["level", "measured"])
def test_a_dyke_of_one_slanting_line_of_points_is_enough(sea):
    ashore = COLUMNS + ROWS // 3 - 40
    heights = np.select([ashore < 0, ashore == 0], [sea, 3], HILLS / 400 - 4)
    assert np.array_equal(plot_of(heights).water == SEA, ashore < 0)


def test_a_shallow_polder_under_dunes_is_dry_where_the_sea_is_left_blank():
    heights = polder(sea=np.nan, floor=HILLS / 200 - 3)
    heights[:, 20:24] = 15
    assert plot_of(heights).water.max() == DRY


def test_seas_on_both_sides_of_the_land_are_both_wet():
    ridge = 60 - np.abs(COLUMNS - 40) * 2.0 + ROWS / 50
    for heights in (ridge, ridge / 4, np.maximum(ridge, 0)):
        assert np.array_equal(plot_of(heights).water == SEA, heights <= 0)


@pytest.mark.slow
def test_lakes_have_their_real_sizes_and_levels_and_hold_their_water():
    world = world_from(source_of(lake_district(), cell_m=40))
    assert len(world.lakes) == 3
    for lake, (row, column, radius, level_m) in zip(
        world.lakes, ((25, 22, 12, 200), (62, 70, 10, 320), (72, 25, 7, 200)), strict=True
    ):
        assert math.dist((lake.x, lake.z), spot(world, column / 95, row / 95)) < 20
        assert world.scale.distance_m(math.sqrt(lake.area_m2 / math.pi)) == pytest.approx(
            radius * 40, rel=0.04
        )
        assert real_height_m(world, lake.x, lake.z) == pytest.approx(level_m, abs=0.05)
        wet = (world.water == lake.level_m) & (world.heights < lake.level_m)
        assert np.count_nonzero(wet) * 4 == pytest.approx(lake.area_m2, rel=0.04)
        shore = grow(wet) & ~wet
        leaking = shore & (world.heights < lake.level_m) & (world.water <= world.heights)
        assert np.count_nonzero(leaking) <= 0.01 * np.count_nonzero(shore)


@pytest.mark.slow
@pytest.mark.parametrize("floor_m", [-4, -40])
def test_land_below_the_sea_is_dry_and_has_its_real_height(floor_m):
    floor = np.where((COLUMNS > 92) | (ROWS < 3) | (ROWS > 92), 6, floor_m + HILLS / 400)
    world = world_from(source_of(polder(floor=floor), cell_m=5))
    assert is_wet(world, 0.1, 0.5) and not world.lakes
    assert not any(is_wet(world, east / 10, south / 10) for east in range(3, 10) for south in range(1, 10))
    assert real_height_m(world, *spot(world, 0.6, 0.5)) == pytest.approx(floor_m + 0.6, abs=0.6)
    assert real_height_m(world, *spot(world, 21.5 / 95, 0.5)) == pytest.approx(6, abs=0.6)


@pytest.mark.slow
def test_a_coarse_valley_gets_a_river_through_its_false_dams_and_no_lakes():
    rows, columns = np.mgrid[:30, :30]
    dams = np.where(rows % 8 == 5, 260, 0)
    world = world_from(source_of(np.maximum(np.abs(columns - 15) * 110, dams) + rows * 12 + 300, cell_m=1500))
    assert not world.lakes
    valley_x, north_z = spot(world, 15 / 29, 0)
    _, south_z = spot(world, 0, 1)
    longest = max(world.rivers, key=lambda river: len(river.x))
    inside = (longest.z > north_z) & (longest.z < south_z - 300)
    assert np.ptp(longest.z) > 0.75 * (south_z - north_z) and np.abs(longest.x[inside] - valley_x).max() < 150
