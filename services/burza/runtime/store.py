"""Messages to and from a log, for what happens outside the service loop."""

from bisect import bisect
from collections.abc import AsyncIterator, Iterable
from typing import Final, TypeVar, cast

from burza.model.families import Message
from burza.runtime.codec.census import count_schemas, records_like
from burza.runtime.codec.records import decode, encode, unnumbered
from burza.runtime.codec.wire import DecodeError
from burza.runtime.log.interface import DamagedLogError, Log, Partition
from burza.runtime.log.record import Record

M = TypeVar("M", bound=Message)

# About as many records as can be read in the time that opening a reader takes.
_STRETCH_OFFSETS: Final = 8192


async def append(log: Log, partition: Partition, messages: Iterable[Message]) -> None:
    await log.append({partition: [Record(encode(each, unnumbered())) for each in messages]})


async def scan(
    log: Log, partition: Partition, start: int | None = None
) -> AsyncIterator[list[Message]]:
    async for records in log.scan(partition, start):
        yield [decode_at(partition, record) for record in records]


async def scan_for(log: Log, partition: Partition, kind: type[M]) -> AsyncIterator[M]:
    """Yield the messages of one type. Of the others it decodes only a sample."""
    async for records in log.scan(partition):
        samples = [each for each, _ in count_schemas(records)]
        wanted = [each for each in samples if isinstance(decode_at(partition, each), kind)]
        for record in records_like(wanted, records):
            yield cast(M, decode_at(partition, record))


async def read_all(log: Log, partition: Partition) -> list[Message]:
    return [message async for messages in scan(log, partition) for message in messages]


async def read_at(log: Log, partition: Partition, offsets: list[int]) -> list[Message]:
    """Read the records at these rising offsets, jumping over long stretches between them."""
    wanted = set(offsets)
    found: list[Message] = []
    while len(found) < len(offsets):
        start = offsets[len(found)]
        end = offsets[bisect(offsets, start + _STRETCH_OFFSETS) - 1] + 1
        async for records in log.scan(partition, start, end):
            found += [decode_at(partition, each) for each in records if each.offset in wanted]
        if len(found) != bisect(offsets, end - 1):
            raise DamagedLogError(f"{partition} has lost records from offset {start} on")
    return found


def decode_at(partition: Partition, record: Record) -> Message:
    try:
        return decode(record.value)
    except DecodeError as error:
        where = f"{partition} offset {record.offset}"
        raise DamagedLogError(f"{where} is unreadable: {error}") from None
