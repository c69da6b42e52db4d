"""The report as one web page that needs no other file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...base.notice import spoken, tr
from .. import palette
from .blocks import Bar, Block, Cell, Content, Grid, Map, Paragraph, Section, Voice
from .markup import Markup, image, join, tag

_STYLE = f"""
body {{ font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: {palette.INK};
  background: #fff; max-width: 54em; margin: 2em auto; padding: 0 1em;
  -webkit-print-color-adjust: exact; print-color-adjust: exact; }}
h1 {{ font-size: 1.7em; line-height: 1.25; margin: .2em 0 .5em; }}
h2 {{ font-size: 1.25em; margin: 1.6em 0 .4em; border-bottom: 2px solid {palette.PLAN}; }}
h3 {{ font-size: 1em; margin: 1.2em 0 .2em; }}
h1, h2, h3 {{ break-after: avoid; }}
.lead {{ font-size: 1.15em; font-weight: 600; margin: .3em 0; }}
.warning {{ border-left: 4px solid {palette.ALERT}; padding-left: .6em; }}
.appendix {{ margin-top: 3em; break-before: page; }}
.note {{ color: #595959; font-size: .9em; }}
table {{ border-collapse: collapse; width: 100%; margin: .5em 0; }}
th, td {{ text-align: left; padding: .2em .5em; border-bottom: 1px solid #ddd; }}
th {{ border-bottom-color: #888; }}
td:last-child {{ overflow-wrap: anywhere; }}
td.n {{ white-space: nowrap; }}
.even {{ table-layout: fixed; }}
.even th:first-child {{ width: 40%; }}
.n {{ text-align: right; font-variant-numeric: tabular-nums; }}
tr, figure {{ break-inside: avoid; }}
.track {{ display: block; position: relative; width: 14em; max-width: 25vw; height: .9em; }}
.bar {{ display: block; height: 100%; }}
.mark {{ position: absolute; top: -.5em; bottom: -.5em; border-left: 2px solid #000; }}
figure {{ margin: 1em 0; display: flex; flex-wrap: wrap; gap: .3em 1em; }}
figure > p {{ flex: 0 0 100%; margin: 0; }}
.pair > div {{ flex-basis: 40%; }}
.pair figcaption {{ flex-basis: 100%; display: flex; flex-wrap: wrap; padding: 0; }}
.pair figcaption div {{ width: 25%; }}
figure > div {{ flex: 1; min-width: 0; }}
figure > div img {{ display: block; width: 100%; border: 1px solid #ccc; box-sizing: border-box; }}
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
    """Several `panels` stand side by side, each under its own label."""

    panels: tuple[Picture, ...]
    legend: tuple[Picture, ...]
    credit: str


def web_page(content: Content, figures: Mapping[Map, MapFigure]) -> str:
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        tag("title", content.title),
        tag("style", Markup(_STYLE)),
    )
    body = tag(
        "body",
        tag("h1", content.title),
        tag("p", content.dateline, class_="note"),
        *(_section(each, figures) for each in (*content.front, *content.body)),
        tag("h1", tr("Technical appendix"), class_="appendix"),
        *(_section(each, figures) for each in content.appendix),
    )
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=spoken().code)}\n"


def _section(section: Section, figures: Mapping[Map, MapFigure]) -> str:
    blocks = [_block(block, figures) for block in section.with_maps(figures)]
    return tag("section", tag("h2", section.title), *blocks) if blocks else ""


def _block(block: Block, figures: Mapping[Map, MapFigure]) -> Markup:
    if isinstance(block, Paragraph):
        return tag("pre" if block.voice is Voice.CODE else "p", block.text, class_=block.voice.value)
    return _table(block) if isinstance(block, Grid) else _figure(figures[block])


def _table(grid: Grid) -> Markup:
    def row(name: str, cells: Sequence[Cell]) -> Markup:
        kinds = ("t" if at < grid.text_columns else "n" for at in range(len(cells)))
        return tag("tr", *(tag(name, _cell(cell), class_=kind) for cell, kind in zip(cells, kinds)))

    rows = (row("td", cells) for cells in grid.rows)
    table = tag(
        "table",
        tag("thead", row("th", grid.headings)),
        tag("tbody", *rows),
        **({"class_": "even"} if grid.is_even else {}),
    )
    return join([table, *(tag("p", note, class_="note") for note in grid.notes)])


def _cell(cell: Cell) -> str:
    if isinstance(cell, Bar):
        bar = tag("span", class_="bar", style=f"width:{cell.length:.2%};background:{cell.colour}")
        marks = (tag("span", class_="mark", style=f"left:{mark:.2%}") for mark in cell.marks)
        return tag("span", bar, *marks, class_="track")
    return str(cell)


def _figure(shown: MapFigure) -> Markup:
    panels = (
        tag("div", tag("h3", each.label), image(each.png, tr("Map: {title}", title=each.label)))
        for each in shown.panels
    )
    legend = tag("figcaption", *(tag("div", image(each.png, ""), each.label) for each in shown.legend))
    kind = "pair" if len(shown.panels) > 1 else "single"
    return tag("figure", *panels, legend, tag("p", shown.credit, class_="note"), class_=kind)
