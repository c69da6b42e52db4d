"""The planner's job, and the numbers that it stands for: the sites in the plan, and how many may close."""

from __future__ import annotations

from enum import Enum

from ..core.base.notice import Notice, Remedy, as_notice, say
from ..core.base.words import count
from ..gis.base.assets import tr
from .settings import Settings


class Job(Enum):
    ADD = "add"
    CLOSE = "close"
    MOVE = "move"
    SCRATCH = "scratch"
    SCORE = "score"

    @property
    def changes_today(self) -> bool:
        return self in (Job.ADD, Job.CLOSE, Job.MOVE)

    def parameters(self, change: int, sites_today: int) -> dict[str, int]:
        """For a job that adds, closes or moves `change` of today's sites."""
        more = {Job.ADD: change, Job.CLOSE: -change, Job.MOVE: 0}[self]
        return {"FACILITIES": sites_today + more, "MAX_CLOSURES": 0 if self is Job.ADD else change}


def job_of(settings: Settings) -> tuple[Job, int]:
    """The job that the settings amount to, and how many sites it changes."""
    if settings.tool == "evaluate":
        return Job.SCORE, 0
    given = {name: settings.parameters.get(name) for name in ("FACILITIES", "MAX_CLOSURES")}
    sites, closures, today = given["FACILITIES"], given["MAX_CLOSURES"], settings.sites_today
    if today and sites is not None and closures is not None:
        for job, change in ((Job.ADD, sites - today), (Job.CLOSE, closures), (Job.MOVE, closures)):
            if change > 0 and job.parameters(change, today) == given:
                return job, change
    return Job.SCRATCH, 0


def eased(settings: Settings, remedy: Remedy) -> tuple[Notice, Settings]:
    """The remedy for a refusal, with its label. Keeping more sites in a job of closing must open none."""
    today, sites = settings.sites_today or 0, remedy.parameters.get("FACILITIES")
    if job_of(settings)[0] is Job.CLOSE and sites is not None and sites < today:
        label = say("Try closing {n} site", "Try closing {n} sites", n=today - sites)
        remedy = Remedy(label, Job.CLOSE.parameters(today - sites, today))
    return say("{way:upper}", way=as_notice(remedy.label)), settings.with_parameters(**remedy.parameters)


def in_words(settings: Settings) -> str:
    if settings.kept_open:
        return tr("Try a clinic beside {}").format(count(len(settings.kept_open), "site"))
    job, change = job_of(settings)
    sites = settings.parameters.get("FACILITIES")
    return {
        Job.ADD: tr("Add {}").format(count(change, "site")),
        Job.CLOSE: tr("Close {}").format(count(change, "site")),
        Job.MOVE: tr("Move at most {}").format(count(change, "site")),
        Job.SCRATCH: tr("Plan {} from scratch").format(count(sites, "site") if sites else tr("the sites")),
        Job.SCORE: tr("Score today's sites"),
    }[job]
