"""Hunts that are under way, to find or to hide. They are kept apart from the islands' own saves."""

import hashlib
import json
from dataclasses import dataclass

from ..codes.spec import WorldSpec
from ..errors import StorageError
from ..hunts.records import Card, Hunt
from ..language import tr, tr_later
from ..play.hunting.seeking import HuntProgress
from ..play.saved_fields import read_fields, write_fields
from . import save_format
from .card_format import UNSOUND, read_card_fields, write_card
from .folder import Folder
from .records import RecordKind
from .save_format import Damaged, Save, TooNew, checksum

VERSION = 1
FOLDER = "hunts"
_FORMAT = "farshore-hunt"
_ID_DIGITS = 20
_KIND = RecordKind(VERSION, save_format.MAX_BYTES, tr_later("A damaged hunt was set aside as {file}."))


@dataclass(frozen=True)
class HuntSave:
    card: Card
    """With the result to beat, if there is one. While hiding, it has the flags so far."""
    progress: HuntProgress | None
    """None while hiding."""
    save: Save
    """Where the player is, and their trail."""

    @property
    def name(self) -> str:
        hunt = self.card.hunt
        return name_for_hiding(hunt.spec) if self.progress is None else name_for_seeking(hunt)


def name_for_seeking(hunt: Hunt) -> str:
    digest = hashlib.sha256(json.dumps(write_card(Card(hunt))).encode()).hexdigest()
    return f"{FOLDER}/{digest[:_ID_DIGITS]}.json"


def name_for_hiding(spec: WorldSpec) -> str:
    """Each island has one hunt in the making."""
    return name_for_seeking(Hunt(spec, "", ()))


def encode_hunt(saved: HuntSave) -> bytes:
    body = {
        "card": write_card(saved.card),
        "progress": saved.progress and write_fields(saved.progress),
        "save": json.loads(save_format.encode(saved.save)),
    }
    return json.dumps({"format": _FORMAT, "version": VERSION, "crc32": checksum(body), "hunt": body}).encode()


def decode_hunt(data: bytes) -> HuntSave:
    """Raises Damaged or TooNew."""
    try:
        whole = json.loads(data)
        if whole["format"] != _FORMAT:
            raise ValueError("it is some other kind of file")
        if whole["version"] > VERSION:
            raise TooNew("it was written by a newer Farshore")
        body = whole["hunt"]
        if whole["crc32"] != checksum(body):
            raise ValueError("its checksum is wrong")
        card = read_card_fields(body["card"], least_flags=0)
        progress = (
            None if body["progress"] is None else HuntProgress(**read_fields(HuntProgress, body["progress"]))
        )
        if progress and len(progress.passed_at_s) > len(card.hunt.flags):
            raise ValueError("it has passed more flags than there are")
        return HuntSave(card, progress, save_format.decode(json.dumps(body["save"]).encode()))
    except UNSOUND as error:
        raise Damaged(str(error)) from error


def load_hunt(folder: Folder, name: str) -> HuntSave | None:
    """Raises StorageError if the file must be left as it is."""
    try:
        for shelf in folder.shelves_with(name):
            if saved := _KIND.read(folder, shelf, name, decode_hunt):
                return saved
    except TooNew as error:
        words = tr(
            "{file} was made by a newer Farshore, so this hunt lasts only until you leave it.", file=name
        )
        raise StorageError(words) from error
    return None


def store_hunt(folder: Folder, saved: HuntSave) -> None:
    with folder.turn(saved.name):
        try:
            load_hunt(folder, saved.name)
        except StorageError as error:
            folder.tell_once(str(error))
        else:
            folder.write(saved.name, encode_hunt(saved))


def latest_hunts(folder: Folder, most: int) -> list[HuntSave]:
    """The one that was played last comes first."""
    dates = {
        name: shelf.changed_at(name)
        for shelf in reversed(folder.shelves())
        for name in shelf.names(FOLDER)
        if name.endswith(".json") and "/." not in name
    }
    found = []
    for name in sorted(dates, key=dates.__getitem__, reverse=True):
        try:
            saved = load_hunt(folder, name)
        except StorageError:
            continue
        if saved and saved.card.hunt.flags:
            found.append(saved)
        if len(found) == most:
            break
    return sorted(found, key=lambda saved: -saved.save.played_at)
