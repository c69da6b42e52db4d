"""The main job on the generated sample, through the same tools that a planner runs."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..core.base.errors import CareSitesError
from ..core.base.notice import say, tr
from ..gis.outputs.sample import SETTINGS, SampleLayers
from .demo_sheet import add_sheet, export_png

SAMPLE_PLAN: dict[str, Any] = {
    "PACE": 1,
    "MAX_CLOSURES": 4,
    "EXEMPT_TODAY": True,
    "KEEP_IN_REACH": True,
    "WORKLOAD": 1,
}
TITLE = say("Screening clinics on a generated island")

# The GeoPackage's tables, from the top of the map down: their titles, and whether they are shown.
_LAYERS = {
    "closed_sites": (say("Closed sites"), True),
    "chosen_sites": (say("Chosen sites"), True),
    "generated_sites": (say("Generated sites"), False),
    "generated_roads": (say("Generated roads"), True),
    "accessibility": (say("Accessibility"), True),
    "generated_areas": (say("Generated areas"), False),
}


class _Console(QgsProcessingFeedback):
    def pushInfo(self, message: str) -> None:
        if not message.startswith("Results: "):  # Processing's own dump of file names
            print(message, flush=True)

    def pushWarning(self, message: str) -> None:
        print(tr("Warning: {message}", message=message), flush=True)


def run_demo(folder: Path, seed: int) -> list[Path]:
    """Write a GeoPackage, a QGIS project and a map, in place of those of an earlier demo.

    The tools must be loaded. The current project is used, and left empty.
    """
    folder.mkdir(parents=True, exist_ok=True)
    paths = [folder.resolve() / f"caresites-demo.{suffix}" for suffix in ("gpkg", "qgz", "png")]
    geopackage, project_file, picture = paths
    project = QgsProject.instance()
    try:
        finding = _run_tools(geopackage, seed)
        _load_layers(project, geopackage)
        note = tr(
            "Generated data (CareSites sample, seed {seed:d}). The island, its people, names and roads are "
            "not real.",
            seed=seed,
        )
        sheet = add_sheet(project, str(TITLE), finding, note)
        export_png(sheet, picture)
        if not project.write(str(project_file)):
            raise CareSitesError(
                say("{file} could not be written: {error}", file=project_file, error=project.error())
            )
    except QgsProcessingException as error:
        raise CareSitesError(str(error)) from None
    finally:
        project.clear()
    return paths


def _run_tools(geopackage: Path, seed: int) -> str:
    """Returns the finding, in a sentence."""
    import processing

    def run(tool: str, parameters: dict[str, Any], log: QgsProcessingFeedback, **tables: str) -> Any:
        quoted = geopackage.as_posix().replace("'", "\\'")
        outputs = {name: f"ogr:dbname='{quoted}' table=\"{table}\" (geom)" for name, table in tables.items()}
        return processing.run(f"caresites:{tool}", {**parameters, **outputs}, feedback=log)

    run(
        "sample",
        {"SEED": seed},
        _Console(),
        OUTPUT_DEMAND="generated_areas",
        OUTPUT_SITES="generated_sites",
        OUTPUT_NETWORK="generated_roads",
    )
    layers = (
        _layer(geopackage, table) for table in ("generated_areas", "generated_sites", "generated_roads")
    )
    inputs = {**SampleLayers(*layers).parameters, **SAMPLE_PLAN}
    plan = run(
        "locate",
        inputs,
        _Console(),
        OUTPUT_SITES="chosen_sites",
        OUTPUT_CLOSED="closed_sites",
        OUTPUT_AREAS="accessibility",
    )
    today = run("evaluate", inputs, QgsProcessingFeedback())
    return tr(
        "Moving at most {moves} of {sites} sites takes the mean trip from {trip_now:amount} to {trip:amount} "
        "minutes, and the clients within {catchment} minutes from {coverage_now:share} to {coverage:share}.",
        moves=SAMPLE_PLAN["MAX_CLOSURES"],
        sites=SETTINGS["FACILITIES"],
        trip_now=plan["MEAN_COST_NOW"],
        trip=plan["MEAN_COST"],
        catchment=SETTINGS["CATCHMENT"],
        coverage_now=today["COVERAGE"],
        coverage=plan["COVERAGE"],
    )


def _layer(geopackage: Path, table: str) -> QgsVectorLayer:
    """It finds its style in the GeoPackage."""
    return QgsVectorLayer(f"{geopackage}|layername={table}", str(_LAYERS[table][0]))


def _load_layers(project: QgsProject, geopackage: Path) -> None:
    project.setTitle(str(TITLE))
    for table, (_, shown) in _LAYERS.items():
        layer = _layer(geopackage, table)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(shown)
    project.setCrs(layer.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layer.extent(), layer.crs()))
