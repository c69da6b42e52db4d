"""The options paper: one table, a page for each option, the futures, and what it all rests on."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...analyses.options.appraisal import Option
from ...analyses.options.rows import shortcomings
from ...analyses.options.scores import Standing
from ...base.notice import Notice, Words, as_notice, say, sentences, tr
from ...base.templates import finding
from ...base.words import NOTHING
from ...inputs.tables.ids import zone_in_words
from ...plans.effects import Effects
from ...plans.load_concerns import many_uncounted
from ...plans.solution import Solution
from .. import story
from ..options_story import Story
from ..side_by_side import Contender, cost_label
from ..summary import number
from ..workloads import UNCOUNTED, counting
from . import grids
from .blocks import MOST_CHANGES_NAMED, Block, Cell, Grid, Paragraph, Section, Voice
from .content import basis, filled, paragraph, plainly, texts, trips_map

# An option's page has room for the workloads of so many sites.
_SITES_ON_A_PAGE = 14


class OptionsPaper:
    """`concerns` are each option's own."""

    def __init__(self, told: Story, concerns: Sequence[Sequence[Notice]]) -> None:
        self._story, self._appraisal, self._concerns = told, told.appraisal, concerns
        self._first, self._columns = told.effects[0], told.appraisal.with_today
        self._study = self._first.outcome.study

    def front(self) -> list[Section]:
        told = self._story
        table = [Paragraph(str(told.lead()), Voice.LEAD), *grids.compared(told.entries(), tr("Options"))]
        table += texts(filter(None, [told.scope()]), Voice.NOTE)
        doubts = [*told.breaches(), *filter(None, map(finding, shortcomings(self._appraisal)))]
        outcome, kinds = self._first.outcome, {each.kind for each in self._concerns[0]}
        if "many_uncounted" not in kinds:  # the table shows workloads, even without a rule on them
            everybody = float(self._study.areas.clients.sum())
            found = many_uncounted(outcome.plan.uncounted, everybody, outcome.parameters.workload)
            whose = say(
                "That is in {option}. The table has the others.", option=self._appraisal.options[0].name
            )
            doubts += [sentences(each, whose if len(self._concerns) > 1 else None) for each in found]
        if doubted := [o.name for o, some in zip(self._appraisal.options, self._concerns) if _doubts(some)]:
            doubts.append(say("Read the warnings on the page of {options:and}.", options=doubted))
        return filled(
            Section(tr("The options"), table),
            Section(tr("What the figures mean"), texts(told.findings(), Voice.BODY)),
            Section(tr("Before you decide"), texts(doubts, Voice.WARNING)),
        )

    def body(
        self, data_notices: Sequence[Notice], sources: Sequence[Words], compared: Sequence[Contender]
    ) -> list[Section]:
        first, told = self._first, self._story
        pages = map(self._page, self._appraisal.options, told.effects, self._concerns)
        terms = story.terms(first.outcome)[:-1] if self._appraisal.options[0].is_ranked else []
        sections = filled(
            Section(tr("The futures"), list(self._futures())),
            Section(tr("The workloads of each option"), list(self._workloads())),
            Section(tr("Trips by zone and group"), list(self._impacts())),
            Section(tr("Beside other plans"), list(grids.compared(compared, tr("Plans")))),
            Section(
                tr("Assumptions and sources"),
                [paragraph(each) for each in (basis(first), [*terms, *told.proof()], sources) if each],
            ),
            Section(tr("Notes on the data"), texts(dict.fromkeys(plainly(data_notices)), Voice.BODY)),
        )
        return [*pages, replace(sections[0], starts_page=True), *sections[1:]]

    def in_full(self) -> Section:
        """For the appendix, and so for the workbook."""
        tables: list[Block] = []
        for option, effects in zip(self._appraisal.options, self._story.effects):
            name = tr("Workloads {number:d}", number=option.number)
            table = grids.workloads(effects.outcome)
            tables.append(replace(table, name=name, headings=[str(option.name), *table.headings[1:]]))
        return Section(tr("Each option's sites in full"), tables)

    def _page(self, option: Option, effects: Effects, concerns: Sequence[Notice]) -> Section:
        outcome, at = effects.outcome, option.number - 1
        trips = [*story.mean_trip(effects), story.coverage(effects), *story.modes(effects)]
        people = [
            *story.gains_and_losses(effects),
            *story.reach_changes(effects),
            *story.hardest_hit(effects),
        ]
        blocks: list[Block] = [
            *texts(story.changes_by_name(effects), Voice.LEAD),
            paragraph([*trips, *outcome.remarks]),
            replace(trips_map(effects.modes[0] if effects.modes else effects), plan=at),
            *texts(filter(None, [_key_to_the_map(effects)]), Voice.NOTE),
            paragraph([*people, *story.left_out_by_mode(effects), *story.left_behind(effects)]),
            *texts(_doubts(concerns), Voice.WARNING),
            grids.workloads(outcome, _SITES_ON_A_PAGE),
            *texts(story.minimum_workload(outcome), Voice.BODY),
            *(
                replace(
                    each,
                    name=tr("Closures {number:d}", number=option.number),
                    headings=[tr("Site that closes"), *each.headings[1:]],
                )
                for each in grids.closing(effects)
            ),
        ]
        title = str(option.name)
        if option is self._appraisal.safest_option and len(self._appraisal.futures) > 1:
            title = tr("{option}, the safest", option=option.name)
        return Section(title, [e for e in blocks if not isinstance(e, Paragraph) or e.text], starts_page=True)

    def _futures(self) -> Iterator[Block]:
        appraisal, told, first = self._appraisal, self._story, self._appraisal.options[0]
        if len(appraisal.futures) == 1:
            return
        yield Paragraph(
            tr(
                "Each option was scored, unchanged, in every future. These are tests, and say nothing of how "
                "likely each future is."
            )
        )
        rows: list[list[Cell]] = []
        for at, (future, standing) in enumerate(zip(appraisal.futures, first.standings)):
            best = appraisal.bests[at] if appraisal.bests else None
            plan = (
                str(told.instead(best))
                if isinstance(best, Solution)
                else tr("None found")
                if best
                else NOTHING
            )
            rows.append(
                [str(future.name), plan, number(standing.clients), number(future.travel_factor, "digits4")]
            )
        headings = [tr("Future"), tr("Its best plan"), tr("Clients"), tr("Factor on travel")]
        yield Grid(tr("Futures"), headings, rows, 2)
        regret = told.regret
        measures: list[tuple[str, Words, Callable[[Standing], float], str]] = [
            (tr("Trips by future"), say("Mean trip ({unit})", unit=told.unit), lambda e: e.trip, "amount"),
            (
                tr("Reach by future"),
                say("Clients within {reach}", reach=story.catchment(self._first.outcome)),
                lambda e: e.coverage,
                "share",
            ),
            (tr("Regret by future"), regret, lambda e: told.shown(e.regret), told.regret_form),
            (tr("Busiest by future"), say("Clients at the busiest site"), lambda e: e.most_load, "count"),
        ]
        if self._first.outcome.site_minimums.any():
            label = say("Clients at the quietest site")
            measures.append((tr("Quietest by future"), label, lambda e: e.least_load, "count"))
        if self._first.outcome.machines is not None:
            measures.append((tr("Machines by future"), say("Machines needed"), lambda e: e.units, "count"))
            if told.knows_future_costs:
                measures.append((tr("Cost by future"), cost_label(self._study), lambda e: e.spent, "digits9"))
        for name, heading, of, form in measures:
            cells = [[number(of(each), form) for each in option.standings] for option in self._columns]
            if any(cell != NOTHING for column in cells for cell in column):
                yield from self._by_option(
                    name, heading, [str(each.name) for each in appraisal.futures], cells
                )
            if heading is regret and any(
                told.shown(e.regret) < 0 for o in self._columns for e in o.standings
            ):
                yield Paragraph(
                    tr("A figure below zero is that of a plan that breaks a rule in that future.")
                )

    def _workloads(self) -> Iterator[Grid]:
        loads = np.full((len(self._columns), len(self._study.sites)), np.nan)
        for row, option in zip(loads, self._columns):
            row[option.solution.open_sites] = option.standings[0].workload
        sites = np.flatnonzero(np.isfinite(loads).any(axis=0))
        sites = sites[np.argsort(-np.nanmax(loads[:, sites], axis=0), kind="stable")]
        cells = [
            [*map(number, row[sites]), number(option.standings[0].uncounted)]
            for row, option in zip(loads, self._columns)
        ]
        labels = [*(self._story.names[site] for site in sites), str(UNCOUNTED)]
        notes = [str(counting(self._first.outcome)), tr("A dash is a site that is not open.")]
        return self._by_option(tr("Workloads"), say("Clients, as expected"), labels, cells, notes)

    def _impacts(self) -> Iterator[Grid]:
        effects, label = self._story.effects, say("Mean trip ({unit})", unit=self._story.unit)
        for name, some, called in (
            (tr("Zones"), [each.zones for each in effects], zone_in_words),
            (tr("Groups"), [each.groups for each in effects], self._study.words.group),
        ):
            services = [[each.today for each in some[0]]] * (self._appraisal.today is not None)
            services += [[each.plan for each in impacts] for impacts in some]
            cells = [[number(e.trips.mean, "amount") for e in column if e] for column in services]
            if some[0]:
                yield from self._by_option(name, label, [called(each.name) for each in some[0]], cells)

    def _by_option(
        self,
        name: str,
        label: Words,
        labels: Sequence[str],
        cells: Sequence[Sequence[Cell]],
        notes: Sequence[str] = (),
    ) -> Iterator[Grid]:
        headings = [str(as_notice(label)), *(str(each.name) for each in self._columns)]
        return grids.in_parts(Grid(name, headings, list(zip(labels, *cells)), 1, notes, is_even=True))


def _key_to_the_map(effects: Effects) -> Notice | None:
    if not effects.order or len(effects.order) + len(effects.closed_names) <= MOST_CHANGES_NAMED:
        return None
    numbered = (say("{n:d} {site}", n=n, site=name) for n, name in enumerate(effects.opened_names, 1))
    return say("The new sites, in order of opening: {sites:;}.", sites=numbered)


def _doubts(concerns: Sequence[Notice]) -> list[Notice]:
    """Those who lose their reach are told of with the other losers."""
    return [each for each in concerns if each.kind != "loses_reach"]
