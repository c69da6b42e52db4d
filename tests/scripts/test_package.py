"""The ZIP against the official plugin repository's rules. Bandit runs in scripts/lint."""

import configparser
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import PurePosixPath
from xml.etree import ElementTree

import pytest

from caresites.tests.support.data import ROOT
from caresites.tests.support.installed import build_zip

PUBLISHER_FIELDS = ("author", "email", "homepage", "repository", "tracker")


@pytest.fixture(scope="module")
def zip_path(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("zip"))


@pytest.fixture(scope="module")
def files(zip_path):
    with zipfile.ZipFile(zip_path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_zip_is_one_folder_of_text_and_pictures_under_25_mb(zip_path, files):
    assert zip_path.stat().st_size < 25_000_000
    for name, content in files.items():
        parts = PurePosixPath(name).parts
        assert parts[0] == "caresites"
        assert not any(part.startswith(".") or part in ("__pycache__", "__MACOSX") for part in parts)
        assert not {"tests", "scripts", "benchmarks"} & set(parts)
        assert content.startswith(b"\x89PNG") or "\0" not in content.decode("utf-8")


def test_the_allow_list_leaves_out_no_file_of_the_plugin(files):
    folders = ("algorithms", "core", "gis", "icons", "ui")
    found = [*ROOT.glob("*.py"), *(path for folder in folders for path in (ROOT / folder).rglob("*.*"))]
    wanted = {f"caresites/{path.relative_to(ROOT).as_posix()}" for path in found if path.suffix != ".pyc"}
    assert wanted - set(files) == set()


def test_the_metadata_has_what_the_repository_asks_for(zip_path, files):
    parser = configparser.ConfigParser()
    parser.optionxform = str
    parser.read_string(files["caresites/metadata.txt"].decode())
    metadata = dict(parser["general"])
    assert all(metadata[name] for name in ("name", "description", "about", "tags"))
    assert set(PUBLISHER_FIELDS) <= set(metadata)
    assert re.fullmatch(r"\d+\.\d+\.\d+", metadata["version"])
    assert zip_path.name == f"caresites-{metadata['version']}.zip"
    assert (metadata["qgisMinimumVersion"], metadata["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert metadata["hasProcessingProvider"] == "yes"
    assert "supportsQt6" not in metadata
    assert f"caresites/{metadata['icon']}" in files
    assert metadata["license"] == "GPL-2.0-or-later"
    assert re.search(r"GNU GENERAL PUBLIC LICENSE\s+Version 2", files["caresites/LICENSE"].decode())


def test_the_resource_file_lists_every_icon(files):
    listed = {entry.text for entry in ElementTree.fromstring(files["caresites/resources.qrc"]).iter("file")}
    assert listed == {f"icons/{path.name}" for path in (ROOT / "icons").iterdir()}


@pytest.mark.parametrize(("tracker", "refused"), [("", True), ("https://example.org/issues", False)])
def test_a_zip_for_publishing_needs_every_publishers_field(tmp_path, tracker, refused):
    (tmp_path / "scripts").mkdir()
    for name in ("scripts/package", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path / name)
    values = {**dict.fromkeys(PUBLISHER_FIELDS, "given"), "version": "1.0.0", "tracker": tracker}
    (tmp_path / "metadata.txt").write_text("[general]\n" + "".join(f"{k}={v}\n" for k, v in values.items()))
    command = [sys.executable, tmp_path / "scripts" / "package", "--publish"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert ("Fill in tracker in" in done.stderr) == refused
    assert (tmp_path / "dist" / "caresites-1.0.0.zip").exists() != refused
