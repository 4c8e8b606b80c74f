"""What both renderers do to trees: thin them out with distance, and draw their leaves back from the eye."""

import math

import numpy as np

from ..maths.exact import Dice
from ..maths.grids import Floats
from ..modelling.shapes import X, Y, Z
from ..world.world import Prop, Props

_SHORTEST_RANGE = 0.11  # every tree shows out to this share of the woods' range
_LOW_PROPS_RANGE = 0.07


def range_shares(props: Props) -> Floats:
    """How far off each prop shows, as a share of the woods' whole range."""
    luck = Dice("ranges").fractions(len(props.x))
    trees = _SHORTEST_RANGE / (_SHORTEST_RANGE + luck * (1 - _SHORTEST_RANGE))
    return np.where(props.kind < Prop.BUSH, trees, np.float32(_LOW_PROPS_RANGE))


def cleared_from_eye(offsets: Floats, eye: Floats) -> Floats:
    """A tree's corners, with those at eye level drawn in toward the trunk. All is measured from its foot.

    shaders/model.vert does the same.
    """
    room_m = 0.25 + 0.45 * math.hypot(eye[X], eye[Z])
    above_m = offsets[..., Y] - eye[Y] - 0.9
    # It reaches farther down than up, since a conifer is widest below the eye.
    at_eye_level = np.clip(2 - np.maximum(above_m * 0.6, above_m * -0.25), 0, 1)
    excess = np.maximum(1 - room_m / (np.hypot(offsets[..., X], offsets[..., Z]) + 1e-3), 0)
    cleared = offsets.copy()
    cleared[..., ::2] *= (1 - excess * at_eye_level)[..., None]
    return cleared
