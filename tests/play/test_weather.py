from dataclasses import astuple, replace
from itertools import pairwise

import pytest

from game.codes.codes import format_code, parse_code
from game.codes.spec import DAYS_IN_YEAR, Place, WorldSpec
from game.modelling.palette import palette_of
from game.play.clock import START_HOUR, SUNRISE_HOUR, SUNSET_HOUR
from game.play.weather import FAIR, FAIR_DAY, ODDS_BY_CLIMATE, Weather, weather_at

PARTS = ("cloud", "shower", "fresh_snow", "mist", "rainbow", "aurora", "shooting_stars")


def is_fair(weather):
    return not any(getattr(weather, part) for part in PARTS)


def moments(seed, climate, days, per_hour=4):
    for day in days:
        for step in range(24 * per_hour):
            yield step / per_hour, weather_at(seed, climate, day, step / per_hour)


def share_of_time(climate, holds):
    found = [holds(weather) for _, weather in moments("otter", climate, range(60), per_hour=2)]
    return sum(found) / len(found)


@pytest.mark.parametrize("climate", ODDS_BY_CLIMATE)
def test_every_climate_is_mostly_fair_and_has_some_showers(climate):
    assert palette_of(climate)
    assert share_of_time(climate, lambda weather: weather.cloud < 0.3 and weather.mist < 0.3) > 0.6
    assert 0 < share_of_time(climate, lambda weather: weather.shower > 0) < 0.16


def test_climates_differ_as_one_would_expect():
    def wet(weather):
        return weather.shower > 0

    assert share_of_time("tropical", wet) > 4 * share_of_time("arid", wet)
    assert share_of_time("boreal", lambda weather: weather.aurora > 0.5) > 0.03
    assert share_of_time("tropical", lambda weather: weather.aurora + weather.snow_at(400) > 0) == 0
    assert share_of_time("boreal", lambda weather: weather.snow_at(120) > 0 < weather.rain_at(0)) > 0.05


def test_the_first_minutes_are_fair_and_so_is_the_fair_day():
    for number in range(60):
        seed = f"seed-{number}"
        assert all(is_fair(weather_at(seed, "autumn", 0, START_HOUR + step / 4)) for step in range(13))
        assert all(is_fair(weather) for _, weather in moments(seed, "boreal", [FAIR_DAY], per_hour=1))


def test_each_kind_keeps_to_its_hours():
    seen = set()
    rained_at = None
    for hour, weather in moments("maple-9", "autumn", range(40)):
        seen |= {part for part in PARTS if getattr(weather, part)}
        if weather.shower:
            rained_at = hour
            assert weather.cloud > 0.5
        if weather.rainbow:
            assert SUNRISE_HOUR < hour < SUNSET_HOUR
            assert 0 <= hour - rained_at < 2
        if weather.mist:
            assert 3 < hour < 10
        if weather.aurora or weather.shooting_stars:
            assert not SUNRISE_HOUR <= hour <= SUNSET_HOUR
    assert seen == set(PARTS)


@pytest.mark.parametrize("seed", ["otter", "tuesday", "room-4"])
def test_nothing_jumps_even_at_midnight_or_the_new_year(seed):
    days = range(DAYS_IN_YEAR - 3, DAYS_IN_YEAR + 3)
    for (_, before), (_, after) in pairwise(moments(seed, "boreal", days, per_hour=60)):
        for part in (*PARTS, "wind"):
            assert 0 <= getattr(after, part) <= 1
            assert abs(getattr(after, part) - getattr(before, part)) < 0.06, part
        assert abs(after.wind_heading_deg - before.wind_heading_deg) < 1
        assert after.wind > 0.19


def test_rain_turns_to_snow_with_height():
    shower = replace(FAIR, shower=0.8, snow_line_m=100)
    assert (shower.rain_at(50), shower.snow_at(50)) == (0.8, 0)
    assert (shower.rain_at(100), shower.snow_at(100)) == (0.4, 0.4)
    assert (shower.rain_at(150), shower.snow_at(150)) == (0, 0.8)


@pytest.mark.parametrize(
    ("moment", "pinned"),
    [
        (
            ("maple-9", "temperate", 0, 14.0),
            Weather(
                cloud=1.0,
                shower=0.8082,
                snow_line_m=150,
                fresh_snow=0.0466,
                wind=0.5772,
                wind_heading_deg=44.6648,
            ),
        ),
        (
            ("otter", "boreal", 11, 4.0),
            Weather(snow_line_m=70, mist=0.1463, aurora=0.7097, wind=0.297, wind_heading_deg=82.0099),
        ),
    ],
)
def test_a_shared_moment_has_the_same_weather_everywhere(moment, pinned):
    assert astuple(weather_at(*moment)) == pytest.approx(astuple(pinned), abs=1e-4)


@pytest.mark.parametrize("hour", [0, 18.5, 23 + 59 / 60])
def test_a_place_code_carries_any_day_as_part_of_a_minute_that_1_0_0_rounds_away(hour):
    spec = WorldSpec("otter")
    for day in (None, *range(DAYS_IN_YEAR)):
        place = Place(10, 20, 30, hour, day=day)
        code = format_code(spec, place)
        assert parse_code(code) == (spec, place)
        before, time = code.split("-check-")[0].split("-time-")
        assert before == "otter+island-at-10-20-facing-30"
        assert round(float(time)) == round(hour * 60) // 60 * 100 + round(hour * 60) % 60
    assert Place(10, 20, 30, hour, day=DAYS_IN_YEAR + 2).day == 2


def test_a_place_code_of_1_0_0_has_no_day():
    code = "amber-fox-ridge+island-at-512.5-880-facing-270-tilt-m5-time-1830-check-1307"
    assert parse_code(code)[1] == Place(512.5, 880, 270, 18.5, -5, day=None)
    assert format_code(*parse_code(code)) == code
