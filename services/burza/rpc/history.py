"""Answers a question about the past from the log, so that no process has to hold it."""

from collections import deque
from collections.abc import Callable
from typing import Final, TypeVar

from burza.model.families import Message
from burza.model.topics import Topic
from burza.runtime import store
from burza.runtime.log.interface import Log, Partition

M = TypeVar("M", bound=Message)

MAX_ROWS: Final = 2000


async def latest(log: Log, topic: Topic, kind: type[M], is_wanted: Callable[[M], bool]) -> list[M]:
    """The last of the wanted records in a topic of one partition."""
    found: deque[M] = deque(maxlen=MAX_ROWS)
    async for messages in store.scan(log, Partition(topic.value, 0)):
        found.extend(each for each in messages if isinstance(each, kind) and is_wanted(each))
    return list(found)
