"""Freezes a leader while it has a transaction open, which holds up every reader of its topics."""

import asyncio
import os
import signal
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Final

from aiokafka import AIOKafkaConsumer, TopicPartition

from burza.app.cli.process import opened_log
from burza.domain.service import Service, ServiceContext
from burza.domain.topics import Topic
from burza.runtime.log.url import parse_kafka_url
from burza.runtime.loop.spec import ServicePartition
from testkit.processes import PATIENCE_S, Process

_ORDER_PATH: Final = (Topic.RISK_INBOX, Topic.MATCHING_INBOX, Topic.REPORTS)
_TRY_FOR_S: Final = 10
_HOOK: Final = Path(__file__).parent / "freezing"

_OpenOffsets = Callable[[], Awaitable[dict[TopicPartition, int]]]


def freezable(environment: dict[str, str]) -> dict[str, str]:
    """The environment in which a process must be started."""
    path = (os.environ | environment).get("PYTHONPATH")
    return environment | {"PYTHONPATH": os.pathsep.join(filter(None, (str(_HOOK), path)))}


def outputs_on_order_path(service_partition: ServicePartition[Service]) -> set[tuple[str, int]]:
    context = ServiceContext(service_partition.header, service_partition.number)
    service_partition.spec.build(context)
    return {(e.topic.value, e.partition) for e in context.channels if e.topic in _ORDER_PATH}


async def freeze(
    url: str,
    service_partition: ServicePartition[Service],
    leader: Process,
    keep_committing: Awaitable[None],
) -> float | None:
    """Return when it froze, once its transaction has been aborted. On None, it runs again.

    If the service writes to any topic that orders pass, the transaction is open on one of those.
    """
    assert service_partition.checkpoints is not None
    prefix = parse_kafka_url(url).prefix
    checkpoints, *outputs = (
        TopicPartition(f"{prefix}.{topic}", number)
        for topic, number in (
            service_partition.checkpoints,
            *outputs_on_order_path(service_partition),
        )
    )
    async with _watching(url, [checkpoints, *outputs]) as open_offsets:
        async with asyncio.TaskGroup() as group:
            committing = group.create_task(keep_committing)
            frozen_s = await _stop_before_commit(leader, f"{prefix}.{service_partition.name}")
            committing.cancel()
        still_open = await open_offsets() if frozen_s else {}
        if checkpoints not in still_open or (outputs and still_open.keys().isdisjoint(outputs)):
            leader.signal(signal.SIGCONT)
            return None
        offset = still_open[checkpoints]
        async with asyncio.timeout(PATIENCE_S):
            while (await open_offsets()).get(checkpoints) == offset:  # noqa: ASYNC110
                await asyncio.sleep(0.1)
    async with opened_log(url) as log:
        if not [each async for each in log.scan(service_partition.checkpoints, offset, offset + 1)]:
            return frozen_s
    leader.signal(signal.SIGCONT)
    return None


async def _stop_before_commit(leader: Process, transactional_id: str) -> float | None:
    """Return when it stopped, unless it makes no commit in time, as after losing the lead."""
    wanted, frozen = (leader.directory / f"{name}-{leader.pid}" for name in ("freeze", "frozen"))
    frozen.write_text("")
    wanted.write_text(transactional_id)
    leader.signal(signal.SIGUSR1)
    deadline_s = time.monotonic() + _TRY_FOR_S
    while not frozen.read_text() and time.monotonic() < deadline_s:  # noqa: ASYNC110
        await asyncio.sleep(0.01)
    wanted.unlink()
    if not (stamp := frozen.read_text()):
        return None
    return time.perf_counter() - (time.monotonic() - float(stamp))


@asynccontextmanager
async def _watching(url: str, partitions: list[TopicPartition]) -> AsyncIterator[_OpenOffsets]:
    """Gives the last stable offset of each partition in which that is below the end."""
    servers = [f"{host}:{port}" for host, port in parse_kafka_url(url).addresses]
    async with (
        AIOKafkaConsumer(bootstrap_servers=servers) as uncommitted,
        AIOKafkaConsumer(bootstrap_servers=servers, isolation_level="read_committed") as committed,
    ):

        async def open_offsets() -> dict[TopicPartition, int]:
            ends = await uncommitted.end_offsets(partitions)
            stable = await committed.end_offsets(partitions)
            return {each: offset for each, offset in stable.items() if offset < ends[each]}

        await open_offsets()  # The first call is slow, as it looks up the topics.
        yield open_offsets
