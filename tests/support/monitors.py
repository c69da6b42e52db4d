"""Monitors that keep what they are told."""

import numpy as np

from caresites.core.base.monitor import Monitor


class Listener(Monitor):
    """Keeps the log, and finds notices by their kind."""

    def __init__(self):
        super().__init__()
        self.lines = []

    def info(self, message):
        self.lines.append(message)

    @property
    def log(self):
        return "\n".join(self.lines)

    @property
    def kinds(self):
        return [notice.kind for notice in self.notices]

    def notice(self, kind):
        (found,) = [notice for notice in self.notices if notice.kind == kind]
        return found


class Recorder(Monitor):
    """Keeps what a solver reports, and asks it to stop or cancel once it has reported so many plans."""

    def __init__(self, stop_after=np.inf, cancel_after=np.inf):
        super().__init__()
        self.reports = []
        self._stop_after, self._cancel_after = stop_after, cancel_after

    def improved(self, open_sites, objective, bound=None):
        self.reports.append((open_sites.tolist(), objective, bound))

    def stop_requested(self):
        return len(self.reports) >= self._stop_after

    def cancelled(self):
        return len(self.reports) >= self._cancel_after


class Impatient(Listener):
    """Cancels once the progress has reached a share."""

    def __init__(self, share):
        super().__init__()
        self._share, self._done = share, 0.0

    def show_progress(self, fraction):
        self._done = fraction

    def cancelled(self):
        return self._done >= self._share
