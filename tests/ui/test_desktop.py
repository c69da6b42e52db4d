import shutil
from pathlib import Path

import pytest

from caresites.tests.support.data import real_data
from caresites.tests.support.desktop import run_in_desktop
from caresites.tests.support.installed import install_zip


def test_a_planner_gets_from_an_empty_qgis_to_a_saved_plan_with_the_installed_plugin(tmp_path):
    profile = install_zip(tmp_path / "profile")
    journey = Path(__file__).with_name("desktop_journey.py")
    assert run_in_desktop(profile, journey, tmp_path / "pictures", "Night Mapping") == "done"


@pytest.fixture
def real_journey(tmp_path):
    def run(script, *files):
        (tmp_path / "run").mkdir()
        for each in files:
            shutil.copy(real_data(each), tmp_path / "run")
        return run_in_desktop(
            install_zip(tmp_path / "profile"), Path(__file__).with_name(script), tmp_path / "run"
        )

    return run


def test_adding_closing_and_moving_sites_in_ottawa_take_at_most_eight_clicks_each(real_journey):
    done = real_journey("desktop_jobs.py", "ottawa/ottawa.gpkg")
    assert max(each["clicks"] for each in done.values()) <= 8
    changes = {job: (len(each["opened"]), len(each["closed"])) for job, each in done.items()}
    assert changes == {"add": (3, 0), "close": (0, 2), "move": (2, 2)}


def test_comoros_goes_from_its_raster_and_its_pbf_to_a_plan(real_journey):
    files = ("comoros/com_ppp_2020_UNadj.tif", "comoros/comores.osm.pbf")
    done = real_journey("desktop_downloads.py", *files)
    assert done["people"] == pytest.approx(869_595.03)  # the raster's sum, in its SOURCE.md
    assert len(set(done["opened"])) == 12
    assert done["coverage"] > 0.5
