"""Fire, smoke, glints, spray, fireflies and birds. Each is a function of the time alone."""

import math

import numpy as np

from ..terrain.exact import Dice
from ..terrain.grids import Floats
from ..terrain.monuments import BEACON, PILLARS, pillar_position
from ..terrain.world import World
from .daylight import Daylight
from .view import View

FIELDS = 10
"""A particle is a soft disc: x, y, z, radius in metres; red, green, blue (premultiplied) and how much it
hides of what is behind; its least radius as a share of its distance; and how hard its edge is."""

FLARE_S = 3.5
_FLAMES, _PUFFS, _SPARKS, _SPRAY = 12, 16, 60, 7
_FIREFLIES, _FIREFLY_SPAN_M = 46, 56.0
_BIRDS_PER_FLOCK = 6
_LUCK = Dice("particles").fractions(64 * 4).reshape(64, 4) * 2 - 1


def _discs(
    count: int, colour: tuple[float, float, float, float], least: float = 0, hard: float = 1
) -> Floats:
    discs = np.zeros((count, FIELDS), dtype=np.float32)
    discs[:, 4:] = (*colour, least, hard)
    return discs


def _ages(count: int, time_s: float, life_s: float) -> Floats:
    return (np.arange(count, dtype=np.float32) / count + time_s / life_s % 1) % 1


def _copies(discs: Floats, places: Floats) -> Floats:
    copies = np.repeat(discs[None], len(places), axis=0)
    copies[..., :3] += places[:, None]
    return copies.reshape(-1, FIELDS)


class Particles:
    def __init__(self, world: World) -> None:
        self._world = world

        def points(rows: list[tuple[float, float, float]]) -> Floats:
            return np.array(rows, dtype=np.float32).reshape(-1, 3)

        marks = world.landmarks
        self.fires = points([(mark.x, mark.height_m + BEACON.height_m, mark.z) for mark in marks])
        tops = []
        for mark in marks:
            tallest = max(PILLARS[mark.kind], key=lambda pillar: pillar.height_m)
            x, z = pillar_position(mark, tallest) if mark.kind == "lighthouse" else (mark.x, mark.z)
            tops.append((x, mark.height_m + tallest.height_m + (-4 if mark.kind == "lighthouse" else 5), z))
        self._tops = points(tops)
        self._lamps = self._tops[[mark.kind == "lighthouse" for mark in marks]]
        self._finds = points([(find.x, find.height_m + 1.1, find.z) for find in world.finds])
        self._falls = points([fall.foot for fall in world.waterfalls])
        self._roosts = np.concatenate((self._tops[::2], points([(world.spawn.x, 6, world.spawn.z)])))
        self._firefly_homes: tuple[tuple[int, int], Floats] | None = None

    def at(self, view: View, light: Daylight) -> Floats:
        eye = np.array((view.camera.x, view.camera.y, view.camera.z), dtype=np.float32)
        lit = np.array([number in view.lit for number in range(len(self.fires))], dtype=bool)
        white = np.minimum(light.ambient + light.direct * 0.6, 1)
        parts = [_copies(self._glint(view.time_s), self._tops[~lit])]
        if lit.any():
            parts.append(_copies(self._fire(view.time_s, light.night, white), self.fires[lit]))
        if len(falls := _within(self._falls, eye, 260)):
            parts.append(_copies(self._spray(view.time_s, white), falls))
        waiting = self._finds[[number not in view.found for number in range(len(self._finds))]]
        if len(finds := _within(waiting, eye, 90)):
            parts.append(_copies(self._glint(view.time_s * 2) * (1, 1, 1, 0.2, 1, 1, 1, 1, 0.7, 1), finds))
        if light.night > 0.05:
            lamp = _discs(1, (light.night * 0.8, light.night * 0.7, light.night * 0.4, 0), 0.012)
            lamp[0, 3] = 7 + 2.5 * math.sin(view.time_s * 1.3)
            parts += [_copies(lamp, self._lamps), self._fireflies(view, light.night)]
        if view.flare is not None and view.flare[1] < FLARE_S:
            parts.append(_copies(self._sparks(view.flare[1]), self.fires[[view.flare[0]]]))
        return np.concatenate(parts, dtype=np.float32)

    def nearest_fire(self, view: View, light: Daylight) -> tuple[float, float, float, float]:
        """The place and the flickering strength of the fire that lights the ground nearby."""
        fires = [self.fires[number].tolist() for number in view.lit]
        if not fires:
            return 0.0, 0.0, 0.0, 0.0
        x, y, z = min(fires, key=lambda fire: math.hypot(fire[0] - view.camera.x, fire[2] - view.camera.z))
        flicker = 1 + 0.08 * math.sin(view.time_s * 7) * math.sin(view.time_s * 3.1)
        return x, y + 0.8, z, flicker * (0.12 + 0.88 * light.night)

    def birds(self, time_s: float) -> Floats:
        """[bird, point, xyz], where the points are beak, tail, left wing tip and right wing tip."""
        luck = _LUCK[: len(self._roosts) * _BIRDS_PER_FLOCK]
        angle = luck[:, 0] * 3 + time_s * (0.26 + luck[:, 1] * 0.06)
        outward = np.stack((np.cos(angle), np.zeros_like(angle), np.sin(angle)), axis=1)
        ahead = outward[:, ::-1] * (-1, 0, 1)
        body = np.repeat(self._roosts, _BIRDS_PER_FLOCK, axis=0) + outward * (30 + luck[:, 2:3] * 14)
        body[:, 1] += 22 + luck[:, 3] * 9
        flap = np.zeros_like(body)
        flap[:, 1] = (
            0.2 + np.sin(time_s * 7 + luck[:, 1] * 9) * np.clip(np.sin(angle * 3) + 0.5, 0.1, 1) * 0.5
        )
        wing = body + flap - ahead * 0.25
        return np.stack((body + ahead * 0.4, body - ahead * 0.25, wing - outward, wing + outward), axis=1)

    @staticmethod
    def _glint(time_s: float) -> Floats:
        """A pale star that marks an unlit beacon from any distance."""
        pulse = 0.8 + 0.2 * math.sin(time_s * 2)
        return np.array(
            (
                (0, 0, 0, 2.0, 0.42 * pulse, 0.4 * pulse, 0.26 * pulse, 0.1, 0.013, 1),
                (0, 0, 0, 0.45, 1, 0.98, 0.85, 1, 0.0036, 2.5),
            ),
            dtype=np.float32,
        )

    @staticmethod
    def _fire(time_s: float, night: float, white: Floats) -> Floats:
        age = _ages(_PUFFS, time_s, 16)
        smoke = _discs(_PUFFS, (white[0], white[1], white[2], 1), hard=1.3)
        rise = age * (0.35 + 0.65 * age)
        smoke[:, :3] = _LUCK[:_PUFFS, :3] * rise[:, None] * 3
        smoke[:, 0] += rise * rise * 16
        smoke[:, 1] += 1.5 + rise * 62
        smoke[:, 3] = 0.7 + rise * 9
        smoke[:, 4:8] *= (np.minimum(age * 12, 1) * (1 - age) * (0.75 - night * 0.55))[:, None]

        age = _ages(_FLAMES, time_s, 0.9)
        flames = _discs(_FLAMES, (1, 0.8, 0.25, 0.75), hard=2.6)
        flames[:, :3] = _LUCK[:_FLAMES, :3] * (0.5 * (1 - age))[:, None] * (1, 0, 1)
        flames[:, 1] = age * 2.3 - 0.1
        flames[:, 3] = np.minimum(age * 5 + 0.4, 1) * (1 - age) * 0.85
        flames[:, 5:7] *= (1 - age * 0.8)[:, None]
        glow = 0.2 + night * 0.5
        halo = (
            (0, 1, 0, 4.5, glow, glow * 0.5, glow * 0.15, 0, 0.02, 0.8),
            (0, 0.7, 0, 0.5, 1, 0.72, 0.3, 0.8, 0.0042, 2),
        )
        return np.concatenate((smoke, flames, np.array(halo, dtype=np.float32)))

    @staticmethod
    def _spray(time_s: float, white: Floats) -> Floats:
        age = _ages(_SPRAY, time_s, 2.4)
        spray = _discs(_SPRAY, (white[0], white[1], white[2], 1))
        spray[:, :3] = _LUCK[:_SPRAY, :3] * (2.4, 0, 2.4)
        spray[:, 1], spray[:, 3] = age * 3, 1.3 + age * 2
        spray[:, 4:8] *= (age * (1 - age) * 1.8)[:, None]
        return spray

    @staticmethod
    def _sparks(age_s: float) -> Floats:
        sparks = _discs(_SPARKS, (1, 0.82, 0.4, 0.6), 0.002, 2)
        sparks[:, :3] = (_LUCK[:_SPARKS, :3] * (5, 3, 5) + (0, 4.5, 0)) * (1 - math.exp(-age_s * 2))
        sparks[:, 1] -= age_s * age_s * 0.35
        sparks[:, 3] = 0.09
        sparks[:, 4:8] *= 1 - age_s / FLARE_S
        return sparks

    def _fireflies(self, view: View, night: float) -> Floats:
        """The same few repeat across the land; each is drawn at its copy nearest the eye."""
        luck, world = _LUCK[:_FIREFLIES], self._world
        square = round(view.camera.x / 4), round(view.camera.z / 4)
        if self._firefly_homes is None or self._firefly_homes[0] != square:
            corner = np.array(square) * 4 - _FIREFLY_SPAN_M / 2
            spots = (corner + (luck[:, :2] * _FIREFLY_SPAN_M / 2 - corner) % _FIREFLY_SPAN_M).tolist()
            homes = [(x, y + 1.1 if (y := world.height_at(x, z)) > 2 else -1e4, z) for x, z in spots]
            self._firefly_homes = square, np.array(homes, dtype=np.float32)
        flies = _discs(_FIREFLIES, (0.8, 1, 0.35, 0), 0.003, 1.2)
        flies[:, :3] = self._firefly_homes[1] + np.sin(luck[:, 1:] * (9 + view.time_s * 0.6)) * (
            1.5,
            0.6,
            1.5,
        )
        flies[:, 3] = 0.09
        flies[:, 4:7] *= (np.clip(np.sin(view.time_s * 1.4 + luck[:, 3] * 20) + 0.4, 0, 1) * night)[:, None]
        return flies


def _within(points: Floats, eye: Floats, reach_m: float) -> Floats:
    return points[((points - eye) ** 2).sum(axis=1) < reach_m * reach_m]
