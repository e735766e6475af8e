"""Snapshots only save time: whatever is wrong with one, the outputs are the same."""

import asyncio
import time
from functools import partial
from hashlib import sha256

import pytest

from burza.domain.calendar import SECOND_US
from burza.domain.messages import Snapshot, SnapshotChunk, SwitchConfirmed, Tick, UnreadableRequest
from burza.domain.topics import Topic
from burza.runtime import message_io
from burza.runtime.codec.records import decode, encode, unnumbered
from burza.runtime.log.batch import Record
from burza.runtime.loop.snapshots import CHUNK_BYTES, SnapshotSchedule, SnapshotStore
from tests.runtime.loop.toys import FIRST, HEADER, MIDDLE, REQUESTS, Adder, spec_of

SNAPSHOTS = FIRST.service_partitions(HEADER)[0].snapshots
WRONG_STATE = encode(Tick(1000), unnumbered())


def encoded(message):
    return encode(message, unnumbered())


def snapshot(position, written, state=WRONG_STATE):
    return encoded(
        Snapshot(position=position, written={str(MIDDLE): written}, read={}, state=state)
    )


def chunk(data, count=1, checksum_of=None):
    return encoded(
        SnapshotChunk(
            sha256=sha256(checksum_of or data).digest(), number=0, count=count, content=data
        )
    )


BAD = {
    "empty": (b"", "single-object encoding"),
    "empty chunk": (chunk(b""), "single-object encoding"),
    "cut short": (chunk(snapshot(3, 3))[:-5], "it ends too soon"),
    "half written": (chunk(snapshot(3, 3), count=2), "it has 1 of 2 chunks"),
    "altered": (chunk(snapshot(3, 3), checksum_of=b"other"), "its checksum is wrong"),
    "no snapshot": (chunk(WRONG_STATE), "it is a Tick"),
    "unreadable state": (chunk(snapshot(3, 3, b"garbage")), "it cannot be restored"),
    "another's state": (chunk(snapshot(3, 3, encoded(HEADER))), "it cannot be restored"),
    "of a later release": (
        chunk(snapshot(3, 3, WRONG_STATE[:2] + bytes(8) + WRONG_STATE[10:])),
        "unknown to this release",
    ),
    "stale": (chunk(snapshot(2, 1)), "a rebuild writes"),
    "ahead of the outputs": (chunk(snapshot(4, 4)), "ahead of the log"),
    "ahead of the inbox": (chunk(snapshot(9, 3)), "ahead of the log"),
}


@pytest.mark.parametrize("has_older", [False, True], ids=["alone", "after a good one"])
@pytest.mark.parametrize(("record", "cause"), BAD.values(), ids=BAD)
async def test_a_bad_snapshot_is_passed_over(rig, logged, record, cause, has_older):
    await rig.send(1)
    runner = await rig.caught_up(FIRST)
    if has_older:
        await runner.save_snapshot()
    await rig.send(2, 3)
    await runner.catch_up()
    await rig.crash(runner)
    await rig.put(SNAPSHOTS, record)

    await rig.send(4)
    runner = await rig.caught_up(FIRST)
    assert await rig.totals(MIDDLE) == [1, 3, 6, 10]
    assert runner.service.applied == (3 if has_older else 4)
    [warning] = [line for line in logged if line["event"] == "snapshot passed over"]
    assert cause in warning["cause"]


async def test_a_snapshot_may_lie_beyond_the_last_commit(rig):
    await rig.send(1)
    runner = await rig.caught_up(FIRST)
    await rig.send(0, 0)
    await runner.catch_up()
    await runner.save_snapshot()
    await rig.crash(runner)
    await rig.send(2)
    assert (await rig.caught_up(FIRST)).service.applied == 1
    assert await rig.totals(MIDDLE) == [1, 3]


async def test_large_snapshots_are_chunked_and_the_last_two_kept(any_rig):
    saved = [
        Snapshot(position=n, written={}, read={}, state=bytes([n]) * 2 * CHUNK_BYTES)
        for n in range(4)
    ]
    for each in saved:
        snapshots = SnapshotStore(any_rig.log, SNAPSHOTS)
        await snapshots.load()
        await snapshots.save(each)
    assert await snapshots.load() == [saved[3], saved[2]]
    assert len(await message_io.read_all(any_rig.log, SNAPSHOTS)) == 6


async def test_inputs_count_towards_a_snapshot_across_restarts(rig):
    kept = []
    for _ in range(3):
        await rig.send(1)
        await rig.crash(await rig.caught_up(FIRST, snapshot_every=3))
        kept.append([each.position for each in await SnapshotStore(rig.log, SNAPSHOTS).load()])
    assert kept == [[], [], [3]]


@pytest.mark.parametrize(
    ("every", "state_bytes", "interval"),
    [
        (10, 0, 10),
        (10, 500_000, 10),
        (10, 640_000, 20_000),
        (500_000, 16_000_000, 500_000),
        (500_000, 64_000_000, 2_000_000),
    ],
)
def test_a_large_state_stretches_the_interval_but_not_past_the_day(every, state_bytes, interval):
    today, tomorrow = (Record(encoded(Tick(day * 86_400 * SECOND_US))) for day in (1, 2))
    schedule = SnapshotSchedule(every, "UTC")
    schedule.state_bytes = state_bytes
    schedule.note(interval - 1, today)
    assert not schedule.is_due
    schedule.note(1, today)
    assert schedule.is_due
    schedule.restart()
    assert not schedule.is_due
    schedule.note(1, tomorrow)
    assert schedule.is_due


async def test_a_runner_goes_by_the_size_of_its_last_snapshot(rig):
    class LargeStateAdder(Adder):
        def snapshot(self):
            return UnreadableRequest("x" * (CHUNK_BYTES + 1))

    runner = await rig.caught_up(
        spec_of(partial(LargeStateAdder, Topic.MATCHING_INBOX)), snapshot_every=1
    )
    for _ in range(3):
        await rig.send(1)
        await runner.catch_up()
    saved = await SnapshotStore(rig.log, runner.service_partition.snapshots).load()
    assert [each.position for each in saved] == [1]


async def test_each_new_day_brings_a_snapshot(rig):
    runner = rig.start(FIRST)
    # Midnight in Zagreb is at 23:00 UTC. A late stamp, garbage or nonsense starts no day.
    stamps_us = [hours * 3600 * SECOND_US for hours in (1, 22, 23, 22, 24, 47)]
    values = [
        encoded(SwitchConfirmed(time_us=each, request_id="", cancelled_orders=1))
        for each in [*stamps_us, 1 << 62]
    ]
    for value in [*values, b"garbage", values[-2]]:
        await rig.put(REQUESTS, value)
        await runner.catch_up()
    assert [each.position for each in await SnapshotStore(rig.log, SNAPSHOTS).load()] == [6, 3]


async def test_a_service_that_cannot_take_a_snapshot_goes_on(rig, logged):
    class IncompleteSnapshotAdder(Adder):
        def snapshot(self):
            raise KeyError("state")

    runner = rig.start(
        spec_of(lambda c: IncompleteSnapshotAdder(Topic.MATCHING_INBOX, c)), snapshot_every=1
    )
    for value in (1, 2):
        await rig.send(value)
        await runner.catch_up()
    assert await rig.totals(MIDDLE) == [1, 3]
    failures = [line for line in logged if line["event"] == "snapshot failed"]
    assert "KeyError: 'state'" in failures[0]["exception"]


MANY = 20_000  # So many inputs may have made a large state.


def slow_spec(may_finish):
    class SlowSnapshotAdder(Adder):
        def snapshot(self):
            while not may_finish.exists():
                time.sleep(0.01)
            return super().snapshot()

    return spec_of(partial(SlowSnapshotAdder, Topic.MATCHING_INBOX))


async def test_no_input_waits_for_a_large_snapshot(any_rig, tmp_path):
    rig, may_finish = any_rig, tmp_path / "may-finish"
    await rig.send(*[1] * MANY)
    runner = await rig.caught_up(slow_spec(may_finish), snapshot_every=MANY)
    for _ in range(2):
        await rig.send(1)
        await runner.catch_up()
    assert await SnapshotStore(rig.log, SNAPSHOTS).load() == []

    may_finish.touch()
    await runner.save_snapshot()
    *_, earliest = await SnapshotStore(rig.log, SNAPSHOTS).load()
    assert decode(earliest.state) == Tick(earliest.written[str(MIDDLE)])
    assert MANY <= earliest.written[str(MIDDLE)] < MANY + 2


async def test_a_snapshot_that_a_stop_cuts_short_is_made_again(rig, tmp_path):
    may_finish = tmp_path / "may-finish"
    await rig.send(*[1] * MANY)
    runner = await rig.caught_up(slow_spec(may_finish), snapshot_every=MANY)
    await asyncio.sleep(0.01)
    await rig.crash(runner)
    may_finish.touch()
    await runner.save_snapshot()
    assert [each.position for each in await SnapshotStore(rig.log, SNAPSHOTS).load()] == [MANY]


async def test_a_large_snapshot_that_fails_is_reported_without_the_seed(rig, logged):
    class SeedTellingAdder(Adder):
        def snapshot(self):
            raise KeyError(self.context.header)

    await rig.send(*[1] * MANY)
    runner = await rig.caught_up(spec_of(partial(SeedTellingAdder, Topic.MATCHING_INBOX)))
    await runner.save_snapshot()
    [failure] = [line["exception"] for line in logged if line["event"] == "snapshot failed"]
    assert "KeyError" in failure
    assert "s3cr3t" not in failure
