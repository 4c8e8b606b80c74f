"""WorldSpec, everything that decides a world, and Place, a spot and an hour in one."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from numbers import Integral
from typing import Any

from ..errors import CodeError
from ..language import tr, tr_later
from .options import checked_number
from .seeds import clean_seed
from .styles import DEFAULT_SIZE, DEFAULT_STYLE, NAME, Style, style_named, styles_with

MAX_EXTENT_M = 2048.0
"""No place lies farther east or south than this."""
MAX_ALTITUDE_M = 50_000.0
DAYS_IN_YEAR = 365
"""After this many days the weather repeats."""


@dataclass(frozen=True, init=False)
class WorldSpec:
    """A seed, a style and its options. Equal specs give equal worlds; a bad value raises CodeError.

    WorldSpec("4", "classic", 33, roughness=0.8)
    """

    seed: str
    style: str
    size: int
    options: tuple[tuple[str, Any], ...]
    """The names and values of those that differ from their defaults, so there is one spec for each world."""
    stored: Any = field(compare=False, repr=False)
    """Data that the options name but do not hold, once it has been fetched. See `Style.stored`."""

    def __init__(
        self,
        seed: str,
        style: str = DEFAULT_STYLE,
        size: int = DEFAULT_SIZE,
        options: Iterable[tuple[str, Any]] = (),
        stored: Any = None,
        **more_options: Any,
    ) -> None:
        """An option that is None has its default."""
        object.__setattr__(self, "seed", clean_seed(seed))
        object.__setattr__(self, "style", style)
        object.__setattr__(self, "size", _checked_size(self.row, size))
        object.__setattr__(self, "options", self._checked_options(dict(options) | more_options))
        object.__setattr__(self, "stored", stored)
        self.row.check(self)

    def _checked_options(self, given: dict[str, Any]) -> tuple[tuple[str, Any], ...]:
        given = {name: value for name, value in given.items() if value is not None}
        for name in given:
            if self.row.option(name) is None:
                raise CodeError(
                    tr(
                        "The {option} option needs the {styles} style, and this world's style is {style}.",
                        option=name,
                        styles="/".join(styles_with(name)),
                        style=self.style,
                    )
                )
        kept = []
        for option in self.row.options:
            if option.name in given:
                value = option.checked(given[option.name])
                if value != option.default_for(self):
                    kept.append((option.name, value))
        return tuple(kept)

    @property
    def row(self) -> Style:
        """Its style's row in the table of styles."""
        return style_named(self.style)

    def option(self, name: str) -> Any:
        """The value of one of its style's options."""
        option = self.row.option(name)
        if option is None:
            raise KeyError(name)
        return dict(self.options).get(name, option.default_for(self))

    def changed(self, **changes: Any) -> "WorldSpec":
        """A spec with another seed, style, size or options."""
        return replace(self, **changes)

    @property
    def name(self) -> str:
        """What its maker called it, or else its seed."""
        return str(dict(self.options).get(NAME.name, self.seed))

    @property
    def is_named(self) -> bool:
        return NAME.name in dict(self.options)

    @property
    def unnamed(self) -> "WorldSpec":
        return self.changed(name=None)

    def another(self, seed: str) -> "WorldSpec":
        """A new world of this kind. A real place is the same under any seed, so an island follows it."""
        return WorldSpec(seed) if self.row.stored else self.changed(seed=seed, name=None)

    @property
    def extent_m(self) -> float:
        """The length of the world's side."""
        return self.row.extent_m(self)

    @property
    def cell_m(self) -> float:
        return self.extent_m / (self.size - 1)


@dataclass(frozen=True)
class Place:
    """Where someone stands, which way they look and when, rounded as a place code spells it."""

    x: float
    z: float
    heading_deg: float
    hour: float
    pitch_deg: float = 0.0
    altitude_m: float | None = None
    """The feet's height above the sea, when in the air or under water. None means on the ground or afloat."""
    day: int | None = None
    """Of the island's year, from 0, which decides the weather. None means fair weather."""

    def __post_init__(self) -> None:
        rounded = {
            "x": checked_number(tr_later("A place's x"), self.x, 0, MAX_EXTENT_M, 1),
            "z": checked_number(tr_later("A place's z"), self.z, 0, MAX_EXTENT_M, 1),
            "heading_deg": checked_number(tr_later("A heading"), self.heading_deg % 360, 0, 360, 0) % 360,
            "hour": checked_number(tr_later("A time"), self.hour % 24 * 60, 0, 1440, 0) % 1440 / 60,
            "pitch_deg": checked_number(tr_later("A tilt"), self.pitch_deg, -90, 90, 0),
        }
        if self.altitude_m is not None:
            rounded["altitude_m"] = checked_number(
                tr_later("An altitude"), self.altitude_m, -MAX_ALTITUDE_M, MAX_ALTITUDE_M, 1
            )
        if self.day is not None:
            rounded["day"] = self.day % DAYS_IN_YEAR
        for name, value in rounded.items():
            object.__setattr__(self, name, value)


def _checked_size(style: Style, size: object) -> int:
    if not isinstance(size, Integral):
        raise CodeError(tr("Size must be a whole number, not {size}.", size=repr(size)))
    sizes = style.sizes
    if (size := int(size)) in sizes:
        return size
    if len(sizes) == 1:
        raise CodeError(
            tr(
                "Size {size} will not do: {style} takes only {only}.",
                size=size,
                style=style.name,
                only=sizes[0],
            )
        )
    above = next((i for i, allowed in enumerate(sizes) if allowed > size), len(sizes) - 1)
    above = max(above, 1)
    raise CodeError(
        tr(
            "Size {size} will not do: {style} takes 2^n+1 from {least} to {most}. "
            "The nearest are {below} and {above}.",
            size=size,
            style=style.name,
            least=sizes[0],
            most=sizes[-1],
            below=sizes[above - 1],
            above=sizes[above],
        )
    )
