"""The dialog with a routing service: a stand-in on 127.0.0.1."""

import re

import pytest
from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsProject
from qgis.PyQt.QtWidgets import QApplication

from caresites.tests.support.dialogs import fill_example
from caresites.tests.support.driving import click
from caresites.tests.support.layers import records
from caresites.tests.support.stand_ins import KEY, GoogleStandIn, serving

GOOGLE = 4


@pytest.fixture(scope="module")
def key():
    manager, config = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    assert manager.setMasterPassword("a master password", True)
    config.setName("routing")
    config.setConfigMap({"username": "key", "password": KEY})
    assert manager.storeAuthenticationConfig(config)[0]
    return config.id()


@pytest.fixture
def server(driver, key):
    stand_in = GoogleStandIn()
    with serving(stand_in) as address:
        fill_example(
            driver, COST_SOURCE=3, SERVICE=GOOGLE, SERVICE_URL=address, SERVICE_AUTH=key, MIN_WORKLOAD=0
        )
        yield stand_in


def ask(driver):
    driver.start()
    driver.finish()
    return driver.message


def send(driver):
    click(driver.dialog.status.remedies[1])
    driver.finish()
    return driver.scenario


def test_nothing_is_sent_before_consent_and_then_just_what_was_shown(driver, server):
    shown = ask(driver)
    assert "Google" in shown
    click(driver.dialog.status.remedies[0])
    assert (server.received, driver.scenario) == ([], None)
    ask(driver)
    assert send(driver).plan.coverage == 1
    requests, elements = map(int, re.search(r"(\d+) requests? with (\d+) billable", shown).groups())
    assert (len(server.received), len(server.answered)) == (requests, elements)
    driver.what_if("b", driver.dialog.what_if.rule_out)
    assert (driver.scenario.plan.site_ids, len(server.received)) == (("a", "c"), requests)


def test_a_run_over_the_cap_cannot_be_sent(driver, server):
    driver.type("MAX_ELEMENTS", 5)
    assert "over your cap" in ask(driver)
    assert [each.text() for each in driver.dialog.status.remedies] == ["Do not send"]
    assert server.received == []


def test_consent_lapses_when_the_settings_change(driver, server):
    ask(driver)
    driver.type("CATCHMENT", 20)
    assert not driver.message
    driver.dialog.planner.consent(True)
    driver.finish()
    assert server.received == []


def test_a_service_needs_choosing_and_an_address_without_a_key(driver):
    fill_example(driver, COST_SOURCE=3)
    driver.start()
    assert "Choose a service" in driver.remark("SERVICE")
    driver.set(SERVICE=1, SERVICE_URL="http://127.0.0.1/?key=secret")
    assert "must hold no key" in driver.remark("SERVICE_URL")
    driver.start()
    assert not driver.dialog.planner.runner.busy


def test_the_key_reaches_no_project_report_or_command_and_the_copied_call_runs(driver, server, tmp_path):
    import processing

    ask(driver)
    scenario = send(driver)
    QgsProject.instance().write(str(tmp_path / "project.qgs"))
    driver.dialog.planner.report(scenario, tmp_path / "report.html")
    driver.finish()
    texts = [(tmp_path / name).read_text() for name in ("project.qgs", "report.html")]
    for words in ("qgis_process", "processing.run"):
        driver.command(words)
        texts.append(QApplication.clipboard().text())
    assert all(scenario.settings.parameters["SERVICE_URL"] in text and KEY not in text for text in texts)
    first, second = texts[-1].split("\nprocessing.run")
    names = {"processing": processing}
    exec(f"{first}\nplan = processing.run{second}", names)
    assert tuple(row["site_id"] for row in records(names["plan"]["OUTPUT_SITES"])) == scenario.plan.site_ids
    assert names["plan"]["MEAN_ACCESS"] == pytest.approx(scenario.plan.mean_access)
