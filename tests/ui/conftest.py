import pytest

from caresites.tests.support.dialogs import open_dialog
from caresites.ui.work import studies


@pytest.fixture
def driver():
    with open_dialog() as opened:
        yield opened


@pytest.fixture
def loads(monkeypatch):
    """Grows by one whenever layers are read and travel is computed."""
    calls, load_study = [], studies.load_study
    monkeypatch.setattr(studies, "load_study", lambda *given: calls.append(1) or load_study(*given))
    return calls
