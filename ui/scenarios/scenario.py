"""What a scenario holds: all that the dialog shows of a plan, so that it opens without being run again.

Its words are notices. Those of a scenario from before version 3 of the format are plain strings.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from ...core.base.arrays import Ints
from ...core.base.notice import Remedy, Words
from ...core.plans.solution import Ending, Solution
from ...core.presenting.map_classes import MapClass
from ...core.presenting.summary import Comparison, Value
from ..settings import Settings

Position = tuple[float, float]  # longitude and latitude


@dataclass(frozen=True)
class SavedPlan:
    """Enough to rebuild an outcome without a search, and to notice that the data no longer give it.

    Its bound and proof hold only for a study with this `basis`. A blank one was not recorded.
    `road_rules` is the version of the rules for travel on roads when it was made.
    """

    site_ids: tuple[str, ...]
    objective: float
    bound: float | None
    proven: bool
    ending: str
    mean_access: float
    coverage: float
    basis: str = ""
    mean_trip: float | None = None
    road_rules: int = 1

    def solution(self, open_sites: Ints) -> Solution:
        return Solution(open_sites, self.objective, self.bound, self.proven, Ending(self.ending))


@dataclass(frozen=True)
class Loss:
    """What closing a site costs, and what is still lost once its best replacement, if any, has opened.

    `trip` is the rise in the mean trip, which only the aims in trips work out.
    """

    clients: float
    access: float
    replacement: str | None
    clients_after: float
    access_after: float
    trip: float | None = None
    trip_after: float | None = None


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
    units: int | None = None
    units_new: int = 0
    use: float = 0.0


@dataclass(frozen=True)
class Alert:
    """A warning, with the places behind it. Of many, only some are kept, the outermost among them.

    One that is `about_plan` says what would make the plan hard to defend. The others are about the data.
    """

    message: Words
    positions: tuple[Position, ...]
    about_plan: bool = False
    remedies: tuple[Remedy, ...] = ()
    kind: str = ""


@dataclass(frozen=True)
class Opening:
    """A site that opens, with the figures once it and those before it are open."""

    name: Words
    mean_trip: Value
    coverage: Value


@dataclass(frozen=True)
class Summary:
    """`statement` is empty when the sites were given, not chosen.

    `data_digest` is the same for two results with the same clients, sites and travel costs. `beside`
    are the sentences that must stand with the headline. `trips` lead the figures, and `lines` follow them.
    `key_figures` are for the table of plans side by side. Before version 3 of the format there were none.
    """

    headline: Words
    findings: tuple[Words, ...]
    statement: Words
    lines: tuple[Comparison, ...]
    sites: tuple[Site, ...]
    alerts: tuple[Alert, ...]
    data_digest: str
    beside: tuple[Words, ...] = ()
    openings: tuple[Opening, ...] = ()
    trips: tuple[Comparison, ...] = ()
    bands: tuple[Comparison, ...] = ()
    assumption: Words = ""
    second_opinion: Words = ""
    unit: str = ""
    key_figures: tuple[Comparison, ...] = ()
    # Whom the workloads count, and the clients in none.
    counting: Words = ""
    uncounted: float | None = None
    # How the workloads match real counts, and the table of both, with its headings first.
    match: Words = ""
    counts: tuple[tuple[Words | Value, ...], ...] = ()
    # Tables with their headings first.
    groups: tuple[tuple[Words | Value, ...], ...] = ()
    zones: tuple[tuple[Words | Value, ...], ...] = ()


@dataclass(frozen=True)
class Legend:
    """Scenarios of one `scale` measure accessibility alike, so they share their map classes.

    A scenario of the first release has classes for the `change` in accessibility, and none for trips.
    """

    scale: str
    access: tuple[MapClass, ...]
    change: tuple[MapClass, ...] = ()
    trips: tuple[MapClass, ...] = ()


@dataclass(frozen=True)
class Asked:
    """`futures` are rows of the tool's FUTURES. With a `count` of 0, no option is searched for."""

    futures: tuple[tuple[str, str, str], ...]
    count: int
    difference: int


@dataclass(frozen=True)
class FutureTest:
    """The scenarios that were tested together share all of it but their `worst_case`."""

    id: str
    asked: Asked
    findings: tuple[Words, ...]
    worst_case: tuple[Comparison, ...]


@dataclass(frozen=True)
class Scenario:
    """A trial of the scenario `trial_of`, or of the trade-off, gives way to the next such trial.

    `inputs` holds a digest of each input layer, by its id. Version 1 of the format had none.
    """

    id: str
    number: int
    name: str
    settings: Settings
    plan: SavedPlan
    summary: Summary
    legend: Legend
    trial_of: str | None = None
    inputs: dict[str, str] = field(default_factory=dict)
    test: FutureTest | None = None


@dataclass(frozen=True)
class SavedPoint:
    """A point of the trade-off. On the curve of moves, `moves` takes the place of any limit on closures."""

    alpha: float
    plan: SavedPlan
    moves: int | None = None


@dataclass(frozen=True)
class SavedTradeoff:
    """`frontier` varies α for the number of sites in the settings, and `curve` that number for their α.

    `today` holds today's sites, and `match` says how few sites could do as well.
    """

    settings: Settings
    frontier: tuple[SavedPoint, ...]
    curve: tuple[SavedPoint, ...]
    today: SavedPlan | None
    match: Words
    warnings: tuple[Words, ...]
    moves: tuple[SavedPoint, ...] = ()
    unit: str = ""
    coverage_falls: Words = ""
    inputs: dict[str, str] = field(default_factory=dict)
