"""Surroundings: all that the rules of play read and change, besides the player."""

from ..world.world import World
from .clock import Clock
from .events import Event
from .expedition import Expedition
from .obstacles import Obstacles
from .talk.conversation import Conversation
from .weather import Weather, weather_at


class Surroundings:
    def __init__(self, world: World, expedition: Expedition) -> None:
        self.world = world
        self.expedition = expedition
        self.obstacles = Obstacles(world)
        self.clock = Clock()
        self.fixed_weather: Weather | None = None
        """Takes the place of the island's own."""
        self.is_a_hunt = False
        """On one, nothing is lit or picked up, and the compass leads nowhere."""
        self.withheld: frozenset[str] = frozenset()
        """What the tasks that wait have taken over, as `Task.withheld` names it."""
        self.events: list[Event] = []
        """What has happened in this step."""
        self.conversation = Conversation(lambda event: self.events.append(event))

    @property
    def weather(self) -> Weather:
        world = self.world
        clock = self.clock
        return self.fixed_weather or weather_at(world.spec.seed, world.climate, clock.day, clock.hour)
