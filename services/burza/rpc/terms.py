"""The terms of orders and quotes, to and from protobuf."""

from collections.abc import Callable
from functools import lru_cache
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


_CODES: Final = ("client_code", "decision_code", "execution_code")


def read_parties(sent: pb.Parties) -> m.Parties:
    parties = m.Parties()
    for field, value in sent.ListFields():
        setattr(parties, field.name, str(value) if field.name in _CODES else value)
    return parties


def _write_parties(parties: m.Parties) -> dict[str, Any]:
    written: dict[str, Any] = {}
    for name in m.Parties.FIELDS:
        if value := getattr(parties, name):
            written[name] = int(value) if name in _CODES else value
    return written


_AS_IT_IS: Final = _Form(lambda value: value, lambda value: value)
_PRICE: Final = _Form(fields.price, lru_cache(maxsize=16_384)(format_price))
# The fields have the same names on both sides. Those not listed have the same values too.
_FORMS: Final = {
    "quantity": _Form(fields.quantity, int),
    "parties": _Form(read_parties, _write_parties),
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


def write_terms(terms: m.Terms) -> dict[str, Any]:
    names = chosen(terms) if terms.parties is None else [*chosen(terms), "parties"]
    return {name: _FORMS.get(name, _AS_IT_IS).write(getattr(terms, name)) for name in names}


def read_limits(sent: pb.Limits) -> m.Limits:
    quantity = fields.quantity(sent.max_quantity) if sent.HasField("max_quantity") else None
    return m.Limits(quantity, fields.price(sent.max_value) if sent.HasField("max_value") else None)


def write_limits(limits: m.Limits) -> pb.Limits:
    value = None if limits.max_value is None else format_price(limits.max_value)
    return pb.Limits(max_quantity=limits.max_quantity, max_value=value)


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
