"""Brings a service back to where it had come: a snapshot, then its inbox up to the checkpoint."""

from typing import Final

import structlog

from burza.model.errors import BurzaError
from burza.model.messages import Checkpoint, Incident, Snapshot
from burza.model.service import Service
from burza.runtime import incidents, store
from burza.runtime.log.interface import Log
from burza.runtime.machine import Machine
from burza.runtime.secrecy import without_seed
from burza.runtime.shard import Shard
from burza.runtime.snapshots import Snapshots

# Commit markers and aborted records take up offsets, so the last checkpoint may lie further back.
_FIRST_LOOK_BACK: Final = 8

logger = structlog.get_logger()


class RecoveryError(BurzaError):
    """The log no longer leads to what was published from it."""


async def last_checkpoint(log: Log, shard: Shard[Service]) -> Checkpoint:
    if shard.checkpoints is not None:
        span = await log.span(shard.checkpoints)
        start, look_back = span.end, _FIRST_LOOK_BACK
        while start > span.start:
            start, look_back = max(span.start, span.end - look_back), look_back * 8
            found = [m async for ms in store.scan(log, shard.checkpoints, start) for m in ms]
            if found:
                if not isinstance(found[-1], Checkpoint):
                    name = type(found[-1]).__name__
                    raise RecoveryError(f"{shard.checkpoints} ends with a {name}")
                return found[-1]
        if span.start > 0:
            raise RecoveryError(f"{shard.checkpoints} has been emptied")
    return Checkpoint(0, {})


async def recover(log: Log, shard: Shard[Service], snapshots: Snapshots | None) -> Machine:
    waived = incidents.waived(await store.read_all(log, incidents.INCIDENTS), shard.name)
    checkpoint = await last_checkpoint(log, shard)
    inbox_end = (await log.span(shard.inbox)).end
    if checkpoint.position > inbox_end:
        raise RecoveryError(
            f"{shard.inbox} ends at offset {inbox_end}, but was read to {checkpoint.position}"
        )
    for snapshot in await snapshots.load() if snapshots else []:
        try:
            _check_fit(snapshot, checkpoint, inbox_end)
            return await _rebuild(log, shard, waived, snapshot, checkpoint)
        except _BadSnapshotError as error:
            logger.warning("snapshot passed over", runner=shard.name, cause=str(error))
    return await _rebuild(log, shard, waived, None, checkpoint)


class _BadSnapshotError(Exception):
    pass


def _check_fit(snapshot: Snapshot, checkpoint: Checkpoint, inbox_end: int) -> None:
    """Inputs without outputs need no commit, so a snapshot may lie beyond the checkpoint."""
    if snapshot.position > checkpoint.position and (
        snapshot.position > inbox_end or snapshot.written != checkpoint.written
    ):
        raise _BadSnapshotError(f"it is of offset {snapshot.position}, ahead of the log")


async def _rebuild(
    log: Log,
    shard: Shard[Service],
    waived: list[Incident],
    snapshot: Snapshot | None,
    checkpoint: Checkpoint,
) -> Machine:
    machine = Machine(shard, waived)
    failure = RecoveryError if snapshot is None else _BadSnapshotError
    if snapshot is not None:
        try:
            machine.restore(snapshot)
        except Exception as error:
            raise failure(without_seed(f"it cannot be restored: {error!r}", shard.header)) from None
    if machine.position < (start := (await log.span(shard.inbox)).start):
        raise failure(f"{shard.inbox} has lost its records before offset {start}")
    machine.encodes_outputs = False
    async for records in log.scan(shard.inbox, machine.position, checkpoint.position):
        if incident := machine.apply(records):
            raise failure(f"{shard.inbox} fails at offset {incident.offset}: {incident.detail}")
    rebuilt = machine.checkpoint().written
    if rebuilt != checkpoint.written:
        raise failure(f"a rebuild writes {rebuilt}, but {checkpoint.written} were published")
    machine.encodes_outputs = True
    machine.take_repeats()  # They were counted when they first came.
    return machine
