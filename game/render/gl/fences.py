"""A way round a crash in llvmpipe, Mesa's driver that runs on the processor.

llvmpipe draws in batches, each with a fence that its threads signal when they are done. It may free a fence
while a thread that was held up is still signalling it, and that thread then writes over other memory.
A sync object keeps the latest batch's fence alive, so one is made as each batch ends and kept for a while.
"""

from collections import deque
from typing import Any

from .api import GL

_KEPT = 256  # llvmpipe lets at most 64 batches wait, so the threads have long since left an older one


class FenceKeeper:
    def __init__(self) -> None:
        self._syncs: deque[Any] = deque()

    def end_batch(self) -> None:
        """This also sets the threads to work on it, as `glFlush` would."""
        self._syncs.append(GL.glFenceSync(GL.GL_SYNC_GPU_COMMANDS_COMPLETE, 0))
        if len(self._syncs) > _KEPT:
            GL.glDeleteSync(self._syncs.popleft())
