"""Everything needed to repeat a run, as plain values, a Python call or a shell command."""

from __future__ import annotations

import os
import re
import shlex
import sys
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import Any

from ..base.notice import Words


@dataclass(frozen=True)
class RecipeSetting:
    """`value` is what a script passes, and `shown` is how a person reads it, or empty if it had no say."""

    name: str
    label: Words
    value: Any
    shown: Words


@dataclass(frozen=True)
class Recipe:
    """`caveats` name what the settings cannot carry, such as a selection or a temporary layer."""

    tool: str
    settings: tuple[RecipeSetting, ...]
    outputs: tuple[str, ...]
    caveats: tuple[Words, ...] = ()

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
        return " ".join([_launcher(windows), "run", self.tool, "--", *(quote(f"{n}={v}") for n, v in pairs)])


def _argument(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return ",".join(map(str, value)) if isinstance(value, list) else str(value)


def _launcher(windows: bool) -> str:
    """On Windows it is a batch file named for the installation. On macOS it is not on the PATH."""
    if windows:
        name = PureWindowsPath(os.environ.get("QGIS_PREFIX_PATH", "")).name.lower()
        return f"qgis_process-{name if name.startswith('qgis') else 'qgis'}.bat"
    if sys.platform == "darwin":
        folder = Path(sys.executable).parent
        for program in (folder / "qgis_process", folder / "bin" / "qgis_process"):
            if program.is_file():
                return shlex.quote(str(program))
    return "qgis_process"


def _quote_for_windows(argument: str) -> str:
    """For cmd.exe, which reads it twice (the launcher passes it on), and then for the program."""
    text = re.sub(
        r'(\\*)("|$)', lambda found: 2 * found[1] + (found[2] and '\\"'), " ".join(argument.splitlines())
    )
    # cmd.exe would put a variable's value for the %TEMP% of LIKE '%Temp%'. Quotes in the name prevent that.
    text = re.sub(
        r"%(\w)(?=(\w*)%)", lambda it: f'%"{it[1]}"' if it[1] + it[2] in os.environ else it[0], text
    )
    # cmd.exe takes \" for a quote too, so every second part is unquoted for it.
    parts = text.split('"')
    parts[1::2] = [re.sub(r"[&|<>^()]", r"^^^\g<0>", part) for part in parts[1::2]]
    return '"' + '"'.join(parts) + ('"' if len(parts) % 2 else '^^^"')
