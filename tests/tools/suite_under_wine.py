"""Run `python main.py test` with Windows' own Python and wheels, under Wine.

python -m tests.tools.suite_under_wine [pytest's arguments]
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from game.installing.embedded_python import read_embedded_python
from tests.support import ROOT
from tests.windows.wine import PIP_FOR_WINDOWS, fetch_embedded_python, fresh_wine, pip


def install_python(work):
    """Without its `._pth` file, the embeddable Python finds modules as an installed one does."""
    folder = work / "python"
    folder.mkdir()
    for name, data in read_embedded_python(fetch_embedded_python(work)).files.items():
        if not name.endswith("._pth"):
            (folder / name).write_bytes(data)
    # pip goes by the system that it runs on when it decides whether pytest needs colorama.
    wanted = ("-r", ROOT / "tests" / "requirements.txt", "colorama")
    pip("install", "--target", folder / "Lib" / "site-packages", *PIP_FOR_WINDOWS, *wanted)
    return folder / "python.exe"


def run_suite(wine, python, arguments):
    keep_compiled_code = {"PYTHONDONTWRITEBYTECODE": None}  # the tests start the game many times
    command = (python, "main.py", "test", *arguments)
    process = wine.start(*command, env=keep_compiled_code, cwd=ROOT, stderr=subprocess.STDOUT)
    for line in process.stdout:
        print(line, end="", flush=True)
    return process.wait()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, fresh_wine(Path(folder)) as wine:
        sys.exit(run_suite(wine, install_python(Path(folder)), sys.argv[1:]))
