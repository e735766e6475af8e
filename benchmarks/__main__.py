"""Measures every figure in one run, as only ratios within a run can be trusted: `make bench`."""

import gc
import os
import platform
import re
import statistics
import tempfile
from pathlib import Path
from typing import Final

import click

from benchmarks import workload
from benchmarks.figure import Figure
from benchmarks.figures.liquibook_binding import LiquibookBinding
from benchmarks.figures.matching_core import MatchingCore
from benchmarks.figures.whole_replay import WholeReplay
from burza.cli import process

# The first is the yardstick.
FIGURES: Final[list[type[Figure]]] = [LiquibookBinding, MatchingCore, WholeReplay]


@click.command()
@click.option("--rounds", type=click.IntRange(1), default=5, show_default=True)
def main(rounds: int) -> None:
    """Exits 1 if any trade is wrong. A missed target only shows in the table."""
    process.set_up()
    with tempfile.TemporaryDirectory(prefix="burza-bench-") as scratch:
        flow = workload.load(Path(scratch))
        figures = [kind(flow) for kind in FIGURES]
        rates: dict[Figure, list[float]] = {figure: [] for figure in figures}
        # Taking turns spreads any noise on the machine over all of the figures.
        for _ in range(rounds):
            for figure in figures:
                gc.collect()
                rates[figure].append(len(flow.commands) / figure.measure())
    print(f"Build:   {workload.burza('--version').strip()} on Python {platform.python_version()}")
    print(f"Machine: {_processor()}, {os.cpu_count()} cores, {platform.system()}")
    print(f"Flow:    {flow.name}, {len(flow.commands):,} commands, {len(flow.trades):,} trades")
    print(f"Rounds:  {rounds}, each with the expected outcome\n")
    _print_table(rates, statistics.median(rates[figures[0]]))
    print("", *(f"{figure.name}: {figure.method}" for figure in figures), sep="\n")


def _print_table(rates: dict[Figure, list[float]], yardstick: float) -> None:
    rows = [["figure", "commands a second", "slowest to fastest", "to liquibook", "target"]]
    for figure, measured in rates.items():
        median = statistics.median(measured)
        ratio = median / yardstick
        verdict = ""
        if figure.target:
            verdict = f"{figure.target} or more: {'met' if ratio >= figure.target else 'MISSED'}"
        spread = f"{min(measured):,.0f} to {max(measured):,.0f}"
        shown = f"{ratio:.2f}" if ratio > 0.5 else f"1/{1 / ratio:.1f}"
        rows.append([figure.name, f"{median:,.0f}", spread, shown, verdict])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    for row in rows:
        print("|", " | ".join(map(str.ljust, row, widths)), "|")


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return model[1] if model else platform.machine()


if __name__ == "__main__":
    main()
