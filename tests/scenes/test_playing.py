import math
from itertools import combinations

import pygame
import pytest

from game.codes.spec import Place, WorldSpec
from game.exporting import exports_for
from tests.bot import Bot
from tests.player import SMALL_CODE, Player


@pytest.mark.slow
@pytest.mark.parametrize("fps", [8, 30, 144])
def test_speed_does_not_depend_on_the_frame_rate(player, fps):
    player.enter(WorldSpec("4", "classic", 65, amplitude=0), Place(100, 200, 0, 12))
    player.window.renderer.draw = lambda *_, **__: None
    player.key("w", True)
    for _ in range(2 * fps):
        player.frame(1 / fps)
    assert 200 - player.game.body.z == pytest.approx(8.1, abs=0.1)


@pytest.mark.slow
def test_a_new_world_costs_no_progress_and_shift_r_goes_back(player):
    player.enter()
    player.light(0)
    player.press("r")
    player.arrive()
    assert player.game.world.spec.seed != "4" and player.game.expedition.lit == []
    player.press("r", mod=pygame.KMOD_LSHIFT)
    player.arrive()
    assert (player.game.world.spec.seed, player.game.expedition.lit) == ("4", [0]) and player.reads(
        f"World: {SMALL_CODE}"
    )


@pytest.mark.slow
def test_continue_is_first_and_comes_back_to_the_same_spot():
    with Player() as player:
        player.enter()
        player.light(0)
        place = player.game.place
    with Player() as player:
        player.press("enter")
        player.arrive()
        assert (
            player.game.expedition.lit == [0]
            and math.dist((place.x, place.z), (player.game.body.x, player.game.body.z)) < 0.1
        )


def test_a_build_can_be_cancelled(player):
    player.enter()
    player.app.open_world(WorldSpec("slow"))
    player.press("escape")
    assert (player.scene, player.app.build, player.app.world.code) == ("WorldScene", None, SMALL_CODE)


def test_a_world_too_large_for_memory_leaves_the_player_where_they_were(player, monkeypatch):
    player.enter()
    monkeypatch.setattr("game.shell.builder.generate", lambda spec, progress: bytearray(1 << 62))
    player.enter(WorldSpec("huge", size=4097))
    assert player.game.world.code == SMALL_CODE and player.reads("not enough memory")


@pytest.mark.slow
def test_brackets_change_the_roughness(player):
    player.enter()
    player.press("right bracket")
    player.arrive()
    assert player.game.world.spec.option("roughness") == 0.9


@pytest.mark.slow
def test_from_the_spawn_to_the_ending_and_the_best_time(player):
    player.enter()
    draw, player.window.renderer.draw = player.window.renderer.draw, lambda *_, **__: None
    commands = Bot(player.game, run=True).commands()
    player.app.scenes[-1].pilot = lambda: next(commands, None) or player.app.controls.command()
    while player.scene in ("WorldScene", "PeoplePage", "Question"):
        if player.scene != "WorldScene":
            player.press("escape")
        player.frame(0.25)
    player.window.renderer.draw = draw
    player.click("Keep it")
    assert player.scene == "Ending" and player.reads("Your best time")
    player.click("Stay a while")
    player.app.catch_up()
    assert player.app.saves.load(player.game.world.spec).best_s == player.game.expedition.seconds


@pytest.mark.slow
def test_travelling_just_after_the_last_beacon_does_not_skip_the_ending(player):
    player.enter()
    for number in range(len(player.game.world.landmarks)):
        player.light(number)
    player.press("j")
    player.click("Travel here")
    player.arrive()
    for _ in range(20):
        player.frame(0.25)
    player.click("Keep it")
    assert player.scene == "Ending"


def test_running_out_of_memory_in_the_background_is_a_message(player):
    player.app.later(lambda: bytearray(1 << 62))
    player.until(lambda: player.reads("not enough memory"))


@pytest.mark.slow
def test_the_notebook_travels_and_rests_and_the_map_sets_a_pin(player):
    player.enter()
    player.light(0)
    player.game.go_to(Place(5, 5, 0, 12))
    player.press("j")
    player.click("Rest until dusk")
    player.arrive()
    assert player.game.distance_to(0) < 5 and 18 < player.game.clock.hour < 19
    player.press("m", "enter", "m")
    assert player.game.expedition.pin == pytest.approx((player.game.body.x, player.game.body.z), abs=0.5)


@pytest.mark.slow
def test_every_export_in_the_pause_menu_makes_a_new_file(player, data_folder):
    player.enter(WorldSpec("4", "classic", 5))
    player.press("escape")
    player.choose("Send to a friend", "Export")
    titles = [export.title for export in exports_for(player.game.world.spec).values()]
    for title in (titles[0], *titles):
        player.click(title)
        player.app.catch_up()
        player.frame()
        if player.scene != "ExportScene":  # the offer to show the file
            player.press("escape")
    assert sorted(path.suffix for path in (data_folder / "exports").iterdir()) == [
        ".exr",
        ".glb",
        *[".json"] * 7,
        ".npy",
        *[".png"] * 4,
        ".r16",
        ".raw",
    ]


def test_rebinding_swaps_keys_and_is_saved(player, data_folder):
    player.click("Settings")
    player.click("Keys")
    player.click("Forward")
    player.press("s", "escape")
    assert (player.app.settings.keys["forward"], player.app.settings.keys["back"]) == ("s", "w")
    assert "forward = s" in (data_folder / "settings.ini").read_text("utf-8-sig")


def test_a_game_pad_works_the_menus_and_walks(player):
    def button(number):
        for kind in (pygame.CONTROLLERBUTTONDOWN, pygame.CONTROLLERBUTTONUP):
            player.send(kind, button=number)
        player.frame()

    button(pygame.CONTROLLER_BUTTON_DPAD_DOWN)
    button(pygame.CONTROLLER_BUTTON_DPAD_UP)
    button(pygame.CONTROLLER_BUTTON_A)
    player.arrive()
    player.send(pygame.CONTROLLERAXISMOTION, axis=pygame.CONTROLLER_AXIS_LEFTY, value=-32768)
    player.until(lambda: player.game.expedition.distance_m > 1)
    button(pygame.CONTROLLER_BUTTON_START)
    assert player.scene == "Pause"


def test_losing_the_focus_pauses_lets_go_of_the_keys_and_idles(player):
    player.enter()
    player.key("w", True)
    player.send(pygame.WINDOWFOCUSLOST)
    assert player.frame() and player.scene == "Pause" and not player.app.controls.holds("forward")
    assert not player.frame()
    player.press("escape")
    player.send(pygame.WINDOWMINIMIZED)
    assert not player.frame() and player.scene == "Pause"


def test_wild_mouse_jumps_are_dropped(player):
    player.enter(place=Place(60, 70, 100, 12))
    for jump in (30_000, 100):
        player.send(pygame.MOUSEMOTION, pos=(0, 0), rel=(jump, 0))
    player.frame()
    assert player.game.body.heading_deg == pytest.approx(111)


@pytest.mark.slow
@pytest.mark.parametrize("size", [(800, 600), (1366, 768), (1920, 1080)])
def test_on_every_screen_no_words_are_clipped_or_overlap_and_tab_reaches_every_widget(size):
    def check():
        words, scene = player.words(), player.app.scenes[-1]
        assert all(pygame.Rect((0, 0), size).contains(rect) for rect in words.values()), player.scene
        assert not [line for line in words if line.endswith("…") and not line.endswith(" …")], player.scene
        for (first, a), (second, b) in combinations(words.items(), 2):
            assert not a.inflate(-2, -a.h * 0.4).colliderect(b.inflate(-2, -b.h * 0.4)), (
                player.scene,
                first,
                second,
            )
        start, seen = scene.focus.current, set()
        for _ in scene.focus.boxes:
            player.key("tab", True)
            player.key("tab", False)
            player.frame()
            seen.add(scene.focus.current)
        assert len(seen) == len(scene.focus.boxes) and scene.focus.current == start

    with Player(size=size) as player:
        player.window.renderer.draw = lambda *_, **__: None
        player.enter()
        player.light(0)
        check()
        for key in ("m", "j", "f1", "n"):
            player.press(key)
            check()
            player.press("escape")
        player.press("j")
        player.choose("This island", "Start this one again")
        check()
        for path in (
            ["Send to a friend", "Export"],
            ["Notebook", "People", "Field guide", "Voyage", "Places", "This island"],
            ["Settings", "Controls", "Keys", "Sound and play"],
            ["Save and leave", "Another island", "Workshop"],
        ):
            while player.scene != "Pause":
                player.press("escape")
            check()
            for label in path:
                player.click(label)
                check()
