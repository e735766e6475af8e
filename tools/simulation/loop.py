"""An event loop on which waiting takes no time, and the same work always runs in the same order."""

import asyncio
import itertools
import selectors
from collections.abc import Coroutine, Generator
from typing import Any, TypeVar

T = TypeVar("T")


class _TimeSkipper(selectors.SelectSelector):
    def __init__(self) -> None:
        super().__init__()
        self.now_s = 0.0

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        if timeout is None:
            raise RuntimeError("every task waits for another")
        self.now_s += timeout
        return []


class _NumberedTask(asyncio.Task[T]):
    """A task group cancels its tasks in the order of their hashes, which is that of memory."""

    def __init__(self, number: int, work: Any, **options: Any) -> None:
        self._number = number
        super().__init__(work, **options)

    def __hash__(self) -> int:
        return self._number


class VirtualLoop(asyncio.SelectorEventLoop):
    def __init__(self) -> None:
        self._skipper = _TimeSkipper()
        self._numbers = itertools.count()
        super().__init__(self._skipper)
        self.set_task_factory(self._new_task)

    def time(self) -> float:
        return self._skipper.now_s

    def _new_task(
        self,
        loop: asyncio.AbstractEventLoop,
        work: Coroutine[Any, Any, T] | Generator[Any, None, T],
        /,
        **options: Any,
    ) -> asyncio.Task[T]:
        return _NumberedTask(next(self._numbers), work, loop=loop, **options)
