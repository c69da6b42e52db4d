"""Everything needed to repeat a run, as plain values, a Python call or a shell command."""

from __future__ import annotations

import shlex
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Setting:
    """`value` is what a script passes, and `shown` is how a person reads it."""

    name: str
    label: str
    value: Any
    shown: str


@dataclass(frozen=True)
class Recipe:
    """`caveats` name what the settings cannot carry, such as a selection or a temporary layer."""

    tool: str
    settings: tuple[Setting, ...]
    outputs: tuple[str, ...]
    caveats: tuple[str, ...] = ()

    def python(self) -> str:
        pairs = [(each.name, each.value) for each in self.settings]
        pairs += [(name, "TEMPORARY_OUTPUT") for name in self.outputs]
        body = "".join(f"    {name!r}: {value!r},\n" for name, value in pairs)
        return f"processing.run({self.tool!r}, {{\n{body}}})"

    def command(self, *, windows: bool = False) -> str:
        """One line for a POSIX shell, or for the OSGeo4W shell. Outputs go to the current folder."""
        pairs = [(each.name, _argument(each.value)) for each in self.settings]
        pairs += [(name, f"{name.lower()}.gpkg") for name in self.outputs]
        quote = _quote_for_windows if windows else shlex.quote
        return " ".join(["qgis_process run", self.tool, "--", *(quote(f"{n}={v}") for n, v in pairs)])


def _argument(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return ",".join(map(str, value)) if isinstance(value, list) else str(value)


def _quote_for_windows(argument: str) -> str:
    return '"' + argument.replace('"', '""').replace("\n", " ") + '"'
