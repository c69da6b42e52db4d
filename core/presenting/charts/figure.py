"""Make and save figures without pyplot, whose global state is unsafe on a worker thread."""

from __future__ import annotations

import importlib
import io
from functools import cache
from typing import TYPE_CHECKING

from ...base.errors import CareSitesError
from ...base.notice import say, written

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def charts_available() -> bool:
    """It is asked when QGIS starts, so it loads only the compiled part, which another NumPy can break."""
    return _loads("matplotlib.transforms")


@cache
def _loads(module: str) -> bool:
    try:
        importlib.import_module(module)
    except Exception:  # a broken installation can raise anything
        return False
    return True


def new_figure(width_in: float = 7.5, height_in: float = 4.2) -> Figure:
    if not charts_available() or not _loads("matplotlib.figure"):
        raise CareSitesError(
            say(
                "Charts need Matplotlib, which this QGIS lacks or cannot load. Install it "
                "(python3-matplotlib on Debian and Ubuntu), or leave the chart out."
            )
        )
    from matplotlib.figure import Figure

    return Figure(figsize=(width_in, height_in), constrained_layout=True)


def tidy(axes: Axes) -> Axes:
    """A light grid and no box, with the numbers of the present language."""
    axes.spines["top"].set_visible(False)
    axes.spines["right"].set_visible(False)
    axes.grid(color="#e6e6e6", linewidth=0.8)
    axes.set_axisbelow(True)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda tick, _: written(round(tick, 12) + 0.0, "digits10"))
    return axes


def literal(text: str) -> str:
    """Users' text for a label: Matplotlib would read a pair of dollar signs as a formula."""
    return text.replace("$", r"\$")


def png(figure: Figure, dpi: int = 150) -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=dpi)
    return buffer.getvalue()
