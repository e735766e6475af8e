"""When a gateway says BUSY. Cancellations have room of their own, so they still get through."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from burza.model.families import Request
from burza.model.messages import CancelOrder, MassCancel
from burza.model.refusals import Code, RefusedError

# Of all members together, while the log is slow.
MAX_UNSTORED_REQUESTS: Final = 100_000
# Of one member over one protocol, while a service is slow or down.
MAX_UNANSWERED_REQUESTS: Final = 20_000
MAX_STREAMS_PER_CALLER: Final = 256


class TooManyStreamsError(Exception):
    pass


def check_room(request: Request, waiting: int, limit: int) -> None:
    if waiting < limit:
        return
    # A mass cancellation is the way out for a member whose single ones have filled their room.
    limit *= 3 if isinstance(request, MassCancel) else 2 if isinstance(request, CancelOrder) else 1
    if waiting >= limit:
        raise RefusedError(Code.BUSY, waiting + 1, limit)


class Streams:
    """Counts each caller's open streams, as every one holds buffers."""

    def __init__(self) -> None:
        self._open: Counter[bytes] = Counter()

    @contextmanager
    def one_of(self, caller: bytes) -> Iterator[None]:
        if self._open[caller] >= MAX_STREAMS_PER_CALLER:
            raise TooManyStreamsError(f"BUSY: {MAX_STREAMS_PER_CALLER} streams are open already")
        self._open[caller] += 1
        try:
            yield
        finally:
            self._open[caller] -= 1
