# mypy: allow-untyped-calls
"""All of aiokafka's private parts that Burza uses: a connection, some requests, record batches.

No other module may reach them, so this is the one to check against a new release of aiokafka.
`docs/data-users/log.md` says why the public producer and consumer will not do.
"""

from collections import defaultdict
from collections.abc import Awaitable, Callable, Collection, Iterable, Iterator, Mapping
from typing import Any, Final, NamedTuple, TypeAlias, TypeVar

from aiokafka import TopicPartition
from aiokafka.conn import AIOKafkaConnection, create_conn
from aiokafka.errors import CorruptRecordException, NoError, UnsupportedVersionError
from aiokafka.producer.message_accumulator import BatchBuilder
from aiokafka.protocol.api import Request, RequestStruct, Response
from aiokafka.protocol.coordination import FindCoordinatorRequest
from aiokafka.protocol.fetch import FetchRequest
from aiokafka.protocol.metadata import MetadataRequest
from aiokafka.protocol.offset import OffsetRequest, OffsetResetStrategy
from aiokafka.protocol.produce import ProduceRequest
from aiokafka.protocol.transaction import (
    AddPartitionsToTxnRequest,
    EndTxnRequest,
    InitProducerIdRequest,
)
from aiokafka.protocol.types import CompactString, Int16, Int32, Int64, Schema, TaggedFields
from aiokafka.record.control_record import ABORT_MARKER, ControlRecord
from aiokafka.record.memory_records import MemoryRecords

T = TypeVar("T")

AnyRequest: TypeAlias = Request[Any]
# Sends a request to one broker, and returns its response.
Send: TypeAlias = Callable[[AnyRequest], Awaitable[Any]]

EARLIEST: Final[int] = OffsetResetStrategy.EARLIEST
LATEST: Final[int] = OffsetResetStrategy.LATEST

_ALL_REPLICAS: Final = -1
_NOT_A_REPLICA: Final = -1
_READ_UNCOMMITTED: Final = 0
_READ_COMMITTED: Final = 1
_TRANSACTION_COORDINATOR: Final = 1
_UNCOMPRESSED: Final = 0
_RECORD_COUNT_FIELD: Final = slice(57, 61)


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


class Socket:
    """One open and authenticated connection. The broker answers its requests in turn."""

    def __init__(self, connection: AIOKafkaConnection) -> None:
        self._connection = connection

    @classmethod
    async def open(cls, address: Address, **options: Any) -> "Socket":
        return cls(await create_conn(*address, **options))

    @property
    def is_open(self) -> bool:
        return bool(self._connection.connected())

    async def send(self, request: AnyRequest) -> Any:
        try:
            return await self._connection.send(request)
        except NotImplementedError as error:
            raise UnsupportedVersionError(str(error)) from None

    def close(self) -> None:
        self._connection.close()


def throttle_s(response: Any) -> float:
    """How long a quota keeps the broker from reading the connection's next request."""
    return float(getattr(response, "throttle_time_ms", 0) / 1000)


class Placement(NamedTuple):
    """Where a partition is kept."""

    leader: Address | None
    replica_count: int


class TopicMetadata(NamedTuple):
    error_code: int
    name: str
    placements: list[Placement]


async def metadata(
    send: Send, topics: list[str] | None
) -> tuple[list[Address], list[TopicMetadata]]:
    """Return the brokers, and these topics or all. Unlike the public call, it creates none."""
    response = await send(MetadataRequest(topics, allow_auto_topic_creation=False))
    brokers = {node: Address(host, port) for node, host, port, *_ in response.brokers}
    return list(brokers.values()), [
        TopicMetadata(
            error_code,
            name,
            [
                Placement(brokers.get(leader), len(replicas))
                for _, _, leader, replicas, *_ in sorted(partitions, key=lambda p: p[1])
            ],
        )
        for error_code, name, _internal, partitions in response.topics
    ]


async def list_offset(send: Send, partition: TopicPartition, which: int) -> tuple[int, int]:
    """Return an error code, and the `EARLIEST` or `LATEST` offset."""
    # A committed read would stop short of any open transaction, and of all that follows.
    topics = [(partition.topic, [(partition.partition, which)])]
    response = await send(OffsetRequest(_NOT_A_REPLICA, _READ_UNCOMMITTED, topics))
    [(_, [(_, error_code, _timestamp, offset)])] = response.topics
    return error_code, offset


class Fetched(NamedTuple):
    error_code: int
    data: bytes
    # The producer and the first offset of each aborted transaction in the data.
    aborted: list[tuple[int, int]]
    throttle_s: float


async def fetch(
    send: Send,
    partition: TopicPartition,
    offset: int,
    *,
    wait_ms: int,
    min_bytes: int,
    max_bytes: int,
) -> Fetched:
    """A first batch that is larger than `max_bytes` still comes whole."""
    request = FetchRequest(
        max_wait_time=wait_ms,
        min_bytes=min_bytes,
        max_bytes=max_bytes,
        isolation_level=_READ_COMMITTED,
        topics=[(partition.topic, [(partition.partition, offset, max_bytes)])],
    )
    response = await send(request)
    error_code, aborted, data = response.error_code, None, None
    if response.topics and error_code == NoError.errno:  # A throttled response has no topics.
        [(_, [(_, error_code, _end, _stable_end, _start, aborted, *_, data)])] = response.topics
    return Fetched(
        error_code=error_code,
        data=data or b"",
        aborted=aborted or [],
        throttle_s=throttle_s(response),
    )


class ProducerId(NamedTuple):
    number: int
    # The broker refuses all epochs of an id but the latest.
    epoch: int


async def find_coordinator(send: Send, transactional_id: str) -> tuple[int, Address]:
    response = await send(FindCoordinatorRequest(transactional_id, _TRANSACTION_COORDINATOR))
    return response.error_code, Address(response.host, response.port)


async def init_producer_id(
    send: Send, transactional_id: str | None, timeout_ms: int, current: ProducerId | None
) -> tuple[int, ProducerId]:
    """Start a new epoch. With `current`, the caller gets none if another has started one since."""
    request: AnyRequest
    if current is None:
        request = InitProducerIdRequest(transactional_id, timeout_ms)  # type: ignore[arg-type]
    else:
        request = _NextEpochRequest(transactional_id, timeout_ms, *current, {})
    response = await send(request)
    return response.error_code, ProducerId(response.producer_id, response.producer_epoch)


class _InitProducerIdResponseV3(Response):
    API_KEY = InitProducerIdRequest.API_KEY
    API_VERSION = 3
    SCHEMA = Schema(
        ("throttle_time_ms", Int32),
        ("error_code", Int16),
        ("producer_id", Int64),
        ("producer_epoch", Int16),
        ("tags", TaggedFields),
    )


class _InitProducerIdRequestV3(RequestStruct):
    API_KEY = InitProducerIdRequest.API_KEY
    API_VERSION = 3
    FLEXIBLE_VERSION = True
    RESPONSE_TYPE = _InitProducerIdResponseV3
    SCHEMA = Schema(
        ("transactional_id", CompactString("utf-8")),
        ("transaction_timeout_ms", Int32),
        ("producer_id", Int64),
        ("producer_epoch", Int16),
        ("tags", TaggedFields),
    )


class _NextEpochRequest(Request[_InitProducerIdRequestV3]):
    """Kafka has had this version since 2.5, but aiokafka lacks it."""

    API_KEY = InitProducerIdRequest.API_KEY

    def __init__(self, *fields: object) -> None:
        self._fields = fields

    def build(
        self, request_struct_class: type[_InitProducerIdRequestV3]
    ) -> _InitProducerIdRequestV3:
        return request_struct_class(*self._fields)


async def add_partitions(
    send: Send, transactional_id: str, producer: ProducerId, partitions: Collection[TopicPartition]
) -> dict[TopicPartition, int]:
    """Return each partition's error code."""
    topics = _by_topic((each.topic, each.partition) for each in partitions)
    response = await send(AddPartitionsToTxnRequest(transactional_id, *producer, topics))
    return _error_codes(response.errors)


async def produce(
    send: Send,
    transactional_id: str | None,
    timeout_ms: int,
    batches: Mapping[TopicPartition, bytes],
) -> tuple[dict[TopicPartition, int], float]:
    """Return each partition's error code, and the seconds that a quota asks us to wait."""
    topics = _by_topic((each.topic, (each.partition, data)) for each, data in batches.items())
    response = await send(ProduceRequest(transactional_id, _ALL_REPLICAS, timeout_ms, topics))
    return _error_codes(response.topics), throttle_s(response)


async def end_transaction(
    send: Send, transactional_id: str, producer: ProducerId, *, commits: bool
) -> int:
    response = await send(EndTxnRequest(transactional_id, *producer, commits))
    return int(response.error_code)


def _by_topic(entries: Iterable[tuple[str, T]]) -> list[tuple[str, list[T]]]:
    grouped: defaultdict[str, list[T]] = defaultdict(list)
    for topic, entry in entries:
        grouped[topic].append(entry)
    return list(grouped.items())


def _error_codes(topics: Any) -> dict[TopicPartition, int]:
    return {
        TopicPartition(topic, answer[0]): answer[1]
        for topic, answers in topics
        for answer in answers
    }


class RecordBatchBuilder(BatchBuilder):
    def __init__(self, max_bytes: int, *, is_transactional: bool) -> None:
        super().__init__(max_bytes, _UNCOMPRESSED, is_transactional=is_transactional)
        # The public `append` is interpreted, and wraps this compiled one. It takes a record's
        # place in the batch, timestamp, key, value and headers, and returns None if it is full.
        self.append_at: Callable[..., object] = self._builder.append

    def seal(self, producer: ProducerId, first_sequence: int) -> tuple[bytes, int]:
        """Return the batch as it is sent, and the number of its records."""
        self._set_producer_state(*producer, first_sequence)
        data = self._build()
        return data, int.from_bytes(data[_RECORD_COUNT_FIELD])


class StoredBatch(NamedTuple):
    next_offset: int
    # None outside a transaction.
    producer: int | None
    is_abort_marker: bool
    # Each has an `offset`, a `value` and `headers`, as a `ConsumerRecord` has.
    records: Iterable[Any]


def stored_batches(data: bytes) -> Iterator[StoredBatch]:
    batches = MemoryRecords(data)
    if data and not batches.has_next():  # The broker may cut the last batch, but never the first.
        raise CorruptRecordException("a batch is shorter than it claims")
    while batches.has_next():
        batch: Any = batches.next_batch()
        if not batch.validate_crc():
            raise CorruptRecordException("a batch fails its checksum")
        is_marker = batch.is_control_batch
        yield StoredBatch(
            next_offset=batch.next_offset,
            producer=batch.producer_id if batch.is_transactional else None,
            is_abort_marker=is_marker and ControlRecord.parse(next(batch).key) == ABORT_MARKER,
            records=() if is_marker else batch,
        )
