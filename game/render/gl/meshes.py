"""Vertex buffers, and the ways of drawing them."""

import ctypes
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats
from .api import GL, address, delete, new
from .device import Device

UNIT_SQUARE = np.array(((0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)), dtype=np.float32)
AttributeSizes = Sequence[int]
"""The floats in each attribute, in the order that the vertex shader declares them. 0 means four bytes."""


class Runs:
    """Stretches of a mesh's indices, to be drawn in one call."""

    def __init__(self, firsts: NDArray[np.integer], counts: NDArray[np.integer]) -> None:
        sizes = counts.astype(np.int32)
        offsets = (firsts * 4).astype(np.uintp)
        self._arrays = sizes, offsets  # kept alive for the pointers below
        self.corners = int(sizes.sum())
        self.arguments = (
            ctypes.cast(sizes.ctypes.data, ctypes.POINTER(ctypes.c_int)),
            GL.GL_UNSIGNED_INT,
            ctypes.cast(offsets.ctypes.data, ctypes.POINTER(ctypes.c_void_p)),
            len(sizes),
        )


class GpuMesh:
    """Triangles, perhaps indexed."""

    def __init__(
        self,
        device: Device,
        layout: AttributeSizes,
        vertices: NDArray[Any] | None = None,
        indices: NDArray[np.uint32] | None = None,
    ) -> None:
        self.device = device
        self.count = 0
        device.live += 1
        self._array = new(GL.glGenVertexArrays)
        self._buffers: list[int] = []
        GL.glBindVertexArray(self._array)
        self._stride = self._add_buffer(layout, 0)
        self._index_buffer = 0
        if indices is not None:
            self._index_buffer = new(GL.glGenBuffers)
            self._buffers.append(self._index_buffer)
            GL.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, self._index_buffer)
            GL.glBufferData(GL.GL_ELEMENT_ARRAY_BUFFER, indices.nbytes, address(indices), GL.GL_STATIC_DRAW)
        if vertices is not None:
            self.fill(vertices, GL.GL_STATIC_DRAW)

    def _add_buffer(self, layout: AttributeSizes, first_attribute: int) -> int:
        self._buffers.append(new(GL.glGenBuffers))
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[-1])
        stride = sum(4 * max(size, 1) for size in layout)
        offset = 0
        for index, size in enumerate(layout, first_attribute):
            GL.glEnableVertexAttribArray(index)
            kind = GL.GL_FLOAT if size else GL.GL_UNSIGNED_BYTE
            GL.glVertexAttribPointer(index, size or 4, kind, not size, stride, ctypes.c_void_p(offset))
            offset += 4 * max(size, 1)
        return stride

    def _send(self, buffer: int, data: NDArray[Any], usage: int) -> None:
        data = np.ascontiguousarray(data)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[buffer])
        self.device.timed(GL.glBufferData, GL.GL_ARRAY_BUFFER, data.nbytes, address(data), usage)

    def fill(self, vertices: NDArray[Any], usage: int = GL.GL_STREAM_DRAW) -> None:
        self._send(0, vertices, usage)
        self.count = vertices.nbytes // self._stride

    def _draw(self, corners: int, call: Callable[..., Any], *arguments: Any) -> None:
        if corners:
            GL.glBindVertexArray(self._array)
            if self._index_buffer:  # the vertex array should hold it, but some of Intel's drivers forget
                GL.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, self._index_buffer)
            self.device.timed(call, GL.GL_TRIANGLES, *arguments)
            self.device.draw_calls += 1
            self.device.triangles += corners // 3

    def draw(self) -> None:
        self._draw(self.count, GL.glDrawArrays, 0, self.count)

    def draw_runs(self, runs: "Runs") -> None:
        self._draw(runs.corners, GL.glMultiDrawElements, *runs.arguments)

    def free(self) -> None:
        delete(GL.glDeleteVertexArrays, self._array)
        delete(GL.glDeleteBuffers, *self._buffers)
        self.device.live -= 1


class InstancedMesh(GpuMesh):
    """One shape, drawn once for each row of an array. Without instancing, the rows are repeated here."""

    def __init__(
        self, device: Device, layout: AttributeSizes, shape: Floats, row_layout: AttributeSizes
    ) -> None:
        super().__init__(device, layout, shape)
        self._shape = shape
        self._corners = self.count
        self._rows = 0
        self._add_buffer(row_layout, len(layout))
        for index in range(len(row_layout)) if device.instancing else ():
            device.instancing[0](len(layout) + index, 1)  # type: ignore[index]

    def reshape(self, shape: Floats) -> None:
        self.fill(shape)
        self._shape = shape
        self._corners = self.count

    def place(self, rows: Floats) -> None:
        self._rows = len(rows)
        if not self.device.instancing:
            if self._corners * len(rows) > self.count:
                self.fill(np.tile(self._shape.ravel(), 2 * len(rows)))
            rows = np.repeat(rows, self._corners, axis=0)
        self._send(1, rows, GL.GL_STREAM_DRAW)

    def draw(self, most_triangles: int | None = None) -> None:
        """It may leave out the shape's triangles after the first so many."""
        if self.device.instancing:
            each = self._corners if most_triangles is None else min(most_triangles * 3, self._corners)
            self._draw(each * self._rows, self.device.instancing[1], 0, each, self._rows)
        else:
            corners = self._corners * self._rows
            self._draw(corners, GL.glDrawArrays, 0, corners)
