# mypy: allow-untyped-calls
"""Reads a partition's committed records, with no group and no offset but the caller's.

It sends its own fetch requests. `AIOKafkaConsumer` sits out its whole timeout after a fetch that
held only transaction markers, and stays silent for ever when the broker is gone.
"""

import asyncio
from collections.abc import Callable
from typing import Final

from aiokafka.errors import CorruptRecordException, KafkaError, OffsetOutOfRangeError

from burza.runtime.log import checks
from burza.runtime.log.batch import Batch, BatchWriter
from burza.runtime.log.interface import (
    MAX_READ_RECORDS,
    DamagedLogError,
    LogError,
    Partition,
    Reader,
)
from burza.runtime.log.kafka import protocol
from burza.runtime.log.kafka.batches import read_batches
from burza.runtime.log.kafka.cluster import Cluster
from burza.runtime.log.kafka.connection import raise_for_code
from burza.runtime.log.kafka.tasks import BackgroundTasks, outcome
from burza.runtime.log.kafka.topics import MAX_BATCH_BYTES

# The broker answers as soon as it has a record, so this sets only how often an idle reader asks.
FETCH_WAIT_MS: Final = 2000
# A fetch costs milliseconds, and so does the commit that it leads to. A service that no order waits
# for can leave that time to those that one does.
GATHER_MS: Final = 100
GATHER_BYTES: Final = 256 * 1024


class KafkaReader(Reader):
    def __init__(
        self,
        cluster: Cluster,
        partition: Partition,
        offset: int,
        on_close: Callable[[Reader], None],
    ) -> None:
        self._cluster = cluster
        self._partition = partition
        self._on_close = on_close
        self._tasks = BackgroundTasks()
        self._fetch: asyncio.Task[tuple[Batch, int]] | None = None
        self._unread = Batch([])
        self._fetch_offset = offset
        self._wait_ms = min(FETCH_WAIT_MS, int(cluster.request_timeout_s * 1000 / 2))
        self._throttle_s = 0.0
        self._may_gather = False
        self._is_busy = False
        self._closed = False

    @property
    def position(self) -> int:
        return self._unread.runs[0].first_offset if self._unread else self._fetch_offset

    def prefer_large_batches(self, is_preferred: bool = True) -> None:
        self._may_gather = is_preferred

    async def read(self) -> Batch:
        await asyncio.sleep(0)
        if self._closed:
            raise LogError(f"the reader of {self._partition} is closed")
        if not self._unread:
            # A cancelled read leaves its fetch running, and the next read takes that one up.
            if self._fetch is None:
                self._fetch = self._tasks.start(self._fetch_next())
            self._unread, self._fetch_offset = await outcome(self._fetch)
            self._fetch, self._is_busy = None, len(self._unread) > 0
        records = self._unread.part(0, MAX_READ_RECORDS)
        self._unread = self._unread.part(MAX_READ_RECORDS)
        return records

    async def close(self) -> None:
        self._closed = True
        self._on_close(self)
        await self._tasks.close()

    async def _fetch_next(self) -> tuple[Batch, int]:
        if self._throttle_s:  # Outside the deadline, which a quota's wait may well exceed.
            await asyncio.sleep(self._throttle_s)
        return await self._cluster.retry(f"serve {self._partition}", self._fetch_once)

    async def _fetch_once(self) -> tuple[Batch, int]:
        partition, offset = self._partition, self._fetch_offset
        gathers = self._may_gather and self._is_busy
        error_code, data, aborted, self._throttle_s = await protocol.fetch(
            self._cluster.to(await self._cluster.leader(partition)),
            self._cluster.topic_partition(partition),
            offset,
            wait_ms=GATHER_MS if gathers else self._wait_ms,
            min_bytes=GATHER_BYTES if gathers else 1,
            max_bytes=MAX_BATCH_BYTES,
        )
        if error_code == OffsetOutOfRangeError.errno:
            checks.check_readable(partition, offset, await self._cluster.offset_range(partition))
        if error_code == CorruptRecordException.errno:
            raise self._damage(offset, "the broker cannot read it")
        raise_for_code(error_code, partition)
        return self._decode(data, aborted)

    def _decode(self, data: bytes, aborted: list[tuple[int, int]]) -> tuple[Batch, int]:
        start = end = self._fetch_offset
        records = BatchWriter()
        try:
            for batch_end in read_batches(data, aborted, records):
                end = batch_end
        except KafkaError as error:
            # The good records go first. The next fetch starts at the damage.
            if end == start:
                raise self._damage(start, error) from error
        return records.take().between(start, end), end  # The broker sends whole batches.

    def _damage(self, offset: int, cause: object) -> DamagedLogError:
        return DamagedLogError(
            f"{self._partition} at offset {offset} is damaged in {self._cluster}: {cause}"
        )
