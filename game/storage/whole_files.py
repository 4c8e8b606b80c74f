"""Reading and writing one file, without ever leaving half of one."""

import os
import re
import secrets
import stat
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from ..errors import StorageError
from ..language import tr, tr_later
from .locks import turn_to_write

T = TypeVar("T")
_WINDOWS_FILE_IN_USE = (5, 32, 33)  # access denied, sharing violation, lock violation
_USUAL_REASONS = (
    tr_later("Permission denied"),
    tr_later("No space left on device"),
    tr_later("Disk quota exceeded"),
    tr_later("No such file or directory"),
    tr_later("Read-only file system"),
)
_WAITS_S = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.8)
_DRAFT_NAME = re.compile(r"\.[0-9a-f]{12}\.tmp")
_ABANDONED_AFTER_S = 3600
_END_BYTES = 4096


def _patiently(attempt: Callable[[], T]) -> T:
    """On Windows, a virus scanner or another copy of the game may hold a file for a moment."""
    for wait_s in _WAITS_S:
        try:
            return attempt()
        except PermissionError as error:
            if not _may_be_in_use(error):
                raise
        time.sleep(wait_s)
    return attempt()


def _may_be_in_use(error: PermissionError) -> bool:
    """`open` gives no Windows error number, so there any refusal may be a passing one."""
    return sys.platform == "win32" or getattr(error, "winerror", None) in _WINDOWS_FILE_IN_USE


def write_whole(path: Path, data: bytes, backup: Path | None = None) -> None:
    """Afterwards `path` holds all of `data` or is as it was. The old file becomes any `backup`."""
    draft = _new_draft(path.parent)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if backup is not None:
            _replace_keeping(path, draft, backup)
        else:
            _patiently(lambda: draft.replace(path))
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise StorageError(could_not_write(path, error)) from error


def could_not_write(path: Path, error: OSError) -> str:
    return tr("Could not write {path}: {reason}.", path=path, reason=_reason(error))


def _replace_keeping(path: Path, draft: Path, backup: Path) -> None:
    moved = False
    with suppress(OSError):  # there is no old file, or its backup is stuck: the new one matters more
        _patiently(lambda: path.replace(backup))
        moved = True
    try:
        _patiently(lambda: draft.replace(path))
    except OSError:
        if moved:
            backup.replace(path)
        raise


def rename(path: Path, new_path: Path) -> None:
    try:
        _patiently(lambda: path.replace(new_path))
    except OSError as error:
        raise StorageError(
            tr("Could not rename {path}: {reason}.", path=path, reason=_reason(error))
        ) from error


def _new_draft(folder: Path) -> Path:
    return folder / f".{secrets.token_hex(6)}.tmp"


def clear_old_drafts(folder: Path) -> None:
    """Those that a game left as it was killed. A fresh one may be another copy's, and still in use."""
    with suppress(OSError):
        for name in filter(_DRAFT_NAME.fullmatch, os.listdir(folder)):
            with suppress(OSError):
                if abs(time.time() - (folder / name).stat().st_mtime) > _ABANDONED_AFTER_S:
                    (folder / name).unlink()


def read_start(path: Path, count: int) -> bytes:
    """Up to `count` bytes, or none if they cannot be read."""
    with suppress(OSError):
        if os.path.isfile(path):
            with path.open("rb", buffering=0) as file:
                return file.read(count)
    return b""


def read_limited(path: Path, most_bytes: int) -> bytes:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise StorageError(tr("{path} is not a file.", path=path))
        with _patiently(lambda: path.open("rb")) as file:
            size = os.fstat(file.fileno()).st_size
            if size <= most_bytes:
                return file.read(size)
            start = file.read(_END_BYTES)
            file.seek(max(size - _END_BYTES, 0))
            end = file.read(_END_BYTES)
    except (OSError, ValueError) as error:
        raise StorageError(
            tr("Could not read {path}: {reason}.", path=path, reason=_reason(error))
        ) from error
    words = tr(
        "{file} is larger than the limit of {limit} MB.", file=path.name, limit=f"{most_bytes / 2**20:g}"
    )
    raise TooLarge(words, start, end)


def _reason(error: Exception) -> str:
    """The system's own words, without its error number. The usual ones are translated."""
    if isinstance(error, OSError) and error.strerror in _USUAL_REASONS:
        return tr(error.strerror)
    return getattr(error, "strerror", None) or str(error)


class TooLarge(StorageError):
    """A file that is past its format's limit. Its ends can tell whether it is from a newer version."""

    def __init__(self, words: str, start: bytes, end: bytes) -> None:
        super().__init__(words)
        self.start = start
        self.end = end


def try_writing_in(folder: Path) -> None:
    """Raises OSError. (`tempfile` would retry for ever in a locked folder on Windows.)"""
    probe = _new_draft(folder)
    try:
        probe.write_bytes(b"farshore")
    finally:
        with suppress(OSError):
            probe.unlink()


@contextmanager
def path_for_a_new_file(folder: Path, stem: str, suffix: str) -> Iterator[Path]:
    """One that is unused, and that no other copy of the game takes until the block ends."""
    with turn_to_write(folder / "naming"):
        yield unused_path(folder, stem, suffix)


def unused_path(folder: Path, stem: str, suffix: str) -> Path:
    path = folder / f"{stem}{suffix}"
    number = 1
    while os.path.lexists(path):
        number += 1
        path = folder / f"{stem}-{number}{suffix}"
    return path
