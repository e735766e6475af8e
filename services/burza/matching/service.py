"""One matching partition: hands each input to the trading model of its instrument."""

from collections.abc import Callable
from typing import Final

from burza.matching.market import Market
from burza.matching.models.base import Model
from burza.matching.models.zse_continuous import ZseContinuous
from burza.matching.outputs import Outputs
from burza.model.families import Message, Request
from burza.model.messages import (
    AmendOrder,
    CancelOrder,
    CancelReason,
    EnterOrder,
    Instrument,
    InstrumentListed,
    MatchingState,
    MemberAdmitted,
    MemberSwitched,
    SwitchConfirmed,
    TradingModel,
)
from burza.model.refusals import Code, refusal
from burza.model.service import Context, Service, unexpected
from burza.model.topics import Topic

MODELS: Final[dict[TradingModel, Callable[[Market], Model]]] = {
    TradingModel.ZSE_CONTINUOUS: ZseContinuous,
}


class Matching(Service):
    def __init__(self, context: Context) -> None:
        self._partition = context.partition
        self._outputs = Outputs(context)
        self._kill_switch = context.channel(Topic.KILL_SWITCH_INBOX)
        self._models: dict[str, Model] = {}
        self._killed: set[str] = set()

    def apply(self, message: Message) -> None:
        if isinstance(message, Request):
            self._advance(message.time_us)
            model = self._models[message.instrument]
            self._on_request(model, message)
            model.market.publish_depth()
        elif isinstance(message, MemberSwitched):
            self._advance(message.time_us)
            self._on_switch(message)
        elif isinstance(message, InstrumentListed):
            self._open_market(message.listing.instrument)
            self._outputs.events.send(message)
        elif isinstance(message, MemberAdmitted):
            self._outputs.admit(message.admission.member.member, message.admission.partition)
        else:
            raise unexpected(message)

    def _advance(self, time_us: int) -> None:
        self._outputs.now_us = max(self._outputs.now_us, time_us)

    def _on_request(self, model: Model, request: Request) -> None:
        market = model.market
        if self._killed and request.member in self._killed:
            # Risk lets nothing through behind a marker. The promise does not rest on that alone.
            market.refuse(request, refusal(Code.MEMBER_KILLED, request.member))
        elif isinstance(request, EnterOrder):
            if market.find(request.member, request.client_id) is None:
                model.enter(request)
            else:
                market.refuse(request, refusal(Code.ORDER_ID_IN_USE, request.client_id))
        elif isinstance(request, CancelOrder):
            if order := market.find(request.member, request.order_client_id):
                model.cancel(order, request)
            else:
                market.refuse(request, refusal(Code.UNKNOWN_ORDER, request.order_client_id))
        elif isinstance(request, AmendOrder):
            if order := market.find(request.member, request.order_client_id):
                model.amend(order, request)
            else:
                market.refuse(request, refusal(Code.UNKNOWN_ORDER, request.order_client_id))
        else:
            raise unexpected(request)

    def _on_switch(self, marker: MemberSwitched) -> None:
        cancelled = 0
        if marker.killed:
            self._killed.add(marker.member)
            for model in self._models.values():
                orders = model.market.orders_of(marker.member)
                model.remove(orders, CancelReason.KILL_SWITCH)
                model.market.publish_depth()
                cancelled += len(orders)
        else:
            self._killed.discard(marker.member)
        self._kill_switch.send(
            SwitchConfirmed(self._outputs.now_us, marker.request_id, self._partition, cancelled)
        )

    def _open_market(self, instrument: Instrument) -> Market:
        market = Market(instrument, self._outputs)
        self._models[instrument.symbol] = MODELS[instrument.model](market)
        return market

    def snapshot(self) -> MatchingState:
        return MatchingState(
            self._outputs.now_us,
            self._outputs.member_partitions(),
            sorted(self._killed),
            [model.market.snapshot() for model in self._models.values()],
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, MatchingState)
        self._outputs.now_us = state.time_us
        for member, partition in state.member_partitions.items():
            self._outputs.admit(member, partition)
        self._killed = set(state.killed_members)
        for saved in state.markets:
            self._open_market(saved.instrument).restore(saved)
