"""Puts orders where they belong, makes trades, and sees to what those leave of their orders."""

from typing import final

from burza.matching.book import Order
from burza.matching.market import Market
from burza.matching.models.banja_luka.bounds import Bounds
from burza.matching.models.banja_luka.opening import Opening
from burza.matching.models.banja_luka.tally import Tally
from burza.matching.models.banja_luka.trial import Fill, Trial
from burza.model.messages import DayTrade, RestateReason, TradeKind
from burza.model.terms.banja_luka import is_special


@final
class Dealer:
    def __init__(self, market: Market, bounds: Bounds, tally: Tally) -> None:
        self._market = market
        self._bounds = bounds
        self._tally = tally
        # The range of the trades that have yet to set off stops. Empty between inputs.
        self._low = 0
        self._high = 0

    def place(self, order: Order) -> None:
        """Take in an order that is in no queue. It trades nothing here."""
        market, terms = self._market, order.terms
        if order.is_held:
            return
        self._set_inactive(order, not self._is_in_band(order))
        if terms.stop_price is not None:
            market.stops.add(order)
        elif not order.is_inactive:
            (market.side_book if is_special(terms) else market.book).side(order.side).insert(order)

    def follow_band(self) -> None:
        """1.2: orders become active or inactive, and keep their time stamps."""
        for order in self._market.orders():
            if order.is_inactive == self._is_in_band(order):
                order.leave()
                self.place(order)

    def make(self, fills: list[Fill], kind: TradeKind) -> None:
        for fill in fills:
            taker, maker = fill.taker, fill.maker
            self.trade(taker, maker, fill.quantity, fill.price, kind)
            self._tidy(taker, fill.price, is_whole=True)
            self._tidy(maker, fill.price, is_whole=False)

    def make_specials(self, only_at: int | None) -> None:
        """R4 as a part of an auction, and so with no interval."""
        trial = Trial(self._market, self._bounds, only_at)
        trial.run()
        self.make(trial.fills, TradeKind.AUCTION)

    def uncross(self, opening: Opening) -> None:
        """R13: ordinary orders pair off by priority, each with its whole quantity."""
        book, price = self._market.book, opening.price
        opening.pricing.announce(self._market, traded=price is not None)
        if price is None:
            return
        while True:
            buy, sell = book.bids.best(), book.asks.best()
            if buy is None or sell is None or not sell.price <= price <= buy.price:
                break
            quantity = min(buy.open_quantity, sell.open_quantity)
            self.trade(buy, sell, quantity, price, TradeKind.AUCTION)
            buy.show(buy.terms.peak)
            sell.show(sell.terms.peak)
        for side in (book.bids, book.asks):
            if side.market_quantity():
                for order in [o for o in side.levels[-1].orders() if o.terms.market_to_limit]:
                    self._convert(order, price)

    def trade(self, one: Order, other: Order, quantity: int, price: int, kind: TradeKind) -> None:
        self._market.trade(one, other, quantity, price, kind)
        self._tally.add(DayTrade(self._market.last_trade_number, quantity, price))
        self._low, self._high = min(self._low or price, price), max(self._high, price)

    def take_stops(self) -> list[Order]:
        """Those that the trades since the last call have set off (R12)."""
        low, high = self._low, self._high
        self.spare_stops()
        return self._market.stops.take_reached(low, high) if high else []

    def spare_stops(self) -> None:
        self._low = self._high = 0

    def _tidy(self, order: Order, price: int, is_whole: bool) -> None:
        """As the trial did with its draft."""
        terms, level = order.terms, order.level
        if level is None or terms.all_or_none:
            return
        if terms.min_quantity is not None:
            shrink_minimum(order)
            order.show(order.terms.min_quantity)
        elif terms.market_to_limit:
            self._convert(order, price)
        elif is_whole:
            order.show(terms.peak)
        elif order.hidden == order.open_quantity:  # R8
            order.show(terms.peak)
            self._market.last_stamp += 1
            order.refilled = self._market.last_stamp
            level.send_back(order)

    def _convert(self, order: Order, price: int) -> None:
        """R3."""
        terms = order.open_terms()
        terms.price, terms.market_to_limit = price, False
        order.leave()
        order.take_terms(terms)
        self._market.report_restated(order, RestateReason.CONVERTED)
        self.place(order)

    def _is_in_band(self, order: Order) -> bool:
        """A stop's limit is looked at only once it has been set off (1.2)."""
        return order.terms.stop_price is not None or self._bounds.is_active_at(order.price)

    def _set_inactive(self, order: Order, is_inactive: bool) -> None:
        if order.is_inactive != is_inactive:
            order.is_inactive = is_inactive
            reason = RestateReason.DEACTIVATED if is_inactive else RestateReason.ACTIVATED
            self._market.report_restated(order, reason)


def shrink_minimum(order: Order) -> None:
    """R7."""
    if (order.terms.min_quantity or 0) > order.open_quantity:
        terms = order.open_terms()
        terms.min_quantity = order.open_quantity
        order.take_terms(terms)
