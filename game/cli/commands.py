"""Run one command, and turn what goes wrong into a message."""

import argparse
import io
import json
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import redirect_stdout, suppress
from typing import TextIO

from ..errors import FarshoreError, StorageError
from ..language import tr
from ..storage.language_choice import speak_as_chosen
from .arguments import Report, parse
from .interrupts import INTERRUPTED, exit_at_once_on_interrupt


def run_command(argv: Sequence[str] | None = None) -> int:
    """Returns the exit status."""
    os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a seed may have letters that the console lacks
            stream.reconfigure(errors="backslashreplace")
    try:
        _run(sys.argv[1:] if argv is None else argv)
    except FarshoreError as error:
        return _fail(str(error))
    except MemoryError:
        return _fail(tr("There is not enough memory for that. Try a smaller --size."))
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # whoever was reading has seen enough
        return 1
    except Exception as error:
        from .crash import report_crash

        report_crash(error, on_screen=False)
        return 1
    return 0


def _run(argv: Sequence[str]) -> None:
    speak_as_chosen(argv)
    help_or_version = io.StringIO()  # argparse would hide an error in writing them
    try:
        with redirect_stdout(help_or_version):
            arguments = parse(argv)
    except SystemExit:
        _write(help_or_version.getvalue())
        raise
    with exit_at_once_on_interrupt():
        command = _command_named(arguments.command)
    data, words = command(arguments)
    if arguments.json or words:
        _write(f"{json.dumps(data) if arguments.json else words}\n")


def _command_named(name: str | None) -> Callable[[argparse.Namespace], Report]:
    """Only the one that is wanted is imported."""
    match name:
        case "info":
            from .describe import info as command
        case "export":
            from .describe import export as command
        case "hunt":
            from .hunt import hunt as command
        case "results":
            from .results import results as command
        case "shot":
            from .shot import shot as command
        case "bench":
            from .bench import bench as command
        case "doctor":
            from .doctor import doctor as command
        case "bundle":
            from .bundle import bundle as command
        case _:
            from .play import play as command
    return command


def _write(output: str) -> None:
    try:
        print(output, end="", flush=True)
    except OSError as error:
        _abandon(sys.stdout)
        if isinstance(error, BrokenPipeError):
            raise
        raise StorageError(tr("Could not write the output: {reason}.", reason=error.strerror)) from error


def _fail(words: str) -> int:
    """Programs are promised one line, though the same message may have several on the screen."""
    words = " ".join(words.splitlines())
    try:
        print(f"farshore: {words}", file=sys.stderr, flush=True)
    except OSError:
        _abandon(sys.stderr)
    return 2


def _abandon(stream: TextIO) -> None:
    """Otherwise Python tries what is left in it again as it ends, and complains."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
