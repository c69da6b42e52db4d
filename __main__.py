"""The command line: `python -m caresites demo`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from .core.base.errors import CareSitesError
from .core.base.libraries import library_problem

_NO_QGIS = (
    "The demo needs QGIS, which this Python ({python}) cannot import: {error}.\n"
    "Run it with the Python that comes with QGIS, or in a virtual environment made from that Python "
    "with --system-site-packages. caresites.locate() works without QGIS."
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m caresites")
    summary = "Choose sites in a generated region, and write a GeoPackage, a QGIS project and a map."
    demo = parser.add_subparsers(dest="command", required=True).add_parser(
        "demo", help=summary, description=summary
    )
    demo.add_argument("folder", nargs="?", type=Path, default=Path("demo"), help="default: demo")
    demo.add_argument("--seed", type=int, default=0, help="another seed gives another region")
    arguments = parser.parse_args()
    try:
        import qgis.core  # noqa: F401
    except ImportError as error:
        sys.exit(_NO_QGIS.format(python=sys.executable, error=error))
    if problem := library_problem():
        sys.exit(problem)
    _demo(arguments.folder, arguments.seed)


def _demo(folder: Path, seed: int) -> None:
    from . import classFactory
    from .gis.base.headless import start_qgis
    from .ui.demo import run_demo

    start_qgis(gui=True)  # for the fonts
    plugin = classFactory(None)
    plugin.initProcessing()
    try:
        for path in run_demo(folder, seed):
            print(f"Wrote {path}")
    except (CareSitesError, OSError) as error:
        sys.exit(str(error))
    finally:
        plugin.unload()


if __name__ == "__main__":
    main()
