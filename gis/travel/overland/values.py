"""What the values of a friction raster and of an elevation raster mean."""

from __future__ import annotations

import numpy as np

from ....core.base.arrays import Floats, Mask
from ....core.base.errors import InputError
from ....core.base.monitor import Monitor
from ....core.base.notice import Remedy, say, tr
from ....core.inputs.band_labels import A_CELL, FRICTION_UNITS, HEIGHT_UNITS, SPEED, BandUnit, unit_in
from ....core.inputs.frame import Frame, Window
from ....core.travel.overland.ground import MINUTES_A_METRE
from ...reading.raster import Projection, Raster

_USUAL_KMH, _LEAST_TOP_KMH = (0.2, 150.0), 1.0
_WALKING_KMH = 4.0
_HEIGHTS_M = (-500, 9000)
_SAMPLE_SIDE = 450


def minutes_a_metre(values: Floats, unit: BandUnit, cell_m: float) -> Floats:
    if unit.kind == SPEED:
        return unit.factor / values
    return values * unit.factor / (cell_m if unit.kind == A_CELL else 1)


def friction_unit(
    raster: Raster, window: Window, cell_m: float, chosen: BandUnit | None, monitor: Monitor
) -> BandUnit:
    """Labels outlive a conversion of the values, so a unit counts only if it gives possible speeds."""
    _report_bands(raster, monitor)
    sample = raster.read(window, _SAMPLE_SIDE)
    sample = sample[sample > 0]
    if chosen is not None or not len(sample):
        return chosen or FRICTION_UNITS[0]
    speeds = {unit: MINUTES_A_METRE / minutes_a_metre(sample, unit, cell_m) for unit in FRICTION_UNITS}
    usual = {unit: float(np.median(kmh)) for unit, kmh in speeds.items()}
    possible = [
        unit
        for unit, kmh in usual.items()
        if _USUAL_KMH[0] <= kmh <= _USUAL_KMH[1] and speeds[unit].max() >= _LEAST_TOP_KMH
    ]
    for unit in (
        unit_in(raster.labels, FRICTION_UNITS),
        unit_in([raster.name], FRICTION_UNITS),
        FRICTION_UNITS[0],
    ):
        if unit in possible:
            monitor.info(
                tr('The friction raster "{raster}" was read in {unit}.', raster=raster.name, unit=unit.symbol)
            )
            return unit
    possible.sort(key=lambda unit: abs(np.log(usual[unit] / _WALKING_KMH)))
    monitor.warn(
        "friction_unit",
        say(
            'The friction raster "{raster}" seems to be in another unit: its usual value, {value:.3g} '
            "minutes a metre, is {speed} km/h. Walking is about 0.012 to 0.03. Choose its unit "
            "(FRICTION_UNIT). A map of land cover or of travel times is no friction raster.",
            raster=raster.name,
            value=np.median(sample),
            speed=usual[FRICTION_UNITS[0]],
        ).offering(
            *(
                Remedy(
                    say("Read it in {unit}", unit=unit.symbol),
                    {"FRICTION_UNIT": FRICTION_UNITS.index(unit) + 1},
                )
                for unit in possible[:4]
            )
        ),
    )
    return FRICTION_UNITS[0]


def read_heights(
    raster: Raster,
    chosen: BandUnit | None,
    frame: Frame,
    projection: Projection,
    needed: Mask,
    monitor: Monitor,
) -> Floats:
    """In metres, on the grid of the `frame`, and NaN where they are unknown."""
    _report_bands(raster, monitor)
    unit = chosen or unit_in([*raster.labels, raster.name], HEIGHT_UNITS)
    heights = raster.resampled(frame, projection.crs) * np.float32(1 if unit is None else unit.factor)
    if unit is not None:
        monitor.info(
            tr('The elevation raster "{raster}" was read in {unit}.', raster=raster.name, unit=unit.symbol)
        )
    elif "foot" in raster.projection.crs.toWkt().lower() or (heights[needed] > _HEIGHTS_M[1]).any():
        monitor.warn(
            "height_unit",
            say(
                'The elevation raster "{raster}" was read in metres, but its CRS or its highest values '
                "suggest feet. Choose its unit (ELEVATION_UNIT).",
                raster=raster.name,
            ).offering(
                Remedy(say("Read it in feet"), {"ELEVATION_UNIT": 2}),
                Remedy(say("Keep to metres"), {"ELEVATION_UNIT": 1}),
            ),
        )
    heights[~((heights >= _HEIGHTS_M[0]) & (heights <= _HEIGHTS_M[1]))] = np.nan
    unknown = float(np.isnan(heights)[needed].mean())
    if unknown == 1:
        raise InputError(
            say(
                'The elevation raster "{raster}" has no heights where people travel. Check that it covers '
                "the region, its CRS and its unit (ELEVATION_UNIT).",
                raster=raster.name,
            )
        )
    if unknown > 0.05:
        monitor.warn(
            "missing_heights",
            say(
                'The elevation raster "{raster}" has no height for {share:.0%} of the ground, which is '
                "taken to be flat. Merge in the missing tiles.",
                raster=raster.name,
                share=unknown,
            ),
        )
    return heights


def _report_bands(raster: Raster, monitor: Monitor) -> None:
    if len(raster.descriptions) > 1:
        monitor.warn(
            "several_bands",
            say(
                'Raster "{raster}" has {count} bands, and only the first was read. To use another, save it '
                'alone with "Rearrange bands".',
                raster=raster.name,
                count=len(raster.descriptions),
            ),
        )
