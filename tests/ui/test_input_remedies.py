"""A doubt about the inputs has a button that mends it."""

import numpy as np
import pytest
from qgis.core import QgsProject, QgsRasterLayer

from caresites.tests.support.dialogs import in_project
from caresites.tests.support.driving import click
from caresites.tests.support.layers import make_layer
from caresites.tests.support.rasters import centre, on_grid, write_raster
from caresites.ui.settings import Settings


def test_each_doubt_about_the_lists_is_mended_by_its_button(driver):
    """After all of them, one clinic is open, beside a quarter of the people."""
    areas = [
        {"wkt": f"POINT({x} 9)", "variant": variant, "people": people * factor, "imd_decile": decile}
        for variant, factor in (("Medium", 10), ("High", 12))
        for x, people, decile in ((7.0, 10, 1), (7.3, 30, 9))
    ]
    sites = [{"wkt": "POINT(9 7)", "status": "Open"}, {"wkt": "POINT(7.3 9)", "status": "Closed"}]
    given = {
        "DEMAND": make_layer("Point", areas),
        "SITES": make_layer("Point", sites),
        "POPULATION": "people",
        "GROUPS": ["imd_decile"],
        "PRIORITY": "imd_decile",
        "COST_SOURCE": 2,
        "CATCHMENT": 5,
    }
    driver.dialog.form.show_settings(Settings("evaluate", in_project(given)))
    driver.run()
    for words in (
        "Move them there",
        "Leave out the closed sites",
        'rows for "Medium"',
        "Favour the lowest",
        "Give the results by",
    ):
        mended = driver.press(words)
    assert mended.plan.coverage == pytest.approx(0.25)
    assert [each.kind for each in mended.summary.alerts if each.remedies and not each.about_plan] == []


def test_nothing_is_planned_on_a_doubtful_raster_until_a_button_settles_it(driver, tmp_path):
    project = QgsProject.instance()
    project.addMapLayer(QgsRasterLayer(write_raster(tmp_path / "a.tif", np.full((3, 2, 2), 5)), "population"))
    project.addMapLayer(on_grid("Point", [{"wkt": f"POINT({centre(0, 0)})"}], "clinics"))
    driver.set(COST_SOURCE=2)
    driver.job("score")
    driver.start()
    driver.finish()
    assert (driver.scenario, "has 3 bands" in driver.message) == (None, True)
    click(driver.dialog.status.remedies[0])
    driver.finish()
    assert driver.scenario is not None
    assert driver.remark("POPULATION") == "60 clients in 1 area"
    assert len(project.mapLayersByName("Areas from population")) == 1


def test_leaving_out_a_closed_site_keeps_the_number_of_sites_to_add(driver):
    areas = make_layer("Point", [{"wkt": f"POINT({7 + n / 10} 9)", "people": 10 + n} for n in range(4)])
    kinds = zip((1, 1, 0, 0), ("Open", "Closed", "", ""))
    sites = make_layer(
        "Point",
        [
            {"wkt": f"POINT({7 + n / 10} 9)", "today": today, "status": status}
            for n, (today, status) in enumerate(kinds)
        ],
    )
    given = {
        "DEMAND": areas,
        "SITES": sites,
        "POPULATION": "people",
        "COST_SOURCE": 2,
        "EXISTING": "today = 1",
        "MIN_WORKLOAD": 0,
    }
    driver.dialog.form.show_settings(Settings("locate", in_project(given)))
    driver.job("add", 1)
    assert len(driver.run().plan.site_ids) == 3
    assert len(driver.press("Leave out the closed sites").plan.site_ids) == 2
