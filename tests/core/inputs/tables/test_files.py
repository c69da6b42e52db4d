import zipfile

import pytest

from caresites.core.base.errors import Cancelled, InputError
from caresites.core.inputs.tables.delimited import read_delimited
from caresites.core.inputs.tables.workbook import read_workbook
from caresites.tests.support.monitors import Listener
from caresites.tests.support.tables import sheet_of, write_workbook

CLEAN = "id,name,people\n007,Élan,12.5\n008,Forêt,1234\n"
WANTED = ("id", "people")


def read(tmp_path, content, monitor=None, wanted=WANTED, encoding=""):
    path = tmp_path / "données 2021.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_delimited(path, "census", wanted, monitor or Listener(), encoding)


def contents(sheet):
    ids, names, people = (sheet.column(name, "FIELD") for name in ("id", "name", "people"))
    return sheet.texts(ids), sheet.texts(names), sheet.numbers(people, Listener()).tolist()


EXPECTED = (["007", "008"], ["Élan", "Forêt"], [12.5, 1234])
FORMS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-be"),
    "Excel's Unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "Windows code page": CLEAN.encode("cp1252"),
    "one stray byte": CLEAN.encode().replace("ê".encode(), b"\xea"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": "id;name;people\n007;Élan;12,5\n008;Forêt;1.234,0\n",
    "declared separator": "sep=|\n" + CLEAN.replace(",", "|"),
    "title rows": "Census 2021,,\n,,\n" + CLEAN,
    "export details": "# Exported, by someone\n# Source: x\n" + CLEAN,
    "group names above the header": "Place,,Counts\n" + CLEAN,
    "tags below the header": CLEAN.replace("\n", "\n#adm3+code,#adm3+name,#population+f\n", 1),
    "the US Census's titles": CLEAN.replace("\n", "\nGeography,Area Name,Estimate!!Total\n", 1),
    "units below the header": CLEAN.replace("\n", "\n,,persons aged 50+\n", 1),
    "dashes for units": CLEAN.replace("\n", "\n,,-\n", 1),
    "two more languages": CLEAN.replace("\n", "\ncode,nom,âmes\nNummer,Ort,Leute\n", 1),
    "two files joined": CLEAN.replace("\n008", "\n\ufeffid,name,people\n008"),
    "empty rows": "\n" + CLEAN.replace("\n008", "\n\n  \n,,\n008") + ",,\n\n",
    "header case and spaces": CLEAN.replace("id,name,people", "ID , Name,PEOPLE "),
    "padding and quotes": 'id, name, people\n"007", "Élan", " 12.5"\n008 ,Forêt\0,1234',
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "totals and notes": CLEAN + "Total,,1246.5\n\nCounts are rounded.\nSource: generated\n",
}


@pytest.mark.parametrize("wanted", [WANTED, ()])
@pytest.mark.parametrize("form", FORMS)
def test_an_untidy_file_reads_as_the_clean_one(tmp_path, form, wanted):
    if form == "group names above the header" and not wanted:
        wanted = ["people"]
    assert contents(read(tmp_path, FORMS[form], wanted=wanted)) == EXPECTED


def test_rows_are_numbered_as_a_spreadsheet_shows_them(tmp_path):
    body = "".join(f"{n},a,1\n" for n in range(5000))
    with pytest.raises(InputError, match='row 5005: "many"'):
        read(tmp_path, f"Title\n\nid,name,people\n{body}\nz,b,many\n").numbers(2, Listener())


@pytest.mark.parametrize("row", ["North,many,1.5,2.5", "North,unknown,unknown,unknown", "North,many,,"])
def test_a_first_row_with_words_for_numbers_is_not_taken_for_a_header(tmp_path, row):
    sheet = read(tmp_path, f"id,people,lon,lat\n{row}\nSouth,5,1.5,2.5\nEast,6,1.5,2.5\n")
    assert sheet.texts(0) == ["North", "South", "East"]


def test_a_dropped_total_is_reported(tmp_path):
    monitor = Listener()
    read(tmp_path, CLEAN + "Total,,1246.5\n", monitor)
    assert 'from row 4 ("Total")' in monitor.notice("footer_rows").message


def test_a_last_row_with_only_an_id_is_data(tmp_path):
    assert read(tmp_path, CLEAN + "009,,\n").texts(0) == ["007", "008", "009"]


def test_a_guessed_code_page_is_shown_and_the_layers_own_is_used(tmp_path):
    content, monitor = "id,name\n1,Омск\n".encode("cp1251"), Listener()
    assert read(tmp_path, content, monitor, encoding="windows-1251").texts(1) == ["Омск"]
    assert not monitor.notices
    read(tmp_path, content, monitor, encoding="UTF-8")
    assert 'cp1251: line 2 was read as "1,Омск"' in monitor.notice("encoding").message


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (CLEAN + "009,Port,1,234\n", 'row 4: "234" lies beyond the 3 columns'),
        (CLEAN + '009,"Port,5\n010,Quay,6\n', "quotation mark at or above line 5"),
        ("", "is empty"),
        (b"PK\3\4 and so on", "is a workbook"),
    ],
)
def test_a_broken_file_is_refused(tmp_path, content, fault):
    with pytest.raises(InputError, match=f'"census".*{fault}'):
        read(tmp_path, content)


def test_two_columns_of_one_name_are_refused():
    with pytest.raises(InputError, match='2 fields called "people"'):
        sheet_of([["people", "people"], [1, 2]]).column("people", "POPULATION")


def test_columns_can_be_chosen_by_the_numbered_names_that_qgis_shows():
    titled = sheet_of([["Census"], ["id", "people"], ["a", 5]], ["Field2"])
    assert titled.texts(titled.column("Field2", "POPULATION")) == ["5"]
    headless = sheet_of([["a", 5], ["b", 6]], ["Field2"])
    assert headless.texts(headless.column("Field2", "POPULATION")) == ["5", "6"]


def test_reading_can_be_cancelled(tmp_path):
    monitor = Listener()
    monitor.cancelled = lambda: True
    with pytest.raises(Cancelled):
        read(tmp_path, CLEAN, monitor)


def test_a_workbook_table_is_found_on_a_later_worksheet_below_a_title(tmp_path):
    inline = ('t="inlineStr"', "<is><r><t>For</t></r><r><t>êt</t></r><rPh><t>sound</t></rPh></is>")
    rows = [
        ["Census"],
        [],
        [None, "ID", "Name", "People"],
        [None, "007", "Élan", 12.5],
        [],
        [None, "008", inline, "1,234.0"],
    ]
    path = write_workbook(tmp_path / "a.xlsx", notes=[["Read me", "first"]], data=rows)
    sheet = read_workbook(path, "census", WANTED, Listener())
    assert contents(sheet) == EXPECTED
    assert sheet.row_numbers.tolist() == [4, 6]
    assert read_workbook(path, "census", WANTED, Listener(), "notes").header == ("Read me", "first")


def test_a_workbook_number_is_never_ambiguous(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", data=[WANTED, ["a", 1.234], ["b", "x"], ["c", 56]])
    assert read_workbook(path, "census", WANTED, Listener()).numbers(1, Listener(), counts=True)[0] == 1.234


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        (('s="2"', f"<v>{12.5 / 1440}</v>"), "00:12:30"),
        (('s="1"', "<v>45292</v>"), "2024-01-01"),
        (('t="e"', "<v>#REF!</v>"), "#REF!"),
        (("", "<f>A1*2</f>"), "#formula without a saved result"),
    ],
)
def test_times_dates_and_failed_formulas_are_not_numbers(tmp_path, cell, shown):
    path = write_workbook(tmp_path / "a.xlsx", data=[WANTED, ["a", cell]])
    with pytest.raises(InputError, match=f'row 2: "{shown}" is not a number'):
        read_workbook(path, "census", WANTED, Listener()).numbers(1, Listener())


def test_a_damaged_workbook_is_refused(tmp_path):
    (tmp_path / "a.xlsx").write_text(CLEAN, encoding="utf-8")
    with pytest.raises(InputError, match="damaged"):
        read_workbook(tmp_path / "a.xlsx", "census", WANTED, Listener())


def test_rows_that_a_spreadsheet_hides_are_read_with_a_warning(tmp_path):
    plain, monitor = write_workbook(tmp_path / "a.xlsx", data=[WANTED, ["a", 1], ["b", 2]]), Listener()
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as book:
        for name in source.namelist():
            book.writestr(name, source.read(name).replace(b'<row r="3"', b'<row r="3" hidden="1"'))
    assert len(read_workbook(tmp_path / "b.xlsx", "census", WANTED, monitor)) == 2
    assert monitor.notice("hidden_rows").figures["n"] == 1
