"""The gRPC feed: snapshots, numbers, slow subscribers and limits."""

import asyncio
from contextlib import asynccontextmanager
from datetime import date

import grpc
import pytest

from burza.app.services import BOARD
from burza.client import Book, ExchangeError, GapError
from burza.domain import messages as m
from burza.market_data.api import feed
from burza.runtime.log.batch import Record
from burza.runtime.log.interface import Partition
from burza.v1 import market_data_pb2 as pb
from burza.v1.market_data_pb2_grpc import MarketDataServiceStub
from tests.market_data.support import HOST, instant, open_matching, started_servers, until
from tests.matching.support import SYMBOL, instrument


class Subscription:
    def __init__(self, call):
        self._call = call

    async def read(self):
        return (await self._call.read()).updates

    async def until(self, kind):
        """The updates up to the end of the first response with one of this kind."""
        updates = []
        while kind not in map(kind_of, updates):
            updates += await self.read()
        return updates


def kind_of(update):
    return update.WhichOneof("event")


@asynccontextmanager
async def subscribed(servers, *symbols):
    # With so small a window, the server soon feels that nothing is being read.
    options = [("grpc.http2.bdp_probe", 0), ("grpc.http2.lookahead_bytes", 1024)]
    async with grpc.aio.insecure_channel(f"{HOST}:{servers.grpc_port}", options) as channel:
        request = pb.SubscribeRequest(instruments=symbols)
        yield Subscription(MarketDataServiceStub(channel).Subscribe(request))


def book_of(updates):
    book = Book(SYMBOL)
    for update in updates:
        book.apply(update)
    return book


def state_of(book):
    return book.sequence, book.bids, book.asks, list(book.trades), book.status, book.profile


async def test_a_snapshot_and_the_updates_after_it_give_the_next_snapshot_even_after_a_restart():
    matching = open_matching()
    matching.order("bid", "buy", 10, 99)
    async with started_servers(matching) as servers:
        async with subscribed(servers, SYMBOL) as subscription:
            updates = await subscription.until("snapshot")
            matching.trade(5, 100)
            matching.block(9000, 101)
            matching.cancel_trade(1)
            matching.at("12:01")
            matching.order("any", "sell", 4)
            matching.announce_cross(700)
            await servers.publish()
            updates += await subscription.until("cross")
        kinds = {"snapshot", "level", "trade", "cancelled_trade", "status", "cross"}
        assert set(map(kind_of, updates)) == kinds
        book = book_of(updates)
        assert (book.bids, book.asks) == ([(99, 10, 1)], [(None, 4, 1)])
        assert (book.status.phase, book.status.indication.quantity) == (
            pb.PHASE_INTRADAY_AUCTION,
            4,
        )
        assert [(each.kind, each.is_cancelled) for each in book.trades] == [
            (pb.TRADE_KIND_CONTINUOUS, True),
            (pb.TRADE_KIND_BLOCK, False),
        ]
        assert state_of(await servers.ask("book", SYMBOL)) == state_of(book)

        await servers.stop()
        await servers.start()
        assert state_of(await servers.ask("book", SYMBOL)) == state_of(book)
        assert servers.metric("burza_records_read_total", service="board", partition="0") == 0

    for lost in (0, 1, len(updates) - 2):
        with pytest.raises(GapError, match=f"number {updates[lost + 1].sequence} came where"):
            book_of(updates[:lost] + updates[lost + 1 :])


async def test_a_board_keeps_updates_and_reads_at_once_only_while_it_has_a_subscriber():
    matching = open_matching()
    async with started_servers(matching) as servers:
        [board] = servers.exchange.runners_of(BOARD)

        async def is_next_update_kept(label):
            before = board.service.quotations[SYMBOL].sequence
            matching.order(label, "buy", 10, 99)
            await servers.publish()
            return board.service.updates_after(SYMBOL, before, 10) is not None

        for orders in (2, 4):
            await until(lambda: servers.metric("burza_feed_subscribers") == 0)
            assert not await is_next_update_kept(f"unseen {orders}")
            assert board.prefers_large_batches
            async with subscribed(servers, SYMBOL) as subscription:
                updates = await subscription.until("snapshot")
                assert not board.prefers_large_batches
                assert await is_next_update_kept(f"seen {orders}")
                updates += await subscription.until("level")
            assert book_of(updates).bids == [(99, 10 * orders, orders)]
        assert servers.metric("burza_feed_conflations_total") == 0


async def test_a_subscriber_to_everything_gets_new_listings_and_their_changes():
    matching = open_matching()
    async with started_servers(matching) as servers, subscribed(servers) as subscription:
        assert [each.instrument for each in await subscription.until("snapshot")] == [SYMBOL]
        new, later = instrument(symbol="NEW"), instrument(symbol="NEW", tick=5)
        matching.admit(new)
        await servers.publish()
        assert [each.instrument for each in await subscription.until("snapshot")] == ["NEW"]
        matching.events.append(
            m.InstrumentChanged(0, m.Listing(new, 0, [m.Version(20_700, later)]))
        )
        await servers.publish()
        [update] = await subscription.until("reference")
        [upcoming] = update.reference.upcoming
        assert (upcoming.from_date, upcoming.ticks[0].tick) == ("2026-09-04", "5")
        assert await servers.ask("instruments") == [
            update.reference,
            (await servers.ask("instruments"))[1],
        ]


async def test_a_stalled_subscriber_holds_up_no_other_and_is_then_given_a_snapshot(monkeypatch):
    monkeypatch.setattr(feed, "MAX_UPDATES_BEHIND", 500)
    matching = open_matching()
    async with (
        started_servers(matching) as servers,
        subscribed(servers) as slow,
        subscribed(servers) as quick,
    ):
        by_slow, by_quick = await slow.until("snapshot"), await quick.until("snapshot")
        for round_number in range(12):
            for number in range(400):
                matching.order(f"{round_number}-{number}", "buy", 1, 90 + number % 5)
            matching.announce_cross(1)
            await servers.publish()
            by_quick += await quick.until("cross")
        # How much the connection holds before it stalls, and for how long, is up to gRPC.
        while by_slow[-1].sequence < by_quick[-1].sequence:
            by_slow += await slow.read()
        assert list(map(kind_of, by_quick)).count("snapshot") == 1
        conflations = list(map(kind_of, by_slow)).count("snapshot") - 1
        assert conflations > 0
        assert state_of(book_of(by_slow)) == state_of(book_of(by_quick))
        assert servers.metric("burza_feed_conflations_total") == conflations


async def test_a_subscriber_beyond_the_limit_is_refused_until_another_leaves(monkeypatch):
    monkeypatch.setattr(feed, "MAX_SUBSCRIBERS", 1)
    async with started_servers(open_matching()) as servers:
        async with subscribed(servers) as first:
            await first.until("snapshot")
            with pytest.raises(ExchangeError, match="limit of 1 subscribers"):
                await servers.ask("book", SYMBOL)
        await until(lambda: servers.metric("burza_feed_subscribers") == 0)
        assert (await servers.ask("book", SYMBOL)).status.phase == pb.PHASE_CONTINUOUS


async def test_a_parked_board_ends_its_streams_rather_than_fall_silent():
    async with (
        started_servers(open_matching()) as servers,
        subscribed(servers, SYMBOL) as subscription,
    ):
        await subscription.until("snapshot")
        await servers.log.append({Partition("matching.events", 0): [Record(b"garbage")]})
        with pytest.raises(grpc.RpcError, match="waits for an operator"):
            await subscription.until("level")


async def test_bad_questions_are_refused_with_their_cause():
    async with started_servers(open_matching()) as servers:
        for question, cause in [
            (("book", "NONE"), "UNKNOWN_INSTRUMENT.*NONE"),
            (("trades", "x" * 100_000), "MALFORMED_REQUEST.*1 to 64 printable"),
            (("candles", SYMBOL, 7), "interval_seconds 7.*one of 5, 15, 60"),
        ]:
            with pytest.raises(ExchangeError, match=cause):
                await servers.ask(*question)
        days = (date.min, date(2026, 6, 16), date.max)
        lists = await asyncio.gather(*(servers.ask("price_list", day) for day in days))
        assert [len(each.lines) for each in lists] == [0, 0, 0]


async def test_it_tells_of_an_outage_and_of_a_halts_reason_and_end():
    matching, book = open_matching(), Book(SYMBOL)
    async with started_servers(matching) as servers, subscribed(servers, SYMBOL) as subscription:
        updates = await subscription.until("snapshot")
        matching.go_down_until("10:30")
        matching.halt("Pending news", "11:00")
        await servers.publish()
        updates += await subscription.until("halt")
        assert [kind_of(each) for each in updates if kind_of(each) != "status"] == [
            "snapshot",
            "outage",
            "outage",
            "halt",
        ]
        for update in updates:
            book.apply(update)
        times = (book.outage.start, book.outage.end, book.halt.until)
        assert [each.ToMicroseconds() for each in times] == [
            instant(each) for each in ("10:00", "10:30", "11:00")
        ]
        assert book.halt.reason == "Pending news"
        async with subscribed(servers, SYMBOL) as later:
            [first] = await later.until("snapshot")
            assert (first.snapshot.halt, first.snapshot.outage) == (book.halt, book.outage)
        matching.status("active")
        await servers.publish()
        for update in await subscription.until("halt"):
            book.apply(update)
        assert book.halt == pb.PublicHalt()
