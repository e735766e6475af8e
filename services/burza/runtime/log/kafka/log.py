"""The `Log` whose topics are Kafka's, under one prefix."""

import asyncio
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Final, Self

from burza.domain.errors import InputError
from burza.runtime.log import checks
from burza.runtime.log.interface import (
    Log,
    OffsetRange,
    Partition,
    PartitionAssignment,
    Reader,
    Writer,
    Writes,
)
from burza.runtime.log.kafka.cluster import Cluster
from burza.runtime.log.kafka.connection import CLIENT_ID
from burza.runtime.log.kafka.group import GroupAssignment
from burza.runtime.log.kafka.protocol import Address
from burza.runtime.log.kafka.reader import KafkaReader
from burza.runtime.log.kafka.topics import delete_records, ensure_topics
from burza.runtime.log.kafka.writers import KafkaAppender, KafkaWriter
from burza.runtime.log.kafka_security import KafkaSecurity

# The longest that any call waits for Kafka, and that Kafka waits for a transaction to end.
DEADLINE_S: Final = 10.0
WATCH_INTERVAL_S: Final = 1.0
# Each append costs a transaction in risk and one in matching, and a request that follows too
# closely only waits for those. So appends are spaced at about the time that a transaction takes.
_REST_PER_APPEND_TIME: Final = 4
_MAX_REST_S: Final = 0.03


class KafkaLog(Log):
    def __init__(self, cluster: Cluster) -> None:
        self._cluster = cluster
        self._appender = KafkaAppender(cluster)
        self._opened: set[Reader | Writer | PartitionAssignment] = set()

    @classmethod
    async def open(
        cls,
        addresses: Sequence[tuple[str, int]],
        prefix: str,
        security: KafkaSecurity | None = None,
        *,
        must_exist: bool = False,
        deadline_s: float = DEADLINE_S,
        client_id: str | None = None,
    ) -> Self:
        cluster = Cluster(
            [Address(*address) for address in addresses],
            prefix,
            deadline_s,
            security or KafkaSecurity(),
            client_id or CLIENT_ID,
        )
        try:
            await cluster.connect()
            list_topics = partial(cluster.describe, None)
            if must_exist and not await cluster.retry("list its topics", list_topics):
                raise InputError(f"{cluster} has no topic named {prefix}.*")
        except BaseException:
            cluster.close()
            raise
        return cls(cluster)

    def assignment(self, topic: str) -> PartitionAssignment:
        assignment = GroupAssignment(self._cluster, topic, on_close=self._opened.discard)
        self._opened.add(assignment)
        return assignment

    async def create_topics(self, partition_counts: Mapping[str, int]) -> None:
        describe = partial(self._cluster.describe, partition_counts)
        new = partition_counts.keys() - await self._cluster.retry("create the topics", describe)
        ensure = partial(ensure_topics, self._cluster, partition_counts)
        await self._cluster.retry("create the topics", ensure)
        await self._cluster.until_served(
            [Partition(topic, number) for topic in new for number in range(partition_counts[topic])]
        )

    async def has_topic(self, topic: str) -> bool:
        describe = partial(self._cluster.describe, [topic])
        return topic in await self._cluster.retry(f"look up topic {topic}", describe)

    async def append(self, writes: Writes) -> None:
        await self._appender.append(writes)

    def rest_after_append_s(self, took_s: float) -> float:
        return min(_REST_PER_APPEND_TIME * took_s, _MAX_REST_S)

    async def open_writer(self, name: str) -> Writer:
        self._cluster.check_open()
        writer = KafkaWriter(self._cluster, name, on_close=self._opened.discard)
        self._opened.add(writer)
        try:
            await writer.start()
        except BaseException:
            await writer.close()
            raise
        return writer

    async def open_reader(self, partition: Partition, offset: int) -> Reader:
        return await self._open_reader_within(partition, offset, await self.offset_range(partition))

    async def _open_reader_within(
        self, partition: Partition, offset: int, offset_range: OffsetRange
    ) -> Reader:
        checks.check_readable(partition, offset, offset_range)
        reader = KafkaReader(self._cluster, partition, offset, on_close=self._opened.discard)
        self._opened.add(reader)
        return reader

    async def offset_range(self, partition: Partition) -> OffsetRange:
        return await self._cluster.offset_range(partition)

    async def trim(self, partition: Partition, offset: int) -> None:
        offset_range = await self.offset_range(partition)
        if offset > offset_range.start:
            end = min(offset, offset_range.end)
            delete = partial(delete_records, self._cluster, partition, end)
            await self._cluster.retry(f"trim {partition}", delete)

    async def watch(self) -> None:
        while True:
            await self._cluster.retry("answer", partial(self._cluster.describe, []))
            self._cluster.open_spare_connections()
            await asyncio.sleep(WATCH_INTERVAL_S)

    async def close(self) -> None:
        try:
            await asyncio.gather(self._appender.close(), *(each.close() for each in self._opened))
        finally:
            self._cluster.close()
