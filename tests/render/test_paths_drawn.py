"""Footpaths, what is built along them, lanterns, the boat and the climber's hands."""

import json
import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from game.features.features import features_of
from game.features.paths.treading import HALF_WIDTH_M
from game.features.paths.works import Work
from game.geometry.angles import direction_of, heading_deg_of
from game.modelling.palette import palette_of
from game.modelling.shapes import NORMAL, POSITION
from game.play.interactions.boats import Boat
from game.render import footpaths
from game.render.instances import ROOT as PLANT_ROOT
from game.render.lanterns import LanternLights
from game.render.models.boat import HELM_AFT_M, wake_poses
from game.render.plant_table import PLANTS
from game.render.scenery import bake_for_walking
from game.render.things.boats import BoatThings
from game.render.things.hands import Hands
from game.render.things.path_works import PathWorks
from game.render.things.thing_list import _axes
from game.render.undergrowth import Undergrowth
from game.render.view import Camera, View
from game.render.viewpoints import standing_at
from game.resources import ASSETS
from game.world.world import Cover
from tests.player import open_window
from tests.support import world_of

CLIMATES = json.loads((ASSETS / "palettes.json").read_text(encoding="utf-8"))
SIZE = (320, 180)
QUALITIES = ("low", "medium", "high")


@cache
def scenery():
    return bake_for_walking(world_of())


def paths():
    return features_of(world_of()).paths


def footpath_points():
    return np.concatenate([path.line for path in paths().stretches if path.kind == "foot"])


def in_the_world(thing):
    """Its corners, as [triangle, corner, xyz]."""
    corners = thing.model.poses[round(thing.pose)][..., POSITION] @ np.reshape(_axes(thing), (3, 3))
    return corners * thing.scale + (thing.x, thing.y, thing.z)


def open_grassy_pace():
    """Two points of a level path across grass, far from trees and from anything built."""
    world = world_of()
    built = np.concatenate([structure.line for structure in paths().structures])
    waysides = np.array([(each.x, each.z) for each in features_of(world).waysides])
    for path in paths().stretches:
        for here, ahead in zip(path.line, path.line[3:], strict=False):
            x, y, z = here
            if (
                world.cover_at(x, z) in (Cover.GRASS, Cover.MEADOW)
                and math.hypot(*world.ground(x, z)[1:]) < 0.3
                and y > world.water_at(x, z) + 2
                and np.hypot(world.props.x - x, world.props.z - z).min() > 18
                and np.linalg.norm(waysides - (x, z), axis=1).min() > 10
                and all(math.hypot(mark.x - x, mark.z - z) > 30 for mark in world.landmarks)
                and np.linalg.norm(built - here, axis=1).min() > 18
            ):
                return here, ahead
    raise AssertionError("this world has no such place")


@pytest.fixture(scope="module", params=["gl", "software"])
def renderer(request):
    window = open_window(request.param, SIZE)
    window.load_now(world_of())
    yield window.renderer
    window.close()


def colour_at(renderer, picture, camera, x, z):
    column, row = renderer.on_screen(camera, (x, world_of().height_at(x, z), z), SIZE)
    return picture[int(row), int(column)].astype(int)


@pytest.mark.slow
@pytest.mark.parametrize("quality", QUALITIES)
@pytest.mark.parametrize(("back_m", "up_m", "verge_m"), [(4, 2, 1.5), (70, 70, 4)], ids=["underfoot", "afar"])
def test_a_path_is_earth_with_green_on_both_sides(renderer, quality, back_m, up_m, verge_m):
    (x, y, z), ahead = open_grassy_pace()
    heading_deg = heading_deg_of(ahead[0] - x, ahead[2] - z)
    east, south = direction_of(heading_deg)
    pitch_deg = -math.degrees(math.atan2(up_m, back_m))
    camera = Camera(x - east * back_m, y + up_m, z - south * back_m, heading_deg, pitch_deg, fov_deg=40)
    renderer.quality = quality
    picture = renderer.capture(View(camera, 12), SIZE)
    left, middle, right = (
        colour_at(renderer, picture, camera, x - south * aside_m, z + east * aside_m)
        for aside_m in (-verge_m, 0, verge_m)
    )
    redness = [red - green for red, green, _ in (left, middle, right)]
    assert redness[1] > 10 and max(redness[0], redness[2]) < redness[1] - 15


@pytest.mark.slow
def test_lanterns_show_from_afar_at_night_once_their_beacons_burn(renderer):
    world = world_of()
    camera = Camera(world.extent_m / 2, world.top_m + 250, world.extent_m * 0.9, 0, -35)
    renderer.quality = "medium"
    every = frozenset(range(len(world.landmarks)))
    dark, lit = (
        renderer.capture(View(camera, 0.5, lit=lit), SIZE).astype(int) for lit in (frozenset(), every)
    )
    places = [renderer.on_screen(camera, flame, SIZE) for flame in LanternLights(world).flames]
    inside = [
        (int(row), int(column))
        for column, row in filter(None, places)
        if 0 <= column < SIZE[0] and 0 <= row < SIZE[1]
    ]
    warmer = [
        (lit - dark)[max(row - 1, 0) : row + 2, max(column - 1, 0) : column + 2, 0].max()
        for row, column in inside
    ]
    assert len(inside) > 50 and np.mean(np.array(warmer) > 40) > 0.5


@pytest.mark.slow
def test_the_boat_is_in_view_from_the_tiller_and_leaves_the_way_ahead_clear(renderer):
    camera = Camera(-300, 1.45, 500, 90)
    renderer.quality = "medium"
    open_sea = renderer.capture(View(camera, 12), SIZE).astype(int)
    for boom_deg in (-80, -18, 18, 80):
        boat = Boat(camera.x, 0, camera.z, 90, math.copysign(6, boom_deg), boom_deg, 8, 1, True)
        hidden = np.abs(renderer.capture(View(camera, 12, sights=(boat,)), SIZE) - open_sea).max(axis=2) > 25
        assert hidden[-30:, 130:210].mean() > 0.9
        assert hidden[82:100].mean() < 0.05, "the horizon"
        assert hidden[:50].mean() > 0.05, "the sails"


def test_the_map_of_nearness_puts_the_edge_where_the_path_ends():
    line = max((path.line for path in paths().stretches if path.kind == "foot"), key=len)[10:-10]
    east, _, south = np.gradient(line, axis=0).T / 2
    for aside_m, on_path in ((0, True), (HALF_WIDTH_M - 0.3, True), (HALF_WIDTH_M + 0.3, False)):
        x, z = line[:, 0] - south * aside_m, line[:, 2] + east * aside_m
        nearness = footpaths.nearness_at(scenery().path_nearness, world_of().extent_m, x, z) / 255
        assert ((nearness > footpaths.EDGE) == on_path).mean() > 0.95


@pytest.mark.parametrize("climate", CLIMATES)
def test_a_path_stands_out_from_every_ground(climate):
    palette = palette_of(climate)
    for name in ("sand", "grass", "dry", "meadow", "forest", "heath", "snow"):
        ground = np.array(getattr(palette, name), dtype=np.float32)
        assert np.abs(footpaths.path_colour(ground, palette) - ground).sum() > 0.17, name


def test_nothing_but_fallen_leaves_lies_on_a_path():
    undergrowth = Undergrowth(scenery())
    points = footpath_points()
    kinds_seen = set()
    for x, y, z in points[:: len(points) // 20]:
        near = points[np.hypot(points[:, 0] - x, points[:, 2] - z) < 50, ::2]
        for plant, rows in zip(PLANTS, undergrowth.around(Camera(x, y, z), 6), strict=True):
            if len(rows) and plant.verge_m > 0:
                kinds_seen.add(plant.mesh)
                assert np.linalg.norm(rows[:, PLANT_ROOT][:, None, ::2] - near, axis=2).min() > HALF_WIDTH_M
    assert len(kinds_seen) >= 6


def test_what_is_built_is_drawn_where_it_is_walked_on():
    things = list(PathWorks(scenery()).still(View(Camera(0, 0, 0), 12)))
    tops = np.concatenate(
        [in_the_world(thing)[thing.model.poses[0][:, 0, NORMAL][:, 1] > 0.6] for thing in things]
    )
    middles = tops.mean(axis=1)
    assert {Work.STEPS, Work.BRIDGE, Work.JETTY} <= {structure.work for structure in paths().structures}
    for structure in paths().structures:
        if structure.work is not Work.STONES:
            paces = (structure.line[1:] + structure.line[:-1]) / 2
            assert np.linalg.norm(paces[:, None] - middles, axis=2).min(axis=1).max() < 0.9, structure.work


def test_lanterns_wake_outward_from_a_beacon_as_it_is_lit():
    lights = LanternLights(world_of())
    first = paths().trip[0]
    view = View(Camera(0, 0, 0), 22, lit=frozenset({first}))
    counts = [lights.awake(replace(view, flare=(first, ago_s))).sum() for ago_s in (0, 1.5, 30)]
    assert 0 == counts[0] < counts[1] < counts[2] == lights.awake(view).sum() < len(lights.flames) / 2


@pytest.mark.parametrize(("heading_deg", "heel_deg", "boom_deg"), [(0, 0, 60), (90, 11, 40), (200, -11, -75)])
def test_the_boom_swings_about_the_heeling_mast(heading_deg, heel_deg, boom_deg):
    boat = Boat(0, 0, 0, heading_deg, heel_deg, boom_deg, 0, 1, True)
    hull, sail = BoatThings(scenery()).moving(View(Camera(0, 1.45, 0), 12, sights=(boat,)))
    (right, up, back), (_, mast, boom) = (np.reshape(_axes(thing), (3, 3)) for thing in (hull, sail))
    assert mast == pytest.approx(up, abs=1e-6)
    assert math.degrees(math.atan2(boom @ right, boom @ back)) == pytest.approx(boom_deg)
    assert np.dot((hull.x, hull.z), direction_of(heading_deg)) == pytest.approx(HELM_AFT_M)


def test_every_pose_of_the_boat_has_the_same_triangles_and_only_a_moving_one_has_a_wake():
    source = BoatThings(scenery())
    moored, sailing = (
        list(source.moving(View(Camera(0, 2, 9), 12, sights=(Boat(0, 0, 0, 0, speed_mps=speed),))))
        for speed in (0, 8)
    )
    assert (len(moored), len(sailing)) == (2, 3)
    for poses in (*(thing.model.poses for thing in moored), wake_poses()):
        assert len({pose.shape for pose in poses}) == 1


def test_a_climber_has_two_hands_on_the_rock_which_take_turns():
    world = world_of()
    spots = [(x, z) for x in range(300, 1800, 37) for z in range(300, 1800, 41)]
    cliffs = [
        spot for spot in spots if math.hypot(*world.ground(*spot)[1:]) > 1.3 and world.height_at(*spot) > 5
    ]
    hands = Hands(scenery())
    assert len(cliffs) > 10
    for x, z in cliffs:
        view = View(standing_at(world, x, z, 0, 0), 12)
        assert list(hands.moving(view)) == []
        lifted = [[hand.pose > 0 for hand in hands.moving(replace(view, climb=m))] for m in (0.7, 1.7)]
        assert lifted == [[False, True], [True, False]]
        for hand in hands.moving(replace(view, climb=0.2)):
            assert math.dist((hand.x, hand.y, hand.z), (x, view.camera.y, z)) < 2.2
