"""Work that goes on when the caller who asked for it is cancelled."""

import asyncio
from collections.abc import Coroutine
from typing import Any, TypeVar

from burza.runtime.log.interface import LogError

T = TypeVar("T")


class BackgroundTasks:
    def __init__(self) -> None:
        self._running: set[asyncio.Task[Any]] = set()

    def start(self, work: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        task = asyncio.create_task(work)
        self._running.add(task)
        task.add_done_callback(self._forget)
        return task

    async def close(self, grace_s: float = 0) -> None:
        """Give what is running some time to finish, then cancel it."""
        if self._running and grace_s:
            await asyncio.wait(self._running, timeout=grace_s)
        self.cancel()
        if self._running:
            await asyncio.wait(self._running)

    def cancel(self) -> None:
        for task in self._running:
            task.cancel()

    def _forget(self, task: asyncio.Task[Any]) -> None:
        self._running.remove(task)
        if not task.cancelled():
            task.exception()  # Its caller may be gone. The owner reports a failure at its next use.


async def outcome(task: asyncio.Task[T]) -> T:
    """Like `asyncio.shield`, except that the task's cancellation never looks like the caller's."""
    await asyncio.wait([task])
    if task.cancelled():
        raise LogError("the log was closed before Kafka had answered")
    return task.result()
