"""The narrow interface behind which either renderer sits."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
import pygame
from numpy.typing import NDArray

from ..geometry.points import Vector
from ..world.world import World
from .view import Camera, View

BACKDROP = (20, 28, 44)


@dataclass(frozen=True)
class Overlay:
    """The interface: a window-sized surface with premultiplied alpha."""

    surface: pygame.Surface
    changed: list[pygame.Rect]
    """What differs from the overlay of the frame before. All of a new surface is listed."""
    covered: list[pygame.Rect]
    """Rectangles that do not overlap, outside which the surface is clear."""


@dataclass(frozen=True)
class FrameStats:
    """What the last frame took."""

    detail: str = ""
    """The quality in use; under `auto`, the one that it has settled on."""
    render_size: tuple[int, int] = (0, 0)
    draw_calls: int = 0
    triangles: int = 0
    driver_s: float = 0.0
    """Time inside the graphics driver: drawing, uploading and showing."""


class Renderer(Protocol):
    name: str
    """`gl` or `software`."""
    description: str
    """One line on the driver, for `doctor` and F3."""
    quality: str
    """auto, low, medium or high. It may be set between any two frames."""
    stats: FrameStats

    def prepare_for_any_world(self) -> None:
        """Make and cache what every world needs. This may run on another thread, while one is generated."""

    def prepare(self, world: World) -> Any:
        """Bake what `load` needs. This touches no window, so it may run on another thread."""

    def warm_up(self) -> Iterator[None]:
        """Get ready for any world in short steps, while one is being built. `load` does what is left."""

    def load(self, prepared: Any) -> Iterator[None]:
        """Take over a prepared world in short steps; frames may be drawn between them.

        The world before is drawn until the last step frees it. Closing the iterator early frees the new one.
        """

    def draw(self, view: View | None, overlay: Overlay | None, next_follows: bool = False) -> None:
        """Draw a frame at the window's present size and show it. Until a world is loaded there is only sea;
        with no view there is only BACKDROP. A view that was drawn last time is not worked out again.

        `next_follows` promises another frame at once. This one may then be left for other cores to finish,
        and be shown by the next call.
        """

    def on_screen(
        self, camera: Camera, point: Vector, size: tuple[float, float]
    ) -> tuple[float, float] | None:
        """Where a point of the world falls in a picture of that size, or None if it is behind the eye."""

    def adapt(self, frame_s: float) -> None:
        """Hear how long a new view of a world took, less any deliberate wait, so that `auto` can adjust."""

    def capture(self, view: View, size: tuple[int, int]) -> NDArray[np.uint8]:
        """A finished picture with no overlay, as [row, column, RGB]. The window is left as it is."""

    def close(self) -> None:
        """Free everything."""
