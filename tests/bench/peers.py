"""peers.py WORDRAM: the median of large files, against polars, DuckDB and NumPy.

wordram is timed as a whole process, and a peer within this one, so without Python's start.
"""

import pathlib
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable

import duckdb
import numpy
import polars

ROUNDS = 5
Peers = dict[str, Callable[[], object]]


def peers_on_text(path: pathlib.Path, column: str, has_header: bool) -> Peers:
    name = column if has_header else "column0"
    query = f"select quantile_disc({name}, 0.5) from read_csv('{path}', header={has_header})"
    table = polars.scan_csv(path, has_header=has_header)
    median = polars.col(column if has_header else "column_1").quantile(0.5, "lower")
    return {
        "polars": lambda: table.select(median).collect().item(),
        "DuckDB": lambda: duckdb.sql(query).fetchone()[0],
    }


def median_by_numpy(path: pathlib.Path) -> object:
    keys = numpy.load(path)
    keys.partition((len(keys) - 1) // 2)
    return keys[(len(keys) - 1) // 2]


def meets(name: str, command: list[str], peers: Peers, target: float) -> bool:
    runs = {"wordram": lambda: subprocess.run(command, capture_output=True, check=True).stdout, **peers}
    times: dict[str, list[float]] = {each: [] for each in runs}
    answers = set()
    for _ in range(ROUNDS):
        for each, run in runs.items():
            start = time.perf_counter()
            answers.add(float(run()))
            times[each].append(time.perf_counter() - start)
    if len(answers) > 1:
        sys.exit(f"{name}: the answers differ: {answers}")
    medians = {each: statistics.median(seconds) for each, seconds in times.items()}
    ratio = medians["wordram"] / min(medians[peer] for peer in peers)
    figures = ", ".join(f"{each} {seconds:.2f} s" for each, seconds in medians.items())
    print(f"{name}: {figures}; ratio {ratio:.2f} of at most {target}{' MISS' if ratio > target else ''}")
    return ratio <= target


def main(wordram: str, folder: pathlib.Path) -> bool:
    print(f"polars {polars.__version__}, DuckDB {duckdb.__version__}, NumPy {numpy.__version__}")
    draw = numpy.random.default_rng(1)
    short, long, table, array = (folder / name for name in ("short.txt", "long.txt", "table.csv", "keys.npy"))
    polars.DataFrame(draw.random(10**7) * 1e6).write_csv(short, include_header=False, float_precision=3)
    polars.DataFrame(draw.random(10**7)).write_csv(long, include_header=False)
    rows = 5 * 10**6
    polars.DataFrame({"id": range(rows), "price": draw.random(rows) * 1e4, "count": draw.integers(100, size=rows)}).select(
        "id", polars.format("Name, {}", "count").alias("name"), "price", "count", polars.lit("ok").alias("state")
    ).write_csv(table, float_precision=2)
    numpy.save(array, draw.random(10**8))

    select = [wordram, "select", "--quiet"]
    results = [
        meets("three decimals", [*select, short], peers_on_text(short, "", False), 1),
        meets("17 digits", [*select, long], peers_on_text(long, "", False), 1),
        meets("--type float", [*select, short, "--type", "float"], peers_on_text(short, "", False), 1),
        meets("one column of five", [*select, table, "--column", "price"], peers_on_text(table, "price", True), 1),
        meets(".npy", [*select, array], {"NumPy": lambda: median_by_numpy(array)}, 0.6),
    ]
    return all(results)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(sys.argv[1], pathlib.Path(scratch)) else 1)
