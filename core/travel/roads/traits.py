"""What matters about a line beside its speed, as the bits of one byte."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints, Mask

MOTORWAY = 1  # joined only at its junctions, where nobody stops
OFF_GROUND = 2  # a bridge or a tunnel
FERRY = 4
ENDS_ONLY = 8  # for the start or the end of a trip, and never for passing through
WALL = 16  # a river, a shore or a motorway on the ground: hard to cross on the way to a road
NO_ENTRY = MOTORWAY | OFF_GROUND | FERRY


def having(traits: Ints, any_of: int) -> Mask:
    return np.asarray((traits & any_of) != 0)
