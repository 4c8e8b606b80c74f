"""Frozen since 1.0.0: the kinds of option that a style can have. More may be added.

Each checks its values, and spells and reads them in a code.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from numbers import Real
from typing import Any, Protocol

from ..errors import CodeError
from ..language import tr, tr_later
from ..maths.diamond_square import Corners
from .seeds import fold

DECIMALS = 3
"""Numbers are rounded to this many places, so that a code spells them exactly."""

LETTERS = "bcdfghjklmnpqrstvwxz"
"""What data is spelt in. With no vowels it never makes a word, neither a rude one nor a code's own."""
_LETTERS_IN_A_GROUP = 20  # a long code wraps between groups
_NO_PART_OF_A_NAME = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\uf8ff]")
"""Controls, line breaks, turns of direction, halves of letters, and letters for private use."""


class Chosen(Protocol):
    """What an option or a style may ask of a WorldSpec, which is itself made from them."""

    @property
    def size(self) -> int: ...

    @property
    def extent_m(self) -> float: ...

    def option(self, name: str) -> Any: ...


@dataclass(frozen=True, kw_only=True)
class Option:
    name: str
    """Its name in a WorldSpec, and its flag on the command line."""
    word: str
    """What comes before its value in a code: letters only, with a vowel among them."""
    label: str
    """What a player calls it. Write it with `tr_later`."""
    help: str = ""
    """For `--help`. An option with none has no flag."""
    metavar: str = ""
    default: Any = None
    """A value, or a function of the WorldSpec. A code leaves out an option that has its default."""

    def default_for(self, spec: Chosen) -> Any:
        return self.default(spec) if callable(self.default) else self.default

    def checked(self, value: Any) -> Any:
        """The one form of `value` that a WorldSpec keeps. Raises CodeError."""
        raise NotImplementedError

    def from_text(self, text: str) -> Any:
        """The value that was typed after its flag."""
        return fold(text)

    def spell(self, value: Any) -> list[str]:
        """What follows `word` in a code."""
        raise NotImplementedError

    def read(self, words: list[str]) -> Any:
        """Take what `spell` wrote off the front of `words`."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class NumberOption(Option):
    low: float
    high: float
    step: float = 1.0
    """Of its slider in the workshop."""

    def checked(self, value: Any) -> float:
        return checked_number(self.label, value, self.low, self.high)

    def spell(self, value: float) -> list[str]:
        return [spell_number(value)]

    def read(self, words: list[str]) -> float:
        return take_numbers(words, 1, self.word)[0]


@dataclass(frozen=True, kw_only=True)
class ChoiceOption(Option):
    choices: tuple[str, ...]
    """Words of the letters a to z. Write each with `tr_later`."""

    def checked(self, value: Any) -> str:
        if value not in self.choices:
            raise CodeError(
                tr(
                    "{option} must be {choices} or {last}, not {value}.",
                    option=tr(self.label),
                    choices=", ".join(self.choices[:-1]),
                    last=self.choices[-1],
                    value=repr(value)[:40],
                )
            )
        return str(value)

    def spell(self, value: str) -> list[str]:
        return [value]

    def read(self, words: list[str]) -> str:
        return words.pop(0) if words else ""


@dataclass(frozen=True, kw_only=True)
class SwitchOption(ChoiceOption):
    """Two choices: the default, and `word`, which stands alone in a code."""

    def spell(self, value: str) -> list[str]:
        return []

    def read(self, words: list[str]) -> str:
        return self.word


@dataclass(frozen=True, kw_only=True)
class CornersOption(Option):
    """Four heights. The default, None, means random ones."""

    most_m: float

    def checked(self, value: Any) -> tuple[float, ...]:
        given = value if isinstance(value, Iterable) else [value]
        label = tr_later("A corner")
        corners = tuple(checked_number(label, height, -self.most_m, self.most_m) for height in given)
        if len(corners) != 4:
            raise CodeError(tr("Corners need four heights, not {number}.", number=len(corners)))
        return corners

    def from_text(self, text: str) -> Corners | None:
        return parse_corners(text)

    def spell(self, value: Corners) -> list[str]:
        return [spell_number(height) for height in value]

    def read(self, words: list[str]) -> tuple[float, ...]:
        return tuple(take_numbers(words, 4, self.word))


@dataclass(frozen=True, kw_only=True)
class LettersOption(Option):
    """Data, such as a drawing or a hash, as text made of LETTERS. See `to_letters`."""

    check: Callable[[str], object] = len
    """It may raise CodeError, for letters that mean nothing."""

    def checked(self, value: Any) -> str:
        if not isinstance(value, str) or not _is_data(value):
            raise CodeError(tr("{option} is missing or damaged in that code.", option=tr(self.label)))
        self.check(value)
        return value

    def spell(self, value: str) -> list[str]:
        starts = range(0, len(value), _LETTERS_IN_A_GROUP)
        return [value[start : start + _LETTERS_IN_A_GROUP] for start in starts]

    def read(self, words: list[str]) -> str:
        letters = ""
        while words and _is_data(words[0]):
            letters += words.pop(0)
        return letters


@dataclass(frozen=True, kw_only=True)
class NameOption(LettersOption):
    """A player's words, in any script. A code spells each of their bytes with two LETTERS."""

    most_letters: int

    def checked(self, value: Any) -> str:
        if not isinstance(value, str) or len(value) > self.most_letters or _NO_PART_OF_A_NAME.search(value):
            raise CodeError(tr("{option} is missing or damaged in that code.", option=tr(self.label)))
        return value.strip()

    def spell(self, value: str) -> list[str]:
        return super().spell("".join(to_letters(byte, 2) for byte in value.encode()))

    def read(self, words: list[str]) -> str:
        digits = [LETTERS.index(letter) for letter in super().read(words)]
        try:
            pairs = zip(digits[::2], digits[1::2], strict=True)
            return bytes(high * len(LETTERS) + low for high, low in pairs).decode()
        except ValueError as error:
            raise CodeError(
                tr("{option} is missing or damaged in that code.", option=tr(self.label))
            ) from error


def _is_data(word: str) -> bool:
    return re.fullmatch(f"[{LETTERS}]+", word) is not None


def to_letters(number: int, length: int) -> str:
    """The last `length` digits of a number that is not negative, in base 20."""
    letters = []
    for _ in range(length):
        number, digit = divmod(number, len(LETTERS))
        letters.append(LETTERS[digit])
    return "".join(reversed(letters))


def parse_corners(text: str) -> Corners | None:
    """From "random", "zero" or four heights with commas between them."""
    if (word := fold(text)) in ("random", "zero"):
        return None if word == "random" else (0.0, 0.0, 0.0, 0.0)
    try:
        north_west, north_east, south_west, south_east = map(float, word.split(","))
    except ValueError as error:
        raise CodeError(
            tr(
                "Corners must be random, zero or four numbers like 8,0,-4,2, not {text}.",
                text=repr(text[:40]),
            )
        ) from error
    return north_west, north_east, south_west, south_east


def checked_number(label: str, value: object, low: float, high: float, decimals: int = DECIMALS) -> float:
    """`value`, rounded. `label` is a `tr_later` name for it, for the CodeError."""
    if not isinstance(value, Real):
        raise CodeError(tr("{option} must be a number, not {value}.", option=tr(label), value=repr(value)))
    if not low <= (number := float(value)) <= high:
        raise CodeError(
            tr(
                "{option} must be a number from {low:g} to {high:g}, not {value:g}.",
                option=tr(label),
                low=low,
                high=high,
                value=number,
            )
        )
    return round(number, decimals) + 0.0  # adding zero turns -0.0 into 0.0


def spell_number(number: float) -> str:
    return f"{number:.{DECIMALS}f}".rstrip("0").rstrip(".").replace("-", "m")


def take_numbers(words: list[str], count: int, after: str) -> list[float]:
    """Take `count` numbers off the front of `words`. They follow the word `after` in a code."""
    numbers = words[:count]
    if len(numbers) < count or not all(re.fullmatch(r"m?[0-9.]{1,12}", number) for number in numbers):
        raise CodeError(tr("The {word} in that code lacks its number.", word=after))
    del words[:count]
    return [float(number.replace("m", "-")) for number in numbers]
