"""Translates between the gRPC messages and the model."""

from collections.abc import Mapping
from typing import Final, TypeVar

from burza.model import messages as m
from burza.model.families import Answer, Report, Request
from burza.model.names import MAX_NAME_LENGTH
from burza.model.prices import format_price
from burza.model.refusals import Code, RefusedError
from burza.order_entry import intake
from burza.runtime.grpc_server import refusal_message
from burza.v1 import order_entry_pb2 as pb

T = TypeVar("T")
Sent = pb.EnterOrderRequest | pb.AmendOrderRequest | pb.CancelOrderRequest

_SIDES: Final = {m.Side.BUY: pb.SIDE_BUY, m.Side.SELL: pb.SIDE_SELL}
_EXECUTIONS: Final = {m.Execution.REST: pb.EXECUTION_UNSPECIFIED, m.Execution.IOC: pb.EXECUTION_IOC}
_CANCEL_REASONS: Final = {
    reason: pb.CancelReason.Value(f"CANCEL_REASON_{reason.name}") for reason in m.CancelReason
}


def unwrap(request: pb.Request) -> Sent | None:
    kind = request.WhichOneof("kind")
    return getattr(request, kind) if kind else None


def to_request(sent: Sent | None) -> Request:
    match sent:
        case pb.EnterOrderRequest():
            return intake.enter(
                sent.member,
                sent.client_id,
                sent.instrument,
                _symbol("side", _SIDES, sent.side),
                sent.quantity,
                sent.price,
                _symbol("execution", _EXECUTIONS, sent.execution),
            )
        case pb.AmendOrderRequest():
            return intake.amend(
                sent.member,
                sent.client_id,
                sent.instrument,
                sent.order_client_id,
                sent.quantity if sent.HasField("quantity") else None,
                sent.price if sent.HasField("price") else None,
            )
        case pb.CancelOrderRequest():
            return intake.cancel(sent.member, sent.client_id, sent.instrument, sent.order_client_id)
    raise RefusedError(Code.MALFORMED_REQUEST, "no kind", "enter, amend or cancel")


def _symbol(field: str, numbers: Mapping[T, int], number: int) -> T:
    for symbol, its_number in numbers.items():
        if its_number == number:
            return symbol
    allowed = ", ".join(map(str, numbers.values()))
    raise RefusedError(Code.MALFORMED_REQUEST, f"{field} {number}", f"one of {allowed}")


def unstored_refusal(sent: Sent | None, refused: m.Refusal, time_us: int) -> pb.Report:
    out = pb.Report(refused=refusal_message(refused))
    out.time.FromMicroseconds(time_us)
    if sent is not None:
        out.member = sent.member[:MAX_NAME_LENGTH]
        out.client_id = sent.client_id[:MAX_NAME_LENGTH]
        out.instrument = sent.instrument[:MAX_NAME_LENGTH]
    return out


def to_report(sequence: int, report: Report) -> pb.Report:
    out = pb.Report(sequence=sequence, member=report.member, instrument=report.instrument)
    out.time.FromMicroseconds(report.time_us)
    if isinstance(report, Answer):
        out.client_id = report.client_id
    match report:
        case m.OrderAccepted():
            out.accepted.CopyFrom(_accepted(report))
        case m.OrderAmended():
            out.amended.CopyFrom(_amended(report))
        case m.OrderCancelled():
            out.cancelled.CopyFrom(_cancelled(report))
        case m.OrderFilled():
            out.filled.CopyFrom(_filled(report))
        case m.RequestRefused():
            out.refused.CopyFrom(refusal_message(report.refusal))
        case _:
            raise TypeError(f"{type(report).__name__} has no gRPC form")
    return out


def _accepted(report: m.OrderAccepted) -> pb.OrderAccepted:
    return pb.OrderAccepted(
        order_id=report.order_id,
        side=_SIDES[report.side],
        quantity=report.quantity,
        price=format_price(report.price),
        execution=_EXECUTIONS[report.execution],
    )


def _amended(report: m.OrderAmended) -> pb.OrderAmended:
    return pb.OrderAmended(
        order_id=report.order_id,
        order_client_id=report.order_client_id,
        side=_SIDES[report.side],
        open_quantity=report.open_quantity,
        price=format_price(report.price),
        kept_priority=report.kept_priority,
    )


def _cancelled(report: m.OrderCancelled) -> pb.OrderCancelled:
    return pb.OrderCancelled(
        order_id=report.order_id,
        order_client_id=report.order_client_id,
        side=_SIDES[report.side],
        cancelled_quantity=report.cancelled_quantity,
        reason=_CANCEL_REASONS[report.reason],
    )


def _filled(report: m.OrderFilled) -> pb.OrderFilled:
    return pb.OrderFilled(
        order_id=report.order_id,
        order_client_id=report.order_client_id,
        side=_SIDES[report.side],
        trade_number=report.trade_number,
        quantity=report.quantity,
        price=format_price(report.price),
        open_quantity=report.open_quantity,
    )
