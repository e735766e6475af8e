"""A gateway's way into the inboxes: in order, batched, and outside any transaction.

A transaction would do harm here, since a dead gateway's open one would block the inbox.
"""

import asyncio

from burza.model.families import Message
from burza.runtime.codec.records import encode, unnumbered
from burza.runtime.log.interface import Log, Partition
from burza.runtime.log.record import Record


class Appender:
    def __init__(self, log: Log) -> None:
        self.unstored = 0
        self._log = log
        self._origin = unnumbered("gateway")
        self._waiting: dict[Partition, list[Record]] = {}
        self._has_work = asyncio.Event()
        self._stored_count = 0
        self._progress = asyncio.Event()

    def put(self, partition: Partition, message: Message, trace: bytes | None = None) -> None:
        record = Record(encode(message, self._origin), trace)
        if not self._waiting:
            self._has_work.set()
        self._waiting.setdefault(partition, []).append(record)
        self.unstored += 1

    async def flush(self) -> None:
        """Wait until all that has been put so far is stored, however much follows it."""
        goal = self._stored_count + self.unstored
        while self._stored_count < goal:
            await self._progress.wait()

    async def run(self) -> None:
        """Store whatever is waiting, and never wait for more. A failure ends the process."""
        while True:
            await self._has_work.wait()
            self._has_work.clear()
            writes, self._waiting = self._waiting, {}
            await self._log.append(writes)
            count = sum(map(len, writes.values()))
            self.unstored -= count
            self._stored_count += count
            self._progress.set()
            self._progress.clear()
