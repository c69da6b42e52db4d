"""The three everyday jobs on Ottawa, each from an empty form. test_desktop.py runs it inside QGIS."""

from driving import Clicks, click, pause, pick
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLabel


def main(desktop):
    desktop.add_layers(
        **{name: f"ottawa.gpkg|layername={name}" for name in ("population", "roads", "facilities")}
    )
    return {job: do(desktop, job, number) for job, number in (("add", 3), ("close", 2), ("move", 2))}


def do(desktop, job, number):
    clicks = Clicks()
    driver = desktop.open_dialog()
    dialog = driver.dialog
    pick(dialog.form.jobs.choice, job)
    QTest.keyClicks(QApplication.focusWidget(), str(number))
    tick(dialog.form.fields.rows["EXISTING"].editor.values, "Hospitals")
    click(dialog.run)
    counted = clicks.stop()
    driver.finish()
    assert dialog.tabs.currentWidget() is dialog.result, driver.message
    desktop.picture(job)
    sites = driver.scenario.summary.sites
    opened = [site.name for site in sites if site.is_open and not site.open_today]
    closed = [site.name for site in sites if site.open_today and not site.is_open]
    in_view = {
        each.text() for each in dialog.result.findChildren(QLabel) if not each.visibleRegion().isEmpty()
    }
    assert {*opened, *closed} <= in_view
    dialog.close()
    dialog.form.reset()
    dialog.tabs.setCurrentWidget(dialog.form)
    return {"clicks": counted, "opened": opened, "closed": closed}


def tick(combo, text):
    """Open the list, tick a value, and click beside the list to close it."""
    assert combo.isVisible()
    QTest.mouseClick(combo.lineEdit(), Qt.MouseButton.LeftButton)
    pause(QApplication.doubleClickInterval() + 50)
    view = combo.view()
    assert view.isVisible()
    row = view.visualRect(combo.model().index(combo.findText(text), 0))
    QTest.mouseMove(view.viewport(), row.center())
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=row.center())
    QTest.mouseClick(
        view.window(), Qt.MouseButton.LeftButton, pos=view.window().rect().topLeft() - row.center()
    )
    assert (combo.checkedItems(), view.isVisible()) == ([text], False)
