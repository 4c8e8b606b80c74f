"""The data folder."""

import os
from contextlib import suppress
from pathlib import Path

from ..errors import StorageError
from ..language import tr
from .whole_files import _patiently, _reason, read_limited, write_whole


class Folder:
    """Files under one folder, by names with forward slashes. With no `path`, they are kept in memory."""

    def __init__(self, path: Path | None, warning: str = "") -> None:
        self.path = path
        self.warning = warning
        self._memory: dict[str, bytes] = {}

    def read(self, name: str, most_bytes: int) -> bytes | None:
        if self.path is None:
            return self._memory.get(name)
        return read_limited(self.path / name, most_bytes) if os.path.exists(self.path / name) else None

    def write(self, name: str, data: bytes, backup: str | None = None) -> None:
        if self.path is None:
            self._memory[name] = data
        else:
            write_whole(self.path / name, data, self.path / backup if backup else None)

    def rename(self, name: str, new_name: str) -> None:
        if self.path is None:
            self._memory[new_name] = self._memory.pop(name)
            return
        old_path = self.path / name
        new_path = self.path / new_name
        try:
            _patiently(lambda: old_path.replace(new_path))
        except OSError as error:
            raise StorageError(
                tr("Could not rename {path}: {reason}.", path=old_path, reason=_reason(error))
            ) from error

    def remove(self, name: str) -> None:
        self._memory.pop(name, None)
        if self.path is not None:
            with suppress(OSError):
                (self.path / name).unlink()

    def names(self, inside: str) -> list[str]:
        if self.path is None:
            return sorted(name for name in self._memory if name.startswith(f"{inside}/"))
        try:
            return sorted(f"{inside}/{name}" for name in os.listdir(self.path / inside))
        except OSError:
            return []

    def changed_at(self, name: str) -> float:
        try:
            return (self.path / name).stat().st_mtime if self.path else 0.0
        except OSError:
            return 0.0

    def subfolder(self, name: str) -> Path:
        """For files that are of no use unless they are on a disk."""
        if self.path is None:
            raise StorageError(tr("There is no folder that Farshore may write to. Set FARSHORE_HOME to one."))
        return self.path / name
