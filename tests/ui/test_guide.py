"""The guide's steps in the dialog, on the worked example with only a open today."""

import re

import pytest

from caresites.tests.support.data import ROOT
from caresites.tests.support.dialogs import fill_example

GUIDE = " ".join((ROOT / "docs" / "guide" / "jobs.md").read_text(encoding="utf-8").split())


@pytest.fixture
def free_number(driver):
    fill_example(driver, MIN_WORKLOAD=0, EXISTING="code = 'a'")
    driver.job("scratch")
    driver.type("FACILITIES", "")
    return driver


# Alone, a, b and c reach 1,000, 2,000 and 1,600 of 2,800 clients. With a, b reaches 2,100 and c 2,200.
@pytest.mark.parametrize(
    ("rules", "sites"),
    [({"TARGET_COVERAGE": 0.7}, ("b",)), ({"TARGET_COVERAGE": 0.7, "MAX_CLOSURES": 0}, ("a", "c"))],
)
def test_a_target_with_an_empty_number_gives_the_fewest_sites(free_number, rules, sites):
    for name, value in rules.items():
        free_number.dialog.form.fields.rules.offers[name].trigger()
        free_number.type(name, value)
    assert free_number.run().plan.site_ids == sites


def test_every_job_and_rule_that_the_guide_names_in_bold_is_in_the_form(driver):
    form = driver.dialog.form
    labels = set(map(form.jobs.choice.itemText, range(form.jobs.choice.count())))
    labels |= {each.text() for each in (*form.fields.rules.menu.actions(), form.fields.rules.button)}
    assert set(re.findall(r"\*\*(.+?)\*\*", GUIDE)) - labels == {"Compare"}
