"""Which layers and fields hold the areas and the sites, and what reading them gives."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...core.base.arrays import Array, Floats, Mask
from ...core.constraints.declaration import SiteField
from ...core.inputs.places import Places
from ..base.table import FeatureRows
from .snapshot import LayerSnapshot


@dataclass(frozen=True)
class AreaInput:
    """An empty name means no such field. A `formula` takes the place of the population field.

    Without either, every area has zero clients. `no_data` are the codes for no value, or None for the usual
    ones. `count_once` mends repeated and nested areas. `filter` chooses the rows. `all_matter` says that the
    model must reach every area. `second_share` is a formula for those who travel a second way.
    """

    layer: LayerSnapshot
    population_field: str = ""
    id_field: str = ""
    zone_field: str = ""
    priority_field: str = ""
    group_fields: tuple[str, ...] = ()
    formula: str = ""
    no_data: tuple[float, ...] | None = None
    count_once: bool = False
    filter: str = ""
    priority_scale: int = 0
    all_matter: bool = False
    second_share: str = ""


@dataclass(frozen=True)
class SiteInput:
    """`existing`, `required` and `excluded` are expressions, or empty. `marks` are a model's own, by name.

    The features of `existing_layer` are further sites, all open today. `scored_only` says that the
    sites open today are scored and no others are chosen. `count_once` mends sites that are listed twice.
    `fields` are those that rules read. `move_misplaced` mends the positions of areas too.
    """

    layer: LayerSnapshot
    id_field: str = ""
    name_field: str = ""
    size_field: str = ""
    existing: str = ""
    required: str = ""
    excluded: str = ""
    existing_layer: LayerSnapshot | None = None
    marks: Mapping[str, str] = field(default_factory=dict)
    fields: Mapping[SiteField, str] = field(default_factory=dict)
    scored_only: bool = False
    count_once: bool = False
    filter: str = ""
    no_data: tuple[float, ...] | None = None
    move_misplaced: bool = False


@dataclass(frozen=True, eq=False)
class Areas:
    places: Places
    rows: FeatureRows
    zones: tuple[str, ...] | None
    priority: Floats | None
    groups: Mapping[str, Floats]
    second_shares: Floats | None = None


@dataclass(frozen=True, eq=False)
class Sites:
    """`existing` is None when nothing was said about it, and `marks` lacks the empty expressions."""

    places: Places
    rows: FeatureRows
    names: tuple[str, ...]
    sizes: Floats
    existing: Mask | None
    required: Mask
    excluded: Mask
    marks: Mapping[str, Mask]
    fields: Mapping[str, Array]
