"""Frozen code stands apart: nothing that play is free to change can reach a released world."""

import ast
import subprocess
import sys

import pytest

from tests.support import ROOT
from tests.test_architecture import imports_of

GAME = ROOT / "game"
NOT_GENERATORS = {"__init__.py", "generate.py", "lesson.py", "stages.py"}
"""The files of `worldgen/` itself that decide nothing about a world."""
PLAIN_DATA = {
    "game.codes.options": {"to_letters"},
    "game.world.scale": {"Scale"},
    "game.codes.spec": {"WorldSpec"},
    "game.errors": {"CodeError"},
    "game.language": {"tr", "tr_later"},
    "game.resources": {"word_list"},
    "game.worldgen.stages": {"Progress", "Stage"},
    "game.world.world": {
        *("World", "Cover", "Prop", "Props", "River", "Lake", "Waterfall"),
        *("Landmark", "Facts", "Neighbour", "Find", "Spawn"),
    },
}
"""All that frozen code may take from the rest: containers and messages, and never a number."""


def is_frozen(path):
    """Whether the file, or its folder's `__init__.py`, says so in its first words."""
    files = [each for each in (path, path.with_name("__init__.py")) if each.is_file()]
    docstrings = [ast.get_docstring(ast.parse(each.read_text(encoding="utf-8"))) or "" for each in files]
    return any(docstring.startswith("Frozen since ") for docstring in docstrings)


def test_every_generator_and_the_maths_under_it_is_marked_frozen():
    files = [*(GAME / "maths").rglob("*.py"), *(GAME / "worldgen").rglob("*.py")]
    unmarked = {path for path in files if not is_frozen(path)}
    assert unmarked == {GAME / "worldgen" / name for name in NOT_GENERATORS}


@pytest.mark.slow
def test_frozen_code_takes_only_plain_data_from_the_rest():
    for path in filter(is_frozen, GAME.rglob("*.py")):
        for *module, name in imports_of(path):
            if module[:1] == ["game"] and not is_frozen(ROOT.joinpath(*module).with_suffix(".py")):
                assert name in PLAIN_DATA.get(".".join(module), ()), f"{path.name} imports {name}"


@pytest.mark.slow
def test_play_can_change_all_its_numbers_and_no_world_changes():
    script = """
import game.codes.spec, game.world.world
game.codes.spec.MAX_EXTENT_M = 9000.0
for name in [name for name in vars(game.world.world) if name.isupper()]:
    setattr(game.world.world, name, None)
from game.worldgen.generate import generate
from game.codes.spec import WorldSpec
for spec in (WorldSpec("amber-fox-ridge", size=513), WorldSpec("4", "classic")):
    print(generate(spec).fingerprint)
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.split() == ["098dca4a31ea9ae8", "8a37850537f911b1"], done.stderr
