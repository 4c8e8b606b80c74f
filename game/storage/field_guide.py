"""The field guide: which species the player has named, and on which island first. See docs/files.md.

Each species has a small file of its own and a spare, written once. So two running copies cannot undo each
other's work, and damage to one file costs no other species.
"""

import json
import secrets
import threading
from collections import deque
from dataclasses import dataclass

from ..codes.codes import format_code, parse_code
from ..codes.spec import WorldSpec
from ..errors import CodeError, StorageError
from ..features.species_table import SPECIES_BY_ID
from ..language import tr
from .folder import Folder
from .save_format import Damaged, TooNew, checksum
from .whole_files import TooLarge

VERSION = 1
MAX_BYTES = 1 << 20
_FORMAT = "farshore-field-guide"
_INSIDE = "guide"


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

    def __init__(self, folder: Folder, messages: deque[str]) -> None:
        self._folder = folder
        self._messages = messages
        self._lock = threading.Lock()
        self._failed = False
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
            on_disk = {name.split("/")[1].split(".")[0] for name in self._folder.names(_INSIDE)}
            for species_id in SPECIES_BY_ID.keys() - self._stored:
                try:
                    if species_id in on_disk:
                        self._read(species_id)
                    if species_id in self.seen and species_id not in self._stored:
                        self._write(species_id)
                except StorageError as error:
                    if not self._failed:
                        self._messages.append(
                            tr("The field guide is not being saved. {reason}", reason=error)
                        )
                    self._failed = True

    def _read(self, species_id: str) -> None:
        first = FirstSighting(None)
        for name in _names_for(species_id):
            try:
                if (data := self._folder.read(name, MAX_BYTES)) is not None:
                    self.seen[species_id] = decode_sighting(species_id, data)
                    if name.endswith(".json"):
                        self._stored.add(species_id)
                    return
            except TooNew:
                self._stored.add(species_id)  # and so left as it is
                break
            except (Damaged, TooLarge):
                aside = f"{name}.damaged-{secrets.token_hex(3)}"
                self._folder.rename(name, aside)
                self._messages.append(
                    tr("A damaged page of the field guide was set aside as {file}.", file=aside)
                )
        self.seen.setdefault(species_id, first)

    def _write(self, species_id: str) -> None:
        if island := self.seen[species_id].island:
            for name in reversed(_names_for(species_id)):
                self._folder.write(name, encode_sighting(species_id, island))
        self._stored.add(species_id)


def _names_for(species_id: str) -> tuple[str, str]:
    return f"{_INSIDE}/{species_id}.json", f"{_INSIDE}/{species_id}.bak"
