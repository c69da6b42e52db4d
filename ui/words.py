"""The planner's words for the tools' parameters, which analysts know by other names."""

from __future__ import annotations

from ..algorithms.define import Definition, described, tip_of
from ..algorithms.sources.choice import TABLE
from ..core.base.notice import tr


def reword(definition: Definition) -> None:
    """To a planner, a cost is money."""
    label, tip = _words().get(definition.name(), ("", ""))
    definition.setDescription(label or definition.description())
    described(definition, tip or tip_of(definition))
    if definition.name() == "COST_SOURCE":
        options = definition.options()
        options[TABLE] = tr("Travel table")
        definition.setOptions(options)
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
        "COST_SOURCE": (tr("Work out travel from"), tr("Where the length of each trip comes from.")),
        "STRATEGY": (
            "",
            tr("The unit of every trip and of the catchment. A travel table keeps its own unit."),
        ),
        "MATRIX": (
            tr("Travel table"),
            tr(
                "One row for each pair, with the area's id, the site's id and the time or distance; or one "
                "row for each area and one column for each site. A missing or blank pair has no route."
            ),
        ),
        "SITE_MATRIX": (
            tr("Travel table between sites"),
            tr(
                "In the same form and unit, to tell which sites are remote or near each other. Without it, "
                "the area nearest to each site stands in for the site."
            ),
        ),
        "MATRIX_ORIGIN": (tr("Field with the area"), ""),
        "MATRIX_DESTINATION": (tr("Field with the site"), ""),
        "MATRIX_COST": (tr("Field with the time or distance"), ""),
        "MATRIX_NO_ROUTE": (
            tr("Codes for no route"),
            tr('With spaces between them, or "none". Empty knows the usual ones, such as -1 and 9999.'),
        ),
        "MATRIX_DROP_IMPOSSIBLE": (
            tr("Leave out impossible trips"),
            tr("A trip that is far too short for the distance, such as 0 for 40 km, counts as no route."),
        ),
        "MATRIX_SCALE": (
            tr("Multiply its values by"),
            tr("0.0166667 turns seconds into minutes, 60 hours into minutes, and 0.001 metres into km."),
        ),
        "COST_UNIT": (
            tr("Unit of its values"),
            tr('What the results call them, such as "minutes". Empty takes the table\'s own.'),
        ),
        "TIMETABLE": (tr("Public transport too"), ""),
        "SECOND_MATRIX": (
            tr("Travel table of a second way"),
            tr("Such as by bus, in place of timetables. It is read like the first table."),
        ),
        "ENGINE": ("", tr("Both give the same trips. Automatic uses QGIS's engine on small networks.")),
        "CATCHMENT": (
            tr("A site is in reach within"),
            tr("This is also called the catchment."),
        ),
        "FACILITIES": (tr("Sites in the plan"), ""),
        "ALPHA": (tr("Weight of coverage"), ""),
        "SIGMA": (tr("Width of the Gaussian"), ""),
        "DECAY": (tr("How much distance puts people off"), ""),
        "MIN_COST": (tr("Shortest trip that counts"), ""),
    }
