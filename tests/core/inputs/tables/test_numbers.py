import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.inputs.tables.cells import BLOCK_CELLS, Cells
from caresites.core.inputs.tables.numbers import FLAGS
from caresites.core.inputs.tables.sheet import Sheet
from caresites.tests.support.monitors import Listener

NAN = float("nan")


def read(cells, usual_decimal="", monitor=None, **kind):
    sheet = Sheet(
        "census", ("people",), lambda _: Cells(cells), np.arange(len(cells)) + 2, "row", usual_decimal
    )
    return sheet.numbers(0, monitor or Listener(), **kind)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1234", " 56 ", "\t7.5"], [1234, 56, 7.5]),
        (["1,234", "2.5"], [1234, 2.5]),
        (["1,234", "2,5"], [1.234, 2.5]),
        (["1.234", "2,5"], [1234, 2.5]),
        (["1.234", "0.125"], [1.234, 0.125]),
        (["1,234", "1,234,567"], [1234, 1234567]),
        (["1.234", "1.234.567"], [1234, 1234567]),
        (["1.234,5", "12"], [1234.5, 12]),
        (["1 234", "1\u00a0234,5", "1\u202f234"], [1234, 1234.5, 1234]),
        (["1'234.5", "12,34,567"], [1234.5, 1234567]),
        (["1.5E+3", "+2", ".5", "３４"], [1500, 2, 0.5, 34]),
        ([1.234, "2,5", None, 7], [1.234, 2.5, NAN, 7]),
        ([1.234, None], [1.234, NAN]),
    ],
)
def test_the_column_as_a_whole_decides_what_the_marks_mean(cells, expected):
    monitor = Listener()
    np.testing.assert_array_equal(read(cells, monitor=monitor, counts=True), expected)
    assert not monitor.notices


@pytest.mark.parametrize(
    "mark",
    [
        "",
        "  ",
        None,
        "x",
        "X",
        "..",
        "...",
        "N/A",
        "NA",
        "F",
        "-",
        "*",
        "(X)",
        "<5",
        "np",
        "N",
        "..C",
        ": c",
        "[low]",
        "/",
        "…",
    ],
)
def test_blanks_and_suppression_marks_are_no_value(mark):
    np.testing.assert_array_equal(read([mark, "12", mark, mark]), [NAN, 12, NAN, NAN])


@pytest.mark.parametrize(
    "cell",
    [
        "1234 e",
        "1234 bep",
        "1234E",
        "1 234p",
        "1234 [r]",
        "1234(r38234)",
        "1234*",
        "1234†",
        "1234²",
        "(1234)",
        "١٢٣٤",
    ],
)
def test_a_publishers_flag_is_no_part_of_the_number(cell):
    assert read(["0s", cell], marks=FLAGS).tolist() == [0, 1234]


@pytest.mark.parametrize("cell", ["12k", "12 m", "12 min", "12%", "12-15", "12+"])
def test_a_unit_or_a_range_is_not_a_flag(cell):
    with pytest.raises(InputError, match=r"row 3: .* is not a number"):
        read(["1 e", cell], marks=FLAGS)


def test_evidence_in_a_later_block_counts_for_the_first():
    assert read(["1.234"] * BLOCK_CELLS + ["2,5"])[0] == 1234


@pytest.mark.parametrize(("cell", "usual_decimal"), [("1,234", ""), ("1,234", "."), ("1.234", ",")])
def test_a_count_with_the_other_mark_is_thousands_and_says_so(cell, usual_decimal):
    monitor = Listener()
    assert read(["56", cell], usual_decimal, monitor, counts=True).tolist() == [56, 1234]
    assert f'row 3: "{cell}" was read as 1234' in monitor.notice("number_format").message


@pytest.mark.parametrize(("cell", "usual_decimal"), [("1.234", ""), ("1.234", "."), ("1,234", ",")])
def test_a_measure_with_the_usual_mark_has_decimals(cell, usual_decimal):
    monitor = Listener()
    assert read(["56", cell], usual_decimal, monitor).tolist() == [56, 1.234]
    assert not monitor.notices


@pytest.mark.parametrize(
    ("cells", "usual_decimal", "counts"),
    [
        (["56", "1.234"], "", True),
        (["56", "1.234"], ".", True),
        (["56", "1,234"], ",", True),
        (["56", "1,234"], "", False),
        (["56", "1.234"], ",", False),
        (["56", "1.234", "1,234"], ".", False),
    ],
)
def test_a_column_that_nothing_settles_is_refused(cells, usual_decimal, counts):
    with pytest.raises(InputError, match=r'"census", field "people", row 3: "1.234" is ambiguous.*Remove'):
        read(cells, usual_decimal, counts=counts)


def test_two_decimal_marks_in_one_column_name_both_rows():
    with pytest.raises(InputError, match=r'row 4: "2,5", unlike "1.5" in row 2'):
        read(["1.5", "7", "2,5"])


@pytest.mark.parametrize(
    "cell", ["about 12", "12 min", "1_000", "#DIV/0!", "12 34", "1,2,3", "120²", "5%", True]
)
def test_what_is_not_a_number_is_named_with_its_row(cell):
    with pytest.raises(InputError, match=f"row {BLOCK_CELLS + 3}: .* is not a number"):
        read(["1.5"] * (BLOCK_CELLS + 1) + [cell])


@pytest.mark.parametrize(
    ("cell", "fault"),
    [("-3", "negative"), ("−3", "negative"), (-3.0, "negative"), ("inf", "infinite"), ("1e999", "infinite")],
)
def test_negative_and_infinite_values_are_errors(cell, fault):
    with pytest.raises(InputError, match=f"row 3: .*{fault}"):
        read([1.0, cell])


def test_coordinates_may_be_negative():
    assert read(["-75,5"], signed=True).tolist() == [-75.5]
