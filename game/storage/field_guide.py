"""The field guide: which species the player has named, and on which island first. See docs/files.md.

Each species has a small file of its own and a spare, written once. So two running copies cannot undo each
other's work, and damage to one file costs no other species.
"""

import json
import re
import threading
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from ..codes.codes import format_code, parse_code
from ..codes.spec import WorldSpec
from ..errors import CodeError, StorageError
from ..features.species_table import SPECIES_BY_ID
from ..language import tr, tr_later
from .folder import Folder, Held
from .records import RecordKind
from .save_format import Damaged, TooNew, checksum

VERSION = 1
MAX_BYTES = 1 << 20
_FORMAT = "farshore-field-guide"
FOLDER = "guide"
_OUR_NAME = re.compile(rf"{FOLDER}/([^.]+)\.(json|bak)(\.damaged-[0-9a-f]+)?")
_PAGE = RecordKind(VERSION, MAX_BYTES, tr_later("A damaged page of the field guide was set aside as {file}."))


@dataclass(frozen=True)
class FirstSighting:
    island: WorldSpec | None
    """None if the record cannot be read. The species still counts as seen."""


def encode_sighting(species_id: str, island: WorldSpec) -> bytes:
    body = {"species": species_id, "island": format_code(island)}
    return json.dumps({"format": _FORMAT, "version": VERSION, "crc32": checksum(body), "entry": body}).encode(
        "ascii"
    )


def decode_sighting(species_id: str, data: bytes) -> FirstSighting:
    try:
        whole = json.loads(data)
        if whole["format"] == _FORMAT and whole["version"] > VERSION:
            raise TooNew("it was written by a newer Farshore")
        body = whole["entry"]
        if (whole["format"], whole["crc32"], body["species"]) != (_FORMAT, checksum(body), species_id):
            raise ValueError("it is not this species' entry")
        return FirstSighting(parse_code(body["island"])[0])
    except CodeError as error:
        raise TooNew("its island is from a newer Farshore") from error
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise Damaged(str(error)) from error


class FieldGuide:
    """`note` is instant. `sync` uses the disk, and is for a background thread."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._lock = threading.Lock()
        self._stored: set[str] = set()
        self.seen: dict[str, FirstSighting] = {}
        """By the id of each species."""

    def note(self, species_id: str, island: WorldSpec) -> bool:
        """Returns whether the species is new to the guide."""
        is_new = species_id not in self.seen
        self.seen.setdefault(species_id, FirstSighting(island))
        return is_new

    def sync(self) -> None:
        """Take in what is on the disk, which another copy may have added to, and write what is not."""
        with self._lock:
            on_disk = self._species_on_disk()
            for species_id in SPECIES_BY_ID.keys() - self._stored:
                try:
                    if species_id in on_disk:
                        self._read(species_id)
                    if species_id in self.seen and species_id not in self._stored:
                        self._write(species_id)
                except StorageError as error:
                    self._folder.tell_once(tr("The field guide is not being saved. {reason}", reason=error))

    def _species_on_disk(self) -> set[str]:
        return {ours[1] for name in self._folder.names(FOLDER) if (ours := _OUR_NAME.fullmatch(name))}

    def _read(self, species_id: str) -> None:
        decode = partial(decode_sighting, species_id)
        try:
            for name in _names_for(species_id):
                for shelf in reversed(self._folder.shelves_with(name)):  # the earliest sighting counts
                    if sighting := _PAGE.read(self._folder, shelf, name, decode):
                        self.seen[species_id] = sighting
                        if name.endswith(".json"):
                            self._stored.add(species_id)
                        return
        except TooNew:
            self._stored.add(species_id)  # and so left as it is
        self.seen.setdefault(species_id, FirstSighting(None))

    def _write(self, species_id: str) -> None:
        page, spare = _names_for(species_id)
        with self._folder.turn(page):
            self._read(species_id)  # another copy of the game may have just written it
            island = self.seen[species_id].island
            if island and species_id not in self._stored:
                for name in (spare, page):
                    with suppress(Held):
                        self._folder.write(name, encode_sighting(species_id, island))
        self._stored.add(species_id)


def _names_for(species_id: str) -> tuple[str, str]:
    return f"{FOLDER}/{species_id}.json", f"{FOLDER}/{species_id}.bak"
