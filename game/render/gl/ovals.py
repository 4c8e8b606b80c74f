"""Draw the ovals of `things/foot_shadows.py` in one call, on the ground and before anything stands on it."""

from ..things.foot_shadows import LAYOUT
from .api import GL
from .device import Device
from .frame import Frame
from .meshes import UNIT_SQUARE, InstancedMesh
from .recording import Recording


class OvalPass:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._mesh = InstancedMesh(device, (2,), UNIT_SQUARE[::-1] * 2 - 1, LAYOUT)  # it faces up
        self._recording = Recording(device)
        self._size = 0

    def draw(self, frame: Frame, ovals: bytes) -> None:
        """Its calls are the same for as long as there are as many ovals."""
        if not ovals:
            return
        self._mesh.place(ovals)
        if self._size != len(ovals):  # a recording knows its subject by identity
            self._size = len(ovals)
        self._recording.play(self._draw, frame, self._size)

    def _draw(self, frame: Frame, size: int) -> None:
        device = self._device
        device.use("oval")
        device.switch(GL.GL_BLEND, True)
        device.call(GL.glDepthMask, False)
        self._mesh.draw()
        device.call(GL.glDepthMask, True)
        device.switch(GL.GL_BLEND, False)

    def free(self) -> None:
        self._mesh.free()
