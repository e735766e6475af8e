"""What a member feels: orders through gRPC and separate processes on Kafka, to their answers."""

import asyncio
import statistics
import sys
import time
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import Final

import yaml

from benchmarks import bare_hops, bare_pipeline, load
from benchmarks.figure import Benchmark, Figure, expect, of_build
from benchmarks.workload import Build, Workload
from burza.app.cli.process import opened_log
from burza.app.services import SERVICES
from burza.domain.messages import Trade
from burza.domain.prices import format_price
from burza.domain.topics import Topic, partition_count
from burza.runtime import message_io
from burza.runtime.header import require_header
from burza.runtime.log.interface import Partition
from testkit import plain_matcher
from testkit.flows import FlowCommand, cents
from testkit.processes import PATIENCE_S

BARE_HOPS: Final = Figure("bare hops", "ms")
# By orders a second.
MEDIANS: Final = {
    rate: Figure(f"time to an answer at {rate:,} orders a second, p50", "ms", BARE_HOPS, None, most)
    for rate, most in ((25, 1.15), (1000, 2), (5000, 3))
}
BARE_RATE: Final = Figure("bare pipeline", "orders/s")
RATE: Final = Figure(
    "orders through gRPC and Kafka", "orders/s", BARE_RATE, at_least=0.5, times_baseline=1.5
)
BARE_HALF_LOAD: Final = {
    percent: Figure(f"bare pipeline at that rate, p{percent}", "ms") for percent in (50, 99)
}
HALF_LOAD: Final = {
    percent: Figure(
        f"time to an answer at half of full load, p{percent}",
        "ms",
        BARE_HALF_LOAD[percent],
        None,
        most,
    )
    for percent, most in ((50, None), (99, 2))
}

_IDLE_RATE: Final = min(MEDIANS)
_IDLE_S: Final = 6
_BUSY_S: Final = 3
_HALF_LOAD_S: Final = 4
_WARM_UP_ORDERS: Final = 20_000
_WARM_UP_RATE: Final = 6000
# For the statistics, which follow the public trades.
_SETTLE_S: Final = 0.5


class KafkaPath(Benchmark):
    """One broker, a process for every service, and the client, all on this machine. One stream
    carries 25, 1,000 and 5,000 orders a second, of which every second one trades with the one
    before it. Then it carries the flow at full speed, and at half of the rate that this gave.
    The bare hops are an append and two transactions, by stock aiokafka in three processes, at 25
    records a second. The bare pipeline passes bytes through processes for order entry, risk,
    matching and depth. It is built on this build's own Kafka log, so it gains whatever that log
    gains, and the same pipeline is the yardstick of 0.1.0."""

    most_rounds = 3

    def __init__(self, workload: Workload) -> None:
        super().__init__(workload)
        flow, size = workload.commands, workload.size
        # Each run has an instrument of its own.
        self._commands = {
            "WARM": flow[: size(_WARM_UP_ORDERS)],
            **{f"AT{rate}": _trading_pairs(flow, self._count_at(rate)) for rate in MEDIANS},
            "FULL": flow[: size(len(flow))],
            "HALF": flow[: size(len(flow))],
        }
        self._requests = {run: load.serialized(each, run) for run, each in self._commands.items()}
        self._rounds = 0

    def measure(self) -> dict[Figure, float]:
        builds = self.workload.builds[:: -1 if self._rounds % 2 else 1]
        if not self._rounds:  # Or whichever went first would meet a cold broker.
            with self._bare_pipeline() as address:
                asyncio.run(load.rate(address, self._requests["FULL"]))
                asyncio.run(load.latencies_ms(address, self._requests["WARM"], _WARM_UP_RATE))
        self._rounds += 1
        figures = of_build(builds[0], self._burza(builds[0]))
        figures[BARE_HOPS] = self._bare_hops()
        for build in builds[1:]:
            figures |= of_build(build, self._burza(build))
        with self._bare_pipeline() as address:
            asyncio.run(load.rate(address, self._requests["WARM"]))
            # Twice over, so that it lasts about as long as Burza's.
            figures[BARE_RATE] = asyncio.run(load.rate(address, 2 * self._requests["FULL"]))
            for build in builds:
                latencies = self._at_half(address, figures[RATE.of(build)])
                figures |= of_build(build, _percentiles(BARE_HALF_LOAD, latencies))
        return figures

    def _burza(self, build: Build) -> dict[Figure, float]:
        """It is started afresh, since even an idle exchange would slow what is measured next."""
        url, requests = self.workload.new_kafka_url(), self._requests
        with self.workload.shell(build) as shell:
            venue = shell.directory / "venue.yaml"
            venue.write_text(yaml.safe_dump(venue_for(self.workload.commands, requests)))
            servers = {name: shell.serve(url, name, venue=venue) for name in SERVICES}
            addresses = {name: server.ready().grpc_address for name, server in servers.items()}
            address, figures = addresses["order-entry"], {}

            def settle(run: str, count: int | None = None) -> None:
                asyncio.run(_check_trades(url, run, self._commands[run][:count]))
                time.sleep(_SETTLE_S)

            asyncio.run(load.until_admitted(address, self.workload.members, list(requests)))
            asyncio.run(load.rate(address, requests["WARM"]))
            settle("WARM")
            for rate in sorted(MEDIANS, reverse=True):
                latencies = asyncio.run(load.latencies_ms(address, requests[f"AT{rate}"], rate))
                figures[MEDIANS[rate]] = statistics.median(latencies)
                settle(f"AT{rate}")
            figures[RATE] = asyncio.run(load.rate(address, requests["FULL"]))
            settle("FULL")
            latencies = self._at_half(address, figures[RATE])
            settle("HALF", len(latencies))
        return figures | _percentiles(HALF_LOAD, latencies)

    def _at_half(self, address: str, full_rate: float) -> list[float]:
        requests = self._requests["HALF"][: int(full_rate / 2 * _HALF_LOAD_S)]
        return asyncio.run(load.latencies_ms(address, requests, full_rate / 2))

    def _count_at(self, rate: int) -> int:
        return max(
            _IDLE_RATE, self.workload.size(rate * (_IDLE_S if rate == _IDLE_RATE else _BUSY_S))
        )

    def _bare_hops(self) -> float:
        broker, prefix = self.workload.broker_address, f"hops-{uuid.uuid4().hex[:12]}"
        topics = [f"{prefix}.{number}" for number in range(3)]
        asyncio.run(bare_hops.create_topics(broker, topics))
        with self.workload.shell() as shell:
            command = (sys.executable, "-P", bare_hops.__file__, broker)
            for copier in [shell.start(*command, *pair) for pair in pairwise(topics)]:
                copier.until(lambda copier=copier: copier.stdout)
            count = self._count_at(_IDLE_RATE)
            sending = bare_hops.latencies_ms(broker, topics[0], topics[-1], count, _IDLE_RATE)
            return statistics.median(asyncio.run(asyncio.wait_for(sending, PATIENCE_S)))

    @contextmanager
    def _bare_pipeline(self) -> Iterator[str]:
        url = self.workload.new_kafka_url()
        with self.workload.shell() as shell:
            command = (sys.executable, "-m", bare_pipeline.__name__)
            path = ":".join([str(Path(__file__).parents[2]), *sys.path])
            hops = [shell.start(*command, hop, url, PYTHONPATH=path) for hop in bare_pipeline.HOPS]
            [gateway], *_ = [hop.until(lambda hop=hop: hop.logged("ready")) for hop in hops]
            yield gateway["grpc"]


def _percentiles(figures: dict[int, Figure], latencies: list[float]) -> dict[Figure, float]:
    ranked = sorted(latencies)
    return {figure: ranked[len(ranked) * percent // 100] for percent, figure in figures.items()}


def _trading_pairs(flow: list[FlowCommand], count: int) -> list[FlowCommand]:
    members = sorted({each.member for each in flow})
    return [
        FlowCommand("", "new", str(n), members[n % 2], ("sell", "buy")[n % 2], "1", flow[0].price)
        for n in range(count)
    ]


def venue_for(flow: list[FlowCommand], symbols: Iterable[str]) -> dict[str, object]:
    """Every check is made, against limits that the flow stays within."""
    share = {"reference_price": float(flow[0].price), "tick": 0.01}
    return {
        "extends": "zse",
        "kinds": {"share": {"max_order": [{"value": 10**8, "quantity": 10**7}]}},
        "instruments": [{"symbol": symbol, **share} for symbol in symbols],
        "members": [
            {"member": name, "position_accounts": [f"{name}-1"], "max_orders_per_second": 10**6}
            for name in sorted({each.member for each in flow})
        ],
    }


async def _check_trades(url: str, symbol: str, commands: list[FlowCommand]) -> None:
    """Market data is behind the answers, so this waits for it."""
    due = [(each.quantity, each.price_cents) for each in plain_matcher.trades_of(commands)]
    deadline_s = time.monotonic() + PATIENCE_S
    async with opened_log(url) as log:
        count = partition_count(Topic.TRADES, await require_header(log))
        while True:
            made = [
                (each.quantity, cents(format_price(each.price)))
                for number in range(count)
                for each in await message_io.read_all(log, Partition(Topic.TRADES.value, number))
                if isinstance(each, Trade) and each.instrument == symbol
            ]
            if len(made) >= len(due) or time.monotonic() > deadline_s:
                break
            await asyncio.sleep(0.2)
    expect(f"public trades in {symbol}", len(made), len(due))
    expect(f"trades in {symbol} are right", made == due, True)
