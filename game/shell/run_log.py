"""A file that says what a running copy of the game is doing, and is left behind only if that copy dies.

It is held open and locked, so one that nobody holds is a dead copy's. Each line that begins with `> ` is a
state. Anything after the last of them is Python's report of a crash in native code.
"""

import platform
import secrets
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from .. import __version__
from ..storage.locks import lock
from ..storage.whole_files import unused_path
from .native_crashes import report_crashes_to

_STATE = "\n> "
_MOST_BYTES = 1 << 20


@dataclass(frozen=True)
class DeadRun:
    path: Path
    state: str
    report: str
    """Empty if it was killed, or the power was cut."""

    def crashed_in(self, source_file: str) -> bool:
        """Whether the thread that crashed was in a call from there. The report has every thread's calls."""
        _, _, from_that_thread = self.report.rpartition("Current thread")
        calls, _, _ = from_that_thread.replace("\r", "").partition("\n\n")
        return "Current thread" in self.report and source_file in calls

    def keep(self) -> Path | None:
        """Move its log to where a player is told to look for it."""
        try:
            logs = self.path.parent / "logs"
            logs.mkdir(exist_ok=True)
            return self.path.rename(unused_path(logs, time.strftime("crash-%Y%m%d-%H%M%S"), ".log"))
        except OSError:
            self.forget()
            return None

    def forget(self) -> None:
        with suppress(OSError):
            self.path.unlink()


def dead_runs(folder: Path, pc: str) -> Iterator[DeadRun]:
    for path in sorted(folder.glob(f"run-{pc}-*.log")):
        try:
            with path.open("r+b") as file:
                if not lock(file):
                    continue
                file.seek(max(path.stat().st_size - _MOST_BYTES, 0))
                words = file.read().decode(errors="replace")
        except OSError:
            continue
        _, found, last = words.rpartition(_STATE)
        state, _, report = last.partition("\n") if found else ("", "", "")
        yield DeadRun(path, state.strip(), report.strip())


class RunLog:
    def __init__(self, folder: Path | None, pc: str) -> None:
        """With no folder, or a full one, nothing is written."""
        self._held: tuple[Path, BinaryIO] | None = None
        if folder is None:
            return
        with suppress(OSError):
            path = folder / f"run-{pc}-{secrets.token_hex(4)}.log"
            file = path.open("xb", buffering=0)
            self._held = path, file
            lock(file)
            report_crashes_to(file)
        self.write(f"Farshore {__version__}, Python {platform.python_version()}, {platform.system()}\n")

    def set_state(self, state: str) -> None:
        self.write(f"{_STATE}{state}\n")

    def write(self, words: str) -> None:
        """For whoever reads the log. A state has to follow it."""
        if self._held is not None:
            with suppress(OSError):
                self._held[1].write(words.encode(errors="backslashreplace"))

    def close(self) -> None:
        if self._held is None:
            return
        path, file = self._held
        self._held = None
        report_crashes_to(None)
        with suppress(OSError):
            file.close()
            path.unlink()
