"""How far the player has got with each errand, as it is saved."""

from enum import IntEnum, auto
from typing import Any, NamedTuple

from .saved_fields import COUNT, POINT, Form, or_none


class WishStage(IntEnum):
    UNASKED = auto()
    UNDER_WAY = auto()
    READY = auto()
    """Only the telling, or the handing over, is left."""
    GRANTED = auto()


class ErrandProgress(NamedTuple):
    done: bool = False
    passed: int = 0
    """The goals passed in the present try."""
    ticks: int = 0
    """Of the present try."""
    stray_at: tuple[float, float, float] | None = None
    asked: bool = False
    """It has been talked of, so the notebook has it."""
    ready: bool = False
    """Its task is done. A postcard may be taken before it is asked for."""

    @property
    def stage(self) -> WishStage:
        if self.done:
            return WishStage.GRANTED
        if not self.asked:
            return WishStage.UNASKED
        return WishStage.READY if self.ready else WishStage.UNDER_WAY


NOT_BEGUN = ErrandProgress()


def _read_one(values: Any) -> ErrandProgress:
    done, passed, ticks, stray_at, *talk = values
    # Version 1.1 had nobody to talk to. What it began goes on, and what it finished is still owed thanks.
    asked, ready = talk or (not done, done)
    stray_at = or_none(POINT).read(stray_at)
    return ErrandProgress(
        bool(done), COUNT.read(passed), COUNT.read(ticks), stray_at, bool(asked), bool(ready)
    )


PROGRESS_BY_NAME = Form(lambda written: {name: _read_one(values) for name, values in written.items()})
COUNT_BY_NAME = Form(lambda written: {name: COUNT.read(value) for name, value in written.items()})


def keep_the_furthest(
    ours: dict[str, ErrandProgress], theirs: dict[str, ErrandProgress]
) -> dict[str, ErrandProgress]:
    further = {name: each for name, each in theirs.items() if each.stage > ours.get(name, NOT_BEGUN).stage}
    return theirs | ours | further


def keep_the_least(ours: dict[str, int], theirs: dict[str, int]) -> dict[str, int]:
    return theirs | {name: min(value, theirs.get(name, value)) for name, value in ours.items()}
