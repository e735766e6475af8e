"""A log that keeps nothing once it is closed, for scenarios and tests."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable

from burza.runtime.log.batch import RecordRun
from burza.runtime.log.embedded import Change, ChunkStore, EmbeddedLog
from burza.runtime.log.interface import OffsetRange, Partition


class MemoryLog(EmbeddedLog):
    def __init__(self) -> None:
        super().__init__(_MemoryStore())


class _MemoryStore(ChunkStore):
    def __init__(self) -> None:
        self._runs: defaultdict[Partition, list[RecordRun]] = defaultdict(list)

    def offset_ranges(self) -> dict[Partition, OffsetRange]:
        return {}

    async def write(self, change: Change, on_durable: Callable[[Change], None]) -> None:
        for partition, run in change.chunks:
            self._runs[partition].append(run)
        if change.trims:
            for partition, (start, _) in change.offset_ranges.items():
                del self._runs[partition][: self._count_below(partition, start)]
        on_durable(change)

    async def settle(self) -> None:
        return

    def run_at(self, partition: Partition, offset: int) -> RecordRun:
        return self._runs[partition][self._count_below(partition, offset)]

    def close(self) -> None:
        self._runs.clear()

    def _count_below(self, partition: Partition, offset: int) -> int:
        return bisect_right(self._runs[partition], offset, key=lambda run: run.end)
