"""Build a world off the frame loop, with progress, and hand it to the renderer in short steps."""

import gc
import threading
import time
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from ..codes.spec import WorldSpec
from ..features.features import features_of, with_earthworks
from ..features.homes import homes_of
from ..features.homing import homing_by_boat, homing_on_foot
from ..features.wishes import wishes_of
from ..render.renderer import Renderer
from ..render.things.sources import SOURCES
from ..world.world import World
from ..worldgen.generate import generate
from ..worldgen.stages import Stage

_GENERATING_SHARE = 0.6  # of the progress bar
_PREPARED_SHARE = 0.92
_LOAD_S = 0.02  # of each frame
_ONE_AT_A_TIME = threading.Lock()  # a cancelled build ends before the next takes its memory


class Cancelled(Exception):
    """Ends a build's thread."""


def _prepare(renderer: Renderer, world: World, beside: ThreadPoolExecutor) -> Any:
    """The features are worked out beside the renderer's baking."""
    needed = [beside.submit(work_out, world) for work_out in (features_of, homes_of, wishes_of)]
    # The first frame need not wait for these. Should the compass ask too soon, it waits for the answer.
    beside.submit(lambda: homing_on_foot(with_earthworks(world)))
    beside.submit(lambda: homing_by_boat(with_earthworks(world)))
    _ = world.fingerprint  # worked out here, so that no frame has to wait for it
    for source in SOURCES:
        source.make_models(world)
    prepared = renderer.prepare(world)
    for work in needed:
        work.result()
    return prepared


def _take_steps(steps: Iterator[None]) -> bool:
    """As many as fit into a frame. Returns whether all have been taken."""
    deadline = time.perf_counter() + _LOAD_S
    return not any(time.perf_counter() > deadline for _ in steps)


class Build:
    def __init__(self, spec: WorldSpec, renderer: Renderer | None, world: World | None = None) -> None:
        """With no renderer it only generates, and keeps its stages. Given the `world`, it only loads."""
        self.spec = spec
        self.world = world
        self._renderer = renderer
        self.done = 0.0
        self.stages: list[Stage] = []
        self._cancelled = False
        self._prepared: Any = None
        self._error: BaseException | None = None
        self._warming = renderer.warm_up() if renderer else iter(())
        self._loading: Iterator[None] | None = None
        self._thread = threading.Thread(target=self._work, daemon=True)
        self._thread.start()

    def _work(self) -> None:
        beside = ThreadPoolExecutor(1)  # for another core, if there is one
        with _ONE_AT_A_TIME:
            try:
                self.world = self._build(beside)
                self.done = _PREPARED_SHARE
            except BaseException as error:  # it is raised again on the main thread
                self._error = error
            finally:
                beside.shutdown(wait=False)

    def _build(self, beside: ThreadPoolExecutor) -> World:
        self._stop_if_cancelled()
        gc.collect()  # screens and worlds that were left hold large arrays in small cycles
        renderer = self._renderer
        shared = beside.submit(renderer.prepare_for_any_world) if renderer else None
        world = self.world or generate(self.spec, self._note_stage)
        self._stop_if_cancelled()
        if not (renderer and shared):
            return world
        shared.result()
        self._prepared = _prepare(renderer, world, beside)
        return with_earthworks(world)

    def _stop_if_cancelled(self) -> None:
        if self._cancelled:
            raise Cancelled

    def _note_stage(self, stage: Stage) -> None:
        self._stop_if_cancelled()
        self.done = stage.done * _GENERATING_SHARE
        if self._renderer is None:
            self.stages.append(stage)

    @property
    def waits_for_frames(self) -> bool:
        """Whether all that is left is done by `advance`."""
        return not self._thread.is_alive()

    def advance(self) -> World | None:
        """Call once a frame. It gives the world when the renderer is drawing it."""
        if not _take_steps(self._warming) or self._thread.is_alive():
            return None
        if self._error is not None:
            raise self._error
        if self._renderer is not None:
            self._loading = self._loading or self._renderer.load(self._prepared)
            if not _take_steps(self._loading):
                return None
        return self.world

    def cancel(self) -> None:
        self._cancelled = True
        for steps in (self._warming, self._loading):
            if isinstance(steps, Generator):
                steps.close()
