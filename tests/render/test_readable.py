"""Shade, snow, rock and near leaves, at places where each was once unreadable."""

import numpy as np
import pytest

from game.modelling.shapes import POSITION
from game.render.crowns import cleared_from_eye
from game.render.daylight import daylight_at
from game.render.gl.outlines import CROWN_CORNERS, OUTLINES, TRUNK
from game.render.models.plants import prop_mesh
from game.render.software.colouring import _at_full_scale
from game.render.software.pixels import pixels_of
from game.render.software.shading import developed
from game.render.view import View
from game.render.viewpoints import standing_at
from game.world.world import Cover, Prop
from tests.player import open_window
from tests.support import world_of
from tests.tools.moments import dark_share

SIZE = (320, 180)


def spots(wanted, count):
    """Spread over the island: places on land for which `wanted(x, z, steepness)` holds."""
    world = world_of()
    grid = [(x, z) for x in range(200, 1900, 23) for z in range(200, 1900, 23) if world.height_at(x, z) > 8]
    found = [(x, z) for x, z in grid if wanted(x, z, np.hypot(*world.ground(x, z)[1:]))]
    assert len(found) >= count
    return found[:: len(found) // count][:count]


def facing_uphill(x, z, pitch_deg=0):
    _, rise_east, rise_south = world_of().ground(x, z)
    return standing_at(world_of(), x, z, np.degrees(np.arctan2(rise_east, -rise_south)), pitch_deg)


@pytest.fixture(scope="module", params=[("gl", "low"), ("software", "medium")], ids="-".join)
def capture(request):
    window = open_window(request.param[0], SIZE, request.param[1])
    window.load_now(world_of())
    yield lambda camera, hour: window.renderer.capture(View(camera, hour), SIZE)
    window.close()


@pytest.mark.slow
@pytest.mark.parametrize("hour", [7, 12, 18])
def test_by_day_little_of_a_wooded_slope_is_dark(capture, hour):
    woods = spots(lambda x, z, steepness: world_of().cover_at(x, z) is Cover.FOREST and steepness > 0.5, 6)
    assert max(dark_share(capture(facing_uphill(x, z), hour)) for x, z in woods) <= 0.15


@pytest.mark.slow
def test_sunlit_snow_keeps_its_shading(capture):
    for x, z in spots(lambda x, z, _: world_of().cover_at(x, z) is Cover.SNOW, 4):
        for hour in (8, 12, 17):
            assert (capture(facing_uphill(x, z, -35), hour).min(axis=2) > 250).mean() < 0.01


@pytest.mark.slow
def test_rock_at_arms_length_has_edges_and_no_speckle(capture):
    for x, z in spots(lambda x, z, steepness: steepness > 2, 4):
        grey = capture(facing_uphill(x, z), 12).mean(axis=2)
        assert (np.abs(grey[3:] - grey[:-3]) > 10).mean() > 0.015
        lone = (grey[:, 1:-1] - grey[:, 2:]) * (grey[:, 1:-1] - grey[:, :-2]) > 12 * 12
        assert lone.mean() < 0.01


@pytest.mark.slow
def test_near_ground_is_not_drawn_out_into_upright_streaks(capture):
    for x, z in spots(
        lambda x, z, steepness: world_of().cover_at(x, z) is Cover.HEATH and 0.6 < steepness < 0.9, 3
    ):
        grey = capture(facing_uphill(x, z, -10), 12)[90:].mean(axis=2)
        assert np.abs(np.diff(grey, axis=0)).mean() > 0.7 * np.abs(np.diff(grey, axis=1)).mean()


def test_the_grounds_bytes_follow_the_same_curve_as_the_models():
    light = daylight_at(9)
    colours = np.linspace(0, 1.35, 200, dtype=np.float32)[:, None].repeat(3, axis=1)
    pixels = _at_full_scale(pixels_of(colours / 2), light).view(np.uint8).reshape(-1, 4)
    assert np.abs(pixels[:, 2::-1] - developed(light, colours).clip(0, 1) * 255).max() < 3


def test_leaves_draw_back_from_a_near_eye_and_from_no_other():
    mesh = prop_mesh(Prop.CONIFER, True)
    corners = mesh[..., POSITION]
    widest = corners.reshape(-1, 3)[corners[..., 0].argmax()]
    eye = widest * (0.9, 1, 0.9)
    assert np.linalg.norm(cleared_from_eye(corners, eye) - eye, axis=2).min() > 1.0
    assert np.array_equal(cleared_from_eye(corners, eye * (5, 1, 1)), corners)


@pytest.mark.parametrize("kind", Prop, ids=lambda kind: kind.name)
def test_a_far_outline_is_about_the_size_of_its_mesh(kind):
    outline, points = OUTLINES[kind], prop_mesh(kind, True)[..., POSITION]
    across, up, _ = np.array(outline.crown).T
    assert len(outline.crown) == CROWN_CORNERS
    assert set(outline.near + outline.far) <= {*range(CROWN_CORNERS), *TRUNK}
    assert up.max() == pytest.approx(points[..., 1].max(), rel=0.15)
    assert np.ptp(across) == pytest.approx(np.ptp(points[..., 0]), rel=0.25)
