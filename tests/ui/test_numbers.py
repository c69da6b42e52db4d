"""Numbers are shown and read in one locale."""

import math

import pytest
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import QLabel

from caresites.core.base.notice import say
from caresites.tests.support.dialogs import fill_example, open_dialog
from caresites.tests.support.layers import make_layer
from caresites.ui.numbers import editable, read_number


@pytest.fixture
def speak():
    usual = QLocale()
    yield lambda name: QLocale.setDefault(QLocale(name))
    QLocale.setDefault(usual)


@pytest.mark.parametrize(
    ("locale", "typed", "number"),
    [
        *[("en_US", "4,000", 4000), ("en_US", "1.125", 1.125), ("en_US", ".5", 0.5), ("en_US", "2,5", None)],
        *[("de_DE", "4.000", 4000), ("de_DE", "0,125", 0.125), ("de_DE", "1.234,5", 1234.5)],
        *[("de_DE", "4,000", None), ("de_DE", "2.5", None), ("de_DE", "0.500", None), ("de_DE", ",", None)],
        *[("fr_FR", "4 000", 4000), ("fr_FR", "4,000", None), ("en_US", "9" * 400, None)],
    ],
)
def test_a_number_is_read_in_the_locale_and_refused_if_it_could_be_two(speak, locale, typed, number):
    speak(locale)
    assert math.isnan(read_number(typed)) if number is None else read_number(typed) == number


@pytest.mark.parametrize("locale", ["en_US", "de_DE", "fr_FR", "de_CH", "hi_IN", "ar_EG", "C"])
def test_every_number_that_is_shown_is_read_back_the_same(speak, locale):
    speak(locale)
    numbers = [0, 4000, 1.234, 0.239, 1234567.891, 1e-7, -2.5]
    assert [read_number(editable(each)) for each in numbers] == numbers


def test_a_notice_has_its_numbers_in_the_locale_and_its_names_as_they_are(speak):
    speak("de_DE")
    told = say("{site} takes {n} clients or {part:.1%}.", site="Ward 2.5", n=1390, part=0.876)
    assert str(told) == "Ward 2.5 takes 1.390 clients or 87,6%."


def test_in_german_the_minimum_is_typed_as_the_result_prints_it(speak):
    speak("de_DE")
    with open_dialog() as driver:
        fill_example(driver, REMOTE=20)
        driver.type("MIN_WORKLOAD", "1,400")
        assert driver.remark("MIN_WORKLOAD") == "Enter a number, written like 4.000 or 2,5."
        driver.type("MIN_WORKLOAD", "1.400")
        assert driver.run().settings.parameters["MIN_WORKLOAD"] == 1400
        shown = " ".join(each.text() for each in driver.dialog.result.area.widget().findChildren(QLabel))
        assert "minimum of 1.400" in shown
        assert "96,43%" in shown


def test_class_speeds_are_read_in_the_locale_too(speak):
    speak("de_DE")
    roads = make_layer("LineString", [{"wkt": "LINESTRING(10 50, 11 50)", "class": "path"}], name="roads")
    with open_dialog() as driver:
        fill_example(driver, COST_SOURCE=0, NETWORK=roads, CLASS_FIELD="class", CLASS_SPEEDS=["path", "2.5"])
        cell = driver.editor("CLASS_SPEEDS").control.item(0, 1)
        assert cell.text() == "2,5"
        cell.setText("4,5")
        assert driver.dialog.form.settings().parameters["CLASS_SPEEDS"] == ["path", "4.5"]
