"""A log that keeps nothing once it is closed, for scenarios and tests."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence

from burza.runtime.log.embedded import Chunk, EmbeddedLog, Store
from burza.runtime.log.interface import Partition, Span


class MemoryLog(EmbeddedLog):
    def __init__(self) -> None:
        super().__init__(_MemoryStore())


class _MemoryStore(Store):
    def __init__(self) -> None:
        self._chunks: defaultdict[Partition, list[Chunk]] = defaultdict(list)

    def spans(self) -> dict[Partition, Span]:
        return {}

    def write(self, spans: Mapping[Partition, Span], chunks: Sequence[Chunk]) -> None:
        for chunk in chunks:
            self._chunks[chunk.partition].append(chunk)

    def trim(self, partition: Partition, span: Span) -> None:
        del self._chunks[partition][: self._count_below(partition, span.start)]

    def chunk_at(self, partition: Partition, offset: int) -> Chunk:
        return self._chunks[partition][self._count_below(partition, offset)]

    def close(self) -> None:
        self._chunks.clear()

    def _count_below(self, partition: Partition, offset: int) -> int:
        return bisect_right(self._chunks[partition], offset, key=lambda chunk: chunk.end)
