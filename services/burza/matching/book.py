"""The order book that every trading model shares: price levels, each a queue by time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import final

from burza.model.messages import Side


@final
class Order:
    def __init__(
        self, order_id: int, member: str, client_id: str, side: Side, quantity: int, price: int
    ) -> None:
        self.order_id = order_id
        self.member = member
        self.client_id = client_id
        self.side = side
        self.open_quantity = quantity
        self.price = price
        # Its place while it rests. The links let it leave a queue of any length at one cost.
        self.level: Level | None = None
        self.ahead: Order | None = None
        self.behind: Order | None = None


@final
class Level:
    def __init__(self, side: Side, price: int, rank: int) -> None:
        self.side = side
        self.price = price
        self.rank = rank
        self.quantity = 0
        self.count = 0
        self.first: Order | None = None
        self.last: Order | None = None
        self.changed = False


@final
class BookSide:
    def __init__(self, side: Side, changed: list[Level]) -> None:
        self.side = side
        # The best is last, since that is the end at which levels come and go.
        self.levels: list[Level] = []
        self._changed = changed

    def rank(self, price: int) -> int:
        """A number that is higher for a better price, on either side."""
        return price if self.side is Side.BUY else -price

    def best(self) -> Order | None:
        return self.levels[-1].first if self.levels else None

    def orders(self) -> Iterator[Order]:
        """By priority. The book must not change meanwhile."""
        for level in reversed(self.levels):
            order = level.first
            while order is not None:
                yield order
                order = order.behind

    def add(self, order: Order) -> None:
        """Put an order at the back of its price's queue."""
        level = self._level_at(order.price)
        order.level = level
        order.ahead = level.last
        if level.last is None:
            level.first = order
        else:
            level.last.behind = order
        level.last = order
        level.count += 1
        self._change(level, order.open_quantity)

    def reduce(self, order: Order, quantity: int) -> None:
        """Take quantity off an order where it stands. One with none left leaves the book."""
        level = order.level
        assert level is not None
        order.open_quantity -= quantity
        self._change(level, -quantity)
        if order.open_quantity == 0:
            self.remove(order)

    def remove(self, order: Order) -> None:
        level = order.level
        assert level is not None
        if order.ahead is None:
            level.first = order.behind
        else:
            order.ahead.behind = order.behind
        if order.behind is None:
            level.last = order.ahead
        else:
            order.behind.ahead = order.ahead
        order.level = None
        order.ahead = None
        order.behind = None
        level.count -= 1
        self._change(level, -order.open_quantity)
        if level.count == 0:
            self.levels.pop(self._index_of(level.rank))

    def _change(self, level: Level, quantity: int) -> None:
        level.quantity += quantity
        if not level.changed:
            level.changed = True
            self._changed.append(level)

    def _level_at(self, price: int) -> Level:
        rank = self.rank(price)
        index = self._index_of(rank)
        if index < len(self.levels) and self.levels[index].rank == rank:
            return self.levels[index]
        level = Level(self.side, price, rank)
        self.levels.insert(index, level)
        return level

    def _index_of(self, rank: int) -> int:
        # Compiled, this loop is several times faster than `bisect` with a key function.
        low, high = 0, len(self.levels)
        while low < high:
            middle = (low + high) >> 1
            if self.levels[middle].rank < rank:
                low = middle + 1
            else:
                high = middle
        return low


@final
class Book:
    def __init__(self) -> None:
        # The levels that have changed since depth was last published, in that order.
        self.changed: list[Level] = []
        self.bids = BookSide(Side.BUY, self.changed)
        self.asks = BookSide(Side.SELL, self.changed)

    def side(self, side: Side) -> BookSide:
        return self.bids if side is Side.BUY else self.asks

    def opposite(self, side: Side) -> BookSide:
        return self.asks if side is Side.BUY else self.bids
