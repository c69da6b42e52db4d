"""The one place where a solver learns that it must end."""

from __future__ import annotations

import time

from ..base.monitor import Monitor
from ..plans.solution import Ending


class Quiet(Monitor):
    """For a solve that serves another: it passes on Cancel, Stop and warnings, but no plans or progress."""

    def __init__(self, monitor: Monitor) -> None:
        super().__init__()
        self._monitor, self.notices = monitor, monitor.notices

    def cancelled(self) -> bool:
        return self._monitor.cancelled()

    def stop_requested(self) -> bool:
        return self._monitor.stop_requested()

    def show_warning(self, message: str) -> None:
        self._monitor.show_warning(message)


class Clock:
    """A time limit, with the monitor's Cancel and Stop. The share of time used is the progress.

    Solvers ask `is_over` and decide nothing else by the time, so a run that was never told to end is
    repeatable.
    """

    def __init__(self, time_limit_s: float, monitor: Monitor) -> None:
        self.monitor = monitor
        self.ending = Ending.FINISHED
        # Whether an earlier step, on a share of this time, did not finish.
        self.was_cut_short = False
        self._limit_s = time_limit_s
        # On Windows `time.monotonic` moves in steps of 16 ms, longer than a small solve.
        self._start = self._reported = time.perf_counter()

    @property
    def remaining_s(self) -> float:
        return max(self._start + self._limit_s - time.perf_counter(), 0.0)

    def is_over(self) -> bool:
        """Whether to return the best plan now. Ask only with work left to do. Raises `Cancelled`."""
        self.monitor.check()
        if self.ending is Ending.FINISHED:
            now = time.perf_counter()
            if self.monitor.stop_requested():
                self.ending = Ending.STOPPED
            elif now - self._start >= self._limit_s:
                self.ending = Ending.TIME_LIMIT
            elif now - self._reported > 0.1:
                self._reported = now
                self.monitor.progress((now - self._start) / self._limit_s)
        return self.ending is not Ending.FINISHED

    def expire(self) -> None:
        """Record that work which was given the remaining time has used it up."""
        if self.ending is Ending.FINISHED:
            self.ending = Ending.TIME_LIMIT
