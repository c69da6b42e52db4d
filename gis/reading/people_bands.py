"""The bands of a raster that hold people: which they are, their unit, and the cells that cannot be true."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.monitor import Monitor
from ...core.base.notice import Remedy, quoted, say
from ...core.inputs.band_labels import DENSITY, PEOPLE_UNITS, are_ages_and_sexes, total_band, unit_in
from ...core.inputs.frame import Window
from ...core.inputs.tables.codes import codes_text, looks_like_code
from .raster import Raster, RasterSnapshot

# Whole districts of the densest cities hold about 100,000 people a km², and single blocks several times that.
CROWDED_A_KM2 = 150_000
_CROWDED_SHARE = 0.25
# The Walled City of Kowloon held under two million a km². No density is as high as the second figure.
_MOST_A_KM2, _MOST_IN_A_SMALL_CELL = 2e6, 999_998
_DENSITY_NAME = re.compile(r"densit|(?<![a-z])pd(?![a-z])", re.IGNORECASE)
_APART, _FAR_APART, _FEWEST_IN_A_SPIKE = 5, 100, 10_000


@dataclass
class _Tally:
    """What the strips have shown so far."""

    cells: int = 0
    people: float = 0.0
    crowded: float = 0.0
    negative_cells: int = 0
    lowest: float = 0.0
    impossible_cells: int = 0
    most_impossible: float = 0.0
    highest: float = 0.0
    next_highest: float = 0.0
    cells_at_highest: int = 0

    def see(self, values: Floats, impossible: Floats) -> None:
        self.cells += int(np.count_nonzero(values > 0))
        self.negative_cells += int(np.count_nonzero(values < 0))
        self.impossible_cells += len(impossible)
        self.most_impossible = float(impossible.max(initial=self.most_impossible))
        self.lowest, highest = float(values.min(initial=self.lowest)), float(values.max(initial=self.highest))
        if highest > self.highest:
            self.highest, self.next_highest, self.cells_at_highest = highest, self.highest, 0
        self.next_highest = float(values.max(where=values < highest, initial=self.next_highest))
        self.cells_at_highest += int(np.count_nonzero(values == highest))


def people_bands(snapshot: RasterSnapshot, monitor: Monitor) -> list[RasterSnapshot]:
    """The chosen band, or else those that the file's own descriptions say are everybody."""
    raster = Raster(snapshot, monitor)
    names = raster.descriptions
    if snapshot.band or len(names) == 1:
        return [snapshot]
    total, every = total_band(list(names.values())), list(names)
    if total is not None:
        return [replace(snapshot, band=every[total - 1])]
    if are_ages_and_sexes(list(names.values())):
        monitor.info(
            str(
                say(
                    'Raster "{raster}": its bands of age and sex were added up ({bands}).',
                    raster=raster.name,
                    bands=quoted(list(names.values())),
                )
            )
        )
        return [replace(snapshot, band=number) for number in every]
    monitor.warn(
        "several_bands",
        say(
            'Raster "{raster}" has {count} bands ({bands}), and only the first was read. If they are years, '
            "choose one (BAND). If they are ages or sexes, choose those that add up to the clients (BANDS).",
            raster=raster.name,
            count=len(names),
            bands=quoted([name or str(number) for number, name in names.items()]),
        ).offering(
            Remedy(say("Add up all the bands"), {"BANDS": every}),
            Remedy(say("Keep to the first band"), {"BAND": 1}),
        ),
    )
    return [snapshot]


class PeopleBand:
    """One band, as the people in each cell. A unit that the file states wins over `is_density`."""

    def __init__(self, raster: Raster, is_density: bool, no_data: Sequence[float] | None) -> None:
        self.raster, self.tally = raster, _Tally()
        self._said_density, self._no_data = is_density, no_data
        self._unit = unit_in(raster.labels, PEOPLE_UNITS)
        self._is_density = is_density if self._unit is None else self._unit.kind == DENSITY
        self._code: tuple[float, int] | None = None

    def read(self, window: Window, inside: Floats | float = 1.0) -> Floats:
        """NaN for no data. Only the cells that are `inside` are checked."""
        values = self.raster.read(window)
        km2 = self.raster.projection.cell_sizes(self.raster.frame.part(window))[1][:, None]
        codes = np.array([*(self._no_data or ()), *(self._code or ())[:1]])
        if len(codes):
            values[np.isin(values, np.r_[codes, codes.astype(np.float32)])] = np.nan
        counted = np.asarray(inside) > 0
        most = np.maximum(_MOST_A_KM2 * km2 * (not self._is_density), _MOST_IN_A_SMALL_CELL)
        impossible = values > (most if self._no_data is None else np.inf)
        self.tally.see(values[~np.isnan(values) & ~impossible & counted], values[impossible & counted])
        values[impossible | (values < 0)] = np.nan
        values *= (km2 if self._is_density else 1.0) * (self._unit.factor if self._unit else 1.0)
        self.tally.people += float(values.sum(where=(values > 0) & counted))
        self.tally.crowded += float(values[(values > CROWDED_A_KM2 * km2) & counted].sum())
        return values

    def finds_code(self) -> bool:
        """Whether the cells read so far hold a code for no data, so that they must be read again."""
        tally = self.tally
        found = self._no_data is None and self._code is None and looks_like_code(tally.highest)
        if found and tally.highest > max(_APART * tally.next_highest, 254) and tally.next_highest:
            self._code = tally.highest, tally.cells_at_highest
            return True
        return False

    def forget(self) -> None:
        self.tally = _Tally()

    def report(self, monitor: Monitor) -> None:
        """One warning of each kind, since the bands of a file share their faults."""
        name, tally = self.raster.name, self.tally
        if tally.negative_cells:
            monitor.warn_once(
                "negative_cells",
                say(
                    'Raster "{raster}" has {n} cell below zero, down to {lowest:g}. It was taken to mean no '
                    "data, and holds nobody.",
                    'Raster "{raster}" has {n} cells below zero, down to {lowest:g}. They were taken to '
                    "mean no data, and hold nobody.",
                    raster=name,
                    n=tally.negative_cells,
                    lowest=tally.lowest,
                ),
            )
        if self._code or tally.impossible_cells:
            value, cells = self._code or (tally.most_impossible, tally.impossible_cells)
            monitor.warn_once(
                "no_data_code",
                say(
                    'Raster "{raster}" has {n} cell of {value:.12g}, too many people to be true. It was '
                    'taken as a code for no data, and holds nobody. To count it, enter "none" as the codes '
                    "for no value (NO_DATA).",
                    'Raster "{raster}" has {n} cells of {value:.12g}, too many people to be true. They were '
                    'taken as a code for no data, and hold nobody. To count them, enter "none" as the codes '
                    "for no value (NO_DATA).",
                    raster=name,
                    n=cells,
                    value=value,
                ).offering(Remedy(say("Count every cell"), {"NO_DATA": "none"})),
            )
        heaped = looks_like_code(tally.highest) and tally.cells_at_highest > max(3, 0.01 * tally.cells)
        spike = tally.next_highest and tally.highest > max(
            _FAR_APART * tally.next_highest, _FEWEST_IN_A_SPIKE
        )
        if self._no_data is None and ((heaped and tally.highest > 254) or spike):
            monitor.warn_once(
                "doubtful_cells",
                say(
                    'Raster "{raster}" has {n} cell of exactly {value:.12g}, its highest value, which was '
                    "counted as people. If that means no data, enter it as a code for no value (NO_DATA).",
                    'Raster "{raster}" has {n} cells of exactly {value:.12g}, its highest value, which were '
                    "counted as people. If that means no data, enter it as a code for no value (NO_DATA).",
                    raster=name,
                    n=tally.cells_at_highest,
                    value=tally.highest,
                ).offering(Remedy(say("Take it as no data"), {"NO_DATA": codes_text([tally.highest])})),
            )
        else:
            self._report_unit(monitor)

    def _report_unit(self, monitor: Monitor) -> None:
        tally, named = self.tally, unit_in([self.raster.name], PEOPLE_UNITS)
        figures = {"raster": self.raster.name, "people": round(tally.people)}
        if self._unit is not None:
            notice = say(
                'Raster "{raster}" states its own unit ({unit}), and was read in that, whatever the setting '
                "for densities says (DENSITY).",
                unit=self._unit.symbol,
                **figures,
            )
            if self._said_density and not self._is_density:
                monitor.warn_once(
                    "density", notice.offering(Remedy(say("Turn that setting off"), {"DENSITY": False}))
                )
            elif self._is_density or self._unit.factor != 1:
                monitor.info(str(notice))
        elif self._is_density:
            if named is not None and named.kind != DENSITY:
                monitor.warn_once(
                    "density",
                    say(
                        'The name of raster "{raster}" says that it counts the people in each cell. Read as '
                        'a density, it holds only {people}. Turn off "The values are people per km²" '
                        "(DENSITY).",
                        **figures,
                    ).offering(Remedy(say("Read it as people in each cell"), {"DENSITY": False})),
                )
        elif (
            tally.crowded > _CROWDED_SHARE * tally.people
            or (named is not None and named.kind == DENSITY)
            or _DENSITY_NAME.search(" ".join([self.raster.name, *self.raster.labels]))
        ):
            monitor.warn_once(
                "density",
                say(
                    'Raster "{raster}" looks like a density, by its name or by how crowded its cells are. '
                    "Read as people in each cell, it holds {people}. If it gives people for each km², turn "
                    'on "The values are people per km²" (DENSITY).',
                    **figures,
                ).offering(Remedy(say("Read it as people per km²"), {"DENSITY": True})),
            )
