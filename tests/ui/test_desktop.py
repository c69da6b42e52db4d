from pathlib import Path

from caresites.tests.support.desktop import run_in_desktop
from caresites.tests.support.installed import install_zip


def test_a_planner_gets_from_an_empty_qgis_to_a_saved_plan_with_the_installed_plugin(tmp_path):
    profile = install_zip(tmp_path / "profile")
    journey = Path(__file__).with_name("desktop_journey.py")
    assert run_in_desktop(profile, journey, tmp_path / "pictures", "Night Mapping") == "done"
