"""The actions that have keys, and the names that settings.ini gives to physical key positions.

A position is named by what it shows on a US keyboard. The numbers are SDL's scancodes.
"""

SCANCODES: dict[str, int] = {
    **{letter: 4 + i for i, letter in enumerate("abcdefghijklmnopqrstuvwxyz")},
    **{digit: 30 + i for i, digit in enumerate("1234567890")},
    **{f"f{i}": 57 + i for i in range(1, 13)},
    **{f"keypad {digit}": 89 + i for i, digit in enumerate("1234567890")},
    **{"enter": 40, "backspace": 42, "tab": 43, "space": 44, "minus": 45, "equals": 46},
    **{"left bracket": 47, "right bracket": 48, "backslash": 49, "semicolon": 51, "apostrophe": 52},
    **{"grave": 53, "comma": 54, "period": 55, "slash": 56, "caps lock": 57, "insert": 73, "home": 74},
    **{
        "page up": 75,
        "delete": 76,
        "end": 77,
        "page down": 78,
        "right": 79,
        "left": 80,
        "down": 81,
        "up": 82,
    },
    **{"iso": 100, "left shift": 225, "left alt": 226, "right shift": 229, "right alt": 230},
}

ACTIONS: dict[str, tuple[str, str]] = {
    "forward": ("w", "Forward"),
    "back": ("s", "Back"),
    "left": ("a", "Left"),
    "right": ("d", "Right"),
    "turn_left": ("q", "Turn or roll left"),
    "turn_right": ("e", "Turn or roll right"),
    "look_up": ("up", "Look up"),
    "look_down": ("down", "Look down"),
    "look_left": ("left", "Look left"),
    "look_right": ("right", "Look right"),
    "run": ("left shift", "Run"),
    "jump": ("space", "Jump or glide"),
    "map": ("m", "Map"),
    "journal": ("j", "Journal"),
    "fly": ("f", "Free flight"),
    "new_world": ("r", "New world"),
    "type_seed": ("n", "Type a seed"),
    "smoother": ("left bracket", "Smoother (classic)"),
    "rougher": ("right bracket", "Rougher (classic)"),
    "fast_forward": ("t", "Hurry the sun"),
    "hold_sun": ("p", "Hold the sun"),
    "help": ("f1", "Help"),
    "postcard": ("f2", "Postcard"),
    "figures": ("f3", "Figures"),
    "toggle_fullscreen": ("f11", "Full screen"),
}
"""Each action's default key and its label."""
