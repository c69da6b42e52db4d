"""What the planner can set about a routing service."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from ...base.checks import require_number
from ...base.errors import InputError
from ...base.notice import say
from .contract import RoutingService, Travel

TOP_DRIVING_KMH = 140.0
TOP_WALKING_KMH = 7.0


@dataclass(frozen=True)
class ServiceSettings:
    """A limit that is None takes the service's usual value. `max_elements` caps the pairs that are sent."""

    service: RoutingService
    address: str
    max_elements: int
    travel: Travel = field(default_factory=Travel)
    max_snap_m: float = 5000.0
    access_kmh: float = 50.0
    pairs_a_request: int | None = None
    requests_a_minute: float | None = None
    top_kmh: float | None = None
    has_key: bool = False

    def __post_init__(self) -> None:
        require_number(say("The farthest distance from a road (MAX_SNAP)"), self.max_snap_m)
        require_number(say("The speed to the road (ACCESS_SPEED)"), self.access_kmh, zero_allowed=False)
        require_number(say("The top speed (SERVICE_TOP_SPEED)"), self.bound_kmh, zero_allowed=False)
        require_number(say("The pairs in a request (SERVICE_PAIRS)"), self.most_pairs, zero_allowed=False)
        require_number(say("The requests a minute (SERVICE_RATE)"), self.requests_a_minute or 0)
        _check_address(self.address)
        if self.has_key and urlsplit(self.address).scheme == "http" and not self.is_local:
            raise InputError(
                say(
                    "The key would cross the network unencrypted. Use the service's https:// address "
                    "(SERVICE_URL). Nothing was sent."
                )
            )

    @property
    def is_local(self) -> bool:
        return bool(re.fullmatch(r"localhost|::1|127(\.\d+){3}", urlsplit(self.address).hostname or ""))

    @property
    def most_pairs(self) -> int:
        if self.pairs_a_request is not None:
            return self.pairs_a_request
        return (None if self.has_key else self.service.most_pairs_self_hosted) or self.service.most_pairs

    @property
    def most_points(self) -> int:
        return 2 * math.ceil(math.sqrt(self.most_pairs)) if self.service.square else self.most_pairs + 1

    @property
    def interval_s(self) -> float:
        """The least time from one request to the next. A server on this computer needs no pause."""
        usual = 0.0 if self.is_local else self.service.requests_a_minute
        rate = usual if self.requests_a_minute is None else self.requests_a_minute
        return 60 / rate if rate else 0.0

    @property
    def elements_a_minute(self) -> int | None:
        return self.service.elements_a_minute if self.requests_a_minute is None else None

    @property
    def bound_kmh(self) -> float:
        """No trip averages more than this, the way to the road included."""
        usual = TOP_WALKING_KMH if self.travel.walking else TOP_DRIVING_KMH
        return max(usual if self.top_kmh is None else self.top_kmh, self.access_kmh)

    @property
    def access_cost_per_m(self) -> float:
        return 0.06 / self.access_kmh if self.travel.fastest else 0.001


def _check_address(address: str) -> None:
    """The messages never repeat the address, which may hold a key by mistake."""
    if not address:
        raise InputError(say("Enter the address of the routing service (SERVICE_URL). Nothing was sent."))
    if any(mark in address for mark in "?#@"):
        raise InputError(
            say(
                "The address of the service (SERVICE_URL) must hold no key, password or options. Leave out "
                'any part with "?", "#" or "@", and choose the key under SERVICE_AUTH. Nothing was sent.'
            )
        )
    try:
        parts = urlsplit(address)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or re.search(r"\s", address):
        raise InputError(
            say(
                "The address of the service (SERVICE_URL) must be a web address, such as "
                "http://127.0.0.1:5000. Nothing was sent."
            )
        )
