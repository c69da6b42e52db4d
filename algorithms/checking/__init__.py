"""The check of an installation: its steps, their supervision, and its report."""
