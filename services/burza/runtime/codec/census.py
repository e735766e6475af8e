"""Sorts a batch's records by the schemas that they name, without decoding them."""

from librt.strings import read_i64_le
from mypy_extensions import i64

from burza.runtime.codec.wire import MARKER, PREFIX_BYTES
from burza.runtime.log.batch import Batch, Cursor


def count_schemas(records: Batch) -> list[tuple[bytes, int]]:
    """For each schema, the first value that names it and how many do."""
    cursor = Cursor(records)
    samples: list[bytes] = []
    counts: list[int] = []
    while cursor.advance():
        index = 0
        while index < len(samples) and not _is_like(samples[index], cursor):
            index += 1
        if index == len(samples):
            samples.append(cursor.value())
            counts.append(0)
        counts[index] += 1
    return list(zip(samples, counts, strict=True))


def values_like(sample: bytes, records: Batch) -> list[bytes]:
    cursor = Cursor(records)
    values: list[bytes] = []
    while cursor.advance():
        if _is_like(sample, cursor):
            values.append(cursor.value())
    return values


def _is_like(sample: bytes, cursor: Cursor) -> bool:
    skip: i64 = len(MARKER)
    return min(len(sample), cursor.end - cursor.start) >= PREFIX_BYTES and (
        read_i64_le(sample, skip) == read_i64_le(cursor.frames, cursor.start + skip)
    )
