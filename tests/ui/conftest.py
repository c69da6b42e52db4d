import pytest

from caresites.tests.support.dialogs import open_dialog


@pytest.fixture
def driver():
    with open_dialog() as opened:
        yield opened
