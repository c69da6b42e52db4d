"""The parameters of a paper. None of them changes a figure."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum

from ..core.base.languages import TONGUES
from ..core.base.notice import tr
from ..core.presenting.report.paper import PageSize, Paper
from ..gis.base import compat
from . import define
from .define import Definition
from .values import Values

# The dialog asks for these when a paper is saved, and does not keep them with the scenario.
ASKED_ON_SAVING = ("TITLE", "AUTHOR", "RECOMMENDATION", "CREDITS", "PAGE_SIZE", "LANGUAGE", "PLACES")


def paper_definitions() -> list[Definition]:
    blank = tr("Empty leaves a place for it.")
    return define.advanced(
        define.text("TITLE", tr("Title"), tr("The heading of the report and the board paper.")),
        define.text("AUTHOR", tr("Author"), blank),
        define.text("RECOMMENDATION", tr("The author's recommendation"), blank),
        define.text(
            "CREDITS",
            tr("Credits for the data"),
            tr("Printed under each map, with the rights in the layers' metadata."),
        ),
        define.choice("PAGE_SIZE", tr("Page size"), tr("Of the board paper."), page_sizes(), optional=True),
        language_definition(),
        define.layer(
            "PLACES",
            tr("Named places"),
            tr('Towns to name on the maps, from a field "name". Empty takes those of the roads\' .pbf file.'),
            [compat.POINT_LAYER, compat.POLYGON_LAYER],
            optional=True,
        ),
    )


def language_definition() -> Definition:
    """A script gives the code itself, which stays the same as languages are added."""
    codes = QgsProcessingParameterEnum("LANGUAGE", tr("Language"), list(TONGUES), False, "en", True, True)
    return define.described(codes, tr("Of papers and charts: English (en), French (fr) or Spanish (es)."))


def read_language(values: Values) -> str:
    return values.text("LANGUAGE") or "en"


def page_sizes() -> list[str]:
    return [tr("A4"), tr("Letter")]


def read_paper(values: Values) -> Paper:
    text, size = values.text, list(PageSize)[values.choice("PAGE_SIZE")]
    return Paper(
        text("TITLE"), text("AUTHOR"), text("RECOMMENDATION"), text("CREDITS"), size, read_language(values)
    )
