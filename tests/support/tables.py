"""Small tables and places for the tests of reading."""

import zipfile
from xml.sax.saxutils import escape

import numpy as np

from caresites.core.base.monitor import Monitor
from caresites.core.inputs.places import Places
from caresites.core.inputs.tables.grid import sheet_from_rows
from caresites.core.travel.table.costs import read_costs
from caresites.core.travel.table.layouts import CostFields
from caresites.core.travel.table.matching import Side


def places(ids, positions=None, name="places", first_feature=100):
    """Ten clients each."""
    lon, lat = np.full((2, len(ids)), np.nan) if positions is None else np.array(positions, float).T
    feature_ids = np.arange(len(ids)) + first_feature
    return Places(name, tuple(map(str, ids)), feature_ids, lon, lat, np.full(len(ids), 10.0))


def sheet_of(rows, wanted=(), usual_decimal=""):
    return sheet_from_rows("table", iter(rows), wanted, Monitor(), usual_decimal)


def read_cost_rows(rows, monitor=None, *, areas, sites, scale=1.0, stamp=None, **chosen):
    fields, to = CostFields(**chosen), Side.of(sites, "site", "SITE_ID")
    ends = (to if areas is sites else Side.of(areas, "area", "DEMAND_ID"), to)
    return read_costs(sheet_of(rows, fields.likely_names), fields, scale, stamp, ends, monitor or Monitor())


def write_workbook(path, **tabs):
    """An .xlsx from rows of text, numbers and None. A tuple is a cell's attributes and content as XML."""
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    strings = []

    def cell(value, address):
        if isinstance(value, str):
            strings.append(value)
            value = ('t="s"', f"<v>{len(strings) - 1}</v>")
        attributes, content = value if isinstance(value, tuple) else ("", f"<v>{value}</v>")
        return f'<c r="{address}" {attributes}>{content}</c>'

    def relationships(links):
        body = "".join(
            f'<Relationship Id="{i}" Type="{office}/{kind}" Target="{to}"/>' for i, kind, to in links
        )
        return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{body}</Relationships>'

    with zipfile.ZipFile(path, "w") as book:
        for name, rows in tabs.items():
            body = "".join(
                f'<row r="{r}">'
                + "".join(cell(v, f"{chr(65 + c)}{r}") for c, v in enumerate(row) if v is not None)
                + "</row>"
                for r, row in enumerate(rows, 1)
                if row
            )
            book.writestr(
                f"xl/worksheets/{name}.xml", f"<worksheet {main}><sheetData>{body}</sheetData></worksheet>"
            )
        shared = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
        book.writestr("xl/sharedStrings.xml", f"<sst {main}>{shared}</sst>")
        styles = "".join(f'<xf numFmtId="{number}"/>' for number in (0, 14, 21))
        book.writestr("xl/styles.xml", f"<styleSheet {main}><cellXfs>{styles}</cellXfs></styleSheet>")
        listed = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in tabs)
        book.writestr(
            "xl/workbook.xml", f'<workbook {main} xmlns:r="{office}"><sheets>{listed}</sheets></workbook>'
        )
        links = [(name, "worksheet", f"worksheets/{name}.xml") for name in tabs]
        links += [(kind, kind, f"{kind}.xml") for kind in ("sharedStrings", "styles")]
        book.writestr("xl/_rels/workbook.xml.rels", relationships(links))
        sheet_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        book.writestr("[Content_Types].xml", f'<Types><Override ContentType="{sheet_type}"/></Types>')
    return path
