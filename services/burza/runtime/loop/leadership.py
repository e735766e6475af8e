"""When an instance leads a partition: when its group says so, or when the leader is late.

The group takes seconds to notice a dead leader. A standby sees it sooner, since the outputs that it
holds go uncovered. It may be wrong, and that is safe: taking over fences whoever led before.
"""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Final

import structlog

from burza.domain.messages import Checkpoint
from burza.domain.service import Service
from burza.runtime import message_io
from burza.runtime.log.interface import FencedError, Log, PartitionAssignment
from burza.runtime.loop.committer import OutputCommitter
from burza.runtime.loop.recovery import last_checkpoint
from burza.runtime.loop.spec import ServicePartition
from burza.runtime.tasks import first_to_end
from burza.runtime.telemetry.metrics import RunnerMetrics

LOOK_EVERY_S: Final = 0.05
# The leader is late after so many looks in a row without a new checkpoint.
LATE_AFTER_LOOKS: Final = 5
# A large commit takes long, as after an auction. So many held outputs allow it one more look.
_OUTPUTS_PER_LOOK: Final = 5000
# A healthy leader often needs this many, so they are not worth a request to the log.
_QUIET_LOOKS: Final = 2
# An instance that is fenced before it has made so many commits has probably met a slow log.
_COMMITS_TO_SETTLE: Final = 3
_MAX_BACKOFF: Final = 32
_CALM_AFTER_S: Final = 10
# How long the group's choice stands by after losing the lead, before it asks to have it back.
RECLAIM_AFTER_S: Final = 5


class Leadership:
    def __init__(
        self,
        log: Log,
        service_partition: ServicePartition[Service],
        committer: OutputCommitter,
        assignment: PartitionAssignment,
        metrics: RunnerMetrics,
        *,
        until_caught_up: Callable[[], Awaitable[None]],
        late_after_looks: int,
    ) -> None:
        self._log = log
        self._service_partition = service_partition
        self._committer = committer
        self._assignment = assignment
        self._takeovers = metrics.takeovers
        self._until_caught_up = until_caught_up
        self._late_after_looks = late_after_looks
        self._logger = structlog.get_logger().bind(runner=service_partition.name)
        self._is_assigned = False
        # Multiplies this instance's waits, so that two slow ones do not fence each other in turns.
        self._backoff = 1
        self._troubled_s = 0.0

    async def take_turns(self) -> None:
        """Being fenced costs no recovery, as the state follows from the inbox whoever leads."""
        committer = self._committer
        while True:
            await first_to_end(self._follow_leader(), self._until_late(), self._until_assigned())
            try:
                await committer.lead()
                await first_to_end(committer.commit_outputs(), self._until_decided(is_ours=False))
            except FencedError as error:
                self._logger.warning("standing by", cause=str(error))
                if committer.commits_in_turn < _COMMITS_TO_SETTLE:
                    self._backoff = min(2 * self._backoff, _MAX_BACKOFF)
                    self._troubled_s = _now_s()
            await committer.close()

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
        committer, looks = self._committer, 0
        while looks < self._looks_allowed():
            await committer.until_holding()
            published, started_s = committer.published, _now_s()
            await asyncio.sleep(LOOK_EVERY_S)
            # What held this instance up, such as a long auction, may be holding up the leader.
            was_held_up = _now_s() - started_s > LATE_AFTER_LOOKS * LOOK_EVERY_S
            if looks >= _QUIET_LOOKS:
                # A log that is slow for the leader makes the looks slow too.
                await self._log.offset_range(committer.checkpoints)
            is_waiting = committer.published is published and committer.held_count > 0
            looks = looks + 1 if is_waiting and not was_held_up else 0
            if looks >= self._late_after_looks:
                self._troubled_s = _now_s()
            elif _now_s() - self._troubled_s > _CALM_AFTER_S:
                self._backoff = 1
        self._takeovers.inc()
        self._logger.warning("taking over", unpublished_outputs=committer.held_count)

    def _looks_allowed(self) -> int:
        usual = self._late_after_looks + self._committer.held_count // _OUTPUTS_PER_LOOK
        return usual * self._backoff

    async def _until_assigned(self) -> None:
        if self._is_assigned:
            # This instance has lost the lead. A new decision also tells its stand-in to let go.
            with suppress(TimeoutError):
                async with asyncio.timeout(RECLAIM_AFTER_S * self._backoff):
                    await self._until_decided(is_ours=True)
                    return
            if self._is_assigned:
                self._assignment.ask_again()
        await self._until_decided(is_ours=True)

    async def _until_decided(self, is_ours: bool) -> None:
        # It joins the group only when it is caught up, so that a hand-over to it is instant.
        await self._until_caught_up()
        while True:
            self._is_assigned = await self._assignment.next_decision(self._service_partition.number)
            if self._is_assigned == is_ours:
                return


def _now_s() -> float:
    return asyncio.get_running_loop().time()
