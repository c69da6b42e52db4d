"""The steps of the check. `supervision` runs this module with a folder and the names of the steps."""

from __future__ import annotations

import json
import math
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer
from scipy import sparse

from ...core.base.libraries import brief
from ...core.base.monitor import Monitor
from ...core.model.programme import Programme, Rows
from ...core.presenting.charts.figure import charts_available, new_figure, png
from ...core.search.clock import Clock
from ...core.solve.highs import Highs
from ...gis.base.headless import start_application
from ...gis.base.solver_process import use_solver_process
from ..costmatrix import CostMatrixTool
from ..evaluate import Evaluate
from ..locate import Locate
from ..tool import Tool
from . import case
from .supervision import MARK, STEP_S, State


class Limited(Exception):
    """A part is missing, and CareSites works without it."""


class WrongAnswer(Exception):
    pass


def start(folder: Path) -> None:
    start_application(gui=True)  # for the fonts of the report's map
    use_solver_process()


def reading(folder: Path) -> None:
    results = _run(Evaluate, **case.worked_example(folder), EXISTING=f"code = '{case.SITES[0]}'")
    _expect("The coverage", results["COVERAGE"], case.COVERAGE_OF_FIRST)


def roads(folder: Path) -> None:
    """By both engines, since the automatic choice for so few roads is never SciPy's."""
    for engine in (1, 2):
        parameters = {**case.one_way_ring(folder), "ENGINE": engine, "OUTPUT": str(folder / f"{engine}.gpkg")}
        table = _run(CostMatrixTool, **parameters)["OUTPUT"]
        pairs = zip(map(int, _column(table, "origin_id")), map(int, _column(table, "destination_id")))
        minutes = dict(zip(pairs, _column(table, "total_cost")))
        for pair, expected in case.RING_MINUTES.items():
            _expect(f"The trip {pair} by ENGINE {engine}", minutes.get(pair, math.inf), expected, 0.01)


def search(folder: Path) -> None:
    results = _run(Locate, **case.worked_example(folder), FACILITIES=2)
    _expect("The best plan's objective", results["OBJECTIVE"], case.BEST_OBJECTIVE)


def proof(folder: Path) -> None:
    """Of three things worth 3, 2 and 2 that weigh 2, 1.5 and 1.5, the last two best fill a sack of 3.2."""
    sack = (Rows(sparse.csr_matrix([[2, 1.5, 1.5]]), upper=3.2),)
    monitor = Monitor()
    with Highs(Clock(STEP_S, monitor), apart=True) as highs:
        highs.warn_if_missing()
        answer = highs.solve(Programme(np.array([3.0, 2, 2]), sack, np.ones(3, bool), maximise=True))
    if monitor.notices:
        raise Limited(monitor.notices[0].message)
    _expect("The proven bound", math.nan if answer.bound is None else answer.bound, 4)


def writing(folder: Path) -> None:
    """The GeoPackage is written twice, since replacing a file is not the same as making one."""
    parameters, report = {**case.worked_example(folder), "FACILITIES": 2}, folder / "report.html"
    for name in ("plan.gpkg", "plan.gpkg", "chosen.shp", "table.csv"):
        sites = _run(Locate, **parameters, OUTPUT_SITES=str(folder / name))["OUTPUT_SITES"]
        if (found := set(_column(sites, "code"))) != case.BEST_SITES:
            raise WrongAnswer(f"{name} holds the sites {sorted(found)}, and not {sorted(case.BEST_SITES)}.")
    _run(Locate, **parameters, OUTPUT_REPORT=str(report))
    if case.SITES[-1] not in report.read_text(encoding="utf-8"):
        raise WrongAnswer("The report does not name the chosen sites.")


def charts(folder: Path) -> None:
    if not charts_available():
        raise Limited("This QGIS lacks Matplotlib, so there are no charts. Everything else works without it.")
    figure = new_figure()
    figure.subplots().plot([0, 1], [0, 1])
    png(figure)


def _run(kind: type[Tool], **parameters: Any) -> dict[str, Any]:
    tool = kind().create()
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    return dict(tool.run(parameters, context, feedback, {}, False)[0])


def _column(source: str, field: str) -> list[Any]:
    layer = QgsVectorLayer(source, "written", "ogr")
    return [feature[field] for feature in layer.getFeatures()]


def _expect(what: str, found: float, expected: float, tolerance: float = 1e-6) -> None:
    if not math.isclose(found, expected, rel_tol=tolerance):
        raise WrongAnswer(f"{what} is {found:g}, and should be {expected:g}.")


def _outcome(step: Callable[[Path], None], folder: Path) -> tuple[State, str]:
    try:
        folder.mkdir(exist_ok=True)
        step(folder)
    except Limited as limit:
        return State.LIMITED, str(limit)
    except Exception as error:
        return State.FAILS, brief(error)
    return State.WORKS, ""


def main(folder: str, *steps: str) -> None:
    for step in steps:
        # Planners' folders have spaces and accents in their names.
        state, detail = _outcome(globals()[step], Path(folder, f"{step} é"))
        print(MARK + json.dumps([state.name, detail]), flush=True)
    os._exit(0)  # QGIS can crash while it shuts down, and some systems would show a dialog for that


if __name__ == "__main__":
    main(*sys.argv[1:])
