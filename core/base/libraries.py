"""Whether NumPy and SciPy work here, and what to do if not. This file must load without them."""

from __future__ import annotations

import sys
from importlib import import_module

# `import scipy` alone loads little, and succeeds where its compiled parts cannot be loaded.
_NEEDED = {
    "NumPy": ("numpy",),
    "SciPy": ("scipy", "scipy.sparse.csgraph", "scipy.spatial", "scipy.optimize", "scipy.special"),
}
_ON_MACOS = (
    "Install the latest QGIS from qgis.org, which brings its own. Some earlier downloads for macOS "
    "lack SciPy, and that of QGIS 4.0.0 has one that does not load on Apple silicon."
)
_ON_WINDOWS = (
    "Open OSGeo4W Setup from the Start menu, choose Advanced Install, {verb} {package}, and restart QGIS. Or "
    "install QGIS again from qgis.org."
)
_ON_LINUX = "{Verb} {package} with the package manager that installed QGIS, such as apt, and restart QGIS."
_FROM_PIP = (
    " If you added NumPy or SciPy with pip, first remove that copy, which hides the one that suits QGIS."
)


def library_problem() -> str:
    """What is wrong and the remedy for this system, or nothing."""
    for library, modules in _NEEDED.items():
        try:
            for module in modules:
                import_module(module)
        except Exception as error:  # a mismatched build raises ValueError, AttributeError and more
            absent = isinstance(error, ModuleNotFoundError) and error.name == modules[0]
            return _advice(library, None if absent else error)
    return ""


def brief(error: BaseException) -> str:
    """An error on one line."""
    return f"{type(error).__name__}: {' '.join(str(error).split())}"


def _advice(library: str, error: Exception | None) -> str:
    verb = "install" if error is None else "reinstall"
    remedy = {"darwin": _ON_MACOS, "win32": _ON_WINDOWS}.get(sys.platform, _ON_LINUX).format(
        verb=verb, Verb=verb.title(), package=f"python3-{library.lower()}"
    )
    if error is None:
        return f"CareSites needs {library}, which this QGIS lacks. {remedy}"
    return (
        f"CareSites needs {library}, which does not load in this QGIS. {remedy}{_FROM_PIP} ({brief(error)})"
    )
