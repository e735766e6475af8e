"""Stores a machine's outputs while this instance leads, and holds them back while it stands by.

A standby applies the same inputs as the leader, and drops each output that the leader's checkpoints
cover. To take over it has only to fence the leader and commit the rest.
"""

import asyncio

from burza.model.messages import Checkpoint
from burza.model.service import Service
from burza.runtime import incidents, store
from burza.runtime.codec.records import encode, unnumbered
from burza.runtime.log.batch import batch_of
from burza.runtime.log.interface import FencedError, Log, Share, Writer, Writes
from burza.runtime.log.record import Record
from burza.runtime.machine import Machine
from burza.runtime.recovery import last_checkpoint
from burza.runtime.shard import Shard
from burza.runtime.telemetry.metrics import RunnerMetrics


class Publisher(Writer):
    def __init__(self, log: Log, shard: Shard[Service], metrics: RunnerMetrics) -> None:
        self._log = log
        self._shard = shard
        self._metrics = metrics
        self._writer: Writer | None = None
        self._machine: Machine | None = None
        self._published = Checkpoint(0, {})
        # False if the outcome of a commit is unknown.
        self._is_committed = True
        self._lock = asyncio.Lock()
        metrics.leader.set(0)

    @property
    def is_leading(self) -> bool:
        return self._writer is not None

    @property
    def has_published_all(self) -> bool:
        is_idle = self._is_committed and not self._lock.locked()
        return self.is_leading and is_idle and not (self._machine and self._machine.has_outputs())

    async def lead(self) -> None:
        # Opening the writer comes first: it settles whatever commit a predecessor left open.
        writer = await self._log.open_writer(self._shard.name)
        try:
            async with self._lock:
                if self._machine is not None:
                    await self._check_waivers(self._machine)
                    self._published = await last_checkpoint(self._log, self._shard)
                self._writer = writer
        except BaseException:
            await writer.close()
            raise
        self._metrics.leader.set(1)
        if self._machine is not None:
            await self.publish(self._machine)

    async def _check_waivers(self, machine: Machine) -> None:
        """A leader of another release may have been let past a record that this one applied."""
        history = await store.read_all(self._log, incidents.INCIDENTS)
        if not all(map(machine.knows_of, incidents.waived(history, self._shard.name))):
            raise FencedError(f"{self._shard.name} must recover again, to obey a waiver")

    async def close(self) -> None:
        """Stop leading, once any commit that is under way has ended."""
        async with self._lock:
            writer, self._writer = self._writer, None
        self._metrics.leader.set(0)
        if writer is not None:
            await writer.close()

    async def publish(self, machine: Machine) -> None:
        """Call it between batches only, when the outputs are those of the position."""
        async with self._lock:
            self._machine = machine
            machine.drop_outputs_up_to(self._published)
            if self._writer is None or not (outputs := machine.take_outputs()):
                return
            assert self._shard.checkpoints is not None
            checkpoint = machine.checkpoint()
            record = Record(encode(checkpoint, unnumbered(self._shard.name)))
            self._is_committed = False
            with self._metrics.commit_seconds.time():
                await self._writer.commit(outputs | {self._shard.checkpoints: batch_of([record])})
            self._published, self._is_committed = checkpoint, True
            self._metrics.count_written(outputs)

    async def commit(self, writes: Writes) -> None:
        async with self._lock:
            if self._writer is None:
                raise FencedError(f"{self._shard.name} has passed to another instance")
            await self._writer.commit(writes)

    async def take_turns(self, share: Share) -> None:
        """Lead whenever the partition is this instance's. Opening a writer sooner would fence."""
        number = self._shard.number
        while True:
            following = asyncio.create_task(self._follow_leader())
            assigned = asyncio.create_task(share.until(number, is_ours=True))
            try:
                done, _ = await asyncio.wait([following, assigned], return_when="FIRST_COMPLETED")
                for task in done:
                    task.result()
            finally:
                following.cancel()
                assigned.cancel()
            await self.lead()
            await share.until(number, is_ours=False)
            await self.close()

    async def _follow_leader(self) -> None:
        partition = self._shard.checkpoints
        assert partition is not None
        reader = await self._log.open_reader(partition, (await self._log.span(partition)).end)
        try:
            while True:
                if records := await reader.read():
                    checkpoint = store.decode_at(partition, records.last())
                    assert isinstance(checkpoint, Checkpoint)
                    self._published = checkpoint
                    if self._machine is not None:
                        self._machine.drop_outputs_up_to(checkpoint)
        finally:
            await reader.close()
