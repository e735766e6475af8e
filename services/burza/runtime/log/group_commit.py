"""Commits on a second thread while the event loop goes on. Changes that wait share a commit.

Compiled code keeps the interpreter's lock for a whole batch, and the thread would wait that long
after each call that it made. So the loop stages the changes, and the thread makes only one call.
"""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Generic, TypeVar

from burza.runtime.log.interface import LogError

C = TypeVar("C")


class _Group(Generic[C]):
    def __init__(self) -> None:
        self.changes: list[C] = []
        self.callbacks: list[Callable[[], None]] = []
        self.failure: BaseException | None = None
        self.ended = asyncio.Event()


class GroupCommit(Generic[C]):
    def __init__(self, stage: Callable[[list[C]], None], commit: Callable[[], None]) -> None:
        """The two take turns, and never run at the same time."""
        self._stage = stage
        self._commit = commit
        self._thread = ThreadPoolExecutor(1, "commit")
        self._call: Future[None] | None = None
        self._committing: _Group[C] | None = None
        self._waiting: _Group[C] = _Group()
        self._failure: BaseException | None = None

    async def commit(self, change: C, on_committed: Callable[[], None]) -> None:
        """The change is committed, and the callback is made, even if the caller is cancelled."""
        group = self._waiting
        group.changes.append(change)
        group.callbacks.append(on_committed)
        if self._committing is None:
            self._begin()
        await group.ended.wait()
        if group.failure is not None:
            raise group.failure

    async def settle(self) -> None:
        """Wait for the changes that have come so far, however many follow them."""
        latest = self._waiting if self._waiting.changes else self._committing
        if latest is not None:
            await latest.ended.wait()

    def wait_for_thread(self) -> None:
        """Block until the thread is idle. It stays so until the caller yields to the loop."""
        if self._call is not None:
            wait([self._call])

    def close(self) -> None:
        """Changes that are still waiting fail."""
        self._failure = self._failure or LogError("the log is closed")
        self._thread.shutdown()

    def _begin(self) -> None:
        self._committing, self._waiting = self._waiting, _Group()
        # A smaller write might succeed after a failed one, and so overtake it.
        if self._failure is not None:
            self._end(self._failure)
            return
        try:
            self._stage(self._committing.changes)
            self._call = self._start_thread()
        except Exception as error:
            self._end(error)
        else:
            asyncio.wrap_future(self._call).add_done_callback(lambda f: self._end(f.exception()))

    def _start_thread(self) -> Future[None]:
        """Hand it the interpreter's lock, or it would only start after the next batch."""
        started = threading.Event()

        def commit() -> None:
            started.set()
            self._commit()

        call = self._thread.submit(commit)
        started.wait()
        return call

    def _end(self, failure: BaseException | None) -> None:
        group, self._committing = self._committing, None
        assert group is not None
        self._failure, group.failure = self._failure or failure, failure
        if failure is None:
            for callback in group.callbacks:
                callback()
        group.ended.set()
        if self._waiting.changes:
            self._begin()
