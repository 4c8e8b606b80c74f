"""The small things that lie about to be found."""

from functools import cache

from ...modelling.palette import rgb
from ...modelling.shapes import GLOW, Mesh, blob, faces, join, lathe, marked, place, post, weathered


@cache
def find_mesh(kind: str) -> Mesh:
    match kind:
        case "shell":
            whorls = [(0, 0), (0.2, 0.2), (0.3, 0.45), (0.16, 0.55), (0.18, 0.65), (0, 0.9)]
            mesh = place(lathe(whorls, 7, rgb("ffd0c0"), twist=0.4), (-0.3, 0.12, 0), lean_deg=70)
        case "bottle":
            glass = lathe([(0, 0), (0.17, 0), (0.17, 0.5), (0.06, 0.64), (0.06, 0.82)], 7, rgb("6fd6b0"))
            mesh = place(join(glass, post(0.06, 0.82, 0.92, rgb("b98a55"))), lean_deg=25)
        case "feather":
            vane = [(0, 0.1, 0), (0.17, 0.6, 0.05), (0, 1.1, 0), (0, 0.1, 0), (0, 1.1, 0), (-0.12, 0.6, 0.05)]
            mesh = place(faces(vane, rgb("f4f0ff"), both_sides=True), lean_deg=20)
        case "crystal":
            shard = lathe([(0.1, -0.3), (0.17, 0.65), (0, 0.95)], 5, rgb("c5a2ff"))
            mesh = join(
                shard, *(place(shard, turn_deg=turn, lean_deg=35, scale=0.65) for turn in (0, 130, 250))
            )
        case _:
            cap = place(blob(0.27, 0.13, rgb("e8503c"), 7), (0, 0.45, 0))
            one = join(post(0.07, -0.2, 0.42, rgb("fff2da")), cap)
            mesh = join(one, place(one, (0.45, 0, 0.1), scale=0.7), place(one, (-0.2, 0, 0.4), scale=0.55))
    return marked(weathered(mesh), GLOW, 0.7)
