"""The real HiGHS, made to err as it now and then does by itself."""

import itertools

import numpy as np

from caresites.core.solve import worker


def err_once(monkeypatch, call, fault):
    """The mixed-integer solve with this number overlooks its optimum, or says that there is none."""
    solve, calls, erred = worker._mixed, itertools.count(), []

    def mixed(request, matrix, seconds):
        reply = solve(request, matrix, seconds)
        if next(calls) != call or reply["x"] is None:
            return reply
        erred.append(call)
        if fault == "infeasible":
            return {"status": 2}
        chosen = np.flatnonzero(request["integral"] & (reply["x"] > 0.5) & (request["lower"] == 0))
        upper = request["upper"].copy()
        upper[chosen[:1]] = 0
        return solve({**request, "upper": upper}, matrix, seconds)

    monkeypatch.setattr(worker, "_mixed", mixed)
    return erred
