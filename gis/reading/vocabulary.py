"""What the areas' layer tells of how to speak of a study."""

from __future__ import annotations

import re

from qgis.core import (
    QgsExpression,
    QgsExpressionNode,
    QgsExpressionNodeBinaryOperator,
    QgsExpressionNodeColumnRef,
    QgsExpressionNodeLiteral,
)

from ...core.base.notice import tr
from ...core.plans.vocabulary import Vocabulary
from .inputs import AreaInput
from .snapshot import LayerSnapshot


def vocabulary_of(areas: AreaInput, client_words: str, currency: str) -> Vocabulary:
    formula = QgsExpression(areas.formula)
    uptake = _factor(formula.rootNode()) if areas.formula else 1.0
    groups = {name: _plain_name(areas.layer, name) for name in areas.group_fields}
    return Vocabulary(
        " ".join(client_words.split()),
        " ".join(currency.split()),
        uptake if uptake and uptake <= 1 else None,
        groups,
    )


def _factor(node: QgsExpressionNode | None) -> float | None:
    """The one number by which a field, or a sum of fields, is multiplied."""
    if isinstance(node, QgsExpressionNodeColumnRef):
        return 1.0
    if not isinstance(node, QgsExpressionNodeBinaryOperator):
        return None
    sign, left, right = node.text(), node.opLeft(), node.opRight()
    if sign == "+":
        return _factor(left) if _factor(left) == _factor(right) else None
    if sign == "*" and isinstance(left, QgsExpressionNodeLiteral):
        left, right = right, left
    number, inner = right.value() if isinstance(right, QgsExpressionNodeLiteral) else None, _factor(left)
    if sign not in ("*", "/") or not isinstance(number, (int, float)) or not number or inner is None:
        return None
    return inner * number if sign == "*" else inner / number


def _plain_name(layer: LayerSnapshot, name: str) -> str:
    """The field's alias, or else "Women 50 to 84" for women_50_84."""
    at = layer.fields.lookupField(name)
    if at >= 0 and layer.fields.at(at).alias():
        return str(layer.fields.at(at).alias())
    spans = re.sub(
        r"(?<![0-9])(\d{1,2})_(\d{1,3})(?![0-9])",
        lambda ends: tr("{low} to {high}", low=ends[1], high=ends[2])
        if int(ends[1]) < int(ends[2])
        else ends[0],
        name,
    )
    return spans[:1].upper() + spans[1:].replace("_", " ")
