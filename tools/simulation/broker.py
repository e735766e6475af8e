"""What Kafka has and an embedded log lacks: groups, and commits that stay open for a while."""

import asyncio
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Final

from burza.runtime.log.interface import Partition, Writer
from burza.runtime.log.kafka.group import SESSION_TIMEOUT_S
from burza.runtime.log.kafka.log import DEADLINE_S
from tools.simulation.context import SimulationContext
from tools.simulation.group import SimulatedGroup

# Sooner than a standby takes over, somewhat later, or as late as on Kafka.
_DETECTIONS_S: Final = (0.1, 1, SESSION_TIMEOUT_S, SESSION_TIMEOUT_S)


class OpenCommit:
    def __init__(self, name: str, offsets: dict[Partition, int]) -> None:
        self.name = name
        # Nobody reads from these offsets on, until the commit has been stored or aborted.
        self.offsets = offsets
        self.has_timed_out = False
        self.ended = asyncio.Event()


class SimulatedBroker:
    def __init__(self, context: SimulationContext) -> None:
        self.groups: defaultdict[str, SimulatedGroup] = defaultdict(SimulatedGroup)
        # How long a group takes to give up a silent member.
        self.detection_s = context.chance.choice(_DETECTIONS_S)
        # By name: the writer that has fenced all others, and how many have been opened.
        self.writers: dict[str, Writer] = {}
        self.openings: Counter[str] = Counter()
        self.open_commits: dict[str, OpenCommit] = {}
        # That of a dead process never ends, and the loop would not keep it alive.
        self.endings: list[asyncio.Task[object]] = []
        self._context = context

    def admit(self, name: str, writer: Writer) -> None:
        self.writers[name] = writer
        self.openings[name] += 1
        if commit := self.open_commits.get(name):
            self._context.faults["open commit aborted by a new writer"] += 1
            self.end(commit)

    async def begin(self, name: str, writer: Writer, partitions: Iterable[Partition]) -> OpenCommit:
        log = self._context.log
        commit = OpenCommit(name, {each: (await log.offset_range(each)).end for each in partitions})
        if self.writers[name] is writer:
            self.open_commits[name] = commit
            self._context.after(DEADLINE_S, lambda: self._time_out(commit))
        return commit

    def end(self, commit: OpenCommit) -> None:
        if self.open_commits.get(commit.name) is commit:
            del self.open_commits[commit.name]
            commit.ended.set()

    def _time_out(self, commit: OpenCommit) -> None:
        if self.open_commits.get(commit.name) is commit:
            self._context.faults["open commit timed out"] += 1
            commit.has_timed_out = True
            self.end(commit)

    async def until_readable(self, partition: Partition, end: int) -> None:
        """Wait for each open commit that has a place below `end`."""
        for commit in list(self.open_commits.values()):
            if commit.offsets.get(partition, end) < end:
                await commit.ended.wait()
