"""World codes and place codes: a WorldSpec, and perhaps a Place, as one word. See docs/codes.md.

    amber-fox-ridge
    4+classic-size-33-h-0.8-check-1234
    amber-fox-ridge+island-at-512-880.5-facing-270-time-1830.002-check-1234

Whatever follows the seed ends in four check digits, so a cut or mistyped code is never a different world.
Text is first read as 1.0.0 reads it. Only what that refuses can be a code of a later style, so a new row in
the table of styles changes no text that has ever named a world.
"""

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from ..errors import CodeError
from ..language import tr
from .options import spell_number, take_numbers
from .pasted import plain, without_labels
from .seeds import clean_seed, fold
from .spec import DAYS_IN_YEAR, Place, WorldSpec
from .styles import DEFAULT_SIZE, DEFAULT_STYLE, STYLES, Style, all_options, style_named

MAX_TEXT_LENGTH = 2000
"""The longest text that is searched for a code."""

# These two tell a damaged code from a seed. They are 1.0.0's, and must never grow.
_FIRST_STYLES = ("island", "classic")
_FIRST_OPTION_WORDS = ("size", "h", "amp", "wrap", "corners", "at", "up", "facing", "tilt", "time")

_NUMBERS_IN_A_PLACE = {"at": 2, "up": 1, "facing": 1, "tilt": 1, "time": 1}
_CHECK_MODULUS = 9973  # a prime, so that any one wrong byte or swap of neighbours changes the digits
# Fixed ranges, because what `\w` matches grows with each Python.
_LETTERS = "a-z\u00c0-\u1fff\u3040-\U0010ffff"
_GAP = f"[^0-9{_LETTERS}]"
_STOPS = " .,!?\"'“”»)·"
_WORD = re.compile(rf"m?[0-9]+(?:[.,][0-9]+)?|[{_LETTERS}]+")
_CHECKED = re.compile(rf"(?<![0-9{_LETTERS}])check{_GAP}*[0-9]")

Named = tuple[WorldSpec, Place | None]


def format_code(spec: WorldSpec, place: Place | None = None) -> str:
    """The world code of `spec`, or with `place` the place code."""
    words = [spec.style]
    # A later style always spells its size. That is what shows a cut code of it to be no seed.
    if spec.size != DEFAULT_SIZE or spec.style not in _FIRST_STYLES:
        words += ["size", str(spec.size)]
    given = dict(spec.options)
    for option in spec.row.options:
        if option.name in given:
            words += [option.word, *option.spell(given[option.name])]
    if place is not None:
        words += _spell_place(place)
    if words == [DEFAULT_STYLE]:
        return spec.seed
    return f"{spec.seed}+{'-'.join(words)}-check-{_check_digits(spec.seed, words)}"


def short_name(spec: WorldSpec) -> str:
    """What to call a world on the screen: its code, unless its style's codes are too long to read."""
    return tr(spec.row.short_name, seed=spec.name) if spec.row.short_name else format_code(spec)


def parse_code(text: str) -> Named:
    """The world, and the place if there is one, that `text` names. Raises CodeError if it is damaged."""
    if len(text) > MAX_TEXT_LENGTH:
        raise CodeError(
            tr(
                "That text has {number} characters, far past the limit for a seed or a code.",
                number=len(text),
            )
        )
    text = plain(text)
    try:
        return _search(text, _FIRST_STYLES)
    except CodeError:
        spec, place = _search(text, STYLES)
        if spec.style in _FIRST_STYLES:
            raise
        return spec, place


def with_options(spec: WorldSpec, place: Place | None, options: dict[str, Any]) -> WorldSpec:
    """Add the options that are not None to a bare seed. With a longer code, they must agree."""
    given = {name: _typed(name, value) for name, value in options.items() if value is not None}
    changed = spec.changed(**given)
    if changed != spec and (place is not None or spec != WorldSpec(spec.seed)):
        raise CodeError(
            tr(
                "That code has its own options, and changing {options} would make a different world.",
                options=", ".join(given),
            )
        )
    return changed


def _typed(name: str, value: Any) -> Any:
    """The value of a flag or a keyword, which may still be text."""
    if not isinstance(value, str):
        return value
    option = all_options().get(name)
    return option.from_text(value) if option else fold(value)


def _spell_place(place: Place) -> list[str]:
    words = ["at", spell_number(place.x), spell_number(place.z)]
    if place.altitude_m is not None:
        words += ["up", spell_number(place.altitude_m)]
    words += ["facing", spell_number(place.heading_deg)]
    if place.pitch_deg:
        words += ["tilt", spell_number(place.pitch_deg)]
    hours, minutes = divmod(round(place.hour * 60), 60)
    time = f"{hours:02}{minutes:02}"
    if place.day is not None:
        # 1.0.0 would refuse a new word, but takes this for less than half a minute and rounds it away.
        time += f".{place.day + 1:03}"
    return [*words, "time", time]


def _search(text: str, styles: Collection[str]) -> Named:
    """Read `text` as a Farshore that has only these styles would."""
    named = without_labels(text)
    for word in f"{named} {text}".split():  # a whole code may sit anywhere in a message
        if "+" in word and _CHECKED.search(word):
            with suppress(CodeError):
                return _parse(word, styles)
    return _parse(named, styles)


def _parse(text: str, styles: Collection[str]) -> Named:
    parts = _split(text, styles)
    if parts is None:
        return WorldSpec(text), None
    seed, tail = parts
    words = [word.replace(",", ".") for word in _WORD.findall(tail)]
    if len(words) < 3 or words[-2] != "check" or len(words[-1]) != 4:
        raise CodeError(tr("That code is cut off or mistyped: it should end in “check” and four digits."))
    style = style_named(words[0])
    if style.name not in styles:
        raise CodeError(style.name)  # nobody sees this: `parse_code` tries again with every style
    seed = clean_seed(seed)
    if _check_digits(seed, words[:-2]) != words[-1]:
        raise CodeError(
            tr(
                "That code has a mistake in it: a letter or a number differs from the original. "
                "Copy it again."
            )
        )
    return _read(seed, style, words[1:-2])


def _split(text: str, styles: Collection[str]) -> tuple[str, str] | None:
    """The seed and what follows it, or None if all of `text` is a seed, such as "tom+jerry" or "c++"."""
    seed, plus, tail = text.rpartition("+")
    if plus and seed.strip("+ "):
        words = _WORD.findall(tail)
        begins_a_style = bool(words) and any(style.startswith(words[0]) for style in _FIRST_STYLES)
        has_options = any(word in _FIRST_OPTION_WORDS for word in words[1:]) and re.search("[0-9]", tail)
        cut_at_the_plus = not tail.strip(_STOPS) and not seed.endswith("+")
        stray_plus = any(f"+{style}-" in seed for style in _FIRST_STYLES)
        if _CHECKED.search(tail) or begins_a_style or has_options or cut_at_the_plus or stray_plus:
            return seed, tail
    # Read aloud, the plus sign becomes a word; sent through a web form, a space.
    any_style = f"(?:{'|'.join(styles)})"
    spoken = re.fullmatch(rf"(.+?)(?:{_GAP}+plus)?{_GAP}+({any_style}{_GAP}(?!.*{any_style}).*)", text)
    return (spoken[1], spoken[2]) if spoken and _CHECKED.search(spoken[2]) else None


def _read(seed: str, style: Style, words: list[str]) -> Named:
    """`words` are all that stand between a code's style and its check."""
    # A word of another style is read too, so that WorldSpec can say which style it needs.
    options = {option.word: option for option in (*all_options().values(), *style.options)}
    size: Any = DEFAULT_SIZE
    values: dict[str, Any] = {}
    place: dict[str, list[float]] = {}
    seen = set()
    while words:
        word = words.pop(0)
        if word in seen or word not in ("size", *options, *_NUMBERS_IN_A_PLACE):
            raise CodeError(
                tr(
                    "Unknown option {word} in that code: a newer Farshore may have made it.",
                    word=repr(word[:24]),
                )
            )
        seen.add(word)
        if word == "size":
            number = take_numbers(words, 1, word)[0]
            size = int(number) if number.is_integer() else number
        elif word in _NUMBERS_IN_A_PLACE:
            place[word] = take_numbers(words, _NUMBERS_IN_A_PLACE[word], word)
        else:
            values[options[word].name] = options[word].read(words)
    spec = WorldSpec(seed, style.name, size, **values)
    return spec, _place_in(spec, place) if place else None


def _place_in(spec: WorldSpec, numbers: dict[str, list[float]]) -> Place:
    if not numbers.keys() >= {"at", "facing", "time"}:
        raise CodeError(tr("That place code lacks its position, heading or time."))
    x, z = numbers["at"]
    first = {word: values[0] for word, values in numbers.items()}
    hours, minutes = divmod(first["time"], 100)
    if max(x, z) > spec.extent_m or not 0 <= hours < 24 or minutes >= 60:
        raise CodeError(tr("That place code names a spot outside its world, or a time that is on no clock."))
    day_number = round(minutes % 1 * 1000)
    day = day_number - 1 if 1 <= day_number <= DAYS_IN_YEAR else None
    return Place(x, z, first["facing"], hours + minutes / 60, first.get("tilt", 0), first.get("up"), day)


def _check_digits(seed: str, words: Sequence[str]) -> str:
    check = 0
    for byte in f"{seed}+{'-'.join(words)}".encode():
        check = (check * 257 + byte) % _CHECK_MODULUS
    return f"{check:04}"
