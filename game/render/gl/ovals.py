"""Draw the ovals of `things/foot_shadows.py` in one call, on the ground and before anything stands on it."""

from array import array

from ..things.foot_shadows import LAYOUT
from .api import GL
from .device import Device
from .meshes import UNIT_SQUARE, InstancedMesh


class OvalPass:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._mesh = InstancedMesh(device, (2,), UNIT_SQUARE * 2 - 1, LAYOUT)

    def draw(self, ovals: list[float]) -> None:
        if not ovals:
            return
        device = self._device
        device.use("oval")
        device.switch(GL.GL_CULL_FACE, False)
        device.switch(GL.GL_BLEND, True)
        GL.glDepthMask(False)
        self._mesh.place(array("f", ovals).tobytes())
        self._mesh.draw()
        GL.glDepthMask(True)
        device.switch(GL.GL_BLEND, False)

    def free(self) -> None:
        self._mesh.free()
