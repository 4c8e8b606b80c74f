"""`auto` quality, on imagined machines."""

import math

import numpy as np
import pygame
import pytest

from game.render.display_wait import DisplayWait
from game.render.gl.detail import HIGH, LADDER, LEAN, MEDIUM
from game.render.governor import Governor
from tests.player import open_window


def rungs_visited(governor, costs_ms, frames=20_000):
    rungs = []
    for _ in range(frames):
        governor.hear(costs_ms[governor.rung] / 1000)
        rungs.append(governor.rung)
    return np.array(rungs)


@pytest.mark.parametrize(
    ("costs_ms", "settles_on"), [((10, 14, 22, 36, 60), 2), ((5, 6, 7, 8, 9), 4), ((12, 15, 45, 50, 60), 1)]
)
def test_it_settles_without_flicker(costs_ms, settles_on):
    rungs = rungs_visited(Governor(5, 3), costs_ms)
    assert np.median(rungs) == settles_on
    assert np.count_nonzero(np.diff(rungs)) <= 8


def test_detail_goes_before_sharpness():
    blurred = [detail for detail in LADDER if detail.scale < 1]
    assert blurred == list(LADDER[: LADDER.index(LEAN)])
    assert all(detail.models_m <= LEAN.models_m and detail.woods_m <= LEAN.woods_m for detail in blurred)
    # However slow the start, the cheapest sharp rung is tried before any other.
    assert set(rungs_visited(Governor(5, 3, first_sharp=2), (10, 20, 30, 200, 300), 200)) == {2, 3}


def test_a_lower_scale_is_kept_only_if_it_proves_faster():
    worth_it = rungs_visited(Governor(4, 3, first_sharp=2), (25, 30, 40, 45))
    assert np.mean(worth_it == 1) > 0.99
    bound_by_python = rungs_visited(Governor(4, 3, first_sharp=2), (38, 38, 40, 45))
    assert np.mean(bound_by_python == 2) > 0.99
    assert np.count_nonzero(np.diff(bound_by_python)) <= 11


def settled_rung(costs_ms, refresh_hz, reported_hz):
    """On a screen that shows a frame only at a refresh."""
    governor = Governor(len(costs_ms), 2)
    display_wait = DisplayWait()
    rungs = []
    for _ in range(5000):
        work_s = costs_ms[governor.rung] / 1000
        frame_s = math.ceil(work_s * refresh_hz) / refresh_hz
        waited_s = frame_s - work_s if display_wait.is_measuring else math.nan
        governor.hear(display_wait.work_in(frame_s, waited_s, reported_hz))
        rungs.append(governor.rung)
    return np.median(rungs)


@pytest.mark.parametrize("reported_hz", [30, 60, 0])
def test_a_quick_card_on_a_30_hz_screen_gets_every_detail(reported_hz):
    assert settled_rung((2, 3, 5, 9), 30, reported_hz) == 3


def test_work_that_halves_the_rate_of_a_60_hz_screen_is_given_up():
    assert settled_rung((5, 9, 14, 20), 60, 60) == 2


def test_a_slow_card_on_a_30_hz_screen_keeps_pace_with_it():
    assert settled_rung((15, 27, 40, 90), 30, 30) == 1


def test_quick_frames_are_never_held_up_to_be_measured():
    display_wait = DisplayWait()
    for _ in range(100):
        display_wait.work_in(1 / 60, math.nan, 60)
        assert not display_wait.is_measuring


@pytest.mark.slow
def test_the_real_renderer_leaves_out_the_wait_for_a_slow_screen(monkeypatch):
    class Clock:
        now_s = 0.0

        def perf_counter(self):
            return self.now_s

        def wait_for_the_screen(self):
            self.now_s += 0.028

    window = open_window("gl", (320, 180))
    try:
        clock = Clock()
        monkeypatch.setattr("game.render.gl.renderer.time", clock)
        monkeypatch.setattr(pygame.display, "flip", clock.wait_for_the_screen)
        window.renderer.quality = "auto"
        details = []
        for _ in range(1200):
            window.renderer.draw(None, None)
            window.renderer.adapt(1 / 30)
            details.append(window.renderer._detail)
    finally:
        window.close()
    assert details[-1] is HIGH and MEDIUM in details and LEAN not in details
