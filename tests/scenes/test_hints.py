import numpy as np
import pygame
import pytest

from game.codes.spec import Place, WorldSpec
from game.kinds.landmarks.journal import journal_of
from game.play.command import SLOW_WORK_TICKS, TICK_S
from game.render.view import Camera, View
from tests.player import open_window
from tests.support import small_world

pytestmark = pytest.mark.slow


def test_the_way_back_from_a_new_world_stays_on_screen(player):
    player.enter()
    player.press("r")
    player.arrive()
    player.app.messages.clear()
    assert player.reads("Shift+R goes back to “4”")
    player.press("n")
    player.click("Back to 4")
    player.arrive()
    assert player.game.world.spec.seed == "4" and not player.reads("goes back")


def test_a_swimmer_far_from_land_is_told_of_the_notebook(player):
    world = small_world(amplitude=80)
    row, column = np.unravel_index(world.heights.argmin(), world.heights.shape)
    player.enter(world.spec)
    assert not player.reads("long way from land") and not player.reads("to dive")
    player.game.go_to(Place(column * world.cell_m, row * world.cell_m, 0, 12))
    player.frame(SLOW_WORK_TICKS * TICK_S + 1e-9)
    assert player.reads("to dive")
    player.app.messages.clear()
    assert player.reads("long way from land") and player.reads("0 m")
    player.app.settings.hints = False
    assert not player.reads("long way from land")


@pytest.mark.parametrize("renderer", ["gl", "software"])
def test_a_point_is_located_where_the_renderer_draws_it(renderer):
    world, size = small_world(), (480, 270)
    mark, window = world.landmarks[0], open_window(renderer, quality="medium")
    window.load_now(world)
    camera = Camera(mark.x - 9, mark.height_m + 16, mark.z + 14, 10, -40)
    views = View(camera, 23), View(camera, 23, lit=frozenset({0}), flare=(0, 0))  # before its flowers are out
    unlit, lit = (window.renderer.capture(view, size) for view in views)
    is_yellow = (lit[..., 1] > 200) & (lit[..., 2] < 100)  # the firelit path is as bright, but paler
    row, column = np.argwhere(is_yellow & (unlit[..., 1] < 120)).mean(axis=0)
    fire = mark.x, mark.height_m + 2, mark.z
    assert window.renderer.on_screen(camera, fire, size) == pytest.approx((column, row), abs=8)
    assert window.renderer.on_screen(camera, (mark.x, camera.y + 50, mark.z + 500), size) is None
    window.close()


@pytest.mark.parametrize("seed", ["4", "a very long seed " * 3])
def test_hints_keep_to_the_corner_and_clear_of_the_worlds_line(player, seed):
    player.enter(WorldSpec(seed.strip(), "classic", 65))
    boxes = player.words()
    hint = next(box for words, box in boxes.items() if "Esc menu" in words)
    world_line = next(box for words, box in boxes.items() if "World:" in words)
    assert hint.right > player.window.size[0] - 30 and not hint.inflate(24, 10).colliderect(world_line)


def test_the_stars_are_explained_once_the_first_banner_has_gone(player):
    player.enter(WorldSpec("4", "classic", 129))
    player.light(0)
    saying = journal_of(player.game.world.landmarks[0])
    for _ in range(20):
        player.frame(0.1)
    assert player.reads(saying) and not player.reads("has grown")
    for _ in range(90):
        player.frame(0.1)
    assert player.reads("has grown") and not player.reads(saying)


def test_a_player_with_a_pad_is_told_of_its_buttons(player):
    player.enter()
    player.send(pygame.CONTROLLERBUTTONDOWN, button=pygame.CONTROLLER_BUTTON_Y)
    assert player.reads("LB") and player.reads("RT") and player.reads("B Close")
    player.send(pygame.CONTROLLERBUTTONDOWN, button=pygame.CONTROLLER_BUTTON_B)
    player.frame()
    assert player.reads("LS walk") and not player.reads("WASD")
    player.press("w")
    assert player.reads("WASD walk")


def test_whoever_has_lit_a_beacon_is_not_taught_to_walk_on_the_next_island(player):
    player.enter()
    assert player.reads("WASD walk")
    player.light(0)
    player.enter(WorldSpec("5", "classic", 65))
    player.app.messages.clear()
    assert player.reads("goes back")
    player.game.expedition.distance_m = 200
    assert not player.reads("goes back") and not player.reads("Follow the path")


def test_the_first_steps_are_taught_one_at_a_time(player):
    player.enter()
    lessons = ("WASD walk", "Follow the path", "to run")
    taught = []
    for distance_m in (0, 70, 100, 200):
        player.game.expedition.distance_m = distance_m
        taught.append([words for words in lessons if player.reads(words)])
    assert taught == [["WASD walk"], ["Follow the path"], ["to run"], ["Follow the path"]]
