"""The one service loop: read a batch, apply it, store its outputs with the position."""

import asyncio
import traceback
from typing import Final, Generic, cast

import structlog

from burza.model.errors import BurzaError
from burza.model.messages import Incident
from burza.runtime import incidents
from burza.runtime.codec.records import encode, unnumbered
from burza.runtime.log.interface import DamagedLogError, Log, Writer
from burza.runtime.log.record import Record
from burza.runtime.machine import Machine
from burza.runtime.recovery import RecoveryError, recover
from burza.runtime.secrecy import without_seed
from burza.runtime.shard import S_co, Shard
from burza.runtime.snapshots import Snapshots
from burza.runtime.telemetry.metrics import RunnerMetrics
from burza.runtime.telemetry.setup import Telemetry

SNAPSHOT_EVERY_RECORDS: Final = 200_000


class ParkedError(BurzaError):
    """A partition cannot go on until an operator acts."""


class Runner(Generic[S_co]):
    """Runs one shard. An error of the log ends it, since only the log knows what was stored."""

    def __init__(
        self, log: Log, shard: Shard[S_co], telemetry: Telemetry, snapshot_every: int
    ) -> None:
        self.shard = shard
        # Every input below this offset has been applied, and its outputs stored.
        self.position = 0
        self.parked: str | None = None
        self._log = log
        self._tracing = telemetry.tracing
        self._metrics = RunnerMetrics(telemetry.metrics, shard.spec.name, shard.number)
        self._logger = structlog.get_logger().bind(runner=shard.name)
        self._snapshots = Snapshots(log, shard.snapshots) if shard.snapshots else None
        self._snapshot_every = snapshot_every
        self._records_since_snapshot = 0
        self._machine = Machine(shard, [])
        self._backlog_end: int | None = None
        self._is_between_batches = False
        self._progress = asyncio.Event()

    @property
    def service(self) -> S_co:
        return cast(S_co, self._machine.service)

    @property
    def is_ready(self) -> bool:
        """Whether it has recovered, and worked off what was waiting when it started."""
        end = self._backlog_end
        return end is not None and self.position >= end and self.parked is None

    async def run(self) -> None:
        # Opening the writer comes first: it settles whatever commit a predecessor left open.
        writer = await self._log.open_writer(self.shard.name) if self.shard.checkpoints else None
        try:
            while True:
                await self._recover()
                await self._resolve(await self._follow(writer), writer)
        except (DamagedLogError, RecoveryError) as error:
            # No command can mend this. The log must be restored from a copy.
            self._park(str(error))
            await asyncio.Event().wait()

    async def next_batch(self) -> None:
        """Wait until the service's state may have changed."""
        await self._progress.wait()

    async def catch_up(self) -> None:
        """Wait until all that is in the inbox now has been dealt with."""
        end = (await self._log.span(self.shard.inbox)).end
        while self._backlog_end is None or self.position < end:
            if self.parked:
                raise ParkedError(f"{self.shard.name} is parked: {self.parked}")
            await self.next_batch()

    async def save_snapshot(self) -> None:
        """Do nothing unless the state is known to agree with the log."""
        if not (self._snapshots and self._is_between_batches and self._records_since_snapshot):
            return
        with self._metrics.snapshot_seconds.time():
            try:
                snapshot = self._machine.snapshot()
            except Exception as error:  # A snapshot only saves time, so the service goes on.
                self._logger.error("snapshot failed", exception=self._traceback(error))
            else:
                await self._snapshots.save(snapshot)
        self._records_since_snapshot = 0

    async def _recover(self) -> None:
        with self._metrics.recovery_seconds.time():
            self._machine = await recover(self._log, self.shard, self._snapshots)
        self._backlog_end = (await self._log.span(self.shard.inbox)).end
        # These count too, or a service that keeps being restarted would never take a snapshot.
        self._records_since_snapshot = self._machine.records_read
        self.parked = None
        self._metrics.parked.set(0)
        self._advance(self._machine.position)
        self._logger.debug("recovered", position=self.position, backlog_end=self._backlog_end)

    async def _follow(self, writer: Writer | None) -> Incident:
        reader = await self._log.open_reader(self.shard.inbox, self._machine.position)
        try:
            while True:
                self._is_between_batches = True
                if self._records_since_snapshot >= self._snapshot_every:
                    await self.save_snapshot()
                records = await reader.read()
                self._is_between_batches = False
                if records and (incident := await self._process(records, writer)):
                    self._advance(incident.offset)
                    return incident
                self._advance(reader.position)
        finally:
            await reader.close()

    async def _resolve(self, incident: Incident, writer: Writer | None) -> None:
        # The command may have been given while this process was down, as it must be on SQLite.
        if not await incidents.is_unparked(self._log, incident):
            await incidents.report(self._log, incident, writer)
            reason = f"{incident.fault.value} at offset {incident.offset}: {incident.detail}"
            self._park(reason, self._machine.failure)
            await incidents.wait_for_operator(self._log, incident)
        await incidents.waive(self._log, incident, writer)
        self._logger.warning("unparked", fault=incident.fault.value, offset=incident.offset)

    async def _process(self, records: list[Record], writer: Writer | None) -> Incident | None:
        read_before = self._machine.records_read
        with self._tracing.continued(self.shard.spec.name, records):
            incident = self._machine.apply(records)
            if incident:
                self._backlog_end = None  # Its state is spoilt, so it is not ready from now on.
            outputs = self._machine.take_outputs()
            if outputs:
                assert writer is not None
                assert self.shard.checkpoints is not None
                checkpoint = encode(self._machine.checkpoint(), unnumbered(self.shard.name))
                with self._metrics.commit_seconds.time():
                    await writer.commit({**outputs, self.shard.checkpoints: [Record(checkpoint)]})
        read = self._machine.records_read - read_before
        self._records_since_snapshot += read
        self._metrics.count(read, self._machine.take_repeats(), outputs)
        return incident

    def _advance(self, position: int) -> None:
        self.position = position
        self._metrics.position.set(position)
        self._wake()

    def _park(self, reason: str, failure: Exception | None = None) -> None:
        self.parked = reason
        self._is_between_batches = False
        self._metrics.parked.set(1)
        details = {"exception": self._traceback(failure)} if failure else {}
        self._logger.error("parked", reason=reason, **details)
        self._wake()

    def _traceback(self, error: Exception) -> str:
        return without_seed("".join(traceback.format_exception(error)), self.shard.header)

    def _wake(self) -> None:
        self._progress.set()
        self._progress.clear()
