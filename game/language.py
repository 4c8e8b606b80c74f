"""The text catalogue. Every word that a player reads passes through one of these functions.

Give each a whole sentence, written out in the call, with named places:

    tr("Postcard saved: {path}", path=path)
    tr("The summit is {distance_km:.1f} km away.", distance_km=1.25)

Pass a number as a number, and it gets the language's decimal mark. Translate at the moment of showing, never
at import, so that a change of language shows at once. docs/recipes.md has more.
"""

import datetime
import re
from collections.abc import Mapping
from numbers import Real

from .catalogue import PLACE, Catalogue, places_in
from .resources import ASSETS

LOCALE = ASSETS / "locale"
"""The folder of the template and the translations."""

_catalogue = Catalogue()


def use_catalogue(catalogue: Catalogue) -> None:
    """Speak this language from now on."""
    global _catalogue
    _catalogue = catalogue


def spoken_catalogue() -> Catalogue:
    """Whatever keeps translated words must make them again when this is another."""
    return _catalogue


def spoken_code() -> str:
    """Such as `de`."""
    return _catalogue.code


def spoken_name() -> str:
    # Translators: not the word for English, but what your language calls itself, such as "Polski".
    name = tr_in("the language's own name", "English")
    is_english = _catalogue.code.partition("-")[0] == "en"
    return name if _catalogue.own_name or is_english else _catalogue.code


def tr(sentence: str, /, **places: object) -> str:
    """The sentence in the player's language, with its places filled in."""
    return _filled(_catalogue.sentence("", sentence), places_in(sentence), places)


def tr_count(one: str, many: str, count: int, /, **places: object) -> str:
    """The form that suits `count`, which also fills the place `{count}`."""
    return _filled(_catalogue.counted(one, many, count), places_in(one, many), {"count": count, **places})


def tr_in(context: str, sentence: str, /, **places: object) -> str:
    """For a word with two meanings, such as "Back" on a button and "Back" as a way to walk."""
    return _filled(_catalogue.sentence(context, sentence), places_in(sentence), places)


def tr_later(sentence: str) -> str:
    """Put a sentence of a table into the catalogue. It stays English until it is shown through `tr`."""
    return sentence


def _filled(sentence: str, styles: Mapping[str, str], values: Mapping[str, object]) -> str:
    """`styles` comes from the English sentence, so a translation has no say in how a value is written."""
    if "{" not in sentence and "}" not in sentence:
        return sentence

    def fill(place: re.Match[str]) -> str:
        name = place["name"]
        if name is None:  # a doubled brace
            return place[0][0]
        if name not in values:  # braces in text that is no sentence of ours, such as a driver's name
            return place[0]
        value = values[name]
        style = styles.get(name, "")
        return format_number(value, style) if isinstance(value, Real) else format(value, style)

    return PLACE.sub(fill, sentence)


def format_number(number: float | Real, style: str = "") -> str:
    """A number in one of Python's styles, such as `.2f`, with the language's own marks."""
    written = format(number, style)
    if written.isdigit():
        return written
    marks = {
        # Translators: what parts 3 from 14 in 3.14.
        ord("."): tr_in("decimal mark", "."),
        # Translators: what parts the thousands in 1,000,000.
        ord(","): tr_in("thousands mark", ","),
    }
    return written.translate(marks)


_MONTHS = (
    tr_later("{day} Jan"),
    tr_later("{day} Feb"),
    tr_later("{day} Mar"),
    tr_later("{day} Apr"),
    tr_later("{day} May"),
    tr_later("{day} Jun"),
    tr_later("{day} Jul"),
    tr_later("{day} Aug"),
    tr_later("{day} Sep"),
    tr_later("{day} Oct"),
    tr_later("{day} Nov"),
    tr_later("{day} Dec"),
)


def format_day(date: datetime.date) -> str:
    """The day and the month, such as "3 May"."""
    return tr(_MONTHS[date.month - 1], day=date.day)
