"""How far the player has got with each errand, as it is saved."""

from typing import Any, NamedTuple

from .saved_fields import COUNT, POINT, Form, or_none


class ErrandProgress(NamedTuple):
    """An errand that has none has not been begun."""

    done: bool = False
    passed: int = 0
    """The goals passed in the present try."""
    ticks: int = 0
    """Of the present try."""
    stray_at: tuple[float, float, float] | None = None


def _read_one(values: Any) -> ErrandProgress:
    done, passed, ticks, stray_at = values
    return ErrandProgress(bool(done), COUNT.read(passed), COUNT.read(ticks), or_none(POINT).read(stray_at))


PROGRESS_BY_NAME = Form(lambda written: {name: _read_one(values) for name, values in written.items()})
COUNT_BY_NAME = Form(lambda written: {name: COUNT.read(value) for name, value in written.items()})


def keep_the_furthest(
    ours: dict[str, ErrandProgress], theirs: dict[str, ErrandProgress]
) -> dict[str, ErrandProgress]:
    finished = {
        name: each for name, each in theirs.items() if each.done and not (name in ours and ours[name].done)
    }
    return theirs | ours | finished


def keep_the_least(ours: dict[str, int], theirs: dict[str, int]) -> dict[str, int]:
    return theirs | {name: min(value, theirs.get(name, value)) for name, value in ours.items()}
