"""Drawing an island in the workshop."""

import re

import numpy as np
import pygame
import pytest

from game.codes.codes import format_code, parse_code
from game.codes.drawing import SIDE, Paint, drawing_of
from game.codes.spec import WorldSpec
from game.scenes.sharing import LargeCode
from game.scenes.workshop.pad import FILL, Pad
from game.scenes.workshop.scene import Workshop
from game.ui import clipboard
from tests.player import Player
from tests.support import generated
from tests.worldgen.drawings import picture_of, spec_of, speckles, traced

pytestmark = pytest.mark.slow
SKETCH = WorldSpec("4", "sketch", 513)


@pytest.fixture
def player():
    with Player() as playing:
        playing.app.push(Workshop(playing.app, SKETCH))
        playing.frame()
        yield playing


def pad_of(player):
    return player.app.scenes[-1].controls.pad


def drawing_in_the_code(player):
    return drawing_of(player.app.scenes[-1].controls.spec.option("drawing"))


def drag(player, *cells):
    sheet = next(box for box in player.app.scenes[-1].focus.boxes if box.width == box.height)
    shares = (np.array(cells)[:, ::-1] + 0.5) / SIDE
    first, *others = (
        tuple(spot) for spot in ((sheet.topleft + shares * sheet.width) * player.scale).tolist()
    )
    player.send(pygame.MOUSEBUTTONDOWN, pos=first, button=pygame.BUTTON_LEFT)
    for spot in others:
        player.send(pygame.MOUSEMOTION, pos=spot, rel=(0, 0))
    player.send(pygame.MOUSEBUTTONUP, pos=others[-1], button=pygame.BUTTON_LEFT)
    player.frame()


def test_paint_by_mouse_undo_and_walk_into_it(player):
    player.click("Clear")
    player.click("Walk here")
    assert player.scene == "Workshop" and player.reads("all sea")
    player.click("Hills")
    drag(player, (10, 10), (10, 45))
    stroke = drawing_in_the_code(player)
    assert (stroke[10, 10:46] == Paint.HILLS).all() and not stroke[15:].any()
    drag(player, (40, 10), (40, 45))
    assert drawing_in_the_code(player)[40, 30] == Paint.HILLS
    player.press("z", mod=pygame.KMOD_LCTRL)
    assert np.array_equal(drawing_in_the_code(player), stroke)
    player.click("Walk here")
    player.arrive()
    assert player.reads("4 (drawn)")
    player.press("escape")
    player.choose("Notebook", "Places", "This island", "See how it was made")
    assert np.array_equal(pad_of(player).cells, stroke)


def test_paint_by_keyboard(player):
    player.click("Clear")
    player.press(*["tab"] * 6, "4", "enter", *["right"] * 8, "escape", "down", "down")
    assert player.scene == "Workshop"
    drawing = drawing_in_the_code(player)
    assert (drawing[27, 27:44] == Paint.MOUNTAINS).all() and not drawing[31:].any()


def test_paint_by_game_pad(player):
    player.click("Clear")
    next_one, down = pygame.CONTROLLER_BUTTON_RIGHTSHOULDER, pygame.CONTROLLER_BUTTON_DPAD_DOWN
    for button in (*[next_one] * 6, pygame.CONTROLLER_BUTTON_A, *[down] * 6, pygame.CONTROLLER_BUTTON_A):
        player.send(pygame.CONTROLLERBUTTONDOWN, button=button)
    player.frame()
    assert (drawing_in_the_code(player)[27:40, 27] == Paint.LOWLAND).all()


def test_the_model_follows_the_brush_and_every_stage_can_be_watched(player):
    scene = player.app.scenes[-1]
    before = pygame.image.tobytes(scene.views.pictures["solid"], "RGB")
    drag(player, (50, 10), (50, 45))
    player.frame()
    assert pygame.image.tobytes(scene.views.pictures["solid"], "RGB") != before
    player.until(lambda: scene.steps.shown.name == "Woods")
    for name in list(SKETCH.row.stages)[1:]:
        player.click("Next step")
        assert player.reads(name.replace("Diamond-square", "Bumps")) and scene.steps.shown.name == name


def test_a_dropped_picture_and_a_pasted_code_go_on_the_pad(player, tmp_path):
    player.app.replace_all(Workshop(player.app, WorldSpec("4", "classic", 5)))
    picture_of("star").save(tmp_path / "star.png")
    player.send(pygame.DROPFILE, file=str(tmp_path / "star.png"))
    player.until(lambda: player.reads("Lowland"))
    assert np.array_equal(drawing_in_the_code(player), traced("star"))
    heart = spec_of(traced("heart"), "7", climate="boreal")
    player.click(player.app.scenes[-1].controls.spec.seed)
    player.press("a", mod=pygame.KMOD_LCTRL)
    player.type(format_code(heart))
    assert player.app.scenes[-1].controls.spec == heart
    player.click("Undo")
    assert np.array_equal(drawing_in_the_code(player), traced("star"))


def test_leaving_keeps_the_drawing_and_too_much_detail_is_mentioned(player):
    pad_of(player).replace(speckles(0))
    assert player.frame() and player.reads("will not fit")
    player.click("Back")
    player.choose("Another island", "Workshop")
    player.click("classic")
    assert np.array_equal(pad_of(player).cells, speckles(0))


def test_fill_stops_at_an_outline():
    pad = Pad(traced("ring"))
    pad.brush, pad.paint = FILL, Paint.HILLS
    pad.put_down()
    assert pad.cells[27, 20] == Paint.HILLS and pad.cells[0, 0] == Paint.SEA


def test_the_whole_code_is_copied_but_not_shown(player, monkeypatch):
    copied = []
    monkeypatch.setattr(clipboard, "put", lambda text: copied.append(text) or True)
    spec = spec_of(traced("smiley"), size=513)
    start_of_the_drawing = spec.option("drawing")[:10]
    player.enter(spec)
    player.press("c", mod=pygame.KMOD_LCTRL)
    assert copied == [format_code(spec)]
    assert player.reads("copied: 4 (drawn)") and not player.reads(start_of_the_drawing)
    player.app.push(LargeCode(player.app, "Code", format_code(spec)))
    assert player.reads(start_of_the_drawing)
    assert all(pygame.Rect((0, 0), player.window.size).contains(box) for box in player.words().values())


def test_draw_on_the_title_screen_opens_the_sheet_with_the_drawing_that_was_left(player):
    player.click("Clear")
    drag(player, (20, 20), (20, 35))
    left = pad_of(player).cells
    player.app.go_to_title()
    player.choose("Another island", "Draw")
    assert player.reads("Lowland") and np.array_equal(pad_of(player).cells, left)


def test_at_rivers_the_flat_view_shows_the_coast_and_the_rivers_in_a_child_s_words(player):
    scene = player.app.scenes[-1]
    for _ in range(list(SKETCH.row.stages).index("Rivers")):
        assert not re.search("Ambient|Specular|offset|Diamond", " ".join(player.words()))
        player.click("Next step")
    player.until(lambda: scene.steps.shown and scene.steps.shown.name == "Rivers")
    player.frame()
    flat = scene.views.pictures["flat"]
    world = generated("4", style="sketch", size=513)

    def colour_at(x, z):
        return flat.get_at([int(metres * flat.width / world.extent_m) for metres in (x, z)])

    middles = [colour_at(river.x[len(river.x) // 2], river.z[len(river.z) // 2]) for river in world.rivers]
    assert middles and all(colour.b > colour.r + 60 for colour in middles)
    sea, land = colour_at(20, 20), colour_at(world.landmarks[0].x, world.landmarks[0].z)
    assert sea.b > sea.r and land.b < land.r


def test_an_island_is_named_without_changing_its_land_or_losing_its_progress():
    def name_it_and_walk(name):
        player.app.push(Workshop(player.app, player.app.world.spec))
        field = player.words()["Name"].move(90, 0).center
        player.click_at(field)
        player.press("a", mod=pygame.KMOD_LCTRL)
        player.type(name)
        player.click("Walk here")
        player.arrive()

    with Player() as player:
        player.enter(SKETCH)
        player.light(0)
        fingerprint = player.game.world.fingerprint
        name_it_and_walk("Île d'Ada 島")
        assert player.game.world.fingerprint == fingerprint and player.game.expedition.lit == [0]
        assert player.reads("Île d'Ada 島 (drawn)")
        assert parse_code(player.game.world.code)[0].name == "Île d'Ada 島"
    with Player() as player:
        player.app.push(workshop := Workshop(player.app, to_draw=True))
        player.frame()
        assert workshop.controls.named_spec.name == "Île d'Ada 島" and workshop.controls.spec == SKETCH


def test_a_new_drawing_is_not_called_4():
    with Player() as player:
        player.app.push(workshop := Workshop(player.app, to_draw=True))
        assert workshop.controls.named_spec.name.isalpha()
        workshop.controls.change_style("classic")
        assert workshop.controls.spec.seed == "4"
