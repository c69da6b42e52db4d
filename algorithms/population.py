"""caresites:population"""

from __future__ import annotations

import re
from functools import partial

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterBand

from ..core.base.checks import require_number
from ..core.base.errors import InputError
from ..core.base.monitor import Monitor
from ..core.base.notice import say, tr
from ..core.inputs.tables.codes import parse_codes
from ..core.plans.study import Column
from ..gis.base import compat
from ..gis.base.table import Table, free_name
from ..gis.outputs.styles.prepared import style_population
from ..gis.outputs.tool_results import Products
from ..gis.reading.boundary import BoundaryInput
from ..gis.reading.population import PopulatedAreas, PopulationInput, read_population
from . import define
from .define import Definition
from .rasters import listed, open_raster, raster_definition, rasters_definition, read_raster, read_rasters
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
        bands = QgsProcessingParameterBand("BANDS", tr("Bands to add up"), None, "INPUT", True, True)
        return [
            raster_definition("INPUT", tr("Population raster"), tr("The number of people in each cell.")),
            rasters_definition(
                "MORE_INPUTS", tr("Further tiles"), tr("Where they overlap, a cell counts once.")
            ),
            define.layer(
                "BOUNDARY",
                tr("Boundary"),
                tr("Polygons. A cell that they cut counts in part. Empty takes the whole raster."),
                [compat.POLYGON_LAYER],
                optional=True,
            ),
            define.field(
                "ZONE", tr("Zone"), tr('A name, which each area gets in the field "zone".'), "BOUNDARY"
            ),
            define.field(
                "ZONE_TOTAL",
                tr("Census count"),
                tr("The clients of each zone, to which the raster's are scaled."),
                "BOUNDARY",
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
                define.described(band, tr("The band that holds the people. Empty finds it.")),
                define.described(bands, tr("Bands of age and sex that add up to the clients.")),
                rasters_definition(
                    "ADD_RASTERS",
                    tr("Rasters to add"),
                    tr("Files of other ages and sexes, which are added to the population raster."),
                ),
                rasters_definition(
                    "GROUP_RASTERS",
                    tr("Groups of people"),
                    tr("Each of their bands becomes a field, for the groups of a plan."),
                ),
                define.text(
                    "NO_DATA",
                    tr("Codes for no value"),
                    tr(
                        "Numbers that stand for no data, with spaces between them. Empty recognises the "
                        "usual ones."
                    ),
                ),
            ),
            define.sink(
                "OUTPUT",
                tr("Areas from the raster"),
                tr('A point for each square with people, with their number in the field "clients".'),
                compat.POINT_LAYER,
            ),
            define.sink(
                "OUTPUT_ZONES",
                tr("Zones"),
                tr("Each zone's people in the raster, beside its census count."),
                compat.ANY_TABLE,
                wanted=False,
            ),
        ]

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("AREAS", tr("Number of areas")),
            QgsProcessingOutputNumber("CLIENTS", tr("People in all")),
        ]

    def plan_work(self, values: Values) -> Work:
        require_number(values.label("CELL_SIZE"), values.number("CELL_SIZE"), zero_allowed=False)
        spec = _read_input(values)

        def work(monitor: Monitor) -> Products:
            areas = read_population(spec, monitor)
            tables = {
                "OUTPUT": partial(_areas_table, spec, areas),
                "OUTPUT_ZONES": partial(_zones_table, areas),
            }
            return Products(
                dict(tables), values={"AREAS": len(areas.clients), "CLIENTS": float(areas.clients.sum())}
            )

        return work


def _read_input(values: Values) -> PopulationInput:
    layer, zone, total = values.optional_layer("BOUNDARY"), values.text("ZONE"), values.text("ZONE_TOTAL")
    if layer is None and (zone or total):
        raise InputError(
            say("Zones and their census counts are fields of the boundary. Choose one (BOUNDARY).")
        )
    numbers, files = [], []
    for each in listed(values, "BANDS") or listed(values, "BAND"):
        if re.fullmatch(r"[-\d\s,.]+", str(each)):
            spans = re.findall(r"(-?\d+)(?:\.0)?(?:-(\d+))?", str(each))
            numbers += [
                n for low, high in spans for n in range(int(low), int(high or low) + 1) if n > 0
            ]  # -1 is "Not set"
        else:
            files.append(open_raster(values, "BANDS", each))
    tiles, added = (
        (read_raster(values, "INPUT"), *read_rasters(values, "MORE_INPUTS")),
        (*files, *read_rasters(values, "ADD_RASTERS")),
    )
    # A file that is given twice counts once.
    by_path = {each.path: each for each in added if files or each.path != tiles[0].path}
    return PopulationInput(
        tiles,
        values.number("CELL_SIZE"),
        None if layer is None else BoundaryInput(layer, zone, total),
        values.switch("DENSITY"),
        tuple(dict.fromkeys(numbers)) if numbers or files else None,
        tuple(by_path.values()),
        read_rasters(values, "GROUP_RASTERS"),
        parse_codes(values.text("NO_DATA"), "NO_DATA"),
    )


def _areas_table(spec: PopulationInput, areas: PopulatedAreas) -> Table:
    columns = [
        Column("id", tr("Id"), np.arange(1, len(areas.clients) + 1)),
        Column("clients", tr("Clients"), areas.clients),
    ]
    if spec.boundary is not None and spec.boundary.has_zones:
        columns.append(Column("zone", tr("Zone"), [areas.zones[row].name for row in areas.zone_rows]))
    for name, people in areas.groups:
        columns.append(
            Column(free_name(name, {"fid", *(each.name.lower() for each in columns)}), name, people)
        )
    style = partial(style_population, clients=areas.clients)
    return Table(tr("Areas from {raster}", raster=spec.tiles[0].name), columns, areas.rows, style)


def _zones_table(areas: PopulatedAreas) -> Table:
    census = np.array([zone.census for zone in areas.zones])
    columns = [
        Column("zone", tr("Zone"), [zone.name for zone in areas.zones]),
        Column("raster", tr("People in the raster"), areas.in_raster),
        Column("census", tr("Census count"), census),
        Column("factor", tr("Scaled by"), census / np.where(areas.in_raster > 0, areas.in_raster, np.nan)),
    ]
    return Table(tr("Zones"), columns)
