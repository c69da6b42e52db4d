import pytest

from caresites.core.presenting.story import listed


@pytest.mark.parametrize(
    ("names", "text"),
    [
        (["A"], "A"),
        (["A", "B", "C", "D"], "A, B, C and D"),
        (["A", "B", "C", "D", "E"], "A, B and 3 more"),
        (["Court, Plymouth", "B", "C"], "Court, Plymouth; B and C"),
        (["\u0628", "\u0646", "C"], "\u0628\u200e, \u0646\u200e and C"),
    ],
)
def test_a_list_keeps_each_name_apart_and_counts_those_it_leaves_out(names, text):
    assert str(listed(names, 4)) == text
