"""The private environment, which holds the packages when the PC's own Python lacks them."""

import hashlib
import re
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from ..errors import StorageError
from ..language import tr
from ..storage.locks import lock
from ..storage.places import machine_folder, program_folder
from ..storage.whole_files import try_writing_in
from .pip_steps import PIP_INSTALL, offline_options, run_step, wheels_folder
from .requirements import read_requirements

_STAMP = "farshore-ready"
_LOCK_POLL_S = 0.5
_MADE_BY_VENV = ("Lib", "Scripts", "lib", "bin")
_VERSIONED_ENDING = re.compile(r"\.(cp\d+|cpython-\d+)[^.]*\.(pyd|so)$")


class Environment:
    def __init__(self, folder: Path, requirements: Path) -> None:
        self.folder = folder
        self._requirements = requirements
        self.python = folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
        wanted = repr((list(read_requirements(requirements)), sys.version_info[:2], sys.base_prefix))
        self.stamp = folder / f"{_STAMP}-{hashlib.sha256(wanted.encode()).hexdigest()[:12]}"
        """It is written last, so an install that was interrupted has none."""

    def is_ready(self) -> bool:
        return self.stamp.exists() and self.python.exists()

    def set_up(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        with self._alone():
            if not self.is_ready():
                self._clear_out_another_python()
                self._install()

    @contextmanager
    def _alone(self) -> Iterator[None]:
        """Wait while another copy is installing. The lock goes with the process, however it ends."""
        with (self.folder / "farshore.lock").open("ab") as file:
            while not lock(file):
                time.sleep(_LOCK_POLL_S)
            yield

    def _clear_out_another_python(self) -> None:
        """On Windows all Pythons use `Lib/site-packages`, so pip would take another's packages for ours."""
        sites = [self.folder / "Lib" / "site-packages", *self.folder.glob("lib/*/site-packages")]
        endings = (_VERSIONED_ENDING.search(file.name) for site in sites for file in site.glob("*/*"))
        if all(ending[0] in EXTENSION_SUFFIXES for ending in endings if ending):
            return
        for stamp in self.folder.glob(f"{_STAMP}-*"):
            stamp.unlink()
        self._unfinished_mark.touch()
        for name in _MADE_BY_VENV:
            with suppress(FileNotFoundError):
                shutil.rmtree(self.folder / name)

    @property
    def _unfinished_mark(self) -> Path:
        return self.folder / "farshore-installing"

    def _install(self) -> None:
        # After an interruption, pip would take half-written packages for whole ones.
        afresh = ["--ignore-installed"] if self._unfinished_mark.exists() else []
        self._unfinished_mark.touch()
        with suppress(OSError):
            if not self.python.exists():  # a link to a Python that has gone
                shutil.rmtree(self.python.parent)
        run_step(
            [sys.executable, "-m", "venv", str(self.folder)],
            tr("Could not make the environment. On Debian or Ubuntu, install python3-venv."),
        )
        offline = offline_options()
        advice = (
            tr(
                "Could not install the packages. The wheels in {folder} do not suit this Python.",
                folder=wheels_folder(),
            )
            if offline
            else tr(
                "Could not install the packages. Check the network and the free disk space, "
                "or install offline: see docs/lab.md."
            )
        )
        run_step([str(self.python), *PIP_INSTALL, *afresh, *offline, "-r", str(self._requirements)], advice)
        self.stamp.touch()
        self._unfinished_mark.unlink()


def choose_environment(requirements: Path) -> Environment:
    """Beside the game if that is ready or can be written, and otherwise one of this user's on this PC."""
    beside = Environment(program_folder() / ".venv", requirements)
    with suppress(OSError):
        if not beside.is_ready():
            try_writing_in(beside.folder if beside.folder.is_dir() else program_folder())
        return beside
    if folder := machine_folder():
        return Environment(folder / "venv", requirements)
    raise StorageError(tr("There is no folder that Farshore may write to. Set FARSHORE_HOME to one."))
