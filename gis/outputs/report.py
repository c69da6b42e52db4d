"""The report of a result, as a board paper, a web page or a workbook."""

from __future__ import annotations

import configparser
import datetime
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import cached_property, partial

from qgis.core import Qgis, QgsPrintLayout, QgsProject, QgsVectorLayer

from ...core.base.dates import long_date
from ...core.base.languages import language
from ...core.base.monitor import Monitor
from ...core.base.notice import speaking, tr
from ...core.presenting.recipe import Recipe
from ...core.presenting.report import content
from ...core.presenting.report.appendix import appendix
from ...core.presenting.report.blocks import Content, Grid
from ...core.presenting.report.grids import all_areas
from ...core.presenting.report.page import web_page
from ...core.presenting.report.paper import Paper
from ...core.presenting.report.workbook import workbook
from ...core.presenting.side_by_side import Contender
from ...core.travel.costs import CostSource
from ..base.assets import PLUGIN_FOLDER
from ..base.main_thread import on_main_thread
from ..base.table import Table
from ..pipeline import Result
from ..reading.snapshot import LayerSnapshot
from .paper import drawing, layout
from .paper.atlas import Atlas, MapMaker, has_maps


class Report:
    """Safe on a worker thread, apart from `print_layout`. `recipe` comes from `algorithms.recipe.record`.

    The maps show the roads of `source`, if it has any, and the towns of `places`. `compared` are this plan
    and others, for a table. The maps can also show `further` plans of the same study.
    """

    def __init__(
        self,
        result: Result,
        recipe: Recipe,
        monitor: Monitor,
        *,
        paper: Paper | None = None,
        source: CostSource | None = None,
        places: LayerSnapshot | None = None,
        compared: Sequence[Contender] = (),
        further: Sequence[Result] = (),
    ) -> None:
        self._result, self._recipe, self._monitor = result, recipe, monitor
        self._paper, self._compared = paper or Paper(), compared
        self._maps = MapMaker([result, *further], monitor, source, places, self._paper.credits)

    def html(self) -> bytes:
        with self._speaking():
            atlas = self._maps.atlas(self._content.blocks())
            return web_page(self._content, drawing.figures(atlas, self._monitor)).encode()

    def pdf(self) -> bytes:
        with self._speaking():
            return on_main_thread(
                partial(layout.pdf, self._content, self._printed_atlas, self._paper), self._monitor
            )

    def workbook(self) -> bytes:
        with self._speaking():
            return workbook(self._content, *self._data_sheets())

    def layout_tables(self) -> Mapping[str, Table]:
        """What the maps of the board paper show. Their legends are in its language whenever made."""
        with self._speaking():
            tables = self._printed_atlas.tables
        in_language = speaking(language(self._paper.language))
        return {
            key: replace(each, style=each.style and in_language(each.style)) for key, each in tables.items()
        }

    def print_layout(self, project: QgsProject, layers: Mapping[str, QgsVectorLayer]) -> QgsPrintLayout:
        """The board paper, on the main thread. `layers` hold the `layout_tables`, under the same keys."""
        with self._speaking():
            return layout.lay_out(self._content, self._printed_atlas, layers, project, self._paper.page_size)

    def _speaking(self) -> AbstractContextManager[None]:
        return speaking(language(self._paper.language))

    def _data_sheets(self) -> Iterable[Grid]:
        return all_areas(self._result.effects)

    @property
    def catchments(self) -> Table | None:
        """Worked out once, for the maps and for the layer."""
        return self._maps.catchments()

    @cached_property
    def _content(self) -> Content:
        day = datetime.date.today()
        metadata = configparser.ConfigParser(interpolation=None)
        metadata.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
        made = tr(
            "Made with CareSites {own} in QGIS {qgis}.",
            own=metadata.get("general", "version"),
            qgis=Qgis.version(),
        )
        own = self._compose(made)
        return replace(
            own,
            title=" ".join(self._paper.title.split()) or own.title,
            dateline=self._paper.dateline(str(long_date(day))),
            front=[*own.front, self._paper.recommended()],
        )

    def _compose(self, made: str) -> Content:
        """Without what the planner says of it."""
        result, effects = self._result, self._result.effects
        return Content(
            content.default_title(effects),
            "",
            content.front(effects, result.concerns, has_maps(result)),
            content.body(effects, result.data_notices, self._compared),
            appendix(result.outcome, result.notices, self._recipe, made),
        )

    @cached_property
    def _printed_atlas(self) -> Atlas:
        sections = (*self._content.front, *self._content.body)
        return self._maps.atlas(block for section in sections for block in section.blocks)
