"""What only the software renderer does: kept portraits, stretching, and grain read from the side."""

import numpy as np
import pygame
import pytest

from game.play.clock import START_HOUR
from game.render.software import portraits
from game.render.software import renderer as software
from game.render.software.pixels import PIXEL_MASKS
from game.render.software.portraits import PortraitStore
from game.render.view import Camera, View
from game.render.viewpoints import arriving
from tests.player import open_window
from tests.render.test_readable import facing_uphill, spots
from tests.support import world_of

SIZE = (320, 180)


@pytest.fixture
def renderer():
    window = open_window("software", SIZE, "medium")
    yield window.renderer
    window.close()


def test_each_frame_of_play_is_shown_at_once(renderer):
    for heading_deg in (0, 90, 200):
        view = View(Camera(0, 20, 0, heading_deg), 9)
        renderer.draw(view, None, next_follows=True)
        shown = pygame.surfarray.array3d(pygame.display.get_surface()).swapaxes(0, 1)
        assert np.array_equal(shown, renderer.capture(view, SIZE))


@pytest.mark.parametrize("depth", [32, 16])
@pytest.mark.parametrize("size", [(4, 2), (12, 6), (11, 7)])
def test_stretching_fills_the_window_with_the_pictures_own_pixels_in_order(size, depth):
    picture = pygame.Surface((4, 2), 0, 32, PIXEL_MASKS)
    picture.fill("blue")
    picture.fill("red", (0, 0, 2, 1))
    picture.fill("green", (2, 1, 2, 1))
    window = pygame.Surface(size, 0, depth)
    software.stretch(picture, window)
    colours = pygame.surfarray.array3d(window)
    assert colours.argmax(axis=2)[[0, -1, 0, -1], [0, 0, -1, -1]].tolist() == [0, 2, 2, 1]
    assert (colours.max(axis=2) > 240).all() and (np.count_nonzero(colours, axis=2) == 1).all()


def test_portraits_follow_the_sun_one_at_a_time_and_a_leap_in_time_at_once():
    store = PortraitStore()

    def up_to_date_in_a_frame(light, patient=False):
        store.begin_frame(patient)
        stamp = (light, 0)
        return [store.get(key, stamp, lambda: stamp) for key in range(10)].count(stamp)

    assert up_to_date_in_a_frame(0) == 10  # none has a stand-in
    counts = [up_to_date_in_a_frame(1) for _ in range(30)]
    assert max(np.diff([0, *counts])) == 1 and counts[-1] == 10
    assert up_to_date_in_a_frame(2, patient=True) == 10
    assert up_to_date_in_a_frame(12) == 10


@pytest.mark.slow
def test_the_first_view_of_a_world_is_made_ready_while_it_loads(renderer, monkeypatch):
    painted = []
    fill_flat = portraits.fill_flat
    monkeypatch.setattr(portraits, "fill_flat", lambda *parts: painted.append(fill_flat(*parts)))
    list(renderer.load(renderer.prepare(world_of())))
    assert len(painted) > 10
    painted.clear()
    renderer.draw(View(arriving(world_of()), START_HOUR), None)
    assert not painted


@pytest.mark.slow
def test_grass_on_a_cliff_is_not_drawn_out_into_upright_streaks(renderer):
    world = world_of()

    def is_cliff_beside_soil(x, z, steepness):
        beside = ((x + 2, z), (x - 2, z), (x, z + 2), (x, z - 2))
        return 1.6 < steepness < 3 and any(np.hypot(*world.ground(*spot)[1:]) < 0.9 for spot in beside)

    list(renderer.load(renderer.prepare(world)))
    views = [View(facing_uphill(x, z), 12) for x, z in spots(is_cliff_beside_soil, 4)]
    pictures = np.array([renderer.capture(view, SIZE)[60:] for view in views], dtype=float)
    green = pictures[..., 1] / pictures.sum(axis=3)
    assert np.abs(green[:, 6:] - green[:, :-6]).mean() > np.abs(green[..., 6:] - green[..., :-6]).mean()
