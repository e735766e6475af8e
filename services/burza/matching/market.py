"""One instrument's market: its open orders, and the acts that every trading model is made of.

Each act changes the state and tells whoever must know. When to act is the model's business.
"""

from typing import final

from burza.matching.book import Book, Order
from burza.matching.outputs import Outputs
from burza.model.families import Request
from burza.model.messages import (
    AmendOrder,
    CancelOrder,
    CancelReason,
    EnterOrder,
    Instrument,
    LevelChanged,
    MarketState,
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    OrderFilled,
    OrderState,
    Party,
    Refusal,
    Side,
    TradeExecuted,
)
from burza.model.refusals import refuse
from burza.model.service import InvariantError


@final
class Market:
    def __init__(self, instrument: Instrument, outputs: Outputs) -> None:
        self.instrument = instrument
        self.book = Book()
        self.reference_price = instrument.reference_price
        self._symbol = instrument.symbol
        self._outputs = outputs
        self._last_order_id = 0
        self._last_trade_number = 0
        self._open: dict[str, dict[str, Order]] = {}

    def find(self, member: str, client_id: str) -> Order | None:
        orders = self._open.get(member)
        return None if orders is None else orders.get(client_id)

    def orders_of(self, member: str) -> list[Order]:
        """Oldest first."""
        return list(self._open.get(member, {}).values())

    def refuse(self, request: Request, refused: Refusal) -> None:
        self._outputs.report(refuse(request, refused, self._outputs.now_us))

    def accept(self, request: EnterOrder) -> Order:
        """Open an order, which is not yet in the book."""
        self._last_order_id += 1
        order = Order(
            self._last_order_id,
            request.member,
            request.client_id,
            request.side,
            request.quantity,
            request.price,
        )
        self._register(order)
        self._outputs.report(
            OrderAccepted(
                self._outputs.now_us,
                order.member,
                self._symbol,
                request.client_id,
                request.digest,
                order.order_id,
                order.side,
                order.open_quantity,
                order.price,
                request.execution,
            )
        )
        return order

    def amend(
        self, order: Order, request: AmendOrder, quantity: int, price: int, keeps_priority: bool
    ) -> None:
        """An order that loses its priority leaves the book, for the model to place again."""
        side = self.book.side(order.side)
        if not keeps_priority:
            side.remove(order)
            order.open_quantity = quantity
            order.price = price
        elif quantity < order.open_quantity:
            side.reduce(order, order.open_quantity - quantity)
        self._outputs.report(
            OrderAmended(
                self._outputs.now_us,
                order.member,
                self._symbol,
                request.client_id,
                request.digest,
                order.order_id,
                order.client_id,
                order.side,
                quantity,
                price,
                keeps_priority,
            )
        )

    def cancel(
        self, order: Order, reason: CancelReason, request: CancelOrder | None = None
    ) -> None:
        if order.level is not None:
            self.book.side(order.side).remove(order)
        del self._open[order.member][order.client_id]
        self._outputs.report(
            OrderCancelled(
                self._outputs.now_us,
                order.member,
                self._symbol,
                "" if request is None else request.client_id,
                b"" if request is None else request.digest,
                order.order_id,
                order.client_id,
                order.side,
                order.open_quantity,
                reason,
            )
        )

    def trade(self, one: Order, other: Order, quantity: int, price: int) -> None:
        buy = one if one.side is Side.BUY else other
        sell = other if one.side is Side.BUY else one
        if not 0 < quantity <= min(buy.open_quantity, sell.open_quantity):
            raise InvariantError(f"orders {buy.order_id}, {sell.order_id} cannot trade {quantity}")
        if not sell.price <= price <= buy.price:
            raise InvariantError(f"orders {buy.order_id}, {sell.order_id} cannot trade at {price}")
        self._last_trade_number += 1
        self._outputs.events.send(
            TradeExecuted(
                self._outputs.now_us,
                self._symbol,
                self._last_trade_number,
                quantity,
                price,
                Party(buy.member, buy.order_id, buy.client_id),
                Party(sell.member, sell.order_id, sell.client_id),
            )
        )
        self._fill(buy, quantity, price)
        self._fill(sell, quantity, price)

    def publish_depth(self) -> None:
        """Called once an input is done with, so that a level is told once however it got there."""
        for level in self.book.changed:
            level.changed = False
            self._outputs.events.send(
                LevelChanged(
                    self._outputs.now_us,
                    self._symbol,
                    level.side,
                    level.price,
                    level.quantity,
                    level.count,
                )
            )
        self.book.changed.clear()

    def _fill(self, order: Order, quantity: int, price: int) -> None:
        if order.level is None:
            order.open_quantity -= quantity
        else:
            self.book.side(order.side).reduce(order, quantity)
        if order.open_quantity == 0:
            del self._open[order.member][order.client_id]
        self._outputs.report(
            OrderFilled(
                self._outputs.now_us,
                order.member,
                self._symbol,
                order.order_id,
                order.client_id,
                order.side,
                self._last_trade_number,
                quantity,
                price,
                order.open_quantity,
            )
        )

    def _register(self, order: Order) -> None:
        orders = self._open.get(order.member)
        if orders is None:
            orders = self._open[order.member] = {}
        orders[order.client_id] = order

    def snapshot(self) -> MarketState:
        orders = [
            OrderState(o.order_id, o.member, o.client_id, o.side, o.open_quantity, o.price)
            for side in (self.book.bids, self.book.asks)
            for o in side.orders()
        ]
        return MarketState(
            self.instrument,
            self._last_order_id,
            self._last_trade_number,
            orders,
            self.reference_price,
        )

    def restore(self, state: MarketState) -> None:
        self._last_order_id = state.last_order_id
        self._last_trade_number = state.last_trade_number
        self.reference_price = state.reference_price
        orders = [
            Order(o.order_id, o.member, o.client_id, o.side, o.open_quantity, o.price)
            for o in state.orders
        ]
        for order in orders:
            self.book.side(order.side).add(order)
        for order in sorted(orders, key=lambda order: order.order_id):
            self._register(order)
        for level in self.book.changed:
            level.changed = False
        self.book.changed.clear()
