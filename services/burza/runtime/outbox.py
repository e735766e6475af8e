"""The records that a gateway has yet to store, in the order in which they came."""

from collections.abc import Callable
from typing import final

from burza.model.families import Message
from burza.runtime.codec.records import Encoder, unnumbered
from burza.runtime.log.interface import Partition
from burza.runtime.log.record import Record


@final
class Outbox:
    def __init__(self, on_first: Callable[[], None]) -> None:
        # Those that have been taken count too, until they are stored.
        self.unstored = 0
        self._on_first = on_first
        self._encoder = Encoder(unnumbered("gateway"))
        self._waiting: dict[Partition, list[Record]] = {}

    def put(self, partition: Partition, message: Message, trace: bytes | None = None) -> None:
        record = Record(self._encoder.encode(message), trace)
        records = self._waiting.get(partition)
        if records is None:
            records = self._waiting[partition] = []
            self._on_first()
        records.append(record)
        self.unstored += 1

    def take(self) -> dict[Partition, list[Record]]:
        taken, self._waiting = self._waiting, {}
        return taken
