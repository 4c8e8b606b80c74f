"""A save as bytes: JSON with a version and a checksum. See docs/files.md."""

import json
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..codes.codes import format_code, parse_code
from ..codes.spec import Place, WorldSpec
from ..errors import CodeError, StorageError
from ..play.body import Body
from ..play.expedition import Expedition
from ..play.footing import Motion
from ..play.movement.table import MOVEMENTS
from ..play.saved_fields import (
    AMOUNT,
    COUNT,
    HUGE,
    MOST_ITEMS,
    NUMBER,
    number_within,
    read_fields,
    write_fields,
)

VERSION = 3
MAX_BYTES = 1 << 20
_FORMAT = "farshore-save"
_ARRIVAL_M = 30.0  # the boat lands the player after about this far

Written = dict[str, Any]


class Damaged(StorageError):
    """Not a save that any version wrote."""


class TooNew(StorageError):
    """A save from a later version, which must be left as it is."""


@dataclass
class Save:
    spec: WorldSpec
    place: Place
    expedition: Expedition = field(default_factory=Expedition)
    mode: str = "walk"
    """The name of the way of moving."""
    beacons: int = 0
    """How many the world has."""
    attempt: int = 0
    """Goes up each time that the player starts the world again."""
    best_s: float | None = None
    favourite: bool = False
    played_at: float = 0.0
    """Seconds since 1970."""
    day: int = 0
    """That of the game's clock."""
    old_best_s: float | None = None
    """The best time in Farshore 1.0, which had no paths, climbing or boat."""
    errands: int = 0
    """This and the next are how many the world has, for the notebook. Version 1 did not say."""
    species: int = 0
    motion: Motion = field(default_factory=Motion)
    taskless_best_s: float | None = None
    """The best time in Farshore 1.1, whose beacons had no tasks."""


def encode(save: Save) -> bytes:
    body = {
        "code": format_code(save.spec, save.place),
        "day": save.day,
        "mode": save.mode,
        "motion": save.motion._asdict(),
        "beacons": save.beacons,
        "errands": save.errands,
        "species": save.species,
        "attempt": save.attempt,
        "best_s": save.best_s,
        "old_best_s": save.old_best_s,
        "taskless_best_s": save.taskless_best_s,
        "favourite": save.favourite,
        "played_at": save.played_at,
        "progress": write_fields(save.expedition),
    }
    whole = {"format": _FORMAT, "version": VERSION, "crc32": checksum(body), "save": body}
    return json.dumps(whole).encode("ascii")


def checksum(body: object) -> int:
    return zlib.crc32(json.dumps(body, sort_keys=True).encode("ascii"))


def decode(data: bytes) -> Save:
    try:
        whole = json.loads(data)
        if whole["format"] != _FORMAT:
            raise ValueError("it is some other kind of file")
        version = number_within(whole["version"], 1, HUGE)
        if version > VERSION:
            raise TooNew("it was written by a newer Farshore")
        body = whole["save"]
        if whole["crc32"] != checksum(body):
            raise ValueError("its checksum is wrong")
        for older in range(int(version), VERSION):
            body = _MIGRATIONS[older](body)
        return _read(body)
    except CodeError as error:  # the checksum is right, so this is a style or an option yet to come
        raise TooNew("its world is from a newer Farshore") from error
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError) as error:
        raise Damaged(str(error)) from error


def _read(body: Written) -> Save:
    spec, place = parse_code(body["code"])
    if place is None:
        raise ValueError("it has no place")
    beacons = int(number_within(body["beacons"], 0, MOST_ITEMS))
    expedition = Expedition(**read_fields(Expedition, body["progress"]))
    if any(number >= beacons for number in expedition.lit):
        raise ValueError("it has lit a beacon that is not there")
    return Save(
        spec,
        place,
        expedition,
        mode=body["mode"],
        motion=_read_motion(body["mode"], body["motion"]),
        beacons=beacons,
        errands=int(number_within(body["errands"], 0, MOST_ITEMS)),
        species=int(number_within(body["species"], 0, MOST_ITEMS)),
        attempt=COUNT.read(body["attempt"]),
        best_s=_read_time(body["best_s"]),
        old_best_s=_read_time(body["old_best_s"]),
        taskless_best_s=_read_time(body.get("taskless_best_s")),
        favourite=bool(body["favourite"]),
        played_at=AMOUNT.read(body["played_at"]),
        day=COUNT.read(body["day"]),
    )


def _read_motion(mode: str, written: Written) -> Motion:
    state = dict(written["state"])
    read_fields(MOVEMENTS[mode], state)  # which checks it
    if written["body"] is None:
        return Motion(state)
    body = Body(*map(NUMBER.read, written["body"]))
    return Motion(state, body.numbers, number_within(written["hour"], 0, 24))


def _read_time(seconds: Any) -> float | None:
    return None if seconds is None else number_within(seconds, 0, HUGE)


def _from_version_1(body: Written) -> Written:
    """It kept progress beside everything else, counted no days, and timed walks by other rules."""
    names = (
        "lit",
        "found",
        "revealed",
        "trail",
        "pin",
        "ticks",
        "distance_m",
        "climb_m",
        "carried",
        "ranked",
    )
    progress = {name: body[name] for name in names}
    progress["ending_seen"] = 0 < body["beacons"] == len(body["lit"])
    return body | {
        "progress": progress,
        "day": 0,
        "errands": 0,
        "species": 0,
        "best_s": None,
        "old_best_s": body["best_s"],
    }


def _from_version_2(body: Written) -> Written:
    """It knew only the rounded place, took a ride for walking, and did not say if the boat was arriving."""
    progress = body["progress"]
    mode = body["mode"]
    state: Written = {}
    key, ticks = progress.get("ride") or ("", 0)
    if key.startswith("landmark-"):  # waysides have moved, and their riders are left where they got on
        mode = "ride"
        state = {"key": key, "ticks": ticks}
    elif mode == "sail":
        has_only_begun = progress.get("distance_m", 0) < _ARRIVAL_M and not progress.get("carried")
        state = {"arriving": has_only_begun, "hoisted": 1.0}
    times = {"best_s": None, "taskless_best_s": body["best_s"]}  # its beacons had no tasks
    return body | times | {"mode": mode, "motion": Motion(state)._asdict()}


_MIGRATIONS: dict[int, Callable[[Written], Written]] = {1: _from_version_1, 2: _from_version_2}
"""Each turns a save of that version into one of the next."""
