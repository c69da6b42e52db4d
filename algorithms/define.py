"""Short ways to declare Processing parameters. Each takes a tooltip."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..core.constraints.declaration import Unit
from ..core.presenting.charts.figure import charts_available
from ..gis.base import compat
from ..gis.base.assets import tr

if TYPE_CHECKING:
    from typing import TypeAlias

Definition: TypeAlias = QgsProcessingParameterDefinition


def described(definition: Definition, tip: str) -> Definition:
    """The help opens with the unit, if the parameter has one."""
    unit = unit_of(definition)
    definition.setHelp(tip if unit is None else f"{unit.value} {tip}")
    definition.setMetadata({**definition.metadata(), "tip": tip})
    return definition


def unit_of(definition: Definition) -> Unit | None:
    return Unit.__members__.get(definition.metadata().get("unit"))


def tip_of(definition: Definition) -> str:
    """The help without its unit."""
    return str(definition.metadata()["tip"] if unit_of(definition) else definition.help())


def advanced(*definitions: Definition) -> list[Definition]:
    for definition in definitions:
        definition.setFlags(definition.flags() | compat.ADVANCED)
    return list(definitions)


def layer(name: str, label: str, tip: str, types: Sequence[int], *, optional: bool = False) -> Definition:
    return described(QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional), tip)


def field(
    name: str, label: str, tip: str, parent: str, *, optional: bool = True, default: str | None = None
) -> Definition:
    """A field of any type, because numbers often arrive as text."""
    return described(QgsProcessingParameterField(name, label, default, parent, optional=optional), tip)


def fields(name: str, label: str, tip: str, parent: str) -> Definition:
    definition = QgsProcessingParameterField(name, label, None, parent, allowMultiple=True, optional=True)
    return described(definition, tip)


def expression(name: str, label: str, tip: str, parent: str) -> Definition:
    return described(QgsProcessingParameterExpression(name, label, None, parent, optional=True), tip)


def number(
    name: str,
    label: str,
    tip: str,
    default: float | None,
    *,
    minimum: float = 0,
    optional: bool = False,
    unit: Unit | None = None,
) -> Definition:
    definition = QgsProcessingParameterNumber(name, label, compat.DOUBLE, default, optional, minimum)
    if unit is not None:
        definition.setMetadata({"unit": unit.name})
    return described(definition, tip)


def integer(
    name: str, label: str, tip: str, default: int | None, *, minimum: int = 0, optional: bool = False
) -> Definition:
    return described(
        QgsProcessingParameterNumber(name, label, compat.INTEGER, default, optional, minimum), tip
    )


def choice(
    name: str, label: str, tip: str, options: Sequence[str], default: int = 0, *, optional: bool = False
) -> Definition:
    definition = QgsProcessingParameterEnum(
        name, label, list(options), defaultValue=default, optional=optional
    )
    return described(definition, tip)


def text(name: str, label: str, tip: str, default: str | None = None) -> Definition:
    return described(QgsProcessingParameterString(name, label, default, optional=True), tip)


def switch(name: str, label: str, tip: str, default: bool = False, *, optional: bool = False) -> Definition:
    return described(QgsProcessingParameterBoolean(name, label, default, optional), tip)


def sink(
    name: str, label: str, tip: str, kind: int = compat.ANY_GEOMETRY, *, wanted: bool = True
) -> Definition:
    """An output layer. Any may be skipped; `wanted` ones are made unless the user says otherwise."""
    definition = QgsProcessingParameterFeatureSink(name, label, kind, optional=True, createByDefault=wanted)
    return described(definition, tip)


def output_file(name: str, label: str, tip: str, file_filter: str, *, wanted: bool = False) -> Definition:
    definition = QgsProcessingParameterFileDestination(
        name, label, file_filter, optional=True, createByDefault=wanted
    )
    return described(definition, tip)


def chart(label: str, tip: str) -> Definition:
    """Without Matplotlib it is left out by default, since asking for it is then an error."""
    return output_file("OUTPUT_CHART", label, tip, tr("PNG images (*.png)"), wanted=charts_available())
