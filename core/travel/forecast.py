"""Say what a big request will take before the work begins, and refuse one that cannot fit."""

from __future__ import annotations

from ..base import nouns
from ..base.limits import FEWER_PAIRS, require_memory
from ..base.monitor import Monitor
from ..base.notice import Notice, say, sentences, tr
from .costs import CostRequest

# Costs between sites are held, but no model copies them all unless it declares more for each pair.
BYTES_A_SITE_PAIR = 20
# To sort the costs, and to set up a model on them and report its plan.
SECONDS_A_BYTE = 8e-9
BIG_BYTES, LONG_S = 1e9, 60.0
# Some hundreds of suggested sites allow nearly as good a plan as thousands.
MANY_SITES = 1000
FEWER_CANDIDATES = say(
    'A few hundred candidates usually allow nearly as good a plan: make them with "Suggest candidate sites" '
    "(caresites:candidates)."
)


def require_room(area_pairs: float, site_pairs: float, site_count: int, request: CostRequest) -> float:
    """The bytes that a run on so many costs takes, if this computer has them."""
    needed = area_pairs * request.bytes_a_pair + site_pairs * BYTES_A_SITE_PAIR
    what = say("About {pairs:count} trips", pairs=_rounded(area_pairs + site_pairs))
    require_memory(needed, what, _remedy(site_count))
    return needed


def forecast(
    area_pairs: float,
    site_pairs: float,
    site_count: int,
    search_s: float,
    request: CostRequest,
    monitor: Monitor,
) -> None:
    """For estimated pairs, which take `search_s` to find. It is no notice, as it says nothing of the plan."""
    needed = require_room(area_pairs, site_pairs, site_count, request)
    seconds = search_s + needed * SECONDS_A_BYTE
    if needed < BIG_BYTES and seconds < LONG_S:
        return
    size = tr(
        "about {time} and {memory:,.1f} GB of memory", time=_duration(seconds), memory=max(needed / 1e9, 0.1)
    )
    big = say(
        "This is a big request: about {pairs:count} trips for {sites}. Expect it to take {size}. A search "
        "for a plan may add up to its time limit (TIME_LIMIT).",
        pairs=_rounded(area_pairs + site_pairs),
        sites=nouns.sites(site_count),
        size=size,
    )
    monitor.show_warning(str(sentences(big, _remedy(site_count))))
    monitor.show_forecast(size)


def _remedy(site_count: int) -> Notice:
    return sentences(FEWER_PAIRS, FEWER_CANDIDATES if site_count > MANY_SITES else None)


def _rounded(pairs: float) -> float:
    return float(f"{pairs:.2g}")


def _duration(seconds: float) -> Notice:
    return (
        say("{n} seconds", n=10 * max(round(seconds / 10), 1))
        if seconds < 115
        else nouns.minutes(seconds / 60)
    )
