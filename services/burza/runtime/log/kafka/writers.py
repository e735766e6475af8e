"""The two ways to write: in a named writer's transactions, and by plain appends."""

import asyncio
from collections.abc import Callable
from typing import Final

from burza.runtime.log import checks
from burza.runtime.log.batch import Batch, RecordRun, batch_of
from burza.runtime.log.interface import LogError, Partition, Writer, Writes
from burza.runtime.log.kafka.cluster import Cluster
from burza.runtime.log.kafka.producer import Producer
from burza.runtime.log.kafka.tasks import BackgroundTasks, outcome
from burza.runtime.log.kafka.transactions import TransactionalProducer

# How long closing waits for a write that is under way.
CLOSE_GRACE_S: Final = 2


class KafkaWriter(Writer):
    def __init__(self, cluster: Cluster, name: str, on_close: Callable[[Writer], None]) -> None:
        self._cluster = cluster
        self._name = name
        self._on_close = on_close
        self._producer = TransactionalProducer(cluster, name)
        self._tasks = BackgroundTasks()
        self._committing = asyncio.Lock()
        self._failure: LogError | None = None

    async def start(self) -> None:
        await outcome(self._tasks.start(self._producer.start()))

    async def commit(self, writes: Writes) -> None:
        # A cancelled caller is free to reuse its lists while the commit goes on.
        copied = {partition: batch_of(records) for partition, records in writes.items()}
        await outcome(self._tasks.start(self._commit(copied)))

    async def close(self) -> None:
        await self._tasks.close(CLOSE_GRACE_S)
        self._failure = LogError(f"writer {self._name} is closed")
        self._on_close(self)

    async def _commit(self, writes: Writes) -> None:
        async with self._committing:
            if self._failure is not None:
                raise self._failure
            try:
                batches = checks.checked_batches(writes)
                await self._cluster.check_partitions_exist(batches)
                await self._producer.commit(batches)
            except LogError as error:
                self._failure = error
                raise


class KafkaAppender:
    """Appends that arrive while one is on its way travel together in the next, in their order."""

    def __init__(self, cluster: Cluster) -> None:
        self._cluster = cluster
        self._producer: Producer | None = None
        self._tasks = BackgroundTasks()
        self._admitting = asyncio.Lock()
        self._sending = asyncio.Lock()
        self._waiting: dict[Partition, list[RecordRun]] = {}
        self._next_send: asyncio.Task[None] | None = None
        self._failure: LogError | None = None
        self._closed = False

    async def append(self, writes: Writes) -> None:
        batches = checks.checked_batches(writes)
        # The check may have to ask the broker, and a later call must not overtake meanwhile.
        async with self._admitting:
            await self._cluster.check_partitions_exist(writes)
        if self._closed:
            raise LogError("the log is closed")
        for partition, batch in batches.items():
            self._waiting.setdefault(partition, []).extend(batch.runs)
        if self._next_send is None:
            self._next_send = self._tasks.start(self._send_waiting())
        await outcome(self._next_send)

    async def close(self) -> None:
        self._closed = True
        await self._tasks.close(CLOSE_GRACE_S)

    async def _send_waiting(self) -> None:
        async with self._sending:
            writes = {partition: Batch(runs) for partition, runs in self._waiting.items()}
            self._waiting, self._next_send = {}, None
            if self._failure is not None:
                raise self._failure
            try:
                self._producer = self._producer or await Producer.start(self._cluster)
                await self._producer.wait_for_quota()
                self._producer.enqueue(writes)
                await self._cluster.retry("store the records", self._producer.flush)
            except LogError as error:
                # A later record must not take the place of one that was lost.
                self._failure = error
                raise
