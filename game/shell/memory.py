"""The memory that this process holds."""

import ctypes
import gc
import sys
from contextlib import suppress
from functools import cache

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8
_LARGEST_REUSED_BYTES = 16 << 20
_MOST_SPARE_BYTES = 64 << 20
_PR_SET_THP_DISABLE = 41
_OBJECTS_BEFORE_COLLECTING = 8000  # more than a frame makes and drops again


def keep_memory_returnable() -> None:
    """Call before the graphics driver starts its threads. Otherwise, on Linux, a game gathers freed pages.

    glibc gives threads heaps of their own, which builds then fill, and whose tops `give_back_memory` cannot
    release. And numpy asks for huge pages under large arrays, which the system fills in again once released.
    Until then a build reuses its freed arrays, because fresh pages cost it a fifth of its time.
    """
    _call_libc("mallopt", _M_ARENA_MAX, 1)
    _call_libc("mallopt", _M_MMAP_THRESHOLD, _LARGEST_REUSED_BYTES)
    _call_libc("mallopt", _M_TRIM_THRESHOLD, _MOST_SPARE_BYTES)
    _call_libc("prctl", _PR_SET_THP_DISABLE, *map(ctypes.c_ulong, (1, 0, 0, 0)))


@cache
def shorten_collections() -> None:
    """Have the garbage collector skip all that is imported by now, or each build would hold up a frame."""
    gc.freeze()
    gc.set_threshold(_OBJECTS_BEFORE_COLLECTING)


def give_back_memory() -> None:
    """Return freed pages to the system."""
    _call_libc("malloc_trim", 0)


def _call_libc(name: str, *arguments: object) -> None:
    if sys.platform == "linux":
        with suppress(AttributeError, OSError):  # another C library
            getattr(ctypes.CDLL(None), name)(*arguments)


def peak_mb() -> float:
    """The most memory that this process has held."""
    if sys.platform == "win32":
        counters = (ctypes.c_size_t * 10)()  # PROCESS_MEMORY_COUNTERS: two 32-bit counts, then the peak
        ctypes.windll.psapi.GetProcessMemoryInfo(ctypes.c_void_p(-1), counters, ctypes.sizeof(counters))
        return counters[8 // ctypes.sizeof(ctypes.c_size_t)] / 2**20
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
