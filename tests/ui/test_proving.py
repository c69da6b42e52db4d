"""A plan can be used while the search for its proof goes on behind it."""

from dataclasses import replace

import pytest
from qgis.core import QgsProject

from caresites.core.plans.solution import Ending
from caresites.tests.support.dialogs import fill_example, open_sites
from caresites.tests.support.driving import Gate, click, wait_until
from caresites.ui.scenarios import store
from caresites.ui.scenarios.layers import layers_of
from caresites.ui.work import jobs
from caresites.ui.work.task import TaskMonitor


@pytest.fixture
def hasty(driver, monkeypatch):
    """Makes the first search end unproven on the given sites. Returns the gate that holds the second."""
    solve, gate = jobs.solve, Gate(TaskMonitor)

    def start(site_ids):
        def first(studies, request, start, monitor, patience_s=None):
            if patience_s is None:
                with gate:
                    return solve(studies, request, start, monitor)
            study = studies.load(request, monitor).study
            others = tuple(set(study.sites.ids) - set(site_ids))
            forced = replace(request, settings=replace(request.settings, ruled_out=others))
            result = solve(studies, forced, None, monitor)
            unproven = replace(result.outcome.solution, bound=None, proven=False, ending=Ending.STOPPED)
            outcome = replace(result.outcome, study=study, solution=unproven)
            loaded, effects = replace(result.loaded, study=study), replace(result.effects, outcome=outcome)
            return replace(result, loaded=loaded, outcome=outcome, effects=effects)

        monkeypatch.setattr(jobs, "solve", first)
        fill_example(driver, MIN_WORKLOAD=0)
        driver.start()
        gate.wait()
        return gate

    return start


def mapped(scenario):
    return [row["site_id"] for row in open_sites(scenario)]


def test_a_search_that_outlasts_the_patience_ends_in_the_same_proven_plan(driver):
    fill_example(driver)
    planner, first = driver.dialog.planner, []
    planner.first_plan_s = 0
    planner.planned.connect(lambda: first.append((driver.scenario.plan.proven, planner.prover.working_on)))
    scenario = driver.run()
    assert first == [(False, scenario.id)]
    assert (scenario.plan.site_ids, scenario.plan.proven) == (("b", "c"), True)


@pytest.mark.parametrize(
    "aim", ["within capacities", "shortest longest", "fewest sites", "most people taking part"]
)
def test_a_specialist_models_first_plan_leads_to_a_proven_one_that_can_be_rebuilt(driver, aim):
    fill_example(driver, MIN_WORKLOAD=0, COST_SOURCE=2, DEFAULT_SPEED=5)
    driver.ask(aim)
    planner = driver.dialog.planner
    planner.first_plan_s = 0
    if driver.run().id in planner.prover.better:
        driver.press("Use it")
    assert driver.scenario.plan.proven
    planner.forget()
    driver.command("client flows")
    assert "flows" in layers_of(QgsProject.instance(), driver.scenario.id), driver.message


def test_the_plan_is_on_the_map_and_can_be_reported_until_its_proof_arrives(driver, hasty, tmp_path):
    gate, planner = hasty("bc"), driver.dialog.planner
    assert (mapped(driver.scenario), planner.runner.busy) == (["b", "c"], False)
    assert "goes on" in driver.dialog.result.proof.text.text()
    planner.report(driver.scenario, tmp_path / "early.html")
    wait_until(lambda: not planner.runner.busy)
    assert "not proven" in (tmp_path / "early.html").read_text()
    gate.is_open = True
    driver.finish()
    assert "It is proven" in driver.dialog.result.proof.text.text()
    assert [each.plan.proven for each in store.read(QgsProject.instance()).scenarios] == [True]


def test_a_better_plan_waits_until_the_planner_takes_it(driver, hasty):
    hasty("ab").is_open = True
    driver.finish()
    assert (mapped(driver.scenario), driver.scenario.plan.proven) == (["a", "b"], False)
    better = driver.press("Use it")
    assert (better.name, mapped(better), better.plan.proven) == ("Plan 1", ["b", "c"], True)
    assert (
        len(driver.dialog.library.scenarios) == len(QgsProject.instance().layerTreeRoot().findGroups()) == 1
    )


@pytest.mark.parametrize("event", ["scenario deleted", "project closed"])
def test_the_proof_of_a_plan_that_is_gone_ends_without_a_trace(driver, hasty, event):
    hasty("ab")
    if event == "scenario deleted":
        driver.dialog.library.remove(driver.scenario)
    else:
        QgsProject.instance().clear()
    assert not driver.dialog.planner.prover.runner.busy
    assert (store.read(QgsProject.instance()).scenarios, driver.message) == ([], "")


def test_a_search_that_the_planner_stopped_goes_on_only_when_asked(driver):
    fill_example(driver)
    with Gate(TaskMonitor):
        driver.start()
        wait_until(driver.dialog.status.stop.isEnabled)
        click(driver.dialog.status.stop)
        driver.finish()
    assert not driver.scenario.plan.proven
    assert driver.press("Search on").plan.proven
