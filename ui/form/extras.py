"""Rules and rarer settings. Each waits in a menu, and takes room only once it is ticked or has a value."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QWidget

from ...gis.base.compat import plain
from .. import look
from .editors import ChoiceEditor, SwitchEditor
from .outline import NEW_PLAN, Extra
from .row import Row


class Extras(QWidget):
    """An entry goes by the name of its first parameter. The others come and go with any that has them."""

    changed = pyqtSignal()

    def __init__(self, title: str, extras: list[Extra], tool_id: str, are_rules: bool = False) -> None:
        super().__init__()
        self.added: set[str] = set()
        self.rows: dict[str, Row] = {}
        self._are_rules = are_rules
        self._brings = {each.definitions[0].name(): [d.name() for d in each.definitions] for each in extras}
        self.menu, self.button = QMenu(self), QPushButton(title)
        self.button.setMenu(self.menu)
        self.offers, lines = {}, look.column(on=self)
        for name, extra in zip(self._brings, extras):
            for each in extra.definitions:
                # A row that rules share moves down to the last of them.
                row = self.rows.pop(each.name(), None) or Row(each, tool_id)
                self.rows[each.name()] = row
                lines.removeWidget(row)
                lines.addWidget(row)
            self.offers[name] = self.menu.addAction(extra.title, partial(self._toggle, name))
            self.offers[name].setCheckable(True)

    def unused(self, moot: set[str]) -> set[str]:
        added = self.added - moot if self._are_rules else self.added
        return self.rows.keys() - {name for each in added for name in self._brings[each]}

    def follow_values(self, afresh: bool) -> None:
        """Only an entry that was just ticked is explained."""
        if afresh:
            self.added = set()
            for each in self.rows.values():
                each.explanation.hide()
        for name, names in self._brings.items():
            if any(map(self._is_set, [name] if self._are_rules else names)):
                self.added.add(name)

    def show_all_but(self, moot: set[str]) -> None:
        hidden = moot | self.unused(moot)
        for name, each in self.rows.items():
            each.setVisible(name not in hidden)
        for name, action in self.offers.items():
            action.setVisible(not moot.issuperset([name] if self._are_rules else self._brings[name]))
            action.setChecked(name in self.added)
        self.setVisible(not hidden.issuperset(self.rows))
        self.button.setVisible(any(action.isVisible() for action in self.offers.values()))

    def add(self, name: str) -> None:
        entries = [each for each, names in self._brings.items() if name in names]
        if entries and self.added.isdisjoint(entries):
            self.added.add(entries[0])
            self.changed.emit()

    def _usual(self, name: str) -> object:
        return NEW_PLAN.get(name, plain(self.rows[name].editor.definition.defaultValue()))

    def _is_set(self, name: str) -> bool:
        editor, usual = self.rows[name].editor, self._usual(name)
        is_listed = isinstance(editor, (ChoiceEditor, SwitchEditor))
        return editor.value() not in (None, usual or 0 if is_listed else usual)

    def _toggle(self, name: str) -> None:
        editor = self.rows[name].editor
        if name in self.added:
            for each in [name] if self._are_rules else self._brings[name]:
                self.rows[each].editor.set_value(self._usual(each))
            self.added.discard(name)
            self.changed.emit()
            return
        if self._are_rules:
            editor.set_value(True if isinstance(editor, SwitchEditor) else None)
        for each in self._brings[name]:
            self.rows[each].explanation.show()
        self.add(name)
        editor.control.setFocus()
