"""A log inside one process: offsets, fencing and the waking of readers, over any `Store`."""

import asyncio
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple

from burza.runtime.log import checks, frames
from burza.runtime.log.interface import (
    MAX_READ_RECORDS,
    FencedError,
    Log,
    LogError,
    Partition,
    Reader,
    Span,
    Writer,
    Writes,
)
from burza.runtime.log.record import Record

MAX_CHUNK_BYTES: Final = 1_000_000
MAX_READ_BYTES: Final = 4 * MAX_CHUNK_BYTES


class Chunk(NamedTuple):
    """Consecutive records of one partition, framed."""

    partition: Partition
    first_offset: int
    record_count: int
    frames: bytes

    @property
    def end(self) -> int:
        return self.first_offset + self.record_count


class Store(ABC):
    """Where an embedded log keeps its chunks. Each change is made whole or not at all."""

    @abstractmethod
    def spans(self) -> dict[Partition, Span]:
        """Return the partitions that were there when the store was opened."""

    @abstractmethod
    def write(self, spans: Mapping[Partition, Span], chunks: Sequence[Chunk]) -> None:
        """Add the chunks, and set the spans of these partitions, which may be new."""

    @abstractmethod
    def trim(self, partition: Partition, span: Span) -> None:
        """Set the partition's span, and drop the chunks that lie wholly below it."""

    @abstractmethod
    def chunk_at(self, partition: Partition, offset: int) -> Chunk:
        """Return the chunk that holds an offset within the partition's span."""

    @abstractmethod
    def close(self) -> None: ...


class EmbeddedLog(Log):
    """Calls its store on the event loop, so no task ever sees a change half made.

    Every read and write yields to the loop once, or a busy service would starve the others.
    """

    def __init__(self, store: Store) -> None:
        self._store = store
        self._spans = store.spans()
        self._partition_counts = Counter(partition.topic for partition in self._spans)
        self._changed = {partition: asyncio.Event() for partition in self._spans}
        self._writer_epochs: Counter[str] = Counter()
        self._closed = False

    async def create_topics(self, partition_counts: Mapping[str, int]) -> None:
        self._check_open()
        created: dict[Partition, Span] = {}
        for topic, count in partition_counts.items():
            if topic in self._partition_counts:
                checks.check_partition_count(topic, self._partition_counts[topic], count)
            else:
                created |= {Partition(topic, number): Span(0, 0) for number in range(count)}
        if created:
            self._store.write(created, [])
            self._spans |= created
            self._partition_counts.update(partition.topic for partition in created)
            self._changed |= {partition: asyncio.Event() for partition in created}

    async def has_topic(self, topic: str) -> bool:
        self._check_open()
        return topic in self._partition_counts

    async def append(self, writes: Writes) -> None:
        self._write(writes)
        await asyncio.sleep(0)

    async def open_writer(self, name: str) -> Writer:
        self._check_open()
        self._writer_epochs[name] += 1
        return _EmbeddedWriter(self, name, self._writer_epochs[name])

    async def open_reader(self, partition: Partition, offset: int) -> Reader:
        checks.check_readable(partition, offset, self._span(partition))
        return _EmbeddedReader(self, partition, offset)

    async def span(self, partition: Partition) -> Span:
        return self._span(partition)

    async def trim(self, partition: Partition, offset: int) -> None:
        span = self._span(partition)
        if offset > span.start:
            trimmed = Span(min(offset, span.end), span.end)
            self._store.trim(partition, trimmed)
            self._spans[partition] = trimmed

    async def watch(self) -> None:
        await asyncio.Event().wait()

    async def close(self) -> None:
        if not self._closed:
            self._closed = True
            for partition in self._spans:
                self._wake_readers(partition)
            self._store.close()

    def _check_open(self) -> None:
        if self._closed:
            raise LogError("the log is closed")

    def _span(self, partition: Partition) -> Span:
        self._check_open()
        checks.check_partition_exists(partition, self._partition_counts[partition.topic])
        return self._spans[partition]

    def _wake_readers(self, partition: Partition) -> None:
        changed = self._changed[partition]
        changed.set()
        changed.clear()

    def _write(self, writes: Writes) -> None:
        self._check_open()
        checks.check_record_sizes(writes)
        spans: dict[Partition, Span] = {}
        chunks: list[Chunk] = []
        for partition, records in writes.items():
            start, end = self._span(partition)
            for run in frames.split(records, MAX_READ_RECORDS, MAX_CHUNK_BYTES):
                chunks.append(Chunk(partition, end, len(run), frames.pack(run)))
                end += len(run)
                spans[partition] = Span(start, end)
        if chunks:
            self._store.write(spans, chunks)
            self._spans |= spans
            for partition in spans:
                self._wake_readers(partition)

    def _read(self, partition: Partition, offset: int) -> list[Record]:
        span = self._span(partition)
        checks.check_readable(partition, offset, span)
        records: list[Record] = []
        bytes_read = 0
        while offset < span.end and bytes_read < MAX_READ_BYTES:
            try:
                chunk = self._store.chunk_at(partition, offset)
            except LogError:
                if records:
                    break  # The good records go first. The next read starts at the damage.
                raise
            if len(records) + chunk.end - offset > MAX_READ_RECORDS:
                break
            unpacked = frames.unpack(chunk.frames, chunk.first_offset)
            records += unpacked[offset - chunk.first_offset :]
            bytes_read += len(chunk.frames)
            offset = chunk.end
        return records


class _EmbeddedWriter(Writer):
    def __init__(self, log: EmbeddedLog, name: str, epoch: int) -> None:
        self._log = log
        self._name = name
        self._epoch = epoch
        self._usable = True

    async def commit(self, writes: Writes) -> None:
        if self._log._writer_epochs[self._name] != self._epoch:
            raise FencedError(f"writer {self._name} has been replaced by another instance")
        if not self._usable:
            raise LogError(f"writer {self._name} is closed or has failed")
        try:
            self._log._write(writes)
        except LogError:
            self._usable = False
            raise
        await asyncio.sleep(0)

    async def close(self) -> None:
        self._usable = False


class _EmbeddedReader(Reader):
    def __init__(self, log: EmbeddedLog, partition: Partition, offset: int) -> None:
        self._log = log
        self._partition = partition
        self._position = offset
        self._closed = False

    @property
    def position(self) -> int:
        return self._position

    async def read(self) -> list[Record]:
        # Every wait comes before the records are taken, so a cancelled read loses none.
        await asyncio.sleep(0)
        while not self._closed:
            if records := self._log._read(self._partition, self._position):
                self._position += len(records)
                return records
            await self._log._changed[self._partition].wait()
        raise LogError(f"the reader of {self._partition} is closed")

    async def close(self) -> None:
        self._closed = True
        self._log._wake_readers(self._partition)
