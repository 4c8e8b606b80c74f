"""A voyage as bytes: JSON with a version and a checksum. See docs/files.md."""

import json
from typing import Any

from ..play.saved_fields import AMOUNT, COUNT, HUGE, number_within
from ..play.voyage.voyage import Port, Voyage
from .save_format import Damaged, TooNew, checksum
from .save_list import FOLDER, stem_of_save

VERSION = 1
MAX_BYTES = 8 << 20
_FORMAT = "farshore-voyage"


def encode_voyage(voyage: Voyage) -> bytes:
    body = {
        "id": voyage.id,
        "name": voyage.name,
        "turn": voyage.turn,
        "won": sorted(voyage.won),
        "keepsakes": sorted(voyage.keepsakes),
        "letters_read": voyage.letters_read,
        "has_caught_up": voyage.has_caught_up,
        "ports": {stem: port._asdict() for stem, port in voyage.ports.items()},
    }
    whole = {"format": _FORMAT, "version": VERSION, "crc32": checksum(body), "voyage": body}
    return json.dumps(whole).encode("ascii")


def decode_voyage(voyage_id: str, data: bytes) -> Voyage:
    try:
        whole = json.loads(data)
        if whole["format"] != _FORMAT:
            raise ValueError("it is some other kind of file")
        if number_within(whole["version"], 1, HUGE) > VERSION:
            raise TooNew("it was written by a newer Farshore")
        body = whole["voyage"]
        if (whole["crc32"], body["id"]) != (checksum(body), voyage_id):
            raise ValueError("its checksum or its id is wrong")
        return Voyage(
            voyage_id,
            _text(body["name"]),
            COUNT.read(body["turn"]),
            {_stem(stem): _read_port(port) for stem, port in body["ports"].items()},
            frozenset(map(_text, body["won"])),
            frozenset(map(_text, body["keepsakes"])),
            COUNT.read(body["letters_read"]),
            bool(body["has_caught_up"]),
        )
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError) as error:
        raise Damaged(str(error)) from error


def _read_port(written: dict[str, Any]) -> Port:
    return Port(
        AMOUNT.read(written["reached_at"]),
        bool(written["is_finished"]),
        COUNT.read(written["finds"]),
        COUNT.read(written["jars"]),
        _text(written["far_shore"]),
    )


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError("something in it is not text")
    return value


def _stem(text: str) -> str:
    """It becomes a file's name."""
    if stem_of_save(f"{FOLDER}/{text}.json") != text:
        raise ValueError("it names an island wrongly")
    return text
