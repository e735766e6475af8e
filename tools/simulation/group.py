"""Shares partitions out as a Kafka consumer group does, and lets an instance be wrong about it."""

import asyncio
from collections.abc import Awaitable, Callable

from burza.runtime.log.interface import PartitionAssignment


class SimulatedGroup:
    def __init__(self) -> None:
        self.members: list[SimulatedAssignment] = []

    def rebalance(self) -> None:
        for member in self.members:
            member.tell()


class SimulatedAssignment(PartitionAssignment):
    def __init__(self, group: SimulatedGroup, reach: Callable[[], Awaitable[None]]) -> None:
        self._group = group
        self._reach = reach
        self._news = asyncio.Event()
        self._has_joined = False
        self._decisions = 0
        self._last_told: dict[int, int] = {}

    async def next_decision(self, number: int) -> bool:
        if not (self._has_joined or self.is_closed):
            self._has_joined = True
            self.rejoin()
        while True:
            await self._reach()
            if self._last_told.get(number, 0) != self._decisions and not self.is_closed:
                self._last_told[number] = self._decisions
                return self.has(number)
            await self._news.wait()

    def ask_again(self) -> None:
        self._group.rebalance()

    async def close(self) -> None:
        self._has_joined, self.is_closed = False, True
        self.expel()

    def expel(self) -> None:
        """It is not told, so it leads on until it is fenced or hears of a later rebalance."""
        if self in self._group.members:
            self._group.members.remove(self)
            self._group.rebalance()

    def rejoin(self) -> None:
        if self._has_joined and self not in self._group.members:
            self._group.members.append(self)
            self._group.rebalance()

    def tell(self) -> None:
        self._decisions += 1
        self._news.set()
        self._news.clear()

    def has(self, number: int) -> bool:
        members = self._group.members
        return self in members and members[number % len(members)] is self
