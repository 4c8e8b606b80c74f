"""The time of day, and the count of days."""

from dataclasses import dataclass

from .command import TICK_S, Command

SUNRISE_HOUR, SUNSET_HOUR = 6.0, 19.0
START_HOUR = 8.5
DAWN_HOUR, DUSK_HOUR = 6.2, 18.4
"""What resting waits for."""
DEFAULT_DAY_MINUTES = 30.0
_FAST_HOURS_PER_S = 1.6
_TWILIGHT_HOURS = 1.0
_NIGHT_SPEED = 2.0  # the dark hours pass this much faster


@dataclass
class Clock:
    hour: float = START_HOUR
    day: int = 0
    """Midnights since the landing."""
    held: bool = False
    day_minutes: float = DEFAULT_DAY_MINUTES
    """Real minutes from one sunrise to the next."""

    def step(self, command: Command) -> None:
        if command.toggle_sun:
            self.held = not self.held
        if command.fast_forward:
            self._pass(max(self._hours_per_s(), _FAST_HOURS_PER_S) * TICK_S)
        elif not self.held:
            self._pass(self._hours_per_s() * TICK_S)

    def wait_until(self, hour: float) -> None:
        self._pass((hour - self.hour) % 24)

    def _pass(self, hours: float) -> None:
        midnights, self.hour = divmod(self.hour + hours, 24)
        self.day += int(midnights)

    def _hours_per_s(self) -> float:
        first_light, last_light = SUNRISE_HOUR - _TWILIGHT_HOURS, SUNSET_HOUR + _TWILIGHT_HOURS
        light_hours = last_light - first_light
        by_day = (light_hours + (24 - light_hours) / _NIGHT_SPEED) / (self.day_minutes * 60)
        return by_day if first_light < self.hour < last_light else by_day * _NIGHT_SPEED


def format_hour(hour: float) -> str:
    hours, minutes = divmod(int(hour * 60 + 1e-6), 60)
    return f"{hours % 24:02}:{minutes:02}"
