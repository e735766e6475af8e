# mypy: allow-untyped-calls
"""Which broker leads which partition, and requests that are retried until a deadline."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Collection, Sequence
from typing import Any, Final, TypeVar

from aiokafka import TopicPartition
from aiokafka.errors import (
    BrokerNotAvailableError,
    KafkaConnectionError,
    KafkaError,
    LeaderNotAvailableError,
    NotLeaderForPartitionError,
    ReplicaNotAvailableError,
    StaleLeaderEpochCodeError,
    UnknownTopicOrPartitionError,
)

from burza.runtime.log import checks
from burza.runtime.log.interface import LogError, OffsetRange, Partition
from burza.runtime.log.kafka import protocol
from burza.runtime.log.kafka.connection import (
    CLIENT_ID,
    BrokerConnection,
    check_open,
    raise_for_code,
)
from burza.runtime.log.kafka.protocol import Address, AnyRequest, Placement, Send
from burza.runtime.log.kafka_security import KafkaSecurity

T = TypeVar("T")

_FIRST_RETRY_BACKOFF_S: Final = 0.005
# Every reader retries on its own, and together they could keep a broker from coming back.
_MAX_RETRY_BACKOFF_S: Final = 0.5
# aiokafka takes these for final. The last is its name for Kafka's NETWORK_EXCEPTION.
_ALSO_RETRIABLE: Final = (
    BrokerNotAvailableError,
    ReplicaNotAvailableError,
    StaleLeaderEpochCodeError,
)

# The client logs every retry as an error, hundreds a second. What lasts is raised, once.
if logging.getLogger("aiokafka").level == logging.NOTSET:
    logging.getLogger("aiokafka").setLevel(logging.CRITICAL)


def is_retriable(error: BaseException) -> bool:
    return isinstance(error, KafkaError) and (error.retriable or isinstance(error, _ALSO_RETRIABLE))


class Cluster:
    """The brokers behind one URL. Callers name topics without the prefix."""

    def __init__(
        self,
        seeds: Sequence[Address],
        prefix: str,
        deadline_s: float,
        security: KafkaSecurity,
        client_id: str = CLIENT_ID,
    ) -> None:
        self.security = security
        self.seeds = seeds
        self.client_id = client_id
        self.deadline_s = deadline_s
        # Half, so that there is time to try again when a broker has gone silent.
        self.request_timeout_s = deadline_s / 2
        self.brokers: list[Address] = []
        # The broker that is asked what any could answer.
        self.contact = seeds[0]
        self._prefix = f"{prefix}."
        self._connections: dict[Address, BrokerConnection] = {}
        self._placements: dict[str, list[Placement]] = {}
        self._closed = False

    def __str__(self) -> str:
        return f"Kafka at {','.join(map(str, self.seeds))}"

    def full_name(self, name: str) -> str:
        return self._prefix + name

    def topic_partition(self, partition: Partition) -> TopicPartition:
        return TopicPartition(self._prefix + partition.topic, partition.number)

    async def connect(self) -> None:
        """Try each seed once, so that a mistyped address is reported without a wait."""

        async def try_seeds() -> None:
            causes: list[str] = []
            for _ in self.seeds:
                try:
                    await self.describe([])
                    return
                except KafkaConnectionError as error:
                    causes += error.args
            raise LogError(f"cannot reach {self} ({'; '.join(causes)})")

        await self.retry("connect", try_seeds)

    def open_spare_connections(self) -> None:
        for broker in self.brokers:
            self._connection(broker).open_spares()

    def check_open(self) -> None:
        check_open(self._closed)

    def close(self) -> None:
        self._closed = True
        for connection in self._connections.values():
            connection.close()

    async def retry(self, purpose: str, attempt: Callable[[], Awaitable[T]]) -> T:
        """Repeat an attempt while its failures may pass. What is left becomes a `LogError`."""
        last_failure, backoff_s = "no answer", _FIRST_RETRY_BACKOFF_S
        try:
            async with asyncio.timeout(self.deadline_s):
                while True:
                    try:
                        return await attempt()
                    except KafkaError as error:
                        if not is_retriable(error):
                            raise LogError(f"{self} refused to {purpose}: {error}") from error
                        last_failure = str(error)
                    self._placements.clear()  # A leader may have moved.
                    await asyncio.sleep(backoff_s)
                    backoff_s = min(2 * backoff_s, _MAX_RETRY_BACKOFF_S)
        except TimeoutError:
            raise LogError(
                f"{self} did not {purpose} within {self.deadline_s:g} s ({last_failure})"
            ) from None

    def to(self, broker: Address) -> Send:
        return self._connection(broker).send

    async def ask_any(self, request: AnyRequest) -> Any:
        """Keep to one broker until it fails, since another may not yet know what this one said."""
        contact = self.contact
        try:
            return await self.to(contact)(request)
        except KafkaConnectionError:
            known = sorted({contact, *self.seeds, *self.brokers})
            self.contact = known[(known.index(contact) + 1) % len(known)]
            raise

    async def describe(self, topics: Collection[str] | None) -> dict[str, list[Placement]]:
        """Return the partitions of those topics that exist. `None` asks for all of this log's."""
        names = None if topics is None else [self.full_name(topic) for topic in topics]
        self.brokers, described = await protocol.metadata(self.ask_any, names)
        found: dict[str, list[Placement]] = {}
        for error_code, name, placements in described:
            if name.startswith(self._prefix) and error_code != UnknownTopicOrPartitionError.errno:
                raise_for_code(error_code, name)
                found[name.removeprefix(self._prefix)] = placements
        self._placements |= found
        return found

    async def leader(self, partition: Partition) -> Address:
        placements = self._placements.get(partition.topic, [])
        if partition.number >= len(placements):
            placements = (await self.describe([partition.topic])).get(partition.topic, [])
        checks.check_partition_exists(partition, len(placements))
        if (leader := placements[partition.number].leader) is None:
            raise LeaderNotAvailableError(str(partition))
        return leader

    async def check_partitions_exist(self, partitions: Collection[Partition]) -> None:
        async def find_leaders() -> None:
            await self.describe({partition.topic for partition in partitions})
            for partition in partitions:
                await self.leader(partition)

        self.check_open()
        known = self._placements
        if not all(0 <= number < len(known.get(topic, ())) for topic, number in partitions):
            await self.retry("find the partitions to write to", find_leaders)

    async def offset_range(self, partition: Partition) -> OffsetRange:
        async def list_offsets() -> OffsetRange:
            start = await self._list_offset(partition, protocol.EARLIEST)
            return OffsetRange(start, await self._list_offset(partition, protocol.LATEST))

        return await self.retry(f"list the offsets of {partition}", list_offsets)

    async def until_served(self, partitions: Collection[Partition]) -> None:
        """A broker is named a new partition's leader before it has made the partition's files.

        It makes them one by one, so the deadline starts anew with each that is ready.
        """
        waiting = list(partitions)

        async def drop_served() -> None:
            count, failure = len(waiting), None
            for partition in list(waiting):
                try:
                    await self._list_offset(partition, protocol.LATEST)
                    waiting.remove(partition)
                except (NotLeaderForPartitionError, UnknownTopicOrPartitionError) as error:
                    failure = error
            if failure is not None and len(waiting) == count:
                raise failure

        while waiting:
            await self.retry("set up the new topics", drop_served)

    async def _list_offset(self, partition: Partition, which: int) -> int:
        send, named = self.to(await self.leader(partition)), self.topic_partition(partition)
        error_code, offset = await protocol.list_offset(send, named, which)
        raise_for_code(error_code, partition)
        return offset

    def _connection(self, broker: Address) -> BrokerConnection:
        self.check_open()
        if broker not in self._connections:
            self._connections[broker] = BrokerConnection(
                broker, self.request_timeout_s, self.security, self.client_id
            )
        return self._connections[broker]
