"""Points and vectors, as metres east, up and south."""

Point = tuple[float, float, float]
Vector = tuple[float, float, float]


def part_way(start: Point, end: Point, share: float) -> Point:
    x, y, z = start
    end_x, end_y, end_z = end
    return x + (end_x - x) * share, y + (end_y - y) * share, z + (end_z - z) * share


def raised(point: Point, up_m: float) -> Point:
    x, y, z = point
    return x, y + up_m, z
