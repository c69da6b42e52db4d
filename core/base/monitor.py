"""How a long job talks to whoever started it: progress, messages, data problems and cancel."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .arrays import Ints
from .errors import Cancelled
from .notice import Culprit, Notice, Words, as_notice

__all__ = ["Culprit", "Monitor", "Notice"]


class Monitor:
    """Collects notices and is otherwise silent. A front end overrides the methods marked as hooks."""

    def __init__(self) -> None:
        self.notices: list[Notice] = []
        self._span = (0.0, 1.0)

    def cancelled(self) -> bool:
        """Hook: whether to abandon the job."""
        return False

    def stop_requested(self) -> bool:
        """Hook: whether a solver should end now and return its best plan."""
        return False

    def info(self, message: str) -> None:
        """Hook: a line for the log."""

    def improved(self, open_sites: Ints, objective: float, bound: float | None = None) -> None:
        """Hook: a solver has a better valid plan, or a tighter bound."""

    def show_warning(self, message: str) -> None:
        """Hook: the message of a notice."""

    def show_stage(self, title: str) -> None:
        """Hook: a stage begins."""

    def show_forecast(self, size: str) -> None:
        """Hook: the job will be long or large. `size` is such as "about 2 minutes and 3.5 GB of memory"."""

    def show_progress(self, fraction: float) -> None:
        """Hook: the share of the whole job that is done."""

    def warn(self, kind: str, message: Words, culprits: tuple[Culprit, ...] = ()) -> None:
        """Something that needs the planner's attention but does not stop the run."""
        self.notices.append(as_notice(message).of_kind(kind, culprits))
        self.show_warning(str(message))

    def has_warned(self, kind: str) -> bool:
        return any(notice.kind == kind for notice in self.notices)

    def warn_once(self, kind: str, message: Words) -> None:
        if not self.has_warned(kind):
            self.warn(kind, message)

    def check(self) -> None:
        if self.cancelled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Report the share of the current stage that is done, and raise `Cancelled` if asked to."""
        self.check()
        self.show_progress(self._overall(fraction))

    @contextmanager
    def stage(self, start: float, end: float, title: str = "") -> Iterator[None]:
        """Give the enclosed work the part of the current stage from `start` to `end`."""
        outer = self._span
        self._span = (self._overall(start), self._overall(end))
        try:
            if title:
                self.show_stage(title)
            self.progress(0.0)
            yield
            self.show_progress(self._span[1])
        finally:
            self._span = outer

    def _overall(self, fraction: float) -> float:
        start, end = self._span
        return start + (end - start) * min(max(fraction, 0.0), 1.0)
