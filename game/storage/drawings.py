"""The drawing that was left on the workshop's sheet, and the last steps of its undo. See docs/files.md."""

import base64
import json
import zlib
from collections.abc import Iterator, Sequence

import numpy as np

from ..codes.drawing import SIDE, Drawing, Paint
from ..errors import StorageError
from ..language import tr, tr_later
from .folder import Folder
from .records import RecordKind
from .save_format import Damaged, TooNew

VERSION = 1
FILE_NAME = "drawing.json"
MAX_BYTES = 1 << 20
MOST_SHEETS = 50
_FORMAT = "farshore-drawing"
_KIND = RecordKind(VERSION, MAX_BYTES, tr_later("A damaged drawing was set aside as {file}."))


def encode_sheets(sheets: Sequence[Drawing]) -> bytes:
    packed = zlib.compress(b"".join(sheet.tobytes() for sheet in sheets[-MOST_SHEETS:]))
    whole = {"format": _FORMAT, "version": VERSION, "sheets": base64.b64encode(packed).decode("ascii")}
    return json.dumps(whole).encode("ascii")


def decode_sheets(data: bytes) -> list[Drawing]:
    """The latest last. Raises Damaged or TooNew."""
    try:
        whole = json.loads(data)
        if whole["format"] != _FORMAT:
            raise ValueError("it is no drawing")
        if whole["version"] > VERSION:
            raise TooNew("it was written by a newer Farshore")
        unpacker = zlib.decompressobj()
        cells = unpacker.decompress(base64.b64decode(whole["sheets"]), MOST_SHEETS * SIDE * SIDE + 1)
        sheets = np.frombuffer(cells, dtype=np.uint8).reshape(-1, SIDE, SIDE)
        if not unpacker.eof or sheets.max() > max(Paint):
            raise ValueError("its cells are not paints")
    except (ValueError, TypeError, KeyError, RecursionError, zlib.error) as error:
        raise Damaged(str(error)) from error
    return list(sheets)


class KeptDrawing:
    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._is_read = False
        self._may_be_replaced = False
        self.sheets: list[Drawing] = []
        """The latest last. They are here even if no disk will take them."""
        self._last_stored: Drawing | None = None
        self._theirs: list[Drawing] = []
        """The sheets that another copy of the game stored meanwhile."""

    def read_once(self) -> None:
        """Raises StorageError, with words for the player. The file is then left as it is."""
        if self._is_read:
            return
        self._is_read = True
        self.sheets = next(self._stored(), [])
        self._last_stored = self.sheets[-1] if self.sheets else None
        self._may_be_replaced = True

    def write(self) -> None:
        """For a background thread. Raises StorageError. Another's drawing is kept, for Undo to reach."""
        if not self._may_be_replaced:
            return
        ours = self.sheets
        with self._folder.turn(FILE_NAME):
            known = {sheet.tobytes() for sheet in (*ours, self._last_stored) if sheet is not None}
            for sheets in self._stored():
                if sheets[-1].tobytes() not in known:
                    self._theirs = [sheet for sheet in sheets if sheet.tobytes() not in known]
            self._last_stored = ours[-1]
            room = MOST_SHEETS - 1 if self._theirs else MOST_SHEETS
            self._folder.write(FILE_NAME, encode_sheets([*self._theirs, *ours[-room:]]))

    def _stored(self) -> Iterator[list[Drawing]]:
        """The sheets of each copy of the file, the latest first."""
        try:
            for shelf in self._folder.shelves_with(FILE_NAME):
                if sheets := _KIND.read(self._folder, shelf, FILE_NAME, decode_sheets):
                    yield sheets
        except TooNew as error:
            words = tr(
                "{file} was made by a newer Farshore, so drawings last only until you quit.", file=FILE_NAME
            )
            raise StorageError(words) from error


def bring_home(folder: Folder) -> None:
    drawing = KeptDrawing(folder)
    drawing.read_once()
    if drawing.sheets:
        drawing.write()
