"""Excel workbooks (.xlsx), cell by cell.

GDAL gives a whole column one type, so beside a title or a suppression mark the number 1.234 can no
longer be told from the text "1.234".
"""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from datetime import datetime
from itertools import islice
from pathlib import Path
from xml.parsers import expat

from ...base.errors import InputError
from ...base.limits import require_memory
from ...base.monitor import Monitor
from ...base.notice import say, tr
from .grid import HEAD_ROWS, names_found, sheet_from_rows
from .label_rows import Row
from .merges import Merge, unmerged
from .sheet import Sheet
from .worksheet import Lookups, column_index, local_name, read_rows

_READ_BYTES = 1 << 18
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"')
_HIDDEN_ROW = re.compile(rb'[<:]row [^>]*?hidden="(?:1|true)"')
_BUILT_IN_DATE_FORMATS = {str(number) for number in (*range(14, 23), 45, 46, 47)}
_FORMAT_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')


def read_workbook(path: Path, name: str, wanted: Collection[str], monitor: Monitor, tab: str = "") -> Sheet:
    """Without `tab`, the first worksheet that has the most of the wanted column names is read."""
    try:
        with zipfile.ZipFile(path) as archive:
            require_memory(
                sum(member.file_size for member in archive.infolist()),
                say('Reading layer "{layer}"', layer=name),
                say("Save the worksheet that is needed as CSV."),
            )
            book = _Workbook(archive, monitor)
            if tab not in book.tabs:
                tab = book.likeliest_tab(wanted)
                if len(book.tabs) > 1:
                    monitor.info(tr('Layer "{layer}": the worksheet "{tab}" was read.', layer=name, tab=tab))
            with monitor.stage(0.0, 0.1):
                merges, hidden = book.layout(tab)
            if hidden:
                monitor.warn(
                    "hidden_rows",
                    say(
                        'Layer "{layer}" has {n} row that is hidden or filtered out in the spreadsheet, and '
                        "it was read too. If it should not count, copy the visible rows to a new file.",
                        'Layer "{layer}" has {n} rows that are hidden or filtered out in the spreadsheet, '
                        "and they were read too. If they should not count, copy the visible rows to a new "
                        "file.",
                        layer=name,
                        n=hidden,
                    ),
                )
            with monitor.stage(0.1, 1.0):
                return sheet_from_rows(
                    name, unmerged(book.rows(tab), merges) if merges else book.rows(tab), wanted, monitor
                )
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, OverflowError):
        raise InputError(
            say(
                'Layer "{layer}" is empty, damaged, protected by a password or not an .xlsx workbook. Open '
                "it in a spreadsheet and save it again.",
                layer=name,
            )
        ) from None


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, monitor: Monitor) -> None:
        self._archive, self._monitor = archive, monitor
        links = [link for tag, link in self._elements("xl/_rels/workbook.xml.rels") if tag == "Relationship"]
        parts = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for link in links}
        by_kind = {posixpath.basename(link["Type"]): parts[link["Id"]] for link in links}
        book = self._elements("xl/workbook.xml")
        self.tabs = {tab["name"]: parts[tab["id"]] for tag, tab in book if tag == "sheet"}
        from_1904 = any(attributes.get("date1904") in ("1", "true") for _, attributes in book)
        self._lookups = Lookups(
            datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30),
            self._date_styles(by_kind["styles"]) if "styles" in by_kind else set(),
        )
        if "sharedStrings" in by_kind:
            self._lookups.strings.extend(row[0] for row in self._part_rows(by_kind["sharedStrings"]))

    def likeliest_tab(self, wanted: Collection[str]) -> str:
        def promise(tab: str) -> tuple[int, bool]:
            head = list(islice(self.rows(tab), HEAD_ROWS))
            found = max((names_found(row[:50], wanted) for row in head), default=0)
            return found, any(len(row) > 1 for row in head)

        return max(self.tabs, key=promise)

    def layout(self, tab: str) -> tuple[list[Merge], int]:
        """The merged cells, which are listed after all the rows, and the number of hidden rows."""
        merges, hidden, rest = [], 0, b""
        for block in self._blocks(self.tabs[tab]):
            tags, _, rest = (rest + block).rpartition(b">")
            hidden += len(_HIDDEN_ROW.findall(tags)) if b"hidden" in tags else 0
            for left, top, right, bottom in _MERGE.findall(tags):
                merges.append(
                    Merge(
                        int(top) - 1,
                        column_index(left.decode()),
                        int(bottom) - 1,
                        column_index(right.decode()),
                    )
                )
        return merges, hidden

    def rows(self, tab: str) -> Iterator[Row]:
        return self._part_rows(self.tabs[tab])

    def _part_rows(self, part: str) -> Iterator[Row]:
        return read_rows(self._blocks(part), self._lookups)

    def _blocks(self, part: str) -> Iterator[bytes]:
        size = self._archive.getinfo(part).file_size
        with self._archive.open(part) as file:
            while block := file.read(_READ_BYTES):
                self._monitor.progress(file.tell() / max(size, 1))
                yield block

    def _elements(self, part: str) -> list[tuple[str, dict[str, str]]]:
        """The tags and attributes of a small part, in order and without their prefixes."""
        found: list[tuple[str, dict[str, str]]] = []
        parser = expat.ParserCreate()
        parser.StartElementHandler = lambda tag, attributes: found.append(
            (local_name(tag), {local_name(key): value for key, value in attributes.items()})
        )
        parser.Parse(self._archive.read(part), True)
        return found

    def _date_styles(self, part: str) -> set[str]:
        formats, styles, section = set(_BUILT_IN_DATE_FORMATS), [], ""
        for tag, attributes in self._elements(part):
            if tag in ("cellXfs", "cellStyleXfs", "dxfs"):
                section = tag
            elif tag == "numFmt" and not section:
                if re.search("[ymdhs]", _FORMAT_LITERALS.sub("", attributes["formatCode"]).lower()):
                    formats.add(attributes["numFmtId"])
            elif tag == "xf" and section == "cellXfs":
                styles.append(attributes.get("numFmtId"))
        return {str(index) for index, style in enumerate(styles) if style in formats}
