"""The notebook and the menus: few choices, nothing lost, and all of it within reach of any one device."""

import pygame
import pytest

from game.scenes.ending import Ending
from game.scenes.notebook.scene import PAGES
from game.storage.pictures import read_picture
from game.storage.postcards import read_postcard
from game.ui import text, theme
from game.ui.key_pictures import key_cap, pad_button, spelt_out
from tests.player import Player
from tests.screen_reader import SIZES, sized

PAGE_NAMES = [page.__name__ for page in PAGES if page.__module__.startswith("game.scenes.notebook.")]


@pytest.fixture
def player():
    with Player() as playing:
        playing.window.renderer.draw = lambda *_, **__: None
        yield playing


def push(player, button):
    for kind in (pygame.CONTROLLERBUTTONDOWN, pygame.CONTROLLERBUTTONUP):
        player.send(kind, button=getattr(pygame, f"CONTROLLER_BUTTON_{button}"))
    player.frame()


def pull_the_right_trigger(player):
    for value in (32767, 0):
        player.send(pygame.CONTROLLERAXISMOTION, axis=pygame.CONTROLLER_AXIS_TRIGGERRIGHT, value=value)
    player.frame()


def test_the_title_has_the_seed_and_six_choices_at_most_and_the_pause_menu_seven(player):
    player.app.settings.seed = ""
    _, play, *others = player.app.scenes[-1].focus.boxes
    assert len(others) <= 5 and all(box.top > play.bottom and box.height < play.height for box in others)
    push(player, "A")
    player.arrive()
    player.press("escape")
    assert len(player.app.scenes[-1].focus.boxes) <= 7 and player.reads(player.game.world.code)
    player.click("Save and leave")
    assert player.reads("Continue") and "Play" not in player.words()
    player.type("5")
    assert "Play" in player.words() and not player.reads("Continue")
    player.choose("Another island", "Continue")
    player.arrive()
    assert player.game.world.spec.seed == "4"


def test_a_random_island_is_shown_on_the_title_before_it_is_played(player):
    player.app.request_world = lambda spec: asked_for.append(spec.seed)
    asked_for = []
    player.choose("Another island", "Surprise me")
    player.frame()
    assert player.scene == "Title" and asked_for[-1].count("-") == 2 and player.reads(asked_for[-1])


def test_each_key_opens_its_page_turns_to_it_and_closes_it(player):
    player.enter()
    for key, scene in (("m", "MapPage"), ("j", "PlacesPage"), ("f1", "ControlsPage"), ("f1", "WorldScene")):
        player.press(key)
        assert player.scene == scene
    for button, scene in (("X", "PlacesPage"), ("Y", "MapPage"), ("B", "WorldScene")):
        push(player, button)
        assert player.scene == scene
    player.press("escape", "m", "escape")
    assert player.scene == "Pause"


@pytest.mark.parametrize("device", ["keys", "pad", "mouse"])
def test_every_page_is_reached(player, device):
    player.enter()
    player.press("m")
    seen = []
    for page in [page for page in PAGES if page.__name__ in PAGE_NAMES][1:]:
        seen.append(player.scene)
        if device == "keys":
            player.press("page down")
        elif device == "pad":
            pull_the_right_trigger(player)
        else:
            player.click(page.title)
    assert [*seen, player.scene] == PAGE_NAMES


def test_the_title_opens_the_pages_that_need_no_island(player):
    player.click("Notebook")
    seen = []
    for _ in range(4):
        seen.append(player.scene)
        player.press("page down")
    assert seen == ["VoyagePage", "ControlsPage", "GuidePage", "VoyagePage"]


def widgets_out_of_reach(player):
    """Of the arrows alone, from where the focus starts."""
    focus = player.loop.interface().focus
    reached, to_try = {focus.current}, [focus.current]
    while to_try:
        start = to_try.pop()
        for direction in ((0, -1), (0, 1), (-1, 0), (1, 0)):
            offsets = {scroll: scroll.offset for scroll in focus.scrolls.values()}
            focus.current = start
            for _ in range(40):  # it may scroll through words first
                if focus.current == start:
                    focus.move(*direction)
            for scroll, offset in offsets.items():
                scroll.offset = offset
            if focus.current not in reached:
                reached.add(focus.current)
                to_try.append(focus.current)
    return set(range(len(focus.widgets))) - reached


@pytest.mark.slow
@pytest.mark.parametrize("size", SIZES)
def test_the_arrows_reach_every_widget(player, size):
    def check(*labels):
        player.choose(*labels)
        with sized(player, *SIZES[size]):
            assert not widgets_out_of_reach(player), player.scene

    check()
    check("Another island")
    player.enter()
    player.press("escape")
    check()
    check("Send to a friend")
    player.press("escape", "j")
    check()
    check("This island")
    for title in ("People", "Field guide", "Voyage", "Controls"):
        check(title)
    player.app.push(Ending(player.app, player.app.session))
    check()


def test_a_picture_of_the_ending_is_a_postcard_and_one_of_the_workshop_shows_it(player, data_folder):
    player.choose("Another island", "Workshop")
    player.press("f2")
    player.until(lambda: player.scene == "SavedFile")
    (path,) = (data_folder / "exports").glob("picture-*.png")
    pixels, _ = read_picture(path.read_bytes(), "", None, "RGB")
    assert pixels.shape[1::-1] == player.window.size
    assert (pixels == theme.GOLD).all(axis=2).sum() > 2000  # the button that had the focus
    player.press("f2")
    player.app.catch_up()
    assert len(list(path.parent.iterdir())) == 1

    player.enter()
    player.app.push(Ending(player.app, player.app.session))
    player.press("f2")
    player.until(lambda: player.scene == "SavedFile")
    (path,) = (data_folder / "postcards").glob("*.png")
    pygame.image.save(card := pygame.image.load(path), path)  # which leaves only the ribbon to go by
    assert read_postcard(path)[0] == player.game.world.spec
    assert pygame.mask.from_threshold(card, theme.GOLD, (3, 3, 3)).count() > 2000


def test_prompts_show_the_device_in_hand_as_pictures(player):
    controls = player.app.controls
    assert controls.prompt("use") == key_cap("Enter")
    push(player, "DPAD_DOWN")
    assert controls.prompt("use") == pad_button("b")
    sentence = f"Press {key_cap('Right Shift')} now"
    assert spelt_out(sentence) == "Press Right Shift now"
    assert [spelt_out(line) for line in text.wrap(sentence, 18, 120)] == ["Press", "Right Shift", "now"]
    cap, letter = (text.render(words, 18, theme.TEXT) for words in (key_cap("M"), "M"))
    assert pygame.mask.from_surface(cap).count() > 3 * pygame.mask.from_surface(letter).count()


def test_the_page_of_controls_follows_the_players_keys(player):
    player.app.settings.keys["spyglass"] = "f7"
    player.app.settings.pad["spyglass"] = ("y",)
    player.choose("Notebook", "Controls")
    words = player.words()
    assert abs(words["Spyglass"].centery - words["F7  Y"].centery) <= 1


def test_a_held_key_turns_only_one_page(player):
    player.enter()
    player.press("m")
    for _ in range(3):
        player.key("page down", True)
    player.frame()
    assert player.scene == "PlacesPage"


def test_whoever_stands_still_is_shown_the_way_to_the_menu_until_they_have_found_it(player):
    player.enter()
    player.come_ashore()
    player.game.expedition.distance_m = 200
    assert not player.reads("Esc menu")
    for expected in (True, False):
        for _ in range(24):
            player.frame(0.25)
        player.app.messages.clear()
        assert player.reads("M map · Esc menu") == expected
        player.press("escape", "escape")


def luminance(colour):
    return sum(
        weight * (part / 255) ** 2.2 for weight, part in zip((0.2126, 0.7152, 0.0722), colour, strict=True)
    )


@pytest.mark.parametrize("ink", [theme.TEXT, theme.MUTED, theme.ACCENT, theme.WARNING])
@pytest.mark.parametrize("ground", [theme.DARK, theme.RAISED, theme.SUNKEN])
def test_every_ink_can_be_read_on_every_paper(ink, ground):
    light, dark = (luminance(theme.ON_PAPER[colour]) + 0.05 for colour in (ground, ink))
    assert light / dark >= 4.5
