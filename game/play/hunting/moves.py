"""What a player may ask for on a hunt."""

from enum import Enum, auto


class HuntMove(Enum):
    WARMER = auto()
    SKIP = auto()
    GO_BACK = auto()
    """To the last flag that was found, or to the start."""
    END = auto()
