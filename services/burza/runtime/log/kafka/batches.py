"""Converts between our records and Kafka's record batches."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Final

from burza.runtime.clock import real_time_us
from burza.runtime.log.batch import Batch, BatchCursor, BatchWriter
from burza.runtime.log.kafka.protocol import RecordBatchBuilder, stored_batches

TRACE_HEADER: Final = "traceparent"


def build_batches(
    records: Batch, new_batch: Callable[[], RecordBatchBuilder]
) -> Iterator[RecordBatchBuilder]:
    """Stamp them by the clock that stamps requests, so that the broker can judge that clock."""
    now_ms = real_time_us() // 1000
    cursor = BatchCursor(records)
    has_more = cursor.advance()
    while has_more:
        batch = new_batch()
        has_more = _fill(batch.append_at, cursor, now_ms)
        yield batch


def _fill(append: Callable[..., object], cursor: BatchCursor, now_ms: object) -> bool:
    """Return whether the batch is full, with the record at the cursor left for the next one."""
    count = 0
    untraced: list[tuple[str, bytes]] = []
    has_more = True
    while has_more:
        headers = untraced if cursor.trace is None else [(TRACE_HEADER, cursor.trace)]
        # A full batch declines the record by returning None. An empty one takes any record.
        if append(count, now_ms, None, cursor.value(), headers) is None:
            break
        count += 1
        has_more = cursor.advance()
    return has_more


def read_batches(
    data: bytes, aborted: Sequence[tuple[int, int]], records: BatchWriter
) -> Iterator[int]:
    """Add each fetched batch's committed records, and yield the offset that follows the batch.

    The broker sends aborted records like any others. With them it lists each aborted
    transaction's producer and first offset, and the transaction runs to that producer's marker.
    """
    upcoming = deque(sorted(aborted, key=lambda transaction: transaction[1]))
    aborting: set[int | None] = set()
    for batch in stored_batches(data):
        while upcoming and upcoming[0][1] < batch.next_offset:
            aborting.add(upcoming.popleft()[0])
        if batch.is_abort_marker:
            aborting.discard(batch.producer)
        elif batch.producer not in aborting:
            _copy(batch.records, records)
        yield batch.next_offset


def _copy(batch: Iterable[Any], records: BatchWriter) -> None:
    for stored in batch:
        headers = stored.headers
        trace = dict(headers).get(TRACE_HEADER) if headers else None
        records.add_stored(stored.value or b"", trace, stored.offset)
