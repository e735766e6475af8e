"""A log that keeps nothing once it is closed, for scenarios and tests."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence

from burza.runtime.log.batch import Run
from burza.runtime.log.embedded import Chunk, EmbeddedLog, Store
from burza.runtime.log.interface import Partition, Span


class MemoryLog(EmbeddedLog):
    def __init__(self) -> None:
        super().__init__(_MemoryStore())


class _MemoryStore(Store):
    def __init__(self) -> None:
        self._runs: defaultdict[Partition, list[Run]] = defaultdict(list)

    def spans(self) -> dict[Partition, Span]:
        return {}

    def write(self, spans: Mapping[Partition, Span], chunks: Sequence[Chunk]) -> None:
        for partition, run in chunks:
            self._runs[partition].append(run)

    def trim(self, partition: Partition, span: Span) -> None:
        del self._runs[partition][: self._count_below(partition, span.start)]

    def run_at(self, partition: Partition, offset: int) -> Run:
        return self._runs[partition][self._count_below(partition, offset)]

    def close(self) -> None:
        self._runs.clear()

    def _count_below(self, partition: Partition, offset: int) -> int:
        return bisect_right(self._runs[partition], offset, key=lambda run: run.end)
