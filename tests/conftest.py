"""One real QGIS for the whole run, in a scratch profile, with the plugin's tools loaded."""

import os
import platform
import shutil
import sys
import tempfile

import numpy
import pytest
import scipy

from caresites import classFactory
from caresites.tests.support import hangs, other_systems

PROFILE = tempfile.mkdtemp(prefix="caresites-profile-")
os.environ["QGIS_CUSTOM_CONFIG_PATH"] = PROFILE
os.environ["XDG_CACHE_HOME"] = os.path.join(PROFILE, "cache")


def pytest_addoption(parser):
    parser.addoption("--without-qgis", action="store_true", help="run only the tests that need no QGIS")
    parser.addoption("--hang-after", type=float, default=300, help="seconds until one test ends the run")


def pytest_terminal_summary(terminalreporter):
    versions = platform.python_version(), numpy.__version__, scipy.__version__
    terminalreporter.write_line("{}: Python {}, NumPy {}, SciPy {}".format(platform.system(), *versions))
    if "qgis.core" in sys.modules:
        terminalreporter.write_line(f"QGIS {sys.modules['qgis.core'].Qgis.version()}")


def pytest_configure(config):
    config.add_cleanup(lambda: shutil.rmtree(PROFILE, ignore_errors=True))
    config.pluginmanager.register(hangs.Watchdog(config))
    if config.getoption("--without-qgis"):
        config.pluginmanager.register(other_systems.WithoutQgis())
    if not other_systems.CAN_PROVE:
        config.pluginmanager.register(other_systems.WithoutProofs())


@pytest.fixture(scope="session", autouse=True)
def qgis_app(pytestconfig):
    if pytestconfig.getoption("--without-qgis"):
        yield None
        return
    from caresites.gis.base.headless import start_qgis

    application = start_qgis(gui=True)
    plugin = classFactory(None)
    plugin.initProcessing()
    yield application
    plugin.unload()


@pytest.fixture(autouse=True)
def _empty_project(qgis_app):
    yield
    if qgis_app:
        from qgis.core import QgsProject

        QgsProject.instance().clear()
