"""Runs the benchmark program on one graph, for the scripts that compare it with a peer."""

import csv
import subprocess


def benchmark_row(command: list[str], seed: int) -> dict[str, str]:
    output = subprocess.run([*command, "--seed", str(seed)], capture_output=True, check=True)
    return next(csv.DictReader(output.stdout.decode().splitlines(), delimiter="\t"))
