"""A partition's statistics where faust, and not the service loop, reads the tape.

faust's tables can count a record twice or hang while recovering. So the state is kept as a
service's is: repeats are dropped and gaps found by number, and snapshots go to the log.
"""

import asyncio
from contextlib import aclosing
from typing import Final, cast

import structlog

from burza.domain.messages import Incident
from burza.market_data.statistics import Statistics
from burza.runtime.log.batch import Batch
from burza.runtime.log.interface import Log
from burza.runtime.loop import incidents
from burza.runtime.loop.recovery import recover
from burza.runtime.loop.runner import ParkedError
from burza.runtime.loop.snapshots import SnapshotStore
from burza.runtime.loop.spec import ServicePartition
from burza.runtime.loop.state_machine import StateMachine
from burza.runtime.telemetry.metrics import Metrics, RunnerMetrics

# faust's consumer reads more slowly than the service loop, so less is left to read again.
MAX_RECORDS_BETWEEN_SNAPSHOTS: Final = 20_000


class FaustStatistics:
    def __init__(
        self,
        log: Log,
        service_partition: ServicePartition[Statistics],
        metrics: Metrics,
        snapshot_every: int,
    ) -> None:
        assert service_partition.snapshots is not None
        self.service_partition = service_partition
        self._log = log
        self._metrics = RunnerMetrics(
            metrics, service_partition.spec.name, service_partition.number
        )
        self._logger = structlog.get_logger().bind(runner=service_partition.name)
        self._snapshots = SnapshotStore(log, service_partition.snapshots)
        self._snapshot_every = min(snapshot_every, MAX_RECORDS_BETWEEN_SNAPSHOTS)
        self._state_machine = StateMachine(service_partition, [])
        self._saved_at = 0
        self._delivered_end = 0
        self._incident: Incident | None = None
        self._progress = asyncio.Event()

    @property
    def service(self) -> Statistics:
        return cast(Statistics, self._state_machine.service)

    @property
    def position(self) -> int:
        return self._state_machine.position

    @property
    def parked(self) -> str | None:
        if (incident := self._incident) is None:
            return None
        return f"{incident.fault.value} at offset {incident.offset}: {incident.detail}"

    async def recover(self) -> None:
        """From a snapshot, and then up to what faust has delivered, as it will not do so again."""
        inbox, incident = self.service_partition.inbox, None
        state_machine = await recover(self._log, self.service_partition, self._snapshots)
        while incident is None and state_machine.position < self._delivered_end:
            scan = self._log.scan(inbox, state_machine.position, self._delivered_end)
            async for records in scan:
                incident = incident or state_machine.apply(records)
        self._state_machine, self._incident, self._saved_at = state_machine, incident, 0
        self._metrics.parked.set(0)
        self._wake()

    def apply(self, records: Batch) -> None:
        """Pass over those that a recovery has read from the log already."""
        state_machine, end = self._state_machine, records.runs[-1].end
        self._delivered_end = max(self._delivered_end, end)
        if self._incident is None:
            read_before = state_machine.records_read
            self._incident = state_machine.apply(records.between(self.position, end))
            read = state_machine.records_read - read_before
            self._metrics.count_read(read, state_machine.take_repeats())
            self._wake()

    async def run(self) -> None:
        while True:
            if self._incident is not None:
                await self._resolve(self._incident)
                await self.recover()
            elif self._state_machine.records_read - self._saved_at >= self._snapshot_every:
                await self.save_snapshot()
            else:
                await self._progress.wait()

    async def save_snapshot(self) -> None:
        if self._incident is None and self._state_machine.records_read > self._saved_at:
            self._saved_at = self._state_machine.records_read
            await self._snapshots.save(self._state_machine.snapshot())

    async def catch_up(self) -> None:
        """A partition ends in a commit marker, which faust never delivers. The log can tell."""
        inbox = self.service_partition.inbox
        end = (await self._log.offset_range(inbox)).end
        while True:
            async with aclosing(self._log.scan(inbox, self.position, end)) as batches:
                ahead = await anext(batches, None)
            while self.parked or (ahead and self.position <= ahead.last().offset):
                if self.parked:
                    raise ParkedError(f"{self.service_partition.name} is parked: {self.parked}")
                await self._progress.wait()
            if ahead is None:
                return

    async def _resolve(self, incident: Incident) -> None:
        self._metrics.count_fault(incident.fault)
        if not await incidents.is_unparked(self._log, incident):
            await incidents.report(self._log, incident, None)
            self._metrics.parked.set(1)
            self._logger.error("parked", reason=self.parked)
            await incidents.wait_for_operator(self._log, incident)
        await incidents.waive(self._log, incident, None)
        self._logger.warning("unparked", fault=incident.fault.value, offset=incident.offset)

    def _wake(self) -> None:
        self._metrics.position.set(self.position)
        self._progress.set()
        self._progress.clear()
