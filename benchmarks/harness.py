"""Timing, peak memory and the verdict on each target."""

from __future__ import annotations

import resource
import time
from collections.abc import Callable
from typing import TypeVar

Result = TypeVar("Result")


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    """The result of `work` and its wall-clock seconds."""
    start = time.perf_counter()
    result = work()
    return result, time.perf_counter() - start


def peak_memory_gb() -> float:
    """The most memory that this process has held, so run a memory case in a process of its own."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9


class Targets:
    """Prints each target as met or missed. A benchmark exits with `exit_code`."""

    def __init__(self) -> None:
        self.exit_code = 0

    def check(self, target: str, met: bool, measured: str) -> None:
        print(f"{'met   ' if met else 'MISSED'}  {target}: {measured}", flush=True)
        self.exit_code |= not met
