import sys

import pytest

from caresites.core.base.libraries import library_problem


def test_working_libraries_are_no_problem():
    assert library_problem() == ""


@pytest.mark.parametrize(
    ("system", "remedy", "not_for_here"),
    [("win32", "OSGeo4W Setup", "apt"), ("darwin", "latest QGIS", "OSGeo4W"), ("linux", "apt", "OSGeo4W")],
)
@pytest.mark.parametrize(("missing", "finding"), [("scipy", "lacks"), ("scipy.optimize", "does not load")])
def test_the_advice_suits_the_fault_and_the_system(system, remedy, not_for_here, missing, finding):
    library_problem()
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, missing, None)  # Python's own way to make a module unimportable
        patch.setattr(sys, "platform", system)
        advice = library_problem()
    assert "needs SciPy" in advice
    assert finding in advice
    assert remedy in advice
    assert not_for_here not in advice
