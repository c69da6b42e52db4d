"""The settings of the dialog as calls of the toolbox's tools."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from qgis.core import QgsProject

from ...algorithms.recipe import record
from ...algorithms.sources.choice import TABLE
from ...core.base.notice import say
from ...core.presenting.recipe import Recipe, RecipeSetting
from ..attachments import is_attached
from ..settings import Settings, dialog_tool, toolbox_tool

_TABLES = {"MATRIX": "OUTPUT", "SITE_MATRIX": "OUTPUT_SITE_MATRIX"}


@dataclass(frozen=True)
class _TwoSteps(Recipe):
    """Only the travel table tool asks routing services, so the plan is made from its tables."""

    costs: Recipe = Recipe("", (), ())  # noqa: RUF009 (it is frozen)
    plan: Recipe = Recipe("", (), ())  # noqa: RUF009

    def python(self) -> str:
        call = self.plan.python().removesuffix("})")
        tables = "".join(f"    {name!r}: costs[{output!r}],\n" for name, output in self._tables())
        return f"costs = {self.costs.python()}\n{call}{tables}}})"

    def command(self, *, windows: bool = False) -> str:
        tables = [RecipeSetting(name, "", f"{output.lower()}.gpkg", "") for name, output in self._tables()]
        plan = replace(self.plan, settings=(*self.plan.settings, *tables))
        return f"{self.costs.command(windows=windows)} && {plan.command(windows=windows)}"

    def _tables(self) -> list[tuple[str, str]]:
        return [(name, output) for name, output in _TABLES.items() if output in self.costs.outputs]


def recipe_of(settings: Settings) -> Recipe:
    of_trials = [
        say(
            '"{site}" is in no layer. Add it to the sites with the id "{id}" to repeat the run.',
            site=e.name,
            id=e.id,
        )
        for e in settings.trial_sites
    ]
    settings = settings.with_pins_as_expressions()
    tool, project = dialog_tool(settings.tool), QgsProject.instance()
    values = settings.values(tool)
    recipe = record(values)
    inside = [layer for layer in values.layers if is_attached(project.mapLayer(layer.layer_id), project)]
    of_layers = [
        say('"{layer}" is kept inside the project, and its path holds only while that is open.', layer=e.name)
        for e in inside
    ]
    recipe = replace(recipe, caveats=(*recipe.caveats, *of_trials, *of_layers))
    if not settings.uses_service:
        return recipe
    request = tool.read_model(values).cost_request
    cutoff = max(request.cutoff, request.site_cutoff or 0.0)
    wider = settings.with_parameters(CUTOFF=cutoff if math.isfinite(cutoff) else None, TIMETABLE=None)
    costs = record(wider.values(toolbox_tool("costmatrix")))
    costs = replace(costs, outputs=tuple(_TABLES.values())[: 1 if request.site_cutoff is None else 2])
    plan = record(settings.with_parameters(COST_SOURCE=TABLE).values(toolbox_tool(settings.tool)))
    return _TwoSteps(recipe.tool, recipe.settings, recipe.outputs, recipe.caveats, costs, plan)
