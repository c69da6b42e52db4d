"""End a run that hangs, even inside compiled code that holds the GIL."""

import faulthandler
import os

import pytest


class Watchdog:
    """Prints where every thread stands, and exits with status 1."""

    def __init__(self, config):
        self._seconds = config.getoption("--hang-after")
        self._stderr = os.dup(2)  # pytest is not capturing it yet

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self):
        faulthandler.dump_traceback_later(self._seconds, exit=True, file=self._stderr)
        try:
            return (yield)
        finally:
            faulthandler.cancel_dump_traceback_later()
