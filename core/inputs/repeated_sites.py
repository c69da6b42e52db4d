"""One site that is listed twice, and several sites on one spot."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher

import numpy as np
from scipy.spatial import cKDTree

from ..base import notice
from ..base.arrays import Ints, Mask
from ..base.geodesy import geocentric_m
from ..base.monitor import Monitor
from ..base.notice import Remedy, quoted, say
from .places import Places

# A door and the middle of the grounds may lie this far apart.
_SAME_NAME_M = 250.0
_LIKE_NAME_M = 50.0
_NO_NAME_M = 10.0
_NEIGHBOURS = 8
_SHORTEST_ABBREVIATION, _SHORTEST_MISSPELT, _ALIKE = 3, 6, 0.83
_FILLERS = frozenset(("the", "of", "and", "de", "du", "la", "le", "s"))


def first_listings(sites: Places, names: Sequence[str], is_added: Mask) -> Ints:
    """For each site, the first row that seems to be the same site. `is_added` marks a second layer's."""
    first = np.arange(len(sites))
    rows = np.flatnonzero(sites.located)
    if len(rows) < 2:
        return first
    points = geocentric_m(sites.lon[rows], sites.lat[rows])
    metres, near = cKDTree(points).query(
        points, min(_NEIGHBOURS, len(rows)), distance_upper_bound=_SAME_NAME_M
    )
    words = [
        frozenset() if name == site_id and not _is_wordy(name) else _words(name)
        for name, site_id in zip(names, sites.ids)
    ]
    for at, rank in zip(*np.nonzero(near < np.arange(len(rows))[:, None])):
        row, other = rows[at], rows[near[at, rank]]
        if metres[at, rank] <= _reach_m(words[row], words[other], is_added[row] != is_added[other]):
            first[row] = min(first[row], first[other])
    return first


def _is_wordy(site_id: str) -> bool:
    """Whether an id can serve as a name."""
    return " " in site_id and not any(map(str.isdigit, site_id))


def _words(name: str) -> frozenset[str]:
    bare = re.sub("[\u0300-\u036f]|['’](?=s\\b)", "", unicodedata.normalize("NFKD", name.casefold()))
    return frozenset("st" if word == "saint" else word for word in re.findall(r"\w+", bare)) - _FILLERS


def _reach_m(one: frozenset[str], other: frozenset[str], across_layers: bool) -> float:
    """How far apart two listings of one site may lie, given the words of their names."""
    if not one or not other:
        return _LIKE_NAME_M if across_layers else _NO_NAME_M
    if one == other:
        return _SAME_NAME_M
    if any(word.isdigit() for word in one ^ other):
        return -1.0
    within = (
        all(any(_are_alike(word, each) for each in longer) for word in shorter)
        for shorter, longer in ((one, other), (other, one))
    )
    return _LIKE_NAME_M if any(within) else -1.0


def _are_alike(word: str, other: str) -> bool:
    """Whether one is the other cut short, misspelt or spelt another way."""
    short, long = sorted((word, other), key=len)
    if short == long or short[0] != long[0] or any(map(str.isdigit, short + long)):
        return short == long
    if len(short) >= _SHORTEST_ABBREVIATION and long.startswith(short):
        return True
    return len(short) >= _SHORTEST_MISSPELT and SequenceMatcher(None, short, long).ratio() >= _ALIKE


def report_repeats(sites: Places, names: Sequence[str], first: Ints, in_play: Mask, monitor: Monitor) -> None:
    """Of the sites in play, those listed twice, and the others that share a position."""
    again = _followers(first, in_play)
    stacked = {row: other for row, other in _followers(sites.spots, in_play).items() if row not in again}
    if again:
        row, other = next(iter(again.items()))
        gap = np.linalg.norm(np.diff(geocentric_m(sites.lon[[row, other]], sites.lat[[row, other]]), axis=0))
        monitor.warn(
            "repeated_sites",
            say(
                "Likely duplicates, listed twice at about the same position: {sites}, {names}. The first is "
                '{gap:count} m from "{other}". Each counts as a site of its own, which doubles the supply '
                'there. Remove the duplicates, or choose "Count each site once" for the sites that are '
                "listed twice (REPEATED_SITES).",
                sites=notice.sites(len(again)),
                names=quoted([names[each] for each in again], 3),
                gap=gap,
                other=names[other],
            ).offering(Remedy(say("Count each site once"), {"REPEATED_SITES": 1})),
            tuple(
                sites.culprit(row, say('Seems to be "{site}" again', site=names[other]))
                for row, other in again.items()
            ),
        )
    if stacked:
        monitor.warn(
            "stacked_sites",
            say(
                "At the same position as a site of another name: {sites}, {names}. Each counts as a site of "
                "its own. Remove any that is a duplicate, and move any that a geocoder put at the centre of "
                "its town or postal code.",
                sites=notice.sites(len(stacked)),
                names=quoted([names[row] for row in stacked], 3),
            ),
            tuple(
                sites.culprit(row, say('At the same position as "{site}"', site=names[other]))
                for row, other in stacked.items()
            ),
        )


def _followers(groups: Ints, in_play: Mask) -> dict[int, int]:
    """Each row that follows another of its group, with the first of them."""
    firsts: dict[int, int] = {}
    pairs = ((row, firsts.setdefault(int(groups[row]), row)) for row in np.flatnonzero(in_play).tolist())
    return {row: first for row, first in pairs if row != first}
