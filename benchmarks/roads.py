"""Road costs from layers to a cost matrix, with a cold cache.

    scripts/python -m caresites.benchmarks.roads [ottawa] [moscow] [province] [cancel] [agree]

ottawa, moscow  Every area-to-site pair at 50 km/h, beside a plain director-and-analyzer script that
                searches from the sites. Ours also cleans the network, reports problems and fills the cache.
province        A generated province with the costs that a plan needs: areas within 30 minutes and sites
                within 60. A tenth of it shows the scaling. Each runs in a process of its own, and memory
                is the peak of that process; for the scaling, less what it held before the run.
cancel          The province on the automatic engine and Ottawa on QGIS's, in a worker thread. The main
                thread wakes every 5 ms, and its longest wait in a whole run is the stall. Further runs are
                cancelled at points spread over the stages, and timed until the worker has ended. The
                longest time between two looks at the Cancel button covers the moments in between.
agree           Both engines on the whole of Moscow, which is too slow on QGIS's engine for the tests.
"""

from __future__ import annotations

import argparse
import gzip
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from ..core.base.errors import Cancelled
from ..core.base.monitor import Monitor
from ..core.travel.costs import CostRequest, TravelCosts
from ..core.travel.roads.settings import Engine, RoadRules, RoadSettings
from ..gis.base.headless import start_qgis
from ..gis.reading.areas_and_sites import read_areas, read_sites
from ..gis.reading.inputs import AreaInput, SiteInput
from ..gis.reading.snapshot import LayerSnapshot
from ..gis.travel.network.source import NetworkCosts, cache_folder
from .harness import Targets, peak_memory_gb, timed
from .roads_baseline import plain_minutes

CASES = ("ottawa", "moscow", "province", "cancel", "agree")
DATA = Path(os.environ.get("CARESITES_DATA") or Path(__file__).resolve().parents[2] / "shared" / "data")
CANCEL_AT = (0.1, 0.22, 0.26, 0.32, 0.38, 0.44, 0.5)  # shares of the progress bar


@dataclass(frozen=True)
class Case:
    roads: QgsVectorLayer
    areas: QgsVectorLayer
    sites: QgsVectorLayer
    settings: RoadSettings
    request: CostRequest

    def work(self) -> Callable[[Monitor], TravelCosts]:
        """Empty the cache and take the snapshots, as a tool does on the main thread."""
        shutil.rmtree(cache_folder(), ignore_errors=True)
        roads, areas, sites = map(LayerSnapshot.of, (self.roads, self.areas, self.sites))

        def run(monitor: Monitor) -> TravelCosts:
            with monitor.stage(0, 0):
                origins = read_areas(AreaInput(areas), monitor, need_positions=True).places
                destinations = read_sites(SiteInput(sites), monitor, need_positions=True).places
            return NetworkCosts(roads, self.settings).costs(origins, destinations, self.request, monitor)

        return run


class Watch(Monitor):
    """Notes the progress, and the longest time between two looks at the Cancel button."""

    def __init__(self) -> None:
        super().__init__()
        self.pressed, self.fraction, self.longest_deaf_s = False, 0.0, 0.0
        self._looked = time.perf_counter()

    def cancelled(self) -> bool:
        before, self._looked = self._looked, time.perf_counter()
        self.longest_deaf_s = max(self.longest_deaf_s, self._looked - before)
        return self.pressed

    def show_progress(self, fraction: float) -> None:
        self.fraction = fraction


def ottawa(engine: Engine = Engine.AUTOMATIC) -> Case:
    roads, areas, sites = _layers(DATA / "ottawa" / "ottawa.gpkg", "roads", "population", "facilities")
    return Case(roads, areas, sites, RoadSettings(engine=engine), CostRequest())


def moscow(folder: Path) -> Case:
    """The points are scattered some 100 m around randomly drawn roads."""
    path = folder / "moscow.gpkg"
    if not path.exists():
        path.write_bytes(gzip.decompress((DATA / "moscow" / "moscow.gpkg.gz").read_bytes()))
    (roads,) = _layers(path, "roads")
    draw, layers = np.random.default_rng(0), []
    for number in (5000, 150):
        layers.append(QgsVectorLayer(f"Point?crs={roads.crs().authid()}", "points", "memory"))
        for road in draw.choice(roads.featureCount(), number, replace=False) + 1:
            start, (dx, dy) = roads.getGeometry(int(road)).vertexAt(0), draw.normal(0, 100, 2)
            feature = QgsFeature()
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(start.x() + dx, start.y() + dy)))
            layers[-1].dataProvider().addFeature(feature)
    return Case(roads, layers[0], layers[1], RoadSettings(), CostRequest())


def province(path: Path) -> Case:
    rules = RoadRules(
        direction_field="way",
        value_forward="forward",
        value_backward="backward",
        value_both="both",
        speed_field="kmh",
    )
    roads, areas, sites = _layers(path, "roads", "areas", "sites")
    return Case(roads, areas, sites, RoadSettings(rules), CostRequest(30, 60))


def beside_baseline(name: str, case: Case, targets: Targets) -> None:
    start = time.process_time()
    costs, seconds = timed(lambda: case.work()(Monitor()))
    middle = time.process_time()
    plain, plain_seconds = timed(lambda: plain_minutes(case.roads, case.areas, case.sites))
    cpu_ratio = (time.process_time() - middle) / (middle - start)
    same = np.isclose(costs.area_site.dense(), plain, rtol=1e-3, atol=0).mean()
    targets.check(
        f"{name}, {plain.shape[0]:,} x {plain.shape[1]} pairs, at least 20 times faster",
        plain_seconds >= 20 * seconds,
        f"{seconds:.2f} s against {plain_seconds:.1f} s, {plain_seconds / seconds:.0f} times "
        f"({cpu_ratio:.0f} by CPU time); "
        f"{len(costs.area_site):,} routes against {np.isfinite(plain).sum():,}, "
        f"{same:.1%} of pairs within 0.1%",
    )


def agreement(case: Case, targets: Targets) -> None:
    case.sites.setSubsetString("$id <= 20")
    qgis, accelerated = (
        replace(case, settings=RoadSettings(engine=engine)).work()(Monitor()).area_site.dense()
        for engine in (Engine.QGIS, Engine.ACCELERATED)
    )
    routed = np.isfinite(qgis)
    targets.check(
        "Moscow, the engines agree to 1e-6",
        np.allclose(accelerated, qgis, rtol=1e-6, atol=0),
        f"{np.abs(accelerated[routed] / qgis[routed] - 1).max():.1e} at worst, over {routed.sum():,} routes",
    )


def scaling(folder: Path, targets: Targets) -> None:
    tenth, whole = (_in_own_process(_province_file(folder, scale)) for scale in (0.1, 1.0))
    targets.check(
        "province in about a minute (75 s)",
        whole["seconds"] <= 75,
        f"{whole['seconds']:.1f} s for {whole['pairs']:,} pairs; "
        f"CPU time {whole['cpu_seconds']:.1f} s, and {tenth['cpu_seconds']:.1f} s for a tenth",
    )
    targets.check("province under 3 GB", whole["peak_gb"] < 3, f"{whole['peak_gb']:.2f} GB")
    for measure, unit in (("seconds", "s"), ("added_gb", "GB")):
        ratio = whole[measure] / tenth[measure]
        targets.check(
            f"ten times the input, about ten times (at most 15) the {'time' if unit == 's' else 'memory'}",
            ratio <= 15,
            f"{tenth[measure]:.2f} {unit} to {whole[measure]:.2f} {unit}, {ratio:.1f} times, "
            f"for {whole['pairs'] / tenth['pairs']:.1f} times the pairs",
        )


def responsiveness(name: str, case: Case, targets: Targets) -> None:
    stall_s, deaf_s, _ = _watched(case, math.inf)
    latency_s = max(_watched(case, fraction)[2] for fraction in CANCEL_AT)
    targets.check(f"{name}: main thread never stalls over 0.2 s", stall_s <= 0.2, f"{stall_s:.3f} s")
    targets.check(
        f"{name}: cancel answers within 1 s",
        max(latency_s, deaf_s) <= 1,
        f"{latency_s:.3f} s at worst of {len(CANCEL_AT)} cancels; at most {deaf_s:.3f} s between looks",
    )


def _watched(case: Case, cancel_at: float) -> tuple[float, float, float]:
    """The main thread's longest stall, the longest deaf spell, and the time from Cancel to the end."""
    work, watch = case.work(), Watch()
    stall_s, pressed_at = 0.0, math.inf
    with ThreadPoolExecutor(max_workers=1) as pool:
        future, now = pool.submit(work, watch), time.perf_counter()
        while not future.done():
            time.sleep(0.005)
            before, now = now, time.perf_counter()
            stall_s = max(stall_s, now - before)
            if watch.fraction >= cancel_at and not watch.pressed:
                watch.pressed, pressed_at = True, now
    if not isinstance(future.exception(), Cancelled):
        future.result()
    return stall_s, watch.longest_deaf_s, now - pressed_at


def _province_file(folder: Path, scale: float) -> Path:
    path = folder / f"province_{scale}.gpkg"
    if not path.exists():
        # Elsewhere, because a child process starts with its parent's peak memory.
        subprocess.run([sys.executable, "-m", f"{__package__}.roads_province", path, str(scale)], check=True)
    return path


def _in_own_process(path: Path) -> dict[str, float]:
    command = [sys.executable, "-m", f"{__package__}.roads", "--measure", str(path)]
    return dict(
        json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.splitlines()[-1])
    )


def _measure(path: Path) -> None:
    before_gb, start = peak_memory_gb(), time.process_time()
    costs, seconds = timed(lambda: province(path).work()(Monitor()))
    peak_gb = peak_memory_gb()
    figures = {"seconds": seconds, "peak_gb": peak_gb, "added_gb": peak_gb - before_gb}
    figures.update(cpu_seconds=time.process_time() - start, pairs=len(costs.area_site))
    print(json.dumps(figures), flush=True)


def _layers(path: Path, *names: str) -> list[QgsVectorLayer]:
    layers = [QgsVectorLayer(f"{path}|layername={name}", name) for name in names]
    if not all(layer.isValid() for layer in layers):
        raise SystemExit(f"{path} cannot be read. Set CARESITES_DATA to the folder of real data.")
    return layers


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("cases", nargs="*", metavar="case", help=f"any of {', '.join(CASES)}; all by default")
    parser.add_argument("--measure", type=Path, help=argparse.SUPPRESS)
    options, targets = parser.parse_args(), Targets()
    cases = options.cases or CASES
    if not set(cases) <= set(CASES):
        parser.error(f"the cases are {', '.join(CASES)}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = name  # so that the user's own cache is left alone
        start_qgis()
        if folder not in cache_folder().parents:
            raise SystemExit(f"QGIS did not take the scratch profile, and {cache_folder()} would be emptied.")
        if options.measure:
            _measure(options.measure)
            return 0
        if "province" in cases:  # first, while this process is still small
            scaling(folder, targets)
        if "ottawa" in cases:
            beside_baseline("Ottawa", ottawa(), targets)
        if "moscow" in cases:
            beside_baseline("Moscow", moscow(folder), targets)
        if "agree" in cases:
            agreement(moscow(folder), targets)
        if "cancel" in cases:
            responsiveness("province", province(_province_file(folder, 1.0)), targets)
            responsiveness("Ottawa on QGIS's engine", ottawa(Engine.QGIS), targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
