"""The way in and out for every member, whatever protocol it speaks."""

from collections.abc import AsyncIterator
from typing import Final, NamedTuple, cast

from burza.model.directory import Directory
from burza.model.families import Report, Request
from burza.model.messages import OpenOrder, SessionSeen
from burza.model.refusals import Code, RefusedError
from burza.model.topics import Topic
from burza.order_entry.index import MemberReports, ReportIndex
from burza.order_entry.overload import MAX_UNSTORED_REQUESTS, check_room
from burza.runtime import store
from burza.runtime.appender import Appender
from burza.runtime.clock import Clock
from burza.runtime.log.interface import Log, Partition
from burza.runtime.runner import Runner

MAX_REPORTS_PER_BATCH: Final = 1000


class Numbered(NamedTuple):
    sequence: int
    report: Report


class NotKeptError(Exception):
    """A stream was asked for a report that is too old to be found, or not yet written."""


class Gateway:
    def __init__(
        self,
        log: Log,
        appender: Appender,
        clock: Clock,
        directory: Runner[Directory],
        indexes: list[Runner[ReportIndex]],
    ) -> None:
        self.clock = clock
        self._log = log
        self._appender = appender
        self._directory = directory
        self._indexes = indexes
        self._inboxes = [Partition(Topic.RISK_INBOX.value, n) for n in range(len(indexes))]

    def send(self, request: Request, trace: bytes | None = None) -> None:
        """Stamp a request, and queue it behind those sent before, unless it has its answer."""
        partition = self.partition_of(request.member)
        request.time_us = self.clock.now_us()
        if self._answer_sequence(request, self._indexes[partition]) is None:
            check_room(request, self._appender.unstored, MAX_UNSTORED_REQUESTS)
            self._appender.put(self._inboxes[partition], request, trace)

    def answer_sequence(self, request: Request) -> int | None:
        """The number of the first answer to a request that has been sent, if it has one yet."""
        return self._answer_sequence(request, self._indexes[self.partition_of(request.member)])

    def tell_risk(self, seen: SessionSeen) -> None:
        self._appender.put(self._inboxes[self.partition_of(seen.member)], seen)

    async def open_orders(self, member: str) -> list[OpenOrder]:
        return (await self.latest(member)).orders.all()

    async def latest(self, member: str) -> MemberReports:
        """As of every answer that any gateway has given so far. It changes at the next `await`."""
        index = self._indexes[self.partition_of(member)]
        await index.catch_up()
        return index.service.of(member)

    async def answer(self, request: Request) -> Numbered:
        """Wait for the first answer to a request that has been sent."""
        index = self._indexes[self.partition_of(request.member)]
        while (sequence := self._answer_sequence(request, index)) is None:
            await index.next_batch()
        [answer] = await self._fetch(index, request.member, range(sequence, sequence + 1))
        return answer

    async def reports(self, member: str, sequence: int) -> AsyncIterator[list[Numbered]]:
        """Yield a member's reports for ever, from a number on. 0 is the oldest one kept.

        The reader pulls, so a slow one holds nothing in memory and delays nobody else.
        """
        index = self._indexes[self.partition_of(member)]
        if sequence > index.service.of(member).next_sequence:
            await index.catch_up()  # Another gateway may have been a little ahead of this one.
        sequence = sequence or index.service.of(member).first_sequence
        while True:
            reports = index.service.of(member)
            _check_kept(reports, sequence)
            wanted = range(sequence, reports.next_sequence)[:MAX_REPORTS_PER_BATCH]
            if wanted:
                yield await self._fetch(index, member, wanted)
                sequence = wanted.stop
            else:
                await index.next_batch()

    def partition_of(self, member: str) -> int:
        admission = self._directory.service.admissions.get(member)
        if admission is None:
            raise RefusedError(Code.UNKNOWN_MEMBER, member)
        return admission.partition

    def _answer_sequence(self, request: Request, index: Runner[ReportIndex]) -> int | None:
        oldest_day = index.service.calendar.trading_day_before(request.time_us)
        return index.service.of(request.member).answer_to(request.digest, oldest_day)

    async def _fetch(
        self, index: Runner[ReportIndex], member: str, wanted: range
    ) -> list[Numbered]:
        reports = index.service.of(member)
        recent = [Numbered(n, report) for n in wanted if (report := reports.recent(n))]
        older = wanted[: len(wanted) - len(recent)]
        offsets = [reports.offset_of(n) for n in older]
        stored = await store.read_at(self._log, index.shard.inbox, offsets)
        return [*map(Numbered, older, cast(list[Report], stored)), *recent]


def _check_kept(reports: MemberReports, sequence: int) -> None:
    if not reports.first_sequence <= sequence <= reports.next_sequence:
        raise NotKeptError(
            f"from_sequence is {sequence}, but must be 0,"
            f" or {reports.first_sequence} to {reports.next_sequence}"
        )
