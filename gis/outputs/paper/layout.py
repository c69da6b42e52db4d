"""The board paper as a print layout. Layouts belong to the main thread."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsLayoutExporter, QgsPrintLayout, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ....core.base.errors import CareSitesError
from ....core.base.notice import say, tr
from ....core.presenting import palette
from ....core.presenting.report.blocks import Block, Content, Grid, Map, Section, Voice
from ....core.presenting.report.paper import PageSize, Paper
from ...base import compat
from ..writing.memory import memory_layer
from . import drawing
from .atlas import Atlas
from .lettering import Lettering
from .maps import MapWriter
from .pages import WIDTH_MM, Pages
from .tables import TableWriter

_TITLE, _HEADING = Lettering(17, bold=True), Lettering(11, bold=True, colour=palette.PLAN)
_NOTE = Lettering(7.5, colour="#595959")
_VOICES = {Voice.LEAD: Lettering(10.5, bold=True), Voice.NOTE: _NOTE}
_BODY = Lettering(9)
_GAP_MM, _ABOVE_HEADING_MM, _WARNING_INDENT_MM = 1.6, 2.4, 2.5
_HIGHEST_MAP_MM = 120.0
# A section that starts a page may follow a few lines that ran over from the page before.
_NEARLY_A_PAGE_MM = 215.0
# A longer table is cut, with a note: nobody reads it on paper, and each row slows the layout.
MOST_ROWS = 200
_DPI = 200
_AS_TEXT = compat.enum_value("Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextFormatAlwaysText")


def lay_out(
    content: Content, atlas: Atlas, layers: Mapping[str, QgsVectorLayer], project: QgsProject, size: PageSize
) -> QgsPrintLayout:
    """`layers` hold the atlas's tables. They must outlive the layout."""
    layout = QgsPrintLayout(project)
    layout.setName(content.title)
    layout.renderContext().setDpi(_DPI)
    layout.undoStack().blockCommands(True)
    writer = _Writer(Pages(layout, size), atlas, layers)
    writer.front(content)
    writer.body(content.body)
    writer.footers(content)
    layout.undoStack().blockCommands(False)
    return layout


def pdf(content: Content, atlas: Atlas, paper: Paper) -> bytes:
    """The user's project is not touched."""
    project, layers = QgsProject(), {name: memory_layer(table) for name, table in atlas.tables.items()}
    project.addMapLayers(list(layers.values()), False)
    project.setLabelingEngineSettings(drawing.whole_labels(project.labelingEngineSettings()))
    about = project.metadata()
    about.setTitle(content.title)
    about.setAuthor(paper.author)
    project.setMetadata(about)
    layout = lay_out(content, atlas, layers, project, paper.page_size)
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat, settings.appendGeoreference, settings.dpi = _AS_TEXT, False, _DPI
    try:
        with tempfile.TemporaryDirectory(prefix="caresites-") as folder:
            path = Path(folder, "paper.pdf")
            if (
                QgsLayoutExporter(layout).exportToPdf(str(path), settings)
                != QgsLayoutExporter.ExportResult.Success
            ):
                raise CareSitesError(
                    say("The board paper could not be printed. Check the free disk space and memory.")
                )
            return path.read_bytes()
    finally:
        compat.destroy(layout)
        compat.destroy(project)


class _Writer:
    def __init__(self, pages: Pages, atlas: Atlas, layers: Mapping[str, QgsVectorLayer]) -> None:
        self._pages, self._atlas, self._layers = pages, atlas, layers
        self._highest_map = _HIGHEST_MAP_MM

    def front(self, content: Content) -> None:
        """The map takes the room that the words leave on the first page, or else follows them."""
        pages = self._pages
        pages.write(content.title, _TITLE)
        pages.write(content.dateline, _NOTE)
        pages.box(palette.PLAN, 0, pages.y + 1, (WIDTH_MM, 0.5))
        pages.y += 1.5
        words = sum(
            _ABOVE_HEADING_MM
            + self._heading_height(section)
            + sum(self._height(b) for b in section.blocks if not isinstance(b, Map))
            for section in content.front
        )
        free = pages.room - words - _GAP_MM
        maps = [b for each in content.front for b in each.with_maps(self._atlas.views) if isinstance(b, Map)]
        sections = list(content.front)
        if all(self._map(each).height(0) <= free for each in maps):
            self._highest_map = min(free, _HIGHEST_MAP_MM)
        else:
            sections = [replace(s, blocks=[b for b in s.blocks if not isinstance(b, Map)]) for s in sections]
            sections.append(Section(maps[0].title, list(maps)))
        for section in sections:
            self._section(section)
        self._highest_map = _HIGHEST_MAP_MM

    def body(self, sections: Sequence[Section]) -> None:
        if self._pages.page == 0:
            self._pages.turn()
        for section in sections:
            if section.starts_page:
                self._pages.make_room(_NEARLY_A_PAGE_MM)
            self._pages.y += _GAP_MM
            self._section(section)

    def footers(self, content: Content) -> None:
        pages = self._pages
        title = _NOTE.wrapped(content.title, WIDTH_MM - 35)
        for page in range(pages.page + 1):
            pages.page = page
            footer = _NOTE.label(pages.layout, title[0] + ("…" if len(title) > 1 else ""))
            pages.put(footer, 0, pages.bottom + 4, (WIDTH_MM - 30, 5))
            number = _NOTE.label(pages.layout, "")
            number.setText(
                tr("Page {page} of {pages}", page="[% @layout_page %]", pages="[% @layout_numpages %]")
            )
            number.setHAlign(Qt.AlignmentFlag.AlignRight)
            pages.put(number, WIDTH_MM - 30, pages.bottom + 4, (30, 5))

    def _section(self, section: Section) -> None:
        pages, blocks = self._pages, section.with_maps(self._atlas.views)
        if not blocks:
            return
        # A heading stays with what follows it, and a short table is not split.
        first = self._height(blocks[0]) - _GAP_MM
        pages.y += _ABOVE_HEADING_MM
        pages.make_room(self._heading_height(section) + (first if first <= _HIGHEST_MAP_MM + 1 else 40))
        pages.write(section.title, _HEADING)
        pages.y += 1
        for block in blocks:
            self._block(block)
            pages.y += _GAP_MM

    def _heading_height(self, section: Section) -> float:
        return _text_height(section.title, _HEADING) + 1

    def _block(self, block: Block) -> None:
        pages = self._pages
        if isinstance(block, Map):
            self._map(block).write(pages, self._highest_map)
        elif isinstance(block, Grid):
            block = _shortened(block)
            TableWriter(block).write(pages)
            if block.notes:
                pages.y += 1
                pages.write(" ".join(block.notes), _NOTE)
        elif block.voice is Voice.WARNING:
            height = pages.write(block.text, _BODY, _WARNING_INDENT_MM)
            pages.box(palette.ALERT, 0, pages.y - height, (0.8, height))
        else:
            pages.write(block.text, _VOICES.get(block.voice, _BODY))

    def _map(self, block: Map) -> MapWriter:
        return MapWriter(self._atlas, self._atlas.views[block], self._layers)

    def _height(self, block: Block) -> float:
        if isinstance(block, Map):
            height = self._map(block).height(self._highest_map)
        elif isinstance(block, Grid):
            block = _shortened(block)
            height = TableWriter(block).height() + (
                1 + _text_height(" ".join(block.notes), _NOTE) if block.notes else 0
            )
        else:
            indent = _WARNING_INDENT_MM if block.voice is Voice.WARNING else 0.0
            height = _text_height(block.text, _VOICES.get(block.voice, _BODY), indent)
        return height + _GAP_MM


def _text_height(text: str, lettering: Lettering, indent: float = 0.0) -> float:
    return len(lettering.wrapped(text, WIDTH_MM - indent)) * lettering.line_mm


def _shortened(grid: Grid) -> Grid:
    if len(grid.rows) <= MOST_ROWS:
        return grid
    note = tr(
        "These are the first {some} of {all:count} rows. The workbook has them all.",
        some=MOST_ROWS,
        all=len(grid.rows),
    )
    return replace(grid, rows=grid.rows[:MOST_ROWS], notes=(note, *grid.notes))
