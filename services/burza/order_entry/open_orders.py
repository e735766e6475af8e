"""A member's open orders, as they follow from its reports."""

from typing import final

from burza.model.families import Report
from burza.model.messages import (
    OpenOrder,
    OrderAccepted,
    OrderAction,
    OrderAmended,
    OrderCancelled,
    OrderFilled,
    OrderManaged,
    OrderRestated,
    RestateReason,
)


@final
class OpenOrders:
    def __init__(self) -> None:
        # By instrument, then by client id.
        self._orders: dict[str, dict[str, OpenOrder]] = {}

    def all(self) -> list[OpenOrder]:
        return [order for orders in self._orders.values() for order in orders.values()]

    def find(self, instrument: str, client_id: str) -> OpenOrder | None:
        orders = self._orders.get(instrument)
        return None if orders is None else orders.get(client_id)

    def add(self, order: OpenOrder) -> None:
        orders = self._orders.get(order.instrument)
        if orders is None:
            orders = self._orders[order.instrument] = {}
        orders[order.client_id] = order

    def apply(self, report: Report) -> None:
        if isinstance(report, OrderAccepted):
            head = (report.instrument, report.client_id, report.order_id, report.side)
            self.add(OpenOrder(*head, report.terms, report.terms.quantity, report.last_day))
        elif isinstance(report, OrderCancelled):
            self._set_open(report.instrument, report.order_client_id, 0)
        elif isinstance(report, OrderFilled):
            self._set_open(report.instrument, report.order_client_id, report.open_quantity)
        elif isinstance(report, OrderAmended | OrderRestated | OrderManaged):
            order = self.find(report.instrument, report.order_client_id)
            if order is not None:  # It is missing only if an operator has waived its record.
                _change(order, report)

    def _set_open(self, instrument: str, client_id: str, quantity: int) -> None:
        order = self.find(instrument, client_id)
        if order is None:
            return  # It is a side of a quote.
        order.open_quantity = quantity
        if quantity == 0:
            del self._orders[instrument][client_id]


def _change(order: OpenOrder, report: OrderAmended | OrderRestated | OrderManaged) -> None:
    order.order_id = report.order_id
    if isinstance(report, OrderManaged):
        order.last_day = report.last_day
        if report.action is not OrderAction.CONFIRM:
            order.is_held = report.action is OrderAction.HOLD
        return
    order.terms = report.terms
    order.open_quantity = report.terms.quantity
    if isinstance(report, OrderAmended):
        order.last_day = report.last_day
    elif report.reason in (RestateReason.DEACTIVATED, RestateReason.ACTIVATED):
        order.is_inactive = report.reason is RestateReason.DEACTIVATED
