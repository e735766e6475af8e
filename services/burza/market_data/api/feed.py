"""Snapshots and numbered updates, for any number of subscribers.

A subscriber pulls, and has only a position for each instrument. So a slow one holds no queue and
delays nobody, and when it is too far behind it gets a snapshot instead.
"""

import asyncio
from collections import Counter
from collections.abc import AsyncGenerator, Collection
from typing import Final

import grpc

from burza.market_data.api import protobuf
from burza.market_data.api.market_view import MarketView
from burza.market_data.api.pacer import Pacer
from burza.market_data.board import Board
from burza.runtime.loop.runner import ParkedError, Runner
from burza.runtime.rpc.service import DeniedError
from burza.runtime.telemetry.metrics import Metrics

# Well below gRPC's limit on calls, which order entry shares.
MAX_SUBSCRIBERS: Final = 1000
MAX_UPDATES_BEHIND: Final = 4096
# A response ends with the instrument that takes it past this.
RESPONSE_BYTES: Final = 64 * 1024


class _Subscriber:
    def __init__(self, symbols: Collection[str]) -> None:
        self.positions: dict[str, int] = {}
        # An ordered set, so that a busy instrument cannot keep the others waiting.
        self.due = dict.fromkeys(symbols)
        self.has_news = asyncio.Event()


class MarketDataFeed:
    def __init__(self, market: MarketView, pacer: Pacer, metrics: Metrics) -> None:
        self._market = market
        self._pacer = pacer
        self._subscribers: set[_Subscriber] = set()
        # Those who have been sent all of an instrument's updates, and want its next.
        self._up_to_date: dict[str, set[_Subscriber]] = {}
        self._to_all_symbols: set[_Subscriber] = set()
        self._subscribers_of: Counter[Runner[Board]] = Counter()
        metrics.feed_subscribers.set_function(lambda: len(self._subscribers))
        self._conflations = metrics.feed_conflations

    async def run(self) -> None:
        await asyncio.gather(*map(self._announce, self._market.boards))

    async def _announce(self, board: Runner[Board]) -> None:
        known = set(board.service.quotations)
        while True:
            self._suit_to_subscribers(board)  # Each time, since a recovery makes a new board.
            for symbol in board.service.take_changed():
                waiting = (
                    self._up_to_date.pop(symbol, ()) if symbol in known else self._to_all_symbols
                )
                known.add(symbol)
                for subscriber in waiting:
                    subscriber.due[symbol] = None
                    subscriber.has_news.set()
            if board.parked:
                for subscriber in self._subscribers:
                    subscriber.has_news.set()
            await board.next_batch()

    def _count_subscriber(self, boards: list[Runner[Board]], change: int) -> None:
        for board in boards:
            self._subscribers_of[board] += change
            self._suit_to_subscribers(board)

    def _suit_to_subscribers(self, board: Runner[Board]) -> None:
        """Without one, a board need not wake for every commit of matching."""
        is_awaited = self._subscribers_of[board] > 0
        board.service.keep_updates(is_awaited)
        board.prefers_large_batches = not is_awaited

    async def subscribe(self, symbols: Collection[str]) -> AsyncGenerator[bytes]:
        """Yield encoded `SubscribeResponse`s for ever. No symbol means every instrument."""
        market = self._market
        numbers = {market.partition_of(symbol) for symbol in symbols} or range(len(market.boards))
        boards = [market.boards[number] for number in numbers]
        for board in boards:
            await board.catch_up()
        if len(self._subscribers) >= MAX_SUBSCRIBERS:
            detail = f"this server has its limit of {MAX_SUBSCRIBERS} subscribers"
            raise DeniedError(grpc.StatusCode.RESOURCE_EXHAUSTED, detail)
        subscriber = _Subscriber(symbols or [s for b in boards for s in b.service.quotations])
        self._subscribers.add(subscriber)
        self._count_subscriber(boards, 1)
        if not symbols:
            self._to_all_symbols.add(subscriber)
        try:
            while True:
                if not subscriber.due and not any(board.parked for board in boards):
                    subscriber.has_news.clear()
                    await subscriber.has_news.wait()
                async with self._pacer.turn():
                    if parked := next((board for board in boards if board.parked), None):
                        raise ParkedError(f"{parked.service_partition.name} is parked")
                    response = self._next_response(subscriber)
                if response:
                    yield response
        finally:
            self._subscribers.discard(subscriber)
            self._count_subscriber(boards, -1)
            self._to_all_symbols.discard(subscriber)
            for symbol in subscriber.positions:
                self._up_to_date.get(symbol, set()).discard(subscriber)

    def _next_response(self, subscriber: _Subscriber) -> bytes:
        response = bytearray()
        while subscriber.due and len(response) < RESPONSE_BYTES:
            symbol = next(iter(subscriber.due))
            del subscriber.due[symbol]
            board = self._market.boards[self._market.partition_of(symbol)].service
            response += self._news(board, symbol, subscriber.positions.get(symbol))
            subscriber.positions[symbol] = board.quotations[symbol].sequence
            self._up_to_date.setdefault(symbol, set()).add(subscriber)
        return bytes(response)

    def _news(self, board: Board, symbol: str, position: int | None) -> bytes:
        calendar = self._market.calendar
        if position is not None:
            updates = board.updates_after(symbol, position, MAX_UPDATES_BEHIND)
            if updates is not None:
                for each in updates:
                    if not each.encoded:
                        each.encoded = protobuf.encode_update(each, calendar)
                return b"".join([each.encoded for each in updates])
            self._conflations.inc()
        return protobuf.encode_snapshot(board, symbol, self._market.clock.now_us(), calendar)
