"""What every command does to its process: the event loop, signals, the collector, the log."""

import asyncio
import gc
import os
import signal
import tempfile
from collections.abc import AsyncIterator, Coroutine, Iterator
from contextlib import ExitStack, asynccontextmanager, contextmanager
from typing import Any, Final, TypeVar

from burza.domain.errors import BurzaError
from burza.runtime.log.interface import Log
from burza.runtime.log.url import open_log
from burza.runtime.telemetry.setup import configure_logging

T = TypeVar("T")

# A batch makes tens of thousands of objects and no cycles, so collecting sooner finds nothing.
_ALLOCATIONS_PER_COLLECTION: Final = 500_000


def set_up(log_level: str = "warning") -> None:
    configure_logging(log_level)
    # A snapshot's child process uses no gRPC, whose threads therefore need not stop for the fork.
    os.environ.setdefault("GRPC_ENABLE_FORK_SUPPORT", "0")
    gc.freeze()
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)


def skip_last_collection() -> None:
    """The system frees a process's memory at once, where Python would free it object by object."""
    gc.freeze()


@contextmanager
def until_signal() -> Iterator[None]:
    """SIGTERM or SIGINT ends the block early, and what follows it runs as after any other end."""
    task = asyncio.current_task()
    assert task is not None
    is_running, was_stopped = True, False

    def stop() -> None:
        nonlocal was_stopped
        if is_running and not was_stopped:
            was_stopped = task.cancel()

    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop)
    try:
        yield
    except asyncio.CancelledError:
        # A failing service cancels this task too, and that must go on to raise its error.
        if not was_stopped or task.uncancel():
            raise
    finally:
        is_running = False


def run_to_end(work: Coroutine[Any, Any, T]) -> T:
    """Run work that ends by itself. Stopped by a signal, it still closes what it has opened."""

    async def stoppable() -> T:
        with until_signal():
            return await work
        raise BurzaError("stopped by a signal")

    return asyncio.run(stoppable())


@asynccontextmanager
async def opened_log(
    url: str | None, *, must_exist: bool = False, client_id: str | None = None
) -> AsyncIterator[Log]:
    """Without a URL, a SQLite file that is deleted afterwards."""
    with ExitStack() as stack:
        if url is None:
            folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="burza-"))
            url = f"sqlite:{folder}/burza.db"
        log = await open_log(url, must_exist=must_exist, client_id=client_id)
        try:
            yield log
        finally:
            await log.close()
