"""The largest order allowed: ZSE trading manual 12.2. Exactly the maximum passes (ruling 40)."""

from burza.model.messages import Instrument, Refusal
from burza.model.prices import format_price
from burza.model.refusals import Code, refusal


def check_quantity(instrument: Instrument, quantity: int) -> Refusal | None:
    maximum = instrument.max_order_quantity
    if maximum is not None and quantity > maximum:
        return refusal(Code.MAX_QUANTITY_EXCEEDED, quantity, maximum)
    return None


def check_value(instrument: Instrument, quantity: int, price: int) -> Refusal | None:
    maximum = instrument.max_order_value
    if maximum is not None and quantity * price > maximum:
        value = format_price(quantity * price)
        return refusal(Code.MAX_VALUE_EXCEEDED, value, format_price(maximum))
    return None
