"""An appraisal as output tables, and as the options paper."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.analyses.options.rows import rows_of
from ...core.base.monitor import Monitor
from ...core.base.notice import Words, say, tr
from ...core.plans.study import Column
from ...core.presenting.recipe import Recipe
from ...core.presenting.report.appendix import of_the_run
from ...core.presenting.report.blocks import Content, Grid
from ...core.presenting.report.options import OptionsPaper
from ...core.presenting.summary import number
from ..appraisal import Appraised
from ..base.table import Table, select_rows
from . import results
from .report import Report
from .styles.plans import style_option_sites


def options_table(found: Appraised) -> Table:
    rows, unit = rows_of(found.appraisal), found.story.unit
    aliases = {
        "option": tr("Option (0 = today)"),
        "name": tr("Name"),
        "future": tr("Future"),
        "safest": tr("The safest plan (1 = yes)"),
        "objective": tr("Objective"),
        "regret": tr("Regret: how far behind the best plan for this future"),
        "trip": tr("Mean trip ({unit})", unit=unit),
        "no_trip": tr("Clients without a route or a known trip"),
        "coverage": tr("Coverage (0 to 1)"),
        "least_load": tr("Clients at the quietest site"),
        "most_load": tr("Clients at the busiest site"),
        "uncounted": tr("Clients in no site's workload"),
        "units": tr("Machines needed"),
        "spent": tr("Cost of the new sites and machines"),
        "breaks": tr("Rules that it breaks"),
        "status": tr("Status"),
    }
    columns = []
    for name, alias in aliases.items():
        values = [getattr(row, name) for row in rows]
        columns.append(Column(name, alias, values if isinstance(values[0], str) else np.array(values)))
    return Table(tr("Options in each future"), columns)


def sites_table(found: Appraised) -> Table:
    options, tables = found.appraisal.options, [results.sites_table(each) for each in found.results]
    numbers = np.repeat([each.number for each in options], list(map(len, tables)))
    columns = [Column("option", tr("Option"), numbers)]
    for parts in zip(*(table.columns for table in tables)):
        values: Any = [each.values for each in parts]
        if isinstance(values[0], np.ndarray):
            values = (np.ma if np.ma.isMaskedArray(values[0]) else np).concatenate(values)
        else:
            values = [cell for part in values for cell in part]
        columns.append(replace(parts[0], values=values))
    sites = np.concatenate([each.solution.open_sites for each in options])
    style = partial(style_option_sites, names=[str(each.name) for each in options])
    return Table(
        tr("Sites of each option"), columns, select_rows(found.results[0].loaded.site_rows, sites), style
    )


class OptionsReport(Report):
    def __init__(self, found: Appraised, recipe: Recipe, monitor: Monitor, **about: Any) -> None:
        super().__init__(found.results[0], recipe, monitor, further=found.results[1:], **about)
        self._found = found

    def _data_sheets(self) -> list[Grid]:
        table = options_table(self._found)
        cells = [
            [number(e, "digits6") if isinstance(e, float) else str(e) for e in _listed(c)]
            for c in table.columns
        ]
        headings = [each.alias for each in table.columns]
        return [Grid(tr("Every option and future"), headings, list(zip(*cells)), 3)]

    def _compose(self, made: str) -> Content:
        found, first = self._found, self._found.results[0]
        paper = OptionsPaper(found.story, [each.concerns for each in found.results])
        study, credit = first.outcome.study, self._maps.credit
        sources: list[Words] = [
            say(
                'The areas are from "{areas}", and the sites from "{sites}".',
                areas=study.areas.layer,
                sites=study.sites.layer,
            ),
            credit,
        ]
        return Content(
            tr("Options for clinic sites"),
            "",
            paper.front(),
            paper.body(found.data_notices, sources, self._compared),
            [paper.in_full(), *of_the_run(first.outcome, found.notices, self._recipe, made)],
        )


def _listed(column: Column) -> list[Any]:
    values = column.values
    return values.astype(float).tolist() if isinstance(values, np.ndarray) else list(values)
