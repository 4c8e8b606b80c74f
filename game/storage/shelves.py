"""Shelves: the places where a file of the data folder may lie. `Folder` chooses among them."""

import hashlib
import math
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..errors import StorageError
from ..language import tr
from .whole_files import read_limited, read_start, rename, write_whole


class Shelf:
    """Files under one folder, by names with forward slashes. With no `path`, they are kept in memory."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.memory: dict[str, bytes] = {}

    def has(self, name: str) -> bool:
        return name in self.memory if self.path is None else os.path.exists(self.path / name)

    def read(self, name: str, most_bytes: int) -> bytes | None:
        if self.path is None:
            return self.memory.get(name)
        try:
            return read_limited(self.path / name, most_bytes) if self.has(name) else None
        except StorageError as error:
            if isinstance(error.__cause__, FileNotFoundError):  # another copy has just moved it
                return None
            raise

    def read_start(self, name: str, count: int) -> bytes:
        return (
            self.memory.get(name, b"")[:count] if self.path is None else read_start(self.path / name, count)
        )

    def write(self, name: str, data: bytes, backup: str | None = None) -> None:
        if self.path is None:
            self.memory[name] = data
        else:
            write_whole(self.path / name, data, self.path / backup if backup else None)

    def rename(self, name: str, new_name: str) -> None:
        if self.path is None:
            self.memory[new_name] = self.memory.pop(name)
        else:
            rename(self.path / name, self.path / new_name)

    def remove(self, name: str) -> None:
        self.memory.pop(name, None)
        if self.path is not None:
            with suppress(OSError):
                (self.path / name).unlink()

    def names(self, inside: str) -> list[str]:
        """In no order."""
        if self.path is None:
            return [name for name in list(self.memory) if name.startswith(f"{inside}/")]
        try:
            return [f"{inside}/{name}" for name in os.listdir(self.path / inside)]
        except OSError:
            return []

    def dates(self, inside: str, wanted: Callable[[str], object]) -> Iterator[tuple[str, float]]:
        """When each wanted file changed, by its own name. On Windows the listing itself says so."""
        if self.path is None:
            names = (name.removeprefix(f"{inside}/") for name in self.names(inside))
            yield from ((name, math.inf) for name in names if wanted(name))
            return
        with suppress(OSError), os.scandir(self.path / inside) as entries:
            for entry in entries:
                if wanted(entry.name):
                    try:
                        yield entry.name, entry.stat().st_mtime
                    except OSError:
                        continue

    def changed_at(self, name: str) -> float:
        try:
            return (self.path / name).stat().st_mtime if self.path else 0.0
        except OSError:
            return 0.0


@dataclass(frozen=True)
class Candidate:
    """A folder that may be the data folder."""

    path: Path
    lasts: bool
    """False for the one inside the temporary folder."""

    def make(self) -> None:
        """Raises OSError."""
        self.path.mkdir(mode=0o777 if self.lasts else 0o700, parents=True, exist_ok=True)
        if not self.is_ours():
            raise PermissionError("someone else made it")

    def is_ours(self) -> bool:
        """Anyone may have made a folder in the shared temporary one, and left programs in it."""
        if self.lasts or not hasattr(os, "getuid"):
            return True
        try:
            return not self.path.is_symlink() and self.path.stat().st_uid == os.getuid()
        except OSError:
            return False


class WaitingShelf(Shelf):
    """Inside another candidate, for files that `home` would not take."""

    path: Path

    def __init__(self, candidate: Candidate, home: Path) -> None:
        home_id = hashlib.sha256(os.fsencode(os.path.normcase(home))).hexdigest()[:12]
        super().__init__(candidate.path / "waiting" / home_id)
        self.candidate = candidate

    def exists(self) -> bool:
        return os.path.isdir(self.path) and self.candidate.is_ours()

    def make(self) -> bool:
        try:
            self.candidate.make()
            self.path.mkdir(parents=True, exist_ok=True)
        except OSError:
            return False
        return True

    def write(self, name: str, data: bytes, backup: str | None = None) -> None:
        """It keeps no backup, and a file that is already waiting is not written again at every try."""
        if not self.make():
            raise StorageError(tr("No folder can be written, so progress lasts only until you quit."))
        if self.read_start(name, len(data) + 1) != data:
            super().write(name, data)

    def every_name(self) -> Iterator[str]:
        """Without drafts, locks and what was set aside."""
        for folder, _, names in os.walk(self.path):
            for name in names:
                if not name.startswith(".") and ".damaged-" not in name:
                    yield Path(folder, name).relative_to(self.path).as_posix()

    def remove_if_empty(self) -> None:
        inner_first = [folder for folder, _, _ in os.walk(self.path, topdown=False)]
        for folder in (*inner_first, str(self.path.parent)):
            with suppress(OSError):
                os.rmdir(folder)
