"""Cues: whether a line is true just now, and the names that fill its places."""

from ...features.features import features_of
from ...features.species import species_of
from ...features.species_table import SPECIES
from ...geometry.angles import heading_deg_of
from ...geometry.points import Point
from ...kinds.islanders.lines import Cue, Line
from ...language import tr
from ...world.names import COMPASS_POINTS, compass_eighth, find_name
from ...world.world import Landmark
from ..abilities import Ability, abilities_of
from ..clock import SUNRISE_HOUR, SUNSET_HOUR
from ..surroundings import Surroundings
from ..voyage.letters import LETTERS

Places = dict[str, str]
_NOTICEABLE = 0.35  # of the most weather that there ever is
_WINDY = 0.55


class Cues:
    """What is so at this moment, for somebody who stands at `position`."""

    def __init__(self, around: Surroundings, position: Point) -> None:
        self._world = world = around.world
        self._expedition = around.expedition
        self._x, height_m, self._z = position
        self._species_ids = {species.id for species in species_of(world)}
        self._has_glider = Ability.GLIDER in abilities_of(world, around.expedition)
        self._lit = [world.landmarks[number] for number in around.expedition.lit]
        self._unlit = [mark for mark in world.landmarks if mark not in self._lit]
        brought = around.expedition.brought
        weather = around.weather
        hour = around.clock.hour
        self._plain_facts = {
            Cue.HELLO: True,
            Cue.JUST_MISSED_HER: LETTERS[0].gift.id in brought and LETTERS[-1].gift.id not in brought,
            Cue.TALE: True,
            Cue.ANY: True,
            Cue.RAINBOW: weather.rainbow > _NOTICEABLE,
            Cue.AURORA: weather.aurora > _NOTICEABLE,
            Cue.RAIN: weather.rain_at(height_m) > _NOTICEABLE,
            Cue.SNOW: weather.snow_at(height_m) > _NOTICEABLE,
            Cue.MIST: weather.mist > _NOTICEABLE,
            Cue.WINDY: weather.wind > _WINDY,
            Cue.MORNING: SUNRISE_HOUR < hour < 10.5,
            Cue.MIDDAY: 11.5 < hour < 14,
            Cue.EVENING: SUNSET_HOUR - 1.5 < hour < SUNSET_HOUR,
            Cue.NIGHT: not SUNRISE_HOUR - 1 < hour < SUNSET_HOUR + 1,
            Cue.ALL_LIT: bool(self._lit) and not self._unlit,
            Cue.GLIDER: self._has_glider,
        }

    def places_for(self, line: Line) -> Places | None:
        """None if it would not be true."""
        match line.cue:
            case Cue.GLIDER_WAITS:
                return None if self._has_glider else self._first_of(list(self._world.landmarks))
            case Cue.ONE_LEFT:
                return self._first_of(self._unlit) if len(self._unlit) == 1 and self._lit else None
            case Cue.JUST_LIT:
                return self._first_of(self._lit[-1:])
            case Cue.LIT:
                return self._first_of([mark for mark in self._lit if mark.kind == line.about])
            case Cue.UNLIT:
                return self._first_of([mark for mark in self._unlit if mark.kind == line.about])
            case Cue.LANDMARK:
                return self._first_of([mark for mark in self._world.landmarks if mark.kind == line.about])
            case Cue.HAS_SEEN:
                return self._last_animal()
            case Cue.HAS_FOUND:
                found = self._expedition.found
                return {"thing": find_name(self._world.finds[found[-1]])} if found else None
            case Cue.NEIGHBOUR:
                return self._neighbour(line.about)
            case Cue.LIVES_HERE:
                return {} if line.about in self._species_ids else None
        return {} if self._plain_facts[line.cue] else None

    def _first_of(self, marks: list[Landmark]) -> Places | None:
        if not marks:
            return None
        return {"place": marks[0].name, "direction": self._direction_to(marks[0].x, marks[0].z)}

    def _last_animal(self) -> Places | None:
        last = self._expedition.species_seen[-1:]
        return next(({"animal": tr(species.name)} for species in SPECIES if species.id in last), None)

    def _neighbour(self, role_id: str) -> Places | None:
        for other in features_of(self._world).islanders:
            if other.role.id == role_id:
                return {"name": other.name, "direction": self._direction_to(other.x, other.z)}
        return None

    def _direction_to(self, x: float, z: float) -> str:
        return tr(COMPASS_POINTS[compass_eighth(heading_deg_of(x - self._x, z - self._z))])
