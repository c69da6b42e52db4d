"""The parameters that say where the areas and the sites are, declared once for every tool."""

from __future__ import annotations

from ..core.base.errors import InputError
from ..core.base.notice import say
from ..core.constraints.catalogue import site_fields
from ..core.inputs.tables.codes import parse_codes
from ..core.tools.evaluate import OBSERVED
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.pipeline import StudyInput
from ..gis.reading.inputs import AreaInput, SiteInput
from ..gis.reading.vocabulary import vocabulary_of
from . import define
from .define import Definition
from .sources import choice, second
from .values import Values


def area_definitions(*, zone: bool = True) -> list[Definition]:
    definitions = [
        define.layer(
            "DEMAND",
            tr("Areas where clients live"),
            tr("Points or polygons, such as census areas. With a travel table, a plain table will do."),
            [compat.ANY_TABLE],
        ),
        define.field(
            "POPULATION",
            tr("Number of clients"),
            tr("The field that holds how many people in each area need the service."),
            "DEMAND",
        ),
        define.field(
            "DEMAND_ID",
            tr("Area id"),
            tr("A field with a different value for each area. Empty uses the feature id."),
            "DEMAND",
        ),
    ]
    if zone:
        definitions.append(zone_definition())
        tip = tr('What the results call them, such as "women aged 50 to 70".')
        definitions += define.advanced(define.text("CLIENT_WORDS", tr("Who the clients are"), tip))
        tip = tr("Fields that count people, such as an age band. Each gets its own results.")
        definitions += define.advanced(define.fields("GROUPS", tr("Groups of people"), tip, "DEMAND"))
    return definitions + define.advanced(
        define.expression(
            "CLIENTS_FORMULA",
            tr("Formula for the clients"),
            tr(
                'In place of the field of clients, such as "women_50_74" * 0.7 / 2 for 70% uptake every two '
                "years. 1 counts each building or address once."
            ),
            "DEMAND",
        ),
        define.expression(
            "DEMAND_FILTER",
            tr("Filter of areas"),
            tr('Only the rows for which it is true count, such as "year" = 2030. Empty takes all.'),
            "DEMAND",
        ),
        define.text(
            "NO_DATA",
            tr("Codes for no value"),
            tr(
                "Numbers that stand for an unknown count, size or cost, with spaces between them. Empty "
                "recognises the usual ones, such as -99999."
            ),
        ),
        define.choice(
            "REPEATED_AREAS",
            tr("Repeated and nested areas"),
            tr("For a layer with a row for each part of an area, or with regions among their districts."),
            [tr("Count every row, with a warning"), tr("Count their people once")],
            optional=True,
        ),
        define.text(
            "ENCODING",
            tr("Encoding of text files"),
            tr("For CSV files that are not Unicode, such as windows-1251 or Shift_JIS. Empty detects it."),
        ),
    )


def zone_definition() -> Definition:
    tip = tr("A field such as the health district, for the results by zone and the rules on zones.")
    return define.field("ZONE", tr("Zone"), tip, "DEMAND")


def site_definitions(*, size: bool = True, existing: bool = True, choosing: bool = True) -> list[Definition]:
    """`choosing` adds the parameters that force a site open or rule it out."""
    definitions = [
        define.layer(
            "SITES",
            tr("Today's sites and candidates"),
            tr("Every place that has the service or could have one, as points or building polygons."),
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
            define.expression(
                "SITES_FILTER",
                tr("Filter of sites"),
                tr(
                    "Only the rows for which it is true count, such as those that are not closed. Empty "
                    "takes all."
                ),
                "SITES",
            ),
            define.choice(
                "MISPLACED",
                tr("Swapped coordinates"),
                tr(
                    "For places far from the rest whose longitude and latitude are swapped, or have lost a "
                    "minus sign."
                ),
                [tr("Keep them, with a warning"), tr("Move them where they belong")],
                optional=True,
            ),
            define.choice(
                "REPEATED_SITES",
                tr("Sites that are listed twice"),
                tr("For sites of the same name within 250 m of each other, or without names within 10 m."),
                [tr("Count every row, with a warning"), tr("Count each site once")],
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
            define.expression("EXCLUDED", tr("Sites that are ruled out"), tip, "SITES"),
            define.text("CURRENCY", tr("Currency"), tr('Of the costs and the budget, such as "£ thousand".')),
        )
    return definitions


def study_definitions(*, choosing: bool = True) -> list[Definition]:
    return [*area_definitions(), *site_definitions(choosing=choosing), *choice.definitions()]


def read_area_input(values: Values, *, need_clients: bool = True) -> AreaInput:
    layer, formula = values.layer("DEMAND"), _text(values, "CLIENTS_FORMULA")
    if need_clients and not formula and not values.given("POPULATION"):
        raise InputError(
            say(
                "Choose a field for {parameter}, or give a formula (CLIENTS_FORMULA).",
                parameter=values.label("POPULATION"),
            )
        )
    return AreaInput(
        layer=layer,
        formula=formula,
        no_data=parse_codes(_text(values, "NO_DATA"), "NO_DATA"),
        count_once=_is_on(values, "REPEATED_AREAS"),
        population_field=_text(values, "POPULATION"),
        id_field=_text(values, "DEMAND_ID"),
        zone_field=_text(values, "ZONE"),
        priority_field=_text(values, "PRIORITY"),
        group_fields=values.fields("GROUPS") if values.has("GROUPS") else (),
        filter=_text(values, "DEMAND_FILTER"),
        priority_scale=values.choice("PRIORITY_SCALE") if values.has("PRIORITY_SCALE") else 0,
        second_share=_text(values, "SECOND_SHARE"),
        all_matter=_must_reach_all(values),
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
        fields={each: name for each in (*site_fields(), OBSERVED) if (name := _text(values, each.name))},
        scored_only=not values.has("EXCLUDED"),
        count_once=_is_on(values, "REPEATED_SITES"),
        filter=_text(values, "SITES_FILTER"),
        no_data=parse_codes(_text(values, "NO_DATA"), "NO_DATA"),
        move_misplaced=_is_on(values, "MISPLACED"),
    )


def read_study_input(values: Values, *, need_clients: bool = True) -> StudyInput:
    areas = read_area_input(values, need_clients=need_clients)
    words = vocabulary_of(areas, _text(values, "CLIENT_WORDS"), _text(values, "CURRENCY"))
    other = second.read(values, from_table=values.choice("COST_SOURCE") == choice.TABLE)
    return StudyInput(areas, read_site_input(values), choice.read(values), words=words, second=other)


def _must_reach_all(values: Values) -> bool:
    if values.has("MODEL") and values.choice("MODEL") in (2, 3):  # p-center and set covering
        return True
    return values.has("TARGET_COVERAGE") and values.optional_number("TARGET_COVERAGE") == 1


def _is_on(values: Values, name: str) -> bool:
    return values.has(name) and values.choice(name) == 1


def _text(values: Values, name: str) -> str:
    """Empty for a parameter that this tool does not have."""
    return values.text(name) if values.has(name) and values.given(name) else ""
