"""Whether NumPy and SciPy work here, and what to do if not. This file must load without them."""

from __future__ import annotations

import sys
from importlib import import_module

from .notice import say, sentences

# `import scipy` alone loads little, and succeeds where its compiled parts cannot be loaded.
_NEEDED = {
    "NumPy": ("numpy",),
    "SciPy": ("scipy", "scipy.sparse.csgraph", "scipy.spatial", "scipy.optimize", "scipy.special"),
}
_ON_MACOS = say(
    "Install the latest QGIS from qgis.org, which brings its own. Some earlier downloads for macOS lack "
    "SciPy, and that of QGIS 4.0.0 has one that does not load on Apple silicon."
)
_FROM_PIP = say(
    "If you added NumPy or SciPy with pip, first remove that copy, which hides the one that suits QGIS."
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
    package = f"python3-{library.lower()}"
    on_windows = say(
        "Open OSGeo4W Setup from the Start menu, choose Advanced Install, install or reinstall {package}, "
        "and restart QGIS. Or install QGIS again from qgis.org.",
        package=package,
    )
    on_linux = say(
        "Install or reinstall {package} with the package manager that installed QGIS, such as apt, and "
        "restart QGIS.",
        package=package,
    )
    remedy = {"darwin": _ON_MACOS, "win32": on_windows}.get(sys.platform, on_linux)
    if error is None:
        return str(
            sentences(say("CareSites needs {library}, which this QGIS lacks.", library=library), remedy)
        )
    fault = say("CareSites needs {library}, which does not load in this QGIS.", library=library)
    return str(sentences(fault, remedy, _FROM_PIP, f"({brief(error)})"))
