"""End at once on a crash in native code, such as a driver's, and write down where it happened."""

import faulthandler
import signal
import sys
import threading
from contextlib import suppress
from typing import BinaryIO

_TAKEN_BY_PYGAME = ("SIGSEGV", "SIGBUS", "SIGFPE")


def end_at_once_on_a_crash() -> None:
    """pygame's own handler closes the display first, and waits for ever if the crash was inside `malloc`."""
    if faulthandler.is_enabled() or threading.current_thread() is not threading.main_thread():
        return  # pygame leaves alone a handler that was there before it
    for name in _TAKEN_BY_PYGAME:
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    report_crashes_to(None)


def report_crashes_to(file: BinaryIO | None) -> None:
    """With None they go to the terminal, if there is one."""
    faulthandler.disable()
    # Windows also reports what a driver goes on to catch, which would only alarm whoever reads the terminal.
    if file is not None or sys.platform != "win32":
        with suppress(AttributeError, OSError, RuntimeError, ValueError):
            faulthandler.enable(file or sys.stderr)
