"""Snapshots in the log: chunked, checksummed, and passed over if anything is wrong with them.

A snapshot follows from the log alone, so it is good whoever wrote it, and needs no fence.
"""

from hashlib import sha256
from typing import Final

import structlog

from burza.domain.calendar import Calendar
from burza.domain.messages import Snapshot, SnapshotChunk
from burza.runtime.codec.records import decode, encode, unnumbered
from burza.runtime.codec.wire import DecodeError
from burza.runtime.log.batch import Record
from burza.runtime.log.interface import Log, LogError, Partition

CHUNK_BYTES: Final = 500_000
# Client ids pile up all day. At a fixed interval, saving them would cost ever more for each input.
_STATE_BYTES_PER_INPUT: Final = 32

logger = structlog.get_logger()


class SnapshotSchedule:
    """A snapshot is due after so many inputs, and with each new day's first.

    A restart so has at most a day's inputs to apply, however quiet the market and long its history.
    """

    def __init__(self, every_records: int, timezone: str) -> None:
        self.records = 0
        self.state_bytes = 0
        self._every_records = every_records
        self._calendar = Calendar(timezone)
        self._day: int | None = None
        self._is_new_day = False

    @property
    def is_due(self) -> bool:
        stretch = (
            self.state_bytes // _STATE_BYTES_PER_INPUT if self.state_bytes > CHUNK_BYTES else 0
        )
        return self._is_new_day or self.records >= max(self._every_records, stretch)

    @property
    def may_be_large(self) -> bool:
        """Whether the state may have outgrown one chunk, which is about what a fork costs."""
        return self.state_bytes + self.records * _STATE_BYTES_PER_INPUT > CHUNK_BYTES

    def restart(self, records: int = 0) -> None:
        self.records, self._is_new_day = records, False

    def note(self, count: int, last: Record) -> None:
        self.records += count
        try:
            day = self._calendar.day_of(getattr(decode(last.value), "time_us", 0))
        except (DecodeError, OverflowError, ValueError):
            return  # Whether that is a fault is for the service to say.
        if self._day is None or day > self._day:
            self._is_new_day = self._day is not None
            self._day = day


class SnapshotStore:
    def __init__(self, log: Log, partition: Partition) -> None:
        # The size of the last that was saved or found.
        self.newest_bytes = 0
        self._log = log
        self._partition = partition
        self._newest_offset = 0

    async def save(self, snapshot: Snapshot) -> None:
        await self.save_chunks(chunks_of(snapshot))

    async def save_chunks(self, chunks: list[bytes]) -> None:
        """Keep this one and the one before it."""
        offset = (await self._log.offset_range(self._partition)).end
        for chunk in chunks:
            await self._log.append({self._partition: [Record(chunk)]})
        await self._log.trim(self._partition, self._newest_offset)
        self._newest_offset, self.newest_bytes = offset, sum(map(len, chunks))

    async def load(self) -> list[Snapshot]:
        """The whole ones, newest first."""
        snapshots: list[Snapshot] = []
        for offset, chunks in await self._read_chunks():
            try:
                snapshots.insert(0, _assemble(chunks))
                self._newest_offset, self.newest_bytes = offset, len(snapshots[0].state)
            except DecodeError as error:
                self._warn(error)
        return snapshots

    async def _read_chunks(self) -> list[tuple[int, dict[int, SnapshotChunk]]]:
        """Group by checksum, since two gateways may have been writing at the same time."""
        groups: dict[bytes, tuple[int, dict[int, SnapshotChunk]]] = {}
        try:
            async for records in self._log.scan(self._partition):
                for record in records:
                    try:
                        chunk = decode(record.value)
                    except DecodeError as error:
                        self._warn(error)
                        continue
                    if isinstance(chunk, SnapshotChunk):
                        _, chunks = groups.setdefault(chunk.sha256, (record.offset, {}))
                        chunks[chunk.number] = chunk
        except LogError as error:  # Damage, or another gateway's trim under our feet.
            self._warn(error)
        return list(groups.values())

    def _warn(self, error: Exception) -> None:
        logger.warning("snapshot passed over", partition=str(self._partition), cause=str(error))


def chunks_of(snapshot: Snapshot) -> list[bytes]:
    data = encode(snapshot, unnumbered())
    digest, starts = sha256(data).digest(), range(0, len(data), CHUNK_BYTES)
    chunks = (
        SnapshotChunk(
            sha256=digest,
            number=number,
            count=len(starts),
            content=data[start : start + CHUNK_BYTES],
        )
        for number, start in enumerate(starts)
    )
    return [encode(chunk, unnumbered()) for chunk in chunks]


def _assemble(chunks: dict[int, SnapshotChunk]) -> Snapshot:
    sample = next(iter(chunks.values()))
    if len(chunks) != sample.count:
        raise DecodeError(f"it has {len(chunks)} of {sample.count} chunks")
    data = b"".join(chunks[number].content for number in sorted(chunks))
    if sha256(data).digest() != sample.sha256:
        raise DecodeError("its checksum is wrong")
    snapshot = decode(data)
    if not isinstance(snapshot, Snapshot):
        raise DecodeError(f"it is a {type(snapshot).__name__}")
    return snapshot
