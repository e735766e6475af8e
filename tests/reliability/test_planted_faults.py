"""The checker bites: each fault planted here breaks a promise, and is caught under its name."""

import itertools
from dataclasses import replace
from functools import partial

import pytest

from burza.app.services import SERVICES
from burza.domain.calendar import NEVER_US
from burza.domain.messages import CrossAnnounced, MemberSwitched, OutageThresholdSet, TradeExecuted
from burza.domain.service import Service
from burza.domain.topics import Topic
from burza.runtime.codec.records import decode, encode, unnumbered
from burza.runtime.log.interface import FencedError, LogError
from burza.runtime.log.memory import MemoryLog
from burza.runtime.loop import lateness, leadership, timer
from tools.promises.checker import Promise
from tools.simulation.simulator import simulate

# They all pass without a planted fault: see test_simulation.py.
SEEDS = range(100)


def is_caught(promise, new_log=MemoryLog, detail=""):
    breaches = (breach for seed in SEEDS for breach in simulate(seed, new_log).breaches)
    return any(breach.promise is promise and detail in breach.detail for breach in breaches)


class PowerLossLog:
    """A log that loses power once, and with it the last writes that it had acknowledged."""

    AT_WRITE = 150

    def __init__(self, unsynced_writes):
        self._unsynced_writes = unsynced_writes
        self._log = MemoryLog()
        self._topics = {}
        self._journal = []
        self._count = itertools.count()

    def __getattr__(self, name):
        return getattr(self._log, name)

    async def create_topics(self, counts):
        self._topics |= counts
        await self._log.create_topics(counts)

    async def append(self, writes):
        await self._write(self._log.append, writes)

    async def open_writer(self, name):
        writer = await self._log.open_writer(name)
        writer.commit = partial(self._write, writer.commit)
        return writer

    async def _write(self, store, writes):
        await store(writes)
        self._journal.append(writes)
        if next(self._count) == self.AT_WRITE:
            restarted = MemoryLog()
            await restarted.create_topics(self._topics)
            for each in self._journal[: -self._unsynced_writes]:
                await restarted.append(each)
            await self._log.close()
            self._log = restarted


def test_an_early_acknowledgement():
    assert is_caught(Promise.STORED, partial(PowerLossLog, unsynced_writes=30))


def test_a_missing_fence():
    class UnfencedLog(MemoryLog):
        numbers = itertools.count()

        async def open_writer(self, name):
            return await super().open_writer(f"{name} {next(self.numbers)}")

    assert is_caught(Promise.ONE_WRITER, UnfencedLog)


def test_requests_that_overtake_each_other():
    class ReversingLog(MemoryLog):
        async def append(self, writes):
            await super().append(
                {
                    p: list(rs)[::-1] if p.topic == Topic.RISK_INBOX.value else rs
                    for p, rs in writes.items()
                }
            )

    assert is_caught(Promise.ORDER_KEPT, ReversingLog)


def test_garbage_that_vanishes_without_a_word():
    class DroppingLog(MemoryLog):
        async def append(self, writes):
            await super().append(
                {p: [r for r in rs if not r.value.startswith(b"?")] for p, rs in writes.items()}
            )

    assert is_caught(Promise.NOTHING_STOPS, DroppingLog)


@pytest.fixture
def plant(monkeypatch):
    """Wraps a service, since a compiled one can be neither patched nor derived from."""

    def plant(name, on_input=lambda message: [message], on_snapshot=lambda state: None):
        first, *others = SERVICES[name].state_machines
        spec = first.spec

        class FaultyService(Service):
            def __init__(self, context):
                self.real = spec.build(context)

            def apply(self, message):
                for each in on_input(message):
                    self.real.apply(each)

            def snapshot(self):
                state = decode(encode(self.real.snapshot(), unnumbered()))
                on_snapshot(state)
                return state

            def restore(self, state):
                self.real.restore(state)

            def due_us(self):
                return self.real.due_us()

            def heartbeat_due_us(self):
                return self.real.heartbeat_due_us()

        hosted = (first._replace(spec=replace(spec, build=FaultyService)), *others)
        monkeypatch.setitem(SERVICES, name, replace(SERVICES[name], state_machines=hosted))

    return plant


def test_a_field_left_out_of_a_snapshot(plant):
    def forget_the_last_price(state):
        for market in state.markets:
            market.session.reference_price = market.instrument.reference_price

    plant("matching", on_snapshot=forget_the_last_price)
    assert is_caught(Promise.LOG_IS_TRUTH)


def test_a_trade_that_is_published_twice(plant):
    plant("market-data", on_input=lambda each: [each] * (1 + isinstance(each, TradeExecuted)))
    assert is_caught(Promise.EXACTLY_ONCE)


def test_a_kill_that_is_confirmed_but_not_carried_out(plant):
    def disarm(message):
        if isinstance(message, MemberSwitched):
            return [MemberSwitched(message.time_us, message.request_id, message.member, False)]
        return [message]

    plant("matching", on_input=disarm)
    assert is_caught(Promise.KILL_IS_FINAL)


@pytest.mark.parametrize(
    ("threshold_s", "detail"), [(10**6, "matching was down"), (30, "matching was up")]
)
def test_an_outage_that_is_missed_or_made_up(plant, threshold_s, detail):
    def replace_threshold(message):
        is_threshold = isinstance(message, OutageThresholdSet)
        return [OutageThresholdSet(message.time_us, threshold_s) if is_threshold else message]

    plant("matching", on_input=replace_threshold)
    assert is_caught(Promise.OUTAGE_HALTS, detail=detail)


def test_a_member_named_in_public(plant):
    def name_the_buyer(message):
        if isinstance(message, TradeExecuted):
            return [CrossAnnounced(message.time_us, message.buyer.member, message.quantity)]
        return [message]

    plant("market-data", on_input=name_the_buyer)
    assert is_caught(Promise.ANONYMOUS)


def test_a_leader_that_rebuilds_after_a_false_alarm():
    async def without_saying_why(commit, writes):
        try:
            await commit(writes)
        except FencedError:
            raise LogError("refused") from None

    class VagueLog(MemoryLog):
        async def open_writer(self, name):
            writer = await super().open_writer(name)
            writer.commit = partial(without_saying_why, writer.commit)
            return writer

    assert is_caught(Promise.NOTHING_STOPS, VagueLog, "rebuilt its state after a false alarm")


def test_a_leader_that_never_asks_for_the_lead_back(monkeypatch):
    monkeypatch.setattr(leadership, "RECLAIM_AFTER_S", 10**6)
    monkeypatch.setattr(leadership, "_MAX_RECLAIM_AFTER_S", 10**6)
    assert is_caught(Promise.NOTHING_STOPS, detail="did not get the lead back")


@pytest.mark.parametrize("detail", ["trading stalled on a slow log", "times on a slow log"])
def test_standbys_that_never_back_off(monkeypatch, detail):
    monkeypatch.setattr(lateness, "_MAX_BACKOFF", 1)
    assert is_caught(Promise.NOTHING_STOPS, detail=detail)


def test_standbys_that_never_tick(monkeypatch):
    due_us = timer._due_us
    monkeypatch.setattr(
        timer,
        "_due_us",
        lambda each, clock: NEVER_US if each.is_standing_by else due_us(each, clock),
    )
    assert is_caught(Promise.NOTHING_STOPS, detail="waited for a dead leader")


def test_standbys_that_wait_for_the_group(monkeypatch):
    monkeypatch.setattr(lateness, "LOOK_EVERY_S", 2)
    assert is_caught(Promise.NOTHING_STOPS, detail="waited for a dead leader")
