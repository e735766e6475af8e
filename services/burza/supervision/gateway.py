"""The supervisors' way in."""

from hashlib import blake2b
from typing import Final

from burza.model.directory import Directory
from burza.model.families import Command, Message
from burza.model.messages import Alert, CommandAnswered, VenueRules
from burza.model.refusals import Code, RefusedError, check_name
from burza.model.service import Context, View, unexpected
from burza.model.topics import Topic
from burza.runtime import store
from burza.runtime.appender import Appender
from burza.runtime.clock import Clock
from burza.runtime.log.interface import Log, Partition
from burza.runtime.runner import Runner

_INBOX: Final = Partition(Topic.SUPERVISION_INBOX.value, 0)
_ALERTS: Final = Partition(Topic.ALERTS.value, 0)


class CommandAnswers(View):
    def __init__(self, context: Context) -> None:
        self.all: list[CommandAnswered] = []
        self.by_digest: dict[bytes, CommandAnswered] = {}

    def apply(self, message: Message) -> None:
        if not isinstance(message, CommandAnswered):
            raise unexpected(message)
        self.all.append(message)
        self.by_digest.setdefault(message.digest, message)


class SupervisionGateway:
    def __init__(
        self,
        log: Log,
        appender: Appender,
        clock: Clock,
        directory: Runner[Directory],
        answers: Runner[CommandAnswers],
    ) -> None:
        self.clock = clock
        self.timezone = directory.shard.header.timezone
        self._log = log
        self._appender = appender
        self._directory = directory
        self._answers = answers

    def send(self, command: Command, trace: bytes | None = None) -> None:
        """Stamp and seal a command, and queue it unless it has its answer."""
        check_name("request_id", command.request_id)
        check_name("supervisor", command.supervisor)
        command.time_us, command.digest = 0, b""
        digest = blake2b(repr(command).encode(), digest_size=16).digest()
        command.time_us, command.digest = self.clock.now_us(), digest
        if digest not in self._answers.service.by_digest:
            self._appender.put(_INBOX, command, trace)

    async def answer(self, command: Command) -> CommandAnswered:
        while command.digest not in self._answers.service.by_digest:
            await self._answers.next_batch()
        return self._answers.service.by_digest[command.digest]

    async def command(self, command: Command, trace: bytes | None = None) -> CommandAnswered:
        self.send(command, trace)
        return await self.answer(command)

    async def directory(self) -> Directory:
        await self._directory.catch_up()
        return self._directory.service

    async def rules(self) -> VenueRules:
        if (rules := (await self.directory()).rules) is None:
            raise RefusedError(Code.INVALID_PARTICULARS, "the venue has no rules yet")
        return rules

    async def actions(self) -> list[CommandAnswered]:
        await self._answers.catch_up()
        return self._answers.service.all

    async def alerts(self) -> list[Alert]:
        return [
            each for each in await store.read_all(self._log, _ALERTS) if isinstance(each, Alert)
        ]
