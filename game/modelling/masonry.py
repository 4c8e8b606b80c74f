"""The parts that monuments share."""

from .palette import Colour, Palette, rgb
from .shapes import GLOW, SWAY, Mesh, X, blob, faces, join, lathe, marked, place

FOOTING_M = -9.0
"""Everything reaches this far down, so that it stands on any slope."""
PALE = rgb("e2dac8")
DARK = rgb("3b3a42")
TIMBER = rgb("8a6240")
LAMP = rgb("ffd98a")
BARK = rgb("80593c")


def courses(
    palette: Palette,
    radius: float,
    top_radius: float,
    height: float,
    count: int,
    colours: tuple[Colour, ...],
    sides: int,
) -> Mesh:
    """A tapering tower in bands."""
    rings = [(radius + (top_radius - radius) * i / count, height * i / count) for i in range(count + 1)]
    bands = [lathe(rings[i : i + 2], sides, colours[i % len(colours)]) for i in range(count)]
    return join(
        lathe([(radius, FOOTING_M), rings[0]], sides, palette.stone),
        *bands,
        lathe([rings[-1], (0, height)], sides, colours[0]),
    )


def roof(radius: float, eaves: float, peak: float, sides: int, colour: Colour) -> Mesh:
    waist = (radius * 0.42, eaves + (peak - eaves) * 0.36)
    return lathe([(0, eaves), (radius, eaves), waist, (0, peak)], sides, colour)


def pennant(palette: Palette, height: float, length: float) -> Mesh:
    flag = faces(
        [(0, height, 0), (0, height - length * 0.45, 0), (length, height - length * 0.25, 0.3)],
        palette.paint,
        True,
    )
    flag[..., SWAY] = flag[..., X] / length * 0.6
    return flag


def lantern(x: float, y: float, z: float) -> Mesh:
    return place(marked(blob(0.3, 0.4, LAMP, 5), GLOW), (x, y, z))
