"""One piece of work at a time in a `QgsTask`. The worker touches no widget: the dialog reads its monitor."""

from __future__ import annotations

import math
import threading
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.arrays import Ints
from ...core.base.errors import Cancelled, CareSitesError
from ...core.base.limits import OUT_OF_MEMORY
from ...core.base.monitor import Monitor
from ...core.base.notice import tr
from ...core.inputs.places import Places
from ...core.plans.solution import Solution
from ..names import qgis_name

LOG = "CareSites"
_UNLOAD_WAIT_S = 10


class TaskMonitor(Monitor):
    """Each attribute is replaced whole, so the main thread can read it at any time.

    `sites` are the places that the indices of `best` refer to, or None if it is not worth showing.
    From the time `settle_at`, a search stops as soon as it has a plan.
    """

    def __init__(self) -> None:
        super().__init__()
        self.stage_title, self.forecast, self.fraction = "", "", 0.0
        self.best: Solution | None = None
        self.sites: Places | None = None
        self.cancel_asked = self.stop_asked = self.may_stop = False
        self.settle_at = math.inf
        self.on_progress: Callable[[float], None] = lambda percent: None

    def cancelled(self) -> bool:
        return self.cancel_asked

    def stop_requested(self) -> bool:
        return self.stop_asked or (self.best is not None and time.monotonic() > self.settle_at)

    def info(self, message: str) -> None:
        QgsMessageLog.logMessage(message, LOG, Qgis.MessageLevel.Info, notifyUser=False)

    def show_warning(self, message: str) -> None:
        QgsMessageLog.logMessage(message, LOG, notifyUser=False)

    def improved(self, open_sites: Ints, objective: float, bound: float | None = None) -> None:
        self.best = Solution(open_sites.copy(), objective, bound)

    def show_stage(self, title: str) -> None:
        self.stage_title = title

    def show_forecast(self, size: str) -> None:
        self.forecast = size

    def show_progress(self, fraction: float) -> None:
        if int(100 * fraction) != int(100 * self.fraction):
            self.on_progress(100 * fraction)
        self.fraction = fraction


@dataclass(frozen=True)
class BackgroundJob:
    """`work` runs on the worker, and `done` gets its answer on the main thread."""

    title: str
    work: Callable[[TaskMonitor], Any]
    done: Callable[[Any], None]


class _Task(QgsTask):
    def __init__(self, job: BackgroundJob, ended: Callable[[_Task], None], behind: bool) -> None:
        flags = QgsTask.Flag.CanCancel
        # Silent is new in QGIS 3.26. The dialog itself says how the work ended.
        for name in ("Silent", "CancelWithoutPrompt")[: 1 + behind]:
            flags |= qgis_name(f"QgsTask.Flag.{name}") or flags
        super().__init__(f"CareSites: {job.title}", flags)
        self.job: BackgroundJob | None = job
        self.monitor = TaskMonitor()
        self.monitor.stage_title, self.monitor.on_progress = job.title, self.setProgress
        self.answer: Any = None
        self.error: CareSitesError | None = None
        self.working = threading.Lock()
        self._work, self._ended = job.work, ended

    def run(self) -> bool:
        with self.working:
            try:
                self.monitor.check()
                self.answer = self._work(self.monitor)
            except Exception as error:
                self.error = explained(error)
        return self.error is None and not self.monitor.cancel_asked

    def cancel(self) -> None:
        self.monitor.cancel_asked = True
        self.setDescription(tr("CareSites: cancelled"))
        super().cancel()

    def finished(self, result: bool) -> None:
        self._ended(self)
        # Snapshots hold the input files open, and an answer may hold a scratch folder.
        del self._work, self._ended, self.monitor.on_progress
        self.job = self.answer = self.error = None
        _unfinished.discard(self)


# A task without a Python reference is collected, and then silently does nothing.
_unfinished: set[_Task] = set()


def explained(error: Exception) -> CareSitesError:
    if isinstance(error, CareSitesError):
        return error
    if isinstance(error, MemoryError):
        return CareSitesError(OUT_OF_MEMORY)
    if isinstance(error, OSError):
        return CareSitesError(
            tr("A file could not be used: {error}. Check the free disk space.", error=error)
        )
    QgsMessageLog.logMessage("".join(traceback.format_exception(None, error, error.__traceback__)), LOG)
    return CareSitesError(
        tr(
            "CareSites met an error of its own: {error}. The Log Messages panel has the details.",
            error=repr(error),
        )
    )


class JobRunner(QObject):
    """`ended` comes before the job's `done`, which may start another job.

    Work that is `behind` the dialog does not keep QGIS from closing.
    """

    started = pyqtSignal()
    ended = pyqtSignal()
    failed = pyqtSignal(object)

    def __init__(self, parent: QObject, behind: bool = False) -> None:
        super().__init__(parent)
        self._behind = behind
        self._task: _Task | None = None

    @property
    def monitor(self) -> TaskMonitor | None:
        return None if self._task is None else self._task.monitor

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(self, job: BackgroundJob) -> None:
        self.abandon()
        self._task = _Task(job, self._ended, self._behind)
        _unfinished.add(self._task)
        QgsApplication.taskManager().addTask(self._task)
        self.started.emit()

    def cancel(self) -> None:
        if self._task is not None:
            self._task.cancel()

    def stop_and_keep(self) -> None:
        if self._task is not None:
            self._task.monitor.stop_asked = True

    def abandon(self, wait: bool = False) -> None:
        """Cancel, and ignore whatever comes of it. With `wait`, no code of the job runs afterwards."""
        task, self._task = self._task, None
        if task is None:
            return
        task.job, working = None, task.working
        task.cancel()
        if wait and working.acquire(timeout=_UNLOAD_WAIT_S):
            working.release()
        self.ended.emit()

    def _ended(self, task: _Task) -> None:
        if task.job is None:
            return
        self._task = None
        self.ended.emit()
        error = Cancelled() if task.monitor.cancel_asked else task.error
        if error is None:
            try:
                task.job.done(task.answer)
            except (CareSitesError, OSError) as raised:
                error = explained(raised)
        if error is not None:
            self.failed.emit(error)
