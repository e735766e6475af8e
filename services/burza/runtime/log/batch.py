"""Records laid end to end in one blob, as the embedded logs store them.

A frame is a little-endian u32 that holds twice the value's length, plus one if the record is
traced; then the value; then, if it is traced, the trace's length as a u32 and the trace.
"""

from typing import Final

from librt.strings import BytesWriter, read_u32_le, write_u32_le
from mypy_extensions import i64, u32

from burza.runtime.log.record import Record

_LENGTH_BYTES: Final = 4
_TRACED: Final = 1


def pack(records: list[Record]) -> bytes:
    blob = BytesWriter()
    for record in records:
        trace = record.trace
        write_u32_le(blob, u32(len(record.value) << 1 | (0 if trace is None else _TRACED)))
        blob.write(record.value)
        if trace is not None:
            write_u32_le(blob, u32(len(trace)))
            blob.write(trace)
    return blob.getvalue()


def unpack(blob: bytes, first_offset: int) -> list[Record]:
    records: list[Record] = []
    offset = first_offset
    cursor: i64 = 0
    while cursor < len(blob):
        header = i64(read_u32_le(blob, cursor))
        start = cursor + _LENGTH_BYTES
        cursor = start + (header >> 1)
        value = blob[int(start) : int(cursor)]
        trace: bytes | None = None
        if header & _TRACED:
            start = cursor + _LENGTH_BYTES
            cursor = start + i64(read_u32_le(blob, cursor))
            trace = blob[start:cursor]
        records.append(Record(value, trace, offset))
        offset += 1
    return records


def split(records: list[Record], max_records: int, max_bytes: int) -> list[list[Record]]:
    """Cut the records into runs within both limits. A record over `max_bytes` stands alone."""
    runs: list[list[Record]] = []
    run: list[Record] = []
    run_bytes = 0
    for record in records:
        record_bytes = _size(record)
        if run and (len(run) == max_records or run_bytes + record_bytes > max_bytes):
            runs.append(run)
            run = []
            run_bytes = 0
        run.append(record)
        run_bytes += record_bytes
    if run:
        runs.append(run)
    return runs


def largest_size(records: list[Record]) -> int:
    largest = 0
    for record in records:
        largest = max(largest, _size(record))
    return largest


def _size(record: Record) -> int:
    trace = record.trace
    return len(record.value) + (0 if trace is None else len(trace))
