"""Zagreb's continuous trading: best price first, then earliest order (ZSE market model 7.3)."""

from burza.matching.book import Order
from burza.matching.models.base import Model
from burza.model import maximums
from burza.model.messages import AmendOrder, CancelReason, EnterOrder, Execution, Refusal, Side


class ZseContinuous(Model):
    def enter(self, request: EnterOrder) -> None:
        if refused := self._check_value(request.side, request.quantity, request.price):
            self.market.refuse(request, refused)
            return
        order = self.market.accept(request)
        self._match(order)
        if order.open_quantity == 0:
            return
        if request.execution is Execution.IOC:
            self.market.cancel(order, CancelReason.NOT_FILLED_AT_ONCE)
        else:
            self.market.book.side(order.side).add(order)

    def amend(self, order: Order, request: AmendOrder) -> None:
        quantity = order.open_quantity if request.quantity is None else request.quantity
        price = order.price if request.price is None else request.price
        # Ruling 8: it must pass a new order's checks, and if it now crosses it trades as one.
        if refused := self._check_value(order.side, quantity, price):
            self.market.refuse(request, refused)
            return
        keeps_priority = price == order.price and quantity <= order.open_quantity  # Ruling 7.
        self.market.amend(order, request, quantity, price, keeps_priority)
        if not keeps_priority:
            self._match(order)
            if order.open_quantity:
                self.market.book.side(order.side).add(order)

    def _check_value(self, side: Side, quantity: int, limit: int) -> Refusal | None:
        """Trading manual 12.2: a buy is valued at its limit, a sell at the reference price."""
        reference = self.market.reference_price
        price = limit if side is Side.BUY or reference is None else reference
        return maximums.check_value(self.market.instrument, quantity, price)

    def _match(self, incoming: Order) -> None:
        opposite = self.market.book.opposite(incoming.side)
        worst_rank = opposite.rank(incoming.price)
        while incoming.open_quantity:
            resting = opposite.best()
            if resting is None or opposite.rank(resting.price) < worst_rank:
                return
            quantity = min(incoming.open_quantity, resting.open_quantity)
            self.market.trade(incoming, resting, quantity, resting.price)
            self.market.reference_price = resting.price
