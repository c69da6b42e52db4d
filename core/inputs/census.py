"""Scale the people of a modelled raster to the census count of each zone."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.notice import quoted, say, tr

_MOST_LINES = 50
# Growth since a census, and a model's errors, seldom come to this.
_DOUBTFUL_FACTOR = 2.0


def census_factors(names: Sequence[str], in_raster: Floats, census: Floats, monitor: Monitor) -> Floats:
    """1 for a zone without a count, and infinite for one that has a count and nobody in the raster."""
    if not (census > 0).any():
        raise InputError(
            say("Every census count is zero or blank. Choose the field that holds them (ZONE_TOTAL).")
        )
    blank, empty = np.isnan(census), in_raster == 0
    factors = np.where(blank, 1.0, census / np.where(empty, 1.0, in_raster))
    factors[empty & (census > 0)] = np.inf
    lines = {
        row: say(
            'Zone "{zone}" has {raster:count} people in the raster, and {census:count} in the census.',
            zone=names[row],
            raster=in_raster[row],
            census=census[row],
        )
        for row in np.flatnonzero(~blank).tolist()
    }
    for line in list(lines.values())[:_MOST_LINES]:
        monitor.info(str(line))
    if len(lines) > _MOST_LINES:
        monitor.info(tr("The table of zones (OUTPUT_ZONES) lists them all."))
    gaps = np.abs(np.log(np.where(empty, 1.0, np.maximum(factors, 1e-9))))
    for kind, zones, notice in (
        (
            "blank_census",
            blank & ~empty,
            say("These zones have no census count, and keep the raster's people. Fill in their counts."),
        ),
        (
            "zone_without_cells",
            np.isinf(factors),
            say(
                "The raster has nobody in these zones, so each became one area with its census count. Add "
                "any missing tiles (MORE_INPUTS)."
            ),
        ),
        (
            "census_differs",
            gaps > np.log(_DOUBTFUL_FACTOR),
            say(
                "{example} In these zones one is over twice the other, and the census was followed. Check "
                "that both count the same people (ZONE_TOTAL).",
                example=lines.get(int(gaps.argmax()), ""),
            ),
        ),
    ):
        if zones.any():
            monitor.warn(
                kind,
                say(
                    "{finding} The zones: {zones}.",
                    finding=notice,
                    zones=quoted([names[row] for row in np.flatnonzero(zones)]),
                ),
            )
    return factors
