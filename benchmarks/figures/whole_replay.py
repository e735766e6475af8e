"""Every service, durably, as a user runs it."""

import time
from fractions import Fraction

from benchmarks.figure import Benchmark, Figure
from benchmarks.figures.liquibook_binding import LIQUIBOOK, LiquibookBinding
from benchmarks.flows import parse_trades

REPLAY = Figure("whole replay", "commands/s", LIQUIBOOK, at_least=Fraction(1, 60))


class WholeReplay(Benchmark):
    """`burza replay` on a new SQLite file, from the start of the process to its exit."""

    needs = (LiquibookBinding,)

    def measure(self) -> dict[Figure, float]:
        log = self.workload.scratch / "whole-replay.db"
        started_s = time.perf_counter()
        printed = self.workload.replay(log)
        seconds = time.perf_counter() - started_s
        log.unlink()
        self.workload.check(REPLAY.name, parse_trades(printed))
        return {REPLAY: len(self.workload.commands) / seconds}
