"""One venue's run: a new log, the services twice over, load, bursts of faults, and the verdict."""

import asyncio
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import AsyncExitStack, aclosing
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Final, NamedTuple

from burza.domain.messages import ClearedTrade, LogHeader, OrderFilled, Trade, TradeKind
from burza.domain.topics import Topic
from burza.runtime.clock import clock_of
from burza.runtime.header import require_header
from burza.runtime.log.interface import Log
from tools.chaos.clients import PAUSE_S
from tools.chaos.faults import FaultInjector
from tools.chaos.isolation import ChaosError
from tools.chaos.load import ClientLoad
from tools.chaos.observer import patiently, patiently_opened
from tools.chaos.plan import Burst, InjectedFault
from tools.chaos.services import ServiceInstance, supervised
from tools.chaos.testbed import PROCESSES, Testbed
from tools.promises.checker import Breach, Promise, check
from tools.promises.log_contents import LogContents

# In continuous trading, and at a time when Banja Luka's interruptions are short: see its file.
_CLOCK_START: Final = "2026-06-15 10:01:30"
_SNAPSHOT_EVERY: Final = 500
# Only tells a hang from a busy machine.
_STUCK_AFTER_S: Final = 300
_CHECK_WITHIN_S: Final = 900


class ChaosVenue(NamedTuple):
    # That of its file, and the prefix of its topics.
    name: str
    # The type of a member's own account.
    account_type: str


VENUES: Final = (ChaosVenue("zagreb", "P"), ChaosVenue("banja-luka", "H"))


@dataclass(kw_only=True)
class ChaosResult:
    breaches: list[Breach]
    faults: Counter[InjectedFault]
    service_restarts: int
    broker_restarts: int
    takeovers: int
    requests: int
    # Only those made between the start of the first burst and the recovery from the last.
    trades: Counter[TradeKind]


async def run(
    testbed: Testbed,
    venue: ChaosVenue,
    bursts: Sequence[Burst],
    chance: Random,
    tell: Callable[[str], None],
) -> ChaosResult:
    url, instances = testbed.cluster.url(venue.name), _instances(testbed, venue)
    injector = FaultInjector(testbed, venue.name, instances, chance)
    breaches: list[Breach] = []
    times_us: list[int] = []
    async with supervised(instances), AsyncExitStack() as stack:
        await _until_started(instances)
        log = await stack.enter_async_context(patiently_opened(url))
        header = await patiently(lambda: require_header(log))
        load = ClientLoad(log, header, venue.account_type, instances, testbed.certificates, chance)
        clock, now_s = clock_of(header), asyncio.get_running_loop().time
        try:
            async with (
                aclosing(load),
                asyncio.timeout(_STUCK_AFTER_S) as patience,
                asyncio.TaskGroup() as group,
            ):
                loading = group.create_task(load.run())
                await load.flows()
                tell("orders are flowing")
                times_us.append(clock.now_us())
                for burst in bursts:
                    # The exchange is not to blame for the time that Kafka takes to start.
                    patience.reschedule(None)
                    started_s = now_s()
                    done = await injector.strike(burst)
                    patience.reschedule((mended_s := now_s()) + _STUCK_AFTER_S)
                    await load.flows()
                    await _until_ready(instances)
                    times_us.append(clock.now_us())
                    tell(
                        f"{injector.struck.total()} faults, mended in {mended_s - started_s:.0f} s,"
                        f" recovered in {now_s() - mended_s:.0f} s: {'; '.join(done)}"
                    )
                patience.reschedule(now_s() + _STUCK_AFTER_S)
                load.stop()
                await loading
                await _until_cleared(log, header)
        except TimeoutError:
            down = " ".join(each.output.stem for each in instances if not each.addresses)
            detail = f"stuck after {injector.struck.total()} faults, with {down or 'nothing'} down"
            breaches.append(Breach(Promise.NOTHING_STOPS, detail))
    breaches += [
        Breach(Promise.NOTHING_STOPS, f"a process died of an unexpected error: see {each.output}")
        for each in instances
        if each.unexpected_exits
    ]
    tell("checking the promises")
    try:
        async with asyncio.timeout(_CHECK_WITHIN_S), patiently_opened(url) as log:
            stored = await patiently(lambda: LogContents.read(log, header))
            breaches += await patiently(lambda: check(log, header, load.seen, stored))
    except TimeoutError:
        raise ChaosError(f"the log could not be checked in {_CHECK_WITHIN_S} s") from None
    return ChaosResult(
        breaches=breaches,
        faults=injector.struck,
        service_restarts=sum(each.exits for each in instances),
        broker_restarts=injector.broker_restarts,
        takeovers=sum(each.takeovers for each in instances),
        requests=sum(map(len, load.seen.sent.values())),
        trades=Counter(
            trade.kind
            for trade in stored.messages(Topic.TRADES, Trade)
            if times_us and times_us[0] <= trade.time_us <= times_us[-1]
        ),
    )


def _instances(testbed: Testbed, venue: ChaosVenue) -> list[ServiceInstance]:
    (folder := testbed.directory / venue.name).mkdir()
    options = [
        f"--log={testbed.cluster.url(venue.name)}",
        f"--venue={Path(__file__).with_name('venues') / venue.name}.yaml",
        f"--clock-start={_CLOCK_START}",
        f"--snapshot-every={_SNAPSHOT_EVERY}",
        *testbed.certificates.server_options(),
    ]
    return [
        ServiceInstance(names, options, testbed.hosts[label], folder / f"{label}.log")
        for label, names in PROCESSES.items()
    ]


async def _until_started(instances: Sequence[ServiceInstance]) -> None:
    try:
        await asyncio.wait_for(_until_ready(instances), _STUCK_AFTER_S)
    except TimeoutError:
        raise ChaosError(f"the services are not ready after {_STUCK_AFTER_S} s") from None


async def _until_ready(instances: Sequence[ServiceInstance]) -> None:
    while not all(each.addresses for each in instances):  # noqa: ASYNC110
        await asyncio.sleep(PAUSE_S)


async def _until_cleared(log: Log, header: LogHeader) -> None:
    """No client waits for market data or clearing, which may still be behind."""
    while True:
        stored = await patiently(lambda: LogContents.read(log, header))
        public = stored.messages(Topic.TRADES, Trade)
        cleared = stored.messages(Topic.CLEARED_TRADES, ClearedTrade)
        if 2 * min(len(public), len(cleared)) >= len(stored.messages(Topic.REPORTS, OrderFilled)):
            return
        await asyncio.sleep(1)
