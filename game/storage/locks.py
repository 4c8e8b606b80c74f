"""Locks on files, which the system lets go of when a process dies."""

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_STUCK_AFTER_S = 3.0  # Windows gives a program five seconds to end
_LONGEST_WAIT_S = 20.0
_LOOK_AGAIN_S = 0.003
_WINDOWS_TRIES = 10


def lock(file: BinaryIO) -> bool:
    """Take a file for this process until it is closed or the process ends. False if another has it."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:  # a share that has no locks counts as free
        return error.errno not in (errno.EAGAIN, errno.EACCES)
    return True


@contextmanager
def turn_to_write(path: Path) -> Iterator[bool]:
    """Keep other copies of the game waiting, if they ask for `path` or for it with another suffix.

    It gives whether it got the lock. The block runs even if not, because saving matters more.
    """
    lock_path = path.with_name(f".{path.stem}.lock")
    file = _wait_for(lock_path)
    try:
        yield file is not None
    finally:
        if file is not None:
            _let_go(file, lock_path)


def _wait_for(path: Path) -> BinaryIO | None:
    """None if the folder cannot be written. A holder that hangs, or whose PC has died, is passed over."""
    holder = None
    began_s = since_s = time.monotonic()
    while time.monotonic() - began_s < _LONGEST_WAIT_S and (file := _open(path)):
        if lock(file) and _is_still_at(file, path):
            return file
        file.close()
        if (latest := _identity(path)) != holder:  # each turn has a new file, so the queue is moving
            holder = latest
            since_s = time.monotonic()
        elif time.monotonic() - since_s > _STUCK_AFTER_S and not _delete(path):
            break
        time.sleep(_LOOK_AGAIN_S)
    return None


def _open(path: Path) -> BinaryIO | None:
    """Windows refuses for a moment while the last holder's file is being deleted."""
    for _ in range(_WINDOWS_TRIES if sys.platform == "win32" else 1):
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            return path.open("ab")
        time.sleep(_LOOK_AGAIN_S)
    return None


def _let_go(file: BinaryIO, path: Path) -> None:
    """Windows cannot delete an open file. Elsewhere it must go while it is locked, or two might hold it."""
    if sys.platform != "win32" and _is_still_at(file, path):
        _delete(path)
    with suppress(OSError):
        file.close()
    if sys.platform == "win32":
        _delete(path)


def _is_still_at(file: BinaryIO, path: Path) -> bool:
    try:
        return sys.platform == "win32" or os.path.samestat(os.fstat(file.fileno()), path.stat())
    except OSError:
        return False


def _identity(path: Path) -> tuple[int, int] | None:
    try:
        facts = path.stat()
    except OSError:
        return None
    return facts.st_ino, facts.st_mtime_ns


def _delete(path: Path) -> bool:
    try:
        path.unlink()
    except OSError:
        return False
    return True
