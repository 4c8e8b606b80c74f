"""Write a command's file without replacing one unasked."""

import argparse
import os
import sys

from ..errors import StorageError


def check_output(arguments: argparse.Namespace, suffixes: tuple[str, ...]) -> None:
    """Called before the work, so that a mistake costs no waiting."""
    path = arguments.out
    if path.suffix.lower() not in suffixes:
        raise StorageError(f"{path} must end in {' or '.join(suffixes)}.")
    if os.path.isdir(path):
        raise StorageError(f"{path} is a folder.")
    if not os.path.isdir(path.parent):
        raise StorageError(f"There is no folder {path.parent}.")
    if (
        os.path.lexists(path)
        and not arguments.force
        and not _agrees(f"{path} is already there. Replace it? [y/N] ")
    ):
        raise StorageError(f"{path} is already there. Add --force to replace it.")


def _agrees(question: str) -> bool:
    if not (sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()):
        return False
    print(question, end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")
