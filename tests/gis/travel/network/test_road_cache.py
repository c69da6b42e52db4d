"""Costs are reused exactly when nothing that they depend on has changed."""

import os
import shutil
from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsGeometry

from caresites.core.travel.roads import cache
from caresites.core.travel.roads.settings import Engine
from caresites.gis.travel.network.source import cache_folder
from caresites.tests.support.roads import ONE_WAY, drawn, line, near, places, random_town, routed

AREAS, SITES = [(0, 0), (900, 100), (0, 7000)], [(2000, 0), (1000, 0)]
OPTIONS = {"fastest": True, "speed_field": "kmh", **ONE_WAY}


@pytest.fixture(autouse=True)
def _cold_cache():
    assert cache_folder().is_relative_to(QgsApplication.qgisSettingsDirPath())
    shutil.rmtree(cache_folder(), ignore_errors=True)


@pytest.fixture
def roads():
    return drawn([line((0, 0), (1000, 0), way="?", kmh=60), line((1000, 0), (2000, 0), way="b", kmh=60)])


def entries():
    return sorted(cache_folder().iterdir())


def test_a_second_run_reuses_the_costs_and_repeats_every_warning(roads):
    first, second = (routed(roads, AREAS, SITES, **OPTIONS) for _ in range(2))
    assert (first.reused, second.reused) == (False, True)
    assert np.array_equal(first.table, second.table)
    assert np.array_equal(first.between_sites, second.between_sites)
    assert set(first.notices) == {"unknown_direction", "far_from_road"}
    assert first.notices == second.notices


def test_reused_warnings_count_todays_clients(roads):
    routed(roads, AREAS, SITES, **OPTIONS)
    found = routed(roads, places(AREAS, roads, clients=7.0), SITES, **OPTIONS)
    assert found.reused
    assert "(7 clients)" in found.notices["far_from_road"].message


def test_unsaved_edits_and_filters_are_noticed(roads):
    def first_cost():
        return routed(roads, AREAS, SITES, **OPTIONS).table[0, 0]

    assert first_cost() == near(2)
    roads.setSubsetString("way = '?'")
    assert first_cost() == near(1 + 1.2)
    roads.setSubsetString("")
    roads.startEditing()
    roads.changeAttributeValue(2, roads.fields().lookupField("kmh"), 30)
    assert first_cost() == near(3)
    roads.changeGeometry(2, QgsGeometry.fromWkt("LineString(1000 0, 1500 -1200, 2000 0)"))
    assert first_cost() == near(1 + 5.2)
    roads.rollBack()


@pytest.mark.parametrize(
    "change",
    [
        {"fastest": False},
        {"tolerance_m": 1},
        {"max_snap_m": 4000},
        {"access_kmh": 5},
        {"default_kmh": 40},
        {"walking": True},
        {"value_forward": "?"},
        {"engine": Engine.ACCELERATED},
    ],
    ids=str,
)
def test_a_changed_setting_is_noticed(roads, change):
    routed(roads, AREAS, SITES, **OPTIONS)
    assert not routed(roads, AREAS, SITES, **{**OPTIONS, **change}).reused


def test_a_moved_point_or_barrier_or_a_new_format_is_noticed(roads, monkeypatch):
    sites = places(SITES, roads)
    routed(roads, AREAS, sites)
    assert not routed(roads, AREAS, replace(sites, lon=sites.lon + 1e-9)).reused
    for x in (500, 1500):
        assert not routed(roads, AREAS, sites, barriers=drawn([line((x, -5), (x, 5))])).reused
    monkeypatch.setattr(cache, "FORMAT", cache.FORMAT + 1)
    assert not routed(roads, AREAS, sites).reused


def test_a_stored_answer_serves_only_requests_that_it_covers(roads):
    assert not routed(roads, AREAS, SITES, cutoff=1.5, site_cutoff=None).reused
    assert not routed(roads, AREAS, SITES, cutoff=1.5, site_cutoff=0.5).reused
    assert not routed(roads, AREAS, SITES, cutoff=3, site_cutoff=0.5).reused
    found = routed(roads, AREAS, SITES, cutoff=0.5, site_cutoff=None)
    assert found.reused
    assert found.costs.area_site.values == near([0.2])
    assert found.costs.site_site is None


@pytest.mark.parametrize("engine", [Engine.AUTOMATIC, Engine.ACCELERATED])
@pytest.mark.parametrize(("area_count", "site_count"), [(60, 8), (8, 20)])
def test_a_cost_is_the_same_to_the_last_bit_in_any_request(monkeypatch, engine, area_count, site_count):
    monkeypatch.setenv("CARESITES_CACHE_MB", "0")
    points = np.random.default_rng(0).uniform(0, 1600, (area_count + site_count, 2))
    trip, options = (
        (drawn(random_town(3)), points[:area_count], points[area_count:]),
        {"engine": engine, **OPTIONS},
    )
    whole = routed(*trip, **options)
    cutoff = float(np.sort(whole.costs.area_site.values)[50])  # equality counts
    for site_cutoff in (None, 2 * cutoff):
        part = routed(*trip, cutoff=cutoff, site_cutoff=site_cutoff, **options)
        assert not part.reused
        assert np.array_equal(part.table, np.where(whole.table <= cutoff, whole.table, np.inf))
    assert np.array_equal(part.between_sites, whole.costs.site_site.within(2 * cutoff).dense())
    assert not cache_folder().exists()


def test_a_damaged_file_never_changes_a_cost(roads):
    expected = routed(roads, AREAS, SITES)
    (path,) = entries()
    good = path.read_bytes()
    flips = [good[:at] + bytes([good[at] ^ 0x55]) + good[at + 1 :] for at in range(0, len(good), 701)]
    at = good.index(expected.costs.area_site.values.tobytes())
    for damaged in (b"", good[: len(good) // 2], good[:at] + b"\1" * 8 + good[at + 8 :], *flips):
        path.write_bytes(damaged)
        found = routed(roads, AREAS, SITES)
        assert np.array_equal(found.table, expected.table)
        assert found.notices == expected.notices


def test_the_least_recently_used_go_when_the_cache_is_full(roads, monkeypatch):
    def run(max_snap_m):
        for path in entries() if cache_folder().exists() else []:
            os.utime(path, (0, path.stat().st_mtime - 10))
        return routed(roads, AREAS, SITES, max_snap_m=max_snap_m).reused

    run(1000)
    monkeypatch.setenv("CARESITES_CACHE_MB", str(2.5 * entries()[0].stat().st_size / 1e6))
    assert [run(2000), run(1000), run(3000)] == [False, True, False]
    assert len(entries()) == 2
    assert [run(1000), run(2000)] == [True, False]


def test_a_draft_left_by_a_crash_is_cleared_and_one_being_written_is_not(roads):
    cache_folder().mkdir(parents=True)
    for name in ("old.part", "new.part"):
        (cache_folder() / name).write_bytes(b"half")
    os.utime(cache_folder() / "old.part", (0, 0))
    routed(roads, AREAS, SITES)
    assert [path.name for path in cache_folder().glob("*.part")] == ["new.part"]


def test_a_cache_that_cannot_be_written_does_not_stop_the_run(roads):
    cache_folder().parent.mkdir(exist_ok=True)
    cache_folder().write_text("a file in the way")
    try:
        found = routed(roads, AREAS, SITES)
    finally:
        cache_folder().unlink()
    assert found.table[0] == near([2, 1])
    assert "could not be kept" in found.log
