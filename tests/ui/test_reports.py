"""The board paper, its layout and the workbook, from the dialog."""

import zipfile

from qgis.core import QgsLayoutItemLabel, QgsLayoutItemMap, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication

from caresites.core.presenting.report.paper import Paper
from caresites.tests.support.dialogs import fill_example
from caresites.ui.scenarios.layers import layers_of


def test_the_paper_and_the_workbook_are_saved_with_the_title_and_the_other_scenarios(driver, tmp_path):
    fill_example(driver)
    other, scenario = driver.run(), driver.run()
    driver.dialog.library.keep(other, "The northern option")
    for name in ("paper.pdf", "tables.xlsx"):
        driver.dialog.planner.report(
            scenario, tmp_path / name, Paper("Screening in 2030"), driver.dialog.library.ticked
        )
        driver.finish()
    assert (tmp_path / "paper.pdf").read_bytes().startswith(b"%PDF")
    with zipfile.ZipFile(tmp_path / "tables.xlsx") as book:
        text = "".join(book.read(name).decode() for name in book.namelist())
    assert "Screening in 2030" in text
    assert "The northern option" in text


def test_the_paper_becomes_a_layout_that_is_saved_with_its_maps(driver, tmp_path):
    fill_example(driver)
    driver.dialog.library.keep(driver.run(), "The northern option")
    driver.run()

    def answer():
        choice = QApplication.activeModalWidget()
        choice.title.setText("Screening in 2030")
        choice.kinds["layout"].click()
        choice.beside.setChecked(True)
        choice.accept()

    project = QgsProject.instance()
    listed = len(project.layerTreeRoot().findLayers())
    for _ in range(2):
        driver.turn_to(driver.dialog.result)
        QTimer.singleShot(0, answer)
        driver.dialog.scenario_bar.report.click()
        driver.finish()
    assert len(project.layerTreeRoot().findLayers()) == listed
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "project.qgz"))
    layouts = project.layoutManager().printLayouts()
    assert sorted(each.name() for each in layouts) == ["Screening in 2030", "Screening in 2030 (2)"]
    maps = [item for item in layouts[0].items() if isinstance(item, QgsLayoutItemMap)]
    assert maps
    assert all(view.layers() and all(each.featureCount() for each in view.layers()) for view in maps)
    assert "Clinic C" in " ".join(
        item.text() for item in layouts[0].items() if isinstance(item, QgsLayoutItemLabel)
    )
    for layout in layouts:
        project.layoutManager().removeLayout(layout)
    driver.dialog.library.remove(driver.scenario)
    assert project.count() == len(project.layerTreeRoot().findLayers())


def test_catchments_are_added_to_the_map(driver):
    fill_example(driver, MIN_WORKLOAD=0, COST_SOURCE=2)
    scenario = driver.run()
    driver.command("catchments")
    drawn = layers_of(QgsProject.instance(), scenario.id)["catchments"]
    assert sorted(each["site_id"] for each in drawn.getFeatures()) == list(scenario.plan.site_ids)
