# mypy: allow-untyped-calls
"""Stores records exactly once, by Kafka's protocol for idempotent producers.

Each batch carries a producer id and a sequence number, by which the broker knows a repeat. So a
batch that fails is sent again unchanged, and nothing goes behind it until it has been stored.
"""

import asyncio
from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import partial
from typing import Final, Self

from aiokafka.errors import (
    DuplicateSequenceNumber,
    InvalidTimestampError,
    KafkaError,
    NoError,
    for_code,
)

from burza.domain.calendar import SECOND_US
from burza.runtime.clock import MAX_CLOCK_LEAD_S, real_time_us
from burza.runtime.log.batch import Batch
from burza.runtime.log.interface import LogError, Partition
from burza.runtime.log.kafka import protocol
from burza.runtime.log.kafka.batches import build_batches
from burza.runtime.log.kafka.cluster import Cluster, is_retriable
from burza.runtime.log.kafka.connection import raise_for_code
from burza.runtime.log.kafka.protocol import Address, ProducerId, RecordBatchBuilder
from burza.runtime.log.kafka.topics import MAX_BATCH_BYTES

# After the largest sequence number, Kafka expects 0.
SEQUENCE_NUMBERS: Final = 2**31

# So that a slow replica is reported by the broker, and does not look like a dead connection.
_BROKERS_SHARE_OF_TIMEOUT: Final = 0.8
# The second says that an earlier attempt has stored the batch.
_STORED: Final = (NoError.errno, DuplicateSequenceNumber.errno)


class Producer:
    """One epoch of a producer id. It takes one write at a time, and none after a failure."""

    def __init__(
        self, cluster: Cluster, producer_id: ProducerId, transactional_id: str | None = None
    ) -> None:
        self.id = producer_id
        # Requests of the present write that a broker may yet act on.
        self.unanswered = 0
        self._cluster = cluster
        self._transactional_id = transactional_id
        self._new_batch = partial(
            RecordBatchBuilder, MAX_BATCH_BYTES, is_transactional=transactional_id is not None
        )
        self._sequences: defaultdict[Partition, int] = defaultdict(int)
        self._unsent: dict[Partition, Iterator[bytes]] = {}
        # At most one for each partition.
        self._unacknowledged: dict[Partition, bytes] = {}
        self._throttled_until = 0.0

    @classmethod
    async def start(cls, cluster: Cluster) -> Self:
        """One that writes outside transactions."""

        async def take_id() -> ProducerId:
            error_code, taken = await protocol.init_producer_id(cluster.ask_any, None, 0, None)
            raise_for_code(error_code, "no producer id")
            return taken

        return cls(cluster, await cluster.retry("start a producer", take_id))

    @property
    def quota_wait_s(self) -> float:
        return max(0, self._throttled_until - asyncio.get_running_loop().time())

    async def wait_for_quota(self) -> None:
        if wait_s := self.quota_wait_s:
            await asyncio.sleep(wait_s)

    def enqueue(self, writes: dict[Partition, Batch]) -> None:
        assert not self._unsent, "the last write has not been stored"
        self.unanswered = 0
        for partition, records in writes.items():
            self._unsent[partition] = self._sealed_batches(partition, records)
            self._take_next_batch(partition)

    async def flush(self) -> None:
        """One attempt for `Cluster.retry`, which goes on from where the last one failed."""
        while self._unacknowledged:
            by_leader: defaultdict[Address, list[Partition]] = defaultdict(list)
            for partition in self._unacknowledged:
                by_leader[await self._cluster.leader(partition)].append(partition)
            if len(by_leader) == 1:
                failures = await self._produce(*by_leader.popitem())
            else:
                requests = (self._produce(*each) for each in by_leader.items())
                failures = [each for some in await asyncio.gather(*requests) for each in some]
            if failures:
                raise min(failures, key=is_retriable)  # A final one, if there is any.

    async def _produce(self, leader: Address, partitions: list[Partition]) -> list[Exception]:
        """Return the failures, since raising one would leave other brokers' requests running."""
        named = {self._cluster.topic_partition(each): each for each in partitions}
        batches = {name: self._unacknowledged[partition] for name, partition in named.items()}
        timeout_ms = int(_BROKERS_SHARE_OF_TIMEOUT * self._cluster.request_timeout_s * 1000)
        self.unanswered += 1
        try:
            error_codes, throttle_s = await protocol.produce(
                self._cluster.to(leader), self._transactional_id, timeout_ms, batches
            )
        except (KafkaError, LogError) as error:
            return [error]
        self.unanswered -= 1
        if throttle_s:
            self._throttled_until = asyncio.get_running_loop().time() + throttle_s
        failures: list[Exception] = []
        for name, partition in named.items():
            if (error_code := error_codes[name]) in _STORED:
                self._take_next_batch(partition)
            elif error_code == InvalidTimestampError.errno:
                failures.append(self._clock_is_ahead())
            else:
                failures.append(for_code(error_code)(str(partition)))
        return failures

    def _take_next_batch(self, partition: Partition) -> None:
        if (batch := next(self._unsent[partition], None)) is not None:
            self._unacknowledged[partition] = batch
        else:
            del self._unsent[partition]
            self._unacknowledged.pop(partition, None)

    def _sealed_batches(self, partition: Partition, records: Batch) -> Iterator[bytes]:
        for batch in build_batches(records, self._new_batch):
            data, count = batch.seal(self.id, self._sequences[partition])
            self._sequences[partition] = (self._sequences[partition] + count) % SEQUENCE_NUMBERS
            yield data

    def _clock_is_ahead(self) -> LogError:
        now = datetime.fromtimestamp(real_time_us() // SECOND_US, UTC)
        return LogError(
            f"{self._cluster} refused to store the records: this machine's clock, which reads "
            f"{now:%Y-%m-%d %H:%M:%S} UTC, is too far ahead of the broker's "
            f"(at most {MAX_CLOCK_LEAD_S} s is allowed); set whichever is wrong"
        )
