"""Kills, freezes and cuts off real services and brokers under load: `make chaos`."""

import math
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from random import Random

import click

from burza.app.cli import process
from burza.domain.errors import BurzaError
from testkit.kafka.broker import BrokerError, fetch_jars, missing_prerequisite
from tools.chaos import report
from tools.chaos.isolation import ChaosError, is_isolated, run_isolated, why_no_namespaces
from tools.chaos.plan import BURST_SIZE, OF_KAFKA, Burst, InjectedFault, PlannedFault, plan
from tools.chaos.run import VENUES, ChaosResult, run
from tools.chaos.testbed import started_testbed

_KINDS = ", ".join(kind.value for kind in InjectedFault)


def _read_burst(text: str) -> Burst:
    burst = []
    for fault in text.split(","):
        name, _, seconds = fault.partition(":")
        if name not in _KINDS.split(", "):
            raise click.BadParameter(f"{name!r} is none of {_KINDS}")
        if not 0 <= (duration_s := float(seconds or 1)) <= 60:
            raise click.BadParameter(f"{name} can last from 0 to 60 s")
        burst.append(PlannedFault(InjectedFault(name), duration_s))
    if len(burst) > BURST_SIZE or sum(each.kind in OF_KAFKA for each in burst) > 1:
        raise click.BadParameter(
            f"a burst has up to {BURST_SIZE} faults, and one of Kafka's at most"
        )
    return burst


@click.command(epilog=f"The kinds of fault: {_KINDS}.")
@click.option("--faults", type=click.IntRange(1), default=20, show_default=True, help="How many.")
@click.option("--seed", default=0, show_default=True, help="It picks the faults, not their timing.")
@click.option(
    "--burst",
    "chosen",
    type=_read_burst,
    multiple=True,
    metavar="KIND[:SECONDS],...",
    help="Faults that strike together, in place of random ones. Give it again for more bursts.",
)
@click.option(
    "--without-splits",
    is_flag=True,
    help="Stay on loopback and need no namespaces. No network is split, and no disk filled.",
)
def main(faults: int, seed: int, chosen: Sequence[Burst], without_splits: bool) -> None:
    """The first half of the bursts strikes Zagreb, and the second Banja Luka.

    Exits 1 if a promise is broken, and then keeps the log and what each process wrote.
    """
    # So that it leaves no broker behind, also before and after the event loop's own handler.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    chance = Random(seed)
    bursts = chosen or plan(faults, chance, has_namespaces=not without_splits)
    if without_splits and any(each.kind.needs_namespaces for burst in bursts for each in burst):
        raise click.UsageError("--without-splits rules out splits, drops and full disks")
    try:
        if without_splits or is_isolated():
            _run_here(bursts, chance, has_namespaces=not without_splits)
        else:
            _run_again_in_namespaces()
    except* (BrokerError, BurzaError, ChaosError) as errors:
        error: BaseException = errors
        while isinstance(error, BaseExceptionGroup):
            error = error.exceptions[0]
        raise click.ClickException(str(error)) from None


def _run_again_in_namespaces() -> None:
    if cause := why_no_namespaces():
        raise ChaosError(
            f"splits and full disks need namespaces, which cannot be made here ({cause})."
            " To run the other faults, give --without-splits."
        )
    if problem := missing_prerequisite():
        raise ChaosError(problem)
    # There is no way out of the namespaces to fetch them by.
    fetch_jars()
    sys.exit(run_isolated([sys.executable, "-m", "tools.chaos", *sys.argv[1:]]))


def _run_here(bursts: Sequence[Burst], chance: Random, has_namespaces: bool) -> None:
    process.set_up()
    directory, started_s = Path(tempfile.mkdtemp(prefix="burza-chaos-")), time.monotonic()

    def tell(subject: str, news: str) -> None:
        click.echo(f"{time.monotonic() - started_s:5.0f} s  {subject}: {news}", err=True)

    tell("Kafka", f"starting three nodes in {directory}")
    results: dict[str, ChaosResult] = {}
    share = math.ceil(len(bursts) / len(VENUES))
    with started_testbed(directory, has_namespaces) as testbed:
        for venue, first in zip(VENUES, range(0, len(bursts), share), strict=False):
            own = bursts[first : first + share]
            tell(venue.name, f"starting the services, for {sum(map(len, own))} faults")
            work = run(testbed, venue, own, chance, partial(tell, venue.name))
            results[venue.name] = process.run_to_end(work)
            for breach in results[venue.name].breaches:
                tell(venue.name, str(breach))
    print(report.table(results))
    if failures := [*report.failures(results)]:
        print(*failures, sep="\n")
        sys.exit(f"The run has failed. The evidence is in {directory}.")
    shutil.rmtree(directory)
    print(f"Every promise was kept, in {time.monotonic() - started_s:.0f} s.")


if __name__ == "__main__":
    main()
