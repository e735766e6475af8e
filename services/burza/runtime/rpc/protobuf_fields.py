"""The conversions that the generated translations to and from protobuf call."""

from functools import lru_cache
from typing import Final

from burza._generated import protobuf_encoders
from burza.domain.calendar import LAST_DAY, SECOND_US, date_of
from burza.domain.messages import Terms, Validity
from burza.domain.names import shortened
from burza.domain.prices import format_price
from burza.domain.refusals import Code, RefusedError
from burza.v1 import terms_pb2

price_text: Final = lru_cache(maxsize=16_384)(format_price)


def date_text(day: int) -> str:
    return date_of(day).isoformat()


@lru_cache
def last_date_text(day: int) -> str:
    return "" if day == LAST_DAY else date_text(day)


def timestamp(time_us: int) -> bytes:
    seconds, nanos = time_us // SECOND_US, time_us % SECOND_US * 1000
    return protobuf_encoders.timestamp(seconds=seconds, nanos=nanos)


def imply_validity(terms: Terms, sent_validity: int | None) -> None:
    if terms.valid_until is not None and sent_validity is None:
        terms.validity = Validity.GTD


def changed_terms(terms: bytes, removed: list[str]) -> list[str]:
    names = [field.name for field, _ in terms_pb2.Terms.FromString(terms).ListFields()]
    for name in removed:
        if name in names:
            raise RefusedError(Code.MALFORMED_REQUEST, f"{shortened(name)} both set and removed")
    return [*names, *removed]
