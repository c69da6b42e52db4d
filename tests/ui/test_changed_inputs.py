"""The dialog reads its inputs again whenever they may have changed."""

import pytest
from qgis.core import (
    QgsExpressionContextUtils,
    QgsProject,
    QgsVectorLayer,
    edit,
)

from caresites.gis.base.compat import make_field
from caresites.tests.support.dialogs import fill_example


@pytest.mark.parametrize("change", ["buffer", "commit", "script", "filter", "catchment"])
def test_a_change_to_the_inputs_is_noticed(driver, change):
    areas = fill_example(driver, MIN_WORKLOAD=0)["DEMAND"]
    driver.run()
    if change == "filter":
        areas.setSubsetString("code <> 1")
    elif change == "catchment":
        driver.type("CATCHMENT", 4)
    elif change == "script":
        areas.dataProvider().changeAttributeValues({1: {1: 0.0}})
        areas.dataChanged.emit()
    elif change == "commit":
        with edit(areas):
            areas.changeAttributeValue(1, 1, 0.0)
    else:
        areas.startEditing()
        areas.changeAttributeValue(1, 1, 0.0)
    assert driver.run().plan.coverage == pytest.approx(500 / 2800 if change == "catchment" else 1)


@pytest.mark.parametrize("change", ["formula", "variable"])
def test_a_virtual_field_is_worked_out_again(driver, change):
    project, areas = QgsProject.instance(), fill_example(driver, MIN_WORKLOAD=0)["DEMAND"]
    QgsExpressionContextUtils.setProjectVariable(project, "share", 1)
    index = areas.addExpressionField("people * @share", make_field("eligible", float))
    driver.set(POPULATION="eligible")
    before = driver.run().plan.mean_access
    if change == "formula":
        areas.updateExpressionField(index, "people / 2")
    else:
        QgsExpressionContextUtils.setProjectVariable(project, "share", 0.5)
    assert driver.run().plan.mean_access == pytest.approx(2 * before)
    driver.dialog.form.check()
    assert "1,400 clients" in driver.remark("POPULATION")


@pytest.mark.parametrize("expression", ["is_selected()", "$id = @kept"])
def test_an_expression_that_looks_beyond_its_row_is_worked_out_again(driver, expression):
    sites = fill_example(driver, MIN_WORKLOAD=0, FACILITIES=1, REQUIRED=expression)["SITES"]
    for feature_id, code in ((1, "a"), (2, "b")):
        sites.selectByIds([feature_id])
        QgsExpressionContextUtils.setProjectVariable(QgsProject.instance(), "kept", feature_id)
        assert driver.run().plan.site_ids == (code,)


def test_a_file_that_only_points_to_its_data_is_read_again(driver, tmp_path):
    data, pointer = tmp_path / "counts.csv", tmp_path / "areas.vrt"
    pointer.write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="counts"><SrcDataSource relativeToVRT="1">counts.csv'
        "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
    )
    data.write_text("code,people\n" + "".join(f"{code},100\n" for code in range(1, 8)))
    fill_example(driver, MIN_WORKLOAD=0, DEMAND=QgsVectorLayer(str(pointer), "areas"))
    before = driver.run().plan.mean_access
    data.write_text(data.read_text().replace("100", "200"))
    assert driver.run().plan.mean_access == pytest.approx(before / 2)
