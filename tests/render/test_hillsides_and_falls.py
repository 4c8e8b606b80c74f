"""What varies a hillside, the night's colours, falling water and the lighthouse's beam."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from game.features.features import features_of
from game.kinds.landmarks.lighthouse import LIGHTHOUSE
from game.kinds.landmarks.table import monuments_of
from game.kinds.stage import UsesSoFar
from game.modelling.palette import palette_of
from game.modelling.shapes import NORMAL, POSITION, X, Y, Z
from game.render.daylight import daylight_at
from game.render.drifts import Drift, paint_drifts
from game.render.footpaths import REACH_M, wear_in
from game.render.models.falling_water import STEPS, FallingWater
from game.render.particles import Particles, at_time
from game.render.scenery import SHORE_ALPHA, bake, bake_for_walking
from game.render.things.waterfalls import Waterfalls
from game.render.view import Camera, View
from game.world.world import Cover, Prop
from game.worldgen.common.climates import CLIMATES
from tests.support import generated, world_of

CLIFF = np.array([(0, 10 - 2 * n, n) for n in range(11)], dtype=float)
"""A river that falls southward."""


@cache
def plain():
    return bake(world_of())


@pytest.mark.parametrize("climate", CLIMATES)
def test_grass_is_dappled_in_every_climate_and_water_is_left_alone(climate):
    world, palette = replace(generated(), climate=climate), palette_of(climate)
    colour = plain().colour.copy()
    colour[..., :3] = np.multiply(palette.grass, 255)
    before, dry = colour.copy(), colour[..., 3] < SHORE_ALPHA
    drifts = paint_drifts(colour, world, palette, dry)
    assert np.array_equal(colour[~dry], before[~dry]) and not drifts[~dry].any()
    assert np.array_equal(colour[..., 3], before[..., 3])
    assert set(np.unique(drifts)) == set(Drift)

    def squares(grid):
        """Each is 32 m wide."""
        return grid[:-1, :-1].reshape(64, 16, 64, 16).swapaxes(1, 2).reshape(-1, 256)

    grassy = squares((world.cover == Cover.GRASS) & dry).all(axis=1)
    assert np.ptp(squares(colour[..., :3].mean(axis=2))[grassy], axis=1).min() > 12


@pytest.mark.parametrize("climate", CLIMATES)
def test_the_land_warms_the_shade_by_day_and_leaves_sunlit_ground_as_bright(climate):
    noon, midnight, palette = daylight_at(12), daylight_at(0), palette_of(climate)
    warmed = noon.over(palette)
    red, _, blue = warmed.ambient - noon.ambient
    assert red > blue >= 0
    assert warmed.ambient + warmed.direct == pytest.approx(noon.ambient + noon.direct)
    assert np.array_equal(midnight.over(palette).ambient, midnight.ambient)


def test_the_moon_stands_clear_of_the_horizon_all_night():
    for hour in (19.7, 21, 0, 3, 5.3):
        light = daylight_at(hour)
        assert light.toward_light == pytest.approx(light.moon) and light.moon[Y] > 0.35
        assert light.direct.min() > 0.15


def test_a_fall_has_a_body_when_it_is_seen_from_the_side():
    corners = FallingWater(CLIFF, 4).poses()[0][..., POSITION].reshape(-1, 3)
    out_m = (corners[:, Y] - 10 + 2 * corners[:, Z]) / math.sqrt(5)
    assert out_m.min() > -0.01 and out_m.max() > 1.5
    assert np.ptp(corners[:, X]) > 4


def test_foam_only_ever_runs_down_and_its_loop_closes():
    poses = np.array(FallingWater(CLIFF, 4).poses())
    assert np.array_equal(poses[0], poses[STEPS]) and np.isfinite(poses[..., NORMAL]).all()
    corners = poses[..., POSITION]
    sides = corners[:, :, 1:] - corners[:, :, :1]
    has_area = np.linalg.norm(np.cross(sides[:, :, 0], sides[:, :, 1]), axis=-1) > 1e-4
    rises_m = np.diff(corners[..., Y].mean(axis=2), axis=0)[has_area[:-1] | has_area[1:]]
    assert rises_m.max() < 0.6 and (rises_m < -0.5).mean() > 0.5


def test_each_near_fall_is_drawn_from_its_lip_to_its_foot():
    source = Waterfalls(plain())
    fall = world_of().waterfalls[0]
    things = source.moving(View(Camera(*fall.foot), 12))
    thing = min(things, key=lambda thing: math.dist((thing.x, thing.y, thing.z), fall.lip))
    heights = thing.model.poses[0][..., Y] + thing.y
    assert heights.max() == pytest.approx(fall.lip[Y], abs=1)
    assert heights.min() == pytest.approx(fall.foot[Y], abs=1.5)
    assert not list(source.moving(View(Camera(0, 2000, 0), 12)))


def test_a_lighthouses_beam_turns_and_lets_the_night_show_through():
    site = next(site for site in monuments_of(world_of()) if site.kind is LIGHTHOUSE)
    particles, light = Particles(world_of()), daylight_at(23)
    dark = View(Camera(*site.at(-60)), 23)
    others = len(particles.rows(dark, light, submerged=False))
    ends = []
    for age_s in (5, 8):
        started = UsesSoFar({f"{site.id}/beam": 1}, {f"{site.id}/beam": age_s})
        rows = particles.rows(replace(dark, sights=(started,)), light, submerged=False)
        places, _, colours = at_time(rows[others:], 0)
        assert colours[:, 3].max() < 0.1 < colours[:, 0].max()
        ends.append(places[-1])
    assert math.dist(*ends) > 50


def test_a_paths_band_lies_evenly_to_each_side_of_it():
    metres = np.arange(64) + 0.5
    nearness = np.tile(np.maximum(1 - np.abs(metres - 32) / REACH_M, 0) * 255, (64, 1)).astype(np.uint8)
    colour = np.full((65, 65, 4), 60, dtype=np.uint8)
    wear_in(colour, nearness, np.ones((65, 65), dtype=bool), palette_of("temperate"))
    west, middle, east = colour[20, 31:34, 0]
    assert 60 < west == east < middle


def test_only_the_bushes_that_stand_in_a_footpath_are_left_out():
    world = world_of()
    props = world.props
    shown = bake_for_walking(world).shown_props()
    assert shown[props.kind != Prop.BUSH].all()
    footpaths = [path.line for path in features_of(world).paths.stretches if path.kind == "foot"]
    x, _, z = np.concatenate(footpaths).T
    bushes = np.flatnonzero(props.kind == Prop.BUSH)
    away_m = np.hypot(props.x[bushes, None] - x, props.z[bushes, None] - z).min(axis=1)
    assert (away_m < 1.2).any() and not shown[bushes[away_m < 1.2]].any()
    assert shown[bushes[away_m > 2.6]].all()
