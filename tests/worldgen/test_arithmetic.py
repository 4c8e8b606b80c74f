import pytest

from tests.support import ROOT
from tests.worldgen.arithmetic_scan import slips_in

SAME_BITS_EVERYWHERE = ("maths", "codes", "world", "worldgen", "features", "elevation")
ALSO = (
    "geometry/exact_angles.py",
    "kinds/site.py",
    "kinds/tasks/yard.py",
    "kinds/waysides/kind.py",
    "kinds/wonders/kind.py",
    "hunts/going.py",
    "hunts/sites.py",
    "hunts/setting.py",
)
ONLY_FOR_SHOW = {"worldgen/lesson.py"}
"""No world or feature may depend on what these work out."""
IMPORTS = "import math\nimport numpy as np\n"


def test_worlds_and_features_avoid_arithmetic_that_differs_between_machines():
    game = ROOT / "game"
    paths = [path for folder in SAME_BITS_EVERYWHERE for path in (game / folder).rglob("*.py")]
    paths += [game / name for name in ALSO]
    slips = [
        f"{name}:{line}: {slip}"
        for path in paths
        if (name := path.relative_to(game).as_posix()) not in ONLY_FOR_SHOW
        for line, slip in slips_in(path.read_text(encoding="utf-8"))
    ]
    assert not slips, "\n".join(slips)


@pytest.mark.parametrize(
    "source",
    [
        *("h**1.5", "h ** 2", "h **= 2", "2**-h", "pow(h, 2)", "a @ b", "a@b", "hash(name)"),
        *("math.sin(a)", "math.hypot(a, b)", "math.dist(a, b)", "wave = math.cos", "from math import exp"),
        *("np.exp2(h)", "np.tanh(h)", "np.linspace(0, 1, 5)", "np.random.default_rng(1)", "np.sqrt(h)"),
        *("from numpy import log1p", "import numpy as other; other.cbrt(h)", "from numpy.linalg import norm"),
        *("h.sum()", "int(h.sum())", "np.sum(h)", "h.sum(dtype=np.float64)", "np.add.reduce(h)", "h.mean()"),
        *("sum(lengths)", "sum(step.length_m for step in steps)", "np.argsort(h)", "h.argsort()"),
        *("import random", "from statistics import mean"),
    ],
)
def test_the_scan_catches(source):
    assert [line for line, _ in slips_in(IMPORTS + source)] == [3]


@pytest.mark.parametrize(
    "source",
    [
        *("h * h / 2", "2**20", "1 << n", "math.sqrt(a)", "np.sqrt(h, dtype=np.float64)", "f(**options)"),
        *("h.sum(dtype=np.int64)", "np.count_nonzero(h)", "sum(a == b for a in h)", "sum(len(a) for a in h)"),
        *('np.argsort(h, kind="stable")', '"np.exp(h) ** 2"  # math.sin', "np.maximum.reduce(h)"),
    ],
)
def test_the_scan_passes(source):
    assert slips_in(IMPORTS + source) == []
