"""Labels and tips for the parameters that the form asks for otherwise than the toolbox does."""

from __future__ import annotations

from ..algorithms.define import Definition, described, tip_of
from ..core.base.notice import tr


def reword(definition: Definition) -> None:
    label, tip = _words().get(definition.name(), ("", ""))
    definition.setDescription(label or definition.description())
    described(definition, tip or tip_of(definition))
    if definition.name() == "PRIORITY_SCALE":
        definition.setOptions(
            [tr("Neither: they are weights"), tr("The lowest values"), tr("The highest values")]
        )


def _words() -> dict[str, tuple[str, str]]:
    """A label and a tooltip. Where one is blank, the tool's own stays."""
    return {
        "DEMAND": (
            "",
            tr("Points or polygons, such as census areas, or a raster of people, such as WorldPop's."),
        ),
        "SITES": (tr("Sites, today's and candidates"), ""),
        "CLIENTS_FORMULA": (tr("Or a formula"), ""),
        "EXISTING_SITES": (tr("Layer of today's sites"), ""),
        "PRIORITY": (
            tr("Field of deprivation"),
            tr("A decile, a rank or a score. Or weights, where 0 marks a neighbour's area."),
        ),
        "PRIORITY_SCALE": (
            tr("Which end is deprived?"),
            tr("The most deprived areas count ten times as much as the least."),
        ),
        "EXISTING": ("", tr("Choose a field, and tick the values that mark the sites open today.")),
        "REQUIRED": ("", tr("Every plan includes these. They count among its sites.")),
        "EXCLUDED": ("", tr("No plan includes these.")),
        "MATRIX": (tr("Travel table"), ""),
        "TIMETABLE": (tr("Public transport too"), ""),
        "CATCHMENT": (tr("Catchment: in reach within"), ""),
        "FACILITIES": (tr("Sites in the plan"), ""),
        "ALPHA": (tr("Weight of coverage"), ""),
        "SIGMA": (tr("Width of the Gaussian"), ""),
        "DECAY": (tr("How much distance puts people off"), ""),
    }
