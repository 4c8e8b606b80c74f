"""A model with one colour for each triangle, which is what pygame can fill."""

from dataclasses import dataclass
from functools import cached_property

from ...maths.grids import Floats, mix
from ...modelling.shapes import COLOUR, GLOW, NORMAL, POSITION, TINTED, Mesh, Y
from ..daylight import LEAF_GLOW, Daylight
from .shading import developed, seen_by_night, shine


@dataclass(frozen=True)
class Facets:
    corners: Floats
    """[xyz, corner, triangle]."""
    normals: Floats
    colours: Floats
    tinted: Floats
    glow: Floats | None

    @classmethod
    def of(cls, mesh: Mesh) -> "Facets":
        middle = (mesh[:, 0] + mesh[:, 1] + mesh[:, 2]) * (1 / 3)
        glow = middle[:, GLOW, None]
        return cls(
            mesh[..., POSITION].T.copy(),
            middle[:, NORMAL].copy(),
            middle[:, COLOUR].copy(),
            middle[:, TINTED, None],
            glow if glow.any() else None,
        )

    @cached_property
    def lowest_m(self) -> float:
        return float(self.corners[Y].min())

    def dyed(self, tint: Floats) -> "Facets":
        colours = self.colours * (1 + (tint - 1) * self.tinted)
        return Facets(self.corners, self.normals, colours, self.tinted, self.glow)

    def turned(self, axes: Floats, corners: Floats) -> "Facets":
        """With other corners, and with the model's x, y and z along the rows of `axes`."""
        turned = (axes.T @ corners.reshape(3, -1)).reshape(corners.shape)
        return Facets(turned, self.normals @ axes, self.colours, self.tinted, self.glow)

    def lit_colours(self, light: Daylight, lit: float, from_fire: Floats | None = None) -> Floats:
        """`lit` is its share of the direct light. `from_fire` is light for each triangle."""
        lighting = shine(light, self.normals, lit)
        if lit:
            lighting += self.tinted * (1 - self.normals[:, Y, None]) * (light.direct * (LEAF_GLOW * lit))
        if from_fire is not None:
            lighting += from_fire
        colours = developed(light, seen_by_night(light, self.colours) * lighting)
        if self.glow is None:
            return colours
        return mix(colours, self.colours * 1.2, self.glow * (0.25 + 0.75 * light.night))
