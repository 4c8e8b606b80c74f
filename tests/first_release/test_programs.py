"""A program that was written for Farshore 1.0.0 gets the answers that it got then, and perhaps more."""

import json

import pytest

from tests.first_release.checkout import WRITTEN_BY_IT, run_script
from tests.support import ROOT

pytestmark = pytest.mark.slow


def differences(old, new, where=""):
    """A key may be added to an object. Nothing else may change."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from differences(value, new.get(key, "missing"), f"{where}/{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for number, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{where}/{number}")
    elif old != new or type(old) is not type(new):
        yield f"{where}: {old!r} has become {new!r}"


def test_every_flag_key_exit_status_and_python_name_answers_as_it_did(data_folder):
    old = json.loads((WRITTEN_BY_IT / "answers.json").read_bytes())
    new = run_script("answers.py", ROOT, data_folder)
    assert old.keys() == new.keys(), "run: python -m tests.first_release.checkout"
    del old["info --open map.png"]  # it was refused
    assert (
        new["info --open map.png"]["json"]["fingerprint"]
        == old["info --open card.png"]["json"]["fingerprint"]
    )
    assert list(differences(old, new)) == []
