"""Tiles and bands of people, brought onto one grid without losing or doubling anybody."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.base.arrays import Floats, totals
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import say
from ...core.inputs.frame import Frame, Window
from .people_bands import PeopleBand
from .raster import Projection

# The tiles of one band. Where they overlap, a cell has the people of the first that has any.
Tiles = Sequence[PeopleBand]

_ALIGNED_CELLS = 0.02
_POINTS_A_STRIP = 500_000
_POINTS_A_SIDE = 9


class Mosaic:
    """The grid of the first raster, extended to hold all the others."""

    def __init__(self, bands: Sequence[PeopleBand], monitor: Monitor) -> None:
        first = bands[0].raster
        self.projection, self._monitor = first.projection, monitor
        outlines = [
            _outline(each.raster.frame, each.raster.projection, first.frame, self.projection)
            for each in bands
        ]
        for band, outline in zip(bands, outlines):
            if not outline.size:
                raise InputError(
                    say(
                        'Raster "{raster}" cannot be placed beside "{first}". Check the CRS of both.',
                        raster=band.raster.name,
                        first=first.name,
                    )
                )
        columns, rows = np.hstack(outlines)
        left, top = (math.floor(axis.min() + _ALIGNED_CELLS) for axis in (columns, rows))
        right, bottom = (math.ceil(axis.max() - _ALIGNED_CELLS) for axis in (columns, rows))
        self.frame = first.frame.part(Window(left, top, right - left, bottom - top))
        self._corners = {band: self._corner(band) for band in bands}
        self._overlaps: dict[tuple[str, str], Floats] = {}

    def people(self, layers: Sequence[Tiles], window: Window, inside: Floats) -> Floats:
        """The sum of the layers, and NaN where none has data."""
        total = None
        for tiles in layers:
            found, covered = self._tile(tiles[0], window, inside)
            for tile in tiles[1:]:
                more, part = self._tile(tile, window, inside)
                covered = np.where(found > 0, covered, 0.0)
                both = (covered >= 1) & (part >= 1) & (more > 0)
                seen = self._overlaps.setdefault((tiles[0].raster.name, tile.raster.name), np.zeros(2))
                seen += np.nansum(more * inside), (more * inside)[both & ~np.isclose(found, more, 0.05)].sum()
                free = np.where(covered > 0, np.clip((1 - covered) / np.maximum(part, 1e-9), 0, 1), 1.0)
                found = _plus(found, more * free)
                covered = covered + part * (more > 0)
            total = found if total is None else _plus(total, found)
        return np.asarray(total)

    def report(self) -> None:
        for (first, other), (people, differing) in self._overlaps.items():
            if differing > people / 2:
                self._monitor.warn_once(
                    "not_tiles",
                    say(
                        'Raster "{other}" covers the same ground as "{first}" with other numbers, so it is '
                        "no further tile (MORE_INPUTS), and was left out there. If it holds another age or "
                        "sex, give it as a raster to add (ADD_RASTERS).",
                        other=other,
                        first=first,
                    ),
                )

    def _corner(self, band: PeopleBand) -> tuple[int, int] | None:
        """The column and row at which a raster begins, if its cells are those of the grid."""
        own = band.raster.frame
        if band.raster.projection.crs != self.projection.crs:
            return None
        corners = np.array([[0, own.columns, 0], [0, 0, own.rows]])
        shift = np.array(self.frame.place(*own.xy(*corners))) - corners
        left, top = start = np.round(shift[:, :1])
        return (int(left[0]), int(top[0])) if np.abs(shift - start).max() < _ALIGNED_CELLS else None

    def _tile(self, band: PeopleBand, window: Window, inside: Floats) -> tuple[Floats, Floats]:
        """Its people, and the share of each cell that it covers."""
        corner, own = self._corners[band], band.raster.frame
        if corner is None:
            return self._scattered(band, self.frame.part(window))
        people, left, top = np.full(inside.shape, np.nan), window.left - corner[0], window.top - corner[1]
        part = own.around(
            np.array([left, left + window.columns - 1]), np.array([top, top + window.rows - 1]), 0
        )
        if part.rows and part.columns:
            cells = np.s_[
                part.top - top : part.top - top + part.rows,
                part.left - left : part.left - left + part.columns,
            ]
            people[cells] = band.read(part, inside[cells])
        return people, np.ones((1, 1))

    def _scattered(self, band: PeopleBand, frame: Frame) -> tuple[Floats, Floats]:
        """Another grid's cells are split finer than ours, and each piece goes to the cell that holds it."""
        raster, sums = band.raster, np.zeros((2, frame.cells))
        ratio = math.sqrt(
            math.prod(raster.projection.cell_m(raster.frame)) / math.prod(self.projection.cell_m(self.frame))
        )
        split, outline = (
            max(math.ceil(2 * ratio - 0.1), 1),
            _outline(frame, self.projection, raster.frame, raster.projection),
        )
        window = raster.frame.around(outline[0], outline[1], 1) if outline.size else Window(0, 0, 0, 0)
        for strip in window.strips(_POINTS_A_STRIP // split**2) if window.columns else ():
            people = band.read(strip).repeat(split, axis=0).repeat(split, axis=1) / split**2
            down, across = np.nonzero(~np.isnan(people))
            x, y = raster.frame.xy(strip.left + (across + 0.5) / split, strip.top + (down + 0.5) / split)
            columns, rows = np.floor(_placed(x, y, raster.projection, frame, self.projection))
            on = (columns >= 0) & (columns < frame.columns) & (rows >= 0) & (rows < frame.rows)
            cells = (rows[on] * frame.columns + columns[on]).astype(np.int64)
            sums += (
                totals(cells, people[down[on], across[on]], frame.cells),
                np.bincount(cells, minlength=frame.cells),
            )
        people, pieces = sums.reshape(2, *frame.shape)
        return np.where(pieces > 0, people, np.nan), pieces * (ratio / split) ** 2


def _plus(one: Floats, other: Floats) -> Floats:
    return np.where(np.isnan(one), other, one + np.nan_to_num(other))


def _placed(x: Floats, y: Floats, source: Projection, frame: Frame, target: Projection) -> Floats:
    return np.array(
        frame.place(x, y) if source.crs == target.crs else target.place(frame, *source.lonlat(x, y))
    )


def _outline(frame: Frame, projection: Projection, other: Frame, of_other: Projection) -> Floats:
    """The columns and rows, in the `other` frame, of points all over a frame."""
    across, down = np.indices((_POINTS_A_SIDE, _POINTS_A_SIDE)).reshape(2, -1) / (_POINTS_A_SIDE - 1)
    places = _placed(*frame.xy(across * frame.columns, down * frame.rows), projection, other, of_other)
    return places[:, np.isfinite(places).all(axis=0)]
