"""The numbers that areas and sites carry, and what a blank among them counts as."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.notice import Notice, Remedy, say, sentences, tr
from .field_doubts import not_people, not_weights
from .places import Places
from .row_filters import field_reference, narrowed, without
from .tables.amounts import money as read_money
from .tables.codes import code_apart, codes_for_no_count, codes_text, is_negative_code, listed
from .tables.ids import id_text
from .tables.numbers import FLAGS
from .tables.sheet import Sheet

# From here up a run of nines among sizes or costs is a code beyond doubt.
_SURE_CODE = 7_000
# An index becomes weights from 1 to this, as deciles are.
_MOST_WEIGHT = 10.0
_LEAST_CLIENTS = 0.5
_PERCENT = re.compile(r" ?%(?=\0)")


def people_in(sheet: Sheet, column: int, monitor: Monitor, *, signed: bool = False) -> Floats:
    """Counts of people, with NaN for no value."""
    values = sheet.numbers(column, monitor, counts=True, signed=True, marks=FLAGS)
    codes = codes_for_no_count(values) if sheet.no_data is None else list(sheet.no_data)
    _blank(sheet, column, values, codes, monitor)
    if sheet.no_data != () and (code := code_apart(values)) is not None and code > 900:
        _report_code(sheet, column, code, codes, "population_code", monitor)
    if not signed:
        sheet.refuse_negatives([column], values, "NO_DATA")
    return values


def _blank(sheet: Sheet, column: int, values: Floats, codes: Sequence[float], monitor: Monitor) -> None:
    coded = np.isin(values, codes)
    if coded.any():
        monitor.info(
            tr(
                "{field}: {codes} taken as no value (NO_DATA).",
                field=sheet.subject(column),
                codes=listed(np.unique(values[coded]).tolist()),
            )
        )
    values[coded] = np.nan


def _report_code(
    sheet: Sheet, column: int, code: float, codes: Sequence[float], kind: str, monitor: Monitor
) -> None:
    monitor.warn(
        kind,
        say(
            "{field}: {code:.12g} lies far from every other value, and was taken at its word. If it is a "
            "code for no value, enter it as one (NO_DATA).",
            field=sheet.subject(column),
            code=code,
        ).offering(
            Remedy(say("Take {code:.12g} as no value", code=code), {"NO_DATA": codes_text([*codes, code])})
        ),
    )


@dataclass(frozen=True, eq=False)
class Quantity:
    """One field of a layer as numbers, with NaN for a blank."""

    sheet: Sheet
    column: int
    places: Places
    values: Floats
    monitor: Monitor

    @classmethod
    def read(
        cls,
        sheet: Sheet,
        column: int,
        places: Places,
        monitor: Monitor,
        *,
        money: bool = False,
        signed: bool = False,
    ) -> Quantity:
        values = (
            read_money(sheet, column, monitor)
            if money
            else sheet.numbers(column, monitor, signed=True, marks=_PERCENT)
        )
        codes = [
            *filter(None, sheet.no_data or ()),
            *filter(is_negative_code, set(values[values < 0].tolist())),
        ]
        while sheet.no_data != () and (code := code_apart(values[~np.isin(values, codes)], also_below=money)):
            if code < _SURE_CODE:
                _report_code(sheet, column, code, sheet.no_data or (), "doubtful_code", monitor)
                break
            codes.append(code)
        _blank(sheet, column, values, codes, monitor)
        if not signed:
            sheet.refuse_negatives([column], values, "NO_DATA")
        return cls(sheet, column, places, values, monitor)

    @property
    def subject(self) -> Notice:
        return self.sheet.subject(self.column)

    def filled(
        self, value: float, matters: Mask | bool, kind: str, finding: Notice, remedy: Notice
    ) -> Floats:
        """With `value` for each blank, and a warning of those that matter."""
        blank = np.flatnonzero(np.isnan(self.values) & matters)
        if len(blank):
            held = id_text(self.sheet.cells(self.column).at(blank[0]))
            figures = {
                "field": self.subject,
                "n": len(blank),
                "row": self.sheet.row_name(blank[0]),
                "held": held,
            }
            where = (
                say(
                    "{field} has no value in {n} row (the first is {row}, which holds {held}).",
                    "{field} has no value in {n} rows (the first is {row}, which holds {held}).",
                    **figures,
                )
                if held
                else say(
                    "{field} has no value in {n} row (the first is {row}).",
                    "{field} has no value in {n} rows (the first is {row}).",
                    **figures,
                )
            )
            self.monitor.warn(kind, sentences(where, finding, remedy), self.places.culprits(blank, finding))
        return np.nan_to_num(self.values, nan=value)


def read_clients(sheet: Sheet, field: str, areas: Places, monitor: Monitor, *, is_id: bool) -> Floats:
    """`is_id` says that the field was also given as the areas' id."""
    column = sheet.column(field, "POPULATION")
    clients = Quantity(sheet, column, areas, people_in(sheet, column, monitor), monitor)
    if not (clients.values > 0).any():
        raise InputError(
            say(
                "{field}: every value is zero or blank. Set POPULATION to the field of clients.",
                field=clients.subject,
            )
        )
    found = clients.filled(
        0,
        True,
        "blank_population",
        say("A blank or suppressed population, or a code for no value, is counted as zero."),
        say("Fill in estimates if clients live there."),
    )
    if doubt := not_people(clients.subject, sheet.header[column], found, is_id):
        remedy = say(
            "The plan would follow it. Set POPULATION to the field that counts clients, or work them out "
            "with CLIENTS_FORMULA, where 1 counts each row once."
        )
        monitor.warn("not_a_population", sentences(doubt, remedy))
    return found


def report_fractions(sheet: Sheet, clients: str, areas: Places, monitor: Monitor) -> None:
    """For a model that must reach every area, however few live there. `clients` is their field or formula."""
    slight = np.flatnonzero((areas.clients > 0) & (areas.clients < _LEAST_CLIENTS))
    if len(slight) and areas.clients[slight].sum() < 0.01 * areas.clients.sum():
        term = f"({clients})" if sheet.find(clients) is None else field_reference(clients)
        monitor.warn(
            "fractions_of_people",
            say(
                'Layer "{layer}": {n} area has under half a client, as the empty cells of a raster do. This '
                "model must reach every area, so it may decide where a site opens. Leave it out with the "
                "filter of areas (DEMAND_FILTER).",
                'Layer "{layer}": {n} areas have under half a client each, as the empty cells of a raster '
                "do, and {clients} in all. This model must reach every area, so they may decide where sites "
                "open. Leave them out with the filter of areas (DEMAND_FILTER).",
                layer=areas.layer,
                n=len(slight),
                clients=areas.clients[slight].sum(),
            ).offering(
                Remedy(
                    say("Leave out areas of under half a client"),
                    {"DEMAND_FILTER": narrowed(sheet, f"{term} >= {_LEAST_CLIENTS}")},
                )
            ),
            areas.culprits(slight, say("Under half a client")),
        )


def read_group(sheet: Sheet, field: str, fields: Sequence[str], areas: Places, monitor: Monitor) -> Floats:
    """`fields` are all the groups."""
    column = sheet.column(field, "GROUPS")
    group = Quantity(sheet, column, areas, people_in(sheet, column, monitor), monitor)
    found = group.filled(
        0,
        areas.clients > 0,
        "blank_group",
        say("A blank or suppressed count, or a code for no value, is counted as zero."),
        say("The results for this group leave them out."),
    )
    if doubt := not_people(group.subject, sheet.header[column], found):
        others = [each for each in fields if each != field]
        remedies = [Remedy(say('Leave "{field}" out of the groups', field=field), {"GROUPS": others})]
        if len(np.unique(found)) <= 20:
            remedies.insert(
                0,
                Remedy(say('Give the results by "{field}"', field=field), {"GROUPS": others, "ZONE": field}),
            )
        advice = say(
            "As a group (GROUPS) its values count as people. For results by decile or class, give it as the "
            "zone (ZONE)."
        )
        monitor.warn("not_a_group", sentences(doubt, advice).offering(*remedies))
    return found


def read_priority(sheet: Sheet, field: str, scale: int, areas: Places, monitor: Monitor) -> Floats:
    """`scale` is PRIORITY_SCALE. A blank is 1, since 0 would put the area beyond the planner's border."""
    priority = Quantity.read(sheet, sheet.column(field, "PRIORITY"), areas, monitor, signed=True)
    values, peopled = priority.values, areas.clients > 0
    if np.isnan(values).all():
        raise InputError(
            say(
                "{field}: every value is blank. Set PRIORITY to another field, or to none.",
                field=priority.subject,
            )
        )
    if scale:
        need = values - np.nanmin(values) if scale == 2 else np.nanmax(values) - values
        values[:] = 1 + (_MOST_WEIGHT - 1) * need / (np.nanmax(need) or 1)
    elif doubt := not_weights(priority.subject, sheet.header[priority.column], values):
        if (values < 0).any():
            raise InputError(doubt)
        monitor.warn("priority_scale", doubt)
    sheet.refuse_negatives([priority.column], values, "NO_DATA")
    if peopled.any() and not values[peopled].any():
        raise InputError(
            say(
                "{field}: every area with clients has priority 0, which leaves nobody to plan for. Give the "
                "areas of your own region a PRIORITY above 0.",
                field=priority.subject,
            )
        )
    return priority.filled(
        1,
        peopled,
        "blank_priority",
        say("A blank priority is counted as 1."),
        say("Fill in the priorities, with 0 for a neighbour beyond your border."),
    )


def read_sizes(sheet: Sheet, column: int, sites: Places, in_play: Mask, monitor: Monitor) -> Floats:
    """A site that is not `in_play` needs no size, and has 1 in place of a blank or a zero."""
    sizes = Quantity.read(sheet, column, sites, monitor)
    zero = np.flatnonzero((sizes.values == 0) & in_play)
    if len(zero):
        raise InputError(
            say(
                "{place}: the size is 0 ({n} site in all). Enter the size that the site would have if it "
                "were open, or leave the site out.",
                "{place}: the size is 0 ({n} sites in all). Enter the size that the site would have if it "
                "were open, or leave the site out.",
                place=sheet.where(column, zero[0]),
                n=len(zero),
            ).offering(
                Remedy(say("Leave out the sites of size 0"), {"SITES_FILTER": without(sheet, column, zero)})
            )
        )
    found = sizes.filled(
        1,
        in_play,
        "blank_size",
        say("A blank size, or a code for no value, is counted as size 1."),
        say("Fill in the sizes."),
    )
    return np.where(found == 0, 1.0, found)


def read_prices(
    sheet: Sheet, field: str, sites: Places, existing: Mask, excluded: Mask, monitor: Monitor
) -> Floats:
    """A blank is the highest cost of any site, so that it never makes a site a bargain."""
    prices = Quantity.read(sheet, sheet.column(field, "SITE_COST"), sites, monitor, money=True)
    blank, for_sale = np.isnan(prices.values), ~existing & ~excluded
    if for_sale.any() and blank[for_sale].all():
        raise InputError(
            say(
                "{field}: the cost of every site that could open is blank. Fill in the costs, or set "
                "SITE_COST to another field.",
                field=prices.subject,
            )
        )
    highest = float(prices.values[~blank].max(initial=0.0))
    finding = say("A blank cost is counted as {cost:,.10g}, the highest of any site.", cost=highest)
    filled = prices.filled(
        highest, for_sale, "blank_cost", finding, say("Fill in the costs, with 0 for a site that is free.")
    )
    return np.where(blank & existing, 0.0, filled)
