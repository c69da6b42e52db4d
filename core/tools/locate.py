"""The main question about a study: which sites should open? By default it is the paper's model."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..analyses.planning import CAP_IN_CATCHMENTS, AimChoice, Aiming, Planning
from ..analyses.what_if import Stake, stakes_under
from ..base import nouns
from ..base.arrays import Ints, Mask
from ..base.errors import InputError, NoPlanError
from ..base.monitor import Monitor
from ..base.notice import Notice, say, sentences, tr
from ..constraints.max_workload import MaxWorkload
from ..constraints.spending import with_spending
from ..constraints.terms import Ground, Terms
from ..model.request import Request
from ..objectives.trips.aims import ShortTrips
from ..plans.assessment import Assessment, assess
from ..plans.plan_warnings import require_reach, warn_if_coverage_is_ignored
from ..plans.problem import Parameters
from ..plans.solution import Solution, Solver, SolverSettings
from ..plans.study import Outcome, Study
from ..search.clock import Clock
from ..solve.driver import Driver, Verdict
from ..travel.costs import CostRequest, CostsUnknown, Unseen

TITLE = say("Best accessibility and coverage")
TITLES = {
    AimChoice.ACCESS: TITLE,
    AimChoice.SHORT: say("Shortest trips"),
    AimChoice.FAIR: say("Fairest trips"),
}
AIMS = {
    AimChoice.ACCESS: say("accessibility and coverage"),
    AimChoice.SHORT: say("short trips"),
    AimChoice.FAIR: say("fair trips, in which long ones count for more"),
}
SECOND_OPINION = SolverSettings(Solver.INTERCHANGE, time_limit_s=3.0)
# With more pairs in reach than this, the second opinion chooses among a sample of the sites.
SECOND_OPINION_PAIRS = 3_000_000
# Up to this many pairs of an area and a site, the plan for short trips is usually proven within a second.
PREVIEW, PREVIEW_PAIRS = SolverSettings(time_limit_s=1.0), 50_000
# Peaks of memory for each cost from an area. The costs are held, with groups or the heads of strings.
BYTES_WITHOUT_RULES = 38
# A rule on workloads adds who competes with whom.
BYTES_FOR_WORKLOADS = 40


@dataclass(frozen=True, eq=False)
class LocateModel:
    """`start` is an earlier plan to begin from, which need not keep the rules.

    With `previews`, the second opinion of a small request is the very plan that aiming for short trips gives.
    """

    parameters: Parameters
    facilities: int | None
    settings: SolverSettings
    start: Ints | None = None
    terms: Terms = field(default_factory=Terms)
    aiming: Aiming = field(default_factory=Aiming)
    previews: bool = False

    @property
    def cost_request(self) -> CostRequest:
        request = self.terms.widened(self.aiming.cost_request(self.parameters))
        if self.parameters.min_workload or self.terms.max_workload is not None:
            return replace(request, bytes_a_pair=request.bytes_a_pair + BYTES_FOR_WORKLOADS)
        if self.terms != Terms():
            return request
        # Only the warning about sites that stand together needs the costs between closed ones.
        request = replace(request, near_cutoff=self.parameters.catchment / 3)
        return replace(request, bytes_a_pair=BYTES_WITHOUT_RULES)

    def planning(self, study: Study, monitor: Monitor) -> Planning:
        ground = Ground.of(study, self.parameters, monitor)
        require_reach(study, ground.problem)
        return Planning(ground, self.terms, self.aiming, monitor)

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        planning = self.planning(study, monitor)
        # On a big request, setting these up could take all of the solver's time.
        _ = planning.rules
        if self.aiming.is_trips:
            _ = planning.trips.near(planning.problem.required, is_start=True).strings
        return self.described(study, planning, planning.solve(self.facilities, self.settings, self.start))

    def outcome(self, study: Study, solution: Solution, monitor: Monitor) -> Outcome:
        """For a solution that is already known."""
        return self.described(study, self.planning(study, monitor), solution)

    def stakes(self, study: Study, open_sites: Ints, monitor: Monitor) -> tuple[Stake, ...]:
        return stakes_under(self.planning(study, Unseen(monitor)), open_sites, monitor)

    def described(self, study: Study, planning: Planning, solution: Solution) -> Outcome:
        choice, sites, study = self.aiming.choice, solution.open_sites, planning.ground.study or study
        # With a target, the plan is the best only of its size.
        is_sized = self.facilities is not None or self.terms.target_coverage is not None
        request = planning.request(planning.aim(), len(sites) if is_sized else None)
        aim = AIMS[choice]
        if study.priority is not None:
            aim = say("{aim}, with each area weighed by its priority", aim=aim)
        outcome = Outcome.of(TITLES[choice], study, planning.problem, solution)
        outcome = replace(
            outcome, aim=aim, rules=request.in_words, remarks=self._remarks(study, planning, outcome)
        )
        outcome = with_spending(outcome, self.terms, planning.ground.machines(self.terms))
        if self.terms.max_workload is not None and (outcome.closed & ~study.excluded).any():
            others = tuple(rule for rule in planning.rules if not isinstance(rule, MaxWorkload))
            free = planning.request(planning.aim(known=outcome.plan.is_open), len(sites), others)
            outcome = replace(outcome, without_maximum=_searched(planning, free, sites))
        if self.aiming.is_trips:
            warn_of_capped_trips(study, planning, outcome.plan.is_open)
            return outcome
        warn_if_coverage_is_ignored(outcome, planning.monitor)
        if self.previews and (proven := _for_short_trips(planning, self.facilities)):
            return replace(outcome, second_opinion=proven, is_second_opinion_proven=True)
        return replace(outcome, second_opinion=_second_opinion(planning, sites))

    def _remarks(self, study: Study, planning: Planning, outcome: Outcome) -> tuple[Notice, ...]:
        remarks = []
        if self.facilities is None and self.terms.target_coverage is not None:
            sites, target = nouns.sites(len(outcome.plan.open_sites)), self.terms.target_coverage
            remarks.append(
                say(
                    "The plan has {sites}, the fewest found that bring {target:percent} of clients into "
                    "reach.",
                    sites=sites,
                    target=target,
                )
            )
        if self.aiming.choice is AimChoice.FAIR:
            unit, capped = study.costs.unit, study.counted[planning.beyond_cap(outcome.plan.is_open)].sum()
            remarks.append(
                say(
                    "With long trips counting for more, the plan is as good as one trip of "
                    "{objective:digits3} {unit} for everyone.",
                    objective=outcome.objective,
                    unit=unit,
                )
            )
            if capped:
                counts = say(
                    "That counts {clients} without a site within {cap} as travelling that far.",
                    clients=nouns.clients(capped),
                    cap=_cap_in_words(study, planning),
                )
                remarks[-1] = sentences(remarks[-1], counts)
        if planning.kappa is not None:
            planning.monitor.info(tr("Fair trips use κ = {kappa}.", kappa=planning.kappa))
        return tuple(remarks)


def _for_short_trips(planning: Planning, facilities: int | None) -> Assessment | None:
    """None unless it is proven at once, since a longer search might end elsewhere."""
    ground, problem, quiet = planning.ground, planning.problem, Unseen(planning.monitor)
    (areas, sites), further = problem.costs.shape, ground.costs.further
    if further is None or areas * sites > PREVIEW_PAIRS:
        return None
    limits = np.maximum(planning.trips.cap, problem.catchment) * np.ones(areas)
    try:
        costs = further(np.arange(areas), np.arange(sites), np.maximum(limits, ground.costs.in_hand), quiet)
        wider = replace(ground, problem=replace(problem, costs=costs))
        aiming = replace(planning.aiming, choice=AimChoice.SHORT)
        found = Planning(wider, planning.terms, aiming, quiet).solve(facilities, PREVIEW, diagnose=False)
    except (InputError, NoPlanError, CostsUnknown):
        return None
    return assess(problem, found.open_sites) if found.proven else None


def _second_opinion(planning: Planning, sites: Ints) -> Assessment | None:
    """A quick search for short trips from this plan.

    It counts every trip past the catchment as the cap, which keeps coverage high.
    """
    problem = planning.problem
    offered = planning.mask(sites)
    offered[:: len(problem.reach) // SECOND_OPINION_PAIRS + 1] = True
    costs = problem.reach.to_destinations(offered)
    trips = replace(planning.trips, costs=costs, cap=CAP_IN_CATCHMENTS * problem.catchment)
    try:
        return _searched(planning, planning.request(ShortTrips(trips), len(sites)), sites)
    except InputError:  # Only neighbours are in reach, or there is no memory for so many sites.
        return None


def _searched(planning: Planning, request: Request, start: Ints) -> Assessment | None:
    with Driver(SECOND_OPINION, Clock(SECOND_OPINION.time_limit_s, Unseen(planning.monitor))) as driver:
        verdict = driver.solve(request.aim, request.sites.choices, request.rules, start)
    if isinstance(verdict, Verdict) and request.allows(verdict.plan):
        return assess(planning.problem, np.flatnonzero(verdict.plan))
    return None


def _cap_in_words(study: Study, planning: Planning) -> Notice:
    caps, unit = planning.trips.cap, study.costs.unit
    if study.second and isinstance(caps, np.ndarray):
        return study.second.limits_in_words(caps[0], caps[-1], unit)
    return say("{cap} {unit}", cap=caps, unit=unit)


def warn_of_capped_trips(study: Study, planning: Planning, plan: Mask) -> None:
    cap, unit, rows = _cap_in_words(study, planning), study.costs.unit, planning.beyond_cap(plan)
    if not len(rows):
        return
    study = study.by_mode()
    clients, is_known = study.counted[rows].sum(), np.max(planning.trips.cap) <= study.costs.horizon
    known = cap if is_known else say("{cap} {unit}", cap=study.costs.horizon, unit=unit)
    remedy = say("Raise it to make longer trips count in full.") if is_known else say("Give longer trips.")
    planning.monitor.warn(
        "beyond_trip_cap",
        sentences(
            say(
                "More than {known} from an open site, or without a route: {clients} ({part:percent}). The "
                "aim counts each of their trips as {cap} (TRIP_CAP).",
                known=known,
                clients=nouns.clients(clients),
                part=clients / study.counted.sum(),
                cap=cap,
            ),
            remedy,
        ),
        study.area_culprits(rows, say("The aim counts its trip as {cap}", cap=cap)),
    )
