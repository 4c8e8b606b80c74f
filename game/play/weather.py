"""The weather: a small plain value that follows from the seed, the climate and the game's clock.

Each day has a forecast, thrown with the seed's dice: a few spells, each of which swells one part of the
weather and lets it die away again. Nothing is remembered, so the same moment always has the same weather.
Shared place codes count on that: a change to the odds or the throws here changes the weather in all of them.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from ..codes.spec import DAYS_IN_YEAR
from ..geometry.easing import ease, smooth
from ..maths.exact import Dice
from .clock import SUNRISE_HOUR, SUNSET_HOUR

FAIR_DAY = DAYS_IN_YEAR - 1
"""This day is fair on every island. A place code that names no day opens on it."""
FAIR_UNTIL_HOUR = 11.5
"""On the day of the landing, nothing gathers before this."""

_STEPS_PER_HOUR = 240  # the weather is worked out afresh this often
_SLEET_M = 20.0  # rain turns to snow over this much height
_WIND_SPELL_HOURS = 4  # the wind takes a new strength and heading this often
_LIGHTEST_WIND, _FRESHEST_WIND = 0.2, 0.6  # outside showers; never so light that a sail hangs
_SHOWER_WIND = 0.4  # what the heaviest shower adds
_MOST_VEER_DEG = 50.0


@dataclass(frozen=True)
class Weather:
    """Each part without a unit runs from 0, none, to 1, the most that there ever is."""

    cloud: float = 0.0
    """Beyond the few clouds of a fair day."""
    shower: float = 0.0
    """It falls as rain below the snow line, and as snow above."""
    snow_line_m: float = math.inf
    fresh_snow: float = 0.0
    """How much has settled above the snow line."""
    mist: float = 0.0
    rainbow: float = 0.0
    aurora: float = 0.0
    shooting_stars: float = 0.0
    wind: float = 0.35
    wind_heading_deg: float = 115.0
    """The way that it blows toward. It always comes from somewhere in the west."""

    def snow_at(self, height_m: float) -> float:
        return self.shower * smooth((height_m - self.snow_line_m) / _SLEET_M + 0.5)

    def rain_at(self, height_m: float) -> float:
        return self.shower - self.snow_at(height_m)


FAIR = Weather()
NAMED_WEATHER = {
    "clear": FAIR,
    "cloud": Weather(cloud=0.6, wind=0.5),
    "mist": Weather(mist=1.0, wind=_LIGHTEST_WIND),
    "rain": Weather(cloud=1.0, shower=1.0, wind=0.8),
    "snow": Weather(cloud=1.0, shower=1.0, snow_line_m=-_SLEET_M, fresh_snow=1.0, wind=0.4),
    "rainbow": Weather(cloud=0.35, rainbow=1.0),
    "aurora": Weather(aurora=1.0, shooting_stars=1.0),
}


@dataclass(frozen=True)
class WeatherOdds:
    """What a climate's sky tends to do. Each chance runs from 0 to 1."""

    fair_hours: float
    """The usual time from one cloudy spell to the next."""
    shower: float
    """For each cloudy spell."""
    mist: float
    """For each morning."""
    aurora: float
    """For each night."""
    snow_line_m: float = math.inf


ODDS_BY_CLIMATE = {
    "temperate": WeatherOdds(fair_hours=7, shower=0.5, mist=0.5, aurora=0.1, snow_line_m=150),
    "boreal": WeatherOdds(fair_hours=7, shower=0.55, mist=0.45, aurora=0.5, snow_line_m=70),
    "tropical": WeatherOdds(fair_hours=8, shower=0.7, mist=0.35, aurora=0),
    "arid": WeatherOdds(fair_hours=13, shower=0.12, mist=0.1, aurora=0),
    "autumn": WeatherOdds(fair_hours=7, shower=0.5, mist=0.75, aurora=0.2, snow_line_m=150),
    "blossom": WeatherOdds(fair_hours=8, shower=0.45, mist=0.55, aurora=0.05, snow_line_m=140),
}
_SHOOTING_STARS_CHANCE = 0.35


@dataclass(frozen=True)
class Spell:
    """One part of the weather, coming and going. Hours past 24 are in the next day."""

    part: Literal["cloud", "shower", "fresh_snow", "mist", "rainbow", "aurora", "shooting_stars"]
    start_hour: float
    end_hour: float
    fade_hours: float
    """How long it takes to swell, and to die away."""
    strength: float = 1.0

    def strength_at(self, hour: float) -> float:
        hours_inside = min(hour - self.start_hour, self.end_hour - hour)
        return self.strength * smooth(hours_inside / self.fade_hours)


def weather_at(seed: str, climate: str, day: int, hour: float) -> Weather:
    """`day` counts from 0, the day of the landing."""
    return _weather(seed, climate, day % DAYS_IN_YEAR, round(hour * _STEPS_PER_HOUR) / _STEPS_PER_HOUR)


@lru_cache(maxsize=4)
def _weather(seed: str, climate: str, day: int, hour: float) -> Weather:
    parts: dict[str, float] = {}
    yesterday = (day - 1) % DAYS_IN_YEAR
    for spells_day, spells_hour in ((yesterday, hour + 24), (day, hour)):
        for spell in forecast(seed, climate, spells_day):
            if spell.start_hour < spells_hour < spell.end_hour:
                parts[spell.part] = max(parts.get(spell.part, 0.0), spell.strength_at(spells_hour))
    weather = Weather(snow_line_m=ODDS_BY_CLIMATE[climate].snow_line_m, **parts)

    wind, wind_heading_deg = _wind_at(seed, day * 24 + hour)
    wind += (_LIGHTEST_WIND - wind) * weather.mist  # mist lies in still air
    clear_sky = 1 - weather.cloud
    return replace(
        weather,
        aurora=weather.aurora * clear_sky,
        shooting_stars=weather.shooting_stars * clear_sky,
        wind=wind + weather.shower * _SHOWER_WIND,
        wind_heading_deg=wind_heading_deg,
    )


@lru_cache(maxsize=8)
def forecast(seed: str, climate: str, day: int) -> tuple[Spell, ...]:
    """The spells that begin on this day of the year."""
    if day == FAIR_DAY:
        return ()
    odds = ODDS_BY_CLIMATE[climate]
    dice = Dice(seed, "weather", day)
    spells = [*_cloudy_spells(dice, odds, day), *_night_spells(dice, odds)]
    if day > 0 and dice.between(0, 1) < odds.mist:
        end_hour = SUNRISE_HOUR + dice.between(2.5, 4)
        spells.append(Spell("mist", SUNRISE_HOUR - 2.5, end_hour, 1.8, dice.between(0.7, 1)))
    if day == FAIR_DAY - 1:
        return tuple(spell for spell in spells if spell.end_hour <= 24)
    return tuple(spells)


def _cloudy_spells(dice: Dice, odds: WeatherOdds, day: int) -> Iterator[Spell]:
    if day == 0:  # many players stay for one day only, so something happens in it
        start_hour = FAIR_UNTIL_HOUR + dice.between(0, 2)
        shower_chance = odds.shower * 1.4
    else:
        start_hour = dice.between(0, 1.5) * odds.fair_hours
        shower_chance = odds.shower
    last_start_hour = 19 if day == FAIR_DAY - 1 else 23
    while start_hour < last_start_hour:
        end_hour = start_hour + dice.between(3.2, 4)
        if dice.between(0, 1) < shower_chance:
            yield from _shower(start_hour, end_hour, dice.between(0.6, 1))
        else:
            yield Spell("cloud", start_hour, end_hour, 1.0, dice.between(0.4, 0.7))
        start_hour = end_hour + dice.between(0.6, 1.4) * odds.fair_hours


def _shower(start_hour: float, end_hour: float, strength: float) -> Iterator[Spell]:
    """Cloud gathers, it rains, and as the sun comes out again there is a rainbow."""
    yield Spell("cloud", start_hour, end_hour, 1.2)
    yield Spell("shower", start_hour + 0.9, end_hour - 0.7, 0.5, strength)
    yield Spell("fresh_snow", start_hour + 1.1, end_hour + 1, 1.3, strength)
    rainbow_start_hour = end_hour - 0.9
    rainbow_end_hour = min(end_hour + 1, SUNSET_HOUR)
    if SUNRISE_HOUR < rainbow_start_hour < rainbow_end_hour:
        yield Spell("rainbow", rainbow_start_hour, rainbow_end_hour, 0.5)


def _night_spells(dice: Dice, odds: WeatherOdds) -> Iterator[Spell]:
    dark_hour = SUNSET_HOUR + 1
    first_light_hour = 24 + SUNRISE_HOUR - 1
    if dice.between(0, 1) < odds.aurora:
        yield Spell("aurora", dark_hour + dice.between(0, 1.5), first_light_hour - dice.between(0, 3), 1.5)
    if dice.between(0, 1) < _SHOOTING_STARS_CHANCE:
        yield Spell("shooting_stars", dark_hour, first_light_hour, 0.5)


def _wind_at(seed: str, hours_into_year: float) -> tuple[float, float]:
    """Its strength and its heading."""
    number, share = divmod(hours_into_year / _WIND_SPELL_HOURS, 1)
    strength, heading_deg = _wind_of_spell(seed, int(number))
    next_strength, next_heading_deg = _wind_of_spell(seed, int(number) + 1)
    share = smooth(share)
    return ease(strength, next_strength, share), ease(heading_deg, next_heading_deg, share)


@lru_cache(maxsize=4)
def _wind_of_spell(seed: str, number: int) -> tuple[float, float]:
    dice = Dice(seed, "wind", number % (DAYS_IN_YEAR * 24 // _WIND_SPELL_HOURS))
    return dice.between(_LIGHTEST_WIND, _FRESHEST_WIND), 90 + dice.between(-_MOST_VEER_DEG, _MOST_VEER_DEG)
