"""What can happen on a hunt."""

from dataclasses import dataclass

from ..events import Event


@dataclass(frozen=True)
class FlagFound(Event):
    number: int


@dataclass(frozen=True)
class HuntOver(Event):
    """A moment after the last flag, and again whenever a finished hunt is played on."""
