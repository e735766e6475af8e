"""The generated readers of requests, against a plain one that asks protobuf's library."""

import random
from collections import Counter

import pytest
from google.protobuf.descriptor import FieldDescriptor as Field
from google.protobuf.message import DecodeError

from burza.domain import messages as m
from burza.domain import request_fields
from burza.domain.refusals import Code, RefusedError
from burza.order_entry.api.protobuf_requests import own_message, to_request, unwrap
from burza.order_entry.digests import check_and_digest
from burza.v1 import order_entry_pb2 as pb
from tests.runtime.rpc.test_encoders import EDGES, VALUES

KINDS = list(pb.Request.DESCRIPTOR.fields)
PRICES = ("price", "stop_price", "bid_price", "ask_price", "max_value")
QUANTITIES = ("quantity", "max_quantity", "bid_quantity", "ask_quantity")
CONVERSIONS = {
    **dict.fromkeys(PRICES, request_fields.price),
    **dict.fromkeys(QUANTITIES, request_fields.quantity),
    **dict.fromkeys(("client_code", "decision_code", "execution_code"), str),
    "price_range": request_fields.price_range,
    "valid_until": request_fields.day,
}
ZERO_MEANS = {
    "Execution": m.Execution.REST,
    "Validity": m.Validity.DAY,
    "Restriction": m.Restriction.NONE,
    "SelfMatch": m.SelfMatch.REDUCE_BOTH,
    "QuoteType": m.QuoteType.STANDARD,
}
GOOD_TEXTS = {
    **dict.fromkeys((*PRICES, "price_range"), ("100", "2.5", "0.00000001")),
    "valid_until": ("2026-06-16",),
    "remove": ("peak", "text", "validity"),
}
BAD_TEXTS = [
    *(each.encode() for each in VALUES[Field.TYPE_STRING]),
    b"0.000000001",
    b"\xed\xa0\x80",
]


def plain_symbol(field, number):
    kind, named = field.enum_type.name, field.enum_type.values_by_number
    prefix = named[0].name.removesuffix("UNSPECIFIED")
    symbols = {0: ZERO_MEANS[kind]} if kind in ZERO_MEANS else {}
    symbols |= {n: getattr(m, kind)[named[n].name.removeprefix(prefix)] for n in named if n}
    if number not in symbols:
        allowed = f"one of {', '.join(map(str, symbols))}"
        raise RefusedError(Code.MALFORMED_REQUEST, f"{field.name} {number}", allowed)
    return symbols[number]


def plain_changes(amendment):
    names = [field.name for field, _ in amendment.terms.ListFields()]
    for name in amendment.remove:
        if name in names:
            raise RefusedError(Code.MALFORMED_REQUEST, f"{name!r} both set and removed")
    return [*names, *amendment.remove]


def plainly(sent):
    kind = sent.DESCRIPTOR.name.removesuffix("Request")
    is_request = kind != sent.DESCRIPTOR.name
    values = {"time_us": 0, "digest": b""} if is_request else {}
    if kind == "AmendOrder":
        values["changed"] = plain_changes(sent)
    fields = sorted(sent.DESCRIPTOR.fields, key=lambda f: kind == "Block" and f.name == "side")
    for field in fields:
        name, value = field.name, getattr(sent, field.name)
        may_be_unset = field.has_presence and (kind == "Terms" or not field.message_type)
        if field.is_repeated or (may_be_unset and not sent.HasField(name)):
            continue
        if field.message_type:
            value = plainly(value)
        elif field.enum_type:
            value = None if (kind, value) == ("MassCancel", 0) else plain_symbol(field, value)
        elif name in CONVERSIONS:
            value = CONVERSIONS[name](value)
        values["quote_type" if name == "type" else name] = value
    if kind == "Terms":
        implied = {"validity": m.Validity.GTD} if "valid_until" in values else {}
        values = {"quantity": 0} | implied | values
    record = getattr(m, "QuoteTerms" if kind == "Quote" else kind)(**values)
    if is_request:
        check_and_digest(record)
    return record


def varint(number, padding=0):
    number, digits = number % 2**64, []
    while number or not digits:
        number, digit = divmod(number, 128)
        digits.append(digit)
    digits = (digits + [0] * padding)[:10]
    return bytes([*(digit | 128 for digit in digits[:-1]), digits[-1]])


def sized(number, value, padding=0):
    return varint(number << 3 | 2) + varint(len(value), padding) + value


def draw_field(field, rng, oddness):
    is_odd, padding = rng.random() < oddness, 2 * (rng.random() < oddness)
    if field.message_type:
        return sized(field.number, draw(field.message_type, rng, oddness), padding)
    if field.type == Field.TYPE_STRING:
        good = rng.choice(GOOD_TEXTS.get(field.name, (field.name, "Čačak 💶", "x" * 64)))
        return sized(field.number, rng.choice(BAD_TEXTS) if is_odd else good.encode(), padding)
    good = list(field.enum_type.values_by_number) if field.enum_type else [0, 1, rng.choice(EDGES)]
    value = rng.choice([*EDGES, *[2**63] * 50] if is_odd else good)
    return varint(field.number << 3) + varint(value, padding)


def stray_field(rng):
    """Of any wire type, so that it is unknown even if its number is not."""
    tag = rng.randint(1, 24) << 3
    group = varint(tag | 3) + sized(1, b"M2") + varint(tag | 4)
    fixed = (varint(tag | 1) + bytes(8), varint(tag | 5) + bytes(4))
    return rng.choice([varint(tag) + varint(1), sized(tag >> 3, b"\x08\x01"), group, *fixed])


def draw(message, rng, oddness):
    """Bytes that no library would write: fields out of order, twice, padded, and unknown."""
    fields = [f for f in message.fields if rng.random() > (0.5 if f.has_presence else oddness)]
    fields += [field for field in fields if rng.random() < oddness]
    parts = [draw_field(field, rng, oddness) for field in fields]
    parts += [stray_field(rng) for _ in range(3) if rng.random() < oddness]
    rng.shuffle(parts)
    return b"".join(parts)


def outcome(read, sent):
    try:
        return read(sent)
    except RefusedError as error:
        return error.refusal


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_a_request_is_read_or_refused_as_the_library_has_it(kind):
    rng, seen = random.Random(kind.name), Counter()
    for _ in range(300):
        oddness = rng.choice([0, 0.03, 0.15])
        # Of two kinds the last one counts, and two of a kind are merged.
        kinds = [rng.choice(KINDS), kind] if rng.random() < oddness else [kind]
        request = b"".join(draw_field(each, rng, oddness) for each in kinds)
        data = sized(1, request) + varint(2 << 3) + varint(7) + sized(1, request)
        try:
            [theirs, _] = pb.SubmitRequest.FromString(data).requests
        except DecodeError:
            continue
        due = outcome(plainly, own_message(theirs))
        found = [outcome(to_request, each) for each in unwrap(pb.SubmitRequest.FromString(data))]
        assert found == [due, due], data
        seen[isinstance(due, m.Refusal)] += 1
    assert min(seen[True], seen[False]) > 20


@pytest.mark.parametrize("request_sent", [b"", sized(99, b"\x0a\x02M1"), b"\x08\x01"])
def test_a_request_of_no_known_kind_is_refused(request_sent):
    [sent] = unwrap(pb.SubmitRequest.FromString(sized(1, request_sent)))
    assert outcome(to_request, sent).value == "no kind"
