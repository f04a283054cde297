"""Sets the quick orders of tightline beside SciPy's reverse Cuthill-McKee, on the big graphs.

Usage: python bench/scipy_rcm.py DATA_FOLDER BENCHMARK_PROGRAM

Each figure is a graph's median over three shuffles. SciPy starts from a sparse matrix, and
tightline from a list of edges, which it must first turn into one.
"""

import statistics
import sys
import time
from pathlib import Path

import numpy as np
from scipy.io import mmread
from scipy.sparse import csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from benchmark_row import benchmark_row

SEEDS = (1, 2, 3)
Run = tuple[float, float]  # The width, and the seconds.


def run_scipy(matrix: csr_array, seed: int) -> Run:
    shuffle = np.random.default_rng(seed).permutation(matrix.shape[0])
    shuffled = matrix[shuffle][:, shuffle]
    start = time.perf_counter()
    order = reverse_cuthill_mckee(shuffled, symmetric_mode=True)
    seconds = time.perf_counter() - start
    place = np.argsort(order)
    rows, columns = shuffled.nonzero()
    return float(np.max(place[rows] - place[columns])), seconds


def run_ours(command: list[str], seed: int) -> Run:
    row = benchmark_row(command, seed)
    return float(row["upper"]), float(row["seconds"])


def medians(runs: list[Run]) -> Run:
    widths, seconds = zip(*runs)
    return statistics.median(widths), statistics.median(seconds)


def main(data: Path, program: str) -> None:
    print("graph\tway\twidth\tseconds")
    for path in sorted((data / "large").glob("*.mtx")):
        matrix = csr_array(mmread(path))
        print(path.stem, "scipy", *medians([run_scipy(matrix, seed) for seed in SEEDS]), sep="\t")
        for method, limit in (("levels", "60"), ("auto", "0.01"), ("auto", "0.5")):
            command = [program, str(data), limit, "--method", method]
            command += ["--sets", "big", "--only", path.stem]
            figures = medians([run_ours(command, seed) for seed in SEEDS])
            print(path.stem, f"{method}-{limit}", *figures, sep="\t", flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2])
