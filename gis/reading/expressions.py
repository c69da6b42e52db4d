"""Expressions that pick sites or rows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextScope, QgsFeatureRequest

from ...core.base.arrays import Mask
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import Notice, quoted, say, sentences, sites
from ...core.inputs.tables.ids import loose_key
from ..base.compat import plain
from ..base.table import FeatureRows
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
    listed = ", ".join(QgsExpression.quotedString(site_id) for site_id in site_ids)
    return listed and f"array_contains(array({listed}), @{SITE_ID_VARIABLE})"


def matching(
    text: str,
    parameter: str,
    layer: LayerSnapshot,
    rows: FeatureRows,
    ids: Sequence[str],
    monitor: Monitor,
    *,
    is_filter: bool = False,
) -> Mask:
    """Where the expression is true. An empty one is true nowhere."""
    found = np.zeros(len(ids), dtype=bool)
    if not text.strip():
        return found
    subject = say("The expression for {parameter}, {text},", parameter=parameter, text=text.strip()[:200])
    expression = parsed(text, subject, layer.name, rows)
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
        truth = _truth(value)
        if expression.hasEvalError() or truth is None:
            figures = {"expression": subject, "id": ids[row], "layer": layer.name, "value": str(value)}
            raise InputError(
                say(
                    '{expression} fails for "{id}" of layer "{layer}": {reason}. Correct it.',
                    reason=expression.evalErrorString(),
                    **figures,
                )
                if expression.hasEvalError()
                else say(
                    '{expression} gives "{value}" for "{id}" of layer "{layer}", which is neither true nor '
                    "false. Make it a comparison, such as \"status\" = 'open'.",
                    **figures,
                )
            )
        found[row] = truth
    if not is_filter:
        _report_misses(subject, layer.name, _field_texts(expression, rows), found, monitor)
    return found


def parsed(text: str, subject: Notice, layer: str, rows: FeatureRows) -> QgsExpression:
    # A field picker gives a bare name, which is not an expression if it holds a space.
    expression = QgsExpression(QgsExpression.quotedColumnRef(text) if text in rows.fields.names() else text)
    if expression.hasParserError():
        reason = expression.parserErrorString().strip().splitlines()[0]
        raise InputError(
            say("{expression} cannot be read: {reason}. Correct it.", expression=subject, reason=reason)
        )
    for name in field_names(expression):
        if rows.fields.lookupField(name) < 0:
            raise InputError(
                say(
                    '{expression} names the field "{field}", which layer "{layer}" does not have. Its '
                    "fields are {fields}. A text value goes in single quotes: '{field}'.",
                    expression=subject,
                    field=name,
                    layer=layer,
                    fields=quoted(rows.fields.names(), 12),
                )
            )
    return expression


def field_names(expression: QgsExpression) -> list[str]:
    return sorted(expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES})


def _truth(value: Any) -> bool | None:
    if isinstance(value, str):
        return _WORDS.get(value.strip().lower())
    return bool(value) if value is None or isinstance(value, (int, float)) else None


def _field_texts(expression: QgsExpression, rows: FeatureRows) -> list[str]:
    """What the expression's field holds in each row, if the result depends on one field alone."""
    names = field_names(expression)
    if len(names) != 1 or expression.referencedVariables() or expression.needsGeometry():
        return []
    index = rows.fields.lookupField(names[0])
    values = (plain(feature.attribute(index)) for feature in rows.features)
    return ["" if value is None else str(value) for value in values]


def _report_misses(subject: Notice, layer: str, texts: list[str], found: Mask, monitor: Monitor) -> None:
    if not found.any():
        held = list(dict.fromkeys(filter(None, texts)))
        monitor.warn(
            "matches_no_site",
            sentences(
                say('{expression} matches no site of layer "{layer}".', expression=subject, layer=layer),
                say("Its field holds {values}.", values=quoted(held)) if held else None,
                say("Check the spelling and the capitals."),
            ),
        )
        return
    hits = {text for text, hit in zip(texts, found) if hit}
    keys = {loose_key(text) for text in hits}
    near = [text for text in texts if text not in hits and loose_key(text) in keys]
    if near:
        monitor.warn(
            "nearly_matches",
            say(
                '{expression} misses {sites} of layer "{layer}" whose value differs from a matching one '
                "only in spelling: {values}. If they belong, correct their values.",
                expression=subject,
                sites=sites(len(near)),
                layer=layer,
                values=quoted(list(dict.fromkeys(near))),
            ),
        )
