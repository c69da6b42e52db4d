"""Speed, memory and quality targets, each beside a baseline in the same run.

See docs/internals/benchmarks.md.
"""
