import pytest

from caresites.core.travel.routing.services import GoogleRoutes, OpenRouteService
from caresites.tests.support.service_rig import Rig
from caresites.tests.support.stand_ins import GoogleStandIn, OpenRouteStandIn


@pytest.fixture
def ors(tmp_path):
    return Rig(OpenRouteService(), OpenRouteStandIn, tmp_path / "store")


@pytest.fixture
def google(tmp_path):
    return Rig(GoogleRoutes(), GoogleStandIn, tmp_path / "store")


@pytest.fixture(params=["ors", "google"])
def rig(request):
    return request.getfixturevalue(request.param)
