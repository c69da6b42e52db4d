"""The ZIP, the wheel and a git URL each work away from the checkout.

pip sees only the wheels of `scripts/setup wheels`. They include a NumPy other than QGIS's.
"""

import json
import shutil
import sqlite3
import sys
import zipfile
from contextlib import closing

import numpy as np
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage

from caresites.core.sample.region import generate_region
from caresites.core.sample.roads import generate_roads
from caresites.gis.outputs.sample import SETTINGS, SIZE, Sample
from caresites.tests.support.data import ROOT
from caresites.tests.support.example import CLIENTS, COSTS, SITE_COSTS
from caresites.tests.support.installed import (
    PROGRAMS,
    Profile,
    assert_qgis_under_test,
    build_zip,
    install_zip,
    outside_environment,
    qgis_program,
    run_command,
)
from caresites.tests.support.layers import records, run

SOLVE_EXAMPLE = f"""
from math import inf
import caresites
plan = caresites.locate(
    {COSTS.tolist()}, {CLIENTS.tolist()}, 2, site_costs={SITE_COSTS.tolist()}, min_workload=700
)
answer = [plan.sites.tolist(), round(plan.objective, 6), plan.status]
"""
BEST_PLAN = [[1, 2], 30.614583, "optimal"]

INSTALL_ON_DESKTOP = """
import json, os
try:
    import pyplugin_installer, qgis.utils
    from qgis.core import QgsApplication
    pyplugin_installer.instance().installFromZipFile(os.environ["ZIP"])
    tool = QgsApplication.processingRegistry().algorithmById("caresites:locate")
    print(json.dumps([qgis.utils.isPluginLoaded("caresites"), tool is not None]), flush=True)
finally:
    os._exit(0)
"""

USE_THE_MENU = """
import json, os, traceback
try:
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QAction, QApplication
    from qgis.utils import iface, plugins
    for name in ("CareSitesPlan", "CareSitesCheck"):
        iface.mainWindow().findChild(QAction, name).trigger()
    window = plugins["caresites"].check_window
    while not window.copy.isEnabled():
        QTest.qWait(50)
    window.copy.click()
    bar = [it.text() for it in iface.messageBar().items() if it.title() in ("CareSites", "Python error")]
    print(json.dumps([bar, QApplication.clipboard().text()]), flush=True)
except Exception:
    traceback.print_exc()
finally:
    os._exit(0)
"""


def on_desktop(profile, code, **settings):
    """What the code prints in the desktop."""
    (profile.folder / "script.py").write_text(f"from qgis.core import Qgis\nprint(Qgis.version())\n{code}")
    command = ["xvfb-run", "--auto-servernum", qgis_program("qgis"), "--nologo", "--code", "script.py"]
    environment = {**profile.environment, "QT_QPA_PLATFORM": "xcb", **settings}
    version, _, printed = run_command(command, env=environment, cwd=profile.folder).partition("\n")
    assert_qgis_under_test(version)
    return printed


class Environment:
    """A new virtual environment in a folder."""

    def __init__(self, folder, *options):
        self.folder = folder
        self.python = folder / "venv" / "bin" / "python"
        run_command([PROGRAMS / "python3", "-m", "venv", "--without-pip", *options, folder / "venv"])

    def run(self, *arguments):
        return run_command([self.python, *arguments], env=outside_environment(), cwd=self.folder)

    def answer(self, code):
        """What the code leaves in `answer`."""
        return json.loads(self.run("-c", f"{code}\nimport json; print(json.dumps(answer))"))


@pytest.fixture(scope="module")
def pip():
    wheels = run_command([ROOT / "scripts" / "setup", "wheels"]).strip()

    def call(*arguments):
        command = [sys.executable, "-m", "pip", *arguments, "--no-index", "--find-links", wheels]
        run_command(command, env=outside_environment())

    return call


@pytest.fixture(scope="module")
def wheel(pip, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip("wheel", "--no-deps", "--wheel-dir", folder, ROOT)
    return next(folder.glob("caresites-*-py3-none-any.whl"))


@pytest.fixture(scope="module")
def without_qgis(pip, wheel, tmp_path_factory):
    environment = Environment(tmp_path_factory.mktemp("plain"))
    pip("--python", environment.python, "install", "--no-compile", wheel)
    return environment


@pytest.fixture(scope="module", params=["wheel", "git"])
def with_qgis(request, pip, wheel, tmp_path_factory):
    environment = Environment(tmp_path_factory.mktemp(request.param), "--system-site-packages")
    source = wheel if request.param == "wheel" else git_url(environment.folder / "any name")
    pip("--python", environment.python, "install", "--no-compile", source)
    assert_qgis_under_test(environment.answer("from qgis.core import Qgis; answer = Qgis.version()"))
    return environment


def git_url(folder):
    """A repository of the working files, so that the test sees what is not committed yet."""
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv*", "*cache*_", ".*_cache"))
    git = ["git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--message", "Test"]):
        run_command([*git, *step])
    return f"git+{folder.as_uri()}"


def test_qgis_process_runs_the_main_job_from_the_installed_zip(tmp_path):
    profile = install_zip(tmp_path)
    files = {name: tmp_path / f"{name}.gpkg" for name in ("DEMAND", "SITES", "NETWORK")}
    profile.run("sample", **{f"OUTPUT_{name}": path for name, path in files.items()})
    plan = profile.run("locate", **files, **SETTINGS, OUTPUT_SITES=tmp_path / "chosen.gpkg")
    scored = profile.run(
        "evaluate", **{**files, **SETTINGS, "SITES": plan["OUTPUT_SITES"], "EXISTING": "TRUE"}
    )

    assert len(records(plan["OUTPUT_SITES"])) == SETTINGS["FACILITIES"]
    assert plan["OBJECTIVE"] == pytest.approx(run("locate", **Sample().layers().parameters)["OBJECTIVE"])
    assert scored["OBJECTIVE"] == pytest.approx(plan["OBJECTIVE"])


def test_the_desktops_install_from_zip_accepts_the_plugin_and_starts_it(tmp_path):
    profile = Profile.create(tmp_path)
    assert "[true, true]" in on_desktop(profile, INSTALL_ON_DESKTOP, ZIP=str(build_zip(tmp_path)))
    assert (profile.plugin_folder / "metadata.txt").exists()


def test_the_wheel_and_the_zip_hold_the_same_files(wheel, tmp_path):
    with zipfile.ZipFile(wheel) as built, zipfile.ZipFile(build_zip(tmp_path)) as plugin:
        assert {name for name in built.namelist() if ".dist-info/" not in name} == set(plugin.namelist())


def test_pip_leaves_the_numpy_of_qgis_in_place(with_qgis):
    numpy_file, package_file = with_qgis.answer(
        "import numpy, caresites; answer = [numpy.__file__, caresites.__file__]"
    )
    assert numpy_file == np.__file__
    assert package_file.startswith(str(with_qgis.folder / "venv"))


def test_the_demo_leaves_a_geopackage_a_movable_project_and_a_map(with_qgis):
    printed = with_qgis.run("-m", "caresites", "demo", "démo d'été")
    assert "It is proven that no plan scores better" in printed
    folder = (with_qgis.folder / "démo d'été").rename(with_qgis.folder / "moved")
    assert {path.suffix for path in folder.iterdir()} == {".gpkg", ".qgz", ".png"}
    with closing(sqlite3.connect(folder / "caresites-demo.gpkg")) as database:
        assert database.execute("SELECT count(*) FROM chosen_sites").fetchone() == (SETTINGS["FACILITIES"],)

    project = QgsProject.instance()
    assert project.read(str(folder / "caresites-demo.qgz"))
    assert [layer.isValid() for layer in project.mapLayers().values()] == [True] * 6

    picture = QImage(str(folder / "caresites-demo.png"))
    on_map = {picture.pixelColor(x, picture.height() // 2).name() for x in range(picture.width() * 3 // 4)}
    legend = project.mapLayersByName("Accessibility")[0].renderer().legendSymbolItems()
    assert len(on_map & {item.symbol().color().name() for item in legend}) >= 4


def test_the_api_solves_where_there_is_no_qgis(without_qgis):
    assert without_qgis.answer("from importlib.util import find_spec; answer = find_spec('qgis')") is None
    assert without_qgis.answer(SOLVE_EXAMPLE) == BEST_PLAN


def test_every_module_of_core_imports_where_there_is_no_qgis(without_qgis):
    package = next(without_qgis.folder.glob("venv/lib/*/site-packages/caresites"))
    paths = (path.relative_to(package).with_suffix("") for path in (package / "core").rglob("*.py"))
    modules = [".".join(["caresites", *path.parts]).removesuffix(".__init__") for path in paths]
    code = f"from importlib import import_module; answer = [import_module(m).__name__ for m in {modules}]"
    assert "caresites.core.tools.locate" in modules
    assert without_qgis.answer(code) == modules


def test_the_demo_without_qgis_says_what_it_needs(without_qgis):
    with pytest.raises(AssertionError, match="The demo needs QGIS") as raised:
        without_qgis.run("-m", "caresites", "demo")
    assert "Traceback" not in str(raised.value)


def test_a_seed_gives_the_same_region_on_the_numpy_of_qgis_and_on_another(without_qgis):
    version, clients, lines = without_qgis.answer(
        "import numpy\n"
        "from caresites.core.sample.region import Size, generate_region\n"
        "from caresites.core.sample.roads import generate_roads\n"
        f"region = generate_region({SIZE}, 3)\n"
        "answer = [numpy.__version__, region.clients.tolist(), generate_roads(region).lines.tolist()]"
    )
    region = generate_region(SIZE, 3)
    assert version != np.__version__
    assert clients == region.clients.tolist()
    assert np.array_equal(lines, generate_roads(region).lines)


@pytest.mark.parametrize(
    ("fault", "advice"),
    [
        (
            "raise ModuleNotFoundError(name='scipy')",
            "which this QGIS lacks. Install or reinstall python3-scipy",
        ),
        ("raise ValueError(f'dtype size changed in {__file__}')", "does not load in this QGIS. Install or"),
    ],
    ids=["absent", "broken"],
)
def test_where_scipy_fails_the_plugin_loads_and_its_check_says_what_to_do(tmp_path, fault, advice):
    profile = install_zip(tmp_path)
    (profile.plugin_folder.parent / "scipy.py").write_text(fault)
    results = profile.run("check")
    assert not results["PASSED"]
    assert advice in results["REPORT"]
    assert str(tmp_path) not in results["REPORT"]


def test_the_desktop_without_scipy_says_what_to_do_and_shows_the_check(tmp_path):
    profile = install_zip(tmp_path)
    (profile.plugin_folder.parent / "scipy.py").write_text("raise ImportError('no suitable image')")
    bar, window = json.loads(on_desktop(profile, USE_THE_MENU).splitlines()[-1])
    assert bar == ["CareSites needs SciPy, which does not load in this QGIS."] * 2
    assert "reinstall python3-scipy" in window


def test_the_check_in_the_desktops_menu_passes(tmp_path):
    bar, window = json.loads(on_desktop(install_zip(tmp_path), USE_THE_MENU).splitlines()[-1])
    assert bar == []
    assert window.startswith("CareSites works on this computer.")
