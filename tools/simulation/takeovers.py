"""Stories in which standbys take over. Each has no other fault, so that it can set time limits."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import Final, NamedTuple

from burza.app.services import MATCHING
from burza.domain.calendar import SECOND_US
from burza.domain.messages import Tick, Trade, TradeExecuted
from burza.domain.service import Service, ServiceContext
from burza.domain.topics import Topic
from burza.runtime.codec.records import decode, encode, unnumbered
from burza.runtime.log.interface import Partition
from burza.runtime.log.kafka.group import SESSION_TIMEOUT_S
from burza.runtime.loop.runner import Runner
from tools.promises.checker import Breach, Promise
from tools.simulation.broker import SimulatedBroker
from tools.simulation.context import SimulationContext
from tools.simulation.faulty_log import Lateness
from tools.simulation.passing_time import PassingTime
from tools.simulation.process import SimulatedProcess

# From just beyond a standby's usual patience to several times that.
_LATE_BY_S: Final = (0.3, 1.2)
# An instance that has backed off as far as it can asks for the lead after 160 s.
_LEAD_BACK_WITHIN_S: Final = 165
_SLOW_ROUNDS: Final = 2
# For each round, in units of the log's lateness.
_SLOW_ROUND_WITHIN: Final = 100
# Of one partition. Each of two instances may have to double its patience three or four times.
_MAX_FIRST_TAKEOVERS: Final = 10
# After that, the lead moves only when the group's choice asks to have it back.
_LATER_TAKEOVER_EVERY_US: Final = 5 * SECOND_US
_AUCTION_ENDS_WITHIN_US: Final = 330 * SECOND_US
# A standby that has backed off waits longer, until it has been calm for this times its back-off.
_CALM_AFTER_US: Final = 5 * SECOND_US
_PUBLISHED_WITHIN_US: Final = SECOND_US

_Play = Callable[[], Awaitable[None]]


class _Instance(NamedTuple):
    process: SimulatedProcess
    runner: Runner[Service]

    @property
    def name(self) -> str:
        return self.runner.service_partition.name

    @property
    def can_write(self) -> bool:
        """A leader that has been fenced learns of it only with its next commit."""
        link = self.process.link
        assert link.broker is not None
        return self.runner.is_leading and link.broker.writers[self.name] is link.writers[self.name]

    @property
    def is_assigned(self) -> bool:
        partition = self.runner.service_partition.checkpoints
        assert partition is not None
        return self.process.link.memberships[partition.topic].has(partition.number)


class TakeoverStories:
    def __init__(
        self, context: SimulationContext, processes: list[SimulatedProcess], time: PassingTime
    ) -> None:
        self.breaches: list[Breach] = []
        self._context = context
        self._processes = processes
        self._time = time
        counts = Counter(name for each in processes for name in each.names)
        self._doubled = [each for each in processes if all(counts[name] > 1 for name in each.names)]

    @property
    def has_standby(self) -> bool:
        return bool(self._doubled)

    @property
    def can_outrun_group(self) -> bool:
        """Whether matching has a standby, and the group is as slow to notice a death as Kafka's."""
        has_standby = any(MATCHING.name in each.names for each in self._doubled)
        return has_standby and self._broker.detection_s == SESSION_TIMEOUT_S

    @property
    def _broker(self) -> SimulatedBroker:
        broker = self._processes[0].link.broker
        assert broker is not None
        return broker

    async def false_alarm(self, play_round: _Play) -> None:
        """A healthy leader is fenced. It must keep its state, and get the lead back."""
        chance = self._context.chance
        async with self._without_other_faults():
            leaders = [each for each in self._leaders() if each.is_assigned]
            if not leaders:
                return
            leader, late_s = chance.choice(leaders).process, chance.uniform(*_LATE_BY_S)
            services = {each: each.runner.service for each in leaders if each.process is leader}
            if chance.random() < 0.5:
                cause, leader.link.lateness = "a late commit", Lateness(commit_s=late_s)
            else:
                [standby] = [
                    e for e in self._doubled if e.names == leader.names and e is not leader
                ]
                cause, standby.link.lateness = "a late view", Lateness(checkpoint_read_s=late_s)
            await play_round()
            await asyncio.sleep(late_s)
            self._set_lateness(Lateness())
            if not all(each.can_write for each in services):
                await play_round()  # So that it has a commit from which to learn of it.
                await self._time.calm_down()
            if fenced := [each for each in services if each.runner.is_standing_by]:
                self._context.faults[f"false alarm, by {cause}"] += 1
                await self._check_lead_comes_back(fenced)
            for each, service in services.items():
                if each.runner.service is not service:
                    self._fail(f"{each.name} rebuilt its state after a false alarm")

    async def _check_lead_comes_back(self, fenced: list[_Instance]) -> None:
        for _ in range(_LEAD_BACK_WITHIN_S):
            await asyncio.sleep(1)
            if not (fenced := [each for each in fenced if not each.can_write]):
                return
        self._fail(f"{fenced[0].name} did not get the lead back after a false alarm")

    async def slow_log(self, play_round: _Play) -> None:
        """Every instance is late. Trading must go on, with few changes of the leader."""
        chance, broker = self._context.chance, self._broker
        late_s = chance.uniform(*_LATE_BY_S)
        what, lateness = chance.choice(
            (("write", Lateness(append_s=late_s, commit_s=late_s)), ("call", Lateness(late_s)))
        )
        limit_s = _SLOW_ROUNDS * _SLOW_ROUND_WITHIN * late_s

        def give_up() -> None:
            self._fail(f"trading stalled on a slow log, with {late_s:.2f} s for each {what}")
            self._set_lateness(Lateness())

        async with self._without_other_faults():
            self._context.faults[f"slow log, for every {what}"] += 1
            openings, start_us = broker.openings.copy(), self._context.now_us()
            self._set_lateness(lateness)
            limit = asyncio.get_running_loop().call_later(limit_s, give_up)
            for _ in range(_SLOW_ROUNDS):
                await play_round()
            limit.cancel()
            self._set_lateness(Lateness())
            later = (self._context.now_us() - start_us) // _LATER_TAKEOVER_EVERY_US
            for name, count in (broker.openings - openings).items():
                if count > _MAX_FIRST_TAKEOVERS + later:
                    self._fail(f"{name} changed its leader {count} times on a slow log")

    async def death_before_auction_end(self, cross: _Play) -> None:
        """No order comes to wake the standby, yet it must publish the auction's trades at once."""
        context = self._context
        async with self._without_other_faults():
            await cross()
            await self._time.wait_for_timers()
            await self._time.calm_down()
            ends = [
                (end_us, each.runner.service_partition.number)
                for each in self._leaders()
                if each.runner.service_partition.spec.name == MATCHING.name
                for end_us in self._coming_trades_us(each.runner)
            ]
            quiet_us = _CALM_AFTER_US * self._largest_backoff() + SECOND_US
            if not ends or min(ends)[0] < context.now_us() + quiet_us:
                return
            end_us, number = min(ends)
            await self._time.skip_to(end_us - quiet_us)
            await self._sleep_until(end_us - context.chance.randrange(1, SECOND_US // 2))
            name = f"{MATCHING.name}-{number}"
            for leader in [each.process for each in self._leaders() if each.name == name]:
                context.faults[f"death before an auction's end in {context.header.timezone}"] += 1
                leader.keep_down()
                await self._sleep_until(end_us + _PUBLISHED_WITHIN_US)
                if end_us not in await self._published_trades_us(number):
                    self._fail(f"an auction that ended at {end_us} waited for a dead leader")
                leader.let_start()

    def _largest_backoff(self) -> int:
        runners = [runner for each in self._processes for runner in each.exchange.runners]
        return max(each._leadership._lateness._backoff for each in runners if each._leadership)

    def _coming_trades_us(self, runner: Runner[Service]) -> list[int]:
        """An auction's end is random, so a copy of the service is run ahead to find it."""
        place = runner.service_partition
        context = ServiceContext(place.header, place.number)
        copy = place.spec.build(context)
        copy.restore(decode(encode(runner.service.snapshot(), unnumbered())))
        copy.apply(Tick(self._context.now_us() + _AUCTION_ENDS_WITHIN_US))
        return [each.time_us for each in context.sent if isinstance(each, TradeExecuted)]

    async def _published_trades_us(self, number: int) -> list[int]:
        batches = self._context.log.scan(Partition(Topic.TRADES.value, number))
        messages = [decode(each.value) async for records in batches for each in records]
        return [each.time_us for each in messages if isinstance(each, Trade)]

    @asynccontextmanager
    async def _without_other_faults(self) -> AsyncIterator[None]:
        await self._time.calm_down()
        while not self._are_groups_settled():  # noqa: ASYNC110
            await asyncio.sleep(1)
        yield
        self._context.is_calm = False

    def _are_groups_settled(self) -> bool:
        """Each member that has yet to join or be given up may move the lead."""
        living = {m for each in self._processes for m in each.link.memberships.values()}
        return living == {m for each in self._broker.groups.values() for m in each.members}

    def _leaders(self) -> list[_Instance]:
        """Those that have a standby."""
        instances = [_Instance(each, r) for each in self._doubled for r in each.exchange.runners]
        return [each for each in instances if each.can_write]

    def _set_lateness(self, lateness: Lateness) -> None:
        for process in self._processes:
            process.link.lateness = lateness

    async def _sleep_until(self, time_us: int) -> None:
        await asyncio.sleep((time_us - self._context.now_us()) / SECOND_US)

    def _fail(self, detail: str) -> None:
        self.breaches.append(Breach(Promise.NOTHING_STOPS, detail))
