"""Choose the scenario to show, and act on it as a whole."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QDir, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFileDialog,
    QInputDialog,
    QMenu,
    QMessageBox,
    QPushButton,
    QWidget,
)

from ...core.base.errors import CareSitesError
from ...core.base.notice import tr
from ...core.presenting.recipe import Recipe
from .. import look
from ..form.editors import calm
from ..scenarios.scenario import Scenario
from ..work.planner import Planner
from ..work.recipes import recipe_of
from .report_choice import LAYOUT, ReportChoice


class ScenarioBar(QWidget):
    copied = pyqtSignal(str)

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner, self._library = planner, planner.library
        self.choice = calm(QComboBox())
        self.choice.setAccessibleName(tr("Scenario"))
        self.choice.activated.connect(lambda at: self._library.select(self.choice.itemData(at)))
        tip = tr("This is a trial, and the next one replaces it. Keep it as a scenario of its own.")
        self.keep = look.button(tr("Keep"), self._on_current(lambda it: self._library.keep(it, it.name)), tip)
        tip = tr("Make a board paper, a web page or a workbook of this scenario.")
        self.report = look.button(tr("Report…"), self._on_current(self._ask_for_report), tip)
        self.menu = QMenu(self)
        for text, action in (
            (tr("Rename…"), self._rename),
            (tr("Add client flows to the map"), planner.add_flows),
            (tr("Add catchments to the map"), planner.add_catchments),
            (tr("Make its layers again"), planner.redraw),
            (tr("Copy as a processing.run call"), lambda it: self._copy(it, lambda recipe: recipe.python())),
            (tr("Copy as a qgis_process command"), lambda it: self._copy(it, _command)),
            (tr("Delete…"), self._delete),
        ):
            self.menu.addAction(text, self._on_current(action))
        more = QPushButton(tr("More"))
        more.setMenu(self.menu)
        look.row(self.choice, self.keep, self.report, more, on=self)
        self._library.changed.connect(self._refresh)

    def _refresh(self) -> None:
        current = self._library.current
        self.choice.clear()
        for each in self._library.scenarios.values():
            self.choice.addItem(each.name, each.id)
        self.keep.setVisible(current is not None and current.trial_of is not None)
        if current is not None:
            self.choice.setCurrentIndex(self.choice.findData(current.id))
            self.choice.setToolTip(look.tooltip(current.name))

    def _on_current(self, action: Callable[[Scenario], object]) -> Callable[[], object]:
        return lambda: self._library.current and action(self._library.current)

    def _ask_for_report(self, scenario: Scenario) -> None:
        choice = ReportChoice(scenario, self._library.ticked, self)
        if choice.exec():
            if choice.kind == LAYOUT:
                self._planner.lay_out(scenario, choice.paper, choice.compared, choice.places)
            elif path := self._ask_for_path(scenario, choice.kind):
                self._planner.report(scenario, path, choice.paper, choice.compared, choice.places)
        choice.deleteLater()

    def _ask_for_path(self, scenario: Scenario, suffix: str) -> Path | None:
        folder = Path(QgsProject.instance().homePath() or QDir.homePath())
        stem = "".join(letter for letter in scenario.name if letter.isalnum() or letter in " -")
        chooser = QFileDialog(self, tr("Save the report"), str(folder), f"{suffix.upper()} (*.{suffix})")
        chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        chooser.setDefaultSuffix(suffix)
        chooser.selectFile(f"{stem}.{suffix}")
        path = Path(chooser.selectedFiles()[0]) if chooser.exec() else None
        chooser.deleteLater()
        # A name such as "plan v1.2" seems to Qt to have a suffix already.
        return (
            path
            if path is None or path.suffix.lower() == f".{suffix}"
            else path.with_name(f"{path.name}.{suffix}")
        )

    def _rename(self, scenario: Scenario) -> None:
        name, accepted = QInputDialog.getText(self, tr("Rename the scenario"), tr("Name"), text=scenario.name)
        if accepted and name.strip():
            self._library.keep(scenario, name.strip())

    def _delete(self, scenario: Scenario) -> None:
        question = look.tooltip(tr("Delete “{scenario}” and its layers?", scenario=scenario.name))
        if QMessageBox.question(self, tr("Delete the scenario"), question) == QMessageBox.StandardButton.Yes:
            self._library.remove(scenario)

    def _copy(self, scenario: Scenario, spell: Callable[[Recipe], str]) -> None:
        try:
            recipe = recipe_of(scenario.settings)
        except CareSitesError as error:
            self._planner.failed.emit(error)
            return
        QApplication.clipboard().setText(spell(recipe))
        self.copied.emit(" ".join([tr("Copied to the clipboard."), *map(str, recipe.caveats)]))


def _command(recipe: Recipe) -> str:
    return recipe.command(windows=os.name == "nt")
