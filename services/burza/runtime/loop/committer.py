"""Holds a service's outputs until a checkpoint covers them, and commits them while it leads.

A standby applies the same inputs as the leader, and so holds the same outputs. To take over it has
only to fence the leader and commit those that are left.
"""

import asyncio
from collections.abc import Callable
from typing import Final

from burza.domain.messages import Checkpoint
from burza.domain.service import Service
from burza.runtime import message_io
from burza.runtime.codec.records import encode, unnumbered
from burza.runtime.log.batch import Batch, Record, batch_of
from burza.runtime.log.interface import FencedError, Log, LogError, Partition, Writer, Writes
from burza.runtime.loop import incidents
from burza.runtime.loop.recovery import last_checkpoint
from burza.runtime.loop.spec import ServicePartition
from burza.runtime.loop.state_machine import StateMachine
from burza.runtime.telemetry.metrics import RunnerMetrics

# A leader goes on applying inputs during a commit, until it holds this many outputs.
MAX_UNCOMMITTED_OUTPUTS: Final = 32_768
# No standby takes such a commit for late.
_QUICK_COMMIT_S: Final = 0.2


class StaleStateError(LogError):
    """Another instance has published what this one's state does not lead to. It must recover."""


class OutputCommitter(Writer):
    def __init__(
        self,
        log: Log,
        service_partition: ServicePartition[Service],
        metrics: RunnerMetrics,
        on_change: Callable[[], None],
    ) -> None:
        assert service_partition.checkpoints is not None
        self.checkpoints = service_partition.checkpoints
        # The latest that is known to be stored, whoever wrote it.
        self.published = Checkpoint(0, {})
        self.held_count = 0
        # Since it last took the lead.
        self.quick_commits = self.slow_commits = 0
        self.last_slow_s = 0.0
        self._log = log
        self._service_partition = service_partition
        self._metrics = metrics
        self._on_change = on_change
        self._writer: Writer | None = None
        self._state_machine: StateMachine | None = None
        self._applied = self.published
        self._held: dict[Partition, Batch] = {}
        self._is_holding = asyncio.Event()
        self._changed = asyncio.Event()
        metrics.leader.set(0)

    @property
    def is_leading(self) -> bool:
        return self._writer is not None

    @property
    def is_storing(self) -> bool:
        return self.is_leading and self.held_count > 0

    def start_from(self, state_machine: StateMachine) -> None:
        """It has just recovered, so all of its outputs so far are in the log."""
        self._state_machine, self._held = state_machine, {}
        self.hold_outputs()

    def hold_outputs(self) -> None:
        """Call it between batches only, when the outputs are those of the position."""
        assert self._state_machine is not None
        for partition, outputs in self._state_machine.take_outputs().items():
            earlier = self._held.get(partition)
            self._held[partition] = Batch(earlier.runs + outputs.runs) if earlier else outputs
        self._applied = self._state_machine.checkpoint()
        self._check_agreement(self.published)
        self._drop_published()

    def note_published(self, checkpoint: Checkpoint) -> None:
        self._check_agreement(checkpoint)
        if checkpoint.position > self.published.position:
            self.published = checkpoint
            self._drop_published()
            self._tell()

    async def until_holding(self) -> None:
        await self._is_holding.wait()

    async def until_stored(self, all_but: int = 0) -> None:
        """A standby does not wait, since it stores nothing."""
        while self.is_leading and self.held_count > all_but:
            await self._changed.wait()

    async def lead(self) -> None:
        self.quick_commits = self.slow_commits = 0
        # Opening the writer comes first: it settles whatever commit a predecessor left open.
        writer = await self._log.open_writer(self._service_partition.name)
        try:
            if self._state_machine is not None:
                await self._check_waivers(self._state_machine)
                self.note_published(await last_checkpoint(self._log, self._service_partition))
        except BaseException:
            await writer.close()
            raise
        self._writer = writer
        self._metrics.leader.set(1)

    async def commit_outputs(self) -> None:
        """For ever. Outputs stay held during their commit, so one that fails loses nothing."""
        origin, now_s = unnumbered(self._service_partition.name), asyncio.get_running_loop().time
        while True:
            while not self.held_count:
                await self.until_holding()
            outputs, checkpoint = dict(self._held), self._applied
            record, started_s = Record(encode(checkpoint, origin)), now_s()
            await self.commit(outputs | {self.checkpoints: batch_of([record])})
            self._metrics.commit_seconds.observe(took_s := now_s() - started_s)
            if took_s < _QUICK_COMMIT_S:
                self.quick_commits += 1
            else:
                self.slow_commits, self.last_slow_s = self.slow_commits + 1, now_s()
            self._metrics.count_written(outputs)
            self.note_published(checkpoint)

    async def commit(self, writes: Writes) -> None:
        if self._writer is None:
            raise FencedError(f"{self._service_partition.name} has passed to another instance")
        await self._writer.commit(writes)

    async def close(self) -> None:
        """Stop leading. A commit that is under way may still be stored."""
        writer, self._writer = self._writer, None
        self._metrics.leader.set(0)
        self._tell()
        if writer is not None:
            await writer.close()

    async def _check_waivers(self, state_machine: StateMachine) -> None:
        """A leader of another release may have been let past a record that this one applied."""
        history = await message_io.read_all(self._log, incidents.INCIDENTS)
        name = self._service_partition.name
        if not all(map(state_machine.knows_of, incidents.waived(history, name))):
            raise StaleStateError(f"{name} must recover again, to obey a waiver")

    def _check_agreement(self, published: Checkpoint) -> None:
        if not _agree(published, self._applied):
            name = self._service_partition.name
            raise StaleStateError(f"{name} has come to {self._applied}, but the log to {published}")

    def _drop_published(self) -> None:
        for partition, outputs in list(self._held.items()):
            name = str(partition)
            unpublished = self._applied.written[name] - self.published.written.get(name, 0)
            if unpublished <= 0:
                del self._held[partition]
            elif unpublished < len(outputs):
                self._held[partition] = outputs.part(len(outputs) - unpublished)
        self.held_count = sum(map(len, self._held.values()))
        if self.held_count:
            self._is_holding.set()
        else:
            self._is_holding.clear()

    def _tell(self) -> None:
        self._changed.set()
        self._changed.clear()
        self._on_change()


def _agree(one: Checkpoint, other: Checkpoint) -> bool:
    """Whether both can lie on one history, in which more inputs never give fewer outputs."""
    return all(
        count <= later.written.get(partition, 0)
        for earlier, later in ((one, other), (other, one))
        if earlier.position <= later.position
        for partition, count in earlier.written.items()
    )
