"""Keys, proxies, redirects and cancel on QGIS's real network stack, against stand-ins on 127.0.0.1."""

import base64
import threading
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsNetworkAccessManager,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsSettings,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer

from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.routing_servers import free_port
from caresites.tests.support.stand_ins import KEY, GoogleStandIn, OpenRouteStandIn, StandIn, serving

OSRM, ORS, GOOGLE = 1, 3, 4
MASTER_PASSWORD = "a master password"
# Minutes in the stand-ins' world, from 10.0° and 10.3° east to 10.1° east.
EXPECTED = [10, 30]


def store_key(method="Basic", **settings):
    manager = QgsApplication.authManager()
    assert manager.setMasterPassword(MASTER_PASSWORD, True)
    config = QgsAuthMethodConfig(method)
    config.setName("routing")
    config.setConfigMap(settings)
    assert manager.storeAuthenticationConfig(config)[0]
    return config.id()


@pytest.fixture(scope="module")
def key():
    return store_key(username="key", password=KEY)


def parameters(service, address, key=None, **more):
    return {
        "DEMAND": make_layer("Point", [{"wkt": "POINT(10 50)"}, {"wkt": "POINT(10.3 50)"}]),
        "SITES": make_layer("Point", [{"wkt": "POINT(10.1 50)"}]),
        "COST_SOURCE": 3,
        "SERVICE": service,
        "SERVICE_URL": address,
        "SERVICE_AUTH": key,
        "SERVICE_RESUME": False,
        "OUTPUT": "memory:",
        **more,
    }


def minutes(*settings, log=None, **more):
    output = run("costmatrix", log, **parameters(*settings, **more))["OUTPUT"]
    return [round(row["total_cost"], 6) for row in records(output)]


def in_background(settings, log):
    """Whether the tool succeeds in a task, as the toolbox runs it."""
    tool = QgsApplication.processingRegistry().createAlgorithmById("caresites:costmatrix")
    context, loop, outcome = QgsProcessingContext(), QEventLoop(), []
    task = QgsProcessingAlgRunnerTask(tool, settings, context, log)
    task.executed.connect(lambda succeeded, _: (outcome.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(30_000, loop.quit)
    loop.exec()
    return outcome[0]


@pytest.mark.parametrize(("service", "stand_in"), [(ORS, OpenRouteStandIn), (GOOGLE, GoogleStandIn)])
def test_the_key_reaches_the_service_and_no_log_or_file(service, stand_in, key, tmp_path):
    log, output = Log(), tmp_path / "costs.gpkg"
    with serving(stand_in()) as address:
        assert minutes(service, address, key, log=log, OUTPUT=str(output)) == EXPECTED
    assert log.text.index("1 request with 2 billable elements") < log.text.index("Sent 1 request")
    assert KEY not in log.text
    profile = Path(QgsApplication.qgisSettingsDirPath()).parents[1]
    files = [path for path in (output, *profile.rglob("*")) if path.is_file()]
    assert any(path.name == "qgis-auth.db" for path in files)
    assert not any(KEY.encode() in path.read_bytes() for path in files)


def test_an_api_header_entry_is_sent_as_it_is():
    if "APIHeader" not in QgsApplication.authManager().authMethodsKeys():
        pytest.skip("this QGIS has no API Header method")
    with serving(GoogleStandIn()) as address:
        assert minutes(GOOGLE, address, store_key("APIHeader", **{"X-Goog-Api-Key": KEY})) == EXPECTED


def test_a_private_server_gets_a_basic_sign_in():
    server = StandIn()
    server.script = {1: (403, b"")}
    with serving(server) as address, pytest.raises(QgsProcessingException, match="HTTP 403"):
        minutes(OSRM, address, store_key(username="ana", password="senha"))
    assert server.received[0][1]["authorization"] == "Basic " + base64.b64encode(b"ana:senha").decode()


def test_a_key_that_the_server_repeats_is_hidden():
    wrong = store_key(username="key", password="a-wrong-secret")
    with serving(OpenRouteStandIn()) as address, pytest.raises(QgsProcessingException) as error:
        minutes(ORS, address, wrong)
    assert "disallowed for [key]" in str(error.value)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"SERVICE": 0}, "Choose a service"),
        ({"SERVICE_URL": None}, "Enter the address"),
        ({"SERVICE_AUTH": KEY}, "not an entry"),
        ({"MAX_ELEMENTS": 0}, "2 billable elements"),
    ],
)
def test_nothing_is_sent_without_a_service_an_address_a_stored_key_and_room(change, message, key):
    server = OpenRouteStandIn()
    with serving(server) as address, pytest.raises(QgsProcessingException, match=message) as error:
        minutes(ORS, address, key, **change)
    assert server.received == []
    assert KEY not in str(error.value)


def test_there_is_no_default_service_or_address():
    tool = QgsApplication.processingRegistry().algorithmById("caresites:costmatrix")
    assert not tool.parameterDefinition("SERVICE").defaultValue()
    assert not tool.parameterDefinition("SERVICE_URL").defaultValue()
    assert "Google's terms restrict storing" in tool.shortHelpString()


def test_a_locked_authentication_manager_is_explained(key):
    QgsApplication.authManager().clearMasterPassword()
    server = OpenRouteStandIn()
    try:
        with serving(server) as address, pytest.raises(QgsProcessingException, match="master password"):
            minutes(ORS, address, key)
    finally:
        QgsApplication.authManager().setMasterPassword(MASTER_PASSWORD, True)
    assert server.received == []


@pytest.mark.parametrize("status", [302, 307])
def test_a_redirect_is_not_followed(status, key):
    first, second = OpenRouteStandIn(), OpenRouteStandIn()
    with serving(first) as address, serving(second) as elsewhere:
        first.script = {1: (status, b"", {"Location": f"{elsewhere}/v2/matrix/driving-car"})}
        with pytest.raises(QgsProcessingException, match="another address"):
            minutes(ORS, address, key)
    assert second.received == []


def test_a_server_that_is_not_running_is_reported_at_once():
    log = Log()
    with pytest.raises(QgsProcessingException, match="could not be reached"):
        minutes(OSRM, f"http://127.0.0.1:{free_port()}", log=log)
    assert "Sent 1 request" in log.text


def test_a_reply_that_is_cut_short_is_asked_for_again(key):
    server = OpenRouteStandIn()
    server.script = {2: (200, b'{"durations": [[', {"Content-Length": 500})}
    with serving(server) as address:
        assert minutes(ORS, address, key, SERVICE_PAIRS=1) == EXPECTED
    assert len(server.received) == 3


def test_requests_go_through_the_proxy_set_in_qgis(key):
    origin, proxy, settings = OpenRouteStandIn(), OpenRouteStandIn(), QgsSettings()
    with serving(origin) as address, serving(proxy) as proxy_address:
        chosen = {
            "Enabled": True,
            "Type": "HttpProxy",
            "Host": "127.0.0.1",
            "Port": proxy_address.split(":")[2],
        }
        for name, value in chosen.items():
            settings.setValue(f"proxy/proxy{name}", value)
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        try:
            assert minutes(ORS, address, key) == EXPECTED
        finally:
            settings.remove("proxy")
            QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
    assert [headers["target"] for _, headers, _ in proxy.received] == [f"{address}/v2/matrix/driving-car"]
    assert origin.received == []


def test_it_runs_in_a_background_task(key):
    log = Log()
    with serving(GoogleStandIn()) as address:
        assert in_background(parameters(GOOGLE, address, key), log), log.text
    assert "2 pairs" in log.text


def test_cancel_does_not_wait_for_the_reply():
    log, ended, server = Log(), threading.Event(), StandIn()

    def hold_back(*request):
        log.cancel()
        ended.wait(60)
        return 0, b""

    server.respond = hold_back
    with serving(server) as address:
        try:
            assert not in_background(parameters(OSRM, address), log)
            assert (len(server.received), server.statuses) == (1, [])
        finally:
            ended.set()


def test_cancel_does_not_wait_for_the_back_off():
    log, server = Log(), StandIn()
    server.script = {1: (429, b"", {"Retry-After": 250})}
    keep = log.pushInfo

    def cancel_soon(message):
        keep(message)
        if "Trying again in 250 s" in message:
            threading.Timer(0.1, log.cancel).start()

    log.pushInfo = cancel_soon
    with serving(server) as address:
        assert not in_background(parameters(OSRM, address), log)
    assert "Trying again in 250 s" in log.text
    assert len(server.received) == 1
