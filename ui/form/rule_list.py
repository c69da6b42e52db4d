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
    """A rule goes by the name of its first parameter. The others come and go with any rule that has them."""

    changed = pyqtSignal()

    def __init__(self, rules: list[Rule], tool_id: str) -> None:
        super().__init__()
        self.added: set[str] = set()
        self.rows: dict[str, Row] = {}
        self._brings = {rule.definitions[0].name(): [d.name() for d in rule.definitions] for rule in rules}
        self.menu, self.add_button = QMenu(self), QPushButton(tr("Add a rule"))
        self.add_button.setMenu(self.menu)
        self.offers, self.removers, lines = {}, {}, look.column(on=self)
        for rule in rules:
            name = rule.definitions[0].name()
            for each in rule.definitions:
                # A row that rules share moves down to the last of them.
                row = self.rows.pop(each.name(), None) or Row(each, tool_id, explained=True)
                self.rows[each.name()] = row
                lines.removeWidget(row)
                lines.addWidget(row)
            self.removers[name] = look.link_button("✕", partial(self._remove, name))
            self.removers[name].setAccessibleName(tr("Remove the rule"))
            self.removers[name].setToolTip(tr("Remove the rule"))
            self.rows[name].line.addWidget(self.removers[name])
            self.offers[name] = self.menu.addAction(rule.title, partial(self._add_and_ask, name))

    def unused(self, moot: set[str]) -> set[str]:
        return self.rows.keys() - {name for rule in self.added - moot for name in self._brings[rule]}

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
        rules = [rule for rule, names in self._brings.items() if name in names]
        if self.added.isdisjoint(rules):
            self.added.add(rules[0])
            self.changed.emit()

    def _add_and_ask(self, name: str) -> None:
        editor = self.rows[name].editor
        editor.set_value(True if isinstance(editor, SwitchEditor) else None)
        for each in self._brings[name]:
            self.rows[each].explanation.show()
        self.add(name)
        editor.control.setFocus()

    def _remove(self, name: str) -> None:
        editor = self.rows[name].editor
        editor.set_value(plain(editor.definition.defaultValue()))
        self.added.discard(name)
        self.changed.emit()
        self.add_button.setFocus()
