"""Reads the log from outside, as a consumer of the public trades does, through every outage."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import TypeVar

from burza.domain.messages import LogHeader
from burza.domain.topics import Topic
from burza.runtime.log.interface import DamagedLogError, Log, LogError, Partition
from burza.runtime.log.url import open_log
from tools.chaos.clients import PAUSE_S
from tools.promises.client_history import ClientHistory, ends_of_reports

T = TypeVar("T")


class LogObserver:
    def __init__(self, log: Log, header: LogHeader, seen: ClientHistory) -> None:
        self._log = log
        self._header = header
        self._seen = seen

    async def ends_of_reports(self) -> list[int]:
        return await patiently(lambda: ends_of_reports(self._log, self._header))

    async def follow_trades(self, number: int) -> None:
        partition, position = Partition(Topic.TRADES.value, number), 0

        async def follow() -> None:
            nonlocal position
            reader = await self._log.open_reader(partition, position)
            try:
                while True:
                    self._seen.public_trades[number] += [each.value for each in await reader.read()]
                    position = reader.position
            finally:
                await reader.close()

        await patiently(follow)


@asynccontextmanager
async def patiently_opened(url: str) -> AsyncIterator[Log]:
    log = await patiently(lambda: open_log(url))
    try:
        yield log
    finally:
        await log.close()


async def patiently(attempt: Callable[[], Awaitable[T]]) -> T:
    while True:
        try:
            return await attempt()
        except DamagedLogError:
            raise
        except LogError:
            await asyncio.sleep(PAUSE_S)
