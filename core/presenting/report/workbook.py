"""The report's tables as an .xlsx file. GDAL's writer has no number formats, column widths or notes."""

from __future__ import annotations

import html
import io
import re
import zipfile
from collections.abc import Sequence

from ...base.notice import tr
from ...base.words import NOTHING, decimals, is_percentage
from ..summary import Number
from .blocks import Bar, Cell, Content, Grid, Paragraph

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_WIDEST, _MOST_DECIMALS = 100, 9
# The styles of text. Those of numbers follow, one for each of `_FORMATS`.
_PLAIN, _WRAPPED, _HEADING, _NUMBER_HEADING = range(4)
_FORMATS = [
    f"#,##0{'.' * bool(places)}{'0' * places}{sign}"
    for sign in ("", "%")
    for places in range(_MOST_DECIMALS + 1)
]


def workbook(content: Content, *more: Grid) -> bytes:
    """A sheet of the findings, then one for each table and for `more`. No cell is a formula."""
    findings = [
        [section.title, block.text]
        for section in content.front
        for block in section.blocks
        if isinstance(block, Paragraph)
    ]
    grids = [Grid(tr("Summary"), [content.dateline, content.title], findings, 2)]
    grids += [block for block in content.blocks() if isinstance(block, Grid) and block.name]
    grids += more
    sheets = {f"worksheets/sheet{at}.xml": _sheet(grid) for at, grid in enumerate(grids, 1)}
    kinds = {**dict.fromkeys(sheets, "worksheet"), "styles.xml": "styles"}
    names = (
        f'<sheet name="{_xml(name)}" sheetId="{at}" r:id="rId{at}"/>'
        for at, name in enumerate(_tab_names(grids), 1)
    )
    overrides = (
        f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>'
        for part, kind in {"workbook.xml": "sheet.main", **kinds}.items()
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{"".join(overrides)}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>{"".join(names)}'
        "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(kinds),
        "xl/styles.xml": _styles(),
        **{f"xl/{part}": text for part, text in sheets.items()},
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for part, text in parts.items():
            archive.writestr(part, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{text}')
    return buffer.getvalue()


def _relations(kinds: dict[str, str]) -> str:
    each = (
        f'<Relationship Id="rId{at}" Type="{_RELATIONS}/{kind}" Target="{part}"/>'
        for at, (part, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(each)}</Relationships>'


def _styles() -> str:
    def style(number_format: int, font: int, alignment: str) -> str:
        return (
            f'<xf numFmtId="{number_format}" fontId="{font}" fillId="0" borderId="0" applyNumberFormat="1" '
            f'xfId="0" quotePrefix="{int(not number_format and bool(alignment))}" '
            f'applyFont="1" applyAlignment="1"><alignment vertical="top" {alignment}/></xf>'
        )

    # The quote prefix keeps a name that begins with "=" as text even after it is edited.
    wrap, own = 'wrapText="1"', dict(enumerate(_FORMATS, 164))
    styles = [
        style(0, 0, ""),
        style(0, 0, wrap),
        style(0, 1, wrap),
        style(0, 1, f'{wrap} horizontal="right"'),
    ]
    styles += [style(at, 0, "") for at in own]
    formats = "".join(f'<numFmt numFmtId="{at}" formatCode="{code}"/>' for at, code in own.items())
    font = '<sz val="11"/><name val="Calibri"/></font>'
    return (
        f'<styleSheet xmlns="{_MAIN}"><numFmts>{formats}</numFmts><fonts><font>{font}<font><b/>{font}</fonts>'
        '<fills><fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill></fills>'
        "<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
        '<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f"<cellXfs>{''.join(styles)}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _sheet(grid: Grid) -> str:
    rows = [[cell for cell in row if not isinstance(cell, Bar)] for row in grid.rows]
    headings = grid.headings[: len(rows[0])]
    widths = (
        min(max(14, *(len(str(row[at])) + 2 for row in (headings, *rows))), _WIDEST)
        if at < grid.text_columns
        else 14
        for at in range(len(headings))
    )
    columns = "".join(
        f'<col min="{at}" max="{at}" width="{width}" customWidth="1"/>' for at, width in enumerate(widths, 1)
    )
    heading_styles = [_HEADING if at < grid.text_columns else _NUMBER_HEADING for at in range(len(headings))]
    lines = [_row(1, headings, heading_styles)]
    lines += [_row(at, row, [_WRAPPED] * len(row)) for at, row in enumerate(rows, 2)]
    lines += [_row(at, [note], [_PLAIN]) for at, note in enumerate(grid.notes, len(rows) + 3)]
    return (
        f'<worksheet xmlns="{_MAIN}"><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" '
        f'topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{columns}</cols><sheetData>{''.join(lines)}</sheetData></worksheet>"
    )


def _row(number: int, cells: Sequence[Cell], styles: Sequence[int]) -> str:
    written = []
    for at, (cell, style) in enumerate(zip(cells, styles)):
        place = f"{chr(ord('A') + at)}{number}"
        if isinstance(cell, Number):
            places = min(decimals(cell.value, cell.form) or 0, _MOST_DECIMALS)
            shown = _NUMBER_HEADING + 1 + places + (_MOST_DECIMALS + 1) * is_percentage(cell.form)
            written.append(f'<c r="{place}" s="{shown}"><v>{cell.value!r}</v></c>')
        elif isinstance(cell, str) and cell not in ("", NOTHING):
            text = f'<is><t xml:space="preserve">{_xml(cell)}</t></is>'
            written.append(f'<c r="{place}" s="{style}" t="inlineStr">{text}</c>')
    return f'<row r="{number}">{"".join(written)}</row>'


def _tab_names(grids: list[Grid]) -> list[str]:
    """Excel refuses a file whose tabs are alike, have over 31 characters or hold certain signs."""
    names: list[str] = []
    for at, grid in enumerate(grids, 1):
        name = re.sub(r"[][:*?/\\]", "-", grid.name)[:31].strip("' ")
        names.append(f"{name[:27]} {at}" if name.casefold() in map(str.casefold, names) else name)
    return names


def _xml(text: str) -> str:
    """A workbook reads _x0041_ as a character's code, and XML has no place for control characters."""
    text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)
    return html.escape(re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", text))
