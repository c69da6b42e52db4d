"""Solve programmes within a time limit, and let the user cancel, which HiGHS itself does not."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Callable
from typing import ClassVar, Protocol

import numpy as np
import scipy
from scipy import optimize, sparse

from ..base.arrays import Floats, Ints
from ..base.limits import usable_bytes
from ..base.monitor import Monitor
from ..base.notice import say, tr
from ..model.programme import Answer, Programme, Status, spread
from ..plans.solution import Ending
from ..search.clock import Clock
from ..travel.costs import Unseen
from . import worker

POLL_S = 0.02
# How long past the time limit to wait for HiGHS to hand over its plan and bound.
GRACE_S = 0.7
# A programme this small is first tried in this process, for so long: it usually ends before an
# interpreter could start, and the window does not stall noticeably.
SMALL_ENTRIES = 15_000
SMALL_S = 0.25
# A linear programme of this many times the entries takes about as long.
LINEAR_FACTOR = 4
# HiGHS's tolerances are absolute, about 1e-6, so the costs are scaled until the largest is near this.
LARGEST_COST = 2.0**16
# HiGHS's peak for each entry of a matrix, with room for its cuts and its tree.
BYTES_PER_ENTRY = 2000
# SciPy's status codes.
SOLVED, OUT_OF_TIME, INFEASIBLE, FAILED = 0, 1, 2, 4


class Runner(Protocol):
    """Somewhere to call `worker.run` without waiting for it. It raises `OSError` if it breaks down."""

    def send(self, request: worker.Arrays) -> None: ...

    def is_sending(self) -> bool:
        """Whether the work cannot start without further calls of `receive`."""

    def receive(self, wait_s: float) -> worker.Arrays | None:
        """The reply, or None if it has not come yet."""

    def close(self) -> None:
        """Abandon any work."""


class ThreadRunner:
    """Abandoned work runs on to its time limit, and a SciPy that holds the GIL blocks every thread."""

    def send(self, request: worker.Arrays) -> None:
        replies: list[worker.Arrays] = []
        self._replies = replies
        self._thread = threading.Thread(target=lambda: replies.append(worker.run(request)), daemon=True)
        self._thread.start()

    def is_sending(self) -> bool:
        return False

    def receive(self, wait_s: float) -> worker.Arrays | None:
        self._thread.join(wait_s)
        if self._thread.is_alive():
            return None
        return self._replies[0] if self._replies else {"status": FAILED}

    def close(self) -> None:
        """A thread cannot be killed."""


class Highs:
    """Use as `with Highs(clock) as highs: highs.solve(programme)`, on one thread, for many solves."""

    # Inside QGIS, gis/base/solver_process.py replaces this with an interpreter that can be killed.
    new_runner: ClassVar[Callable[[], Runner]] = ThreadRunner

    def __init__(self, clock: Clock, *, apart: bool = False) -> None:
        """With `apart`, even a small programme goes to the runner."""
        self.clock = clock
        self._runner: Runner | None = None
        self._outgrown = apart

    def __enter__(self) -> Highs:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def solve(
        self,
        programme: Programme,
        gap: float = 0.0,
        order: int = 0,
        meanwhile: Callable[[], None] | None = None,
    ) -> Answer:
        """Solve to within a relative `gap`, or until the clock is over. Raises `Cancelled`.

        An `order` above 0 shuffles the rows and columns, for a second opinion on a mixed-integer programme.
        `meanwhile` runs while HiGHS does, on another core. It is called just once however soon HiGHS ends,
        so that a run stays repeatable.
        """
        if not hasattr(optimize, "milp") or self.clock.is_over():
            return Answer(Status.UNFINISHED)
        largest = float(np.abs(programme.costs).max(initial=0.0))
        scale = 2.0 ** round(math.log2(LARGEST_COST / largest)) if largest else 1.0
        scale = -scale if programme.maximise else scale
        request = _arrays(programme, scale)
        if len(request["data"]) * BYTES_PER_ENTRY > usable_bytes() and programme.integral.any():
            self.clock.monitor.info(tr("The proof would not fit in memory, so the bound is left as it is."))
            return Answer(Status.UNFINISHED)
        request, back = _shuffled(request, order) if order else (request, {})
        chores = [meanwhile] if meanwhile else []
        reply = self._reply({**request, "gap": gap, "presolve": programme.presolve}, chores)
        _do(chores)
        reply.update({name: reply[name][indices] for name, indices in back.items() if name in reply})
        status = int(reply["status"])
        if status == INFEASIBLE:
            return Answer(Status.INFEASIBLE)
        if status == OUT_OF_TIME:
            self.clock.expire()
        elif status != SOLVED:
            self.close()
            return Answer(Status.UNFINISHED)
        values, bound = reply.get("x"), float(reply.get("bound", math.inf)) / scale
        return Answer(
            Status.SOLVED if status == SOLVED else Status.UNFINISHED,
            None if values is None else np.where(programme.integral, np.round(values), values),
            bound if math.isfinite(bound) else None,
            reply["duals"] / scale if "duals" in reply else None,
        )

    @classmethod
    def patient(cls, monitor: Monitor) -> Highs:
        """For work without which there is no answer at all. Only Cancel ends it."""
        return cls(Clock(1e9, Unseen(monitor)))

    def warn_if_missing(self) -> None:
        if hasattr(optimize, "milp"):
            return
        self.clock.monitor.warn_once(
            "no_milp",
            say(
                "SciPy {version} is too old to prove a plan the best, so the plan comes from the search "
                "alone. To get the proof, install a current QGIS, or SciPy 1.10 or newer.",
                version=scipy.__version__,
            ),
        )

    def _reply(self, request: worker.Arrays, chores: list[Callable[[], None]]) -> worker.Arrays:
        deadline = time.time() + self.clock.remaining_s
        in_thread = Highs.new_runner is ThreadRunner
        small = SMALL_ENTRIES * (1 if request["integral"].any() else LINEAR_FACTOR)
        if len(request["data"]) <= small and not in_thread and not self._outgrown:
            reply = worker.run({**request, "deadline": min(time.time() + SMALL_S, deadline)})
            if reply["status"] != OUT_OF_TIME:
                return reply
        self._outgrown = True
        request = {**request, "deadline": deadline}
        try:
            self._runner = self._runner or Highs.new_runner()
            return self._wait(self._runner, request, chores)
        except OSError as error:
            self.close()
            self.clock.monitor.warn_once(
                "no_interpreter",
                say(
                    "The proof could not run in a Python of its own ({error}), so it ran inside QGIS, which "
                    "may not respond meanwhile. To avoid that, lower the time limit or choose another "
                    "solver.",
                    error=error,
                ),
            )
            self._runner = ThreadRunner()
            return self._wait(self._runner, request, chores)

    def _wait(
        self, runner: Runner, request: worker.Arrays, chores: list[Callable[[], None]]
    ) -> worker.Arrays:
        runner.send(request)
        while (reply := runner.receive(POLL_S)) is None:
            if chores and not runner.is_sending():
                _do(chores)
            elif self.clock.is_over() and (
                self.clock.ending is Ending.STOPPED or time.time() > request["deadline"] + GRACE_S
            ):
                return {"status": FAILED}
        return reply

    def close(self) -> None:
        if self._runner:
            self._runner.close()
            self._runner = None


def _do(chores: list[Callable[[], None]]) -> None:
    while chores:
        chores.pop()()


def _shuffled(request: worker.Arrays, order: int) -> tuple[worker.Arrays, dict[str, Ints]]:
    """The request in another order, and the indices that put each array of its reply back."""
    shape, draw = (len(request["row_lower"]), len(request["costs"])), np.random.default_rng(order)
    across, down = draw.permutation(shape[1]), draw.permutation(shape[0])
    matrix = sparse.csr_matrix((request["data"], request["indices"], request["indptr"]), shape=shape)
    matrix = matrix[down][:, across].sorted_indices()
    shuffled = {
        **{name: request[name][across] for name in ("costs", "lower", "upper", "integral")},
        **{name: request[name][down] for name in ("row_lower", "row_upper")},
        "data": matrix.data,
        "indices": matrix.indices.astype(np.int32),
        "indptr": matrix.indptr.astype(np.int32),
    }
    return shuffled, {"x": np.argsort(across), "duals": np.argsort(down)}


def _arrays(programme: Programme, scale: float) -> worker.Arrays:
    width = len(programme.costs)
    blocks = [sparse.csr_matrix((0, width))]
    row_lower: list[Floats] = [np.zeros(0)]
    row_upper: list[Floats] = [np.zeros(0)]
    for rows in programme.rows:
        block, height = sparse.csr_matrix(rows.matrix, dtype=np.float64), rows.matrix.shape[0]
        blocks.append(sparse.csr_matrix((block.data, block.indices, block.indptr), shape=(height, width)))
        row_lower.append(spread(rows.lower, height))
        row_upper.append(spread(rows.upper, height))
    matrix = sparse.vstack(blocks, format="csr")
    matrix.sum_duplicates()  # SciPy 1.13.0 leaves them in a new matrix, and HiGHS refuses them
    return {
        "costs": programme.costs * scale,
        "data": matrix.data,
        "indices": matrix.indices.astype(np.int32),
        "indptr": matrix.indptr.astype(np.int32),
        "row_lower": np.concatenate(row_lower),
        "row_upper": np.concatenate(row_upper),
        "lower": spread(programme.lower, width),
        "upper": spread(programme.upper, width),
        "integral": programme.integral,
    }
