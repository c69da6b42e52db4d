"""The OR-Library p-median instances (Beasley 1985), with their published optima."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.sparse import csgraph

from ..core.tools.classic.question import ClassicQuestion, Goal
from ..core.travel.costs import CostMatrix


@dataclass(frozen=True, eq=False)
class Instance:
    """Every node is an area with one client, and a site."""

    costs: CostMatrix
    facilities: int
    optima: dict[Goal, int]

    @classmethod
    def read(cls, folder: Path, number: int) -> Instance:
        (nodes, _, facilities), *edges = np.loadtxt(folder / f"pmed{number}.txt", dtype=int).tolist()
        lengths = np.zeros((nodes, nodes))
        # Edges repeat, and the published optima take the last of them.
        for start, end, length in edges:
            lengths[start - 1, end - 1] = lengths[end - 1, start - 1] = length
        with (folder / "optima.csv").open() as table:
            row = next(row for row in csv.DictReader(table) if row["instance"] == f"pmed{number}")
        optima = {Goal.MEDIAN: int(row["p_median_opt"]), Goal.CENTER: int(row["p_center_opt"])}
        return cls(CostMatrix.from_dense(csgraph.dijkstra(lengths)), facilities, optima)

    def question(self, goal: Goal) -> ClassicQuestion:
        nodes = self.costs.shape[0]
        no_sites = np.zeros(nodes, dtype=bool)
        return ClassicQuestion(goal, np.ones(nodes), self.costs, no_sites, no_sites, self.facilities)
