"""From a WorldPop raster and an OpenStreetMap file to a plan. test_desktop.py runs it inside QGIS."""

from driving import click, wait_until


def main(desktop):
    desktop.add_layers(com_ppp_2020_UNadj="com_ppp_2020_UNadj.tif", lines="comores.osm.pbf|layername=lines")
    driver = desktop.open_dialog()
    form = driver.dialog.form
    driver.job("scratch", 12)
    assert form.make_areas.isVisible()
    desktop.picture("raster")
    click(form.fields.steps[1].header)
    desktop.picture("no-sites")
    click(form.suggest_sites.button)
    driver.finish()
    assert form.fields.layer("SITES") is not None, driver.message
    driver.start()
    wait_until(lambda: not driver.dialog.planner.runner.busy)  # the proof is left going on
    plan = driver.scenario
    assert plan is not None, driver.message
    assert not any(site.open_today for site in plan.summary.sites)
    desktop.picture("comoros")
    return {
        "people": sum(area["clients"] for area in form.fields.layer("DEMAND").getFeatures()),
        "opened": [each.name for each in plan.summary.openings],
        "coverage": plan.plan.coverage,
    }
