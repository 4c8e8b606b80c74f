"""The sky: a ball round the eye, drawn last so that only the pixels that show are worked out."""

import math

import numpy as np

from ...terrain.grids import Floats
from .device import Device
from .frame import Frame
from .meshes import Mesh

_SEA_HIDES_BELOW_M = 1500.0  # from lower than this, the sea covers the bottom of the ball


def ring_triangles(rings: Floats) -> Floats:
    """Join closed rings of points, [ring, point, xyz], each to the next."""
    onward = np.roll(rings, -1, axis=1)
    return np.stack((rings[:-1], onward[:-1], rings[1:], onward[:-1], onward[1:], rings[1:]), axis=2).astype(
        np.float32
    )


def rings_of(radii: Floats, heights: Floats, points: int) -> Floats:
    angle = np.arange(points) * (math.tau / points)
    return np.stack(
        np.broadcast_arrays(radii[:, None] * np.cos(angle), heights[:, None], radii[:, None] * np.sin(angle)),
        axis=-1,
    )


class SkyPass:
    def __init__(self, device: Device) -> None:
        self._device = device
        elevations = np.radians(np.array((-90, -2, 0, 3, 7, 12, 18, 26, 37, 55, 90)))
        bands = ring_triangles(rings_of(np.cos(elevations), np.sin(elevations), 24))
        self._below, self._above = Mesh(device, (3,), bands[:1]), Mesh(device, (3,), bands[1:])

    def draw(self, frame: Frame) -> None:
        self._device.use("sky", *("NIGHT",) * (frame.light.night > 0), *("FINE",) * frame.detail.fine)
        self._above.draw()
        if frame.submerged or frame.view.camera.y > _SEA_HIDES_BELOW_M:
            self._below.draw()

    def free(self) -> None:
        self._above.free()
        self._below.free()
