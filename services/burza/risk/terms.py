"""Checks of an order's terms against its instrument."""

from typing import Final

from burza.model import maximums
from burza.model.messages import AmendOrder, EnterOrder, Instrument, Refusal, Side
from burza.model.prices import format_price
from burza.model.refusals import Code, refusal
from burza.model.ticks import tick_at

# Small enough that the total of a price level of a million orders still fits 63 bits.
MAX_QUANTITY: Final = 1_000_000_000_000


def check_order(instrument: Instrument, order: EnterOrder) -> Refusal | None:
    refused = _check_quantity(instrument, order.quantity) or _check_price(instrument, order.price)
    if refused is None and order.side is Side.BUY:
        # ZSE trading manual 12.2: a sell is valued at the reference price, which matching knows.
        return maximums.check_value(instrument, order.quantity, order.price)
    return refused


def check_amendment(instrument: Instrument, amendment: AmendOrder) -> Refusal | None:
    quantity, price = amendment.quantity, amendment.price
    if quantity is None and price is None:
        return refusal(Code.EMPTY_AMENDMENT)
    refused = None if quantity is None else _check_quantity(instrument, quantity)
    return refused or (None if price is None else _check_price(instrument, price))


def _check_quantity(instrument: Instrument, quantity: int) -> Refusal | None:
    if not 1 <= quantity <= MAX_QUANTITY:
        return refusal(Code.INVALID_QUANTITY, quantity, 1 if quantity < 1 else MAX_QUANTITY)
    return maximums.check_quantity(instrument, quantity)


def _check_price(instrument: Instrument, price: int) -> Refusal | None:
    tick = tick_at(instrument.ticks, price)
    if price <= 0:
        return refusal(Code.INVALID_PRICE, format_price(price), format_price(tick))
    if price % tick:
        return refusal(Code.PRICE_OFF_TICK, format_price(price), format_price(tick))
    return None
