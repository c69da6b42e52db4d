"""What the dialog asks for: a tool and its Processing parameters, with the pins of a what-if."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject

from ..algorithms.plan_tool import PlanTool
from ..algorithms.sources import choice, service
from ..algorithms.values import Values
from ..core.base.errors import InputError
from ..core.base.notice import Notice, Words, tr
from ..core.base.templates import parameters_in, with_labels
from ..core.base.words import bracketed
from ..gis.reading.expressions import sites_expression
from .words import reword


@dataclass(frozen=True)
class TrialSite:
    """A place that the planner clicked on the map, in WGS 84. It is in no layer."""

    id: str
    name: str
    lon: float
    lat: float


@dataclass(frozen=True)
class Settings:
    """`parameters` hold only what JSON can, with layers as their ids in the project.

    `pinned` and `ruled_out` are site ids. They overrule the REQUIRED and EXCLUDED expressions, and
    are kept apart from them so that they can change without the layers being read again. `sites_today`
    is how many were open today when the settings were made, which tells the job that they stand for.
    `kept_open` are the sites beside which a trial site is scored. They are pinned for that one result.
    """

    tool: str
    parameters: dict[str, Any]
    pinned: tuple[str, ...] = ()
    ruled_out: tuple[str, ...] = ()
    sites_today: int | None = None
    trial_sites: tuple[TrialSite, ...] = ()
    kept_open: tuple[str, ...] = ()

    @property
    def uses_service(self) -> bool:
        return bool(self.parameters.get("COST_SOURCE") == choice.SERVICE)

    @property
    def is_main_model(self) -> bool:
        """Whether its sites and workloads are those that the options tool knows."""
        return self.tool in ("locate", "evaluate")

    @property
    def can_try_sites(self) -> bool:
        """A table has no travel for a new place, and a service would have to be asked."""
        source = self.parameters.get("COST_SOURCE", choice.ROADS)
        return source in (choice.ROADS, choice.STRAIGHT) and not self.parameters.get("SECOND_MATRIX")

    def with_parameters(self, **changes: Any) -> Settings:
        return replace(self, parameters={**self.parameters, **changes})

    def with_pin(self, site_id: str, is_open: bool | None) -> Settings:
        """True pins the site open, False rules it out, and None leaves it to the solver."""
        pinned, ruled_out = set(self.pinned) - {site_id}, set(self.ruled_out) - {site_id}
        if is_open is not None:
            (pinned if is_open else ruled_out).add(site_id)
        return replace(self, pinned=tuple(sorted(pinned)), ruled_out=tuple(sorted(ruled_out)), kept_open=())

    def with_pins_as_expressions(self) -> Settings:
        """The same request as the toolbox takes it."""
        parameters, pinned = dict(self.parameters), tuple(sorted({*self.pinned, *self.kept_open}))
        for name, added, removed in (
            ("REQUIRED", pinned, self.ruled_out),
            ("EXCLUDED", self.ruled_out, pinned),
        ):
            text = parameters.get(name, "")
            if text and removed:
                text = f"{bracketed(text)} AND NOT {sites_expression(removed)}"
            if added:
                text = f"{bracketed(text)} OR {sites_expression(added)}" if text else sites_expression(added)
            if text:
                parameters[name] = text
        return Settings(self.tool, parameters)

    def values(self, tool: Any = None) -> Values:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        context.setExpressionContext(QgsProject.instance().createExpressionContext())
        return Values(tool or dialog_tool(self.tool), dict(self.parameters), context)


def toolbox_tool(tool_id: str) -> Any:
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"caresites:{tool_id}")
    if tool is None:
        raise InputError(
            tr('This version of CareSites has no tool "{tool}". Update the plugin.', tool=tool_id)
        )
    return tool


def dialog_tool(tool_id: str) -> PlanTool:
    """A private copy of a tool that also offers routing services, since the dialog asks before it sends."""
    tool: PlanTool = toolbox_tool(tool_id)
    tool.parameterDefinition("COST_SOURCE").setOptions(choice.definitions(with_service=True)[0].options())
    for definition in service.definitions():
        tool.addParameter(definition)
    for definition in tool.parameterDefinitions():
        reword(definition)
    return tool


def named_parameters(message: Words, tool_id: str) -> list[str]:
    return [name for name in parameters_in(message) if name in _labels(tool_id)]


def for_the_form(message: Words, tool_id: str) -> Notice:
    """Messages name parameters as scripts do. The form shows only their labels."""
    return with_labels(message, _labels(tool_id))


def in_form_words(message: Words, tool_id: str) -> str:
    return str(for_the_form(message, tool_id))


@cache
def _labels(tool_id: str) -> dict[str, str]:
    tool = QgsApplication.processingRegistry().algorithmById(f"caresites:{tool_id}")
    if tool is None:
        return {}
    tool = dialog_tool(tool_id) if isinstance(tool, PlanTool) else tool
    return {each.name(): each.description() for each in tool.parameterDefinitions()}
