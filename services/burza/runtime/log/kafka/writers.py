"""The two ways to write: in a named writer's transactions, and by plain appends."""

import asyncio
from collections.abc import Awaitable, Callable
from functools import partial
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
# By then the order that the last commit carried has been answered, and the processors are free.
BEGIN_AFTER_S: Final = 0.01
# A transaction that was begun in advance is given up long before the broker would time it out.
MAX_UNUSED_S: Final = 0.5
# A broker forgets a transactional id that has been idle for seven days, unless it is set otherwise.
RENEW_AFTER_S: Final = 3600


class KafkaWriter(Writer):
    """While commits keep going to the same partitions, it begins each transaction in advance."""

    def __init__(self, cluster: Cluster, name: str, on_close: Callable[[Writer], None]) -> None:
        self._cluster = cluster
        self._name = name
        self._on_close = on_close
        self._producer = TransactionalProducer(cluster, name)
        self._tasks = BackgroundTasks()
        self._turn = asyncio.Lock()
        self._failure: LogError | None = None
        self._last_partitions: set[Partition] = set()
        self._last_commit_at = 0.0
        # For what is done if no commit comes first.
        self._timer: asyncio.TimerHandle | None = None
        self._closed = False

    async def start(self) -> None:
        await outcome(self._start_in_turn(self._producer.start_epoch))

    async def commit(self, writes: Writes) -> None:
        if self._closed:
            raise LogError(f"writer {self._name} is closed")
        # A cancelled caller is free to reuse its lists while the commit goes on.
        copied = {partition: batch_of(records) for partition, records in writes.items()}
        await outcome(self._start_in_turn(partial(self._commit, copied)))

    async def close(self) -> None:
        self._closed = True
        self._start_in_turn(self._producer.abort)
        await self._tasks.close(CLOSE_GRACE_S)
        self._failure = LogError(f"writer {self._name} is closed")
        self._on_close(self)

    def _start_in_turn(self, step: Callable[[], Awaitable[None]]) -> asyncio.Task[None]:
        async def take_turn() -> None:
            async with self._turn:
                self._cancel_timer()
                if self._failure is not None:
                    raise self._failure
                try:
                    await step()
                except LogError as error:
                    self._failure = error
                    raise
                if self._timer is None:
                    self._set_timer(RENEW_AFTER_S, self._producer.start_epoch)

        self._cancel_timer()
        return self._tasks.start(take_turn())

    async def _commit(self, writes: Writes) -> None:
        batches = checks.checked_batches(writes)
        await self._cluster.check_partitions_exist(batches)
        if not (batches := {partition: each for partition, each in batches.items() if each}):
            await self._producer.abort()
            return
        await self._producer.commit(batches)
        now = asyncio.get_running_loop().time()
        if batches.keys() == self._last_partitions and now - self._last_commit_at < MAX_UNUSED_S:
            self._set_timer(BEGIN_AFTER_S, self._begin)
        self._last_partitions, self._last_commit_at = set(batches), now

    async def _begin(self) -> None:
        await self._producer.begin(self._last_partitions)
        self._set_timer(MAX_UNUSED_S, self._producer.abort)

    def _set_timer(self, delay_s: float, step: Callable[[], Awaitable[None]]) -> None:
        if not self._closed:
            self._timer = asyncio.get_running_loop().call_later(delay_s, self._start_in_turn, step)

    def _cancel_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None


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
