"""Layer files that are attached to the project, and so saved inside it.

QGIS unpacks attachments into the temporary folder. It then takes their layers for temporary ones, and
warns at every close that they will be lost, which is untrue. So while the plugin is loaded, layers name
their file with a redundant "/." after the root, and the project is saved with the plain name.
"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsPathResolver, QgsProject

FILE_MARK = "caresites_"  # saved in projects, as part of the file names
_STORED_PREFIX = "attachment:"
_hooks: list[str] = []


def start_respelling() -> None:
    _hooks[:] = [QgsPathResolver.setPathPreprocessor(_when_read), QgsPathResolver.setPathWriter(_plain)]


def stop_respelling() -> None:
    if not _hooks:
        return
    for layer in QgsProject.instance().mapLayers().values():
        if _plain(layer.source()) != layer.source():
            layer.setDataSource(
                _plain(layer.source()), layer.name(), "ogr", QgsDataProvider.ProviderOptions()
            )
    QgsPathResolver.removePathWriter(_hooks.pop())
    QgsPathResolver.removePathPreprocessor(_hooks.pop())


def source_of(attached_path: str) -> str:
    return (
        attached_path.replace("/", "/./", 1)
        if _hooks and not attached_path.startswith("//")
        else attached_path
    )


def is_attached(layer: QgsMapLayer, project: QgsProject) -> bool:
    return _file_of(layer) in project.attachedFiles()


def drop_unused(project: QgsProject) -> None:
    used = {_file_of(layer) for layer in project.mapLayers().values()}
    for path in project.attachedFiles():
        if FILE_MARK in Path(path).name and path not in used:
            project.removeAttachedFile(path)


def _file_of(layer: QgsMapLayer) -> str:
    return _plain(layer.source()).partition("|")[0]


def _plain(source: str) -> str:
    root, _, rest = source.partition("/")
    respelled = FILE_MARK in source and rest.startswith("./") and (not root or root.endswith(":"))
    return f"{root}/{rest[2:]}" if respelled else source


def _when_read(stored: str) -> str:
    if stored.startswith(_STORED_PREFIX) and FILE_MARK in stored:
        for path in QgsProject.instance().attachedFiles():
            if Path(path).name == stored.removeprefix(_STORED_PREFIX):
                return source_of(path)
    return stored
