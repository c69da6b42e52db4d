"""What CareSites records about a cost table that it writes. This is a stored format."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass

import numpy as np

from ...base.errors import InputError
from ...base.geodesy import distance_m
from ...base.monitor import Monitor
from ...base.notice import quoted, say, sentences
from ...inputs.place_checks import counted
from ...inputs.places import Places
from ...inputs.tables.ids import NO_MATCH
from .matching import Side

PROPERTY = "caresites/cost_table"
VERSION = 1

_MOST_ANCHORS = 500
_MOVED_M = 250.0  # well above the rounding of an anchor

# The id, longitude and latitude of some of the places at one end of the table.
Anchors = tuple[tuple[str, float, float], ...]


@dataclass(frozen=True)
class Stamp:
    """`cutoff` is infinite if no pair was left out for its cost.

    `largest_cost` tells whether the stamp still describes the table: a style file outlives its CSV.
    The anchors tell whether the ids still mean the same places.
    """

    unit: str
    cutoff: float
    largest_cost: float
    origins: Anchors = ()
    destinations: Anchors = ()

    def text(self) -> str:
        cutoff = self.cutoff if math.isfinite(self.cutoff) else None
        return json.dumps({"version": VERSION, **asdict(self), "cutoff": cutoff})

    @classmethod
    def parse(cls, text: str, layer: str) -> Stamp | None:
        """None if the text is not a stamp."""
        try:
            stored = json.loads(text)
            newer = stored["version"] > VERSION
            if not newer:
                cutoff = math.inf if stored["cutoff"] is None else float(stored["cutoff"])
                origins, destinations = (
                    tuple((str(name), float(lon), float(lat)) for name, lon, lat in stored.get(end, ()))
                    for end in ("origins", "destinations")
                )
                return cls(str(stored["unit"]), cutoff, float(stored["largest_cost"]), origins, destinations)
        except (ValueError, KeyError, TypeError):
            return None
        raise InputError(
            say(
                'Travel table "{table}" was written by a newer CareSites (format {version}). Update the '
                "plugin, or make the table again.",
                table=layer,
                version=stored["version"],
            )
        )


def anchors_of(places: Places) -> Anchors:
    located = np.flatnonzero(places.located)
    rows = located[:: math.ceil(len(located) / _MOST_ANCHORS) or 1]
    return tuple(
        (places.ids[r], round(float(places.lon[r]), 3), round(float(places.lat[r]), 3)) for r in rows
    )


def check_anchors(table: str, anchors: Anchors, side: Side, monitor: Monitor) -> None:
    """Catch ids that match by accident, as feature ids do once a layer is exported or is an output."""
    places = side.places
    rows = side.matcher.rows(name for name, _, _ in anchors)
    remedy = say(
        "Set {parameter} to the field of ids that the table was made with, or make the table again. Feature "
        "ids change when a layer is exported or loaded another way, so an id field is safer.",
        parameter=side.parameter,
    )
    if places.by_feature_id and anchors and not places.located.any():
        raise InputError(
            say(
                'Layer "{layer}" has neither an id field nor positions, so its rows cannot be checked '
                'against travel table "{table}". {remedy}',
                layer=places.layer,
                table=table,
                remedy=remedy,
            )
        )
    # Stored tables may hold the centroid of all of a feature's parts, where it now lies in the largest.
    compared = (rows != NO_MATCH) & (places.located & ~places.has_parts)[rows]
    lon, lat = np.reshape([anchor[1:] for anchor in anchors], (-1, 2))[compared].T
    rows = rows[compared]
    moved = rows[distance_m(lon, lat, places.lon[rows], places.lat[rows]) > _MOVED_M]
    if not len(moved):
        return
    fault = say(
        'Travel table "{table}" was made for other positions: {moved} of {places} checked in layer '
        '"{layer}" now lie elsewhere ({ids}).',
        table=table,
        moved=len(moved),
        places=counted(len(rows), side.noun),
        layer=places.layer,
        ids=quoted([places.ids[row] for row in moved], 3),
    )
    if places.by_feature_id or 2 * len(moved) >= len(rows):
        raise InputError(sentences(fault, remedy))
    monitor.warn(
        "moved_since_table",
        sentences(fault, say("Their trips are those of the old positions. Make the table again.")),
        places.culprits(moved, say('Moved since the travel table "{table}" was made', table=table)),
    )
