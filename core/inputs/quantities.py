"""The numbers that areas and sites carry, and what a blank among them counts as."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Mask
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.words import count, figure
from .places import Places
from .tables.sheet import Sheet


class Quantity:
    """One field of a layer as numbers, with NaN for a blank."""

    def __init__(self, sheet: Sheet, column: int, places: Places, monitor: Monitor, *, counts: bool) -> None:
        self._sheet, self._column, self._places, self._monitor = sheet, column, places, monitor
        self.subject = f'Layer "{sheet.name}", field "{sheet.header[column]}"'
        self.values = sheet.numbers(column, monitor, counts=counts)

    def filled(
        self, value: float, matters: Mask | bool, kind: str, noun: str, what: str, remedy: str
    ) -> Floats:
        """With `value` for each blank, and a warning of those that matter."""
        blank = np.flatnonzero(np.isnan(self.values) & matters)
        if len(blank):
            self._monitor.warn(
                kind,
                f"{self.subject}: {count(len(blank), noun)} with a {what} (the first is "
                f"{self._sheet.row_name(blank[0])}). {remedy}",
                self._places.culprits(blank, what[0].upper() + what[1:]),
            )
        return np.nan_to_num(self.values, nan=value)


def read_clients(sheet: Sheet, field: str, areas: Places, monitor: Monitor) -> Floats:
    clients = Quantity(sheet, sheet.column(field, "POPULATION"), areas, monitor, counts=True)
    if not (clients.values > 0).any():
        raise InputError(
            f"{clients.subject}: every value is zero or blank. Set POPULATION to the field of clients."
        )
    what = "blank or suppressed population, counted as zero"
    return clients.filled(
        0, True, "blank_population", "area", what, "Fill in estimates if clients live there."
    )


def read_group(sheet: Sheet, field: str, areas: Places, monitor: Monitor) -> Floats:
    group = Quantity(sheet, sheet.column(field, "GROUPS"), areas, monitor, counts=True)
    what = "blank or suppressed count, counted as zero"
    remedy = "The results for this group leave them out."
    return group.filled(0, areas.clients > 0, "blank_group", "area", what, remedy)


def read_priority(sheet: Sheet, field: str, areas: Places, monitor: Monitor) -> Floats:
    """A blank is 1, since 0 would put the area beyond the planner's border."""
    priority = Quantity(sheet, sheet.column(field, "PRIORITY"), areas, monitor, counts=False)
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
    sizes = Quantity(sheet, column, sites, monitor, counts=False)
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
    prices = Quantity(sheet, sheet.column(field, "SITE_COST"), sites, monitor, counts=True)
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
