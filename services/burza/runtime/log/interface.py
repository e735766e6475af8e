"""What Burza needs from a log. `tests/runtime/log/test_contract.py` holds each one to it."""

from abc import ABC, abstractmethod
from collections.abc import AsyncGenerator, Mapping
from typing import Final, NamedTuple

from burza.domain.errors import BurzaError
from burza.runtime.log.batch import MAX_RUN_RECORDS, Batch, Record

MAX_READ_RECORDS: Final = MAX_RUN_RECORDS


class LogError(BurzaError):
    """The log is out of reach, full or damaged. A write that raised this may still be stored."""


class FencedError(LogError):
    """Another instance has opened a writer of the same name."""


class DamagedLogError(LogError):
    """What was stored has been altered or lost."""


class Partition(NamedTuple):
    topic: str
    number: int

    def __str__(self) -> str:
        return f"{self.topic}[{self.number}]"


class OffsetRange(NamedTuple):
    """The offsets that a partition holds: from `start`, up to but not including `end`."""

    start: int
    end: int


Writes = Mapping[Partition, Batch | list[Record]]


class Reader(ABC):
    """Reads one partition's committed records in order. Offsets rise, but may skip numbers."""

    @property
    @abstractmethod
    def position(self) -> int:
        """Every committed record below this offset has been returned."""

    @abstractmethod
    async def read(self) -> Batch:
        """Return what is waiting, up to `MAX_READ_RECORDS`, or wait for something.

        The batch is empty if the wait ended without a record, which may still move `position`.
        Cancelling the wait loses nothing.
        """

    def prefer_large_batches(self, is_preferred: bool = True) -> None:
        """While records keep coming, let them gather for a moment, where each read is costly."""
        return

    @abstractmethod
    async def close(self) -> None: ...


class Writer(ABC):
    """The one writer of its name: opening another fences this one."""

    @abstractmethod
    async def commit(self, writes: Writes) -> None:
        """Store all of the records durably, or none. After an error the writer is unusable.

        Cancelling the caller lets a commit that has begun finish.
        """

    @abstractmethod
    async def close(self) -> None: ...


class PartitionAssignment(ABC):
    """This instance's part of a topic's partitions, where several instances share them out."""

    is_closed = False

    @abstractmethod
    async def next_decision(self, number: int) -> bool:
        """Whether a partition is this instance's, once there is a decision that is news to it.

        The first call joins the group. Cancelling the wait loses nothing.
        """

    @abstractmethod
    def ask_again(self) -> None:
        """Have the group decide anew, and tell all of its members, even if nothing changes."""

    @abstractmethod
    async def close(self) -> None:
        """Leave the group, which gives the others this instance's part. No more decisions come."""


class Log(ABC):
    def assignment(self, topic: str) -> PartitionAssignment | None:
        """None where only one process can open the log, so that every partition is its own."""
        return None

    @abstractmethod
    async def create_topics(self, partition_counts: Mapping[str, int]) -> None:
        """Create the topics that are missing, and check that the others are fit for use."""

    @abstractmethod
    async def has_topic(self, topic: str) -> bool: ...

    @abstractmethod
    async def append(self, writes: Writes) -> None:
        """Store records durably and in order, outside any transaction.

        After a crash, each partition holds a prefix of what it was given.
        """

    def rest_after_append_s(self, took_s: float) -> float:
        """How long a gateway should let requests gather before its next append."""
        return 0

    @abstractmethod
    async def open_writer(self, name: str) -> Writer:
        """Fence earlier writers of this name, and settle any commit that they left open."""

    @abstractmethod
    async def open_reader(self, partition: Partition, offset: int) -> Reader:
        """Read from `offset`. Reading outside the partition's offset range is a `LogError`."""

    @abstractmethod
    async def offset_range(self, partition: Partition) -> OffsetRange:
        """The end lies beyond every write that has returned, and any commit still open."""

    @abstractmethod
    async def trim(self, partition: Partition, offset: int) -> None:
        """Let go of the records below `offset`. Some of them may stay."""

    @abstractmethod
    async def watch(self) -> None:
        """Never return, but raise `LogError` if the log goes out of reach while all is idle."""

    @abstractmethod
    async def close(self) -> None:
        """Close the log, with every reader and writer still open on it, in bounded time."""

    async def _open_reader_within(
        self, partition: Partition, offset: int, offset_range: OffsetRange
    ) -> Reader:
        """A log that must ask for the offset range can spare a takeover that wait."""
        return await self.open_reader(partition, offset)

    async def scan(
        self, partition: Partition, start: int | None = None, end: int | None = None
    ) -> AsyncGenerator[Batch]:
        """Yield the records from `start` to before `end`: by default, all that are there now."""
        offset_range = await self.offset_range(partition)
        start = offset_range.start if start is None else start
        end = offset_range.end if end is None else min(end, offset_range.end)
        if start >= end:
            return
        reader = await self._open_reader_within(partition, start, offset_range)
        try:
            while reader.position < end:
                records = await reader.read()
                if reader.position > end:
                    records = records.between(start, end)
                if records:
                    yield records
        finally:
            await reader.close()
