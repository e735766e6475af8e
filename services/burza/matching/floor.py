"""What the markets of a partition share: the time, the calendar, chance, and their outlets."""

from hashlib import blake2b
from typing import final

from burza.model.calendar import Calendar
from burza.model.families import Report
from burza.model.service import Channel, Context
from burza.model.topics import Topic


@final
class Floor:
    def __init__(self, context: Context) -> None:
        self.now_us = 0
        self.calendar = Calendar(context.header.timezone)
        self.events = context.channel(Topic.MATCHING_EVENTS, context.partition)
        self._seed = context.header.seed
        self._reports = context.channels_to(Topic.REPORTS)
        self._reports_of: dict[str, Channel] = {}

    def draw(self, occasion: str, low: int, high: int) -> int:
        """A number that no member can predict, and that a rebuild finds again."""
        digest = blake2b(occasion.encode(), key=self._seed, digest_size=16).digest()
        return low + int.from_bytes(digest) % (high - low + 1)

    def admit(self, member: str, partition: int) -> None:
        self._reports_of[member] = self._reports[partition]

    def partition_of(self, member: str) -> int:
        return self._reports_of[member].partition

    def member_partitions(self) -> dict[str, int]:
        return {member: channel.partition for member, channel in self._reports_of.items()}

    def report(self, report: Report) -> None:
        self._reports_of[report.member].send(report)
