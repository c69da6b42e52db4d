"""The tutorial, step by step, with its pictures. scripts/pictures runs it inside QGIS."""

from driving import choose, click
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication


def main(desktop):
    driver = desktop.open_dialog()
    dialog = driver.dialog
    click(dialog.form.sample)
    driver.finish()
    desktop.picture("set-up")
    plan = driver.run()
    desktop.picture("result")

    driver.turn_to(dialog.what_if)
    click(dialog.what_if.try_here)
    areas = next(
        each for each in QgsProject.instance().mapLayers().values() if each.name().startswith("Trips")
    )
    far = max(areas.getFeatures(), key=lambda area: area["clients"] * (area["trip"] or 0))
    pixel = desktop.canvas.getCoordinateTransform().transform(far.geometry().pointOnSurface().asPoint())
    QTest.mouseClick(desktop.canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel.toQPointF().toPoint())
    driver.finish()
    assert driver.scenario is not plan, driver.message
    desktop.picture("what-if")
    dialog.library.remove(driver.scenario)

    driver.turn_to(dialog.compare)
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().accept())
    dialog.compare.test.click()
    driver.finish()
    desktop.picture("compare")
    choose(dialog.tradeoff.kind, "trade-off")
    driver.finish()
    desktop.picture("trade-off")
    return ["set-up", "result", "what-if", "compare", "trade-off"]
