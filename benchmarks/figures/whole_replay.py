"""Every service, durably, as a user runs it."""

import time
from fractions import Fraction

from benchmarks.figure import Figure
from benchmarks.flows import parse_trades


class WholeReplay(Figure):
    name = "whole replay"
    method = "`burza replay` on a new SQLite file, from the start of the process to its exit"
    target = Fraction(1, 60)

    def measure(self) -> float:
        log = self.workload.scratch / "whole-replay.db"
        started_s = time.perf_counter()
        printed = self.workload.replay(log)
        seconds = time.perf_counter() - started_s
        log.unlink()
        self.workload.check(self.name, parse_trades(printed))
        return seconds
