"""Avro binary for `schemas/`. Written by `make generate`: do not edit."""

from librt.strings import BytesWriter
from mypy_extensions import i64

from burza._generated import messages as m
from burza.domain.message_kinds import Message
from burza.runtime.codec import wire
from burza.runtime.codec.wire import AvroReader


def write_message(out: BytesWriter, message: Message, origin: m.Origin) -> None:
    if isinstance(message, m.LevelChanged):
        if _fits_level_changed_of_0_1_0(message):
            wire.write_head(out, 0x264C60AC3F8E7D90, origin)
            _write_level_changed_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x7B73EA253C1E5864, origin)
        _write_level_changed(out, message)
    elif isinstance(message, m.EnterOrder):
        if _fits_enter_order_of_0_1_0(message):
            wire.write_head(out, -0x2F36BFA6EF7A0625, origin)
            _write_enter_order_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x78E9900505B9DF02, origin)
        _write_enter_order(out, message)
    elif isinstance(message, m.CancelOrder):
        if _fits_cancel_order_of_0_1_0(message):
            wire.write_head(out, -0x713185EB545545BD, origin)
            _write_cancel_order_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x65A4CD00EF408D6B, origin)
        _write_cancel_order(out, message)
    elif isinstance(message, m.OrderAccepted):
        wire.write_head(out, -0x2F7900F0CB1C0C3A, origin)
        _write_order_accepted(out, message)
    elif isinstance(message, m.OrderCancelled):
        wire.write_head(out, -0x339A490FD360F1B8, origin)
        _write_order_cancelled(out, message)
    elif isinstance(message, m.DepthUpdate):
        wire.write_head(out, 0x6649298AF9F3D157, origin)
        _write_depth_update(out, message)
    elif isinstance(message, m.OrderFilled):
        wire.write_head(out, -0x489A355236655131, origin)
        _write_order_filled(out, message)
    elif isinstance(message, m.AmendOrder):
        if _fits_amend_order_of_0_1_0(message):
            wire.write_head(out, -0x4347BE78313B4387, origin)
            _write_amend_order_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x61981AB5C26644BB, origin)
        _write_amend_order(out, message)
    elif isinstance(message, m.OrderAmended):
        wire.write_head(out, -0x77F5106269FAA628, origin)
        _write_order_amended(out, message)
    elif isinstance(message, m.TradeExecuted):
        if _fits_trade_executed_of_0_1_0(message):
            wire.write_head(out, -0x53D824F2A23328E1, origin)
            _write_trade_executed_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x7E127FB710E428C5, origin)
        _write_trade_executed(out, message)
    elif isinstance(message, m.AccountsAssigned):
        wire.write_head(out, -0x2E62BA91A65CDE42, origin)
        _write_accounts_assigned(out, message)
    elif isinstance(message, m.AccountsBarred):
        wire.write_head(out, -0x155F6E67671AC9AF, origin)
        _write_accounts_barred(out, message)
    elif isinstance(message, m.KilledAccountsChanged):
        wire.write_head(out, 0x4A8656E5FE93EFFE, origin)
        _write_killed_accounts_changed(out, message)
    elif isinstance(message, m.ClearedBondTrade):
        wire.write_head(out, -0x57A5CF26C87192E4, origin)
        _write_cleared_bond_trade(out, message)
    elif isinstance(message, m.NominalSet):
        wire.write_head(out, 0x784109CBFA4B32B, origin)
        _write_nominal_set(out, message)
    elif isinstance(message, m.ClearedTrade):
        wire.write_head(out, 0x718428A7DB117DAF, origin)
        _write_cleared_trade(out, message)
    elif isinstance(message, m.ClearingState):
        if _fits_clearing_state_of_0_1_0(message):
            wire.write_head(out, 0x23CC6A06D24EC8A5, origin)
            _write_clearing_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x7279F11690FF5309, origin)
        _write_clearing_state(out, message)
    elif isinstance(message, m.FixStep):
        if _fits_fix_step_of_0_1_0(message):
            wire.write_head(out, 0x542E9AAFCFB99306, origin)
            _write_fix_step_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x344C4C1F90BD3FDE, origin)
        _write_fix_step(out, message)
    elif isinstance(message, m.FixSessionsState):
        if _fits_fix_sessions_state_of_0_1_0(message):
            wire.write_head(out, -0x4692046FC627D6C6, origin)
            _write_fix_sessions_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x13E9D631A418BBF5, origin)
        _write_fix_sessions_state(out, message)
    elif isinstance(message, m.SetMarketHalt):
        wire.write_head(out, -0x5E68FADEB54DB9CA, origin)
        _write_set_market_halt(out, message)
    elif isinstance(message, m.HaltChanged):
        wire.write_head(out, -0x379A5CD7BF88E3BD, origin)
        _write_halt_changed(out, message)
    elif isinstance(message, m.OutageChanged):
        wire.write_head(out, 0x253F18FEEEEC3D9E, origin)
        _write_outage_changed(out, message)
    elif isinstance(message, m.OutageThresholdSet):
        wire.write_head(out, -0x77909A6324C0CB45, origin)
        _write_outage_threshold_set(out, message)
    elif isinstance(message, m.SwitchAccount):
        wire.write_head(out, 0x5B6575379F6A2C71, origin)
        _write_switch_account(out, message)
    elif isinstance(message, m.MemberSwitched):
        wire.write_head(out, -0x5ECFE0BCE8E1724F, origin)
        _write_member_switched(out, message)
    elif isinstance(message, m.SwitchConfirmed):
        wire.write_head(out, 0x63A98B33834CF640, origin)
        _write_switch_confirmed(out, message)
    elif isinstance(message, m.SwitchAnswered):
        wire.write_head(out, 0x7EE6DDB981CEC79, origin)
        _write_switch_answered(out, message)
    elif isinstance(message, m.MailSent):
        wire.write_head(out, 0x44BBA1C92AAD98A2, origin)
        _write_mail_sent(out, message)
    elif isinstance(message, m.KillSwitchState):
        if _fits_kill_switch_state_of_0_1_0(message):
            wire.write_head(out, 0x9D8C6B66F6F349E, origin)
            _write_kill_switch_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x193EA10FA8673A92, origin)
        _write_kill_switch_state(out, message)
    elif isinstance(message, m.DepthCleared):
        wire.write_head(out, 0x38CC14C8B52AB0AA, origin)
        _write_depth_cleared(out, message)
    elif isinstance(message, m.StatusChanged):
        wire.write_head(out, -0x5997883C599556B7, origin)
        _write_status_changed(out, message)
    elif isinstance(message, m.CallEnded):
        wire.write_head(out, -0x77BFD168BFCEFF84, origin)
        _write_call_ended(out, message)
    elif isinstance(message, m.CrossAnnounced):
        wire.write_head(out, 0x12F31EFF80DD13EF, origin)
        _write_cross_announced(out, message)
    elif isinstance(message, m.TradeCancelled):
        wire.write_head(out, -0x66DCB4362E9351D8, origin)
        _write_trade_cancelled(out, message)
    elif isinstance(message, m.DayEnded):
        wire.write_head(out, -0x108A0C441B00FFD1, origin)
        _write_day_ended(out, message)
    elif isinstance(message, m.BoardState):
        if _fits_board_state_of_0_1_0(message):
            wire.write_head(out, -0x6508FD59064A7542, origin)
            _write_board_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x551EA19B1647AD44, origin)
        _write_board_state(out, message)
    elif isinstance(message, m.StatisticsState):
        if _fits_statistics_state_of_0_1_0(message):
            wire.write_head(out, -0x76F22C7C20F0C6DD, origin)
            _write_statistics_state_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x503E069D58132C4D, origin)
        _write_statistics_state(out, message)
    elif isinstance(message, m.OfferBlock):
        if _fits_offer_block_of_0_1_0(message):
            wire.write_head(out, -0x42E917E8922A179B, origin)
            _write_offer_block_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x25713EC587A6B42B, origin)
        _write_offer_block(out, message)
    elif isinstance(message, m.AnswerBlock):
        if _fits_answer_block_of_0_1_0(message):
            wire.write_head(out, 0x4C8E588532B9B5DF, origin)
            _write_answer_block_of_0_1_0(out, message)
            return
        wire.write_head(out, -0xCD6C753D6838E27, origin)
        _write_answer_block(out, message)
    elif isinstance(message, m.AnnounceCross):
        if _fits_announce_cross_of_0_1_0(message):
            wire.write_head(out, 0x75B5C56F0629419C, origin)
            _write_announce_cross_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x27271ECA4B8E50DB, origin)
        _write_announce_cross(out, message)
    elif isinstance(message, m.BlockOffered):
        wire.write_head(out, 0x3758B9DA7ECB7B0E, origin)
        _write_block_offered(out, message)
    elif isinstance(message, m.BlockClosed):
        wire.write_head(out, 0x49F5F6B4D740FB63, origin)
        _write_block_closed(out, message)
    elif isinstance(message, m.CrossAccepted):
        wire.write_head(out, 0xF27681055F95D89, origin)
        _write_cross_accepted(out, message)
    elif isinstance(message, m.JudgeCross):
        if _fits_judge_cross_of_0_1_0(message):
            wire.write_head(out, 0x5A61C9D216977E68, origin)
            _write_judge_cross_of_0_1_0(out, message)
            return
        wire.write_head(out, 0xC5C963337CA3B9C, origin)
        _write_judge_cross(out, message)
    elif isinstance(message, m.JudgeOffer):
        if _fits_judge_offer_of_0_1_0(message):
            wire.write_head(out, 0x5CA258AAC8A224A3, origin)
            _write_judge_offer_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x730C4E0024386F26, origin)
        _write_judge_offer(out, message)
    elif isinstance(message, m.TradeBlock):
        if _fits_trade_block_of_0_1_0(message):
            wire.write_head(out, 0x310E63A5FF5A4A2F, origin)
            _write_trade_block_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x406D8E40F24966FF, origin)
        _write_trade_block(out, message)
    elif isinstance(message, m.Verdict):
        wire.write_head(out, -0x5E5B5924A37E7D0C, origin)
        _write_verdict(out, message)
    elif isinstance(message, m.CrossEnded):
        if _fits_cross_ended_of_0_1_0(message):
            wire.write_head(out, -0x606047CF00065A3C, origin)
            _write_cross_ended_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x1905B2949909FBF2, origin)
        _write_cross_ended(out, message)
    elif isinstance(message, m.NegotiationState):
        if _fits_negotiation_state_of_0_1_0(message):
            wire.write_head(out, 0x6499A939C2524715, origin)
            _write_negotiation_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x1DE54F3CB303AC45, origin)
        _write_negotiation_state(out, message)
    elif isinstance(message, m.InstrumentListed):
        if _fits_instrument_listed_of_0_1_0(message):
            wire.write_head(out, 0x763DB1F14815AF70, origin)
            _write_instrument_listed_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x6F30C8E4DE86516, origin)
        _write_instrument_listed(out, message)
    elif isinstance(message, m.MemberAdmitted):
        if _fits_member_admitted_of_0_1_0(message):
            wire.write_head(out, 0x39CC1019C7F5EEE3, origin)
            _write_member_admitted_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x65FC9E376B8C6CF0, origin)
        _write_member_admitted(out, message)
    elif isinstance(message, m.HolidaysDeclared):
        wire.write_head(out, -0x69715EF7420B9C3E, origin)
        _write_holidays_declared(out, message)
    elif isinstance(message, m.InstrumentChanged):
        if _fits_instrument_changed_of_0_1_0(message):
            wire.write_head(out, -0x1A81D0CB89E5A95A, origin)
            _write_instrument_changed_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x77F89BA0A4E818A6, origin)
        _write_instrument_changed(out, message)
    elif isinstance(message, m.MemberChanged):
        if _fits_member_changed_of_0_1_0(message):
            wire.write_head(out, -0x3878986EC5242A53, origin)
            _write_member_changed_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x168823066F10D8C0, origin)
        _write_member_changed(out, message)
    elif isinstance(message, m.DutiesSet):
        wire.write_head(out, -0x1C7D015484107FA, origin)
        _write_duties_set(out, message)
    elif isinstance(message, m.RatiosCounted):
        wire.write_head(out, 0x71E47F6B976B8D5, origin)
        _write_ratios_counted(out, message)
    elif isinstance(message, m.FileShortCodes):
        wire.write_head(out, -0x3E1806DC7786A245, origin)
        _write_file_short_codes(out, message)
    elif isinstance(message, m.IdentifiersFiled):
        wire.write_head(out, 0x6CB4BBA99D8A931F, origin)
        _write_identifiers_filed(out, message)
    elif isinstance(message, m.FileShortSales):
        wire.write_head(out, -0x7DF92E830DAC9859, origin)
        _write_file_short_sales(out, message)
    elif isinstance(message, m.ShortSaleNoted):
        wire.write_head(out, 0x21C69649A842828A, origin)
        _write_short_sale_noted(out, message)
    elif isinstance(message, m.RegulatoryState):
        if _fits_regulatory_state_of_0_1_0(message):
            wire.write_head(out, -0x668A5681FC19DFA, origin)
            _write_regulatory_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x6F606335728CBB75, origin)
        _write_regulatory_state(out, message)
    elif isinstance(message, m.OrderRestated):
        wire.write_head(out, 0x11D5722B2583BAB9, origin)
        _write_order_restated(out, message)
    elif isinstance(message, m.QuoteAccepted):
        wire.write_head(out, 0x3C90A7C5CAA3CA03, origin)
        _write_quote_accepted(out, message)
    elif isinstance(message, m.QuoteCancelled):
        wire.write_head(out, -0x59A037ED95527CB2, origin)
        _write_quote_cancelled(out, message)
    elif isinstance(message, m.MassCancelled):
        wire.write_head(out, 0x5B740CCDDD95E85B, origin)
        _write_mass_cancelled(out, message)
    elif isinstance(message, m.RequestRefused):
        wire.write_head(out, 0x1835AA28E81B1343, origin)
        _write_request_refused(out, message)
    elif isinstance(message, m.OrderManaged):
        wire.write_head(out, 0x7FEF99061C6EE3B9, origin)
        _write_order_managed(out, message)
    elif isinstance(message, m.LimitsSet):
        if _fits_limits_set_of_0_1_0(message):
            wire.write_head(out, 0x72699B76EC634E09, origin)
            _write_limits_set_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x4E9A5F65DA9DE077, origin)
        _write_limits_set(out, message)
    elif isinstance(message, m.Notice):
        if _fits_notice_of_0_1_0(message):
            wire.write_head(out, 0x2CF0160EC5E689DF, origin)
            _write_notice_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x5D7CC2E69CCC2091, origin)
        _write_notice(out, message)
    elif isinstance(message, m.FilingAccepted):
        wire.write_head(out, 0x5938CE2FB2EE400F, origin)
        _write_filing_accepted(out, message)
    elif isinstance(message, m.TradeEdited):
        wire.write_head(out, -0x7DE2FD1126B5B157, origin)
        _write_trade_edited(out, message)
    elif isinstance(message, m.EnterQuote):
        if _fits_enter_quote_of_0_1_0(message):
            wire.write_head(out, 0x7D75A18D2112ED9D, origin)
            _write_enter_quote_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x1A687307B4617B37, origin)
        _write_enter_quote(out, message)
    elif isinstance(message, m.MassCancel):
        wire.write_head(out, 0x60771002FBCDE2BA, origin)
        _write_mass_cancel(out, message)
    elif isinstance(message, m.MassCancelConfirmed):
        wire.write_head(out, 0x681A8BF6C394C23C, origin)
        _write_mass_cancel_confirmed(out, message)
    elif isinstance(message, m.ManageOrder):
        if _fits_manage_order_of_0_1_0(message):
            wire.write_head(out, -0x5D321B94BDC9FCDF, origin)
            _write_manage_order_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x2D70CDB6A851DDC6, origin)
        _write_manage_order(out, message)
    elif isinstance(message, m.SetLimits):
        if _fits_set_limits_of_0_1_0(message):
            wire.write_head(out, 0x7B3BB1ED475E5915, origin)
            _write_set_limits_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x7BFECC681683C2C1, origin)
        _write_set_limits(out, message)
    elif isinstance(message, m.SessionSeen):
        wire.write_head(out, 0x4F0258E554D714, origin)
        _write_session_seen(out, message)
    elif isinstance(message, m.SessionEnded):
        wire.write_head(out, 0x3774B775EFB11C8E, origin)
        _write_session_ended(out, message)
    elif isinstance(message, m.EditTrade):
        wire.write_head(out, -0x388D0BCA8AA436C, origin)
        _write_edit_trade(out, message)
    elif isinstance(message, m.ReviewLine):
        wire.write_head(out, 0x6027B8D2074C1AC7, origin)
        _write_review_line(out, message)
    elif isinstance(message, m.LogHeader):
        wire.write_head(out, 0xBD90A573BA1D98E, origin)
        _write_log_header(out, message)
    elif isinstance(message, m.RulesRevised):
        wire.write_head(out, 0x5609C8957C432BDE, origin)
        _write_rules_revised(out, message)
    elif isinstance(message, m.Tick):
        if _fits_tick_of_0_1_0(message):
            wire.write_head(out, 0x6094C54594C2E6B2, origin)
            _write_tick_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x113F981F1579FFF6, origin)
        _write_tick(out, message)
    elif isinstance(message, m.Checkpoint):
        wire.write_head(out, -0x790587E211480805, origin)
        _write_checkpoint(out, message)
    elif isinstance(message, m.Snapshot):
        wire.write_head(out, -0x4BF88209BD76DC09, origin)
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
    elif isinstance(message, m.RiskState):
        if _fits_risk_state_of_0_1_0(message):
            wire.write_head(out, 0x520092D8A2ECCD8F, origin)
            _write_risk_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x4C166376AACBC55C, origin)
        _write_risk_state(out, message)
    elif isinstance(message, m.MatchingState):
        if _fits_matching_state_of_0_1_0(message):
            wire.write_head(out, 0x167F72FA65F82FDB, origin)
            _write_matching_state_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x22FAD3C1E20FD1A3, origin)
        _write_matching_state(out, message)
    elif isinstance(message, m.MarketDataState):
        if _fits_market_data_state_of_0_1_0(message):
            wire.write_head(out, -0x529D8983B78D3F37, origin)
            _write_market_data_state_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x1316F59E7098FF31, origin)
        _write_market_data_state(out, message)
    elif isinstance(message, m.ReportIndexState):
        if _fits_report_index_state_of_0_1_0(message):
            wire.write_head(out, 0x75B513EF4A39E610, origin)
            _write_report_index_state_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x68159B3F0C19A70B, origin)
        _write_report_index_state(out, message)
    elif isinstance(message, m.SetStatus):
        if _fits_set_status_of_0_1_0(message):
            wire.write_head(out, 0x30BB9C4107D26238, origin)
            _write_set_status_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x5975BEA135D1091E, origin)
        _write_set_status(out, message)
    elif isinstance(message, m.DeclareCorporateAction):
        if _fits_declare_corporate_action_of_0_1_0(message):
            wire.write_head(out, 0x5D20635DDF8630E6, origin)
            _write_declare_corporate_action_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x5E52A4221A841701, origin)
        _write_declare_corporate_action(out, message)
    elif isinstance(message, m.SetReferencePrice):
        wire.write_head(out, 0x20C18A089F11F4D6, origin)
        _write_set_reference_price(out, message)
    elif isinstance(message, m.ConfigureVenue):
        if _fits_configure_venue_of_0_1_0(message):
            wire.write_head(out, -0x657050C3DBE673C5, origin)
            _write_configure_venue_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x3C395F403EA07EA9, origin)
        _write_configure_venue(out, message)
    elif isinstance(message, m.ListInstrument):
        if _fits_list_instrument_of_0_1_0(message):
            wire.write_head(out, 0x25EBDD60CE382516, origin)
            _write_list_instrument_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x6C302F16E60ECC85, origin)
        _write_list_instrument(out, message)
    elif isinstance(message, m.ChangeInstrument):
        if _fits_change_instrument_of_0_1_0(message):
            wire.write_head(out, -0xE321385932B7599, origin)
            _write_change_instrument_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x373F3927F18DE4BE, origin)
        _write_change_instrument(out, message)
    elif isinstance(message, m.ReviewInstrument):
        wire.write_head(out, 0x8518E7C00401268, origin)
        _write_review_instrument(out, message)
    elif isinstance(message, m.AdmitMember):
        if _fits_admit_member_of_0_1_0(message):
            wire.write_head(out, -0x30A9026F3202C80E, origin)
            _write_admit_member_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x3FAB931BCE3B83F2, origin)
        _write_admit_member(out, message)
    elif isinstance(message, m.ChangeMember):
        if _fits_change_member_of_0_1_0(message):
            wire.write_head(out, -0x406FEB30D118B003, origin)
            _write_change_member_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x7501F99C3EDFDE9E, origin)
        _write_change_member(out, message)
    elif isinstance(message, m.SetTrader):
        wire.write_head(out, -0x568E9C562C45CB09, origin)
        _write_set_trader(out, message)
    elif isinstance(message, m.GrantException):
        if _fits_grant_exception_of_0_1_0(message):
            wire.write_head(out, 0x46EB0F338E555335, origin)
            _write_grant_exception_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x7BEBF926ED104576, origin)
        _write_grant_exception(out, message)
    elif isinstance(message, m.CancelTrade):
        wire.write_head(out, 0x15DED99BAE42C3F3, origin)
        _write_cancel_trade(out, message)
    elif isinstance(message, m.CorrectTrade):
        if _fits_correct_trade_of_0_1_0(message):
            wire.write_head(out, -0x3432F45E78286855, origin)
            _write_correct_trade_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x2E4A5E9D2913712E, origin)
        _write_correct_trade(out, message)
    elif isinstance(message, m.WithdrawOrder):
        wire.write_head(out, 0x4FC25DB22832A794, origin)
        _write_withdraw_order(out, message)
    elif isinstance(message, m.RerunAuction):
        wire.write_head(out, -0x5B415A952577C58E, origin)
        _write_rerun_auction(out, message)
    elif isinstance(message, m.DayCleared):
        wire.write_head(out, 0x177492ADB9EBF34B, origin)
        _write_day_cleared(out, message)
    elif isinstance(message, m.Alert):
        if _fits_alert_of_0_1_0(message):
            wire.write_head(out, 0x2DE13505F1EC8C0A, origin)
            _write_alert_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x480CB862D2E077F5, origin)
        _write_alert(out, message)
    elif isinstance(message, m.CommandConfirmed):
        if _fits_command_confirmed_of_0_1_0(message):
            wire.write_head(out, -0x48D6AAECE22E76C7, origin)
            _write_command_confirmed_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x3F24BB19CDF2DD9A, origin)
        _write_command_confirmed(out, message)
    elif isinstance(message, m.CommandAnswered):
        wire.write_head(out, 0x2FD365C0012AF760, origin)
        _write_command_answered(out, message)
    elif isinstance(message, m.SupervisionState):
        if _fits_supervision_state_of_0_1_0(message):
            wire.write_head(out, -0x6D70B49367E800E2, origin)
            _write_supervision_state_of_0_1_0(out, message)
            return
        wire.write_head(out, 0x5DCF7E2119DE9070, origin)
        _write_supervision_state(out, message)
    elif isinstance(message, m.VenueConfigured):
        if _fits_venue_configured_of_0_1_0(message):
            wire.write_head(out, -0x4721857E14E79061, origin)
            _write_venue_configured_of_0_1_0(out, message)
            return
        wire.write_head(out, -0x60F34DE45F83D298, origin)
        _write_venue_configured(out, message)
    elif isinstance(message, m.ClosingPrice):
        wire.write_head(out, 0x51CAB298E479FB5B, origin)
        _write_closing_price(out, message)
    elif isinstance(message, m.CrossRequest):
        wire.write_head(out, -0x667037CFC13A9CA6, origin)
        _write_cross_request(out, message)
    elif isinstance(message, m.InstrumentUpdate):
        wire.write_head(out, 0x124E32644AAFE8CD, origin)
        _write_instrument_update(out, message)
    elif isinstance(message, m.StatusUpdate):
        wire.write_head(out, 0x478CBC84965AAD18, origin)
        _write_status_update(out, message)
    elif isinstance(message, m.Trade):
        wire.write_head(out, -0x4A12E6E57CFDEBB, origin)
        _write_trade(out, message)
    elif isinstance(message, m.TradeCancellation):
        wire.write_head(out, 0xAD3ECFDB2D5EE10, origin)
        _write_trade_cancellation(out, message)
    else:
        raise TypeError(f"{type(message).__name__} has no schema")


def read_message(source: AvroReader, fingerprint: i64, origin: m.Origin) -> Message | None:
    if fingerprint == 0x264C60AC3F8E7D90:
        source.read_origin(origin)
        return _read_level_changed_of_0_1_0(source)
    if fingerprint == -0x7B73EA253C1E5864:
        source.read_origin(origin)
        return _read_level_changed(source)
    if fingerprint == -0x2F36BFA6EF7A0625:
        source.read_origin(origin)
        return _read_enter_order_of_0_1_0(source)
    if fingerprint == -0x78E9900505B9DF02:
        source.read_origin(origin)
        return _read_enter_order(source)
    if fingerprint == -0x713185EB545545BD:
        source.read_origin(origin)
        return _read_cancel_order_of_0_1_0(source)
    if fingerprint == 0x65A4CD00EF408D6B:
        source.read_origin(origin)
        return _read_cancel_order(source)
    if fingerprint == -0x2F7900F0CB1C0C3A:
        source.read_origin(origin)
        return _read_order_accepted(source)
    if fingerprint == -0x339A490FD360F1B8:
        source.read_origin(origin)
        return _read_order_cancelled(source)
    if fingerprint == 0x6649298AF9F3D157:
        source.read_origin(origin)
        return _read_depth_update(source)
    if fingerprint == -0x489A355236655131:
        source.read_origin(origin)
        return _read_order_filled(source)
    if fingerprint == -0x4347BE78313B4387:
        source.read_origin(origin)
        return _read_amend_order_of_0_1_0(source)
    if fingerprint == -0x61981AB5C26644BB:
        source.read_origin(origin)
        return _read_amend_order(source)
    if fingerprint == -0x77F5106269FAA628:
        source.read_origin(origin)
        return _read_order_amended(source)
    if fingerprint == -0x53D824F2A23328E1:
        source.read_origin(origin)
        return _read_trade_executed_of_0_1_0(source)
    if fingerprint == -0x7E127FB710E428C5:
        source.read_origin(origin)
        return _read_trade_executed(source)
    if fingerprint == -0x2E62BA91A65CDE42:
        source.read_origin(origin)
        return _read_accounts_assigned(source)
    if fingerprint == -0x155F6E67671AC9AF:
        source.read_origin(origin)
        return _read_accounts_barred(source)
    if fingerprint == 0x4A8656E5FE93EFFE:
        source.read_origin(origin)
        return _read_killed_accounts_changed(source)
    if fingerprint == -0x57A5CF26C87192E4:
        source.read_origin(origin)
        return _read_cleared_bond_trade(source)
    if fingerprint == 0x784109CBFA4B32B:
        source.read_origin(origin)
        return _read_nominal_set(source)
    if fingerprint == 0x718428A7DB117DAF:
        source.read_origin(origin)
        return _read_cleared_trade(source)
    if fingerprint == 0x23CC6A06D24EC8A5:
        source.read_origin(origin)
        return _read_clearing_state_of_0_1_0(source)
    if fingerprint == -0x7279F11690FF5309:
        source.read_origin(origin)
        return _read_clearing_state(source)
    if fingerprint == 0x542E9AAFCFB99306:
        source.read_origin(origin)
        return _read_fix_step_of_0_1_0(source)
    if fingerprint == 0x344C4C1F90BD3FDE:
        source.read_origin(origin)
        return _read_fix_step(source)
    if fingerprint == -0x4692046FC627D6C6:
        source.read_origin(origin)
        return _read_fix_sessions_state_of_0_1_0(source)
    if fingerprint == -0x13E9D631A418BBF5:
        source.read_origin(origin)
        return _read_fix_sessions_state(source)
    if fingerprint == -0x5E68FADEB54DB9CA:
        source.read_origin(origin)
        return _read_set_market_halt(source)
    if fingerprint == -0x379A5CD7BF88E3BD:
        source.read_origin(origin)
        return _read_halt_changed(source)
    if fingerprint == 0x253F18FEEEEC3D9E:
        source.read_origin(origin)
        return _read_outage_changed(source)
    if fingerprint == -0x77909A6324C0CB45:
        source.read_origin(origin)
        return _read_outage_threshold_set(source)
    if fingerprint == 0x5B6575379F6A2C71:
        source.read_origin(origin)
        return _read_switch_account(source)
    if fingerprint == -0x5ECFE0BCE8E1724F:
        source.read_origin(origin)
        return _read_member_switched(source)
    if fingerprint == 0x63A98B33834CF640:
        source.read_origin(origin)
        return _read_switch_confirmed(source)
    if fingerprint == 0x7EE6DDB981CEC79:
        source.read_origin(origin)
        return _read_switch_answered(source)
    if fingerprint == 0x44BBA1C92AAD98A2:
        source.read_origin(origin)
        return _read_mail_sent(source)
    if fingerprint == 0x9D8C6B66F6F349E:
        source.read_origin(origin)
        return _read_kill_switch_state_of_0_1_0(source)
    if fingerprint == -0x193EA10FA8673A92:
        source.read_origin(origin)
        return _read_kill_switch_state(source)
    if fingerprint == 0x38CC14C8B52AB0AA:
        source.read_origin(origin)
        return _read_depth_cleared(source)
    if fingerprint == -0x5997883C599556B7:
        source.read_origin(origin)
        return _read_status_changed(source)
    if fingerprint == -0x77BFD168BFCEFF84:
        source.read_origin(origin)
        return _read_call_ended(source)
    if fingerprint == 0x12F31EFF80DD13EF:
        source.read_origin(origin)
        return _read_cross_announced(source)
    if fingerprint == -0x66DCB4362E9351D8:
        source.read_origin(origin)
        return _read_trade_cancelled(source)
    if fingerprint == -0x108A0C441B00FFD1:
        source.read_origin(origin)
        return _read_day_ended(source)
    if fingerprint == -0x6508FD59064A7542:
        source.read_origin(origin)
        return _read_board_state_of_0_1_0(source)
    if fingerprint == -0x551EA19B1647AD44:
        source.read_origin(origin)
        return _read_board_state(source)
    if fingerprint == -0x76F22C7C20F0C6DD:
        source.read_origin(origin)
        return _read_statistics_state_of_0_1_0(source)
    if fingerprint == 0x503E069D58132C4D:
        source.read_origin(origin)
        return _read_statistics_state(source)
    if fingerprint == -0x42E917E8922A179B:
        source.read_origin(origin)
        return _read_offer_block_of_0_1_0(source)
    if fingerprint == -0x25713EC587A6B42B:
        source.read_origin(origin)
        return _read_offer_block(source)
    if fingerprint == 0x4C8E588532B9B5DF:
        source.read_origin(origin)
        return _read_answer_block_of_0_1_0(source)
    if fingerprint == -0xCD6C753D6838E27:
        source.read_origin(origin)
        return _read_answer_block(source)
    if fingerprint == 0x75B5C56F0629419C:
        source.read_origin(origin)
        return _read_announce_cross_of_0_1_0(source)
    if fingerprint == -0x27271ECA4B8E50DB:
        source.read_origin(origin)
        return _read_announce_cross(source)
    if fingerprint == 0x3758B9DA7ECB7B0E:
        source.read_origin(origin)
        return _read_block_offered(source)
    if fingerprint == 0x49F5F6B4D740FB63:
        source.read_origin(origin)
        return _read_block_closed(source)
    if fingerprint == 0xF27681055F95D89:
        source.read_origin(origin)
        return _read_cross_accepted(source)
    if fingerprint == 0x5A61C9D216977E68:
        source.read_origin(origin)
        return _read_judge_cross_of_0_1_0(source)
    if fingerprint == 0xC5C963337CA3B9C:
        source.read_origin(origin)
        return _read_judge_cross(source)
    if fingerprint == 0x5CA258AAC8A224A3:
        source.read_origin(origin)
        return _read_judge_offer_of_0_1_0(source)
    if fingerprint == -0x730C4E0024386F26:
        source.read_origin(origin)
        return _read_judge_offer(source)
    if fingerprint == 0x310E63A5FF5A4A2F:
        source.read_origin(origin)
        return _read_trade_block_of_0_1_0(source)
    if fingerprint == 0x406D8E40F24966FF:
        source.read_origin(origin)
        return _read_trade_block(source)
    if fingerprint == -0x5E5B5924A37E7D0C:
        source.read_origin(origin)
        return _read_verdict(source)
    if fingerprint == -0x606047CF00065A3C:
        source.read_origin(origin)
        return _read_cross_ended_of_0_1_0(source)
    if fingerprint == 0x1905B2949909FBF2:
        source.read_origin(origin)
        return _read_cross_ended(source)
    if fingerprint == 0x6499A939C2524715:
        source.read_origin(origin)
        return _read_negotiation_state_of_0_1_0(source)
    if fingerprint == -0x1DE54F3CB303AC45:
        source.read_origin(origin)
        return _read_negotiation_state(source)
    if fingerprint == 0x763DB1F14815AF70:
        source.read_origin(origin)
        return _read_instrument_listed_of_0_1_0(source)
    if fingerprint == -0x6F30C8E4DE86516:
        source.read_origin(origin)
        return _read_instrument_listed(source)
    if fingerprint == 0x39CC1019C7F5EEE3:
        source.read_origin(origin)
        return _read_member_admitted_of_0_1_0(source)
    if fingerprint == 0x65FC9E376B8C6CF0:
        source.read_origin(origin)
        return _read_member_admitted(source)
    if fingerprint == -0x69715EF7420B9C3E:
        source.read_origin(origin)
        return _read_holidays_declared(source)
    if fingerprint == -0x1A81D0CB89E5A95A:
        source.read_origin(origin)
        return _read_instrument_changed_of_0_1_0(source)
    if fingerprint == -0x77F89BA0A4E818A6:
        source.read_origin(origin)
        return _read_instrument_changed(source)
    if fingerprint == -0x3878986EC5242A53:
        source.read_origin(origin)
        return _read_member_changed_of_0_1_0(source)
    if fingerprint == -0x168823066F10D8C0:
        source.read_origin(origin)
        return _read_member_changed(source)
    if fingerprint == -0x1C7D015484107FA:
        source.read_origin(origin)
        return _read_duties_set(source)
    if fingerprint == 0x71E47F6B976B8D5:
        source.read_origin(origin)
        return _read_ratios_counted(source)
    if fingerprint == -0x3E1806DC7786A245:
        source.read_origin(origin)
        return _read_file_short_codes(source)
    if fingerprint == 0x6CB4BBA99D8A931F:
        source.read_origin(origin)
        return _read_identifiers_filed(source)
    if fingerprint == -0x7DF92E830DAC9859:
        source.read_origin(origin)
        return _read_file_short_sales(source)
    if fingerprint == 0x21C69649A842828A:
        source.read_origin(origin)
        return _read_short_sale_noted(source)
    if fingerprint == -0x668A5681FC19DFA:
        source.read_origin(origin)
        return _read_regulatory_state_of_0_1_0(source)
    if fingerprint == -0x6F606335728CBB75:
        source.read_origin(origin)
        return _read_regulatory_state(source)
    if fingerprint == 0x11D5722B2583BAB9:
        source.read_origin(origin)
        return _read_order_restated(source)
    if fingerprint == 0x3C90A7C5CAA3CA03:
        source.read_origin(origin)
        return _read_quote_accepted(source)
    if fingerprint == -0x59A037ED95527CB2:
        source.read_origin(origin)
        return _read_quote_cancelled(source)
    if fingerprint == 0x5B740CCDDD95E85B:
        source.read_origin(origin)
        return _read_mass_cancelled(source)
    if fingerprint == 0x1835AA28E81B1343:
        source.read_origin(origin)
        return _read_request_refused(source)
    if fingerprint == 0x7FEF99061C6EE3B9:
        source.read_origin(origin)
        return _read_order_managed(source)
    if fingerprint == 0x72699B76EC634E09:
        source.read_origin(origin)
        return _read_limits_set_of_0_1_0(source)
    if fingerprint == 0x4E9A5F65DA9DE077:
        source.read_origin(origin)
        return _read_limits_set(source)
    if fingerprint == 0x2CF0160EC5E689DF:
        source.read_origin(origin)
        return _read_notice_of_0_1_0(source)
    if fingerprint == 0x5D7CC2E69CCC2091:
        source.read_origin(origin)
        return _read_notice(source)
    if fingerprint == 0x5938CE2FB2EE400F:
        source.read_origin(origin)
        return _read_filing_accepted(source)
    if fingerprint == -0x7DE2FD1126B5B157:
        source.read_origin(origin)
        return _read_trade_edited(source)
    if fingerprint == 0x7D75A18D2112ED9D:
        source.read_origin(origin)
        return _read_enter_quote_of_0_1_0(source)
    if fingerprint == -0x1A687307B4617B37:
        source.read_origin(origin)
        return _read_enter_quote(source)
    if fingerprint == 0x60771002FBCDE2BA:
        source.read_origin(origin)
        return _read_mass_cancel(source)
    if fingerprint == 0x681A8BF6C394C23C:
        source.read_origin(origin)
        return _read_mass_cancel_confirmed(source)
    if fingerprint == -0x5D321B94BDC9FCDF:
        source.read_origin(origin)
        return _read_manage_order_of_0_1_0(source)
    if fingerprint == -0x2D70CDB6A851DDC6:
        source.read_origin(origin)
        return _read_manage_order(source)
    if fingerprint == 0x7B3BB1ED475E5915:
        source.read_origin(origin)
        return _read_set_limits_of_0_1_0(source)
    if fingerprint == -0x7BFECC681683C2C1:
        source.read_origin(origin)
        return _read_set_limits(source)
    if fingerprint == 0x4F0258E554D714:
        source.read_origin(origin)
        return _read_session_seen(source)
    if fingerprint == 0x3774B775EFB11C8E:
        source.read_origin(origin)
        return _read_session_ended(source)
    if fingerprint == -0x388D0BCA8AA436C:
        source.read_origin(origin)
        return _read_edit_trade(source)
    if fingerprint == 0x6027B8D2074C1AC7:
        source.read_origin(origin)
        return _read_review_line(source)
    if fingerprint == 0xBD90A573BA1D98E:
        source.read_origin(origin)
        return _read_log_header(source)
    if fingerprint == 0x5609C8957C432BDE:
        source.read_origin(origin)
        return _read_rules_revised(source)
    if fingerprint == 0x6094C54594C2E6B2:
        source.read_origin(origin)
        return _read_tick_of_0_1_0(source)
    if fingerprint == 0x113F981F1579FFF6:
        source.read_origin(origin)
        return _read_tick(source)
    if fingerprint == -0x790587E211480805:
        source.read_origin(origin)
        return _read_checkpoint(source)
    if fingerprint == -0x4BF88209BD76DC09:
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
    if fingerprint == 0x520092D8A2ECCD8F:
        source.read_origin(origin)
        return _read_risk_state_of_0_1_0(source)
    if fingerprint == -0x4C166376AACBC55C:
        source.read_origin(origin)
        return _read_risk_state(source)
    if fingerprint == 0x167F72FA65F82FDB:
        source.read_origin(origin)
        return _read_matching_state_of_0_1_0(source)
    if fingerprint == -0x22FAD3C1E20FD1A3:
        source.read_origin(origin)
        return _read_matching_state(source)
    if fingerprint == -0x529D8983B78D3F37:
        source.read_origin(origin)
        return _read_market_data_state_of_0_1_0(source)
    if fingerprint == 0x1316F59E7098FF31:
        source.read_origin(origin)
        return _read_market_data_state(source)
    if fingerprint == 0x75B513EF4A39E610:
        source.read_origin(origin)
        return _read_report_index_state_of_0_1_0(source)
    if fingerprint == 0x68159B3F0C19A70B:
        source.read_origin(origin)
        return _read_report_index_state(source)
    if fingerprint == 0x30BB9C4107D26238:
        source.read_origin(origin)
        return _read_set_status_of_0_1_0(source)
    if fingerprint == -0x5975BEA135D1091E:
        source.read_origin(origin)
        return _read_set_status(source)
    if fingerprint == 0x5D20635DDF8630E6:
        source.read_origin(origin)
        return _read_declare_corporate_action_of_0_1_0(source)
    if fingerprint == 0x5E52A4221A841701:
        source.read_origin(origin)
        return _read_declare_corporate_action(source)
    if fingerprint == 0x20C18A089F11F4D6:
        source.read_origin(origin)
        return _read_set_reference_price(source)
    if fingerprint == -0x657050C3DBE673C5:
        source.read_origin(origin)
        return _read_configure_venue_of_0_1_0(source)
    if fingerprint == -0x3C395F403EA07EA9:
        source.read_origin(origin)
        return _read_configure_venue(source)
    if fingerprint == 0x25EBDD60CE382516:
        source.read_origin(origin)
        return _read_list_instrument_of_0_1_0(source)
    if fingerprint == -0x6C302F16E60ECC85:
        source.read_origin(origin)
        return _read_list_instrument(source)
    if fingerprint == -0xE321385932B7599:
        source.read_origin(origin)
        return _read_change_instrument_of_0_1_0(source)
    if fingerprint == 0x373F3927F18DE4BE:
        source.read_origin(origin)
        return _read_change_instrument(source)
    if fingerprint == 0x8518E7C00401268:
        source.read_origin(origin)
        return _read_review_instrument(source)
    if fingerprint == -0x30A9026F3202C80E:
        source.read_origin(origin)
        return _read_admit_member_of_0_1_0(source)
    if fingerprint == -0x3FAB931BCE3B83F2:
        source.read_origin(origin)
        return _read_admit_member(source)
    if fingerprint == -0x406FEB30D118B003:
        source.read_origin(origin)
        return _read_change_member_of_0_1_0(source)
    if fingerprint == 0x7501F99C3EDFDE9E:
        source.read_origin(origin)
        return _read_change_member(source)
    if fingerprint == -0x568E9C562C45CB09:
        source.read_origin(origin)
        return _read_set_trader(source)
    if fingerprint == 0x46EB0F338E555335:
        source.read_origin(origin)
        return _read_grant_exception_of_0_1_0(source)
    if fingerprint == 0x7BEBF926ED104576:
        source.read_origin(origin)
        return _read_grant_exception(source)
    if fingerprint == 0x15DED99BAE42C3F3:
        source.read_origin(origin)
        return _read_cancel_trade(source)
    if fingerprint == -0x3432F45E78286855:
        source.read_origin(origin)
        return _read_correct_trade_of_0_1_0(source)
    if fingerprint == 0x2E4A5E9D2913712E:
        source.read_origin(origin)
        return _read_correct_trade(source)
    if fingerprint == 0x4FC25DB22832A794:
        source.read_origin(origin)
        return _read_withdraw_order(source)
    if fingerprint == -0x5B415A952577C58E:
        source.read_origin(origin)
        return _read_rerun_auction(source)
    if fingerprint == 0x177492ADB9EBF34B:
        source.read_origin(origin)
        return _read_day_cleared(source)
    if fingerprint == 0x2DE13505F1EC8C0A:
        source.read_origin(origin)
        return _read_alert_of_0_1_0(source)
    if fingerprint == -0x480CB862D2E077F5:
        source.read_origin(origin)
        return _read_alert(source)
    if fingerprint == -0x48D6AAECE22E76C7:
        source.read_origin(origin)
        return _read_command_confirmed_of_0_1_0(source)
    if fingerprint == 0x3F24BB19CDF2DD9A:
        source.read_origin(origin)
        return _read_command_confirmed(source)
    if fingerprint == 0x2FD365C0012AF760:
        source.read_origin(origin)
        return _read_command_answered(source)
    if fingerprint == -0x6D70B49367E800E2:
        source.read_origin(origin)
        return _read_supervision_state_of_0_1_0(source)
    if fingerprint == 0x5DCF7E2119DE9070:
        source.read_origin(origin)
        return _read_supervision_state(source)
    if fingerprint == -0x4721857E14E79061:
        source.read_origin(origin)
        return _read_venue_configured_of_0_1_0(source)
    if fingerprint == -0x60F34DE45F83D298:
        source.read_origin(origin)
        return _read_venue_configured(source)
    if fingerprint == 0x51CAB298E479FB5B:
        source.read_origin(origin)
        return _read_closing_price(source)
    if fingerprint == -0x667037CFC13A9CA6:
        source.read_origin(origin)
        return _read_cross_request(source)
    if fingerprint == 0x124E32644AAFE8CD:
        source.read_origin(origin)
        return _read_instrument_update(source)
    if fingerprint == 0x478CBC84965AAD18:
        source.read_origin(origin)
        return _read_status_update(source)
    if fingerprint == -0x4A12E6E57CFDEBB:
        source.read_origin(origin)
        return _read_trade(source)
    if fingerprint == 0xAD3ECFDB2D5EE10:
        source.read_origin(origin)
        return _read_trade_cancellation(source)
    return None


def _write_accounts_assigned(out: BytesWriter, value: m.AccountsAssigned) -> None:
    wire.write_long(out, value.time_us)
    _write_member(out, value.member)


def _read_accounts_assigned(source: AvroReader) -> m.AccountsAssigned:
    return m.AccountsAssigned(source.read_long(), _read_member(source))


def _write_accounts_barred(out: BytesWriter, value: m.AccountsBarred) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.members))
    for members_item in value.members:
        wire.write_string(out, members_item)
    out.append(0)
    wire.start_block(out, len(value.accounts))
    for accounts_item in value.accounts:
        wire.write_string(out, accounts_item)
    out.append(0)
    wire.write_boolean(out, value.bars_all_others)


def _read_accounts_barred(source: AvroReader) -> m.AccountsBarred:
    return m.AccountsBarred(
        source.read_long(),
        [source.read_string() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        source.read_boolean(),
    )


def _write_killed_accounts_changed(out: BytesWriter, value: m.KilledAccountsChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.accounts))
    for accounts_item in value.accounts:
        wire.write_string(out, accounts_item)
    out.append(0)


def _read_killed_accounts_changed(source: AvroReader) -> m.KilledAccountsChanged:
    return m.KilledAccountsChanged(
        source.read_long(), [source.read_string() for _ in source.items()]
    )


def _write_day_count(out: BytesWriter, value: m.DayCount) -> None:
    if value is m.DayCount.ACT_ACT_ICMA:
        out.append(0)
    elif value is m.DayCount.ACT_ACT_ISDA:
        out.append(2)
    elif value is m.DayCount.ACT_365_FIXED:
        out.append(4)
    elif value is m.DayCount.ACT_360:
        out.append(6)
    elif value is m.DayCount.THIRTY_E_360:
        out.append(8)
    elif value is m.DayCount.THIRTY_360:
        out.append(10)


def _read_day_count(source: AvroReader) -> m.DayCount:
    index = source.read_index()
    if index == 0:
        return m.DayCount.ACT_ACT_ICMA
    if index == 1:
        return m.DayCount.ACT_ACT_ISDA
    if index == 2:
        return m.DayCount.ACT_365_FIXED
    if index == 3:
        return m.DayCount.ACT_360
    if index == 4:
        return m.DayCount.THIRTY_E_360
    if index == 5:
        return m.DayCount.THIRTY_360
    raise wire.DecodeError(f"DayCount has no symbol {index}")


def _write_repayment(out: BytesWriter, value: m.Repayment) -> None:
    wire.write_long(out, value.day)
    wire.write_price(out, value.amount)


def _read_repayment(source: AvroReader) -> m.Repayment:
    return m.Repayment(source.read_long(), source.read_price())


def _write_coupon(out: BytesWriter, value: m.Coupon) -> None:
    wire.write_price(out, value.rate)
    wire.write_long(out, value.frequency)
    _write_day_count(out, value.day_count)
    wire.write_long(out, value.first_accrual_day)
    wire.write_long(out, value.first_coupon_day)
    wire.write_long(out, value.last_regular_day)
    wire.write_boolean(out, value.end_of_month)


def _read_coupon(source: AvroReader) -> m.Coupon:
    return m.Coupon(
        source.read_price(),
        source.read_long(),
        _read_day_count(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
    )


def _write_bond(out: BytesWriter, value: m.Bond) -> None:
    if value.nominal is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.nominal)
    if value.repayments is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.repayments))
        for repayments_item in value.repayments:
            _write_repayment(out, repayments_item)
        out.append(0)
    if value.maturity_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.maturity_day)
    if value.coupon is None:
        out.append(0)
    else:
        out.append(2)
        _write_coupon(out, value.coupon)


def _read_bond(source: AvroReader) -> m.Bond:
    return m.Bond(
        source.read_price() if source.is_present() else None,
        [_read_repayment(source) for _ in source.items()] if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        _read_coupon(source) if source.is_present() else None,
    )


def _write_bond_version(out: BytesWriter, value: m.BondVersion) -> None:
    wire.write_long(out, value.from_day)
    _write_bond(out, value.bond)


def _read_bond_version(source: AvroReader) -> m.BondVersion:
    return m.BondVersion(source.read_long(), _read_bond(source))


def _write_bond_figures(out: BytesWriter, value: m.BondFigures) -> None:
    if value.unpaid_principal is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.unpaid_principal)
    if value.accrued_interest is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_string(out, value.accrued_interest)


def _read_bond_figures(source: AvroReader) -> m.BondFigures:
    return m.BondFigures(
        source.read_price() if source.is_present() else None,
        source.read_string() if source.is_present() else None,
    )


def _write_cleared_bond_trade(out: BytesWriter, value: m.ClearedBondTrade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_price(out, value.price)
    _write_bond_figures(out, value.figures)


def _read_cleared_bond_trade(source: AvroReader) -> m.ClearedBondTrade:
    return m.ClearedBondTrade(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_price(),
        _read_bond_figures(source),
    )


def _write_nominal_set(out: BytesWriter, value: m.NominalSet) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_price(out, value.nominal)


def _read_nominal_set(source: AvroReader) -> m.NominalSet:
    return m.NominalSet(source.read_long(), source.read_name(), source.read_price())


def _write_entry(out: BytesWriter, value: m.Entry) -> None:
    if value is m.Entry.TRADE:
        out.append(0)
    elif value is m.Entry.CORRECTION:
        out.append(2)
    elif value is m.Entry.CANCELLATION:
        out.append(4)


def _read_entry(source: AvroReader) -> m.Entry:
    index = source.read_index()
    if index == 0:
        return m.Entry.TRADE
    if index == 1:
        return m.Entry.CORRECTION
    if index == 2:
        return m.Entry.CANCELLATION
    raise wire.DecodeError(f"Entry has no symbol {index}")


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
    wire.write_long(out, value.trade_day)
    wire.write_long(out, value.settlement_day)
    _write_entry(out, value.entry)
    wire.write_string(out, value.supervisor)


def _read_cleared_trade(source: AvroReader) -> m.ClearedTrade:
    return m.ClearedTrade(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_name(),
        source.read_boolean(),
        _read_trade_kind(source),
        _read_party(source),
        _read_party(source),
        source.read_long(),
        source.read_long(),
        _read_entry(source),
        source.read_string(),
    )


def _write_open_trade_of_0_1_0(out: BytesWriter, value: m.OpenTrade) -> None:
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_trade_kind(out, value.kind)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)
    wire.write_long(out, value.trade_day)
    wire.write_long(out, value.settlement_day)


def _read_open_trade_of_0_1_0(source: AvroReader) -> m.OpenTrade:
    return m.OpenTrade(
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_trade_kind(source),
        _read_party(source),
        _read_party(source),
        source.read_long(),
        source.read_long(),
        None,
    )


def _fits_open_trade_of_0_1_0(value: m.OpenTrade) -> bool:
    return value.bond is None


def _write_open_trade(out: BytesWriter, value: m.OpenTrade) -> None:
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_trade_kind(out, value.kind)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)
    wire.write_long(out, value.trade_day)
    wire.write_long(out, value.settlement_day)
    if value.bond is None:
        out.append(0)
    else:
        out.append(2)
        _write_bond_figures(out, value.bond)


def _read_open_trade(source: AvroReader) -> m.OpenTrade:
    return m.OpenTrade(
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_trade_kind(source),
        _read_party(source),
        _read_party(source),
        source.read_long(),
        source.read_long(),
        _read_bond_figures(source) if source.is_present() else None,
    )


def _write_ledger_state_of_0_1_0(out: BytesWriter, value: m.LedgerState) -> None:
    _write_instrument_of_0_1_0(out, value.instrument)
    wire.write_long(out, value.last_trade_number)
    wire.start_block(out, len(value.trades))
    for trades_item in value.trades:
        _write_open_trade_of_0_1_0(out, trades_item)
    out.append(0)
    wire.write_long(out, value.closed_day)


def _read_ledger_state_of_0_1_0(source: AvroReader) -> m.LedgerState:
    return m.LedgerState(
        _read_instrument_of_0_1_0(source),
        source.read_long(),
        [_read_open_trade_of_0_1_0(source) for _ in source.items()],
        source.read_long(),
    )


def _fits_ledger_state_of_0_1_0(value: m.LedgerState) -> bool:
    return _fits_instrument_of_0_1_0(value.instrument) and all(
        _fits_open_trade_of_0_1_0(each) for each in value.trades
    )


def _write_ledger_state(out: BytesWriter, value: m.LedgerState) -> None:
    _write_instrument(out, value.instrument)
    wire.write_long(out, value.last_trade_number)
    wire.start_block(out, len(value.trades))
    for trades_item in value.trades:
        _write_open_trade(out, trades_item)
    out.append(0)
    wire.write_long(out, value.closed_day)


def _read_ledger_state(source: AvroReader) -> m.LedgerState:
    return m.LedgerState(
        _read_instrument(source),
        source.read_long(),
        [_read_open_trade(source) for _ in source.items()],
        source.read_long(),
    )


def _write_clearing_state_of_0_1_0(out: BytesWriter, value: m.ClearingState) -> None:
    wire.start_block(out, len(value.ledgers))
    for ledgers_item in value.ledgers:
        _write_ledger_state_of_0_1_0(out, ledgers_item)
    out.append(0)
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission_of_0_1_0(out, admissions_item)
    out.append(0)
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)


def _read_clearing_state_of_0_1_0(source: AvroReader) -> m.ClearingState:
    return m.ClearingState(
        [_read_ledger_state_of_0_1_0(source) for _ in source.items()],
        [_read_admission_of_0_1_0(source) for _ in source.items()],
        source.read_long(),
        [source.read_long() for _ in source.items()],
    )


def _fits_clearing_state_of_0_1_0(value: m.ClearingState) -> bool:
    return all(_fits_ledger_state_of_0_1_0(each) for each in value.ledgers) and all(
        _fits_admission_of_0_1_0(each) for each in value.admissions
    )


def _write_clearing_state(out: BytesWriter, value: m.ClearingState) -> None:
    wire.start_block(out, len(value.ledgers))
    for ledgers_item in value.ledgers:
        _write_ledger_state(out, ledgers_item)
    out.append(0)
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission(out, admissions_item)
    out.append(0)
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)


def _read_clearing_state(source: AvroReader) -> m.ClearingState:
    return m.ClearingState(
        [_read_ledger_state(source) for _ in source.items()],
        [_read_admission(source) for _ in source.items()],
        source.read_long(),
        [source.read_long() for _ in source.items()],
    )


def _write_side(out: BytesWriter, value: m.Side) -> None:
    if value is m.Side.BUY:
        out.append(0)
    elif value is m.Side.SELL:
        out.append(2)


def _read_side(source: AvroReader) -> m.Side:
    index = source.read_index()
    if index == 0:
        return m.Side.BUY
    if index == 1:
        return m.Side.SELL
    raise wire.DecodeError(f"Side has no symbol {index}")


def _write_phase(out: BytesWriter, value: m.Phase) -> None:
    if value is m.Phase.CLOSED:
        out.append(0)
    elif value is m.Phase.PRE_TRADING:
        out.append(2)
    elif value is m.Phase.OPENING_AUCTION:
        out.append(4)
    elif value is m.Phase.CONTINUOUS:
        out.append(6)
    elif value is m.Phase.INTRADAY_AUCTION:
        out.append(8)
    elif value is m.Phase.CLOSING_AUCTION:
        out.append(10)
    elif value is m.Phase.TRADE_AT_CLOSE:
        out.append(12)
    elif value is m.Phase.POST_TRADING:
        out.append(14)
    elif value is m.Phase.VOLATILITY_AUCTION:
        out.append(16)
    elif value is m.Phase.EXTENDED_VOLATILITY_AUCTION:
        out.append(18)
    elif value is m.Phase.PRE_CALL:
        out.append(20)
    elif value is m.Phase.CALL:
        out.append(22)
    elif value is m.Phase.HALTED:
        out.append(24)
    elif value is m.Phase.SELL_ENTRY:
        out.append(26)
    elif value is m.Phase.PAUSE:
        out.append(28)
    elif value is m.Phase.BID_ENTRY:
        out.append(30)
    elif value is m.Phase.BID_IMPROVEMENT:
        out.append(32)


def _read_phase(source: AvroReader) -> m.Phase:
    index = source.read_index()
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
    if index == 13:
        return m.Phase.SELL_ENTRY
    if index == 14:
        return m.Phase.PAUSE
    if index == 15:
        return m.Phase.BID_ENTRY
    if index == 16:
        return m.Phase.BID_IMPROVEMENT
    raise wire.DecodeError(f"Phase has no symbol {index}")


def _write_refusal(out: BytesWriter, value: m.Refusal) -> None:
    wire.write_string(out, value.code)
    wire.write_string(out, value.value)
    wire.write_string(out, value.limit)


def _read_refusal(source: AvroReader) -> m.Refusal:
    return m.Refusal(source.read_string(), source.read_string(), source.read_string())


def _write_fix_order_of_0_1_0(out: BytesWriter, value: m.FixOrder) -> None:
    _write_open_order_of_0_1_0(out, value.order)
    wire.start_block(out, len(value.client_ids))
    for client_ids_item in value.client_ids:
        wire.write_string(out, client_ids_item)
    out.append(0)
    wire.write_string(out, value.ended_as)


def _read_fix_order_of_0_1_0(source: AvroReader) -> m.FixOrder:
    return m.FixOrder(
        _read_open_order_of_0_1_0(source),
        [source.read_string() for _ in source.items()],
        source.read_string(),
    )


def _fits_fix_order_of_0_1_0(value: m.FixOrder) -> bool:
    return _fits_open_order_of_0_1_0(value.order)


def _write_fix_order(out: BytesWriter, value: m.FixOrder) -> None:
    _write_open_order(out, value.order)
    wire.start_block(out, len(value.client_ids))
    for client_ids_item in value.client_ids:
        wire.write_string(out, client_ids_item)
    out.append(0)
    wire.write_string(out, value.ended_as)


def _read_fix_order(source: AvroReader) -> m.FixOrder:
    return m.FixOrder(
        _read_open_order(source),
        [source.read_string() for _ in source.items()],
        source.read_string(),
    )


def _write_fix_request(out: BytesWriter, value: m.FixRequest) -> None:
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.message_type)
    wire.start_block(out, len(value.fields))
    for key, fields_item in value.fields.items():
        wire.write_string(out, key)
        wire.write_string(out, fields_item)
    out.append(0)


def _read_fix_request(source: AvroReader) -> m.FixRequest:
    return m.FixRequest(
        source.read_bytes(),
        source.read_string(),
        {source.read_string(): source.read_string() for _ in source.items()},
    )


def _write_fix_changes_of_0_1_0(out: BytesWriter, value: m.FixChanges) -> None:
    wire.write_long(out, value.next_report)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_fix_order_of_0_1_0(out, orders_item)
    out.append(0)
    wire.start_block(out, len(value.asked))
    for asked_item in value.asked:
        _write_fix_request(out, asked_item)
    out.append(0)
    wire.start_block(out, len(value.answered))
    for answered_item in value.answered:
        wire.write_bytes(out, answered_item)
    out.append(0)
    wire.write_boolean(out, value.starts_anew)


def _read_fix_changes_of_0_1_0(source: AvroReader) -> m.FixChanges:
    return m.FixChanges(
        source.read_long(),
        [_read_fix_order_of_0_1_0(source) for _ in source.items()],
        [_read_fix_request(source) for _ in source.items()],
        [source.read_bytes() for _ in source.items()],
        source.read_boolean(),
    )


def _fits_fix_changes_of_0_1_0(value: m.FixChanges) -> bool:
    return all(_fits_fix_order_of_0_1_0(each) for each in value.orders)


def _write_fix_changes(out: BytesWriter, value: m.FixChanges) -> None:
    wire.write_long(out, value.next_report)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_fix_order(out, orders_item)
    out.append(0)
    wire.start_block(out, len(value.asked))
    for asked_item in value.asked:
        _write_fix_request(out, asked_item)
    out.append(0)
    wire.start_block(out, len(value.answered))
    for answered_item in value.answered:
        wire.write_bytes(out, answered_item)
    out.append(0)
    wire.write_boolean(out, value.starts_anew)


def _read_fix_changes(source: AvroReader) -> m.FixChanges:
    return m.FixChanges(
        source.read_long(),
        [_read_fix_order(source) for _ in source.items()],
        [_read_fix_request(source) for _ in source.items()],
        [source.read_bytes() for _ in source.items()],
        source.read_boolean(),
    )


def _write_fix_step_of_0_1_0(out: BytesWriter, value: m.FixStep) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.target)
    wire.write_string(out, value.connection)
    wire.write_long(out, value.number)
    wire.write_long(out, value.next_in)
    wire.write_long(out, value.first_out)
    wire.start_block(out, len(value.messages))
    for messages_item in value.messages:
        wire.write_bytes(out, messages_item)
    out.append(0)
    if value.changes is None:
        out.append(0)
    else:
        out.append(2)
        _write_fix_changes_of_0_1_0(out, value.changes)


def _read_fix_step_of_0_1_0(source: AvroReader) -> m.FixStep:
    return m.FixStep(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        [source.read_bytes() for _ in source.items()],
        _read_fix_changes_of_0_1_0(source) if source.is_present() else None,
    )


def _fits_fix_step_of_0_1_0(value: m.FixStep) -> bool:
    return value.changes is None or _fits_fix_changes_of_0_1_0(value.changes)


def _write_fix_step(out: BytesWriter, value: m.FixStep) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.target)
    wire.write_string(out, value.connection)
    wire.write_long(out, value.number)
    wire.write_long(out, value.next_in)
    wire.write_long(out, value.first_out)
    wire.start_block(out, len(value.messages))
    for messages_item in value.messages:
        wire.write_bytes(out, messages_item)
    out.append(0)
    if value.changes is None:
        out.append(0)
    else:
        out.append(2)
        _write_fix_changes(out, value.changes)


def _read_fix_step(source: AvroReader) -> m.FixStep:
    return m.FixStep(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        [source.read_bytes() for _ in source.items()],
        _read_fix_changes(source) if source.is_present() else None,
    )


def _write_fix_sent_day(out: BytesWriter, value: m.FixSentDay) -> None:
    wire.write_long(out, value.day)
    wire.start_block(out, len(value.ends))
    for ends_item in value.ends:
        wire.write_long(out, ends_item)
    out.append(0)
    wire.start_block(out, len(value.offsets))
    for offsets_item in value.offsets:
        wire.write_long(out, offsets_item)
    out.append(0)


def _read_fix_sent_day(source: AvroReader) -> m.FixSentDay:
    return m.FixSentDay(
        source.read_long(),
        [source.read_long() for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _write_fix_session_state_of_0_1_0(out: BytesWriter, value: m.FixSessionState) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.target)
    wire.write_string(out, value.connection)
    wire.write_long(out, value.number)
    wire.write_long(out, value.next_in)
    wire.write_long(out, value.next_out)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_fix_sent_day(out, days_item)
    out.append(0)
    _write_fix_changes_of_0_1_0(out, value.ledger)


def _read_fix_session_state_of_0_1_0(source: AvroReader) -> m.FixSessionState:
    return m.FixSessionState(
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        [_read_fix_sent_day(source) for _ in source.items()],
        _read_fix_changes_of_0_1_0(source),
    )


def _fits_fix_session_state_of_0_1_0(value: m.FixSessionState) -> bool:
    return _fits_fix_changes_of_0_1_0(value.ledger)


def _write_fix_session_state(out: BytesWriter, value: m.FixSessionState) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.target)
    wire.write_string(out, value.connection)
    wire.write_long(out, value.number)
    wire.write_long(out, value.next_in)
    wire.write_long(out, value.next_out)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_fix_sent_day(out, days_item)
    out.append(0)
    _write_fix_changes(out, value.ledger)


def _read_fix_session_state(source: AvroReader) -> m.FixSessionState:
    return m.FixSessionState(
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        [_read_fix_sent_day(source) for _ in source.items()],
        _read_fix_changes(source),
    )


def _write_fix_sessions_state_of_0_1_0(out: BytesWriter, value: m.FixSessionsState) -> None:
    wire.start_block(out, len(value.sessions))
    for sessions_item in value.sessions:
        _write_fix_session_state_of_0_1_0(out, sessions_item)
    out.append(0)


def _read_fix_sessions_state_of_0_1_0(source: AvroReader) -> m.FixSessionsState:
    return m.FixSessionsState([_read_fix_session_state_of_0_1_0(source) for _ in source.items()])


def _fits_fix_sessions_state_of_0_1_0(value: m.FixSessionsState) -> bool:
    return all(_fits_fix_session_state_of_0_1_0(each) for each in value.sessions)


def _write_fix_sessions_state(out: BytesWriter, value: m.FixSessionsState) -> None:
    wire.start_block(out, len(value.sessions))
    for sessions_item in value.sessions:
        _write_fix_session_state(out, sessions_item)
    out.append(0)


def _read_fix_sessions_state(source: AvroReader) -> m.FixSessionsState:
    return m.FixSessionsState([_read_fix_session_state(source) for _ in source.items()])


def _write_halt(out: BytesWriter, value: m.Halt) -> None:
    _write_trading_status(out, value.status)
    wire.write_string(out, value.reason)
    if value.until_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.until_us)


def _read_halt(source: AvroReader) -> m.Halt:
    return m.Halt(
        _read_trading_status(source),
        source.read_string(),
        source.read_long() if source.is_present() else None,
    )


def _write_set_market_halt(out: BytesWriter, value: m.SetMarketHalt) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_string(out, value.instrument)
    if value.halt is None:
        out.append(0)
    else:
        out.append(2)
        _write_halt(out, value.halt)
    if value.own_statuses is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.own_statuses))
        for key, own_statuses_item in value.own_statuses.items():
            wire.write_string(out, key)
            _write_trading_status(out, own_statuses_item)
        out.append(0)


def _read_set_market_halt(source: AvroReader) -> m.SetMarketHalt:
    return m.SetMarketHalt(
        source.read_long(),
        source.read_string(),
        source.read_name(),
        _read_halt(source) if source.is_present() else None,
        {source.read_string(): _read_trading_status(source) for _ in source.items()}
        if source.is_present()
        else None,
    )


def _write_halt_changed(out: BytesWriter, value: m.HaltChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    if value.halt is None:
        out.append(0)
    else:
        out.append(2)
        _write_halt(out, value.halt)


def _read_halt_changed(source: AvroReader) -> m.HaltChanged:
    return m.HaltChanged(
        source.read_long(), source.read_name(), _read_halt(source) if source.is_present() else None
    )


def _write_outage(out: BytesWriter, value: m.Outage) -> None:
    wire.write_long(out, value.from_us)
    if value.until_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.until_us)


def _read_outage(source: AvroReader) -> m.Outage:
    return m.Outage(source.read_long(), source.read_long() if source.is_present() else None)


def _write_outage_changed(out: BytesWriter, value: m.OutageChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_outage(out, value.outage)


def _read_outage_changed(source: AvroReader) -> m.OutageChanged:
    return m.OutageChanged(source.read_long(), source.read_name(), _read_outage(source))


def _write_outage_threshold_set(out: BytesWriter, value: m.OutageThresholdSet) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.outage_after_s)


def _read_outage_threshold_set(source: AvroReader) -> m.OutageThresholdSet:
    return m.OutageThresholdSet(source.read_long(), source.read_long())


def _write_heartbeat_state(out: BytesWriter, value: m.HeartbeatState) -> None:
    wire.write_long(out, value.alive_us)
    wire.write_boolean(out, value.is_idle)
    if value.outage_from_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.outage_from_us)


def _read_heartbeat_state(source: AvroReader) -> m.HeartbeatState:
    return m.HeartbeatState(
        source.read_long(),
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
    )


def _write_switch_action(out: BytesWriter, value: m.SwitchAction) -> None:
    if value is m.SwitchAction.KILL:
        out.append(0)
    elif value is m.SwitchAction.REVIVE:
        out.append(2)


def _read_switch_action(source: AvroReader) -> m.SwitchAction:
    index = source.read_index()
    if index == 0:
        return m.SwitchAction.KILL
    if index == 1:
        return m.SwitchAction.REVIVE
    raise wire.DecodeError(f"SwitchAction has no symbol {index}")


def _write_switch_request(out: BytesWriter, value: m.SwitchRequest) -> None:
    wire.write_string(out, value.request_id)
    _write_switch_action(out, value.action)
    wire.write_string(out, value.position_account)
    wire.write_string(out, value.legal_basis)


def _read_switch_request(source: AvroReader) -> m.SwitchRequest:
    return m.SwitchRequest(
        source.read_string(),
        _read_switch_action(source),
        source.read_string(),
        source.read_string(),
    )


def _write_switch_account(out: BytesWriter, value: m.SwitchAccount) -> None:
    wire.write_long(out, value.time_us)
    _write_switch_request(out, value.request)


def _read_switch_account(source: AvroReader) -> m.SwitchAccount:
    return m.SwitchAccount(source.read_long(), _read_switch_request(source))


def _write_member_switched(out: BytesWriter, value: m.MemberSwitched) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_string(out, value.member)
    wire.write_boolean(out, value.killed)


def _read_member_switched(source: AvroReader) -> m.MemberSwitched:
    return m.MemberSwitched(
        source.read_long(), source.read_string(), source.read_name(), source.read_boolean()
    )


def _write_switch_confirmed(out: BytesWriter, value: m.SwitchConfirmed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_long(out, value.cancelled_orders)
    wire.write_long(out, value.closed_offers)


def _read_switch_confirmed(source: AvroReader) -> m.SwitchConfirmed:
    return m.SwitchConfirmed(
        source.read_long(), source.read_string(), source.read_long(), source.read_long()
    )


def _write_switch_answered(out: BytesWriter, value: m.SwitchAnswered) -> None:
    wire.write_long(out, value.time_us)
    _write_switch_request(out, value.request)
    wire.write_string(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.write_long(out, value.cancelled_orders)
    if value.refusal is None:
        out.append(0)
    else:
        out.append(2)
        _write_refusal(out, value.refusal)
    wire.write_long(out, value.closed_offers)
    wire.write_long(out, value.requested_us)


def _read_switch_answered(source: AvroReader) -> m.SwitchAnswered:
    return m.SwitchAnswered(
        source.read_long(),
        _read_switch_request(source),
        source.read_name(),
        source.read_boolean(),
        source.read_long(),
        _read_refusal(source) if source.is_present() else None,
        source.read_long(),
        source.read_long(),
    )


def _write_mail_sent(out: BytesWriter, value: m.MailSent) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_long(out, value.answered_us)


def _read_mail_sent(source: AvroReader) -> m.MailSent:
    return m.MailSent(source.read_long(), source.read_string(), source.read_long())


def _write_seen_switch(out: BytesWriter, value: m.SeenSwitch) -> None:
    wire.write_long(out, value.time_us)
    _write_switch_request(out, value.request)


def _read_seen_switch(source: AvroReader) -> m.SeenSwitch:
    return m.SeenSwitch(source.read_long(), _read_switch_request(source))


def _write_open_switch(out: BytesWriter, value: m.OpenSwitch) -> None:
    _write_switch_request(out, value.request)
    wire.write_long(out, value.requested_us)
    wire.write_string(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.write_boolean(out, value.was_killed)
    wire.write_long(out, value.unconfirmed)
    wire.write_long(out, value.cancelled_orders)
    wire.write_long(out, value.closed_offers)
    wire.write_long(out, value.confirmed_us)


def _read_open_switch(source: AvroReader) -> m.OpenSwitch:
    return m.OpenSwitch(
        _read_switch_request(source),
        source.read_long(),
        source.read_name(),
        source.read_boolean(),
        source.read_boolean(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
    )


def _write_kill_switch_state_of_0_1_0(out: BytesWriter, value: m.KillSwitchState) -> None:
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission_of_0_1_0(out, admissions_item)
    out.append(0)
    wire.start_block(out, len(value.killed_accounts))
    for killed_accounts_item in value.killed_accounts:
        wire.write_string(out, killed_accounts_item)
    out.append(0)
    wire.start_block(out, len(value.requests))
    for requests_item in value.requests:
        _write_seen_switch(out, requests_item)
    out.append(0)
    wire.start_block(out, len(value.open_switches))
    for open_switches_item in value.open_switches:
        _write_open_switch(out, open_switches_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    if value.hours is None:
        out.append(0)
    else:
        out.append(2)
        _write_window(out, value.hours)


def _read_kill_switch_state_of_0_1_0(source: AvroReader) -> m.KillSwitchState:
    return m.KillSwitchState(
        [_read_admission_of_0_1_0(source) for _ in source.items()],
        [source.read_string() for _ in source.items()],
        [_read_seen_switch(source) for _ in source.items()],
        [_read_open_switch(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        _read_window(source) if source.is_present() else None,
        None,
    )


def _fits_kill_switch_state_of_0_1_0(value: m.KillSwitchState) -> bool:
    return (
        all(_fits_admission_of_0_1_0(each) for each in value.admissions)
        and value.former_owners is None
    )


def _write_kill_switch_state(out: BytesWriter, value: m.KillSwitchState) -> None:
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission(out, admissions_item)
    out.append(0)
    wire.start_block(out, len(value.killed_accounts))
    for killed_accounts_item in value.killed_accounts:
        wire.write_string(out, killed_accounts_item)
    out.append(0)
    wire.start_block(out, len(value.requests))
    for requests_item in value.requests:
        _write_seen_switch(out, requests_item)
    out.append(0)
    wire.start_block(out, len(value.open_switches))
    for open_switches_item in value.open_switches:
        _write_open_switch(out, open_switches_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    if value.hours is None:
        out.append(0)
    else:
        out.append(2)
        _write_window(out, value.hours)
    if value.former_owners is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.former_owners))
        for key, former_owners_item in value.former_owners.items():
            wire.write_string(out, key)
            wire.write_string(out, former_owners_item)
        out.append(0)


def _read_kill_switch_state(source: AvroReader) -> m.KillSwitchState:
    return m.KillSwitchState(
        [_read_admission(source) for _ in source.items()],
        [source.read_string() for _ in source.items()],
        [_read_seen_switch(source) for _ in source.items()],
        [_read_open_switch(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        _read_window(source) if source.is_present() else None,
        {source.read_string(): source.read_string() for _ in source.items()}
        if source.is_present()
        else None,
    )


def _write_trade_kind(out: BytesWriter, value: m.TradeKind) -> None:
    if value is m.TradeKind.CONTINUOUS:
        out.append(0)
    elif value is m.TradeKind.AUCTION:
        out.append(2)
    elif value is m.TradeKind.TRADE_AT_CLOSE:
        out.append(4)
    elif value is m.TradeKind.BLOCK:
        out.append(6)


def _read_trade_kind(source: AvroReader) -> m.TradeKind:
    index = source.read_index()
    if index == 0:
        return m.TradeKind.CONTINUOUS
    if index == 1:
        return m.TradeKind.AUCTION
    if index == 2:
        return m.TradeKind.TRADE_AT_CLOSE
    if index == 3:
        return m.TradeKind.BLOCK
    raise wire.DecodeError(f"TradeKind has no symbol {index}")


def _write_party(out: BytesWriter, value: m.Party) -> None:
    wire.write_string(out, value.member)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    wire.write_string(out, value.account_type)
    wire.write_string(out, value.settlement_account)


def _read_party(source: AvroReader) -> m.Party:
    return m.Party(
        source.read_name(),
        source.read_long(),
        source.read_string(),
        source.read_name(),
        source.read_name(),
    )


def _write_trade_executed_of_0_1_0(out: BytesWriter, value: m.TradeExecuted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_trade_kind(out, value.kind)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)
    wire.write_long(out, value.settle_days)


def _read_trade_executed_of_0_1_0(source: AvroReader) -> m.TradeExecuted:
    return m.TradeExecuted(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_trade_kind(source),
        _read_party(source),
        _read_party(source),
        source.read_long(),
        None,
    )


def _fits_trade_executed_of_0_1_0(value: m.TradeExecuted) -> bool:
    return value.bond is None


def _write_trade_executed(out: BytesWriter, value: m.TradeExecuted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_trade_kind(out, value.kind)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)
    wire.write_long(out, value.settle_days)
    if value.bond is None:
        out.append(0)
    else:
        out.append(2)
        _write_bond_figures(out, value.bond)


def _read_trade_executed(source: AvroReader) -> m.TradeExecuted:
    return m.TradeExecuted(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_trade_kind(source),
        _read_party(source),
        _read_party(source),
        source.read_long(),
        _read_bond_figures(source) if source.is_present() else None,
    )


def _write_book_section(out: BytesWriter, value: m.BookSection) -> None:
    if value is m.BookSection.ORDINARY:
        out.append(0)
    elif value is m.BookSection.SPECIAL:
        out.append(2)
    elif value is m.BookSection.INACTIVE:
        out.append(4)


def _read_book_section(source: AvroReader) -> m.BookSection:
    index = source.read_index()
    if index == 0:
        return m.BookSection.ORDINARY
    if index == 1:
        return m.BookSection.SPECIAL
    if index == 2:
        return m.BookSection.INACTIVE
    raise wire.DecodeError(f"BookSection has no symbol {index}")


def _write_volume_condition(out: BytesWriter, value: m.VolumeCondition) -> None:
    if value is m.VolumeCondition.NONE:
        out.append(0)
    elif value is m.VolumeCondition.ALL_OR_NONE:
        out.append(2)
    elif value is m.VolumeCondition.MINIMUM_VOLUME:
        out.append(4)


def _read_volume_condition(source: AvroReader) -> m.VolumeCondition:
    index = source.read_index()
    if index == 0:
        return m.VolumeCondition.NONE
    if index == 1:
        return m.VolumeCondition.ALL_OR_NONE
    if index == 2:
        return m.VolumeCondition.MINIMUM_VOLUME
    raise wire.DecodeError(f"VolumeCondition has no symbol {index}")


def _write_shown_order(out: BytesWriter, value: m.ShownOrder) -> None:
    wire.write_long(out, value.quantity)
    _write_volume_condition(out, value.condition)


def _read_shown_order(source: AvroReader) -> m.ShownOrder:
    return m.ShownOrder(source.read_long(), _read_volume_condition(source))


def _write_level_changed_of_0_1_0(out: BytesWriter, value: m.LevelChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_level_changed_of_0_1_0(source: AvroReader) -> m.LevelChanged:
    return m.LevelChanged(
        source.read_long(),
        source.read_name(),
        _read_side(source),
        source.read_price(),
        source.read_long(),
        source.read_long(),
        None,
        m.BookSection.ORDINARY,
    )


def _fits_level_changed_of_0_1_0(value: m.LevelChanged) -> bool:
    return value.first_orders is None and value.section is m.BookSection.ORDINARY


def _write_level_changed(out: BytesWriter, value: m.LevelChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)
    if value.first_orders is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.first_orders))
        for first_orders_item in value.first_orders:
            _write_shown_order(out, first_orders_item)
        out.append(0)
    _write_book_section(out, value.section)


def _read_level_changed(source: AvroReader) -> m.LevelChanged:
    return m.LevelChanged(
        source.read_long(),
        source.read_name(),
        _read_side(source),
        source.read_price(),
        source.read_long(),
        source.read_long(),
        [_read_shown_order(source) for _ in source.items()] if source.is_present() else None,
        _read_book_section(source),
    )


def _write_depth_cleared(out: BytesWriter, value: m.DepthCleared) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)


def _read_depth_cleared(source: AvroReader) -> m.DepthCleared:
    return m.DepthCleared(source.read_long(), source.read_name())


def _write_indication(out: BytesWriter, value: m.Indication) -> None:
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.surplus)
    if value.surplus_side is None:
        out.append(0)
    else:
        out.append(2)
        _write_side(out, value.surplus_side)


def _read_indication(source: AvroReader) -> m.Indication:
    return m.Indication(
        source.read_price(),
        source.read_long(),
        source.read_long(),
        _read_side(source) if source.is_present() else None,
    )


def _write_price_range(out: BytesWriter, value: m.PriceRange) -> None:
    wire.write_price(out, value.low)
    wire.write_price(out, value.high)


def _read_price_range(source: AvroReader) -> m.PriceRange:
    return m.PriceRange(source.read_price(), source.read_price())


def _write_special_level(out: BytesWriter, value: m.SpecialLevel) -> None:
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_special_level(source: AvroReader) -> m.SpecialLevel:
    return m.SpecialLevel(
        _read_side(source), source.read_price(), source.read_long(), source.read_long()
    )


def _write_bulletin(out: BytesWriter, value: m.Bulletin) -> None:
    wire.write_boolean(out, value.held)
    if value.interval is None:
        out.append(0)
    else:
        out.append(2)
        _write_price_range(out, value.interval)
    if value.band is None:
        out.append(0)
    else:
        out.append(2)
        _write_price_range(out, value.band)
    if value.average_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.average_price)
    if value.official_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.official_price)
    if value.closing_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.closing_price)
    wire.start_block(out, len(value.special_levels))
    for special_levels_item in value.special_levels:
        _write_special_level(out, special_levels_item)
    out.append(0)


def _read_bulletin(source: AvroReader) -> m.Bulletin:
    return m.Bulletin(
        source.read_boolean(),
        _read_price_range(source) if source.is_present() else None,
        _read_price_range(source) if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        [_read_special_level(source) for _ in source.items()],
    )


def _write_status(out: BytesWriter, value: m.Status) -> None:
    _write_phase(out, value.phase)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    if value.indication is None:
        out.append(0)
    else:
        out.append(2)
        _write_indication(out, value.indication)
    if value.quote is None:
        out.append(0)
    else:
        out.append(2)
        _write_quote_terms(out, value.quote)
    wire.write_boolean(out, value.sold_out)
    wire.write_boolean(out, value.knocked_out)
    if value.bulletin is None:
        out.append(0)
    else:
        out.append(2)
        _write_bulletin(out, value.bulletin)


def _read_status(source: AvroReader) -> m.Status:
    return m.Status(
        _read_phase(source),
        source.read_price() if source.is_present() else None,
        _read_indication(source) if source.is_present() else None,
        _read_quote_terms(source) if source.is_present() else None,
        source.read_boolean(),
        source.read_boolean(),
        _read_bulletin(source) if source.is_present() else None,
    )


def _write_status_changed(out: BytesWriter, value: m.StatusChanged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_status(out, value.status)


def _read_status_changed(source: AvroReader) -> m.StatusChanged:
    return m.StatusChanged(source.read_long(), source.read_name(), _read_status(source))


def _write_segment(out: BytesWriter, value: m.Segment) -> None:
    wire.write_price(out, value.low)
    wire.write_price(out, value.high)
    wire.write_long(out, value.demand)
    wire.write_long(out, value.supply)


def _read_segment(source: AvroReader) -> m.Segment:
    return m.Segment(
        source.read_price(), source.read_price(), source.read_long(), source.read_long()
    )


def _write_price_rule(out: BytesWriter, value: m.PriceRule) -> None:
    if value is m.PriceRule.NO_PRICE:
        out.append(0)
    elif value is m.PriceRule.MOST_VOLUME:
        out.append(2)
    elif value is m.PriceRule.LEAST_SURPLUS:
        out.append(4)
    elif value is m.PriceRule.BUY_SURPLUS:
        out.append(6)
    elif value is m.PriceRule.SELL_SURPLUS:
        out.append(8)
    elif value is m.PriceRule.REFERENCE_PRICE:
        out.append(10)
    elif value is m.PriceRule.MIDPOINT:
        out.append(12)
    elif value is m.PriceRule.CLOSED_END:
        out.append(14)


def _read_price_rule(source: AvroReader) -> m.PriceRule:
    index = source.read_index()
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


def _write_call_ended(out: BytesWriter, value: m.CallEnded) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_phase(out, value.phase)
    _write_price_rule(out, value.rule)
    wire.start_block(out, len(value.segments))
    for segments_item in value.segments:
        _write_segment(out, segments_item)
    out.append(0)
    wire.write_boolean(out, value.traded)
    if value.price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.price)


def _read_call_ended(source: AvroReader) -> m.CallEnded:
    return m.CallEnded(
        source.read_long(),
        source.read_name(),
        _read_phase(source),
        _read_price_rule(source),
        [_read_segment(source) for _ in source.items()],
        source.read_boolean(),
        source.read_price() if source.is_present() else None,
    )


def _write_cross_announced(out: BytesWriter, value: m.CrossAnnounced) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)


def _read_cross_announced(source: AvroReader) -> m.CrossAnnounced:
    return m.CrossAnnounced(source.read_long(), source.read_name(), source.read_long())


def _write_trade_cancelled(out: BytesWriter, value: m.TradeCancelled) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.reason)


def _read_trade_cancelled(source: AvroReader) -> m.TradeCancelled:
    return m.TradeCancelled(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_string(),
        source.read_string(),
    )


def _write_day_ended(out: BytesWriter, value: m.DayEnded) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.day)
    if value.closing_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.closing_price)


def _read_day_ended(source: AvroReader) -> m.DayEnded:
    return m.DayEnded(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_price() if source.is_present() else None,
    )


def _write_print_of_0_1_0(out: BytesWriter, value: m.Print) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_trade_kind(out, value.kind)
    wire.write_boolean(out, value.is_cancelled)


def _read_print_of_0_1_0(source: AvroReader) -> m.Print:
    return m.Print(
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_trade_kind(source),
        source.read_boolean(),
        None,
    )


def _fits_print_of_0_1_0(value: m.Print) -> bool:
    return value.unpaid_principal is None


def _write_print(out: BytesWriter, value: m.Print) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    _write_trade_kind(out, value.kind)
    wire.write_boolean(out, value.is_cancelled)
    if value.unpaid_principal is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.unpaid_principal)


def _read_print(source: AvroReader) -> m.Print:
    return m.Print(
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        _read_trade_kind(source),
        source.read_boolean(),
        source.read_price() if source.is_present() else None,
    )


def _write_cross_notice(out: BytesWriter, value: m.CrossNotice) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.quantity)


def _read_cross_notice(source: AvroReader) -> m.CrossNotice:
    return m.CrossNotice(source.read_long(), source.read_long())


def _write_quotation_of_0_1_0(out: BytesWriter, value: m.Quotation) -> None:
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.sequence)
    wire.start_block(out, len(value.profiles))
    for profiles_item in value.profiles:
        _write_profile(out, profiles_item)
    out.append(0)
    _write_status(out, value.status)
    wire.write_long(out, value.day)
    wire.start_block(out, len(value.prints))
    for prints_item in value.prints:
        _write_print_of_0_1_0(out, prints_item)
    out.append(0)
    wire.start_block(out, len(value.crosses))
    for crosses_item in value.crosses:
        _write_cross_notice(out, crosses_item)
    out.append(0)
    if value.base_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.base_price)


def _read_quotation_of_0_1_0(source: AvroReader) -> m.Quotation:
    return m.Quotation(
        source.read_name(),
        source.read_long(),
        [_read_profile(source) for _ in source.items()],
        _read_status(source),
        source.read_long(),
        [_read_print_of_0_1_0(source) for _ in source.items()],
        [_read_cross_notice(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
        None,
        None,
        None,
    )


def _fits_quotation_of_0_1_0(value: m.Quotation) -> bool:
    return (
        all(_fits_print_of_0_1_0(each) for each in value.prints)
        and value.bonds is None
        and value.halt is None
        and value.outage is None
    )


def _write_quotation(out: BytesWriter, value: m.Quotation) -> None:
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.sequence)
    wire.start_block(out, len(value.profiles))
    for profiles_item in value.profiles:
        _write_profile(out, profiles_item)
    out.append(0)
    _write_status(out, value.status)
    wire.write_long(out, value.day)
    wire.start_block(out, len(value.prints))
    for prints_item in value.prints:
        _write_print(out, prints_item)
    out.append(0)
    wire.start_block(out, len(value.crosses))
    for crosses_item in value.crosses:
        _write_cross_notice(out, crosses_item)
    out.append(0)
    if value.base_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.base_price)
    if value.bonds is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.bonds))
        for bonds_item in value.bonds:
            _write_bond_version(out, bonds_item)
        out.append(0)
    if value.halt is None:
        out.append(0)
    else:
        out.append(2)
        _write_halt(out, value.halt)
    if value.outage is None:
        out.append(0)
    else:
        out.append(2)
        _write_outage(out, value.outage)


def _read_quotation(source: AvroReader) -> m.Quotation:
    return m.Quotation(
        source.read_name(),
        source.read_long(),
        [_read_profile(source) for _ in source.items()],
        _read_status(source),
        source.read_long(),
        [_read_print(source) for _ in source.items()],
        [_read_cross_notice(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
        [_read_bond_version(source) for _ in source.items()] if source.is_present() else None,
        _read_halt(source) if source.is_present() else None,
        _read_outage(source) if source.is_present() else None,
    )


def _write_section_state(out: BytesWriter, value: m.SectionState) -> None:
    wire.write_string(out, value.instrument)
    _write_book_section(out, value.section)
    wire.start_block(out, len(value.levels))
    for levels_item in value.levels:
        _write_level_state(out, levels_item)
    out.append(0)


def _read_section_state(source: AvroReader) -> m.SectionState:
    return m.SectionState(
        source.read_name(),
        _read_book_section(source),
        [_read_level_state(source) for _ in source.items()],
    )


def _write_board_state_of_0_1_0(out: BytesWriter, value: m.BoardState) -> None:
    wire.start_block(out, len(value.depths))
    for depths_item in value.depths:
        _write_depth_state_of_0_1_0(out, depths_item)
    out.append(0)
    wire.start_block(out, len(value.quotations))
    for quotations_item in value.quotations:
        _write_quotation_of_0_1_0(out, quotations_item)
    out.append(0)


def _read_board_state_of_0_1_0(source: AvroReader) -> m.BoardState:
    return m.BoardState(
        [_read_depth_state_of_0_1_0(source) for _ in source.items()],
        [_read_quotation_of_0_1_0(source) for _ in source.items()],
        None,
        None,
    )


def _fits_board_state_of_0_1_0(value: m.BoardState) -> bool:
    return (
        all(_fits_depth_state_of_0_1_0(each) for each in value.depths)
        and all(_fits_quotation_of_0_1_0(each) for each in value.quotations)
        and value.histories is None
        and value.sections is None
    )


def _write_board_state(out: BytesWriter, value: m.BoardState) -> None:
    wire.start_block(out, len(value.depths))
    for depths_item in value.depths:
        _write_depth_state(out, depths_item)
    out.append(0)
    wire.start_block(out, len(value.quotations))
    for quotations_item in value.quotations:
        _write_quotation(out, quotations_item)
    out.append(0)
    if value.histories is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.histories))
        for histories_item in value.histories:
            _write_history_state(out, histories_item)
        out.append(0)
    if value.sections is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.sections))
        for sections_item in value.sections:
            _write_section_state(out, sections_item)
        out.append(0)


def _read_board_state(source: AvroReader) -> m.BoardState:
    return m.BoardState(
        [_read_depth_state(source) for _ in source.items()],
        [_read_quotation(source) for _ in source.items()],
        [_read_history_state(source) for _ in source.items()] if source.is_present() else None,
        [_read_section_state(source) for _ in source.items()] if source.is_present() else None,
    )


def _write_totals(out: BytesWriter, value: m.Totals) -> None:
    wire.write_long(out, value.trades)
    wire.write_long(out, value.volume)
    wire.write_string(out, value.turnover)
    if value.first is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.first)
    if value.high is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.high)
    if value.low is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.low)
    if value.last is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.last)
    if value.vwap is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.vwap)


def _read_totals(source: AvroReader) -> m.Totals:
    return m.Totals(
        source.read_long(),
        source.read_long(),
        source.read_string(),
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
    )


def _write_day_summary(out: BytesWriter, value: m.DaySummary) -> None:
    wire.write_long(out, value.day)
    _write_totals(out, value.book)
    _write_totals(out, value.blocks)
    if value.previous_close is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.previous_close)
    if value.close is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.close)


def _read_day_summary(source: AvroReader) -> m.DaySummary:
    return m.DaySummary(
        source.read_long(),
        _read_totals(source),
        _read_totals(source),
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
    )


def _write_history_state_of_0_1_0(out: BytesWriter, value: m.HistoryState) -> None:
    wire.write_string(out, value.instrument)
    wire.start_block(out, len(value.profiles))
    for profiles_item in value.profiles:
        _write_profile(out, profiles_item)
    out.append(0)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_day_summary(out, days_item)
    out.append(0)
    wire.start_block(out, len(value.prints))
    for prints_item in value.prints:
        _write_print_of_0_1_0(out, prints_item)
    out.append(0)


def _read_history_state_of_0_1_0(source: AvroReader) -> m.HistoryState:
    return m.HistoryState(
        source.read_name(),
        [_read_profile(source) for _ in source.items()],
        [_read_day_summary(source) for _ in source.items()],
        [_read_print_of_0_1_0(source) for _ in source.items()],
    )


def _fits_history_state_of_0_1_0(value: m.HistoryState) -> bool:
    return all(_fits_print_of_0_1_0(each) for each in value.prints)


def _write_history_state(out: BytesWriter, value: m.HistoryState) -> None:
    wire.write_string(out, value.instrument)
    wire.start_block(out, len(value.profiles))
    for profiles_item in value.profiles:
        _write_profile(out, profiles_item)
    out.append(0)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_day_summary(out, days_item)
    out.append(0)
    wire.start_block(out, len(value.prints))
    for prints_item in value.prints:
        _write_print(out, prints_item)
    out.append(0)


def _read_history_state(source: AvroReader) -> m.HistoryState:
    return m.HistoryState(
        source.read_name(),
        [_read_profile(source) for _ in source.items()],
        [_read_day_summary(source) for _ in source.items()],
        [_read_print(source) for _ in source.items()],
    )


def _write_statistics_state_of_0_1_0(out: BytesWriter, value: m.StatisticsState) -> None:
    wire.start_block(out, len(value.histories))
    for histories_item in value.histories:
        _write_history_state_of_0_1_0(out, histories_item)
    out.append(0)


def _read_statistics_state_of_0_1_0(source: AvroReader) -> m.StatisticsState:
    return m.StatisticsState([_read_history_state_of_0_1_0(source) for _ in source.items()])


def _fits_statistics_state_of_0_1_0(value: m.StatisticsState) -> bool:
    return all(_fits_history_state_of_0_1_0(each) for each in value.histories)


def _write_statistics_state(out: BytesWriter, value: m.StatisticsState) -> None:
    wire.start_block(out, len(value.histories))
    for histories_item in value.histories:
        _write_history_state(out, histories_item)
    out.append(0)


def _read_statistics_state(source: AvroReader) -> m.StatisticsState:
    return m.StatisticsState([_read_history_state(source) for _ in source.items()])


def _write_block(out: BytesWriter, value: m.Block) -> None:
    _write_side(out, value.side)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_string(out, value.counterparty)
    wire.write_long(out, value.settle_days)


def _read_block(source: AvroReader) -> m.Block:
    return m.Block(
        _read_side(source),
        source.read_long(),
        source.read_price(),
        source.read_string(),
        source.read_long(),
    )


def _write_offer_block_of_0_1_0(out: BytesWriter, value: m.OfferBlock) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_block(out, value.block)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits_of_0_1_0(out, value.limits)


def _read_offer_block_of_0_1_0(source: AvroReader) -> m.OfferBlock:
    return m.OfferBlock(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_block(source),
        _read_parties(source) if source.is_present() else None,
        _read_limits_of_0_1_0(source) if source.is_present() else None,
    )


def _fits_offer_block_of_0_1_0(value: m.OfferBlock) -> bool:
    return value.limits is None or _fits_limits_of_0_1_0(value.limits)


def _write_offer_block(out: BytesWriter, value: m.OfferBlock) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_block(out, value.block)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits(out, value.limits)


def _read_offer_block(source: AvroReader) -> m.OfferBlock:
    return m.OfferBlock(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_block(source),
        _read_parties(source) if source.is_present() else None,
        _read_limits(source) if source.is_present() else None,
    )


def _write_block_action(out: BytesWriter, value: m.BlockAction) -> None:
    if value is m.BlockAction.ACCEPT:
        out.append(0)
    elif value is m.BlockAction.DECLINE:
        out.append(2)
    elif value is m.BlockAction.WITHDRAW:
        out.append(4)


def _read_block_action(source: AvroReader) -> m.BlockAction:
    index = source.read_index()
    if index == 0:
        return m.BlockAction.ACCEPT
    if index == 1:
        return m.BlockAction.DECLINE
    if index == 2:
        return m.BlockAction.WITHDRAW
    raise wire.DecodeError(f"BlockAction has no symbol {index}")


def _write_answer_block_of_0_1_0(out: BytesWriter, value: m.AnswerBlock) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.block_id)
    _write_block_action(out, value.action)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits_of_0_1_0(out, value.limits)


def _read_answer_block_of_0_1_0(source: AvroReader) -> m.AnswerBlock:
    return m.AnswerBlock(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_long(),
        _read_block_action(source),
        _read_parties(source) if source.is_present() else None,
        _read_limits_of_0_1_0(source) if source.is_present() else None,
    )


def _fits_answer_block_of_0_1_0(value: m.AnswerBlock) -> bool:
    return value.limits is None or _fits_limits_of_0_1_0(value.limits)


def _write_answer_block(out: BytesWriter, value: m.AnswerBlock) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.block_id)
    _write_block_action(out, value.action)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits(out, value.limits)


def _read_answer_block(source: AvroReader) -> m.AnswerBlock:
    return m.AnswerBlock(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_long(),
        _read_block_action(source),
        _read_parties(source) if source.is_present() else None,
        _read_limits(source) if source.is_present() else None,
    )


def _write_announce_cross_of_0_1_0(out: BytesWriter, value: m.AnnounceCross) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits_of_0_1_0(out, value.limits)


def _read_announce_cross_of_0_1_0(source: AvroReader) -> m.AnnounceCross:
    return m.AnnounceCross(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_long(),
        _read_limits_of_0_1_0(source) if source.is_present() else None,
    )


def _fits_announce_cross_of_0_1_0(value: m.AnnounceCross) -> bool:
    return value.limits is None or _fits_limits_of_0_1_0(value.limits)


def _write_announce_cross(out: BytesWriter, value: m.AnnounceCross) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits(out, value.limits)


def _read_announce_cross(source: AvroReader) -> m.AnnounceCross:
    return m.AnnounceCross(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_long(),
        _read_limits(source) if source.is_present() else None,
    )


def _write_block_offered(out: BytesWriter, value: m.BlockOffered) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.block_id)
    wire.write_string(out, value.offerer)
    _write_block(out, value.block)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)


def _read_block_offered(source: AvroReader) -> m.BlockOffered:
    return m.BlockOffered(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_string(),
        _read_block(source),
        _read_parties(source) if source.is_present() else None,
    )


def _write_block_end(out: BytesWriter, value: m.BlockEnd) -> None:
    if value is m.BlockEnd.TRADED:
        out.append(0)
    elif value is m.BlockEnd.DECLINED:
        out.append(2)
    elif value is m.BlockEnd.WITHDRAWN:
        out.append(4)
    elif value is m.BlockEnd.EXPIRED:
        out.append(6)
    elif value is m.BlockEnd.MEMBER_BARRED:
        out.append(8)


def _read_block_end(source: AvroReader) -> m.BlockEnd:
    index = source.read_index()
    if index == 0:
        return m.BlockEnd.TRADED
    if index == 1:
        return m.BlockEnd.DECLINED
    if index == 2:
        return m.BlockEnd.WITHDRAWN
    if index == 3:
        return m.BlockEnd.EXPIRED
    if index == 4:
        return m.BlockEnd.MEMBER_BARRED
    raise wire.DecodeError(f"BlockEnd has no symbol {index}")


def _write_block_closed(out: BytesWriter, value: m.BlockClosed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.block_id)
    wire.write_string(out, value.offerer)
    _write_block(out, value.block)
    _write_block_end(out, value.end)
    wire.write_long(out, value.trade_number)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)


def _read_block_closed(source: AvroReader) -> m.BlockClosed:
    return m.BlockClosed(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_string(),
        _read_block(source),
        _read_block_end(source),
        source.read_long(),
        _read_parties(source) if source.is_present() else None,
    )


def _write_cross_accepted(out: BytesWriter, value: m.CrossAccepted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.from_us)
    wire.write_long(out, value.until_us)


def _read_cross_accepted(source: AvroReader) -> m.CrossAccepted:
    return m.CrossAccepted(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
    )


def _write_judge_cross_of_0_1_0(out: BytesWriter, value: m.JudgeCross) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)


def _read_judge_cross_of_0_1_0(source: AvroReader) -> m.JudgeCross:
    return m.JudgeCross(
        source.read_long(), source.read_long(), source.read_name(), source.read_long(), ""
    )


def _fits_judge_cross_of_0_1_0(value: m.JudgeCross) -> bool:
    return value.member == ""


def _write_judge_cross(out: BytesWriter, value: m.JudgeCross) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)
    wire.write_string(out, value.member)


def _read_judge_cross(source: AvroReader) -> m.JudgeCross:
    return m.JudgeCross(
        source.read_long(),
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_name(),
    )


def _write_judge_offer_of_0_1_0(out: BytesWriter, value: m.JudgeOffer) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    wire.write_price(out, value.price)


def _read_judge_offer_of_0_1_0(source: AvroReader) -> m.JudgeOffer:
    return m.JudgeOffer(
        source.read_long(), source.read_long(), source.read_name(), source.read_price(), None
    )


def _fits_judge_offer_of_0_1_0(value: m.JudgeOffer) -> bool:
    return value.price_range is None


def _write_judge_offer(out: BytesWriter, value: m.JudgeOffer) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    wire.write_price(out, value.price)
    if value.price_range is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.price_range)


def _read_judge_offer(source: AvroReader) -> m.JudgeOffer:
    return m.JudgeOffer(
        source.read_long(),
        source.read_long(),
        source.read_name(),
        source.read_price(),
        source.read_price() if source.is_present() else None,
    )


def _write_trade_block_of_0_1_0(out: BytesWriter, value: m.TradeBlock) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    _write_block(out, value.block)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)


def _read_trade_block_of_0_1_0(source: AvroReader) -> m.TradeBlock:
    return m.TradeBlock(
        source.read_long(),
        source.read_long(),
        source.read_name(),
        _read_block(source),
        _read_party(source),
        _read_party(source),
        None,
    )


def _fits_trade_block_of_0_1_0(value: m.TradeBlock) -> bool:
    return value.price_range is None


def _write_trade_block(out: BytesWriter, value: m.TradeBlock) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    _write_block(out, value.block)
    _write_party(out, value.buyer)
    _write_party(out, value.seller)
    if value.price_range is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.price_range)


def _read_trade_block(source: AvroReader) -> m.TradeBlock:
    return m.TradeBlock(
        source.read_long(),
        source.read_long(),
        source.read_name(),
        _read_block(source),
        _read_party(source),
        _read_party(source),
        source.read_price() if source.is_present() else None,
    )


def _write_verdict(out: BytesWriter, value: m.Verdict) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    if value.refusal is None:
        out.append(0)
    else:
        out.append(2)
        _write_refusal(out, value.refusal)
    wire.write_long(out, value.trade_number)


def _read_verdict(source: AvroReader) -> m.Verdict:
    return m.Verdict(
        source.read_long(),
        source.read_long(),
        _read_refusal(source) if source.is_present() else None,
        source.read_long(),
    )


def _write_cross_ended_of_0_1_0(out: BytesWriter, value: m.CrossEnded) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_boolean(out, value.was_followed)


def _read_cross_ended_of_0_1_0(source: AvroReader) -> m.CrossEnded:
    return m.CrossEnded(source.read_long(), source.read_long(), source.read_boolean(), None)


def _fits_cross_ended_of_0_1_0(value: m.CrossEnded) -> bool:
    return value.missing_side is None


def _write_cross_ended(out: BytesWriter, value: m.CrossEnded) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.number)
    wire.write_boolean(out, value.was_followed)
    if value.missing_side is None:
        out.append(0)
    else:
        out.append(2)
        _write_side(out, value.missing_side)


def _read_cross_ended(source: AvroReader) -> m.CrossEnded:
    return m.CrossEnded(
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
        _read_side(source) if source.is_present() else None,
    )


def _write_open_cross(out: BytesWriter, value: m.OpenCross) -> None:
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.quantity)
    _write_window(out, value.after_s)


def _read_open_cross(source: AvroReader) -> m.OpenCross:
    return m.OpenCross(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        _read_window(source),
    )


def _write_reply(out: BytesWriter, value: m.Reply) -> None:
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)


def _read_reply(source: AvroReader) -> m.Reply:
    return m.Reply(
        source.read_string(),
        source.read_bytes(),
        _read_parties(source) if source.is_present() else None,
    )


def _write_open_block_of_0_1_0(out: BytesWriter, value: m.OpenBlock) -> None:
    wire.write_long(out, value.block_id)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.offerer)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    _write_block(out, value.block)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    wire.write_long(out, value.expires_us)
    wire.write_boolean(out, value.is_judged)
    if value.acceptance is None:
        out.append(0)
    else:
        out.append(2)
        _write_reply(out, value.acceptance)


def _read_open_block_of_0_1_0(source: AvroReader) -> m.OpenBlock:
    return m.OpenBlock(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        _read_block(source),
        _read_parties(source) if source.is_present() else None,
        source.read_long(),
        source.read_boolean(),
        _read_reply(source) if source.is_present() else None,
        False,
    )


def _fits_open_block_of_0_1_0(value: m.OpenBlock) -> bool:
    return value.is_account_barred is False


def _write_open_block(out: BytesWriter, value: m.OpenBlock) -> None:
    wire.write_long(out, value.block_id)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.offerer)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    _write_block(out, value.block)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    wire.write_long(out, value.expires_us)
    wire.write_boolean(out, value.is_judged)
    if value.acceptance is None:
        out.append(0)
    else:
        out.append(2)
        _write_reply(out, value.acceptance)
    wire.write_boolean(out, value.is_account_barred)


def _read_open_block(source: AvroReader) -> m.OpenBlock:
    return m.OpenBlock(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_bytes(),
        _read_block(source),
        _read_parties(source) if source.is_present() else None,
        source.read_long(),
        source.read_boolean(),
        _read_reply(source) if source.is_present() else None,
        source.read_boolean(),
    )


def _write_waiting_marker(out: BytesWriter, value: m.WaitingMarker) -> None:
    wire.write_string(out, value.request_id)
    wire.write_string(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.write_long(out, value.closed)


def _read_waiting_marker(source: AvroReader) -> m.WaitingMarker:
    return m.WaitingMarker(
        source.read_string(), source.read_name(), source.read_boolean(), source.read_long()
    )


def _write_negotiation_state_of_0_1_0(out: BytesWriter, value: m.NegotiationState) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.last_number)
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing_of_0_1_0(out, listings_item)
    out.append(0)
    wire.start_block(out, len(value.member_partitions))
    for key, member_partitions_item in value.member_partitions.items():
        wire.write_string(out, key)
        wire.write_long(out, member_partitions_item)
    out.append(0)
    wire.start_block(out, len(value.killed_members))
    for killed_members_item in value.killed_members:
        wire.write_string(out, killed_members_item)
    out.append(0)
    wire.start_block(out, len(value.suspended_members))
    for suspended_members_item in value.suspended_members:
        wire.write_string(out, suspended_members_item)
    out.append(0)
    wire.start_block(out, len(value.crosses))
    for crosses_item in value.crosses:
        _write_open_cross(out, crosses_item)
    out.append(0)
    wire.start_block(out, len(value.blocks))
    for blocks_item in value.blocks:
        _write_open_block_of_0_1_0(out, blocks_item)
    out.append(0)
    wire.start_block(out, len(value.markers))
    for markers_item in value.markers:
        _write_waiting_marker(out, markers_item)
    out.append(0)


def _read_negotiation_state_of_0_1_0(source: AvroReader) -> m.NegotiationState:
    return m.NegotiationState(
        source.read_long(),
        source.read_long(),
        [_read_listing_of_0_1_0(source) for _ in source.items()],
        {source.read_string(): source.read_long() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        [_read_open_cross(source) for _ in source.items()],
        [_read_open_block_of_0_1_0(source) for _ in source.items()],
        [_read_waiting_marker(source) for _ in source.items()],
        None,
    )


def _fits_negotiation_state_of_0_1_0(value: m.NegotiationState) -> bool:
    return (
        all(_fits_listing_of_0_1_0(each) for each in value.listings)
        and all(_fits_open_block_of_0_1_0(each) for each in value.blocks)
        and value.duties is None
    )


def _write_negotiation_state(out: BytesWriter, value: m.NegotiationState) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.last_number)
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing(out, listings_item)
    out.append(0)
    wire.start_block(out, len(value.member_partitions))
    for key, member_partitions_item in value.member_partitions.items():
        wire.write_string(out, key)
        wire.write_long(out, member_partitions_item)
    out.append(0)
    wire.start_block(out, len(value.killed_members))
    for killed_members_item in value.killed_members:
        wire.write_string(out, killed_members_item)
    out.append(0)
    wire.start_block(out, len(value.suspended_members))
    for suspended_members_item in value.suspended_members:
        wire.write_string(out, suspended_members_item)
    out.append(0)
    wire.start_block(out, len(value.crosses))
    for crosses_item in value.crosses:
        _write_open_cross(out, crosses_item)
    out.append(0)
    wire.start_block(out, len(value.blocks))
    for blocks_item in value.blocks:
        _write_open_block(out, blocks_item)
    out.append(0)
    wire.start_block(out, len(value.markers))
    for markers_item in value.markers:
        _write_waiting_marker(out, markers_item)
    out.append(0)
    if value.duties is None:
        out.append(0)
    else:
        out.append(2)
        _write_duties(out, value.duties)


def _read_negotiation_state(source: AvroReader) -> m.NegotiationState:
    return m.NegotiationState(
        source.read_long(),
        source.read_long(),
        [_read_listing(source) for _ in source.items()],
        {source.read_string(): source.read_long() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        [_read_open_cross(source) for _ in source.items()],
        [_read_open_block(source) for _ in source.items()],
        [_read_waiting_marker(source) for _ in source.items()],
        _read_duties(source) if source.is_present() else None,
    )


def _write_trading_model(out: BytesWriter, value: m.TradingModel) -> None:
    if value is m.TradingModel.ZSE_CONTINUOUS:
        out.append(0)
    elif value is m.TradingModel.ZSE_LOW_LIQUIDITY:
        out.append(2)
    elif value is m.TradingModel.ZSE_CONTINUOUS_AUCTION:
        out.append(4)
    elif value is m.TradingModel.BLSE_CONTINUOUS:
        out.append(6)
    elif value is m.TradingModel.BLSE_AUCTION:
        out.append(8)
    elif value is m.TradingModel.BLSE_PACKAGE:
        out.append(10)


def _read_trading_model(source: AvroReader) -> m.TradingModel:
    index = source.read_index()
    if index == 0:
        return m.TradingModel.ZSE_CONTINUOUS
    if index == 1:
        return m.TradingModel.ZSE_LOW_LIQUIDITY
    if index == 2:
        return m.TradingModel.ZSE_CONTINUOUS_AUCTION
    if index == 3:
        return m.TradingModel.BLSE_CONTINUOUS
    if index == 4:
        return m.TradingModel.BLSE_AUCTION
    if index == 5:
        return m.TradingModel.BLSE_PACKAGE
    raise wire.DecodeError(f"TradingModel has no symbol {index}")


def _write_tick_row(out: BytesWriter, value: m.TickRow) -> None:
    wire.write_price(out, value.from_price)
    wire.write_price(out, value.tick)


def _read_tick_row(source: AvroReader) -> m.TickRow:
    return m.TickRow(source.read_price(), source.read_price())


def _write_kind(out: BytesWriter, value: m.Kind) -> None:
    if value is m.Kind.SHARE:
        out.append(0)
    elif value is m.Kind.ETF:
        out.append(2)
    elif value is m.Kind.GOVERNMENT_BOND:
        out.append(4)
    elif value is m.Kind.CORPORATE_BOND:
        out.append(6)
    elif value is m.Kind.MUNICIPAL_BOND:
        out.append(8)
    elif value is m.Kind.COMMERCIAL_PAPER:
        out.append(10)
    elif value is m.Kind.TREASURY_BILL:
        out.append(12)
    elif value is m.Kind.STRUCTURED_PRODUCT:
        out.append(14)


def _read_kind(source: AvroReader) -> m.Kind:
    index = source.read_index()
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


def _write_slot(out: BytesWriter, value: m.Slot) -> None:
    _write_phase(out, value.phase)
    wire.write_long(out, value.start_s)
    wire.write_long(out, value.random_s)


def _read_slot(source: AvroReader) -> m.Slot:
    return m.Slot(_read_phase(source), source.read_long(), source.read_long())


def _write_window(out: BytesWriter, value: m.Window) -> None:
    wire.write_long(out, value.earliest_s)
    wire.write_long(out, value.latest_s)


def _read_window(source: AvroReader) -> m.Window:
    return m.Window(source.read_long(), source.read_long())


def _write_schedule(out: BytesWriter, value: m.Schedule) -> None:
    wire.start_block(out, len(value.timetable))
    for timetable_item in value.timetable:
        _write_slot(out, timetable_item)
    out.append(0)
    wire.start_block(out, len(value.windows))
    for key, windows_item in value.windows.items():
        wire.write_string(out, key)
        _write_window(out, windows_item)
    out.append(0)
    if value.order_life_days is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.order_life_days)


def _read_schedule(source: AvroReader) -> m.Schedule:
    return m.Schedule(
        [_read_slot(source) for _ in source.items()],
        {source.read_string(): _read_window(source) for _ in source.items()},
        source.read_long() if source.is_present() else None,
    )


def _write_price_limits(out: BytesWriter, value: m.PriceLimits) -> None:
    wire.write_price(out, value.dynamic)
    wire.write_price(out, value.static)
    wire.write_price(out, value.extended)


def _read_price_limits(source: AvroReader) -> m.PriceLimits:
    return m.PriceLimits(source.read_price(), source.read_price(), source.read_price())


def _write_iceberg_rule(out: BytesWriter, value: m.IcebergRule) -> None:
    wire.write_price(out, value.min_value)
    wire.write_price(out, value.min_peak_percent)
    if value.min_peak_value is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.min_peak_value)


def _read_iceberg_rule(source: AvroReader) -> m.IcebergRule:
    return m.IcebergRule(
        source.read_price(),
        source.read_price(),
        source.read_price() if source.is_present() else None,
    )


def _write_block_rule(out: BytesWriter, value: m.BlockRule) -> None:
    wire.write_price(out, value.min_value)
    wire.write_boolean(out, value.is_free_of_maximums)
    _write_window(out, value.hours)
    wire.write_long(out, value.max_settle_days)


def _read_block_rule(source: AvroReader) -> m.BlockRule:
    return m.BlockRule(
        source.read_price(), source.read_boolean(), _read_window(source), source.read_long()
    )


def _write_cross_rule(out: BytesWriter, value: m.CrossRule) -> None:
    wire.write_price(out, value.above_value)
    _write_window(out, value.after_s)


def _read_cross_rule(source: AvroReader) -> m.CrossRule:
    return m.CrossRule(source.read_price(), _read_window(source))


def _write_package_rule(out: BytesWriter, value: m.PackageRule) -> None:
    wire.write_price(out, value.min_percent)
    wire.write_price(out, value.above_value)


def _read_package_rule(source: AvroReader) -> m.PackageRule:
    return m.PackageRule(source.read_price(), source.read_price())


def _write_instrument_of_0_1_0(out: BytesWriter, value: m.Instrument) -> None:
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
    out.append(0)
    _write_schedule(out, value.schedule)
    wire.start_block(out, len(value.market_makers))
    for market_makers_item in value.market_makers:
        wire.write_string(out, market_makers_item)
    out.append(0)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    if value.price_limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_price_limits(out, value.price_limits)
    if value.iceberg_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_iceberg_rule(out, value.iceberg_rule)
    if value.max_order_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_order_quantity)
    if value.max_order_value is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.max_order_value)
    if value.block_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_block_rule(out, value.block_rule)
    if value.cross_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_cross_rule(out, value.cross_rule)
    wire.write_long(out, value.settle_days)
    wire.write_string(out, value.isin)
    wire.write_string(out, value.segment)
    wire.write_string(out, value.group)
    wire.write_boolean(out, value.listed)
    if value.package_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_package_rule(out, value.package_rule)
    if value.issued_shares is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.issued_shares)


def _read_instrument_of_0_1_0(source: AvroReader) -> m.Instrument:
    return m.Instrument(
        source.read_string(),
        source.read_string(),
        source.read_name(),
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
        _read_block_rule(source) if source.is_present() else None,
        _read_cross_rule(source) if source.is_present() else None,
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_boolean(),
        _read_package_rule(source) if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        None,
        None,
        None,
    )


def _fits_instrument_of_0_1_0(value: m.Instrument) -> bool:
    return value.min_random_peak is None and value.max_random_peak is None and value.bond is None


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
    out.append(0)
    _write_schedule(out, value.schedule)
    wire.start_block(out, len(value.market_makers))
    for market_makers_item in value.market_makers:
        wire.write_string(out, market_makers_item)
    out.append(0)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    if value.price_limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_price_limits(out, value.price_limits)
    if value.iceberg_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_iceberg_rule(out, value.iceberg_rule)
    if value.max_order_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_order_quantity)
    if value.max_order_value is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.max_order_value)
    if value.block_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_block_rule(out, value.block_rule)
    if value.cross_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_cross_rule(out, value.cross_rule)
    wire.write_long(out, value.settle_days)
    wire.write_string(out, value.isin)
    wire.write_string(out, value.segment)
    wire.write_string(out, value.group)
    wire.write_boolean(out, value.listed)
    if value.package_rule is None:
        out.append(0)
    else:
        out.append(2)
        _write_package_rule(out, value.package_rule)
    if value.issued_shares is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.issued_shares)
    if value.min_random_peak is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.min_random_peak)
    if value.max_random_peak is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_random_peak)
    if value.bond is None:
        out.append(0)
    else:
        out.append(2)
        _write_bond(out, value.bond)


def _read_instrument(source: AvroReader) -> m.Instrument:
    return m.Instrument(
        source.read_string(),
        source.read_string(),
        source.read_name(),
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
        _read_block_rule(source) if source.is_present() else None,
        _read_cross_rule(source) if source.is_present() else None,
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_boolean(),
        _read_package_rule(source) if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        _read_bond(source) if source.is_present() else None,
    )


def _write_member_of_0_1_0(out: BytesWriter, value: m.Member) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.name)
    wire.start_block(out, len(value.position_accounts))
    for position_accounts_item in value.position_accounts:
        wire.write_string(out, position_accounts_item)
    out.append(0)
    wire.start_block(out, len(value.settlement_accounts))
    for key, settlement_accounts_item in value.settlement_accounts.items():
        wire.write_string(out, key)
        wire.write_string(out, settlement_accounts_item)
    out.append(0)
    wire.start_block(out, len(value.traders))
    for traders_item in value.traders:
        wire.write_string(out, traders_item)
    out.append(0)
    wire.start_block(out, len(value.suspended_traders))
    for suspended_traders_item in value.suspended_traders:
        wire.write_string(out, suspended_traders_item)
    out.append(0)
    if value.max_orders_per_second is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_orders_per_second)
    wire.write_string(out, value.lei)
    wire.write_boolean(out, value.active)


def _read_member_of_0_1_0(source: AvroReader) -> m.Member:
    return m.Member(
        source.read_name(),
        source.read_string(),
        [source.read_string() for _ in source.items()],
        {source.read_string(): source.read_string() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        source.read_long() if source.is_present() else None,
        source.read_string(),
        source.read_boolean(),
        None,
    )


def _fits_member_of_0_1_0(value: m.Member) -> bool:
    return value.segregated_accounts is None


def _write_member(out: BytesWriter, value: m.Member) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.name)
    wire.start_block(out, len(value.position_accounts))
    for position_accounts_item in value.position_accounts:
        wire.write_string(out, position_accounts_item)
    out.append(0)
    wire.start_block(out, len(value.settlement_accounts))
    for key, settlement_accounts_item in value.settlement_accounts.items():
        wire.write_string(out, key)
        wire.write_string(out, settlement_accounts_item)
    out.append(0)
    wire.start_block(out, len(value.traders))
    for traders_item in value.traders:
        wire.write_string(out, traders_item)
    out.append(0)
    wire.start_block(out, len(value.suspended_traders))
    for suspended_traders_item in value.suspended_traders:
        wire.write_string(out, suspended_traders_item)
    out.append(0)
    if value.max_orders_per_second is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_orders_per_second)
    wire.write_string(out, value.lei)
    wire.write_boolean(out, value.active)
    if value.segregated_accounts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.segregated_accounts))
        for segregated_accounts_item in value.segregated_accounts:
            wire.write_string(out, segregated_accounts_item)
        out.append(0)


def _read_member(source: AvroReader) -> m.Member:
    return m.Member(
        source.read_name(),
        source.read_string(),
        [source.read_string() for _ in source.items()],
        {source.read_string(): source.read_string() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        source.read_long() if source.is_present() else None,
        source.read_string(),
        source.read_boolean(),
        [source.read_string() for _ in source.items()] if source.is_present() else None,
    )


def _write_version_of_0_1_0(out: BytesWriter, value: m.Version) -> None:
    wire.write_long(out, value.from_day)
    _write_instrument_of_0_1_0(out, value.instrument)


def _read_version_of_0_1_0(source: AvroReader) -> m.Version:
    return m.Version(source.read_long(), _read_instrument_of_0_1_0(source))


def _fits_version_of_0_1_0(value: m.Version) -> bool:
    return _fits_instrument_of_0_1_0(value.instrument)


def _write_version(out: BytesWriter, value: m.Version) -> None:
    wire.write_long(out, value.from_day)
    _write_instrument(out, value.instrument)


def _read_version(source: AvroReader) -> m.Version:
    return m.Version(source.read_long(), _read_instrument(source))


def _write_listing_of_0_1_0(out: BytesWriter, value: m.Listing) -> None:
    _write_instrument_of_0_1_0(out, value.instrument)
    wire.write_long(out, value.partition)
    if value.versions is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.versions))
        for versions_item in value.versions:
            _write_version_of_0_1_0(out, versions_item)
        out.append(0)


def _read_listing_of_0_1_0(source: AvroReader) -> m.Listing:
    return m.Listing(
        _read_instrument_of_0_1_0(source),
        source.read_long(),
        [_read_version_of_0_1_0(source) for _ in source.items()] if source.is_present() else None,
    )


def _fits_listing_of_0_1_0(value: m.Listing) -> bool:
    return _fits_instrument_of_0_1_0(value.instrument) and (
        value.versions is None or all(_fits_version_of_0_1_0(each) for each in value.versions)
    )


def _write_listing(out: BytesWriter, value: m.Listing) -> None:
    _write_instrument(out, value.instrument)
    wire.write_long(out, value.partition)
    if value.versions is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.versions))
        for versions_item in value.versions:
            _write_version(out, versions_item)
        out.append(0)


def _read_listing(source: AvroReader) -> m.Listing:
    return m.Listing(
        _read_instrument(source),
        source.read_long(),
        [_read_version(source) for _ in source.items()] if source.is_present() else None,
    )


def _write_admission_of_0_1_0(out: BytesWriter, value: m.Admission) -> None:
    _write_member_of_0_1_0(out, value.member)
    wire.write_long(out, value.partition)


def _read_admission_of_0_1_0(source: AvroReader) -> m.Admission:
    return m.Admission(_read_member_of_0_1_0(source), source.read_long())


def _fits_admission_of_0_1_0(value: m.Admission) -> bool:
    return _fits_member_of_0_1_0(value.member)


def _write_admission(out: BytesWriter, value: m.Admission) -> None:
    _write_member(out, value.member)
    wire.write_long(out, value.partition)


def _read_admission(source: AvroReader) -> m.Admission:
    return m.Admission(_read_member(source), source.read_long())


def _write_instrument_listed_of_0_1_0(out: BytesWriter, value: m.InstrumentListed) -> None:
    wire.write_long(out, value.time_us)
    _write_listing_of_0_1_0(out, value.listing)
    if value.particulars is None:
        out.append(0)
    else:
        out.append(2)
        _write_particulars_of_0_1_0(out, value.particulars)


def _read_instrument_listed_of_0_1_0(source: AvroReader) -> m.InstrumentListed:
    return m.InstrumentListed(
        source.read_long(),
        _read_listing_of_0_1_0(source),
        _read_particulars_of_0_1_0(source) if source.is_present() else None,
    )


def _fits_instrument_listed_of_0_1_0(value: m.InstrumentListed) -> bool:
    return _fits_listing_of_0_1_0(value.listing) and (
        value.particulars is None or _fits_particulars_of_0_1_0(value.particulars)
    )


def _write_instrument_listed(out: BytesWriter, value: m.InstrumentListed) -> None:
    wire.write_long(out, value.time_us)
    _write_listing(out, value.listing)
    if value.particulars is None:
        out.append(0)
    else:
        out.append(2)
        _write_particulars(out, value.particulars)


def _read_instrument_listed(source: AvroReader) -> m.InstrumentListed:
    return m.InstrumentListed(
        source.read_long(),
        _read_listing(source),
        _read_particulars(source) if source.is_present() else None,
    )


def _write_member_admitted_of_0_1_0(out: BytesWriter, value: m.MemberAdmitted) -> None:
    wire.write_long(out, value.time_us)
    _write_admission_of_0_1_0(out, value.admission)


def _read_member_admitted_of_0_1_0(source: AvroReader) -> m.MemberAdmitted:
    return m.MemberAdmitted(source.read_long(), _read_admission_of_0_1_0(source))


def _fits_member_admitted_of_0_1_0(value: m.MemberAdmitted) -> bool:
    return _fits_admission_of_0_1_0(value.admission)


def _write_member_admitted(out: BytesWriter, value: m.MemberAdmitted) -> None:
    wire.write_long(out, value.time_us)
    _write_admission(out, value.admission)


def _read_member_admitted(source: AvroReader) -> m.MemberAdmitted:
    return m.MemberAdmitted(source.read_long(), _read_admission(source))


def _write_holidays_declared(out: BytesWriter, value: m.HolidaysDeclared) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        wire.write_long(out, days_item)
    out.append(0)


def _read_holidays_declared(source: AvroReader) -> m.HolidaysDeclared:
    return m.HolidaysDeclared(source.read_long(), [source.read_long() for _ in source.items()])


def _write_instrument_changed_of_0_1_0(out: BytesWriter, value: m.InstrumentChanged) -> None:
    wire.write_long(out, value.time_us)
    _write_listing_of_0_1_0(out, value.listing)


def _read_instrument_changed_of_0_1_0(source: AvroReader) -> m.InstrumentChanged:
    return m.InstrumentChanged(source.read_long(), _read_listing_of_0_1_0(source))


def _fits_instrument_changed_of_0_1_0(value: m.InstrumentChanged) -> bool:
    return _fits_listing_of_0_1_0(value.listing)


def _write_instrument_changed(out: BytesWriter, value: m.InstrumentChanged) -> None:
    wire.write_long(out, value.time_us)
    _write_listing(out, value.listing)


def _read_instrument_changed(source: AvroReader) -> m.InstrumentChanged:
    return m.InstrumentChanged(source.read_long(), _read_listing(source))


def _write_member_changed_of_0_1_0(out: BytesWriter, value: m.MemberChanged) -> None:
    wire.write_long(out, value.time_us)
    _write_admission_of_0_1_0(out, value.admission)


def _read_member_changed_of_0_1_0(source: AvroReader) -> m.MemberChanged:
    return m.MemberChanged(source.read_long(), _read_admission_of_0_1_0(source))


def _fits_member_changed_of_0_1_0(value: m.MemberChanged) -> bool:
    return _fits_admission_of_0_1_0(value.admission)


def _write_member_changed(out: BytesWriter, value: m.MemberChanged) -> None:
    wire.write_long(out, value.time_us)
    _write_admission(out, value.admission)


def _read_member_changed(source: AvroReader) -> m.MemberChanged:
    return m.MemberChanged(source.read_long(), _read_admission(source))


def _write_account_number(out: BytesWriter, value: m.AccountNumber) -> None:
    if value is m.AccountNumber.NEVER:
        out.append(0)
    elif value is m.AccountNumber.OPTIONAL:
        out.append(2)
    elif value is m.AccountNumber.REQUIRED:
        out.append(4)


def _read_account_number(source: AvroReader) -> m.AccountNumber:
    index = source.read_index()
    if index == 0:
        return m.AccountNumber.NEVER
    if index == 1:
        return m.AccountNumber.OPTIONAL
    if index == 2:
        return m.AccountNumber.REQUIRED
    raise wire.DecodeError(f"AccountNumber has no symbol {index}")


def _write_account_type(out: BytesWriter, value: m.AccountType) -> None:
    wire.write_boolean(out, value.is_for_quotes)
    wire.write_boolean(out, value.is_clients)
    _write_account_number(out, value.number)


def _read_account_type(source: AvroReader) -> m.AccountType:
    return m.AccountType(source.read_boolean(), source.read_boolean(), _read_account_number(source))


def _write_duties(out: BytesWriter, value: m.Duties) -> None:
    wire.start_block(out, len(value.account_types))
    for key, account_types_item in value.account_types.items():
        wire.write_string(out, key)
        _write_account_type(out, account_types_item)
    out.append(0)
    wire.write_string(out, value.default_account_type)
    _write_window(out, value.kill_switch_hours)
    if value.short_codes_due_s is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.short_codes_due_s)
    if value.short_sales_due_s is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.short_sales_due_s)
    if value.max_ratio_by_number is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_ratio_by_number)
    if value.max_ratio_by_volume is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_ratio_by_volume)
    if value.short_codes_grace_s is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.short_codes_grace_s)


def _read_duties(source: AvroReader) -> m.Duties:
    return m.Duties(
        {source.read_string(): _read_account_type(source) for _ in source.items()},
        source.read_string(),
        _read_window(source),
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
    )


def _write_duties_set(out: BytesWriter, value: m.DutiesSet) -> None:
    wire.write_long(out, value.time_us)
    _write_duties(out, value.duties)


def _read_duties_set(source: AvroReader) -> m.DutiesSet:
    return m.DutiesSet(source.read_long(), _read_duties(source))


def _write_ratio_counts(out: BytesWriter, value: m.RatioCounts) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.orders)
    wire.write_long(out, value.order_volume)
    wire.write_long(out, value.transactions)
    wire.write_long(out, value.transaction_volume)


def _read_ratio_counts(source: AvroReader) -> m.RatioCounts:
    return m.RatioCounts(
        source.read_name(),
        source.read_name(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
    )


def _write_ratios_counted(out: BytesWriter, value: m.RatiosCounted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_long(out, value.day)
    _write_ratio_counts(out, value.counts)
    if value.max_by_number is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_by_number)
    if value.max_by_volume is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_by_volume)


def _read_ratios_counted(source: AvroReader) -> m.RatiosCounted:
    return m.RatiosCounted(
        source.read_long(),
        source.read_long(),
        _read_ratio_counts(source),
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
    )


def _write_code_kind(out: BytesWriter, value: m.CodeKind) -> None:
    if value is m.CodeKind.LEI:
        out.append(0)
    elif value is m.CodeKind.NATIONAL_ID:
        out.append(2)
    elif value is m.CodeKind.ALGORITHM:
        out.append(4)
    elif value is m.CodeKind.TRADER:
        out.append(6)


def _read_code_kind(source: AvroReader) -> m.CodeKind:
    index = source.read_index()
    if index == 0:
        return m.CodeKind.LEI
    if index == 1:
        return m.CodeKind.NATIONAL_ID
    if index == 2:
        return m.CodeKind.ALGORITHM
    if index == 3:
        return m.CodeKind.TRADER
    raise wire.DecodeError(f"CodeKind has no symbol {index}")


def _write_code_mapping(out: BytesWriter, value: m.CodeMapping) -> None:
    _write_code_kind(out, value.kind)
    wire.write_string(out, value.code)
    wire.write_long(out, value.from_day)


def _read_code_mapping(source: AvroReader) -> m.CodeMapping:
    return m.CodeMapping(_read_code_kind(source), source.read_string(), source.read_long())


def _write_file_short_codes(out: BytesWriter, value: m.FileShortCodes) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.start_block(out, len(value.mappings))
    for mappings_item in value.mappings:
        _write_code_mapping(out, mappings_item)
    out.append(0)


def _read_file_short_codes(source: AvroReader) -> m.FileShortCodes:
    return m.FileShortCodes(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        [_read_code_mapping(source) for _ in source.items()],
    )


def _write_identifiers_filed(out: BytesWriter, value: m.IdentifiersFiled) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_bytes(out, value.digest)
    wire.start_block(out, len(value.mappings))
    for mappings_item in value.mappings:
        _write_code_mapping(out, mappings_item)
    out.append(0)
    wire.start_block(out, len(value.identifiers))
    for identifiers_item in value.identifiers:
        wire.write_string(out, identifiers_item)
    out.append(0)


def _read_identifiers_filed(source: AvroReader) -> m.IdentifiersFiled:
    return m.IdentifiersFiled(
        source.read_long(),
        source.read_name(),
        source.read_bytes(),
        [_read_code_mapping(source) for _ in source.items()],
        [source.read_string() for _ in source.items()],
    )


def _write_short_sale(out: BytesWriter, value: m.ShortSale) -> None:
    wire.write_long(out, value.trade_day)
    wire.write_string(out, value.instrument)
    _write_side(out, value.side)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    if value.trade_number is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.trade_number)


def _read_short_sale(source: AvroReader) -> m.ShortSale:
    return m.ShortSale(
        source.read_long(),
        source.read_name(),
        _read_side(source),
        source.read_long(),
        source.read_price(),
        source.read_long() if source.is_present() else None,
    )


def _write_file_short_sales(out: BytesWriter, value: m.FileShortSales) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.start_block(out, len(value.sales))
    for sales_item in value.sales:
        _write_short_sale(out, sales_item)
    out.append(0)


def _read_file_short_sales(source: AvroReader) -> m.FileShortSales:
    return m.FileShortSales(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        [_read_short_sale(source) for _ in source.items()],
    )


def _write_short_sale_noted(out: BytesWriter, value: m.ShortSaleNoted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    _write_short_sale(out, value.sale)
    wire.write_long(out, value.due_us)


def _read_short_sale_noted(source: AvroReader) -> m.ShortSaleNoted:
    return m.ShortSaleNoted(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        _read_short_sale(source),
        source.read_long(),
    )


def _write_code_use(out: BytesWriter, value: m.CodeUse) -> None:
    if value is m.CodeUse.CLIENT:
        out.append(0)
    elif value is m.CodeUse.PERSON:
        out.append(2)
    elif value is m.CodeUse.ALGORITHM:
        out.append(4)
    elif value is m.CodeUse.TRADER:
        out.append(6)


def _read_code_use(source: AvroReader) -> m.CodeUse:
    index = source.read_index()
    if index == 0:
        return m.CodeUse.CLIENT
    if index == 1:
        return m.CodeUse.PERSON
    if index == 2:
        return m.CodeUse.ALGORITHM
    if index == 3:
        return m.CodeUse.TRADER
    raise wire.DecodeError(f"CodeUse has no symbol {index}")


def _write_missing_code(out: BytesWriter, value: m.MissingCode) -> None:
    _write_code_use(out, value.use)
    wire.write_string(out, value.code)
    wire.write_long(out, value.first_day)


def _read_missing_code(source: AvroReader) -> m.MissingCode:
    return m.MissingCode(_read_code_use(source), source.read_string(), source.read_long())


def _write_known_mapping(out: BytesWriter, value: m.KnownMapping) -> None:
    _write_code_mapping(out, value.mapping)
    wire.write_long(out, value.filed_day)


def _read_known_mapping(source: AvroReader) -> m.KnownMapping:
    return m.KnownMapping(_read_code_mapping(source), source.read_long())


def _write_member_codes_state(out: BytesWriter, value: m.MemberCodesState) -> None:
    wire.write_string(out, value.member)
    wire.start_block(out, len(value.known))
    for known_item in value.known:
        _write_known_mapping(out, known_item)
    out.append(0)
    wire.start_block(out, len(value.missing))
    for missing_item in value.missing:
        _write_missing_code(out, missing_item)
    out.append(0)


def _read_member_codes_state(source: AvroReader) -> m.MemberCodesState:
    return m.MemberCodesState(
        source.read_name(),
        [_read_known_mapping(source) for _ in source.items()],
        [_read_missing_code(source) for _ in source.items()],
    )


def _write_tally_state(out: BytesWriter, value: m.TallyState) -> None:
    _write_ratio_counts(out, value.counts)
    wire.start_block(out, len(value.traded_buys))
    for traded_buys_item in value.traded_buys:
        wire.write_string(out, traded_buys_item)
    out.append(0)
    wire.start_block(out, len(value.traded_sells))
    for traded_sells_item in value.traded_sells:
        wire.write_string(out, traded_sells_item)
    out.append(0)
    wire.write_long(out, value.immediate_order_id)
    wire.write_boolean(out, value.was_warned)


def _read_tally_state(source: AvroReader) -> m.TallyState:
    return m.TallyState(
        _read_ratio_counts(source),
        [source.read_string() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        source.read_long(),
        source.read_boolean(),
    )


def _write_counting_day_state(out: BytesWriter, value: m.CountingDayState) -> None:
    wire.write_long(out, value.day)
    wire.write_boolean(out, value.is_late)
    wire.write_long(out, value.due_us)
    wire.start_block(out, len(value.tallies))
    for tallies_item in value.tallies:
        _write_tally_state(out, tallies_item)
    out.append(0)


def _read_counting_day_state(source: AvroReader) -> m.CountingDayState:
    return m.CountingDayState(
        source.read_long(),
        source.read_boolean(),
        source.read_long(),
        [_read_tally_state(source) for _ in source.items()],
    )


def _write_regulatory_state_of_0_1_0(out: BytesWriter, value: m.RegulatoryState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_counting_day_state(out, days_item)
    out.append(0)
    wire.start_block(out, len(value.codes))
    for codes_item in value.codes:
        _write_member_codes_state(out, codes_item)
    out.append(0)
    wire.write_long(out, value.codes_due_us)
    if value.duties is None:
        out.append(0)
    else:
        out.append(2)
        _write_duties(out, value.duties)
    if value.codes_grace_ends_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.codes_grace_ends_us)


def _read_regulatory_state_of_0_1_0(source: AvroReader) -> m.RegulatoryState:
    return m.RegulatoryState(
        source.read_long(),
        [source.read_long() for _ in source.items()],
        [_read_counting_day_state(source) for _ in source.items()],
        [_read_member_codes_state(source) for _ in source.items()],
        source.read_long(),
        _read_duties(source) if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        None,
    )


def _fits_regulatory_state_of_0_1_0(value: m.RegulatoryState) -> bool:
    return value.nominals is None


def _write_regulatory_state(out: BytesWriter, value: m.RegulatoryState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_counting_day_state(out, days_item)
    out.append(0)
    wire.start_block(out, len(value.codes))
    for codes_item in value.codes:
        _write_member_codes_state(out, codes_item)
    out.append(0)
    wire.write_long(out, value.codes_due_us)
    if value.duties is None:
        out.append(0)
    else:
        out.append(2)
        _write_duties(out, value.duties)
    if value.codes_grace_ends_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.codes_grace_ends_us)
    if value.nominals is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.nominals))
        for key, nominals_item in value.nominals.items():
            wire.write_string(out, key)
            wire.write_price(out, nominals_item)
        out.append(0)


def _read_regulatory_state(source: AvroReader) -> m.RegulatoryState:
    return m.RegulatoryState(
        source.read_long(),
        [source.read_long() for _ in source.items()],
        [_read_counting_day_state(source) for _ in source.items()],
        [_read_member_codes_state(source) for _ in source.items()],
        source.read_long(),
        _read_duties(source) if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        {source.read_string(): source.read_price() for _ in source.items()}
        if source.is_present()
        else None,
    )


def _write_cancel_reason(out: BytesWriter, value: m.CancelReason) -> None:
    if value is m.CancelReason.REQUESTED:
        out.append(0)
    elif value is m.CancelReason.MASS_CANCEL:
        out.append(2)
    elif value is m.CancelReason.REPLACED:
        out.append(4)
    elif value is m.CancelReason.NOT_FILLED_AT_ONCE:
        out.append(6)
    elif value is m.CancelReason.WOULD_TRADE_AT_ONCE:
        out.append(8)
    elif value is m.CancelReason.AUCTION_STARTED:
        out.append(10)
    elif value is m.CancelReason.SELF_MATCH:
        out.append(12)
    elif value is m.CancelReason.EXPIRED:
        out.append(14)
    elif value is m.CancelReason.HALT:
        out.append(16)
    elif value is m.CancelReason.SOLD_OUT:
        out.append(18)
    elif value is m.CancelReason.KNOCKED_OUT:
        out.append(20)
    elif value is m.CancelReason.CORPORATE_ACTION:
        out.append(22)
    elif value is m.CancelReason.KILL_SWITCH:
        out.append(24)
    elif value is m.CancelReason.MEMBER_SUSPENDED:
        out.append(26)
    elif value is m.CancelReason.INSTRUMENT_CHANGED:
        out.append(28)
    elif value is m.CancelReason.DISCONNECTED:
        out.append(30)
    elif value is m.CancelReason.SUPERVISION:
        out.append(32)


def _read_cancel_reason(source: AvroReader) -> m.CancelReason:
    index = source.read_index()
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
    if index == 13:
        return m.CancelReason.MEMBER_SUSPENDED
    if index == 14:
        return m.CancelReason.INSTRUMENT_CHANGED
    if index == 15:
        return m.CancelReason.DISCONNECTED
    if index == 16:
        return m.CancelReason.SUPERVISION
    raise wire.DecodeError(f"CancelReason has no symbol {index}")


def _write_order_accepted(out: BytesWriter, value: m.OrderAccepted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.order_id)
    _write_side(out, value.side)
    _write_terms(out, value.terms)
    wire.write_long(out, value.last_day)


def _read_order_accepted(source: AvroReader) -> m.OrderAccepted:
    return m.OrderAccepted(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        _read_side(source),
        _read_terms(source),
        source.read_long(),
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
    wire.write_long(out, value.last_day)


def _read_order_amended(source: AvroReader) -> m.OrderAmended:
    return m.OrderAmended(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        _read_terms(source),
        source.read_long(),
        source.read_boolean(),
        source.read_long(),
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


def _read_order_cancelled(source: AvroReader) -> m.OrderCancelled:
    return m.OrderCancelled(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        _read_cancel_reason(source),
    )


def _write_restate_reason(out: BytesWriter, value: m.RestateReason) -> None:
    if value is m.RestateReason.TRIGGERED:
        out.append(0)
    elif value is m.RestateReason.SELF_MATCH:
        out.append(2)
    elif value is m.RestateReason.CONVERTED:
        out.append(4)
    elif value is m.RestateReason.DEACTIVATED:
        out.append(6)
    elif value is m.RestateReason.ACTIVATED:
        out.append(8)


def _read_restate_reason(source: AvroReader) -> m.RestateReason:
    index = source.read_index()
    if index == 0:
        return m.RestateReason.TRIGGERED
    if index == 1:
        return m.RestateReason.SELF_MATCH
    if index == 2:
        return m.RestateReason.CONVERTED
    if index == 3:
        return m.RestateReason.DEACTIVATED
    if index == 4:
        return m.RestateReason.ACTIVATED
    raise wire.DecodeError(f"RestateReason has no symbol {index}")


def _write_order_restated(out: BytesWriter, value: m.OrderRestated) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    _write_side(out, value.side)
    _write_restate_reason(out, value.reason)
    _write_terms(out, value.terms)


def _read_order_restated(source: AvroReader) -> m.OrderRestated:
    return m.OrderRestated(
        source.read_long(),
        source.read_name(),
        source.read_name(),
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
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)


def _read_quote_accepted(source: AvroReader) -> m.QuoteAccepted:
    return m.QuoteAccepted(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
        _read_quote_terms(source),
        _read_parties(source) if source.is_present() else None,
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


def _read_quote_cancelled(source: AvroReader) -> m.QuoteCancelled:
    return m.QuoteCancelled(
        source.read_long(),
        source.read_name(),
        source.read_name(),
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


def _read_mass_cancelled(source: AvroReader) -> m.MassCancelled:
    return m.MassCancelled(
        source.read_long(),
        source.read_name(),
        source.read_name(),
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


def _read_request_refused(source: AvroReader) -> m.RequestRefused:
    return m.RequestRefused(
        source.read_long(),
        source.read_name(),
        source.read_name(),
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


def _read_order_filled(source: AvroReader) -> m.OrderFilled:
    return m.OrderFilled(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_long(),
    )


def _write_order_managed(out: BytesWriter, value: m.OrderManaged) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    _write_side(out, value.side)
    _write_order_action(out, value.action)
    wire.write_long(out, value.last_day)


def _read_order_managed(source: AvroReader) -> m.OrderManaged:
    return m.OrderManaged(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        _read_order_action(source),
        source.read_long(),
    )


def _write_limits_set_of_0_1_0(out: BytesWriter, value: m.LimitsSet) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    _write_limits_of_0_1_0(out, value.limits)


def _read_limits_set_of_0_1_0(source: AvroReader) -> m.LimitsSet:
    return m.LimitsSet(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        _read_limits_of_0_1_0(source),
    )


def _fits_limits_set_of_0_1_0(value: m.LimitsSet) -> bool:
    return _fits_limits_of_0_1_0(value.limits)


def _write_limits_set(out: BytesWriter, value: m.LimitsSet) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    _write_limits(out, value.limits)


def _read_limits_set(source: AvroReader) -> m.LimitsSet:
    return m.LimitsSet(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        _read_limits(source),
    )


def _write_notice_kind_of_0_1_0(out: BytesWriter, value: m.NoticeKind) -> None:
    if value is m.NoticeKind.CROSS_REQUEST:
        out.append(0)
    elif value is m.NoticeKind.MEMBER_KILLED:
        out.append(2)
    elif value is m.NoticeKind.MEMBER_REVIVED:
        out.append(4)
    elif value is m.NoticeKind.TRADE_CANCELLED:
        out.append(6)
    elif value is m.NoticeKind.TRADE_CORRECTED:
        out.append(8)
    elif value is m.NoticeKind.SHORT_CODES_MISSING:
        out.append(10)
    elif value is m.NoticeKind.RATIO_EXCEEDED:
        out.append(12)


def _read_notice_kind_of_0_1_0(source: AvroReader) -> m.NoticeKind:
    index = source.read_index()
    if index == 0:
        return m.NoticeKind.CROSS_REQUEST
    if index == 1:
        return m.NoticeKind.MEMBER_KILLED
    if index == 2:
        return m.NoticeKind.MEMBER_REVIVED
    if index == 3:
        return m.NoticeKind.TRADE_CANCELLED
    if index == 4:
        return m.NoticeKind.TRADE_CORRECTED
    if index == 5:
        return m.NoticeKind.SHORT_CODES_MISSING
    if index == 6:
        return m.NoticeKind.RATIO_EXCEEDED
    raise wire.DecodeError(f"NoticeKind has no symbol {index}")


def _fits_notice_kind_of_0_1_0(value: m.NoticeKind) -> bool:
    return (
        value is m.NoticeKind.CROSS_REQUEST
        or value is m.NoticeKind.MEMBER_KILLED
        or value is m.NoticeKind.MEMBER_REVIVED
        or value is m.NoticeKind.TRADE_CANCELLED
        or value is m.NoticeKind.TRADE_CORRECTED
        or value is m.NoticeKind.SHORT_CODES_MISSING
        or value is m.NoticeKind.RATIO_EXCEEDED
    )


def _write_notice_kind(out: BytesWriter, value: m.NoticeKind) -> None:
    if value is m.NoticeKind.CROSS_REQUEST:
        out.append(0)
    elif value is m.NoticeKind.MEMBER_KILLED:
        out.append(2)
    elif value is m.NoticeKind.MEMBER_REVIVED:
        out.append(4)
    elif value is m.NoticeKind.TRADE_CANCELLED:
        out.append(6)
    elif value is m.NoticeKind.TRADE_CORRECTED:
        out.append(8)
    elif value is m.NoticeKind.SHORT_CODES_MISSING:
        out.append(10)
    elif value is m.NoticeKind.RATIO_EXCEEDED:
        out.append(12)
    elif value is m.NoticeKind.OUTAGE_BEGAN:
        out.append(14)
    elif value is m.NoticeKind.OUTAGE_ENDED:
        out.append(16)
    elif value is m.NoticeKind.HALT_ANNOUNCED:
        out.append(18)
    elif value is m.NoticeKind.HALT_ENDED:
        out.append(20)


def _read_notice_kind(source: AvroReader) -> m.NoticeKind:
    index = source.read_index()
    if index == 0:
        return m.NoticeKind.CROSS_REQUEST
    if index == 1:
        return m.NoticeKind.MEMBER_KILLED
    if index == 2:
        return m.NoticeKind.MEMBER_REVIVED
    if index == 3:
        return m.NoticeKind.TRADE_CANCELLED
    if index == 4:
        return m.NoticeKind.TRADE_CORRECTED
    if index == 5:
        return m.NoticeKind.SHORT_CODES_MISSING
    if index == 6:
        return m.NoticeKind.RATIO_EXCEEDED
    if index == 7:
        return m.NoticeKind.OUTAGE_BEGAN
    if index == 8:
        return m.NoticeKind.OUTAGE_ENDED
    if index == 9:
        return m.NoticeKind.HALT_ANNOUNCED
    if index == 10:
        return m.NoticeKind.HALT_ENDED
    raise wire.DecodeError(f"NoticeKind has no symbol {index}")


def _write_notice_of_0_1_0(out: BytesWriter, value: m.Notice) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    _write_notice_kind_of_0_1_0(out, value.kind)
    wire.write_string(out, value.text)
    wire.write_string(out, value.about_member)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.trade_number)


def _read_notice_of_0_1_0(source: AvroReader) -> m.Notice:
    return m.Notice(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        _read_notice_kind_of_0_1_0(source),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
    )


def _fits_notice_of_0_1_0(value: m.Notice) -> bool:
    return _fits_notice_kind_of_0_1_0(value.kind)


def _write_notice(out: BytesWriter, value: m.Notice) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    _write_notice_kind(out, value.kind)
    wire.write_string(out, value.text)
    wire.write_string(out, value.about_member)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.trade_number)


def _read_notice(source: AvroReader) -> m.Notice:
    return m.Notice(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        _read_notice_kind(source),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
    )


def _write_filing_accepted(out: BytesWriter, value: m.FilingAccepted) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.rows)
    wire.write_long(out, value.late_rows)


def _read_filing_accepted(source: AvroReader) -> m.FilingAccepted:
    return m.FilingAccepted(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
    )


def _write_trade_edited(out: BytesWriter, value: m.TradeEdited) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.order_id)
    wire.write_string(out, value.order_client_id)
    _write_side(out, value.side)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_string(out, value.account_type)
    wire.write_string(out, value.settlement_account)
    wire.write_long(out, value.settlement_day)
    wire.write_string(out, value.text)


def _read_trade_edited(source: AvroReader) -> m.TradeEdited:
    return m.TradeEdited(
        source.read_long(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
        source.read_string(),
        _read_side(source),
        source.read_long(),
        source.read_price(),
        source.read_name(),
        source.read_name(),
        source.read_long(),
        source.read_string(),
    )


def _write_enter_order_of_0_1_0(out: BytesWriter, value: m.EnterOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_side(out, value.side)
    _write_terms(out, value.terms)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits_of_0_1_0(out, value.limits)
    wire.write_string(out, value.session)


def _read_enter_order_of_0_1_0(source: AvroReader) -> m.EnterOrder:
    return m.EnterOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_side(source),
        _read_terms(source),
        _read_limits_of_0_1_0(source) if source.is_present() else None,
        source.read_string(),
    )


def _fits_enter_order_of_0_1_0(value: m.EnterOrder) -> bool:
    return value.limits is None or _fits_limits_of_0_1_0(value.limits)


def _write_enter_order(out: BytesWriter, value: m.EnterOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_side(out, value.side)
    _write_terms(out, value.terms)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits(out, value.limits)
    wire.write_string(out, value.session)


def _read_enter_order(source: AvroReader) -> m.EnterOrder:
    return m.EnterOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_side(source),
        _read_terms(source),
        _read_limits(source) if source.is_present() else None,
        source.read_string(),
    )


def _write_amend_order_of_0_1_0(out: BytesWriter, value: m.AmendOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)
    wire.start_block(out, len(value.changed))
    for changed_item in value.changed:
        wire.write_string(out, changed_item)
    out.append(0)
    _write_terms(out, value.terms)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits_of_0_1_0(out, value.limits)
    wire.write_string(out, value.session)
    wire.write_boolean(out, value.is_total)


def _read_amend_order_of_0_1_0(source: AvroReader) -> m.AmendOrder:
    return m.AmendOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_string(),
        [source.read_string() for _ in source.items()],
        _read_terms(source),
        _read_limits_of_0_1_0(source) if source.is_present() else None,
        source.read_string(),
        source.read_boolean(),
        None,
    )


def _fits_amend_order_of_0_1_0(value: m.AmendOrder) -> bool:
    return (
        value.limits is None or _fits_limits_of_0_1_0(value.limits)
    ) and value.expected_open_quantity is None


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
    out.append(0)
    _write_terms(out, value.terms)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits(out, value.limits)
    wire.write_string(out, value.session)
    wire.write_boolean(out, value.is_total)
    if value.expected_open_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.expected_open_quantity)


def _read_amend_order(source: AvroReader) -> m.AmendOrder:
    return m.AmendOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_string(),
        [source.read_string() for _ in source.items()],
        _read_terms(source),
        _read_limits(source) if source.is_present() else None,
        source.read_string(),
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
    )


def _write_cancel_order_of_0_1_0(out: BytesWriter, value: m.CancelOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)


def _read_cancel_order_of_0_1_0(source: AvroReader) -> m.CancelOrder:
    return m.CancelOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_string(),
        None,
    )


def _fits_cancel_order_of_0_1_0(value: m.CancelOrder) -> bool:
    return value.expected_open_quantity is None


def _write_cancel_order(out: BytesWriter, value: m.CancelOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)
    if value.expected_open_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.expected_open_quantity)


def _read_cancel_order(source: AvroReader) -> m.CancelOrder:
    return m.CancelOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_string(),
        source.read_long() if source.is_present() else None,
    )


def _write_enter_quote_of_0_1_0(out: BytesWriter, value: m.EnterQuote) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_quote_terms(out, value.quote)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits_of_0_1_0(out, value.limits)
    wire.write_string(out, value.session)


def _read_enter_quote_of_0_1_0(source: AvroReader) -> m.EnterQuote:
    return m.EnterQuote(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_quote_terms(source),
        _read_parties(source) if source.is_present() else None,
        _read_limits_of_0_1_0(source) if source.is_present() else None,
        source.read_string(),
    )


def _fits_enter_quote_of_0_1_0(value: m.EnterQuote) -> bool:
    return value.limits is None or _fits_limits_of_0_1_0(value.limits)


def _write_enter_quote(out: BytesWriter, value: m.EnterQuote) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_quote_terms(out, value.quote)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    if value.limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_limits(out, value.limits)
    wire.write_string(out, value.session)


def _read_enter_quote(source: AvroReader) -> m.EnterQuote:
    return m.EnterQuote(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_quote_terms(source),
        _read_parties(source) if source.is_present() else None,
        _read_limits(source) if source.is_present() else None,
        source.read_string(),
    )


def _write_mass_cancel(out: BytesWriter, value: m.MassCancel) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    if value.side is None:
        out.append(0)
    else:
        out.append(2)
        _write_side(out, value.side)


def _read_mass_cancel(source: AvroReader) -> m.MassCancel:
    return m.MassCancel(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_side(source) if source.is_present() else None,
    )


def _write_mass_cancel_confirmed(out: BytesWriter, value: m.MassCancelConfirmed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_long(out, value.cancelled)
    wire.write_long(out, value.kept)


def _read_mass_cancel_confirmed(source: AvroReader) -> m.MassCancelConfirmed:
    return m.MassCancelConfirmed(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_long(),
        source.read_long(),
    )


def _write_order_action(out: BytesWriter, value: m.OrderAction) -> None:
    if value is m.OrderAction.HOLD:
        out.append(0)
    elif value is m.OrderAction.RELEASE:
        out.append(2)
    elif value is m.OrderAction.CONFIRM:
        out.append(4)


def _read_order_action(source: AvroReader) -> m.OrderAction:
    index = source.read_index()
    if index == 0:
        return m.OrderAction.HOLD
    if index == 1:
        return m.OrderAction.RELEASE
    if index == 2:
        return m.OrderAction.CONFIRM
    raise wire.DecodeError(f"OrderAction has no symbol {index}")


def _write_manage_order_of_0_1_0(out: BytesWriter, value: m.ManageOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)
    _write_order_action(out, value.action)


def _read_manage_order_of_0_1_0(source: AvroReader) -> m.ManageOrder:
    return m.ManageOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_string(),
        _read_order_action(source),
        None,
    )


def _fits_manage_order_of_0_1_0(value: m.ManageOrder) -> bool:
    return value.expected_open_quantity is None


def _write_manage_order(out: BytesWriter, value: m.ManageOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.order_client_id)
    _write_order_action(out, value.action)
    if value.expected_open_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.expected_open_quantity)


def _read_manage_order(source: AvroReader) -> m.ManageOrder:
    return m.ManageOrder(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_string(),
        _read_order_action(source),
        source.read_long() if source.is_present() else None,
    )


def _write_set_limits_of_0_1_0(out: BytesWriter, value: m.SetLimits) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_limits_of_0_1_0(out, value.limits)


def _read_set_limits_of_0_1_0(source: AvroReader) -> m.SetLimits:
    return m.SetLimits(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_limits_of_0_1_0(source),
    )


def _fits_set_limits_of_0_1_0(value: m.SetLimits) -> bool:
    return _fits_limits_of_0_1_0(value.limits)


def _write_set_limits(out: BytesWriter, value: m.SetLimits) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    _write_limits(out, value.limits)


def _read_set_limits(source: AvroReader) -> m.SetLimits:
    return m.SetLimits(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        _read_limits(source),
    )


def _write_session_seen(out: BytesWriter, value: m.SessionSeen) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.session)
    wire.write_boolean(out, value.is_open)


def _read_session_seen(source: AvroReader) -> m.SessionSeen:
    return m.SessionSeen(
        source.read_long(), source.read_name(), source.read_string(), source.read_boolean()
    )


def _write_session_ended(out: BytesWriter, value: m.SessionEnded) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.session)


def _read_session_ended(source: AvroReader) -> m.SessionEnded:
    return m.SessionEnded(source.read_long(), source.read_name(), source.read_string())


def _write_edit_trade(out: BytesWriter, value: m.EditTrade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    _write_side(out, value.side)
    wire.write_string(out, value.text)


def _read_edit_trade(source: AvroReader) -> m.EditTrade:
    return m.EditTrade(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        source.read_bytes(),
        source.read_name(),
        source.read_long(),
        _read_side(source),
        source.read_string(),
    )


def _write_review_list_kind(out: BytesWriter, value: m.ReviewListKind) -> None:
    if value is m.ReviewListKind.TRADING_MODELS:
        out.append(0)
    elif value is m.ReviewListKind.FAST_TRACK:
        out.append(2)
    elif value is m.ReviewListKind.LIQUIDITY_CLASSES:
        out.append(4)
    elif value is m.ReviewListKind.MAXIMUM_ORDERS:
        out.append(6)
    elif value is m.ReviewListKind.TICK_BANDS:
        out.append(8)


def _read_review_list_kind(source: AvroReader) -> m.ReviewListKind:
    index = source.read_index()
    if index == 0:
        return m.ReviewListKind.TRADING_MODELS
    if index == 1:
        return m.ReviewListKind.FAST_TRACK
    if index == 2:
        return m.ReviewListKind.LIQUIDITY_CLASSES
    if index == 3:
        return m.ReviewListKind.MAXIMUM_ORDERS
    if index == 4:
        return m.ReviewListKind.TICK_BANDS
    raise wire.DecodeError(f"ReviewListKind has no symbol {index}")


def _write_review_line(out: BytesWriter, value: m.ReviewLine) -> None:
    wire.write_long(out, value.time_us)
    _write_review_list_kind(out, value.kind)
    wire.write_long(out, value.day)
    wire.write_long(out, value.from_day)
    if value.last_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.last_day)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.name)
    wire.write_string(out, value.isin)
    wire.write_string(out, value.currency)
    if value.model is None:
        out.append(0)
    else:
        out.append(2)
        _write_trading_model(out, value.model)
    if value.liquidity_class is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.liquidity_class)
    if value.tick_band is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.tick_band)
    if value.max_order_value is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.max_order_value)
    if value.max_order_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_order_quantity)
    wire.write_boolean(out, value.is_withdrawn)


def _read_review_line(source: AvroReader) -> m.ReviewLine:
    return m.ReviewLine(
        source.read_long(),
        _read_review_list_kind(source),
        source.read_long(),
        source.read_long(),
        source.read_long() if source.is_present() else None,
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_name(),
        _read_trading_model(source) if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_boolean(),
    )


def _write_clock_mode(out: BytesWriter, value: m.ClockMode) -> None:
    if value is m.ClockMode.RUNNING:
        out.append(0)
    elif value is m.ClockMode.DRIVEN:
        out.append(2)


def _read_clock_mode(source: AvroReader) -> m.ClockMode:
    index = source.read_index()
    if index == 0:
        return m.ClockMode.RUNNING
    if index == 1:
        return m.ClockMode.DRIVEN
    raise wire.DecodeError(f"ClockMode has no symbol {index}")


def _write_fault(out: BytesWriter, value: m.Fault) -> None:
    if value is m.Fault.UNREADABLE:
        out.append(0)
    elif value is m.Fault.GAP:
        out.append(2)
    elif value is m.Fault.BROKEN_INVARIANT:
        out.append(4)


def _read_fault(source: AvroReader) -> m.Fault:
    index = source.read_index()
    if index == 0:
        return m.Fault.UNREADABLE
    if index == 1:
        return m.Fault.GAP
    if index == 2:
        return m.Fault.BROKEN_INVARIANT
    raise wire.DecodeError(f"Fault has no symbol {index}")


def _write_log_header(out: BytesWriter, value: m.LogHeader) -> None:
    wire.write_long(out, value.format_version)
    wire.write_string(out, value.timezone)
    _write_clock_mode(out, value.clock)
    wire.write_long(out, value.clock_offset_us)
    wire.write_long(out, value.member_partitions)
    wire.write_long(out, value.instrument_partitions)
    wire.write_bytes(out, value.seed)
    wire.write_long(out, value.rules_revision)


def _read_log_header(source: AvroReader) -> m.LogHeader:
    return m.LogHeader(
        source.read_long(),
        source.read_string(),
        _read_clock_mode(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_bytes(),
        source.read_long(),
    )


def _write_rules_revised(out: BytesWriter, value: m.RulesRevised) -> None:
    wire.write_long(out, value.revision)
    wire.write_string(out, value.operator)


def _read_rules_revised(source: AvroReader) -> m.RulesRevised:
    return m.RulesRevised(source.read_long(), source.read_string())


def _write_tick_of_0_1_0(out: BytesWriter, value: m.Tick) -> None:
    wire.write_long(out, value.time_us)


def _read_tick_of_0_1_0(source: AvroReader) -> m.Tick:
    return m.Tick(source.read_long(), False)


def _fits_tick_of_0_1_0(value: m.Tick) -> bool:
    return value.is_heartbeat is False


def _write_tick(out: BytesWriter, value: m.Tick) -> None:
    wire.write_long(out, value.time_us)
    wire.write_boolean(out, value.is_heartbeat)


def _read_tick(source: AvroReader) -> m.Tick:
    return m.Tick(source.read_long(), source.read_boolean())


def _write_checkpoint(out: BytesWriter, value: m.Checkpoint) -> None:
    wire.write_long(out, value.position)
    wire.start_block(out, len(value.written))
    for key, written_item in value.written.items():
        wire.write_string(out, key)
        wire.write_long(out, written_item)
    out.append(0)


def _read_checkpoint(source: AvroReader) -> m.Checkpoint:
    return m.Checkpoint(
        source.read_long(), {source.read_string(): source.read_long() for _ in source.items()}
    )


def _write_snapshot(out: BytesWriter, value: m.Snapshot) -> None:
    wire.write_long(out, value.position)
    wire.start_block(out, len(value.written))
    for key, written_item in value.written.items():
        wire.write_string(out, key)
        wire.write_long(out, written_item)
    out.append(0)
    wire.start_block(out, len(value.read))
    for key, read_item in value.read.items():
        wire.write_string(out, key)
        wire.write_long(out, read_item)
    out.append(0)
    wire.write_bytes(out, value.state)
    wire.write_long(out, value.rules_revision)


def _read_snapshot(source: AvroReader) -> m.Snapshot:
    return m.Snapshot(
        source.read_long(),
        {source.read_string(): source.read_long() for _ in source.items()},
        {source.read_string(): source.read_long() for _ in source.items()},
        source.read_bytes(),
        source.read_long(),
    )


def _write_snapshot_chunk(out: BytesWriter, value: m.SnapshotChunk) -> None:
    wire.write_bytes(out, value.sha256)
    wire.write_long(out, value.number)
    wire.write_long(out, value.count)
    wire.write_bytes(out, value.content)


def _read_snapshot_chunk(source: AvroReader) -> m.SnapshotChunk:
    return m.SnapshotChunk(
        source.read_bytes(), source.read_long(), source.read_long(), source.read_bytes()
    )


def _write_unreadable_request(out: BytesWriter, value: m.UnreadableRequest) -> None:
    wire.write_string(out, value.cause)


def _read_unreadable_request(source: AvroReader) -> m.UnreadableRequest:
    return m.UnreadableRequest(source.read_string())


def _write_incident(out: BytesWriter, value: m.Incident) -> None:
    wire.write_string(out, value.runner)
    wire.write_long(out, value.offset)
    _write_fault(out, value.fault)
    wire.write_string(out, value.detail)


def _read_incident(source: AvroReader) -> m.Incident:
    return m.Incident(
        source.read_string(), source.read_long(), _read_fault(source), source.read_string()
    )


def _write_partition_parked(out: BytesWriter, value: m.PartitionParked) -> None:
    _write_incident(out, value.incident)


def _read_partition_parked(source: AvroReader) -> m.PartitionParked:
    return m.PartitionParked(_read_incident(source))


def _write_unpark_partition(out: BytesWriter, value: m.UnparkPartition) -> None:
    _write_incident(out, value.incident)
    wire.write_string(out, value.operator)
    wire.write_string(out, value.reason)


def _read_unpark_partition(source: AvroReader) -> m.UnparkPartition:
    return m.UnparkPartition(_read_incident(source), source.read_string(), source.read_string())


def _write_incident_waived(out: BytesWriter, value: m.IncidentWaived) -> None:
    _write_incident(out, value.incident)


def _read_incident_waived(source: AvroReader) -> m.IncidentWaived:
    return m.IncidentWaived(_read_incident(source))


def _write_seen_requests(out: BytesWriter, value: m.SeenRequests) -> None:
    wire.write_long(out, value.day)
    wire.start_block(out, len(value.digests))
    for key, digests_item in value.digests.items():
        wire.write_string(out, key)
        wire.write_bytes(out, digests_item)
    out.append(0)


def _read_seen_requests(source: AvroReader) -> m.SeenRequests:
    return m.SeenRequests(
        source.read_long(), {source.read_string(): source.read_bytes() for _ in source.items()}
    )


def _write_open_mass_cancel(out: BytesWriter, value: m.OpenMassCancel) -> None:
    wire.write_string(out, value.instrument)
    wire.write_bytes(out, value.digest)
    wire.write_long(out, value.unconfirmed)
    wire.write_long(out, value.cancelled)
    wire.write_long(out, value.kept)


def _read_open_mass_cancel(source: AvroReader) -> m.OpenMassCancel:
    return m.OpenMassCancel(
        source.read_name(),
        source.read_bytes(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
    )


def _write_exemption_of_0_1_0(out: BytesWriter, value: m.Exemption) -> None:
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.day)
    _write_limits_of_0_1_0(out, value.limits)


def _read_exemption_of_0_1_0(source: AvroReader) -> m.Exemption:
    return m.Exemption(source.read_name(), source.read_long(), _read_limits_of_0_1_0(source))


def _fits_exemption_of_0_1_0(value: m.Exemption) -> bool:
    return _fits_limits_of_0_1_0(value.limits)


def _write_exemption(out: BytesWriter, value: m.Exemption) -> None:
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.day)
    _write_limits(out, value.limits)


def _read_exemption(source: AvroReader) -> m.Exemption:
    return m.Exemption(source.read_name(), source.read_long(), _read_limits(source))


def _write_member_risk_state_of_0_1_0(out: BytesWriter, value: m.MemberRiskState) -> None:
    _write_member_of_0_1_0(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.start_block(out, len(value.seen))
    for seen_item in value.seen:
        _write_seen_requests(out, seen_item)
    out.append(0)
    wire.start_block(out, len(value.counted_times_us))
    for counted_times_us_item in value.counted_times_us:
        wire.write_long(out, counted_times_us_item)
    out.append(0)
    wire.start_block(out, len(value.mass_cancels))
    for key, mass_cancels_item in value.mass_cancels.items():
        wire.write_string(out, key)
        _write_open_mass_cancel(out, mass_cancels_item)
    out.append(0)
    wire.start_block(out, len(value.own_limits))
    for key, own_limits_item in value.own_limits.items():
        wire.write_string(out, key)
        _write_limits_of_0_1_0(out, own_limits_item)
    out.append(0)
    wire.start_block(out, len(value.exemptions))
    for key, exemptions_item in value.exemptions.items():
        wire.write_string(out, key)
        _write_exemption_of_0_1_0(out, exemptions_item)
    out.append(0)


def _read_member_risk_state_of_0_1_0(source: AvroReader) -> m.MemberRiskState:
    return m.MemberRiskState(
        _read_member_of_0_1_0(source),
        source.read_boolean(),
        [_read_seen_requests(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        {source.read_string(): _read_open_mass_cancel(source) for _ in source.items()},
        {source.read_string(): _read_limits_of_0_1_0(source) for _ in source.items()},
        {source.read_string(): _read_exemption_of_0_1_0(source) for _ in source.items()},
    )


def _fits_member_risk_state_of_0_1_0(value: m.MemberRiskState) -> bool:
    return (
        _fits_member_of_0_1_0(value.member)
        and all(_fits_limits_of_0_1_0(each) for each in value.own_limits.values())
        and all(_fits_exemption_of_0_1_0(each) for each in value.exemptions.values())
    )


def _write_member_risk_state(out: BytesWriter, value: m.MemberRiskState) -> None:
    _write_member(out, value.member)
    wire.write_boolean(out, value.killed)
    wire.start_block(out, len(value.seen))
    for seen_item in value.seen:
        _write_seen_requests(out, seen_item)
    out.append(0)
    wire.start_block(out, len(value.counted_times_us))
    for counted_times_us_item in value.counted_times_us:
        wire.write_long(out, counted_times_us_item)
    out.append(0)
    wire.start_block(out, len(value.mass_cancels))
    for key, mass_cancels_item in value.mass_cancels.items():
        wire.write_string(out, key)
        _write_open_mass_cancel(out, mass_cancels_item)
    out.append(0)
    wire.start_block(out, len(value.own_limits))
    for key, own_limits_item in value.own_limits.items():
        wire.write_string(out, key)
        _write_limits(out, own_limits_item)
    out.append(0)
    wire.start_block(out, len(value.exemptions))
    for key, exemptions_item in value.exemptions.items():
        wire.write_string(out, key)
        _write_exemption(out, exemptions_item)
    out.append(0)


def _read_member_risk_state(source: AvroReader) -> m.MemberRiskState:
    return m.MemberRiskState(
        _read_member(source),
        source.read_boolean(),
        [_read_seen_requests(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        {source.read_string(): _read_open_mass_cancel(source) for _ in source.items()},
        {source.read_string(): _read_limits(source) for _ in source.items()},
        {source.read_string(): _read_exemption(source) for _ in source.items()},
    )


def _write_watched_session(out: BytesWriter, value: m.WatchedSession) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.session)
    wire.write_long(out, value.expires_us)


def _read_watched_session(source: AvroReader) -> m.WatchedSession:
    return m.WatchedSession(source.read_name(), source.read_string(), source.read_long())


def _write_risk_state_of_0_1_0(out: BytesWriter, value: m.RiskState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing_of_0_1_0(out, listings_item)
    out.append(0)
    wire.start_block(out, len(value.members))
    for members_item in value.members:
        _write_member_risk_state_of_0_1_0(out, members_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.sessions))
    for sessions_item in value.sessions:
        _write_watched_session(out, sessions_item)
    out.append(0)
    if value.duties is None:
        out.append(0)
    else:
        out.append(2)
        _write_duties(out, value.duties)


def _read_risk_state_of_0_1_0(source: AvroReader) -> m.RiskState:
    return m.RiskState(
        source.read_long(),
        [_read_listing_of_0_1_0(source) for _ in source.items()],
        [_read_member_risk_state_of_0_1_0(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        [_read_watched_session(source) for _ in source.items()],
        _read_duties(source) if source.is_present() else None,
        None,
    )


def _fits_risk_state_of_0_1_0(value: m.RiskState) -> bool:
    return (
        all(_fits_listing_of_0_1_0(each) for each in value.listings)
        and all(_fits_member_risk_state_of_0_1_0(each) for each in value.members)
        and value.account_holders is None
    )


def _write_risk_state(out: BytesWriter, value: m.RiskState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing(out, listings_item)
    out.append(0)
    wire.start_block(out, len(value.members))
    for members_item in value.members:
        _write_member_risk_state(out, members_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.sessions))
    for sessions_item in value.sessions:
        _write_watched_session(out, sessions_item)
    out.append(0)
    if value.duties is None:
        out.append(0)
    else:
        out.append(2)
        _write_duties(out, value.duties)
    if value.account_holders is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.account_holders))
        for account_holders_item in value.account_holders:
            _write_member(out, account_holders_item)
        out.append(0)


def _read_risk_state(source: AvroReader) -> m.RiskState:
    return m.RiskState(
        source.read_long(),
        [_read_listing(source) for _ in source.items()],
        [_read_member_risk_state(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        [_read_watched_session(source) for _ in source.items()],
        _read_duties(source) if source.is_present() else None,
        [_read_member(source) for _ in source.items()] if source.is_present() else None,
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
    wire.write_string(out, value.session)
    wire.write_long(out, value.refilled)
    wire.write_boolean(out, value.is_held)
    wire.write_boolean(out, value.is_inactive)
    wire.write_long(out, value.filled)


def _read_order_state(source: AvroReader) -> m.OrderState:
    return m.OrderState(
        source.read_long(),
        source.read_name(),
        source.read_string(),
        _read_side(source),
        _read_terms(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        _read_place(source),
        source.read_string(),
        source.read_long(),
        source.read_boolean(),
        source.read_boolean(),
        source.read_long(),
    )


def _write_place(out: BytesWriter, value: m.Place) -> None:
    if value is m.Place.BOOK:
        out.append(0)
    elif value is m.Place.SIDE_BOOK:
        out.append(2)
    elif value is m.Place.STOPS:
        out.append(4)
    elif value is m.Place.ASIDE:
        out.append(6)


def _read_place(source: AvroReader) -> m.Place:
    index = source.read_index()
    if index == 0:
        return m.Place.BOOK
    if index == 1:
        return m.Place.SIDE_BOOK
    if index == 2:
        return m.Place.STOPS
    if index == 3:
        return m.Place.ASIDE
    raise wire.DecodeError(f"Place has no symbol {index}")


def _write_quote_state(out: BytesWriter, value: m.QuoteState) -> None:
    wire.write_string(out, value.member)
    wire.write_string(out, value.client_id)
    _write_quote_terms(out, value.terms)
    wire.write_long(out, value.bid_order_id)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)
    wire.write_string(out, value.session)


def _read_quote_state(source: AvroReader) -> m.QuoteState:
    return m.QuoteState(
        source.read_name(),
        source.read_string(),
        _read_quote_terms(source),
        source.read_long(),
        _read_parties(source) if source.is_present() else None,
        source.read_string(),
    )


def _write_day_trade(out: BytesWriter, value: m.DayTrade) -> None:
    wire.write_long(out, value.number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)


def _read_day_trade(source: AvroReader) -> m.DayTrade:
    return m.DayTrade(source.read_long(), source.read_long(), source.read_price())


def _write_trade_range(out: BytesWriter, value: m.TradeRange) -> None:
    wire.write_long(out, value.first)
    wire.write_long(out, value.last)


def _read_trade_range(source: AvroReader) -> m.TradeRange:
    return m.TradeRange(source.read_long(), source.read_long())


def _write_day_history(out: BytesWriter, value: m.DayHistory) -> None:
    wire.write_long(out, value.day)
    if value.close is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.close)
    if value.carried_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.carried_price)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    if value.static_reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.static_reference_price)
    wire.start_block(out, len(value.run_starts))
    for run_starts_item in value.run_starts:
        wire.write_long(out, run_starts_item)
    out.append(0)
    wire.start_block(out, len(value.run_prices))
    for run_prices_item in value.run_prices:
        wire.write_long(out, run_prices_item)
    out.append(0)
    wire.write_long(out, value.last_trade)
    wire.write_long(out, value.overruled_trade)
    wire.start_block(out, len(value.auctions))
    for auctions_item in value.auctions:
        _write_trade_range(out, auctions_item)
    out.append(0)
    wire.start_block(out, len(value.overnight_actions))
    for overnight_actions_item in value.overnight_actions:
        _write_corporate_action(out, overnight_actions_item)
    out.append(0)
    wire.start_block(out, len(value.closed_trades))
    for closed_trades_item in value.closed_trades:
        _write_day_trade(out, closed_trades_item)
    out.append(0)
    if value.official_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.official_price)


def _read_day_history(source: AvroReader) -> m.DayHistory:
    return m.DayHistory(
        source.read_long(),
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        [source.read_long() for _ in source.items()],
        [source.read_long() for _ in source.items()],
        source.read_long(),
        source.read_long(),
        [_read_trade_range(source) for _ in source.items()],
        [_read_corporate_action(source) for _ in source.items()],
        [_read_day_trade(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
    )


def _write_planned_price(out: BytesWriter, value: m.PlannedPrice) -> None:
    wire.write_long(out, value.from_day)
    wire.write_price(out, value.price)


def _read_planned_price(source: AvroReader) -> m.PlannedPrice:
    return m.PlannedPrice(source.read_long(), source.read_price())


def _write_session_of_0_1_0(out: BytesWriter, value: m.Session) -> None:
    _write_phase(out, value.phase)
    wire.write_long(out, value.day)
    wire.write_long(out, value.slot)
    wire.write_long(out, value.ends_us)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    wire.start_block(out, len(value.actions))
    for actions_item in value.actions:
        _write_corporate_action_of_0_1_0(out, actions_item)
    out.append(0)
    if value.static_reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.static_reference_price)
    if value.auction is None:
        out.append(0)
    else:
        out.append(2)
        _write_phase(out, value.auction)
    if value.closing_auction_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.closing_auction_price)
    if value.split_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.split_day)
    wire.write_boolean(out, value.sold_out)
    wire.write_boolean(out, value.knocked_out)
    _write_trading_status(out, value.supervised)
    if value.extra_phase is None:
        out.append(0)
    else:
        out.append(2)
        _write_phase(out, value.extra_phase)
    if value.day_trades is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.day_trades))
        for day_trades_item in value.day_trades:
            _write_day_trade(out, day_trades_item)
        out.append(0)
    if value.official_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.official_price)


def _read_session_of_0_1_0(source: AvroReader) -> m.Session:
    return m.Session(
        _read_phase(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_price() if source.is_present() else None,
        [_read_corporate_action_of_0_1_0(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
        _read_phase(source) if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_boolean(),
        source.read_boolean(),
        _read_trading_status(source),
        _read_phase(source) if source.is_present() else None,
        [_read_day_trade(source) for _ in source.items()] if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        None,
        None,
        False,
        None,
        None,
    )


def _fits_session_of_0_1_0(value: m.Session) -> bool:
    return (
        all(_fits_corporate_action_of_0_1_0(each) for each in value.actions)
        and value.history is None
        and value.planned_price is None
        and value.shows_orders is False
        and value.cancellations_end_us is None
        and value.missed_auction is None
    )


def _write_session(out: BytesWriter, value: m.Session) -> None:
    _write_phase(out, value.phase)
    wire.write_long(out, value.day)
    wire.write_long(out, value.slot)
    wire.write_long(out, value.ends_us)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    wire.start_block(out, len(value.actions))
    for actions_item in value.actions:
        _write_corporate_action(out, actions_item)
    out.append(0)
    if value.static_reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.static_reference_price)
    if value.auction is None:
        out.append(0)
    else:
        out.append(2)
        _write_phase(out, value.auction)
    if value.closing_auction_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.closing_auction_price)
    if value.split_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.split_day)
    wire.write_boolean(out, value.sold_out)
    wire.write_boolean(out, value.knocked_out)
    _write_trading_status(out, value.supervised)
    if value.extra_phase is None:
        out.append(0)
    else:
        out.append(2)
        _write_phase(out, value.extra_phase)
    if value.day_trades is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.day_trades))
        for day_trades_item in value.day_trades:
            _write_day_trade(out, day_trades_item)
        out.append(0)
    if value.official_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.official_price)
    if value.history is None:
        out.append(0)
    else:
        out.append(2)
        _write_day_history(out, value.history)
    if value.planned_price is None:
        out.append(0)
    else:
        out.append(2)
        _write_planned_price(out, value.planned_price)
    wire.write_boolean(out, value.shows_orders)
    if value.cancellations_end_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.cancellations_end_us)
    if value.missed_auction is None:
        out.append(0)
    else:
        out.append(2)
        _write_phase(out, value.missed_auction)


def _read_session(source: AvroReader) -> m.Session:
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
        _read_trading_status(source),
        _read_phase(source) if source.is_present() else None,
        [_read_day_trade(source) for _ in source.items()] if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        _read_day_history(source) if source.is_present() else None,
        _read_planned_price(source) if source.is_present() else None,
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
        _read_phase(source) if source.is_present() else None,
    )


def _write_market_state_of_0_1_0(out: BytesWriter, value: m.MarketState) -> None:
    _write_instrument_of_0_1_0(out, value.instrument)
    _write_session_of_0_1_0(out, value.session)
    wire.write_long(out, value.last_order_id)
    wire.write_long(out, value.last_trade_number)
    wire.write_long(out, value.last_stamp)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_order_state(out, orders_item)
    out.append(0)
    wire.start_block(out, len(value.quotes))
    for quotes_item in value.quotes:
        _write_quote_state(out, quotes_item)
    out.append(0)
    wire.write_long(out, value.first_trade_today)
    wire.start_block(out, len(value.cancelled_trades))
    for cancelled_trades_item in value.cancelled_trades:
        wire.write_long(out, cancelled_trades_item)
    out.append(0)


def _read_market_state_of_0_1_0(source: AvroReader) -> m.MarketState:
    return m.MarketState(
        _read_instrument_of_0_1_0(source),
        _read_session_of_0_1_0(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        [_read_order_state(source) for _ in source.items()],
        [_read_quote_state(source) for _ in source.items()],
        source.read_long(),
        [source.read_long() for _ in source.items()],
    )


def _fits_market_state_of_0_1_0(value: m.MarketState) -> bool:
    return _fits_instrument_of_0_1_0(value.instrument) and _fits_session_of_0_1_0(value.session)


def _write_market_state(out: BytesWriter, value: m.MarketState) -> None:
    _write_instrument(out, value.instrument)
    _write_session(out, value.session)
    wire.write_long(out, value.last_order_id)
    wire.write_long(out, value.last_trade_number)
    wire.write_long(out, value.last_stamp)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_order_state(out, orders_item)
    out.append(0)
    wire.start_block(out, len(value.quotes))
    for quotes_item in value.quotes:
        _write_quote_state(out, quotes_item)
    out.append(0)
    wire.write_long(out, value.first_trade_today)
    wire.start_block(out, len(value.cancelled_trades))
    for cancelled_trades_item in value.cancelled_trades:
        wire.write_long(out, cancelled_trades_item)
    out.append(0)


def _read_market_state(source: AvroReader) -> m.MarketState:
    return m.MarketState(
        _read_instrument(source),
        _read_session(source),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        [_read_order_state(source) for _ in source.items()],
        [_read_quote_state(source) for _ in source.items()],
        source.read_long(),
        [source.read_long() for _ in source.items()],
    )


def _write_announcement_of_0_1_0(out: BytesWriter, value: m.Announcement) -> None:
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.from_us)
    wire.write_long(out, value.until_us)
    wire.write_boolean(out, value.was_followed)


def _read_announcement_of_0_1_0(source: AvroReader) -> m.Announcement:
    return m.Announcement(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
        "",
        "",
        "",
        "",
    )


def _fits_announcement_of_0_1_0(value: m.Announcement) -> bool:
    return (
        value.buyer == ""
        and value.buy_client_id == ""
        and value.seller == ""
        and value.sell_client_id == ""
    )


def _write_announcement(out: BytesWriter, value: m.Announcement) -> None:
    wire.write_long(out, value.number)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.from_us)
    wire.write_long(out, value.until_us)
    wire.write_boolean(out, value.was_followed)
    wire.write_string(out, value.buyer)
    wire.write_string(out, value.buy_client_id)
    wire.write_string(out, value.seller)
    wire.write_string(out, value.sell_client_id)


def _read_announcement(source: AvroReader) -> m.Announcement:
    return m.Announcement(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
    )


def _write_matching_state_of_0_1_0(out: BytesWriter, value: m.MatchingState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.member_partitions))
    for key, member_partitions_item in value.member_partitions.items():
        wire.write_string(out, key)
        wire.write_long(out, member_partitions_item)
    out.append(0)
    wire.start_block(out, len(value.killed_members))
    for killed_members_item in value.killed_members:
        wire.write_string(out, killed_members_item)
    out.append(0)
    wire.start_block(out, len(value.markets))
    for markets_item in value.markets:
        _write_market_state_of_0_1_0(out, markets_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.suspended_members))
    for suspended_members_item in value.suspended_members:
        wire.write_string(out, suspended_members_item)
    out.append(0)
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing_of_0_1_0(out, listings_item)
    out.append(0)
    wire.start_block(out, len(value.announcements))
    for announcements_item in value.announcements:
        _write_announcement_of_0_1_0(out, announcements_item)
    out.append(0)


def _read_matching_state_of_0_1_0(source: AvroReader) -> m.MatchingState:
    return m.MatchingState(
        source.read_long(),
        {source.read_string(): source.read_long() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [_read_market_state_of_0_1_0(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        [_read_listing_of_0_1_0(source) for _ in source.items()],
        [_read_announcement_of_0_1_0(source) for _ in source.items()],
        None,
        60,
        None,
        None,
    )


def _fits_matching_state_of_0_1_0(value: m.MatchingState) -> bool:
    return (
        all(_fits_market_state_of_0_1_0(each) for each in value.markets)
        and all(_fits_listing_of_0_1_0(each) for each in value.listings)
        and all(_fits_announcement_of_0_1_0(each) for each in value.announcements)
        and value.heartbeats is None
        and value.outage_after_s == 60
        and value.own_halts is None
        and value.market_halts is None
    )


def _write_matching_state(out: BytesWriter, value: m.MatchingState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.member_partitions))
    for key, member_partitions_item in value.member_partitions.items():
        wire.write_string(out, key)
        wire.write_long(out, member_partitions_item)
    out.append(0)
    wire.start_block(out, len(value.killed_members))
    for killed_members_item in value.killed_members:
        wire.write_string(out, killed_members_item)
    out.append(0)
    wire.start_block(out, len(value.markets))
    for markets_item in value.markets:
        _write_market_state(out, markets_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.suspended_members))
    for suspended_members_item in value.suspended_members:
        wire.write_string(out, suspended_members_item)
    out.append(0)
    wire.start_block(out, len(value.listings))
    for listings_item in value.listings:
        _write_listing(out, listings_item)
    out.append(0)
    wire.start_block(out, len(value.announcements))
    for announcements_item in value.announcements:
        _write_announcement(out, announcements_item)
    out.append(0)
    if value.heartbeats is None:
        out.append(0)
    else:
        out.append(2)
        _write_heartbeat_state(out, value.heartbeats)
    wire.write_long(out, value.outage_after_s)
    if value.own_halts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.own_halts))
        for key, own_halts_item in value.own_halts.items():
            wire.write_string(out, key)
            _write_halt(out, own_halts_item)
        out.append(0)
    if value.market_halts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.market_halts))
        for key, market_halts_item in value.market_halts.items():
            wire.write_string(out, key)
            _write_halt(out, market_halts_item)
        out.append(0)


def _read_matching_state(source: AvroReader) -> m.MatchingState:
    return m.MatchingState(
        source.read_long(),
        {source.read_string(): source.read_long() for _ in source.items()},
        [source.read_string() for _ in source.items()],
        [_read_market_state(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        [source.read_string() for _ in source.items()],
        [_read_listing(source) for _ in source.items()],
        [_read_announcement(source) for _ in source.items()],
        _read_heartbeat_state(source) if source.is_present() else None,
        source.read_long(),
        {source.read_string(): _read_halt(source) for _ in source.items()}
        if source.is_present()
        else None,
        {source.read_string(): _read_halt(source) for _ in source.items()}
        if source.is_present()
        else None,
    )


def _write_level_state_of_0_1_0(out: BytesWriter, value: m.LevelState) -> None:
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_level_state_of_0_1_0(source: AvroReader) -> m.LevelState:
    return m.LevelState(
        _read_side(source), source.read_price(), source.read_long(), source.read_long(), None
    )


def _fits_level_state_of_0_1_0(value: m.LevelState) -> bool:
    return value.first_orders is None


def _write_level_state(out: BytesWriter, value: m.LevelState) -> None:
    _write_side(out, value.side)
    wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)
    if value.first_orders is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.first_orders))
        for first_orders_item in value.first_orders:
            _write_shown_order(out, first_orders_item)
        out.append(0)


def _read_level_state(source: AvroReader) -> m.LevelState:
    return m.LevelState(
        _read_side(source),
        source.read_price(),
        source.read_long(),
        source.read_long(),
        [_read_shown_order(source) for _ in source.items()] if source.is_present() else None,
    )


def _write_depth_state_of_0_1_0(out: BytesWriter, value: m.DepthState) -> None:
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.currency)
    wire.write_boolean(out, value.in_percent)
    wire.write_long(out, value.last_update_number)
    wire.start_block(out, len(value.levels))
    for levels_item in value.levels:
        _write_level_state_of_0_1_0(out, levels_item)
    out.append(0)


def _read_depth_state_of_0_1_0(source: AvroReader) -> m.DepthState:
    return m.DepthState(
        source.read_name(),
        source.read_name(),
        source.read_boolean(),
        source.read_long(),
        [_read_level_state_of_0_1_0(source) for _ in source.items()],
    )


def _fits_depth_state_of_0_1_0(value: m.DepthState) -> bool:
    return all(_fits_level_state_of_0_1_0(each) for each in value.levels)


def _write_depth_state(out: BytesWriter, value: m.DepthState) -> None:
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.currency)
    wire.write_boolean(out, value.in_percent)
    wire.write_long(out, value.last_update_number)
    wire.start_block(out, len(value.levels))
    for levels_item in value.levels:
        _write_level_state(out, levels_item)
    out.append(0)


def _read_depth_state(source: AvroReader) -> m.DepthState:
    return m.DepthState(
        source.read_name(),
        source.read_name(),
        source.read_boolean(),
        source.read_long(),
        [_read_level_state(source) for _ in source.items()],
    )


def _write_market_data_state_of_0_1_0(out: BytesWriter, value: m.MarketDataState) -> None:
    wire.start_block(out, len(value.depths))
    for depths_item in value.depths:
        _write_depth_state_of_0_1_0(out, depths_item)
    out.append(0)


def _read_market_data_state_of_0_1_0(source: AvroReader) -> m.MarketDataState:
    return m.MarketDataState([_read_depth_state_of_0_1_0(source) for _ in source.items()])


def _fits_market_data_state_of_0_1_0(value: m.MarketDataState) -> bool:
    return all(_fits_depth_state_of_0_1_0(each) for each in value.depths)


def _write_market_data_state(out: BytesWriter, value: m.MarketDataState) -> None:
    wire.start_block(out, len(value.depths))
    for depths_item in value.depths:
        _write_depth_state(out, depths_item)
    out.append(0)


def _read_market_data_state(source: AvroReader) -> m.MarketDataState:
    return m.MarketDataState([_read_depth_state(source) for _ in source.items()])


def _write_report_day(out: BytesWriter, value: m.ReportDay) -> None:
    wire.write_long(out, value.day)
    wire.write_long(out, value.first_sequence)
    wire.start_block(out, len(value.digests))
    for digests_item in value.digests:
        wire.write_bytes(out, digests_item)
    out.append(0)
    wire.start_block(out, len(value.sequences))
    for sequences_item in value.sequences:
        wire.write_long(out, sequences_item)
    out.append(0)


def _read_report_day(source: AvroReader) -> m.ReportDay:
    return m.ReportDay(
        source.read_long(),
        source.read_long(),
        [source.read_bytes() for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _write_open_order_of_0_1_0(out: BytesWriter, value: m.OpenOrder) -> None:
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_long(out, value.order_id)
    _write_side(out, value.side)
    _write_terms(out, value.terms)
    wire.write_long(out, value.open_quantity)
    wire.write_long(out, value.last_day)
    wire.write_boolean(out, value.is_held)
    wire.write_boolean(out, value.is_inactive)
    wire.write_long(out, value.filled_quantity)
    wire.write_long(out, value.average_price)
    wire.write_long(out, value.value_remainder)


def _read_open_order_of_0_1_0(source: AvroReader) -> m.OpenOrder:
    return m.OpenOrder(
        source.read_name(),
        source.read_string(),
        source.read_long(),
        _read_side(source),
        _read_terms(source),
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
        source.read_boolean(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        None,
    )


def _fits_open_order_of_0_1_0(value: m.OpenOrder) -> bool:
    return value.changed_us is None


def _write_open_order(out: BytesWriter, value: m.OpenOrder) -> None:
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    wire.write_long(out, value.order_id)
    _write_side(out, value.side)
    _write_terms(out, value.terms)
    wire.write_long(out, value.open_quantity)
    wire.write_long(out, value.last_day)
    wire.write_boolean(out, value.is_held)
    wire.write_boolean(out, value.is_inactive)
    wire.write_long(out, value.filled_quantity)
    wire.write_long(out, value.average_price)
    wire.write_long(out, value.value_remainder)
    if value.changed_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.changed_us)


def _read_open_order(source: AvroReader) -> m.OpenOrder:
    return m.OpenOrder(
        source.read_name(),
        source.read_string(),
        source.read_long(),
        _read_side(source),
        _read_terms(source),
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
        source.read_boolean(),
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_long() if source.is_present() else None,
    )


def _write_member_reports_state_of_0_1_0(out: BytesWriter, value: m.MemberReportsState) -> None:
    wire.write_string(out, value.member)
    wire.write_long(out, value.first_sequence)
    wire.start_block(out, len(value.offsets))
    for offsets_item in value.offsets:
        wire.write_long(out, offsets_item)
    out.append(0)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_report_day(out, days_item)
    out.append(0)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_open_order_of_0_1_0(out, orders_item)
    out.append(0)


def _read_member_reports_state_of_0_1_0(source: AvroReader) -> m.MemberReportsState:
    return m.MemberReportsState(
        source.read_name(),
        source.read_long(),
        [source.read_long() for _ in source.items()],
        [_read_report_day(source) for _ in source.items()],
        [_read_open_order_of_0_1_0(source) for _ in source.items()],
    )


def _fits_member_reports_state_of_0_1_0(value: m.MemberReportsState) -> bool:
    return all(_fits_open_order_of_0_1_0(each) for each in value.orders)


def _write_member_reports_state(out: BytesWriter, value: m.MemberReportsState) -> None:
    wire.write_string(out, value.member)
    wire.write_long(out, value.first_sequence)
    wire.start_block(out, len(value.offsets))
    for offsets_item in value.offsets:
        wire.write_long(out, offsets_item)
    out.append(0)
    wire.start_block(out, len(value.days))
    for days_item in value.days:
        _write_report_day(out, days_item)
    out.append(0)
    wire.start_block(out, len(value.orders))
    for orders_item in value.orders:
        _write_open_order(out, orders_item)
    out.append(0)


def _read_member_reports_state(source: AvroReader) -> m.MemberReportsState:
    return m.MemberReportsState(
        source.read_name(),
        source.read_long(),
        [source.read_long() for _ in source.items()],
        [_read_report_day(source) for _ in source.items()],
        [_read_open_order(source) for _ in source.items()],
    )


def _write_report_index_state_of_0_1_0(out: BytesWriter, value: m.ReportIndexState) -> None:
    wire.start_block(out, len(value.members))
    for members_item in value.members:
        _write_member_reports_state_of_0_1_0(out, members_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)


def _read_report_index_state_of_0_1_0(source: AvroReader) -> m.ReportIndexState:
    return m.ReportIndexState(
        [_read_member_reports_state_of_0_1_0(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _fits_report_index_state_of_0_1_0(value: m.ReportIndexState) -> bool:
    return all(_fits_member_reports_state_of_0_1_0(each) for each in value.members)


def _write_report_index_state(out: BytesWriter, value: m.ReportIndexState) -> None:
    wire.start_block(out, len(value.members))
    for members_item in value.members:
        _write_member_reports_state(out, members_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)


def _read_report_index_state(source: AvroReader) -> m.ReportIndexState:
    return m.ReportIndexState(
        [_read_member_reports_state(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
    )


def _write_trading_status(out: BytesWriter, value: m.TradingStatus) -> None:
    if value is m.TradingStatus.ACTIVE:
        out.append(0)
    elif value is m.TradingStatus.HALTED:
        out.append(2)
    elif value is m.TradingStatus.SOLD_OUT:
        out.append(4)
    elif value is m.TradingStatus.KNOCKED_OUT:
        out.append(6)
    elif value is m.TradingStatus.HELD:
        out.append(8)


def _read_trading_status(source: AvroReader) -> m.TradingStatus:
    index = source.read_index()
    if index == 0:
        return m.TradingStatus.ACTIVE
    if index == 1:
        return m.TradingStatus.HALTED
    if index == 2:
        return m.TradingStatus.SOLD_OUT
    if index == 3:
        return m.TradingStatus.KNOCKED_OUT
    if index == 4:
        return m.TradingStatus.HELD
    raise wire.DecodeError(f"TradingStatus has no symbol {index}")


def _write_set_status_of_0_1_0(out: BytesWriter, value: m.SetStatus) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_trading_status(out, value.status)


def _read_set_status_of_0_1_0(source: AvroReader) -> m.SetStatus:
    return m.SetStatus(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        _read_trading_status(source),
        "",
        None,
    )


def _fits_set_status_of_0_1_0(value: m.SetStatus) -> bool:
    return value.reason == "" and value.until_us is None


def _write_set_status(out: BytesWriter, value: m.SetStatus) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_trading_status(out, value.status)
    wire.write_string(out, value.reason)
    if value.until_us is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.until_us)


def _read_set_status(source: AvroReader) -> m.SetStatus:
    return m.SetStatus(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        _read_trading_status(source),
        source.read_string(),
        source.read_long() if source.is_present() else None,
    )


def _write_corporate_action_of_0_1_0(out: BytesWriter, value: m.CorporateAction) -> None:
    wire.write_long(out, value.ex_day)
    wire.write_long(out, value.old_shares)
    wire.write_long(out, value.new_shares)
    wire.write_price(out, value.cash)


def _read_corporate_action_of_0_1_0(source: AvroReader) -> m.CorporateAction:
    return m.CorporateAction(
        source.read_long(), source.read_long(), source.read_long(), source.read_price(), None
    )


def _fits_corporate_action_of_0_1_0(value: m.CorporateAction) -> bool:
    return value.factor is None


def _write_corporate_action(out: BytesWriter, value: m.CorporateAction) -> None:
    wire.write_long(out, value.ex_day)
    wire.write_long(out, value.old_shares)
    wire.write_long(out, value.new_shares)
    wire.write_price(out, value.cash)
    if value.factor is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.factor)


def _read_corporate_action(source: AvroReader) -> m.CorporateAction:
    return m.CorporateAction(
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_price() if source.is_present() else None,
    )


def _write_declare_corporate_action_of_0_1_0(
    out: BytesWriter, value: m.DeclareCorporateAction
) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_corporate_action_of_0_1_0(out, value.action)
    wire.write_boolean(out, value.withdraw)


def _read_declare_corporate_action_of_0_1_0(source: AvroReader) -> m.DeclareCorporateAction:
    return m.DeclareCorporateAction(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        _read_corporate_action_of_0_1_0(source),
        source.read_boolean(),
    )


def _fits_declare_corporate_action_of_0_1_0(value: m.DeclareCorporateAction) -> bool:
    return _fits_corporate_action_of_0_1_0(value.action)


def _write_declare_corporate_action(out: BytesWriter, value: m.DeclareCorporateAction) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_corporate_action(out, value.action)
    wire.write_boolean(out, value.withdraw)


def _read_declare_corporate_action(source: AvroReader) -> m.DeclareCorporateAction:
    return m.DeclareCorporateAction(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        _read_corporate_action(source),
        source.read_boolean(),
    )


def _write_set_reference_price(out: BytesWriter, value: m.SetReferencePrice) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    wire.write_price(out, value.price)
    wire.write_string(out, value.reason)
    if value.from_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.from_day)


def _read_set_reference_price(source: AvroReader) -> m.SetReferencePrice:
    return m.SetReferencePrice(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_price(),
        source.read_string(),
        source.read_long() if source.is_present() else None,
    )


def _write_configure_venue_of_0_1_0(out: BytesWriter, value: m.ConfigureVenue) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    _write_venue_rules_of_0_1_0(out, value.rules)


def _read_configure_venue_of_0_1_0(source: AvroReader) -> m.ConfigureVenue:
    return m.ConfigureVenue(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_venue_rules_of_0_1_0(source),
    )


def _fits_configure_venue_of_0_1_0(value: m.ConfigureVenue) -> bool:
    return _fits_venue_rules_of_0_1_0(value.rules)


def _write_configure_venue(out: BytesWriter, value: m.ConfigureVenue) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    _write_venue_rules(out, value.rules)


def _read_configure_venue(source: AvroReader) -> m.ConfigureVenue:
    return m.ConfigureVenue(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_venue_rules(source),
    )


def _write_list_instrument_of_0_1_0(out: BytesWriter, value: m.ListInstrument) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    _write_particulars_of_0_1_0(out, value.particulars)
    if value.from_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.from_day)


def _read_list_instrument_of_0_1_0(source: AvroReader) -> m.ListInstrument:
    return m.ListInstrument(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_particulars_of_0_1_0(source),
        source.read_long() if source.is_present() else None,
    )


def _fits_list_instrument_of_0_1_0(value: m.ListInstrument) -> bool:
    return _fits_particulars_of_0_1_0(value.particulars)


def _write_list_instrument(out: BytesWriter, value: m.ListInstrument) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    _write_particulars(out, value.particulars)
    if value.from_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.from_day)


def _read_list_instrument(source: AvroReader) -> m.ListInstrument:
    return m.ListInstrument(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_particulars(source),
        source.read_long() if source.is_present() else None,
    )


def _write_change_of_0_1_0(out: BytesWriter, value: m.Change) -> None:
    wire.write_long(out, value.from_day)
    wire.start_block(out, len(value.changed))
    for changed_item in value.changed:
        wire.write_string(out, changed_item)
    out.append(0)
    _write_particulars_of_0_1_0(out, value.particulars)
    if value.last_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.last_day)


def _read_change_of_0_1_0(source: AvroReader) -> m.Change:
    return m.Change(
        source.read_long(),
        [source.read_string() for _ in source.items()],
        _read_particulars_of_0_1_0(source),
        source.read_long() if source.is_present() else None,
    )


def _fits_change_of_0_1_0(value: m.Change) -> bool:
    return _fits_particulars_of_0_1_0(value.particulars)


def _write_change(out: BytesWriter, value: m.Change) -> None:
    wire.write_long(out, value.from_day)
    wire.start_block(out, len(value.changed))
    for changed_item in value.changed:
        wire.write_string(out, changed_item)
    out.append(0)
    _write_particulars(out, value.particulars)
    if value.last_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.last_day)


def _read_change(source: AvroReader) -> m.Change:
    return m.Change(
        source.read_long(),
        [source.read_string() for _ in source.items()],
        _read_particulars(source),
        source.read_long() if source.is_present() else None,
    )


def _write_change_instrument_of_0_1_0(out: BytesWriter, value: m.ChangeInstrument) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_change_of_0_1_0(out, value.change)


def _read_change_instrument_of_0_1_0(source: AvroReader) -> m.ChangeInstrument:
    return m.ChangeInstrument(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        _read_change_of_0_1_0(source),
    )


def _fits_change_instrument_of_0_1_0(value: m.ChangeInstrument) -> bool:
    return _fits_change_of_0_1_0(value.change)


def _write_change_instrument(out: BytesWriter, value: m.ChangeInstrument) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    _write_change(out, value.change)


def _read_change_instrument(source: AvroReader) -> m.ChangeInstrument:
    return m.ChangeInstrument(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        _read_change(source),
    )


def _write_review_instrument(out: BytesWriter, value: m.ReviewInstrument) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    if value.market_cap is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.market_cap)
    if value.average_turnover is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.average_turnover)
    if value.average_trades is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.average_trades)
    if value.from_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.from_day)


def _read_review_instrument(source: AvroReader) -> m.ReviewInstrument:
    return m.ReviewInstrument(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
    )


def _write_admit_member_of_0_1_0(out: BytesWriter, value: m.AdmitMember) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    _write_member_of_0_1_0(out, value.member)


def _read_admit_member_of_0_1_0(source: AvroReader) -> m.AdmitMember:
    return m.AdmitMember(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_member_of_0_1_0(source),
    )


def _fits_admit_member_of_0_1_0(value: m.AdmitMember) -> bool:
    return _fits_member_of_0_1_0(value.member)


def _write_admit_member(out: BytesWriter, value: m.AdmitMember) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    _write_member(out, value.member)


def _read_admit_member(source: AvroReader) -> m.AdmitMember:
    return m.AdmitMember(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        _read_member(source),
    )


def _write_change_member_of_0_1_0(out: BytesWriter, value: m.ChangeMember) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.member)
    if value.active is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_boolean(out, value.active)
    if value.max_orders_per_second is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_orders_per_second)


def _read_change_member_of_0_1_0(source: AvroReader) -> m.ChangeMember:
    return m.ChangeMember(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_boolean() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        None,
        None,
        None,
        None,
        None,
        None,
        None,
    )


def _fits_change_member_of_0_1_0(value: m.ChangeMember) -> bool:
    return (
        value.name is None
        and value.lei is None
        and value.add_position_accounts is None
        and value.remove_position_accounts is None
        and value.add_segregated_accounts is None
        and value.remove_segregated_accounts is None
        and value.settlement_accounts is None
    )


def _write_change_member(out: BytesWriter, value: m.ChangeMember) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.member)
    if value.active is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_boolean(out, value.active)
    if value.max_orders_per_second is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_orders_per_second)
    if value.name is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_string(out, value.name)
    if value.lei is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_string(out, value.lei)
    if value.add_position_accounts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.add_position_accounts))
        for add_position_accounts_item in value.add_position_accounts:
            wire.write_string(out, add_position_accounts_item)
        out.append(0)
    if value.remove_position_accounts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.remove_position_accounts))
        for remove_position_accounts_item in value.remove_position_accounts:
            wire.write_string(out, remove_position_accounts_item)
        out.append(0)
    if value.add_segregated_accounts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.add_segregated_accounts))
        for add_segregated_accounts_item in value.add_segregated_accounts:
            wire.write_string(out, add_segregated_accounts_item)
        out.append(0)
    if value.remove_segregated_accounts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.remove_segregated_accounts))
        for remove_segregated_accounts_item in value.remove_segregated_accounts:
            wire.write_string(out, remove_segregated_accounts_item)
        out.append(0)
    if value.settlement_accounts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.settlement_accounts))
        for key, settlement_accounts_item in value.settlement_accounts.items():
            wire.write_string(out, key)
            wire.write_string(out, settlement_accounts_item)
        out.append(0)


def _read_change_member(source: AvroReader) -> m.ChangeMember:
    return m.ChangeMember(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_boolean() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_string() if source.is_present() else None,
        source.read_string() if source.is_present() else None,
        [source.read_string() for _ in source.items()] if source.is_present() else None,
        [source.read_string() for _ in source.items()] if source.is_present() else None,
        [source.read_string() for _ in source.items()] if source.is_present() else None,
        [source.read_string() for _ in source.items()] if source.is_present() else None,
        {source.read_string(): source.read_string() for _ in source.items()}
        if source.is_present()
        else None,
    )


def _write_set_trader(out: BytesWriter, value: m.SetTrader) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.member)
    wire.write_string(out, value.trader)
    wire.write_boolean(out, value.active)


def _read_set_trader(source: AvroReader) -> m.SetTrader:
    return m.SetTrader(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_name(),
        source.read_boolean(),
    )


def _write_grant_exception_of_0_1_0(out: BytesWriter, value: m.GrantException) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    _write_limits_of_0_1_0(out, value.limits)
    wire.write_string(out, value.reason)


def _read_grant_exception_of_0_1_0(source: AvroReader) -> m.GrantException:
    return m.GrantException(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        _read_limits_of_0_1_0(source),
        source.read_string(),
    )


def _fits_grant_exception_of_0_1_0(value: m.GrantException) -> bool:
    return _fits_limits_of_0_1_0(value.limits)


def _write_grant_exception(out: BytesWriter, value: m.GrantException) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.client_id)
    _write_limits(out, value.limits)
    wire.write_string(out, value.reason)


def _read_grant_exception(source: AvroReader) -> m.GrantException:
    return m.GrantException(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        _read_limits(source),
        source.read_string(),
    )


def _write_cancel_trade(out: BytesWriter, value: m.CancelTrade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_string(out, value.reason)


def _read_cancel_trade(source: AvroReader) -> m.CancelTrade:
    return m.CancelTrade(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_long(),
        source.read_string(),
    )


def _write_correct_trade_of_0_1_0(out: BytesWriter, value: m.CorrectTrade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    _write_side(out, value.side)
    wire.write_string(out, value.account_type)
    wire.write_string(out, value.settlement_account)


def _read_correct_trade_of_0_1_0(source: AvroReader) -> m.CorrectTrade:
    return m.CorrectTrade(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_long(),
        _read_side(source),
        source.read_name(),
        source.read_name(),
        None,
    )


def _fits_correct_trade_of_0_1_0(value: m.CorrectTrade) -> bool:
    return value.account_types is None


def _write_correct_trade(out: BytesWriter, value: m.CorrectTrade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    _write_side(out, value.side)
    wire.write_string(out, value.account_type)
    wire.write_string(out, value.settlement_account)
    if value.account_types is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.account_types))
        for key, account_types_item in value.account_types.items():
            wire.write_string(out, key)
            _write_account_type(out, account_types_item)
        out.append(0)


def _read_correct_trade(source: AvroReader) -> m.CorrectTrade:
    return m.CorrectTrade(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_long(),
        _read_side(source),
        source.read_name(),
        source.read_name(),
        {source.read_string(): _read_account_type(source) for _ in source.items()}
        if source.is_present()
        else None,
    )


def _write_withdraw_order(out: BytesWriter, value: m.WithdrawOrder) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.member)
    wire.write_string(out, value.order_client_id)
    wire.write_boolean(out, value.hold)
    wire.write_string(out, value.reason)


def _read_withdraw_order(source: AvroReader) -> m.WithdrawOrder:
    return m.WithdrawOrder(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_boolean(),
        source.read_string(),
    )


def _write_rerun_auction(out: BytesWriter, value: m.RerunAuction) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.reason)


def _read_rerun_auction(source: AvroReader) -> m.RerunAuction:
    return m.RerunAuction(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_name(),
        source.read_string(),
    )


def _write_day_figures(out: BytesWriter, value: m.DayFigures) -> None:
    wire.write_long(out, value.day)
    wire.write_long(out, value.trades)
    wire.write_price(out, value.turnover)


def _read_day_figures(source: AvroReader) -> m.DayFigures:
    return m.DayFigures(source.read_long(), source.read_long(), source.read_price())


def _write_day_cleared(out: BytesWriter, value: m.DayCleared) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_day_figures(out, value.figures)


def _read_day_cleared(source: AvroReader) -> m.DayCleared:
    return m.DayCleared(source.read_long(), source.read_name(), _read_day_figures(source))


def _write_alert_kind_of_0_1_0(out: BytesWriter, value: m.AlertKind) -> None:
    if value is m.AlertKind.CROSS_NOT_FOLLOWED:
        out.append(0)
    elif value is m.AlertKind.RATIO_EXCEEDED:
        out.append(2)
    elif value is m.AlertKind.SHORT_CODES_MISSING:
        out.append(4)
    elif value is m.AlertKind.SHORT_SALE_LATE:
        out.append(6)


def _read_alert_kind_of_0_1_0(source: AvroReader) -> m.AlertKind:
    index = source.read_index()
    if index == 0:
        return m.AlertKind.CROSS_NOT_FOLLOWED
    if index == 1:
        return m.AlertKind.RATIO_EXCEEDED
    if index == 2:
        return m.AlertKind.SHORT_CODES_MISSING
    if index == 3:
        return m.AlertKind.SHORT_SALE_LATE
    raise wire.DecodeError(f"AlertKind has no symbol {index}")


def _fits_alert_kind_of_0_1_0(value: m.AlertKind) -> bool:
    return (
        value is m.AlertKind.CROSS_NOT_FOLLOWED
        or value is m.AlertKind.RATIO_EXCEEDED
        or value is m.AlertKind.SHORT_CODES_MISSING
        or value is m.AlertKind.SHORT_SALE_LATE
    )


def _write_alert_kind(out: BytesWriter, value: m.AlertKind) -> None:
    if value is m.AlertKind.CROSS_NOT_FOLLOWED:
        out.append(0)
    elif value is m.AlertKind.RATIO_EXCEEDED:
        out.append(2)
    elif value is m.AlertKind.SHORT_CODES_MISSING:
        out.append(4)
    elif value is m.AlertKind.SHORT_SALE_LATE:
        out.append(6)
    elif value is m.AlertKind.NO_MARKET_MAKER:
        out.append(8)
    elif value is m.AlertKind.REVIEW_OVERDUE:
        out.append(10)
    elif value is m.AlertKind.WRONG_TICK_BAND:
        out.append(12)
    elif value is m.AlertKind.PRICE_NOT_ADJUSTED:
        out.append(14)
    elif value is m.AlertKind.LEI_MISSING:
        out.append(16)
    elif value is m.AlertKind.ACCOUNT_SHARED:
        out.append(18)
    elif value is m.AlertKind.PACKAGE_SIZE_UNCHECKED:
        out.append(20)
    elif value is m.AlertKind.OUTAGE:
        out.append(22)


def _read_alert_kind(source: AvroReader) -> m.AlertKind:
    index = source.read_index()
    if index == 0:
        return m.AlertKind.CROSS_NOT_FOLLOWED
    if index == 1:
        return m.AlertKind.RATIO_EXCEEDED
    if index == 2:
        return m.AlertKind.SHORT_CODES_MISSING
    if index == 3:
        return m.AlertKind.SHORT_SALE_LATE
    if index == 4:
        return m.AlertKind.NO_MARKET_MAKER
    if index == 5:
        return m.AlertKind.REVIEW_OVERDUE
    if index == 6:
        return m.AlertKind.WRONG_TICK_BAND
    if index == 7:
        return m.AlertKind.PRICE_NOT_ADJUSTED
    if index == 8:
        return m.AlertKind.LEI_MISSING
    if index == 9:
        return m.AlertKind.ACCOUNT_SHARED
    if index == 10:
        return m.AlertKind.PACKAGE_SIZE_UNCHECKED
    if index == 11:
        return m.AlertKind.OUTAGE
    raise wire.DecodeError(f"AlertKind has no symbol {index}")


def _write_alert_of_0_1_0(out: BytesWriter, value: m.Alert) -> None:
    wire.write_long(out, value.time_us)
    _write_alert_kind_of_0_1_0(out, value.kind)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.text)


def _read_alert_of_0_1_0(source: AvroReader) -> m.Alert:
    return m.Alert(
        source.read_long(),
        _read_alert_kind_of_0_1_0(source),
        source.read_name(),
        source.read_name(),
        source.read_string(),
    )


def _fits_alert_of_0_1_0(value: m.Alert) -> bool:
    return _fits_alert_kind_of_0_1_0(value.kind)


def _write_alert(out: BytesWriter, value: m.Alert) -> None:
    wire.write_long(out, value.time_us)
    _write_alert_kind(out, value.kind)
    wire.write_string(out, value.member)
    wire.write_string(out, value.instrument)
    wire.write_string(out, value.text)


def _read_alert(source: AvroReader) -> m.Alert:
    return m.Alert(
        source.read_long(),
        _read_alert_kind(source),
        source.read_name(),
        source.read_name(),
        source.read_string(),
    )


def _write_command_confirmed_of_0_1_0(out: BytesWriter, value: m.CommandConfirmed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    if value.refusal is None:
        out.append(0)
    else:
        out.append(2)
        _write_refusal(out, value.refusal)


def _read_command_confirmed_of_0_1_0(source: AvroReader) -> m.CommandConfirmed:
    return m.CommandConfirmed(
        source.read_long(),
        source.read_string(),
        _read_refusal(source) if source.is_present() else None,
        None,
    )


def _fits_command_confirmed_of_0_1_0(value: m.CommandConfirmed) -> bool:
    return value.from_day is None


def _write_command_confirmed(out: BytesWriter, value: m.CommandConfirmed) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    if value.refusal is None:
        out.append(0)
    else:
        out.append(2)
        _write_refusal(out, value.refusal)
    if value.from_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.from_day)


def _read_command_confirmed(source: AvroReader) -> m.CommandConfirmed:
    return m.CommandConfirmed(
        source.read_long(),
        source.read_string(),
        _read_refusal(source) if source.is_present() else None,
        source.read_long() if source.is_present() else None,
    )


def _write_command_answered(out: BytesWriter, value: m.CommandAnswered) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.action)
    if value.refusal is None:
        out.append(0)
    else:
        out.append(2)
        _write_refusal(out, value.refusal)


def _read_command_answered(source: AvroReader) -> m.CommandAnswered:
    return m.CommandAnswered(
        source.read_long(),
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_string(),
        _read_refusal(source) if source.is_present() else None,
    )


def _write_open_command(out: BytesWriter, value: m.OpenCommand) -> None:
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)
    wire.write_string(out, value.supervisor)
    wire.write_string(out, value.action)
    wire.write_long(out, value.unconfirmed)
    if value.refusal is None:
        out.append(0)
    else:
        out.append(2)
        _write_refusal(out, value.refusal)
    wire.write_string(out, value.instrument)
    if value.status is None:
        out.append(0)
    else:
        out.append(2)
        _write_trading_status(out, value.status)


def _read_open_command(source: AvroReader) -> m.OpenCommand:
    return m.OpenCommand(
        source.read_string(),
        source.read_bytes(),
        source.read_string(),
        source.read_string(),
        source.read_long(),
        _read_refusal(source) if source.is_present() else None,
        source.read_name(),
        _read_trading_status(source) if source.is_present() else None,
    )


def _write_seen_command(out: BytesWriter, value: m.SeenCommand) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.request_id)
    wire.write_bytes(out, value.digest)


def _read_seen_command(source: AvroReader) -> m.SeenCommand:
    return m.SeenCommand(source.read_long(), source.read_string(), source.read_bytes())


def _write_register_entry_of_0_1_0(out: BytesWriter, value: m.RegisterEntry) -> None:
    _write_listing_of_0_1_0(out, value.listing)
    _write_particulars_of_0_1_0(out, value.particulars)
    wire.start_block(out, len(value.changes))
    for changes_item in value.changes:
        _write_change_of_0_1_0(out, changes_item)
    out.append(0)
    wire.start_block(out, len(value.history))
    for history_item in value.history:
        _write_day_figures(out, history_item)
    out.append(0)


def _read_register_entry_of_0_1_0(source: AvroReader) -> m.RegisterEntry:
    return m.RegisterEntry(
        _read_listing_of_0_1_0(source),
        _read_particulars_of_0_1_0(source),
        [_read_change_of_0_1_0(source) for _ in source.items()],
        [_read_day_figures(source) for _ in source.items()],
        None,
    )


def _fits_register_entry_of_0_1_0(value: m.RegisterEntry) -> bool:
    return (
        _fits_listing_of_0_1_0(value.listing)
        and _fits_particulars_of_0_1_0(value.particulars)
        and all(_fits_change_of_0_1_0(each) for each in value.changes)
        and value.relisted_day is None
    )


def _write_register_entry(out: BytesWriter, value: m.RegisterEntry) -> None:
    _write_listing(out, value.listing)
    _write_particulars(out, value.particulars)
    wire.start_block(out, len(value.changes))
    for changes_item in value.changes:
        _write_change(out, changes_item)
    out.append(0)
    wire.start_block(out, len(value.history))
    for history_item in value.history:
        _write_day_figures(out, history_item)
    out.append(0)
    if value.relisted_day is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.relisted_day)


def _read_register_entry(source: AvroReader) -> m.RegisterEntry:
    return m.RegisterEntry(
        _read_listing(source),
        _read_particulars(source),
        [_read_change(source) for _ in source.items()],
        [_read_day_figures(source) for _ in source.items()],
        source.read_long() if source.is_present() else None,
    )


def _write_supervision_state_of_0_1_0(out: BytesWriter, value: m.SupervisionState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.entries))
    for entries_item in value.entries:
        _write_register_entry_of_0_1_0(out, entries_item)
    out.append(0)
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission_of_0_1_0(out, admissions_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.seen))
    for seen_item in value.seen:
        _write_seen_command(out, seen_item)
    out.append(0)
    wire.write_boolean(out, value.is_market_halted)
    wire.start_block(out, len(value.own_statuses))
    for key, own_statuses_item in value.own_statuses.items():
        wire.write_string(out, key)
        wire.start_block(out, len(own_statuses_item))
        for own_statuses_item_item in own_statuses_item:
            _write_trading_status(out, own_statuses_item_item)
        out.append(0)
    out.append(0)
    wire.start_block(out, len(value.open_commands))
    for open_commands_item in value.open_commands:
        _write_open_command(out, open_commands_item)
    out.append(0)
    if value.rules is None:
        out.append(0)
    else:
        out.append(2)
        _write_venue_rules_of_0_1_0(out, value.rules)


def _read_supervision_state_of_0_1_0(source: AvroReader) -> m.SupervisionState:
    return m.SupervisionState(
        source.read_long(),
        [_read_register_entry_of_0_1_0(source) for _ in source.items()],
        [_read_admission_of_0_1_0(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        [_read_seen_command(source) for _ in source.items()],
        source.read_boolean(),
        {
            source.read_string(): [_read_trading_status(source) for _ in source.items()]
            for _ in source.items()
        },
        [_read_open_command(source) for _ in source.items()],
        _read_venue_rules_of_0_1_0(source) if source.is_present() else None,
        None,
        None,
    )


def _fits_supervision_state_of_0_1_0(value: m.SupervisionState) -> bool:
    return (
        all(_fits_register_entry_of_0_1_0(each) for each in value.entries)
        and all(_fits_admission_of_0_1_0(each) for each in value.admissions)
        and (value.rules is None or _fits_venue_rules_of_0_1_0(value.rules))
        and value.killed_accounts is None
        and value.market_halt is None
    )


def _write_supervision_state(out: BytesWriter, value: m.SupervisionState) -> None:
    wire.write_long(out, value.time_us)
    wire.start_block(out, len(value.entries))
    for entries_item in value.entries:
        _write_register_entry(out, entries_item)
    out.append(0)
    wire.start_block(out, len(value.admissions))
    for admissions_item in value.admissions:
        _write_admission(out, admissions_item)
    out.append(0)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.start_block(out, len(value.seen))
    for seen_item in value.seen:
        _write_seen_command(out, seen_item)
    out.append(0)
    wire.write_boolean(out, value.is_market_halted)
    wire.start_block(out, len(value.own_statuses))
    for key, own_statuses_item in value.own_statuses.items():
        wire.write_string(out, key)
        wire.start_block(out, len(own_statuses_item))
        for own_statuses_item_item in own_statuses_item:
            _write_trading_status(out, own_statuses_item_item)
        out.append(0)
    out.append(0)
    wire.start_block(out, len(value.open_commands))
    for open_commands_item in value.open_commands:
        _write_open_command(out, open_commands_item)
    out.append(0)
    if value.rules is None:
        out.append(0)
    else:
        out.append(2)
        _write_venue_rules(out, value.rules)
    if value.killed_accounts is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.killed_accounts))
        for killed_accounts_item in value.killed_accounts:
            wire.write_string(out, killed_accounts_item)
        out.append(0)
    if value.market_halt is None:
        out.append(0)
    else:
        out.append(2)
        _write_halt(out, value.market_halt)


def _read_supervision_state(source: AvroReader) -> m.SupervisionState:
    return m.SupervisionState(
        source.read_long(),
        [_read_register_entry(source) for _ in source.items()],
        [_read_admission(source) for _ in source.items()],
        [source.read_long() for _ in source.items()],
        [_read_seen_command(source) for _ in source.items()],
        source.read_boolean(),
        {
            source.read_string(): [_read_trading_status(source) for _ in source.items()]
            for _ in source.items()
        },
        [_read_open_command(source) for _ in source.items()],
        _read_venue_rules(source) if source.is_present() else None,
        [source.read_string() for _ in source.items()] if source.is_present() else None,
        _read_halt(source) if source.is_present() else None,
    )


def _write_execution(out: BytesWriter, value: m.Execution) -> None:
    if value is m.Execution.REST:
        out.append(0)
    elif value is m.Execution.IOC:
        out.append(2)
    elif value is m.Execution.FOK:
        out.append(4)
    elif value is m.Execution.BOC:
        out.append(6)


def _read_execution(source: AvroReader) -> m.Execution:
    index = source.read_index()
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
        out.append(0)
    elif value is m.Validity.GTD:
        out.append(2)
    elif value is m.Validity.GTC:
        out.append(4)


def _read_validity(source: AvroReader) -> m.Validity:
    index = source.read_index()
    if index == 0:
        return m.Validity.DAY
    if index == 1:
        return m.Validity.GTD
    if index == 2:
        return m.Validity.GTC
    raise wire.DecodeError(f"Validity has no symbol {index}")


def _write_restriction(out: BytesWriter, value: m.Restriction) -> None:
    if value is m.Restriction.NONE:
        out.append(0)
    elif value is m.Restriction.OPENING:
        out.append(2)
    elif value is m.Restriction.INTRADAY:
        out.append(4)
    elif value is m.Restriction.CLOSING:
        out.append(6)
    elif value is m.Restriction.AUCTION:
        out.append(8)


def _read_restriction(source: AvroReader) -> m.Restriction:
    index = source.read_index()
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
        out.append(0)
    elif value is m.SelfMatch.CANCEL_INCOMING:
        out.append(2)
    elif value is m.SelfMatch.CANCEL_RESTING:
        out.append(4)


def _read_self_match(source: AvroReader) -> m.SelfMatch:
    index = source.read_index()
    if index == 0:
        return m.SelfMatch.REDUCE_BOTH
    if index == 1:
        return m.SelfMatch.CANCEL_INCOMING
    if index == 2:
        return m.SelfMatch.CANCEL_RESTING
    raise wire.DecodeError(f"SelfMatch has no symbol {index}")


def _write_parties(out: BytesWriter, value: m.Parties) -> None:
    wire.write_string(out, value.account_type)
    wire.write_string(out, value.settlement_account)
    wire.write_string(out, value.trader)
    wire.write_string(out, value.client_code)
    wire.write_string(out, value.decision_code)
    wire.write_string(out, value.execution_code)
    wire.write_boolean(out, value.decided_by_algorithm)
    wire.write_boolean(out, value.executed_by_algorithm)
    wire.write_boolean(out, value.provides_liquidity)


def _read_parties(source: AvroReader) -> m.Parties:
    return m.Parties(
        source.read_name(),
        source.read_name(),
        source.read_name(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_boolean(),
        source.read_boolean(),
        source.read_boolean(),
    )


def _write_limits_of_0_1_0(out: BytesWriter, value: m.Limits) -> None:
    if value.max_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_quantity)
    if value.max_value is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.max_value)


def _read_limits_of_0_1_0(source: AvroReader) -> m.Limits:
    return m.Limits(
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        None,
    )


def _fits_limits_of_0_1_0(value: m.Limits) -> bool:
    return value.price_range is None


def _write_limits(out: BytesWriter, value: m.Limits) -> None:
    if value.max_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_quantity)
    if value.max_value is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.max_value)
    if value.price_range is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.price_range)


def _read_limits(source: AvroReader) -> m.Limits:
    return m.Limits(
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
    )


def _write_terms(out: BytesWriter, value: m.Terms) -> None:
    wire.write_long(out, value.quantity)
    if value.price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.price)
    _write_execution(out, value.execution)
    _write_validity(out, value.validity)
    if value.valid_until is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.valid_until)
    if value.stop_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.stop_price)
    if value.peak is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.peak)
    if value.min_peak is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.min_peak)
    if value.max_peak is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_peak)
    _write_restriction(out, value.only)
    wire.write_boolean(out, value.trade_at_close)
    wire.write_boolean(out, value.persistent)
    if value.self_match_id is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.self_match_id)
    _write_self_match(out, value.self_match)
    wire.write_string(out, value.text)
    wire.write_boolean(out, value.market_to_limit)
    wire.write_boolean(out, value.all_or_none)
    if value.min_quantity is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.min_quantity)
    if value.parties is None:
        out.append(0)
    else:
        out.append(2)
        _write_parties(out, value.parties)


def _read_terms(source: AvroReader) -> m.Terms:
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
        source.read_boolean(),
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
        _read_parties(source) if source.is_present() else None,
    )


def _write_quote_type(out: BytesWriter, value: m.QuoteType) -> None:
    if value is m.QuoteType.STANDARD:
        out.append(0)
    elif value is m.QuoteType.MATCHING:
        out.append(2)
    elif value is m.QuoteType.PRICE_WITHOUT_TURNOVER:
        out.append(4)
    elif value is m.QuoteType.INDICATIVE:
        out.append(6)


def _read_quote_type(source: AvroReader) -> m.QuoteType:
    index = source.read_index()
    if index == 0:
        return m.QuoteType.STANDARD
    if index == 1:
        return m.QuoteType.MATCHING
    if index == 2:
        return m.QuoteType.PRICE_WITHOUT_TURNOVER
    if index == 3:
        return m.QuoteType.INDICATIVE
    raise wire.DecodeError(f"QuoteType has no symbol {index}")


def _write_quote_terms(out: BytesWriter, value: m.QuoteTerms) -> None:
    wire.write_long(out, value.bid_quantity)
    wire.write_price(out, value.bid_price)
    wire.write_long(out, value.ask_quantity)
    wire.write_price(out, value.ask_price)
    _write_quote_type(out, value.quote_type)


def _read_quote_terms(source: AvroReader) -> m.QuoteTerms:
    return m.QuoteTerms(
        source.read_long(),
        source.read_price(),
        source.read_long(),
        source.read_price(),
        _read_quote_type(source),
    )


def _write_size_tier(out: BytesWriter, value: m.SizeTier) -> None:
    wire.write_price(out, value.value)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.min_market_cap)
    wire.write_price(out, value.min_turnover)


def _read_size_tier(source: AvroReader) -> m.SizeTier:
    return m.SizeTier(
        source.read_price(), source.read_long(), source.read_long(), source.read_price()
    )


def _write_model_rules(out: BytesWriter, value: m.ModelRules) -> None:
    wire.start_block(out, len(value.kinds))
    for kinds_item in value.kinds:
        _write_kind(out, kinds_item)
    out.append(0)
    _write_schedule(out, value.schedule)
    if value.iceberg is None:
        out.append(0)
    else:
        out.append(2)
        _write_iceberg_rule(out, value.iceberg)
    if value.cross is None:
        out.append(0)
    else:
        out.append(2)
        _write_cross_rule(out, value.cross)
    if value.package is None:
        out.append(0)
    else:
        out.append(2)
        _write_package_rule(out, value.package)


def _read_model_rules(source: AvroReader) -> m.ModelRules:
    return m.ModelRules(
        [_read_kind(source) for _ in source.items()],
        _read_schedule(source),
        _read_iceberg_rule(source) if source.is_present() else None,
        _read_cross_rule(source) if source.is_present() else None,
        _read_package_rule(source) if source.is_present() else None,
    )


def _write_kind_rules_of_0_1_0(out: BytesWriter, value: m.KindRules) -> None:
    wire.write_boolean(out, value.in_percent)
    wire.start_block(out, len(value.tick_bands))
    for tick_bands_item in value.tick_bands:
        wire.start_block(out, len(tick_bands_item))
        for tick_bands_item_item in tick_bands_item:
            _write_tick_row(out, tick_bands_item_item)
        out.append(0)
    out.append(0)
    wire.start_block(out, len(value.price_limits))
    for price_limits_item in value.price_limits:
        _write_price_limits(out, price_limits_item)
    out.append(0)
    wire.start_block(out, len(value.max_order))
    for max_order_item in value.max_order:
        _write_size_tier(out, max_order_item)
    out.append(0)
    if value.block is None:
        out.append(0)
    else:
        out.append(2)
        _write_block_rule(out, value.block)


def _read_kind_rules_of_0_1_0(source: AvroReader) -> m.KindRules:
    return m.KindRules(
        source.read_boolean(),
        [[_read_tick_row(source) for _ in source.items()] for _ in source.items()],
        [_read_price_limits(source) for _ in source.items()],
        [_read_size_tier(source) for _ in source.items()],
        _read_block_rule(source) if source.is_present() else None,
        None,
    )


def _fits_kind_rules_of_0_1_0(value: m.KindRules) -> bool:
    return value.non_equity_tick is None


def _write_kind_rules(out: BytesWriter, value: m.KindRules) -> None:
    wire.write_boolean(out, value.in_percent)
    wire.start_block(out, len(value.tick_bands))
    for tick_bands_item in value.tick_bands:
        wire.start_block(out, len(tick_bands_item))
        for tick_bands_item_item in tick_bands_item:
            _write_tick_row(out, tick_bands_item_item)
        out.append(0)
    out.append(0)
    wire.start_block(out, len(value.price_limits))
    for price_limits_item in value.price_limits:
        _write_price_limits(out, price_limits_item)
    out.append(0)
    wire.start_block(out, len(value.max_order))
    for max_order_item in value.max_order:
        _write_size_tier(out, max_order_item)
    out.append(0)
    if value.block is None:
        out.append(0)
    else:
        out.append(2)
        _write_block_rule(out, value.block)
    if value.non_equity_tick is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.non_equity_tick)


def _read_kind_rules(source: AvroReader) -> m.KindRules:
    return m.KindRules(
        source.read_boolean(),
        [[_read_tick_row(source) for _ in source.items()] for _ in source.items()],
        [_read_price_limits(source) for _ in source.items()],
        [_read_size_tier(source) for _ in source.items()],
        _read_block_rule(source) if source.is_present() else None,
        source.read_price() if source.is_present() else None,
    )


def _write_group(out: BytesWriter, value: m.Group) -> None:
    wire.write_string(out, value.group)
    _write_trading_model(out, value.model)
    wire.write_boolean(out, value.is_debt)
    wire.start_block(out, len(value.segments))
    for segments_item in value.segments:
        wire.write_string(out, segments_item)
    out.append(0)


def _read_group(source: AvroReader) -> m.Group:
    return m.Group(
        source.read_string(),
        _read_trading_model(source),
        source.read_boolean(),
        [source.read_string() for _ in source.items()],
    )


def _write_class_rule(out: BytesWriter, value: m.ClassRule) -> None:
    wire.write_long(out, value.days_percent)
    wire.write_price(out, value.turnover)


def _read_class_rule(source: AvroReader) -> m.ClassRule:
    return m.ClassRule(source.read_long(), source.read_price())


def _write_review_rules(out: BytesWriter, value: m.ReviewRules) -> None:
    wire.write_long(out, value.daily_trades)
    wire.write_price(out, value.daily_turnover)
    wire.write_long(out, value.weekly_trades)
    wire.write_price(out, value.weekly_turnover)
    wire.start_block(out, len(value.classes))
    for classes_item in value.classes:
        _write_class_rule(out, classes_item)
    out.append(0)
    wire.write_long(out, value.max_override_days)
    wire.start_block(out, len(value.band_trades))
    for band_trades_item in value.band_trades:
        wire.write_long(out, band_trades_item)
    out.append(0)


def _read_review_rules(source: AvroReader) -> m.ReviewRules:
    return m.ReviewRules(
        source.read_long(),
        source.read_price(),
        source.read_long(),
        source.read_price(),
        [_read_class_rule(source) for _ in source.items()],
        source.read_long(),
        [source.read_long() for _ in source.items()],
    )


def _write_venue_rules_of_0_1_0(out: BytesWriter, value: m.VenueRules) -> None:
    wire.write_string(out, value.timezone)
    wire.write_string(out, value.currency)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.write_long(out, value.settle_days)
    _write_duties(out, value.duties)
    wire.start_block(out, len(value.models))
    for key, models_item in value.models.items():
        wire.write_string(out, key)
        _write_model_rules(out, models_item)
    out.append(0)
    wire.start_block(out, len(value.kinds))
    for key, kinds_item in value.kinds.items():
        wire.write_string(out, key)
        _write_kind_rules_of_0_1_0(out, kinds_item)
    out.append(0)
    wire.start_block(out, len(value.groups))
    for groups_item in value.groups:
        _write_group(out, groups_item)
    out.append(0)
    if value.max_orders_per_second is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_orders_per_second)
    if value.reviews is None:
        out.append(0)
    else:
        out.append(2)
        _write_review_rules(out, value.reviews)
    wire.write_boolean(out, value.checks_apply)


def _read_venue_rules_of_0_1_0(source: AvroReader) -> m.VenueRules:
    return m.VenueRules(
        source.read_string(),
        source.read_name(),
        [source.read_long() for _ in source.items()],
        source.read_long(),
        _read_duties(source),
        {source.read_string(): _read_model_rules(source) for _ in source.items()},
        {source.read_string(): _read_kind_rules_of_0_1_0(source) for _ in source.items()},
        [_read_group(source) for _ in source.items()],
        source.read_long() if source.is_present() else None,
        _read_review_rules(source) if source.is_present() else None,
        source.read_boolean(),
        60,
    )


def _fits_venue_rules_of_0_1_0(value: m.VenueRules) -> bool:
    return (
        all(_fits_kind_rules_of_0_1_0(each) for each in value.kinds.values())
        and value.outage_after_s == 60
    )


def _write_venue_rules(out: BytesWriter, value: m.VenueRules) -> None:
    wire.write_string(out, value.timezone)
    wire.write_string(out, value.currency)
    wire.start_block(out, len(value.holidays))
    for holidays_item in value.holidays:
        wire.write_long(out, holidays_item)
    out.append(0)
    wire.write_long(out, value.settle_days)
    _write_duties(out, value.duties)
    wire.start_block(out, len(value.models))
    for key, models_item in value.models.items():
        wire.write_string(out, key)
        _write_model_rules(out, models_item)
    out.append(0)
    wire.start_block(out, len(value.kinds))
    for key, kinds_item in value.kinds.items():
        wire.write_string(out, key)
        _write_kind_rules(out, kinds_item)
    out.append(0)
    wire.start_block(out, len(value.groups))
    for groups_item in value.groups:
        _write_group(out, groups_item)
    out.append(0)
    if value.max_orders_per_second is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_orders_per_second)
    if value.reviews is None:
        out.append(0)
    else:
        out.append(2)
        _write_review_rules(out, value.reviews)
    wire.write_boolean(out, value.checks_apply)
    wire.write_long(out, value.outage_after_s)


def _read_venue_rules(source: AvroReader) -> m.VenueRules:
    return m.VenueRules(
        source.read_string(),
        source.read_name(),
        [source.read_long() for _ in source.items()],
        source.read_long(),
        _read_duties(source),
        {source.read_string(): _read_model_rules(source) for _ in source.items()},
        {source.read_string(): _read_kind_rules(source) for _ in source.items()},
        [_read_group(source) for _ in source.items()],
        source.read_long() if source.is_present() else None,
        _read_review_rules(source) if source.is_present() else None,
        source.read_boolean(),
        source.read_long(),
    )


def _write_particulars_of_0_1_0(out: BytesWriter, value: m.Particulars) -> None:
    wire.write_string(out, value.symbol)
    wire.write_string(out, value.name)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    _write_trading_model(out, value.model)
    _write_kind(out, value.kind)
    if value.tick is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.tick)
    if value.tick_band is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.tick_band)
    wire.write_long(out, value.liquidity_class)
    wire.write_long(out, value.size_tier)
    wire.write_long(out, value.lot_size)
    wire.write_boolean(out, value.has_price_limits)
    if value.own_price_limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_price_limits(out, value.own_price_limits)
    if value.market_makers is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.market_makers))
        for market_makers_item in value.market_makers:
            wire.write_string(out, market_makers_item)
        out.append(0)
    wire.write_string(out, value.isin)
    wire.write_string(out, value.segment)
    wire.write_boolean(out, value.in_index)
    wire.write_boolean(out, value.listed)
    if value.issued_shares is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.issued_shares)


def _read_particulars_of_0_1_0(source: AvroReader) -> m.Particulars:
    return m.Particulars(
        source.read_string(),
        source.read_string(),
        source.read_price() if source.is_present() else None,
        _read_trading_model(source),
        _read_kind(source),
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
        _read_price_limits(source) if source.is_present() else None,
        [source.read_string() for _ in source.items()] if source.is_present() else None,
        source.read_string(),
        source.read_string(),
        source.read_boolean(),
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
        None,
        None,
        False,
        False,
        None,
        None,
        None,
        None,
        None,
        None,
        None,
        None,
        None,
        None,
        None,
        None,
    )


def _fits_particulars_of_0_1_0(value: m.Particulars) -> bool:
    return (
        value.min_random_peak is None
        and value.max_random_peak is None
        and value.non_equity is False
        and value.first_listing is False
        and value.market_cap is None
        and value.estimated_turnover is None
        and value.nominal_per_bond is None
        and value.repayments is None
        and value.maturity_date is None
        and value.coupon_rate is None
        and value.coupon_frequency is None
        and value.day_count is None
        and value.first_accrual_date is None
        and value.first_coupon_date is None
        and value.last_coupon_date is None
        and value.end_of_month is None
    )


def _write_particulars(out: BytesWriter, value: m.Particulars) -> None:
    wire.write_string(out, value.symbol)
    wire.write_string(out, value.name)
    if value.reference_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.reference_price)
    _write_trading_model(out, value.model)
    _write_kind(out, value.kind)
    if value.tick is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.tick)
    if value.tick_band is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.tick_band)
    wire.write_long(out, value.liquidity_class)
    wire.write_long(out, value.size_tier)
    wire.write_long(out, value.lot_size)
    wire.write_boolean(out, value.has_price_limits)
    if value.own_price_limits is None:
        out.append(0)
    else:
        out.append(2)
        _write_price_limits(out, value.own_price_limits)
    if value.market_makers is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.market_makers))
        for market_makers_item in value.market_makers:
            wire.write_string(out, market_makers_item)
        out.append(0)
    wire.write_string(out, value.isin)
    wire.write_string(out, value.segment)
    wire.write_boolean(out, value.in_index)
    wire.write_boolean(out, value.listed)
    if value.issued_shares is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.issued_shares)
    if value.min_random_peak is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.min_random_peak)
    if value.max_random_peak is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.max_random_peak)
    wire.write_boolean(out, value.non_equity)
    wire.write_boolean(out, value.first_listing)
    if value.market_cap is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.market_cap)
    if value.estimated_turnover is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.estimated_turnover)
    if value.nominal_per_bond is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.nominal_per_bond)
    if value.repayments is None:
        out.append(0)
    else:
        out.append(2)
        wire.start_block(out, len(value.repayments))
        for repayments_item in value.repayments:
            _write_repayment(out, repayments_item)
        out.append(0)
    if value.maturity_date is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.maturity_date)
    if value.coupon_rate is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.coupon_rate)
    if value.coupon_frequency is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.coupon_frequency)
    if value.day_count is None:
        out.append(0)
    else:
        out.append(2)
        _write_day_count(out, value.day_count)
    if value.first_accrual_date is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.first_accrual_date)
    if value.first_coupon_date is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.first_coupon_date)
    if value.last_coupon_date is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_long(out, value.last_coupon_date)
    if value.end_of_month is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_boolean(out, value.end_of_month)


def _read_particulars(source: AvroReader) -> m.Particulars:
    return m.Particulars(
        source.read_string(),
        source.read_string(),
        source.read_price() if source.is_present() else None,
        _read_trading_model(source),
        _read_kind(source),
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long(),
        source.read_long(),
        source.read_long(),
        source.read_boolean(),
        _read_price_limits(source) if source.is_present() else None,
        [source.read_string() for _ in source.items()] if source.is_present() else None,
        source.read_string(),
        source.read_string(),
        source.read_boolean(),
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_boolean(),
        source.read_boolean(),
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        [_read_repayment(source) for _ in source.items()] if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_price() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        _read_day_count(source) if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_long() if source.is_present() else None,
        source.read_boolean() if source.is_present() else None,
    )


def _write_venue_configured_of_0_1_0(out: BytesWriter, value: m.VenueConfigured) -> None:
    wire.write_long(out, value.time_us)
    _write_venue_rules_of_0_1_0(out, value.rules)


def _read_venue_configured_of_0_1_0(source: AvroReader) -> m.VenueConfigured:
    return m.VenueConfigured(source.read_long(), _read_venue_rules_of_0_1_0(source))


def _fits_venue_configured_of_0_1_0(value: m.VenueConfigured) -> bool:
    return _fits_venue_rules_of_0_1_0(value.rules)


def _write_venue_configured(out: BytesWriter, value: m.VenueConfigured) -> None:
    wire.write_long(out, value.time_us)
    _write_venue_rules(out, value.rules)


def _read_venue_configured(source: AvroReader) -> m.VenueConfigured:
    return m.VenueConfigured(source.read_long(), _read_venue_rules(source))


def _write_closing_price(out: BytesWriter, value: m.ClosingPrice) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.day)
    if value.price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.price)


def _read_closing_price(source: AvroReader) -> m.ClosingPrice:
    return m.ClosingPrice(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_price() if source.is_present() else None,
    )


def _write_cross_request(out: BytesWriter, value: m.CrossRequest) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.quantity)


def _read_cross_request(source: AvroReader) -> m.CrossRequest:
    return m.CrossRequest(source.read_long(), source.read_name(), source.read_long())


def _write_depth_update(out: BytesWriter, value: m.DepthUpdate) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.update_number)
    _write_side(out, value.side)
    if value.price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.price)
    wire.write_long(out, value.quantity)
    wire.write_long(out, value.orders)


def _read_depth_update(source: AvroReader) -> m.DepthUpdate:
    return m.DepthUpdate(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        _read_side(source),
        source.read_price() if source.is_present() else None,
        source.read_long(),
        source.read_long(),
    )


def _write_profile(out: BytesWriter, value: m.Profile) -> None:
    wire.write_long(out, value.from_day)
    wire.write_string(out, value.name)
    wire.write_string(out, value.isin)
    wire.write_string(out, value.kind)
    wire.write_string(out, value.model)
    wire.write_string(out, value.segment)
    wire.write_string(out, value.currency)
    wire.write_boolean(out, value.in_percent)
    wire.write_long(out, value.lot_size)
    wire.start_block(out, len(value.ticks))
    for ticks_item in value.ticks:
        _write_tick_row(out, ticks_item)
    out.append(0)
    wire.write_long(out, value.settle_days)
    wire.write_boolean(out, value.listed)


def _read_profile(source: AvroReader) -> m.Profile:
    return m.Profile(
        source.read_long(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_string(),
        source.read_name(),
        source.read_boolean(),
        source.read_long(),
        [_read_tick_row(source) for _ in source.items()],
        source.read_long(),
        source.read_boolean(),
    )


def _write_instrument_update(out: BytesWriter, value: m.InstrumentUpdate) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.start_block(out, len(value.profiles))
    for profiles_item in value.profiles:
        _write_profile(out, profiles_item)
    out.append(0)
    if value.listing_price is None:
        out.append(0)
    else:
        out.append(2)
        wire.write_price(out, value.listing_price)


def _read_instrument_update(source: AvroReader) -> m.InstrumentUpdate:
    return m.InstrumentUpdate(
        source.read_long(),
        source.read_name(),
        [_read_profile(source) for _ in source.items()],
        source.read_price() if source.is_present() else None,
    )


def _write_status_update(out: BytesWriter, value: m.StatusUpdate) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    _write_status(out, value.status)


def _read_status_update(source: AvroReader) -> m.StatusUpdate:
    return m.StatusUpdate(source.read_long(), source.read_name(), _read_status(source))


def _write_trade(out: BytesWriter, value: m.Trade) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)
    wire.write_long(out, value.quantity)
    wire.write_price(out, value.price)
    wire.write_string(out, value.currency)
    wire.write_boolean(out, value.in_percent)
    _write_trade_kind(out, value.kind)


def _read_trade(source: AvroReader) -> m.Trade:
    return m.Trade(
        source.read_long(),
        source.read_name(),
        source.read_long(),
        source.read_long(),
        source.read_price(),
        source.read_name(),
        source.read_boolean(),
        _read_trade_kind(source),
    )


def _write_trade_cancellation(out: BytesWriter, value: m.TradeCancellation) -> None:
    wire.write_long(out, value.time_us)
    wire.write_string(out, value.instrument)
    wire.write_long(out, value.trade_number)


def _read_trade_cancellation(source: AvroReader) -> m.TradeCancellation:
    return m.TradeCancellation(source.read_long(), source.read_name(), source.read_long())
