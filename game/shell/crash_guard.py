"""Keep to the qualities that this PC's graphics driver survives.

A failure is a strike against the quality in use and all above it. After a crash the next start is one quality
lower, and below `low` is software. After two strikes every start is. Each strike is an empty file, whose name
says which PC made it, because the folder may be in a home that many PCs share.
"""

import hashlib
import math
import os
import secrets
import sys
import time
from contextlib import suppress
from pathlib import Path

from ..errors import GraphicsError, GraphicsReset
from ..language import tr
from .run_log import DeadRun, RunLog, dead_runs

QUALITIES = ("low", "medium", "high")
_STRIKES_TO_GIVE_UP = 2
_CALM_S = 300  # resets further apart than this are put down to sleep, or to a change of user or screen

# A state in the run's log is one of these and a quality.
_TRYING = "trying"
_CLIMBING = "climbing-to"  # trying, after a lower one has worked: so a failure is surely this one's fault
_TRIALS = (_TRYING, _CLIMBING)
_DRAWING = "drawing"
_NO_OPENGL = "software"


def _this_pc() -> str:
    name = os.environ.get("COMPUTERNAME", "")
    if sys.platform != "win32":
        name = os.uname().nodename
    return hashlib.sha256(os.fsencode(name)).hexdigest()[:8]


def _below(quality: str) -> tuple[str, ...]:
    return QUALITIES[: QUALITIES.index(quality)]


class CrashGuard:
    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._pc = _this_pc()
        self.qualities: tuple[str, ...] = QUALITIES
        """Those that may be used, lowest first. With none, OpenGL may not."""
        self.has_just_crashed = False
        self.sound_has_just_crashed = False
        self.crash_log: Path | None = None
        """Of the run before this one."""
        self._worked: set[str] = set()
        self._last_reset_s = -math.inf
        self._stage, self._quality = _NO_OPENGL, "low"
        for run in dead_runs(folder, self._pc) if folder else ():
            self._judge(run)
        strikes = 0
        for quality in QUALITIES:
            strikes += len(self._strikes(quality))
            if strikes >= _STRIKES_TO_GIVE_UP:
                self._forbid(quality)
        self._log = RunLog(folder, self._pc)
        self.without_opengl()

    def _judge(self, run: DeadRun) -> None:
        """Dying in a trial counts even with no report, since a driver that hangs has to be killed."""
        stage, _, quality = run.state.partition(" ")
        if not run.report and stage not in _TRIALS:
            run.forget()
            return
        self.has_just_crashed = True
        self.crash_log = run.keep()
        if run.crashed_in("sound_card.py"):
            self.sound_has_just_crashed = True
        elif quality in QUALITIES:
            self._strike(stage, quality)
            self._forbid(quality)

    def _strike_prefix(self, quality: str) -> str:
        return f"gl-{self._pc}-crashed-" if quality == "low" else f"gl-{self._pc}-{quality}-failed-"

    def _strikes(self, quality: str) -> list[Path]:
        return list(self._folder.glob(f"{self._strike_prefix(quality)}*")) if self._folder else []

    def _strike(self, stage: str, quality: str) -> None:
        if self._folder is None:
            return
        for _ in range(_STRIKES_TO_GIVE_UP if stage == _CLIMBING else 1):
            with suppress(OSError):
                (self._folder / f"{self._strike_prefix(quality)}{secrets.token_hex(4)}").touch()

    def _forbid(self, quality: str) -> None:
        self.qualities = min(self.qualities, _below(quality), key=len)

    def allow(self, quality: str) -> None:
        """Give it another chance. If it works until the game is closed, its strikes go."""
        self.qualities = max(self.qualities, (*_below(quality), quality), key=len)

    def warnings(self) -> list[str]:
        """What the player is told of earlier runs."""
        warnings = []
        if self.crash_log is not None:
            warnings.append(tr("Farshore crashed last time. The details are in {path}", path=self.crash_log))
        if self._stage != _NO_OPENGL and self.qualities != QUALITIES:
            warnings.append(
                tr(
                    "The picture has less detail, because the graphics driver failed with more. "
                    "To try again, choose a quality in Settings."
                )
            )
        return warnings

    @property
    def is_on_trial(self) -> bool:
        return self._stage in _TRIALS

    def _enter(self, stage: str, quality: str) -> None:
        if (stage, quality) != (self._stage, self._quality):
            self._stage, self._quality = stage, quality
            self._log.set_state(f"{stage} {quality}")

    def trying(self, quality: str) -> None:
        is_climb = quality not in self._worked and not self._worked.isdisjoint(_below(quality))
        self._enter(_CLIMBING if is_climb else _TRYING, quality)

    def drawing(self, quality: str) -> None:
        self._worked.update(_below(quality), [quality])
        self._enter(_DRAWING, quality)

    def without_opengl(self) -> None:
        self._stage = _NO_OPENGL
        self._log.set_state(_NO_OPENGL)

    def note(self, words: str) -> None:
        """For whoever reads the log of a crash."""
        self._log.write(f"{words}\n")
        self._log.set_state(f"{self._stage} {self._quality}")

    def failed(self, error: GraphicsError) -> None:
        """An error was caught. Afterwards `qualities` has what is left to try."""
        self.note(str(error))
        if isinstance(error, GraphicsReset):
            calm_s = time.monotonic() - self._last_reset_s
            self._last_reset_s = time.monotonic()
            if calm_s > _CALM_S and self._stage != _CLIMBING:
                return
        self._forbid(self._quality)
        self._worked.intersection_update(self.qualities)
        if self.qualities:  # OpenGL itself is given up for good only if it kills the game
            self._strike(self._stage, self._quality)

    def close(self) -> None:
        self._log.close()
        for quality in self._worked:
            for strike in self._strikes(quality):
                with suppress(OSError):
                    strike.unlink()
