"""What an appraisal means, in the sentences that the log, the dialog and the options paper share."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..analyses.options.appraisal import Appraisal, Option
from ..analyses.options.scores import Standing
from ..base.notice import Notice, Words, as_notice, say, sentences, trip
from ..plans.effects import Effects
from ..plans.solution import Solution
from . import story
from .side_by_side import Contender, cost_label, distinct_names, entry_of
from .summary import Comparison, line

# Two options are close if they differ by less than both these shares: of the aim's score, and of what the
# best changes from today. Forecasts of clients and of travel times miss by more than that.
CLOSE_OF_SCORE, CLOSE_OF_CHANGE = 0.01, 0.1
# A share of the score that is rounding.
_TIE = 1e-9
_MOST_NAMES = 8


class Story:
    """`effects` are those of each option, as expected."""

    def __init__(self, appraisal: Appraisal, effects: Sequence[Effects]) -> None:
        self.appraisal, self.effects, study = appraisal, effects, effects[0].outcome.study
        self.names, self.unit = distinct_names(study.site_names, study.sites.ids), study.costs.unit
        self._first, self._has_futures = appraisal.options[0], len(appraisal.futures) > 1
        machines = effects[0].outcome.machines
        self.knows_future_costs = bool(machines and machines.unit_cost)
        self.regret_form = ".2f" if appraisal.is_trips else ".2%"
        self._score = self._first.solution.objective
        self._near = CLOSE_OF_SCORE * abs(self._score)
        if appraisal.today is not None and not self._ties(self._behind(appraisal.today)):
            self._near = min(self._near, CLOSE_OF_CHANGE * abs(self._behind(appraisal.today)))

    def entries(self) -> list[Contender]:
        pairs = zip(self.appraisal.options, self.effects)
        return [entry_of(option.name, effects, self.worst_case(option)) for option, effects in pairs]

    def worst_case(self, option: Option) -> tuple[Comparison, ...]:
        """Lines for the table, the trips first. Each figure is at its own worst future."""
        if not self._has_futures:
            return ()
        both = [each for each in (self.appraisal.today, option) if each is not None]

        def worst(label: Words, of: Callable[[Standing], float], form: str = "count") -> Comparison:
            return line(label, [max(map(of, each.standings)) for each in both], form)

        cost = say("Worst case: {cost:lower}", cost=cost_label(self.effects[0].outcome.study))
        kept = sum(not each.breaks for each in option.standings)
        return (
            worst(say("Worst case: mean trip ({unit})", unit=self.unit), lambda each: each.trip, "amount"),
            worst(say("Worst case: clients at the busiest site"), lambda each: each.most_load),
            worst(say("Worst case: machines needed"), lambda each: each.units),
            *([worst(cost, lambda each: each.spent, "digits9")] if self.knows_future_costs else []),
            line(
                say("Worst case: {regret:lower}", regret=self.regret),
                [self.shown(option.greatest_regret)],
                self.regret_form,
            ),
            line(
                say("Futures in which it keeps the rules, of {all:count}", all=len(option.standings)), [kept]
            ),
        )

    @property
    def regret(self) -> Notice:
        if self.appraisal.is_trips:
            return say("Behind that future's best plan ({unit})", unit=self.unit)
        return say("Behind that future's best plan (share of the score)")

    def shown(self, regret: float) -> float:
        """A score that has no unit is shown against the first option's. A tie must not read -0.00."""
        return round(regret / (1.0 if self.appraisal.is_trips else abs(self._score) or 1.0), 9) + 0.0

    def lead(self) -> Notice:
        """It states what was found, and recommends nothing."""
        first, safest = self._first, self.appraisal.safest_option
        if not first.is_ranked:
            return say("The given sites were scored in each future. No other plan was searched for.")
        if not self.appraisal.is_proven:
            best = min((e for e in self.appraisal.options if not e.standings[0].breaks), key=self._behind)
            found = say("Of the plans that were found, {option} scores best as expected.", option=best.name)
            if safest is None or not self._has_futures:
                return found
            return sentences(found, say("{option} is the safest of them.", option=safest.name))
        if not self._has_futures:
            return say("{option} scores best on the aim.", option=first.name)
        if safest is None:
            return say("{option} scores best on the aim as expected.", option=first.name)
        figures = {"first": first.name, "safest": safest.name, "gap": self._gap(safest.greatest_regret)}
        if safest is first and self._ties(safest.greatest_regret):
            return say(
                "{first} scores best on the aim, both as expected and in every other future.", **figures
            )
        found = say("{first} scores best on the aim as expected, and {safest} is the safest.", **figures)
        if safest is first:
            found = say("{first} scores best on the aim as expected, and is also the safest.", **figures)
        why = say(
            "{safest} keeps the rules in every future, and at worst is {gap} behind the best plan there.",
            **figures,
        )
        return sentences(found, why)

    def scope(self) -> Notice:
        """The aim and the futures, to stand beside the table."""
        aim = say("The aim is {aim}.", aim=as_notice(self.effects[0].outcome.aim))
        names = [say('"{name}"', name=each.name) for each in self.appraisal.futures]
        futures = say("A worst case is the worst over these futures: {names:and}.", names=names)
        return sentences(aim if self._first.is_ranked else None, futures if self._has_futures else None)

    def findings(self) -> list[Notice]:
        return [*self._agreed(), *self._interchangeable(), *self._margins()]

    def proof(self) -> list[Notice]:
        """Only what is proven. What is not is among the shortcomings."""
        appraisal, told = self.appraisal, []
        ranked = [each for each in appraisal.options if each.is_ranked]
        if ranked and all(each.solution.proven for each in ranked):
            told.append(say("It is proven that no plan scores better than {option}.", option=ranked[0].name))
            if len(ranked) > 1:
                told.append(
                    say(
                        "It is proven for {options:and} that no plan scores better which differs by at least "
                        "{n} site from each earlier option.",
                        "It is proven for {options:and} that no plan scores better which differs by at least "
                        "{n} sites from each earlier option.",
                        options=[each.name for each in ranked[1:]],
                        n=appraisal.brief.difference,
                    )
                )
        if self._has_futures and appraisal.safest and appraisal.safest.proven and appraisal.safest_option:
            told.append(
                say("It is proven that no plan is safer than {option}.", option=appraisal.safest_option.name)
            )
        return told

    def breaches(self) -> Iterator[Notice]:
        """Plans that break the same rule in the same futures share a sentence."""
        futures, found = self.appraisal.futures, dict[tuple[str, tuple[int, ...]], list[Words]]()
        needs = {}
        for option in self.appraisal.with_today:
            where: dict[str, list[int]] = {}
            for at, standing in enumerate(option.standings):
                for need in map(as_notice, standing.breaks):
                    if option.number or need.kind != "of_sites":  # doing nothing opens no site
                        needs[str(need)] = need
                        where.setdefault(str(need), []).append(at)
            for key, some in where.items():
                found.setdefault((key, tuple(some)), []).append(
                    option.name if option.number else say("doing nothing")
                )
        for (key, indices), who in found.items():
            names = [say('"{name}"', name=futures[at].name) for at in indices]
            when = say("in the future {names}", "in the futures {names:and}", n=len(names), names=names)
            yield say(
                "{who:upper} breaks a rule {when}: {need}.",
                "{who:upper} break a rule {when}: {need}.",
                n=len(who),
                who=say("{names:and}", names=who),
                when=say("in every future") if self._has_futures and len(names) == len(futures) else when,
                need=needs[key],
            )

    def instead(self, sites: Solution) -> Notice:
        """A plan by its option's name, or else by how it differs from the first."""
        own, first = set(sites.open_sites.tolist()), set(self._first.solution.open_sites.tolist())
        for option in self.appraisal.options:
            if set(option.solution.open_sites.tolist()) == own:
                return say("{option}", option=option.name)
        figures = {
            "option": self._first.name,
            "more": self._listed(own - first),
            "less": self._listed(first - own),
        }
        if own > first or own < first:
            return (
                say("{option} with {more}", **figures)
                if own > first
                else say("{option} without {less}", **figures)
            )
        return say("{option} with {more} in place of {less}", **figures)

    def _agreed(self) -> Iterator[Notice]:
        appraisal = self.appraisal
        bests = [each for each in appraisal.bests if isinstance(each, Solution)]
        found = [e for e in appraisal.options if e.is_ranked or e is appraisal.safest_option]
        if len(found) < 2 and len(bests) < 2:
            return
        plans, ahead = (
            [set(e.open_sites.tolist()) for e in some] for some in ([o.solution for o in found], bests)
        )
        today = set() if appraisal.today is None else set(appraisal.today.solution.open_sites.tolist())
        study = self.effects[0].outcome.study
        pinned = set(np.flatnonzero(study.required | study.excluded).tolist())
        who = (
            say("Every option")
            if len(found) == len(appraisal.options)
            else say("Every option that was found")
        )
        groups = [(who, plans)]
        if len(bests) > 1:
            groups = [
                (say("{who}, and the best plan for every future,", who=who), plans + ahead),
                (say("{who}, though not the best plan for every future,", who=who), plans),
            ]
        for subject, some in groups[: 1 + (len(found) > 1)]:
            opened, closed = set.intersection(*some) - today - pinned, today - set.union(*some) - pinned
            named = {"who": subject, "opened": self._listed(opened), "closed": self._listed(closed)}
            pinned |= opened | closed  # so the next sentence has only further sites
            if opened and closed:
                yield say("{who} opens {opened}, and closes {closed}.", **named)
            elif opened or closed:
                yield (
                    say("{who} opens {opened}.", **named)
                    if opened
                    else say("{who} closes {closed}.", **named)
                )
        if all(each - today for each in plans) and not set.intersection(*plans) - today:
            yield say("No new site is common to all the options.")

    def _interchangeable(self) -> Iterator[Notice]:
        """Where a close option is the first with one site swapped."""
        first, today = set(self._first.solution.open_sites.tolist()), self.effects[0].outcome.today
        rivals: dict[tuple[bool, int], list[str]] = {}
        for option in self._close():
            own = set(option.solution.open_sites.tolist())
            if len(own) == len(first) and len(own - first) == 1:
                (out,), (into,) = first - own, own - first
                closes = today is not None and bool(today.is_open[[out, into]].all())
                rivals.setdefault((closes, into if closes else out), []).append(
                    self.names[out if closes else into]
                )
        for (closes, site), others in rivals.items():
            names = {"option": self._first.name, "site": self.names[site], "others": others}
            yield (
                say("Interchangeable: {option} could close {others:or} in place of {site}.", **names)
                if closes
                else say("Interchangeable: {option} could open {others:or} in place of {site}.", **names)
            )

    def _margins(self) -> Iterator[Notice]:
        first, close = self._first, self._close()
        gaps: dict[str, tuple[Notice | None, list[str]]] = {}
        for each in self.appraisal.options[1:] if first.is_ranked else ():
            if not each.standings[0].breaks and self._behind(each) >= -_TIE * abs(self._score):
                gap = None if self._ties(self._behind(each)) else self._gap(self._behind(each))
                gaps.setdefault(str(gap), (gap, []))[1].append(each.name)
        told = []
        for gap, names in gaps.values():
            some = {"n": len(names), "names": names, "first": first.name, "gap": gap or ""}
            told.append(
                say("{names} is {gap} behind {first}.", "{names:and} are {gap} behind {first}.", **some)
                if gap
                else say("{names} ties with {first}.", "{names:and} tie with {first}.", **some)
            )
        if close:
            names = [each.name for each in (first, *close)]
            told.append(say("{options:and} are so close that something else should decide.", options=names))
            told += self._deciders([first, *close])
        if told:
            yield sentences(*told)

    def _deciders(self, close: Sequence[Option]) -> Iterator[Notice]:
        """Each ground on which one of the close options stands out, by more than a trifle."""
        effects = [self.effects[each.number - 1] for each in close]
        everybody, words = effects[0].everyone.people, effects[0].outcome.study.words
        clients = words.clients

        def best(values: Sequence[float], trifle: float) -> tuple[str, float] | None:
            order = np.argsort(values)
            margin = values[order[1]] - values[order[0]]
            return (close[order[0]].name, margin) if margin > trifle else None

        now = [each.standings[0] for each in close]
        if found := best([each.spent for each in now], 0.0):
            yield say(
                "Of these, {option} costs the least, by {money}.",
                option=found[0],
                money=words.money(found[1]),
            )
        if found := best([-each.coverage * everybody for each in now], 0.001 * everybody):
            yield say(
                "Of these, {option} has the most in reach, by {some}.",
                option=found[0],
                some=clients(found[1]),
            )
        # Means that leave out different clients cannot be compared.
        tells_more = not self.appraisal.is_trips and len({round(each.no_trip) for each in now}) == 1
        if tells_more and (found := best([each.trip for each in now], 0.005 * now[0].trip)):
            yield say(
                "Of these, {option} has the shortest mean trip, by {trip}.",
                option=found[0],
                trip=trip(found[1], self.unit),
            )
        losers = [e.everyone.change.longer.people if e.everyone.change else math.nan for e in effects]
        if found := best(losers, 0.001 * everybody):
            yield say(
                "Of these, {option} lengthens the fewest trips, by {some}.",
                option=found[0],
                some=clients(found[1]),
            )
        if found := best([each.most_load for each in now], 0.02 * now[0].most_load):
            yield say(
                "Of these, {option} eases the busiest site most, by {some}.",
                option=found[0],
                some=clients(found[1]),
            )

    def _close(self) -> list[Option]:
        others = self.appraisal.options[1:] if self._first.is_ranked else ()
        return [e for e in others if not e.standings[0].breaks and abs(self._behind(e)) <= self._near]

    def _behind(self, option: Option) -> float:
        return (option.solution.objective - self._score) * (1 if self.appraisal.is_trips else -1)

    def _ties(self, gap: float) -> bool:
        return abs(gap) <= _TIE * abs(self._score)

    def _gap(self, gap: float) -> Notice:
        gap = max(gap, 0.0)
        if not self.appraisal.is_trips:
            part = self.shown(gap)
            return say("{part:.2%}", part=part) if part >= 1e-4 else say("under {part:.2%}", part=1e-4)
        if self.unit != "minutes" or gap >= 1:
            return say("{extra} a trip", extra=trip(gap, self.unit))
        if gap * 60 < 1:
            return say("under a second a trip")
        return say("{n} second a trip", "{n} seconds a trip", n=60 * gap)

    def _listed(self, sites: set[int]) -> Notice:
        return story.listed([self.names[each] for each in sorted(sites)], 2 * _MOST_NAMES)
