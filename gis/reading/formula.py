"""A number for each area from an expression."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsExpressionContext, QgsFeature

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import Notice, say
from ...core.inputs.place_checks import counted
from ...core.inputs.quantities import people_in
from ...core.inputs.tables.numbers import is_figure
from ..base.compat import plain
from .expressions import field_names, parsed
from .placed_layer import PlacedLayer

_CODE = re.compile(r"0\d")


def clients_by_formula(text: str, layer: PlacedLayer, monitor: Monitor) -> Floats:
    areas = layer.places
    subject = say("The formula for the clients (CLIENTS_FORMULA), {text},", text=text.strip()[:200])
    figures, evaluate = {"formula": subject, "layer": areas.layer}, _evaluator(text, subject, layer, monitor)
    clients, blanks = np.zeros(len(areas)), []
    for row in range(len(areas)):
        clients[row] = evaluate(row, None)
        if math.isnan(clients[row]):
            # One suppressed age band must not lose the others.
            clients[row] = np.nan_to_num(evaluate(row, 0))
            blanks.append(row)
    if not clients.any():
        raise InputError(
            say('{formula} gives zero or nothing for every area of layer "{layer}". Correct it.', **figures)
        )
    if blanks:
        monitor.warn(
            "blank_population",
            say(
                '{formula} meets a blank or suppressed value in {areas} of layer "{layer}" (the first is '
                "{row}), which counts as zero. Fill in estimates, or give the formula one with coalesce().",
                areas=counted(len(blanks), "area"),
                row=layer.sheet.row_name(blanks[0]),
                **figures,
            ),
            areas.culprits(blanks, say("A blank or suppressed value in the formula, counted as zero")),
        )
    return clients


def shares_by_formula(text: str, layer: PlacedLayer, monitor: Monitor) -> Floats:
    """The share of each area's clients who travel a second way."""
    areas = layer.places
    subject = say("The share who travel the second way (SECOND_SHARE), {text},", text=text.strip()[:200])
    figures, evaluate = {"formula": subject, "layer": areas.layer}, _evaluator(text, subject, layer, monitor)
    shares = np.array([evaluate(row, None) for row in range(len(areas))])
    for row in np.flatnonzero(shares > 1 + 1e-9)[:1].tolist():
        raise InputError(
            say(
                '{formula} gives {value} for area "{id}" of layer "{layer}". It must lie from 0 to 1, so '
                "divide a percentage by 100, or a count by all the area's people.",
                value=shares[row],
                id=areas.ids[row],
                **figures,
            )
        )
    if len(blanks := np.flatnonzero(np.isnan(shares) & (areas.clients > 0))):
        monitor.warn(
            "blank_share",
            say(
                '{formula} gives nothing for {areas} of layer "{layer}", where everybody is taken to travel '
                "the first way. Fill in estimates, or give the formula one with coalesce().",
                areas=counted(len(blanks), "area"),
                **figures,
            ),
            areas.culprits(blanks, say("No share who travel the second way, counted as zero")),
        )
    return np.minimum(np.nan_to_num(shares), 1.0)


def _evaluator(
    text: str, subject: Notice, layer: PlacedLayer, monitor: Monitor
) -> Callable[[int, int | None], float]:
    """The formula for a row, with a value for its blanks. It is NaN where it gives nothing.

    It sees fields of numbers as CareSites reads them. To QGIS, '12' + '34' in a CSV is '1234'.
    """
    rows, areas = layer.rows, layer.places
    figures = {"formula": subject, "layer": areas.layer}
    expression = parsed(text, subject, areas.layer, rows)
    context = QgsExpressionContext(layer.source.expression_context)
    context.setFields(rows.fields)
    expression.prepare(context)
    numeric = {
        rows.fields.lookupField(name): numbers
        for name in field_names(expression)
        if (numbers := _numbers(layer, name, monitor)) is not None
    }

    def evaluate(row: int, blank: int | None) -> float:
        if not row % 500:
            monitor.check()
        feature = QgsFeature(rows.features[row])
        for index, numbers in numeric.items():
            feature.setAttribute(index, blank if numbers[row] is None else numbers[row])
        context.setFeature(feature)
        value = plain(expression.evaluate(context))
        if expression.hasEvalError():
            raise InputError(
                say(
                    '{formula} fails for area "{id}" of layer "{layer}": {reason}. Correct it.',
                    id=areas.ids[row],
                    reason=expression.evalErrorString(),
                    **figures,
                )
            )
        if value is None:
            return math.nan
        if not isinstance(value, (int, float)) or not 0 <= value < math.inf:
            raise InputError(
                say(
                    '{formula} gives "{value}" for area "{id}" of layer "{layer}". It must give a number, '
                    "and not a negative one.",
                    value=str(value),
                    id=areas.ids[row],
                    **figures,
                )
            )
        return float(value)

    return evaluate


def _numbers(layer: PlacedLayer, name: str, monitor: Monitor) -> list[Any] | None:
    """None for a field of words, or of codes such as 007."""
    sheet = layer.sheet
    column = sheet.find(name)
    if column is None:
        return None
    cells = [cell for cell in sheet.cells(column) if cell is not None and cell != ""]
    sample = cells[:: len(cells) // 200 + 1]
    has_digits = [cell for cell in sample if not isinstance(cell, str) or any(map(str.isdigit, cell))]
    if (sample and not has_digits) or 2 * sum(map(is_figure, sample)) < len(sample):
        return None
    if any(isinstance(cell, str) and _CODE.match(cell) for cell in cells):
        return None
    values = people_in(sheet, column, monitor, signed=True)
    return [
        None if value != value else int(value) if value.is_integer() and abs(value) < 2**53 else value
        for value in values.tolist()
    ]
