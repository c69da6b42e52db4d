import pytest
from qgis.core import QgsApplication

from caresites.algorithms import provider

RELEASED = "locate evaluate tradeoff classic participation mobile costmatrix postcodes calibrate sample"
SOUND = """
from caresites.algorithms.sample import SampleTool
class Mine(SampleTool):
    tool_id = "mine"
"""


def test_every_tool_loads_once():
    ids = [tool.name() for tool in QgsApplication.processingRegistry().providerById("caresites").algorithms()]
    assert provider.FAILURES == {}
    assert sorted(ids) == sorted(tool.tool_id for tool in provider.TOOLS)
    assert set(RELEASED.split()) <= set(ids)


@pytest.mark.parametrize(
    "fault",
    ["qgis.core.Dropped", "    def definitions(self): return [qgis.core.Dropped]"],
    ids=["at_import", "in_parameters"],
)
def test_a_name_that_qgis_lacks_costs_one_tool_and_is_reported(fault, tmp_path, monkeypatch):
    package = tmp_path / tmp_path.name
    package.mkdir()
    (package / "broken.py").write_text(f"import qgis.core{SOUND.replace('mine', 'lost')}{fault}")
    (package / "sound.py").write_text(SOUND)
    monkeypatch.syspath_prepend(tmp_path)
    tools, failures = provider.find_tools(package.name)
    monkeypatch.setattr(provider, "FAILURES", failures)

    assert [tool.tool_id for tool in tools] == ["mine"]
    message = provider.CareSitesProvider().warningMessage()
    assert "broken (AttributeError: module 'qgis.core' has no attribute 'Dropped')" in message
