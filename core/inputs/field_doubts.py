"""Signs that the field given as the population holds something else."""

from __future__ import annotations

import re

import numpy as np

from ..base.arrays import Floats
from ..base.monitor import Monitor

_ID_NAME = re.compile(
    r"(^|_)(f|g|o|u|object|geo|feature|row)?id_?\d*$|uid$|(^|_)(code|fips|zip|postcode|index)$"
    # Row numbers of GRASS, pandas and R, and the codes of censuses.
    r"|^(cat|unnamed_0|(state|county)fp\d*|(tract|block|blkgrp)ce\d*|zcta.*|plz|ags|insee_com|codgeo)$"
)
_RATIO_NAME = re.compile(
    r"dens|(^|_)(pct|perc|percent|percentage|share|rate|ratio)(_|$)|%|per_?(sq_?)?(km|mi)"
)
_SCALED_NAME = re.compile(r"thousand|million|millier|(^|_)(000s?|1000s|x_?1_?000|ths)(_|$)")
_OTHER_NAME = re.compile(
    r"(shape_*|st_|land_?)?(area|leng(th)?)(_?(sq_?)?(k?m2?|mi|ha))?\d*|a(land|water)\d*|perimeter"
    r"|[xy]|lat(itude)?|lon(g|gitude)?|year|(median|mean|avg)_(age|income)"
)
_FEWEST_FOR_A_PATTERN = 12
_MORE_THAN_THE_WORLD = 9e9
_NINES = re.compile(r"9{4,}|65535")


def report_doubtful_population(
    subject: str, title: str, clients: Floats, is_id: bool, monitor: Monitor
) -> None:
    """`is_id` says that the field was also given as the areas' id."""
    doubt = _doubt(re.sub(r"[^\w%]+", "_", title.lower()).strip("_"), clients, is_id)
    if doubt:
        monitor.warn(
            "not_a_population",
            f"{subject} {doubt}, not a number of people, and the plan would follow it. Set POPULATION to the "
            "field that counts clients, or work them out with CLIENTS_FORMULA, where 1 counts each row once.",
        )
    largest = float(clients.max())
    if _NINES.fullmatch(f"{largest:.12g}") and largest > 5 * clients[clients < largest].max(initial=0.0) > 0:
        monitor.warn(
            "population_code",
            f"{subject}: {largest:.0f} is far above every other value, and was counted as clients. If it is "
            "a code for no value, enter it in NO_DATA.",
        )


def _doubt(name: str, clients: Floats, is_id: bool) -> str:
    whole = not (clients % 1).any()
    if is_id or (whole and (_ID_NAME.search(name) or _are_ids(name, clients))):
        return "looks like an id"
    if _RATIO_NAME.search(name):
        return "looks like a density or a share"
    if _SCALED_NAME.search(name):
        return "looks like thousands or millions"
    return "looks like a measurement" if _OTHER_NAME.fullmatch(name) else ""


def _are_ids(name: str, values: Floats) -> bool:
    """Row numbers, or codes too large to be people."""
    if values.sum() > _MORE_THAN_THE_WORLD:
        return True
    if len(values) < _FEWEST_FOR_A_PATTERN or re.search("pop|people|client", name):
        return False
    return bool(values.max() - values.min() < 1.2 * len(values) and len(np.unique(values)) == len(values))
