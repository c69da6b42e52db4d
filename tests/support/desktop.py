"""Run a script inside the real QGIS desktop, on a virtual screen of 1366 x 768."""

import json
import subprocess
from pathlib import Path

from .installed import assert_qgis_under_test, qgis_program

SUPPORT = Path(__file__).parent

# QGIS runs this when it starts. The scripts are no part of the installed package, so they load by path.
_STARTER = """
import runpy, sys
sys.path.insert(0, {support!r})
import desktop_driver
desktop_driver.start(lambda: runpy.run_path({script!r})["main"], {folder!r}, {timeout_s})
"""


def run_in_desktop(profile, script, folder, theme="default", timeout_s=240):
    """Call `main(desktop)` of `script` and return what it returns. The virtual screen has no TCP port."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    starter, answer = folder / "starter.py", folder / "answer.json"
    answer.unlink(missing_ok=True)
    starter.write_text(
        _STARTER.format(support=str(SUPPORT), script=str(script), folder=str(folder), timeout_s=timeout_s)
    )
    settings = folder / "settings.ini"
    # With these, QGIS asks no server for news or updates.
    settings.write_text(
        f"[UI]\nUITheme={theme}\n[qgis]\ncheckVersion=false\nallowVersionCheck=false\n"
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
        "plugin_installer\\checkOnStart=false\n[plugin-manager]\nautomatically-check-for-updates=false\n"
    )
    command = [
        *("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24 -dpi 96 -nolisten tcp"),
        *(
            "timeout",
            "--kill-after=5",
            str(timeout_s + 60),
            qgis_program("qgis"),
            "--nologo",
            "--noversioncheck",
        ),
        *("--profiles-path", profile.folder, "--globalsettingsfile", settings, "--code", starter),
    ]
    environment = {**profile.environment, "QT_QPA_PLATFORM": "xcb"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    printed = f"QGIS ended with {done.returncode}:\n{done.stdout}\n{done.stderr}"
    assert answer.exists(), printed
    outcome = json.loads(answer.read_text())
    assert_qgis_under_test(outcome["qgis"])
    assert not outcome["errors"], "\n".join([*outcome["errors"], printed])
    assert done.returncode == 0, printed
    return outcome["answer"]
