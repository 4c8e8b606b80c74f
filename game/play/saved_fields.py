"""How a field of progress is written to a save, read back, and merged with another running copy's."""

import base64
import dataclasses
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ..geometry.points import Point
from ..maths.exact import Mask

T = TypeVar("T")
HUGE = 1e12
MOST_ITEMS = 256


def _as_it_is(value: Any) -> Any:
    return value


@dataclass(frozen=True)
class Form:
    """A field's shape in JSON. `read` raises ValueError or TypeError for what `write` cannot give."""

    read: Callable[[Any], Any]
    write: Callable[[Any], Any] = _as_it_is


def number_within(value: Any, low: float, high: float) -> float:
    if not (math.isfinite(value) and low <= value <= high):
        raise ValueError("a number in it is out of range")
    return float(value)


def _read_indices(values: Any) -> list[int]:
    return list(dict.fromkeys(int(number_within(value, 0, MOST_ITEMS)) for value in values))


def _read_point(values: Any) -> Point:
    x, y, z = (number_within(value, -HUGE, HUGE) for value in values)
    return x, y, z


YES_OR_NO = Form(bool)
COUNT = Form(lambda value: int(number_within(value, 0, HUGE)))
AMOUNT = Form(lambda value: number_within(value, 0, HUGE))
NUMBER = Form(lambda value: number_within(value, -HUGE, HUGE))
INDICES = Form(_read_indices)
TEXT = Form(str)
POINT = Form(_read_point, list)


def or_none(form: Form) -> Form:
    return Form(
        lambda value: None if value is None else form.read(value),
        lambda value: None if value is None else form.write(value),
    )


def square_of_bits(side: int) -> Form:
    def read(text: str) -> Mask:
        packed = np.frombuffer(base64.b64decode(text, validate=True), dtype=np.uint8)
        return np.unpackbits(packed).reshape(side, side).astype(bool)

    def write(bits: Mask) -> str:
        return base64.b64encode(np.packbits(bits).tobytes()).decode("ascii")

    return Form(read, write)


def keep_ours(ours: T, theirs: T) -> T:
    return ours


def keep_both_lists(ours: list[T], theirs: list[T]) -> list[T]:
    return list(dict.fromkeys(ours + theirs))


def true_in_either(ours: Any, theirs: Any) -> Any:
    return ours | theirs


def saved(start: Callable[[], T], form: Form, merge: Callable[[T, T], T] = keep_ours) -> T:
    """Declare a field of a dataclass. `start` makes its first value, which a save that lacks it gets too."""
    return dataclasses.field(default_factory=start, metadata={"form": form, "merge": merge})


def _saved_fields(kind: Any) -> list[dataclasses.Field[Any]]:
    return [field for field in dataclasses.fields(kind) if "form" in field.metadata]


def write_fields(progress: Any) -> dict[str, Any]:
    return {
        field.name: field.metadata["form"].write(getattr(progress, field.name))
        for field in _saved_fields(progress)
    }


def read_fields(kind: Any, written: dict[str, Any]) -> dict[str, Any]:
    """The arguments that make a `kind` from what `write_fields` gave."""
    forms = {field.name: field.metadata["form"] for field in _saved_fields(kind)}
    return {name: forms[name].read(value) for name, value in written.items() if name in forms}


def merge_fields(ours: Any, theirs: Any) -> dict[str, Any]:
    return {
        field.name: field.metadata["merge"](getattr(ours, field.name), getattr(theirs, field.name))
        for field in dataclasses.fields(ours)
    }
