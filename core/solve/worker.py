"""The one call into SciPy's solvers, on named arrays.

This file also runs as a script in a plain Python interpreter, which can be killed where HiGHS cannot be
cancelled. So it imports nothing from the package. Each message is a length and then an .npz archive.
"""

from __future__ import annotations

import io
import os
import sys
import time
from typing import Any

import numpy as np
from scipy import optimize, sparse

Arrays = dict[str, Any]
LENGTH_BYTES = 8


def pack(arrays: Arrays) -> bytes:
    archive = io.BytesIO()
    np.savez(archive, **arrays)
    return archive.tell().to_bytes(LENGTH_BYTES, "big") + archive.getvalue()


def unpack(archive: bytes) -> Arrays:
    with np.load(io.BytesIO(archive), allow_pickle=False) as arrays:
        return dict(arrays)


def run(request: Arrays) -> Arrays:
    """Minimise. The reply has SciPy's `status`, and whichever of `x`, `bound` and `duals` are known."""
    shape = (len(request["row_lower"]), len(request["costs"]))
    matrix = sparse.csr_matrix((request["data"], request["indices"], request["indptr"]), shape=shape)
    # The deadline is by the wall clock, since starting the interpreter takes a part of the time.
    seconds = max(float(request["deadline"]) - time.time(), 0.01)
    options = {"time_limit": seconds, "presolve": bool(request["presolve"])}
    reply = (_mixed if request["integral"].any() else _linear)(request, matrix, options)
    return {name: value for name, value in reply.items() if value is not None}


def _mixed(request: Arrays, matrix: sparse.csr_matrix, options: dict[str, Any]) -> Arrays:
    # HiGHS would otherwise call a plan within 0.01% of its bound optimal.
    options = {**options, "mip_rel_gap": float(request["gap"])}
    rows = optimize.LinearConstraint(matrix, request["row_lower"], request["row_upper"])
    result = optimize.milp(
        request["costs"],
        integrality=request["integral"].astype(np.uint8),
        bounds=optimize.Bounds(request["lower"], request["upper"]),
        constraints=rows if matrix.shape[0] else None,
        options=options,
    )
    return {"status": result.status, "x": result.x, "bound": result.get("mip_dual_bound")}


def _linear(request: Arrays, matrix: sparse.csr_matrix, options: dict[str, Any]) -> Arrays:
    lower, upper = request["row_lower"], request["row_upper"]
    equal = lower == upper
    capped, floored = ~equal & np.isfinite(upper), ~equal & np.isfinite(lower)
    result = optimize.linprog(
        request["costs"],
        A_ub=sparse.vstack([matrix[capped], -matrix[floored]]),
        b_ub=np.r_[upper[capped], -lower[floored]],
        A_eq=matrix[equal],
        b_eq=upper[equal],
        bounds=np.column_stack([request["lower"], request["upper"]]),
        method="highs",
        options=options,
    )
    if result.status != 0:
        return {"status": result.status}
    duals = np.zeros(len(lower))
    duals[equal] = result.eqlin.marginals
    duals[capped] += result.ineqlin.marginals[: capped.sum()]
    duals[floored] -= result.ineqlin.marginals[capped.sum() :]
    return {"status": 0, "x": result.x, "bound": result.fun, "duals": duals}


def serve() -> None:
    """Answer requests on the standard streams until the input ends."""
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as replies:
        # Some versions of HiGHS print, which would corrupt the replies.
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        while length := int.from_bytes(sys.stdin.buffer.read(LENGTH_BYTES), "big"):
            replies.write(pack(run(unpack(sys.stdin.buffer.read(length)))))
            replies.flush()


if __name__ == "__main__":
    serve()
