"""Lands with water in known places, the same on every machine."""

import numpy as np

from game.maths.exact import Dice
from tests.elevation.writers import hills

SIDE = 96
ROWS, COLUMNS = np.mgrid[:SIDE, :SIDE]


def ripples(reach_m, key="ripples"):
    return (Dice(key).fractions(SIDE * SIDE).reshape(SIDE, SIDE) * 2 - 1) * np.float32(reach_m)


def away_from(row, column):
    return np.sqrt((ROWS - row) * (ROWS - row) + (COLUMNS - column) * (COLUMNS - column), dtype=np.float64)


def with_a_lake(land, row, column, radius, level_m, bank_slope=4):
    """A round, level lake in a funnel that is cut into the land, or built up from it."""
    outside = np.maximum(away_from(row, column) - radius, 0)
    share = np.clip(outside / 6 - 0.5, 0, 1)
    return ((level_m + outside * bank_slope) * (1 - share) + land * share).astype(np.float32)


def lake_district():
    """Two lakes at 200 m and one at 320 m, in whole metres."""
    land = hills(SIDE, SIDE, 400)
    for lake in ((25, 22, 12, 200), (72, 25, 7, 200), (62, 70, 10, 320)):
        land = with_a_lake(land, *lake)
    return np.rint(land)


def bay(level_m=0.8, waves_m=0.25):
    """The northern third is a sea that was measured from the air, with a beach that rises from it."""
    ashore = ROWS - 32 + (COLUMNS - 48) * (COLUMNS - 48) / 300 - 3
    land = level_m + ashore * 0.4 + hills(SIDE, SIDE) * np.minimum(ashore, 20) / 2000
    return (np.rint(np.where(ashore > 0, land, level_m + ripples(waves_m)) * 100) / 100).astype(np.float32)


def polder(sea=0.0, floor=None):
    """From the west: 20 columns of sea, a dyke of 4, and then land about 4 m below the sea."""
    floor = hills(SIDE, SIDE) / 512 - 5 if floor is None else floor
    return np.select([COLUMNS < 20, COLUMNS < 24], [sea, 6], floor).astype(np.float32)
