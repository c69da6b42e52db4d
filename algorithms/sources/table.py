"""The parameters of costs that come from a table."""

from __future__ import annotations

from ...core.inputs.tables.codes import parse_codes
from ...core.travel.costs import CostSource
from ...core.travel.table.layouts import COST, DESTINATION, ORIGIN, CostFields
from ...gis.base import compat
from ...gis.base.assets import tr
from ...gis.travel.table_costs import TableCosts
from .. import define
from ..define import Definition
from ..values import Values
from .travel import is_fastest


def definitions() -> list[Definition]:
    found = tr("Leave it empty for a table from CareSites, QNEAT3, ORS Tools, Valhalla, r5 or ArcGIS.")
    return [
        define.layer(
            "MATRIX",
            tr("Travel table: areas to sites"),
            tr(
                "One row for each pair, with the area's id, the site's id and the trip; or one row for each "
                "area and one column for each site. A missing or blank pair has no route."
            ),
            [compat.ANY_TABLE],
            optional=True,
        ),
        *define.advanced(
            define.layer(
                "SITE_MATRIX",
                tr("Travel table: sites to sites"),
                tr(
                    "Trips between sites, in the same form and unit, to tell which sites are remote. Without "
                    "it, the area nearest to each site stands in for the site."
                ),
                [compat.ANY_TABLE],
                optional=True,
            ),
            define.field(
                "MATRIX_ORIGIN",
                tr("Travel table: origin field"),
                tr("The field with the area's id.") + " " + found,
                "MATRIX",
                default=ORIGIN,
            ),
            define.field(
                "MATRIX_DESTINATION",
                tr("Travel table: destination field"),
                tr("The field with the site's id.") + " " + found,
                "MATRIX",
                default=DESTINATION,
            ),
            define.field(
                "MATRIX_COST",
                tr("Travel table: trip field"),
                tr("The field with the travel time or distance.") + " " + found,
                "MATRIX",
                default=COST,
            ),
            define.number(
                "MATRIX_SCALE",
                tr("Travel table: multiply trips by"),
                tr(
                    "Brings the trips to the unit of the catchment: 0.0166667 for seconds to minutes, 60 for "
                    "hours to minutes, 0.001 for metres to km."
                ),
                1.0,
            ),
            define.text(
                "COST_UNIT",
                tr("Travel table: unit"),
                tr(
                    'What the results call the unit of the trips, such as "minutes". Empty takes the '
                    "table's own."
                ),
            ),
            define.text(
                "MATRIX_NO_ROUTE",
                tr("Travel table: codes for no route"),
                tr(
                    "Numbers that stand for no route, with spaces between them. Empty recognises the usual "
                    'ones, such as -1 and 9999, and "none" takes every number as a trip.'
                ),
            ),
            define.switch(
                "MATRIX_DROP_IMPOSSIBLE",
                tr("Travel table: leave out impossible trips"),
                tr("A trip that is far too short for the distance, such as 0 for 40 km, counts as no route."),
                optional=True,
            ),
        ),
    ]


def read(values: Values, name: str = "MATRIX") -> CostSource:
    fields = CostFields(
        origin=values.text("MATRIX_ORIGIN"),
        destination=values.text("MATRIX_DESTINATION"),
        cost=values.text("MATRIX_COST"),
        prefer_distance=not is_fastest(values),
        no_route=parse_codes(values.text("MATRIX_NO_ROUTE"), "MATRIX_NO_ROUTE"),
        drop_impossible=values.switch("MATRIX_DROP_IMPOSSIBLE"),
    )
    site_matrix = values.table("SITE_MATRIX") if name == "MATRIX" and values.given("SITE_MATRIX") else None
    return TableCosts(
        values.table(name),
        site_matrix,
        fields,
        values.number("MATRIX_SCALE"),
        values.text("COST_UNIT").strip(),
    )
