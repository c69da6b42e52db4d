"""The driver, and the methods among which it picks. See docs/internals/solvers.md."""
