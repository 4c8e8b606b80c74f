"""Which language to speak: that of `--language`, or else of settings.ini, or else of the system.

It is settled before anything else is read, so that every complaint is in that language. The launcher needs it
before there are any packages, so this uses the standard library alone.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from ..errors import StorageError
from ..language import tr, use_catalogue
from ..system_language import system_languages
from . import ini
from .data_folder import find_data_files
from .settings_text import FILE_NAME, lines_of, shared_settings_path
from .translations import (
    ENGLISH,
    Translation,
    catalogue_for,
    read_catalogue,
    teachers_files,
    tidy_code,
    translations_on_offer,
)

AUTO = "auto"
"""The system's language."""
FLAG = "--language"
_ENGLISH_NAMES = {"spanish": "es", "french": "fr", "german": "de", "portuguese": "pt"}


def language_code(text: str) -> str:
    """`de`, `de_AT`, `Deutsch` and `German` all give `de`. Raises ValueError with the reason."""
    wanted = tidy_code(text) or AUTO
    if wanted == AUTO:
        return AUTO
    offered = translations_on_offer()
    if found := _nearest(_ENGLISH_NAMES.get(wanted, wanted), offered) or _nearest(wanted, offered):
        return found.code
    if path := teachers_files().get(wanted):
        try:
            read_catalogue(path)
        except StorageError as error:
            raise ValueError(str(error)) from error
    codes = [AUTO, *(each.code for each in offered)]
    raise ValueError(tr("it must be one of {choices}", choices=", ".join(codes)))


def speak(code: str) -> None:
    """From now on. `code` is one that `language_code` gave."""
    if code == AUTO:
        code = system_translation().code
    use_catalogue(catalogue_for(code))


def speak_as_chosen(arguments: Sequence[str]) -> None:
    """A choice that is no language is passed over here. Reading the flags or settings reports it."""
    for choice in _choices(arguments):
        with suppress(ValueError):
            speak(language_code(choice))
            return


def system_translation() -> Translation:
    """The first of the system's languages that is on offer, or else English."""
    offered = translations_on_offer()
    wanted = [*map(tidy_code, system_languages()), ENGLISH]
    return next(found for code in wanted if (found := _nearest(code, offered)))


def _nearest(code: str, offered: Sequence[Translation]) -> Translation | None:
    """The same language of the same country if there is one, and otherwise of any country."""
    for each in offered:
        if code and code in (each.code, each.declared_code, tidy_code(each.name)):
            return each
    language = code.partition("-")[0]
    for each in offered:
        if language and language in (each.code.partition("-")[0], each.declared_code.partition("-")[0]):
            return each
    return None


def _choices(arguments: Sequence[str]) -> Iterator[str]:
    """The strongest first."""
    for word, next_word in reversed(list(pairwise([*arguments, ""]))):
        if word == FLAG and next_word:
            yield next_word
        elif word.startswith(f"{FLAG}="):
            yield word.partition("=")[2]
    for path in (*find_data_files(FILE_NAME), shared_settings_path()):
        with suppress(StorageError):
            lines = reversed(ini.entries(lines_of(path)))
            yield from [line.value for line in lines if line.name == "language"]
    yield AUTO
