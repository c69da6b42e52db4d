import pickle

import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.base.monitor import Monitor
from caresites.core.base.notice import Language, Remedy, quoted, say, sentences, sites, speaking, tr


@pytest.mark.parametrize(
    ("notice", "words"),
    [
        (sites(np.int64(1)), "1 site"),
        (sites(0), "0 sites"),
        (sites(1200.4), "1,200 sites"),
        (say("{x} {x:amount} {x:share} {x:.3f}", x=1 / 3), "0.3333 0.3 33.3% 0.333"),
        (say("{x:or}; {x:and}; {x}", x=np.array([1, 2, 3])), "1, 2 or 3; 1, 2 and 3; 1, 2, 3"),
        (quoted(["a", "{b}", "c"], 2), '"a", "{b}" and 1 more'),
        (sentences(say("One."), None, "", "Two {0}."), "One. Two {0}."),
    ],
)
def test_figures_are_written_as_their_format_says(notice, words):
    assert str(notice) == f"{notice}" == notice.message == words


def test_a_notice_made_in_one_language_is_read_in_another_with_its_names_untouched():
    notice = say("{n} trip from {site} takes {cost}.", "{n} trips from {site} take {cost}.",
                 n=1200, site="Unit 1,200.5", cost=6.7)  # fmt: skip
    other = Language(lambda template, plural, n: "{cost} | {site} | {n}" if n > 1 else "", ",", ".")
    with speaking(other):
        assert str(notice) == "6,7 | Unit 1,200.5 | 1.200"
    assert str(notice) == "1,200 trips from Unit 1,200.5 take 6.7."


def test_a_label_without_figures_keeps_its_placeholders():
    assert (tr("Open {site}"), tr("Open {site}", site="A")) == ("Open {site}", "Open A")


def test_warnings_and_errors_keep_figures_and_remedies_and_still_take_strings():
    notice = sites(3).offering(Remedy("Open two", {"FACILITIES": 2}))
    monitor = Monitor()
    monitor.warn("many", notice)
    monitor.warn("plain", "A {brace}.")
    assert [(each.kind, each.message) for each in monitor.notices] == [
        ("many", "3 sites"),
        ("plain", "A {brace}."),
    ]
    error = pickle.loads(pickle.dumps(InputError(notice)))
    assert (str(error), error.notice.figures) == ("3 sites", {"n": 3})
    assert (
        error.notice.remedies[0].parameters == monitor.notices[0].remedies[0].parameters == {"FACILITIES": 2}
    )
