"""What only the software renderer does: a second thread, kept portraits, and stretching."""

import numpy as np
import pygame
import pytest

from game.play.clock import START_HOUR
from game.render.renderer import Overlay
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
VIEWS = [View(Camera(0, 20, 0, heading_deg), 9) for heading_deg in (0, 90, 200)]


def shown():
    return pygame.image.tobytes(pygame.display.get_surface(), "RGB")


def marked_at(surface, left):
    """As the game does, it draws each frame's interface on the same surface."""
    surface.fill((0, 0, 0, 0))
    rect = surface.fill("red", (left, 10, 8, 8))
    return Overlay(surface, [surface.get_rect()], [rect])


@pytest.fixture
def draw_on(monkeypatch):
    """Given a count of cores, a function that draws one of VIEWS and gives what the window then shows."""
    windows = []

    def start(cores):
        monkeypatch.setattr(software, "usable_cores", lambda: cores)
        windows.append(window := open_window("software", SIZE, "medium"))
        surface = pygame.Surface(SIZE, pygame.SRCALPHA)

        def draw(number, next_follows=False):
            window.renderer.draw(VIEWS[number], marked_at(surface, 20 * number), next_follows)
            return shown()

        return draw, window.renderer

    yield start
    for window in windows:
        window.close()


def test_with_two_cores_play_is_shown_one_frame_late_and_a_pause_catches_up(draw_on):
    draw, _ = draw_on(2)
    at_once = [draw(number) for number in range(3)]
    assert len(set(at_once)) == 3
    draw(0, next_follows=True)
    assert [draw(number, next_follows=True) for number in (1, 2, 2, 0)] == [at_once[n] for n in (0, 1, 2, 2)]
    assert draw(0) == at_once[0]
    draw(1, next_follows=True)
    assert draw(2) == at_once[2]


def test_with_one_core_no_frame_is_late(draw_on):
    draw, _ = draw_on(1)
    assert [draw(number, next_follows=True) for number in range(3)] == [draw(number) for number in range(3)]


def test_a_postcard_taken_in_play_loses_no_frame(draw_on):
    draw, renderer = draw_on(2)
    second = draw(1)
    postcard = renderer.capture(VIEWS[2], SIZE)
    draw(0)
    draw(1, next_follows=True)
    assert np.array_equal(renderer.capture(VIEWS[2], SIZE), postcard)
    assert draw(2, next_follows=True) == second


def test_an_error_on_the_second_thread_is_raised_on_the_first(draw_on, monkeypatch):
    draw, _ = draw_on(2)
    draw(0)
    monkeypatch.setattr(software, "paint_landscape", lambda *_: 1 / 0)
    draw(1, next_follows=True)
    with pytest.raises(ZeroDivisionError):
        draw(2, next_follows=True)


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
def test_the_first_view_of_a_world_is_made_ready_while_it_loads(draw_on, monkeypatch):
    _, renderer = draw_on(1)
    painted = []
    fill_flat = portraits.fill_flat
    monkeypatch.setattr(portraits, "fill_flat", lambda *parts: painted.append(fill_flat(*parts)))
    list(renderer.load(renderer.prepare(world_of())))
    assert len(painted) > 10
    painted.clear()
    renderer.draw(View(arriving(world_of()), START_HOUR), None)
    assert not painted


@pytest.mark.slow
def test_grass_on_a_cliff_is_not_drawn_out_into_upright_streaks(draw_on):
    world = world_of()

    def is_cliff_beside_soil(x, z, steepness):
        beside = ((x + 2, z), (x - 2, z), (x, z + 2), (x, z - 2))
        return 1.6 < steepness < 3 and any(np.hypot(*world.ground(*spot)[1:]) < 0.9 for spot in beside)

    _, renderer = draw_on(1)
    list(renderer.load(renderer.prepare(world)))
    views = [View(facing_uphill(x, z), 12) for x, z in spots(is_cliff_beside_soil, 4)]
    pictures = np.array([renderer.capture(view, SIZE)[60:] for view in views], dtype=float)
    green = pictures[..., 1] / pictures.sum(axis=3)
    assert np.abs(green[:, 6:] - green[:, :-6]).mean() > np.abs(green[..., 6:] - green[..., :-6]).mean()
