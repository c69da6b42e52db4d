"""Sites and scenarios in sentences."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.base.words import count, figure, percent, some
from ...gis.base.assets import tr
from .scenario import Loss, Scenario, Site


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


def about(site: Site) -> str:
    if not site.is_open:
        text = (
            tr("{} is open today, but not in this plan.")
            if site.open_today
            else tr("{} is not in this plan.")
        )
        return text.format(site.name)
    text = tr("{} can expect {}.").format(site.name, count(site.workload, "client"))
    return text if site.loss is None else f"{text} {_loss(site.loss)}"


def _loss(loss: Loss) -> str:
    text = tr("Without it, {} would drop out of reach, and mean accessibility would fall by {}.").format(
        count(loss.clients, "client") if round(loss.clients) else tr("no one"), figure(loss.access, 2)
    )
    if loss.replacement is None:
        return f"{text} " + tr("No other site can take its place within the rules.")
    clients = round(loss.clients_after)
    reach = tr("{:,} fewer") if clients > 0 else tr("{:,} more") if clients else tr("as many")
    access = tr("lower by {}") if loss.access_after > 0 else tr("higher by {}")
    swap = tr("With its best replacement, {}, {} clients would be in reach, and accessibility {}.")
    return f"{text} " + swap.format(
        loss.replacement, reach.format(abs(clients)), access.format(figure(abs(loss.access_after), 2))
    )


def outdated(changed_layers: Sequence[str]) -> str:
    return (
        tr("Out of date: {} changed after this was made.").format(some(changed_layers))
        if changed_layers
        else ""
    )


def difference(before: Scenario, after: Scenario) -> str:
    if before.summary.data_digest != after.summary.data_digest:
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
    figures = tr("Against {}: coverage {} → {}, mean accessibility {} → {}.").format(
        before.name,
        *(percent(each.plan.coverage) for each in (before, after)),
        *(figure(each.plan.mean_access) for each in (before, after)),
    )
    doubt = (
        ""
        if before.plan.proven and after.plan.proven
        else tr("Not both are proven best, so a longer search may change this.")
    )
    return " ".join(filter(None, [figures, *moves, doubt]))
