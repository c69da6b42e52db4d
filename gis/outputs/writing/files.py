"""Write a run's files so that a failure or a cancel leaves every earlier file as it was."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from ....core.base.errors import CareSitesError
from ....core.base.monitor import Monitor
from ....core.base.notice import say, sentences
from ....core.base.paths import real_path
from ....core.base.scratch import new_folder
from ...base.table import Table
from . import geopackage
from .formats import write_table
from .memory import style_document
from .targets import Target

# Companions of an older file that would be wrong for the new one.
_STALE = {".shp": (".shp", ".shx", ".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg"), ".csv": (".csvt",)}


class StagedFiles:
    """Files are written in a hidden folder beside their target, and `commit` moves them into place."""

    def __init__(self, cleanup: ExitStack) -> None:
        self._cleanup = cleanup
        self._folders: dict[Path, Path] = {}
        self._styles: dict[Path, dict[str, str]] = {}

    def add_table(self, target: Target, table: Table, monitor: Monitor) -> None:
        staged = self._stage(target)
        style = style_document(table, write_table(table, target, staged, monitor))
        if target.in_geopackage:
            self._styles.setdefault(real_path(target.path), {})[target.layer] = style
        elif not target.shares_stem:
            staged.with_suffix(".qml").write_text(style, encoding="utf-8")
        else:
            if staged.suffix.lower() != ".shp":
                staged.with_suffix(".prj").unlink(missing_ok=True)
            monitor.warn(
                "style_not_saved",
                say(
                    '"{file}" was saved without its style, which would also apply to another file of the '
                    "same name. Give it a name of its own.",
                    file=target.path.name,
                ),
            )

    def add_file(self, target: Target, content: bytes) -> None:
        self._stage(target).write_bytes(content)

    def commit(self) -> None:
        """An existing GeoPackage keeps its other layers, and is updated in place: QGIS may have it open."""
        merges = [path for path in self._styles if path.exists() and path.stat().st_size]
        for path, styles in self._styles.items():
            if path in merges:
                geopackage.check_updatable(path)
            else:
                geopackage.save_styles(self._folders[path] / "new" / path.name, styles)
        with ExitStack() as undo:
            for path, folder in self._folders.items():
                if path not in merges:
                    _swap_in(path, folder, undo)
            for path in merges:
                geopackage.merge(self._folders[path] / "new" / path.name, path)
            undo.pop_all()
        for path in merges:
            geopackage.save_styles(path, self._styles[path])

    def _stage(self, target: Target) -> Path:
        path = real_path(target.path)
        if path not in self._folders:
            path.parent.mkdir(parents=True, exist_ok=True)
            folder = new_folder(path.parent)
            self._cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
            (folder / "new").mkdir()
            (folder / "old").mkdir()
            self._folders[path] = folder
        return self._folders[path] / "new" / path.name


@contextmanager
def staged_files() -> Iterator[StagedFiles]:
    """Commits when the block ends without an error."""
    try:
        with ExitStack() as cleanup:
            files = StagedFiles(cleanup)
            yield files
            files.commit()
    except OSError as error:
        fault = say("The output could not be written: {error}.", error=error.strerror)
        if error.filename:
            name = Path(error.filename).name
            fault = say('The output "{file}" could not be written: {error}.', file=name, error=error.strerror)
        remedy = say(
            "Close it in QGIS and other programs, or choose another file. Earlier results are unchanged."
        )
        raise CareSitesError(sentences(fault, remedy)) from error


def _swap_in(path: Path, folder: Path, undo: ExitStack) -> None:
    fresh = sorted((folder / "new").iterdir())
    stale = [path.with_suffix(suffix) for suffix in _STALE.get(path.suffix.lower(), ())]
    for old in [*(path.with_name(file.name) for file in fresh), *stale]:
        if old.is_file():
            undo.callback(old.replace(folder / "old" / old.name).replace, old)
    for file in fresh:
        undo.callback(file.replace(path.with_name(file.name)).unlink)


def layer_source(target: Target) -> str:
    """How QGIS opens a committed table: by its path alone, unless that would open another of its layers."""
    if target.in_geopackage and not geopackage.holds_one_layer(target.path):
        return f"{target.path}|layername={target.layer}"
    if target.path.suffix.lower() == ".shp" and not target.path.exists():  # a table without geometry
        return str(target.path.with_suffix(".dbf"))
    return str(target.path)
