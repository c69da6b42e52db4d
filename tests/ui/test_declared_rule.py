"""A rule that only this file declares, on the worked example, whose best two sites are b and c."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import sparse

from caresites import InputError, NoPlanError, locate
from caresites.core.base.notice import say
from caresites.core.constraints.catalogue import RULES
from caresites.core.constraints.declaration import Declaration, Kind, Needs, Setting, SiteField
from caresites.core.constraints.linear import LinearRule
from caresites.core.model.rule import Dial
from caresites.tests.support.dialogs import fill_example, open_dialog
from caresites.tests.support.example import CLIENTS, COSTS
from caresites.tests.support.layers import make_layer, records, run
from caresites.tests.support.plans import example_parameters, example_sites
from caresites.tests.support.reading import sites_of
from caresites.ui.settings import toolbox_tool

NURSES = [1, 2, 5]


class Staffed(LinearRule):
    def __init__(self, nurses, most):
        self._nurses, self._most = nurses, most
        self.need = say("at most {n} nurses may be employed", n=most)

    def holds(self, plan):
        return self._nurses[plan].sum() <= self._most

    def rows(self):
        return sparse.csr_matrix(self._nurses), np.array([float(self._most)])

    def dials(self):
        values = range(self._most + 1, 99)
        return [Dial("MOST_NURSES", values, lambda n: Staffed(self._nurses, n), lambda n: f"hire {n}")]


def build(scope):
    nurses = scope.ground.site_fields["NURSES"] * (1 + scope.terms.shifts)
    return Staffed(nurses[scope.columns.sites], scope.terms.most_nurses)


FIELD = SiteField("NURSES", say("Nurses at each site"), say("A field."))
STAFF = Declaration(
    say("A limit on staff"),
    (
        Setting("MOST_NURSES", Kind.WHOLE, say("Most nurses"), say("In all.")),
        Setting("SHIFTS", Kind.CHOICE, say("Shifts"), say("A day."), (say("One"), say("Two"))),
        FIELD,
    ),
    build,
    Needs(("NURSES",), say("Choose the field of nurses (NURSES).")),
)


@pytest.fixture(autouse=True)
def _declared():
    RULES.append(STAFF)
    yield
    RULES.remove(STAFF)


@pytest.mark.parametrize("tool", ["locate", "tradeoff", "classic", "participation", "mobile"])
def test_every_tool_that_takes_rules_has_its_parameters(tool):
    tool = toolbox_tool(tool)
    found = [tool.parameterDefinition(each.name) for each in STAFF.settings]
    assert [(each.type(), each.description(), each.help()) for each in found] == [
        ("number", "Most nurses", "In all."),
        ("enum", "Shifts", "A day."),
        ("field", "Nurses at each site", "A field."),
    ]


def test_a_tool_keeps_it_and_asks_for_its_field():
    given = example_parameters(SITES=example_sites(staff=NURSES), FACILITIES=2, MIN_WORKLOAD=0, MOST_NURSES=3)
    plan = run("locate", **given, NURSES="staff", OUTPUT_SITES="TEMPORARY_OUTPUT")
    assert [each["site_id"] for each in records(plan["OUTPUT_SITES"])] == ["a", "b"]
    with pytest.raises(QgsProcessingException, match="Choose the field of nurses"):
        run("locate", **given)


def test_its_field_is_read_from_both_layers_of_sites():
    today = make_layer("Point", [{"wkt": "POINT(11 50)", "staff": "7"}, {"wkt": "POINT(12 50)", "staff": ""}])
    sites = sites_of(example_sites(staff=NURSES), today=today, fields={FIELD: "staff"})
    assert sites.fields["NURSES"] == pytest.approx([*NURSES, 7, np.nan], nan_ok=True)


def test_the_api_takes_it_checks_it_and_eases_it():
    assert locate(COSTS, CLIENTS, 2, most_nurses=3, nurses=NURSES).sites.tolist() == [0, 1]
    with pytest.raises(InputError, match=r"MOST_NURSES.* is -1"):
        locate(COSTS, CLIENTS, 2, most_nurses=-1, nurses=NURSES)
    with pytest.raises(NoPlanError) as refusal:
        locate(COSTS, CLIENTS, 2, most_nurses=3, nurses=NURSES, shifts=1)
    assert {"MOST_NURSES": 6} in [changes for _, changes in refusal.value.remedies]


def test_the_dialog_offers_it_sums_it_up_and_keeps_it_in_the_scenario():
    with open_dialog() as driver:
        fill_example(driver, SITES=example_sites(staff=NURSES), MIN_WORKLOAD=0)
        fields = driver.dialog.form.fields
        next(each for each in fields.rules.menu.actions() if each.text() == "A limit on staff").trigger()
        driver.type("MOST_NURSES", 3)
        driver.set(NURSES="staff")
        scenario = driver.run()
        assert fields.steps[-1].header.summary.endswith("A limit on staff: 3")
        assert (scenario.plan.site_ids, scenario.settings.parameters["MOST_NURSES"]) == (("a", "b"), 3)
