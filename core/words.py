"""Numbers and lists as they appear in messages."""

from __future__ import annotations

from collections.abc import Sequence


def count(number: float, noun: str, plural: str = "") -> str:
    """For example "1 site" or "1,200 clients"."""
    return f"{number:,.0f} {noun if round(number) == 1 else plural or noun + 's'}"


def some(items: Sequence[str], most: int = 5) -> str:
    """The first few items in quotes, and how many more there are."""
    shown = ", ".join(f'"{item}"' for item in items[:most])
    return shown if len(items) <= most else f"{shown} and {len(items) - most:,} more"
