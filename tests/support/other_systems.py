"""pytest plugins for a Python that lacks QGIS, or whose SciPy cannot prove."""

import sys
import traceback
from pathlib import Path

import pytest
from scipy import optimize

from caresites.core.base.errors import CareSitesError, FailedCheck

from .data import ROOT

CAN_PROVE = hasattr(optimize, "milp")
_FREE_OF_QGIS = [ROOT / "tests" / name for name in ("core", "test_api.py", "test_portability.py")]


class WithoutQgis:
    """Collects the tests of the core, the API and the syntax. One that imports QGIS or GDAL is skipped."""

    def __init__(self):
        sys.meta_path.insert(0, self)

    def find_spec(self, name, *_):
        if name in ("qgis", "osgeo", "processing"):
            pytest.skip("needs QGIS", allow_module_level=True)

    def pytest_ignore_collect(self, collection_path):
        related = (each in (collection_path, *collection_path.parents) for each in _FREE_OF_QGIS)
        return None if any(related) or collection_path == ROOT / "tests" else True


class WithoutProofs:
    """A test that asked for a proof may miss what it expects, or be refused. A crash still fails it."""

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item):
        from caresites.core.solve.highs import Highs

        asked, solve = [], Highs.solve
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Highs, "solve", lambda highs, *given: asked.append(highs) or solve(highs, *given))
            try:
                return (yield)
            except (Exception, pytest.fail.Exception) as error:
                if asked and not item.get_closest_marker("search_alone") and not _is_crash(error):
                    pytest.skip("expects a proof, which this SciPy cannot give")
                raise


def _is_crash(error):
    """Whether it comes from the source, and is not one of its refusals."""
    if isinstance(error, CareSitesError):
        return isinstance(error, FailedCheck)
    files = [Path(frame.filename).resolve() for frame in traceback.extract_tb(error.__traceback__)]
    return any(ROOT in file.parents and ROOT / "tests" not in file.parents for file in files)
