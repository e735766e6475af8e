"""Members' messages to and from protobuf. Written by `make generate`: do not edit."""

from typing import Final

from burza._generated import messages as m
from burza._generated import protobuf_encoders as encoders
from burza.domain import request_fields
from burza.domain.message_kinds import Report
from burza.domain.refusals import explain
from burza.runtime.rpc import protobuf_fields as fields
from burza.runtime.rpc.enums import EnumMap
from burza.runtime.rpc.protobuf_reader import ProtobufReader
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


def read_parties(sent: bytes) -> m.Parties:
    account_type = ""
    settlement_account = ""
    trader = ""
    client_code: int | None = None
    decision_code: int | None = None
    execution_code: int | None = None
    decided_by_algorithm = False
    executed_by_algorithm = False
    provides_liquidity = False
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            account_type = source.read_text()
        elif tag == 18:
            settlement_account = source.read_text()
        elif tag == 26:
            trader = source.read_text()
        elif tag == 32:
            client_code = source.read_unsigned()
        elif tag == 40:
            decision_code = source.read_unsigned()
        elif tag == 48:
            execution_code = source.read_unsigned()
        elif tag == 56:
            decided_by_algorithm = source.read_boolean()
        elif tag == 64:
            executed_by_algorithm = source.read_boolean()
        elif tag == 72:
            provides_liquidity = source.read_boolean()
    return m.Parties(
        account_type=account_type,
        settlement_account=settlement_account,
        trader=trader,
        client_code="" if client_code is None else str(client_code),
        decision_code="" if decision_code is None else str(decision_code),
        execution_code="" if execution_code is None else str(execution_code),
        decided_by_algorithm=decided_by_algorithm,
        executed_by_algorithm=executed_by_algorithm,
        provides_liquidity=provides_liquidity,
    )


def read_terms(sent: bytes) -> m.Terms:
    quantity: int | None = None
    price: str | None = None
    execution: int | None = None
    validity: int | None = None
    valid_until: str | None = None
    stop_price: str | None = None
    peak: int | None = None
    min_peak: int | None = None
    max_peak: int | None = None
    only: int | None = None
    trade_at_close: bool | None = None
    persistent: bool | None = None
    self_match_id: int | None = None
    self_match: int | None = None
    text: str | None = None
    market_to_limit: bool | None = None
    all_or_none: bool | None = None
    min_quantity: int | None = None
    parties: bytes | None = None
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 8:
            quantity = source.read_signed()
        elif tag == 18:
            price = source.read_text()
        elif tag == 24:
            execution = source.read_signed()
        elif tag == 32:
            validity = source.read_signed()
        elif tag == 42:
            valid_until = source.read_text()
        elif tag == 50:
            stop_price = source.read_text()
        elif tag == 56:
            peak = source.read_signed()
        elif tag == 64:
            min_peak = source.read_signed()
        elif tag == 72:
            max_peak = source.read_signed()
        elif tag == 80:
            only = source.read_signed()
        elif tag == 88:
            trade_at_close = source.read_boolean()
        elif tag == 96:
            persistent = source.read_boolean()
        elif tag == 104:
            self_match_id = source.read_signed()
        elif tag == 112:
            self_match = source.read_signed()
        elif tag == 122:
            text = source.read_text()
        elif tag == 128:
            market_to_limit = source.read_boolean()
        elif tag == 136:
            all_or_none = source.read_boolean()
        elif tag == 144:
            min_quantity = source.read_signed()
        elif tag == 154:
            parties = source.read_message()
    record = m.Terms(
        quantity=0 if quantity is None else request_fields.quantity(quantity),
        price=None if price is None else request_fields.price(price),
        execution=m.Execution.REST if execution is None else EXECUTION.read("execution", execution),
        validity=m.Validity.DAY if validity is None else VALIDITY.read("validity", validity),
        valid_until=None if valid_until is None else request_fields.day(valid_until),
        stop_price=None if stop_price is None else request_fields.price(stop_price),
        peak=peak,
        min_peak=min_peak,
        max_peak=max_peak,
        only=m.Restriction.NONE if only is None else RESTRICTION.read("only", only),
        trade_at_close=False if trade_at_close is None else trade_at_close,
        persistent=True if persistent is None else persistent,
        self_match_id=self_match_id,
        self_match=m.SelfMatch.REDUCE_BOTH
        if self_match is None
        else SELF_MATCH.read("self_match", self_match),
        text="" if text is None else text,
        market_to_limit=False if market_to_limit is None else market_to_limit,
        all_or_none=False if all_or_none is None else all_or_none,
        min_quantity=min_quantity,
        parties=None if parties is None else read_parties(parties),
    )
    fields.imply_validity(record, validity)
    return record


def read_enter_order(sent: bytes) -> m.EnterOrder:
    member = ""
    client_id = ""
    instrument = ""
    side = 0
    terms = b""
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 32:
            side = source.read_signed()
        elif tag == 42:
            terms = source.read_message()
    return m.EnterOrder(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        side=SIDE.read("side", side),
        terms=read_terms(terms),
    )


def read_amend_order(sent: bytes) -> m.AmendOrder:
    member = ""
    client_id = ""
    instrument = ""
    order_client_id = ""
    terms = b""
    remove: list[str] = []
    expected_open_quantity: int | None = None
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 34:
            order_client_id = source.read_text()
        elif tag == 42:
            terms = source.read_message()
        elif tag == 50:
            remove.append(source.read_text())
        elif tag == 56:
            expected_open_quantity = source.read_signed()
    return m.AmendOrder(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        order_client_id=order_client_id,
        changed=fields.changed_terms(terms, remove),
        terms=read_terms(terms),
        expected_open_quantity=expected_open_quantity,
    )


def read_cancel_order(sent: bytes) -> m.CancelOrder:
    member = ""
    client_id = ""
    instrument = ""
    order_client_id = ""
    expected_open_quantity: int | None = None
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 34:
            order_client_id = source.read_text()
        elif tag == 40:
            expected_open_quantity = source.read_signed()
    return m.CancelOrder(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        order_client_id=order_client_id,
        expected_open_quantity=expected_open_quantity,
    )


def read_quote_terms(sent: bytes) -> m.QuoteTerms:
    bid_quantity = 0
    bid_price = ""
    ask_quantity = 0
    ask_price = ""
    quote_type = 0
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 8:
            bid_quantity = source.read_signed()
        elif tag == 18:
            bid_price = source.read_text()
        elif tag == 24:
            ask_quantity = source.read_signed()
        elif tag == 34:
            ask_price = source.read_text()
        elif tag == 40:
            quote_type = source.read_signed()
    return m.QuoteTerms(
        bid_quantity=request_fields.quantity(bid_quantity),
        bid_price=request_fields.price(bid_price),
        ask_quantity=request_fields.quantity(ask_quantity),
        ask_price=request_fields.price(ask_price),
        quote_type=QUOTE_TYPE.read("type", quote_type),
    )


def read_enter_quote(sent: bytes) -> m.EnterQuote:
    member = ""
    client_id = ""
    instrument = ""
    quote = b""
    parties = b""
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 34:
            quote = source.read_message()
        elif tag == 42:
            parties = source.read_message()
    return m.EnterQuote(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        quote=read_quote_terms(quote),
        parties=read_parties(parties),
    )


def read_mass_cancel(sent: bytes) -> m.MassCancel:
    member = ""
    client_id = ""
    instrument = ""
    side = 0
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 32:
            side = source.read_signed()
    return m.MassCancel(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        side=SIDE.read("side", side) if side else None,
    )


def read_manage_order(sent: bytes) -> m.ManageOrder:
    member = ""
    client_id = ""
    instrument = ""
    order_client_id = ""
    action = 0
    expected_open_quantity: int | None = None
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 34:
            order_client_id = source.read_text()
        elif tag == 40:
            action = source.read_signed()
        elif tag == 48:
            expected_open_quantity = source.read_signed()
    return m.ManageOrder(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        order_client_id=order_client_id,
        action=ORDER_ACTION.read("action", action),
        expected_open_quantity=expected_open_quantity,
    )


def read_limits(sent: bytes) -> m.Limits:
    max_quantity: int | None = None
    max_value: str | None = None
    price_range: str | None = None
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 8:
            max_quantity = source.read_signed()
        elif tag == 18:
            max_value = source.read_text()
        elif tag == 26:
            price_range = source.read_text()
    return m.Limits(
        max_quantity=None if max_quantity is None else request_fields.quantity(max_quantity),
        max_value=None if max_value is None else request_fields.price(max_value),
        price_range=None if price_range is None else request_fields.price_range(price_range),
    )


def read_set_limits(sent: bytes) -> m.SetLimits:
    member = ""
    client_id = ""
    instrument = ""
    limits = b""
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 34:
            limits = source.read_message()
    return m.SetLimits(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        limits=read_limits(limits),
    )


def read_announce_cross(sent: bytes) -> m.AnnounceCross:
    member = ""
    client_id = ""
    instrument = ""
    quantity = 0
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 32:
            quantity = source.read_signed()
    return m.AnnounceCross(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        quantity=request_fields.quantity(quantity),
    )


def read_block(sent: bytes) -> m.Block:
    side = 0
    quantity = 0
    price = ""
    counterparty = ""
    settle_days = 0
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 8:
            side = source.read_signed()
        elif tag == 16:
            quantity = source.read_signed()
        elif tag == 26:
            price = source.read_text()
        elif tag == 34:
            counterparty = source.read_text()
        elif tag == 40:
            settle_days = source.read_signed()
    return m.Block(
        quantity=request_fields.quantity(quantity),
        price=request_fields.price(price),
        counterparty=counterparty,
        settle_days=settle_days,
        side=SIDE.read("side", side),
    )


def read_offer_block(sent: bytes) -> m.OfferBlock:
    member = ""
    client_id = ""
    instrument = ""
    block = b""
    parties = b""
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 34:
            block = source.read_message()
        elif tag == 42:
            parties = source.read_message()
    return m.OfferBlock(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        block=read_block(block),
        parties=read_parties(parties),
    )


def read_answer_block(sent: bytes) -> m.AnswerBlock:
    member = ""
    client_id = ""
    instrument = ""
    block_id = 0
    action = 0
    parties = b""
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 32:
            block_id = source.read_signed()
        elif tag == 40:
            action = source.read_signed()
        elif tag == 50:
            parties = source.read_message()
    return m.AnswerBlock(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        block_id=block_id,
        action=BLOCK_ACTION.read("action", action),
        parties=read_parties(parties),
    )


def read_edit_trade(sent: bytes) -> m.EditTrade:
    member = ""
    client_id = ""
    instrument = ""
    trade_number = 0
    side = 0
    text = ""
    source = ProtobufReader(sent)
    while tag := source.read_tag():
        if tag == 10:
            member = source.read_text()
        elif tag == 18:
            client_id = source.read_text()
        elif tag == 26:
            instrument = source.read_text()
        elif tag == 32:
            trade_number = source.read_signed()
        elif tag == 40:
            side = source.read_signed()
        elif tag == 50:
            text = source.read_text()
    return m.EditTrade(
        time_us=0,
        digest=b"",
        member=member,
        client_id=client_id,
        instrument=instrument,
        trade_number=trade_number,
        side=SIDE.read("side", side),
        text=text,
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


def read_request(sent: bytes) -> m.AnyRequest | None:
    source = ProtobufReader(sent)
    tag = source.read_tag()
    if tag == 10:
        return read_enter_order(source.read_message())
    if tag == 18:
        return read_amend_order(source.read_message())
    if tag == 26:
        return read_cancel_order(source.read_message())
    if tag == 34:
        return read_enter_quote(source.read_message())
    if tag == 42:
        return read_mass_cancel(source.read_message())
    if tag == 50:
        return read_manage_order(source.read_message())
    if tag == 58:
        return read_set_limits(source.read_message())
    if tag == 66:
        return read_announce_cross(source.read_message())
    if tag == 74:
        return read_offer_block(source.read_message())
    if tag == 82:
        return read_answer_block(source.read_message())
    if tag == 90:
        return read_edit_trade(source.read_message())
    return None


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
