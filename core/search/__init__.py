"""Local search over sets of open sites: one search, handed an objective and a rule.

See docs/internals/solvers.md.
"""
