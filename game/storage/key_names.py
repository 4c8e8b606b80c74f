"""The actions that have keys, and the names that settings.ini gives to physical key positions.

A position is named by what it shows on a US keyboard.
"""

from dataclasses import dataclass
from string import ascii_lowercase

from ..language import tr, tr_later

_DIGITS = "1234567890"
_SCANCODE_A, _SCANCODE_1, _SCANCODE_F1, _SCANCODE_KEYPAD_1 = 4, 30, 58, 89

SCANCODES: dict[str, int] = {
    **{letter: code for code, letter in enumerate(ascii_lowercase, _SCANCODE_A)},
    **{digit: code for code, digit in enumerate(_DIGITS, _SCANCODE_1)},
    **{f"f{number}": code for code, number in enumerate(range(1, 13), _SCANCODE_F1)},
    **{f"keypad {digit}": code for code, digit in enumerate(_DIGITS, _SCANCODE_KEYPAD_1)},
    **{"enter": 40, "backspace": 42, "tab": 43, "space": 44, "minus": 45, "equals": 46},
    **{"left bracket": 47, "right bracket": 48, "backslash": 49, "semicolon": 51, "apostrophe": 52},
    **{"grave": 53, "comma": 54, "period": 55, "slash": 56, "caps lock": 57},
    **{"insert": 73, "home": 74, "page up": 75, "delete": 76, "end": 77, "page down": 78},
    **{"right": 79, "left": 80, "down": 81, "up": 82},
    **{"iso": 100, "left shift": 225, "left alt": 226, "right shift": 229, "right alt": 230},
}
"""SDL's number for each position."""
PAD_BUTTONS = (
    *("a", "b", "x", "y", "back", "up", "down", "left", "right"),
    *(f"{side} {part}" for side in ("left", "right") for part in ("stick", "shoulder", "trigger")),
)
"""Those that an action can have. Start always pauses."""


@dataclass(frozen=True)
class KeyAction:
    default_key: str
    english_label: str
    pad: tuple[str, ...] = ()
    """Its buttons on a game pad, until the player changes them."""

    @property
    def label(self) -> str:
        return tr(self.english_label)


ACTIONS: dict[str, KeyAction] = {
    "forward": KeyAction("w", tr_later("Forward")),
    "back": KeyAction("s", tr_later("Backward")),
    "left": KeyAction("a", tr_later("Left")),
    "right": KeyAction("d", tr_later("Right")),
    "turn_left": KeyAction("q", tr_later("Turn or roll left"), pad=("left shoulder",)),
    "turn_right": KeyAction("e", tr_later("Turn or roll right"), pad=("right shoulder",)),
    "look_up": KeyAction("up", tr_later("Look up")),
    "look_down": KeyAction("down", tr_later("Look down")),
    "look_left": KeyAction("left", tr_later("Look left")),
    "look_right": KeyAction("right", tr_later("Look right")),
    "run": KeyAction("left shift", tr_later("Run"), pad=("left stick", "right trigger")),
    "keep_walking": KeyAction("c", tr_later("Keep walking")),
    "jump": KeyAction("space", tr_later("Jump or glide"), pad=("a",)),
    "use": KeyAction("enter", tr_later("Use"), pad=("b",)),
    "spyglass": KeyAction("z", tr_later("Spyglass"), pad=("left trigger",)),
    "map": KeyAction("m", tr_later("Map"), pad=("y",)),
    "journal": KeyAction("j", tr_later("Notebook"), pad=("x",)),
    "flag": KeyAction("h", tr_later("Treasure hunt"), pad=("right",)),
    "fly": KeyAction("f", tr_later("Free flight"), pad=("right stick",)),
    "new_world": KeyAction("r", tr_later("New world")),
    "type_seed": KeyAction("n", tr_later("Type a seed")),
    "smoother": KeyAction("left bracket", tr_later("Smoother (classic)")),
    "rougher": KeyAction("right bracket", tr_later("Rougher (classic)")),
    "fast_forward": KeyAction("t", tr_later("Hurry the sun"), pad=("up",)),
    "hold_sun": KeyAction("p", tr_later("Hold the sun"), pad=("down",)),
    "read_again": KeyAction("l", tr_later("The last messages"), pad=("left",)),
    "help": KeyAction("f1", tr_later("Help")),
    "postcard": KeyAction("f2", tr_later("Postcard"), pad=("back",)),
    "figures": KeyAction("f3", tr_later("Figures")),
    "toggle_fullscreen": KeyAction("f11", tr_later("Full screen")),
}
"""A row here gives an action its key, its line in settings.ini and its button on the Keys page."""


def default_keys() -> dict[str, str]:
    return {name: action.default_key for name, action in ACTIONS.items()}


def default_pad() -> dict[str, tuple[str, ...]]:
    return {name: action.pad for name, action in ACTIONS.items()}
