"""The rules that a plan can be held to, one in each file."""
