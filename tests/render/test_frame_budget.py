"""What a frame may cost the processor. It is counted and not timed, so every machine agrees."""

import json
import subprocess
import sys

import numpy as np
import pygame
import pytest

from game.play.command import Command
from game.scenes.session import Session
from game.storage.settings import Settings
from tests.player import open_window
from tests.support import ROOT, environment, missing, world_of

pytestmark = pytest.mark.slow

MOST_PYTHON_CALLS = 2800
"""In the average frame of the benchmark's route, on `medium`. New content must fit: do not raise it."""
MOST_DRAW_CALLS = 70
"""In any frame of it."""

_COUNT = """
import cProfile, json, pstats, sys
from game.cli import arguments, bench

profile = cProfile.Profile()
timed_frame, frames = bench._timed_frame, []

def counted_frame(loop, seconds):
    return profile.runcall(timed_frame, loop, seconds)

def after_a_frame(loop):
    bench._timed_frame = counted_frame
    frames.append(None)

words = ["bench", "--renderer", "gl", "--quality", "medium", *sys.argv[1:]]
result = bench.measure(arguments.parse(words), after_a_frame)
print(json.dumps(result | {"python_calls": pstats.Stats(profile).total_calls / (len(frames) - 1)}))
"""


counts_calls = pytest.mark.skipif(
    sys.platform == "win32", reason="there each OpenGL call has a guard of Python round it"
)


def counted_frames(*words, first=""):
    variables = environment(GALLIUM_NOOP=1, FARSHORE_GL_CHECKS=None, PYGAME_HIDE_SUPPORT_PROMPT=1)
    done = subprocess.run(
        [sys.executable, "-c", first + _COUNT, *words],
        cwd=ROOT,
        env=variables,
        capture_output=True,
        text=True,
    )
    if "GraphicsError" in done.stderr:
        missing("OpenGL")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@counts_calls
def test_a_frame_of_the_benchmark_keeps_to_its_budget():
    counted = counted_frames()
    assert counted["frames"] == 600 and counted["triangles"] > 30_000
    assert 500 < counted["python_calls"] <= MOST_PYTHON_CALLS
    assert counted["draw_calls"] <= MOST_DRAW_CALLS


@counts_calls
def test_a_frame_keeps_to_its_budget_with_two_islanders_in_view():
    counted = counted_frames("--frames", "150", first="import tests.render.visit_to_two_islanders\n")
    assert counted["frames"] == 150
    assert 500 < counted["python_calls"] <= MOST_PYTHON_CALLS
    assert counted["draw_calls"] <= MOST_DRAW_CALLS


@pytest.mark.parametrize("quality", ["low", "medium", "high"])
def test_what_play_keeps_and_puts_off_ends_in_the_picture_that_is_drawn_afresh(quality, monkeypatch):
    """From the boat's arrival and after travel, few meshes are made in any frame, and none is left out."""
    size = 256, 144
    window = open_window("gl", size, quality)
    from game.render.gl import pose_meshes

    made = []
    make = pose_meshes.PoseMesh
    monkeypatch.setattr(pose_meshes, "PoseMesh", lambda *arguments: made.append(None) or make(*arguments))
    monkeypatch.setattr(pygame.display, "flip", lambda: None)
    try:
        renderer = window.renderer
        window.load_now(world_of())
        session = Session(world_of(), None)
        session.game.expedition.lit = [1]
        most_made = 0
        for frame in range(60):
            for _ in range(4):
                session.tick(Command(forward=frame > 20, turn_deg=0.2 * (frame < 40)))
            if frame == 20:
                session.ask(travel_to=1)
            made.clear()
            renderer.draw(view := session.view(1, (0, 0), Settings()), None, next_follows=True)
            most_made = max(most_made, len(made))
        in_play = renderer._screen._targets["resolved" if quality == "high" else "world"].read()
        window.load_now(world_of())
        renderer.draw(view, None)
        afresh = renderer._screen._targets["resolved" if quality == "high" else "world"].read()
    finally:
        window.close()
    assert 0 < most_made <= 3
    assert (np.abs(in_play.astype(int) - afresh).max(axis=2) > 24).mean() < 0.003
