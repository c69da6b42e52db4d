"""What a scenario holds: all that the dialog shows of a plan, so that it opens without being run again."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...core.base.arrays import Ints
from ...core.plans.solution import Ending, Solution
from ...core.presenting.map_classes import MapClass
from ...core.presenting.summary import Comparison
from ..settings import Settings

Position = tuple[float, float]  # longitude and latitude


@dataclass(frozen=True)
class Plan:
    """Enough to rebuild an outcome without a search, and to notice that the data no longer give it.

    Its bound and proof hold only for a study with this `basis`. A blank one was not recorded.
    """

    site_ids: tuple[str, ...]
    objective: float
    bound: float | None
    proven: bool
    ending: str
    mean_access: float
    coverage: float
    basis: str = ""

    def solution(self, open_sites: Ints) -> Solution:
        return Solution(open_sites, self.objective, self.bound, self.proven, Ending(self.ending))


@dataclass(frozen=True)
class Loss:
    """What closing a site costs, and what is still lost once its best replacement, if any, has opened."""

    clients: float
    access: float
    replacement: str | None
    clients_after: float
    access_after: float


@dataclass(frozen=True)
class Site:
    id: str
    name: str
    position: Position | None
    is_open: bool
    open_today: bool | None
    required: bool
    excluded: bool
    is_stop: bool
    workload: float
    minimum: float
    meets_min: bool
    remote: bool
    loss: Loss | None


@dataclass(frozen=True)
class Alert:
    """A warning, with the places behind it. Of many, only some are kept, the outermost among them."""

    message: str
    positions: tuple[Position, ...]


@dataclass(frozen=True)
class Summary:
    """`statement` is empty when the sites were given, not chosen.

    `data_digest` is the same for two results with the same clients, sites and travel costs.
    """

    headline: str
    findings: tuple[str, ...]
    statement: str
    lines: tuple[Comparison, ...]
    sites: tuple[Site, ...]
    alerts: tuple[Alert, ...]
    data_digest: str


@dataclass(frozen=True)
class Legend:
    """Scenarios of one `scale` measure accessibility alike, so they share their map classes."""

    scale: str
    access: tuple[MapClass, ...]
    change: tuple[MapClass, ...]


@dataclass(frozen=True)
class Scenario:
    """A trial of the scenario `trial_of`, or of the trade-off, gives way to the next such trial.

    `inputs` holds a digest of each input layer, by its id. Version 1 of the format had none.
    """

    id: str
    number: int
    name: str
    settings: Settings
    plan: Plan
    summary: Summary
    legend: Legend
    trial_of: str | None = None
    inputs: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Option:
    """A point of the trade-off."""

    alpha: float
    plan: Plan


@dataclass(frozen=True)
class Tradeoff:
    """`frontier` varies α for the number of sites in the settings, and `curve` that number for their α.

    `today` holds today's sites, and `match` says how few sites could do as well.
    """

    settings: Settings
    frontier: tuple[Option, ...]
    curve: tuple[Option, ...]
    today: Plan | None
    match: str
    warnings: tuple[str, ...]
    inputs: dict[str, str] = field(default_factory=dict)
