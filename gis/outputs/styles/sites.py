"""Sites: shape and colour tell kept, opened and closed apart, and size shows the workload."""

from __future__ import annotations

from enum import Enum, auto

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSymbol,
    QgsVectorLayer,
)

from ....core.base.notice import tr, written
from ....core.plans.study import Outcome
from ....core.presenting import palette
from .symbols import as_point, haloed, marker, set_labels, set_rules

_SMALLEST_MM, _LARGEST_MM = 2.2, 6.0
_PRINTED_MM = 2.4
# On paper, more names of kept sites than this would bury those of the sites that open and close.
_MOST_KEPT_NAMED = 8
_NO_FILL = "0,0,0,0"


class SiteNaming(Enum):
    """How a map tells its sites apart. All but the first are for paper."""

    ON_SCREEN = auto()
    PRINTED = auto()
    NUMBERED = auto()
    TODAY = auto()


def style_sites(
    layer: QgsVectorLayer,
    outcome: Outcome,
    names: SiteNaming = SiteNaming.ON_SCREEN,
    *,
    with_closed: bool = False,
    from_now: bool = False,
) -> None:
    """The legend lists only what the map shows, and ends with a key to the sizes.

    A printed map cannot be zoomed, so its markers are small and alike. A layer may also hold the sites that
    close: `with_closed` crosses them out, and `from_now` draws today's sites from the fields for today.
    """
    plan, compared, printed = outcome.plan, outcome.today is not None, names is not SiteNaming.ON_SCREEN
    load, meets, far = (
        ("load_now", "meets_now", "remote_now") if from_now else ("workload", "meets_min", "remote")
    )
    kept_rule = "\"change\" <> 'opened'" if from_now else "\"change\" = 'kept'"
    busiest = float(plan.workload.max(initial=0.0)) or 1.0
    size = f'{_SMALLEST_MM} + {_LARGEST_MM - _SMALLEST_MM} * sqrt(min("{load}" / {busiest!r}, 1))'
    size = str(_PRINTED_MM) if printed else size
    has_stops = outcome.tier is not None and bool(outcome.tier.members.any())
    fixed = ' AND "stop" = 0' if has_stops else ""

    rules = []
    if outcome.solution is None or (plan.is_open & ~outcome.opened).any():
        label = tr("Kept open") if compared else tr("Open site")
        label = tr("Open today") if printed and (compared or names is SiteNaming.TODAY) else label
        rules.append((label, kept_rule + fixed, _sized(marker("circle", palette.KEPT, 3.4), size)))
    if outcome.solution is not None and outcome.opened.any():
        label = tr("Newly opened") if compared else tr("Chosen site")
        if names is SiteNaming.NUMBERED:
            label = tr("New, in order of opening")
        diamond = _sized(
            haloed(marker("diamond", palette.OPENED, 4, outline_mm=0.2)),
            f"{1.5 if printed else 1.2} * ({size})",
        )
        rules.append((label, f"\"change\" = 'opened'{fixed}", diamond))
    if has_stops:
        triangle = _sized(marker("equilateral_triangle", palette.STOP, 4), f"1.2 * ({size})")
        rules.append((tr("Mobile stop"), '"stop" = 1', triangle))
    for shown, label, remote, shape, colour, outline_mm in (
        (plan.exempt_as_remote, tr("Below {minimum}, exempt as remote"), 1, "square", palette.INK, 0.4),
        (plan.failing, tr("Below the minimum of {minimum}"), 0, "circle", palette.ALERT, 0.7),
    ):
        if shown.any():
            minimum = " / ".join(written(each) for each in np.unique(outcome.site_minimums[shown]))
            frame = _sized(marker(shape, _NO_FILL, 4.2, colour, outline_mm), f"{size} + {1 if remote else 2}")
            rules.append((label.format(minimum=minimum), f'"{meets}" = 0 AND "{far}" = {remote}', frame))
    closures = int(outcome.closed.sum()) if with_closed else 0
    if closures:
        rules.append((tr("Closed by the plan"), "\"change\" = 'closed'", _cross(_LARGEST_MM - 0.5)))
    for workload in sorted({float(f"{busiest * share:.1g}") for share in (() if printed else (0.1, 0.7))}):
        size_mm = _SMALLEST_MM + (_LARGEST_MM - _SMALLEST_MM) * (workload / busiest) ** 0.5
        label = tr("Size for workload {workload}", workload=workload)
        rules.append((label, "FALSE", marker("circle", _NO_FILL, size_mm, palette.MUTED, 0.2)))

    drawn = [(label, condition, as_point(layer, symbol)) for label, condition, symbol in rules]
    if has_stops and layer.isSpatial():
        drawn.insert(0, (tr("Link from a stop to its base"), '"stop" = 1', _link_to_base(layer)))
    set_rules(layer, drawn)
    if names is SiteNaming.NUMBERED:
        set_labels(layer, '"order"', 0, "TRUE")
    elif printed:
        new = "\"change\" = 'opened'"
        kept = plan.is_open if outcome.solution is None else plan.is_open & ~outcome.opened
        few_kept = kept.sum() <= _MOST_KEPT_NAMED
        text = '"site_name"' if few_kept else f'if({new}, "site_name", NULL)'
        set_labels(layer, text, 0, new if compared else "FALSE")
    elif outcome.today is None:
        text = f'if({kept_rule}, "site_name", NULL)' if from_now else '"site_name"'
        set_labels(layer, text, int(plan.is_open.sum()))
    else:
        opened = int((plan.is_open & ~outcome.today.is_open).sum())
        stop = ' OR "stop" = 1' if has_stops else ""
        other = f"if(\"change\" = 'closed', {_closing_label()}, NULL)" if closures else "NULL"
        set_labels(layer, f'if("change" = \'opened\'{stop}, "site_name", {other})', max(opened, closures))
    layer.setDisplayExpression('"site_name"')


def style_closed(layer: QgsVectorLayer, closures: int, names: SiteNaming = SiteNaming.ON_SCREEN) -> None:
    """The cross is drawn over the open sites, and is thin so that one next door still shows."""
    printed = names is not SiteNaming.ON_SCREEN
    cross = _cross(_PRINTED_MM + 0.6 if printed else _LARGEST_MM - 0.5)
    set_rules(layer, [(tr("Closed by the plan"), "", as_point(layer, cross))])
    if names is not SiteNaming.NUMBERED:
        set_labels(layer, _closing_label(), 0 if printed else closures, "TRUE" if printed else "FALSE")
    layer.setDisplayExpression('"site_name"')


def _cross(size_mm: float) -> QgsMarkerSymbol:
    return haloed(marker("cross2", _NO_FILL, size_mm, palette.CLOSED, 0.6), 0.5)


def _closing_label() -> str:
    return '"site_name" || ' + QgsExpression.quotedString(f" {tr('(closes)')}")


def _link_to_base(layer: QgsVectorLayer) -> QgsSymbol:
    link = QgsGeometryGeneratorSymbolLayer.create({"SymbolType": "Line"})
    link.setGeometryExpression(
        "make_line(centroid($geometry), centroid(geometry(get_feature(@layer, 'site_id', \"base\"))))"
    )
    link.setSubSymbol(
        QgsLineSymbol.createSimple({"color": palette.INK, "width": "0.25", "line_style": "dash"})
    )
    symbol = QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.changeSymbolLayer(0, link)
    return symbol


def _sized(symbol: QgsMarkerSymbol, size_mm: str) -> QgsMarkerSymbol:
    symbol.setDataDefinedSize(QgsProperty.fromExpression(size_mm))
    return symbol
