"""The meshes of a wish that depend on what it is about: its animal, or its landmark."""

import numpy as np

from ...features.errands.errand import Errand, Rule
from ...features.errands.markers import STUMP_M
from ...kinds.landmarks.table import kind_of
from ...modelling.palette import palette_of
from ...modelling.shapes import POSITION, SWAY, Mesh, Y, join, marked, place, post, skyward
from ...world.world import World
from .animals.figures import RIGS, portrait_of, rig_of
from .animals.rig import Rig

_MODEL_M = 1.3
_ANIMAL_TURN_DEG = 60
_BOARD_M = 0.06


def subject_mesh(world: World, errand: Errand) -> Mesh:
    """What shows the wish without words. It stands on the origin, and is best seen from the north."""
    palette = palette_of(world.climate)
    if errand.kind.picture:
        mesh = errand.kind.picture(palette)
    elif errand.species:
        mesh = place(portrait_of(_rig_of(errand)), turn_deg=_ANIMAL_TURN_DEG)
    else:
        mesh = place(kind_of(world.landmarks[errand.landmark or 0]).mesh(palette), turn_deg=180)
    mesh = mesh[mesh[..., Y].max(axis=1) > 0]
    mesh[..., Y] = np.maximum(mesh[..., Y], 0)  # its footings are not wanted
    return mesh


def _rig_of(errand: Errand) -> Rig:
    """The youngest of its kind, if it is lost; or else the finest."""
    return rig_of(RIGS[errand.species][-1 if errand.kind.rule is Rule.LEAD else 0])


def with_its_model(plinth: Mesh, world: World, errand: Errand) -> Mesh:
    """What was on a wished-for postcard is put on top, as a toy."""
    mesh = marked(subject_mesh(world, errand), SWAY, 0)
    low, high = mesh[..., POSITION].min(axis=(0, 1)), mesh[..., POSITION].max(axis=(0, 1))
    scale = _MODEL_M / float((high - low).max())
    x, _, z = ((low + high) * (-scale / 2)).tolist()
    board = post(_MODEL_M * 0.55, STUMP_M, STUMP_M + _BOARD_M, palette_of(world.climate).grass, 10)
    return join(plinth, board, skyward(place(mesh, (x, STUMP_M + _BOARD_M, z), scale=scale), 0.5))
