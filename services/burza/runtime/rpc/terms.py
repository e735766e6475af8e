"""The generated translations that other services share with order entry."""

from burza._generated import protobuf_translations as translations
from burza._generated.protobuf_translations import SIDE as SIDES
from burza._generated.protobuf_translations import write_quote_terms, write_terms
from burza.domain.messages import Limits, QuoteTerms, Terms
from burza.runtime.rpc.protobuf_reader import rewritten
from burza.v1 import terms_pb2

__all__ = ["SIDES", "read_limits", "read_terms", "write_quote", "write_terms"]


def read_limits(sent: terms_pb2.Limits) -> Limits:
    return translations.read_limits(rewritten(sent))


def read_terms(sent: terms_pb2.Terms) -> Terms:
    return translations.read_terms(rewritten(sent))


def write_quote(quote: QuoteTerms) -> terms_pb2.Quote:
    return terms_pb2.Quote.FromString(write_quote_terms(quote))
