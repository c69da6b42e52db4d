"""Sites and scenarios in sentences."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.base.notice import (
    Notice,
    Words,
    as_notice,
    clients,
    quoted,
    say,
    sentences,
    sites,
    tr,
    trip,
    written,
)
from ..form.questions import main_aims, question_of, scoring
from ..job import Job, job_of
from ..settings import Settings, TrialSite
from .freshness import predates_road_rules
from .scenario import Loss, SavedPlan, SavedPoint, Scenario, Site


def status(site: Site) -> str:
    if site.excluded:
        return tr("Ruled out")
    if site.required:
        return tr("Pinned open")
    if not site.is_open:
        return tr("Closes") if site.open_today else tr("Not chosen")
    if site.is_stop:
        return tr("Mobile stop")
    return {None: tr("Open"), True: tr("Stays open"), False: tr("Opens")}[site.open_today]


def about(site: Site, unit: str) -> Notice:
    if not site.is_open:
        if site.open_today:
            return say("{site} is open today, but not in this plan.", site=site.name)
        return say("{site} is not in this plan.", site=site.name)
    told = [say("{site} can expect {clients}.", site=site.name, clients=clients(site.workload))]
    if not site.meets_min and site.remote:
        told.append(
            say("That is below its minimum of {minimum:count}, but it is remote.", minimum=site.minimum)
        )
    elif not site.meets_min:
        told.append(say("That is below its minimum of {minimum:count}.", minimum=site.minimum))
    return sentences(*told, "" if site.loss is None else _loss(site.loss, unit))


def _loss(loss: Loss, unit: str) -> Notice:
    """In the terms of the aim: trips, or accessibility."""
    told = [say("Without it, no one would drop out of reach.")]
    if round(loss.clients):
        told = [say("Without it, {clients} would drop out of reach.", clients=clients(loss.clients))]
    if loss.trip is None or loss.trip_after is None:
        told.append(say("Mean accessibility would fall by {change:digits2}.", change=loss.access))
        after = say("Mean accessibility would change by {change:+.2g}.", change=-loss.access_after)
    else:
        told.append(say("The mean trip would rise by {change}.", change=trip(loss.trip, unit)))
        after = say("The mean trip would change by {change:+.2g} {unit}.", change=loss.trip_after, unit=unit)
    if loss.replacement is None:
        return sentences(*told, say("No other site can take its place within the rules."))
    swap = say(
        "With {site}, its best replacement, the clients in reach would change by {change:+,d}.",
        site=loss.replacement,
        change=-round(loss.clients_after),
    )
    return sentences(*told, swap, after)


def better(shown: SavedPlan, found: SavedPlan, unit: str) -> Notice:
    scale = max(abs(shown.objective), abs(found.objective)) or 1.0
    gain = 100 * abs(found.objective - shown.objective) / scale
    told = say(
        "The search went on, and found a plan that scores {gain:digits2}% better on this aim.", gain=gain
    )
    if gain <= 1e-9:
        told = say("The search went on, and found a plan that scores as well on this aim.")
    return sentences(told, in_figures(found, unit))


def in_figures(plan: SavedPlan, unit: str) -> Notice:
    if plan.mean_trip is None:
        return say("It has {coverage:share} of clients in reach.", coverage=plan.coverage)
    return say(
        "It has a mean trip of {trip}, and {coverage:share} of clients in reach.",
        trip=trip(plan.mean_trip, unit),
        coverage=plan.coverage,
    )


def option_size(option: SavedPoint) -> Notice:
    if option.moves is None:
        return sites(len(option.plan.site_ids))
    return say("{n} move", "{n} moves", n=option.moves)


def outdated(changed_layers: Sequence[str]) -> str:
    if not changed_layers:
        return ""
    return tr("Out of date: {layers} changed after this was made.", layers=quoted(changed_layers))


def corrected_roads(is_sure: bool) -> str:
    """`is_sure` says that the travel was worked out again, and differs."""
    if is_sure:
        return tr(
            "The road rules of CareSites have been corrected since this was made, and now give other travel "
            "times."
        )
    return tr("The road rules of CareSites have been corrected since this was made, so a new run may differ.")


def no_longer_holds(settings: Settings, plan: SavedPlan, changed_layers: Sequence[str]) -> str:
    """Why a stored plan could not be rebuilt, where more is known than that it could not."""
    if changed_layers:
        return outdated(changed_layers)
    if predates_road_rules(settings, plan):
        return corrected_roads(is_sure=True)
    if plan.road_rules == 1:
        return tr(
            "An earlier CareSites made this, and its way of reading or solving has been corrected since."
        )
    return ""


def difference(before: Scenario, after: Scenario, changed_layers: Sequence[str]) -> Notice:
    """`changed_layers` are those of `before`."""
    if before.summary.data_digest != after.summary.data_digest:
        if not changed_layers and predates_road_rules(before.settings, before.plan):
            return say(
                "The road rules were corrected after {scenario} was made, so the two cannot be compared. "
                "Run it again first.",
                scenario=before.name,
            )
        return say(
            "The data have changed since {scenario} was made, so the two cannot be compared. Run it again "
            "first.",
            scenario=before.name,
        )
    was, now = set(before.plan.site_ids), set(after.plan.site_ids)
    if was == now:
        return say("The sites are the same as in {scenario}.", scenario=before.name)
    names = {site.id: site.name for site in (*before.summary.sites, *after.summary.sites)}
    come, gone = (quoted(sorted(names[each] for each in ids), 3) for ids in (now - was, was - now))
    old, new, changes = before.plan, after.plan, []
    if old.mean_trip is not None and new.mean_trip is not None:
        then = trip(new.mean_trip, after.summary.unit)
        changes.append(say("The mean trip goes from {old:amount} to {new}.", old=old.mean_trip, new=then))
    changes.append(
        say("Coverage goes from {old:percent} to {new:percent}.", old=old.coverage, new=new.coverage)
    )
    if (question := question_of(after.settings)) and question.is_about_access:
        changes.append(
            say("Mean accessibility goes from {old} to {new}.", old=old.mean_access, new=new.mean_access)
        )
    is_settled = after.settings.kept_open or (before.plan.proven and after.plan.proven)
    return sentences(
        say("This is compared with “{scenario}”.", scenario=before.name),
        say("In: {sites}.", sites=come) if now - was else "",
        say("Out: {sites}.", sites=gone) if was - now else "",
        *changes,
        _newly_short(before, after),
        "" if is_settled else say("Not both are proven, so “Search on”, under Result, may change this."),
    )


def _newly_short(before: Scenario, after: Scenario) -> Words:
    """Pinned and trial sites are exempt from the minimum, as is the plan around a trial."""
    earlier, now = (
        {
            site.id: site.name
            for site in each.summary.sites
            if site.is_open and not (site.meets_min or site.remote)
        }
        for each in (before, after)
    )
    names = sorted(name for site_id, name in now.items() if site_id not in earlier)
    return say("Now below the minimum workload: {sites}.", sites=quoted(names, 3)) if names else ""


def plan_name(numbered: str, settings: Settings) -> str:
    """For example "Plan 2: add 3, short trips". The paper's aim goes without saying."""
    question, (job, change) = question_of(settings), job_of(settings)
    jobs = {
        Job.ADD: tr("add {n}", n=change),
        Job.CLOSE: tr("close {n}", n=change),
        Job.MOVE: tr("move {n}", n=change),
        Job.SCORE: tr("today"),
    }
    parts = [jobs[job]] if job in jobs else []
    if question is not None and question not in (main_aims()[0], scoring()):
        parts.append(written(as_notice(question.model), "lower"))
    return tr("{plan}: {terms}", plan=numbered, terms=parts) if parts else numbered


def what_if_name(origin: Scenario, settings: Settings) -> str:
    before = origin.settings
    moved = {*set(settings.pinned) ^ set(before.pinned), *set(settings.ruled_out) ^ set(before.ruled_out)}
    known: list[Site | TrialSite] = [*origin.summary.sites, *settings.trial_sites]
    changed = list({site.id: site for site in known if site.id in moved}.values())
    if len(changed) != 1:
        return tr("{origin}, with {n} change", "{origin}, with {n} changes", origin=origin.name, n=len(moved))
    names = {"origin": origin.name, "site": changed[0].name}
    if changed[0].id in settings.ruled_out:
        return tr("{origin}, without {site}", **names)
    if changed[0].id in settings.pinned:
        return tr("{origin}, with {site}", **names)
    return tr("{origin}, with {site} released", **names)
