"""The kinds of value that a setting can have. Each reads its text, or raises ValueError with the reason."""

import math
import re
from dataclasses import dataclass

from ..codes.codes import format_code, parse_code
from ..codes.seeds import fold
from ..language import tr
from . import ini
from .key_names import PAD_BUTTONS, SCANCODES

SMALLEST_WINDOW, LARGEST_WINDOW = (320, 240), (7680, 4320)
_YES = ("yes", "true", "on", "1", "y")
_NO = ("no", "false", "off", "0", "n")


def _plain(text: str) -> str:
    return fold(text).rstrip(".")


@dataclass(frozen=True)
class OneOf:
    choices: tuple[str, ...]

    def __call__(self, text: str) -> str:
        if _plain(text) not in self.choices:
            raise ValueError(tr("it must be one of {choices}", choices=", ".join(self.choices)))
        return _plain(text)


@dataclass(frozen=True)
class Between:
    low: float
    high: float

    def __call__(self, text: str) -> float:
        text = _plain(text)
        try:
            number = float(text.replace(",", ".").rstrip("%° "))
        except ValueError:
            number = math.nan
        if text.endswith("%") and self.high < 100:
            number /= 100
        if not self.low <= number <= self.high:
            raise ValueError(
                tr("it must be a number from {low} to {high}", low=f"{self.low:g}", high=f"{self.high:g}")
            )
        return number


def yes_or_no(text: str) -> bool:
    if _plain(text) not in _YES + _NO:
        raise ValueError(tr("it must be yes or no"))
    return _plain(text) in _YES


def within_window_limits(size: tuple[int, int]) -> tuple[int, int]:
    width, height = size
    least_width, least_height = SMALLEST_WINDOW
    most_width, most_height = LARGEST_WINDOW
    return min(max(width, least_width), most_width), min(max(height, least_height), most_height)


def parse_window(text: str) -> tuple[int, int]:
    if found := re.fullmatch(r"\s*(\d{1,5})\s*[x×*,]\s*(\d{1,5})\s*", _plain(text)):
        size = int(found[1]), int(found[2])
        if size == within_window_limits(size):
            return size
    raise ValueError(
        tr(
            "it must be like 1280x720, from {smallest} to {largest}",
            smallest=spell(SMALLEST_WINDOW),
            largest=spell(LARGEST_WINDOW),
        )
    )


def world_code(text: str) -> str:
    return format_code(*parse_code(text)) if text else ""


def file_name(text: str) -> str:
    """Windows' "Copy as path" puts it in quotes."""
    if "\0" in text:
        raise ValueError(tr("that is not the name of a file"))
    return text.strip("\"'“”")


def key_name(text: str) -> str:
    name = ini.tidy(_plain(text)).replace("_", " ")
    if name not in SCANCODES:
        raise ValueError(tr("that is not the name of a key"))
    return name


def pad_buttons(text: str) -> tuple[str, ...]:
    """With commas between them. There may be none."""
    names = (ini.tidy(name).replace("_", " ") for name in _plain(text).split(",") if name.strip())
    return tuple(dict.fromkeys(map(OneOf(PAD_BUTTONS), names)))


def spell(value: object) -> str:
    """A value as settings.ini has it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        width, height = value
        return f"{width}x{height}"
    return f"{value:g}" if isinstance(value, float) else str(value)
