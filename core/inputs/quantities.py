"""The numbers that areas and sites carry, and what a blank among them counts as."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.words import count, figure
from .places import Places
from .population_field import report_doubtful_population
from .tables.codes import codes_for_no_count, is_negative_code, listed
from .tables.ids import id_text
from .tables.numbers import FLAGS, currency_of
from .tables.sheet import Sheet


def people_in(
    sheet: Sheet, column: int, no_data: Sequence[float] | None, monitor: Monitor, *, signed: bool = False
) -> Floats:
    """Counts of people, with NaN for no value. `no_data` lists the codes for that, in place of the usual."""
    values = sheet.numbers(column, monitor, counts=True, signed=True, marks=FLAGS)
    codes = codes_for_no_count(values) if no_data is None else list(no_data)
    coded = np.isin(values, codes)
    if coded.any():
        found = listed(np.unique(values[coded]).tolist())
        monitor.info(
            f'Layer "{sheet.name}", field "{sheet.header[column]}": {found} taken as no value (NO_DATA).'
        )
    values[coded] = np.nan
    if not signed:
        sheet.refuse_negatives([column], values, "NO_DATA")
    return values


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
        cls, sheet: Sheet, column: int, places: Places, monitor: Monitor, *, money: bool = False
    ) -> Quantity:
        marks = currency_of(sheet.cells(column)) if money else None
        values = sheet.numbers(column, monitor, counts=money, signed=True, marks=marks)
        values[np.isin(values, list(filter(is_negative_code, set(values[values < 0].tolist()))))] = np.nan
        sheet.refuse_negatives([column], values)
        return cls(sheet, column, places, values, monitor)

    @property
    def subject(self) -> str:
        return f'Layer "{self.sheet.name}", field "{self.sheet.header[self.column]}"'

    def filled(
        self, value: float, matters: Mask | bool, kind: str, noun: str, what: str, remedy: str
    ) -> Floats:
        """With `value` for each blank, and a warning of those that matter."""
        blank = np.flatnonzero(np.isnan(self.values) & matters)
        if len(blank):
            held = id_text(self.sheet.cells(self.column).at(blank[0]))
            self.monitor.warn(
                kind,
                f"{self.subject}: {count(len(blank), noun)} with a {what} (the first is "
                f"{self.sheet.row_name(blank[0])}{held and f', which holds {held}'}). {remedy}",
                self.places.culprits(blank, what[0].upper() + what[1:]),
            )
        return np.nan_to_num(self.values, nan=value)


def read_clients(
    sheet: Sheet, field: str, areas: Places, no_data: Sequence[float] | None, monitor: Monitor, *, is_id: bool
) -> Floats:
    """`is_id` says that the field was also given as the areas' id."""
    column = sheet.column(field, "POPULATION")
    clients = Quantity(sheet, column, areas, people_in(sheet, column, no_data, monitor), monitor)
    if not (clients.values > 0).any():
        raise InputError(
            f"{clients.subject}: every value is zero or blank. Set POPULATION to the field of clients."
        )
    what = "blank or suppressed population, or a code for no value, counted as zero"
    found = clients.filled(
        0, True, "blank_population", "area", what, "Fill in estimates if clients live there."
    )
    report_doubtful_population(clients.subject, sheet.header[column], found, is_id, monitor)
    return found


def read_group(
    sheet: Sheet, field: str, areas: Places, no_data: Sequence[float] | None, monitor: Monitor
) -> Floats:
    column = sheet.column(field, "GROUPS")
    group = Quantity(sheet, column, areas, people_in(sheet, column, no_data, monitor), monitor)
    what = "blank or suppressed count, or a code for no value, counted as zero"
    remedy = "The results for this group leave them out."
    return group.filled(0, areas.clients > 0, "blank_group", "area", what, remedy)


def read_priority(sheet: Sheet, field: str, areas: Places, monitor: Monitor) -> Floats:
    """A blank is 1, since 0 would put the area beyond the planner's border."""
    priority = Quantity.read(sheet, sheet.column(field, "PRIORITY"), areas, monitor)
    peopled = areas.clients > 0
    if np.isnan(priority.values).all():
        raise InputError(
            f"{priority.subject}: every value is blank. Set PRIORITY to another field, or to none."
        )
    if peopled.any() and not priority.values[peopled].any():
        raise InputError(
            f"{priority.subject}: every area with clients has priority 0, which leaves nobody to plan for. "
            "Give the areas of your own region a PRIORITY above 0."
        )
    remedy = "Fill in the priorities, with 0 for a neighbour beyond your border."
    return priority.filled(1, peopled, "blank_priority", "area", "blank priority, counted as 1", remedy)


def read_sizes(sheet: Sheet, column: int, sites: Places, in_play: Mask, monitor: Monitor) -> Floats:
    """A site that is not `in_play` needs no size, and has 1 in place of a blank or a zero."""
    sizes = Quantity.read(sheet, column, sites, monitor)
    zero = np.flatnonzero((sizes.values == 0) & in_play)
    if len(zero):
        raise InputError(
            f"{sheet.where(column, zero[0])}: the size is 0 ({count(len(zero), 'site')} in all). "
            "Enter the size that the site would have if it were open, or leave the site out."
        )
    found = sizes.filled(
        1, in_play, "blank_size", "site", "blank size, counted as size 1", "Fill in the sizes."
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
            f"{prices.subject}: the cost of every site that could open is blank. Fill in the costs, or set "
            "SITE_COST to another field."
        )
    highest = float(prices.values[~blank].max(initial=0.0))
    what = f"blank cost, counted as {figure(highest, 10)}, the highest of any site"
    remedy = "Fill in the costs, with 0 for a site that is free."
    return np.where(
        blank & existing, 0.0, prices.filled(highest, for_sale, "blank_cost", "site", what, remedy)
    )
