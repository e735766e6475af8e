# mypy: allow-untyped-calls
"""Converts between our records and Kafka's record batches."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Final

from aiokafka.errors import CorruptRecordException
from aiokafka.producer.message_accumulator import BatchBuilder
from aiokafka.record.control_record import ABORT_MARKER, ControlRecord
from aiokafka.record.memory_records import MemoryRecords

from burza.runtime.clock import real_time_us
from burza.runtime.log.record import Record

TRACE_HEADER: Final = "traceparent"


def build_batches(
    records: Sequence[Record], new_batch: Callable[[], BatchBuilder]
) -> Iterator[BatchBuilder]:
    """Stamp them by the clock that stamps requests, so that the broker can judge that clock."""
    now_ms = real_time_us() // 1000
    batch = new_batch()
    for record in records:
        headers = [] if record.trace is None else [(TRACE_HEADER, record.trace)]
        # A full batch declines the record by returning None. An empty one takes any record.
        while batch.append(timestamp=now_ms, key=None, value=record.value, headers=headers) is None:
            yield batch
            batch = new_batch()
    if batch.record_count():
        yield batch


def read_batches(
    data: bytes, aborted: Sequence[tuple[int, int]]
) -> Iterator[tuple[list[Record], int]]:
    """Yield each fetched batch's committed records, if it has any, and the offset that follows it.

    The broker sends aborted records like any others. With them it lists each aborted
    transaction's producer and first offset, and the transaction runs to that producer's marker.
    """
    upcoming = deque(sorted(aborted, key=lambda transaction: transaction[1]))
    aborting: set[int] = set()
    batches = MemoryRecords(data)
    if data and not batches.has_next():  # The broker may cut the last batch, but never the first.
        raise CorruptRecordException("a batch is shorter than it claims")
    while batches.has_next():
        batch: Any = batches.next_batch()
        if not batch.validate_crc():
            raise CorruptRecordException("a batch fails its checksum")
        while upcoming and upcoming[0][1] < batch.next_offset:
            aborting.add(upcoming.popleft()[0])
        records: list[Record] = []
        if batch.is_control_batch:
            if ControlRecord.parse(next(batch).key) == ABORT_MARKER:
                aborting.discard(batch.producer_id)
        elif not (batch.is_transactional and batch.producer_id in aborting):
            for stored in batch:
                trace = dict(stored.headers).get(TRACE_HEADER) if stored.headers else None
                records.append(Record(stored.value or b"", trace, stored.offset))
        yield records, batch.next_offset
