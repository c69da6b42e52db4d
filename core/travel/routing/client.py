"""Ask a service for one rectangle of costs: at its pace, with retries, and within the cap."""

from __future__ import annotations

import json
import math
import time
from collections import deque

from ...base import nouns
from ...base.arrays import Floats
from ...base.monitor import Monitor
from ...base.notice import Notice, Words, say, sentences, tr
from .contract import MALFORMED, Fault, Reply, ServiceError, ServiceReply, Transport
from .settings import ServiceSettings

# Together they outlast a limit that is counted by the minute.
BACK_OFF_S = (1.0, 2.0, 4.0, 8.0, 16.0, 32.0)
_LONGEST_WAIT_S = 300.0
_PASSING = (0, 408, 429, 500, 502, 503, 504)
_MINUTE_S = 61.0  # with a second to spare, because the server's minute starts when a request arrives


class Refused(Exception):
    """The service turned a request down because of some of its points."""

    def __init__(self, fault: Fault, message: str) -> None:
        super().__init__(message)
        self.fault = fault


class Timer:
    """The passing of time, which tests replace."""

    def now(self) -> float:
        return time.monotonic()

    def wait(self, seconds: float, monitor: Monitor) -> None:
        end = self.now() + seconds
        monitor.check()
        while self.now() < end:
            time.sleep(min(0.05, seconds))
            monitor.check()


class Client:
    """`requests` and `elements` count everything that was sent, whatever came of it."""

    def __init__(self, settings: ServiceSettings, transport: Transport, timer: Timer) -> None:
        self._settings, self._transport, self._timer = settings, transport, timer
        self._service = settings.service
        self._recent: deque[tuple[float, int]] = deque()
        self._last_sent = -math.inf
        self._reached = False
        self.requests = 0
        self.elements = 0

    def ask(self, origins: Floats, destinations: Floats, monitor: Monitor) -> ServiceReply:
        request = self._service.request(origins, destinations, self._settings.travel)
        failures = 0
        while True:
            self._take_turn(len(origins) * len(destinations), monitor)
            reply = self._transport.send(request, monitor)
            if reply.status == 200:
                self._reached = True
                return self._read(reply, origins, destinations)
            said = self._passing_trouble(reply)
            self._reached = True
            self.back_off(failures, said, monitor, reply.retry_after_s)
            failures += 1

    def back_off(self, failures: int, said: Words, monitor: Monitor, at_least_s: float = 0.0) -> None:
        """Wait before another try, or give up after the last."""
        name = self._service.name
        if failures == len(BACK_OFF_S):
            raise ServiceError(
                say(
                    "{service} failed {failures} times in a row ({said}). Try again later.",
                    service=name,
                    failures=failures + 1,
                    said=said,
                )
            )
        if at_least_s > _LONGEST_WAIT_S:
            raise ServiceError(
                say(
                    "{service} asks to wait {at_least_s:count} minutes ({said}). Run again then.",
                    service=name,
                    at_least_s=at_least_s / 60,
                    said=said,
                )
            )
        wait_s = max(BACK_OFF_S[failures], at_least_s)
        monitor.info(
            tr(
                "{service} did not answer in full ({said}). Trying again in {wait_s:digits6} s.",
                service=name,
                said=said,
                wait_s=wait_s,
            )
        )
        self._timer.wait(wait_s, monitor)

    def _take_turn(self, elements: int, monitor: Monitor) -> None:
        cap = self._settings.max_elements
        if self.elements + elements > cap:
            raise ServiceError(
                say(
                    "Stopped at the cap of {elements}, because some requests had to be repeated. Raise "
                    "MAX_ELEMENTS to leave room for that.",
                    elements=nouns.elements(cap),
                )
            )
        turn = self._last_sent + self._settings.interval_s
        quota = self._settings.elements_a_minute or 0
        while self._recent and sum(size for _, size in self._recent) + elements > quota:
            turn = max(turn, self._recent.popleft()[0] + _MINUTE_S)
        self._timer.wait(max(turn - self._timer.now(), 0.0), monitor)
        self._last_sent = self._timer.now()
        if quota:
            self._recent.append((self._last_sent, elements))
        self.requests += 1
        self.elements += elements

    def _read(self, reply: Reply, origins: Floats, destinations: Floats) -> ServiceReply:
        try:
            return self._service.answer(json.loads(reply.body), origins, destinations, self._settings.travel)
        except MALFORMED:
            raise ServiceError(
                say(
                    "The reply is not the {rows:d} × {columns:d} table of trips that {service} gives. Check "
                    "that SERVICE and SERVICE_URL belong together, and that no sign-in page or proxy "
                    "answers instead.",
                    rows=len(origins),
                    columns=len(destinations),
                    service=self._service.name,
                )
            ) from None

    def _passing_trouble(self, reply: Reply) -> str:
        """Describe an error that another try may mend, and raise any other."""
        try:
            fault, message = self._service.complaint(json.loads(reply.body))
        except MALFORMED:
            fault, message = None, reply.failure
        # The key is taken out first: shortening could leave a part of it that no longer matches.
        message = " ".join(self._transport.redact(str(message)).replace("<", "‹").split())[:300]
        said = ": ".join(filter(None, [f"HTTP {reply.status}" if reply.status else "", message]))
        if fault in (Fault.OFF_MAP, Fault.UNCONNECTED, Fault.SOME_PAIR):
            raise Refused(fault, said)
        if fault is None and reply.status in _PASSING and (reply.status or self._reached):
            return said
        figures = {"service": self._service.name, "said": said}
        refused = say("{service} refused the request ({said}).", **figures)
        found = refused if reply.status else say("{service} could not be reached ({said}).", **figures)
        raise ServiceError(sentences(found, _remedy(reply.status, fault)))


def _remedy(status: int, fault: Fault | None) -> Notice:
    if fault is Fault.TOO_MANY or status in (413, 414, 431):
        return say("Set SERVICE_PAIRS to the server's limit, or lower.")
    if fault is Fault.NO_PROFILE:
        return say(
            "The server was not built for this way of travelling. Change TRAVEL_MODE, or add it to the "
            "server."
        )
    if status == 0:
        return say(
            "Check the address (SERVICE_URL), that the server is running, and QGIS's proxy settings. For a "
            "server that is too slow, lower SERVICE_PAIRS."
        )
    if 300 <= status < 400:
        return say(
            "It points to another address, where nothing was sent. Set SERVICE_URL to its current address."
        )
    if status == 401:
        return say("Check the key (SERVICE_AUTH).")
    if status == 403:
        return say("Either the key (SERVICE_AUTH) is not allowed, or its daily quota is used up.")
    return say("Check that SERVICE, SERVICE_URL and SERVICE_AUTH belong together.")
