"""Read a folder of result cards, one at a time, and write their table for a spreadsheet."""

import csv
import io
import os
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..codes.codes import short_name
from ..errors import StorageError
from ..hunts.clues import title_of
from ..hunts.records import MOST_NAME_LETTERS, Hunt, HuntResult, tidy_text
from ..language import format_number, tr
from . import plots
from .cards import read_card

ROUTES_ENDING = "-routes.png"
"""Of the map that goes beside the table."""
MOST_FILES = 5000
_MOST_DEPTH = 2  # a school's hand-in system may give each pupil a folder, and each attempt another
_NEVER_CARDS = (".csv", plots.SUFFIX, ROUTES_ENDING, "thumbs.db", "desktop.ini")
_STARTS_OF_FORMULAS = tuple("=+-@＝＋－＠")
_MOST_FILE_LETTERS = 400


class HandedIn(NamedTuple):
    """One pupil's card."""

    hunt: Hunt
    result: HuntResult
    """Without its route."""
    route: NDArray[np.int16]
    """As a trail is kept: [point, (x, z, whether a stretch starts)]. It takes a tenth of the memory."""
    file: str

    @property
    def who(self) -> str:
        return self.result.player or tidy_text(Path(self.file).stem, MOST_NAME_LETTERS)


class UnreadFile(NamedTuple):
    file: str
    why: str
    """A whole sentence, which names the file."""


@dataclass
class ClassResults:
    cards: list[HandedIn] = field(default_factory=list)
    """By hunt, the commonest first, and then by name."""
    unread: list[UnreadFile] = field(default_factory=list)

    @property
    def hunts(self) -> list[Hunt]:
        return [hunt for hunt, _ in Counter(card.hunt for card in self.cards).most_common()]

    def cards_of(self, hunt: Hunt) -> list[HandedIn]:
        return [card for card in self.cards if card.hunt == hunt]


def read_results(folder: Path, report: Callable[[int, int], None]) -> ClassResults:
    """`report` is told how many files are done, of how many. It may raise, to stop. Raises StorageError."""
    if not os.path.isdir(folder):
        raise StorageError(tr("There is no folder {path}.", path=folder))
    results = ClassResults()
    files = []
    for file in _files_in(folder, "", results.unread):
        files.append(file)
        if len(files) > MOST_FILES:
            raise StorageError(
                tr(
                    "{path} holds more than {number} files. Put the cards in a folder of their own.",
                    path=folder,
                    number=MOST_FILES,
                )
            )
    hunts: dict[Hunt, Hunt] = {}  # so that the cards of one hunt share it
    for done, file in enumerate(files):
        report(done, len(files))
        try:
            results.cards.append(_handed_in(folder, file, hunts))
        except StorageError as error:
            results.unread.append(_unread(file, str(error)))
    report(len(files), len(files))
    order = {hunt: place for place, hunt in enumerate(results.hunts)}
    results.cards.sort(key=lambda card: (order[card.hunt], card.who.casefold()))
    return results


def _files_in(folder: Path, inside: str, unread: list[UnreadFile]) -> Iterator[str]:
    """Their paths from `folder`. Hidden files are passed over, and so is what `results` itself writes."""
    try:
        names = sorted(os.listdir(folder / inside))
    except OSError:
        unread.append(
            _unread(inside or str(folder), tr("The folder {path} could not be read.", path=folder / inside))
        )
        return
    for name in names:
        file = inside + name
        if name.startswith(".") or name.lower().endswith(_NEVER_CARDS):
            continue
        if os.path.isdir(folder / file) and inside.count("/") < _MOST_DEPTH:
            yield from _files_in(folder, f"{file}/", unread)
        else:
            yield file


def _handed_in(folder: Path, file: str, hunts: dict[Hunt, Hunt]) -> HandedIn:
    card = read_card(folder / file)
    if card.result is None:
        raise StorageError(tr("{file} is the hunt itself, and not a result.", file=Path(file).name))
    points = [(x, z, number == 0) for stretch in card.result.route for number, (x, z) in enumerate(stretch)]
    route = np.array(points).round().astype(np.int16).reshape(-1, 3)
    hunt = hunts.setdefault(card.hunt, card.hunt)
    return HandedIn(hunt, replace(card.result, route=()), route, _as_text(file))


def _unread(file: str, why: str) -> UnreadFile:
    inner_folder = file.rpartition("/")[0]
    if inner_folder and inner_folder not in why:
        why = f"{inner_folder}: {why}"
    return UnreadFile(_as_text(file), _as_text(why))


def _as_text(words: str) -> str:
    """A file's name may hold line breaks, or bytes that are no letters at all."""
    return tidy_text(words, _MOST_FILE_LETTERS)


def csv_bytes(results: ClassResults) -> bytes:
    """A spreadsheet knows UTF-8 by its mark. Where decimals take a comma, it expects semicolons."""
    most_flags = max(len(hunt.flags) for hunt in results.hunts)
    text = io.StringIO()
    table = csv.writer(text, delimiter=";" if "," in format_number(0.5, "g") else ",")
    table.writerow(
        [
            *(tr("Name"), tr("Hunt"), tr("Island"), tr("Flags found"), tr("Flags in the hunt")),
            *(tr("Time"), tr("Seconds"), tr("Hints used"), tr("File")),
            *(tr("Flag {number}", number=number + 1) for number in range(most_flags)),
        ]
    )
    for hunt, result, _, file in results.cards:
        found_at = [*result.found_at_s, *[None] * (most_flags - len(hunt.flags))]
        table.writerow(
            [
                *map(_kept_as_text, (result.player, title_of(hunt), short_name(hunt.spec))),
                *(result.found, len(hunt.flags), _clock(result.seconds), result.seconds, result.hints),
                _kept_as_text(file),
                *("" if at_s is None else _clock(at_s) for at_s in found_at),
            ]
        )
    return text.getvalue().encode("utf-8-sig")


def _kept_as_text(words: str) -> str:
    """An apostrophe goes before what a spreadsheet would take for a formula, a number or a date."""
    words = re.sub(r"(?<=[,;])(?=\s*[=+\-@])", "'", words)  # in case the row is cut at the other mark
    has_no_letters = words != "" and not any(letter.isalpha() for letter in words)
    return f"'{words}" if words.startswith(_STARTS_OF_FORMULAS) or has_no_letters else words


def _clock(seconds: int) -> str:
    """With its hours, or a spreadsheet would read 12:34 as twelve hours."""
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
