"""Runs a scenario through the real services, on a log in memory."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from burza.exchange import MATCHING, Exchange, prepare_log
from burza.model import messages as m
from burza.model.families import Message
from burza.model.prices import format_price, is_limit
from burza.model.refusals import RefusedError
from burza.model.topics import Topic
from burza.runtime import store
from burza.runtime.log.interface import Log, Partition
from burza.runtime.log.memory import MemoryLog
from burza.scenario import steps
from burza.scenario.expectations import MARKET
from burza.scenario.ratios import ratios_today
from burza.scenario.reading import INSTRUMENT, START
from burza.scenario.sending import Sender
from burza.supervision.venue_file import Venue


class Refused(NamedTuple):
    """The label is None for a step that has none."""

    time_us: int
    step: int
    label: str | None
    refusal: m.Refusal


@dataclass(frozen=True)
class Chapter:
    """What happened up to a checkpoint, or to the end."""

    time_us: int
    events: list[Message]
    refusals: list[Refused]
    found: dict[str, Any]
    expect: steps.Expect | None


@dataclass(frozen=True)
class Outcome:
    chapters: list[Chapter]
    # The label of each step that has one, by its client id.
    labels: dict[str, str]


async def run_scenario(scenario: steps.Scenario, log: Log | None = None) -> Outcome:
    log = log or MemoryLog()
    exchange = Exchange(log, await prepare_log(log, scenario.venue, m.ClockMode.DRIVEN, START))
    async with exchange.running():
        await exchange.load(scenario.venue)
        run = _Run(exchange, scenario.venue)
        for number, step in enumerate(scenario.steps):
            await run.take(number, step)
        if not scenario.steps or not isinstance(scenario.steps[-1], steps.Expect):
            await run.look(None)
    return Outcome(run.chapters, run.labels)


class _Run:
    """A step's number is its client id."""

    def __init__(self, exchange: Exchange, venue: Venue) -> None:
        self.chapters: list[Chapter] = []
        self.labels: dict[str, str] = {}
        self._exchange = exchange
        self._sender = Sender(exchange, venue)
        self._members = [each.member for each in venue.members]
        self._refusals: list[Refused] = []
        self._read_up_to: dict[Topic, int] = {}

    async def take(self, number: int, step: steps.Step) -> None:
        exchange = self._exchange
        match step:
            case steps.At():
                await exchange.advance_to(step.time_us)
            case steps.Expect():
                await self.look(step)
            case steps.Unsendable():
                self._note(number, step.label, step.refusal)
            case steps.Switch():
                await exchange.settle()
                request = m.SwitchRequest(str(number), step.action, step.account, "a scenario")
                self._note(
                    number, step.account, (await exchange.kill_switch.switch(request)).refusal
                )
            case steps.Status():
                await exchange.settle()
                command = m.SetStatus(0, str(number), b"", "scenario", INSTRUMENT, step.status)
                self._note(number, None, (await exchange.supervision.command(command)).refusal)
            case _:
                self.labels[str(number)] = step.label
                try:
                    await self._sender.send(str(number), step)
                except RefusedError as error:
                    self._note(number, step.label, error.refusal)

    def _note(self, number: int, label: str | None, refusal: m.Refusal | None) -> None:
        if refusal is not None:
            self._refusals.append(Refused(self._exchange.clock.now_us(), number, label, refusal))

    async def look(self, expect: steps.Expect | None) -> None:
        await self._exchange.settle()
        events, reports = await self._news(Topic.MATCHING_EVENTS), await self._news(Topic.REPORTS)
        refusals = self._refusals + [
            Refused(each.time_us, int(each.client_id), self.labels[each.client_id], each.refusal)
            for each in reports
            if isinstance(each, m.RequestRefused)
        ]
        refusals.sort(key=lambda each: each.step)
        self._refusals = []
        cleared = await self._news(Topic.CLEARED_TRADES)
        found = {
            "trades": [self._trade(each) for each in cleared],
            "rejected": [each.label for each in refusals if each.label is not None],
            **self._market(),
            "otr": ratios_today(self._exchange, self._members),
        }
        now_us = self._exchange.clock.now_us()
        self.chapters.append(Chapter(now_us, [*events, *reports], refusals, found, expect))

    def _trade(self, trade: Message) -> list[Any]:
        assert isinstance(trade, m.ClearedTrade)
        buy, sell = (self.labels[side.order_client_id] for side in (trade.buyer, trade.seller))
        return [buy, sell, trade.quantity, format_price(trade.price)]

    def _market(self) -> dict[str, Any]:
        [matching] = self._exchange.runners_of(MATCHING)
        model = matching.service.models[INSTRUMENT]
        bids, asks = (
            [
                [self.labels[order.client_id], order.open_quantity, _spelt(price)]
                for order, price in model.listed(side)
            ]
            for side in m.Side
        )
        reference = model.session.reference_price
        return {
            "bids": bids,
            "asks": asks,
            "phase": model.session.phase.value,
            "reference_price": None if reference is None else format_price(reference),
        }

    async def _news(self, topic: Topic) -> list[Message]:
        log, partition = self._exchange.log, Partition(topic.value, 0)
        start = self._read_up_to.get(topic, 0)
        self._read_up_to[topic] = (await log.span(partition)).end
        return [each async for batch in store.scan(log, partition, start) for each in batch]


def _spelt(price: int) -> str:
    return format_price(price) if is_limit(price) else MARKET
