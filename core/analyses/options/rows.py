"""An appraisal as one table, and what it lacks, for the tool and the NumPy API."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...base.notice import Notice, quoted, say, sentences, tr
from ...plans.solution import Solution
from .appraisal import Appraisal
from .safest import Safest


@dataclass(frozen=True)
class OptionRow:
    """One option in one future. See docs/reference/options.md."""

    option: int
    name: str
    future: str
    safest: bool
    objective: float
    regret: float
    trip: float
    no_trip: float
    coverage: float
    least_load: float
    most_load: float
    uncounted: float
    units: float
    spent: float
    breaks: str
    status: str


def rows_of(appraisal: Appraisal) -> tuple[OptionRow, ...]:
    return tuple(
        OptionRow(
            option=option.number,
            name=str(option.name),
            future=str(future.name),
            safest=option is appraisal.safest_option,
            objective=each.objective,
            regret=each.regret,
            trip=each.trip,
            no_trip=each.no_trip,
            coverage=each.coverage,
            least_load=each.least_load,
            most_load=each.most_load,
            uncounted=each.uncounted,
            units=each.units,
            spent=each.spent,
            breaks=tr("{rules:;}", rules=each.breaks),
            status=appraisal.status(option, at),
        )
        for option in appraisal.with_today
        for at, (future, each) in enumerate(zip(appraisal.futures, option.standings))
    )


def shortcomings(appraisal: Appraisal) -> Iterator[Notice]:
    """What was asked for and is missing, or is not proven. Each first sentence suits a board."""
    more_time = say("The default solver (SOLVER) with more time (TIME_LIMIT) may settle that.")
    ranked, safest = [each for each in appraisal.options if each.is_ranked], appraisal.safest
    if appraisal.shortfall is not None:
        figures = {"n": appraisal.brief.difference, "found": len(ranked)}
        yield (
            say(
                "The options end at {found:count}, since no other plan keeps the rules.",
                "The options end at {found:count}, since no other plan keeps the rules and differs by "
                "{n} sites.",
                **figures,
            )
            if appraisal.shortfall.proven
            else sentences(say("No further option was found, though one may exist."), more_time)
        ).of_kind("fewer_options")
    if unproven := [each.name for each in ranked if not each.solution.proven]:
        found = say("Not proven to be the best of the plans left: {names:and}.", names=unproven)
        yield sentences(found, more_time).of_kind("options_unproven")
    if safest is None or len(appraisal.futures) == 1:
        return
    pairs = list(zip(appraisal.futures, appraisal.bests))[1:]
    if unproven := [future.name for future, best in pairs if isinstance(best, Solution) and not best.proven]:
        found = say(
            "The best plan is not proven in the future {names}, so the regrets there may be greater.",
            "The best plans are not proven in the futures {names}, so the regrets there may be greater.",
            n=len(unproven),
            names=quoted(unproven),
        )
        yield sentences(found, more_time).of_kind("regrets_unproven")
    if safest.plan is None:
        yield _no_safest(appraisal, safest, more_time).of_kind("no_safest")
    elif not safest.proven:
        yield sentences(say("It is not proven that no plan is safer."), more_time).of_kind("safest_unproven")


def _no_safest(appraisal: Appraisal, safest: Safest, more_time: Notice) -> Notice:
    is_joint = all(isinstance(each, Solution) for each in appraisal.bests)
    names = [say('"{name}"', name=appraisal.futures[at].name) for at in safest.conflict]
    where = say("in all of the futures {names:and}", names=names)
    figures = {"where": where if is_joint else say("in the future {names:or}", names=names)}
    if safest.proven:
        return say("There is no safest plan, since no plan keeps the rules {where}.", **figures)
    found = say("No plan was found that keeps the rules {where}, though one may exist.", **figures)
    return sentences(found, more_time)
