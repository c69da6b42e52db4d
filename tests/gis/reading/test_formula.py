import pytest

from caresites.core.base.errors import InputError
from caresites.tests.support.monitors import Listener
from caresites.tests.support.reading import areas_of, points


def clients(formula, monitor=None, **columns):
    return areas_of(points(**columns), monitor, formula=formula).places.clients.tolist()


def test_numbers_stored_as_text_are_added_and_not_strung_together():
    assert clients("(a + b) * 0.7 / 2", a=["12", "1 000"], b=["8", "200 e"]) == pytest.approx([7, 420])


def test_each_building_may_count_one():
    assert clients("1", use=["home", "shop"]) == [1, 1]
    assert clients("use = 'home'", use=["home", "shop"]) == [1, 0]


def test_a_code_keeps_its_zeros():
    assert clients("if(left(zip, 2) = '01', 5, 9)", zip=["01234", "12340"]) == [5, 9]


def test_a_suppressed_band_loses_only_itself_and_is_reported_unless_the_formula_fills_it():
    columns, monitor = {"a": [10, -666666666, 30], "b": ["1", "2", "x"]}, Listener()
    assert clients("a + b", monitor, **columns) == [11, 2, 30]
    assert [each.identifier for each in monitor.notice("blank_population").culprits] == ["2", "3"]
    monitor = Listener()
    assert (clients("coalesce(a, 3)", monitor, **columns), monitor.kinds) == ([10, 3, 30], [])


@pytest.mark.parametrize(
    ("formula", "fault"),
    [
        ("a *", "cannot be read"),
        ("women", 'names the field "women"'),
        ("a - 7", 'gives "-2" for area "1"'),
        ("use", 'gives "home" for area "1"'),
        ("use * 2", 'fails for area "1"'),
        ("a * 0", "zero or nothing for every area"),
    ],
)
def test_a_faulty_formula_is_explained(formula, fault):
    with pytest.raises(InputError, match=f"CLIENTS_FORMULA.*{fault}"):
        clients(formula, a=[5, 9], use=["home", "shop"])
