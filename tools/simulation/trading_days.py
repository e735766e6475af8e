"""Several trading days of one venue, with faults, and the checker's verdict on them."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable
from datetime import date
from functools import partial
from typing import Final

from burza.app.services import SERVICES
from burza.domain.calendar import SECOND_US, Calendar, day_number
from burza.domain.message_kinds import Command, Request
from burza.domain.messages import (
    CancelTrade,
    ConfigureVenue,
    CorporateAction,
    DeclareCorporateAction,
    Instrument,
    ListInstrument,
    SetStatus,
    Side,
    SwitchAction,
    TradingModel,
    TradingStatus,
)
from burza.domain.prices import ONE
from burza.domain.topics import Topic
from burza.files.venue.venue_file import Venue
from burza.runtime.log.batch import Record
from burza.runtime.log.interface import Partition
from burza.runtime.telemetry.setup import Telemetry
from tools.promises.client_history import ClientHistory
from tools.simulation.broker import SimulatedBroker
from tools.simulation.clients import SimulatedClients
from tools.simulation.context import SimulationContext
from tools.simulation.orders import ICEBERG_QUANTITY, Trader
from tools.simulation.outage_plans import OutagePlan, draw_auction, draw_plan
from tools.simulation.passing_time import PassingTime
from tools.simulation.process import SimulatedProcess
from tools.simulation.takeovers import TakeoverStories

# The first days lead over a weekend on which the clocks change, a holiday, and a month's end.
FIRST_DAYS: Final = [
    day_number(date(2026, *each)) for each in ((3, 26), (4, 29), (6, 15), (10, 22))
]
DAWN_S: Final = 6 * 3600
_TIMERS_LOOK_WITHIN_S: Final = 0.51
_DAYS: Final = 3
_PERIODS_PER_DAY: Final = 3
# Long enough for a Cross Request to be followed, and for a structured product's call to end.
_BETWEEN_ROUNDS_US: Final = 45 * SECOND_US
_OUTAGE_AFTER_S: Final = 60
_OUTAGE_LENGTHS_S: Final = (150, 600, 1800, 4 * 3600)
# An outage ends by then, so that the next day starts on time.
_LATE_EVENING_S: Final = 23 * 3600
# Of each story, on each day.
_TAKEOVER_STORY_ODDS: Final = 0.2

# A time, and what is played then.
_Step = tuple[int, Callable[[], Awaitable[None]]]


class TradingDays:
    def __init__(self, context: SimulationContext, venue: Venue, telemetry: Telemetry) -> None:
        self.seen = ClientHistory(iceberg_quantity=ICEBERG_QUANTITY)
        self.processes = _lay_out(context, telemetry)
        self.clients = SimulatedClients(context, self.processes, self.seen)
        self._time = PassingTime(context, self.processes, venue.rules.outage_after_s)
        self.takeovers = TakeoverStories(context, self.processes, self._time)
        self.seen.downtimes = self._time.downtimes
        self._context = context
        self._chance = context.chance
        self._venue = venue
        self._instruments = venue.instruments
        self._calendar = Calendar(venue.rules.timezone)
        self._calendar.set_holidays(venue.rules.holidays)
        names = [each.member for each in venue.members]
        types = venue.rules.duties.account_types.items()
        own = next(name for name, each in types if not (each.is_clients or each.is_for_quotes))
        self._traders = [
            Trader(name, [other for other in names if other != name], own, context.chance)
            for name in names
        ]
        # Each member's requests of today and of the trading day before, which it may repeat.
        self._today: defaultdict[str, list[Request]] = defaultdict(list)
        self._yesterday: defaultdict[str, list[Request]] = defaultdict(list)
        self._commands = 0

    async def play(self) -> None:
        context = self._context
        async with asyncio.TaskGroup() as group:
            tasks = [group.create_task(each.supervise()) for each in self.processes]
            await self.clients.call("supervision", lambda exchange: exchange.load(self._venue))
            await self._time.calm_down()
            day = self._calendar.day_of(context.now_us())
            for _ in range(_DAYS):
                await self._play_day(day)
                day = self._calendar.next_trading_day(day)
            # Every order that was ever acknowledged must now be reported filled or cancelled.
            await asyncio.gather(
                *(self.clients.switch(each.member, SwitchAction.KILL) for each in self._traders)
            )
            await self._time.calm_down()
            for task in tasks:
                task.cancel()
        for trader in self._traders:
            self.seen.bad_client_ids |= trader.bad_client_ids

    async def _play_day(self, day: int) -> None:
        await self._time.skip_to(self._calendar.at(day, DAWN_S))
        await asyncio.sleep(_TIMERS_LOOK_WITHIN_S)
        self._context.is_calm = False
        self._yesterday, self._today = self._today, defaultdict(list)
        periods: list[tuple[int, Instrument]] = []
        while len(periods) < _PERIODS_PER_DAY:
            instrument = self._chance.choice(self._instruments)
            periods += [
                (self._calendar.at(day, s), instrument) for s in self._draw_times(instrument)
            ]
        steps: list[_Step] = [(us, partial(self._play_period, day, each)) for us, each in periods]
        steps += self._draw_takeovers(day)
        if self._chance.random() < 0.7:
            plan = draw_plan(self._instruments, self._chance)
            steps.append((self._calendar.at(day, plan.cross_s), partial(self._go_down, day, plan)))
        for time_us, play in sorted(steps, key=lambda step: step[0]):
            await self._time.skip_to(time_us)
            await play()
        # No fault lasts overnight: see "What is not covered" in docs/operations/reliability.md.
        await self._time.calm_down()

    def _draw_takeovers(self, day: int) -> list[_Step]:
        takeovers, chance = self.takeovers, self._chance
        steps: list[_Step] = []
        for story in (takeovers.false_alarm, takeovers.slow_log):
            if takeovers.has_standby and chance.random() < _TAKEOVER_STORY_ODDS:
                instrument = chance.choice(self._instruments)
                time_us = self._calendar.at(day, self._draw_times(instrument)[-1])
                steps.append((time_us, partial(story, partial(self._play_round, day, instrument))))
        if takeovers.can_outrun_group and chance.random() < 2 * _TAKEOVER_STORY_ODDS:
            plan = draw_auction(self._instruments, chance)
            death = partial(takeovers.death_before_auction_end, partial(self._cross, plan))
            steps.append((self._calendar.at(day, plan.cross_s), death))
        return steps

    async def _play_period(self, day: int, instrument: Instrument) -> None:
        start_us = self._context.now_us()
        await self._play_round(day, instrument)
        await self._time.skip_to(start_us + _BETWEEN_ROUNDS_US)
        await self._play_round(day, instrument)

    async def _cross(self, plan: OutagePlan) -> None:
        for trader, side in zip(self._traders[1:], (Side.SELL, Side.BUY), strict=True):
            request = trader.order_at(plan.instrument.symbol, side, plan.price)
            self.seen.sent[trader.member].append(request.client_id)
            await self.clients.send(trader.member, [request])

    async def _go_down(self, day: int, plan: OutagePlan) -> None:
        context, symbol = self._context, plan.instrument.symbol
        await self._cross(plan)
        await self._time.skip_to(self._calendar.at(day, plan.down_s))
        await self._time.wait_for_timers()
        if plan.is_halted:
            halt = SetStatus(*self._head(), symbol, TradingStatus.HALTED, "news is due")
            halt.until_us = context.now_us() + 900 * SECOND_US
            await self.clients.command(halt)
        rules = self._venue.rules.copy()
        rules.outage_after_s = _OUTAGE_AFTER_S
        await self.clients.command(ConfigureVenue(*self._head(), rules))
        until_us = context.now_us() + self._chance.choice(_OUTAGE_LENGTHS_S) * SECOND_US
        until_us = min(until_us, self._calendar.at(day, _LATE_EVENING_S))
        meanwhile = partial(self._play_round, day, plan.instrument)
        await self._time.go_down(until_us, _OUTAGE_AFTER_S, meanwhile)
        await self.clients.command(ConfigureVenue(*self._head(), self._venue.rules))

    def _draw_times(self, instrument: Instrument) -> list[int]:
        """A moment within one of an instrument's phases, or just before the next one."""
        starts = [slot.start_s for slot in instrument.schedule.timetable]
        second = self._chance.randrange(starts[0], starts[-1])
        if self._chance.random() < 0.4:
            second = self._chance.choice(starts[1:]) - self._chance.randrange(40)
        # Nobody can bid for a package before it has been offered.
        return [starts[0], second] if instrument.model is TradingModel.BLSE_PACKAGE else [second]

    async def _play_round(self, day: int, instrument: Instrument) -> None:
        context, chance = self._context, self._chance
        if context.strikes("clock_jump"):
            chance.choice(self.processes).jump_clock()
        if context.strikes("clean_stop"):
            chance.choice(self.processes).stop()
        work = [self._trade(trader, instrument) for trader in self._traders]
        if self.clients.bans and chance.random() < 0.7:
            work.append(self.clients.switch(next(iter(self.clients.bans)), SwitchAction.REVIVE))
        elif chance.random() < 0.1:
            work.append(self._kill(chance.choice(self._traders).member))
        if chance.random() < 0.15:
            work.append(self._supervise(day, instrument))
        if chance.random() < 0.05:
            work.append(self._write_garbage())
        await asyncio.gather(*work)
        await self._watch_trades()

    async def _trade(self, trader: Trader, instrument: Instrument) -> None:
        member, chance = trader.member, self._chance
        requests = [trader.next_request(instrument) for _ in range(chance.randint(1, 3))]
        self.seen.sent[member] += [each.client_id for each in requests]
        earlier = self._yesterday[member] + self._today[member]
        self._today[member] += requests
        if earlier and chance.random() < 0.3:
            requests.append(chance.choice(earlier))
        answers = await self.clients.send(member, requests)
        await self.clients.read_reports(trader, max(each.sequence for each in answers))

    async def _kill(self, member: str) -> None:
        for _ in range(self._chance.randrange(8)):
            await asyncio.sleep(0)  # So that it races the member's requests at different points.
        await self.clients.switch(member, SwitchAction.KILL)

    async def _supervise(self, day: int, instrument: Instrument) -> None:
        symbol, tomorrow = instrument.symbol, self._calendar.next_trading_day(day)
        action = self._chance.choice(((1, 1, 2 * ONE), (100, 101, 0)))
        new = self._venue.particulars[0].merged(self._venue.particulars[0], [])
        new.symbol = f"NEW{self._commands}"
        choices: list[list[Command]] = [
            [DeclareCorporateAction(*self._head(), symbol, CorporateAction(tomorrow, *action))],
            [CancelTrade(*self._head(), symbol, self._chance.randint(1, 5), "a mistake")],
            [ListInstrument(*self._head(), new)],
            [
                SetStatus(*self._head(), symbol, TradingStatus.HALTED),
                SetStatus(*self._head(), symbol, TradingStatus.ACTIVE),
            ],
        ]
        for command in self._chance.choice(choices):
            await self.clients.command(command)

    def _head(self) -> tuple[int, str, bytes, str]:
        self._commands += 1
        return 0, f"command-{self._commands}", b"", "a supervisor"

    async def _write_garbage(self) -> None:
        self.seen.garbage_records += 1
        garbage = Record(b"?" + self._chance.randbytes(self._chance.randrange(30)))
        await self._context.log.append({Partition(Topic.RISK_INBOX.value, 0): [garbage]})

    async def _watch_trades(self) -> None:
        for number in range(self._context.header.instrument_partitions):
            values = self.seen.public_trades[number]
            partition = Partition(Topic.TRADES.value, number)
            async for records in self._context.log.scan(partition, len(values)):
                values += [each.value for each in records]


def _lay_out(context: SimulationContext, telemetry: Telemetry) -> list[SimulatedProcess]:
    """One process as on an embedded log, or several as on Kafka, some of them with a standby."""
    chance = context.chance
    if chance.random() < 0.25:
        return [SimulatedProcess(context, list(SERVICES), None, telemetry)]
    broker = SimulatedBroker(context)
    names = chance.sample(list(SERVICES), len(SERVICES))
    parts = [names[n::4] for n in range(4)]
    doubled = [part for part in parts if chance.random() < (0.7 if "matching" in part else 0.3)]
    return [SimulatedProcess(context, part, broker, telemetry) for part in parts + doubled]
