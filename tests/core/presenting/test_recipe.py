import os
import shlex
import subprocess
import sys

import pytest

from caresites.core.presenting.recipe import Recipe, RecipeSetting


def test_a_shell_reads_each_value_back_as_one_plain_argument():
    awkward = "\"name\" = 'St Mary''s $(x); `y`'"
    recipe = Recipe("caresites:locate", (RecipeSetting("EXISTING", "", awkward, ""),), ("OUTPUT_SITES",))
    assert shlex.split(recipe.command())[4:] == [f"EXISTING={awkward}", "OUTPUT_SITES=output_sites.gpkg"]


def recipe_with(*values):
    return Recipe("caresites:locate", tuple(RecipeSetting("EXISTING", "", value, "") for value in values), ())


@pytest.mark.parametrize("package", ["qgis", "qgis-ltr"])
def test_on_windows_the_launcher_is_the_batch_file_of_this_installation(monkeypatch, package):
    monkeypatch.setenv("QGIS_PREFIX_PATH", f"C:/PROGRA~1/QGIS34~1.5/apps/{package}")
    assert recipe_with('"open" = 1').command(windows=True) == (
        f'qgis_process-{package}.bat run caresites:locate -- "EXISTING=\\"open\\" = 1"'
    )


def test_on_macos_the_launcher_is_named_by_its_place_inside_qgis(monkeypatch, tmp_path):
    program = tmp_path / "QGIS LTR.app" / "bin" / "qgis_process"
    program.parent.mkdir(parents=True)
    program.touch()
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "darwin")
        patch.setattr(sys, "executable", str(program.parents[1] / "QGIS"))
        command = recipe_with().command()
    assert shlex.split(command)[0] == str(program)


@pytest.mark.skipif(os.name != "nt", reason="needs Windows")
@pytest.mark.parametrize(
    "value",
    [
        '"open today" = \'yes\' AND "beds" > 3',
        '"R&D (x)" < 2 OR a || b',
        "name LIKE '%Temp%' OR name LIKE '%Hosp%'",
        "size = '5\" pipe' & 1",
        "C:\\data\\",
        "C:\\data\\sites.gpkg|layername=sites",
    ],
)
def test_windows_hands_each_value_through_the_launcher_unchanged(monkeypatch, tmp_path, value):
    monkeypatch.delenv("QGIS_PREFIX_PATH", raising=False)
    (tmp_path / "show.py").write_text("import sys; print(sys.argv[4:])")
    (tmp_path / "qgis_process-qgis.bat").write_text(f'@"{sys.executable}" show.py %*\n')
    command = recipe_with(value, "a > b").command(windows=True)
    printed = subprocess.run(command, shell=True, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert printed.stdout.strip() == str([f"EXISTING={value}", "EXISTING=a > b"])
