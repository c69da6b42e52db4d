import random
from datetime import datetime
from xml.parsers.expat import ExpatError

import pytest

from caresites.core.inputs.tables import worksheet
from caresites.core.inputs.tables.worksheet import Lookups, read_rows

LOOKUPS = Lookups(datetime(1899, 12, 30), {"1"}, ["007", "Élan"])
# The attributes and content of a cell, and its value.
PLAIN = [
    ("", "<v>12</v>", 12),
    ("", "\n<v>13</v>\n", 13),
    (' s="0" t="n"', "<v>-1.5E-3</v>", -0.0015),
    (' t="s"', "<v>0</v>", "007"),
    (' s="1" t="s"', "<v>1</v>", "Élan"),
    (' s="1"', "<v>45292</v>", "2024-01-01"),
    (' t="b"', "<v>1</v>", "TRUE"),
    (' t="e"', "<v>#N/A</v>", "#N/A"),
    (' t="inlineStr"', "<is><t>Forêt_x000A_1</t></is>", "Forêt\n1"),
    (' s="2"', None, None),
]
OTHERS = [
    ("", "<f>A1*2</f><v>4</v>", 4),
    ("", "<f>A1*2</f>", "#formula without a saved result"),
    (' t="s" s="1"', "<v>0</v>", "007"),
    (" t='s'", "<v>0</v>", "007"),
    (' t="inlineStr"', "<is><t>R&amp;D</t></is>", "R&D"),
    (' t="inlineStr"', "<is><r><t>a</t></r><r><t>b</t></r></is>", "ab"),
    (' t="str"', "<v><![CDATA[</row>]]></v>", "</row>"),
]


def generated_sheet(seed, odd_share):
    draw, xml, rows = random.Random(seed), "", []
    for number in range(1, 300):
        row, cells = [], ""
        for letter in "ABCD":
            attributes, content, value = draw.choice(OTHERS if draw.random() < odd_share else PLAIN)
            left_out = draw.random() < 0.05
            row.append(None if left_out else value)
            if not left_out:
                start = f'<c r="{letter}{number}"{attributes}'
                cells += f"{start}/>" if content is None else f"{start}>{content}</c>"
        if draw.random() < 3 * odd_share and number < 299:
            row = []
            xml += draw.choice(["", f'<row r="{number}"/>', f'<row r="{number}"></row>'])
        else:
            xml += f'<row r="{number}" spans="1:4">{cells}</row>'
        while row and row[-1] is None:
            row.pop()
        rows.append(row)
    return f"<worksheet><cols/><sheetData>{xml}</sheetData></worksheet>", rows


def read(xml, size):
    return [list(row) for row in read_rows((xml[n : n + size] for n in range(0, len(xml), size)), LOOKUPS)]


@pytest.mark.parametrize("size", [7, 400, 1_500, 1_000_000])
@pytest.mark.parametrize("odd_share", [0, 0.01, 0.1])
def test_rows_are_the_same_wherever_the_blocks_end(size, odd_share):
    for seed in range(5):
        xml, rows = generated_sheet(seed, odd_share)
        assert read(xml.encode(), size) == rows


def test_plain_cells_bypass_the_parser(monkeypatch):
    parsed, value = [], worksheet._RowReader._value
    monkeypatch.setattr(worksheet._RowReader, "_value", lambda self: parsed.append(1) or value(self))
    xml, rows = generated_sheet(0, 0)
    assert read(xml.encode(), 1_000_000) == rows
    assert len(parsed) <= 4


def test_a_worksheet_in_utf16_is_read():
    xml, rows = generated_sheet(0, 0)
    assert read(xml.encode("utf-16"), 1_500) == rows


def test_a_worksheet_that_is_cut_short_is_refused():
    xml = generated_sheet(0, 0)[0]
    with pytest.raises(ExpatError):
        read(xml[: xml.index('<row r="200"')].encode(), 1_500)
