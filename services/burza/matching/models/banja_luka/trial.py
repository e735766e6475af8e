"""Finds all the trades that a book would make, and makes none: R1 to R8.

One trade outside the interval forbids those before it too (R14), so they are tried on copies.
"""

from typing import final

from burza.matching.book import Order
from burza.matching.market import Market
from burza.matching.models.banja_luka.bounds import Bounds
from burza.matching.models.banja_luka.drafts import Draft, DraftQueue
from burza.model.messages import Side
from burza.model.prices import is_limit
from burza.model.service import InvariantError
from burza.model.terms.banja_luka import is_special
from burza.model.ticks import nearest_tick, tick_above, tick_below


@final
class Fill:
    def __init__(self, taker: Order, maker: Order, quantity: int, price: int) -> None:
        self.taker = taker
        self.maker = maker
        self.quantity = quantity
        self.price = price


def best_prices(market: Market) -> tuple[int, int] | None:
    """The best bid and ask of any kind, if they cross. If they do not, nothing can trade."""
    bid, ask = market.book.bids.best(), market.book.asks.best()
    special_bid, special_ask = market.side_book.bids.best(), market.side_book.asks.best()
    if bid is None or (special_bid is not None and special_bid.price > bid.price):
        bid = special_bid
    if ask is None or (special_ask is not None and special_ask.price < ask.price):
        ask = special_ask
    return None if bid is None or ask is None or bid.price < ask.price else (bid.price, ask.price)


@final
class _Half:
    def __init__(self, market: Market, side: Side) -> None:
        self.ordinary = DraftQueue(market.book.side(side))
        self.special = DraftQueue(market.side_book.side(side))


@final
class Trial:
    def __init__(self, market: Market, bounds: Bounds, only_at: int | None = None) -> None:
        """With `only_at`, every trade is at that price, and orders short of it play no part."""
        self.fills: list[Fill] = []
        self._market = market
        self._bounds = bounds
        self._only_at = only_at
        self._bids = _Half(market, Side.BUY)
        self._asks = _Half(market, Side.SELL)
        self._last_turn = market.last_stamp

    def run(self) -> None:
        """Ordinary orders cross only if one has just come, and that one takes (R1)."""
        while True:
            bid = self._bids.ordinary.at(0)
            ask = None if bid is None else self._asks.ordinary.within(bid.price)
            if bid is None or ask is None:
                break
            taker, maker = (bid, ask) if bid.order.stamp > ask.order.stamp else (ask, bid)
            self._fill(taker, maker, min(taker.open, maker.shown))
        self._run_specials()

    def withdraw(self, order: Order) -> bool:
        """Go on without what is left of an ordinary order. Return whether anything was."""
        queue = self._own(order).ordinary
        draft = queue.find(order)
        if draft is not None:
            queue.remove(draft)
            self._run_specials()
        return draft is not None

    def is_inside_interval(self) -> bool:
        return all(self._bounds.may_trade_at(fill.price) for fill in self.fills)

    def volume(self) -> int:
        return sum(fill.quantity for fill in self.fills)

    def _run_specials(self) -> None:
        """R4."""
        while True:
            taker = self._first_that_can(self._bids, self._asks)
            ask = self._first_that_can(self._asks, self._bids)
            if taker is None or (ask is not None and ask.order.stamp < taker.order.stamp):
                taker = ask
            if taker is None:
                return
            self._take(taker)

    def _first_that_can(self, own: _Half, other: _Half) -> Draft | None:
        index = 0
        while True:
            only_at = self._only_at
            draft = own.special.at(index) if only_at is None else own.special.within(only_at, index)
            if draft is None:
                return None
            reach = self._reach(draft)
            if other.ordinary.within(reach) is None and other.special.within(reach) is None:
                return None  # Those behind it reach even less.
            if self._can_take(draft, other.ordinary):
                return draft
            index += 1

    def _can_take(self, taker: Draft, ordinary: DraftQueue) -> bool:
        """R5 and R7."""
        reach, left = self._reach(taker), taker.open
        if taker.order.terms.all_or_none:
            left = ordinary.shortfall(reach, left)
            return sum(size for _, size in self._specials_for(taker, left)) == left
        maker = ordinary.within(reach)
        if maker is None:
            return len(self._specials_for(taker, left)) > 0
        return maker.shown >= taker.least_taking(left)

    def _take(self, taker: Draft) -> None:
        """R5."""
        ordinary, reach = self._other(taker.order).ordinary, self._reach(taker)
        maker = ordinary.within(reach)
        while maker is not None:
            if taker.open == 0 or maker.shown < taker.least_taking(taker.open):
                return
            self._fill(taker, maker, min(taker.open, maker.shown))
            maker = ordinary.within(reach)
        for special, quantity in self._specials_for(taker, taker.open):
            self._fill(taker, special, quantity)

    def _specials_for(self, taker: Draft, left: int) -> list[tuple[Draft, int]]:
        """Those that it would take, and how much of each, once no ordinary order is in reach."""
        rivals, makers = self._own(taker.order).ordinary, self._other(taker.order).special
        found: list[tuple[Draft, int]] = []
        index = 0
        while left > 0:
            maker = makers.within(self._reach(taker), index)
            if maker is None:
                break
            quantity = min(left, maker.open)
            fits = quantity >= maker.least_taken() and quantity >= taker.least_taking(left)
            if fits and rivals.within(self._reach(maker)) is None:  # R6
                found.append((maker, quantity))
                left -= quantity
            index += 1
        return found

    def _fill(self, taker: Draft, maker: Draft, quantity: int) -> None:
        price = self._only_at or self._price(taker, maker)
        self.fills.append(Fill(taker.order, maker.order, quantity, price))
        taker.open -= quantity
        taker.shown = min(taker.order.terms.peak or taker.open, taker.open)
        maker.open -= quantity
        maker.shown -= quantity
        self._requeue(taker, price)
        self._requeue(maker, price)

    def _requeue(self, draft: Draft, price: int) -> None:
        own, terms = self._own(draft.order), draft.order.terms
        own.ordinary.forget_totals()
        if is_special(terms):
            if draft.open == 0:
                own.special.remove(draft)
        elif draft.open == 0:
            own.ordinary.remove(draft)
        elif draft.awaits_limit:  # R3
            own.ordinary.remove(draft)
            draft.price, draft.awaits_limit = price, False
            if self._bounds.is_active_at(price):
                own.ordinary.insert(draft)
        elif draft.shown == 0:  # R8
            own.ordinary.remove(draft)
            self._last_turn += 1
            draft.turn, draft.shown = self._last_turn, min(terms.peak or draft.open, draft.open)
            own.ordinary.insert(draft)

    def _price(self, one: Draft, other: Draft) -> int:
        """R2."""
        older, newer = (one, other) if one.order.stamp < other.order.stamp else (other, one)
        if is_limit(older.price):
            return older.price
        ticks, is_bid = self._market.instrument.ticks, older.order.side is Side.BUY
        best = self._own(older.order).ordinary.best_limit()
        if best is not None and (newer.price <= best if is_bid else newer.price >= best):
            beyond = tick_above(ticks, best) if is_bid else tick_below(ticks, best)
            return beyond if is_limit(beyond) else best
        if is_limit(newer.price):
            return newer.price
        reference = self._market.session.reference_price
        if reference is None:
            raise InvariantError("market orders have met without a reference price")
        return nearest_tick(ticks, reference)

    def _reach(self, draft: Draft) -> int:
        return self._only_at or draft.price

    def _own(self, order: Order) -> _Half:
        return self._bids if order.side is Side.BUY else self._asks

    def _other(self, order: Order) -> _Half:
        return self._asks if order.side is Side.BUY else self._bids
