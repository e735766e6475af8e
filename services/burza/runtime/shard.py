"""A service's definition, and one partition of it with the places in the log that it uses."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from burza.model.families import Message
from burza.model.messages import LogHeader
from burza.model.service import RULES_REVISION, Context, Service, View
from burza.model.topics import Topic, partition_count
from burza.runtime.log.interface import Partition

S_co = TypeVar("S_co", bound=Service, covariant=True)


@dataclass(frozen=True)
class ServiceSpec(Generic[S_co]):
    name: str
    inbox: Topic
    build: Callable[[Context], S_co]
    # What a gateway may write to the inbox. Everything else there is another service's event.
    requests: tuple[type[Message], ...] = ()
    # Whether things fall due in it, so that a timer must write ticks to its inbox.
    is_timed: bool = False
    # The latest revision of the rules that it can follow.
    rules_revision: int = RULES_REVISION
    # How many of its latest inputs stay in memory, for a gateway to read.
    tail_records: int = 0

    def shards(self, header: LogHeader) -> "list[Shard[S_co]]":
        return [Shard(self, header, n) for n in range(partition_count(self.inbox, header))]


class Shard(Generic[S_co]):
    def __init__(self, spec: ServiceSpec[S_co], header: LogHeader, number: int) -> None:
        self.spec = spec
        self.header = header
        self.number = number
        self.name = f"{spec.name}-{number}"
        self.inbox = Partition(spec.inbox.value, number)
        context = Context(header, number)
        service = spec.build(context)
        # One that takes requests writes dead letters, if nothing else.
        self.checkpoints = self._own("checkpoints") if context.channels or spec.requests else None
        self.snapshots = None if isinstance(service, View) else self._own("snapshots")

    def _own(self, kind: str) -> Partition:
        return Partition(f"{self.spec.name}.{kind}", self.number)
