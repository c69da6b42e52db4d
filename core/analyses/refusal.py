"""Say why a request has no plan, and what would give one."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.errors import NoPlanError
from ..base.notice import Notice, Remedy, Words, as_notice, say, sentences
from ..model.request import Request
from ..model.rule import PlanRule
from ..plans.solution import Ending, SolverSettings
from ..search.clock import Clock
from ..solve.driver import Failure, Verdict
from .conflict import Diagnosis

_CUT_SHORT = {
    Ending.TIME_LIMIT: say("The search reached the time limit."),
    Ending.STOPPED: say("The search was stopped."),
}
_PATIENCE = {
    Ending.TIME_LIMIT: say("allow more time (TIME_LIMIT)"),
    Ending.STOPPED: say("let the search run on"),
}


def refusal(
    request: Request, failure: Failure, settings: SolverSettings, clock: Clock, *, diagnose: bool
) -> NoPlanError | Verdict:
    """Or a valid plan after all, if the search for the reasons finds one.

    The remedies of the error's notice are the parameters and values with which a plan was found.
    """
    if all(rule.penalty() is None for rule in request.rules):
        return _too_many_sites(request, failure, clock.ending)
    if not diagnose:
        found = _finding(request, request.rules, failure.proven, clock.ending)
        return NoPlanError(found, most_sites=0, proven=failure.proven)
    diagnosis = Diagnosis(request, settings, clock, proven=failure.proven)
    conflict = diagnosis.conflict()
    easings = diagnosis.easings(conflict)
    if (plan := diagnosis.valid_plan()) is not None:
        return Verdict(plan, request.aim.score(plan), None, proven=False)
    enough = [Remedy(each.words, {each.parameter: each.value}) for each in easings if each.is_enough]
    if enough:
        advice = sentences(
            _cures([as_notice(each.label) for each in enough], len(conflict) < len(request.rules)),
            "" if diagnosis.is_exact else say("A smaller change may work too."),
        )
    elif easings:
        advice = say(
            "This ends that conflict, though other rules may need easing too: {ways:,or}.",
            ways=[as_notice(each.words) for each in easings],
        )
    else:
        advice = _advice(_remedies([*conflict, request.sites]), clock.ending, proven=failure.proven)
    fewer = [int(each.value) for each in easings if each.parameter == "FACILITIES"]
    most = max((each for each in fewer if each < sum(request.sites.choices.counts or ())), default=0)
    proven = diagnosis.is_impossible(conflict)
    message = sentences(_finding(request, conflict, proven, clock.ending), _pins(request), advice)
    return NoPlanError(message.of_kind("rules_conflict").offering(*enough), most_sites=most, proven=proven)


def _cures(ways: Sequence[Notice], has_other_rules: bool) -> Notice:
    if has_other_rules:
        return say(
            "This gives a plan, with all the other rules as they are: {ways:;}.",
            "Any one of these gives a plan, with all the other rules as they are: {ways:;}.",
            n=len(ways),
            ways=ways,
        )
    return say(
        "This gives a plan: {ways:;}.", "Any one of these gives a plan: {ways:;}.", n=len(ways), ways=ways
    )


def _too_many_sites(request: Request, failure: Failure, ending: Ending) -> NoPlanError:
    """Every rule holds for subsets, so fewer sites always help."""
    sites, most = request.sites, int(failure.largest.sum())
    remedies, largest = _remedies((*request.rules, sites)), None
    if sites.need and most:
        remedies.insert(0, sites.fewer(most))
        if failure.is_most:
            largest = say("The most sites that can be opened is {most:count}.", most=most)
        else:
            largest = say("The largest valid plan found has {sites}.", sites=sites.size_of(failure.largest))
    found = _finding(request, request.rules, failure.proven, ending)
    message = sentences(found, largest, _advice(remedies, ending, proven=failure.proven))
    return NoPlanError(message.of_kind("too_many_sites"), most_sites=most, proven=failure.proven)


def _finding(request: Request, rules: Sequence[PlanRule], proven: bool, ending: Ending) -> Notice:
    size, needs = request.sites.need, [as_notice(rule.need) for rule in rules]
    figures = {"n": len(needs), "needs": needs, "sites": as_notice(size)}
    if proven and size:
        found = say(
            "No plan with {sites} can keep this rule: {needs:;}.",
            "No plan with {sites} can keep these rules together: {needs:;}.",
            **figures,
        )
    elif proven:
        found = say(
            "No plan can keep this rule: {needs:;}.",
            "No plan can keep these rules together: {needs:;}.",
            **figures,
        )
    elif size:
        found = say(
            "No plan with {sites} was found that keeps this rule: {needs:;}.",
            "No plan with {sites} was found that keeps these rules: {needs:;}.",
            **figures,
        )
    else:
        found = say(
            "No plan was found that keeps this rule: {needs:;}.",
            "No plan was found that keeps these rules: {needs:;}.",
            **figures,
        )
    if proven:
        return sentences(found, say("This is proven.")).of_kind("no_plan")
    return sentences(found, _CUT_SHORT.get(ending), say("It is not proven that none exists.")).of_kind(
        "no_plan"
    )


def _pins(request: Request) -> Notice | None:
    """They may be part of any conflict, and are never eased."""
    choices = request.sites.choices
    if len(choices.counts or ()) > 1:  # A site is then several choices, one for each role.
        return None
    required, excluded = choices.required.sum(), choices.excluded.sum()
    pins = {
        say("{n} site required (REQUIRED)", "{n} sites required (REQUIRED)", n=required): required,
        say("{n} site ruled out (EXCLUDED)", "{n} sites ruled out (EXCLUDED)", n=excluded): excluded,
    }
    given = [words for words, number in pins.items() if number]
    return say("That is with {pins:and}.", pins=given) if given else None


def _remedies(rules: Sequence[PlanRule]) -> list[Words]:
    return [remedy for rule in rules for remedy in rule.remedies]


def _advice(remedies: list[Words], ending: Ending, *, proven: bool) -> Notice:
    if ending in _PATIENCE and not proven:
        remedies = [*remedies, _PATIENCE[ending]]
    ways = say("{ways:,or}", ways=map(as_notice, remedies or [say("add candidate sites")]))
    return say("{ways:upper}.", ways=ways)
