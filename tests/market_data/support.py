"""Market data's servers on a real log, behind a matching that a test drives by hand."""

import asyncio
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import datetime

from burza.app.cli.process import opened_log
from burza.app.exchange import Exchange, prepare_log
from burza.app.services import BOARD, MARKET_DATA, REVIEW_LISTS, STATISTICS
from burza.client import Client
from burza.domain import messages as m
from burza.domain.calendar import Calendar
from burza.domain.topics import Topic
from burza.files.venue.venue_file import read_venue
from burza.market_data.api.server import MarketDataServer
from burza.runtime.codec.records import encode
from burza.runtime.log.batch import Record
from burza.runtime.log.interface import Partition
from burza.runtime.rpc.server import serve_grpc
from testkit.processes import PATIENCE_S
from tests.matching.support import SYMBOL, MatchingHarness, scaled

HOST = "127.0.0.1"
CALENDAR = Calendar("Europe/Zagreb")


def instant(moment):
    return CALENDAR.instant(
        datetime.fromisoformat(moment if "-" in moment else f"2026-06-15 {moment}")
    )


def trade(number, moment, quantity, price, kind="continuous", symbol=SYMBOL):
    price, kind = scaled(price), m.TradeKind(kind)
    return m.Trade(
        time_us=instant(moment),
        instrument=symbol,
        trade_number=number,
        quantity=quantity,
        price=price,
        currency="EUR",
        in_percent=False,
        kind=kind,
    )


class MatchingRecorder(MatchingHarness):
    """Keeps what matching tells market data, and adds what only other services could cause."""

    def __init__(self, *instruments):
        self.events = []
        super().__init__(*instruments)

    def trade(self, quantity, price, symbol=SYMBOL):
        self.order(self._new_id(), "sell", quantity, price, symbol=symbol)
        self.order(self._new_id(), "buy", quantity, price, symbol=symbol)

    def cancel_trade(self, number):
        self._apply(
            m.CancelTrade(**self._command_head(), trade_number=number, reason="a secret reason")
        )

    def block(self, quantity, price):
        market = self._model(SYMBOL).market
        market.last_trade_number += 1
        buyer, seller = (
            m.Party(member="M1", order_id=0, order_client_id="offer"),
            m.Party(member="M2", order_id=0, order_client_id="acceptance"),
        )
        self.events.append(
            m.TradeExecuted(
                time_us=self._now_us(),
                instrument=SYMBOL,
                trade_number=market.last_trade_number,
                quantity=quantity,
                price=scaled(price),
                kind=m.TradeKind.BLOCK,
                buyer=buyer,
                seller=seller,
                settle_days=2,
            )
        )

    def halt(self, reason, until):
        head, halted = self._command_head(), m.TradingStatus.HALTED
        self._apply(m.SetStatus(**head, status=halted, reason=reason, until_us=instant(until)))

    def go_down_until(self, moment):
        for time_us in (self._now_us(), instant(moment)):
            self._apply(m.Tick(time_us, is_heartbeat=True))
        self.set_clock(moment)

    def announce_cross(self, quantity):
        self.events.append(m.CrossAnnounced(self._now_us(), SYMBOL, quantity))

    def admit(self, instrument):
        self._apply(m.InstrumentListed(self._now_us(), m.Listing(instrument, 0)))

    def take_events(self):
        events, self.events = self.events, []
        return events

    def _start(self):
        super()._start()
        public = self._public

        class RecordingView:
            @staticmethod
            def apply(event):
                self.events.append(event)
                public.apply(event)

        self._public = RecordingView


class MarketDataServers:
    """Its servers can be stopped and started again, on the same log and ports."""

    def __init__(self, log, log_url, header, matching):
        self.log, self.matching = log, matching
        self.grpc_port = self.web_port = 0
        self._log_url, self._header = log_url, header
        self._written = 0
        self._stack = AsyncExitStack()

    async def start(self, snapshot_every=1_000_000):
        enter = self._stack.enter_async_context
        exchange = Exchange(self.log, self._header, ["market-data"], None, snapshot_every)
        self.exchange = await enter(exchange.running())
        await self.publish()
        boards, [lists] = exchange.runners_of(BOARD), exchange.runners_of(REVIEW_LISTS)
        market_data = MarketDataServer(
            self.log, self._log_url, boards, lists, STATISTICS, exchange.telemetry, snapshot_every
        )
        self.web_port = await enter(market_data.serving(HOST, self.web_port))
        services = {market_data.service.name: market_data.service.add_to}
        self.grpc_port = await enter(serve_grpc(HOST, self.grpc_port, services))
        self._stack.push_async_callback(_cancel, asyncio.create_task(market_data.run()))
        self.client = self._stack.enter_context(self.new_client())

    async def stop(self):
        await self._stack.aclose()

    def new_client(self, timeout_s=PATIENCE_S):
        return Client(f"{HOST}:{self.grpc_port}", timeout_s=timeout_s)

    async def ask(self, method, *arguments):
        """Of a client, in a thread, as the servers need this one."""

        def call():
            answer = getattr(self.client, method)(*arguments)
            return list(answer) if method == "trades" else answer

        return await asyncio.to_thread(call)

    async def publish(self):
        records = []
        for event in self.matching.take_events():
            self._written += 1
            records.append(Record(encode(event, m.Origin("matching-0", self._written, 0))))
        if records:
            await self.log.append({Partition(Topic.MATCHING_EVENTS.value, 0): records})
        await self.exchange.settle()
        # On Kafka it starts as a standby, which has applied its inbox but written nothing yet.
        [runner] = self.exchange.runners_of(MARKET_DATA)
        await until(lambda: runner.is_leading and not runner._committer.held_count)

    def metric(self, name, **labels):
        return self.exchange.telemetry.metrics.registry.get_sample_value(name, labels)


async def _cancel(task):
    task.cancel()
    await asyncio.wait([task])
    assert task.cancelled(), task.exception()


@asynccontextmanager
async def started_servers(matching, log_url="memory:", **options):
    async with opened_log(log_url) as log:
        start = datetime.fromisoformat("2026-06-15 10:00")
        header = await prepare_log(log, read_venue("zse"), m.ClockMode.RUNNING, start)
        servers = MarketDataServers(log, log_url, header, matching)
        try:
            await servers.start(**options)
            yield servers
        finally:
            await servers.stop()


def open_matching(*instruments):
    matching = MatchingRecorder(*instruments)
    matching.at("10:00")
    return matching


def fill_every_section(matching):
    """Of a market in Banja Luka with a band of 80 to 120."""
    matching.order("plain", "buy", 10, 99)
    matching.order("iceberg", "buy", 1000, 99, peak=100)
    matching.order("all or none", "sell", 200, 101, all_or_none=True)
    matching.order("minimum", "sell", 300, 101, min_quantity=60)
    matching.order("low bid", "buy", 40, 70)
    matching.order("high ask", "sell", 50, 130)
    matching.order("high bid", "buy", 7, 130)


async def until(condition):
    async with asyncio.timeout(PATIENCE_S):
        while not condition():  # noqa: ASYNC110
            await asyncio.sleep(0.01)
