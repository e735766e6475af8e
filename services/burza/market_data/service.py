"""Publishes trades, depth and status. Only the fields copied here can reach a public topic."""

from burza.market_data.depth import Depth
from burza.model.families import Message
from burza.model.messages import (
    CrossAnnounced,
    CrossRequest,
    DepthCleared,
    InstrumentListed,
    LevelChanged,
    MarketDataState,
    StatusChanged,
    StatusUpdate,
    Trade,
    TradeCancellation,
    TradeCancelled,
    TradeExecuted,
)
from burza.model.service import Context, Service
from burza.model.topics import Topic


class MarketData(Service):
    def __init__(self, context: Context) -> None:
        self._trades = context.channel(Topic.TRADES, context.partition)
        self._depth_updates = context.channel(Topic.DEPTH, context.partition)
        self._statuses = context.channel(Topic.STATUS, context.partition)
        self._cancellations = context.channel(Topic.TRADE_CANCELLATIONS, context.partition)
        self._crosses = context.channel(Topic.CROSS_REQUESTS, context.partition)
        self._depths: dict[str, Depth] = {}

    def apply(self, message: Message) -> None:
        if isinstance(message, LevelChanged):
            self._depths[message.instrument].change(message)
        elif isinstance(message, TradeExecuted):
            depth = self._depths[message.instrument]
            self._trades.send(
                Trade(
                    message.time_us,
                    message.instrument,
                    message.trade_number,
                    message.quantity,
                    message.price,
                    depth.currency,
                    depth.in_percent,
                    message.kind,
                )
            )
        elif isinstance(message, StatusChanged):
            self._statuses.send(StatusUpdate(message.time_us, message.instrument, message.status))
        elif isinstance(message, DepthCleared):
            self._depths[message.instrument].clear(message.time_us)
        elif isinstance(message, InstrumentListed):
            instrument = message.listing.instrument
            self._open_depth(instrument.symbol, instrument.currency, instrument.in_percent)
        elif isinstance(message, TradeCancelled):
            self._cancellations.send(
                TradeCancellation(message.time_us, message.instrument, message.trade_number)
            )
        elif isinstance(message, CrossAnnounced):
            self._crosses.send(CrossRequest(message.time_us, message.instrument, message.quantity))
        # The rest of matching's events are not public.

    def _open_depth(self, symbol: str, currency: str, in_percent: bool) -> Depth:
        depth = self._depths[symbol] = Depth(symbol, currency, in_percent, self._depth_updates)
        return depth

    def snapshot(self) -> Message:
        return MarketDataState([depth.snapshot() for depth in self._depths.values()])

    def restore(self, state: Message) -> None:
        assert isinstance(state, MarketDataState)
        for saved in state.depths:
            self._open_depth(saved.instrument, saved.currency, saved.in_percent).restore(saved)
