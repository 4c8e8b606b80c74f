"""How far the player has got with each beacon's task, as it is saved."""

from typing import Any, NamedTuple

from ..kinds.tasks.stage import State
from .saved_fields import COUNT, Form


class TaskProgress(NamedTuple):
    state: State
    fewest_left: int
    """The nearest that it has been to its end, in moves."""
    stuck_ticks: int = 0
    """Spent at the task since it got that near."""
    is_helped: bool = False
    """The fireflies are doing it."""


def _read_one(values: Any) -> TaskProgress:
    state, fewest_left, stuck_ticks, is_helped = values
    counts = COUNT.read(fewest_left), COUNT.read(stuck_ticks)
    return TaskProgress(tuple(map(COUNT.read, state)), *counts, bool(is_helped))


TASKS_BY_NAME = Form(lambda written: {name: _read_one(values) for name, values in written.items()})


def keep_the_nearest(
    ours: dict[str, TaskProgress], theirs: dict[str, TaskProgress]
) -> dict[str, TaskProgress]:
    nearer = {
        name: each for name, each in theirs.items() if each.fewest_left < ours.get(name, each).fewest_left
    }
    return theirs | ours | nearer
