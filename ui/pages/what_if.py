"""Pin a site open or rule it out, and see what that costs."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QEvent, QModelIndex, QPoint, QSize, Qt
from qgis.PyQt.QtGui import QFontMetrics
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QMenu,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ...core.base.notice import Words, tr
from ...core.presenting.summary import number
from .. import look
from ..look import Tone
from ..map_view import MapView
from ..scenarios import wording
from ..scenarios.scenario import Site
from ..work.planner import Planner

_NAME, _STATUS, _LOSS = range(3)


class _Wrapping(QStyledItemDelegate):
    """A row is as high as its name needs at the column's width."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        width = self.parent().columnWidth(_NAME) - 8
        metrics = QFontMetrics(index.data(Qt.ItemDataRole.FontRole))
        box = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(width, box.height() + 3)


class _Item(QTreeWidgetItem):
    def __init__(self, site: Site) -> None:
        loss = site.loss
        texts = [site.name, wording.status(site), "" if loss is None else str(number(loss.clients))]
        super().__init__(texts)
        self.site = site
        self.setTextAlignment(_LOSS, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        font = self.font(_NAME)
        font.setBold(site.is_open)
        self.setFont(_NAME, font)
        # By loss: open sites first, then those that the planner has an eye on.
        rank = (
            site.is_open,
            loss.clients if loss else 0.0,
            site.excluded,
            bool(site.open_today),
            site.workload,
        )
        self._keys: tuple[Any, ...] = (site.name.casefold(), texts[_STATUS], rank)

    def __lt__(self, other: _Item) -> bool:
        column = self.treeWidget().sortColumn()
        return bool(self._keys[column] < other._keys[column])


class WhatIfPage(QWidget):
    def __init__(self, planner: Planner, map_view: MapView) -> None:
        super().__init__()
        self._planner, self._library, self._map = planner, planner.library, map_view
        self._items: dict[str, _Item] = {}
        self._shown_id = ""
        self.effect, effect_card = look.Text(), look.Card(Tone.ACCENT)
        look.column(self.effect, on=effect_card, margin=8)
        self.search = QgsFilterLineEdit()
        self.search.setPlaceholderText(tr("Find a site"))
        self.search.setShowSearchIcon(True)
        self.search.textChanged.connect(self._filter)
        self.pick, self.try_here = QPushButton(tr("Pick on the map")), QPushButton(tr("Try a site here"))
        tip = tr("Click anywhere on the map to see what a site there would add. Your layers are not changed.")
        self.try_here.setToolTip(look.tooltip(tip))
        for tool in (self.pick, self.try_here):
            tool.setCheckable(True)
            tool.clicked.connect(partial(self._use_map_tool, tool))
        self.detail = look.Text(scale=0.92)
        self.pin = look.button(tr("Pin open"), partial(self._decide, True))
        self.rule_out = look.button(tr("Rule out"), partial(self._decide, False))
        self.release = look.button(
            tr("Release"), partial(self._decide, None), tr("Undo the pin or the ruling.")
        )
        self.menu = QMenu(self)
        for each in (self.pin, self.rule_out, self.release):
            self.menu.addAction(each.text(), each.click)
        buttons = look.row(self.pin, self.rule_out, self.release, None)
        finding = look.row(self.search, self.pick, self.try_here)
        look.column(effect_card, finding, self._site_list(), self.detail, buttons, on=self, margin=6)
        self._library.changed.connect(self._refresh)
        planner.runner.started.connect(self._describe)
        planner.runner.ended.connect(self._describe)
        map_view.picked.connect(self._picked)
        map_view.placed.connect(self._placed)
        map_view.picking_ended.connect(self._stop_picking)

    def _site_list(self) -> QTreeWidget:
        self.sites = sites = QTreeWidget()
        sites.setHeaderLabels([tr("Site"), tr("Status"), tr("Only site\nin reach for")])
        tip = tr("The clients who would have no site in reach if this one closed and nothing replaced it.")
        sites.headerItem().setToolTip(_LOSS, look.tooltip(tip))
        sites.setRootIsDecorated(False)
        sites.setWordWrap(True)
        sites.setItemDelegateForColumn(_NAME, _Wrapping(sites))
        sites.header().sectionResized.connect(sites.doItemsLayout)
        sites.setAllColumnsShowFocus(True)
        sites.setSortingEnabled(True)
        sites.sortByColumn(_LOSS, Qt.SortOrder.DescendingOrder)
        sites.header().setStretchLastSection(False)
        modes = QHeaderView.ResizeMode
        for column, mode in enumerate((modes.Stretch, modes.ResizeToContents, modes.ResizeToContents)):
            sites.header().setSectionResizeMode(column, mode)
        sites.currentItemChanged.connect(self._describe)
        sites.itemClicked.connect(lambda item: self._map.bring_into_view(item.site.position))
        sites.itemActivated.connect(lambda item: self._map.zoom_to([item.site.position]))
        return sites

    def select(self, site_id: str) -> None:
        if site_id in self._items:
            self.sites.setCurrentItem(self._items[site_id])
            self.sites.scrollToItem(self._items[site_id])

    def showEvent(self, event: QEvent) -> None:
        self._refresh()

    def hideEvent(self, event: QEvent) -> None:
        self._map.set_picking(False)
        for kind in ("candidates", "required", "excluded", "selected"):
            self._map.mark(kind)

    def _stop_picking(self) -> None:
        self.pick.setChecked(False)
        self.try_here.setChecked(False)

    def _use_map_tool(self, tool: QPushButton, is_on: bool) -> None:
        self._map.set_picking(is_on, placing=tool is self.try_here)
        for each in (self.pick, self.try_here):
            each.setChecked(is_on and each is tool)
        self._describe()

    def _placed(self, lon: float, lat: float) -> None:
        scenario = self._library.current
        if scenario is not None and self.try_here.isVisible():
            self._planner.try_site(scenario, (lon, lat))

    def _selected(self) -> Site | None:
        item = self.sites.currentItem()
        return None if item is None else item.site

    def _refresh(self) -> None:
        scenario = self._library.current
        if scenario is None or not self.isVisible():
            return
        sites = self._map.pickable = scenario.summary.sites
        if scenario.id != self._shown_id:
            self._shown_id, selected = scenario.id, self._selected()
            self.sites.clear()
            self._items = {site.id: _Item(site) for site in sites}
            self.sites.addTopLevelItems(list(self._items.values()))
            self.sites.setColumnHidden(_LOSS, not any(site.loss for site in sites))
            self._filter()
            self.select("" if selected is None else selected.id)
            if scenario.settings.kept_open:
                self.select(scenario.settings.trial_sites[-1].id)
        origin = self._library.scenarios.get(scenario.trial_of or "")
        invitation: Words = tr(
            "Pin a site open or rule it out, and the plan is solved again around your choice. "
            "Black dots on the map are the other candidates."
        )
        self.try_here.setVisible(
            scenario.settings.can_try_sites and scenario.settings.tool in ("locate", "evaluate")
        )
        if not scenario.summary.statement and self.try_here.isHidden():
            invitation = tr("Choose a site to see its workload.")
        elif not scenario.summary.statement:
            invitation = tr(
                "See what one more site would bring: choose “Try a site here”, and click the map."
            )
        if origin is not None:
            invitation = wording.difference(origin, scenario, self._planner.freshness.changed_layers(origin))
        self.effect.say(invitation)
        # The form's own rules may bar most sites, so only the planner's choices here are marked.
        self._map.mark(
            "candidates", [s.position for s in sites if not (s.is_open or s.open_today or s.excluded)]
        )
        for kind, ids in (("required", scenario.settings.pinned), ("excluded", scenario.settings.ruled_out)):
            self._map.mark(kind, [site.position for site in sites if site.id in ids])
        self._describe()

    def _filter(self) -> None:
        wanted = self.search.text().casefold()
        for item in self._items.values():
            item.setHidden(wanted not in f"{item.site.name} {item.site.id}".casefold())

    def _describe(self) -> None:
        site, scenario = self._selected(), self._library.current
        if scenario is None or not self.isVisible():
            return
        asking = (
            tr("Click a place on the map.")
            if self.try_here.isChecked()
            else tr("Choose a site in the list or on the map.")
        )
        self.detail.say(asking if site is None else wording.about(site, scenario.summary.unit))
        self._map.mark("selected", [] if site is None else [site.position])
        held = site is not None and site.id in (*scenario.settings.pinned, *scenario.settings.ruled_out)
        allowed = (
            (False,) * 3
            if site is None or not scenario.summary.statement
            else (not site.required, not site.excluded, held)
        )
        for each, action, enabled in zip(
            (self.pin, self.rule_out, self.release), self.menu.actions(), allowed
        ):
            each.setVisible(enabled)
            each.setEnabled(enabled and not self._planner.runner.busy)
            action.setEnabled(each.isEnabled())

    def _picked(self, site_id: str, where: QPoint) -> None:
        self.search.clear()
        self.select(site_id)
        self.menu.popup(where)

    def _decide(self, is_open: bool | None) -> None:
        site, scenario = self._selected(), self._library.current
        if site is not None and scenario is not None:
            self.sites.setFocus()  # the button is about to be disabled
            self._planner.what_if(scenario, scenario.settings.with_pin(site.id, is_open))
