"""Two instances of one service, on a loop whose time is simulated."""

import asyncio
from functools import partial, wraps

import pytest

from burza.domain.messages import Checkpoint, Fault, Incident
from burza.domain.topics import Topic
from burza.runtime import message_io
from burza.runtime.log.interface import LogError, PartitionAssignment
from burza.runtime.loop import incidents, runner
from burza.runtime.loop.lateness import Suspicion
from burza.runtime.loop.leadership import HAND_OVER_S, RECLAIM_AFTER_S
from burza.runtime.loop.runner import Runner
from burza.runtime.loop.verify import verify
from burza.runtime.telemetry.setup import Telemetry
from tests.runtime.loop.toys import (
    FIRST,
    HEADER,
    MIDDLE,
    NEVER,
    REQUESTS,
    RESULTS,
    SECOND,
    Adder,
    request,
    rig_on,
    spec_of,
)
from tools.simulation.loop import VirtualLoop

PARTITION = FIRST.service_partitions(HEADER)[0]


def in_simulated_time(test):
    @wraps(test)
    def run(**arguments):
        with asyncio.Runner(loop_factory=VirtualLoop) as loop:
            loop.run(asyncio.wait_for(test(**arguments), 10_000))

    return run


class Membership(PartitionAssignment):
    """Of a group that always chooses its first member, and never notices a death."""

    def __init__(self, group):
        self._group = group
        self._decisions = asyncio.Queue()
        group.append(self)
        self.ask_again()

    async def next_decision(self, number):
        return await self._decisions.get()

    def ask_again(self):
        for member in self._group:
            member._decisions.put_nowait(member is self._group[0])

    async def close(self): ...


class SlowableInstance:
    """Stands between a runner and the log, so that its commits or its looks can be slow."""

    def __init__(self, rig, group, partition=PARTITION, suspicion=None):
        self.commit_s = self.look_s = 0
        self.commits = []
        self.loses_answers = False
        self._log = rig.log
        self._telemetry = Telemetry()
        self.runner = Runner(
            self, partition, self._telemetry, NEVER, Membership(group), suspicion=suspicion
        )
        rig.tasks[self.runner] = asyncio.create_task(self.runner.run())

    def __getattr__(self, name):
        return getattr(self._log, name)

    async def offset_range(self, partition):
        await asyncio.sleep(self.look_s)
        return await self._log.offset_range(partition)

    async def open_writer(self, name):
        writer = await self._log.open_writer(name)
        commit = writer.commit

        async def slow_commit(writes):
            await asyncio.sleep(self.commit_s)
            await commit(writes)
            self.commits.append(len(writes.get(MIDDLE, [])))
            if self.loses_answers:
                raise LogError("no answer")

        writer.commit = slow_commit
        return writer

    @property
    def takeovers(self):
        labels = {"service": "first", "partition": "0"}
        return self._telemetry.metrics.registry.get_sample_value("burza_takeovers_total", labels)


async def pair_on(rig):
    group = []
    leader, standby = SlowableInstance(rig, group), SlowableInstance(rig, group)
    await asyncio.sleep(1)
    assert (leader.runner.is_leading, standby.runner.is_leading) == (True, False)
    return leader, standby


async def seconds_to_publish(rig, *amounts, to=MIDDLE):
    now_s = asyncio.get_running_loop().time
    started_s, end = now_s(), (await rig.log.offset_range(to)).end
    reader = await rig.log.open_reader(to, end)
    await rig.send(*amounts)
    while reader.position < end + len(amounts):
        await reader.read()
    return now_s() - started_s


@pytest.mark.parametrize("published", range(4))
@in_simulated_time
async def test_a_standby_commits_just_what_a_dead_leader_had_not(published):
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        for _ in range(published):
            await seconds_to_publish(rig, 1)
        await rig.crash(leader.runner)
        assert 0.249 <= await seconds_to_publish(rig, 1, 1) <= 0.36
        assert await rig.totals(MIDDLE) == list(range(1, published + 3))
        assert (standby.takeovers, standby.commits) == (1, [2])
        assert await verify(rig.log, HEADER, [FIRST]) == published + 2


@pytest.mark.parametrize("every_s", [0.002, 0.07, 0.3, 20])
@in_simulated_time
async def test_a_leader_that_keeps_committing_keeps_the_lead(every_s):
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        leader.commit_s = 0.15
        for _ in range(200):
            await rig.send(1)
            await asyncio.sleep(every_s)
        await leader.runner.catch_up()
        assert (standby.takeovers, sum(leader.commits)) == (0, 200)


@in_simulated_time
async def test_a_false_alarm_costs_no_recovery_and_the_group_gets_its_way_later():
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        for _ in range(3):
            await seconds_to_publish(rig, 1)
        state, leader.commit_s = leader.runner.service, 1
        await seconds_to_publish(rig, 1)
        await asyncio.sleep(1)
        leader.commit_s = 0
        assert (leader.runner.is_leading, standby.runner.is_leading) == (False, True)

        await asyncio.sleep(RECLAIM_AFTER_S + HAND_OVER_S)
        assert (leader.runner.is_leading, standby.runner.is_leading) == (True, False)
        assert await seconds_to_publish(rig, 1) < 0.01
        assert leader.runner.service is state
        assert await rig.totals(MIDDLE) == [1, 2, 3, 4, 5]
        assert (leader.takeovers, standby.takeovers) == (0, 1)


@in_simulated_time
async def test_a_log_that_is_slow_for_all_calls_alarms_nobody():
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        leader.commit_s, standby.look_s = 1.2, 0.4
        for _ in range(5):
            await seconds_to_publish(rig, 1)
        assert standby.takeovers == 0


@pytest.mark.parametrize("commit_s", [0.4, 1, 3, 7])
@in_simulated_time
async def test_instances_whose_writes_are_all_slow_stop_fencing_each_other(commit_s):
    async with rig_on("memory:") as rig:
        pair = await pair_on(rig)
        for instance in pair:
            instance.commit_s = commit_s
        for _ in range(20):
            await seconds_to_publish(rig, 1)
        assert sum(each.takeovers for each in pair) <= 12

        for instance in pair:
            instance.commit_s = 0
        for _ in range(200):
            await seconds_to_publish(rig, 1)
            await asyncio.sleep(1)
        assert pair[0].runner.is_leading
        await rig.crash(pair[0].runner)
        assert await seconds_to_publish(rig, 1) <= 0.36
        assert await rig.totals(MIDDLE) == list(range(1, 222))


@in_simulated_time
async def test_a_large_commit_is_given_longer():
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        leader.commit_s = 0.45
        await seconds_to_publish(rig, *[1] * 30_000)
        assert standby.takeovers == 0


@in_simulated_time
async def test_a_standby_that_missed_a_waiver_recovers_before_it_leads():
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        await rig.crash(leader.runner)
        waiver = Incident(runner="first-0", offset=0, fault=Fault.BROKEN_INVARIANT, detail="")
        await incidents.waive(rig.log, waiver, None)
        await rig.send(100)
        await seconds_to_publish(rig, 1)
        assert await rig.totals(MIDDLE) == [1]
        assert standby.runner.service.total == 1


@in_simulated_time
async def test_a_standby_whose_state_does_not_lead_to_the_checkpoint_publishes_nothing():
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        await rig.crash(leader.runner)
        await rig.send(1, 1)
        await message_io.append(rig.log, PARTITION.checkpoints, [Checkpoint(2, {str(MIDDLE): 1})])
        await asyncio.sleep(2)
        assert "a rebuild writes" in standby.runner.parked
        assert await rig.totals(MIDDLE) == []


@in_simulated_time
async def test_a_leader_applies_during_a_commit_up_to_a_bound(monkeypatch):
    monkeypatch.setattr(runner, "MAX_UNCOMMITTED_OUTPUTS", 3)
    async with rig_on("memory:") as rig:
        leader = SlowableInstance(rig, [])
        await asyncio.sleep(1)
        leader.commit_s = 1
        for _ in range(9):
            await rig.put(REQUESTS, request(1))
            await asyncio.sleep(0.1)
        assert (leader.runner.service.total, leader.runner.position) == (4, 0)
        await leader.runner.catch_up()
        assert await rig.totals(MIDDLE) == list(range(1, 10))


@in_simulated_time
async def test_inputs_that_keep_coming_do_not_put_a_takeover_off():
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        await rig.crash(leader.runner)
        for _ in range(10):
            await rig.put(REQUESTS, *[request(1)] * 5000)
            await asyncio.sleep(0.05)
        assert standby.runner.is_leading


@in_simulated_time
async def test_two_services_that_died_together_are_taken_over_almost_together():
    async with rig_on("memory:") as rig:
        leaders, suspicion = [], Suspicion()
        for partition in (PARTITION, SECOND.service_partitions(HEADER)[0]):
            group = []
            leaders.append(SlowableInstance(rig, group, partition))
            SlowableInstance(rig, group, partition, suspicion)
        await asyncio.sleep(1)
        for leader in leaders:
            await rig.crash(leader.runner)
        assert await seconds_to_publish(rig, 1, to=RESULTS) <= 0.36


@in_simulated_time
async def test_a_leader_whose_commit_fails_asks_for_the_lead_again_at_once():
    async with rig_on("memory:") as rig:
        leader, _ = await pair_on(rig)
        leader.loses_answers = True
        await seconds_to_publish(rig, 1)
        await asyncio.sleep(0.1)
        assert leader.runner.is_leading
        assert await rig.totals(MIDDLE) == [1]


@in_simulated_time
async def test_a_choice_of_the_group_that_stays_slow_asks_for_the_lead_less_often():
    async with rig_on("memory:") as rig:
        leader, standby = await pair_on(rig)
        leader.commit_s = 0.6
        for _ in range(300):
            await rig.send(1)
            await asyncio.sleep(1)
        assert 2 <= standby.takeovers <= 300 / 20 + 2


@in_simulated_time
async def test_an_unpark_cannot_waive_what_a_standby_has_applied_and_published():
    class FaultyAdder(Adder):
        def apply(self, message):
            if message.cancelled_orders == 13:
                raise MemoryError
            super().apply(message)

    [faulty] = spec_of(partial(FaultyAdder, Topic.MATCHING_INBOX)).service_partitions(HEADER)
    async with rig_on("memory:") as rig:
        group = []
        leader, standby = SlowableInstance(rig, group, faulty), SlowableInstance(rig, group)
        await asyncio.sleep(1)
        await seconds_to_publish(rig, 13)
        group[0].ask_again()  # This gives the parked instance a writer that is not fenced.
        await asyncio.sleep(0.01)
        await rig.command_unpark(leader.runner)
        await asyncio.sleep(2)
        await seconds_to_publish(rig, 1)
        assert incidents.waived(await rig.history(), "first-0") == []
        assert (await rig.totals(MIDDLE), standby.runner.parked) == ([13, 14], None)
        assert await verify(rig.log, HEADER, [FIRST]) == 2


@in_simulated_time
async def test_a_leader_that_turns_out_to_disagree_with_the_log_commits_nothing():
    async with rig_on("memory:") as rig:
        leader = SlowableInstance(rig, group := [])
        await asyncio.sleep(1)
        await message_io.append(rig.log, PARTITION.checkpoints, [Checkpoint(2, {str(MIDDLE): 1})])
        group[0].ask_again()
        await asyncio.sleep(1)
        await rig.send(1, 1)
        await asyncio.sleep(1)
        assert "a rebuild writes" in leader.runner.parked
        assert leader.commits == []


@in_simulated_time
async def test_a_leader_that_must_give_way_leads_on_until_its_successor_is_there():
    async with rig_on("memory:") as rig:
        group = []
        old = SlowableInstance(rig, group)
        new = SlowableInstance(rig, group)
        await asyncio.sleep(1)
        new.look_s = 0.3
        group.reverse()
        group[0].ask_again()
        await asyncio.sleep(0.01)
        assert await seconds_to_publish(rig, 1) < 0.01
        await asyncio.sleep(3)
        assert await seconds_to_publish(rig, 1) < 0.01
        await new.runner.catch_up()
        assert (old.commits, new.commits, old.runner.is_leading) == ([1], [1], False)


@in_simulated_time
async def test_a_slow_commit_of_long_ago_does_not_delay_a_takeover():
    async with rig_on("memory:") as rig:
        group = []
        old = SlowableInstance(rig, group)
        await asyncio.sleep(1)
        old.commit_s = 0.3
        await seconds_to_publish(rig, 1)
        old.commit_s = 0
        await asyncio.sleep(60)
        new = SlowableInstance(rig, group)
        group.reverse()
        group[0].ask_again()
        await asyncio.sleep(1)
        await rig.crash(new.runner)
        assert await seconds_to_publish(rig, 1) <= 0.36
