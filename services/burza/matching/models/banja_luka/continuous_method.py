"""The continuous method: 2.1 and 4.

phase                  on                                      next phase
before the opening     its end, a price outside the interval   interrupted auction
before the opening     its end, otherwise                      open market
open market            a trade outside the interval            interrupted auction
interrupted auction    its end                                 open market, or closed
"""

from heapq import heappop, heappush
from typing import Final

from burza.matching.book import Order
from burza.matching.models.banja_luka.opening import ordinary_opening
from burza.matching.models.banja_luka.orders import BanjaLukaModel
from burza.matching.models.banja_luka.trial import Trial, best_prices
from burza.model.calendar import SECOND_US
from burza.model.messages import (
    CancelReason,
    Execution,
    Indication,
    Phase,
    Refusal,
    Side,
    Terms,
    TradeKind,
    Validity,
)
from burza.model.prices import format_price
from burza.model.refusals import Code, refusal
from burza.model.terms.rules import clash

# 4.4: an interruption is timed from the last of these marks on the clock.
_MARK_US: Final = 5 * 60 * SECOND_US


class ContinuousMethod(BanjaLukaModel):
    # Orders

    def _check_order(self, side: Side, terms: Terms, amended: Order | None) -> Refusal | None:
        if terms.execution is not Execution.REST:  # R11
            interval, price = self._bounds.interval, terms.price or 0
            if self.session.phase is not Phase.CONTINUOUS:
                return self._wrong_phase(terms.execution.value)
            if amended is not None and amended.is_held:
                return clash(terms.execution.value, "a held order")
            if interval is not None and not self._bounds.may_trade_at(price):
                end = interval.low if price < interval.low else interval.high
                return refusal(Code.PRICE_OUTSIDE_INTERVAL, format_price(price), format_price(end))
        return super()._check_order(side, terms, amended)

    def _place(self, order: Order) -> None:
        self._dealer.place(order)
        if order.terms.execution is not Execution.REST:
            self._trade_at_once(order)

    def _trade_at_once(self, order: Order) -> None:
        """R11. It stands in the book for the moment, so special orders can take it too."""
        trial = Trial(self.market, self._bounds)
        trial.run()
        is_short = order.is_inactive or trial.withdraw(order)
        is_killed = is_short and order.terms.execution is Execution.FOK
        if not is_killed and trial.is_inside_interval():
            self._dealer.make(trial.fills, TradeKind.CONTINUOUS)
        if order.open_quantity:
            self.market.cancel(order, CancelReason.NOT_FILLED_AT_ONCE)

    def _settle(self) -> None:
        if self.timetable.is_closed():
            self._dealer.spare_stops()  # R12
            return
        # The stops that wait to enter, oldest first. No recursion, however long their chain.
        waiting: list[tuple[int, Order]] = []
        while True:
            self._match()
            for stop in self._dealer.take_stops():
                heappush(waiting, (stop.stamp, stop))
            if not waiting:
                return
            self._trigger(heappop(waiting)[1])

    def _match(self) -> None:
        """R14."""
        if self.session.phase is Phase.CONTINUOUS and best_prices(self.market) is not None:
            trial = Trial(self.market, self._bounds)
            trial.run()
            if trial.is_inside_interval():
                self._dealer.make(trial.fills, TradeKind.CONTINUOUS)
            else:
                self._interrupt()

    def _trigger(self, stop: Order) -> None:
        """R12."""
        if stop.terms.price is None:
            terms = stop.open_terms()
            terms.validity, terms.valid_until = Validity.DAY, None
            stop.take_terms(terms)
            stop.last_day = self.session.day
        self.market.trigger(stop)
        self._dealer.place(stop)

    # Phases

    def _interrupt(self) -> None:
        """R16."""
        now_us = self.market.floor.now_us
        end_us = self.timetable.counted_from("interruption_s", now_us - now_us % _MARK_US)
        self._start_extra(Phase.VOLATILITY_AUCTION, end_us)

    def _end(self, phase: Phase, was_extra: bool) -> None:
        if phase is Phase.CONTINUOUS or not self._may_trade():
            return
        opening = ordinary_opening(self.market)
        if phase is Phase.VOLATILITY_AUCTION:  # R17
            self._dealer.uncross(opening)
            self._move_reference(opening.price)
            self._dealer.make_specials(None)
        elif opening.price is None or self._bounds.may_trade_at(opening.price):
            self._dealer.uncross(opening)
        else:
            opening.pricing.announce(self.market, traded=False)
            end_us = self.timetable.time_of_day("postponed_opening")
            self._start_extra(Phase.VOLATILITY_AUCTION, end_us)

    def _resume(self) -> None:
        """R21."""
        self._update_phase()
        if self.session.phase is Phase.CONTINUOUS and self.market.book.is_crossed():
            self._interrupt()
        self._settle()

    def _indication(self) -> Indication | None:
        return ordinary_opening(self.market).indication()
