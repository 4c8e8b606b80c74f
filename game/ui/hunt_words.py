"""Short sayings about a hunt, which its cards and its screens share."""

from ..hunts.records import HuntResult
from ..language import tr, tr_count
from .hud import format_duration


def flags_found(found: int, total: int) -> str:
    return tr_count("{found} of {count} flag", "{found} of {count} flags", total, found=found)


def flag_number(number: int, total: int) -> str:
    """`number` counts from 0."""
    return tr("Flag {number} of {total}", number=number + 1, total=total)


def hints_taken(hints: int) -> str:
    return tr_count("{count} hint", "{count} hints", hints) if hints else tr("No hints")


def result_line(result: HuntResult) -> str:
    found = flags_found(result.found, len(result.found_at_s))
    return " · ".join((format_duration(result.seconds), found, hints_taken(result.hints)))


def finder_of(result: HuntResult) -> str:
    return result.player or tr("Your friend")


def time_to_beat(result: HuntResult) -> str:
    return tr("To beat: {name}, {result}", name=finder_of(result), result=result_line(result))
