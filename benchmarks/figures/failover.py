"""The pause that members see when a leader fails, or hands over to another instance."""

import asyncio
import signal
import sys
import time
from collections.abc import Iterator
from itertools import cycle, islice, product
from typing import Final

from benchmarks import load, mid_commit
from benchmarks.commit_causes import (
    ACTIVE,
    BUYER,
    MEMBERS,
    PRICE,
    SELLER,
    SYMBOLS,
    VENUE,
    keep_committing,
)
from benchmarks.figure import Benchmark, Figure, expect, of_build
from benchmarks.redundant_exchange import RedundantExchange
from benchmarks.steady_member import SteadyMembers
from benchmarks.workload import Build
from burza.app.services import CLEARING, SERVICES
from burza.domain.service import Service
from burza.runtime.log.kafka.log import DEADLINE_S
from burza.runtime.loop.spec import ServicePartition
from testkit.first_release import VERSION
from testkit.grpc_clients import GrpcMembers, order
from testkit.processes import Process

FAILURE: Final = Figure(
    "pause when the leader of risk or matching is killed or frozen", "s", at_most=0.5
)
HAND_OVER: Final = Figure("pause in a planned hand-over", "s", at_most=0.2)
OTHER_FROZEN: Final = Figure("pause when another service is frozen in mid-commit", "s", at_most=1)

_ON_ORDER_PATH: Final = ("risk", "matching")
_RESTING_ORDERS: Final = 100_000
_ORDERS_PER_BATCH: Final = 1000
_REPEATS: Final = 2
_ATTEMPTS_TO_FREEZE: Final = 20
# A process that wakes near its deadline may take the log for lost, and end.
_THAW_WITHIN_S: Final = 0.75 * DEADLINE_S

# The figure of its kind, what happened, and the pause in seconds.
_Pause = tuple[Figure | None, str, float]


class Failover(Benchmark):
    """One broker and two processes for every service, with two partitions and 100,000 resting
    orders. Two members send 40 orders a second through every fault, and a pause is the longest
    that one of them waited for its answer. Each order must be accepted once and filled once. A
    leader is frozen with a transaction open, on a topic that orders pass if it writes to any, and
    the fault counts only if that transaction is then aborted. A planned hand-over is a leader's
    SIGTERM, or a new instance being given a partition. Risk and matching get each fault twice, and
    the figure is the longer pause. 0.1.0 gets each once, and none that cannot hold up an order."""

    most_rounds = 1

    def measure(self) -> dict[Figure, float]:
        figures: dict[Figure, float] = {}
        for build in self.workload.builds:
            longest: dict[Figure, float] = {}
            for kind, what, pause_s in self._pauses(build):
                print(
                    f"  {VERSION if build.is_baseline else 'this build'}: {what}: {pause_s:.2f} s",
                    file=sys.stderr,
                )
                own = Figure(what, "s", at_most=kind and kind.at_most)
                for figure in filter(None, (own, kind)):
                    longest[figure] = max(pause_s, longest.get(figure, 0))
            figures |= of_build(build, longest)
        return figures

    def _pauses(self, build: Build) -> Iterator[_Pause]:
        with self.workload.shell(build, **mid_commit.freezable(build.environment)) as shell:
            exchange = RedundantExchange(shell, self.workload.new_kafka_url(), VENUE)
            # Members of a gateway that is frozen must connect to the other, which is not measured.
            [[fix_sessions, *_]] = exchange.committers("order-entry")
            exchange.until_shared("order-entry")
            _, gateway = exchange.leader_and_standby("order-entry", fix_sessions)
            asyncio.run(load.until_admitted(gateway.grpc_address, MEMBERS, SYMBOLS))
            _fill_books(gateway, self.workload.size(_RESTING_ORDERS))
            with SteadyMembers(gateway, SELLER, BUYER, SYMBOLS, PRICE) as members:
                faults = LeaderFaults(exchange, gateway, members)
                yield from faults.none()
                for name in (each for each in SERVICES if each not in _ON_ORDER_PATH):
                    for first, *_ in exchange.committers(name):
                        if not build.is_baseline or _held_up_orders_in_baseline(first):
                            yield from faults.freeze(name, first, OTHER_FROZEN)
                repeats = 1 if build.is_baseline or self.workload.is_quick else _REPEATS
                for name in _ON_ORDER_PATH * repeats:
                    [[first, *_]] = exchange.committers(name)
                    yield from faults.hand_over(name, first)
                    yield from faults.freeze(name, first, FAILURE)
                    yield from faults.kill(name, first)


class LeaderFaults:
    """Each leaves the exchange with two instances of the service again, sharing its partitions."""

    def __init__(
        self, exchange: RedundantExchange, gateway: Process, members: SteadyMembers
    ) -> None:
        self._exchange = exchange
        self._gateway = gateway
        self._members = members

    def none(self) -> Iterator[_Pause]:
        for name in _ON_ORDER_PATH:
            self._restore(name)
        since_s = time.perf_counter()
        time.sleep(1.5)
        yield None, "longest wait with no fault", self._members.longest_wait_s(since_s)

    def freeze(
        self, name: str, partition: ServicePartition[Service], kind: Figure
    ) -> Iterator[_Pause]:
        url, what = self._exchange.url, partition.spec.name
        for _ in range(_ATTEMPTS_TO_FREEZE):
            leader, standby = asyncio.run(self._leader_and_standby(name, partition))
            causes = keep_committing(url, partition, standby, self._gateway)
            if frozen_s := asyncio.run(mid_commit.freeze(url, partition, leader, causes)):
                break
        else:
            sys.exit(f"{what} could not be frozen with a transaction open")
        yield kind, f"{what} is frozen in mid-commit", self._members.longest_wait_s(frozen_s)
        if time.perf_counter() - frozen_s < _THAW_WITHIN_S:
            leader.signal(signal.SIGCONT)
        else:
            leader.kill()
        self._restore(name)

    def kill(self, name: str, partition: ServicePartition[Service]) -> Iterator[_Pause]:
        leader, _ = self._exchange.leader_and_standby(name, partition)
        since_s = time.perf_counter()
        expect(f"{name} ran until it was killed", leader.kill(), True)
        yield FAILURE, f"{name} is killed", self._members.longest_wait_s(since_s)
        self._restore(name)

    def hand_over(self, name: str, partition: ServicePartition[Service]) -> Iterator[_Pause]:
        leader, _ = self._exchange.leader_and_standby(name, partition)
        since_s = time.perf_counter()
        leader.stop()
        yield HAND_OVER, f"{name} is stopped", self._members.longest_wait_s(since_s)
        since_s = time.perf_counter()
        self._exchange.restore(name)
        self._exchange.until_shared(name)
        yield HAND_OVER, f"{name} gains an instance", self._members.longest_wait_s(since_s)

    async def _leader_and_standby(
        self, name: str, partition: ServicePartition[Service]
    ) -> tuple[Process, Process]:
        exchange, gateway = self._exchange, self._gateway
        async with asyncio.TaskGroup() as group:
            causes = keep_committing(exchange.url, partition, exchange.instances[name][0], gateway)
            committing = group.create_task(causes)
            pair = await asyncio.to_thread(
                exchange.leader_and_standby, name, partition, never=gateway
            )
            committing.cancel()
        return pair

    def _restore(self, name: str) -> None:
        self._exchange.restore(name)
        if name in _ON_ORDER_PATH:
            self._exchange.until_shared(name)
        self._until_quiet()

    def _until_quiet(self) -> None:
        """Or the orders that are still held up would count against the next fault."""
        self._members.longest_wait_s(time.perf_counter())


def _held_up_orders_in_baseline(partition: ServicePartition[Service]) -> bool:
    """Its clearing wrote no reports."""
    return partition.spec is not CLEARING and bool(mid_commit.outputs_on_order_path(partition))


def _fill_books(gateway: Process, count: int) -> None:
    members = GrpcMembers(gateway)
    places = cycle(product((f"{cents}e-2" for cents in range(10_100, 10_120)), SYMBOLS))
    for _ in range(count // _ORDERS_PER_BATCH):
        batch = islice(places, _ORDERS_PER_BATCH)
        answers = members.submit(order(ACTIVE, "sell", 1, *place) for place in batch)
        expect("orders rest", all(each.HasField("accepted") for each in answers), True)
