"""Makes requests of what members send, whatever way it came.

Only what cannot be stored is refused here. Risk judges the rest, so that it is on the record.
"""

from hashlib import blake2b
from typing import Final

from burza.model.families import Request
from burza.model.messages import AmendOrder, CancelOrder, EnterOrder, Execution, Side
from burza.model.names import shortened
from burza.model.prices import (
    MAX_PRICE,
    PriceError,
    PriceTooFineError,
    format_price,
    parse_price,
)
from burza.model.refusals import Code, RefusedError, check_name

_MAX_LONG: Final = 2**63 - 1
_DIGEST_BYTES: Final = 16


def enter(
    member: str,
    client_id: str,
    instrument: str,
    side: Side,
    quantity: int,
    price: str,
    execution: Execution = Execution.REST,
) -> EnterOrder:
    request = EnterOrder(
        0, member, client_id, b"", instrument, side, _quantity(quantity), _price(price), execution
    )
    _seal(request, f"enter\n{side.value}\n{quantity}\n{request.price}\n{execution.value}")
    return request


def amend(
    member: str,
    client_id: str,
    instrument: str,
    order_client_id: str,
    quantity: int | None = None,
    price: str | None = None,
) -> AmendOrder:
    check_name("order_client_id", order_client_id)
    request = AmendOrder(0, member, client_id, b"", instrument, order_client_id)
    request.quantity = None if quantity is None else _quantity(quantity)
    request.price = None if price is None else _price(price)
    _seal(request, f"amend\n{order_client_id}\n{quantity}\n{request.price}")
    return request


def cancel(member: str, client_id: str, instrument: str, order_client_id: str) -> CancelOrder:
    check_name("order_client_id", order_client_id)
    request = CancelOrder(0, member, client_id, b"", instrument, order_client_id)
    _seal(request, f"cancel\n{order_client_id}")
    return request


def _seal(request: Request, terms: str) -> None:
    """The digest is of text, not of the record, so that a repeat is known across an upgrade."""
    check_name("member", request.member)
    check_name("client_id", request.client_id)
    check_name("instrument", request.instrument)
    content = f"{request.client_id}\n{request.instrument}\n{terms}"
    request.digest = blake2b(content.encode(), digest_size=_DIGEST_BYTES).digest()


def _quantity(quantity: int) -> int:
    if abs(quantity) > _MAX_LONG:
        raise RefusedError(Code.INVALID_QUANTITY, quantity)
    return quantity


def _price(text: str) -> int:
    try:
        return parse_price(text)
    except PriceTooFineError:
        raise RefusedError(Code.PRICE_OFF_TICK, text) from None
    except PriceError:
        raise RefusedError(Code.INVALID_PRICE, shortened(text), format_price(MAX_PRICE)) from None
