"""Spreads out what is sent to subscribers, who share the process with order entry."""

import asyncio
from typing import Final

SENDS_PER_S: Final = 500


class Pacer:
    """The more that wait for a turn, the more each message carries. Their number stays the same."""

    def __init__(self) -> None:
        self._turns = asyncio.Lock()
        self._next_s = 0.0

    async def turn(self) -> None:
        loop = asyncio.get_running_loop()
        async with self._turns:
            await asyncio.sleep(max(0.0, self._next_s - loop.time()))
            self._next_s = loop.time() + 1 / SENDS_PER_S
