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
from ..core.base.words import amount, share
from ..gis.outputs.sample import SETTINGS, SampleLayers
from .demo_sheet import add_sheet, export_png

SAMPLE_PLAN: dict[str, Any] = {
    "PACE": 1,
    "MAX_CLOSURES": 4,
    "EXEMPT_TODAY": True,
    "KEEP_IN_REACH": True,
    "WORKLOAD": 1,
}
TITLE = "Screening clinics on a generated island"
NOTE = "Generated data (CareSites sample, seed {seed}). The island, its people, names and roads are not real."

# The GeoPackage's tables, from the top of the map down: their titles, and whether they are shown.
_LAYERS = {
    "closed_sites": ("Closed sites", True),
    "chosen_sites": ("Chosen sites", True),
    "generated_sites": ("Generated sites", False),
    "generated_roads": ("Generated roads", True),
    "accessibility": ("Accessibility", True),
    "generated_areas": ("Generated areas", False),
}


class _Console(QgsProcessingFeedback):
    def pushInfo(self, message: str) -> None:
        if not message.startswith("Results: "):  # Processing's own dump of file names
            print(message, flush=True)

    def pushWarning(self, message: str) -> None:
        print(f"Warning: {message}", flush=True)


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
        sheet = add_sheet(project, TITLE, finding, NOTE.format(seed=seed))
        export_png(sheet, picture)
        if not project.write(str(project_file)):
            raise CareSitesError(f"{project_file} could not be written: {project.error()}")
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
    trips = f"from {amount(plan['MEAN_COST_NOW'])} to {amount(plan['MEAN_COST'], 'minutes')}"
    reach = f"from {share(today['COVERAGE'])} to {share(plan['COVERAGE'])}"
    return (
        f"Moving at most {SAMPLE_PLAN['MAX_CLOSURES']} of {SETTINGS['FACILITIES']} clinics takes the mean "
        f"trip {trips}, and the clients within {SETTINGS['CATCHMENT']} minutes {reach}."
    )


def _layer(geopackage: Path, table: str) -> QgsVectorLayer:
    """It finds its style in the GeoPackage."""
    return QgsVectorLayer(f"{geopackage}|layername={table}", _LAYERS[table][0])


def _load_layers(project: QgsProject, geopackage: Path) -> None:
    project.setTitle(TITLE)
    for table, (_, shown) in _LAYERS.items():
        layer = _layer(geopackage, table)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(shown)
    project.setCrs(layer.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layer.extent(), layer.crs()))
