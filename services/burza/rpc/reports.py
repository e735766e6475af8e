"""Members' reports, as the fields of their protobuf messages."""

from functools import lru_cache
from typing import Any, Final

from burza.model import messages as m
from burza.model.calendar import LAST_DAY, SECOND_US, date_of
from burza.model.families import Answer, Report
from burza.model.names import MAX_NAME_LENGTH
from burza.model.prices import format_price
from burza.rpc.enums import EnumMap
from burza.rpc.service import Fields, fields_of, timestamp
from burza.rpc.terms import SIDES, write_limits, write_quote, write_terms
from burza.runtime.grpc_server import refusal_message
from burza.v1 import reports_pb2 as pb

ORDER_ACTIONS: Final = EnumMap(m.OrderAction, pb.OrderAction)
_CANCEL_REASONS: Final = EnumMap(m.CancelReason, pb.CancelReason)
_RESTATE_REASONS: Final = EnumMap(m.RestateReason, pb.RestateReason)
_BLOCK_ENDS: Final = EnumMap(m.BlockEnd, pb.BlockEnd)
_NOTICE_KINDS: Final = EnumMap(m.NoticeKind, pb.NoticeKind)

_AboutOrder = m.OrderAmended | m.OrderRestated | m.OrderCancelled | m.OrderFilled | m.OrderManaged


def unstored_refusal(sent: Any, refused: m.Refusal, time_us: int) -> Fields:
    names = ("member", "client_id", "instrument")
    head = {name: getattr(sent, name, "")[:MAX_NAME_LENGTH] for name in names}
    return {**head, "time": timestamp(time_us), "refused": refusal_message(refused)}


def to_report(sequence: int, report: Report) -> Fields:
    name, event = _event(report)
    seconds, microseconds = divmod(report.time_us, SECOND_US)
    return {
        "sequence": sequence,
        "time": {"seconds": seconds, "nanos": microseconds * 1000},
        "member": report.member,
        "instrument": report.instrument,
        "client_id": report.client_id if isinstance(report, Answer) else "",
        name: event,
    }


def _order_event(report: _AboutOrder) -> tuple[str, Fields]:
    side = SIDES.write(report.side)
    order: Fields = {
        "order_id": report.order_id,
        "order_client_id": report.order_client_id,
        "side": side,
    }
    match report:
        case m.OrderCancelled():
            order["reason"] = _CANCEL_REASONS.write(report.reason)
            order["cancelled_quantity"] = report.cancelled_quantity
            return "cancelled", order
        case m.OrderFilled():
            fill = fields_of(report, "trade_number", "quantity", "open_quantity")
            return "filled", order | fill | {"price": format_price(report.price)}
        case m.OrderAmended():
            terms = {"terms": write_terms(report.terms), "last_date": _last_date(report.last_day)}
            return "amended", order | terms | fields_of(report, "kept_priority")
        case m.OrderRestated():
            reason = _RESTATE_REASONS.write(report.reason)
            return "restated", order | {"terms": write_terms(report.terms), "reason": reason}
        case m.OrderManaged():
            action = ORDER_ACTIONS.write(report.action)
            return "managed", order | {"action": action, "last_date": _last_date(report.last_day)}


def _event(report: Report) -> tuple[str, Any]:
    match report:
        case m.OrderAccepted():
            return "accepted", {
                "order_id": report.order_id,
                "side": SIDES.write(report.side),
                "terms": write_terms(report.terms),
                "last_date": _last_date(report.last_day),
            }
        case (
            m.OrderCancelled()
            | m.OrderFilled()
            | m.OrderAmended()
            | m.OrderRestated()
            | m.OrderManaged()
        ):
            return _order_event(report)
        case m.RequestRefused():
            return "refused", refusal_message(report.refusal)
        case m.QuoteAccepted():
            ids = fields_of(report, "bid_order_id", "ask_order_id")
            return "quote_accepted", ids | {"quote": write_quote(report.quote)}
        case m.QuoteCancelled():
            quote = fields_of(report, "quote_client_id", "bid_quantity", "ask_quantity")
            return "quote_cancelled", quote | {"reason": _CANCEL_REASONS.write(report.reason)}
        case m.MassCancelled():
            return "mass_cancelled", fields_of(report, "cancelled", "kept")
        case m.LimitsSet():
            return "limits_set", write_limits(report.limits)
        case m.CrossAccepted():
            window = {"earliest": timestamp(report.from_us), "latest": timestamp(report.until_us)}
            return "cross_accepted", fields_of(report, "quantity") | window
        case m.BlockOffered():
            return "block_offered", _block(report)
        case m.BlockClosed():
            end = {"end": _BLOCK_ENDS.write(report.end), "trade_number": report.trade_number}
            return "block_closed", _block(report) | end
        case m.Notice():
            notice = fields_of(report, "text", "about_member", "quantity", "trade_number")
            return "notice", notice | {"kind": _NOTICE_KINDS.write(report.kind)}
        case m.FilingAccepted():
            return "filing_accepted", fields_of(report, "rows", "late_rows")
    raise TypeError(f"{type(report).__name__} has no gRPC form")


def _block(report: m.BlockOffered | m.BlockClosed) -> Fields:
    block = report.block
    terms = {"side": SIDES.write(block.side), "price": format_price(block.price)}
    same = fields_of(block, "quantity", "counterparty", "settle_days")
    return fields_of(report, "block_id", "offerer") | {"block": terms | same}


def to_open_order(order: m.OpenOrder) -> Fields:
    same = ("instrument", "client_id", "order_id", "open_quantity", "is_held", "is_inactive")
    return fields_of(order, *same) | {
        "side": SIDES.write(order.side),
        "terms": write_terms(order.terms),
        "last_date": _last_date(order.last_day),
    }


@lru_cache
def _last_date(day: int) -> str:
    return "" if day == LAST_DAY else date_of(day).isoformat()
