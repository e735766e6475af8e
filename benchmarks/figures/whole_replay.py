"""Every service, durably, as a user runs it. And matching again, from the log that this leaves."""

import asyncio
import time
from fractions import Fraction
from pathlib import Path
from typing import Final

from benchmarks.figure import Benchmark, Figure, expect
from benchmarks.figures.liquibook_binding import LIQUIBOOK, LiquibookBinding
from benchmarks.workload import THIS_BUILD, Build, Workload
from burza.app.cli.process import opened_log
from burza.app.services import MATCHING
from burza.matching.service import Matching
from burza.runtime.header import require_header
from burza.runtime.loop.recovery import recover
from testkit import flows, plain_matcher

REPLAY: Final = Figure("replay", "commands/s", LIQUIBOOK, at_least=Fraction(1, 60))
LONG_REPLAY: Final = Figure(
    "durable replay of five times the flow", "commands/s", LIQUIBOOK, Fraction(1, 8)
)
REBUILD: Final = Figure("rebuilding matching from that log", "commands/s", LONG_REPLAY, at_least=3)


class WholeReplay(Benchmark):
    """`burza replay` on a new SQLite file, from the start of the process to its exit."""

    needs = (LiquibookBinding,)

    def measure(self) -> dict[Figure, float]:
        log = self.workload.scratch / "whole-replay.db"
        rate = _replay_rate(self.workload, log)
        log.unlink()
        return {REPLAY: rate}


class LongReplay(Benchmark):
    """The same on five copies of the flow. Then matching recovers, with no snapshot."""

    needs = (LiquibookBinding,)

    def __init__(self, workload: Workload) -> None:
        super().__init__(workload)
        commands = flows.repeated(workload.commands[: workload.size(len(workload.commands))], 5)
        path = flows.write_flow(workload.scratch / "long.csv", commands)
        self._long = workload.of(path, commands, plain_matcher.trades_of(commands))

    def measure(self) -> dict[Figure, float]:
        log, figures = self.workload.scratch / "long-replay.db", {}
        for baseline in self.workload.builds[1:]:
            figures[LONG_REPLAY.of_baseline] = _replay_rate(self._long, log, baseline)
            log.unlink()
        rate = _replay_rate(self._long, log)
        started_s = time.perf_counter()
        matching = asyncio.run(_rebuilt(log))
        seconds = time.perf_counter() - started_s
        [model] = matching.models.values()
        expect("trades of the rebuild", model.market.last_trade_number, len(self._long.trades))
        log.unlink()
        return figures | {LONG_REPLAY: rate, REBUILD: len(self._long.commands) / seconds}


def _replay_rate(workload: Workload, log: Path, build: Build = THIS_BUILD) -> float:
    started_s = time.perf_counter()
    printed = workload.replay(log, build)
    seconds = time.perf_counter() - started_s
    workload.check("the replay", flows.parse_trades(printed))
    return len(workload.commands) / seconds


async def _rebuilt(path: Path) -> Matching:
    async with opened_log(f"sqlite:{path}") as log:
        [service_partition] = MATCHING.service_partitions(await require_header(log))
        matching = (await recover(log, service_partition, None)).service
        assert isinstance(matching, Matching)
        return matching
