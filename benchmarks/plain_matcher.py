"""Price-time matching at its plainest, which shares no code with Burza and so can check it."""

from dataclasses import dataclass

from benchmarks.flows import Command, Trade, cents


@dataclass
class _Order:
    label: str
    is_buy: bool
    quantity: int
    price: int


def trades_of(commands: list[Command]) -> list[Trade]:
    book: dict[str, _Order] = {}  # In order of arrival.
    trades: list[Trade] = []
    for command in commands:
        label = command.order
        if command.action == "new":
            order = _Order(label, command.side == "buy", int(command.qty), cents(command.price))
            trades += _enter(book, order)
            if command.execution == "ioc":
                book.pop(label, None)
        elif command.action == "cancel":
            book.pop(label, None)
        elif order := book.get(label):
            quantity = int(command.qty) if command.qty else order.quantity
            price = cents(command.price) if command.price else order.price
            if price == order.price and quantity <= order.quantity:
                order.quantity = quantity
            else:
                del book[label]
                trades += _enter(book, _Order(label, order.is_buy, quantity, price))
    return trades


def _enter(book: dict[str, _Order], order: _Order) -> list[Trade]:
    sign = 1 if order.is_buy else -1
    opposite = (each for each in book.values() if each.is_buy != order.is_buy)
    crossed = [each for each in opposite if sign * each.price <= sign * order.price]
    trades = []
    for resting in sorted(crossed, key=lambda each: sign * each.price):
        quantity = min(order.quantity, resting.quantity)
        buy, sell = (order, resting) if order.is_buy else (resting, order)
        trades.append(Trade(buy.label, sell.label, quantity, resting.price))
        order.quantity -= quantity
        resting.quantity -= quantity
        if resting.quantity == 0:
            del book[resting.label]
        if order.quantity == 0:
            return trades
    book[order.label] = order
    return trades
