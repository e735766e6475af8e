"""Translates between the gRPC messages and the model."""

from typing import Any, Final

from burza.model import messages as m
from burza.model.families import Answer, Report, Request
from burza.model.names import MAX_NAME_LENGTH, shortened
from burza.model.prices import format_price
from burza.model.refusals import Code, RefusedError
from burza.order_entry import intake
from burza.rpc.enums import EnumMap
from burza.rpc.terms import SIDES, names_set, read_quote, read_terms, write_quote, write_terms
from burza.runtime.grpc_server import refusal_message
from burza.v1 import order_entry_pb2 as pb
from burza.v1 import reports_pb2

Sent = (
    pb.EnterOrderRequest
    | pb.AmendOrderRequest
    | pb.CancelOrderRequest
    | pb.EnterQuoteRequest
    | pb.MassCancelRequest
)

_CANCEL_REASONS: Final = EnumMap(m.CancelReason, reports_pb2.CancelReason)
_RESTATE_REASONS: Final = EnumMap(m.RestateReason, reports_pb2.RestateReason)


def unwrap(request: pb.Request) -> Sent | None:
    kind = request.WhichOneof("kind")
    return getattr(request, kind) if kind else None


def to_request(sent: Sent | None) -> Request:
    if sent is None:
        kinds = ", ".join(pb.Request.DESCRIPTOR.fields_by_name)
        raise RefusedError(Code.MALFORMED_REQUEST, "no kind", f"one of {kinds}")
    head = (sent.member, sent.client_id, sent.instrument)
    match sent:
        case pb.EnterOrderRequest():
            return intake.enter(*head, SIDES.read("side", sent.side), read_terms(sent.terms))
        case pb.AmendOrderRequest():
            return intake.amend(*head, sent.order_client_id, _changed(sent), read_terms(sent.terms))
        case pb.CancelOrderRequest():
            return intake.cancel(*head, sent.order_client_id)
        case pb.EnterQuoteRequest():
            return intake.quote(*head, read_quote(sent.quote))
        case pb.MassCancelRequest():
            return intake.mass_cancel(*head, SIDES.read("side", sent.side) if sent.side else None)


def _changed(amendment: pb.AmendOrderRequest) -> list[str]:
    names = names_set(amendment.terms)
    for name in amendment.remove:
        if name in names:
            raise RefusedError(Code.MALFORMED_REQUEST, f"{shortened(name)} both set and removed")
    return [*names, *amendment.remove]


def unstored_refusal(sent: Sent | None, refused: m.Refusal, time_us: int) -> reports_pb2.Report:
    out = reports_pb2.Report(refused=refusal_message(refused))
    out.time.FromMicroseconds(time_us)
    if sent is not None:
        out.member = sent.member[:MAX_NAME_LENGTH]
        out.client_id = sent.client_id[:MAX_NAME_LENGTH]
        out.instrument = sent.instrument[:MAX_NAME_LENGTH]
    return out


def to_report(sequence: int, report: Report) -> reports_pb2.Report:
    out = reports_pb2.Report(
        sequence=sequence,
        member=report.member,
        instrument=report.instrument,
        client_id=report.client_id if isinstance(report, Answer) else "",
        **_event(report),
    )
    out.time.FromMicroseconds(report.time_us)
    return out


def _event(report: Report) -> dict[str, Any]:
    """The one field of `Report.event` that is set."""
    match report:
        case m.OrderAccepted():
            order = {"order_id": report.order_id, "side": SIDES.write(report.side)}
            return {"accepted": {**order, "terms": write_terms(report.terms)}}
        case m.OrderAmended():
            terms, kept = write_terms(report.terms), report.kept_priority
            return {"amended": {**_order(report), "terms": terms, "kept_priority": kept}}
        case m.OrderRestated():
            terms, reason = write_terms(report.terms), _RESTATE_REASONS.write(report.reason)
            return {"restated": {**_order(report), "terms": terms, "reason": reason}}
        case m.OrderCancelled():
            why = {"reason": _CANCEL_REASONS.write(report.reason)}
            return {"cancelled": _order(report) | _fields(report, "cancelled_quantity") | why}
        case m.OrderFilled():
            fill = _fields(report, "trade_number", "quantity", "open_quantity")
            return {"filled": {**_order(report), **fill, "price": format_price(report.price)}}
        case m.QuoteAccepted():
            ids = _fields(report, "bid_order_id", "ask_order_id")
            return {"quote_accepted": {**ids, "quote": write_quote(report.quote)}}
        case m.QuoteCancelled():
            quote = _fields(report, "quote_client_id", "bid_quantity", "ask_quantity")
            return {"quote_cancelled": {**quote, "reason": _CANCEL_REASONS.write(report.reason)}}
        case m.MassCancelled():
            return {"mass_cancelled": _fields(report, "cancelled", "kept")}
        case m.RequestRefused():
            return {"refused": refusal_message(report.refusal)}
    raise TypeError(f"{type(report).__name__} has no gRPC form")


def _order(
    report: m.OrderAmended | m.OrderRestated | m.OrderCancelled | m.OrderFilled,
) -> dict[str, Any]:
    return {
        "order_id": report.order_id,
        "order_client_id": report.order_client_id,
        "side": SIDES.write(report.side),
    }


def _fields(report: Report, *names: str) -> dict[str, Any]:
    return {name: getattr(report, name) for name in names}
