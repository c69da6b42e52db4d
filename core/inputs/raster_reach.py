"""Whether a raster of people ends inside a boundary. No data may also be the sea, or land without houses."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from .frame import Frame, Window

_SLIVER, _MOST = 0.01, 0.5
# A raster that was cropped to its country touches its own edge at a few points only.
_LIVE_EDGE = 0.2
# Coasts and villages change the share of cells with data slowly from line to line, and a missing tile at
# once.
_CLIFF, _CHANCE = 0.3, 3.0


class RasterReach:
    """Counts the cells inside the boundary, and those of them with data, in each row and column."""

    def __init__(self, frame: Frame, boundary_cells: float) -> None:
        self._rows, self._columns = np.zeros((2, frame.rows)), np.zeros((2, frame.columns))
        self._boundary_cells, self._cut = boundary_cells, [np.zeros((3, 0))]

    def see(self, strip: Window, inside: Floats, people: Floats) -> None:
        for kind, cells in enumerate((inside, inside * ~np.isnan(people))):
            self._rows[kind, strip.top : strip.top + strip.rows] += cells.sum(axis=1)
            self._columns[kind, strip.left : strip.left + strip.columns] += cells.sum(axis=0)
        rows, columns = cut = np.nonzero((inside > 0) & (inside < 1) & (people > 0))
        cells = (rows + strip.top) * self._columns.shape[1] + columns + strip.left
        self._cut.append(np.array([cells, people[cut], inside[cut]]))

    @property
    def people_past_the_edge(self) -> float:
        """Those of the cells that the boundary cuts, who fall to no zone."""
        cells, people, shares = np.hstack(self._cut)
        return float(people[np.unique(cells, return_index=True)[1]].sum() - people @ shares)

    @property
    def share_without_data(self) -> float:
        return max(1 - float(self._rows[1].sum()) / self._boundary_cells, 0.0)

    @property
    def ends_inside(self) -> bool:
        inside, known = self._rows.sum(axis=1)
        beyond = 1 - inside / self._boundary_cells
        if beyond >= _MOST:
            return True
        for cells, with_data in (self._rows, self._columns):
            shares, fewer = with_data / np.maximum(cells, 1e-9), np.minimum(cells[1:], cells[:-1])
            if beyond > _SLIVER and shares[[0, -1]].max() > _LIVE_EDGE * known / inside:
                return True
            least = np.maximum(_CLIFF, _CHANCE / np.sqrt(np.maximum(fewer, 1e-9)))
            if ((np.abs(np.diff(shares)) > least) & (fewer > _CLIFF * cells.max())).any():
                return self.share_without_data > _SLIVER
        return False
