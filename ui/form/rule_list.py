"""The rules that the planner has added. The others wait in a menu, and take no room."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QWidget

from ...gis.base.assets import tr
from ...gis.base.compat import plain
from .. import look
from .editors import SwitchEditor
from .outline import Rule
from .row import Row


class RuleList(QWidget):
    """A rule goes by the name of its first parameter. Its other parameters come and go with it."""

    changed = pyqtSignal()

    def __init__(self, rules: list[Rule], tool_id: str) -> None:
        super().__init__()
        self.added: set[str] = set()
        self.rows: dict[str, Row] = {}
        self.rule_of: dict[str, str] = {}
        self.menu, self.add_button = QMenu(self), QPushButton(tr("Add a rule"))
        self.add_button.setMenu(self.menu)
        self.offers, self.removers, lines = {}, {}, look.column(on=self)
        for rule in rules:
            name = rule.definitions[0].name()
            for each in rule.definitions:
                self.rows[each.name()] = Row(each, tool_id, explained=True)
                self.rule_of[each.name()] = name
                lines.addWidget(self.rows[each.name()])
            self.removers[name] = look.link_button("✕", partial(self._remove, name))
            self.removers[name].setAccessibleName(tr("Remove the rule"))
            self.removers[name].setToolTip(tr("Remove the rule"))
            self.rows[name].line.addWidget(self.removers[name])
            self.offers[name] = self.menu.addAction(rule.title, partial(self._add_and_ask, name))

    def unused(self) -> set[str]:
        return {name for name, rule in self.rule_of.items() if rule not in self.added}

    def follow_values(self) -> None:
        """Show just the rules that ask for something. Only a rule that was just added is explained."""
        for each in self.rows.values():
            each.explanation.hide()
        self.added = {name for name in self.offers if self.asks_something(name)}

    def asks_something(self, name: str) -> bool:
        editor = self.rows[name].editor
        return editor.value() is not False and editor.value() not in (
            None,
            plain(editor.definition.defaultValue()),
        )

    def offer_all_but(self, names: set[str]) -> None:
        for name, action in self.offers.items():
            action.setVisible(name not in self.added and name not in names)
        self.add_button.setVisible(any(action.isVisible() for action in self.offers.values()))

    def add(self, name: str) -> None:
        if self.rule_of[name] not in self.added:
            self.added.add(self.rule_of[name])
            self.changed.emit()

    def _add_and_ask(self, name: str) -> None:
        editor = self.rows[name].editor
        editor.set_value(True if isinstance(editor, SwitchEditor) else None)
        for each in (row for other, row in self.rows.items() if self.rule_of[other] == name):
            each.explanation.show()
        self.add(name)
        editor.control.setFocus()

    def _remove(self, name: str) -> None:
        editor = self.rows[name].editor
        editor.set_value(plain(editor.definition.defaultValue()))
        self.added.discard(name)
        self.changed.emit()
        self.add_button.setFocus()
