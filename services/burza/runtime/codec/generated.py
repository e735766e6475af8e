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
        wire.write_head(out, 0xE5AAFD164C3533, origin)
        _write_trade_executed(out, message)
    elif isinstance(message, m.LevelChanged):
        wire.write_head(out, 0x264C60AC3F8E7D90, origin)
        _write_level_changed(out, message)
    elif isinstance(message, m.DepthCleared):
        wire.write_head(out, 0x38CC14C8B52AB0AA, origin)
        _write_depth_cleared(out, message)
    elif isinstance(message, m.StatusChanged):
        wire.write_head(out, -0x17A4210A49B7FF7A, origin)
        _write_status_changed(out, message)
    elif isinstance(message, m.CallEnded):
        wire.write_head(out, 0x68812E3449460A0E, origin)
        _write_call_ended(out, message)
    elif isinstance(message, m.ClearedTrade):
        wire.write_head(out, 0x5EF25D8118343EE3, origin)
        _write_cleared_trade(out, message)
    elif isinstance(message, m.ListInstrument):
        wire.write_head(out, 0x3963A6EDBD91FEE9, origin)
        _write_list_instrument(out, message)
    elif isinstance(message, m.AdmitMember):
        wire.write_head(out, 0x48E9FB42E956A6E1, origin)
        _write_admit_member(out, message)
    elif isinstance(message, m.InstrumentListed):
        wire.write_head(out, -0x4F78EF6164B7EBA0, origin)
        _write_instrument_listed(out, message)
    elif isinstance(message, m.MemberAdmitted):
        wire.write_head(out, -0x7B933F2297BFF7A7, origin)
        _write_member_admitted(out, message)
    elif isinstance(message, m.DeclareHolidays):
        wire.write_head(out, -0x41B10471C79AD4F2, origin)
        _write_declare_holidays(out, message)
    elif isinstance(message, m.HolidaysDeclared):
        wire.write_head(out, -0x69715EF7420B9C3E, origin)
        _write_holidays_declared(out, message)
    elif isinstance(message, m.OrderAccepted):
        wire.write_head(out, 0x1919D35C33413B56, origin)
        _write_order_accepted(out, message)
    elif isinstance(message, m.OrderAmended):
        wire.write_head(out, -0x63F237A23F11BFA0, origin)
        _write_order_amended(out, message)
    elif isinstance(message, m.OrderCancelled):
        wire.write_head(out, 0x2BEBF19D60A793D6, origin)
        _write_order_cancelled(out, message)
    elif isinstance(message, m.OrderRestated):
        wire.write_head(out, 0x4804A8AFB81C5677, origin)
        _write_order_restated(out, message)
    elif isinstance(message, m.QuoteAccepted):
        wire.write_head(out, 0x725F541D81CD6CF5, origin)
        _write_quote_accepted(out, message)
    elif isinstance(message, m.QuoteCancelled):
        wire.write_head(out, -0x497651382766606D, origin)
        _write_quote_cancelled(out, message)
    elif isinstance(message, m.MassCancelled):
        wire.write_head(out, 0x5B740CCDDD95E85B, origin)
        _write_mass_cancelled(out, message)
    elif isinstance(message, m.RequestRefused):
        wire.write_head(out, 0x1835AA28E81B1343, origin)
        _write_request_refused(out, message)
    elif isinstance(message, m.OrderFilled):
        wire.write_head(out, -0x489A355236655131, origin)
        _write_order_filled(out, message)
    elif isinstance(message, m.EnterOrder):
        wire.write_head(out, -0x5BE40C5BAF4480DD, origin)
        _write_enter_order(out, message)
    elif isinstance(message, m.AmendOrder):
        wire.write_head(out, 0x793880634623C20B, origin)
        _write_amend_order(out, message)
    elif isinstance(message, m.CancelOrder):
        wire.write_head(out, -0x713185EB545545BD, origin)
        _write_cancel_order(out, message)
    elif isinstance(message, m.EnterQuote):
        wire.write_head(out, 0x5DCABE71D50D830A, origin)
        _write_enter_quote(out, message)
    elif isinstance(message, m.MassCancel):
        wire.write_head(out, 0x60771002FBCDE2BA, origin)
        _write_mass_cancel(out, message)
    elif isinstance(message, m.MassCancelConfirmed):
        wire.write_head(out, 0x681A8BF6C394C23C, origin)
        _write_mass_cancel_confirmed(out, message)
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
        wire.write_head(out, 0x7C7812C457B8EEFF, origin)
        _write_supervision_state(out, message)
    elif isinstance(message, m.RiskState):
        wire.write_head(out, -0x3ADEEFC0DC3EF349, origin)
        _write_risk_state(out, message)
    elif isinstance(message, m.MatchingState):
        wire.write_head(out, 0x714A20669F9AD3C4, origin)
        _write_matching_state(out, message)
    elif isinstance(message, m.MarketDataState):
        wire.write_head(out, -0x529D8983B78D3F37, origin)
        _write_market_data_state(out, message)
    elif isinstance(message, m.ClearingState):
        wire.write_head(out, -0x7CBC41F1A4CEBC93, origin)
        _write_clearing_state(out, message)
    elif isinstance(message, m.KillSwitchState):
        wire.write_head(out, 0x27C6356E37161CFD, origin)
        _write_kill_switch_state(out, message)
    elif isinstance(message, m.ReportIndexState):
        wire.write_head(out, -0x5C82010B7C5DF21, origin)
        _write_report_index_state(out, message)
    elif isinstance(message, m.SetStatus):
        wire.write_head(out, -0x6372D20C6CDA3E91, origin)
        _write_set_status(out, message)
    elif isinstance(message, m.DeclareCorporateAction):
        wire.write_head(out, -0x7E90612A897D2ABF, origin)
        _write_declare_corporate_action(out, message)
    elif isinstance(message, m.CommandConfirmed):
        wire.write_head(out, -0x48D6AAECE22E76C7, origin)
        _write_command_confirmed(out, message)
    elif isinstance(message, m.CommandAnswered):
        wire.write_head(out, 0x89F6C75033387A7, origin)
        _write_command_answered(out, message)
    elif isinstance(message, m.DepthUpdate):
        wire.write_head(out, 0x6649298AF9F3D157, origin)
        _write_depth_update(out, message)
    elif isinstance(message, m.StatusUpdate):
        wire.write_head(out, 0x4959579099E1FCB6, origin)
        _write_status_update(out, message)
    elif isinstance(message, m.Trade):
        wire.write_head(out, 0x32F32F587191F98A, origin)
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
    if fingerprint == 0xE5AAFD164C3533:
        source.read_origin(origin)
        return _read_trade_executed(source)
    if fingerprint == 0x264C60AC3F8E7D90:
        source.read_origin(origin)
        return _read_level_changed(source)
    if fingerprint == 0x38CC14C8B52AB0AA:
        source.read_origin(origin)
        return _read_depth_cleared(source)
    if fingerprint == -0x17A4210A49B7FF7A:
        source.read_origin(origin)
        return _read_status_changed(source)
    if fingerprint == 0x68812E3449460A0E:
        source.read_origin(origin)
        return _read_call_ended(source)
    if fingerprint == 0x5EF25D8118343EE3:
        source.read_origin(origin)
        return _read_cleared_trade(source)
    if fingerprint == 0x3963A6EDBD91FEE9:
        source.read_origin(origin)
        return _read_list_instrument(source)
    if fingerprint == 0x48E9FB42E956A6E1:
        source.read_origin(origin)
        return _read_admit_member(source)
    if fingerprint == -0x4F78EF6164B7EBA0:
        source.read_origin(origin)
        return _read_instrument_listed(source)
    if fingerprint == -0x7B933F2297BFF7A7:
        source.read_origin(origin)
        return _read_member_admitted(source)
    if fingerprint == -0x41B10471C79AD4F2:
        source.read_origin(origin)
        return _read_declare_holidays(source)
    if fingerprint == -0x69715EF7420B9C3E:
        source.read_origin(origin)
        return _read_holidays_declared(source)
    if fingerprint == 0x1919D35C33413B56:
        source.read_origin(origin)
        return _read_order_accepted(source)
    if fingerprint == -0x63F237A23F11BFA0:
        source.read_origin(origin)
        return _read_order_amended(source)
    if fingerprint == 0x2BEBF19D60A793D6:
        source.read_origin(origin)
        return _read_order_cancelled(source)
    if fingerprint == 0x4804A8AFB81C5677:
        source.read_origin(origin)
        return _read_order_restated(source)
    if fingerprint == 0x725F541D81CD6CF5:
        source.read_origin(origin)
        return _read_quote_accepted(source)
    if fingerprint == -0x497651382766606D:
        source.read_origin(origin)
        return _read_quote_cancelled(source)
    if fingerprint == 0x5B740CCDDD95E85B:
        source.read_origin(origin)
        return _read_mass_cancelled(source)
    if fingerprint == 0x1835AA28E81B1343:
        source.read_origin(origin)
        return _read_request_refused(source)
    if fingerprint == -0x489A355236655131:
        source.read_origin(origin)
        return _read_order_filled(source)
    if fingerprint == -0x5BE40C5BAF4480DD:
        source.read_origin(origin)
        return _read_enter_order(source)
    if fingerprint == 0x793880634623C20B:
        source.read_origin(origin)
        return _read_amend_order(source)
    if fingerprint == -0x713185EB545545BD:
        source.read_origin(origin)
        return _read_cancel_order(source)
    if fingerprint == 0x5DCABE71D50D830A:
        source.read_origin(origin)
        return _read_enter_quote(source)
    if fingerprint == 0x60771002FBCDE2BA:
        source.read_origin(origin)
        return _read_mass_cancel(source)
    if fingerprint == 0x681A8BF6C394C23C:
        source.read_origin(origin)
        return _read_mass_cancel_confirmed(source)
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
    if fingerprint == 0x7C7812C457B8EEFF:
        source.read_origin(origin)
        return _read_supervision_state(source)
    if fingerprint == -0x3ADEEFC0DC3EF349:
        source.read_origin(origin)
        return _read_risk_state(source)
    if fingerprint == 0x714A20669F9AD3C4:
        source.read_origin(origin)
        return _read_matching_state(source)
    if fingerprint == -0x529D8983B78D3F37:
        source.read_origin(origin)
        return _read_market_data_state(source)
    if fingerprint == -0x7CBC41F1A4CEBC93:
        source.read_origin(origin)
        return _read_clearing_state(source)
    if fingerprint == 0x27C6356E37161CFD:
        source.read_origin(origin)
        return _read_kill_switch_state(source)
    if fingerprint == -0x5C82010B7C5DF21:
        source.read_origin(origin)
        return _read_report_index_state(source)
    if fingerprint == -0x6372D20C6CDA3E91:
        source.read_origin(origin)
        return _read_set_status(source)
    if fingerprint == -0x7E90612A897D2ABF:
        source.read_origin(origin)
        return _read_declare_corporate_action(source)
    if fingerprint == -0x48D6AAECE22E76C7:
        source.read_origin(origin)
        return _read_command_confirmed(source)
    if fingerprint == 0x89F6C75033387A7:
        source.read_origin(origin)
        return _read_command_answered(source)
    if fingerprint == 0x6649298AF9F3D157:
        source.read_origin(origin)
        return _read_depth_update(source)
    if fingerprint == 0x4959579099E1FCB6:
        source.read_origin(origin)
        return _read_status_update(source)
    if fingerprint == 0x32F32F587191F98A:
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


def _write_phase(out: BytesWriter, value: m.Phase) -> None:
    if value is m.Phase.CLOSED:
        wire.write_long(out, 0)
    elif value is m.Phase.PRE_TRADING:
        wire.write_long(out, 1)
    elif value is m.Phase.OPENING_AUCTION:
        wire.write_long(out, 2)
    elif value is m.Phase.CONTINUOUS:
        wire.write_long(out, 3)
    elif value is m.Phase.INTRADAY_AUCTION:
        wire.write_long(out, 4)
    elif value is m.Phase.CLOSING_AUCTION:
        wire.write_long(out, 5)
    elif value is m.Phase.TRADE_AT_CLOSE:
        wire.write_long(out, 6)
    elif value is m.Phase.POST_TRADING:
        wire.write_long(out, 7)
    elif value is m.Phase.VOLATILITY_AUCTION:
        wire.write_long(out, 8)
    elif value is m.Phase.EXTENDED_VOLATILITY_AUCTION:
        wire.write_long(out, 9)
    elif value is m.Phase.PRE_CALL:
        wire.write_long(out, 10)
    elif value is m.Phase.CALL:
        wire.write_long(out, 11)
    elif value is m.Phase.HALTED:
        wire.write_long(out, 12)


def _read_phase(source: Source) -> m.Phase:
    index = source.read_long()
    if index == 0:
        return m.Phase.CLOSED
    if index == 1:
        return m.Phase.PRE_TRADING
    if index == 2:
        return m.Phase.OPENING_AUCTION
    if index == 3:
        return m.Phase.CONTINUOUS
    if index == 4:
        return m.Phase.INTRADAY_AUCTION
    if index == 5:
        return m.Phase.CLOSING_AUCTION
    if index == 6:
        return m.Phase.TRADE_AT_CLOSE
    if index == 7:
        return m.Phase.POST_TRADING
    if index == 8:
        return m.Phase.VOLATILITY_AUCTION
    if index == 9:
        return m.Phase.EXTENDED_VOLATILITY_AUCTION
    if index == 10:
        return m.Phase.PRE_CALL
    if index == 11:
        return m.Phase.CALL
    if index == 12:
        return m.Phase.HALTED
    raise wire.DecodeError(f"Phase has no symbol {index}")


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


def _write_trade_kind(out: BytesWriter, value: m.TradeKind) -> None:
    if value is m.TradeKind.CONTINUOUS:
        wire.write_long(out, 0)
    elif value is m.TradeKind.AUCTION:
        wire.write_long(out, 1)
    elif value is m.TradeKind.TRADE_AT_CLOSE:
        wire.write_long(out, 2)


def _read_trade_kind(source: Source) -> m.TradeKind:
    index = source.read_long()
    if index == 0:
        return m.TradeKind.CONTINUOUS
    if index == 1:
        return m.TradeKind.AUCTION
    if index == 2:
        return m.TradeKind.TRADE_AT_CLOSE
    raise wire.DecodeError(f"TradeKind has no symbol {index}")


def _write_price_rule(out: BytesWriter, value: m.PriceRule) -> None:
    if value is m.PriceRule.NO_PRICE:
        wire.write_long(out, 0)
    elif value is m.PriceRule.MOST_VOLUME:
        wire.write_long(out, 1)
    elif value is m.PriceRule.LEAST_SURPLUS:
        wire.write_long(out, 2)
    elif value is m.PriceRule.BUY_SURPLUS:
        wire.write_long(out, 3)
    elif value is m.PriceRule.SELL_SURPLUS:
        wire.write_long(out, 4)
    elif value is m.PriceRule.REFERENCE_PRICE:
        wire.write_long(out, 5)
    elif value is m.PriceRule.MIDPOINT:
        wire.write_long(out, 6)
    elif value is m.PriceRule.CLOSED_END:
        wire.write_long(out, 7)


def _read_price_rule(source: Source) -> m.PriceRule:
    index = source.read_long()
    if index == 0:
        return m.PriceRule.NO_PRICE
    if index == 1:
        return m.PriceRule.MOST_VOLUME
    if index == 2:
        return m.PriceRule.LEAST_SURPLUS
    if index == 3:
        return m.PriceRule.BUY_SURPLUS
    if index == 4:
        return m.PriceRule.SELL_SURPLUS
    if index == 5:
        return m.PriceRule.REFERENCE_PRICE
    if index == 6:
        return m.PriceRule.MIDPOINT
    if index == 7:
        return m.PriceRule.CLOSED_END
    raise wire.DecodeError(f"PriceRule has no symbol {index}")


def _write_trading_model(out: BytesWriter, value: m.TradingModel) -> None:
    if value is m.TradingModel.ZSE_CONTINUOUS:
        wire.write_long(out, 0)
    elif value is m.TradingModel.ZSE_LOW_LIQUIDITY:
        wire.write_long(out, 1)
    elif value is m.TradingModel.ZSE_CONTINUOUS_AUCTION:
        wire.write_long(out, 2)


def _read_trading_model(source: Source) -> m.TradingModel:
    index = source.read_long()
    if index == 0:
        return m.TradingModel.ZSE_CONTINUOUS
    if index == 1:
        return m.TradingModel.ZSE_LOW_LIQUIDITY
    if index == 2:
        return m.TradingModel.ZSE_CONTINUOUS_AUCTION
    raise wire.DecodeError(f"TradingModel has no symbol {index}")


def _write_kind(out: BytesWriter, value: m.Kind) -> None:
    if value is m.Kind.SHARE:
        wire.write_long(out, 0)
    elif value is m.Kind.ETF:
        wire.write_long(out, 1)
    elif value is m.Kind.GOVERNMENT_BOND:
        wire.write_long(out, 2)
    elif value is m.Kind.CORPORATE_BOND:
        wire.write_long(out, 3)
    elif value is m.Kind.MUNICIPAL_BOND:
        wire.write_long(out, 4)
    elif value is m.Kind.COMMERCIAL_PAPER:
        wire.write_long(out, 5)
    elif value is m.Kind.TREASURY_BILL:
        wire.write_long(out, 6)
    elif value is m.Kind.STRUCTURED_PRODUCT:
        wire.write_long(out, 7)


def _read_kind(source: Source) -> m.Kind:
    index = source.read_long()
    if index == 0:
        return m.Kind.SHARE
    if index == 1:
        return m.Kind.ETF
    if index == 2:
        return m.Kind.GOVERNMENT_BOND
    if index == 3:
        return m.Kind.CORPORATE_BOND
    if index == 4:
        return m.Kind.MUNICIPAL_BOND
    if index == 5:
        return m.Kind.COMMERCIAL_PAPER
    if index == 6:
        return m.Kind.TREASURY_BILL
    if index == 7:
        return m.Kind.STRUCTURED_PRODUCT
    raise wire.DecodeError(f"Kind has no symbol {index}")


def _write_cancel_reason(out: BytesWriter, value: m.CancelReason) -> None:
    if value is m.CancelReason.REQUESTED:
        wire.write_long(out, 0)
    elif value is m.CancelReason.MASS_CANCEL:
        wire.write_long(out, 1)
    elif value is m.CancelReason.REPLACED:
        wire.write_long(out, 2)
    elif value is m.CancelReason.NOT_FILLED_AT_ONCE:
        wire.write_long(out, 3)
    elif value is m.CancelReason.WOULD_TRADE_AT_ONCE:
        wire.write_long(out, 4)
    elif value is m.CancelReason.AUCTION_STARTED:
        wire.write_long(out, 5)
    elif value is m.CancelReason.SELF_MATCH:
        wire.write_long(out, 6)
    elif value is m.CancelReason.EXPIRED:
        wire.write_long(out, 7)
    elif value is m.CancelReason.HALT:
        wire.write_long(out, 8)
    elif value is m.CancelReason.SOLD_OUT:
        wire.write_long(out, 9)
    elif value is m.CancelReason.KNOCKED_OUT:
        wire.write_long(out, 10)
    elif value is m.CancelReason.CORPORATE_ACTION:
        wire.write_long(out, 11)
    elif value is m.CancelReason.KILL_SWITCH:
        wire.write_long(out, 12)


def _read_cancel_reason(source: Source) -> m.CancelReason:
    index = source.read_long()
    if index == 0:
        return m.CancelReason.REQUESTED
    if index == 1:
        return m.CancelReason.MASS_CANCEL
    if index == 2:
        return m.CancelReason.REPLACED
    if index == 3:
        return m.CancelReason.NOT_FILLED_AT_ONCE
    if index == 4:
        return m.CancelReason.WOULD_TRADE_AT_ONCE
    if index == 5:
        return m.CancelReason.AUCTION_STARTED
    if index == 6:
        return m.CancelReason.SELF_MATCH
    if index == 7:
        return m.CancelReason.EXPIRED
    if index == 8:
        return m.CancelReason.HALT
    if index == 9:
        return m.CancelReason.SOLD_OUT
    if index == 10:
        return m.CancelReason.KNOCKED_OUT
    if index == 11:
        return m.CancelReason.CORPORATE_ACTION
    if index == 12:
        return m.CancelReason.KILL_SWITCH
    raise wire.DecodeError(f"CancelReason has no symbol {index}")


def _write_restate_reason(out: BytesWriter, value: m.RestateReason) -> None:
    if value is m.RestateReason.TRIGGERED:
        wire.write_long(out, 0)
    elif value is m.RestateReason.SELF_MATCH:
        wire.write_long(out, 1)


def _read_restate_reason(source: Source) -> m.RestateReason:
    index = source.read_long()
    if index == 0:
        return m.RestateReason.TRIGGERED
    if index == 1:
        return m.RestateReason.SELF_MATCH
    raise wire.DecodeError(f"RestateReason has no symbol {index}")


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


def _write_place(out: BytesWriter, value: m.Place) -> None:
    if value is m.Place.BOOK:
        wire.write_long(out, 0)
    elif value is m.Place.SIDE_BOOK:
        wire.write_long(out, 1)
    elif value is m.Place.STOPS:
        wire.write_long(out, 2)
    elif value is m.Place.ASIDE:
        wire.write_long(out, 3)


def _read_place(source: Source) -> m.Place:
    index = source.read_long()
    if index == 0:
        return m.Place.BOOK
    if index == 1:
        return m.Place.SIDE_BOOK
    if index == 2:
        return m.Place.STOPS
    if index == 3:
        return m.Place.ASIDE
    raise wire.DecodeError(f"Place has no symbol {index}")


def _write_trading_status(out: BytesWriter, value: m.TradingStatus) -> None:
    if value is m.TradingStatus.ACTIVE:
        wire.write_long(out, 0)
    elif value is m.TradingStatus.HALTED:
        wire.write_long(out, 1)
    elif value is m.TradingStatus.SOLD_OUT:
        wire.write_long(out, 2)
    elif value is m.TradingStatus.KNOCKED_OUT:
        wire.write_long(out, 3)


def _read_trading_status(source: Source) -> m.TradingStatus:
    index = source.read_long()
    if index == 0:
        return m.TradingStatus.ACTIVE
    if index == 1:
        return m.TradingStatus.HALTED
    if index == 2:
        return m.TradingStatus.SOLD_OUT
    if index == 3:
        return m.TradingStatus.KNOCKED_OUT
    raise wire.DecodeError(f"TradingStatus has no symbol {index}")


def _write_execution(out: BytesWriter, value: m.Execution) -> None:
    if value is m.Execution.REST:
        wire.write_long(out, 0)
    elif value is m.Execution.IOC:
        wire.write_long(out, 1)
    elif value is m.Execution.FOK:
        wire.write_long(out, 2)
    elif value is m.Execution.BOC:
        wire.write_long(out, 3)


def _read_execution(source: Source) -> m.Execution:
    index = source.read_long()
    if index == 0:
        return m.Execution.REST
    if index == 1:
        return m.Execution.IOC
    if index == 2:
        return m.Execution.FOK
    if index == 3:
        return m.Execution.BOC
    raise wire.DecodeError(f"Execution has no symbol {index}")


def _write_validity(out: BytesWriter, value: m.Validity) -> None:
    if value is m.Validity.DAY:
        wire.write_long(out, 0)
    elif value is m.Validity.GTD:
        wire.write_long(out, 1)
    elif value is m.Validity.GTC:
        wire.write_long(out, 2)


def _read_validity(source: Source) -> m.Validity:
    index = source.read_long()
    if index == 0:
        return m.Validity.DAY
    if index == 1:
        return m.Validity.GTD
    if index == 2:
        return m.Validity.GTC
    raise wire.DecodeError(f"Validity has no symbol {index}")


def _write_restriction(out: BytesWriter, value: m.Restriction) -> None:
    if value is m.Restriction.NONE:
        wire.write_long(out, 0)
    elif value is m.Restriction.OPENING:
        wire.write_long(out, 1)
    elif value is m.Restriction.INTRADAY:
        wire.write_long(out, 2)
    elif value is m.Restriction.CLOSING:
        wire.write_long(out, 3)
    elif value is m.Restriction.AUCTION:
        wire.write_long(out, 4)


def _read_restriction(source: Source) -> m.Restriction:
    index = source.read_long()
    if index == 0:
        return m.Restriction.NONE
    if index == 1:
        return m.Restriction.OPENING
    if index == 2:
        return m.Restriction.INTRADAY
    if index == 3:
        return m.Restriction.CLOSING
    if index == 4:
        return m.Restriction.AUCTION
    raise wire.DecodeError(f"Restriction has no symbol {index}")


def _write_self_match(out: BytesWriter, value: m.SelfMatch) -> None:
    if value is m.SelfMatch.REDUCE_BOTH:
        wire.write_long(out, 0)
    elif value is m.SelfMatch.CANCEL_INCOMING:
        wire.write_long(out, 1)
    elif value is m.SelfMatch.CANCEL_RESTING:
        wire.write_long(out, 2)


def _read_self_match(source: Source) -> m.SelfMatch:
    index = source.read_long()
    if index == 0:
        return m.SelfMatch.REDUCE_BOTH
    if index == 1:
        return m.SelfMatch.CANCEL_INCOMING
    if index == 2:
        return m.SelfMatch.CANCEL_RESTING
    raise wire.DecodeError(f"SelfMatch has no symbol {index}")


def _write_quote_type(out: BytesWriter, value: m.QuoteType) -> None:
    if value is m.QuoteType.STANDARD:
        wire.write_long(out, 0)
    elif value is m.QuoteType.MATCHING:
        wire.write_long(out, 1)
    elif value is m.QuoteType.PRICE_WITHOUT_TURNOVER:
        wire.write_long(out, 2)
    elif value is m.QuoteType.INDICATIVE:
        wire.write_long(out, 3)


def _read_quote_type(source: Source) -> m.QuoteType:
    index = source.read_long()
    if index == 0:
        return m.QuoteType.STANDARD
    if index == 1:
        return m.QuoteType.MATCHING
    if index == 2:
        return m.QuoteType.PRICE_WITHOUT_TURNOVER
    if index == 3:
        return m.QuoteType.INDICATIVE
    raise wire.DecodeError(f"QuoteType has no symbol {index}")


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
    _write_trade_kind(out, value.kind)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)


def _read_trade_executed(source: Source) -> m.TradeExecuted:
    return m.TradeExecuted(
        source.read_long(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_trade_kind(source),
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


def _write_depth_cleared(out: BytesWriter, value: m.DepthCleared) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)


def _read_depth_cleared(source: Source) -> m.DepthCleared:
    return m.DepthCleared(source.read_long(), source.read_string())


def _write_indication(out: BytesWriter, value: m.Indication) -> None:
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.surplus)
    wire.write_long(out, 0 if value.surplus_side is None else 1)
    if value.surplus_side is not None:
        _write_side(out, value.surplus_side)


def _read_indication(source: Source) -> m.Indication:
    return m.Indication(
        source.read_price(),
        source.read_long(),
        source.read_long(),
        _read_side(source) if source.is_present() else None,
    )


def _write_status(out: BytesWriter, value: m.Status) -> None:
    _write_phase(out, value.phase)
    wire.write_long(out, 0 if value.reference_price is None else 1)
    if value.reference_price is not None:
        wire.write_price(out, value.reference_price)
    wire.write_long(out, 0 if value.indication is None else 1)
    if value.indication is not None:
        _write_indication(out, value.indication)
    wire.write_long(out, 0 if value.quote is None else 1)
    if value.quote is not None:
        _write_quote_terms(out, value.quote)
    wire.write_boolean(out, value.sold_out)
    wire.write_boolean(out, value.knocked_out)


def _read_status(source: Source) -> m.Status:
    return m.Status(
        _read_phase(source),
        source.read_price() if source.is_present() else None,
        _read_indication(source) if source.is_present() else None,
        _read_quote_terms(source) if source.is_present() else None,
        source.read_boolean(),
        source.read_boolean(),
    )


def _write_status_changed(out: BytesWriter, value: m.StatusChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_status(out, value.status)


def _read_status_changed(source: Source) -> m.StatusChanged:
    return m.StatusChanged(source.read_long(), source.read_string(), _read_status(source))


def _write_segment(out: BytesWriter, value: m.Segment) -> None:
    wire.write_price(out, value.low)
    wire.write_price(out, value.high)
    wire.write_long(out, value.demand)
    wire.write_long(out, value.supply)


def _read_segment(source: Source) -> m.Segment:
    return m.Segment(
        source.read_price(), source.read_price(), source.read_long(), source.read_long()
    )


def _write_call_ended(out: BytesWriter, value: m.CallEnded) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_phase(out, value.phase)
    _write_price_rule(out, value.rule)
    wire.start_block(out, len(value.segments))
    for segments_item in value.segments:
        _write_segment(out, segments_item)
    wire.write_long(out, 0)
    wire.write_boolean(out, value.traded)
    wire.write_long(out, 0 if value.price is None else 1)
    if value.price is not None:
        wire.write_price(out, value.price)


def _read_call_ended(source: Source) -> m.CallEnded:
    return m.CallEnded(
        source.read_long(),
        source.read_string(),
        _read_phase(source),
        _read_price_rule(source),
        [_read_segment(source) for _ in source.items()],
        source.read_boolean(),
        source.read_price() if source.is_present() else None,
    )


def _write_cleared_trade(out: BytesWriter, value: m.ClearedTrade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_string(out, value.currency)
    wire.write_boolean(out, value.in_percent)
    _write_trade_kind(out, value.kind)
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
        source.read_boolean(),
        _read_trade_kind(source),
        _read_party(source),
        _read_party(source),
    )


def _write_tick_row(out: BytesWriter, value: m.TickRow) -> None:
    wire.write_price(out, value.from_price)
    wire.write_price(out, value.tick)


def _read_tick_row(source: Source) -> m.TickRow:
    return m.TickRow(source.read_price(), source.read_price())


def _write_slot(out: BytesWriter, value: m.Slot) -> None:
    _write_phase(out, value.phase)
    wire.write_long(out, value.start_s)
    wire.write_long(out, value.random_s)


def _read_slot(source: Source) -> m.Slot:
    return m.Slot(_read_phase(source), source.read_long(), source.read_long())


def _write_window(out: BytesWriter, value: m.Window) -> None:
    wire.write_long(out, value.earliest_s)
    wire.write_long(out, value.latest_s)


def _read_window(source: Source) -> m.Window:
    return m.Window(source.read_long(), source.read_long())


def _write_schedule(out: BytesWriter, value: m.Schedule) -> None:
    wire.start_block(out, len(value.timetable))
    for timetable_item in value.timetable:
        _write_slot(out, timetable_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.windows))
    for key, windows_item in value.windows.items():
        wire.write_string(out, key)
        _write_window(out, windows_item)
    wire.write_long(out, 0)


def _read_schedule(source: Source) -> m.Schedule:
    return m.Schedule(
        [_read_slot(source) for _ in source.items()],
        {source.read_string(): _read_window(source) for _ in source.items()},
    )


def _write_price_limits(out: BytesWriter, value: m.PriceLimits) -> None:
    wire.write_price(out, value.dynamic)
    wire.write_price(out, value.static)
    wire.write_price(out, value.extended)


def _read_price_limits(source: Source) -> m.PriceLimits:
    return m.PriceLimits(source.read_price(), source.read_price(), source.read_price())


def _write_iceberg_rule(out: BytesWriter, value: m.IcebergRule) -> None:
    wire.write_price(out, value.min_value)
    wire.write_price(out, value.min_peak_percent)


def _read_iceberg_rule(source: Source) -> m.IcebergRule:
    return m.IcebergRule(source.read_price(), source.read_price())


def _write_instrument(out: BytesWriter, value: m.Instrument) -> None:
    wire.write_string(out, value.symbol)
    wire.write_string(out, value.name)
    wire.write_string(out, value.currency)
    _write_trading_model(out, value.model)
    _write_kind(out, value.kind)
    wire.write_boolean(out, value.in_percent)
    wire.write_long(out, value.lot_size)
    wire.start_block(out, len(value.ticks))
    for ticks_item in value.ticks:
        _write_tick_row(out, ticks_item)
    wire.write_long(out, 0)
    _write_schedule(out, value.schedule)
    wire.start_block(out, len(value.market_makers))
    for market_makers_item in value.market_makers:
        wire.write_string(out, market_makers_item)
    wire.write_long(out, 0)
    wire.write_long(out, 0 if value.reference_price is None else 1)
    if value.reference_price is not None:
        wire.write_price(out, value.reference_price)
    wire.write_long(out, 0 if value.price_limits is None else 1)
    if value.price_limits is not None:
        _write_price_limits(out, value.price_limits)
    wire.write_long(out, 0 if value.iceberg_rule is None else 1)
    if value.iceberg_rule is not None:
        _write_iceberg_rule(out, value.iceberg_rule)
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
        _read_kind(source),
        source.read_boolean(),
        source.read_long(),
        [_read_tick_row(source) for _ in source.items()],
        _read_schedule(source),
        [source.read_string() for _ in source.items()],
        source.read_price() if source.is_present() else None,
        _read_price_limits(source) if source.is_present() else None,
        _read_iceberg_rule(source) if source.is_present() else None,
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


def _write_declare_holidays(out: BytesWriter, value: m.DeclareHolidays) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        wire.write_long(out, days_item)
    wire.write_long(out, 0)


def _read_declare_holidays(source: Source) -> m.DeclareHolidays:
    return m.DeclareHolidays(source.read_long(), [source.read_long() for _ in source.items()])


def _write_holidays_declared(out: BytesWriter, value: m.HolidaysDeclared) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        wire.write_long(out, days_item)
    wire.write_long(out, 0)


def _read_holidays_declared(source: Source) -> m.HolidaysDeclared:
    return m.HolidaysDeclared(source.read_long(), [source.read_long() for _ in source.items()])


def _write_order_accepted(out: BytesWriter, value: m.OrderAccepted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.order_id)
    _write_side(out, value.side)
    _write_terms(out, value.terms)


def _read_order_accepted(source: Source) -> m.OrderAccepted:
    return m.OrderAccepted(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        _read_side(source),
        _read_terms(source),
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
    _write_terms(out, value.terms)
    wire.write_long(out, value.previous_quantity)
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
        _read_terms(source),
        source.read_long(),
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


def _write_order_restated(out: BytesWriter, value: m.OrderRestated) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    _write_side(out, value.side)
    _write_restate_reason(out, value.reason)
    _write_terms(out, value.terms)


def _read_order_restated(source: Source) -> m.OrderRestated:
    return m.OrderRestated(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        _read_restate_reason(source),
        _read_terms(source),
    )


def _write_quote_accepted(out: BytesWriter, value: m.QuoteAccepted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.bid_order_id)
    wire.write_long(out, value.ask_order_id)
    _write_quote_terms(out, value.quote)


def _read_quote_accepted(source: Source) -> m.QuoteAccepted:
    return m.QuoteAccepted(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
        _read_quote_terms(source),
    )


def _write_quote_cancelled(out: BytesWriter, value: m.QuoteCancelled) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.quote_client_id)
    wire.write_long(out, value.bid_quantity)
    wire.write_long(out, value.ask_quantity)
    _write_cancel_reason(out, value.reason)


def _read_quote_cancelled(source: Source) -> m.QuoteCancelled:
    return m.QuoteCancelled(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        _read_cancel_reason(source),
    )


def _write_mass_cancelled(out: BytesWriter, value: m.MassCancelled) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.cancelled)
    wire.write_long(out, value.kept)


def _read_mass_cancelled(source: Source) -> m.MassCancelled:
    return m.MassCancelled(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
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
    _write_terms(out, value.terms)


def _read_enter_order(source: Source) -> m.EnterOrder:
    return m.EnterOrder(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_side(source),
        _read_terms(source),
    )


def _write_amend_order(out: BytesWriter, value: m.AmendOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)
    wire.start_block(out, len(value.changed))
    for changed_item in value.changed:
        wire.write_string(out, changed_item)
    wire.write_long(out, 0)
    _write_terms(out, value.terms)


def _read_amend_order(source: Source) -> m.AmendOrder:
    return m.AmendOrder(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_string(),
        [source.read_string() for _ in source.items()],
        _read_terms(source),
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


def _write_enter_quote(out: BytesWriter, value: m.EnterQuote) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_quote_terms(out, value.quote)


def _read_enter_quote(source: Source) -> m.EnterQuote:
    return m.EnterQuote(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_quote_terms(source),
    )


def _write_mass_cancel(out: BytesWriter, value: m.MassCancel) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_long(out, 0 if value.side is None else 1)
    if value.side is not None:
        _write_side(out, value.side)


def _read_mass_cancel(source: Source) -> m.MassCancel:
    return m.MassCancel(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_side(source) if source.is_present() else None,
    )


def _write_mass_cancel_confirmed(out: BytesWriter, value: m.MassCancelConfirmed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_long(out, value.cancelled)
    wire.write_long(out, value.kept)


def _read_mass_cancel_confirmed(source: Source) -> m.MassCancelConfirmed:
    return m.MassCancelConfirmed(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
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


def _write_open_command(out: BytesWriter, value: m.OpenCommand) -> None:
    wire.write_string(out, value.request_id)
    wire.write_string(out, value.supervisor)
    wire.write_long(out, value.unconfirmed)
    wire.write_long(out, 0 if value.refusal is None else 1)
    if value.refusal is not None:
        _write_refusal(out, value.refusal)


def _read_open_command(source: Source) -> m.OpenCommand:
    return m.OpenCommand(
        source.read_string(),
        source.read_string(),
        source.read_long(),
        _read_refusal(source) if source.is_present() else None,
    )


def _write_supervision_state(out: BytesWriter, value: m.SupervisionState) -> None:
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing(out, listings_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission(out, admissions_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.digests))
    for key, digests_item in value.digests.items():
        wire.write_string(out, key)
        wire.write_bytes(out, digests_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.open_commands))
    for open_commands_item in value.open_commands:
        _write_open_command(out, open_commands_item)
    wire.write_long(out, 0)


def _read_supervision_state(source: Source) -> m.SupervisionState:
    return m.SupervisionState(
        [_read_listing(source) for _ in source.items()],
        [_read_admission(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        {source.read_string(): source.read_bytes() for _ in source.items()},
        [_read_open_command(source) for _ in source.items()],
    )


def _write_seen_requests(out: BytesWriter, value: m.SeenRequests) -> None:
    wire.write_long(out, value.day)
    wire.start_block(out, len(value.digests))
    for key, digests_item in value.digests.items():
        wire.write_string(out, key)
        wire.write_bytes(out, digests_item)
    wire.write_long(out, 0)


def _read_seen_requests(source: Source) -> m.SeenRequests:
    return m.SeenRequests(
        source.read_long(), {source.read_string(): source.read_bytes() for _ in source.items()}
    )


def _write_open_mass_cancel(out: BytesWriter, value: m.OpenMassCancel) -> None:
    wire.write_string(out, value.instrument)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.unconfirmed)
    wire.write_long(out, value.cancelled)
    wire.write_long(out, value.kept)


def _read_open_mass_cancel(source: Source) -> m.OpenMassCancel:
    return m.OpenMassCancel(
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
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
    wire.start_block(out, len(value.mass_cancels))
    for key, mass_cancels_item in value.mass_cancels.items():
        wire.write_string(out, key)
        _write_open_mass_cancel(out, mass_cancels_item)
    wire.write_long(out, 0)


def _read_member_risk_state(source: Source) -> m.MemberRiskState:
    return m.MemberRiskState(
        _read_member(source),
        source.read_boolean(),
        [_read_seen_requests(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        {source.read_string(): _read_open_mass_cancel(source) for _ in source.items()},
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
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    wire.write_long(out, 0)


def _read_risk_state(source: Source) -> m.RiskState:
    return m.RiskState(
        source.read_long(),
        [_read_listing(source) for _ in source.items()],
        [_read_member_risk_state(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _write_order_state(out: BytesWriter, value: m.OrderState) -> None:
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    _write_side(out, value.side)
    _write_terms(out, value.terms)
    wire.write_long(out, value.open_quantity)
    wire.write_long(out, value.hidden)
    wire.write_long(out, value.stamp)
    wire.write_long(out, value.last_day)
    _write_place(out, value.place)


def _read_order_state(source: Source) -> m.OrderState:
    return m.OrderState(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        _read_side(source),
        _read_terms(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        _read_place(source),
    )


def _write_quote_state(out: BytesWriter, value: m.QuoteState) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    _write_quote_terms(out, value.terms)
    wire.write_long(out, value.bid_order_id)


def _read_quote_state(source: Source) -> m.QuoteState:
    return m.QuoteState(
        source.read_string(), source.read_string(), _read_quote_terms(source), source.read_long()
    )


def _write_session(out: BytesWriter, value: m.Session) -> None:
    _write_phase(out, value.phase)
    wire.write_long(out, value.day)
    wire.write_long(out, value.slot)
    wire.write_long(out, value.ends_us)
    wire.write_long(out, 0 if value.reference_price is None else 1)
    if value.reference_price is not None:
        wire.write_price(out, value.reference_price)
    wire.start_block(out, len(value.actions))
    for actions_item in value.actions:
        _write_corporate_action(out, actions_item)
    wire.write_long(out, 0)
    wire.write_long(out, 0 if value.static_reference_price is None else 1)
    if value.static_reference_price is not None:
        wire.write_price(out, value.static_reference_price)
    wire.write_long(out, 0 if value.auction is None else 1)
    if value.auction is not None:
        _write_phase(out, value.auction)
    wire.write_long(out, 0 if value.closing_auction_price is None else 1)
    if value.closing_auction_price is not None:
        wire.write_price(out, value.closing_auction_price)
    wire.write_long(out, 0 if value.split_day is None else 1)
    if value.split_day is not None:
        wire.write_long(out, value.split_day)
    wire.write_boolean(out, value.sold_out)
    wire.write_boolean(out, value.knocked_out)


def _read_session(source: Source) -> m.Session:
    return m.Session(
        _read_phase(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_price() if source.is_present() else None,
        [_read_corporate_action(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
        _read_phase(source) if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_boolean(),
        source.read_boolean(),
    )


def _write_market_state(out: BytesWriter, value: m.MarketState) -> None:
    _write_instrument(out, value.instrument)
    _write_session(out, value.session)
    wire.write_long(out, value.last_order_id)
    wire.write_long(out, value.last_trade_number)
    wire.write_long(out, value.last_stamp)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_order_state(out, orders_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.quotes))
    for quotes_item in value.quotes:
        _write_quote_state(out, quotes_item)
    wire.write_long(out, 0)


def _read_market_state(source: Source) -> m.MarketState:
    return m.MarketState(
        _read_instrument(source),
        _read_session(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        [_read_order_state(source) for _ in source.items()],
        [_read_quote_state(source) for _ in source.items()],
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
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    wire.write_long(out, 0)


def _read_matching_state(source: Source) -> m.MatchingState:
    return m.MatchingState(
        source.read_long(),
        {source.read_string(): source.read_long() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [_read_market_state(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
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
    wire.write_boolean(out, value.in_percent)
    wire.write_long(out, value.last_update_number)
    wire.start_block(out, len(value.levels))
    for levels_item in value.levels:
        _write_level_state(out, levels_item)
    wire.write_long(out, 0)


def _read_depth_state(source: Source) -> m.DepthState:
    return m.DepthState(
        source.read_string(),
        source.read_string(),
        source.read_boolean(),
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
    wire.start_block(out, len(value.instruments))
    for instruments_item in value.instruments:
        _write_instrument(out, instruments_item)
    wire.write_long(out, 0)
    wire.start_block(out, len(value.last_trade_numbers))
    for key, last_trade_numbers_item in value.last_trade_numbers.items():
        wire.write_string(out, key)
        wire.write_long(out, last_trade_numbers_item)
    wire.write_long(out, 0)


def _read_clearing_state(source: Source) -> m.ClearingState:
    return m.ClearingState(
        [_read_instrument(source) for _ in source.items()],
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
    wire.write_long(out, value.day)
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
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    wire.write_long(out, 0)


def _read_report_index_state(source: Source) -> m.ReportIndexState:
    return m.ReportIndexState(
        [_read_member_reports_state(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _write_set_status(out: BytesWriter, value: m.SetStatus) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_trading_status(out, value.status)


def _read_set_status(source: Source) -> m.SetStatus:
    return m.SetStatus(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_string(),
        _read_trading_status(source),
    )


def _write_corporate_action(out: BytesWriter, value: m.CorporateAction) -> None:
    wire.write_long(out, value.ex_day)
    wire.write_long(out, value.old_shares)
    wire.write_long(out, value.new_shares)
    wire.write_price(out, value.cash)


def _read_corporate_action(source: Source) -> m.CorporateAction:
    return m.CorporateAction(
        source.read_long(), source.read_long(), source.read_long(), source.read_price()
    )


def _write_declare_corporate_action(out: BytesWriter, value: m.DeclareCorporateAction) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_corporate_action(out, value.action)


def _read_declare_corporate_action(source: Source) -> m.DeclareCorporateAction:
    return m.DeclareCorporateAction(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_string(),
        _read_corporate_action(source),
    )


def _write_command_confirmed(out: BytesWriter, value: m.CommandConfirmed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_long(out, 0 if value.refusal is None else 1)
    if value.refusal is not None:
        _write_refusal(out, value.refusal)


def _read_command_confirmed(source: Source) -> m.CommandConfirmed:
    return m.CommandConfirmed(
        source.read_long(),
        source.read_string(),
        _read_refusal(source) if source.is_present() else None,
    )


def _write_command_answered(out: BytesWriter, value: m.CommandAnswered) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_long(out, 0 if value.refusal is None else 1)
    if value.refusal is not None:
        _write_refusal(out, value.refusal)


def _read_command_answered(source: Source) -> m.CommandAnswered:
    return m.CommandAnswered(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_refusal(source) if source.is_present() else None,
    )


def _write_terms(out: BytesWriter, value: m.Terms) -> None:
    wire.write_long(out, value.quantity)
    wire.write_long(out, 0 if value.price is None else 1)
    if value.price is not None:
        wire.write_price(out, value.price)
    _write_execution(out, value.execution)
    _write_validity(out, value.validity)
    wire.write_long(out, 0 if value.valid_until is None else 1)
    if value.valid_until is not None:
        wire.write_long(out, value.valid_until)
    wire.write_long(out, 0 if value.stop_price is None else 1)
    if value.stop_price is not None:
        wire.write_price(out, value.stop_price)
    wire.write_long(out, 0 if value.peak is None else 1)
    if value.peak is not None:
        wire.write_long(out, value.peak)
    wire.write_long(out, 0 if value.min_peak is None else 1)
    if value.min_peak is not None:
        wire.write_long(out, value.min_peak)
    wire.write_long(out, 0 if value.max_peak is None else 1)
    if value.max_peak is not None:
        wire.write_long(out, value.max_peak)
    _write_restriction(out, value.only)
    wire.write_boolean(out, value.trade_at_close)
    wire.write_boolean(out, value.persistent)
    wire.write_long(out, 0 if value.self_match_id is None else 1)
    if value.self_match_id is not None:
        wire.write_long(out, value.self_match_id)
    _write_self_match(out, value.self_match)
    wire.write_string(out, value.text)


def _read_terms(source: Source) -> m.Terms:
    return m.Terms(
        source.read_long(),
        source.read_price() if source.is_present() else None,
        _read_execution(source),
        _read_validity(source),
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        _read_restriction(source),
        source.read_boolean(),
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
        _read_self_match(source),
        source.read_string(),
    )


def _write_quote_terms(out: BytesWriter, value: m.QuoteTerms) -> None:
    wire.write_long(out, value.bid_quantity)
    wire.write_price(out, value.bid_price)
    wire.write_long(out, value.ask_quantity)
    wire.write_price(out, value.ask_price)
    _write_quote_type(out, value.quote_type)


def _read_quote_terms(source: Source) -> m.QuoteTerms:
    return m.QuoteTerms(
        source.read_long(),
        source.read_price(),
        source.read_long(),
        source.read_price(),
        _read_quote_type(source),
    )


def _write_depth_update(out: BytesWriter, value: m.DepthUpdate) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.update_number)
    _write_side(out, value.side)
    wire.write_long(out, 0 if value.price is None else 1)
    if value.price is not None:
        wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_depth_update(source: Source) -> m.DepthUpdate:
    return m.DepthUpdate(
        source.read_long(),
        source.read_string(),
        source.read_long(),
        _read_side(source),
        source.read_price() if source.is_present() else None,
        source.read_long(),
        source.read_long(),
    )


def _write_status_update(out: BytesWriter, value: m.StatusUpdate) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_status(out, value.status)


def _read_status_update(source: Source) -> m.StatusUpdate:
    return m.StatusUpdate(source.read_long(), source.read_string(), _read_status(source))


def _write_trade(out: BytesWriter, value: m.Trade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_string(out, value.currency)
    wire.write_boolean(out, value.in_percent)
    _write_trade_kind(out, value.kind)


def _read_trade(source: Source) -> m.Trade:
    return m.Trade(
        source.read_long(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_string(),
        source.read_boolean(),
        _read_trade_kind(source),
    )
