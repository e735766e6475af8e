"""When an instance leads a partition: when its group says so, or when the leader is late.

The group takes seconds to notice a dead leader, and a standby sees it much sooner. Either may be
wrong, and that is safe: taking the lead fences whoever led before.
"""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Final

import structlog

from burza.domain.messages import Checkpoint
from burza.domain.service import Service
from burza.runtime import message_io
from burza.runtime.log.interface import FencedError, Log, PartitionAssignment
from burza.runtime.loop.committer import OutputCommitter
from burza.runtime.loop.lateness import LOOK_EVERY_S, LatenessWatch
from burza.runtime.loop.recovery import last_checkpoint
from burza.runtime.loop.spec import ServicePartition
from burza.runtime.tasks import first_to_end
from burza.runtime.telemetry.metrics import RunnerMetrics

# A leader that must give way leads on for so long, unless its successor fences it sooner.
HAND_OVER_S: Final = 0.6
# An instance that is fenced before it has made so many quick commits has met a slow log.
_COMMITS_TO_SETTLE: Final = 3
# How long the group's choice stands by after being fenced, before it asks to have the lead back.
RECLAIM_AFTER_S: Final = 5
# Should its stand-in have failed too, nobody writes heartbeats, and 30 s of that may be an outage.
_MAX_RECLAIM_AFTER_S: Final = 20


class Leadership:
    def __init__(
        self,
        log: Log,
        service_partition: ServicePartition[Service],
        committer: OutputCommitter,
        assignment: PartitionAssignment,
        *,
        lateness: LatenessWatch,
        metrics: RunnerMetrics,
        until_ready: Callable[[], Awaitable[None]],
        catch_up: Callable[[], Awaitable[None]],
    ) -> None:
        self._log = log
        self._service_partition = service_partition
        self._committer = committer
        self._assignment = assignment
        self._lateness = lateness
        self._takeovers = metrics.takeovers
        self._until_ready = until_ready
        self._catch_up = catch_up
        self._logger = structlog.get_logger().bind(runner=service_partition.name)
        self._is_assigned = False
        self._is_handing_over = False
        self._reclaim_after_s = 0

    async def take_turns(self) -> None:
        """Being fenced costs no recovery, as the state follows from the inbox whoever leads."""
        self._reclaim_after_s = 0
        while True:
            await first_to_end(self._follow_leader(), self._until_late(), self._until_assigned())
            try:
                await self._lead()
            except FencedError as error:
                if not self._is_handing_over:
                    self._logger.warning("standing by", cause=str(error))
                    self._note_fenced()
                await self._committer.close()

    async def _lead(self) -> None:
        committer = self._committer
        while True:
            self._is_handing_over = False
            await committer.lead()
            await first_to_end(committer.commit_outputs(), self._until_turn_ends())
            await committer.close()
            if committer.slow_commits > committer.quick_commits:
                self._lateness.back_off(committer.last_slow_s)
            if not self._is_assigned:
                return

    async def _until_turn_ends(self) -> None:
        """A leader that is idle after a decision opens its writer anew: it may have been fenced."""
        while True:
            await self._hear_decision()
            self._is_handing_over, published = not self._is_assigned, self._committer.published
            await asyncio.sleep(HAND_OVER_S)
            if self._is_handing_over or self._committer.published is published:
                return

    def _note_fenced(self) -> None:
        if self._committer.quick_commits >= _COMMITS_TO_SETTLE:
            self._reclaim_after_s = RECLAIM_AFTER_S
        else:
            self._lateness.back_off(asyncio.get_running_loop().time())
            doubled_s = max(2 * self._reclaim_after_s, RECLAIM_AFTER_S)
            self._reclaim_after_s = min(doubled_s, _MAX_RECLAIM_AFTER_S)

    async def _follow_leader(self) -> None:
        committer, partition = self._committer, self._committer.checkpoints
        end = (await self._log.offset_range(partition)).end
        committer.note_published(await last_checkpoint(self._log, self._service_partition))
        reader = await self._log.open_reader(partition, end)
        try:
            while True:
                if records := await reader.read():
                    checkpoint = message_io.decode_at(partition, records.last())
                    assert isinstance(checkpoint, Checkpoint)
                    committer.note_published(checkpoint)
                    # Only the latest matters, and a fetch for each would slow the leader's broker.
                    await asyncio.sleep(LOOK_EVERY_S)
        finally:
            await reader.close()

    async def _until_late(self) -> None:
        await self._lateness.until_late()
        if self._assignment.is_closed:  # This instance is stopping.
            await asyncio.Event().wait()
        self._takeovers.inc()
        self._logger.warning("taking over", unpublished_outputs=self._committer.held_count)

    async def _until_assigned(self) -> None:
        if self._is_assigned:
            # This instance has lost the lead. A new decision also tells its stand-in to let go.
            try:
                async with asyncio.timeout(self._reclaim_after_s):
                    await self._hear_decision()
            except TimeoutError:
                self._assignment.ask_again()
                await self._hear_decision()
        while not self._is_assigned:
            await self._hear_decision()
        # It may have been frozen, and be far behind its stand-in.
        await self._catch_up()

    async def _hear_decision(self) -> None:
        # It joins the group only when it is ready, so that a hand-over to it is instant.
        await self._until_ready()
        self._is_assigned = await self._assignment.next_decision(self._service_partition.number)
