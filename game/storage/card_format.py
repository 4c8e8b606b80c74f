"""The body of a card: deflated JSON, with lists in place of names, since a ribbon has little room."""

import json
import zlib
from typing import Any

from ..codes.codes import format_code, parse_code
from ..codes.spec import WorldSpec
from ..errors import CodeError
from ..hunts.records import (
    MOST_CLUE_LETTERS,
    MOST_FLAGS,
    MOST_NAME_LETTERS,
    MOST_ROUTE_POINTS,
    THE_LAST_FLAG,
    Card,
    Clue,
    ClueKind,
    Flag,
    Hunt,
    HuntLevel,
    HuntResult,
    Route,
    tidy_text,
)
from ..play.saved_fields import MOST_ITEMS, number_within
from .save_format import Damaged, TooNew

VERSION = 1
MOST_SECONDS = 10**6
_MOST_JSON_BYTES = 32 << 10
_MOST_HEIGHT_M = 10**6
_TENTHS = 10
_BARE_DEFLATE = -15  # with no header or checksum of zlib's, since the ribbon has its own
UNSOUND = (ValueError, TypeError, KeyError, IndexError, AttributeError, OverflowError, RecursionError)


def pack(card: Card) -> bytes:
    packer = zlib.compressobj(9, wbits=_BARE_DEFLATE)
    text = json.dumps(write_card(card), ensure_ascii=False, separators=(",", ":"))
    return packer.compress(text.encode()) + packer.flush()


def unpack(body: bytes) -> Card:
    """Raises Damaged or TooNew."""
    try:
        return read_card_fields(
            json.loads(zlib.decompressobj(_BARE_DEFLATE).decompress(body, _MOST_JSON_BYTES))
        )
    except (*UNSOUND, zlib.error) as error:
        raise Damaged(str(error)) from error


def write_card(card: Card) -> list[Any]:
    hunt = card.hunt
    flags = [_write_flag(flag) for flag in hunt.flags]
    result = card.result and _write_result(card.result)
    return [VERSION, format_code(hunt.spec), hunt.name, hunt.level and hunt.level.value, flags, result]


def read_card_fields(fields: Any, least_flags: int = 1) -> Card:
    """Raises TooNew, or one of UNSOUND."""
    if _whole(fields[0], 1, MOST_ITEMS) > VERSION:
        raise TooNew("it was written by a newer Farshore")
    _, code, name, level, flags, result = fields
    try:
        spec, _ = parse_code(code)
    except CodeError as error:  # the checksum is right, so this is a style or an option yet to come
        raise TooNew("its world is from a newer Farshore") from error
    _whole(len(flags), least_flags, MOST_FLAGS)
    hunt = Hunt(
        spec,
        tidy_text(name, MOST_NAME_LETTERS),
        tuple(_read_flag(spec, *flag) for flag in flags),
        None if level is None else HuntLevel(level),
    )
    return Card(hunt, None if result is None else _read_result(hunt, *result))


def _whole(value: Any, low: float, high: float) -> int:
    return int(number_within(value, low, high))


def _write_flag(flag: Flag) -> list[Any]:
    clue = flag.clue
    details: list[Any] = [clue.origin]
    match clue.kind:
        case ClueKind.OWN:
            details = [clue.text]
        case ClueKind.SKETCH:
            details = [clue.heading_deg, clue.pitch_deg]
        case ClueKind.CONTOUR:
            details.append(clue.height_m)
    return [round(flag.x * _TENTHS), round(flag.z * _TENTHS), clue.kind.value, *details]


def _read_flag(spec: WorldSpec, east: Any, south: Any, kind: Any, *details: Any) -> Flag:
    x, z = (_whole(tenths, 0, spec.extent_m * _TENTHS) / _TENTHS for tenths in (east, south))
    return Flag(x, z, _read_clue(ClueKind(kind), details))


def _read_clue(kind: ClueKind, details: tuple[Any, ...]) -> Clue:
    if kind is ClueKind.OWN:
        return Clue(kind, text=tidy_text(details[0], MOST_CLUE_LETTERS))
    if kind is ClueKind.SKETCH:
        return Clue(kind, heading_deg=_whole(details[0], 0, 360), pitch_deg=_whole(details[1], -90, 90))
    height_m = number_within(details[1], -_MOST_HEIGHT_M, _MOST_HEIGHT_M) if kind is ClueKind.CONTOUR else 0.0
    return Clue(kind, origin=_whole(details[0], THE_LAST_FLAG, MOST_ITEMS), height_m=height_m)


def _write_result(result: HuntResult) -> list[Any]:
    return [result.player, list(result.found_at_s), result.seconds, result.hints, _write_route(result.route)]


def _read_result(
    hunt: Hunt, player: Any, found_at_s: Any, seconds: Any, hints: Any, route: Any
) -> HuntResult:
    if len(found_at_s) != len(hunt.flags):
        raise ValueError("its result is of another hunt")
    return HuntResult(
        tidy_text(player, MOST_NAME_LETTERS),
        tuple(None if each is None else _whole(each, 0, MOST_SECONDS) for each in found_at_s),
        _whole(seconds, 0, MOST_SECONDS),
        _whole(hints, 0, MOST_SECONDS),
        _read_route(hunt.spec, route),
    )


def _write_route(route: Route) -> list[list[int]]:
    """Each point is the whole metres east and south from the one before."""
    stretches = []
    for stretch in route:
        steps: list[int] = []
        last_x = last_z = 0
        for x, z in stretch:
            steps += round(x) - last_x, round(z) - last_z
            last_x, last_z = round(x), round(z)
        stretches.append(steps)
    return stretches


def _read_route(spec: WorldSpec, stretches: Any) -> Route:
    _whole(sum(len(steps) for steps in stretches), 0, 2 * MOST_ROUTE_POINTS)
    route = []
    for steps in stretches:
        points = []
        x = z = 0
        for east, south in zip(steps[::2], steps[1::2], strict=True):
            x, z = _whole(x + east, 0, spec.extent_m + 1), _whole(z + south, 0, spec.extent_m + 1)
            points.append((x, z))
        if points:
            route.append(tuple(points))
    return tuple(route)
