"""What to call a key on screen: what the player's own keyboard has printed on it."""

from collections.abc import Callable
from functools import lru_cache

import pygame

from ..language import tr_in
from ..storage.key_names import SCANCODES

_SCANCODE_COUNT = 512
_LATIN, _GREEK_AND_CYRILLIC = range(0x21, 0x180), range(0x3AC, 0x460)
_HEBREW, _ARABIC = range(0x5D0, 0x5EB), range(0x621, 0x64B)
_SIGN_KEYS = range(SCANCODES["minus"], SCANCODES["slash"] + 1)
_IN_WORDS: dict[str, Callable[[], str]] = {
    ",": lambda: tr_in("key", "Comma"),
    ".": lambda: tr_in("key", "Full stop"),
    ";": lambda: tr_in("key", "Semicolon"),
    ":": lambda: tr_in("key", "Colon"),
    "'": lambda: tr_in("key", "Apostrophe"),
    "enter": lambda: tr_in("key", "Enter"),
    "backspace": lambda: tr_in("key", "Backspace"),
    "tab": lambda: tr_in("key", "Tab"),
    "space": lambda: tr_in("key", "Space"),
    "caps lock": lambda: tr_in("key", "Caps Lock"),
    "insert": lambda: tr_in("key", "Insert"),
    "home": lambda: tr_in("key", "Home"),
    "page up": lambda: tr_in("key", "Page Up"),
    "delete": lambda: tr_in("key", "Delete"),
    "end": lambda: tr_in("key", "End"),
    "page down": lambda: tr_in("key", "Page Down"),
    "left shift": lambda: tr_in("key", "Shift"),
    "right shift": lambda: tr_in("key", "Right Shift"),
    "left alt": lambda: tr_in("key", "Left Alt"),
    "right alt": lambda: tr_in("key", "Right Alt"),
    "right": lambda: tr_in("key", "Right"),
    "left": lambda: tr_in("key", "Left"),
    "down": lambda: tr_in("key", "Down"),
    "up": lambda: tr_in("key", "Up"),
}
"""Signs that are too small to read, and keys that print nothing. Each is translated as it is shown."""


def key_label(name: str) -> str:
    """`name` is one of `SCANCODES`."""
    if printed := _printed_on_keys().get(SCANCODES[name]):
        return _IN_WORDS[printed]() if printed in _IN_WORDS else printed
    if SCANCODES[name] in _SIGN_KEYS:
        # A key that prints nothing where a US keyboard has a sign waits to put an accent on the next letter.
        return tr_in("key", "Accent key")
    if name.startswith("keypad "):
        return tr_in("key", "Keypad {digit}", digit=name[-1])
    return _IN_WORDS[name]() if name in _IN_WORDS else name.title()


def forget_layout() -> None:
    _printed_on_keys.cache_clear()


@lru_cache(maxsize=1)
def _printed_on_keys() -> dict[int, str]:
    """What each position shows on this keyboard. pygame maps only keys to positions, so try every letter."""
    position_of = pygame.key.ScancodeWrapper(range(_SCANCODE_COUNT))  # type: ignore[arg-type]
    letters = map(chr, (*_LATIN, *_GREEK_AND_CYRILLIC, *_HEBREW, *_ARABIC))
    return {
        int(position_of[ord(letter)]): letter if letter == "ß" else letter.upper()[0]
        for letter in letters
        if letter.isprintable()
    }
