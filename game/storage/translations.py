"""The languages on offer: the game's own, and each .po file that a teacher has put beside it."""

import codecs
import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..catalogue import Catalogue, catalogue_from
from ..errors import StorageError
from ..language import LOCALE, tr, tr_count
from . import ini
from .places import game_folder
from .whole_files import read_limited

MAX_BYTES = 4 << 20
ENGLISH = "en"
OWN_LANGUAGES = {ENGLISH: "English", "es": "Español", "fr": "Français", "de": "Deutsch", "pt": "Português"}
_OWN_REGIONS = {"en-gb": ENGLISH, "es-es": "es", "fr-fr": "fr", "de-de": "de", "pt-br": "pt"}
"""Files with these names correct the game's own languages. Any other region is offered beside them."""
_LANGUAGE_CODE = re.compile("[a-z]{2,3}")
_FILE_NAME = re.compile(r"(?P<stem>[^.].*)\.po(?:\.txt)?", re.IGNORECASE)  # Windows hides Notepad's ".txt"
_MOST_NAME_LETTERS = 24


@dataclass(frozen=True)
class Translation:
    code: str
    """What `--language` and settings.ini call it."""
    name: str
    """In the language itself."""
    declared_code: str = ""
    """The one in the heading of a teacher's file, which may be named anything."""


def tidy_code(text: str) -> str:
    """`pt_BR.UTF-8` becomes `pt-br`."""
    return ini.tidy(re.split("[.@]", text)[0]).replace("_", "-")


def translations_on_offer() -> list[Translation]:
    """A file that cannot be read is left out."""
    offered = [Translation(code, name) for code, name in OWN_LANGUAGES.items()]
    for code, path in teachers_files().items():
        if code in OWN_LANGUAGES or code in _OWN_REGIONS:
            continue
        try:
            catalogue = read_catalogue(path)
        except StorageError:
            continue
        name = _name_of(code, path, catalogue)
        offered.append(Translation(code, name[:_MOST_NAME_LETTERS], tidy_code(catalogue.declared_code)))
    return offered


def _name_of(code: str, path: Path, catalogue: Catalogue) -> str:
    """A region of one of the game's own languages is told from it, as in “Português (PT)”."""
    name = " ".join(catalogue.own_name.split())
    language, _, region = code.partition("-")
    if language in OWN_LANGUAGES and name in ("", OWN_LANGUAGES[language]):
        return f"{OWN_LANGUAGES[language]} ({region.upper()})"
    return name or path.name.partition(".")[0]


def teachers_files() -> dict[str, Path]:
    """By their language's code."""
    folder = game_folder()
    try:
        names = sorted(os.listdir(folder), reverse=True)  # so that pl.po wins over pl.po.txt
    except OSError:
        return {}
    files = {
        tidy_code(found["stem"]): folder / name for name in names if (found := _FILE_NAME.fullmatch(name))
    }
    return dict(sorted(files.items()))


def catalogue_for(code: str) -> Catalogue:
    """Each file is laid over those before it, so a teacher's needs to hold only what it changes."""
    catalogue = Catalogue()
    for path in _files_for(code):
        try:
            catalogue = read_catalogue(path).laid_over(catalogue)
        except StorageError:  # `problems_in_teachers_files` tells of it
            continue
    catalogue.code = code
    return catalogue


def _files_for(code: str) -> list[Path]:
    """The game's own for the language, a teacher's for the language, and then a teacher's for the region."""
    files = teachers_files()
    language = _language_of(code, files.get(code))
    own_files = [LOCALE / f"{language}.po"] if language in OWN_LANGUAGES and language != ENGLISH else []
    corrections = [region for region, corrected in _OWN_REGIONS.items() if corrected == language]
    layers = dict.fromkeys((language, *corrections, code))
    return own_files + [files[layer] for layer in layers if layer in files]


def _language_of(code: str, path: Path | None) -> str:
    """By the file's name; or by its heading, if it is named something like `corrections.po`."""
    language = code.partition("-")[0]
    if path is not None and not _LANGUAGE_CODE.fullmatch(language):
        with suppress(StorageError):
            return tidy_code(read_catalogue(path).declared_code).partition("-")[0]
    return language


def problems_in_teachers_files() -> list[str]:
    problems = []
    for path in teachers_files().values():
        try:
            broken_lines = read_catalogue(path).broken_lines
        except StorageError as error:
            problems.append(str(error))
            continue
        if broken_lines:
            problems.append(
                tr_count(
                    "{file}, line {line}: {count} entry is ignored. Check its quotes and its {{places}}.",
                    "{file}, from line {line}: {count} entries are ignored. "
                    "Check their quotes and their {{places}}.",
                    len(broken_lines),
                    file=path.name,
                    line=broken_lines[0],
                )
            )
    return problems


def read_catalogue(path: Path) -> Catalogue:
    """Raises StorageError, which names the file."""
    catalogue = catalogue_from(_decoded(read_limited(path, MAX_BYTES)))
    if catalogue is None:
        raise StorageError(tr("{file} cannot be read as a .po file in UTF-8.", file=path.name))
    return catalogue


def _decoded(data: bytes) -> str:
    """Empty unless the file is UTF-8, or says what it is. A guess could spoil every accent."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or data.count(0) > len(data) / 4:
        return ini.decode(data)
    declared = re.search(rb"charset=([-A-Za-z0-9_]+)", data)
    for encoding in ("utf-8-sig", declared[1].decode() if declared else "utf-8"):
        try:
            return data.decode(encoding)
        except (ValueError, LookupError):
            continue
    return ""
