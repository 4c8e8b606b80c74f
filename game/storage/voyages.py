"""Voyages: one file for each, with the one before kept as a spare. See docs/files.md."""

import re
import secrets
import threading
from contextlib import suppress
from functools import partial

from ..errors import StorageError
from ..language import tr_later
from ..play.voyage.voyage import FIRST, Voyage
from .folder import Folder, Held
from .records import RecordKind
from .shelves import Shelf
from .voyage_format import MAX_BYTES, VERSION, decode_voyage, encode_voyage

FOLDER = "voyages"
_ID_BYTES = 4
_OUR_NAME = re.compile(rf"{FOLDER}/({FIRST}|[0-9a-f]{{{2 * _ID_BYTES}}})\.(json|bak)")
_VOYAGE = RecordKind(
    VERSION,
    MAX_BYTES,
    tr_later("A damaged voyage was set aside as {file}. The last good one is used, if there is one."),
)


def id_of_voyage(name: str) -> str | None:
    """None for a file that is not one."""
    ours = _OUR_NAME.fullmatch(name)
    return ours[1] if ours else None


class Voyages:
    """`sync` and `store` use the disk, and are for a background thread. The rest is instant."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._lock = threading.Lock()
        self._chosen: str | None = None
        """Each running copy stays with its own, whatever another chooses."""
        self.by_id = {FIRST: Voyage()}
        self._stored = dict(self.by_id)

    @property
    def current(self) -> Voyage:
        return self.by_id[self._chosen or FIRST]

    def add(self, news: Voyage) -> None:
        """To the voyage with its id."""
        with self._lock:
            known = self.by_id.get(news.id)
            self.by_id = self.by_id | {news.id: known.merged_with(news) if known else news}

    def choose(self, voyage_id: str, name: str = "") -> None:
        self.add(Voyage(voyage_id, name, turn=max(each.turn for each in self.by_id.values()) + 1))
        self._chosen = voyage_id

    def begin_another(self, name: str) -> None:
        self.choose(secrets.token_hex(_ID_BYTES), name)

    def sync(self) -> None:
        """Take in every voyage on the disk, and write what is not there."""
        on_disk = set(filter(None, map(id_of_voyage, self._folder.names(FOLDER))))
        for voyage_id in on_disk | self.by_id.keys():
            self.merge_on_disk(voyage_id)
        if self._chosen is None and self._folder.can_see_home():
            self._chosen = max(self.by_id.values(), key=lambda each: (each.turn, each.id)).id

    def store(self) -> None:
        """Write those that have changed."""
        for voyage_id, voyage in self.by_id.items():
            if voyage is not self._stored.get(voyage_id):
                self.merge_on_disk(voyage_id)

    def merge_on_disk(self, voyage_id: str) -> None:
        """Afterwards the disk and the memory each have all that either had."""
        name, spare = _names_for(voyage_id)
        with self._folder.turn(name):
            on_disk, closed = self._gather(voyage_id)
            for reason in closed.values():
                self._folder.tell_once(str(reason))
            if on_disk:
                self.add(on_disk)
            voyage = self.by_id.get(voyage_id)
            if voyage is None:
                return
            is_blank = on_disk is None and voyage == Voyage()
            is_at_home = voyage == on_disk and self._folder.home.has(name) and not self._folder.is_stray(name)
            if not (is_blank or is_at_home):
                with suppress(Held):
                    self._folder.write(name, encode_voyage(voyage), spare, closed=closed)
            self._stored[voyage_id] = voyage

    def _gather(self, voyage_id: str) -> tuple[Voyage | None, dict[Shelf, StorageError]]:
        """All that the shelves have of it, and why any of them has a copy that must not be replaced."""
        whole: Voyage | None = None
        closed: dict[Shelf, StorageError] = {}
        for shelf in self._folder.shelves():
            try:
                voyage = _VOYAGE.read_or_spare(
                    self._folder, shelf, _names_for(voyage_id), partial(decode_voyage, voyage_id)
                )
            except StorageError as error:
                closed[shelf] = error
            else:
                whole = whole.merged_with(voyage) if whole and voyage else whole or voyage
        return whole, closed


def _names_for(voyage_id: str) -> tuple[str, str]:
    return f"{FOLDER}/{voyage_id}.json", f"{FOLDER}/{voyage_id}.bak"
