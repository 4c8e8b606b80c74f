"""A clue in the finder's language. Its figures are measured on the frozen land, each time that it is read."""

import math
from collections.abc import Sequence

from ..geometry.angles import heading_deg_of
from ..language import tr, tr_later
from ..world.map_grid import grid_of
from ..world.names import COMPASS_POINTS, compass_eighth
from ..world.worked import land_of
from ..world.world import Cover, World
from .records import THE_LAST_FLAG, THE_START, Clue, ClueKind, Flag, Hunt, HuntLevel, Spot

_SET_TITLES = {
    None: tr_later("A hunt on {seed}"),
    HuntLevel.EASY: tr_later("An easy hunt on {seed}"),
    HuntLevel.MEDIUM: tr_later("A medium hunt on {seed}"),
    HuntLevel.HARD: tr_later("A hard hunt on {seed}"),
}
_AMONG_TREES = tr_later("The trees whisper round me.")
_IN_GRASS = tr_later("The grass tickles my foot.")
_BY_WATER = tr_later("I hear water, but I never drink.")
_ON_STONES = tr_later("My bed is made of stone.")
_UNDERFOOT = {
    Cover.SEA_BED: _BY_WATER,
    Cover.SAND: tr_later("I have sand between my toes."),
    Cover.GRASS: _IN_GRASS,
    Cover.MEADOW: _IN_GRASS,
    Cover.FOREST: _AMONG_TREES,
    Cover.HEATH: tr_later("Only the wind and the heather know me."),
    Cover.SCREE: _ON_STONES,
    Cover.ROCK: _ON_STONES,
    Cover.SNOW: tr_later("My blanket is white, and it keeps me cold."),
    Cover.RIVER_BED: _BY_WATER,
}
_LEAST_ORIGIN_M = 20.0  # a bearing from nearer than this gives the flag away, and cannot be measured


def title_of(hunt: Hunt) -> str:
    return hunt.name or tr(_SET_TITLES[hunt.level], seed=hunt.spec.name)


def origin_of(world: World, flags: Sequence[Flag], number: int) -> tuple[str, Spot]:
    """The name and the place of what a flag's clue is measured from."""
    origin = flags[number].clue.origin
    if origin == THE_LAST_FLAG and number > 0:
        return tr("flag {number}", number=number), flags[number - 1].spot
    if 0 <= origin < len(world.landmarks):
        mark = world.landmarks[origin]
        return mark.name, (mark.x, mark.z)
    # Translators: this and "flag {number}" fill {place} in the clues, as does a landmark's name.
    return tr("the landing place"), (world.spawn.x, world.spawn.z)


def clue_words(world: World, flags: Sequence[Flag], number: int) -> str:
    land = land_of(world)
    flag = flags[number]
    clue = flag.clue
    place, (from_x, from_z) = origin_of(land, flags, number)
    east, south = flag.x - from_x, flag.z - from_z
    heading_deg = heading_deg_of(east, south)
    bearing = f"{round(heading_deg) % 360:03}"
    metres = round(land.scale.distance_m(math.hypot(east, south)))
    match clue.kind:
        case ClueKind.OWN:
            return clue.text
        case ClueKind.GRID:
            return tr("Go to grid reference {reference}.", reference=_reference(land, flag, 6))
        case ClueKind.BEARING:
            return tr(
                "From {place}, go {metres} m on a bearing of {bearing}°.",
                place=place,
                metres=metres,
                bearing=bearing,
            )
        case ClueKind.NEAR:
            return tr(
                "Find {place}. The flag is {metres} m from there, to the {direction}.",
                place=place,
                metres=metres,
                direction=_direction(heading_deg),
            )
        case ClueKind.CONTOUR:
            return tr(
                "From {place}, follow a bearing of {bearing}° until you first meet the {height:g} m contour.",
                place=place,
                bearing=bearing,
                height=clue.height_m,
            )
        case ClueKind.HILLTOP:
            return tr(
                "Climb to the highest ground in grid square {square}.", square=_reference(land, flag, 4)
            )
        case ClueKind.SKETCH:
            return tr(
                "Find where this view was drawn. It looks to the {direction}, from grid square {square}.",
                direction=_direction(clue.heading_deg),
                square=_reference(land, flag, 4),
            )
        case ClueKind.RIDDLE:
            return _riddle(land, flag)


def _reference(land: World, flag: Flag, figures: int) -> str:
    """It is never broken across two lines."""
    return str(grid_of(land).reference(flag.x, flag.z, figures)).replace(" ", "\N{NO-BREAK SPACE}")


def _direction(heading_deg: float) -> str:
    return tr(COMPASS_POINTS[compass_eighth(heading_deg)])


def _riddle(land: World, flag: Flag) -> str:
    """What is underfoot, how high it is, and where the two nearest landmarks lie."""
    height_m = land.scale_at(flag.x, flag.z).height_m(land.height_at(flag.x, flag.z))
    sentences = [
        tr(_UNDERFOOT[land.cover_at(flag.x, flag.z)]),
        tr("I stand {metres} m above the sea.", metres=round(height_m)),
    ]
    nearest = sorted(land.landmarks, key=lambda mark: math.dist((mark.x, mark.z), flag.spot))
    step_m = grid_of(land).real_square_m / 10
    wordings = (
        tr_later("My nearest neighbour is {place}, about {metres} m to the {direction}."),
        tr_later("{place} lies farther off, to the {direction}."),
    )
    for mark, words in zip(nearest, wordings, strict=False):
        direction = _direction(heading_deg_of(mark.x - flag.x, mark.z - flag.z))
        away_m = land.scale.distance_m(math.dist((mark.x, mark.z), flag.spot))
        metres = round(max(round(away_m / step_m), 1) * step_m)
        sentences.append(tr(words, place=mark.name, metres=metres, direction=direction))
    return " ".join(sentences)


def clues_on_offer(world: World, spot: Spot, heading_deg: float, pitch_deg: float) -> list[Clue]:
    """For a flag that a player plants, looking this way."""
    origins = {THE_START: (world.spawn.x, world.spawn.z)}
    origins |= {number: (mark.x, mark.z) for number, mark in enumerate(world.landmarks)}
    far_enough = [number for number, place in origins.items() if math.dist(place, spot) > _LEAST_ORIGIN_M]
    origin = min(far_enough, key=lambda number: math.dist(origins[number], spot), default=THE_START)
    return [
        Clue(ClueKind.RIDDLE),
        Clue(ClueKind.GRID),
        Clue(ClueKind.BEARING, origin=origin),
        Clue(ClueKind.SKETCH, heading_deg=round(heading_deg) % 360, pitch_deg=round(pitch_deg)),
    ]
