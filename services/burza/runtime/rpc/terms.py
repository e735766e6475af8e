"""The generated translations that other services share with order entry."""

from burza._generated.protobuf_translations import SIDE as SIDES
from burza._generated.protobuf_translations import (
    read_limits,
    read_terms,
    write_quote_terms,
    write_terms,
)
from burza.domain.messages import QuoteTerms
from burza.v1 import terms_pb2

__all__ = ["SIDES", "read_limits", "read_terms", "write_quote", "write_terms"]


def write_quote(quote: QuoteTerms) -> terms_pb2.Quote:
    return terms_pb2.Quote.FromString(write_quote_terms(quote))
