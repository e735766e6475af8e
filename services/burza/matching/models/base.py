"""What the matching service asks of a trading model."""

from abc import ABC, abstractmethod

from burza.matching.book import Order
from burza.matching.market import Market
from burza.model.messages import AmendOrder, CancelOrder, CancelReason, EnterOrder


class Model(ABC):
    """A rulebook applied to one market. It refuses a request before it changes anything."""

    def __init__(self, market: Market) -> None:
        self.market = market

    @abstractmethod
    def enter(self, request: EnterOrder) -> None: ...

    @abstractmethod
    def amend(self, order: Order, request: AmendOrder) -> None: ...

    def cancel(self, order: Order, request: CancelOrder) -> None:
        self.market.cancel(order, CancelReason.REQUESTED, request)

    def remove(self, orders: list[Order], reason: CancelReason) -> None:
        """Delete orders whatever the phase. None of them may trade on the way."""
        for order in orders:
            self.market.cancel(order, reason)
