"""A generated language in which every letter of a template is changed, so that any English left shows."""

import re
from contextlib import contextmanager
from functools import cache
from unittest import mock

from caresites.core.base import languages, notice
from caresites.gis.base.language import follow_qgis
from caresites.i18n import sources
from caresites.ui import settings

LETTER = "ж"
_KEPT_OR_LETTER = re.compile(r"(\{[^{}]*\}|</?\w[^>]*>|\*\.\w+|\b[A-Z][A-Z_]{2,}\b)|([A-Z])|[a-z]")


def garbled(template):
    return _KEPT_OR_LETTER.sub(lambda found: found[1] or ("Ð" if found[2] else LETTER), template)


@cache
def translations():
    """Only of what the extraction finds."""
    return {key: tuple(garbled(each) for each in key if each) for key in sources.messages()}


@contextmanager
def as_french(*, in_qgis=False):
    """The generated language takes the place of French, and of QGIS's own language if asked."""
    _forget()
    try:
        with mock.patch.object(languages, "read_translations", return_value=translations()):
            if in_qgis:
                notice.speak_usually(lambda: languages.language("fr"))
            yield
    finally:
        _forget()
        follow_qgis()


def _forget():
    """QGIS itself never changes its language while it runs."""
    languages.language.cache_clear()
    settings._labels.cache_clear()


def english_in(text, *own):
    """The words in Latin letters, apart from ids in capitals and the words of `own` texts."""
    words = re.compile(r"(?<![\w./:])[A-Za-z][a-z]+(?![\w/])")
    return set(words.findall(text)) - set(re.findall("[A-Za-z]+", " ".join(own)))
