"""Tables at national scale: a million costs read and written, 200,000 areas, and straight lines.

All data is generated. Each case runs beside the script that a QGIS user would write: a loop over the
layer's features, with a dictionary of ids, a coordinate transform, `QgsDistanceArea` or QGIS's file writer.
That script checks nothing, and its results must equal CareSites'. Times are CPU seconds from an open layer,
and "longest wait" is the longest time between two chances to cancel.

    scripts/python -m caresites.benchmarks.tables [csv] [untidy] [gpkg] [xlsx] [write] [points] [polygons]
                                                  [straight]
"""

from __future__ import annotations

import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsFeature,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..core.base.monitor import Monitor
from ..core.inputs.places import Places
from ..core.travel.costs import CostMatrix, CostRequest
from ..core.travel.straight import StraightLines
from ..gis.base.headless import start_qgis
from ..gis.outputs.writing.formats import write_table
from ..gis.outputs.writing.targets import Target
from ..gis.reading.areas_and_sites import read_areas
from ..gis.reading.inputs import AreaInput
from ..gis.reading.snapshot import LayerSnapshot
from ..gis.travel.cost_table import cost_table
from ..gis.travel.table_costs import TableCosts
from .harness import Targets, peak_memory_gb

TABLE_AREAS, TABLE_SITES = 10_000, 100
NATION_AREAS, NATION_SITES = 200_000, 5_000


class Stopwatch(Monitor):
    def __init__(self) -> None:
        super().__init__()
        self._last = time.process_time()
        self.longest_wait = 0.0

    def cancelled(self) -> bool:
        now = time.process_time()
        self.longest_wait, self._last = max(self.longest_wait, now - self._last), now
        return False


def compare(
    targets: Targets, title: str, ours: Callable[[Monitor], Any], plain: Callable[[], Any], ratio: float
) -> tuple[Any, Any]:
    start, monitor = time.process_time(), Stopwatch()
    result = ours(monitor)
    monitor.check()
    middle = time.process_time()
    expected = plain()
    seconds, plain_seconds = middle - start, time.process_time() - middle
    targets.check(
        f"{title}, at least {ratio:g} times the plain script's speed",
        plain_seconds >= ratio * seconds,
        f"{seconds:.2f} s against {plain_seconds:.2f} s, {plain_seconds / seconds:.1f} times",
    )
    targets.check("  longest wait under 1 s", monitor.longest_wait < 1, f"{monitor.longest_wait:.2f} s")
    return result, expected


def generated_places(prefix: str, size: int, seed: int) -> Places:
    lon, lat = np.random.default_rng(seed).uniform((0, 44), (14, 53), (size, 2)).T
    return Places(
        prefix, tuple(f"{prefix}{n:06}" for n in range(size)), np.arange(size), lon, lat, np.ones(size)
    )


def typed(csv: Path) -> Any:
    return gdal.OpenEx(str(csv), open_options=["AUTODETECT_TYPE=YES", "KEEP_GEOM_COLUMNS=NO"])


def cost_case(form: str, folder: Path, targets: Targets) -> None:
    """The untidy file is UTF-16 with a title, semicolons, decimal commas and ids in another case."""
    areas, sites = generated_places("a", TABLE_AREAS, 1), generated_places("s", TABLE_SITES, 2)
    costs = np.random.default_rng(3).uniform(1, 90, (len(areas), len(sites))).round(6)
    lines = (f"{a},{s},{c}\n" for a, row in zip(areas.ids, costs.tolist()) for s, c in zip(sites.ids, row))
    text = "origin_id,destination_id,total_cost\n" + "".join(lines)
    clean = path = folder / "costs.csv"
    clean.write_text(text)
    if form in ("gpkg", "xlsx"):
        clean = path = folder / f"costs.{form}"
        gdal.VectorTranslate(str(path), typed(folder / "costs.csv"))
    layer = QgsVectorLayer(str(clean))
    snapshot = LayerSnapshot.of(layer)
    if form == "untidy":
        path = folder / "untidy.csv"
        path.write_text("Travel times\n\n" + text.upper().replace(",", ";").replace(".", ","), "utf-16")
        snapshot = LayerSnapshot.of_file(path)

    def plain() -> CostMatrix:
        rows, columns = ({key: n for n, key in enumerate(each.ids)} for each in (areas, sites))
        pairs = [
            (rows[f["origin_id"]], columns[f["destination_id"]], float(f["total_cost"]))
            for f in layer.getFeatures()
        ]
        return CostMatrix.from_pairs((len(areas), len(sites)), *zip(*pairs))

    ours = partial(TableCosts(snapshot).costs, areas, sites, CostRequest())
    found, expected = compare(targets, f"A million costs, {form}", ours, plain, 2)
    same = np.array_equal(found.area_site.dense(), expected.dense())
    targets.check("  the same costs", same, f"{len(expected):,} pairs")


def write_case(folder: Path, targets: Targets) -> None:
    areas, sites = generated_places("a", TABLE_AREAS, 1), generated_places("s", TABLE_SITES, 2)
    costs = CostMatrix.from_dense(np.random.default_rng(3).uniform(1, 90, (len(areas), len(sites))).round(6))
    table = cost_table("costs", costs, areas, sites, "minutes", np.inf)

    def plain(target: Target) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, context = target.driver, QgsCoordinateTransformContext()
        writer = QgsVectorFileWriter.create(
            str(target.path), table.fields(), table.wkb_type, table.crs, context, options
        )
        feature = QgsFeature()
        for area, site, cost in zip(
            costs.origins.tolist(), costs.destinations.tolist(), costs.values.tolist()
        ):
            feature.setAttributes([areas.ids[area], sites.ids[site], cost])
            writer.addFeature(feature)

    for form in ("gpkg", "csv"):
        both = [Target("OUTPUT", folder / f"{name}.{form}", "costs") for name in ("ours", "plain")]
        ours = partial(write_table, table, both[0], both[0].path)
        compare(targets, f"A million costs written, {form}", ours, partial(plain, both[1]), 2)
        files = (LayerSnapshot.of(QgsVectorLayer(str(each.path))) for each in both)
        read = [TableCosts(file).costs(areas, sites, CostRequest(), Monitor()).area_site for file in files]
        same = all(np.array_equal(each.dense(), costs.dense()) for each in read)
        targets.check("  the same costs", same, f"{len(costs):,} pairs")


def area_case(shape: str, folder: Path, targets: Targets) -> None:
    corners = np.random.default_rng(4).uniform((3e5, 5e6), (7e5, 6e6), (NATION_AREAS, 2)).round().tolist()
    ring = 200 * np.exp(2j * np.pi * np.r_[0:12, 0] / 12)

    def wkt(x: float, y: float) -> str:
        if shape == "points":
            return f"POINT({x} {y})"
        return "POLYGON((" + ",".join(f"{x + z.real:.0f} {y + z.imag:.0f}" for z in ring.tolist()) + "))"

    source, path = folder / "areas.csv", folder / "areas.gpkg"
    rows = (f'"{wkt(x, y)}",a{n},{n % 900}\n' for n, (x, y) in enumerate(corners))
    source.write_text("WKT,code,people\n" + "".join(rows))
    options = "-a_srs EPSG:32632 -lco SPATIAL_INDEX=NO -nlt "
    gdal.VectorTranslate(str(path), typed(source), options=options + shape[:-1].upper())
    layer = QgsVectorLayer(str(path))

    def plain() -> list[tuple[Any, ...]]:
        wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
        transform = QgsCoordinateTransform(layer.crs(), wgs84, layer.transformContext())
        return [
            (
                transform.transform(f.geometry().centroid().asPoint()).x(),
                str(f["code"]),
                float(f["people"]),
                f,
            )
            for f in layer.getFeatures()
        ]

    ours = partial(read_areas, AreaInput(LayerSnapshot.of(layer), "people", "code"), need_positions=True)
    # Polygons are also checked for validity, and for whether they hold their centroid.
    ratio = 1 if shape == "points" else 0.5
    found, expected = compare(targets, f"{NATION_AREAS:,} areas as {shape}", ours, plain, ratio)
    error = np.abs(found.places.lon - [row[0] for row in expected]).max()
    targets.check("  the same positions", error < 1e-9, f"within {error:.1g} degrees")


def straight_case(folder: Path, targets: Targets) -> None:
    """The plain script measures all the pairs of only 50 areas, one in 4,000 of the work."""
    areas, sites = generated_places("a", NATION_AREAS, 5), generated_places("s", NATION_SITES, 6)

    def plain() -> list[list[float]]:
        ruler = QgsDistanceArea()
        ruler.setEllipsoid("WGS84")
        starts, ends = (list(map(QgsPointXY, each.lon[:size], each.lat[:size])) for each, size in sizes)
        return [[ruler.measureLine(start, end) / 1000 for end in ends] for start in starts]

    sizes = ((areas, 50), (sites, len(sites)))
    ours = partial(StraightLines().costs, areas, sites, CostRequest(50, 100))
    title = f"Straight lines to 50 km, {len(areas):,} areas × {len(sites):,} sites against 50 areas"
    found, expected = compare(targets, title, ours, plain, 0.1)
    first, wanted = found.area_site.select(found.area_site.origins < 50), np.array(expected)
    same = len(first) == (wanted <= 50).sum() and np.allclose(first.values, wanted[wanted <= 50], 0, 1e-6)
    targets.check("  the same distances to 1 mm", bool(same), f"{len(found.area_site):,} pairs in all")


CASES: dict[str, Callable[[Path, Targets], None]] = {
    **{form: partial(cost_case, form) for form in ("csv", "untidy", "gpkg", "xlsx")},
    "write": write_case,
    **{shape: partial(area_case, shape) for shape in ("points", "polygons")},
    "straight": straight_case,
}


def main(names: list[str]) -> int:
    start_qgis()
    targets = Targets()
    for name in names or CASES:
        with tempfile.TemporaryDirectory() as folder:
            CASES[name](Path(folder), targets)
    print(f"Peak memory, with the plain scripts: {peak_memory_gb():.2f} GB")
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
