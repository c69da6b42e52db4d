"""Expressions that pick sites."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextScope, QgsFeatureRequest

from ..core.arrays import Mask
from ..core.errors import InputError
from ..core.monitor import Monitor
from ..core.words import some
from .compat import plain
from .inputs import Rows
from .snapshot import LayerSnapshot

SITE_ID_VARIABLE = "site_id"
_WORDS = {
    **dict.fromkeys(("1", "true", "t", "yes", "y"), True),
    **dict.fromkeys(("", "0", "false", "f", "no", "n"), False),
}


def sites_expression(site_ids: Iterable[str]) -> str:
    """The expression for exactly these sites, from either layer of sites; empty for none.

    It avoids IN, which compares texts as numbers and so takes '01' for '1'.
    """
    quoted = ", ".join(QgsExpression.quotedString(site_id) for site_id in site_ids)
    return quoted and f"array_contains(array({quoted}), @{SITE_ID_VARIABLE})"


def matching(
    text: str, parameter: str, layer: LayerSnapshot, rows: Rows, ids: Sequence[str], monitor: Monitor
) -> Mask:
    """Where the expression is true. An empty one is true nowhere."""
    found = np.zeros(len(ids), dtype=bool)
    if not text.strip():
        return found
    subject = f"The expression for {parameter}, {text.strip()[:200]},"
    expression = _parsed(text, subject, layer.name, rows)
    context, scope = QgsExpressionContext(layer.expression_context), QgsExpressionContextScope()
    context.appendScope(scope)
    context.setFields(rows.fields)
    scope.setVariable(SITE_ID_VARIABLE, "")
    expression.prepare(context)
    for row, feature in enumerate(rows.features):
        monitor.check()
        context.setFeature(feature)
        scope.setVariable(SITE_ID_VARIABLE, ids[row])
        value = plain(expression.evaluate(context))
        place = f'site "{ids[row]}" of layer "{layer.name}"'
        if expression.hasEvalError():
            raise InputError(f"{subject} fails for {place}: {expression.evalErrorString()}. Correct it.")
        truth = _truth(value)
        if truth is None:
            raise InputError(
                f'{subject} gives "{value}" for {place}, which is neither true nor false. '
                "Make it a comparison, such as \"status\" = 'open'."
            )
        found[row] = truth
    if not found.any():
        monitor.warn(
            "matches_no_site",
            f'{subject} matches no site of layer "{layer.name}".{_examples(expression, rows)} '
            "Check its spelling and capitals.",
        )
    return found


def _parsed(text: str, subject: str, layer: str, rows: Rows) -> QgsExpression:
    # A field picker gives a bare name, which is not an expression if it holds a space.
    expression = QgsExpression(QgsExpression.quotedColumnRef(text) if text in rows.fields.names() else text)
    if expression.hasParserError():
        reason = expression.parserErrorString().strip().splitlines()[0]
        raise InputError(f"{subject} cannot be read: {reason}. Correct it.")
    for name in _field_names(expression):
        if rows.fields.lookupField(name) < 0:
            raise InputError(
                f'{subject} names the field "{name}", which layer "{layer}" does not have. Its fields are '
                f"{some(rows.fields.names(), 12)}. A text value goes in single quotes: '{name}'."
            )
    return expression


def _field_names(expression: QgsExpression) -> list[str]:
    return sorted(expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES})


def _truth(value: Any) -> bool | None:
    if isinstance(value, str):
        return _WORDS.get(value.strip().lower())
    return bool(value) if value is None or isinstance(value, (int, float)) else None


def _examples(expression: QgsExpression, rows: Rows) -> str:
    """What the expression's field holds, if it uses just one."""
    names = _field_names(expression)
    if len(names) != 1:
        return ""
    index = rows.fields.lookupField(names[0])
    values = (plain(feature.attribute(index)) for feature in rows.features)
    held = list(dict.fromkeys(str(value) for value in values if value is not None))
    return f' Field "{names[0]}" holds {some(held) or "no values"}.'
