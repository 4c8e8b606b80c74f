"""Notice that the graphics driver killed the last start.

A marker file is held open and locked while OpenGL starts. One that nobody holds was left by a crash.
The folder may be in a home that many PCs share, so each marker's name says which PC made it.
"""

import hashlib
import os
import secrets
import sys
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from ..storage.locks import lock

_STRIKES_TO_GIVE_UP = 2


def _this_pc() -> str:
    name = os.environ.get("COMPUTERNAME", "")
    if sys.platform != "win32":
        name = os.uname().nodename
    return hashlib.sha256(os.fsencode(name)).hexdigest()[:8]


class CrashGuard:
    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._starting = f"gl-{_this_pc()}-starting-"
        self._crashed = f"gl-{_this_pc()}-crashed-"
        self._held: tuple[Path, BinaryIO] | None = None

    def driver_crashed(self) -> bool:
        """Whether it crashed the last start, or has crashed two starts running."""
        if self._folder is None:
            return False
        fresh = False
        for marker in self._folder.glob(f"{self._starting}*"):
            with suppress(OSError):
                with marker.open("ab") as file:
                    if not lock(file):
                        continue
                marker.rename(marker.with_name(marker.name.replace(self._starting, self._crashed)))
                fresh = True
        return fresh or len(list(self._folder.glob(f"{self._crashed}*"))) >= _STRIKES_TO_GIVE_UP

    def arm(self) -> None:
        if self._folder is not None:
            with suppress(OSError):
                marker = self._folder / f"{self._starting}{secrets.token_hex(4)}"
                file = marker.open("xb")
                self._held = marker, file
                lock(file)

    def disarm(self, worked: bool) -> None:
        if self._held is None:
            return
        marker, file = self._held
        self._held = None
        with suppress(OSError):
            file.close()
            marker.unlink()
            if worked:
                for old_crash in marker.parent.glob(f"{self._crashed}*"):
                    old_crash.unlink()
