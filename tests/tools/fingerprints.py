"""Compare this Python's worlds, and their features, with the pinned ones. It needs numpy alone.

    python -m tests.tools.fingerprints [--quick | --repin-features]

A released world never changes, so a line is only ever added to tests/samples/fingerprints.txt, or to
fingerprints-real.txt for real places. Features may improve: tests/samples/features.txt only holds every
machine to the same ones, and can be written afresh.
"""

import dataclasses
import hashlib
import platform
import sys
from enum import Enum
from pathlib import Path

import numpy as np

from game.codes.codes import parse_code
from game.codes.seeds import check_word
from game.features.errands.errand import ErrandKind
from game.features.far_shore import far_shore_of
from game.features.features import features_of, with_earthworks
from game.features.species import species_of
from game.features.tasks import tasks_of
from game.features.wishes import wishes_of
from game.kinds.islanders.role import Role
from game.kinds.kind import Kind
from game.worldgen.generate import generate
from tests.elevation.pinned import pinned_real, real_identity

PINS = Path(__file__).resolve().parents[1] / "samples" / "fingerprints.txt"
FEATURE_PINS = PINS.with_name("features.txt")


def pinned(quick):
    """Each line is `quick` or `full`, a code, its fingerprint and its check word."""
    rows = [line.split(maxsplit=2) for line in PINS.read_text(encoding="utf-8").splitlines()]
    return [(code, expected) for tier, code, expected in rows if tier == "quick" or not quick]


def pinned_features():
    return dict(line.split() for line in FEATURE_PINS.read_text(encoding="utf-8").splitlines())


def identity(world):
    return f"{world.fingerprint} {check_word(world.fingerprint)}"


def features_identity(world):
    """A hash of every bit of them."""
    digest = hashlib.sha256()
    worked = with_earthworks(world)
    for part in _bits_of(
        [
            features_of(world),
            wishes_of(world),
            [worked.heights, worked.props.y, worked.finds],
            [(number, task.id, task.start) for number, task in tasks_of(world).items()],
            far_shore_of(world).spec.seed,
            [species.id for species in species_of(world)],
        ]
    ):
        digest.update(part)
    return digest.hexdigest()[:16]


def _bits_of(value):
    if isinstance(value, np.ndarray):
        yield (value.astype("<f8") + 0.0).tobytes()
    elif isinstance(value, (Kind, ErrandKind, Role)):
        yield value.id.encode()
    elif dataclasses.is_dataclass(value):
        yield from _bits_of([getattr(value, field.name) for field in dataclasses.fields(value)])
    elif isinstance(value, (list, tuple, frozenset)):
        for each in sorted(value) if isinstance(value, frozenset) else value:
            yield from _bits_of(each)
    elif isinstance(value, float):
        yield (value + 0.0).hex().encode()
    else:
        assert value is None or isinstance(value, (str, int, Enum)), value
        yield repr(value.value if isinstance(value, Enum) else value).encode()


def main():
    pins, features = pinned("--quick" in sys.argv), pinned_features()
    wrong = []
    for code, expected in pins:
        world = generate(parse_code(code)[0])
        if "--repin-features" in sys.argv:
            features[code] = features_identity(world)
        if identity(world) != expected:
            wrong.append(code)
        elif code in features and features_identity(world) != features[code]:
            wrong.append(f"{code}(features)")
    if "--repin-features" in sys.argv:
        lines = "".join(f"{code} {features[code]}\n" for code, _ in pins)
        FEATURE_PINS.write_text(lines, encoding="utf-8", newline="\n")
    real_pins = pinned_real("--quick" in sys.argv)
    wrong += [name for name, expected in real_pins if real_identity(name) != expected]
    total = len(pins) + len(real_pins)
    machine = f"{platform.machine()}, Python {platform.python_version()}, numpy {np.__version__}"
    print(f"{machine}: {total - len(wrong)} of {total} agree", *wrong)
    return bool(wrong)


if __name__ == "__main__":
    sys.exit(main())
