"""Members' messages to and from protobuf. Written by `make generate`: do not edit."""

from typing import Any, Final

from burza._generated import messages as m
from burza._generated import protobuf_encoders as encoders
from burza.domain import request_fields
from burza.domain.message_kinds import Report
from burza.domain.refusals import explain
from burza.runtime.rpc import protobuf_fields as fields
from burza.runtime.rpc.enums import EnumMap
from burza.v1 import order_entry_pb2, reports_pb2, terms_pb2

SIDE: Final = EnumMap(m.Side, terms_pb2.Side, None)
EXECUTION: Final = EnumMap(m.Execution, terms_pb2.Execution, m.Execution.REST)
VALIDITY: Final = EnumMap(m.Validity, terms_pb2.Validity, m.Validity.DAY)
RESTRICTION: Final = EnumMap(m.Restriction, terms_pb2.Restriction, m.Restriction.NONE)
SELF_MATCH: Final = EnumMap(m.SelfMatch, terms_pb2.SelfMatch, m.SelfMatch.REDUCE_BOTH)
QUOTE_TYPE: Final = EnumMap(m.QuoteType, terms_pb2.QuoteType, m.QuoteType.STANDARD)
ORDER_ACTION: Final = EnumMap(m.OrderAction, reports_pb2.OrderAction, None)
BLOCK_ACTION: Final = EnumMap(m.BlockAction, order_entry_pb2.BlockAction, None)
CANCEL_REASON: Final = EnumMap(m.CancelReason, reports_pb2.CancelReason, None)
RESTATE_REASON: Final = EnumMap(m.RestateReason, reports_pb2.RestateReason, None)
BLOCK_END: Final = EnumMap(m.BlockEnd, reports_pb2.BlockEnd, None)
NOTICE_KIND: Final = EnumMap(m.NoticeKind, reports_pb2.NoticeKind, None)


def read_parties(sent: terms_pb2.Parties) -> m.Parties:
    account_type: str = ""
    settlement_account: str = ""
    trader: str = ""
    client_code: str = ""
    decision_code: str = ""
    execution_code: str = ""
    decided_by_algorithm: bool = False
    executed_by_algorithm: bool = False
    provides_liquidity: bool = False
    value: Any
    for field, value in sent.ListFields():
        number: int = field.number
        if number == 1:
            account_type = value
        elif number == 2:
            settlement_account = value
        elif number == 3:
            trader = value
        elif number == 4:
            client_code = str(value)
        elif number == 5:
            decision_code = str(value)
        elif number == 6:
            execution_code = str(value)
        elif number == 7:
            decided_by_algorithm = value
        elif number == 8:
            executed_by_algorithm = value
        elif number == 9:
            provides_liquidity = value
    return m.Parties(
        account_type=account_type,
        settlement_account=settlement_account,
        trader=trader,
        client_code=client_code,
        decision_code=decision_code,
        execution_code=execution_code,
        decided_by_algorithm=decided_by_algorithm,
        executed_by_algorithm=executed_by_algorithm,
        provides_liquidity=provides_liquidity,
    )


def read_terms(sent: terms_pb2.Terms) -> m.Terms:
    quantity: int = 0
    price: int | None = None
    execution: m.Execution = m.Execution.REST
    validity: m.Validity = m.Validity.DAY
    valid_until: int | None = None
    stop_price: int | None = None
    peak: int | None = None
    min_peak: int | None = None
    max_peak: int | None = None
    only: m.Restriction = m.Restriction.NONE
    trade_at_close: bool = False
    persistent: bool = True
    self_match_id: int | None = None
    self_match: m.SelfMatch = m.SelfMatch.REDUCE_BOTH
    text: str = ""
    market_to_limit: bool = False
    all_or_none: bool = False
    min_quantity: int | None = None
    parties: m.Parties | None = None
    value: Any
    for field, value in sent.ListFields():
        number: int = field.number
        if number == 1:
            quantity = request_fields.quantity(value)
        elif number == 2:
            price = request_fields.price(value)
        elif number == 3:
            execution = EXECUTION.read("execution", value)
        elif number == 4:
            validity = VALIDITY.read("validity", value)
        elif number == 5:
            valid_until = request_fields.day(value)
        elif number == 6:
            stop_price = request_fields.price(value)
        elif number == 7:
            peak = value
        elif number == 8:
            min_peak = value
        elif number == 9:
            max_peak = value
        elif number == 10:
            only = RESTRICTION.read("only", value)
        elif number == 11:
            trade_at_close = value
        elif number == 12:
            persistent = value
        elif number == 13:
            self_match_id = value
        elif number == 14:
            self_match = SELF_MATCH.read("self_match", value)
        elif number == 15:
            text = value
        elif number == 16:
            market_to_limit = value
        elif number == 17:
            all_or_none = value
        elif number == 18:
            min_quantity = value
        elif number == 19:
            parties = read_parties(value)
    record = m.Terms(
        quantity=quantity,
        price=price,
        execution=execution,
        validity=validity,
        valid_until=valid_until,
        stop_price=stop_price,
        peak=peak,
        min_peak=min_peak,
        max_peak=max_peak,
        only=only,
        trade_at_close=trade_at_close,
        persistent=persistent,
        self_match_id=self_match_id,
        self_match=self_match,
        text=text,
        market_to_limit=market_to_limit,
        all_or_none=all_or_none,
        min_quantity=min_quantity,
        parties=parties,
    )
    fields.imply_validity(record, sent)
    return record


def read_enter_order(sent: order_entry_pb2.EnterOrderRequest) -> m.EnterOrder:
    return m.EnterOrder(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        side=SIDE.read("side", sent.side),
        terms=read_terms(sent.terms),
    )


def read_amend_order(sent: order_entry_pb2.AmendOrderRequest) -> m.AmendOrder:
    return m.AmendOrder(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        order_client_id=sent.order_client_id,
        changed=fields.changed_terms(sent),
        terms=read_terms(sent.terms),
        expected_open_quantity=sent.expected_open_quantity
        if sent.HasField("expected_open_quantity")
        else None,
    )


def read_cancel_order(sent: order_entry_pb2.CancelOrderRequest) -> m.CancelOrder:
    return m.CancelOrder(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        order_client_id=sent.order_client_id,
        expected_open_quantity=sent.expected_open_quantity
        if sent.HasField("expected_open_quantity")
        else None,
    )


def read_quote_terms(sent: terms_pb2.Quote) -> m.QuoteTerms:
    return m.QuoteTerms(
        bid_quantity=request_fields.quantity(sent.bid_quantity),
        bid_price=request_fields.price(sent.bid_price),
        ask_quantity=request_fields.quantity(sent.ask_quantity),
        ask_price=request_fields.price(sent.ask_price),
        quote_type=QUOTE_TYPE.read("type", sent.type),
    )


def read_enter_quote(sent: order_entry_pb2.EnterQuoteRequest) -> m.EnterQuote:
    return m.EnterQuote(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        quote=read_quote_terms(sent.quote),
        parties=read_parties(sent.parties),
    )


def read_mass_cancel(sent: order_entry_pb2.MassCancelRequest) -> m.MassCancel:
    return m.MassCancel(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        side=SIDE.read("side", sent.side) if sent.side else None,
    )


def read_manage_order(sent: order_entry_pb2.ManageOrderRequest) -> m.ManageOrder:
    return m.ManageOrder(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        order_client_id=sent.order_client_id,
        action=ORDER_ACTION.read("action", sent.action),
        expected_open_quantity=sent.expected_open_quantity
        if sent.HasField("expected_open_quantity")
        else None,
    )


def read_limits(sent: terms_pb2.Limits) -> m.Limits:
    return m.Limits(
        max_quantity=request_fields.quantity(sent.max_quantity)
        if sent.HasField("max_quantity")
        else None,
        max_value=request_fields.price(sent.max_value) if sent.HasField("max_value") else None,
        price_range=request_fields.price_range(sent.price_range)
        if sent.HasField("price_range")
        else None,
    )


def read_set_limits(sent: order_entry_pb2.SetLimitsRequest) -> m.SetLimits:
    return m.SetLimits(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        limits=read_limits(sent.limits),
    )


def read_announce_cross(sent: order_entry_pb2.AnnounceCrossRequest) -> m.AnnounceCross:
    return m.AnnounceCross(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        quantity=request_fields.quantity(sent.quantity),
    )


def read_block(sent: terms_pb2.Block) -> m.Block:
    return m.Block(
        quantity=request_fields.quantity(sent.quantity),
        price=request_fields.price(sent.price),
        counterparty=sent.counterparty,
        settle_days=sent.settle_days,
        side=SIDE.read("side", sent.side),
    )


def read_offer_block(sent: order_entry_pb2.OfferBlockRequest) -> m.OfferBlock:
    return m.OfferBlock(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        block=read_block(sent.block),
        parties=read_parties(sent.parties),
    )


def read_answer_block(sent: order_entry_pb2.AnswerBlockRequest) -> m.AnswerBlock:
    return m.AnswerBlock(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        block_id=sent.block_id,
        action=BLOCK_ACTION.read("action", sent.action),
        parties=read_parties(sent.parties),
    )


def read_edit_trade(sent: order_entry_pb2.EditTradeRequest) -> m.EditTrade:
    return m.EditTrade(
        time_us=0,
        digest=b"",
        member=sent.member,
        client_id=sent.client_id,
        instrument=sent.instrument,
        trade_number=sent.trade_number,
        side=SIDE.read("side", sent.side),
        text=sent.text,
    )


def write_parties(record: m.Parties) -> bytes:
    return encoders.parties(
        account_type=record.account_type,
        settlement_account=record.settlement_account,
        trader=record.trader,
        client_code=None if record.client_code == "" else int(record.client_code),
        decision_code=None if record.decision_code == "" else int(record.decision_code),
        execution_code=None if record.execution_code == "" else int(record.execution_code),
        decided_by_algorithm=record.decided_by_algorithm,
        executed_by_algorithm=record.executed_by_algorithm,
        provides_liquidity=record.provides_liquidity,
    )


def write_terms(record: m.Terms) -> bytes:
    return encoders.terms(
        quantity=None if record.quantity == 0 else record.quantity,
        price=None if record.price is None else fields.price_text(record.price),
        execution=None
        if record.execution is m.Execution.REST
        else EXECUTION.write(record.execution),
        validity=None if record.validity is m.Validity.DAY else VALIDITY.write(record.validity),
        valid_until=None if record.valid_until is None else fields.date_text(record.valid_until),
        stop_price=None if record.stop_price is None else fields.price_text(record.stop_price),
        peak=record.peak,
        min_peak=record.min_peak,
        max_peak=record.max_peak,
        only=None if record.only is m.Restriction.NONE else RESTRICTION.write(record.only),
        trade_at_close=None if record.trade_at_close is False else record.trade_at_close,
        persistent=None if record.persistent is True else record.persistent,
        self_match_id=record.self_match_id,
        self_match=None
        if record.self_match is m.SelfMatch.REDUCE_BOTH
        else SELF_MATCH.write(record.self_match),
        text=None if record.text == "" else record.text,
        market_to_limit=None if record.market_to_limit is False else record.market_to_limit,
        all_or_none=None if record.all_or_none is False else record.all_or_none,
        min_quantity=record.min_quantity,
        parties=None if record.parties is None else write_parties(record.parties),
    )


def write_order_accepted(record: m.OrderAccepted) -> bytes:
    return encoders.order_accepted(
        order_id=record.order_id,
        side=SIDE.write(record.side),
        terms=write_terms(record.terms),
        last_date=fields.last_date_text(record.last_day),
    )


def write_order_amended(record: m.OrderAmended) -> bytes:
    return encoders.order_amended(
        order_id=record.order_id,
        order_client_id=record.order_client_id,
        side=SIDE.write(record.side),
        terms=write_terms(record.terms),
        kept_priority=record.kept_priority,
        last_date=fields.last_date_text(record.last_day),
    )


def write_order_cancelled(record: m.OrderCancelled) -> bytes:
    return encoders.order_cancelled(
        order_id=record.order_id,
        order_client_id=record.order_client_id,
        side=SIDE.write(record.side),
        cancelled_quantity=record.cancelled_quantity,
        reason=CANCEL_REASON.write(record.reason),
    )


def write_order_filled(record: m.OrderFilled) -> bytes:
    return encoders.order_filled(
        order_id=record.order_id,
        order_client_id=record.order_client_id,
        side=SIDE.write(record.side),
        trade_number=record.trade_number,
        quantity=record.quantity,
        price=fields.price_text(record.price),
        open_quantity=record.open_quantity,
    )


def write_refusal(record: m.Refusal) -> bytes:
    return encoders.refusal(
        code=record.code, value=record.value, limit=record.limit, text=explain(record)
    )


def write_order_restated(record: m.OrderRestated) -> bytes:
    return encoders.order_restated(
        order_id=record.order_id,
        order_client_id=record.order_client_id,
        side=SIDE.write(record.side),
        terms=write_terms(record.terms),
        reason=RESTATE_REASON.write(record.reason),
    )


def write_quote_terms(record: m.QuoteTerms) -> bytes:
    return encoders.quote(
        bid_quantity=record.bid_quantity,
        bid_price=fields.price_text(record.bid_price),
        ask_quantity=record.ask_quantity,
        ask_price=fields.price_text(record.ask_price),
        type=QUOTE_TYPE.write(record.quote_type),
    )


def write_quote_accepted(record: m.QuoteAccepted) -> bytes:
    return encoders.quote_accepted(
        bid_order_id=record.bid_order_id,
        ask_order_id=record.ask_order_id,
        quote=write_quote_terms(record.quote),
    )


def write_quote_cancelled(record: m.QuoteCancelled) -> bytes:
    return encoders.quote_cancelled(
        quote_client_id=record.quote_client_id,
        bid_quantity=record.bid_quantity,
        ask_quantity=record.ask_quantity,
        reason=CANCEL_REASON.write(record.reason),
    )


def write_mass_cancelled(record: m.MassCancelled) -> bytes:
    return encoders.mass_cancelled(cancelled=record.cancelled, kept=record.kept)


def write_order_managed(record: m.OrderManaged) -> bytes:
    return encoders.order_managed(
        order_id=record.order_id,
        order_client_id=record.order_client_id,
        side=SIDE.write(record.side),
        action=ORDER_ACTION.write(record.action),
        last_date=fields.last_date_text(record.last_day),
    )


def write_limits(record: m.Limits) -> bytes:
    return encoders.limits(
        max_quantity=record.max_quantity,
        max_value=None if record.max_value is None else fields.price_text(record.max_value),
        price_range=None if record.price_range is None else fields.price_text(record.price_range),
    )


def write_cross_accepted(record: m.CrossAccepted) -> bytes:
    return encoders.cross_accepted(
        quantity=record.quantity,
        earliest=fields.timestamp(record.from_us),
        latest=fields.timestamp(record.until_us),
    )


def write_block(record: m.Block) -> bytes:
    return encoders.block(
        side=SIDE.write(record.side),
        quantity=record.quantity,
        price=fields.price_text(record.price),
        counterparty=record.counterparty,
        settle_days=record.settle_days,
    )


def write_block_offered(record: m.BlockOffered) -> bytes:
    return encoders.block_offered(
        block_id=record.block_id, offerer=record.offerer, block=write_block(record.block)
    )


def write_block_closed(record: m.BlockClosed) -> bytes:
    return encoders.block_closed(
        block_id=record.block_id,
        offerer=record.offerer,
        block=write_block(record.block),
        end=BLOCK_END.write(record.end),
        trade_number=record.trade_number,
    )


def write_notice(record: m.Notice) -> bytes:
    return encoders.notice(
        kind=NOTICE_KIND.write(record.kind),
        text=record.text,
        about_member=record.about_member,
        quantity=record.quantity,
        trade_number=record.trade_number,
    )


def write_filing_accepted(record: m.FilingAccepted) -> bytes:
    return encoders.filing_accepted(rows=record.rows, late_rows=record.late_rows)


def write_trade_edited(record: m.TradeEdited) -> bytes:
    return encoders.trade_edited(
        trade_number=record.trade_number,
        order_id=record.order_id,
        order_client_id=record.order_client_id,
        side=SIDE.write(record.side),
        quantity=record.quantity,
        price=fields.price_text(record.price),
        account_type=record.account_type,
        settlement_account=record.settlement_account,
        settlement_date=fields.date_text(record.settlement_day),
        text=record.text,
    )


def write_open_order(record: m.OpenOrder) -> bytes:
    return encoders.open_order(
        instrument=record.instrument,
        client_id=record.client_id,
        order_id=record.order_id,
        side=SIDE.write(record.side),
        open_quantity=record.open_quantity,
        terms=write_terms(record.terms),
        last_date=fields.last_date_text(record.last_day),
        is_held=record.is_held,
        is_inactive=record.is_inactive,
        filled_quantity=record.filled_quantity,
        last_changed=None if record.changed_us is None else fields.timestamp(record.changed_us),
    )


def read_request(sent: object) -> m.AnyRequest:
    if isinstance(sent, order_entry_pb2.EnterOrderRequest):
        return read_enter_order(sent)
    if isinstance(sent, order_entry_pb2.AmendOrderRequest):
        return read_amend_order(sent)
    if isinstance(sent, order_entry_pb2.CancelOrderRequest):
        return read_cancel_order(sent)
    if isinstance(sent, order_entry_pb2.EnterQuoteRequest):
        return read_enter_quote(sent)
    if isinstance(sent, order_entry_pb2.MassCancelRequest):
        return read_mass_cancel(sent)
    if isinstance(sent, order_entry_pb2.ManageOrderRequest):
        return read_manage_order(sent)
    if isinstance(sent, order_entry_pb2.SetLimitsRequest):
        return read_set_limits(sent)
    if isinstance(sent, order_entry_pb2.AnnounceCrossRequest):
        return read_announce_cross(sent)
    if isinstance(sent, order_entry_pb2.OfferBlockRequest):
        return read_offer_block(sent)
    if isinstance(sent, order_entry_pb2.AnswerBlockRequest):
        return read_answer_block(sent)
    if isinstance(sent, order_entry_pb2.EditTradeRequest):
        return read_edit_trade(sent)
    raise TypeError(f"{type(sent).__name__} is no request")


def write_event(record: Report) -> bytes:
    if isinstance(record, m.OrderAccepted):
        return encoders.report_accepted(write_order_accepted(record))
    if isinstance(record, m.OrderAmended):
        return encoders.report_amended(write_order_amended(record))
    if isinstance(record, m.OrderCancelled):
        return encoders.report_cancelled(write_order_cancelled(record))
    if isinstance(record, m.OrderFilled):
        return encoders.report_filled(write_order_filled(record))
    if isinstance(record, m.RequestRefused):
        return encoders.report_refused(write_refusal(record.refusal))
    if isinstance(record, m.OrderRestated):
        return encoders.report_restated(write_order_restated(record))
    if isinstance(record, m.QuoteAccepted):
        return encoders.report_quote_accepted(write_quote_accepted(record))
    if isinstance(record, m.QuoteCancelled):
        return encoders.report_quote_cancelled(write_quote_cancelled(record))
    if isinstance(record, m.MassCancelled):
        return encoders.report_mass_cancelled(write_mass_cancelled(record))
    if isinstance(record, m.OrderManaged):
        return encoders.report_managed(write_order_managed(record))
    if isinstance(record, m.LimitsSet):
        return encoders.report_limits_set(write_limits(record.limits))
    if isinstance(record, m.CrossAccepted):
        return encoders.report_cross_accepted(write_cross_accepted(record))
    if isinstance(record, m.BlockOffered):
        return encoders.report_block_offered(write_block_offered(record))
    if isinstance(record, m.BlockClosed):
        return encoders.report_block_closed(write_block_closed(record))
    if isinstance(record, m.Notice):
        return encoders.report_notice(write_notice(record))
    if isinstance(record, m.FilingAccepted):
        return encoders.report_filing_accepted(write_filing_accepted(record))
    if isinstance(record, m.TradeEdited):
        return encoders.report_trade_edited(write_trade_edited(record))
    raise TypeError(f"{type(record).__name__} is no report")
