"""The planner's terms, and the rules that follow from them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..base.arrays import Array, Floats, Ints, Mask
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.notice import as_notice, say
from ..model.rule import PlanRule
from ..plans.assessment import assess, workloads
from ..plans.machines import Machines
from ..plans.problem import Parameters, Problem
from ..plans.study import Study
from ..travel.costs import CostRequest, TravelCosts
from .catalogue import RULES, declared, settings
from .columns import Columns
from .declaration import Declaration, Kind, Scope, Setting
from .workload.counting import Workloads


@dataclass(frozen=True, init=False)
class Terms:
    """The settings of the rules, each by its name in lower case: `Terms(budget=400).budget`.

    One that is not given reads as None, or as False if it is a switch or 0 if it is a choice.
    """

    given: Mapping[str, Any] = field(hash=False)

    def __init__(self, **values: Any) -> None:
        given = {}
        for name, value in values.items():
            setting = _setting(name)
            if value is not None and value != _unset(setting):
                setting.check(value)
                given[name] = value
        object.__setattr__(self, "given", given)

    def __getattr__(self, name: str) -> Any:
        setting = _setting(name)
        return self.given.get(name, _unset(setting))

    def changed(self, **values: Any) -> Terms:
        return Terms(**{**self.given, **values})

    @property
    def settings(self) -> list[Setting]:
        return [each for each in settings() if each.name.lower() in self.given]

    @property
    def rules(self) -> list[Declaration]:
        return [rule for rule in RULES if rule.is_of_model or rule.name.lower() in self.given]

    def require(self, parameters: Collection[str]) -> None:
        """Refuse a rule that needs more than these `parameters`."""
        given = {*parameters, *map(str.upper, self.given)}
        for needs in (*(r.needs for r in self.rules), *(e.needs for e in declared() if e.name in given)):
            if needs and given.isdisjoint(needs.any_of):
                raise InputError(needs.refusal)

    def widened(self, request: CostRequest) -> CostRequest:
        far = max(
            (self.given[each.name.lower()] for each in self.settings if each.is_between_sites), default=0
        )
        return replace(request, site_cutoff=max(request.site_cutoff or 0.0, far)) if far else request


def _setting(name: str) -> Setting:
    for each in settings():
        if each.name.lower() == name:
            return each
    raise AttributeError(f"No rule has a setting called {name}.")


def _unset(setting: Setting) -> int | None:
    return {Kind.SWITCH: False, Kind.CHOICE: 0}.get(setting.kind)


@dataclass(frozen=True, eq=False)
class Ground:
    """What the rules are about. The fields are as in a study, and plain arrays come without one."""

    problem: Problem
    costs: TravelCosts
    today: Mask | None = None
    site_fields: Mapping[str, Array] = field(default_factory=dict)
    zones: Sequence[str] | None = None
    study: Study | None = None

    @classmethod
    def of(cls, study: Study, parameters: Parameters, monitor: Monitor | None = None) -> Ground:
        study = study.by_mode()
        problem = study.problem(parameters, monitor)
        return cls(problem, study.costs, study.existing, study.site_fields, study.zones, study)

    @classmethod
    def of_problem(cls, problem: Problem, today: Mask | None = None) -> Ground:
        return cls(problem, TravelCosts(problem.costs, problem.site_costs, "cost units", ""), today)

    @property
    def prices(self) -> Floats | None:
        return self.site_fields.get("SITE_COST")

    def machines(self, terms: Terms) -> Machines | None:
        if terms.unit_capacity is None:
            return None
        stated = self.site_fields.get("UNITS_NOW", np.full(self.problem.site_count, np.nan))
        for site in np.flatnonzero(stated % 1 > 0)[:1].tolist():
            raise InputError(
                say(
                    "The site {site} has {units:g} machines today (UNITS_NOW). Enter a whole number.",
                    site=str(site) if self.study is None else self.study.site_names[site],
                    units=stated[site],
                )
            )
        today = None if self.today is None else assess(self.problem, np.flatnonzero(self.today))
        return Machines.of(terms.unit_capacity, stated, today, terms.unit_cost)

    def spent_on(self, plan: Mask, machines: Machines | None = None) -> float | None:
        """On new sites and on machines. None if neither has a price."""
        spent = []
        if self.prices is not None:
            spent.append(float(self.prices[plan if self.today is None else plan & ~self.today].sum()))
        if machines is not None and machines.unit_cost is not None:
            spent.append(machines.spent(workloads(self.problem, plan), plan))
        return sum(spent) if spent else None

    def first_guess(self, terms: Terms, start: Ints | None) -> Ints | None:
        """Under rules that favour today's sites, the search does best to begin from them."""
        is_near = any(each.needs_today for each in terms.settings) or any(
            r.favours_today for r in terms.rules
        )
        return np.flatnonzero(self.today) if start is None and self.today is not None and is_near else start

    def plain_rules(
        self, terms: Terms, monitor: Monitor, columns: Columns | None = None
    ) -> tuple[PlanRule, ...]:
        """The rules that every model can take."""
        return self._build([r for r in terms.rules if not r.is_on_workloads], terms, monitor, columns)

    def all_rules(
        self, terms: Terms, monitor: Monitor, loads: Callable[[], Workloads]
    ) -> tuple[PlanRule, ...]:
        """With those on workloads. `loads` is called only if one of them applies."""
        return self._build(terms.rules, terms, monitor, None, loads)

    def _build(
        self,
        rules: list[Declaration],
        terms: Terms,
        monitor: Monitor,
        columns: Columns | None,
        loads: Any = None,
    ) -> tuple[PlanRule, ...]:
        problem, of_today = self.problem, [each.name for each in terms.settings if each.needs_today]
        if self.today is None and of_today:
            raise InputError(
                say(
                    "{names:and} can only be used with the sites that are open today. Say which they are "
                    "(EXISTING or EXISTING_SITES), or clear that rule.",
                    names=map(as_notice, of_today),
                )
            )
        terms.require([*self.site_fields, *(() if self.zones is None else ("ZONE",))])
        today = np.zeros(problem.site_count, dtype=bool) if self.today is None else self.today
        columns = columns or Columns(np.arange(problem.site_count), problem)
        scope = Scope(self, terms, today, columns, monitor, loads)
        return tuple(built for rule in rules if (built := rule.build(scope)) is not None)
