from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

from game.codes.spec import WorldSpec
from game.render.daylight import daylight_at
from game.render.view import View
from game.render.viewpoints import standing_at
from tests.player import Player, open_window
from tests.support import small_world, world_of

pytestmark = pytest.mark.slow


@pytest.fixture
def window():
    opened = open_window("gl", (320, 180))
    yield opened
    opened.close()


def objects_in_the_driver():
    from OpenGL import GL

    asks = (
        GL.glIsBuffer,
        GL.glIsTexture,
        GL.glIsVertexArray,
        GL.glIsFramebuffer,
        GL.glIsRenderbuffer,
        GL.glIsProgram,
    )
    # Mesa never gives a name out twice, and buffers use up the most.
    newest = int(GL.glGenBuffers(1))
    GL.glDeleteBuffers(1, [newest])
    return [sum(bool(ask(name)) for name in range(1, newest + 1500)) for ask in asks]


def test_fifty_regenerations_leak_no_gl_objects():
    with Player("gl", (320, 240)) as player:
        counts = []
        for number in range(54):
            player.enter(WorldSpec(str(number % 2), "classic", 5))
            if number in (3, 53):
                counts.append((player.window.renderer.device.live, objects_in_the_driver()))
        assert counts[0] == counts[1] and counts[0][0] > 10
        player.window.renderer.close()
        assert (player.window.renderer.device.live, sum(objects_in_the_driver())) == (0, 0)


def test_a_load_that_is_given_up_frees_what_it_made(window):
    renderer = window.renderer
    live, steps = renderer.device.live, renderer.load(renderer.prepare(small_world()))
    next(steps)
    assert renderer.device.live > live
    steps.close()
    assert renderer.device.live == live


def test_the_finest_triangles_are_the_ones_that_are_walked_on(window):
    from game.render.gl.terrain import block_indices, window_points

    world = small_world()
    points = window_points(world.heights, world.cell_m, 1, 8, 16, 17, -99).reshape(-1, 4)
    for x, y, z, _ in points[block_indices(4, 4).reshape(-1, 3)].mean(axis=1).tolist():
        assert y == pytest.approx(world.height_at(x, z), abs=1e-4)


def looks(world):
    for number, mark in enumerate(world.landmarks):
        yield View(standing_at(world, mark.x + 20, mark.z + 3, number * 97, -4), 12)


def test_culling_hides_nothing_that_shows(window, monkeypatch):
    from game.render.horizon import Horizon

    window.load_now(world := world_of())
    culled = [window.renderer.capture(view, (320, 180)).astype(int) for view in looks(world)]
    monkeypatch.setattr(Horizon, "shows", lambda self, centres, tops, radius: np.ones(len(tops), bool))
    monkeypatch.setattr(
        Horizon, "shows_sea", lambda self, rings, sectors: np.ones((len(rings) - 1, sectors), bool)
    )
    for view, picture in zip(looks(world), culled, strict=True):
        assert (np.abs(window.renderer.capture(view, (320, 180)) - picture).max(axis=2) > 20).mean() < 0.002


@pytest.mark.parametrize("quality", ["low", "medium"])
def test_the_ground_has_no_cracks(window, quality):
    """Looking down at the ground alone, any pixel that nothing covers has the horizon's colour."""
    window.renderer.quality = quality
    window.load_now(
        world := world_of("9", style="classic", size=1025, roughness=0.8, corners=(300, 300, 300, 300))
    )
    window.renderer._passes = lambda frame, loaded: {"ground": loaded.land_passes(frame)["ground"]}
    row, column = np.unravel_index(world.heights[350:-350, 350:-350].argmax(), (325, 325))
    for number, up_m in enumerate((10, 25, 45, 70, 100)):
        camera = standing_at(
            world, (column + 350) * 2 + number * 3.3, (row + 350) * 2 - number * 5.1, number * 70, -89
        )
        picture = window.renderer.capture(
            View(replace(camera, y=camera.y + up_m, fov_deg=80), 12), (480, 480)
        )
        assert (np.abs(picture - daylight_at(12).horizon * 255).max(axis=2) < 1).sum() <= 2


def test_a_driver_without_instancing_draws_the_same(window):
    view = next(looks(world_of()))
    window.load_now(world_of())
    usual = window.renderer.capture(view, (320, 180))
    window.renderer.device.instancing = None
    window.renderer._discs.draw = lambda: None
    window.load_now(world_of())
    assert (
        np.abs(window.renderer.capture(view, (320, 180)).astype(int) - usual).max(axis=2) > 8
    ).mean() < 0.005


def test_cancelling_a_build_after_opengl_failed_brings_the_old_world_back(monkeypatch):
    with Player("gl", (320, 240)) as player:
        from game.render.gl import device

        player.enter()
        player.app.open_world(WorldSpec("slow"))
        monkeypatch.setattr(device, "source", lambda *_: "#version 120\nnonsense")
        player.window.renderer.quality = "high"
        player.until(lambda: player.window.renderer.name == "software")
        player.press("escape")
        player.until(lambda: player.app.build is None)
        assert player.window.renderer._maps.scenery.world is player.game.world


def test_lowering_the_quality_frees_the_larger_pictures(window):
    renderer, view, live = window.renderer, next(looks(small_world())), []
    window.load_now(small_world())
    for quality in ("high", "low", "high", "low"):
        renderer.quality = quality
        renderer.draw(view, None)
        live.append(len(renderer._screen._targets))
    assert live == [3, 1, 3, 1]


@pytest.mark.parametrize("name", ["gl", "software"])
def test_a_menu_over_a_still_world_costs_no_drawing_and_does_not_sway_auto(name):
    with Player(name, (320, 240)) as player:
        renderer, painted = player.window.renderer, []
        player.enter()
        renderer.quality = "auto"
        player.press("escape")
        paint, renderer._governor.hear = renderer._paint, painted.append
        renderer._paint = lambda *arguments, **named: painted.append(1) or paint(*arguments, **named)
        player.press("down", "down")
        assert painted == []
        player.press("escape")
        assert painted


def test_a_load_that_is_given_up_at_any_step_leaves_the_picture_as_it_was(window):
    renderer, view = window.renderer, next(looks(small_world()))
    window.load_now(small_world())
    before, other = renderer.capture(view, (160, 90)), renderer.prepare(small_world("5"))
    for steps in (1, 5, 6, 7, 8, 11, 20):
        renderer._warm.clear()
        list(islice(loading := renderer.load(other), steps))
        loading.close()
        assert np.array_equal(renderer.capture(view, (160, 90)), before)


def test_a_shader_that_fails_in_play_steps_down_to_software(monkeypatch):
    with Player("gl", (320, 240)) as player:
        from game.render.gl import device

        player.enter()
        monkeypatch.setattr(device, "source", lambda *_: "#version 120\nnonsense")
        player.window.renderer.quality = "high"
        player.until(lambda: player.window.renderer.name == "software" and player.app.build is None)
        assert player.app.session and player.reads("Drawing without OpenGL: the driver refused")


def test_a_frame_that_is_left_to_other_cores_is_shown_by_the_next(window, monkeypatch):
    import pygame
    from OpenGL import GL

    renderer = window.renderer
    window.load_now(world_of())
    views = list(islice(looks(world_of()), 3))
    shown = []
    monkeypatch.setattr(
        pygame.display,
        "flip",
        lambda: shown.append(GL.glReadPixels(0, 0, 320, 180, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)),
    )
    for view in views:
        renderer.draw(view, None)
    at_once = shown.copy()
    assert len(set(at_once)) == 3
    shown.clear()
    renderer.device.on_cpu = True
    renderer.draw(views[0], None, next_follows=True)
    renderer.draw(views[1], None, next_follows=True)
    assert shown == at_once[:1]
    renderer.draw(views[2], None)  # as when a menu opens: the newest is shown, and none is left waiting
    assert shown == [at_once[0], at_once[2]]


def test_a_graphics_card_smooths_the_stair_steps_of_a_stretched_picture(window):
    from game.render.gl.targets import Target
    from game.render.gl.textures import Texture

    renderer = window.renderer
    rows, columns = np.mgrid[:60, :60]
    slope = np.repeat(np.where(rows > columns / 3 + 20, 255, 0).astype(np.uint8)[..., None], 4, axis=2)
    picture = Texture(renderer.device, (60, 60), [slope])
    whole = Target(renderer.device, (120, 120))

    def wobble_px(on_cpu):
        renderer.device.on_cpu = on_cpu
        whole.begin()
        renderer._overlay.stretch(picture, whole.size)
        stretched = whole.read()[:, 10:-10, 0] / 255
        assert ((stretched > 0.1) & (stretched < 0.9)).sum(axis=0).max() <= 4  # the edge stays crisp
        edge = stretched.sum(axis=0)
        across = np.arange(len(edge))
        return np.std(edge - np.polyval(np.polyfit(across, edge, 1), across))

    assert wobble_px(on_cpu=False) < 0.5 * wobble_px(on_cpu=True)
