"""A gateway's way into the inboxes: in order, batched, and outside any transaction.

A transaction would do harm here, since a dead gateway's open one would block the inbox.
"""

import asyncio

from burza.runtime.append_buffer import AppendBuffer
from burza.runtime.log.interface import Log


class Appender:
    def __init__(self, log: Log) -> None:
        self._log = log
        self._has_work = asyncio.Event()
        self._progress = asyncio.Event()
        self.buffer = AppendBuffer(on_first=self._has_work.set)
        self.put = self.buffer.put

    @property
    def unstored(self) -> int:
        return self.buffer.unstored

    async def flush(self) -> None:
        """Wait until all that has been put so far is stored, however much follows it."""
        goal = self.buffer.put_count
        while self.buffer.stored_count < goal:
            await self._progress.wait()

    async def run(self) -> None:
        """Store whatever is waiting, as often as the log advises. A failure ends the process."""
        now_s = asyncio.get_running_loop().time
        while True:
            await self._has_work.wait()
            self._has_work.clear()
            started_s = now_s()
            await self._log.append(self.buffer.take())
            self.buffer.note_stored()
            self._progress.set()
            self._progress.clear()
            if rest_s := self._log.rest_after_append_s(now_s() - started_s):
                await asyncio.sleep(rest_s)
