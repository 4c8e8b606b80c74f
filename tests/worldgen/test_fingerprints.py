import datetime
import hashlib
import subprocess
import sys
from dataclasses import replace

import pytest

from game.codes.codes import parse_code
from game.codes.seeds import seed_of_the_day
from game.resources import word_list
from tests.support import ROOT, environment, generated, oldest_packages
from tests.tools.fingerprints import features_identity, identity, pinned, pinned_features

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(("code", "expected"), pinned(quick=True))
def test_a_pinned_world_is_unchanged(code, expected):
    spec, _ = parse_code(code)
    options = {"style": spec.style, "size": spec.size, **dict(spec.options)}
    options = {name: value for name, value in options.items() if value not in ("island", 1025)}
    assert identity(generated(spec.seed, **options)) == expected
    if code in pinned_features():
        assert features_identity(generated(spec.seed, **options)) == pinned_features()[code]


def test_the_oldest_numpy_agrees():
    command = [sys.executable, "-m", "tests.tools.fingerprints", "--quick"]
    done = subprocess.run(
        command, cwd=ROOT, env=environment(**oldest_packages()), capture_output=True, text=True
    )
    assert done.returncode == 0 and "numpy 1.26" in done.stdout, done.stdout + done.stderr


def test_the_fingerprint_covers_all_that_a_code_promises():
    world = generated()
    props = world.props
    mark, *other_marks = world.landmarks
    find, *other_finds = world.finds

    def one_changed(values):
        changed = values.copy()
        changed.flat[-1] += 1
        return changed

    changes = [
        {"heights": world.heights + 1e-4},
        {"water": world.water + 1e-4},
        {"cover": one_changed(world.cover)},
        {"climate": "another"},
        {"finds": tuple(other_finds)},
    ]
    for name in ("kind", "x", "z", "scale"):
        changes.append({"props": replace(props, **{name: one_changed(getattr(props, name))})})
    for name in ("x", "z", "heading_deg"):
        changes.append({"spawn": replace(world.spawn, **{name: getattr(world.spawn, name) + 1})})
    for change in ({"kind": "other"}, {"name": "Other"}, {"x": 1.0}, {"z": 1.0}):
        changes.append({"landmarks": (replace(mark, **change), *other_marks)})
        changes.append({"finds": (replace(find, **change), *other_finds)})
    fingerprints = {world.fingerprint, *(replace(world, **change).fingerprint for change in changes)}
    assert len(fingerprints) == 1 + len(changes)


def test_the_word_lists_are_frozen():
    """Names, check words and the island of the day are all picked from them by position."""
    names = ("seed-adjectives", "seed-creatures", "seed-places", "landmark-names")
    assert (
        hashlib.sha256(repr([word_list(name) for name in names]).encode()).hexdigest()[:12] == "4921d6487e97"
    )
    assert seed_of_the_day(datetime.date(2026, 12, 20)) == "fresh-button-geyser"
