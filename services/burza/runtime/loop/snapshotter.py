"""Saves a runner's snapshots. A large one is made in a child process, so that no order waits."""

import asyncio
import time
import traceback

import structlog

from burza.domain.service import Service
from burza.runtime.log.interface import Log, LogError, Partition
from burza.runtime.loop.child_process import ChildFailedError, ChildProcess
from burza.runtime.loop.snapshots import SnapshotSchedule, SnapshotStore, chunks_of
from burza.runtime.loop.spec import ServicePartition
from burza.runtime.loop.state_machine import StateMachine, without_seed
from burza.runtime.telemetry.metrics import RunnerMetrics


class Snapshotter:
    """Give it only a state that a checkpoint covers. If a snapshot fails, the service goes on."""

    def __init__(
        self,
        log: Log,
        service_partition: ServicePartition[Service],
        partition: Partition,
        metrics: RunnerMetrics,
        every_records: int,
    ) -> None:
        self.store = SnapshotStore(log, partition)
        self.schedule = SnapshotSchedule(every_records, service_partition.header.timezone)
        self._header = service_partition.header
        self._metrics = metrics
        self._logger = structlog.get_logger().bind(runner=service_partition.name)
        self._saving: asyncio.Task[None] | None = None

    @property
    def is_due(self) -> bool:
        """Children take turns, as each needs a core and may need as much memory as its state."""
        must_wait = self._saving is not None or (
            self.schedule.may_be_large and ChildProcess.running
        )
        return self.schedule.is_due and not must_wait

    def note_recovery(self, state_machine: StateMachine) -> None:
        # These count too, or a service that keeps being restarted would never take a snapshot.
        self.schedule.restart(state_machine.records_read)
        self.schedule.state_bytes = self.store.newest_bytes

    async def begin(self, state_machine: StateMachine) -> None:
        """Return as soon as the state may change again."""
        started_s, records = time.perf_counter(), self.schedule.records
        is_large = self.schedule.may_be_large
        self.schedule.restart()
        try:
            if is_large:
                child = ChildProcess(lambda: chunks_of(state_machine.snapshot()))
                self._saving = asyncio.create_task(self._save_from(child, started_s))
                self._saving.add_done_callback(lambda task: self._end(task, child, records))
                return
            chunks = chunks_of(state_machine.snapshot())
        except Exception:
            self._report(traceback.format_exc())
        else:
            await self._save(chunks, started_s)

    async def finish(self) -> None:
        if self._saving is not None:
            await asyncio.wait([self._saving])

    def abandon(self) -> None:
        if self._saving is not None:
            self._saving.cancel()

    async def _save_from(self, child: ChildProcess, started_s: float) -> None:
        try:
            await self._save(await child.result(), started_s)
        except (ChildFailedError, LogError) as error:
            self._report(str(error))

    def _end(self, saving: asyncio.Task[None], child: ChildProcess, records: int) -> None:
        self._saving = None
        child.kill()
        if saving.cancelled():
            self.schedule.records += records

    async def _save(self, chunks: list[bytes], started_s: float) -> None:
        await self.store.save_chunks(chunks)
        self.schedule.state_bytes = self.store.newest_bytes
        self._metrics.snapshot_seconds.set(time.perf_counter() - started_s)
        self._metrics.snapshot_time.set_to_current_time()

    def _report(self, cause: str) -> None:
        self._logger.error("snapshot failed", exception=without_seed(cause, self._header))
