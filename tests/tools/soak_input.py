"""For the soak: random keys, clicks, pad buttons, resizes and changes of focus."""

import pygame

from game.codes.spec import Place, WorldSpec
from game.storage.key_names import SCANCODES

KEYS = [*"wwwwasdqefmjnprtcvz", *["enter", "escape", "down"] * 2, "space", "tab", "up", "left", "right"]
KEYS += ["f1", "f3", "left bracket", "right bracket", "backspace", "left shift"]
assert set(KEYS) - {"escape"} <= set(SCANCODES)
_PAD_BUTTONS = range(pygame.CONTROLLER_BUTTON_DPAD_RIGHT + 1)
_PAD_AXES = range(pygame.CONTROLLER_AXIS_TRIGGERRIGHT + 1)
_TEXTS = ("a", "山", "+", " ", "🌋", "1,2,3,4", "\u0301", "x" * 70)
_WINDOWS = ((800, 600), (1280, 720), (333, 777), (64, 48), (1024, 768))


def _anywhere(player, dice):
    width, height = player.window.size
    return dice.randrange(width), dice.randrange(height)


def press_a_key(player, dice):
    key = dice.choice(KEYS)
    player.key(key, True, dice.choice((0,) * 12 + (pygame.KMOD_LSHIFT, pygame.KMOD_LCTRL)))
    player.key(key if dice.random() < 0.8 else dice.choice(KEYS), False)


def move_the_mouse(player, dice):
    movement = dice.randint(-200, 200), dice.randint(-90, 90)
    player.send(pygame.MOUSEMOTION, pos=_anywhere(player, dice), rel=movement)


def click(player, dice):
    player.click_at(_anywhere(player, dice))


def hold_and_scroll(player, dice):
    kind = dice.choice((pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP))
    player.send(kind, pos=_anywhere(player, dice), button=pygame.BUTTON_LEFT)
    player.send(pygame.MOUSEWHEEL, y=dice.choice((-1, 1, 9)))


def press_a_pad_button(player, dice):
    button = dice.choice(_PAD_BUTTONS)
    player.send(pygame.CONTROLLERBUTTONDOWN, button=button)
    player.send(
        pygame.CONTROLLERBUTTONUP, button=button if dice.random() < 0.8 else dice.choice(_PAD_BUTTONS)
    )


def push_a_stick(player, dice):
    push = dice.choice((0, 0, -32768, 32767, dice.randint(-32768, 32767)))
    player.send(pygame.CONTROLLERAXISMOTION, axis=dice.choice(_PAD_AXES), value=push)


def type_text(player, dice):
    player.send(pygame.TEXTINPUT, text=dice.choice(_TEXTS))


def resize(player, dice):
    player.window.resize(dice.choice(_WINDOWS))


def look_away(player, dice):
    player.send(dice.choice((pygame.WINDOWFOCUSLOST, pygame.WINDOWMINIMIZED)))
    player.send(pygame.WINDOWRESTORED)


def press_a_slow_key(player, dice):
    player.press(dice.choice(("f2", "f11")))


def change_the_quality(player, dice):
    player.window.renderer.quality = dice.choice(("auto", "auto", "low", "low", "low", "medium", "high"))


def finish_background_work(player):
    """What it opens, such as the news of a postcard, would cover the next loading screen."""
    for _ in range(2):  # one piece of work may start another
        player.app.catch_up()
        player.frame()


def visit_a_small_world(player, dice):
    player.send(pygame.WINDOWFOCUSGAINED)  # or the game would pause on arrival
    finish_background_work(player)
    if player.scene != "Loading":
        spec = WorldSpec(str(dice.randrange(9)), "classic", dice.choice((3, 33, 129)))
        x, z = dice.uniform(0, spec.extent_m), dice.uniform(0, spec.extent_m)
        player.enter(spec, Place(x, z, 0, dice.uniform(0, 24), altitude_m=dice.choice((None, None, -6))))


_ODDS = {
    press_a_key: 450,
    move_the_mouse: 130,
    click: 120,
    hold_and_scroll: 40,
    press_a_pad_button: 80,
    push_a_stick: 50,
    type_text: 30,
    resize: 10,
    look_away: 10,
    press_a_slow_key: 2,
    change_the_quality: 2,
    visit_a_small_world: 2,
    lambda player, dice: None: 74,
}


def act(player, dice):
    """One random thing, and then a frame."""
    (deed,) = dice.choices(list(_ODDS), list(_ODDS.values()))
    deed(player, dice)
    player.frame(dice.choice((0.004, 0.016, 0.1)))
    player.app.running = True  # Quit is pressed now and then
