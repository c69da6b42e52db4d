"""Keep Cancel answering during array work that cannot be interrupted."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, TypeVar

from ...base.monitor import Monitor

Result = TypeVar("Result")


def cancellable(monitor: Monitor, work: Callable[..., Result], *arguments: Any) -> Result:
    """The result of `work`, which must only compute: after a cancel it runs on, and its result is dropped.

    One sort or tree build over a province takes seconds. It releases the GIL, but has no way to stop.
    """
    return meanwhile(monitor, work, *arguments)()


def meanwhile(monitor: Monitor, work: Callable[..., Result], *arguments: Any) -> Callable[[], Result]:
    """Begin `cancellable` work on another core. The function that is returned waits for its result."""
    monitor.check()
    pool = ThreadPoolExecutor(max_workers=1)
    future = pool.submit(work, *arguments)
    pool.shutdown(wait=False)

    def result() -> Result:
        while not wait([future], timeout=0.05).done:
            monitor.check()
        return future.result()

    return result
