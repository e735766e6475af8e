"""The unit that a log stores."""

from typing import Final, final

from mypy_extensions import mypyc_attr

# Kafka refuses a batch of about 1 MiB, and every log holds its writers to the same limit.
MAX_RECORD_BYTES: Final = 900_000


@final
@mypyc_attr(acyclic=True)
class Record:
    """An encoded message, its W3C `traceparent` if it is being traced, and where it was read."""

    def __init__(self, value: bytes, trace: bytes | None = None, offset: int = -1) -> None:
        self.value = value
        self.trace = trace
        self.offset = offset
