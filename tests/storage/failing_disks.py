"""Disks that fill up, turn read-only or go away. They are imitated, since root may write anywhere."""

import errno
import os
from pathlib import Path

from game.storage.shelves import Candidate


class Disk:
    def __init__(self, path):
        self.path = path
        self.refusal = None

    def fill(self):
        self.refusal = errno.ENOSPC

    def make_read_only(self):
        self.refusal = errno.EROFS

    def take_away(self):
        """As a share that is down."""
        self.path.rename(self._hidden)
        self.refusal = errno.EACCES

    def mend(self):
        self.refusal = None
        if self._hidden.exists():
            self._hidden.rename(self.path)

    def files(self):
        return {
            path.relative_to(self.path).as_posix(): path.read_bytes()
            for path in self.path.rglob("*")
            if path.is_file()
        }

    @property
    def _hidden(self):
        return self.path.with_name(f"{self.path.name} while away")


class Disks:
    def __init__(self, data_folder, monkeypatch):
        self.home = Disk(data_folder)
        self.pc = Disk(data_folder.with_name("this pc"))
        candidates = [Candidate(disk.path, lasts=True) for disk in (self.home, self.pc)]
        monkeypatch.setattr("game.storage.data_folder._candidates", lambda: candidates)
        for name in ("open", "mkdir", "replace", "unlink"):
            monkeypatch.setattr(Path, name, self._guarded(name, getattr(Path, name)))

    def fill(self):
        self.home.fill()
        self.pc.fill()

    def _guarded(self, name, real):
        def method(path, *arguments, **options):
            code = next(
                (disk.refusal for disk in (self.home, self.pc) if path.is_relative_to(disk.path)), None
            )
            mode = (arguments[0] if arguments else options.get("mode", "r")) if name == "open" else None
            if code == errno.ENOSPC:
                refused = mode in ("xb", "wb")
                if refused:  # the file is made, and only writing to it fails
                    real(path, *arguments, **options).close()
            else:
                refused = code and mode not in ("r", "rb") and not (name == "mkdir" and path.is_dir())
            if refused:
                raise OSError(code, os.strerror(code))
            return real(path, *arguments, **options)

        return method
