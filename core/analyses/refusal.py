"""Say why a request has no plan, and what would give one."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.errors import NoPlanError
from ..base.words import count
from ..model.rule import PlanRule
from ..plans.solution import Ending, SolverSettings
from ..search.clock import Clock
from ..solve.aim import Failure, Verdict
from ..solve.request import Request
from .conflict import Diagnosis, Easing

_WHEN = {Ending.TIME_LIMIT: " within the time limit", Ending.STOPPED: " before the search was stopped"}
_PATIENCE = {Ending.TIME_LIMIT: "allow more time (TIME_LIMIT)", Ending.STOPPED: "let the search run on"}


class ConflictError(NoPlanError):
    """Each of the `remedies` is the parameters and values with which a plan was found."""

    def __init__(self, message: str, easings: Sequence[Easing], *, most_sites: int, proven: bool) -> None:
        super().__init__(message, most_sites=most_sites, proven=proven)
        self.remedies = [(each.words, {each.parameter: each.value}) for each in easings if each.is_enough]


def refusal(
    request: Request, failure: Failure, settings: SolverSettings, clock: Clock, *, diagnose: bool
) -> NoPlanError | Verdict:
    """Or a valid plan after all, if the search for the reasons finds one."""
    if all(rule.penalty() is None for rule in request.rules):
        return _too_many_sites(request, failure, clock.ending)
    if not diagnose:
        text = _finding(request, request.rules, failure.proven, clock.ending)
        return NoPlanError(text, most_sites=0, proven=failure.proven)
    diagnosis = Diagnosis(request, settings, clock, proven=failure.proven)
    conflict = diagnosis.conflict()
    easings = diagnosis.easings(conflict)
    if (plan := diagnosis.valid_plan()) is not None:
        return Verdict(plan, request.aim.score(plan), None, proven=False)
    text = _finding(request, conflict, diagnosis.is_impossible(conflict), clock.ending)
    text += _pins(request)
    if enough := [each.words for each in easings if each.is_enough]:
        lead = "This gives a plan" if len(enough) == 1 else "Any one of these gives a plan"
        others = ", with all the other rules as they are" if len(conflict) < len(request.rules) else ""
        text += f" {lead}{others}: {'; '.join(enough)}."
        text += "" if diagnosis.is_exact else " A smaller change may work too."
    elif easings:
        changes = "; or ".join(each.words for each in easings)
        text += f" This ends that conflict, though other rules may need easing too: {changes}."
    else:
        text += " " + _advice(_remedies([*conflict, request.sites]), clock.ending, proven=failure.proven)
    fewer = [int(each.value) for each in easings if each.parameter == "FACILITIES"]
    most = max((each for each in fewer if each < sum(request.sites.choices.counts or ())), default=0)
    return ConflictError(text, easings, most_sites=most, proven=diagnosis.is_impossible(conflict))


def _too_many_sites(request: Request, failure: Failure, ending: Ending) -> NoPlanError:
    """Every rule holds for subsets, so fewer sites always help."""
    sites, most = request.sites, int(failure.largest.sum())
    text, remedies = (
        _finding(request, request.rules, failure.proven, ending),
        _remedies((*request.rules, sites)),
    )
    if sites.need and most:
        remedies.insert(0, sites.fewer.format(most=most))
        if failure.is_most:
            text += f" The most sites that can be opened is {most:,}."
        else:
            text += f" The largest valid plan found has {sites.size_of(failure.largest)}."
    message = f"{text} {_advice(remedies, ending, proven=failure.proven)}"
    return NoPlanError(message, most_sites=most, proven=failure.proven)


def _finding(request: Request, rules: Sequence[PlanRule], proven: bool, ending: Ending) -> str:
    plan = f"No plan with {request.sites.need}" if request.sites.need else "No plan"
    needs = ", and ".join(rule.need for rule in rules)
    if proven:
        return f"{plan} {needs}. This is proven."
    return f"{plan} that {needs} was found{_WHEN.get(ending, '')}. It is not proven that none exists."


def _pins(request: Request) -> str:
    """They may be part of any conflict, and are never eased."""
    choices = request.sites.choices
    if len(choices.counts or ()) > 1:  # A site is then several choices, one for each role.
        return ""
    pins = ((choices.required, "required (REQUIRED)"), (choices.excluded, "ruled out (EXCLUDED)"))
    given = [f"{count(sites.sum(), 'site')} {what}" for sites, what in pins if sites.any()]
    return f" That is with {' and '.join(given)}." if given else ""


def _remedies(rules: Sequence[PlanRule]) -> list[str]:
    return [remedy for rule in rules for remedy in rule.remedies]


def _advice(remedies: list[str], ending: Ending, *, proven: bool) -> str:
    if ending in _PATIENCE and not proven:
        remedies = [*remedies, _PATIENCE[ending]]
    *others, last = remedies or ["add candidate sites"]
    advice = f"{', '.join(others)}, or {last}" if others else last
    return f"{advice[0].upper()}{advice[1:]}."
