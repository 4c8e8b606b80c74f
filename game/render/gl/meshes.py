"""Vertex buffers, and the ways of drawing them."""

from array import array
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
        self.corners = sum(sizes.tolist())
        self.arguments = (
            sizes.tobytes(),
            GL.GL_UNSIGNED_INT,
            (firsts * 4).astype(np.uintp).tobytes(),
            len(sizes),
        )


class Stretches:
    """Stretches of a mesh's corners, to be drawn in one call."""

    def __init__(self, firsts: list[int], counts: list[int]) -> None:
        self.corners = sum(counts)
        self.arguments = array("i", firsts).tobytes(), array("i", counts).tobytes(), len(counts)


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
        device.bound_mesh = None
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
            GL.glVertexAttribPointer(index, size or 4, kind, not size, stride, offset)
            offset += 4 * max(size, 1)
        return stride

    def _send(self, buffer: int, data: NDArray[Any], usage: int) -> None:
        data = np.ascontiguousarray(data)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[buffer])
        GL.glBufferData(GL.GL_ARRAY_BUFFER, data.nbytes, address(data), usage)

    def fill(self, vertices: NDArray[Any], usage: int = GL.GL_STREAM_DRAW) -> None:
        self._send(0, vertices, usage)
        self.count = vertices.nbytes // self._stride

    def reserve(self, corners: int) -> None:
        """Drop its vertices, and make room for this many to be written."""
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[0])
        GL.glBufferData(GL.GL_ARRAY_BUFFER, corners * self._stride, None, GL.GL_DYNAMIC_DRAW)
        self.count = corners

    def write(self, first: int, vertices: NDArray[Any]) -> None:
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[0])
        GL.glBufferSubData(GL.GL_ARRAY_BUFFER, first * self._stride, vertices.nbytes, address(vertices))

    def _draw(self, corners: int, call: Callable[..., Any], *arguments: Any) -> None:
        if corners:
            device = self.device
            if device.bound_mesh is not self:
                device.bound_mesh = self
                device.call(GL.glBindVertexArray, self._array)
                if self._index_buffer:  # the vertex array should hold it, but some of Intel's drivers forget
                    device.call(GL.glBindBuffer, GL.GL_ELEMENT_ARRAY_BUFFER, self._index_buffer)
            device.call(call, GL.GL_TRIANGLES, *arguments)
            device.draw_calls += 1
            device.triangles += corners // 3

    def draw(self) -> None:
        self._draw(self.count, GL.glDrawArrays, 0, self.count)

    def draw_runs(self, runs: "Runs") -> None:
        self._draw(runs.corners, GL.glMultiDrawElements, *runs.arguments)

    def draw_stretches(self, stretches: Stretches) -> None:
        self._draw(stretches.corners, GL.glMultiDrawArrays, *stretches.arguments)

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
        self._placed = b""
        self._row_bytes = self._add_buffer(row_layout, len(layout))
        for index in range(len(row_layout)) if device.instancing else ():
            device.instancing[0](len(layout) + index, 1)  # type: ignore[index]

    def reshape(self, shape: Floats) -> None:
        self.fill(shape)
        self._shape = shape
        self._corners = self.count
        self._placed = b""
        self._rows = 0

    def place(self, rows: bytes) -> None:
        """`rows` are float32s. Nothing is sent if they are the same as the last."""
        if rows == self._placed:
            return
        self._placed = rows
        size = len(rows)
        self._rows = size // self._row_bytes
        if self.device.instancing:
            GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[1])
            GL.glBufferData(GL.GL_ARRAY_BUFFER, size, rows, GL.GL_STREAM_DRAW)
            return
        if self._corners * self._rows > self.count:
            self.fill(np.tile(self._shape.ravel(), 2 * self._rows))
        table = np.frombuffer(rows, dtype=np.uint8).reshape(-1, self._row_bytes)
        self._send(1, np.repeat(table, self._corners, axis=0), GL.GL_STREAM_DRAW)

    def draw(self, triangles: int | None = None) -> None:
        """It may draw only the first so many of the shape's triangles."""
        if self.device.instancing:
            each = self._corners if triangles is None else triangles * 3
            self._draw(each * self._rows, self.device.instancing[1], 0, each, self._rows)
        else:
            corners = self._corners * self._rows
            self._draw(corners, GL.glDrawArrays, 0, corners)
