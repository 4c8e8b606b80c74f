"""The fussy sunflower: follow a river up to its spring, and bring back a cup of it."""

import numpy as np

from ...kinds.barriers import Barrier
from ...language import tr_later
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import Mesh, blob, faces, hoop, join, lathe, place, post, skyward, swaying, weathered
from ...world.world import River
from ..ground import lengths
from .errand import Marker, Prize, Rule, TrailKind, WishWords
from .itinerary import Itinerary, Station
from .markers import AT_THE_START, EARTH, LEAF, TIN, disc_mesh, pot_mesh, streamer_mesh
from .scout import Scout, onward

_LEAST_RIVER_M, _MOST_RIVER_M = 110.0, 600.0
_RIVERSIDE_M = 22.0
_BANK_M = (4.0, 7.0, 11.0)
_SPRING_OFF_PATH_M = 30
_SAME_LEVEL_M = 0.5
_WATER, _PETAL = rgb("4aa8f0"), rgb("ffcf2e")


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """From where a path meets a river, up to its spring."""
    points = [point for point, _ in scout.trail]
    for river in scout.dice.shuffled(scout.world.rivers):
        goal = _spring_of(scout, river)
        if goal is None or not points:
            continue
        river_x, river_z = river.x[::3].astype(np.float64), river.z[::3].astype(np.float64)
        path_x, path_z = scout.network.x[points[::2], None], scout.network.z[points[::2], None]
        to_river_m = lengths(path_x - river_x, path_z - river_z).min(axis=1)
        to_spring_m = lengths(path_x[:, 0] - goal.x, path_z[:, 0] - goal.z)
        suitable = (
            (to_river_m < _RIVERSIDE_M) & (to_spring_m > _LEAST_RIVER_M) & (to_spring_m < _MOST_RIVER_M)
        )
        for order in np.argsort(to_river_m, kind="stable").tolist():
            if (
                suitable[order]
                and (start := scout.beside(points[2 * order]))
                and _is_nearest(scout, river, start)
            ):
                return Itinerary(start, (goal,))
    return None


def _spring_of(scout: Scout, river: River) -> Station | None:
    """A place on the bank at its head, unless it flows out of a lake or a path goes there anyway."""
    head = Station(float(river.x[0]), float(river.level_m[0]), float(river.z[0]))
    leaves_a_lake = any(abs(lake.level_m - head.y) < _SAME_LEVEL_M for lake in scout.world.lakes)
    if leaves_a_lake or scout.off_the_paths_m(head) < _SPRING_OFF_PATH_M:
        return None
    spots = (onward(head, heading_deg, away_m) for away_m in _BANK_M for heading_deg in range(0, 360, 60))
    return next(filter(None, (scout.clearing(spot.x, spot.z, 0.8, steepest=0.8) for spot in spots)), None)


def _is_nearest(scout: Scout, river: River, start: Station) -> bool:
    def away_m(other: River) -> float:
        return float(
            lengths(other.x.astype(np.float64) - start.x, other.z.astype(np.float64) - start.z).min()
        )

    return min(scout.world.rivers, key=away_m) is river


def _cup_mesh(palette: Palette) -> Mesh:
    """A drop is falling into it."""
    mug = lathe([(0, 0), (0.3, 0), (0.38, 0.6), (0.34, 0.6), (0.33, 0.54)], 10, TIN)
    water = lathe([(0.33, 0.54), (0, 0.54)], 10, _WATER)
    drop = lathe([(0, 0.68), (0.13, 0.74), (0.17, 0.87), (0, 1.2)], 8, _WATER)
    return join(mug, water, drop, place(hoop(0.17, 0.045, 8, TIN), (-0.44, 0.32, 0)))


def _flower_head_mesh() -> Mesh:
    """It faces north, and is a metre across."""
    petal = faces([(-0.11, 0.18, 0), (0, 0.52, -0.03), (0.11, 0.18, 0)], _PETAL, both_sides=True)
    petals = [place(petal, lean_deg=lean_deg) for lean_deg in range(0, 360, 30)]
    return join(*petals, place(disc_mesh(0.23, EARTH), scale=(1, 1, 4)))


def _leaf_mesh() -> Mesh:
    corners = [(0, 0, 0), (0.4, 0.3, 0.1), (0.85, 0.2, 0), (0, 0, 0), (0.85, 0.2, 0), (0.45, -0.05, -0.1)]
    return faces(corners, LEAF, both_sides=True)


def _sulking_mesh(palette: Palette) -> Mesh:
    neck = place(post(0.025, 0, 0.35, LEAF, 4), (0, 1.15, 0), lean_deg=120)
    head = place(_flower_head_mesh(), (0.33, 0.92, -0.04), scale=0.36)
    leaf = place(_leaf_mesh(), (0, 0.95, 0), 180, lean_deg=60, scale=0.4)
    return skyward(join(pot_mesh(), post(0.025, 0.55, 1.17, LEAF, 4), neck, head, leaf), 0.8)


def _showing_off_mesh(palette: Palette) -> Mesh:
    leaves = [place(_leaf_mesh(), (0, 1.1 + step * 0.45, 0), step * 170) for step in range(4)]
    head = place(_flower_head_mesh(), (0, 3.4, -0.12), scale=1.7)
    flower = swaying(join(post(0.06, 0.55, 3.4, LEAF, 4), *leaves, head), 0.12)
    return skyward(join(pot_mesh(), flower), 0.8)


def _spring_mesh(palette: Palette) -> Mesh:
    stones = [
        place(blob(0.55 - level * 0.11, 0.22, palette.stone, 6), (0, 0.1 + level * 0.33, 0), level * 40)
        for level in range(4)
    ]
    return join(skyward(weathered(join(*stones)), 0.5), streamer_mesh())


SOURCE = TrailKind(
    id="source",
    lay=_lay,
    rule=Rule.SEARCH,
    reach_m=5.0,
    prize=Prize.GRIP,
    start=Marker(_sulking_mesh, _showing_off_mesh, barriers=AT_THE_START),
    goal=Marker(_spring_mesh, barriers=(Barrier(radius_m=0.5, tall_m=1.3),)),
    finish_words=tr_later("Fill the cup"),
    icon="drop",
    picture=_cup_mesh,
    words=WishWords(
        title=tr_later("The fussy sunflower"),
        asks=(
            tr_later("My sunflower is sulking. It will only drink from the very top of the river."),
            tr_later("Will you fill this cup at the spring?"),
        ),
        advises=tr_later("Follow the river uphill, to a pile of stones. And no sipping!"),
        reminds=tr_later("The spring is where the river begins. The sunflower has started sighing."),
        thanks=(
            tr_later("One drop, two drops… Stand back! Oh, now it's just showing off."),
            tr_later("Drink the rest yourself. It will help you to climb for longer."),
        ),
        celebrates=tr_later("The sunflower sends its love. It has asked for a bigger pot."),
        note=tr_later(
            "Follow the river uphill from the sunflower, and fill the cup. "
            "Where the river forks, try each branch, and look for a pile of stones."
        ),
        note_when_ready=tr_later("The cup is full. Take it to {name}."),
        note_when_granted=tr_later("The sunflower is twice as tall as you are."),
    ),
)
