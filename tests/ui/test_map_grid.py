import random
from dataclasses import replace

import pytest

from game.world.map_grid import GridReference, MapGrid, grid_of
from game.world.scale import Scale
from tests.support import small_land

ISLAND_GRID = MapGrid(2048.0, 100.0, 100)


def grid_for(size, times):
    land = small_land()
    return grid_of(replace(land, spec=land.spec.changed(size=size), scale=Scale(times)))


def test_references_never_change():
    """Cards and printed maps hold them."""
    assert grid_for(513, 1) == ISLAND_GRID
    assert str(ISLAND_GRID.reference(437, 2048 - 675)) == "143 567"
    assert str(ISLAND_GRID.reference(437, 2048 - 675, figures=4)) == "14 56"
    assert ISLAND_GRID.middle(GridReference(143, 567)) == (435, 2048 - 675)
    assert ISLAND_GRID.bounds(GridReference(14, 56)) == (400, 1348, 500, 1448)
    assert (ISLAND_GRID.eastings()[14], ISLAND_GRID.northings()[56]) == (400, 1448)
    squares_m = [grid_for(*case).real_square_m for case in ((33, 1), (257, 1), (513, 6.1), (513, 19000))]
    assert squares_m == [10, 50, 1000, 2_000_000]


@pytest.mark.parametrize("size, times", [(33, 1), (513, 1), (513, 1.2), (257, 6.1), (513, 730)])
def test_a_reference_names_the_square_that_its_place_is_in(size, times):
    grid = grid_for(size, times)
    dice = random.Random(size)
    edges = [(x, z) for x in (0, grid.extent_m) for z in (0, grid.extent_m)]
    for x, z in edges + [
        (dice.uniform(0, grid.extent_m), dice.uniform(0, grid.extent_m)) for _ in range(200)
    ]:
        for figures in (4, 6):
            reference = grid.reference(x, z, figures)
            west, north, east, south = grid.bounds(reference)
            assert west <= x <= east and north <= z <= south
            assert len(str(reference)) == figures + 1
            assert grid.reference(*grid.middle(reference), figures) == reference


def test_a_reference_read_the_wrong_way_round_is_off_the_map():
    with pytest.raises(ValueError, match="567 143 is off the map"):
        ISLAND_GRID.middle(GridReference(567, 143))
