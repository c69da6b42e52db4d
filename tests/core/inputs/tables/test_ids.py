import pytest

from caresites.core.base.errors import InputError
from caresites.core.inputs.tables.ids import NO_MATCH, IdMatcher
from caresites.tests.support.monitors import Listener
from caresites.tests.support.tables import sheet_of


@pytest.mark.parametrize(
    ("known", "written"),
    [
        ("12", 12),
        ("12", 12.0),
        ("12", "12.0"),
        ("007", 7),
        ("7", "007"),
        ("0", "0.0"),
        ("060816029.00", 60816029),
        ("060750479.01", 60750479.01),
        ("060750479.01", "60750479,01"),
        ("100000", "1e+05"),
        ("North End", " north \u00a0end\u200b"),
        ("Côte", "Co\u0302te"),
        ("Côte", "COTE"),
        ("Cote", "Côte"),
        ("=x", "'=x"),
        ("007", '="007"'),
    ],
)
def test_an_id_is_found_however_it_is_written(known, written):
    labels = sheet_of([["id", "n"], [written, 1]]).labels(0, Listener())
    assert IdMatcher(["other", known], "areas").rows(labels.distinct).tolist() == [1]


@pytest.mark.parametrize(
    ("known", "written"),
    [
        ("120", "12"),
        ("1", "1,000"),
        ("1200000", "12e5"),
        ("12345678901234567890", "12345678901234567891.0"),
        ("か", "が"),
    ],
)
def test_different_ids_do_not_match(known, written):
    assert IdMatcher([known], "areas").rows([written, ""]).tolist() == [NO_MATCH, NO_MATCH]


def test_an_exact_match_wins():
    assert IdMatcher(["01", "1", "Côte", "Cote"], "areas").rows(["1", "01", "cote", "côte"]).tolist() == [
        1,
        0,
        3,
        2,
    ]


def test_an_id_that_fits_two_is_refused():
    with pytest.raises(InputError, match='"1" could mean any of "01", "001" in layer "areas"'):
        IdMatcher(["01", "001"], "areas").rows(["1"])


@pytest.mark.parametrize(
    ("third", "fault"),
    [(" a ", 'row 4: the id "a" is a duplicate of the one in row 2'), ("", "row 4: the id is blank")],
)
def test_a_layer_needs_an_id_of_its_own_for_each_row(third, fault):
    sheet = sheet_of([["id", "n"], ["a", 1], ["b", 2], [third, 3]])
    with pytest.raises(InputError, match=f'"table", field "id", {fault}.*SITE_ID'):
        sheet.unique_ids(0, "SITE_ID")
