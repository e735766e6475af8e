"""The terms of orders and quotes, to and from protobuf."""

from collections.abc import Callable
from typing import Any, Final, NamedTuple

from burza.model import fields
from burza.model import messages as m
from burza.model.calendar import date_of
from burza.model.prices import format_price
from burza.model.terms.rules import chosen
from burza.rpc.enums import EnumMap
from burza.v1 import terms_pb2 as pb

SIDES: Final = EnumMap(m.Side, pb.Side)
_QUOTE_TYPES: Final = EnumMap(m.QuoteType, pb.QuoteType, m.QuoteType.STANDARD)


class _Form(NamedTuple):
    read: Callable[[Any], Any]
    write: Callable[[Any], Any]


def _symbols(field: str, symbols: EnumMap[Any]) -> _Form:
    return _Form(lambda number: symbols.read(field, number), symbols.write)


_AS_IT_IS: Final = _Form(lambda value: value, lambda value: value)
_PRICE: Final = _Form(fields.price, format_price)
# The fields have the same names on both sides. Those not listed have the same values too.
_FORMS: Final = {
    "quantity": _Form(fields.quantity, int),
    "price": _PRICE,
    "stop_price": _PRICE,
    "valid_until": _Form(fields.day, lambda day: date_of(day).isoformat()),
    "execution": _symbols("execution", EnumMap(m.Execution, pb.Execution, m.Execution.REST)),
    "validity": _symbols("validity", EnumMap(m.Validity, pb.Validity, m.Validity.DAY)),
    "only": _symbols("only", EnumMap(m.Restriction, pb.Restriction, m.Restriction.NONE)),
    "self_match": _symbols(
        "self_match", EnumMap(m.SelfMatch, pb.SelfMatch, m.SelfMatch.REDUCE_BOTH)
    ),
}


def read_terms(sent: pb.Terms) -> m.Terms:
    terms = m.Terms(0)
    for field, value in sent.ListFields():
        setattr(terms, field.name, _FORMS.get(field.name, _AS_IT_IS).read(value))
    if terms.valid_until is not None and not sent.HasField("validity"):
        terms.validity = m.Validity.GTD
    return terms


def names_set(sent: pb.Terms) -> list[str]:
    return [field.name for field, _ in sent.ListFields()]


def write_terms(terms: m.Terms) -> pb.Terms:
    return pb.Terms(
        **{name: _FORMS.get(name, _AS_IT_IS).write(getattr(terms, name)) for name in chosen(terms)}
    )


def read_quote(sent: pb.Quote) -> m.QuoteTerms:
    return m.QuoteTerms(
        fields.quantity(sent.bid_quantity),
        fields.price(sent.bid_price),
        fields.quantity(sent.ask_quantity),
        fields.price(sent.ask_price),
        _QUOTE_TYPES.read("type", sent.type),
    )


def write_quote(quote: m.QuoteTerms) -> pb.Quote:
    return pb.Quote(
        bid_quantity=quote.bid_quantity,
        bid_price=format_price(quote.bid_price),
        ask_quantity=quote.ask_quantity,
        ask_price=format_price(quote.ask_price),
        type=_QUOTE_TYPES.write(quote.quote_type),
    )
