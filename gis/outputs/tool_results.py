"""What a tool produces, before it is written anywhere."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..base.table import Table


@dataclass(frozen=True)
class Products:
    """A tool's results by output name. Tables and files are made only if their output is asked for.

    A maker returns None when its output does not apply to this run. Loaded tables are stacked in
    their order here, the first on top.
    """

    tables: dict[str, Callable[[], Table | None]] = field(default_factory=dict)
    files: dict[str, Callable[[], bytes]] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
