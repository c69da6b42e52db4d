"""caresites:population"""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterBand

from ..core.base.checks import require_number
from ..core.base.monitor import Monitor
from ..core.plans.study import Column
from ..gis.base import compat
from ..gis.base.assets import tr
from ..gis.base.table import Table
from ..gis.outputs.styles.prepared import style_population
from ..gis.outputs.tool_results import Products
from ..gis.reading.population import PopulationInput, read_population
from . import define
from .define import Definition
from .rasters import raster_definition, read_raster
from .tool import Group, Tool, Work
from .values import Values


class Population(Tool):
    tool_id = "population"
    tool_group = Group.DATA

    def displayName(self) -> str:
        return tr("Areas from a population raster")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a raster of people, such as one from WorldPop or GHSL, into areas that the other tools "
            "can plan for. The cells are gathered into squares, and each square with people becomes a point "
            "where they live. Every cell counts once, so the total stays the same.\n"
            "<b>Example:</b> give a WorldPop raster and a district's boundary, with areas of 200 m for "
            'clients who walk or 1,000 m for those who drive. Use the result in "Choose clinic sites", with '
            'the field "clients".'
        )

    def definitions(self) -> list[Definition]:
        band = QgsProcessingParameterBand("BAND", tr("Band"), None, "INPUT", optional=True)
        return [
            raster_definition("INPUT", tr("Population raster"), tr("The number of people in each cell.")),
            define.layer(
                "BOUNDARY",
                tr("Boundary"),
                tr("Polygons. Only the cells whose centres lie inside count. Empty takes the whole raster."),
                [compat.POLYGON_LAYER],
                optional=True,
            ),
            define.number(
                "CELL_SIZE",
                tr("Size of an area (metres)"),
                tr("The side of a square, in metres. A tenth of the longest acceptable trip is fine enough."),
                500,
            ),
            *define.advanced(
                define.switch(
                    "DENSITY",
                    tr("The values are people per km²"),
                    tr("Each value is then multiplied by the area of its cell."),
                ),
                define.described(band, tr("The band that holds the people. Empty is the first.")),
            ),
            define.sink(
                "OUTPUT",
                tr("Areas from the raster"),
                tr('A point for each square with people, with their number in the field "clients".'),
                compat.POINT_LAYER,
            ),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("AREAS", tr("Number of areas")),
            QgsProcessingOutputNumber("CLIENTS", tr("People in all")),
        ]

    def plan_work(self, values: Values) -> Work:
        require_number(values.label("CELL_SIZE"), values.number("CELL_SIZE"), zero_allowed=False)
        band = values.optional_integer("BAND")
        spec = PopulationInput(
            read_raster(values, "INPUT", max(band or 1, 1)),  # -1 is QGIS's "Not set"
            values.number("CELL_SIZE"),
            values.optional_layer("BOUNDARY"),
            values.switch("DENSITY"),
        )

        def work(monitor: Monitor) -> Products:
            table = population_table(spec, monitor)
            clients = float(np.asarray(table.columns[-1].values).sum())
            return Products({"OUTPUT": lambda: table}, values={"AREAS": len(table), "CLIENTS": clients})

        return work


def population_table(spec: PopulationInput, monitor: Monitor) -> Table:
    areas = read_population(spec, monitor)
    columns = [
        Column("id", tr("Id"), np.arange(1, len(areas.clients) + 1)),
        Column("clients", tr("Clients"), areas.clients),
    ]
    style = partial(style_population, clients=areas.clients)
    return Table(tr("Areas from {}").format(spec.raster.name), columns, areas.rows, style)
