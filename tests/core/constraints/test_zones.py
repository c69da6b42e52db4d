"""The rules on zones against enumeration, and on the worked example, whose best two sites are b and c."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from caresites import InputError, NoPlanError, locate
from caresites.core.analyses import answer
from caresites.core.base.monitor import Monitor
from caresites.core.plans.solution import SolverSettings
from caresites.tests.support.example import CLIENTS, COSTS
from caresites.tests.support.ruled_cases import RuledCase


def sites(number, **rules):
    return locate(COSTS, CLIENTS, number, **rules).sites.tolist()


def test_every_aim_equals_enumeration_in_mixes_with_other_rules(monkeypatch):
    refusal, kinds = answer.refusal, Counter()
    monkeypatch.setattr(answer, "refusal", lambda *given, diagnose: refusal(*given, diagnose=False))
    for seed in range(60):
        free = RuledCase.seeded(seed)
        if not free.plans:
            continue
        ruled = replace(free, plain=free.plain.zoned(seed))
        planning, settings = ruled.planning(Monitor()), SolverSettings(time_limit_s=600)
        if not ruled.plans:
            with pytest.raises(NoPlanError):
                planning.solve(ruled.facilities, settings)
            kinds["impossible"] += 1
            continue
        best, unzoned = (max(each.sign * each.value(plan) for plan in each.plans) for each in (ruled, free))
        solution = planning.solve(ruled.facilities, settings)
        assert solution.open_sites.tolist() in ruled.plans
        assert (solution.status, solution.objective) == ("optimal", pytest.approx(ruled.sign * best))
        kinds["slack" if best == pytest.approx(unzoned) else "binding"] += 1
    assert min(kinds["binding"], kinds["impossible"]) >= 3


@pytest.mark.parametrize("site_zone", [["West", "East", " east"], [1, 2.0, 2], np.array([7, 3, 3])])
def test_each_zone_gets_its_site_whatever_its_name_looks_like(site_zone):
    assert 0 in sites(2, min_per_zone=1, site_zone=site_zone)


def test_without_a_zone_of_its_own_a_site_takes_that_of_the_area_with_the_least_travel():
    """That is area 2 for a, area 6 for b and area 5 for c."""
    assert 0 in sites(2, min_per_zone=1, zone=list("EWEEEEE"))


def test_a_zone_with_too_few_sites_opens_all_that_are_not_ruled_out_and_is_named():
    with pytest.warns(UserWarning, match='2 zones have too few sites.*"W", "E"'):
        assert sites(2, min_per_zone=2, site_zone=list("WEE"), excluded=[1]) == [0, 2]


def test_a_zone_with_clients_and_no_site_is_named():
    with pytest.warns(UserWarning, match='1 zone has too few sites.*"Moor"'):
        assert sites(2, min_per_zone=1, zone=["Moor", *"EEEEEE"]) == [1, 2]


def test_a_blank_zone_falls_back_on_the_areas_or_leaves_the_site_out_and_is_named():
    with pytest.warns(UserWarning, match='1 site has no zone of its own.*"0"'):
        assert 0 in sites(2, min_per_zone=1, site_zone=[None, "E", "E"], zone=list("EWEEEEE"))
    with pytest.warns(UserWarning, match='1 site is in no zone.*"0"'):
        assert sites(2, min_per_zone=1, site_zone=[np.nan, 1, 1]) == [1, 2]


@pytest.mark.parametrize(
    ("zones", "words"),
    [
        ({}, r"\(SITE_ZONE\), or .*\(ZONE\)"),
        ({"site_zone": ["", " ", None]}, "No site has a zone"),
        ({"site_zone": ["W", "E"]}, "Give 3 names"),
        ({"zone": list("WEE")}, "Give 7 names"),
    ],
)
def test_missing_zones_are_refused(zones, words):
    with pytest.raises(InputError, match=words):
        sites(2, min_per_zone=1, **zones)


def test_more_zones_than_sites_is_refused_with_the_number_that_it_takes():
    with pytest.raises(NoPlanError, match="takes 3") as refusal:
        sites(2, min_per_zone=1, site_zone=list("XYZ"))
    assert [changes for _, changes in refusal.value.remedies] == [{"MIN_PER_ZONE": 0}, {"FACILITIES": 3}]
