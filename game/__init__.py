"""Farshore: a first-person exploration game on islands grown from a seed.

The public API is `heightmap`, `CodeError` and `__version__`. Every submodule is internal and may change.
"""

from __future__ import annotations

from .errors import CodeError

TYPE_CHECKING = False  # the launcher imports this package before numpy is installed
if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

__version__ = "1.1.0"
__all__ = ["CodeError", "__version__", "heightmap"]


def heightmap(
    seed: str | int,
    *,
    style: str | None = None,
    size: int | None = None,
    roughness: float | None = None,
    amplitude: float | None = None,
    edges: str | None = None,
    corners: str | tuple[float, float, float, float] | None = None,
) -> NDArray[np.float32]:
    """A world's heights in metres, with the sea at 0, indexed [row from north, column from west].

    `seed` is any seed or code, and the options are those of the command line. Raises CodeError.
    """
    from numbers import Integral

    from .codes.codes import parse_code, with_options
    from .worldgen.generate import generate

    if isinstance(seed, bool) or not isinstance(seed, (str, Integral)):
        raise CodeError(f"A seed is text or a whole number, not {seed!r}.")
    spec, place = parse_code(str(seed))
    options = {
        "style": style,
        "size": size,
        "roughness": roughness,
        "amplitude": amplitude,
        "edges": edges,
        "corners": corners,
    }
    spec = with_options(spec, place, options)
    if spec.row.stored:
        from .storage.data_folder import open_data_folder
        from .storage.plots import with_land

        spec = with_land(spec, open_data_folder())
    return generate(spec).heights.copy()
