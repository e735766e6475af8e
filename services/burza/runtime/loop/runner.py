"""The one service loop: read a batch, apply it, and hand its outputs to the committer."""

import asyncio
import traceback
from collections import deque
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from typing import Final, Generic, cast

import structlog

from burza.domain.errors import BurzaError
from burza.domain.messages import Incident
from burza.runtime.log.batch import Batch
from burza.runtime.log.interface import (
    DamagedLogError,
    FencedError,
    Log,
    LogError,
    PartitionAssignment,
)
from burza.runtime.loop import incidents
from burza.runtime.loop.committer import MAX_UNCOMMITTED_OUTPUTS, OutputCommitter
from burza.runtime.loop.lateness import LATE_AFTER_LOOKS, LatenessWatch, Suspicion
from burza.runtime.loop.leadership import Leadership
from burza.runtime.loop.recovery import RecoveryError, last_checkpoint, recover
from burza.runtime.loop.snapshotter import Snapshotter
from burza.runtime.loop.spec import S_co, ServicePartition
from burza.runtime.loop.state_machine import StateMachine, without_seed
from burza.runtime.loop.tail import InboxTail
from burza.runtime.tasks import first_to_end
from burza.runtime.telemetry.metrics import RunnerMetrics
from burza.runtime.telemetry.setup import Telemetry

SNAPSHOT_EVERY_RECORDS: Final = 500_000
_MAX_FAILURES_IN_A_ROW: Final = 3
_HEALTHY_AFTER_S: Final = 60
_PARKED_POLL_S: Final = 0.5


class ParkedError(BurzaError):
    """A partition cannot go on until an operator acts."""


class Runner(Generic[S_co]):
    """Runs one service partition. After a log error it recovers: only the log knows the truth."""

    def __init__(
        self,
        log: Log,
        service_partition: ServicePartition[S_co],
        telemetry: Telemetry,
        snapshot_every: int,
        assignment: PartitionAssignment | None = None,
        *,
        peers: "Sequence[Runner[S_co]]" = (),
        suspicion: Suspicion | None = None,
        prefers_large_batches: bool = False,
    ) -> None:
        """With an assignment it leads only in its turn. `peers` are the runners that share it."""
        self.service_partition = service_partition
        # Every input below this offset has been applied. A leader moves it once it has committed.
        self.position = 0
        self.parked: str | None = None
        # It may be changed at any time, and holds from the next read on.
        self.prefers_large_batches = prefers_large_batches
        self._log = log
        self._tracing = telemetry.tracing
        spec, snapshots = service_partition.spec, service_partition.snapshots
        self._metrics = RunnerMetrics(telemetry.metrics, spec.name, service_partition.number)
        self._logger = structlog.get_logger().bind(runner=service_partition.name)
        self._unready_peers = peers
        self._committer: OutputCommitter | None = None
        self._leadership: Leadership | None = None
        self._snapshotter: Snapshotter | None = None
        if service_partition.checkpoints:
            self._committer = OutputCommitter(log, service_partition, self._metrics, self._advance)
        if self._committer and assignment:
            # A leader that lets its inputs gather commits less often.
            looks = LATE_AFTER_LOOKS * (2 if prefers_large_batches else 1)
            self._leadership = Leadership(
                log,
                service_partition,
                self._committer,
                assignment,
                lateness=LatenessWatch(log, self._committer, suspicion or Suspicion(), looks),
                metrics=self._metrics,
                until_ready=self._until_all_ready,
                catch_up=self._catch_up_or_park,
            )
        if snapshots:
            self._snapshotter = Snapshotter(
                log, service_partition, snapshots, self._metrics, snapshot_every
            )
        self._state_machine = StateMachine(service_partition, [])
        self.service = cast(S_co, self._state_machine.service)
        self.tail = InboxTail(spec.tail_records)
        self._applied_position = 0
        self._backlog_end: int | None = None
        self._is_between_batches = False
        # The spans of traced inputs, and the position at which their outputs are stored.
        self._open_spans: deque[tuple[int, ExitStack]] = deque()
        self._progress = asyncio.Event()

    @property
    def is_ready(self) -> bool:
        """Whether it has recovered, and worked off what was waiting when it started."""
        end = self._backlog_end
        return end is not None and self.position >= end and self.parked is None

    @property
    def is_leading(self) -> bool:
        return self._committer is not None and self._committer.is_leading

    @property
    def is_standing_by(self) -> bool:
        return self._committer is not None and not self._committer.is_leading

    async def run(self) -> None:
        try:
            if self._leadership is not None:
                await self._run_in_turns(self._leadership)
            else:
                await self._run_alone()
        except (DamagedLogError, RecoveryError) as error:
            # No command can mend this. The log must be restored from a copy.
            self._park(str(error))
            await asyncio.Event().wait()
        finally:
            if self._snapshotter is not None:
                self._snapshotter.abandon()

    async def _run_alone(self) -> None:
        committer = self._committer
        if committer is not None:
            await committer.lead()
        await self._recover()
        await first_to_end(self._serve(), *([committer.commit_outputs()] if committer else []))

    async def _run_in_turns(self, leadership: Leadership) -> None:
        """After a failure it recovers and stands by, since another instance may lead by then."""
        assert self._committer is not None
        failures, now_s = 0, asyncio.get_running_loop().time
        while True:
            started_s = now_s()
            try:
                await self._recover()
                await first_to_end(self._serve(), leadership.take_turns())
            except (LogError, RecoveryError) as error:
                # When it is cancelled instead, it stays the leader so that it can save a snapshot.
                self._backlog_end, self._is_between_batches = None, False
                await self._committer.close()
                failures = failures + 1 if now_s() - started_s < _HEALTHY_AFTER_S else 1
                is_lasting = failures > _MAX_FAILURES_IN_A_ROW and not isinstance(
                    error, FencedError
                )
                if is_lasting or isinstance(error, (DamagedLogError, RecoveryError)):
                    raise
                self._logger.warning("standing by", cause=str(error))

    async def _until_all_ready(self) -> None:
        """Joining a group may bring any of the service's partitions, so it first waits for all."""
        for runner in [*self._unready_peers, self]:
            while not (runner.is_ready or runner.parked):
                await runner.next_batch()
        self._unready_peers = []

    async def _catch_up_or_park(self) -> None:
        with suppress(ParkedError):
            await self.catch_up()

    async def _serve(self) -> None:
        while True:
            await self._resolve(await self._follow())
            await self._recover()

    async def next_batch(self) -> None:
        """Wait until the service's state may have changed."""
        await self._progress.wait()

    async def catch_up(self) -> None:
        """Wait until all that is in the inbox now has been dealt with."""
        end = (await self._log.offset_range(self.service_partition.inbox)).end
        while self._backlog_end is None or self.position < end:
            if self.parked:
                raise ParkedError(f"{self.service_partition.name} is parked: {self.parked}")
            await self.next_batch()

    async def measure_lag(self) -> None:
        end = (await self._log.offset_range(self.service_partition.inbox)).end
        self._metrics.lag.set(max(0, end - self.position))

    async def save_snapshot(self) -> None:
        """Do nothing unless the state is known to agree with the log."""
        if (snapshotter := self._snapshotter) is not None:
            await snapshotter.finish()
            if snapshotter.schedule.records and self._is_covered_by_checkpoint():
                await snapshotter.begin(self._state_machine)
                await snapshotter.finish()

    def _is_covered_by_checkpoint(self) -> bool:
        committer = self._committer
        has_stored_all = committer is None or (committer.is_leading and not committer.held_count)
        return self._is_between_batches and has_stored_all

    async def _recover(self) -> None:
        snapshotter = self._snapshotter
        with self._metrics.recovery_seconds.time():
            snapshots = snapshotter.store if snapshotter else None
            self._state_machine = await recover(self._log, self.service_partition, snapshots)
        self.service = cast(S_co, self._state_machine.service)
        self.tail = InboxTail(self.service_partition.spec.tail_records)
        self.position = self._applied_position = self._state_machine.position
        if self._committer is not None:
            self._committer.start_from(self._state_machine)
        if snapshotter is not None:
            snapshotter.note_recovery(self._state_machine)
        self._backlog_end = (await self._log.offset_range(self.service_partition.inbox)).end
        self.parked = None
        self._metrics.parked.set(0)
        self._advance()
        self._logger.debug("recovered", position=self.position, backlog_end=self._backlog_end)

    async def _follow(self) -> Incident:
        inbox, snapshotter = self.service_partition.inbox, self._snapshotter
        reader = await self._log.open_reader(inbox, self._state_machine.position)
        self._is_between_batches = True
        try:
            while True:
                if snapshotter is not None and snapshotter.is_due:
                    await self._until_stored()
                    if self._is_covered_by_checkpoint() and snapshotter.is_due:
                        await snapshotter.begin(self._state_machine)
                reader.prefer_large_batches(self.prefers_large_batches)
                records = await reader.read()
                incident = self._process(records) if records else None
                self._applied_position = incident.offset if incident else reader.position
                self._advance()
                await self._until_stored(all_but=0 if incident else MAX_UNCOMMITTED_OUTPUTS)
                if incident:
                    return incident
        finally:
            await reader.close()

    async def _until_stored(self, all_but: int = 0) -> None:
        if self._committer is not None:
            await self._committer.until_stored(all_but)

    async def _resolve(self, incident: Incident) -> None:
        """Return when a recovery can get past the incident, or has to find out that it cannot."""
        self._metrics.count_fault(incident.fault)
        if self._leadership is None:
            await self._await_waiver(incident)
        else:
            await first_to_end(self._await_waiver(incident), self._until_passed(incident))

    async def _await_waiver(self, incident: Incident) -> None:
        writer = self._committer
        reason = f"{incident.fault.value} at offset {incident.offset}: {incident.detail}"
        while writer is not None and not writer.is_leading:
            if await incidents.is_waived(self._log, incident):
                return
            if not self.parked:
                self._park(reason, self._state_machine.failure)
            await asyncio.sleep(_PARKED_POLL_S)
        # The command may have been given while this process was down, as it must be on SQLite.
        if not await incidents.is_unparked(self._log, incident):
            await incidents.report(self._log, incident, writer)
            self._park(reason, self._state_machine.failure)
            await incidents.wait_for_operator(self._log, incident)
        # A waiver of what another instance has applied and published would rewrite history.
        if writer is None or writer.published.position <= incident.offset:
            await incidents.waive(self._log, incident, writer)
            self._logger.warning("unparked", fault=incident.fault.value, offset=incident.offset)

    async def _until_passed(self, incident: Incident) -> None:
        """An instance that does not share the fault takes over, and goes on."""
        while True:
            await asyncio.sleep(_PARKED_POLL_S)
            checkpoint = await last_checkpoint(self._log, self.service_partition)
            if checkpoint.position > incident.offset:
                return

    def _process(self, records: Batch) -> Incident | None:
        state_machine, traces = self._state_machine, None
        read_before = state_machine.records_read
        self.tail.extend(records)
        if parents := records.traces():
            spans, name = ExitStack(), self.service_partition.spec.name
            traces = spans.enter_context(self._tracing.continued(name, parents))
        self._is_between_batches = False
        if incident := state_machine.apply(records, traces):
            self._backlog_end = None  # Its state is spoilt, so it is not ready from now on.
        self._is_between_batches = incident is None
        if parents:
            self._open_spans.append((state_machine.position, spans))
        if self._committer is not None:
            self._committer.hold_outputs()
        read = state_machine.records_read - read_before
        if self._snapshotter is not None:
            self._snapshotter.schedule.note(read, records.last())
        self._metrics.count_read(read, state_machine.take_repeats())
        return incident

    def _advance(self) -> None:
        committer, position = self._committer, self._applied_position
        if committer is not None and committer.is_storing:
            position = max(self.position, min(committer.published.position, position))
            if position == self.position:
                return
        self.position = position
        self._metrics.position.set(position)
        while self._open_spans and self._open_spans[0][0] <= position:
            self._open_spans.popleft()[1].close()
        self._wake()

    def _park(self, reason: str, failure: Exception | None = None) -> None:
        self.parked = reason
        self._is_between_batches = False
        self._metrics.parked.set(1)
        details = {"exception": self._traceback(failure)} if failure else {}
        self._logger.error("parked", reason=reason, **details)
        self._wake()

    def _traceback(self, error: Exception) -> str:
        text = "".join(traceback.format_exception(error))
        return without_seed(text, self.service_partition.header)

    def _wake(self) -> None:
        self._progress.set()
        self._progress.clear()
