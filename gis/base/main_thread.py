"""Have the main thread do a piece of a worker's job."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextvars import copy_context
from functools import partial
from typing import Any, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QThread

from ...core.base.errors import CareSitesError
from ...core.base.monitor import Monitor
from ...core.base.notice import say

T = TypeVar("T")
_PATIENCE_S = 120.0


class _Errand(QObject):
    def __init__(self, work: Callable[[], Any], future: Future[Any]) -> None:
        super().__init__()
        self._work, self._future = work, future

    def customEvent(self, event: QEvent) -> None:
        try:
            if self._future.set_running_or_notify_cancel():
                self._future.set_result(self._work())
        except Exception as error:  # the worker raises it
            self._future.set_exception(error)
        finally:
            del self._work
            _posted.discard(self)


# An errand must outlive a worker that gave up waiting for it.
_posted: set[_Errand] = set()


def on_main_thread(work: Callable[[], T], monitor: Monitor) -> T:
    """The wait can be cancelled, and ends in an error if the main thread never comes to it."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        return work()
    future: Future[T] = Future()
    errand = _Errand(partial(copy_context().run, work), future)  # in the worker's language
    _posted.add(errand)
    errand.moveToThread(main)
    QCoreApplication.postEvent(errand, QEvent(QEvent.Type.User))
    deadline = time.monotonic() + _PATIENCE_S
    while not wait([future], timeout=0.05).done:
        if (monitor.cancelled() or time.monotonic() > deadline) and future.cancel():
            monitor.check()
            raise CareSitesError(
                say("QGIS was too busy to print the layout. In a script, run the tool on the main thread.")
            )
    return future.result()
