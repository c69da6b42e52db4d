"""The sites of many plans."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsVectorLayer

from ....core.analyses.tradeoff.numbered_plans import NumberedPlan
from ....core.base.notice import sites, tr
from ....core.presenting import palette
from .symbols import as_point, marker, set_rules


def style_plan_sites(layer: QgsVectorLayer, entries: Sequence[NumberedPlan]) -> None:
    """A tick box for each plan. Only the plan for the planner's own settings starts ticked."""
    set_rules(
        layer,
        [
            (
                tr(
                    "Plan {number}: {sites}, {part:percent} covered",
                    number=entry.number,
                    sites=sites(entry.score.facilities),
                    part=entry.score.coverage,
                ),
                f'"plan" = {entry.number}',
                as_point(layer, marker("diamond", palette.OPENED, 4)),
            )
            for entry in entries
        ],
    )
    if layer.isSpatial():
        for rule, entry in zip(layer.renderer().rootRule().children(), entries):
            rule.setActive(entry.is_asked)


def style_option_sites(layer: QgsVectorLayer, names: Sequence[str]) -> None:
    """A tick box for each option's new sites, of which the first starts ticked."""
    kept = (tr("Open today"), "\"change\" = 'kept'", as_point(layer, marker("circle", palette.KEPT, 3)))
    new = '"change" = \'opened\' AND "option" = {}'.format
    diamonds = (as_point(layer, marker("diamond", palette.OPENED, 4)) for _ in names)
    set_rules(layer, [kept, *zip(names, map(new, range(1, len(names) + 1)), diamonds)])
    for rule in layer.renderer().rootRule().children()[2:] if layer.isSpatial() else ():
        rule.setActive(False)
    layer.setDisplayExpression('"site_name"')


def style_frequency(layer: QgsVectorLayer) -> None:
    ramp = palette.ACCESS_RAMP
    classes = (
        (tr("In no plan"), '"share" = 0', palette.OUT_OF_REACH, 1.6),
        (tr("In under half of the plans"), '"share" > 0 AND "share" < 0.5', ramp[1], 2.6),
        (tr("In half or more"), '"share" >= 0.5 AND "share" < 1', ramp[3], 3.8),
        (tr("In every plan: a safe bet"), '"share" = 1', ramp[5], 5),
    )
    set_rules(
        layer,
        [
            (label, rule, as_point(layer, marker("circle", colour, size)))
            for label, rule, colour, size in classes
        ],
    )
    layer.setDisplayExpression('"site_name"')
