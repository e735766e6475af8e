"""Passes each request on to matching in the order of its inbox, or refuses it."""

from burza.model.calendar import Calendar
from burza.model.families import Message, Request
from burza.model.messages import (
    AmendOrder,
    CancelOrder,
    EnterOrder,
    Instrument,
    InstrumentListed,
    Listing,
    MemberAdmitted,
    MemberSwitched,
    Refusal,
    RiskState,
)
from burza.model.refusals import Code, refusal, refuse
from burza.model.service import Context, Service, unexpected
from burza.model.topics import Topic
from burza.risk import terms
from burza.risk.member import MemberRisk


class Risk(Service):
    def __init__(self, context: Context) -> None:
        self._matching = context.channels_to(Topic.MATCHING_INBOX)
        self._reports = context.channel(Topic.REPORTS, context.partition)
        self._calendar = Calendar(context.header.timezone)
        self._now_us = 0
        self._listings: dict[str, Listing] = {}
        self._members: dict[str, MemberRisk] = {}

    def apply(self, message: Message) -> None:
        if isinstance(message, Request):
            self._now_us = max(self._now_us, message.time_us)
            self._on_request(message)
        elif isinstance(message, MemberSwitched):
            # The marker goes behind all that was let through, and nothing follows it.
            self._members[message.member].killed = message.killed
            for channel in self._matching:
                channel.send(message)
        elif isinstance(message, InstrumentListed):
            self._listings[message.listing.instrument.symbol] = message.listing
        elif isinstance(message, MemberAdmitted):
            self._members[message.admission.member.member] = MemberRisk(message.admission.member)
        else:
            raise unexpected(message)

    def _on_request(self, request: Request) -> None:
        # Gateways' clocks differ a little. Answers are never dated before this partition's time,
        # so order entry remembers them for at least as long as their ids are remembered here.
        request.time_us = self._now_us
        member = self._members.get(request.member)
        if member is None:
            self._refuse(request, refusal(Code.UNKNOWN_MEMBER, request.member))
            return
        today = self._calendar.day_of(self._now_us)
        first = member.digest_under(request.client_id, today)
        if first is None:
            member.remember(request.client_id, request.digest, today, self._calendar)
            self._decide(member, request)
        elif first != request.digest:
            self._refuse(request, refusal(Code.DUPLICATE_CLIENT_ID, request.client_id))
        # A true repeat needs nothing: its first answer is among the reports, or on its way there.

    def _decide(self, member: MemberRisk, request: Request) -> None:
        listing = self._listings.get(request.instrument)
        if listing is None:
            self._refuse(request, refusal(Code.UNKNOWN_INSTRUMENT, request.instrument))
        elif refused := self._check(member, listing.instrument, request):
            self._refuse(request, refused)
        else:
            self._matching[listing.partition].send(request)

    def _check(
        self, member: MemberRisk, instrument: Instrument, request: Request
    ) -> Refusal | None:
        if member.killed:
            return refusal(Code.MEMBER_KILLED, request.member)
        if isinstance(request, CancelOrder):
            return None  # ZSE ruling 41: cancellations are neither counted nor refused.
        if isinstance(request, EnterOrder):
            refused = terms.check_order(instrument, request)
        elif isinstance(request, AmendOrder):
            refused = terms.check_amendment(instrument, request)
        else:
            raise unexpected(request)
        if refused is None and not member.count_order(self._now_us):
            limit = member.member.max_orders_per_second or 0
            return refusal(Code.RATE_EXCEEDED, limit + 1, limit)
        return refused

    def _refuse(self, request: Request, refused: Refusal) -> None:
        self._reports.send(refuse(request, refused, self._now_us))

    def snapshot(self) -> Message:
        members = [member.snapshot() for member in self._members.values()]
        return RiskState(self._now_us, list(self._listings.values()), members)

    def restore(self, state: Message) -> None:
        assert isinstance(state, RiskState)
        self._now_us = state.time_us
        self._listings = {each.instrument.symbol: each for each in state.listings}
        for saved in state.members:
            member = self._members[saved.member.member] = MemberRisk(saved.member)
            member.restore(saved)
