"""The small interface that every routing service and every way of sending requests share."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from typing import Any, ClassVar, Protocol

from ...base.arrays import Floats
from ...base.errors import CareSitesError
from ...base.monitor import Monitor
from ...base.notice import Words


class ServiceError(CareSitesError):
    """The run cannot go on. No pair is called unreachable because of it."""


@dataclass(frozen=True)
class ServiceRequest:
    """`path` follows the service's address. A `body` is posted as JSON."""

    path: str
    body: Any = None
    headers: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Reply:
    """Without a complete reply `status` is 0, and `failure` says why."""

    status: int
    body: bytes = b""
    retry_after_s: float = 0.0
    failure: str = ""


class Transport(Protocol):
    """Sends requests to one address, and is alone in knowing the key."""

    def send(self, request: ServiceRequest, monitor: Monitor) -> Reply: ...

    def redact(self, text: str) -> str:
        """The text without the key, which a server may repeat in its messages."""


@dataclass(frozen=True)
class Travel:
    """`fastest` asks for minutes, and otherwise for kilometres."""

    fastest: bool = True
    walking: bool = False

    @property
    def unit(self) -> str:
        return "minutes" if self.fastest else "km"


@dataclass(frozen=True, eq=False)
class ServiceReply:
    """Costs between the roads nearest to the points: infinite without a route, NaN where not answered.

    A point's distance from its road is NaN where the service does not tell, and infinite where
    the service has no road for it.
    """

    costs: Floats
    origin_snap_m: Floats
    destination_snap_m: Floats


class Fault(Enum):
    """What an error reply is about, where its HTTP status alone does not say."""

    OFF_MAP = auto()  # some point has no road
    UNCONNECTED = auto()  # some point has no road, or no road joins some pair
    SOME_PAIR = auto()  # some pair is more than the service will compute
    TOO_MANY = auto()  # the request holds too many pairs
    NO_PROFILE = auto()  # the server lacks this way of travel


class RoutingService:
    """How to word a request to one kind of server, and read its reply. Points are rows of lon, lat."""

    name: ClassVar[str]
    most_pairs: ClassVar[int]
    # Where it differs: the usual limit of a server of one's own, which is known by taking no key.
    most_pairs_self_hosted: ClassVar[int | None] = None
    requests_a_minute: ClassVar[float] = 60.0
    elements_a_minute: ClassVar[int | None] = None
    # The header that carries a key, for a service that hands out keys.
    key_header: ClassVar[str] = ""
    # Whether the server's work follows the number of points, so that near-square requests suit it.
    square: ClassVar[bool] = False
    billed_by_element: ClassVar[bool] = False
    finds_shortest: ClassVar[bool] = False
    may_store: ClassVar[bool] = True
    terms: ClassVar[Words] = ""
    walking_notice: ClassVar[Words] = ""

    def request(self, origins: Floats, destinations: Floats, travel: Travel) -> ServiceRequest:
        raise NotImplementedError

    def answer(self, document: Any, origins: Floats, destinations: Floats, travel: Travel) -> ServiceReply:
        """Read a reply. A malformed one raises ValueError, TypeError, LookupError or AttributeError."""
        raise NotImplementedError

    def complaint(self, document: Any) -> tuple[Fault | None, str]:
        """What an error reply is about, and its message. A malformed one raises as in `answer`."""
        raise NotImplementedError


MALFORMED = (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError)
