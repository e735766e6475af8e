"""One matching partition: keeps its time, and hands each input to its instrument's model."""

from collections.abc import Callable
from typing import Final

from burza.matching import saving
from burza.matching.agenda import Agenda
from burza.matching.floor import Floor
from burza.matching.market import Market
from burza.matching.models.base import Model
from burza.matching.models.zagreb.continuous import Continuous
from burza.matching.models.zagreb.continuous_auction import ContinuousAuction
from burza.matching.models.zagreb.low_liquidity import LowLiquidity
from burza.model.calendar import NEVER_US
from burza.model.families import Command, Message, Request
from burza.model.messages import (
    AmendOrder,
    CancelOrder,
    CancelReason,
    CommandConfirmed,
    DeclareCorporateAction,
    EnterOrder,
    EnterQuote,
    HolidaysDeclared,
    Instrument,
    InstrumentListed,
    MassCancel,
    MassCancelConfirmed,
    MatchingState,
    MemberAdmitted,
    MemberSwitched,
    Phase,
    Refusal,
    Session,
    SetStatus,
    SwitchConfirmed,
    Tick,
    TradingModel,
)
from burza.model.refusals import Code, refusal
from burza.model.service import Context, Service, unexpected
from burza.model.topics import Topic

MODELS: Final[dict[TradingModel, Callable[[Market], Model]]] = {
    TradingModel.ZSE_CONTINUOUS: Continuous,
    TradingModel.ZSE_LOW_LIQUIDITY: LowLiquidity,
    TradingModel.ZSE_CONTINUOUS_AUCTION: ContinuousAuction,
}


class Matching(Service):
    def __init__(self, context: Context) -> None:
        self.models: dict[str, Model] = {}
        self._partition = context.partition
        self._floor = Floor(context)
        self._risk = context.channels_to(Topic.RISK_INBOX)
        self._kill_switch = context.channel(Topic.KILL_SWITCH_INBOX)
        self._supervision = context.channel(Topic.SUPERVISION_INBOX)
        self._agenda = Agenda()
        self._killed: set[str] = set()

    def due_us(self) -> int:
        return self._agenda.next_us

    def apply(self, message: Message) -> None:
        if isinstance(message, Request):
            self._advance(message.time_us)
            self._on_request(message)
        elif isinstance(message, Tick):
            self._advance(message.time_us)
        elif isinstance(message, MemberSwitched):
            self._advance(message.time_us)
            self._on_switch(message)
        elif isinstance(message, Command):
            self._advance(message.time_us)
            refused = self._on_command(message)
            self._supervision.send(
                CommandConfirmed(self._floor.now_us, message.request_id, refused)
            )
        elif isinstance(message, InstrumentListed):
            self._advance(message.time_us)
            self._floor.events.send(message)
            self._list(message.listing.instrument)
        elif isinstance(message, MemberAdmitted):
            self._floor.admit(message.admission.member.member, message.admission.partition)
        elif isinstance(message, HolidaysDeclared):
            self._advance(message.time_us)
            self._floor.calendar.add_holidays(message.days)
        else:
            raise unexpected(message)

    def _advance(self, time_us: int) -> None:
        """All that fell due on the way happens in its order and at its own time, however late."""
        floor, agenda = self._floor, self._agenda
        while agenda.next_us <= time_us:
            floor.now_us = agenda.next_us
            model = self.models[agenda.next_symbol()]
            model.on_due()
            self._conclude(model)
        floor.now_us = max(floor.now_us, time_us)

    def _conclude(self, model: Model) -> None:
        model.publish()
        self._agenda.note(model.market.symbol, model.due_us())

    def _on_request(self, request: Request) -> None:
        if isinstance(request, MassCancel):
            self._mass_cancel(request)
            return
        model = self.models[request.instrument]
        if refused := self._check(model, request) or _dispatch(model, request):
            model.market.refuse(request, refused)
        self._conclude(model)

    def _check(self, model: Model, request: Request) -> Refusal | None:
        if self._killed and request.member in self._killed:
            # Risk lets nothing through behind a marker. The promise does not rest on that alone.
            return refusal(Code.MEMBER_KILLED, request.member)
        return model.check_open(isinstance(request, CancelOrder))

    def _mass_cancel(self, request: MassCancel) -> None:
        cancelled, kept = 0, 0
        for model in self._models_of(request.instrument):
            if model.check_open(is_cancellation=True) is None:
                cancelled += model.remove(request.member, request.side, CancelReason.MASS_CANCEL)
                self._conclude(model)
            else:
                kept += model.count_open(request.member, request.side)
        self._risk[self._floor.partition_of(request.member)].send(
            MassCancelConfirmed(
                self._floor.now_us, request.member, request.client_id, cancelled, kept
            )
        )

    def _on_switch(self, marker: MemberSwitched) -> None:
        cancelled = 0
        if marker.killed:
            self._killed.add(marker.member)
            for model in self.models.values():
                cancelled += model.remove(marker.member, None, CancelReason.KILL_SWITCH)
                self._conclude(model)
        else:
            self._killed.discard(marker.member)
        self._kill_switch.send(
            SwitchConfirmed(self._floor.now_us, marker.request_id, self._partition, cancelled)
        )

    def _on_command(self, command: Command) -> Refusal | None:
        if isinstance(command, DeclareCorporateAction):
            self.models[command.instrument].session.actions.append(command.action)
            return None
        if not isinstance(command, SetStatus):
            raise unexpected(command)
        refused = None
        for model in self._models_of(command.instrument):
            refused = model.set_status(command.status)
            self._conclude(model)
        # The whole market is halted and resumed around an instrument that has been knocked out.
        return refused if command.instrument else None

    def _models_of(self, symbol: str) -> list[Model]:
        return [self.models[symbol]] if symbol else list(self.models.values())

    def _list(self, instrument: Instrument) -> None:
        today, reference = (
            self._floor.calendar.day_of(self._floor.now_us),
            instrument.reference_price,
        )
        session = Session(Phase.CLOSED, today, 0, NEVER_US, reference, [], reference)
        model = self._open(Market(instrument, session, self._floor))
        model.start()
        self._conclude(model)

    def _open(self, market: Market) -> Model:
        model = self.models[market.symbol] = MODELS[market.instrument.model](market)
        return model

    def snapshot(self) -> MatchingState:
        return MatchingState(
            self._floor.now_us,
            self._floor.member_partitions(),
            sorted(self._killed),
            [saving.save(model.market) for model in self.models.values()],
            self._floor.calendar.holidays(),
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, MatchingState)
        self._floor.now_us = state.time_us
        self._floor.calendar.add_holidays(state.holidays)
        for member, partition in state.member_partitions.items():
            self._floor.admit(member, partition)
        self._killed = set(state.killed_members)
        for saved in state.markets:
            model = self._open(saving.restore(saved, self._floor))
            model.assume_published()
            self._agenda.note(model.market.symbol, model.due_us())


def _dispatch(model: Model, request: Request) -> Refusal | None:
    """Find what a request names, and hand both to the model."""
    market = model.market
    if isinstance(request, CancelOrder):
        if order := market.find(request.member, request.order_client_id):
            model.cancel(order, request)
        elif quote := market.find_quote(request.member, request.order_client_id):
            model.cancel_quote(quote, request)
        else:
            return refusal(Code.UNKNOWN_ORDER, request.order_client_id)
    elif isinstance(request, AmendOrder):
        if order := market.find(request.member, request.order_client_id):
            model.amend(order, request)
        elif market.find_quote(request.member, request.order_client_id):
            return refusal(Code.QUOTE_NOT_AMENDABLE, request.order_client_id)
        else:
            return refusal(Code.UNKNOWN_ORDER, request.order_client_id)
    elif market.find(request.member, request.client_id):
        return refusal(Code.ORDER_ID_IN_USE, request.client_id)
    elif isinstance(request, EnterOrder):
        model.enter(request)
    elif isinstance(request, EnterQuote):
        model.quote(request)
    else:
        raise unexpected(request)
    return None
