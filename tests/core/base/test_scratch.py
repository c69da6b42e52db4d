import pytest

from caresites.core.base.scratch import new_file, new_folder


def test_a_draft_has_the_permissions_of_any_other_new_file(tmp_path):
    (tmp_path / "folder").mkdir()
    (tmp_path / "file").touch()
    assert new_folder(tmp_path).stat().st_mode == (tmp_path / "folder").stat().st_mode
    assert new_file(tmp_path).stat().st_mode == (tmp_path / "file").stat().st_mode


@pytest.mark.parametrize("make", [new_file, new_folder])
def test_drafts_never_share_a_name(make, tmp_path):
    assert {make(tmp_path) for _ in range(50)} == set(tmp_path.iterdir())
    assert len(list(tmp_path.iterdir())) == 50
