"""The sky: a ball round the eye, drawn last so that only the pixels that show are worked out."""

import numpy as np

from ...modelling.shapes import ring_triangles, rings_of
from .device import Device
from .frame import Frame
from .glsl import switches_of
from .meshes import GpuMesh

_SEA_HIDES_BELOW_M = 1500.0  # from lower than this, the sea covers the bottom of the ball


class SkyPass:
    def __init__(self, device: Device) -> None:
        self._device = device
        elevations = np.radians(np.array((-90, -2, 0, 3, 7, 12, 18, 26, 37, 55, 90)))
        bands = ring_triangles(rings_of(np.cos(elevations), np.sin(elevations), 24))
        self._below = GpuMesh(device, (3,), bands[:1])
        self._above = GpuMesh(device, (3,), bands[1:])

    def draw(self, frame: Frame) -> None:
        self._device.use("sky", *switches_of(NIGHT=frame.light.night > 0, FINE=frame.detail.fine))
        self._above.draw()
        if frame.submerged or frame.view.camera.y > _SEA_HIDES_BELOW_M:
            self._below.draw()

    def free(self) -> None:
        self._above.free()
        self._below.free()
