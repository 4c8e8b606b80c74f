"""Helpers that many tests share."""

import os
from functools import cache
from pathlib import Path

import pytest

from game.terrain.generate import generate
from game.terrain.spec import WorldSpec

ROOT = Path(__file__).resolve().parent.parent


@cache
def world_of(seed="amber-fox-ridge", **options):
    """A world, built once for the whole run."""
    return generate(WorldSpec(seed, **options))


def missing(what):
    """Skip for want of something on this machine; under CI, where it must be there, fail."""
    if os.environ.get("CI"):
        pytest.fail(f"CI needs {what}")
    pytest.skip(f"needs {what}")
