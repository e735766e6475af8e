"""Avro binary for the current `schemas/`. Written by `make generate`: do not edit."""

from librt.strings import BytesWriter
from mypy_extensions import i64

from burza.model import messages as m
from burza.model.families import Message
from burza.runtime.codec import wire
from burza.runtime.codec.wire import Source


def write_message(out: BytesWriter, message: Message, origin: m.Origin) -> None:
    if isinstance(message, m.SwitchAccount):
        wire.write_head(out, 0x5B6575379F6A2C71, origin)
        _write_switch_account(out, message)
    elif isinstance(message, m.MemberSwitched):
        wire.write_head(out, -0x5ECFE0BCE8E1724F, origin)
        _write_member_switched(out, message)
    elif isinstance(message, m.SwitchConfirmed):
        wire.write_head(out, 0x4AF64ADC8142FD6C, origin)
        _write_switch_confirmed(out, message)
    elif isinstance(message, m.SwitchAnswered):
        wire.write_head(out, -0x38917415AE347FC6, origin)
        _write_switch_answered(out, message)
    elif isinstance(message, m.TradeExecuted):
        wire.write_head(out, -0x746D07F6BD273A0E, origin)
        _write_trade_executed(out, message)
    elif isinstance(message, m.LevelChanged):
        wire.write_head(out, 0x264C60AC3F8E7D90, origin)
        _write_level_changed(out, message)
    elif isinstance(message, m.ClearedTrade):
        wire.write_head(out, 0x7A8DB13C18B98F46, origin)
        _write_cleared_trade(out, message)
    elif isinstance(message, m.ListInstrument):
        wire.write_head(out, 0x6FA898C325BA61A0, origin)
        _write_list_instrument(out, message)
    elif isinstance(message, m.AdmitMember):
        wire.write_head(out, 0x48E9FB42E956A6E1, origin)
        _write_admit_member(out, message)
    elif isinstance(message, m.InstrumentListed):
        wire.write_head(out, -0x2B641F573FFD6518, origin)
        _write_instrument_listed(out, message)
    elif isinstance(message, m.MemberAdmitted):
        wire.write_head(out, -0x7B933F2297BFF7A7, origin)
        _write_member_admitted(out, message)
    elif isinstance(message, m.OrderAccepted):
        wire.write_head(out, 0x5D2D0CC7D48A3C08, origin)
        _write_order_accepted(out, message)
    elif isinstance(message, m.OrderAmended):
        wire.write_head(out, -0x3D9591D023BD327E, origin)
        _write_order_amended(out, message)
    elif isinstance(message, m.OrderCancelled):
        wire.write_head(out, -0x14C593BE15640B6C, origin)
        _write_order_cancelled(out, message)
    elif isinstance(message, m.RequestRefused):
        wire.write_head(out, 0x1835AA28E81B1343, origin)
        _write_request_refused(out, message)
    elif isinstance(message, m.OrderFilled):
        wire.write_head(out, -0x489A355236655131, origin)
        _write_order_filled(out, message)
    elif isinstance(message, m.EnterOrder):
        wire.write_head(out, -0x4DAA674BA1874112, origin)
        _write_enter_order(out, message)
    elif isinstance(message, m.AmendOrder):
        wire.write_head(out, -0xD2256277627E66B, origin)
        _write_amend_order(out, message)
    elif isinstance(message, m.CancelOrder):
        wire.write_head(out, -0x713185EB545545BD, origin)
        _write_cancel_order(out, message)
    elif isinstance(message, m.LogHeader):
        wire.write_head(out, -0x378E0D1826B424E1, origin)
        _write_log_header(out, message)
    elif isinstance(message, m.Tick):
        wire.write_head(out, 0x6094C54594C2E6B2, origin)
        _write_tick(out, message)
    elif isinstance(message, m.Checkpoint):
        wire.write_head(out, -0x790587E211480805, origin)
        _write_checkpoint(out, message)
    elif isinstance(message, m.Snapshot):
        wire.write_head(out, -0x343495753A063ABB, origin)
        _write_snapshot(out, message)
    elif isinstance(message, m.SnapshotChunk):
        wire.write_head(out, 0x6EF079D605F42D10, origin)
        _write_snapshot_chunk(out, message)
    elif isinstance(message, m.UnreadableRequest):
        wire.write_head(out, 0x3EBBD4FDF932D38D, origin)
        _write_unreadable_request(out, message)
    elif isinstance(message, m.PartitionParked):
        wire.write_head(out, 0x52E789B101E62B3, origin)
        _write_partition_parked(out, message)
    elif isinstance(message, m.UnparkPartition):
        wire.write_head(out, 0x4F5ED3954ADA46B8, origin)
        _write_unpark_partition(out, message)
    elif isinstance(message, m.IncidentWaived):
        wire.write_head(out, -0x4AA85E7D38B74DE3, origin)
        _write_incident_waived(out, message)
    elif isinstance(message, m.SupervisionState):
        wire.write_head(out, 0x4DFCEA703A17A85F, origin)
        _write_supervision_state(out, message)
    elif isinstance(message, m.RiskState):
        wire.write_head(out, -0x4F9740CE162EF915, origin)
        _write_risk_state(out, message)
    elif isinstance(message, m.MatchingState):
        wire.write_head(out, 0x5E17CC77DE4570A2, origin)
        _write_matching_state(out, message)
    elif isinstance(message, m.MarketDataState):
        wire.write_head(out, -0x3031279A5EC0DD88, origin)
        _write_market_data_state(out, message)
    elif isinstance(message, m.ClearingState):
        wire.write_head(out, -0x2D5553D0121F8811, origin)
        _write_clearing_state(out, message)
    elif isinstance(message, m.KillSwitchState):
        wire.write_head(out, 0x27C6356E37161CFD, origin)
        _write_kill_switch_state(out, message)
    elif isinstance(message, m.ReportIndexState):
        wire.write_head(out, 0x1C407887CF435327, origin)
        _write_report_index_state(out, message)
    elif isinstance(message, m.DepthUpdate):
        wire.write_head(out, 0x3DFDBF12CDDDC28D, origin)
        _write_depth_update(out, message)
    elif isinstance(message, m.Trade):
        wire.write_head(out, -0x56049AA9F91BD455, origin)
        _write_trade(out, message)
    else:
        raise TypeError(f"{type(message).__name__} has no schema")


def read_message(source: Source, fingerprint: i64, origin: m.Origin) -> Message | None:
    if fingerprint == 0x5B6575379F6A2C71:
        source.read_origin(origin)
        return _read_switch_account(source)
    if fingerprint == -0x5ECFE0BCE8E1724F:
        source.read_origin(origin)
        return _read_member_switched(source)
    if fingerprint == 0x4AF64ADC8142FD6C:
        source.read_origin(origin)
        return _read_switch_confirmed(source)
    if fingerprint == -0x38917415AE347FC6:
        source.read_origin(origin)
        return _read_switch_answered(source)
    if fingerprint == -0x746D07F6BD273A0E:
        source.read_origin(origin)
        return _read_trade_executed(source)
    if fingerprint == 0x264C60AC3F8E7D90:
        source.read_origin(origin)
        return _read_level_changed(source)
    if fingerprint == 0x7A8DB13C18B98F46:
        source.read_origin(origin)
        return _read_cleared_trade(source)
    if fingerprint == 0x6FA898C325BA61A0:
        source.read_origin(origin)
        return _read_list_instrument(source)
    if fingerprint == 0x48E9FB42E956A6E1:
        source.read_origin(origin)
        return _read_admit_member(source)
    if fingerprint == -0x2B641F573FFD6518:
        source.read_origin(origin)
        return _read_instrument_listed(source)
    if fingerprint == -0x7B933F2297BFF7A7:
        source.read_origin(origin)
        return _read_member_admitted(source)
    if fingerprint == 0x5D2D0CC7D48A3C08:
        source.read_origin(origin)
        return _read_order_accepted(source)
    if fingerprint == -0x3D9591D023BD327E:
        source.read_origin(origin)
        return _read_order_amended(source)
    if fingerprint == -0x14C593BE15640B6C:
        source.read_origin(origin)
        return _read_order_cancelled(source)
    if fingerprint == 0x1835AA28E81B1343:
        source.read_origin(origin)
        return _read_request_refused(source)
    if fingerprint == -0x489A355236655131:
        source.read_origin(origin)
        return _read_order_filled(source)
    if fingerprint == -0x4DAA674BA1874112:
        source.read_origin(origin)
        return _read_enter_order(source)
    if fingerprint == -0xD2256277627E66B:
        source.read_origin(origin)
        return _read_amend_order(source)
    if fingerprint == -0x713185EB545545BD:
        source.read_origin(origin)
        return _read_cancel_order(source)
    if fingerprint == -0x378E0D1826B424E1:
        source.read_origin(origin)
        return _read_log_header(source)
    if fingerprint == 0x6094C54594C2E6B2:
        source.read_origin(origin)
        return _read_tick(source)
    if fingerprint == -0x790587E211480805:
        source.read_origin(origin)
        return _read_checkpoint(source)
    if fingerprint == -0x343495753A063ABB:
        source.read_origin(origin)
        return _read_snapshot(source)
    if fingerprint == 0x6EF079D605F42D10:
        source.read_origin(origin)
        return _read_snapshot_chunk(source)
    if fingerprint == 0x3EBBD4FDF932D38D:
        source.read_origin(origin)
        return _read_unreadable_request(source)
    if fingerprint == 0x52E789B101E62B3:
        source.read_origin(origin)
        return _read_partition_parked(source)
    if fingerprint == 0x4F5ED3954ADA46B8:
        source.read_origin(origin)
        return _read_unpark_partition(source)
    if fingerprint == -0x4AA85E7D38B74DE3:
        source.read_origin(origin)
        return _read_incident_waived(source)
    if fingerprint == 0x4DFCEA703A17A85F:
        source.read_origin(origin)
        return _read_supervision_state(source)
    if fingerprint == -0x4F9740CE162EF915:
        source.read_origin(origin)
        return _read_risk_state(source)
    if fingerprint == 0x5E17CC77DE4570A2:
        source.read_origin(origin)
        return _read_matching_state(source)
    if fingerprint == -0x3031279A5EC0DD88:
        source.read_origin(origin)
        return _read_market_data_state(source)
    if fingerprint == -0x2D5553D0121F8811:
        source.read_origin(origin)
        return _read_clearing_state(source)
    if fingerprint == 0x27C6356E37161CFD:
        source.read_origin(origin)
        return _read_kill_switch_state(source)
    if fingerprint == 0x1C407887CF435327:
        source.read_origin(origin)
        return _read_report_index_state(source)
    if fingerprint == 0x3DFDBF12CDDDC28D:
        source.read_origin(origin)
        return _read_depth_update(source)
    if fingerprint == -0x56049AA9F91BD455:
        source.read_origin(origin)
        return _read_trade(source)
    return None


def _write_side(out: BytesWriter, value: m.Side) -> None:
    if value is m.Side.BUY:
        wire.write_long(out, 0)
    elif value is m.Side.SELL:
        wire.write_long(out, 1)


def _read_side(source: Source) -> m.Side:
    index = source.read_long()
    if index == 0:
        return m.Side.BUY
    if index == 1:
        return m.Side.SELL
    raise wire.DecodeError(f"Side has no symbol {index}")


def _write_execution(out: BytesWriter, value: m.Execution) -> None:
    if value is m.Execution.REST:
        wire.write_long(out, 0)
    elif value is m.Execution.IOC:
        wire.write_long(out, 1)


def _read_execution(source: Source) -> m.Execution:
    index = source.read_long()
    if index == 0:
        return m.Execution.REST
    if index == 1:
        return m.Execution.IOC
    raise wire.DecodeError(f"Execution has no symbol {index}")


def _write_switch_action(out: BytesWriter, value: m.SwitchAction) -> None:
    if value is m.SwitchAction.KILL:
        wire.write_long(out, 0)
    elif value is m.SwitchAction.REVIVE:
        wire.write_long(out, 1)


def _read_switch_action(source: Source) -> m.SwitchAction:
    index = source.read_long()
    if index == 0:
        return m.SwitchAction.KILL
    if index == 1:
        return m.SwitchAction.REVIVE
    raise wire.DecodeError(f"SwitchAction has no symbol {index}")


def _write_trading_model(out: BytesWriter, value: m.TradingModel) -> None:
    if value is m.TradingModel.ZSE_CONTINUOUS:
        wire.write_long(out, 0)


def _read_trading_model(source: Source) -> m.TradingModel:
    index = source.read_long()
    if index == 0:
        return m.TradingModel.ZSE_CONTINUOUS
    raise wire.DecodeError(f"TradingModel has no symbol {index}")


def _write_cancel_reason(out: BytesWriter, value: m.CancelReason) -> None:
    if value is m.CancelReason.REQUESTED:
        wire.write_long(out, 0)
    elif value is m.CancelReason.NOT_FILLED_AT_ONCE:
        wire.write_long(out, 1)
    elif value is m.CancelReason.KILL_SWITCH:
        wire.write_long(out, 2)


def _read_cancel_reason(source: Source) -> m.CancelReason:
    index = source.read_long()
    if index == 0:
        return m.CancelReason.REQUESTED
    if index == 1:
        return m.CancelReason.NOT_FILLED_AT_ONCE
    if index == 2:
        return m.CancelReason.KILL_SWITCH
    raise wire.DecodeError(f"CancelReason has no symbol {index}")


def _write_clock_mode(out: BytesWriter, value: m.ClockMode) -> None:
    if value is m.ClockMode.RUNNING:
        wire.write_long(out, 0)
    elif value is m.ClockMode.DRIVEN:
        wire.write_long(out, 1)


def _read_clock_mode(source: Source) -> m.ClockMode:
    index = source.read_long()
    if index == 0:
        return m.ClockMode.RUNNING
    if index == 1:
        return m.ClockMode.DRIVEN
    raise wire.DecodeError(f"ClockMode has no symbol {index}")


def _write_fault(out: BytesWriter, value: m.Fault) -> None:
    if value is m.Fault.UNREADABLE:
        wire.write_long(out, 0)
    elif value is m.Fault.GAP:
        wire.write_long(out, 1)
    elif value is m.Fault.BROKEN_INVARIANT:
        wire.write_long(out, 2)


def _read_fault(source: Source) -> m.Fault:
    index = source.read_long()
    if index == 0:
        return m.Fault.UNREADABLE
    if index == 1:
        return m.Fault.GAP
    if index == 2:
        return m.Fault.BROKEN_INVARIANT
    raise wire.DecodeError(f"Fault has no symbol {index}")


def _write_refusal(out: BytesWriter, value: m.Refusal) -> None:
    wire.write_string(out, value.code)
    wire.write_string(out, value.value)
    wire.write_string(out, value.limit)


def _read_refusal(source: Source) -> m.Refusal:
    return m.Refusal(source.read_string(), source.read_string(), source.read_string())


def _write_switch_request(out: BytesWriter, value: m.SwitchRequest) -> None:
    wire.write_string(out, value.request_id)
    _write_switch_action(out, value.action)
    wire.write_string(out, value.position_account)
    wire.write_string(out, value.legal_basis)


def _read_switch_request(source: Source) -> m.SwitchRequest:
    return m.SwitchRequest(
        source.read_string(),
        _read_switch_action(source),
        source.read_string(),
        source.read_string(),
    )


def _write_switch_account(out: BytesWriter, value: m.SwitchAccount) -> None:
    wire.write_long(out, value.time_us)
    _write_switch_request(out, value.request)


def _read_switch_account(source: Source) -> m.SwitchAccount:
    return m.SwitchAccount(source.read_long(), _read_switch_request(source))


def _write_member_switched(out: BytesWriter, value: m.MemberSwitched) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_string(out, value.member)
    wire.write_boolean(out, value.killed)


def _read_member_switched(source: Source) -> m.MemberSwitched:
    return m.MemberSwitched(
        source.read_long(), source.read_string(), source.read_string(), source.read_boolean()
    )


def _write_switch_confirmed(out: BytesWriter, value: m.SwitchConfirmed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_long(out, value.partition)
    wire.write_long(out, value.cancelled_orders)


def _read_switch_confirmed(source: Source) -> m.SwitchConfirmed:
    return m.SwitchConfirmed(
        source.read_long(), source.read_string(), source.read_long(), source.read_long()
    )


def _write_switch_answered(out: BytesWriter, value: m.SwitchAnswered) -> None:
    wire.write_long(out, value.time_us)
    _write_switch_request(out, value.request)
    wire.write_string(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.write_long(out, value.cancelled_orders)
    wire.write_long(out, 0 if value.refusal is None else 1)
    if value.refusal is not None:
        _write_refusal(out, value.refusal)


def _read_switch_answered(source: Source) -> m.SwitchAnswered:
    return m.SwitchAnswered(
        source.read_long(),
        _read_switch_request(source),
        source.read_string(),
        source.read_boolean(),
        source.read_long(),
        _read_refusal(source) if source.is_present() else None,
    )


def _write_party(out: BytesWriter, value: m.Party) -> None:
    wire.write_string(out, value.member)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)


def _read_party(source: Source) -> m.Party:
    return m.Party(source.read_string(), source.read_long(), source.read_string())


def _write_trade_executed(out: BytesWriter, value: m.TradeExecuted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)


def _read_trade_executed(source: Source) -> m.TradeExecuted:
    return m.TradeExecuted(
        source.read_long(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_party(source),
        _read_party(source),
    )


def _write_level_changed(out: BytesWriter, value: m.LevelChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_level_changed(source: Source) -> m.LevelChanged:
    return m.LevelChanged(
        source.read_long(),
        source.read_string(),
        _read_side(source),
        source.read_price(),
        source.read_long(),
        source.read_long(),
    )


def _write_cleared_trade(out: BytesWriter, value: m.ClearedTrade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_string(out, value.currency)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)


def _read_cleared_trade(source: Source) -> m.ClearedTrade:
    return m.ClearedTrade(
        source.read_long(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_string(),
        _read_party(source),
        _read_party(source),
    )


def _write_tick_row(out: BytesWriter, value: m.TickRow) -> None:
    wire.write_price(out, value.from_price)
    wire.write_price(out, value.tick)


def _read_tick_row(source: Source) -> m.TickRow:
    return m.TickRow(source.read_price(), source.read_price())


def _write_instrument(out: BytesWriter, value: m.Instrument) -> None:
    wire.write_string(out, value.symbol)
    wire.write_string(out, value.name)
    wire.write_string(out, value.currency)
    _write_trading_model(out, value.model)
    wire.start_block(out, len(value.ticks))
    for ticks_item in value.ticks:
        _write_tick_row(out, ticks_item)
    wire.write_long(out, 0)
    wire.write_long(out, 0 if value.reference_price is None else 1)
    if value.reference_price is not None:
        wire.write_price(out, value.reference_price)
    wire.write_long(out, 0 if value.max_order_quantity is None else 1)
    if value.max_order_quantity is not None:
        wire.write_long(out, value.max_order_quantity)
    wire.write_long(out, 0 if value.max_order_value is None else 1)
    if value.max_order_value is not None:
        wire.write_price(out, value.max_order_value)


def _read_instrument(source: Source) -> m.Instrument:
    return m.Instrument(
        source.read_string(),
        source.read_string(),
        source.read_string(),
        _read_trading_model(source),
        [_read_tick_row(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
    )


def _write_member(out: BytesWriter, value: m.Member) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.name)
    wire.start_block(out, len(value.position_accounts))
    for position_accounts_item in value.position_accounts:
        wire.write_string(out, position_accounts_item)
    wire.write_long(out, 0)
    wire.write_long(out, 0 if value.max_orders_per_second is None else 1)
    if value.max_orders_per_second is not None:
        wire.write_long(out, value.max_orders_per_second)


def _read_member(source: Source) -> m.Member:
    return m.Member(
        source.read_string(),
        source.read_string(),
        [source.read_string() for _ in source.items()],
        source.read_long() if source.is_present() else None,
    )


def _write_list_instrument(out: BytesWriter, value: m.ListInstrument) -> None:
    wire.write_long(out, value.time_us)
    _write_instrument(out, value.instrument)


def _read_list_instrument(source: Source) -> m.ListInstrument:
    return m.ListInstrument(source.read_long(), _read_instrument(source))


def _write_admit_member(out: BytesWriter, value: m.AdmitMember) -> None:
    wire.write_long(out, value.time_us)
    _write_member(out, value.member)


def _read_admit_member(source: Source) -> m.AdmitMember:
    return m.AdmitMember(source.read_long(), _read_member(source))


def _write_listing(out: BytesWriter, value: m.Listing) -> None:
    _write_instrument(out, value.instrument)
    wire.write_long(out, value.partition)


def _read_listing(source: Source) -> m.Listing:
    return m.Listing(_read_instrument(source), source.read_long())


def _write_admission(out: BytesWriter, value: m.Admission) -> None:
    _write_member(out, value.member)
    wire.write_long(out, value.partition)


def _read_admission(source: Source) -> m.Admission:
    return m.Admission(_read_member(source), source.read_long())


def _write_instrument_listed(out: BytesWriter, value: m.InstrumentListed) -> None:
    wire.write_long(out, value.time_us)
    _write_listing(out, value.listing)


def _read_instrument_listed(source: Source) -> m.InstrumentListed:
    return m.InstrumentListed(source.read_long(), _read_listing(source))


def _write_member_admitted(out: BytesWriter, value: m.MemberAdmitted) -> None:
    wire.write_long(out, value.time_us)
    _write_admission(out, value.admission)


def _read_member_admitted(source: Source) -> m.MemberAdmitted:
    return m.MemberAdmitted(source.read_long(), _read_admission(source))


def _write_order_accepted(out: BytesWriter, value: m.OrderAccepted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.order_id)
    _write_side(out, value.side)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_execution(out, value.execution)


def _read_order_accepted(source: Source) -> m.OrderAccepted:
    return m.OrderAccepted(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        _read_side(source),
        source.read_long(),
        source.read_price(),
        _read_execution(source),
    )


def _write_order_amended(out: BytesWriter, value: m.OrderAmended) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    _write_side(out, value.side)
    wire.write_long(out, value.open_quantity)
    wire.write_price(out, value.price)
    wire.write_boolean(out, value.kept_priority)


def _read_order_amended(source: Source) -> m.OrderAmended:
    return m.OrderAmended(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        source.read_price(),
        source.read_boolean(),
    )


def _write_order_cancelled(out: BytesWriter, value: m.OrderCancelled) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    _write_side(out, value.side)
    wire.write_long(out, value.cancelled_quantity)
    _write_cancel_reason(out, value.reason)


def _read_order_cancelled(source: Source) -> m.OrderCancelled:
    return m.OrderCancelled(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        _read_cancel_reason(source),
    )


def _write_request_refused(out: BytesWriter, value: m.RequestRefused) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    _write_refusal(out, value.refusal)


def _read_request_refused(source: Source) -> m.RequestRefused:
    return m.RequestRefused(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        _read_refusal(source),
    )


def _write_order_filled(out: BytesWriter, value: m.OrderFilled) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    _write_side(out, value.side)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_long(out, value.open_quantity)


def _read_order_filled(source: Source) -> m.OrderFilled:
    return m.OrderFilled(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_long(),
    )


def _write_enter_order(out: BytesWriter, value: m.EnterOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_side(out, value.side)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_execution(out, value.execution)


def _read_enter_order(source: Source) -> m.EnterOrder:
    return m.EnterOrder(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        source.read_price(),
        _read_execution(source),
    )


def _write_amend_order(out: BytesWriter, value: m.AmendOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)
    wire.write_long(out, 0 if value.quantity is None else 1)
    if value.quantity is not None:
        wire.write_long(out, value.quantity)
    wire.write_long(out, 0 if value.price is None else 1)
    if value.price is not None:
        wire.write_price(out, value.price)


def _read_amend_order(source: Source) -> m.AmendOrder:
    return m.AmendOrder(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_string(),
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
    )


def _write_cancel_order(out: BytesWriter, value: m.CancelOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)


def _read_cancel_order(source: Source) -> m.CancelOrder:
    return m.CancelOrder(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_string(),
    )


def _write_log_header(out: BytesWriter, value: m.LogHeader) -> None:
    wire.write_long(out, value.format_version)
    wire.write_string(out, value.timezone)
    _write_clock_mode(out, value.clock)
    wire.write_long(out, value.clock_offset_us)
    wire.write_long(out, value.member_partitions)
    wire.write_long(out, value.instrument_partitions)
    wire.write_bytes(out, value.seed)


def _read_log_header(source: Source) -> m.LogHeader:
    return m.LogHeader(
        source.read_long(),
        source.read_string(),
        _read_clock_mode(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_bytes(),
    )


def _write_tick(out: BytesWriter, value: m.Tick) -> None:
    wire.write_long(out, value.time_us)


def _read_tick(source: Source) -> m.Tick:
    return m.Tick(source.read_long())


def _write_checkpoint(out: BytesWriter, value: m.Checkpoint) -> None:
    wire.write_long(out, value.position)
    wire.start_block(out, len(value.written))
    for key, written_item in value.written.items():
        wire.write_string(out, key)
        wire.write_long(out, written_item)
    wire.write_long(out, 0)


def _read_checkpoint(source: Source) -> m.Checkpoint:
    return m.Checkpoint(
        source.read_long(), {source.read_string(): source.read_long() for _ in source.items()}
    )


def _write_snapshot(out: BytesWriter, value: m.Snapshot) -> None:
    wire.write_long(out, value.position)
    wire.start_block(out, len(value.written))
    for key, written_item in value.written.items():
        wire.write_string(out, key)
        wire.write_long(out, written_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.read))
    for key, read_item in value.read.items():
        wire.write_string(out, key)
        wire.write_long(out, read_item)
    wire.write_long(out, 0)
    wire.write_bytes(out, value.state)


def _read_snapshot(source: Source) -> m.Snapshot:
    return m.Snapshot(
        source.read_long(),
        {source.read_string(): source.read_long() for _ in source.items()},
        {source.read_string(): source.read_long() for _ in source.items()},
        source.read_bytes(),
    )


def _write_snapshot_chunk(out: BytesWriter, value: m.SnapshotChunk) -> None:
    wire.write_bytes(out, value.sha256)
    wire.write_long(out, value.number)
    wire.write_long(out, value.count)
    wire.write_bytes(out, value.content)


def _read_snapshot_chunk(source: Source) -> m.SnapshotChunk:
    return m.SnapshotChunk(
        source.read_bytes(), source.read_long(), source.read_long(), source.read_bytes()
    )


def _write_unreadable_request(out: BytesWriter, value: m.UnreadableRequest) -> None:
    wire.write_string(out, value.cause)


def _read_unreadable_request(source: Source) -> m.UnreadableRequest:
    return m.UnreadableRequest(source.read_string())


def _write_incident(out: BytesWriter, value: m.Incident) -> None:
    wire.write_string(out, value.runner)
    wire.write_long(out, value.offset)
    _write_fault(out, value.fault)
    wire.write_string(out, value.detail)


def _read_incident(source: Source) -> m.Incident:
    return m.Incident(
        source.read_string(), source.read_long(), _read_fault(source), source.read_string()
    )


def _write_partition_parked(out: BytesWriter, value: m.PartitionParked) -> None:
    _write_incident(out, value.incident)


def _read_partition_parked(source: Source) -> m.PartitionParked:
    return m.PartitionParked(_read_incident(source))


def _write_unpark_partition(out: BytesWriter, value: m.UnparkPartition) -> None:
    _write_incident(out, value.incident)
    wire.write_string(out, value.operator)
    wire.write_string(out, value.reason)


def _read_unpark_partition(source: Source) -> m.UnparkPartition:
    return m.UnparkPartition(_read_incident(source), source.read_string(), source.read_string())


def _write_incident_waived(out: BytesWriter, value: m.IncidentWaived) -> None:
    _write_incident(out, value.incident)


def _read_incident_waived(source: Source) -> m.IncidentWaived:
    return m.IncidentWaived(_read_incident(source))


def _write_supervision_state(out: BytesWriter, value: m.SupervisionState) -> None:
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing(out, listings_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission(out, admissions_item)
    wire.write_long(out, 0)


def _read_supervision_state(source: Source) -> m.SupervisionState:
    return m.SupervisionState(
        [_read_listing(source) for _ in source.items()],
        [_read_admission(source) for _ in source.items()],
    )


def _write_seen_requests(out: BytesWriter, value: m.SeenRequests) -> None:
    wire.write_long(out, value.last_day)
    wire.start_block(out, len(value.digests))
    for key, digests_item in value.digests.items():
        wire.write_string(out, key)
        wire.write_bytes(out, digests_item)
    wire.write_long(out, 0)


def _read_seen_requests(source: Source) -> m.SeenRequests:
    return m.SeenRequests(
        source.read_long(), {source.read_string(): source.read_bytes() for _ in source.items()}
    )


def _write_member_risk_state(out: BytesWriter, value: m.MemberRiskState) -> None:
    _write_member(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.start_block(out, len(value.seen))
    for seen_item in value.seen:
        _write_seen_requests(out, seen_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.counted_times_us))
    for counted_times_us_item in value.counted_times_us:
        wire.write_long(out, counted_times_us_item)
    wire.write_long(out, 0)


def _read_member_risk_state(source: Source) -> m.MemberRiskState:
    return m.MemberRiskState(
        _read_member(source),
        source.read_boolean(),
        [_read_seen_requests(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _write_risk_state(out: BytesWriter, value: m.RiskState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing(out, listings_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.members))
    for members_item in value.members:
        _write_member_risk_state(out, members_item)
    wire.write_long(out, 0)


def _read_risk_state(source: Source) -> m.RiskState:
    return m.RiskState(
        source.read_long(),
        [_read_listing(source) for _ in source.items()],
        [_read_member_risk_state(source) for _ in source.items()],
    )


def _write_order_state(out: BytesWriter, value: m.OrderState) -> None:
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    _write_side(out, value.side)
    wire.write_long(out, value.open_quantity)
    wire.write_price(out, value.price)


def _read_order_state(source: Source) -> m.OrderState:
    return m.OrderState(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        source.read_price(),
    )


def _write_market_state(out: BytesWriter, value: m.MarketState) -> None:
    _write_instrument(out, value.instrument)
    wire.write_long(out, value.last_order_id)
    wire.write_long(out, value.last_trade_number)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_order_state(out, orders_item)
    wire.write_long(out, 0)
    wire.write_long(out, 0 if value.reference_price is None else 1)
    if value.reference_price is not None:
        wire.write_price(out, value.reference_price)


def _read_market_state(source: Source) -> m.MarketState:
    return m.MarketState(
        _read_instrument(source),
        source.read_long(),
        source.read_long(),
        [_read_order_state(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
    )


def _write_matching_state(out: BytesWriter, value: m.MatchingState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.member_partitions))
    for key, member_partitions_item in value.member_partitions.items():
        wire.write_string(out, key)
        wire.write_long(out, member_partitions_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.killed_members))
    for killed_members_item in value.killed_members:
        wire.write_string(out, killed_members_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.markets))
    for markets_item in value.markets:
        _write_market_state(out, markets_item)
    wire.write_long(out, 0)


def _read_matching_state(source: Source) -> m.MatchingState:
    return m.MatchingState(
        source.read_long(),
        {source.read_string(): source.read_long() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [_read_market_state(source) for _ in source.items()],
    )


def _write_level_state(out: BytesWriter, value: m.LevelState) -> None:
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_level_state(source: Source) -> m.LevelState:
    return m.LevelState(
        _read_side(source), source.read_price(), source.read_long(), source.read_long()
    )


def _write_depth_state(out: BytesWriter, value: m.DepthState) -> None:
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.currency)
    wire.write_long(out, value.last_update_number)
    wire.start_block(out, len(value.levels))
    for levels_item in value.levels:
        _write_level_state(out, levels_item)
    wire.write_long(out, 0)


def _read_depth_state(source: Source) -> m.DepthState:
    return m.DepthState(
        source.read_string(),
        source.read_string(),
        source.read_long(),
        [_read_level_state(source) for _ in source.items()],
    )


def _write_market_data_state(out: BytesWriter, value: m.MarketDataState) -> None:
    wire.start_block(out, len(value.depths))
    for depths_item in value.depths:
        _write_depth_state(out, depths_item)
    wire.write_long(out, 0)


def _read_market_data_state(source: Source) -> m.MarketDataState:
    return m.MarketDataState([_read_depth_state(source) for _ in source.items()])


def _write_clearing_state(out: BytesWriter, value: m.ClearingState) -> None:
    wire.start_block(out, len(value.currencies))
    for key, currencies_item in value.currencies.items():
        wire.write_string(out, key)
        wire.write_string(out, currencies_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.last_trade_numbers))
    for key, last_trade_numbers_item in value.last_trade_numbers.items():
        wire.write_string(out, key)
        wire.write_long(out, last_trade_numbers_item)
    wire.write_long(out, 0)


def _read_clearing_state(source: Source) -> m.ClearingState:
    return m.ClearingState(
        {source.read_string(): source.read_string() for _ in source.items()},
        {source.read_string(): source.read_long() for _ in source.items()},
    )


def _write_open_switch(out: BytesWriter, value: m.OpenSwitch) -> None:
    _write_switch_request(out, value.request)
    wire.write_string(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.start_block(out, len(value.unconfirmed))
    for unconfirmed_item in value.unconfirmed:
        wire.write_long(out, unconfirmed_item)
    wire.write_long(out, 0)
    wire.write_long(out, value.cancelled_orders)


def _read_open_switch(source: Source) -> m.OpenSwitch:
    return m.OpenSwitch(
        _read_switch_request(source),
        source.read_string(),
        source.read_boolean(),
        [source.read_long() for _ in source.items()],
        source.read_long(),
    )


def _write_kill_switch_state(out: BytesWriter, value: m.KillSwitchState) -> None:
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission(out, admissions_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.killed_accounts))
    for killed_accounts_item in value.killed_accounts:
        wire.write_string(out, killed_accounts_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.requests))
    for requests_item in value.requests:
        _write_switch_request(out, requests_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.open_switches))
    for open_switches_item in value.open_switches:
        _write_open_switch(out, open_switches_item)
    wire.write_long(out, 0)


def _read_kill_switch_state(source: Source) -> m.KillSwitchState:
    return m.KillSwitchState(
        [_read_admission(source) for _ in source.items()],
        [source.read_string() for _ in source.items()],
        [_read_switch_request(source) for _ in source.items()],
        [_read_open_switch(source) for _ in source.items()],
    )


def _write_report_day(out: BytesWriter, value: m.ReportDay) -> None:
    wire.write_long(out, value.last_day)
    wire.write_long(out, value.first_sequence)
    wire.start_block(out, len(value.digests))
    for digests_item in value.digests:
        wire.write_bytes(out, digests_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.sequences))
    for sequences_item in value.sequences:
        wire.write_long(out, sequences_item)
    wire.write_long(out, 0)


def _read_report_day(source: Source) -> m.ReportDay:
    return m.ReportDay(
        source.read_long(),
        source.read_long(),
        [source.read_bytes() for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _write_member_reports_state(out: BytesWriter, value: m.MemberReportsState) -> None:
    wire.write_string(out, value.member)
    wire.write_long(out, value.first_sequence)
    wire.start_block(out, len(value.offsets))
    for offsets_item in value.offsets:
        wire.write_long(out, offsets_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_report_day(out, days_item)
    wire.write_long(out, 0)


def _read_member_reports_state(source: Source) -> m.MemberReportsState:
    return m.MemberReportsState(
        source.read_string(),
        source.read_long(),
        [source.read_long() for _ in source.items()],
        [_read_report_day(source) for _ in source.items()],
    )


def _write_report_index_state(out: BytesWriter, value: m.ReportIndexState) -> None:
    wire.start_block(out, len(value.members))
    for members_item in value.members:
        _write_member_reports_state(out, members_item)
    wire.write_long(out, 0)


def _read_report_index_state(source: Source) -> m.ReportIndexState:
    return m.ReportIndexState([_read_member_reports_state(source) for _ in source.items()])


def _write_depth_update(out: BytesWriter, value: m.DepthUpdate) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.update_number)
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_depth_update(source: Source) -> m.DepthUpdate:
    return m.DepthUpdate(
        source.read_long(),
        source.read_string(),
        source.read_long(),
        _read_side(source),
        source.read_price(),
        source.read_long(),
        source.read_long(),
    )


def _write_trade(out: BytesWriter, value: m.Trade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_string(out, value.currency)


def _read_trade(source: Source) -> m.Trade:
    return m.Trade(
        source.read_long(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_string(),
    )
