"""One real QGIS for the whole run, in a scratch profile, with the plugin's tools loaded."""

import os
import shutil
import tempfile

import pytest

from caresites import classFactory

PROFILE = tempfile.mkdtemp(prefix="caresites-profile-")
os.environ["QGIS_CUSTOM_CONFIG_PATH"] = PROFILE
os.environ["XDG_CACHE_HOME"] = os.path.join(PROFILE, "cache")


@pytest.fixture(scope="session", autouse=True)
def qgis_app():
    from caresites.gis.base.headless import start_qgis

    application = start_qgis(gui=True)
    plugin = classFactory(None)
    plugin.initProcessing()
    yield application
    plugin.unload()
    shutil.rmtree(PROFILE, ignore_errors=True)


@pytest.fixture(autouse=True)
def _empty_project():
    yield
    from qgis.core import QgsProject

    QgsProject.instance().clear()
