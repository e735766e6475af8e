"""Runs one seed."""

import asyncio
import traceback
import uuid
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from hashlib import sha256
from pathlib import Path
from random import Random
from typing import Final, NamedTuple, NoReturn
from unittest.mock import patch

import structlog

from burza.app.services import SERVICES, specs_of
from burza.domain.calendar import Calendar
from burza.domain.messages import ClockMode, LogHeader, OutageChanged, Phase, StatusChanged, Trade
from burza.domain.service import RULES_REVISION
from burza.domain.topics import Topic
from burza.files.venue.venue_file import Venue, read_venue
from burza.runtime.header import FORMAT_VERSION, write_header
from burza.runtime.log.interface import Log
from burza.runtime.log.memory import MemoryLog
from burza.runtime.loop.spec import topics_of
from burza.runtime.telemetry.setup import Telemetry
from tools.promises.checker import Breach, Promise, check
from tools.promises.log_contents import LogContents
from tools.simulation.context import SimulationContext
from tools.simulation.loop import VirtualLoop
from tools.simulation.telemetry import UnreadMetrics
from tools.simulation.trading_days import DAWN_S, FIRST_DAYS, TradingDays

# On the loop's clock. A whole run takes a minute or two of it.
_STUCK_AFTER_S: Final = 900
# Of members and of instruments. Most seeds have few, since each has its own runners to pay for.
_PARTITIONS: Final = ((1, 1), (1, 1), (1, 1), (1, 2), (2, 1), (2, 2))


class SimulationResult(NamedTuple):
    seed: int
    breaches: list[Breach]
    # What happened, and how often: faults, kinds of report, and trades by model and kind.
    tally: Counter[str]
    # Of all that the checker read.
    fingerprint: str


def simulate(seed: int, new_log: Callable[[], Log] = MemoryLog) -> SimulationResult:
    with _repeatable(seed), asyncio.Runner(loop_factory=VirtualLoop) as runner:
        return runner.run(_simulate(seed, new_log()))


async def _simulate(seed: int, log: Log) -> SimulationResult:
    chance = Random(seed)
    venues = _venues()
    venue = venues[seed % len(venues)]
    zone, partitions = venue.rules.timezone, chance.choice(_PARTITIONS)
    header = LogHeader(
        FORMAT_VERSION,
        zone,
        ClockMode.RUNNING,
        0,
        *partitions,
        chance.randbytes(32),
        RULES_REVISION,
    )
    await write_header(log, header)
    await log.create_topics(topics_of(header, specs_of(SERVICES)))
    context = SimulationContext(
        log, header, chance, Calendar(zone).at(chance.choice(FIRST_DAYS), DAWN_S)
    )
    days = TradingDays(context, venue, _telemetry())
    try:
        async with asyncio.timeout(_STUCK_AFTER_S):
            await days.play()
    except TimeoutError:
        runners = [runner for each in days.processes for runner in each.exchange.runners]
        parked = sorted(
            {f"{each.service_partition.name}: {each.parked}" for each in runners if each.parked}
        )
        detail = f"the exchange stopped answering, with these parked: {parked}"
        days.clients.breaches.append(Breach(Promise.NOTHING_STOPS, detail))
    except Exception:  # The checker may still be able to say why.
        days.clients.breaches.append(Breach(Promise.NOTHING_STOPS, traceback.format_exc()))
    for process in days.processes:
        await process.link.close()
    stored = await LogContents.read(log, header)
    breaches = (
        days.clients.breaches[:3]
        + days.takeovers.breaches
        + await check(log, header, days.seen, stored)
    )
    values = (each.value for records in stored.topics.values() for each in records)
    fingerprint = sha256(b"".join(values)).hexdigest()
    tally = context.faults + _tally(venue, stored) + _outages_by_phase(venue, stored)
    return SimulationResult(seed, breaches, tally, fingerprint)


def _outages_by_phase(venue: Venue, stored: LogContents) -> Counter[str]:
    """Count each phase that some market was in when an outage began."""
    phases: dict[str, Phase] = {}
    hit: set[tuple[int, Phase]] = set()
    for each in stored.topics[Topic.MATCHING_EVENTS]:
        event = each.message
        if isinstance(event, StatusChanged):
            phases[event.instrument] = event.status.phase
        elif isinstance(event, OutageChanged) and event.outage.until_us is None:
            hit.add((event.time_us, phases[event.instrument]))
    return Counter(f"Outage in {venue.rules.timezone}, {phase.value}" for _, phase in hit)


def _tally(venue: Venue, stored: LogContents) -> Counter[str]:
    models = {each.symbol: each.model.value for each in venue.particulars}
    tally = Counter(type(each.message).__name__ for each in stored.topics[Topic.REPORTS])
    for each in stored.topics[Topic.REPORTS]:
        if reason := getattr(each.message, "reason", None):
            tally[f"{type(each.message).__name__} {reason.value}"] += 1
    for trade in stored.messages(Topic.TRADES, Trade):
        tally[f"Trade {models[trade.instrument]}"] += 1
        tally[f"Trade {trade.kind.value}"] += 1
    return tally


@cache
def _venues() -> list[Venue]:
    return [read_venue(str(path)) for path in sorted(Path(__file__).parent.glob("venues/*.yaml"))]


@cache
def _telemetry() -> Telemetry:
    """One for all processes and seeds: making its series anew would take a tenth of the time."""
    return Telemetry(UnreadMetrics())


@contextmanager
def _repeatable(seed: int) -> Iterator[None]:
    """Connections name themselves at random, and the warnings that faults cause are no news."""
    chance, logging = Random(seed), structlog.get_config()
    structlog.configure(processors=[_drop])
    try:
        with patch("uuid.uuid4", lambda: uuid.UUID(int=chance.getrandbits(128))):
            yield
    finally:
        structlog.configure(**logging)


def _drop(*_: object) -> NoReturn:
    raise structlog.DropEvent
