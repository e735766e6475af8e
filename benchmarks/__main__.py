"""Measures every figure in one run, as only ratios within a run can be trusted: `make bench`."""

import gc
import inspect
import os
import pkgutil
import platform
import re
import tempfile
from collections import defaultdict
from importlib import import_module
from pathlib import Path
from typing import Final

import click

from benchmarks import summary, workload
from benchmarks.figure import Benchmark, Figure
from benchmarks.table import print_details, print_summary
from burza.app.cli import process
from testkit import first_release

MODULES: Final = [
    each.name for each in pkgutil.iter_modules([str(Path(__file__).parent / "figures")])
]


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(MODULES))
@click.option("--rounds", type=click.IntRange(1), default=5, show_default=True)
@click.option("--quick", is_flag=True, help="One small round, only to show that all of it runs.")
@click.option(
    "--baseline",
    type=click.Path(exists=True, file_okay=False, path_type=Path, resolve_path=True),
    help="A folder in which release 0.1.0 is installed.  [default: it is built once, under build/]",
)
@click.option("--no-baseline", is_flag=True, help="Leave out release 0.1.0.")
@click.option(
    "--broker",
    metavar="HOST:PORT",
    help="A running broker, to leave topics on.  [default: a new one]",
)
def main(
    names: tuple[str, ...],
    rounds: int,
    quick: bool,
    baseline: Path | None,
    no_baseline: bool,
    broker: str | None,
) -> None:
    """Exits 1 if any outcome is wrong. A missed target only shows in the table."""
    process.set_up()
    rounds = 1 if quick else rounds
    kinds = _benchmarks_in(names or MODULES)
    samples: dict[Figure, list[float]] = defaultdict(list)
    notes: list[str] = []
    # Without it, the processes would quietly run this build a second time.
    if baseline is not None and not (baseline / "burza/__main__.py").is_file():
        raise click.BadParameter(f"Burza is not installed in {baseline}", param_hint="--baseline")

    def find_baseline() -> Path | None:
        if no_baseline:
            return None
        if site := baseline or first_release.built():
            notes.append(workload.burza("--version", build=workload.Build(site)).strip())
        else:
            notes.append(f"nothing, since {first_release.why_missing()}")
        return site

    with (
        tempfile.TemporaryDirectory(prefix="burza-bench-") as scratch,
        workload.load(Path(scratch), quick, find_baseline, broker) as flow,
    ):
        benchmarks = [kind(flow) for kind in kinds]
        # Taking turns spreads any noise on the machine over all of the figures.
        for number in range(rounds):
            for benchmark in benchmarks:
                if number < benchmark.most_rounds:
                    click.echo(f"round {number + 1}: {type(benchmark).__name__}", err=True)
                    gc.collect()
                    for figure, value in benchmark.measure().items():
                        samples[figure].append(value)
    print(f"Build:   {workload.burza('--version').strip()} on Python {platform.python_version()}")
    for note in notes:
        print(f"Beside:  {note}")
    print(f"Machine: {_processor()}, {os.cpu_count()} cores, {platform.system()}")
    print(f"Flow:    {flow.name}, {len(flow.commands):,} commands, {len(flow.trades):,} trades")
    print(f"Rounds:  {'one, too small to judge by' if quick else f'up to {rounds}'}\n")
    print_details(samples)
    print("", *(f"{kind.__name__}: {_one_line(kind.__doc__)}" for kind in kinds), sep="\n")
    print_summary(samples, summary.FIGURES)


def _benchmarks_in(names: list[str] | tuple[str, ...]) -> list[type[Benchmark]]:
    kinds: list[type[Benchmark]] = []
    for name in names:
        module = import_module(f"benchmarks.figures.{name}")
        for kind in vars(module).values():
            is_own = inspect.isclass(kind) and kind.__module__ == module.__name__
            if is_own and issubclass(kind, Benchmark):
                kinds += [*kind.needs, kind]
    return list(dict.fromkeys(kinds))


def _one_line(text: str | None) -> str:
    return " ".join((text or "").split())


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return model[1] if model else platform.machine()


if __name__ == "__main__":
    main()
