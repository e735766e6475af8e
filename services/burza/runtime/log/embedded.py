"""A log inside one process: offsets, fencing and the waking of readers, over any `ChunkStore`."""

import asyncio
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Final, NamedTuple

from burza.runtime.log import checks
from burza.runtime.log.batch import RUN_BYTES, Batch, RecordRun
from burza.runtime.log.interface import (
    MAX_READ_RECORDS,
    FencedError,
    Log,
    LogError,
    OffsetRange,
    Partition,
    Reader,
    Writer,
    Writes,
)

MAX_READ_BYTES: Final = 4 * RUN_BYTES

# A run of records, as a store keeps it.
Chunk = tuple[Partition, RecordRun]


class Change(NamedTuple):
    """What a store makes durable whole, or not at all."""

    # To be set. A partition may be new.
    offset_ranges: Mapping[Partition, OffsetRange]
    chunks: Sequence[Chunk] = ()
    # Whether to drop the chunks that lie wholly below those ranges.
    trims: bool = False


class ChunkStore(ABC):
    """Where an embedded log keeps its chunks."""

    @abstractmethod
    def offset_ranges(self) -> dict[Partition, OffsetRange]:
        """Return the partitions that were there when the store was opened."""

    @abstractmethod
    async def write(self, change: Change, on_durable: Callable[[Change], None]) -> None:
        """Store changes in the order of the calls, and call back for each before returning.

        Cancelling the caller stops neither. Once a change has failed, so do all that follow it.
        """

    @abstractmethod
    async def settle(self) -> None:
        """Wait until each change that has been begun is durable, or has failed."""

    @abstractmethod
    def run_at(self, partition: Partition, offset: int) -> RecordRun:
        """Return the run that holds an offset within the partition's offset range."""

    @abstractmethod
    def close(self) -> None: ...


class EmbeddedLog(Log):
    """Gives records their offsets at once, and lets them be read only when they are durable.

    Every read and write yields to the loop once, or a busy service would starve the others.
    """

    def __init__(self, store: ChunkStore) -> None:
        self._store = store
        self._offset_ranges = store.offset_ranges()
        # These lie beyond the ranges' ends while a write is under way.
        self._next_offsets = {partition: end for partition, (_, end) in self._offset_ranges.items()}
        self._partition_counts = Counter(partition.topic for partition in self._offset_ranges)
        self._changed = {partition: asyncio.Event() for partition in self._offset_ranges}
        self._writer_epochs: Counter[str] = Counter()
        self._closed = False

    async def create_topics(self, partition_counts: Mapping[str, int]) -> None:
        self._check_open()
        created: dict[Partition, OffsetRange] = {}
        for topic, count in partition_counts.items():
            if topic in self._partition_counts:
                checks.check_partition_count(topic, self._partition_counts[topic], count)
            else:
                created |= {Partition(topic, number): OffsetRange(0, 0) for number in range(count)}
        if created:
            self._offset_ranges |= created
            self._next_offsets |= dict.fromkeys(created, 0)
            self._partition_counts.update(partition.topic for partition in created)
            self._changed |= {partition: asyncio.Event() for partition in created}
            await self._store.write(Change(created), self._on_durable)

    async def has_topic(self, topic: str) -> bool:
        self._check_open()
        return topic in self._partition_counts

    async def append(self, writes: Writes) -> None:
        await self._write(writes)
        await asyncio.sleep(0)

    async def open_writer(self, name: str) -> Writer:
        self._check_open()
        self._writer_epochs[name] += 1
        writer = _EmbeddedWriter(self, name, self._writer_epochs[name])
        await self._store.settle()
        return writer

    async def open_reader(self, partition: Partition, offset: int) -> Reader:
        checks.check_readable(partition, offset, self._offset_range(partition))
        return _EmbeddedReader(self, partition, offset)

    async def offset_range(self, partition: Partition) -> OffsetRange:
        if self._offset_range(partition).end < self._next_offsets[partition]:
            await self._store.settle()
        return self._offset_range(partition)

    async def trim(self, partition: Partition, offset: int) -> None:
        offset_range = self._offset_range(partition)
        if offset > offset_range.start:
            start = min(offset, offset_range.end)
            self._offset_ranges[partition] = OffsetRange(start, offset_range.end)
            trimmed = {partition: OffsetRange(start, self._next_offsets[partition])}
            await self._store.write(Change(trimmed, trims=True), self._on_durable)

    async def watch(self) -> None:
        await asyncio.Event().wait()

    async def close(self) -> None:
        if not self._closed:
            self._closed = True
            for partition in self._offset_ranges:
                self._wake_readers(partition)
            try:
                await self._store.settle()
            finally:
                self._store.close()

    def _check_open(self) -> None:
        if self._closed:
            raise LogError("the log is closed")

    def _offset_range(self, partition: Partition) -> OffsetRange:
        self._check_open()
        checks.check_partition_exists(partition, self._partition_counts[partition.topic])
        return self._offset_ranges[partition]

    def _wake_readers(self, partition: Partition) -> None:
        changed = self._changed[partition]
        changed.set()
        changed.clear()

    async def _write(self, writes: Writes) -> None:
        self._check_open()
        offset_ranges: dict[Partition, OffsetRange] = {}
        chunks: list[Chunk] = []
        for partition, batch in checks.checked_batches(writes).items():
            start, end = self._offset_range(partition).start, self._next_offsets[partition]
            for run in batch.runs:
                chunks.append((partition, RecordRun(end, run.count, run.frames)))
                end += run.count
                offset_ranges[partition] = OffsetRange(start, end)
        if chunks:
            self._next_offsets |= {partition: end for partition, (_, end) in offset_ranges.items()}
            await self._store.write(Change(offset_ranges, chunks), self._on_durable)

    def _on_durable(self, change: Change) -> None:
        for partition, run in change.chunks:
            start = self._offset_ranges[partition].start
            self._offset_ranges[partition] = OffsetRange(start, run.end)
            self._wake_readers(partition)

    def _read(self, partition: Partition, start: int) -> Batch:
        offset_range = self._offset_range(partition)
        checks.check_readable(partition, start, offset_range)
        runs: list[RecordRun] = []
        offset, bytes_read = start, 0
        while offset < offset_range.end and bytes_read < MAX_READ_BYTES:
            try:
                run = self._store.run_at(partition, offset)
            except LogError:
                if runs:
                    break  # The good records go first. The next read starts at the damage.
                raise
            if run.end - start > MAX_READ_RECORDS:
                break
            runs.append(run.between(offset, run.end))
            bytes_read += len(run.frames)
            offset = run.end
        return Batch(runs)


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
            await self._log._write(writes)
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

    async def read(self) -> Batch:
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
