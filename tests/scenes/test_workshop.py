import re

import numpy as np
import pygame
import pytest

from game.cli.main import main
from game.codes.codes import format_code
from game.codes.spec import WorldSpec
from game.codes.styles import offered_styles
from game.scenes.workshop.scene import Workshop
from game.worldgen.lesson import Lesson
from tests.player import Player
from tests.support import small_land

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("options", [{}, {"edges": "wrap", "roughness": 0.5}, {"corners": (8, 0, -4, 2)}])
def test_the_last_step_is_the_world_and_every_sum_adds_up(options):
    world = small_land(size=17, **options)
    lesson = Lesson(world.spec)
    assert (
        lesson.heights(lesson.last_step) - np.float32(lesson.sea_level)
    ).tobytes() == world.heights.tobytes()
    for step in range(1, lesson.last_step + 1):
        heights, known = lesson.heights(step), lesson.known_points(step) & ~lesson.new_points(step)
        for point in map(tuple, np.argwhere(lesson.new_points(step)).tolist()):
            total = lesson.sum_at(step, point)
            assert all(known[spot] and heights[spot] == height for spot, height in total.neighbours)
            assert total.mean + total.offset == pytest.approx(heights[point], abs=1e-5)
            assert (
                abs(total.offset)
                <= total.reach
                == pytest.approx(10 * 2 ** (-world.spec.option("roughness") * ((step - 1) // 2)))
            )


@pytest.fixture
def player():
    with Player(seed=format_code(WorldSpec("4", "classic", 5))) as playing:
        yield playing


def test_a_pasted_code_sets_every_control_and_the_pause_menu_leads_back_to_them(player):
    spec = WorldSpec("hills", "classic", 9, roughness=0.65, amplitude=25, corners=(1, 2, -3.5, 4))
    player.choose("Another island", "Workshop")
    player.click("4")
    player.press("a", mod=pygame.KMOD_LCTRL)
    player.type(format_code(spec))
    assert player.reads("9 × 9") and player.reads("1, 2, -3.5, 4")
    player.click("Walk here")
    player.arrive()
    player.press("escape")
    player.choose("Notebook", "Places", "This island", "See how it was made")
    assert player.app.scenes[-1].steps.spec == player.game.world.spec == spec


@pytest.mark.parametrize("spec", [WorldSpec("9", "classic", 33, edges="wrap"), WorldSpec("9", size=513)])
def test_a_pasted_code_keeps_all_its_options(player, spec):
    player.choose("Another island", "Workshop")
    player.click("4")
    player.press("a", mod=pygame.KMOD_LCTRL)
    player.type(format_code(spec))
    assert player.app.scenes[-1].controls.spec == spec


def test_going_back_to_classic_with_more_events_in_the_same_frame(player):
    player.app.push(Workshop(player.app, WorldSpec("4", "classic", 33)))
    player.click("Last")
    player.click("classic")
    player.press(*["right"] * offered_styles()[::-1].index("classic"))
    player.until(lambda: player.reads("Stage 1") and player.app.scenes[-1].steps.shown)
    position = player.words()["island"].center
    for kind in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP, pygame.MOUSEMOTION):
        player.send(kind, pos=position, button=1, rel=(0, 0))
    assert player.reads("the four corners")


def test_pointing_shows_the_sum_with_the_real_numbers(player):
    player.choose("Another island", "Workshop")
    player.click("Next step")
    player.click("Next step")
    scene = player.app.scenes[-1]
    flat = scene.focus.boxes[13]
    player.send(
        pygame.MOUSEMOTION,
        pos=(int(flat.centerx * player.scale), int(flat.top * player.scale) + 2),
        rel=(0, 0),
    )
    lines = [
        line.replace("− ", "-").replace("−", "-")
        for line in player.words()
        if line.startswith(("Mean", "Height:"))
    ]
    mean, height = ([float(number) for number in re.findall(r"-?\d+\.\d\d", line)] for line in lines)
    grid = (small_land(size=5).heights + scene.steps.lesson.sea_level)[::2, ::2]
    assert mean == pytest.approx(
        [grid[0, 0], grid[0, 2], grid[1, 1], (grid[0, 0] + grid[0, 2] + grid[1, 1]) / 3], abs=0.006
    )
    assert height == pytest.approx([mean[-1], grid[0, 1] - mean[-1], grid[0, 1]], abs=0.011)


def test_seed_4_size_33_can_be_set_up_by_keyboard_and_walked_into(player, capsys):
    player.choose("Another island", "Workshop")
    player.click("Seed")
    player.press(*["tab"] * 7, "right", "right", "right")
    assert player.reads("33 × 33") and player.reads("±10 m")
    player.click("Walk here")
    player.arrive()
    main(
        ["info", "--seed", "4", "--style", "classic", "--size", "33", "--amplitude", "10", "--roughness", "1"]
    )
    assert capsys.readouterr().out.splitlines()[0] in player.words()
    assert player.game.world.code == format_code(WorldSpec("4", "classic", 33))


def test_each_switch_changes_the_picture(player):
    player.choose("Another island", "Workshop")
    player.click("Last")
    seen = set()
    for label in ("Water", "Fog", "Specular", "Diffuse", "Ambient", "colour", "solid", "wireframe"):
        player.click(label)
        seen.add(pygame.image.tobytes(player.app.scenes[-1].views.pictures["solid"], "RGB"))
        if label[0].isupper():
            player.click(label)
    assert len(seen) == 8


def test_the_island_s_stages_can_be_stepped_through(player):
    player.app.push(Workshop(player.app, WorldSpec("4", size=513)))
    player.until(lambda: player.reads("Diamond-square") and not player.reads("Growing"))
    pictures = set()
    for name in ("Erosion", "Shores", "Cliffs", "Rivers", "Landmarks", "Woods"):
        player.click("Next step")
        assert player.reads(name)
        pictures.add(pygame.image.tobytes(player.app.scenes[-1].views.pictures["solid"], "RGB"))
    assert player.reads("Stage 7 of 7")
    assert len(pictures) == 5  # the landmarks are marked on the picture of the rivers
