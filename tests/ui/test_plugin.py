import sys

from qgis.core import QgsApplication

from caresites.plugin import CareSitesPlugin


def test_without_scipy_the_plugin_loads_and_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy", None)  # Python's own way to make a module unimportable
    logged, signal = [], QgsApplication.messageLog().messageReceived
    connection = signal.connect(lambda message, *_: logged.append(message))
    plugin = CareSitesPlugin(None)
    plugin.initProcessing()
    signal.disconnect(connection)
    assert plugin.provider is None
    assert "python3-scipy" in logged[0]
