"""An instrument's public book, rebuilt from a snapshot and the updates that follow it."""

from collections import deque
from decimal import Decimal
from typing import Final, NamedTuple

from burza.client.errors import ExchangeError
from burza.v1 import market_data_pb2 as pb
from burza.v1.terms_pb2 import SIDE_BUY

_KEPT_TRADES: Final = 50


class GapError(ExchangeError):
    """An update is missing, so the book is wrong until its next snapshot."""


class Level(NamedTuple):
    # None for market orders.
    price: Decimal | None
    quantity: int
    orders: int


class Book:
    def __init__(self, instrument: str) -> None:
        self.instrument = instrument
        # Of the last update that it includes. 0 until it has had a snapshot.
        self.sequence = 0
        self.profile = pb.Profile()
        self.status = pb.MarketStatus()
        # The latest, oldest first.
        self.trades: deque[pb.PublicTrade] = deque(maxlen=_KEPT_TRADES)
        self._bids: dict[str, Level] = {}
        self._asks: dict[str, Level] = {}

    @property
    def bids(self) -> list[Level]:
        """The best first."""
        return sorted(self._bids.values(), key=lambda each: -(each.price or Decimal("Infinity")))

    @property
    def asks(self) -> list[Level]:
        """The best first."""
        return sorted(self._asks.values(), key=lambda each: each.price or 0)

    def apply(self, update: pb.MarketUpdate) -> None:
        event = update.WhichOneof("event")
        if event == "snapshot":
            self._start_from(update.snapshot)
        elif self.sequence == 0 or update.sequence != self.sequence + 1:
            due = f"number {self.sequence + 1}" if self.sequence else "a snapshot"
            raise GapError(f"{self.instrument}: number {update.sequence} came where {due} was due")
        elif event == "level":
            self._set(update.level)
        elif event == "trade":
            self.trades.append(update.trade)
        elif event == "cancelled_trade":
            for trade in self.trades:
                trade.is_cancelled |= trade.trade_number == update.cancelled_trade
        elif event == "status":
            self.status = update.status
        elif event == "reference":
            self.profile = update.reference.profile
        self.sequence = update.sequence

    def _start_from(self, snapshot: pb.MarketSnapshot) -> None:
        self.profile, self.status = snapshot.reference.profile, snapshot.status
        self.trades = deque(snapshot.trades, maxlen=_KEPT_TRADES)
        self._bids, self._asks = {}, {}
        for level in (*snapshot.bids, *snapshot.asks):
            self._set(level)

    def _set(self, level: pb.PriceLevel) -> None:
        levels = self._bids if level.side == SIDE_BUY else self._asks
        if level.quantity:
            price = Decimal(level.price) if level.price else None
            levels[level.price] = Level(price, level.quantity, level.orders)
        else:
            levels.pop(level.price, None)
