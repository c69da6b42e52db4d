"""Refuse work that cannot fit in memory before any of it is allocated."""

from __future__ import annotations

import ctypes
import os
import sys
from functools import cache
from pathlib import Path

from .errors import InputError
from .notice import Words, as_notice, say, sentences

# The peak of a whole run: the costs themselves (16 bytes), their sorting, and the solver's copies.
BYTES_PER_PAIR = 80
# QGIS, the system and other programs need the rest.
USABLE_SHARE = 0.75
FEWER_PAIRS = say(
    "Use a smaller catchment or cut-off, fewer sites or larger areas, or plan one region at a time."
)
OUT_OF_MEMORY = say("The computer ran out of memory. Use a smaller catchment, fewer sites or larger areas.")
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def require_memory(needed_bytes: float, what: Words, remedy: Words) -> None:
    """`what` is the subject of a sentence, such as "A road network of 90,000,000 segments"."""
    usable = usable_bytes()
    if needed_bytes > usable:
        fault = say(
            "{what} would need about {needed:,.1f} GB of memory, and {usable:,.1f} GB can be used on this "
            "computer.",
            what=as_notice(what),
            needed=needed_bytes / 1e9,
            usable=usable / 1e9,
        )
        raise InputError(sentences(fault, remedy))


def require_pairs(pairs: float, bytes_a_pair: float = BYTES_PER_PAIR) -> None:
    """Refuse a number of travel costs, counted or estimated, that a run could not hold."""
    require_memory(pairs * bytes_a_pair, say("About {pairs:count} trips", pairs=pairs), FEWER_PAIRS)


def usable_bytes() -> float:
    """The memory that a run may take. The environment variable CARESITES_MEMORY_GB overrides it."""
    setting = os.environ.get("CARESITES_MEMORY_GB", "").strip()
    if not setting:
        return USABLE_SHARE * _installed_bytes()
    try:
        return float(setting) * 1e9
    except ValueError:
        raise InputError(
            say('CARESITES_MEMORY_GB is "{setting}". Set it to a number, such as 8.', setting=setting)
        ) from None


@cache
def _installed_bytes() -> int:
    if sys.platform == "win32":
        # MEMORYSTATUSEX as eight 64-bit words: its own size comes first, then the installed memory.
        status = (ctypes.c_uint64 * 8)(64)
        ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return int(status[1])
    installed = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    limits = [Path(path).read_text().strip() for path in _CONTAINER_LIMITS if os.access(path, os.R_OK)]
    return min([installed, *(int(limit) for limit in limits if limit.isdigit())])
