"""One matching partition: keeps its time, and hands each input to whatever it concerns."""

from burza.matching import saving
from burza.matching.desk import Desk
from burza.matching.floor import Floor
from burza.matching.markets import Markets
from burza.matching.models.base import Model
from burza.matching.requests import check_again, dispatch
from burza.model.families import Command, Message, Request
from burza.model.messages import (
    CancelOrder,
    CancelReason,
    CancelTrade,
    CommandConfirmed,
    CorrectTrade,
    DeclareCorporateAction,
    HolidaysDeclared,
    InstrumentChanged,
    InstrumentListed,
    JudgeCross,
    JudgeOffer,
    MassCancel,
    MassCancelConfirmed,
    MatchingState,
    Member,
    MemberAdmitted,
    MemberChanged,
    MemberSwitched,
    Refusal,
    RerunAuction,
    SessionEnded,
    SetStatus,
    SwitchConfirmed,
    Tick,
    TradeBlock,
    WithdrawOrder,
)
from burza.model.refusals import Code, refusal
from burza.model.service import Context, Service, unexpected
from burza.model.topics import Topic


class Matching(Service):
    def __init__(self, context: Context) -> None:
        self._floor = Floor(context)
        self._markets = Markets(self._floor)
        self.models = self._markets.models
        self._desk = Desk(self._floor, context.channel(Topic.NEGOTIATION_INBOX, context.partition))
        self._risk = context.channels_to(Topic.RISK_INBOX)
        self._kill_switch = context.channel(Topic.KILL_SWITCH_INBOX)
        self._supervision = context.channel(Topic.SUPERVISION_INBOX)

    def due_us(self) -> int:
        return min(self._markets.agenda.next_us, self._desk.due_us)

    def apply(self, message: Message) -> None:
        if isinstance(message, Request):
            self._advance(message.time_us)
            self._on_request(message)
            return
        self._advance(getattr(message, "time_us", 0))
        if isinstance(message, MemberSwitched):
            self._on_switch(message)
        elif isinstance(message, SessionEnded):
            for model in self.models.values():
                model.disconnect(message.member, message.session)
                self._markets.conclude(model)
        elif isinstance(message, JudgeCross):
            self._desk.announce(self.models[message.instrument], message)
        elif isinstance(message, JudgeOffer):
            self._desk.judge_offer(self.models[message.instrument], message)
        elif isinstance(message, TradeBlock):
            self._desk.trade_block(self.models[message.instrument], message)
        elif isinstance(message, CorrectTrade):
            self._floor.events.send(message)  # Clearing has the trade, and confirms.
        elif isinstance(message, Command):
            refused = self._on_command(message)
            confirmation = CommandConfirmed(self._floor.now_us, message.request_id, refused)
            self._supervision.send(confirmation)
        elif not isinstance(message, Tick):
            self._on_reference_data(message)

    def _advance(self, time_us: int) -> None:
        """All that fell due on the way happens in its order and at its own time, however late."""
        floor = self._floor
        while self.due_us() <= time_us:
            floor.now_us = max(floor.now_us, self.due_us())
            if self._desk.due_us <= floor.now_us:
                self._desk.on_due()
            else:
                self._markets.on_due()
        floor.now_us = max(floor.now_us, time_us)

    def _on_request(self, request: Request) -> None:
        if isinstance(request, MassCancel):
            self._mass_cancel(request)
            return
        model = self.models[request.instrument]
        if refused := (
            self._floor.check_member(request.member)
            or model.check_open(isinstance(request, CancelOrder))
            or (check_again(model, request) if self._markets.lags(model) else None)
            or dispatch(model, self._desk, request)
        ):
            model.market.refuse(request, refused)
        self._markets.conclude(model)

    def _mass_cancel(self, request: MassCancel) -> None:
        cancelled, kept = 0, 0
        for model in self._markets.named(request.instrument):
            cancelled += model.mass_cancel(request.member, request.side)
            kept += model.count_open(request.member, request.side)
            self._markets.conclude(model)
        self._risk[self._floor.roster.partition_of(request.member)].send(
            MassCancelConfirmed(
                self._floor.now_us, request.member, request.client_id, cancelled, kept
            )
        )

    def _on_switch(self, marker: MemberSwitched) -> None:
        cancelled = 0
        if marker.killed:
            self._floor.killed.add(marker.member)
            cancelled = self._remove_everywhere(marker.member, CancelReason.KILL_SWITCH)
        else:
            self._floor.killed.discard(marker.member)
        self._kill_switch.send(SwitchConfirmed(self._floor.now_us, marker.request_id, cancelled))

    def _remove_everywhere(self, member: str, reason: CancelReason) -> int:
        count = 0
        for model in self.models.values():
            count += model.remove(member, None, reason)
            self._markets.conclude(model)
        return count

    def _on_command(self, command: Command) -> Refusal | None:
        if isinstance(command, DeclareCorporateAction):
            return self.models[command.instrument].declare(command)
        if isinstance(command, CancelTrade | RerunAuction | WithdrawOrder):
            model = self.models[command.instrument]
            refused = _obey(model, command)
            self._markets.conclude(model)
            return refused
        if not isinstance(command, SetStatus):
            raise unexpected(command)
        refused = None
        for model in self._markets.named(command.instrument):
            refused = model.set_status(command.status)
            self._markets.conclude(model)
        # The whole market is halted and resumed around an instrument that has been knocked out.
        return refused if command.instrument else None

    def _on_reference_data(self, message: Message) -> None:
        # Market data and clearing get it from here, in its place among the trades.
        self._floor.events.send(message)
        if isinstance(message, InstrumentListed):
            self._markets.open(message.listing)
        elif isinstance(message, InstrumentChanged):
            self._markets.change(message.listing)
        elif isinstance(message, MemberAdmitted):
            self._floor.roster.admit(message.admission.member.member, message.admission.partition)
        elif isinstance(message, MemberChanged):
            self._on_member_changed(message.admission.member)
        elif isinstance(message, HolidaysDeclared):
            self._floor.calendar.set_holidays(message.days)
        else:
            raise unexpected(message)

    def _on_member_changed(self, member: Member) -> None:
        if member.active:
            self._floor.suspended.discard(member.member)
        else:
            self._floor.suspended.add(member.member)
            self._remove_everywhere(member.member, CancelReason.MEMBER_SUSPENDED)

    def snapshot(self) -> MatchingState:
        floor = self._floor
        return MatchingState(
            floor.now_us,
            floor.roster.snapshot(),
            sorted(floor.killed),
            [saving.save(model.market) for model in self.models.values()],
            floor.calendar.holidays(),
            sorted(floor.suspended),
            list(self._markets.changing.values()),
            self._desk.announcements,
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, MatchingState)
        floor = self._floor
        floor.now_us = state.time_us
        floor.calendar.set_holidays(state.holidays)
        floor.roster.restore(state.member_partitions)
        floor.killed = set(state.killed_members)
        floor.suspended = set(state.suspended_members)
        self._markets.changing = {each.instrument.symbol: each for each in state.listings}
        self._desk.keep(state.announcements)
        for saved in state.markets:
            self._markets.restore(saved)


def _obey(model: Model, command: CancelTrade | RerunAuction | WithdrawOrder) -> Refusal | None:
    if isinstance(command, CancelTrade):
        return model.cancel_trade(command.trade_number, command.supervisor, command.reason)
    if isinstance(command, RerunAuction):
        return model.rerun_auction(command)
    order = model.market.find(command.member, command.order_client_id)
    if order is None:
        return refusal(Code.UNKNOWN_ORDER, command.order_client_id)
    if command.hold:
        return model.hold(order)
    model.withdraw(order)
    return None
