"""Sites and scenarios in sentences."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.base.words import count, figure, percent, some
from ...core.plans.wording import amount, share
from ...gis.base.assets import tr
from ..form.questions import main_aims, question_of, scoring
from ..job import Job, job_of
from ..settings import Settings, TrialSite
from .freshness import predates_road_rules
from .scenario import Loss, Option, Plan, Scenario, Site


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


def about(site: Site, unit: str) -> str:
    if not site.is_open:
        text = (
            tr("{} is open today, but not in this plan.")
            if site.open_today
            else tr("{} is not in this plan.")
        )
        return text.format(site.name)
    text = tr("{} can expect {}.").format(site.name, count(site.workload, "client"))
    if not site.meets_min:
        short = (
            tr("That is below its minimum of {}, but it is remote.")
            if site.remote
            else tr("That is below its minimum of {}.")
        )
        text += " " + short.format(f"{site.minimum:,.0f}")
    return text if site.loss is None else f"{text} {_loss(site.loss, unit)}"


def _loss(loss: Loss, unit: str) -> str:
    """In the terms of the aim: trips, or accessibility."""
    if loss.trip is None or loss.trip_after is None:
        alone = tr("mean accessibility would fall by {}").format(figure(loss.access, 2))
        after = tr("accessibility lower by {}") if loss.access_after > 0 else tr("accessibility higher by {}")
        after = after.format(figure(abs(loss.access_after), 2))
    else:
        alone = tr("the mean trip would rise by {}").format(amount(loss.trip, unit))
        after = (
            tr("the mean trip longer by {}") if loss.trip_after >= 0 else tr("the mean trip shorter by {}")
        )
        after = after.format(amount(abs(loss.trip_after)))
    text = tr("Without it, {} would drop out of reach, and {}.").format(
        count(loss.clients, "client") if round(loss.clients) else tr("no one"), alone
    )
    if loss.replacement is None:
        return f"{text} " + tr("No other site can take its place within the rules.")
    clients = round(loss.clients_after)
    reach = tr("{:,} fewer") if clients > 0 else tr("{:,} more") if clients else tr("as many")
    swap = tr("With its best replacement, {}, {} clients would be in reach, and {}.")
    return f"{text} " + swap.format(loss.replacement, reach.format(abs(clients)), after)


def better(shown: Plan, found: Plan, unit: str) -> str:
    scale = max(abs(shown.objective), abs(found.objective)) or 1.0
    gain = 100 * abs(found.objective - shown.objective) / scale
    score = tr("{}% better").format(figure(gain, 2)) if gain > 1e-9 else tr("as well")
    trip = (
        "" if found.mean_trip is None else tr("a mean trip of {} and ").format(amount(found.mean_trip, unit))
    )
    text = tr("The search went on, and found a plan that scores {} on this aim, with {}{} in reach.")
    return text.format(score, trip, share(found.coverage))


def option_size(option: Option) -> str:
    return count(len(option.plan.site_ids), "site") if option.moves is None else count(option.moves, "move")


def outdated(changed_layers: Sequence[str]) -> str:
    return (
        tr("Out of date: {} changed after this was made.").format(some(changed_layers))
        if changed_layers
        else ""
    )


def corrected_roads(is_sure: bool) -> str:
    """`is_sure` says that the travel was worked out again, and differs."""
    text = tr("The road rules of CareSites have been corrected since this was made")
    return text + (tr(", and now give other travel times.") if is_sure else tr(", so a new run may differ."))


def no_longer_holds(settings: Settings, plan: Plan, changed_layers: Sequence[str]) -> str:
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


def difference(before: Scenario, after: Scenario, changed_layers: Sequence[str]) -> str:
    """`changed_layers` are those of `before`."""
    if before.summary.data_digest != after.summary.data_digest:
        if not changed_layers and predates_road_rules(before.settings, before.plan):
            text = tr(
                "The road rules were corrected after {} was made, so the two cannot be compared. "
                "Run it again first."
            )
            return text.format(before.name)
        text = tr(
            "The data have changed since {} was made, so the two cannot be compared. Run it again first."
        )
        return text.format(before.name)
    was, now = set(before.plan.site_ids), set(after.plan.site_ids)
    if was == now:
        return tr("The sites are the same as in {}.").format(before.name)
    names = {site.id: site.name for site in (*before.summary.sites, *after.summary.sites)}
    moves = [
        text.format(some(sorted(names[each] for each in ids), 3))
        for text, ids in ((tr("In: {}."), now - was), (tr("Out: {}."), was - now))
        if ids
    ]
    old, new, changes = before.plan, after.plan, []
    if old.mean_trip is not None and new.mean_trip is not None:
        changes.append(
            tr("mean trip {} → {}").format(amount(old.mean_trip), amount(new.mean_trip, after.summary.unit))
        )
    changes.append(tr("coverage {} → {}").format(percent(old.coverage), percent(new.coverage)))
    if not after.settings.parameters.get("AIM"):
        changes.append(
            tr("mean accessibility {} → {}").format(figure(old.mean_access), figure(new.mean_access))
        )
    figures = tr("Against “{}”: {}.").format(before.name, ", ".join(changes))
    doubt = (
        ""
        if after.settings.kept_open or (before.plan.proven and after.plan.proven)
        else tr("Not both are proven, so a longer search may change this.")
    )
    return " ".join(filter(None, [figures, *moves, _newly_short(before, after), doubt]))


def _newly_short(before: Scenario, after: Scenario) -> str:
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
    return tr("Now below the minimum workload: {}.").format(some(names, 3)) if names else ""


def plan_name(numbered: str, settings: Settings) -> str:
    """For example "Plan 2: add 3, short trips". The paper's aim goes without saying."""
    question, (job, change) = question_of(settings), job_of(settings)
    jobs = {
        Job.ADD: tr("add {:,}"),
        Job.CLOSE: tr("close {:,}"),
        Job.MOVE: tr("move {:,}"),
        Job.SCORE: tr("today"),
    }
    parts = [jobs[job].format(change)] if job in jobs else []
    if question is not None and question not in (main_aims()[0], scoring()):
        parts.append(question.model.lower())
    return f"{numbered}: {', '.join(parts)}" if parts else numbered


def what_if_name(origin: Scenario, settings: Settings) -> str:
    before = origin.settings
    moved = {*set(settings.pinned) ^ set(before.pinned), *set(settings.ruled_out) ^ set(before.ruled_out)}
    known: list[Site | TrialSite] = [*origin.summary.sites, *settings.trial_sites]
    sites = list({site.id: site for site in known if site.id in moved}.values())
    if len(sites) != 1:
        return tr("{}, with {}").format(origin.name, count(len(moved), "change"))
    if sites[0].id in settings.ruled_out:
        return tr("{}, without {}").format(origin.name, sites[0].name)
    text = tr("{}, with {}") if sites[0].id in settings.pinned else tr("{}, with {} released")
    return text.format(origin.name, sites[0].name)
