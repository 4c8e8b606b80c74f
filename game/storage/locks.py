"""Locks on files, which the system lets go of when a process dies."""

import errno
import sys
from typing import BinaryIO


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
