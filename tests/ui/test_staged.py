import tempfile
import warnings

from caresites.core.base.monitor import Monitor
from caresites.ui.scenarios.layers import Staged


def test_maps_that_are_never_shown_go_without_a_warning_which_would_crash_a_closing_qgis(
    monkeypatch, tmp_path
):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        staged = Staged({}, Monitor())
        assert any(tmp_path.iterdir())
        del staged
    assert (caught, list(tmp_path.iterdir())) == ([], [])
