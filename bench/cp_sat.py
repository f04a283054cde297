"""Sets tightline beside OR-Tools' CP-SAT, on the small matrices and the set for distortion.

Usage: python bench/cp_sat.py DATA_FOLDER BENCHMARK_PROGRAM

Both have two threads and 10 s, on shuffled vertices. A graph that CP-SAT proves with the first seed
gets all three, and its times are the medians. Building CP-SAT's model is not timed.

The model is the fastest of those tried. AllDifferent in place of NoOverlap, a circuit through the
vertices, linear relaxations and the default workers were each slower.
"""

import csv
import itertools
import math
import statistics
import sys
from pathlib import Path
from typing import Iterator, Optional

import numpy as np
from ortools.sat.python import cp_model
from scipy.io import mmread
from scipy.sparse import csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee, shortest_path

from benchmark_row import benchmark_row

SEEDS = (1, 2, 3)
LIMIT = 10
Run = tuple[Optional[int], float]  # The optimum if it was proven, and the seconds.


def width_variable(
    model: cp_model.CpModel, matrix: csr_array, distance: np.ndarray, problem: str
) -> tuple[cp_model.IntVar, int]:
    """From the density bound to the width of reverse Cuthill-McKee, which is returned too."""
    order = reverse_cuthill_mckee(matrix, symmetric_mode=True)
    gaps = distance[order[:-1], order[1:]] if problem == "distortion" else np.ones(len(order) - 1)
    position = np.concatenate(([0], np.cumsum(gaps)))[np.argsort(order)]
    rows, columns = matrix.nonzero()
    upper = int(np.max(position[rows] - position[columns]))
    balls = ((distance <= radius).sum(axis=1).max() for radius in range(1, 10))
    lower = max(math.ceil((ball - 1) / (2 * radius)) for radius, ball in enumerate(balls, 1))
    return model.NewIntVar(lower, upper, "width"), upper


def build_model(matrix: csr_array, problem: str) -> cp_model.CpModel:
    model = cp_model.CpModel()
    size = matrix.shape[0]
    distance = shortest_path(matrix, unweighted=True)
    width, upper = width_variable(model, matrix, distance, problem)
    hub, second = np.argsort(-(distance == 1).sum(axis=1))[:2]
    if problem == "bandwidth":
        place = [model.NewIntVar(0, size - 1, "") for _ in range(size)]
        model.Add(place[hub] <= (size - 1) // 2)
    else:
        place = [model.NewIntVar(-upper * int(d), upper * int(d), "") for d in distance[hub]]
        model.Add(place[second] > 0)
        for u, v in itertools.combinations(range(size), 2):
            before = model.NewBoolVar("")
            model.Add(place[v] - place[u] >= int(distance[u, v])).OnlyEnforceIf(before)
            model.Add(place[u] - place[v] >= int(distance[u, v])).OnlyEnforceIf(before.Not())
    for u, v in np.argwhere(distance == 1):
        model.Add(place[u] - place[v] <= width)
    model.AddNoOverlap([model.NewFixedSizeIntervalVar(start, 1, "") for start in place])
    model.Minimize(width)
    return model


def run_cp_sat(matrix: csr_array, problem: str, seed: int) -> Run:
    shuffle = np.random.default_rng(seed).permutation(matrix.shape[0])
    solver = cp_model.CpSolver()
    settings = solver.parameters
    settings.max_time_in_seconds = LIMIT
    settings.num_workers = 2
    settings.min_num_lns_workers = 0
    settings.subsolvers.extend(["no_lp", "objective_lb_search_no_lp"])
    settings.cp_model_probing_level = 0
    settings.symmetry_level = 0
    proven = solver.Solve(build_model(matrix[shuffle][:, shuffle], problem)) == cp_model.OPTIMAL
    return round(solver.ObjectiveValue()) if proven else None, solver.WallTime()


def run_ours(command: list[str], seed: int) -> Run:
    row = benchmark_row(command, seed)
    return int(row["upper"]) if row["status"] == "optimal" else None, float(row["seconds"])


def describe(runs: list[Run]) -> tuple[str, float]:
    proven = sum(value is not None for value, _ in runs) > len(runs) / 2
    return str(proven).upper(), statistics.median(seconds for _, seconds in runs)


def graphs(data: Path) -> Iterator[tuple[str, str, Path]]:
    """Each with its problem and its set."""
    for problem, chosen in (("bandwidth", "small"), ("distortion", "distortion")):
        with open(data / f"{problem}.tsv", encoding="utf-8") as table:
            for row in csv.DictReader(table, delimiter="\t"):
                if row.get("set", chosen) == chosen:
                    yield problem, chosen, data / row["file"]


def main(data: Path, program: str) -> None:
    print("problem\tgraph\tcp_sat_proven\tcp_sat_seconds\tproven\tseconds")
    for problem, chosen, path in graphs(data):
        matrix = csr_array(mmread(path))
        matrix = abs(matrix) + abs(matrix.T)
        theirs = [run_cp_sat(matrix, problem, SEEDS[0])]
        seeds = SEEDS if theirs[0][0] is not None else SEEDS[:1]
        theirs += [run_cp_sat(matrix, problem, seed) for seed in seeds[1:]]
        command = [program, str(data), str(LIMIT), "--sets", chosen, "--only", path.stem]
        ours = [run_ours(command, seed) for seed in seeds]
        if len({value for value, _ in theirs + ours} - {None}) > 1:
            sys.exit(f"The two solvers disagree on the {problem} of {path.stem}.")
        print(problem, path.stem, *describe(theirs), *describe(ours), sep="\t", flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2])
