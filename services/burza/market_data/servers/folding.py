"""A partition's statistics where faust, and not the service loop, reads the tape.

faust's tables can count a record twice or hang while recovering. So the state is kept as a
service's is: repeats are dropped and gaps found by number, and snapshots go to the log.
"""

import asyncio
from contextlib import aclosing
from typing import Final, cast

import structlog

from burza.market_data.statistics import Statistics
from burza.model.messages import Incident
from burza.runtime import incidents
from burza.runtime.log.batch import batch_of
from burza.runtime.log.interface import Log
from burza.runtime.log.record import Record
from burza.runtime.machine import Machine
from burza.runtime.recovery import recover
from burza.runtime.runner import ParkedError
from burza.runtime.shard import Shard
from burza.runtime.snapshots import Snapshots
from burza.runtime.telemetry.metrics import Metrics, RunnerMetrics

# faust reads a record many times more slowly than the service loop, so less is left to read again.
MOST_RECORDS_BETWEEN_SNAPSHOTS: Final = 20_000


class FaustFolding:
    def __init__(
        self, log: Log, shard: Shard[Statistics], metrics: Metrics, snapshot_every: int
    ) -> None:
        assert shard.snapshots is not None
        self.shard = shard
        self._log = log
        self._metrics = RunnerMetrics(metrics, shard.spec.name, shard.number)
        self._logger = structlog.get_logger().bind(runner=shard.name)
        self._snapshots = Snapshots(log, shard.snapshots)
        self._snapshot_every = min(snapshot_every, MOST_RECORDS_BETWEEN_SNAPSHOTS)
        self._machine = Machine(shard, [])
        self._saved_at = 0
        self._delivered_end = 0
        self._incident: Incident | None = None
        self._progress = asyncio.Event()

    @property
    def service(self) -> Statistics:
        return cast(Statistics, self._machine.service)

    @property
    def position(self) -> int:
        return self._machine.position

    @property
    def parked(self) -> str | None:
        if (incident := self._incident) is None:
            return None
        return f"{incident.fault.value} at offset {incident.offset}: {incident.detail}"

    async def recover(self) -> None:
        """From a snapshot, and then up to what faust has delivered, as it will not do so again."""
        machine, incident = await recover(self._log, self.shard, self._snapshots), None
        while incident is None and machine.position < self._delivered_end:
            scan = self._log.scan(self.shard.inbox, machine.position, self._delivered_end)
            async for records in scan:
                incident = incident or machine.apply(records)
        self._machine, self._incident, self._saved_at = machine, incident, 0
        self._metrics.parked.set(0)
        self._wake()

    def take(self, record: Record) -> None:
        self._delivered_end = max(self._delivered_end, record.offset + 1)
        if self._incident is None and record.offset >= self.position:
            self._incident = self._machine.apply(batch_of([record]))
            self._metrics.count_read(1, self._machine.take_repeats())
            self._wake()

    async def run(self) -> None:
        while True:
            if self._incident is not None:
                await self._resolve(self._incident)
                await self.recover()
            elif self._machine.records_read - self._saved_at >= self._snapshot_every:
                await self.save_snapshot()
            else:
                await self._progress.wait()

    async def save_snapshot(self) -> None:
        if self._incident is None and self._machine.records_read > self._saved_at:
            self._saved_at = self._machine.records_read
            await self._snapshots.save(self._machine.snapshot())

    async def catch_up(self) -> None:
        """A partition ends in a commit marker, which faust never delivers. The log can tell."""
        end = (await self._log.span(self.shard.inbox)).end
        while True:
            async with aclosing(self._log.scan(self.shard.inbox, self.position, end)) as batches:
                ahead = await anext(batches, None)
            while self.parked or (ahead and self.position <= ahead.last().offset):
                if self.parked:
                    raise ParkedError(f"{self.shard.name} is parked: {self.parked}")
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
