"""Plays a flow into an exchange, and reads the outcome back from its log."""

import asyncio
from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Final

from burza.app.exchange import Exchange
from burza.app.replay.flow import INSTRUMENT, Flow, FlowRow
from burza.app.replay.row_sender import request_of, send_rows
from burza.domain.errors import InputError
from burza.domain.message_kinds import Request
from burza.domain.messages import (
    ClearedTrade,
    EnterOrder,
    Kind,
    Particulars,
    Refusal,
    RequestRefused,
    TradingModel,
    VenueRules,
)
from burza.domain.topics import Topic
from burza.domain.venue_rules import new_member
from burza.files.venue.venue_file import Venue
from burza.runtime import message_io
from burza.runtime.clock import DrivenClock
from burza.runtime.log.interface import MAX_READ_RECORDS, Partition

FLOW_DAY: Final = datetime.fromisoformat("2026-06-15")
# With less in flight, every service would be waiting for the same commit, and none could work.
_MAX_UNSTORED_ROWS: Final = 3 * MAX_READ_RECORDS


@dataclass
class RefusedRows:
    """The rows refused under one code."""

    count: int
    first_row: FlowRow
    first: Refusal


def venue_for(
    flow: Flow, rules: VenueRules, tick: int | None, reference_price: int | None
) -> Venue:
    """One share and the flow's members, on one partition, which keeps the flow's order."""
    requests = (request_of(row) for row in flow.rows if row.label)
    prices = (each.terms.price for each in requests if isinstance(each, EnterOrder))
    reference_price = reference_price or next(
        (price for price in prices if price and price > 0), None
    )
    model = TradingModel.ZSE_CONTINUOUS
    share = Particulars(
        symbol=INSTRUMENT,
        name=INSTRUMENT,
        reference_price=reference_price,
        model=model,
        kind=Kind.SHARE,
        tick=tick,
    )
    members = [new_member(rules, member, member, [f"{member}-1"]) for member in flow.members]
    return Venue(rules, [share], members)


class FlowPlayer:
    def __init__(self, flow: Flow, exchange: Exchange) -> None:
        assert isinstance(exchange.clock, DrivenClock)
        self._flow = flow
        self._exchange = exchange
        self._clock = exchange.clock
        self._midnight_us = exchange.header.clock_offset_us
        self._not_taken: list[tuple[FlowRow, Refusal]] = []

    async def rows_in_log(self) -> int:
        """How far an earlier run came. What it entered must be the start of this flow."""
        entered: set[FlowRow] = set()
        last = 0
        async for messages in message_io.scan(self._exchange.log, _only(Topic.RISK_INBOX)):
            for request in (each for each in messages if isinstance(each, Request)):
                row = self._flow.row_of(request.client_id)
                if row is None:
                    raise self._other_flow("ends before the rows that are")
                if not self._is_request_of(row, request):
                    raise self._other_flow(f"differs at line {row.line} from the one that is")
                entered.add(row)
                last = max(last, int(request.client_id))
        for row in self._flow.rows[:last]:
            if row not in entered:
                refused = request_of(row)
                if isinstance(refused, Request):
                    raise self._other_flow(f"differs at line {row.line} from the one that is")
                self._not_taken.append((row, refused))
        return last

    async def play(self, start: int, show_progress: Callable[[int], None]) -> None:
        rows, sender = self._flow.rows, self._exchange.orders.sender
        appender = self._exchange.appender
        for first in range(start, len(rows), MAX_READ_RECORDS):
            batch = rows[first : first + MAX_READ_RECORDS]
            self._not_taken += send_rows(batch, sender, self._clock, self._midnight_us)
            if appender.unstored < _MAX_UNSTORED_ROWS:
                await asyncio.sleep(0)
            else:
                await appender.flush()
            show_progress(len(batch))
        await self._exchange.settle()

    async def trades(self) -> AsyncIterator[tuple[str, str, int, int]]:
        """Each with its buy order's label, its sell order's, its quantity and its price."""
        async for messages in message_io.scan(self._exchange.log, _only(Topic.CLEARED_TRADES)):
            for trade in messages:
                assert isinstance(trade, ClearedTrade)
                buy, sell = (self._row(p.order_client_id) for p in (trade.buyer, trade.seller))
                yield buy.label, sell.label, trade.quantity, trade.price

    async def refusals(self) -> dict[str, RefusedRows]:
        refused = list(self._not_taken)
        async for report in message_io.scan_for(
            self._exchange.log, _only(Topic.REPORTS), RequestRefused
        ):
            refused.append((self._row(report.client_id), report.refusal))
        by_code: dict[str, RefusedRows] = {}
        for row, refusal in sorted(refused, key=lambda pair: pair[0].line):
            by_code.setdefault(refusal.code, RefusedRows(0, row, refusal)).count += 1
        return by_code

    def _row(self, client_id: str) -> FlowRow:
        row = self._flow.row_of(client_id)
        assert row is not None
        return row

    def _is_request_of(self, row: FlowRow, logged: Request) -> bool:
        request = request_of(row)
        return (
            isinstance(request, Request)
            and (request.digest, row.member) == (logged.digest, logged.member)
            and self._midnight_us + row.time_of_day_us == logged.time_us
        )

    def _other_flow(self, how: str) -> InputError:
        return InputError(f"{self._flow.path} {how} in this log already; use a new log")


def _only(topic: Topic) -> Partition:
    return Partition(topic.value, 0)
