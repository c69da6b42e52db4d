"""Send a routing service's requests through QGIS's network stack, with its proxies and certificates."""

from __future__ import annotations

import json
from dataclasses import dataclass

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ....core.base.monitor import Monitor
from ....core.base.notice import say, tr
from ....core.travel.routing.contract import Reply, ServiceError, ServiceRequest
from .key import Key

_POLL_MS = 50
_MOST_BYTES = 256 * 2**20
_Attribute = QNetworkRequest.Attribute


@dataclass(frozen=True)
class QgisTransport:
    address: str
    key: Key

    def send(self, request: ServiceRequest, monitor: Monitor) -> Reply:
        manager = QgsNetworkAccessManager.instance()  # each thread has its own
        if request.body is None:
            reply = manager.get(self._prepare(request))
        else:
            reply = manager.post(self._prepare(request), json.dumps(request.body).encode())
        try:
            _wait(reply, monitor)
            return _read(reply)
        finally:
            if not reply.isFinished():
                reply.abort()
            reply.deleteLater()

    def redact(self, text: str) -> str:
        return self.key.redact(text)

    def _prepare(self, request: ServiceRequest) -> QNetworkRequest:
        prepared = QNetworkRequest(QUrl(self.address + request.path))
        # A redirect would hand the key and the positions to an address that the user did not choose.
        manual = QNetworkRequest.RedirectPolicy.ManualRedirectPolicy
        prepared.setAttribute(_Attribute.RedirectPolicyAttribute, manual)
        prepared.setAttribute(_Attribute.CacheSaveControlAttribute, False)
        fresh = QNetworkRequest.CacheLoadControl.AlwaysNetwork
        prepared.setAttribute(_Attribute.CacheLoadControlAttribute, fresh)
        if request.body is not None:
            prepared.setRawHeader(b"Content-Type", b"application/json")
        for name, value in (*request.headers, *self.key.headers):
            prepared.setRawHeader(name.encode(), value.encode())
        return prepared


def _wait(reply: QNetworkReply, monitor: Monitor) -> None:
    loop, poll = QEventLoop(), QTimer()
    reply.finished.connect(loop.quit)
    poll.timeout.connect(loop.quit)
    poll.start(_POLL_MS)
    try:
        while not reply.isFinished():
            monitor.check()
            if reply.bytesAvailable() > _MOST_BYTES:
                raise ServiceError(say("The reply is far too large for a table of trips. Check SERVICE_URL."))
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    finally:
        poll.stop()


def _read(reply: QNetworkReply) -> Reply:
    status = reply.attribute(_Attribute.HttpStatusCodeAttribute) or 0
    error = reply.error()
    if error == QNetworkReply.NetworkError.OperationCanceledError:
        return Reply(0, failure=tr("no reply within QGIS's network timeout"))
    if not status or (status == 200 and error != QNetworkReply.NetworkError.NoError):
        # Qt's text may quote the whole URL, which is long and holds positions.
        return Reply(0, failure=reply.errorString().replace(reply.url().toString(), "…"))
    retry_after = bytes(reply.rawHeader(b"Retry-After")).strip()[:9]
    return Reply(int(status), bytes(reply.readAll()), float(retry_after) if retry_after.isdigit() else 0.0)
