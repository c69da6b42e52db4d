"""caresites:postcodes"""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterCrs

from ..core.base.monitor import Monitor
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.base.transform import WGS84
from ..gis.outputs.tool_results import Products
from ..gis.reading.postcodes import Lookup, geocode
from . import define
from .define import Definition
from .tool import Group, Tool, Work
from .values import Values


class Postcodes(Tool):
    tool_id = "postcodes"
    tool_group = Group.DATA

    def displayName(self) -> str:
        return tr("Points from postal codes")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a table of sites or areas into points, with a look-up table that gives coordinates for "
            "each postal code or area id. Case and spaces in codes do not matter. A code with several rows "
            "in the look-up table gets their centre. Rows that get no point are listed apart. Nothing is "
            "sent over the internet.\n"
            '<b>Example:</b> give a spreadsheet of clinics with a field "Postal code", and Canada\'s Postal '
            'Code Conversion File with its fields "LAT" and "LONG". Use the points as the sites of "Choose '
            'clinic sites".'
        )

    def definitions(self) -> list[Definition]:
        usual = tr("Empty looks for a usual name.")
        coordinates = tr("Empty uses the geometry, or else looks for a usual name.")
        crs = QgsProcessingParameterCrs("LOOKUP_CRS", tr("CRS of the coordinate fields"), WGS84, True)
        return [
            define.layer(
                "INPUT", tr("Table to place"), tr("Sites or areas, each with a code."), [compat.ANY_TABLE]
            ),
            define.field("CODE", tr("Postal code or area id"), usual, "INPUT"),
            define.layer(
                "LOOKUP",
                tr("Look-up table"),
                tr("Codes with coordinate fields, or with points or polygons. A code may have several rows."),
                [compat.ANY_TABLE],
            ),
            define.field("LOOKUP_CODE", tr("Code in the look-up table"), usual, "LOOKUP"),
            define.field("LOOKUP_X", tr("Longitude or easting"), coordinates, "LOOKUP"),
            define.field("LOOKUP_Y", tr("Latitude or northing"), coordinates, "LOOKUP"),
            define.field(
                "LOOKUP_WEIGHT",
                tr("Weight of a look-up row"),
                tr("Such as people or dwellings. Empty counts a code's rows equally."),
                "LOOKUP",
            ),
            *define.advanced(
                define.described(crs, tr("Usually WGS 84 degrees. Geometry keeps its own CRS."))
            ),
            define.sink(
                "OUTPUT",
                tr("Points from postal codes"),
                tr("The rows that got a point, in WGS 84."),
                compat.POINT_LAYER,
            ),
            define.sink(
                "OUTPUT_UNMATCHED",
                tr("Unmatched rows"),
                tr("The rows that got no point, with the reason."),
                compat.ANY_TABLE,
            ),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("MATCHED", tr("Rows with a point")),
            QgsProcessingOutputNumber("UNMATCHED", tr("Rows without a point")),
        ]

    def plan_work(self, values: Values) -> Work:
        layer, code_field = values.table("INPUT"), values.text("CODE")
        lookup = Lookup(
            layer=values.table("LOOKUP"),
            code_field=values.text("LOOKUP_CODE"),
            x_field=values.text("LOOKUP_X"),
            y_field=values.text("LOOKUP_Y"),
            weight_field=values.text("LOOKUP_WEIGHT"),
            crs=self.parameterAsCrs(values.parameters, "LOOKUP_CRS", values.context),
        )

        def work(monitor: Monitor) -> Products:
            points, unmatched = geocode(layer, code_field, lookup, monitor)
            return Products(
                tables={"OUTPUT": lambda: points, "OUTPUT_UNMATCHED": lambda: unmatched},
                values={"MATCHED": len(points), "UNMATCHED": len(unmatched)},
            )

        return work
