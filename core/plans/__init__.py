"""A problem, a plan, and what the plan achieves by the plain formulas."""
