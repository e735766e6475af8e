"""Passes every trade to the clearing house, with both of its members."""

from burza.model.families import Message
from burza.model.messages import (
    ClearedTrade,
    ClearingState,
    Instrument,
    InstrumentListed,
    TradeExecuted,
)
from burza.model.service import Context, InvariantError, Service
from burza.model.topics import Topic


class Clearing(Service):
    def __init__(self, context: Context) -> None:
        self._cleared = context.channel(Topic.CLEARED_TRADES, context.partition)
        self._instruments: dict[str, Instrument] = {}
        self._last_trade_numbers: dict[str, int] = {}

    def apply(self, message: Message) -> None:
        # The rest of matching's events are for market data.
        if isinstance(message, TradeExecuted):
            self._clear(message)
        elif isinstance(message, InstrumentListed):
            instrument = message.listing.instrument
            self._instruments[instrument.symbol] = instrument

    def _clear(self, trade: TradeExecuted) -> None:
        name = f"trade {trade.trade_number} in {trade.instrument}"
        if trade.trade_number != self._last_trade_numbers.get(trade.instrument, 0) + 1:
            raise InvariantError(f"{name} is not the next one")
        if trade.quantity <= 0 or trade.price <= 0:
            raise InvariantError(f"{name} has no value")
        self._last_trade_numbers[trade.instrument] = trade.trade_number
        instrument = self._instruments[trade.instrument]
        self._cleared.send(
            ClearedTrade(
                trade.time_us,
                trade.instrument,
                trade.trade_number,
                trade.quantity,
                trade.price,
                instrument.currency,
                instrument.in_percent,
                trade.kind,
                trade.buyer,
                trade.seller,
            )
        )

    def snapshot(self) -> Message:
        return ClearingState(list(self._instruments.values()), self._last_trade_numbers)

    def restore(self, state: Message) -> None:
        assert isinstance(state, ClearingState)
        self._instruments = {each.symbol: each for each in state.instruments}
        self._last_trade_numbers = state.last_trade_numbers
