"""Counts false takeovers at full load, with standbys and no fault: `make soak`."""

import asyncio
import itertools
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Final

import click

from benchmarks import load
from benchmarks.commit_causes import MEMBERS, PRICE, SYMBOLS, VENUE
from benchmarks.figure import expect
from benchmarks.redundant_exchange import RedundantExchange
from benchmarks.table import print_rows
from benchmarks.workload import burza, new_kafka_url
from burza.v1 import order_entry_pb2 as pb
from testkit.flows import FlowCommand
from testkit.kafka.broker import Broker
from testkit.processes import Process, Shell

_MOST_TAKEOVERS: Final = 1
_TAKEOVERS: Final = "burza_takeovers_total"
_MEMORY: Final = "burza_process_resident_memory_bytes"
_REPORT_EVERY_S: Final = 30
# Client ids pile up all day, and a machine that runs out of memory would make every leader late.
_MOST_OF_MEMORY: Final = 0.8
# Stands in every id of a batch for the batch's number, which has as many digits.
_PLACEHOLDER: Final = "#########"
_GROUPS_PER_SYMBOL: Final = 50


@click.command()
@click.option("--minutes", type=click.FloatRange(0, min_open=True), default=10, show_default=True)
@click.option(
    "--broker",
    metavar="HOST:PORT",
    help="A running broker, to leave topics on.  [default: a new one]",
)
def main(minutes: float, broker: str | None) -> None:
    """Exits 1 if there is more than one takeover, or if any request is refused or unanswered."""
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="burza-soak-")))
        broker = broker or stack.enter_context(Broker.on_free_ports(scratch / "kafka")).address
        exchange = RedundantExchange(
            stack.enter_context(Shell(scratch)), new_kafka_url(broker), VENUE
        )
        soak = SoakRun(exchange)
        print(f"Build: {burza('--version').strip()}", flush=True)
        try:
            asyncio.run(soak.run(minutes * 60))
        finally:
            soak.print_processes()
        takeovers = soak.takeovers()
    print(f"\nTakeovers in {minutes:g} minutes: {takeovers}, and {_MOST_TAKEOVERS} is allowed")
    sys.exit(takeovers > _MOST_TAKEOVERS)


class SoakRun:
    def __init__(self, exchange: RedundantExchange) -> None:
        self._processes = {
            f"{name}, {'ab'[place]}": each
            for name, pair in exchange.instances.items()
            for place, each in enumerate(pair)
        }
        self._address = exchange.instances["order-entry"][0].grpc_address
        asyncio.run(load.until_admitted(self._address, MEMBERS, SYMBOLS))
        # A counter has no series until it has counted, so a missing one would pass for zero.
        metrics = exchange.instances["risk"][0].get("/metrics")[1]
        expect(f"this build has {_TAKEOVERS}", f"# TYPE {_TAKEOVERS} " in metrics, True)
        self._at_start = {each: _total(each, _TAKEOVERS) for each in self._processes.values()}
        self._answers = 0
        self._longest_gap_s = 0.0

    async def run(self, seconds: float) -> None:
        started_s = answered_s = time.perf_counter()
        batches = itertools.takewhile(
            lambda _: time.perf_counter() < started_s + seconds, _batches()
        )
        reporting = asyncio.create_task(self._keep_reporting(started_s))
        async for response in load.responses(self._address, batches):
            answers = pb.SubmitResponse.FromString(response).answers
            if refused := next((each for each in answers if each.HasField("refused")), None):
                sys.exit(f"{refused.client_id} was refused: {refused.refused.text}")
            self._answers += len(answers)
            before_s, answered_s = answered_s, time.perf_counter()
            self._longest_gap_s = max(self._longest_gap_s, answered_s - before_s)
            if reporting.done():
                sys.exit(reporting.result())
        reporting.cancel()
        await self._report(started_s)

    def takeovers(self) -> int:
        for name, each in self._processes.items():
            expect(f"{name} has ended", each.has_ended, False)
            expect(f"partitions that {name} has parked", _total(each, "burza_parked"), 0)
        return sum(map(self._takeovers_by, self._processes.values()))

    def print_processes(self) -> None:
        rows = [["process", "memory", "takeovers"]]
        for name, each in self._processes.items():
            if each.has_ended:
                print(f"{name} has ended:\n{each.stderr[-3000:]}", file=sys.stderr)
                continue
            rows.append(
                [name, f"{_total(each, _MEMORY) / 1e6:,.0f} MB", str(self._takeovers_by(each))]
            )
            for entry in each.logged("taking over"):
                print(f"{name}: {entry}", file=sys.stderr)
        print()
        print_rows(rows)

    def _takeovers_by(self, process: Process) -> int:
        return int(_total(process, _TAKEOVERS) - self._at_start[process])

    async def _keep_reporting(self, started_s: float) -> str:
        """It returns only a reason to stop."""
        most_bytes = _MOST_OF_MEMORY * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
        while True:
            await asyncio.sleep(_REPORT_EVERY_S)
            if await self._report(started_s) > most_bytes:
                return f"the services use over {_MOST_OF_MEMORY:.0%} of this machine's memory"

    async def _report(self, started_s: float) -> float:
        seconds, answers = time.perf_counter() - started_s, self._answers
        processes = self._processes.values()
        memory_bytes = await asyncio.to_thread(lambda: sum(_total(e, _MEMORY) for e in processes))
        takeovers = await asyncio.to_thread(self.takeovers)
        print(
            f"{seconds:4.0f} s: {answers:,} answers, {answers / seconds:,.0f} a second,"
            f" at most {self._longest_gap_s:.1f} s apart; {memory_bytes / 1e9:.1f} GB;"
            f" takeovers: {takeovers}",
            flush=True,
        )
        return memory_bytes


def _total(process: Process, metric: str) -> float:
    """Without a parser, which would take its time from the services."""
    lines = process.get("/metrics")[1].splitlines()
    own = (each for each in lines if each.startswith((f"{metric} ", f"{metric}{{")))
    return sum(float(each.rpartition(" ")[2]) for each in own)


def _batches() -> Iterator[bytes]:
    """Of ten requests, four enter orders, four cancel those, and two trade, so none is left."""
    template = b""
    for symbol in SYMBOLS:
        commands = []
        for group in range(_GROUPS_PER_SYMBOL):
            entered = [
                FlowCommand("", "new", f"{group}.{n}", member, "sell", "10", f"{PRICE}.{n + 1}")
                for n, member in enumerate(MEMBERS)
            ]
            traded = [
                FlowCommand(
                    "",
                    "new",
                    f"{group}.{side}",
                    MEMBERS[(group + n) % len(MEMBERS)],
                    side,
                    "1",
                    PRICE,
                )
                for n, side in enumerate(("sell", "buy"))
            ]
            commands += [*entered, *traded, *(each._replace(action="cancel") for each in entered)]
        template += b"".join(load.serialized(commands, symbol, _PLACEHOLDER))
    for number in itertools.count():
        yield template.replace(_PLACEHOLDER.encode(), b"%0*d" % (len(_PLACEHOLDER), number))


if __name__ == "__main__":
    main()
