"""Work a thing out once for each world, and keep it for as long as the world is kept."""

import threading
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from ..world.worked import land_of
from ..world.world import World

T = TypeVar("T")


def once_per_world(work_out: Callable[[World], T]) -> Callable[[World], T]:
    """The result is kept in the World itself, as that of a `cached_property` is."""
    name = f"{work_out.__module__}.{work_out.__name__}"
    one_at_a_time = threading.Lock()

    @wraps(work_out)
    def remembered(world: World) -> T:
        known: dict[str, T] = world.__dict__
        if name not in known:
            with one_at_a_time:
                if name not in known:
                    known[name] = work_out(world)
        return known[name]

    return remembered


def once_per_land(work_out: Callable[[World], T]) -> Callable[[World], T]:
    """For what follows from the frozen land, and so is the same with or without the earthworks."""
    of_the_land = once_per_world(work_out)

    @once_per_world
    @wraps(work_out)
    def remembered(world: World) -> T:
        return of_the_land(land_of(world))

    return remembered
