"""The errors that are shown to the player as they are, with no traceback."""


class FarshoreError(Exception):
    """Something the player can put right. The message is short and names the cause."""


class CodeError(FarshoreError, ValueError):
    """A seed, option, world code or place code that names no world."""


class GraphicsError(FarshoreError):
    """A way of drawing that this PC cannot provide."""


class GraphicsReset(GraphicsError):
    """The graphics card has lost all that it was given, though it may well work again."""


class StorageError(FarshoreError):
    """A file that cannot be read or written."""
