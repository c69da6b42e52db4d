"""Three options in five futures besides the expected one, beside one plan for the same request.

    scripts/python -m caresites.benchmarks.options [devon] [ottawa]

The time is from known travel to every option's result, with the futures' formulas and the safest plan. The
baseline is one run of the main model. Devon adds three sites, also under a maximum workload, and Ottawa moves
three of its ten hospitals. Each is run under all three aims. Two futures move people, so that the best plans
differ and the safest plan needs its own proof.
"""

from __future__ import annotations

import sys
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext

from ..algorithms.inputs import read_study_input
from ..algorithms.options import OptionsTool, read_brief
from ..algorithms.values import Values
from ..core.analyses.planning import AimChoice
from ..core.base.monitor import Monitor
from ..gis.appraisal import run_options
from ..gis.base.headless import start_qgis
from ..gis.pipeline import load_study, run_model
from .harness import Targets, timed
from .rules import DEVON, OTTAWA

_LONGITUDE = "x(transform(centroid($geometry), '{crs}', 'EPSG:4326'))"


def futures(clients: str, crs: str, meridian: float) -> list[str]:
    east = f"{_LONGITUDE.format(crs=crs)} > {meridian}"
    return [
        *("lower", f"{clients} * 0.8", ""),
        *("higher", f"{clients} * 1.2", ""),
        *("slower", "", "1.2"),
        *("east", f"{clients} * if({east}, 1.5, 1)", ""),
        *("west", f"{clients} * if({east}, 1, 1.5)", ""),
    ]


def measure(
    label: str, parameters: dict[str, Any], meridian: float, limit_s: float, targets: Targets
) -> None:
    for aim in AimChoice:
        tool, context = OptionsTool().create(), QgsProcessingContext()
        crs = Values(tool, parameters, context).layer("DEMAND").crs.authid()
        asked = {**parameters, "AIM": int(aim), "FUTURES": futures(parameters["POPULATION"], crs, meridian)}
        values = Values(tool, asked, context)
        model = tool.read_model(values)
        loaded = load_study(read_study_input(values), model.cost_request, Monitor())
        _, one_s = timed(partial(run_model, loaded, model, Monitor()))
        found, seconds = timed(partial(run_options, loaded, model, read_brief(values), Monitor(), {}))
        appraisal, safest = found.appraisal, found.appraisal.safest_option
        regret = "no safest plan" if safest is None else f"least greatest regret {safest.greatest_regret:.4f}"
        targets.check(
            f"{label}, aim {int(aim)}, proven in {limit_s} s",
            appraisal.is_proven and seconds < limit_s,
            f"{seconds:.1f} s, {seconds / one_s:.0f} times one plan's {one_s:.2f} s; "
            f"{'proven' if appraisal.is_proven else 'not proven'}, {regret}",
        )


def main() -> int:
    start_qgis()
    targets, cases = Targets(), sys.argv[1:] or ["devon", "ottawa"]
    if "devon" in cases:
        add = {**DEVON, "FACILITIES": 7, "MAX_CLOSURES": 0}
        measure("Devon, add 3", add, -3.6, 10, targets)
        measure("Devon, with a maximum", {**add, "WORKLOAD": 1, "MAX_WORKLOAD": 190_000}, -3.6, 10, targets)
    if "ottawa" in cases:
        measure("Ottawa, move 3", {**OTTAWA, "FACILITIES": 10, "MAX_CLOSURES": 3}, -75.7, 60, targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
