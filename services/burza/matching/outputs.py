"""Where a matching partition's events go, and the time that they carry."""

from typing import final

from burza.model.families import Report
from burza.model.service import Channel, Context
from burza.model.topics import Topic


@final
class Outputs:
    def __init__(self, context: Context) -> None:
        self.now_us = 0
        self.events = context.channel(Topic.MATCHING_EVENTS, context.partition)
        self._reports = context.channels_to(Topic.REPORTS)
        self._reports_of: dict[str, Channel] = {}

    def admit(self, member: str, partition: int) -> None:
        self._reports_of[member] = self._reports[partition]

    def member_partitions(self) -> dict[str, int]:
        return {member: channel.partition for member, channel in self._reports_of.items()}

    def report(self, report: Report) -> None:
        self._reports_of[report.member].send(report)
