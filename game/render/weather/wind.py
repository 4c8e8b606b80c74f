"""How the wind moves plants."""

from ...geometry.angles import direction_of
from ...play.weather import FAIR, Weather

_FAIR_SWAY = 0.783  # times the sway that a model's corner is marked with
_LEAN = 3.0


def sway(weather: Weather) -> tuple[float, float]:
    """How far east and south a gust pushes."""
    east, south = direction_of(weather.wind_heading_deg)
    size = _FAIR_SWAY * (0.45 + 0.55 * weather.wind / FAIR.wind)
    return east * size, south * size


def lean(weather: Weather) -> float:
    """In more than a fair day's wind, waves run through the plants and bend them this many gusts over."""
    return max(weather.wind - FAIR.wind, 0.0) * _LEAN
