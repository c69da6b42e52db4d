"""Observed against predicted visits, by travel cost and by site."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...analyses.calibration.calibrate import Calibration
from ...analyses.calibration.huff import CONFIDENCE
from ...base.arrays import totals
from ...base.notice import tr
from ...plans.study import Study
from .figure import literal, new_figure, png, tidy

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_OBSERVED, _PREDICTED, _LEFT_OUT = "#56b4e9", "#d55e00", "#c8c8c8"
_BANDS = 12
_NAMED_SITES = 3


def calibration_chart(calibration: Calibration, study: Study) -> bytes:
    figure = new_figure(10, 4.4)
    by_cost, by_site = (tidy(axes) for axes in figure.subplots(1, 2, width_ratios=(3, 2)))
    _draw_costs(by_cost, calibration, study.costs.unit)
    _draw_sites(by_site, calibration, study)
    figure.suptitle(
        tr(
            "Decay {decay:.2f} ({confidence:.0%} interval {low:.2f} to {high:.2f}), "
            "catchment {reach:g} {unit}",
            decay=calibration.decay,
            confidence=CONFIDENCE,
            low=calibration.low,
            high=calibration.high,
            reach=calibration.catchment,
            unit=study.costs.unit,
        ),
        fontweight="bold",
    )
    return png(figure)


def _draw_costs(axes: Axes, calibration: Calibration, unit: str) -> None:
    trips, catchment = calibration.trips, calibration.catchment
    width = catchment / _BANDS
    shown = _BANDS * 3 // 2 if (trips.costs > catchment).any() else _BANDS

    def by_band(costs: np.ndarray, visits: np.ndarray) -> np.ndarray:
        bands = np.searchsorted(catchment * (np.arange(1, shown + 1) / _BANDS), costs)
        return totals(bands, visits, shown + 1)[:shown]

    middles, observed = width * (np.arange(shown) + 0.5), by_band(trips.costs, trips.visits)
    axes.bar(middles[:_BANDS], observed[:_BANDS], 0.9 * width, color=_OBSERVED, label=tr("Observed"))
    if shown > _BANDS:
        label = tr("Beyond the catchment ({part:.1%} in all)", part=1 - trips.share_within(catchment))
        axes.bar(middles[_BANDS:], observed[_BANDS:], 0.9 * width, color=_LEFT_OUT, label=label)
        axes.axvline(catchment, color="#555555", linestyle="--", linewidth=1)
    predicted = by_band(calibration.costs, calibration.predicted)[:_BANDS]
    axes.plot(middles[:_BANDS], predicted, "o-", color=_PREDICTED, label=tr("Predicted"))
    axes.set(
        title=tr("Visits by length of trip"),
        xlabel=tr("Trip ({unit})", unit=unit),
        ylabel=tr("Visits"),
    )
    axes.set(xlim=(0, shown * width), ylim=(0, 1.3 * max(observed.max(), predicted.max())))
    axes.legend(loc="upper right", framealpha=1, edgecolor="none")


def _draw_sites(axes: Axes, calibration: Calibration, study: Study) -> None:
    sites, site = np.unique(calibration.choices.sites, return_inverse=True)
    observed = totals(site, calibration.choices.visits, len(sites))
    predicted = totals(site, calibration.predicted, len(sites))
    top = 1.1 * max(observed.max(), predicted.max())
    axes.plot([0, top], [0, top], color=_PREDICTED, linewidth=1, label=tr("Perfect fit"))
    axes.scatter(predicted, observed, color=_OBSERVED, edgecolor="#1f5f86", zorder=3, label=tr("Site"))
    misses = np.abs(observed - predicted)
    for row in np.argsort(-misses)[:_NAMED_SITES]:
        if misses[row] > 0.05 * top:
            # Away from the diagonal, where the other sites are, unless the chart ends there.
            leftwards = predicted[row] > top * (0.3 if observed[row] > predicted[row] else 0.7)
            axes.annotate(
                literal(study.site_names[sites[row]][:28]),
                (predicted[row], observed[row]),
                xytext=(-7 if leftwards else 7, -2.5),
                textcoords="offset points",
                horizontalalignment="right" if leftwards else "left",
                fontsize=8,
            )
    axes.set(title=tr("Visits by site, within the catchment"), xlabel=tr("Predicted"), ylabel=tr("Observed"))
    axes.set(xlim=(0, top), ylim=(0, top))
    axes.locator_params(nbins=5)
    axes.legend(loc="lower right", frameon=False)
