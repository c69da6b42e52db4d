"""An attendance table, matched to the areas and sites."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints, Mask, totals
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import quoted, say, sentences, tr
from ...inputs.places import Places
from ...inputs.tables.codes import code_apart
from ...inputs.tables.ids import NO_MATCH, IdMatcher, Labels
from ...inputs.tables.sheet import Sheet

_AREA_NAMES = ("area_id", "area", "origin_id")
_SITE_NAMES = ("site_id", "site", "destination_id")
_VISIT_NAMES = ("visits",)


@dataclass(frozen=True)
class RecordFields:
    """The fields that the user chose. An empty one is looked for under its usual names."""

    area: str = ""
    site: str = ""
    visits: str = ""

    @property
    def wanted(self) -> tuple[str, ...]:
        return (self.area, self.site, self.visits, *_AREA_NAMES, *_SITE_NAMES, *_VISIT_NAMES)


@dataclass(frozen=True, eq=False)
class VisitRecords:
    """The visits of each pair that has any, sorted by area and then site."""

    areas: Ints
    sites: Ints
    visits: Floats

    def select(self, pairs: Mask) -> VisitRecords:
        return VisitRecords(self.areas[pairs], self.sites[pairs], self.visits[pairs])


def read_attendance(
    sheet: Sheet, fields: RecordFields, areas: Places, sites: Places, monitor: Monitor
) -> VisitRecords:
    """Rows for the same area and site add up."""
    area_column = sheet.chosen_or_usual(fields.area, _AREA_NAMES, "ATTENDANCE_AREA")
    site_column = sheet.chosen_or_usual(fields.site, _SITE_NAMES, "ATTENDANCE_SITE")
    if area_column == site_column:
        raise InputError(say("ATTENDANCE_AREA and ATTENDANCE_SITE are the same field. Choose one for each."))
    area_ids, site_ids = sheet.labels(area_column, monitor), sheet.labels(site_column, monitor)
    visit_column = sheet.column(fields.visits, "VISITS") if fields.visits else sheet.find(*_VISIT_NAMES)
    visits = np.ones(len(sheet)) if visit_column is None else _visits(sheet, visit_column, monitor)
    if not visits.any():
        raise InputError(
            say('Layer "{layer}" holds no visits. Check the table and the field VISITS.', layer=sheet.name)
        )
    _refuse_swap(sheet, area_ids, site_ids, areas, sites)
    area_rows = _match(sheet, area_column, area_ids, visits, areas, "DEMAND_ID", monitor)
    site_rows = _match(sheet, site_column, site_ids, visits, sites, "SITE_ID", monitor)
    kept = (area_rows != NO_MATCH) & (site_rows != NO_MATCH) & (visits > 0)
    keys, pair = np.unique(area_rows[kept] * len(sites) + site_rows[kept], return_inverse=True)
    if visit_column is not None:
        monitor.info(
            tr(
                'Read {visits} from field "{field}".',
                visits=nouns.visits(visits.sum()),
                field=sheet.header[visit_column],
            )
        )
    elif len(keys) == kept.sum() and len(sheet.header) > 2:
        monitor.warn(
            "no_visits_field",
            say(
                'Each row of layer "{layer}" was counted as one visit, yet no area and site occur together '
                "twice. If a field holds the number of visits, choose it as VISITS.",
                layer=sheet.name,
            ),
        )
    else:
        monitor.info(tr("Read {visits}, one for each row.", visits=nouns.visits(len(sheet))))
    return VisitRecords(keys // len(sites), keys % len(sites), totals(pair, visits[kept], len(keys)))


def _visits(sheet: Sheet, column: int, monitor: Monitor) -> Floats:
    visits = sheet.numbers(column, monitor, counts=True)
    if (code := code_apart(visits)) is not None and code > 900:
        monitor.warn(
            "doubtful_code",
            say(
                "{field}: {code:.12g} lies far above every other value, and was counted as visits. If it is "
                "a code for no value, make it blank.",
                field=sheet.subject(column),
                code=code,
            ),
        )
    blank = np.flatnonzero(np.isnan(visits))
    if len(blank):
        monitor.warn(
            "blank_visits",
            say(
                "{where}: the visits are blank or suppressed ({rows} in all), and count as zero. "
                "Suppressing small counts hides long trips, which makes the decay look steeper and the "
                "catchment smaller.",
                where=sheet.where(column, blank[0]),
                rows=say("{n} row", "{n} rows", n=len(blank)),
            ),
            sheet.culprits(blank, [""] * len(blank), say("Blank or suppressed visits")),
        )
    return np.nan_to_num(visits)


def _refuse_swap(sheet: Sheet, area_ids: Labels, site_ids: Labels, areas: Places, sites: Places) -> None:
    as_areas, as_sites = IdMatcher(areas.ids, areas.layer), IdMatcher(sites.ids, sites.layer)
    straight = as_areas.matches(area_ids.distinct), as_sites.matches(site_ids.distinct)
    if sum(straight) > 0.9 * (len(area_ids.distinct) + len(site_ids.distinct)):
        return
    if as_areas.matches(site_ids.distinct) + as_sites.matches(area_ids.distinct) > sum(straight):
        raise InputError(
            say(
                'In layer "{layer}", the area and site fields seem to be swapped. Exchange ATTENDANCE_AREA '
                "and ATTENDANCE_SITE.",
                layer=sheet.name,
            )
        )


def _match(
    sheet: Sheet, column: int, ids: Labels, visits: Floats, places: Places, parameter: str, monitor: Monitor
) -> Ints:
    found = IdMatcher(places.ids, places.layer).rows(ids.distinct)
    by_id = totals(ids.codes, visits, len(found))
    lost = np.flatnonzero((found == NO_MATCH) & (by_id > 0))
    if len(lost):
        names, share = [ids.distinct[code] for code in lost], by_id[lost].sum() / visits.sum()
        finding = say(
            'Layer "{layer}", field "{field}": {visits} ({part:.1%}) have an id that is not in layer '
            '"{places}": {names}.',
            layer=sheet.name,
            field=sheet.header[column],
            visits=nouns.visits(by_id[lost].sum()),
            part=share,
            places=places.layer,
            names=quoted(names),
        )
        if share > 0.5:
            raise InputError(
                sentences(
                    finding,
                    say(
                        "Its ids are {names}. Set {parameter} to the field that the records use, or filter "
                        "the records to the region.",
                        names=quoted(places.ids, 3),
                        parameter=parameter,
                    ),
                )
            )
        first_rows = np.unique(ids.codes, return_index=True)[1][lost]
        monitor.warn(
            "unmatched_visits",
            sentences(finding, say("They were left out.")),
            sheet.culprits(first_rows, names, say('Id not in layer "{layer}"', layer=places.layer)),
        )
    return found[ids.codes]
