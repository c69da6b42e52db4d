"""Which layers and fields hold the areas and the sites, and what reading them gives."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields

from ..core.arrays import Floats, Mask
from ..core.places import Places
from .snapshot import LayerSnapshot


@dataclass(frozen=True)
class AreaInput:
    """An empty name means no such field. Without a population field every area has zero clients."""

    layer: LayerSnapshot
    population_field: str = ""
    id_field: str = ""
    zone_field: str = ""


@dataclass(frozen=True)
class SiteInput:
    """`existing`, `required`, `excluded`, `fixed_sites` and `stop_sites` are expressions, or empty.

    The features of `existing_layer` are further sites, all open today.
    """

    layer: LayerSnapshot
    id_field: str = ""
    name_field: str = ""
    size_field: str = ""
    existing: str = ""
    required: str = ""
    excluded: str = ""
    existing_layer: LayerSnapshot | None = None
    fixed_sites: str = ""
    stop_sites: str = ""


@dataclass(frozen=True, eq=False)
class Rows:
    """Input features as they were read, in the order of their `Places`, for the outputs to copy."""

    fields: QgsFields
    wkb_type: int
    crs: QgsCoordinateReferenceSystem
    features: list[QgsFeature]


@dataclass(frozen=True, eq=False)
class Areas:
    places: Places
    rows: Rows
    zones: tuple[str, ...] | None


@dataclass(frozen=True, eq=False)
class Sites:
    """A mask is None when nothing was said about it."""

    places: Places
    rows: Rows
    names: tuple[str, ...]
    sizes: Floats
    existing: Mask | None
    required: Mask
    excluded: Mask
    can_be_fixed: Mask | None = None
    can_be_stop: Mask | None = None
