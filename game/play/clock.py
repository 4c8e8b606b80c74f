"""The time of day."""

from dataclasses import dataclass

from .command import TICK_S, Command

SUNRISE_HOUR, SUNSET_HOUR = 6.0, 19.0
START_HOUR = 8.5
DAWN_HOUR, DUSK_HOUR = 6.2, 18.4
"""What resting waits for."""
DEFAULT_DAY_MINUTES = 30.0
_FAST_HOURS_PER_S = 1.6
_NIGHT_SPEED = 2.0  # the dark hours pass this much faster


@dataclass
class Clock:
    hour: float = START_HOUR
    held: bool = False
    day_minutes: float = DEFAULT_DAY_MINUTES
    """Real minutes from one sunrise to the next."""

    def step(self, command: Command) -> None:
        self.held ^= command.toggle_sun
        day_hours = SUNSET_HOUR - SUNRISE_HOUR + 2
        speed = (day_hours + (24 - day_hours) / _NIGHT_SPEED) / (self.day_minutes * 60)
        if not SUNRISE_HOUR - 1 < self.hour < SUNSET_HOUR + 1:
            speed *= _NIGHT_SPEED
        if command.fast_forward:
            speed = max(speed, _FAST_HOURS_PER_S)
        elif self.held:
            speed = 0.0
        self.hour = (self.hour + speed * TICK_S) % 24


def format_hour(hour: float) -> str:
    return "{:02}:{:02}".format(*divmod(int(hour * 60 + 1e-6) % 1440, 60))
