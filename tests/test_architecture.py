import ast
import subprocess
import sys
from graphlib import TopologicalSorter

from tests.support import ROOT

# Each may import those before it.
LAYERS = [
    "errors",
    "resources",
    "catalogue",
    "language",
    "system_language",
    "maths",
    "codes",
    "world",
    "worldgen",
    "elevation",
    "geometry",
    "modelling",
    "kinds",
    "features",
    "hunts",
    "play",
    "render",
    "storage",
    "installing",
    "ui",
    "sound",
    "exporting",
    "shell",
    "scenes",
    "cli",
    "launcher",
    "double_click",
]
WITHOUT_PYGAME = [*LAYERS[: LAYERS.index("render")], "storage", "installing"]
SOURCES = sorted(path for path in (ROOT / "game").rglob("*.py") if path.name != "__init__.py")


def imports_of(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (tuple(alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            yield from (
                (*base, *filter(None, (node.module or "").split(".")), alias.name) for alias in node.names
            )


def test_imports_go_one_way():
    for path in SOURCES:
        own = path.relative_to(ROOT / "game").with_suffix("").parts
        for name in imports_of(path):
            where = f"{'/'.join(own)} imports {'.'.join(name)}"
            if name[0] == "game" and name[1] != "__version__":
                assert LAYERS.index(name[1]) <= LAYERS.index(own[0]), where
            assert name[0] != "OpenGL" or own[:2] == ("render", "gl"), where
            assert name[0] != "pygame" or own[0] not in WITHOUT_PYGAME, where
            assert name[0] not in ("pickle", "socket", "urllib", "http"), where


def test_no_files_import_each_other_in_a_circle():
    modules = {path.relative_to(ROOT).with_suffix("").parts: path for path in SOURCES}
    needs = {
        module: {each for name in imports_of(path) for each in (name, name[:-1]) if each in modules}
        for module, path in modules.items()
    }
    assert len(list(TopologicalSorter(needs).static_order())) == len(modules)  # a circle raises CycleError


def test_no_two_classes_share_a_name():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in SOURCES)
    names = [node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef)]
    assert {name for name in names if names.count(name) > 1 and not name.startswith("_")} == set()


def test_info_loads_no_window_or_picture_code_and_opens_no_connection():
    script = """
import sys
sys.addaudithook(lambda event, _: event.startswith("socket.") and sys.exit(event))
from game.cli.main import main
main(["info", "--style", "classic", "--size", "5"])
sys.exit(", ".join({"pygame", "OpenGL", "PIL"} & set(sys.modules)) or 0)
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
