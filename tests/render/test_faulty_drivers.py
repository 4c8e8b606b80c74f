"""Faults of real drivers that the game has to live with, imitated on this one."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from game.render.view import View
from game.render.viewpoints import orbit
from tests.player import SMALL_CODE, Player, open_window
from tests.support import ROOT, environment, missing, need_programs, small_world

pytestmark = pytest.mark.slow
OUT_OF_MEMORY, CONTEXT_LOST = 0x0505, 0x0507
FREED_TOO_SOON = 42


@pytest.fixture
def playing():
    with Player("gl", (320, 240)) as player:
        player.window.choose_quality("medium")
        player.enter()
        player.until(lambda: not player.window.guard.is_on_trial)
        yield player


def flag_error(monkeypatch, *errors):
    from game.render.gl.api import GL

    waiting = list(errors)
    monkeypatch.setattr(GL, "glGetError", lambda: waiting.pop() if waiting else 0)


def play_on(player):
    player.until(lambda: player.app.build is None)
    if player.scene == "Pause":  # the old window lost the focus as it went
        player.press("escape")
    player.frame()


def recover(player):
    """Gives what is then drawing, at what quality."""
    failing, world = player.window.renderer, player.game.world
    for _ in range(31):
        player.frame()
        if player.window.renderer is not failing:
            break
    assert player.window.renderer is not failing, "it went unnoticed"
    play_on(player)
    renderer = player.window.renderer
    assert player.game.world is world and renderer.capture(View(orbit(world, 0), 12), (64, 36)).std() > 10
    return renderer.name, renderer.stats.detail


def test_a_driver_that_forgets_index_buffers_draws_the_same(monkeypatch):
    window = open_window("gl", (320, 180))
    try:
        from game.render.gl.api import GL

        window.load_now(world := small_world())
        view = View(orbit(world, 0), 12)
        right = window.renderer.capture(view, (320, 180))
        bind_array, bind_buffer, last_bound = GL.glBindVertexArray, GL.glBindBuffer, []

        def note_buffer(kind, buffer):
            bind_buffer(kind, buffer)
            if kind == GL.GL_ELEMENT_ARRAY_BUFFER:
                last_bound[:] = [buffer]

        def keep_the_last_index_buffer(array):
            bind_array(array)
            for buffer in last_bound:
                bind_buffer(GL.GL_ELEMENT_ARRAY_BUFFER, buffer)

        monkeypatch.setattr(GL, "glBindBuffer", note_buffer)
        monkeypatch.setattr(GL, "glBindVertexArray", keep_the_last_index_buffer)
        window.load_now(world)
        assert np.array_equal(window.renderer.capture(view, (320, 180)), right)
    finally:
        window.close()


def test_a_lack_of_video_memory_lowers_the_quality_and_at_last_gives_up_opengl(playing, monkeypatch):
    flag_error(monkeypatch, OUT_OF_MEMORY)
    assert recover(playing) == ("gl", "low")
    assert playing.window.notice == "Drawing with less detail: the graphics card ran out of memory."
    flag_error(monkeypatch, OUT_OF_MEMORY)
    assert recover(playing)[0] == "software"


def test_one_reset_costs_no_detail_but_another_soon_after_does(playing, monkeypatch):
    playing.window.renderer.device.health._was_reset = lambda: 0x8254
    assert recover(playing) == ("gl", "medium")
    assert playing.window.notice == "Starting the picture again: the graphics card was reset."
    flag_error(monkeypatch, CONTEXT_LOST)
    assert recover(playing) == ("gl", "low")


def test_a_reset_under_a_menu_is_noticed_as_soon_as_it_is_drawn(playing, monkeypatch):
    playing.press("escape")
    failing = playing.window.renderer
    flag_error(monkeypatch, CONTEXT_LOST)
    playing.press("down")
    assert playing.window.renderer is not failing and playing.scene == "Pause"
    playing.until(lambda: playing.app.build is None)
    assert playing.window.renderer._painted[-1] is not None, "the island is not back behind the menu"


def test_a_picture_that_the_driver_had_no_memory_for_is_not_handed_on(playing, monkeypatch):
    from game.errors import GraphicsError

    flag_error(monkeypatch, OUT_OF_MEMORY)
    with pytest.raises(GraphicsError, match="out of memory"):
        playing.window.renderer.capture(View(orbit(playing.game.world, 0), 12), (64, 36))


def test_auto_goes_back_to_medium_when_high_is_refused(playing, monkeypatch):
    from game.render.gl import device

    real = device.source

    def refuse_mirrors(name, switches, dialect):
        return "nonsense" if "MIRROR" in switches else real(name, switches, dialect)

    monkeypatch.setattr(device, "source", refuse_mirrors)
    playing.window.choose_quality("auto")
    for _ in range(2):  # the second time, there is no `high` to climb to
        for _ in range(2000):
            playing.window.renderer.adapt(1 / 200)
        playing.frame()
        play_on(playing)
    assert (playing.window.renderer.name, playing.window.renderer.stats.detail) == ("gl", "medium")
    assert playing.window.notice.startswith("Drawing with less detail: the driver refused")


@pytest.mark.skipif(sys.platform != "linux", reason="preloads a library")
@pytest.mark.parametrize("quality", ["low", "high"])
def test_llvmpipe_frees_no_fence_that_a_held_up_thread_is_still_signalling(tmp_path, quality):
    need_programs("gcc")
    library = tmp_path / "held_up_fences.so"
    source = Path(__file__).with_name("held_up_fences.c")
    subprocess.run(["gcc", "-shared", "-fPIC", "-o", library, source, "-ldl"], check=True)
    words = f"bench --seed {SMALL_CODE} --quality {quality} --window 320x240 --frames 30".split()
    done = subprocess.run(
        [sys.executable, ROOT / "main.py", *words],
        env=environment(LD_PRELOAD=library, LIBGL_ALWAYS_SOFTWARE=1, LP_NUM_THREADS=2),
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode != FREED_TOO_SOON, "a batch ended without `FenceKeeper.end_batch`"
    assert done.returncode == 0, done.stderr
    if "llvmpipe" not in done.stdout:
        missing("llvmpipe")
