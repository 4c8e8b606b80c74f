"""Reading a save or a page of the field guide, either of which may be damaged or from a newer version."""

import re
import secrets
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from ..errors import StorageError
from ..language import tr
from .folder import Folder
from .save_format import Damaged, TooNew
from .shelves import Shelf
from .whole_files import TooLarge

T = TypeVar("T")
_VERSION = re.compile(rb'"version"\s*:\s*([0-9]{1,9})')


@dataclass(frozen=True)
class RecordKind:
    version: int
    most_bytes: int
    set_aside_words: str
    """What the player is told of a damaged one, with a place for `file`."""

    def read(self, folder: Folder, shelf: Shelf, name: str, decode: Callable[[bytes], T]) -> T | None:
        """None if it is missing or damaged. Raises TooNew or StorageError if it must not be replaced."""
        with suppress(Damaged):
            return self._decoded(shelf, name, decode)
        with folder.turn(name):
            with suppress(Damaged):  # another copy of the game may have just mended it
                return self._decoded(shelf, name, decode)
            aside = f"{name}.damaged-{secrets.token_hex(3)}"
            try:
                shelf.rename(name, aside)
                folder.tell_once(tr(self.set_aside_words, file=aside))
            except StorageError as error:  # its spare can be read all the same
                folder.tell_once(str(error))
        return None

    def read_or_spare(
        self, folder: Folder, shelf: Shelf, names: tuple[str, str], decode: Callable[[bytes], T]
    ) -> T | None:
        """The first of the two that is sound. Raises StorageError if it must not be replaced."""
        for name in names:
            try:
                if record := self.read(folder, shelf, name, decode):
                    return record
            except TooNew as error:
                words = tr("{file} is from a newer Farshore, so it is left untouched.", file=name)
                raise StorageError(words) from error
        return None

    def _decoded(self, shelf: Shelf, name: str, decode: Callable[[bytes], T]) -> T | None:
        try:
            data = shelf.read(name, self.most_bytes)
        except TooLarge as error:
            if self._says_that_it_is_newer(error.start + error.end):
                raise TooNew("a newer Farshore has a higher limit") from error
            raise Damaged("it is too large") from error
        return None if data is None else decode(data)

    def _says_that_it_is_newer(self, ends: bytes) -> bool:
        """Whatever the order of its keys, the short ones are near one end or the other."""
        return b'"farshore-' in ends and any(int(number) > self.version for number in _VERSION.findall(ends))
