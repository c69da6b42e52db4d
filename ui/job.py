"""The planner's job, and the numbers that it stands for: the sites in the plan, and how many may close."""

from __future__ import annotations

from enum import Enum

from ..core.base.notice import Notice, Remedy, as_notice, say, tr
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
    if kept := len(settings.kept_open):
        return tr("Try a site beside {n} other", "Try a site beside {n} others", n=kept)
    (job, change), sites = job_of(settings), settings.parameters.get("FACILITIES")
    if job is Job.SCRATCH and sites:
        return tr("Plan {n} site from scratch", "Plan {n} sites from scratch", n=sites)
    return {
        Job.ADD: tr("Add {n} site", "Add {n} sites", n=change),
        Job.CLOSE: tr("Close {n} site", "Close {n} sites", n=change),
        Job.MOVE: tr("Move at most {n} site", "Move at most {n} sites", n=change),
        Job.SCRATCH: tr("Plan from scratch"),
        Job.SCORE: tr("Score today's sites"),
    }[job]
