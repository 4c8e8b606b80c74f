"""Wishes: the choices about a file that were settled before it was read, by flags."""

from dataclasses import dataclass, replace

from ..language import tr
from .assumptions import BORDER, CELL_UNIT, FIRST_ROW, HEIGHT_UNIT, KEPT, NORTH, SHADES, SOUTH, SPIKES
from .choices import Choices, Source, Square
from .meaning import answers_for
from .raster import ElevationError

WIDTH_RANGE_KM = (0.01, 40_000.0)


@dataclass(frozen=True)
class Wishes:
    """What is None is left to the file, or to the game's suggestion."""

    square: tuple[float, float, float] | None = None
    """The column and row of its middle, and its side in kilometres."""
    whole: bool = False
    sea_level_m: float | None = None
    climate: str | None = None
    range_m: tuple[float, float] | None = None
    width_km: float | None = None
    stretch: float | None = None
    flip: bool = False
    height_unit: str | None = None
    cell_unit: str | None = None
    keep_all: bool = False
    """Whether a border of zeros and spikes are land after all."""

    def choices_for(self, source: Source) -> Choices:
        """Raises ElevationError if a wish does not suit the file."""
        answers = self.answers_about(source)
        source = source.assuming(answers)
        raster = source.raster
        if self.range_m is not None and raster.in_metres:
            raise ElevationError(
                tr("{name} gives its own heights, so leave out --heights.", name=source.name)
            )
        if self.width_km is not None and raster.middle_cell_m is not None:
            raise ElevationError(tr("{name} gives its own size, so leave out --width.", name=source.name))
        cell_m = None if self.width_km is None else source.cell_for_width_m(self.width_km)
        choices = source.suggested(self.range_m, cell_m)
        square = source.whole if self.whole else self._square(source, choices)
        return replace(
            choices,
            square=square,
            sea_level_m=self.sea_level_m,
            climate=self.climate or source.climate_at(square),
            stretch=self.stretch or choices.stretch,
            answers=answers,
        )

    def answers_about(self, source: Source) -> dict[str, str]:
        raster = source.raster
        answers = {topic: KEPT for topic in (BORDER, SPIKES) if self.keep_all and topic in raster.assumed}
        if self.flip:
            answers[FIRST_ROW] = NORTH if raster.assumed.get(FIRST_ROW) == SOUTH else SOUTH
        if self.range_m is not None and raster.white and HEIGHT_UNIT in raster.assumed:
            answers[HEIGHT_UNIT] = SHADES
        units = ((HEIGHT_UNIT, "--height-unit", self.height_unit), (CELL_UNIT, "--cell-unit", self.cell_unit))
        for topic, flag, unit in units:
            if unit is None:
                continue
            if topic not in raster.assumed or unit not in answers_for(raster, topic):
                raise ElevationError(
                    tr("{flag} does not fit what {name} says, so leave it out.", name=source.name, flag=flag)
                )
            answers[topic] = unit
        return answers

    def _square(self, source: Source, choices: Choices) -> Square:
        if self.square is None:
            return choices.square
        column, row, side_km = self.square
        if not (0 <= column < source.raster.columns and 0 <= row < source.raster.rows):
            raise ElevationError(
                tr(
                    "That square is outside {name}, which has {columns} columns and {rows} rows.",
                    name=source.name,
                    columns=source.raster.columns,
                    rows=source.raster.rows,
                )
            )
        _, north_m = source.cell_m(replace(choices, square=Square(column, row, 0)))
        return source.kept_inside(Square(column, row, side_km * 1000 / north_m))
