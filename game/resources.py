"""Where the shaders and assets are, whatever the working directory."""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A checkout keeps them beside the package; a wheel or a frozen build keeps them inside it.
ROOT = _PACKAGE if (_PACKAGE / "assets").is_dir() else _PACKAGE.parent
ASSETS = ROOT / "assets"
SHADERS = ROOT / "shaders"


@cache
def word_list(name: str) -> tuple[str, ...]:
    """The words of `assets/words/<name>.txt`, in order."""
    return tuple((ASSETS / "words" / f"{name}.txt").read_text(encoding="utf-8").split())
