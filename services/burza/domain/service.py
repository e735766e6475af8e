"""What a service is: a pure function of its inbox. The loop that runs one is in `runtime`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, Final, final

from mypy_extensions import mypyc_attr

from burza.domain.calendar import NEVER_US
from burza.domain.message_kinds import Message
from burza.domain.messages import LogHeader
from burza.domain.topics import Topic, partition_count

# Raised by each release that corrects a rule. The old rule stays in the code, for the inputs that
# came under it: see docs/compatibility.md.
RULES_REVISION: Final = 2


class InvariantError(Exception):
    """Something that must hold does not. This is our fault, never a member's."""


@final
class Channel:
    """A partition that a service may write to."""

    def __init__(self, context: ServiceContext, topic: Topic, partition: int, index: int) -> None:
        self.topic: Final = topic
        self.partition: Final = partition
        self.index: Final = index
        self._context: Final = context

    def send(self, message: Message) -> None:
        self._context.sent.append(message)
        self._context.sent_to.append(self)


@final
class ServiceContext:
    """All that a service knows of the world, and its latest outputs."""

    def __init__(self, header: LogHeader, partition: int) -> None:
        self.header: Final = header
        self.partition: Final = partition
        self.offset = -1
        self.rules_revision = header.rules_revision
        self.channels: Final[list[Channel]] = []
        # Two lists, as a list of pairs would cost an allocation for each message.
        self.sent: Final[list[Message]] = []
        self.sent_to: Final[list[Channel]] = []

    def channel(self, topic: Topic, partition: int = 0) -> Channel:
        """Declare a destination. A service does this when it is made, once for each."""
        channel = Channel(self, topic, partition, len(self.channels))
        self.channels.append(channel)
        return channel

    def channels_to(self, topic: Topic) -> list[Channel]:
        return [self.channel(topic, n) for n in range(partition_count(topic, self.header))]

    def clear(self) -> None:
        self.sent.clear()
        self.sent_to.clear()


@mypyc_attr(allow_interpreted_subclasses=True)
class Service(ABC):
    @abstractmethod
    def apply(self, message: Any) -> None:
        """Act on the next input. Any exception parks the partition and discards this state.

        A service narrows `Any` to the union of its inputs, and ends with `assert_never`.
        """

    @abstractmethod
    def snapshot(self) -> Message:
        """The whole state. It is encoded at once, so it may share the service's containers."""

    @abstractmethod
    def restore(self, state: Message) -> None:
        """Take on a snapshot. Only a service that has had no input is asked to."""

    def on_revised(self) -> None:
        """The rules' revision has just risen. Send whatever other services need to follow it."""
        return

    def due_us(self) -> int:
        """When it next needs a `Tick`, unless another input brings that time first."""
        return NEVER_US

    def heartbeat_due_us(self) -> int | None:
        """When it next needs a `Tick` as a sign of life. None if its ticks are no heartbeats.

        0 means at once, and ahead of any other tick.
        """
        return None


@mypyc_attr(allow_interpreted_subclasses=True)
class View(Service):
    """Follows a small topic from its start, for a gateway to look things up in."""

    def snapshot(self) -> Message:
        raise TypeError("a view keeps no snapshots")

    def restore(self, state: Message) -> None:
        raise TypeError("a view keeps no snapshots")
