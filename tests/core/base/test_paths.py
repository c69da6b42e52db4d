import os
from pathlib import Path

import pytest

from caresites.core.base.paths import can_write, real_path, same_file

on_windows = pytest.mark.skipif(os.name != "nt", reason="needs Windows")


def test_a_file_can_be_written_in_folders_yet_to_be_made_and_the_trial_leaves_nothing(tmp_path):
    assert can_write(tmp_path / "a" / "b" / "plan.gpkg")
    assert list(tmp_path.iterdir()) == []


def test_neither_a_folder_nor_a_path_through_a_file_can_be_written(tmp_path):
    (tmp_path / "file").touch()
    assert not can_write(tmp_path)
    assert not can_write(tmp_path / "file" / "plan.gpkg")


def test_a_folder_that_only_claims_to_be_writable_is_found_out():
    """As every folder does on Windows. Wine shows the host's /proc as this folder too."""
    folder = Path("/proc").absolute()
    if not folder.is_dir():
        pytest.skip("needs /proc")
    assert not can_write(folder / "plan.gpkg")


@on_windows
def test_a_missing_drive_cannot_be_written():
    assert not can_write(Path("Q:/plans/plan.gpkg"))


@on_windows
def test_case_does_not_tell_files_apart_on_windows(tmp_path):
    assert same_file(tmp_path / "Plan.gpkg", tmp_path / "plan.GPKG")


def test_two_names_of_one_file_are_the_same_file(tmp_path):
    (tmp_path / "a").touch()
    os.link(tmp_path / "a", tmp_path / "b")
    assert same_file(tmp_path / "a", tmp_path / "b")


class OnWebDav(type(Path())):
    """Its drive numbers every file 0, and cannot follow links."""

    def stat(self, **_):
        mode, _, *rest = os.stat(self)
        return os.stat_result((mode, 0, *rest))

    def resolve(self):
        raise OSError(22, "Incorrect function")


def test_files_are_told_apart_on_a_drive_that_does_not_number_them(tmp_path):
    first, second = OnWebDav(tmp_path / "a"), OnWebDav(tmp_path / "b")
    first.touch()
    second.touch()
    assert not same_file(first, second)
    assert same_file(first, OnWebDav(tmp_path / "a"))
    assert real_path(first) == tmp_path / "a"
