"""The supervisors' way in."""

from hashlib import blake2b
from typing import Final

from burza.model.families import Command, Message
from burza.model.messages import CommandAnswered
from burza.model.refusals import check_name
from burza.model.service import Context, View, unexpected
from burza.model.topics import Topic
from burza.runtime.appender import Appender
from burza.runtime.clock import Clock
from burza.runtime.log.interface import Partition
from burza.runtime.runner import Runner

_INBOX: Final = Partition(Topic.SUPERVISION_INBOX.value, 0)


class CommandAnswers(View):
    def __init__(self, context: Context) -> None:
        self.by_digest: dict[bytes, CommandAnswered] = {}

    def apply(self, message: Message) -> None:
        if not isinstance(message, CommandAnswered):
            raise unexpected(message)
        self.by_digest.setdefault(message.digest, message)


class SupervisionGateway:
    def __init__(self, appender: Appender, clock: Clock, answers: Runner[CommandAnswers]) -> None:
        self.clock = clock
        self._appender = appender
        self._answers = answers

    async def command(self, command: Command, trace: bytes | None = None) -> CommandAnswered:
        """Stamp and seal a command, and wait for its first answer."""
        check_name("request_id", command.request_id)
        check_name("supervisor", command.supervisor)
        command.time_us, command.digest = 0, b""
        digest = blake2b(repr(command).encode(), digest_size=16).digest()
        command.time_us, command.digest = self.clock.now_us(), digest
        if digest not in self._answers.service.by_digest:
            self._appender.put(_INBOX, command, trace)
        while digest not in self._answers.service.by_digest:
            await self._answers.next_batch()
        return self._answers.service.by_digest[digest]
