"""A cost table as sparse costs with a unit, and whether it can answer what a model asks of it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError
from ...base.geodesy import distance_m
from ...base.monitor import Monitor
from ...base.notice import Notice, Remedy, say, sentences, tr
from ...inputs.place_checks import counted
from ...inputs.places import Places
from ...inputs.tables.codes import codes_text, listed
from ...inputs.tables.sheet import Sheet
from ..costs import CostMatrix
from .journeys import one_cost_a_pair
from .layouts import QNEAT3, SECONDS_OR_METRES, VALHALLA, CostFields, Pairs, read_pairs
from .matching import Side, match_pairs
from .no_route import no_route_codes
from .plausibility import DROP_IMPOSSIBLE, DROPPED, FROM_SMALL_UNITS, possible_costs
from .stamp import Stamp, check_anchors

UNKNOWN_UNIT = "cost units"
_CONVERSIONS = (
    ("seconds", "minutes", 1 / 60),
    ("hours", "minutes", 60.0),
    ("metres", "km", 0.001),
    ("miles", "km", 1.609344),
    (SECONDS_OR_METRES, "minutes", 1 / 60),
    (SECONDS_OR_METRES, "km", 0.001),
)
_MOST_SLOWER = 3.0
_SCALE_ADVICE = say(
    "Give the catchment in the same unit as the travel table, such as minutes, or set MATRIX_SCALE: "
    "0.0166667 for seconds to minutes, 60 for hours to minutes, 0.001 for metres to km."
)
# A catchment is absurd if it reaches fewer areas than this share, or is this many times the longest trip.
_FEW_IN_REACH = 0.2
_MANY_TIMES = 5.0
# A table cut off at 30 ends a little below 30.
_NEARLY = 0.95
_CROWD, _FEWEST_IN_A_CROWD = 0.01, 5
_SAME_PLACE_M = 200.0


@dataclass(frozen=True, eq=False)
class ReadCosts:
    """`table_unit` is what the costs are in after scaling, or empty. `cutoff` is None if it is not known.

    `coded` counts the pairs that the table states to have no route.
    """

    name: str
    matrix: CostMatrix
    table_unit: str
    cutoff: float | None
    largest: float
    coded: int = 0

    @property
    def unit(self) -> str:
        return self.table_unit if self.table_unit in ("minutes", "km") else UNKNOWN_UNIT

    def horizon(self, catchment: float = math.inf) -> float:
        """The cost past which pairs were left out. Uncut, trips thin out toward the longest."""
        if self.cutoff is not None:
            return self.cutoff
        if math.isfinite(catchment) and _seems_cut_off(self, catchment, between_sites=False):
            return self.largest
        at_the_end = np.count_nonzero(self.matrix.values >= _NEARLY * self.largest)
        crowded = at_the_end >= max(_CROWD * len(self.matrix), _FEWEST_IN_A_CROWD)
        incomplete = len(self.matrix) + self.coded < math.prod(self.matrix.shape)
        return self.largest if crowded and incomplete else math.inf

    def amount(self, cost: float) -> Notice:
        return say("{cap} {unit}", cap=cost, unit=self.table_unit or UNKNOWN_UNIT)


def read_costs(
    sheet: Sheet,
    fields: CostFields,
    scale: float,
    stamp: Stamp | None,
    ends: tuple[Side, Side],
    monitor: Monitor,
    *,
    partial: bool = False,
) -> ReadCosts:
    """`partial` says that the sheet is a filtered part of the table that the stamp describes."""
    origins, destinations = ends
    pairs = read_pairs(sheet, fields, origins.matcher, destinations.matcher, scale, monitor)
    if stamp is not None and not (partial or math.isclose(_largest(pairs), stamp.largest_cost, rel_tol=1e-6)):
        stamp = None
    pairs, coded = _without_codes(
        sheet, pairs, fields.no_route if stamp is None else fields.no_route or (), monitor
    )
    pairs = one_cost_a_pair(sheet, pairs, monitor)
    matrix = match_pairs(sheet, pairs, origins, destinations, monitor)
    if not len(matrix) and origins is not destinations:
        raise InputError(
            say(
                'Travel table "{table}" has no trip from any area to any site ({fields}). Check '
                "MATRIX_COST, or make the table again.",
                table=sheet.name,
                fields=pairs.description,
            )
        )
    if stamp is not None:
        check_anchors(sheet.name, stamp.destinations, destinations, monitor)
        if origins is not destinations:
            check_anchors(sheet.name, stamp.origins, origins, monitor)
    written_in = pairs.unit if stamp is None else stamp.unit.replace(UNKNOWN_UNIT, "")
    if scale == 1 and (written_in == "hours" or pairs.program in (VALHALLA, "r5")):
        scale = next((factor for old, _, factor in _CONVERSIONS if old == written_in), 1.0)
    unit = _scaled_unit(written_in, scale)
    program = pairs.program if stamp is None else "CareSites"
    figures = {"table": sheet.name, "program": program, "fields": pairs.description}
    layout = (
        say('Travel table "{table}", as {program} writes it: {fields}.', **figures)
        if program
        else say('Travel table "{table}": {fields}.', **figures)
    )
    monitor.info(str(sentences(layout, _unit_sentence(written_in, scale, unit))))
    explained = False
    if stamp is None and origins is not destinations:
        false = _false_zeros(matrix, origins.places, destinations.places, pairs.program == QNEAT3)
        if explained := bool(false.any()):
            _report_false_zeros(
                sheet.name, matrix.origins[false], origins.places, fields.drop_impossible, monitor
            )
            matrix = matrix.select(~false) if fields.drop_impossible else matrix
    if origins is destinations and stamp is None:
        matrix = _both_ways(sheet.name, matrix, monitor)
    if scale != 1:
        matrix = CostMatrix(matrix.shape, matrix.origins, matrix.destinations, _scaled(matrix.values, scale))
    if fields.drop_impossible or not (explained or stamp is not None):
        matrix = possible_costs(sheet.name, matrix, unit, ends, fields.drop_impossible, monitor)
    cutoff = None if stamp is None else float(_scaled(np.array([stamp.cutoff]), scale)[0])
    return ReadCosts(sheet.name, matrix, unit, cutoff, _largest(pairs) * scale, coded)


def _largest(pairs: Pairs) -> float:
    return float(pairs.values[np.isfinite(pairs.values)].max(initial=0.0))


def _without_codes(
    sheet: Sheet, pairs: Pairs, given: Sequence[float] | None, monitor: Monitor
) -> tuple[Pairs, int]:
    """The pairs with a blank for each code for no route, and how many those are."""
    codes = no_route_codes(pairs.values) if given is None else list(given)
    coded = np.flatnonzero(np.isin(pairs.values, codes))
    if len(coded):
        values = pairs.values.copy()
        values[coded] = np.nan
        pairs = replace(pairs, values=values)
    sheet.refuse_negatives(pairs.columns, pairs.values, "MATRIX_NO_ROUTE")
    if len(coded) and given is None:
        monitor.warn(
            "no_route_code",
            say(
                'Travel table "{table}": {n} pair with a trip of {codes}, taken as a code for no route (the '
                'first is in {row}). Enter the code in MATRIX_NO_ROUTE to confirm that, or "none" if it is '
                "a real trip.",
                'Travel table "{table}": {n} pairs with a trip of {codes}, taken as a code for no route '
                '(the first is in {row}). Enter the code in MATRIX_NO_ROUTE to confirm that, or "none" if '
                "it is a real trip.",
                table=sheet.name,
                n=len(coded),
                codes=listed(codes),
                row=sheet.row_name(pairs.rows[coded].min()),
            ).offering(
                Remedy(say("It means no route"), {"MATRIX_NO_ROUTE": codes_text(codes)}),
                Remedy(say("It is a real trip"), {"MATRIX_NO_ROUTE": "none"}),
            ),
        )
    return pairs, len(coded)


def _scaled(costs: Floats, scale: float) -> Floats:
    """1,800 seconds must be 30 minutes exactly, also when 1/60 was typed as 0.0166667."""
    for _, _, factor in _CONVERSIONS:
        if math.isclose(scale, factor, rel_tol=1e-4):
            return np.round(costs * factor, 10)
    return costs * scale


def _scaled_unit(unit: str, scale: float) -> str:
    if scale == 1:
        return unit
    fitting = (
        new
        for old, new, factor in _CONVERSIONS
        if unit in (old, "") and math.isclose(scale, factor, rel_tol=0.03)
    )
    converted = next(fitting, "")
    if converted or (unit == "km" and math.isclose(scale, 1 / 1.609344, rel_tol=0.01)):
        return converted
    # Slower or faster travel, alone or on top of a conversion, has the same unit.
    ways = [(new, factor) for old, new, factor in _CONVERSIONS if old == unit] or [(unit, 1.0)]
    return next((new for new, factor in ways if 1 / _MOST_SLOWER <= scale / factor <= _MOST_SLOWER), "")


def _unit_sentence(written_in: str, scale: float, unit: str) -> Notice:
    known = say("Its unit is {unit}.", unit=written_in) if written_in else say("It does not state its unit.")
    if scale != 1 and unit:
        return sentences(
            known, say("Its trips were multiplied by {scale:g}, to give {unit}.", scale=scale, unit=unit)
        )
    if scale != 1:
        return sentences(known, say("Its trips were multiplied by {scale:g}.", scale=scale))
    return (
        known
        if unit in ("minutes", "km")
        else sentences(known, say("The catchment must be in the same unit."))
    )


def _false_zeros(matrix: CostMatrix, areas: Places, sites: Places, is_known_for_it: bool) -> Mask:
    """Some routers write a cost of 0 wherever two ids are equal, even if they are from different layers."""
    free = np.flatnonzero(matrix.values == 0)
    i, j = matrix.origins[free], matrix.destinations[free]
    metres = distance_m(areas.lon[i], areas.lat[i], sites.lon[j], sites.lat[j])
    same = np.array([areas.ids[area] == sites.ids[site] for area, site in zip(i, j)], dtype=bool)
    false = np.zeros(len(matrix), dtype=bool)
    false[free] = same & (~(metres <= _SAME_PLACE_M) if is_known_for_it else metres > _SAME_PLACE_M)
    return false


def _report_false_zeros(name: str, rows: Ints, areas: Places, dropped: bool, monitor: Monitor) -> None:
    notice = say(
        'Travel table "{table}": {areas} with a trip of 0 to the site of the same id. QNEAT3 and some other '
        "routers write that wherever two ids are equal. Unless they are the same place, give the sites ids "
        "that no area has, and make the table again.",
        table=name,
        areas=counted(len(rows), "area"),
    )
    monitor.warn(
        "false_zero_cost",
        sentences(notice, DROPPED) if dropped else notice.offering(DROP_IMPOSSIBLE),
        areas.culprits(rows, say("Trip of 0 to the site with the same id")),
    )


def _both_ways(name: str, matrix: CostMatrix, monitor: Monitor) -> CostMatrix:
    """Complete a table that lists each pair of sites once, which would make half of the sites look remote."""
    between = matrix.select(matrix.origins != matrix.destinations)
    links = between.csr(np.ones(len(between)))
    if not len(between) or links.multiply(links.T).nnz:
        return matrix
    monitor.info(
        tr(
            'Travel table "{table}" gives each pair of sites one way only, so its trip was used for both '
            "ways.",
            table=name,
        )
    )
    return CostMatrix.from_pairs(
        matrix.shape,
        np.r_[matrix.origins, between.destinations],
        np.r_[matrix.destinations, between.origins],
        np.r_[matrix.values, between.values],
    )


def check_catchment(costs: ReadCosts, catchment: float, monitor: Monitor) -> None:
    """Stop or warn if the table lacks costs that the catchment needs, or seems to be in another unit."""
    figures = {"table": costs.name, "catchment": catchment}
    if math.isinf(catchment):
        if costs.cutoff is not None and math.isfinite(costs.cutoff):
            monitor.warn(
                "table_cut_off",
                say(
                    'Travel table "{table}" is cut off at {cutoff}, so longer trips count as having no '
                    "route. Make it again without a cut-off to allow them.",
                    table=costs.name,
                    cutoff=costs.amount(costs.cutoff),
                ),
            )
        elif costs.cutoff is None and _seems_cut_off(costs, catchment, between_sites=False):
            monitor.warn(
                "table_cut_off",
                say(
                    'Travel table "{table}" lacks some pairs of areas and sites, which count as having no '
                    "route, so a plan must avoid them. If it was made with a cut-off, make it again without "
                    "one.",
                    table=costs.name,
                ),
            )
        return
    if costs.cutoff is not None and catchment > costs.cutoff:
        raise InputError(
            say(
                'Travel table "{table}" was made with a cut-off of {cutoff}, below the {catchment:g} that '
                "this run needs, so it lacks trips that are in reach. Make it again with a larger cut-off "
                "(CUTOFF), or lower the catchment (CATCHMENT), or under short or fair trips their cap "
                "(TRIP_CAP).",
                cutoff=costs.amount(costs.cutoff),
                **figures,
            )
        )
    doubt = _unit_doubt(costs, catchment)
    if doubt:
        monitor.warn("catchment_unit", sentences(doubt, _SCALE_ADVICE).offering(*doubt.remedies))
    elif costs.cutoff is None and _seems_cut_off(costs, catchment, between_sites=False):
        monitor.warn(
            "table_cut_off",
            say(
                'Travel table "{table}" seems cut off at about {cutoff}, below the {catchment:g} that this '
                "run needs. Missing pairs count as out of reach, so make it again with a larger cut-off.",
                cutoff=costs.amount(costs.largest),
                **figures,
            ),
        )


def _unit_doubt(costs: ReadCosts, catchment: float) -> Notice | None:
    """Why the catchment is absurd for the table's unit."""
    _, nearest = costs.matrix.select(costs.matrix.values > 0).cheapest()
    nearest = nearest[np.isfinite(nearest)]
    few = _FEW_IN_REACH if costs.unit == UNKNOWN_UNIT else _FEW_IN_REACH / 10
    if len(nearest) and (nearest <= catchment).mean() < few:
        typical = costs.amount(float(np.median(nearest)))
        return say(
            'Travel table "{table}": the catchment of {catchment:g} seems too small for its unit, as the '
            "typical trip to the nearest site is {trip}.",
            table=costs.name,
            catchment=catchment,
            trip=typical,
        ).offering(*FROM_SMALL_UNITS)
    if catchment > _MANY_TIMES * costs.largest:
        return say(
            'Travel table "{table}": the catchment of {catchment:g} seems too large for its unit, as the '
            "longest trip is {trip}.",
            table=costs.name,
            catchment=catchment,
            trip=costs.amount(costs.largest),
        ).offering(Remedy(say("The trips are in hours"), {"MATRIX_SCALE": 60.0}))
    return None


def check_remoteness(costs: ReadCosts, remote: float, monitor: Monitor, *, between_sites: bool) -> None:
    """Warn if the table that tells which sites are remote ends below the cost that makes them so."""
    if math.isinf(remote):
        return
    if costs.cutoff is None:
        how = say(
            'Travel table "{table}" seems cut off at about {cutoff}, below the {remote:g} that the rules '
            "need between sites.",
            table=costs.name,
            cutoff=costs.amount(costs.largest),
            remote=remote,
        )
        short = _seems_cut_off(costs, remote, between_sites=between_sites)
    else:
        how = say(
            'Travel table "{table}" is cut off at {cutoff}, below the {remote:g} that the rules need '
            "between sites.",
            table=costs.name,
            cutoff=costs.amount(costs.cutoff),
            remote=remote,
        )
        short = costs.cutoff < remote
    if short:
        monitor.warn(
            "table_cut_off",
            sentences(
                how,
                say(
                    "Missing pairs make sites look remote (REMOTE), which exempts them from the minimum "
                    "workload, and mobile stops out of range. Make it again with a cut-off of at least "
                    "{remote:g}.",
                    remote=remote,
                ),
            ),
        )


def _seems_cut_off(costs: ReadCosts, needed: float, *, between_sites: bool) -> bool:
    """Whether pairs are missing between places that have other routes, and no cost comes near `needed`."""
    matrix = costs.matrix
    if costs.largest >= _NEARLY * needed:
        return False
    if between_sites:
        return bool(
            (matrix.origins != matrix.destinations).sum() + costs.coded
            < matrix.shape[0] * (matrix.shape[0] - 1)
        )
    routed = (np.count_nonzero(np.bincount(end)) for end in (matrix.origins, matrix.destinations))
    return bool(len(matrix) + costs.coded < math.prod(map(int, routed)))
