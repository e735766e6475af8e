"""Freezes a leader while it has a transaction open, which holds up every reader of its topics."""

import asyncio
import random
import signal
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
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
_MAX_RUN_S: Final = 0.004
# Longer than a commit that was asked for takes to end, and shorter than a standby waits.
_CONFIRM_AFTER_S: Final = 0.05

_OpenOffsets = Callable[[], Awaitable[dict[TopicPartition, int]]]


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
            caught = await _catch(leader, open_offsets, checkpoints, outputs)
            committing.cancel()
        if caught is None:
            return None
        frozen_s, offset = caught
        async with asyncio.timeout(PATIENCE_S):
            while (await open_offsets()).get(checkpoints) == offset:  # noqa: ASYNC110
                await asyncio.sleep(0.1)
    # Only an abort proves that the commit had not been asked for, with a broker slow to end it.
    async with opened_log(url) as log:
        if not [each async for each in log.scan(service_partition.checkpoints, offset, offset + 1)]:
            return frozen_s
    leader.signal(signal.SIGCONT)
    return None


async def _catch(
    leader: Process,
    open_offsets: _OpenOffsets,
    checkpoints: TopicPartition,
    outputs: list[TopicPartition],
) -> tuple[float, int] | None:
    """A transaction is open for a few milliseconds, so the leader runs in steps of about that."""

    def is_caught(offsets: dict[TopicPartition, int]) -> bool:
        return checkpoints in offsets and (not outputs or any(e in offsets for e in outputs))

    deadline_s = time.perf_counter() + _TRY_FOR_S
    while (frozen_s := time.perf_counter()) < deadline_s:
        leader.signal(signal.SIGSTOP)
        if is_caught(first := await open_offsets()):
            await asyncio.sleep(_CONFIRM_AFTER_S)
            if is_caught(dict(first.items() & (await open_offsets()).items())):
                return frozen_s, first[checkpoints]
        leader.signal(signal.SIGCONT)
        await asyncio.sleep(random.uniform(0, _MAX_RUN_S))
    return None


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
