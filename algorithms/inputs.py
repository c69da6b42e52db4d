"""The parameters that say where the areas and the sites are, declared once for every tool."""

from __future__ import annotations

from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.pipeline import StudyInput
from ..gis.reading.inputs import AreaInput, SiteInput
from . import define
from .define import Definition
from .sources import choice
from .values import Values


def area_definitions(*, population_optional: bool = False, zone: bool = True) -> list[Definition]:
    definitions = [
        define.layer(
            "DEMAND",
            tr("Areas where clients live"),
            tr("Points or polygons, such as census areas. With a cost table, a plain table will do."),
            [compat.ANY_TABLE],
        ),
        define.field(
            "POPULATION",
            tr("Number of clients"),
            tr("The field that holds how many people in each area need the service."),
            "DEMAND",
            optional=population_optional,
        ),
        define.field(
            "DEMAND_ID",
            tr("Area id"),
            tr("A field with a different value for each area. Empty uses the feature id."),
            "DEMAND",
        ),
    ]
    if zone:
        tip = tr("A field to break the results down by, such as the health district.")
        definitions.append(define.field("ZONE", tr("Zone"), tip, "DEMAND"))
        tip = tr("Fields that count people, such as an age band. Each gets its own results.")
        definitions += define.advanced(define.fields("GROUPS", tr("Groups of people"), tip, "DEMAND"))
    return definitions


def site_definitions(*, size: bool = True, existing: bool = True, choosing: bool = True) -> list[Definition]:
    """`choosing` adds the parameters that force a site open or rule it out."""
    definitions = [
        define.layer(
            "SITES",
            tr("Sites, existing and candidate"),
            tr("Every place that has a clinic or could have one, as points or building polygons."),
            [compat.ANY_TABLE],
        ),
        define.field(
            "SITE_ID",
            tr("Site id"),
            tr("A field with a different value for each site. Empty uses the feature id."),
            "SITES",
        ),
        *define.advanced(
            define.field(
                "SITE_NAME", tr("Site name"), tr("The field that names sites in labels and reports."), "SITES"
            ),
            define.layer(
                "EXISTING_SITES",
                tr("Sites open today, in a layer of their own"),
                tr("These are added to the sites, and all count as open today."),
                [compat.ANY_TABLE],
                optional=True,
            ),
        ),
    ]
    if size:
        tip = tr(
            "A field of relative sizes, such as machines. Size 2 supplies and attracts twice as much. "
            "Empty is 1."
        )
        definitions += define.advanced(define.field("SIZE", tr("Site size"), tip, "SITES"))
    if existing:
        tip = tr("An expression that is true for the sites open today, such as \"status\" = 'existing'.")
        definitions.append(define.expression("EXISTING", tr("Sites open today"), tip, "SITES"))
    if choosing:
        tip = tr(
            "An expression that is true for sites that every plan must include. They count among the sites "
            "to open."
        )
        definitions.append(define.expression("REQUIRED", tr("Sites that must be open"), tip, "SITES"))
        tip = tr("An expression that is true for sites that no plan may include.")
        definitions += define.advanced(
            define.expression("EXCLUDED", tr("Sites that are ruled out"), tip, "SITES")
        )
    return definitions


def study_definitions(*, choosing: bool = True) -> list[Definition]:
    return [*area_definitions(), *site_definitions(choosing=choosing), *choice.definitions()]


def read_area_input(values: Values) -> AreaInput:
    return AreaInput(
        layer=values.layer("DEMAND"),
        population_field=_text(values, "POPULATION"),
        id_field=_text(values, "DEMAND_ID"),
        zone_field=_text(values, "ZONE"),
        priority_field=_text(values, "PRIORITY"),
        group_fields=values.fields("GROUPS") if values.has("GROUPS") else (),
    )


def read_site_input(values: Values) -> SiteInput:
    return SiteInput(
        layer=values.layer("SITES"),
        id_field=_text(values, "SITE_ID"),
        name_field=_text(values, "SITE_NAME"),
        size_field=_text(values, "SIZE"),
        existing=_text(values, "EXISTING"),
        required=_text(values, "REQUIRED"),
        excluded=_text(values, "EXCLUDED"),
        marks={name: _text(values, name) for name in values.tool.site_marks},
        existing_layer=values.optional_layer("EXISTING_SITES"),
        cost_field=_text(values, "SITE_COST"),
        scored_only=not values.has("EXCLUDED"),
    )


def read_study_input(values: Values) -> StudyInput:
    return StudyInput(read_area_input(values), read_site_input(values), choice.read(values))


def _text(values: Values, name: str) -> str:
    """Empty for a parameter that this tool does not have."""
    return values.text(name) if values.has(name) and values.given(name) else ""
