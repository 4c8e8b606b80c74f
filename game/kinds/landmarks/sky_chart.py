"""What the observatory's telescope shows: the moon, a ringed planet and some constellations."""

from typing import NamedTuple

from ...language import tr_later

CHART_DEG = 150
"""The chart's width. It repeats from side to side."""
CHART_TURN = CHART_DEG / 180
"""Degrees of the chart for each that the head turns, so that a whole turn passes over it twice."""


class SkyFigure(NamedTuple):
    """Places are in degrees right and down: its own from the moon, and its stars' from it."""

    name: str
    place: tuple[float, float]
    strokes: tuple[tuple[tuple[float, float], ...], ...] = ()
    radius_deg: float = 0.0


MOON = SkyFigure(tr_later("The Moon"), (0, 0), radius_deg=10)
SATURN = SkyFigure(tr_later("Saturn"), (18, -11), radius_deg=1.8)
CONSTELLATIONS = (
    SkyFigure(tr_later("Cassiopeia"), (-19, -10), (((-6, -3), (-3, 2), (0, -1), (3, 3), (6, -2)),)),
    SkyFigure(
        tr_later("The Plough"),
        (-44, 3),
        (((-12, 0), (-7, -3), (-3, -2), (2, -1), (3, 3), (10, 3), (11, -3), (2, -1)),),
    ),
    SkyFigure(
        tr_later("Orion"),
        (37, 2),
        (
            (
                (-1.6, 0.8),
                (-5, -8),
                (0, -10),
                (3, -7),
                (1.6, -0.6),
                (0, 0),
                (-1.6, 0.8),
                (-3, 8),
                (5, 7),
                (1.6, -0.6),
            ),
        ),
    ),
    SkyFigure(tr_later("The Southern Cross"), (74, 0), (((0, -6), (0.5, 6)), ((-4.5, -0.5), (4, -2)))),
)
