"""The whole report: the finding first, and the means to repeat it last."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...base.monitor import Notice
from ...base.words import count, figure
from ...plans.effects import Effects
from ...plans.study import Outcome
from .. import palette
from ..recipe import Recipe
from . import results
from .finding import findings, headline
from .markup import Markup, image, note, section, table, tag

_CULPRITS_LISTED = 5

_STYLE = f"""
body {{ font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: {palette.INK};
  background: #fff; max-width: 54em; margin: 2em auto; padding: 0 1em;
  -webkit-print-color-adjust: exact; print-color-adjust: exact; }}
h1 {{ font-size: 1.7em; line-height: 1.25; margin: .2em 0 .5em; }}
h2 {{ font-size: 1.25em; margin: 1.6em 0 .4em; border-bottom: 2px solid {palette.PLAN}; }}
h3 {{ font-size: 1em; margin: 1.2em 0 .2em; }}
h2, h3, h2 + .note {{ break-after: avoid; }}
.note, .about {{ color: #595959; font-size: .9em; }}
table {{ border-collapse: collapse; width: 100%; margin: .5em 0; }}
th, td {{ text-align: left; padding: .2em .5em; border-bottom: 1px solid #ddd; }}
th {{ border-bottom-color: #888; }}
td:last-child {{ overflow-wrap: anywhere; }}
td.n {{ white-space: nowrap; }}
.n {{ text-align: right; font-variant-numeric: tabular-nums; }}
tr, figure {{ break-inside: avoid; }}
.track {{ display: block; position: relative; width: 17em; max-width: 35vw; height: .9em; }}
.bar {{ display: block; height: 100%; background: {palette.PLAN}; }}
.bar.exempt {{ background: {palette.TODAY}; }}
.bar.failing {{ background: {palette.ALERT}; }}
.minimum {{ position: absolute; top: -.5em; bottom: -.5em; border-left: 2px solid #000; }}
figure {{ margin: 1em 0; display: flex; gap: 1em; }}
figure > div {{ flex: 1; min-width: 0; }}
figure > div img {{ width: 100%; border: 1px solid #ccc; box-sizing: border-box; }}
figure h3 {{ margin-top: 0; }}
figcaption {{ flex: 0 0 17em; font-size: .8em; padding-top: 2em; }}
figcaption div {{ display: flex; align-items: center; gap: .4em; }}
figcaption img {{ width: 1.7em; flex: none; }}
pre {{ white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f4f4; padding: .6em; font-size: .8em; }}
@page {{ margin: 16mm; }}
@media print {{ body {{ margin: 0; padding: 0; font-size: 10pt; max-width: none; }} }}
"""


@dataclass(frozen=True)
class Picture:
    label: str
    png: bytes


@dataclass(frozen=True)
class MapFigure:
    map: Picture
    legend: tuple[Picture, ...]


@dataclass(frozen=True)
class Report:
    """`made` says when, and with which software, the report was made."""

    outcome: Outcome
    effects: Effects
    figures: Sequence[MapFigure]
    notices: Sequence[Notice]
    recipe: Recipe
    made: str

    def html(self) -> str:
        outcome = self.outcome
        head = tag(
            "head",
            Markup(
                '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
            ),
            tag("title", f"CareSites: {outcome.title}"),
            tag("style", Markup(_STYLE)),
        )
        body = tag(
            "body",
            tag("div", f"CareSites · {outcome.title}", class_="about"),
            tag("h1", headline(outcome)),
            tag("ul", *(tag("li", sentence) for sentence in findings(outcome))),
            self._maps(),
            results.comparison_section(outcome),
            results.workload_section(outcome),
            results.shifts_section(outcome),
            results.zones_section(self.effects),
            results.inequality_section(outcome),
            self._problems(),
            self._settings(),
        )
        return f"<!DOCTYPE html>\n{tag('html', head, body, lang='en')}\n"

    def _maps(self) -> Markup:
        if not self.figures:
            return section("Maps", note("There are no maps, because the areas have no positions."))
        return section("Maps", *map(_figure, self.figures))

    def _problems(self) -> Markup:
        body = [_notice(notice) for notice in self.notices] or [tag("p", "None were found.")]
        return section("Data problems and warnings", *body)

    def _settings(self) -> Markup:
        outcome, recipe, study = self.outcome, self.recipe, self.outcome.study
        bound = None if outcome.solution is None else outcome.solution.bound
        return section(
            "How to repeat this run",
            tag(
                "p",
                f"It read {count(len(study.areas), 'area')} with "
                f"{count(study.areas.clients.sum(), 'client')}, "
                f"and {count(len(study.sites), 'site')}. Travel costs, in {study.costs.unit}: "
                f"{study.costs.method}. "
                f"The objective is {figure(outcome.objective, 8)}",
                "." if bound is None else f", against a proven bound of {figure(bound, 8)}.",
            ),
            table(
                ["Setting", "Value"], [(each.label, each.shown) for each in recipe.settings], text_columns=2
            ),
            *(tag("p", caveat) for caveat in recipe.caveats),
            tag("h3", "In QGIS's Python console"),
            tag("pre", recipe.python()),
            note(
                f"{self.made} Accessibility follows Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17."
            ),
        )


def _figure(shown: MapFigure) -> Markup:
    drawn = tag("div", tag("h3", shown.map.label), image(shown.map.png, f"Map: {shown.map.label}"))
    legend = (tag("div", image(each.png, ""), each.label) for each in shown.legend)
    return tag("figure", drawn, tag("figcaption", *legend))


def _notice(notice: Notice) -> Markup:
    """A notice with the features that affect the most clients."""
    worst = sorted(notice.culprits, key=lambda each: -each.clients)[:_CULPRITS_LISTED]
    if not worst:
        return tag("p", notice.message)
    listed = ", ".join(each.identifier or f"feature {each.feature_id}" for each in worst)
    more = len(notice.culprits) - len(worst)
    rest = f", and {more:,} more in the layer of what needs attention" if more else ""
    return tag("p", notice.message, " ", tag("span", f"Ids: {listed}{rest}.", class_="note"))
