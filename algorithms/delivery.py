"""Send a tool's products to the destinations that the user chose."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from ..core.errors import CareSitesError
from ..core.monitor import Monitor
from ..gis.products import Products
from .values import Values


class Delivery:
    def __init__(self, values: Values) -> None:
        self._values = values

    def deliver(self, products: Products, context: QgsProcessingContext, monitor: Monitor) -> dict[str, Any]:
        tool, parameters = self._values.tool, self._values.parameters
        results = dict(products.values)
        for name, make_table in products.tables.items():
            table = make_table() if self._values.given(name) else None
            if table is not None:
                sink, results[name] = tool.parameterAsSink(
                    parameters, name, context, table.fields(["fid"]), table.wkb_type, table.crs
                )
                if not all(sink.addFeatures(batch) for batch in table.batches()):
                    raise CareSitesError(f"{name} could not be written: {sink.lastError()}")
        for name, make_file in products.files.items():
            if self._values.given(name):
                results[name] = tool.parameterAsFileOutput(parameters, name, context)
                Path(results[name]).write_bytes(make_file())
        return results
