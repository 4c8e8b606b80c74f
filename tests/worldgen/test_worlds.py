import random

import numpy as np
import pytest

import game
from game.codes.spec import WorldSpec
from game.kinds.landmarks.journal import survey_of
from game.maths import grids
from game.maths.exact import key_of
from game.worldgen.generate import generate
from game.worldgen.island.landforms import LANDFORMS, choose_landform
from tests.support import SEED_OF_LANDFORM, generated, small_land
from tests.worldgen.promises import broken_promises, flood, pits_and_crease


@pytest.mark.slow
@pytest.mark.parametrize("landform", LANDFORMS)
def test_an_island_of_each_landform_keeps_every_promise(landform):
    world = generated(SEED_OF_LANDFORM[landform])
    assert world.landform == landform
    assert broken_promises(world) == []
    pits, crease = pits_and_crease(world.heights)
    assert pits <= 9 and crease <= 1.10


def test_every_landform_comes_up_and_the_atoll_is_rare():
    picks = [choose_landform(key_of(str(seed))) for seed in range(1000)]
    assert set(picks) == set(LANDFORMS) and picks.count("atoll") < 60


@pytest.mark.slow
def test_larger_islands_are_the_same_island():
    small, large = generated(), generated(size=2049)
    assert np.array_equal(large.heights[::2, ::2], small.heights)
    assert (large.landmarks, large.spawn) == (small.landmarks, small.spawn)


@pytest.mark.slow
def test_journal_lines_are_true():
    world = generated()
    by_name = {mark.name: mark for mark in world.landmarks}
    for mark in world.landmarks:
        other = next(each for name, each in by_name.items() if f"{name} is in sight" in survey_of(mark))
        assert f" {round(np.hypot(other.x - mark.x, other.z - mark.z), -1):.0f} m to the " in survey_of(mark)
        if mark.kind == "summit":
            assert f"{world.height_at(mark.x, mark.z):.0f} m above the sea" in survey_of(mark)
            assert mark.height_m == max(each.height_m for each in world.landmarks)


def test_a_world_cannot_be_changed():
    with pytest.raises(ValueError, match="read-only"):
        small_land().heights[0, 0] = 1


@pytest.mark.slow
def test_any_classic_options_give_a_world_with_a_spawn_inside_it():
    dice = random.Random(5)
    for seed in range(14):
        choices = {
            "size": (3, 5, 9, 65, 257),
            "roughness": (0, 0.5, 3),
            "amplitude": (0, 0.001, 10, 2000),
            "edges": ("clamp", "wrap"),
        }
        options = {name: dice.choice(values) for name, values in choices.items()}
        world = generate(WorldSpec(str(seed), "classic", **options))
        assert np.isfinite(world.heights).all()
        assert world.height_at(world.spawn.x, world.spawn.z) >= 0
        assert 0 <= min(world.spawn.x, world.spawn.z) <= max(world.spawn.x, world.spawn.z) <= world.extent_m


def test_a_build_can_be_cancelled():
    def stop(stage):
        raise InterruptedError(stage.name)

    with pytest.raises(InterruptedError, match="Diamond-square"):
        generate(WorldSpec("a"), stop)


def test_regions_agree_with_a_flood_fill():
    mask = np.pad(np.random.default_rng(0).random((60, 60)) < 0.58, 1)
    labels = grids.regions(mask)
    for row, column in np.argwhere(mask)[::97]:
        assert np.array_equal(labels == labels[row, column], flood(mask, (row, column)))


def test_the_public_api():
    assert game.__all__ == ["CodeError", "__version__", "heightmap"]
    assert np.array_equal(game.heightmap(4, style="classic", size=65), small_land().heights)
    with pytest.raises(game.CodeError, match="33 and 65"):
        game.heightmap("4", style="classic", size=40)
