"""Signs that a field of people, or of priorities, holds something else."""

from __future__ import annotations

import re

import numpy as np

from ..base.arrays import Floats
from ..base.notice import Notice, Remedy, say

_ID_NAME = re.compile(
    r"(^|_)(f|g|o|u|object|geo|feature|row)?id_?\d*$|uid$|(^|_)(code|fips|zip|postcode|index)$"
    # Row numbers of GRASS, pandas and R, and the codes of censuses.
    r"|^(cat|unnamed_0|(state|county)fp\d*|(tract|block|blkgrp)ce\d*|zcta.*|plz|ags|insee_com|codgeo)$"
)
_RATIO_NAME = re.compile(
    r"dens|(^|_)(pct|perc|percent|percentage|share|rate|ratio)(_|$)|%|per_?(sq_?)?(km|mi)"
)
_COUNT_NAME = re.compile("pop|people|client|person|resident|women|(^|_)men(_|$)")
_SCALED_NAME = re.compile(r"thousand|million|millier|(^|_)(000s?|1000s|x_?1_?000|ths)(_|$)")
_OTHER_NAME = re.compile(
    r"(shape_*|st_|land_?)?(area|leng(th)?)(_?(sq_?)?(k?m2?|mi|ha))?\d*|a(land|water)\d*|perimeter"
    r"|[xy]|lat(itude)?|lon(g|gitude)?|year|(median|mean|avg)_(age|income)"
)
_RANK_NAME = re.compile(
    r"d[eé]cil|quintil|quartil|tertil|vigintil|(^|_)(rank|ranking|rang|rango|dec|quint)(_|$)"
)
_INDEX_NAME = re.compile(
    r"ind(ex|ice)|score|percentil|(^|_)([sw]?imd|[re]pl|svi|adi|nzdep|seifa|irsa?d|ice|pct)\d*(_|$)"
)
# The more of these, the better off an area is.
_WEALTH_NAME = re.compile(r"income|wealth|revenu|ingreso|(^|_)(seifa|irsa?d|hdi|idh|rwi|ses)\d*(_|$)")
_FEWEST_FOR_A_PATTERN = 12
_MORE_THAN_THE_WORLD = 9e9


def _key(title: str) -> str:
    return re.sub(r"[^\w%]+", "_", re.sub("(?<=[a-z])(?=[A-Z][a-z])", "_", title).lower()).strip("_")


def not_people(subject: Notice, title: str, people: Floats, is_id: bool = False) -> Notice | None:
    """Why a field seems not to count people. `is_id` says that it was also given as the areas' id."""
    name, whole = _key(title), not (people % 1).any()
    if _is_rank(name, people) or (_INDEX_NAME.search(name) and not _COUNT_NAME.search(name)):
        return say("{field} looks like a decile, a rank or an index, not a number of people.", field=subject)
    if is_id or (whole and (_ID_NAME.search(name) or _are_ids(name, people))):
        return say("{field} looks like an id, not a number of people.", field=subject)
    if _RATIO_NAME.search(name):
        return say("{field} looks like a density or a share, not a number of people.", field=subject)
    if _SCALED_NAME.search(name):
        return say("{field} looks like thousands or millions, not a number of people.", field=subject)
    if _OTHER_NAME.fullmatch(name):
        return say("{field} looks like a measurement, not a number of people.", field=subject)
    return None


def not_weights(subject: Notice, title: str, values: Floats) -> Notice | None:
    """Why a field of priorities should not be taken as it is."""
    name, known = _key(title), values[~np.isnan(values)]
    lowest = Remedy(say("Favour the lowest values"), {"PRIORITY_SCALE": 1})
    highest = Remedy(say("Favour the highest values"), {"PRIORITY_SCALE": 2})
    is_index = _INDEX_NAME.search(name) is not None
    if (known < 0).any():
        return (
            say(
                "{field} has negative values, which cannot be weights. If it is an index, say which end of "
                "it is in most need (PRIORITY_SCALE).",
                field=subject,
            ).offering(highest, lowest)
            if is_index or (known % 1).any()
            else None
        )
    if re.search("weight|priorit|poids|peso", name) and not _RANK_NAME.search(name):
        return None
    if (
        _is_rank(name, known)
        or (len(known) >= _FEWEST_FOR_A_PATTERN and set(known.tolist()) == set(range(1, len(known) + 1)))
        or _WEALTH_NAME.search(name)
        or (is_index and set(known.tolist()) <= set(range(1, 11)))
    ):
        return say(
            "{field} looks like a decile, a rank or a measure of wealth. As weights, its highest values "
            "count most, which favours the richest areas if the lowest are the most deprived. Say which end "
            "is in most need (PRIORITY_SCALE).",
            field=subject,
        ).offering(lowest, highest)
    zeros, levels = int((known == 0).sum()), len(np.unique(known))
    if zeros and (
        is_index
        or _RATIO_NAME.search(name)
        or (levels > 3 and known.max() <= 1)
        or (levels > 10 and zeros < 3)
    ):
        return say(
            "{field} looks like an index, and {n} area has the value 0. A priority of 0 marks a neighbour, "
            "whose clients count in no figure. Say which end of the index is in most need (PRIORITY_SCALE).",
            "{field} looks like an index, and {n} areas have the value 0. A priority of 0 marks a "
            "neighbour, whose clients count in no figure. Say which end of the index is in most need "
            "(PRIORITY_SCALE).",
            field=subject,
            n=zeros,
        ).offering(highest, lowest)
    return None


def _is_rank(name: str, values: Floats) -> bool:
    """By its name, or as the numbers from 1 to 10 in like shares. Unless it counts the people in a decile."""
    if _COUNT_NAME.search(name):
        return False
    levels, times = np.unique(values, return_counts=True)
    is_tenths = set(levels.tolist()) <= set(range(1, 11)) and (
        "depriv" in name or (len(levels) == 10 and times.max() <= 4 * times.min())
    )
    return bool(is_tenths or (_RANK_NAME.search(name) and ("ran" in name or values.max(initial=0) <= 20)))


def _are_ids(name: str, values: Floats) -> bool:
    """Row numbers, or codes too large to be people."""
    if values.sum() > _MORE_THAN_THE_WORLD:
        return True
    if len(values) < _FEWEST_FOR_A_PATTERN or _COUNT_NAME.search(name):
        return False
    return bool(values.max() - values.min() < 1.2 * len(values) and len(np.unique(values)) == len(values))
