"""Fire, smoke, beams, seeds, spray and bubbles: soft discs that each follow from one row and the time.

The rows change rarely. shaders/particle.vert moves them for OpenGL, and `at_time` for the software renderer.
"""

import math
from functools import partial
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from ..features.far_shore import far_shore_of
from ..features.features import features_of
from ..geometry.angles import direction_of
from ..geometry.points import Vector
from ..kinds.landmarks.kind import Beam
from ..kinds.landmarks.pillars import BEACON
from ..kinds.landmarks.table import monuments_of, star_over
from ..maths.exact import Dice
from ..maths.grids import Floats
from ..play.interactions.boats import Boat
from ..play.movement.gliding import THERMAL_TOP_M
from ..world.world import World
from .beams import Beams
from .daylight import Daylight
from .lanterns import LanternLights
from .view import View
from .weather.light import white_in

FLARE_S = 3.5
_FIELDS = {
    "start": 3,
    "phase": 1,  # its age, from 0 to 1, at time 0
    "travel": 3,  # it has moved by travel * age + bend * age²
    "rate": 1,  # lives each second
    "bend": 3,
    "fading": 1,  # 1 if it fades in and out in each life, and 0 if it only swells and shrinks
    "colour": 4,  # premultiplied; the last is how much it hides of what is behind
    "radius": 2,  # in metres, at birth and at death
    "least": 1,  # its least radius as a share of its distance
    "hard": 1,  # how sharp its edge is
}
LAYOUT = (4, 4, 4, 4, 4)
_ENDS = dict(zip(_FIELDS, accumulate(_FIELDS.values()), strict=True))
_COLUMNS = {name: slice(_ENDS[name] - width, _ENDS[name]) for name, width in _FIELDS.items()}
LEAST_RADIUS = _COLUMNS["least"].start
HARDNESS = _COLUMNS["hard"].start
_LUCK = Dice("particles").fractions(64 * 4).reshape(64, 4) * 2 - 1
_BUBBLE_SPAN_M = 28.0
_SQUARE_M = 8.0
_SMOKE_DISCS = 16
_FINALE_S = 12.0
_PILLAR_M = 330.0
_FAR_LIGHT_M = 52.0  # above the sea
_SPRAY_M = 200.0
_FINDS_M = 90.0
_SEEDS_M = 130.0
_SEEDS_MPS = 2.4
_LANTERN_STRENGTH = 0.5  # beside a beacon's
_BOAT_LAMP_STRENGTH = 0.45
_BOAT_LAMP_M = 2.7  # ahead of the helm
_BEACON_LEAD_M = 22.0  # a beacon outshines a lantern that is this much nearer
_HAND_OVER_M = 9.0
_LANTERN_HALOS_M = 130.0
_BEAM_DISCS = 30
_BEAM_RADII_M = (0.9, 7.5)  # at the lamp and at its far end
_BEAM_WIDENS = 0.085  # in metres of radius for each metre


def _discs(count: int, **values: ArrayLike) -> Floats:
    """Their ages are spread evenly unless a `phase` is given."""
    discs = np.zeros((count, sum(LAYOUT)), dtype=np.float32)
    for name, value in {"phase": np.arange(count)[:, None] / count, "hard": 1, **values}.items():
        discs[:, _COLUMNS[name]] = value
    return discs


def _copies(discs: Floats, places: Floats) -> Floats:
    copies = np.repeat(discs[None], len(places), axis=0)
    copies[..., _COLUMNS["start"]] += places[:, None]
    return copies.reshape(-1, discs.shape[1])


def at_time(rows: Floats, time_s: float) -> tuple[Floats, Floats, Floats]:
    """Each disc's position, its radius in metres and its colour."""
    field = {name: rows[:, columns] for name, columns in _COLUMNS.items()}
    age = (field["phase"] + field["rate"] * time_s) % 1
    fading = field["fading"]
    growth = age * fading + np.abs(age * 2 - 1) * (1 - fading)
    opacity = 1 + (np.minimum(age * 10, 1) * np.minimum(1.6 - age * 1.6, 1) - 1) * fading
    position = field["start"] + (field["travel"] + field["bend"] * age) * age
    at_birth_m, at_death_m = field["radius"].T
    return position, at_birth_m + (at_death_m - at_birth_m) * growth[:, 0], field["colour"] * opacity


_GLINT = _discs(
    2, colour=(0.7, 0.66, 0.45, 0.3), radius=((0.2, 0.5), (0.1, 0.06)), rate=0.8, least=0.005, hard=1.3
)
_FLAME_SPREAD = _LUCK[:16, :3] * (0.5, 0, 0.5)
_FLAMES = _discs(
    16,
    start=_FLAME_SPREAD,
    travel=(0, 1.2, 0) - _FLAME_SPREAD,
    bend=(0, 1.1, 0),
    rate=1.1,
    fading=1,
    colour=np.array((1, 0.62, 0.16, 0.75)) + _LUCK[:16, 3:] * (0, 0.2, 0.1, 0),
    radius=(0.72, 0.05),
    hard=2.6,
)
_SPARK_DIRECTIONS = _LUCK[:60, :3] * (5, 3, 5)
_SPARKS = _discs(
    60,
    travel=_SPARK_DIRECTIONS * 2 + (0, 13, 0),
    bend=(0, -10, 0) - _SPARK_DIRECTIONS,
    fading=1,
    rate=1 / FLARE_S,
    colour=(1, 0.82, 0.4, 0.6),
    radius=0.09,
    least=0.002,
    hard=2,
)


def _star(night: float) -> Floats:
    """Over each unlit beacon: gold by day, to show against cloud, and pale by night, unlike a fire."""
    day_halo = np.array((0.85, 0.55, 0.05, 0.8))
    night_halo = np.array((0.3, 0.36, 0.42, 0.1))
    halo = day_halo + (night_halo - day_halo) * night
    return np.concatenate(
        (
            _discs(1, colour=halo, radius=(1.7, 2.3), rate=0.35, least=0.019, hard=1.15),
            _discs(1, colour=(1, 0.98, 0.85, 1), radius=0.45, least=0.0055, hard=2.5),
        )
    )


def _fire(night: float, white: Floats) -> Floats:
    glow = 0.16 + night * 0.5
    thickness = 0.62 - night * 0.45
    drift = _LUCK[:_SMOKE_DISCS, :3] * 3 + (0, 22, 0)
    return np.concatenate(
        (
            _discs(
                _SMOKE_DISCS,
                start=(0, 1.5, 0),
                travel=drift,
                bend=(16, 40, 0),
                rate=1 / 16,
                fading=1,
                colour=np.append(white, 1) * thickness,
                radius=(0.6, 8),
                hard=1.3,
            ),
            _FLAMES,
            _discs(
                1,
                start=(0, 1, 0),
                colour=(glow, glow * 0.5, glow * 0.15, 0),
                radius=(3.3, 3.7),
                rate=1.7,
                least=0.02,
                hard=0.8,
            ),
            _discs(1, start=(0, 0.5, 0), colour=(1, 0.8, 0.36, 0.8), radius=0.45, least=0.0042, hard=2),
        )
    )


def _lantern_halo(night: float) -> Floats:
    glow = 0.22 + night * 0.36
    radius_m = 0.45 + night * 0.75
    return _discs(
        1, colour=(glow, glow * 0.62, glow * 0.2, 0), radius=(radius_m, radius_m * 1.1), rate=0.7, hard=0.9
    )


def _lantern_spark(night: float) -> Floats:
    """It never shrinks below a few pixels, so a string of them shows from across the island."""
    return _discs(1, colour=np.array((1, 0.8, 0.38, 0.7)) * night, radius=0.1, least=0.0055, hard=1.6)


def _answering_light(night: float, risen: float) -> Floats:
    """A pillar of light, so that it shows over hills. `risen` is from 0 to 1."""
    heights = np.linspace(0, 1, 26)[:, None] * risen
    glow = np.array((1, 0.72, 0.25, 0.55 - night * 0.4)) * (0.75 - 0.7 * heights)
    pillar = _discs(
        26, start=heights * (0, _PILLAR_M, 0), colour=glow, radius=(10, 12), rate=0.3, least=0.011, hard=0.9
    )
    halo = _discs(1, colour=(0.8, 0.5, 0.12, 0.45), radius=(40, 52), rate=0.25, least=0.03, hard=0.9)
    return np.concatenate((pillar, halo, _discs(1, colour=(1, 0.97, 0.8, 1), radius=6, least=0.007, hard=2)))


_BEAM = _discs(_BEAM_DISCS, radius=np.geomspace(*_BEAM_RADII_M, _BEAM_DISCS)[:, None])


def _beam(beam: Beam, eye: Vector, night: float) -> Floats:
    """A cone of faint discs that overlap. They add light, and by day also hide a little of the sky."""
    discs = _BEAM.copy()
    away_m = (discs[:, _COLUMNS["radius"]][:, :1] - _BEAM_RADII_M[0]) / _BEAM_WIDENS
    east, south = direction_of(beam.heading_deg)
    discs[:, _COLUMNS["start"]] = beam.lamp + (away_m * beam.grown + 1.5) * (east, -beam.fall, south)
    strength = (1.05 - away_m / away_m[-1]) ** 1.4 * beam.grown
    # Seen end on, they all pile up, and would dazzle.
    sight = discs[:, _COLUMNS["start"]] - eye
    along = sight @ (east, 0, south) / (np.linalg.norm(sight, axis=1) + 1e-3)
    strength *= np.sqrt(1.03 - along * along)[:, None]
    discs[:, _COLUMNS["colour"]] = strength * (0.4, 0.34, 0.17, 0.26 - night * 0.2)
    return discs


def _spray(white: Floats) -> Floats:
    """At the foot of a fall: mist that rises, foam that boils up, and drops that leap out."""
    mist = _discs(
        5,
        start=_LUCK[:5, :3] * (2.4, 0, 2.4),
        travel=(0, 3.5, 0),
        rate=0.4,
        fading=1,
        colour=np.append(white, 1) * 0.24,
        radius=(1.3, 3.2),
    )
    directions = _LUCK[5:25, :3] * (2.6, 0, 2.6)
    foam = _discs(
        20,
        start=directions,
        travel=directions * 0.3 + (0, 2.4, 0),
        bend=(0, -2.4, 0),
        rate=0.8,
        fading=1,
        colour=np.append(np.minimum(white * 1.15, 1), 1) * 0.85,
        radius=(0.4, 0.85),
        hard=1.7,
    )
    directions = _LUCK[25:49, :3] * (2.2, 1.5, 2.2)
    drops = _discs(
        24,
        start=directions * (0.8, 0, 0.8),
        travel=np.add(directions, (0, 7, 0)),
        bend=(0, -7, 0),
        rate=0.9,
        fading=1,
        colour=np.append(np.minimum(white * 1.15, 1), 1),
        radius=(0.1, 0.05),
        hard=2.5,
    )
    return np.concatenate((mist, foam, drops))


def _seeds(foot: Vector, top_m: float, radius_m: float, white: Floats) -> Floats:
    """Thistledown in rising air. It starts slowly, so most of it is where a walker sees it."""
    rise_m = top_m - foot[1]
    spread = _LUCK[:, :3] * (radius_m, 0, radius_m)
    return _discs(
        len(_LUCK),
        start=foot + spread,
        travel=spread[:, ::-1] * (0.8, 0, -0.8) + (0, rise_m * 0.15, 0),
        bend=(0, rise_m * 0.85, 0) - spread * 0.5,
        rate=_SEEDS_MPS / rise_m,
        fading=1,
        colour=np.append(np.clip(white * 1.2, 0.55, 1) * (1, 0.97, 0.82), 1),
        radius=(0.025, 0.12),
        least=0.0022,
        hard=2.2,
    )


def _swell(view: View) -> float:
    """From 0 to 1 and back, in steps, while the fires greet the last beacon."""
    if view.finale_s is None or view.finale_s > _FINALE_S:
        return 0.0
    return round(math.sin(view.finale_s / _FINALE_S * math.pi) * 30) / 30


def _points(rows: list[tuple[float, float, float]]) -> Floats:
    return np.array(rows, dtype=np.float32).reshape(-1, 3)


_NO_POINTS = _points([])


def _scattered(count: int, eye: Floats, span_m: float) -> list[list[float]]:
    """The same few spots repeat across the world. These are the copies nearest the eye, as x and z."""
    corner = eye - span_m / 2
    spots: list[list[float]] = (corner + (_LUCK[:count, :2] * span_m / 2 - corner) % span_m).tolist()
    return spots


class Particles:
    def __init__(self, world: World) -> None:
        self._world = world
        marks = world.landmarks
        monuments = monuments_of(world)
        self._fires = [(mark.x, mark.height_m + BEACON.height_m, mark.z) for mark in marks]
        self._stars = _points([star_over(site) for site in monuments])
        self._launches = features_of(world).short_cuts.launches
        self._lamps = self._stars[[site.kind.lamp is not None for site in monuments]] - (0, 9, 0)
        self._finds = _points([(find.x, find.height_m + 1.1, find.z) for find in world.finds])
        self._falls = _points([fall.foot for fall in world.waterfalls])
        self._lanterns = LanternLights(world)
        self._beams = Beams(world)
        shore = far_shore_of(world)
        self._far_light = _points([(shore.x, _FAR_LIGHT_M, shore.z)])
        self._cached: tuple[object, Floats] | None = None

    def rows(self, view: View, light: Daylight, submerged: bool) -> Floats:
        """The same array for as long as it holds."""
        square = round(view.camera.x / _SQUARE_M), round(view.camera.z / _SQUARE_M)
        flare = view.flare if view.flare and view.flare[1] < FLARE_S else None
        key = (
            square,
            submerged,
            self._lanterns.key(view),
            view.found,
            round(view.hour * 30),
            flare and flare[0],
            view.finale_s is None,
            _swell(view),
        )
        if self._cached is None or self._cached[0] != key:
            eye = np.array(square) * _SQUARE_M
            parts = [self._bubbles(eye, light)] if submerged else self._lasting(view, light, eye)
            if flare and not submerged:
                sparks = _copies(_SPARKS, _points([self._fires[flare[0]]]))
                sparks[:, _COLUMNS["phase"]] = (flare[1] - view.looped_time_s) / FLARE_S % 1
                parts.append(sparks)
            self._cached = key, np.concatenate(parts, dtype=np.float32)
        camera = view.camera.x, view.camera.y, view.camera.z
        beams = [] if submerged else [_beam(beam, camera, light.night) for beam in self._beams.at(view)]
        return np.concatenate((self._cached[1], *beams)) if beams else self._cached[1]

    def _lasting(self, view: View, light: Daylight, eye: Floats) -> list[Floats]:
        def near(points: Floats, reach_m: float) -> Floats:
            return points[np.hypot(*(points[:, ::2] - eye).T) < reach_m]

        white = white_in(light)
        night = light.night
        parts = [_copies(_star(night), np.delete(self._stars, list(view.lit), axis=0))]
        parts.append(_copies(_GLINT, near(np.delete(self._finds, list(view.found), axis=0), _FINDS_M)))
        if view.lit:
            fire = _fire(night, white)
            for name in ("travel", "radius", "least"):
                fire[_SMOKE_DISCS:, _COLUMNS[name]] *= 1 + 1.5 * _swell(view)
            parts.append(_copies(fire, _points([self._fires[number] for number in sorted(view.lit)])))
        parts += self._rising_air(view, eye, white)
        if view.finale_s is not None:
            risen = _swell(view) if view.finale_s < _FINALE_S / 2 else 1.0
            parts.append(_copies(_answering_light(night, risen), self._far_light))
        flames = self._lanterns.flames[self._lanterns.awake(view)]
        parts.append(_copies(_lantern_halo(night), near(flames, _LANTERN_HALOS_M)))
        if night > 0.05:
            parts.append(_copies(_lantern_spark(night), flames))
        if len(falls := near(self._falls, _SPRAY_M)):
            parts.append(_copies(_spray(white), falls))
        if night > 0.05:
            lamp = _discs(
                1, colour=(night * 0.8, night * 0.7, night * 0.4, 0), radius=(5, 9), rate=0.2, least=0.012
            )
            parts.append(_copies(lamp, self._lamps))
        return parts

    def _rising_air(self, view: View, eye: Floats, white: Floats) -> list[Floats]:
        """At each windsock, and round each fire."""
        columns = [(launch.at[:3], launch.top_m, 3.0) for launch in self._launches]
        columns += [
            (self._fires[number], self._fires[number][1] + THERMAL_TOP_M, 9.0) for number in sorted(view.lit)
        ]
        x, z = eye.tolist()
        return [
            _seeds(foot, top_m, radius_m, white)
            for foot, top_m, radius_m in columns
            if abs(foot[0] - x) < _SEEDS_M and abs(foot[2] - z) < _SEEDS_M
        ]

    def _bubbles(self, eye: Floats, light: Daylight) -> Floats:
        world = self._world
        spots = _scattered(len(_LUCK), eye, _BUBBLE_SPAN_M)
        tops = _points([(x, world.water_at(x, z), z) for x, z in spots])
        depths_m = np.minimum(tops[:, 1] - [world.height_at(x, z) for x, z in spots], 12)[:, None]
        rise = depths_m * (0, 1, 0)
        bubbles = _discs(
            len(tops),
            start=tops - rise,
            travel=rise + _LUCK[:, 1:] * (0.5, 0, 0.5),
            rate=0.5 / np.maximum(depths_m, 1),
            fading=1,
            colour=np.append(white_in(light) * (0.4, 0.5, 0.5), 0.3),
            radius=(0.03, 0.06),
            least=0.002,
            hard=3,
        )
        return bubbles[depths_m[:, 0] > 1]

    def nearest_fire(self, view: View, light: Daylight) -> tuple[float, float, float, float]:
        """The place and the flickering strength of the beacon or lantern that lights the ground nearby."""
        for boat in view.all_of(Boat):
            if boat.is_ours and boat.hoisted > 0:  # its lamp
                east, south = direction_of(boat.heading_deg)
                strength = _BOAT_LAMP_STRENGTH * light.night * boat.hoisted
                return boat.x + east * _BOAT_LAMP_M, boat.y + 1, boat.z + south * _BOAT_LAMP_M, strength
        if not view.lit:
            return 0.0, 0.0, 0.0, 0.0
        eye = view.camera.x, view.camera.y, view.camera.z
        x, y, z = min([self._fires[number] for number in view.lit], key=partial(math.dist, eye))
        flicker = 1 + 0.08 * math.sin(view.time_s * 7) * math.sin(view.time_s * 3.1)
        beacon_strength = flicker * (0.08 + 0.92 * light.night)
        flames = self._lanterns.flames[self._lanterns.awake(view)] if light.night else _NO_POINTS
        if len(flames) < 2:
            return x, y + 0.8, z, beacon_strength

        # Only one can shine. It fades as another comes level with it, so that the change does not show.
        away_m = np.linalg.norm(flames - eye, axis=1)
        first, second = np.argpartition(away_m, 1)[:2].tolist()
        beacon_m = math.dist((x, y, z), eye) - _BEACON_LEAD_M
        lantern_m = float(away_m[first])
        if beacon_m < lantern_m:
            return x, y + 0.8, z, beacon_strength * min((lantern_m - beacon_m) / _HAND_OVER_M + 0.08, 1)
        lead_m = min(float(away_m[second]), beacon_m) - lantern_m
        x, y, z = flames[first].tolist()
        return x, y, z, _LANTERN_STRENGTH * light.night * min(lead_m / _HAND_OVER_M, 1)
