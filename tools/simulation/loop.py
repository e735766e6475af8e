"""An event loop on which waiting takes no time, and the same work always runs in the same order."""

import asyncio
import heapq
import itertools
from collections import deque
from collections.abc import Callable, Coroutine, Generator
from contextvars import Context, copy_context
from typing import Any, TypeVar

T = TypeVar("T")


class _NumberedTask(asyncio.Task[T]):
    """A task group cancels its tasks in the order of their hashes, which is that of memory."""

    def __init__(self, number: int, work: Any, **options: Any) -> None:
        self._number = number
        super().__init__(work, **options)

    def __hash__(self) -> int:
        return self._number


class _Call(list[Any]):
    """A context, a callback and its arguments. A list, since making one runs no Python code."""

    __slots__ = ()
    cancel = list.clear


class _TimedCall(_Call):
    __slots__ = ("when_s",)
    when_s: float

    def when(self) -> float:
        return self.when_s


class VirtualLoop(asyncio.BaseEventLoop):
    """It has no I/O. With asyncio's own handles and selector, a seed takes a seventh longer."""

    def __init__(self) -> None:
        super().__init__()
        self._now_s = 0.0
        self._numbers = itertools.count()
        self._calls: deque[_Call] = deque()
        self._timers: list[tuple[float, int, _Call]] = []
        self.set_task_factory(self._new_task)

    def time(self) -> float:
        return self._now_s

    # Every new future asks, and this answers False without running Python code.
    get_debug = bool

    def call_soon(  # type: ignore[override]
        self, callback: Callable[..., object], *args: object, context: Context | None = None
    ) -> _Call:
        call = _Call((copy_context() if context is None else context, callback, args))
        self._calls.append(call)
        return call

    call_soon_threadsafe = call_soon  # type: ignore[assignment]

    def call_at(  # type: ignore[override]
        self,
        when: float,
        callback: Callable[..., object],
        *args: object,
        context: Context | None = None,
    ) -> _Call:
        call = _TimedCall((copy_context() if context is None else context, callback, args))
        call.when_s = when
        heapq.heappush(self._timers, (when, next(self._numbers), call))
        return call

    def call_later(  # type: ignore[override]
        self,
        delay: float,
        callback: Callable[..., object],
        *args: object,
        context: Context | None = None,
    ) -> _Call:
        return self.call_at(self._now_s + delay, callback, *args, context=context)

    def _run_once(self) -> None:
        """One turn, in asyncio's order. A callback's exception ends the run."""
        calls, timers = self._calls, self._timers
        while not calls:
            if not timers:
                raise RuntimeError("every task waits for another")
            when, _, call = heapq.heappop(timers)
            if call:
                self._now_s = max(self._now_s, when)
                calls.append(call)
        while timers and timers[0][0] <= self._now_s:
            calls.append(heapq.heappop(timers)[2])
        for _ in range(len(calls)):
            if call := calls.popleft():
                context, callback, args = call
                context.run(callback, *args)

    def _new_task(
        self,
        loop: asyncio.AbstractEventLoop,
        work: Coroutine[Any, Any, T] | Generator[Any, None, T],
        /,
        **options: Any,
    ) -> asyncio.Task[T]:
        return _NumberedTask(next(self._numbers), work, loop=loop, **options)
