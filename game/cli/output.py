"""Write a command's file without replacing one unasked."""

import argparse
import os
import sys
from pathlib import Path

from ..errors import StorageError
from ..language import tr, tr_in


def check_output(arguments: argparse.Namespace, suffixes: tuple[str, ...]) -> None:
    """Called before the work, so that a mistake costs no waiting."""
    path = arguments.out
    check_suffix(path, suffixes)
    if os.path.isdir(path):
        raise StorageError(tr("{path} is a folder.", path=path))
    if not os.path.isdir(path.parent):
        raise StorageError(tr("There is no folder {path}.", path=path.parent))
    if (
        os.path.lexists(path)
        and not arguments.force
        and not _agrees(tr("{path} is already there. Replace it? [y/N]", path=path))
    ):
        raise StorageError(tr("{path} is already there. Add --force to replace it.", path=path))


def check_suffix(path: Path, suffixes: tuple[str, ...]) -> None:
    if path.suffix.lower() not in suffixes:
        if len(suffixes) == 1:
            raise StorageError(tr("{path} must end in {ending}.", path=path, ending=suffixes[0]))
        raise StorageError(
            tr(
                "{path} must end in {endings} or {last_ending}.",
                path=path,
                endings=", ".join(suffixes[:-1]),
                last_ending=suffixes[-1],
            )
        )


def _agrees(question: str) -> bool:
    if not (sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()):
        return False
    print(question, end=" ", file=sys.stderr, flush=True)
    # Translators: the answer that agrees to "Replace it? [y/N]". Its first letter agrees too.
    yes = tr_in("answer", "yes").lower()
    return sys.stdin.readline().strip().lower() in ("y", "yes", yes[0], yes)
