"""Bounds and proofs of optimality, on SciPy's HiGHS. See docs/internals/solvers.md."""
