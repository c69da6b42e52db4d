"""The aims and rules beside interchange alone (SOLVER 1), for quality and time.

    scripts/python -m caresites.benchmarks.rules [CASE ...]

Only the solver is timed, from costs to a checked plan, with HiGHS in an interpreter of its own as in QGIS.
Ottawa is on its roads at 50 km/h with its ten hospitals as today. Alberta and the generated regions have
straight lines at 60 km/h and the paper's parameters.

moves    One, two and three moves in Ottawa under each aim, with a catchment of 15 minutes.
devon    Devon's car times: one to four added sites, moves, a budget and a target, under each aim.
maximum  The paper's aim with a maximum workload, against the plans that 25 s of annealing found.
minimum  Short and fair trips with a minimum workload, in Ottawa and Alberta.
tenfold  Ten times the paper's size with short trips, where a tenth of today's sites may close.
workloads  Devon and Ottawa: add, close or move up to three sites under each WORKLOAD, for short trips. The
         minimum is a tenth above the least workload of the plan without those rules, today's small sites
         excepted, and the maximum a twentieth below its greatest. So both bind, and some requests have
         no plan.
nation   200,000 generated areas and 5,000 sites, with nearest workloads, a minimum and a limit on machines.
"""

from __future__ import annotations

import sys
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from ..algorithms.inputs import read_study_input
from ..algorithms.locate import Locate
from ..algorithms.values import Values
from ..core.analyses.planning import AimChoice, Aiming, Planning
from ..core.base.errors import NoPlanError
from ..core.base.monitor import Monitor
from ..core.constraints.terms import Ground, Terms
from ..core.plans.assessment import assess
from ..core.plans.problem import Counting
from ..core.plans.solution import Solution, Solver, SolverSettings
from ..gis.base.headless import start_qgis
from ..gis.outputs.sample import Sample
from ..gis.pipeline import load_study
from . import solver_cases
from .harness import Targets, timed
from .solver import MARGIN_S, check_gap, check_memory, run_cases
from .solver_cases import DATA

OTTAWA = {
    "DEMAND": f"{DATA}/ottawa/ottawa.gpkg|layername=population",
    "POPULATION": "dbpop2021",
    "SITES": f"{DATA}/ottawa/ottawa.gpkg|layername=facilities",
    "EXISTING": "odhf_facility_type = 'Hospitals'",
    "NETWORK": f"{DATA}/ottawa/ottawa.gpkg|layername=roads",
    "CATCHMENT": 15,
}
DEVON = {
    "DEMAND": f"{DATA}/devon/devon.gpkg|layername=area_points",
    "DEMAND_ID": "name",
    "POPULATION": "all_50_84",
    "SITES": f"{DATA}/devon/devon.gpkg|layername=sites",
    "SITE_ID": "name",
    "EXISTING": "existing = 1",
    "SITE_COST": "cost_kgbp",
    "COST_SOURCE": 1,
    "MATRIX": f"{DATA}/devon/car_minutes.csv",
}
TRIPS = (AimChoice.SHORT, AimChoice.FAIR)


def ground_of(parameters: dict[str, Any], aim: int) -> Ground:
    tool, context = Locate().create(), QgsProcessingContext()
    values = Values(tool, {**parameters, "AIM": int(aim)}, context)
    model = tool.read_model(values)
    return Ground.of(
        load_study(read_study_input(values), model.cost_request, Monitor()).study, model.parameters
    )


def compare(
    label: str, ground: Ground, aim: AimChoice, facilities: int | None, terms: Terms, limit_s: float = 30
) -> tuple[Solution, float]:
    def run(solver: Solver) -> tuple[Solution, float]:
        fresh, settings = (
            replace(ground, problem=replace(ground.problem)),
            SolverSettings(solver, limit_s - MARGIN_S),
        )
        return timed(lambda: Planning(fresh, terms, Aiming(aim), Monitor()).solve(facilities, settings))

    (plain, plain_s), (best, best_s) = run(Solver.INTERCHANGE), run(Solver.BEST)
    print(
        f"        {label}, aim {int(aim)}: {best.objective:.4f}, {best.status}, gap {best.gap:.3%}, "
        f"{best_s:.2f} s; interchange {abs(1 - plain.objective / best.objective):.2%} worse, {plain_s:.2f} s",
        flush=True,
    )
    return best, best_s


def _check_proven(targets: Targets, label: str, runs: list[tuple[Solution, float]], limit_s: float) -> None:
    proven, longest_s = sum(solution.proven for solution, _ in runs), max(seconds for _, seconds in runs)
    met = proven == len(runs) and longest_s <= limit_s
    targets.check(
        f"{label} proven in {limit_s} s each", met, f"{proven} of {len(runs)}, in {longest_s:.2f} s at most"
    )


def moves(targets: Targets) -> None:
    runs = []
    for aim in AimChoice:
        ground = ground_of(OTTAWA, aim)
        runs += [
            compare(f"Ottawa, move {most}", ground, aim, 10, Terms(max_closures=most)) for most in (1, 2, 3)
        ]
    _check_proven(targets, "Ottawa's moves", runs, 2)


def devon(targets: Targets) -> None:
    requests = {
        **{f"add {more}": (4 + more, Terms(max_closures=0)) for more in (1, 2, 3, 4)},
        "move 1": (4, Terms(max_closures=1)),
        "four anywhere": (4, Terms()),
        "a budget of 1,000": (None, Terms(max_closures=0, budget=1000)),
        "85% in reach": (None, Terms(max_closures=0, target_coverage=0.85)),
    }
    runs = []
    for aim in AimChoice:
        ground = ground_of(DEVON, aim)
        runs += [compare(f"Devon, {label}", ground, aim, *request) for label, request in requests.items()]
    _check_proven(targets, "Devon's requests", runs, 1)


def maximum(targets: Targets) -> None:
    layers = Sample().layers()
    cases = {
        "the sample": (ground_of(layers.parameters, 0), 22, 12_000, 26.4020),
        "Ottawa": (ground_of(OTTAWA, 0), 10, 130_000, 29.0151),
        "Alberta": (Ground.of_problem(solver_cases.alberta()), 53, 20_000, 27.8165),
    }
    for label, (ground, facilities, most, annealed) in cases.items():
        solution, seconds = compare(label, ground, AimChoice.ACCESS, facilities, Terms(max_workload=most))
        check_gap(targets, label, solution, seconds, 0.003, 30)
        met = solution.objective >= 0.998 * annealed and solution.bound is not None and seconds <= 30
        found = f"{solution.objective:.4f} with a bound of {solution.bound:.4f} in {seconds:.1f} s"
        targets.check(f"{label}, within 0.2% of {annealed} in 30 s", met, found)


def minimum(targets: Targets) -> None:
    cases = {
        "Ottawa, 15 sites of 30,000": (ground_of({**OTTAWA, "MIN_WORKLOAD": 30_000}, 1), 15),
        "Ottawa, 10 sites of 60,000": (ground_of({**OTTAWA, "MIN_WORKLOAD": 60_000}, 1), 10),
        "Alberta, 53 sites of 4,000": (Ground.of_problem(solver_cases.alberta(cutoff=90)), 53),
    }
    for label, (ground, facilities) in cases.items():
        for aim in TRIPS:
            run = compare(label, ground, aim, facilities, Terms())
            check_gap(targets, f"{label}, aim {int(aim)}", *run, 0.005, 30)


def tenfold(targets: Targets) -> None:
    problem, today = solver_cases.tenfold_with_today(cutoff=90)
    problem = replace(problem, parameters=replace(problem.parameters, min_workload=0))
    label, sites = "ten times the paper", int(today.sum())
    run = compare(
        label, Ground.of_problem(problem, today), AimChoice.SHORT, sites, Terms(max_closures=sites // 10), 60
    )
    check_gap(targets, label, *run, 0.02, 60)
    check_memory(targets, 3)


def workloads(targets: Targets) -> None:
    for region, parameters in (("Devon", DEVON), ("Ottawa", OTTAWA)):
        for counting in Counting:
            ground, runs = ground_of({**parameters, "WORKLOAD": int(counting)}, 1), []
            today = int(np.count_nonzero(ground.today))
            for sites in (1, 2, 3):
                for label, more, closed in (("add", sites, 0), ("close", -sites, sites), ("move", 0, sites)):
                    runs.append(_between_limits(f"{region}, {label} {sites}", ground, today + more, closed))
            proven, longest_s = sum(each for each, _ in runs), max(seconds for _, seconds in runs)
            targets.check(
                f"{region}, WORKLOAD {int(counting)}, proven in 10 s each",
                proven == len(runs) and longest_s <= 10,
                f"{proven} of {len(runs)}, in {longest_s:.1f} s at most",
            )


def _between_limits(label: str, ground: Ground, facilities: int, closures: int) -> tuple[bool, float]:
    """Whether the best plan, or that there is none, was proven, and in how long."""
    terms, aiming = Terms(max_closures=closures), Aiming(AimChoice.SHORT)
    sites = Planning(ground, terms, aiming, Monitor()).solve(facilities, SolverSettings()).open_sites
    loads = assess(ground.problem, sites).workload[sites]
    parameters = replace(ground.problem.parameters, min_workload=1.1 * loads.min())
    ground = replace(ground, problem=replace(ground.problem, parameters=parameters))
    planning = Planning(
        ground, terms.changed(max_workload=0.95 * loads.max(), exempt_today=True), aiming, Monitor()
    )

    def outcome() -> tuple[bool, str]:
        try:
            solution = planning.solve(facilities, SolverSettings(), diagnose=False)
        except NoPlanError as error:
            return error.proven, "no plan"
        return solution.proven, f"{solution.objective:.4f}"

    (proven, found), seconds = timed(outcome)
    print(f"        {label}: {found}, {'proven' if proven else 'not proven'}, {seconds:.2f} s", flush=True)
    return proven, seconds


def nation(targets: Targets) -> None:
    """The limit is 2% fewer machines than interchange's plan needs without it."""
    problem, capacity = solver_cases.generated(200_000, 5_000), 6_000
    ground = Ground.of_problem(
        replace(problem, parameters=replace(problem.parameters, workload=Counting.NEAREST))
    )
    plain = Planning(ground, Terms(), Aiming(), Monitor()).solve(
        1_000, SolverSettings(Solver.INTERCHANGE, 60)
    )
    needed = np.ceil(assess(ground.problem, plain.open_sites).workload / capacity).sum()
    planning = Planning(
        ground, Terms(unit_capacity=capacity, max_units=int(0.98 * needed)), Aiming(), Monitor()
    )
    solution, seconds = timed(lambda: planning.solve(1_000, SolverSettings(time_limit_s=280)))
    check_gap(targets, f"a nation with at most {int(0.98 * needed):,} machines", solution, seconds, 0.01, 300)
    check_memory(targets, 8)


def main() -> int:
    start_qgis()
    return run_cases(__doc__, moves, devon, maximum, minimum, tenfold, workloads, nation)


if __name__ == "__main__":
    sys.exit(main())
