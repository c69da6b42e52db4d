"""The plugin as a user gets it: built by scripts/package and installed in a scratch QGIS profile."""

import json
import os
import subprocess
import sys
import zipfile
from dataclasses import dataclass
from pathlib import Path

from .data import ROOT

# Where the QGIS under test has its programs and its Python. Another QGIS may be on the PATH.
PROGRAMS = Path(sys.base_prefix, "bin")

# The desktop would otherwise ask QGIS's servers for news and updates. The keys differ by version.
OFFLINE_SETTINGS = r"""[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[qgis]
checkVersion=false
[app]
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[plugins]
automatically-check-for-updates=false
"""


def build_zip(folder):
    return Path(run_command([sys.executable, ROOT / "scripts" / "package", folder]).strip())


def outside_environment(**settings):
    """The environment of a process that cannot import the checkout or the tests' virtual environment."""
    kept = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    path = f"{PROGRAMS}:/usr/bin:/bin"
    return {**kept, "PATH": path, **{name: str(value) for name, value in settings.items()}}


def run_command(command, **options):
    """What a command prints. It must succeed."""
    done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False, **options)
    assert done.returncode == 0, f"{command} ended with {done.returncode}:\n{done.stdout}\n{done.stderr}"
    return done.stdout


def qgis_program(name):
    """Debian's launchers add an option that `qgis_process` rejects, so the program itself comes first."""
    program = PROGRAMS / f"{name}.bin"
    return program if program.exists() else PROGRAMS / name


def assert_qgis_under_test(version):
    """`version` is what `Qgis.version()` gave in another process."""
    from qgis.core import Qgis  # tests that need no QGIS import this module too

    assert version == Qgis.version(), f"QGIS {version} was started, but the tests are of {Qgis.version()}"


@dataclass(frozen=True)
class Profile:
    """A QGIS configuration folder. Give `environment` to `qgis` or `qgis_process` to use it."""

    folder: Path

    @classmethod
    def create(cls, folder, settings=""):
        profile = cls(Path(folder))
        (profile.home / "QGIS").mkdir(parents=True)
        (profile.home / "QGIS" / "QGIS3.ini").write_text(OFFLINE_SETTINGS + settings)
        return profile

    @property
    def home(self):
        return self.folder / "profiles" / "default"

    @property
    def plugin_folder(self):
        return self.home / "python" / "plugins" / "caresites"

    @property
    def environment(self):
        return outside_environment(QGIS_CUSTOM_CONFIG_PATH=self.folder, XDG_CACHE_HOME=self.folder / "cache")

    def qgis_process(self, *arguments):
        return run_command([qgis_program("qgis_process"), *arguments], env=self.environment, cwd=self.folder)

    def run(self, tool, **parameters):
        """The results of `caresites:<tool>` under `qgis_process`."""
        settings = (f"{name}={value}" for name, value in parameters.items())
        printed = self.qgis_process("--json", "run", f"caresites:{tool}", "--", *settings)
        answer = json.loads(printed[printed.index("{") :])
        assert_qgis_under_test(answer["qgis_version"])
        return answer["results"]


def install_zip(folder):
    """A new profile in `folder` with the ZIP unpacked and enabled, as "Install from ZIP" leaves it."""
    profile = Profile.create(folder, "[PythonPlugins]\ncaresites=true\n")
    with zipfile.ZipFile(build_zip(profile.folder)) as archive:
        archive.extractall(profile.plugin_folder.parent)
    return profile
