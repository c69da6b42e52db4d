"""Work the dialog as a planner does. This file also runs inside the QGIS desktop, so it imports no tests."""

import time

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QEventLoop, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication


def pause(milliseconds):
    """Unlike QTest.qWait, an event loop lets the worker have the interpreter."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition, most_s=120):
    end = time.monotonic() + most_s
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        pause(5)


def click(widget):
    pause(0)
    assert widget.isVisible(), f"{widget.text()} is hidden"
    assert widget.isEnabled(), f"{widget.text()} is disabled"
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def choose(combo, words):
    at = combo.findText(words, Qt.MatchFlag.MatchContains)
    assert at >= 0, f"{words} is not in the list"
    combo.setCurrentIndex(at)
    combo.activated.emit(at)
    pause(0)


def pick(combo, words):
    """As `choose`, with two clicks of the mouse."""
    QTest.mouseClick(combo, Qt.MouseButton.LeftButton)
    pause(QApplication.doubleClickInterval() + 50)
    view, at = combo.view(), combo.findText(words, Qt.MatchFlag.MatchContains)
    row = view.visualRect(view.model().index(at, 0)).center()
    QTest.mouseMove(view.viewport(), row)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=row)
    pause(0)
    assert (combo.currentIndex(), view.isVisible()) == (at, False)


class Clicks:
    """Counts the clicks of the mouse until it is stopped."""

    def __init__(self):
        self.count, self._click = 0, QTest.mouseClick
        QTest.mouseClick = self._counted

    def _counted(self, *given, **named):
        self.count += 1
        self._click(*given, **named)

    def stop(self):
        QTest.mouseClick = self._click
        return self.count


class Driver:
    def __init__(self, dialog):
        self.dialog = dialog

    @property
    def scenario(self):
        return self.dialog.library.current

    @property
    def message(self):
        label = self.dialog.status.message
        return label.text() if label.isVisible() else ""

    def finish(self):
        wait_until(lambda: not (self.dialog.planner.runner.busy or self.dialog.planner.prover.runner.busy))

    def turn_to(self, page):
        if page is self.dialog.compare:
            self.turn_to(self.dialog.tradeoff)
            choose(self.dialog.tradeoff.kind, "side by side")
            return
        tabs = self.dialog.tabs
        where = tabs.tabBar().tabRect(tabs.indexOf(page)).center()
        QTest.mouseClick(tabs.tabBar(), Qt.MouseButton.LeftButton, pos=where)
        assert tabs.currentWidget() is page

    def editor(self, name):
        """The editor of a parameter, with its step open."""
        self.turn_to(self.dialog.form)
        self.dialog.form.fields.reveal(name)
        editor = self.dialog.form.fields.rows[name].editor
        assert editor.isVisible(), f"{name} is hidden"
        return editor

    def type(self, name, text):
        control = self.editor(name).control
        control.selectAll()
        QTest.keyClick(control, Qt.Key.Key_Backspace)
        QTest.keyClicks(control, str(text))

    def set(self, **values):
        for name, value in values.items():
            self.editor(name).set_value(value.id() if hasattr(value, "id") else value)

    def remark(self, name):
        self.dialog.form.check()
        return self.dialog.form.fields.rows[name].remark.text()

    def ask(self, words):
        """Choose the aim with these words."""
        self.turn_to(self.dialog.form)
        if "capacities" in words:
            self.ask("Short trips")
            self.dialog.form.capacity.trigger()
            self.dialog.form.fields.rules.offers["CAPACITY"].trigger()
        else:
            choose(self.dialog.form.aims.choice, words)

    def job(self, name, number=None):
        """Choose a job, and type its number where the keyboard then is."""
        self.turn_to(self.dialog.form)
        choose(self.dialog.form.jobs.choice, name)
        if number is not None:
            QTest.keyClicks(QApplication.focusWidget(), str(number))

    def press(self, words):
        """Click the button of the Result page that has these words."""
        self.turn_to(self.dialog.result)
        click(
            next(
                each
                for each in self.dialog.result.findChildren(QAbstractButton)
                if words in each.text() and each.isVisible()
            )
        )
        self.finish()
        return self.scenario

    def start(self):
        self.turn_to(self.dialog.form)
        click(self.dialog.run)

    def run(self):
        before = self.scenario
        self.start()
        self.finish()
        assert self.scenario is not before, self.message or self.dialog.form.check()
        return self.scenario

    def what_if(self, site_id, button):
        self.turn_to(self.dialog.what_if)
        self.dialog.what_if.select(site_id)
        click(button)
        self.finish()
        return self.scenario

    def trace(self):
        """For the form's settings, even before any plan."""
        self.dialog.tradeoff.asked.emit()
        self.finish()
        self.turn_to(self.dialog.tradeoff)
        self.dialog.tradeoff.kind.setCurrentIndex(1)
        return self.dialog.library.tradeoff

    def click_point(self, index):
        chart = self.dialog.tradeoff.chart
        QTest.mouseClick(chart, Qt.MouseButton.LeftButton, pos=chart.pixel_of(chart.points[index]).toPoint())
        self.finish()
        return self.scenario

    def command(self, words):
        """Choose an entry of the scenario's menu."""
        next(each for each in self.dialog.scenario_bar.menu.actions() if words in each.text()).trigger()
        self.finish()


class Gate:
    """Holds a search at its first plan until it is opened, stopped or cancelled, so that no test races it."""

    def __init__(self, monitor_class):
        self._class, self._improved = monitor_class, monitor_class.improved
        self.reached = self.is_open = False

    def __enter__(self):
        def improved(monitor, *plan):
            self._improved(monitor, *plan)
            self.reached = True
            while not (self.is_open or monitor.cancelled() or monitor.stop_asked):
                time.sleep(0.005)

        self._class.improved = improved
        return self

    def __exit__(self, *error):
        self.is_open, self._class.improved = True, self._improved

    def wait(self):
        wait_until(lambda: self.reached)


def tree(project):
    """The names of the ticked layers in each ticked group, without the scenario's name."""
    groups = [group for group in project.layerTreeRoot().findGroups() if group.isVisible()]
    return {
        group.name(): [
            node.name().removesuffix(f" ({group.name()})") for node in group.findLayers() if node.isVisible()
        ]
        for group in groups
    }
