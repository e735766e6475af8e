"""One process's way to the log, on which the faults strike."""

import asyncio
from collections.abc import AsyncGenerator, Awaitable, Callable, Mapping
from functools import partial
from typing import Final, NamedTuple

from burza.domain.calendar import SECOND_US
from burza.runtime.clock import MAX_CLOCK_LEAD_S
from burza.runtime.codec.records import decode_with_origin, unnumbered
from burza.runtime.codec.wire import DecodeError
from burza.runtime.log.batch import Batch, Record, batch_of
from burza.runtime.log.interface import (
    FencedError,
    Log,
    LogError,
    OffsetRange,
    Partition,
    PartitionAssignment,
    Reader,
    Writer,
    Writes,
)
from tools.simulation.broker import OpenCommit, SimulatedBroker
from tools.simulation.context import LONGEST_DELAY_S, LONGEST_SILENCE_S, SimulationContext
from tools.simulation.group import SimulatedAssignment

# Most freezes end about when a standby would take over, and a few outlast the group's patience.
_LONGEST_FREEZES_S: Final = (*[LONGEST_SILENCE_S] * 6, 1.5, 1.5, 1.5, 12)
# A writer learns that it has been fenced in the answer to the next of them.
_REQUESTS_PER_COMMIT: Final = 3
_NO_RECORDS: Final = Batch([])


class Lateness(NamedTuple):
    """What is added to each operation of a process that is otherwise healthy."""

    call_s: float = 0
    append_s: float = 0
    commit_s: float = 0
    checkpoint_read_s: float = 0


class FaultyLog(Log):
    def __init__(
        self,
        context: SimulationContext,
        broker: SimulatedBroker | None,
        on_crash: Callable[[], object],
    ) -> None:
        """With a broker it behaves as Kafka does, and without one as an embedded log."""
        self.clock_error_us = 0
        self.is_dead = False
        self.is_awake = True
        self.lateness = Lateness()
        self.writers: dict[str, Writer] = {}
        self.memberships: dict[str, SimulatedAssignment] = {}
        self.broker = broker
        self._context = context
        self._log = context.log
        self._on_crash = on_crash
        self._thawed = asyncio.Event()
        self._thaws = 0

    def crash(self) -> None:
        self.is_dead = True
        self._fall_silent()
        self._on_crash()

    def freeze(self) -> None:
        self._fall_silent()
        chance = self._context.chance
        duration_s = chance.uniform(0, chance.choice(_LONGEST_FREEZES_S))
        asyncio.get_running_loop().call_later(duration_s, self._thaw)

    def _fall_silent(self) -> None:
        self.is_awake = False
        if self.broker is not None:
            self._context.after(self.broker.detection_s, partial(self._give_up, self._thaws))

    def _give_up(self, thaws: int) -> None:
        if thaws == self._thaws:
            for membership in self.memberships.values():
                membership.expel()

    def _thaw(self) -> None:
        if not self.is_dead:
            self.is_awake = True
            self._thaws += 1
            self._thawed.set()
            self._thawed.clear()
            for membership in self.memberships.values():
                asyncio.get_running_loop().call_later(LONGEST_DELAY_S, self._rejoin, membership)

    def _rejoin(self, membership: SimulatedAssignment) -> None:
        if self.is_awake:
            membership.rejoin()

    async def reach(self) -> None:
        """Every call and answer passes here. For a process that has crashed, none ever does."""
        if self._context.strikes("delay"):
            await asyncio.sleep(self._context.chance.random() ** 4 * LONGEST_DELAY_S)
        if self.lateness.call_s:
            await asyncio.sleep(self.lateness.call_s)
        while not self.is_awake:
            await self._thawed.wait()

    async def write(self, store: Callable[[Writes], Awaitable[None]], writes: Writes) -> None:
        context = self._context
        if context.strikes("crash_before_write"):
            self.crash()
        elif context.strikes("freeze_before_write"):
            self.freeze()
        await self.reach()
        if self.broker is not None and self.clock_error_us > MAX_CLOCK_LEAD_S * SECOND_US:
            raise LogError("this machine's clock is too far ahead of the broker's")
        if context.strikes("write_lost_in_doubt"):
            raise LogError("no answer")
        await store(writes)
        if context.strikes("crash_after_write"):
            self.crash()
        await self.reach()
        if context.strikes("write_stored_in_doubt"):
            raise LogError("no answer")

    def assignment(self, topic: str) -> PartitionAssignment | None:
        if self.broker is None:
            return None
        self.memberships[topic] = SimulatedAssignment(self.broker.groups[topic], self.reach)
        return self.memberships[topic]

    async def append(self, writes: Writes) -> None:
        if any(partition.topic.endswith(".snapshots") for partition in writes):
            writes = await self._damage(writes)
        if self.lateness.append_s:
            await asyncio.sleep(self.lateness.append_s)
        await self.write(self._log.append, writes)
        if self._context.strikes("repeated_append"):
            await self.write(self._log.append, writes)

    async def _damage(self, snapshot: Writes) -> Writes:
        context = self._context
        [(partition, [record, *_])] = snapshot.items()
        if context.strikes("missing_snapshots"):
            await self.trim(partition, (await self.offset_range(partition)).end)
            return {}
        if not context.strikes("damaged_snapshot"):
            return snapshot
        value, at = record.value, context.chance.randrange(len(record.value))
        altered = value[:at] + bytes([value[at] ^ 1]) + value[at + 1 :]
        return {partition: [Record(context.chance.choice((b"", value[:at], altered)))]}

    async def open_writer(self, name: str) -> Writer:
        await self.reach()
        writer = _FaultyWriter(self, self._context, name, await self._log.open_writer(name))
        self.writers[name] = writer
        if self.broker is not None:
            self.broker.admit(name, writer)
        await self.reach()
        return writer

    async def open_reader(self, partition: Partition, offset: int) -> Reader:
        await self.reach()
        reader = await self._log.open_reader(partition, offset)
        return _FaultyReader(self, self._context, partition, reader)

    async def scan(
        self, partition: Partition, start: int | None = None, end: int | None = None
    ) -> AsyncGenerator[Batch]:
        await self.reach()
        if self.broker is not None and self.broker.open_commits:
            # The end of a partition lies beyond its open commits.
            last = (await self._log.offset_range(partition)).end + 1 if end is None else end
            await self.broker.until_readable(partition, last)
            await self.reach()
        async for records in self._log.scan(partition, start, end):
            yield records

    async def offset_range(self, partition: Partition) -> OffsetRange:
        await self.reach()
        return await self._log.offset_range(partition)

    async def trim(self, partition: Partition, offset: int) -> None:
        await self.reach()
        await self._log.trim(partition, offset)

    async def create_topics(self, partition_counts: Mapping[str, int]) -> None:
        await self._log.create_topics(partition_counts)

    async def has_topic(self, topic: str) -> bool:
        return await self._log.has_topic(topic)

    async def watch(self) -> None:
        await self._log.watch()

    async def close(self) -> None:
        self.is_dead = True
        self.is_awake = False
        for membership in self.memberships.values():
            await membership.close()


class _FaultyWriter(Writer):
    def __init__(
        self, link: FaultyLog, context: SimulationContext, name: str, writer: Writer
    ) -> None:
        self._link = link
        self._context = context
        self._name = name
        self._writer = writer

    async def commit(self, writes: Writes) -> None:
        await self._link.write(self._store, writes)

    async def _store(self, writes: Writes) -> None:
        link, context, broker = self._link, self._context, self._link.broker
        duration_s = link.lateness.commit_s
        if context.strikes("slow_commit"):
            duration_s += context.chance.uniform(0, LONGEST_DELAY_S)
        if broker is not None and context.strikes("crash_in_commit"):
            link.crash()
        elif broker is not None and context.strikes("freeze_in_commit"):
            link.freeze()
        if broker is None or (link.is_awake and not duration_s):
            if duration_s:
                await asyncio.sleep(duration_s)
            await self._writer.commit(writes)
            return
        commit = await broker.begin(self._name, self, writes)
        # A commit that has begun goes on without its caller.
        ending = asyncio.create_task(self._end(broker, commit, writes, duration_s))
        broker.endings.append(ending)
        if error := await asyncio.shield(ending):
            raise error

    async def _end(
        self, broker: SimulatedBroker, commit: OpenCommit, writes: Writes, duration_s: float
    ) -> LogError | None:
        for _ in range(_REQUESTS_PER_COMMIT):
            await asyncio.sleep(duration_s / _REQUESTS_PER_COMMIT)
            if broker.writers[self._name] is not self:
                break
        await self._link.reach()
        try:
            if commit.has_timed_out:
                return FencedError(f"a commit of {self._name} has timed out")
            await self._writer.commit(writes)
        except LogError as error:
            return error
        finally:
            broker.end(commit)
        return None

    async def close(self) -> None:
        await self._writer.close()


class _FaultyReader(Reader):
    """Delivers late, in other batches than were written, and some events twice."""

    def __init__(
        self, link: FaultyLog, context: SimulationContext, partition: Partition, reader: Reader
    ) -> None:
        self._link = link
        self._partition = partition
        self._context = context
        self._reader = reader
        self._unread = self._last_batch = _NO_RECORDS

    @property
    def position(self) -> int:
        return self._unread.runs[0].first_offset if self._unread else self._reader.position

    async def read(self) -> Batch:
        self._unread = self._unread or await self._reader.read()
        link = self._link
        if link.broker is not None and link.broker.open_commits and self._unread:
            await link.broker.until_readable(self._partition, self._unread.runs[-1].end)
        if link.lateness.checkpoint_read_s and self._partition.topic.endswith(".checkpoints"):
            await asyncio.sleep(link.lateness.checkpoint_read_s)
        await link.reach()
        batch, self._unread = self._unread, _NO_RECORDS
        if len(batch) > 1 and self._context.strikes("delay"):
            count = self._context.chance.randrange(1, len(batch))
            batch, self._unread = batch.part(0, count), batch.part(count)
        again, self._last_batch = self._last_batch, batch
        if self._context.strikes("repeated_delivery"):
            return batch_of([*filter(_is_numbered, again), *batch])
        return batch

    async def close(self) -> None:
        await self._reader.close()


def _is_numbered(record: Record) -> bool:
    origin = unnumbered()
    try:
        decode_with_origin(record.value, origin)
    except DecodeError:
        return False
    return origin.sequence > 0
