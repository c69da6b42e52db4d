"""Where output files go, and the checks that keep them off the inputs and off each other."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorFileWriter

from ....core.base.errors import InputError
from ....core.base.notice import as_notice, say, sentences
from ....core.base.paths import can_write, same_file
from ...reading.snapshot import LayerSnapshot
from . import geopackage

_LAYER_SUFFIXES = (
    ".gpkg",
    ".shp",
    ".geojson",
    ".json",
    ".csv",
    ".xlsx",
    ".ods",
    ".gml",
    ".kml",
    ".fgb",
    ".tif",
)


@dataclass(frozen=True)
class Target:
    """The file for one output. `layer` names its table in a GeoPackage.

    `shares_stem` is set when another layer file, or another output, differs from it only in the extension, so
    that a style file beside it would apply to both.
    """

    output: str
    path: Path
    layer: str = ""
    is_table: bool = True
    shares_stem: bool = False

    @property
    def driver(self) -> str:
        return str(QgsVectorFileWriter.driverForExtension(self.path.suffix.lower()))

    @property
    def in_geopackage(self) -> bool:
        return self.is_table and self.path.suffix.lower() == ".gpkg"


def settle(targets: Sequence[Target], inputs: Sequence[LayerSnapshot]) -> list[Target]:
    """Refuse unusable targets before any work is done, and name the GeoPackage layers."""
    settled: list[Target] = []
    for asked in targets:
        _check_writable(asked)
        _check_spares_inputs(asked, inputs)
        target = asked
        if asked.in_geopackage and not asked.layer:
            several = sum(same_file(asked.path, other.path) for other in targets) > 1
            name = asked.output.lower().removeprefix("output_") if several else asked.path.stem
            target = replace(asked, layer=name)
        _check_distinct(target, settled)
        settled.append(replace(target, shares_stem=_has_namesake(asked, targets)))
    return settled


def _has_namesake(target: Target, targets: Sequence[Target]) -> bool:
    path = target.path
    on_disk = (path.with_suffix(suffix) for suffix in _LAYER_SUFFIXES if suffix != path.suffix.lower())
    planned = (other.path.with_suffix("") for other in targets if other is not target and other.is_table)
    return any(map(os.path.exists, on_disk)) or any(same_file(path.with_suffix(""), stem) for stem in planned)


def _check_writable(target: Target) -> None:
    path = target.path
    if not can_write(path):
        raise InputError(
            say(
                '{parameter} cannot be written to "{path}". Choose a file in a folder that you can write to.',
                parameter=target.output,
                path=path,
            )
        )
    if target.is_table and not target.driver:
        raise InputError(
            say(
                '{parameter} is to be saved as "{file}", but QGIS cannot write layers of that type. Use '
                ".gpkg, .shp, .geojson or .csv.",
                parameter=target.output,
                file=path.name,
            )
        )


def _check_spares_inputs(target: Target, inputs: Sequence[LayerSnapshot]) -> None:
    for layer in inputs:
        if not layer.path:
            continue
        source = Path(layer.path)
        if source.suffix.lower() == ".dbf":  # the table of a shapefile
            source = (
                source.with_suffix(target.path.suffix) if target.path.suffix.lower() == ".shp" else source
            )
        if not same_file(source, target.path):
            continue
        if target.in_geopackage and target.layer and not shows(layer.uri, target):
            continue
        fault = say(
            '{parameter} would overwrite the input layer "{layer}" in "{path}".',
            parameter=target.output,
            layer=layer.name,
            path=target.path,
        )
        remedy = say("Choose another file, or name a new layer inside the GeoPackage.")
        raise InputError(sentences(fault, remedy if target.in_geopackage else say("Choose another file.")))


def shows(uri: str, target: Target) -> bool:
    """Whether the OGR layer with this source is the target's table."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", uri)
    if not same_file(Path(parts.get("path", "")), target.path):
        return False
    if not target.in_geopackage:
        return True
    name = parts.get("layerName") or geopackage.layer_names(target.path)[int(parts.get("layerId") or 0)]
    return str(name).lower() == target.layer.lower()


def _check_distinct(target: Target, earlier: Sequence[Target]) -> None:
    for other in earlier:
        separate_tables = (
            target.in_geopackage and other.in_geopackage and target.layer.lower() != other.layer.lower()
        )
        if same_file(target.path, other.path) and not separate_tables:
            raise InputError(
                say(
                    '{outputs:and} would both be written to "{path}". Give each its own file, or its own '
                    "layer in a GeoPackage.",
                    outputs=[as_notice(other.output), as_notice(target.output)],
                    path=target.path,
                )
            )
