"""The loop on a log: commits, fencing, and what survives a crash."""

import asyncio
import random
from itertools import accumulate

import pytest

from burza.domain.messages import Origin
from burza.domain.service import View
from burza.runtime import message_io
from burza.runtime.log.interface import FencedError, LogError, PartitionAssignment, Writer
from burza.runtime.loop.runner import Runner
from burza.runtime.loop.verify import verify
from tests.runtime.loop.toys import (
    DEAD_LETTERS,
    FIRST,
    HEADER,
    MIDDLE,
    NEVER,
    REQUESTS,
    RESULTS,
    SECOND,
    SPECS,
    rig_on,
    spec_of,
)


async def test_services_recover_go_on_and_recover_again(any_rig):
    rig = any_rig
    for amounts in ([1, 2], [3], [0], [4, 5]):
        await rig.send(*amounts)
        first = await rig.caught_up(FIRST)
        second = await rig.caught_up(SECOND)
        if amounts == [3]:
            await first.save_snapshot()
            await second.save_snapshot()
        await rig.crash(first)
        await rig.crash(second)
    assert (first.service.applied, second.service.applied) == (3, 2)
    assert await rig.totals(MIDDLE) == [1, 3, 6, 10, 15]
    assert await rig.totals(RESULTS) == [1, 4, 10, 20, 35]
    assert [origin.sequence for origin in await rig.origins(RESULTS)] == [1, 2, 3, 4, 5]
    assert await verify(rig.log, HEADER, SPECS) == 10


@pytest.mark.parametrize("seed", range(10))
async def test_crashes_at_any_step_lose_and_repeat_nothing(rig, seed):
    chance, sent = random.Random(seed), []
    for _ in range(40):
        runners = [rig.start(spec, snapshot_every=3) for spec in SPECS]
        sent += (amounts := chance.choices(range(4), k=chance.randrange(4)))
        await rig.send(*amounts)
        for _ in range(chance.randrange(12)):
            await asyncio.sleep(0)
        for runner in runners:
            await rig.crash(runner)
            if chance.random() < 0.5:
                await runner.save_snapshot()
    for spec in SPECS:
        await rig.caught_up(spec)
    assert await rig.totals(RESULTS) == list(accumulate(accumulate(filter(None, sent))))


async def test_a_replaced_runner_publishes_nothing(any_rig):
    rig = any_rig
    await rig.send(1)
    old = await rig.caught_up(FIRST)
    new = await rig.caught_up(FIRST)
    await rig.send(2)
    with pytest.raises(FencedError, match="first-0"):
        await rig.tasks.pop(old)
    await old.save_snapshot()
    await new.catch_up()
    assert await rig.totals(MIDDLE) == [1, 3]
    assert await message_io.read_all(rig.log, old.service_partition.snapshots) == []


@pytest.mark.parametrize("is_stored", [True, False], ids=["stored", "lost"])
async def test_a_commit_of_unknown_outcome_ends_the_runner_and_acts_once(
    any_rig, monkeypatch, is_stored
):
    rig = any_rig
    open_writer = rig.log.open_writer

    async def open_writer_that_loses_its_answer(name):
        writer = await open_writer(name)
        commit = writer.commit

        async def commit_in_doubt(writes):
            if is_stored:
                await commit(writes)
            raise LogError("no answer")

        writer.commit = commit_in_doubt
        return writer

    await rig.send(1, 2)
    with monkeypatch.context() as patch:
        patch.setattr(rig.log, "open_writer", open_writer_that_loses_its_answer)
        doubter = rig.start(FIRST)
        with pytest.raises(LogError, match="no answer"):
            await rig.tasks.pop(doubter)
    assert doubter.position == 0
    await doubter.save_snapshot()
    assert await message_io.read_all(rig.log, doubter.service_partition.snapshots) == []

    await rig.send(3)
    await rig.caught_up(FIRST)
    assert await rig.totals(MIDDLE) == [1, 3, 6]


@pytest.mark.parametrize("turns", range(4))
async def test_a_runner_that_is_stopped_just_as_its_commit_fails_does_stop(rig, monkeypatch, turns):
    """Both happen at once when the log goes away, and nobody restarts a process that hangs."""

    class SoleAssignment(PartitionAssignment):
        has_decided = False

        async def next_decision(self, number):
            if self.has_decided:
                await asyncio.Event().wait()
            self.has_decided = True
            return True

        def ask_again(self): ...

        async def close(self): ...

    class FailingWriter(Writer):
        async def commit(self, writes):
            has_failed.set()
            raise LogError("no answer")

        async def close(self):
            await asyncio.sleep(0)

    async def open_failing(name):
        return FailingWriter()

    has_failed = asyncio.Event()
    monkeypatch.setattr(rig.log, "open_writer", open_failing)
    runner = Runner(
        rig.log, FIRST.service_partitions(HEADER)[0], rig.telemetry, NEVER, SoleAssignment()
    )
    rig.tasks[runner] = asyncio.create_task(runner.run())
    await runner.catch_up()
    await rig.send(1)
    await has_failed.wait()
    for _ in range(turns):
        await asyncio.sleep(0)
    await rig.crash(runner)


async def test_a_new_process_goes_on_in_the_same_file(tmp_path):
    for value in (1, 2, 3):
        async with rig_on(f"sqlite:{tmp_path / 'burza.db'}") as rig:
            await rig.send(value)
            await rig.caught_up(FIRST, snapshot_every=2)
            totals = await rig.totals(MIDDLE)
    assert totals == [1, 3, 6]


async def test_a_service_with_no_outputs_of_its_own_still_writes_dead_letters(rig):
    class SilentView(View):
        def apply(self, message):
            raise AssertionError(message)

    await rig.put(REQUESTS, b"garbage")
    for _ in range(2):
        await rig.crash(await rig.caught_up(spec_of(lambda _: SilentView())))
    assert await rig.origins(DEAD_LETTERS) == [Origin("first-0", 1, 0)]


async def test_it_is_ready_only_once_its_backlog_is_stored(rig):
    await rig.send(*[1] * 5000)
    runner = rig.start(FIRST)
    seen = []
    while not runner.is_ready:
        await runner.next_batch()
        seen.append((runner.position, runner.is_ready))
    assert seen == [(0, False), (4096, False), (5000, True)]


async def test_an_instance_joins_its_group_only_when_all_its_partitions_are_ready(rig):
    joined = asyncio.Event()

    class WatchedAssignment(PartitionAssignment):
        async def next_decision(self, number):
            joined.set()
            await asyncio.Event().wait()

        def ask_again(self): ...

        async def close(self): ...

    assignment = WatchedAssignment()
    runners = []
    runners += [
        Runner(rig.log, each, rig.telemetry, NEVER, assignment, peers=runners)
        for each in SECOND.service_partitions(HEADER)
    ]
    for runner in runners:
        assert not joined.is_set()
        rig.tasks[runner] = asyncio.create_task(runner.run())
        await runner.catch_up()
        for _ in range(20):
            await asyncio.sleep(0)
    await joined.wait()
