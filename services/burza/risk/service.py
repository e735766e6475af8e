"""Passes each request on to matching in the order of its inbox, or refuses it."""

from typing import final

from burza.model.calendar import Calendar
from burza.model.families import Message, Request
from burza.model.messages import (
    AmendOrder,
    CancelOrder,
    EnterOrder,
    EnterQuote,
    HolidaysDeclared,
    InstrumentListed,
    Listing,
    MassCancel,
    MassCancelConfirmed,
    MassCancelled,
    MemberAdmitted,
    MemberSwitched,
    OpenMassCancel,
    Refusal,
    RequestRefused,
    RiskState,
)
from burza.model.refusals import Code, refusal, refuse
from burza.model.service import Channel, Context, Service, unexpected
from burza.model.terms.by_model import term_rules
from burza.model.terms.rules import TermRules
from burza.model.topics import Topic
from burza.risk.member import MemberRisk


@final
class Listed:
    def __init__(self, listing: Listing, matching: Channel) -> None:
        self.listing = listing
        self.rules = term_rules(listing.instrument)
        self.matching = matching


class Risk(Service):
    def __init__(self, context: Context) -> None:
        self._matching = context.channels_to(Topic.MATCHING_INBOX)
        self._reports = context.channel(Topic.REPORTS, context.partition)
        self._calendar = Calendar(context.header.timezone)
        self._now_us = 0
        self._listed: dict[str, Listed] = {}
        self._members: dict[str, MemberRisk] = {}

    def apply(self, message: Message) -> None:
        if isinstance(message, Request):
            self._now_us = max(self._now_us, message.time_us)
            self._on_request(message)
        elif isinstance(message, MassCancelConfirmed):
            self._on_confirmation(message)
        elif isinstance(message, MemberSwitched):
            # The marker goes behind all that was let through, and nothing follows it.
            self._members[message.member].killed = message.killed
            for channel in self._matching:
                channel.send(message)
        elif isinstance(message, InstrumentListed):
            self._list(message.listing)
        elif isinstance(message, MemberAdmitted):
            self._members[message.admission.member.member] = MemberRisk(message.admission.member)
        elif isinstance(message, HolidaysDeclared):
            self._calendar.add_holidays(message.days)
            self._reports.send(message)  # Order entry must forget ids on the same days.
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
        # A client id is remembered through the next trading day.
        oldest_day = self._calendar.trading_day_before(self._now_us)
        first = member.digest_under(request.client_id, oldest_day)
        if first is None:
            today = self._calendar.day_of(self._now_us)
            member.remember(request.client_id, request.digest, today, oldest_day)
            self._decide(member, request)
        elif first != request.digest:
            self._refuse(request, refusal(Code.DUPLICATE_CLIENT_ID, request.client_id))
        # A true repeat needs nothing: its first answer is among the reports, or on its way there.

    def _decide(self, member: MemberRisk, request: Request) -> None:
        listed = self._listed.get(request.instrument)
        if member.killed:
            self._refuse(request, refusal(Code.MEMBER_KILLED, request.member))
        elif isinstance(request, MassCancel) and (listed is not None or not request.instrument):
            self._mass_cancel(member, request, [listed.matching] if listed else self._matching)
        elif listed is None:
            self._refuse(request, refusal(Code.UNKNOWN_INSTRUMENT, request.instrument))
        elif refused := self._check(member, listed.rules, request):
            self._refuse(request, refused)
        else:
            listed.matching.send(request)

    def _check(self, member: MemberRisk, rules: TermRules, request: Request) -> Refusal | None:
        if isinstance(request, CancelOrder):
            return None  # ZSE ruling 41: cancellations are neither counted nor refused.
        if isinstance(request, EnterOrder):
            refused = rules.check_order(request.side, request.terms)
        elif isinstance(request, AmendOrder):
            refused = rules.check_amendment(request)
        elif isinstance(request, EnterQuote):
            refused = rules.check_quote(request.member, request.quote)
        else:
            raise unexpected(request)
        if refused is None and not member.count_order(self._now_us):
            limit = member.member.max_orders_per_second or 0
            return refusal(Code.RATE_EXCEEDED, limit + 1, limit)
        return refused

    def _mass_cancel(self, member: MemberRisk, request: MassCancel, to: list[Channel]) -> None:
        """It may concern many partitions and has one answer, so they confirm to this one."""
        pending = OpenMassCancel(request.instrument, request.digest, len(to), 0, 0)
        member.mass_cancels[request.client_id] = pending
        for channel in to:
            channel.send(request)

    def _on_confirmation(self, part: MassCancelConfirmed) -> None:
        mass_cancels = self._members[part.member].mass_cancels
        whole = mass_cancels[part.client_id]
        whole.unconfirmed -= 1
        whole.cancelled += part.cancelled
        whole.kept += part.kept
        if whole.unconfirmed:
            return
        del mass_cancels[part.client_id]
        time_us = max(self._now_us, part.time_us)
        head = (time_us, part.member, whole.instrument, part.client_id, whole.digest)
        if whole.kept and not whole.cancelled:
            self._reports.send(RequestRefused(*head, refusal(Code.MARKET_CLOSED, whole.instrument)))
        else:
            self._reports.send(MassCancelled(*head, whole.cancelled, whole.kept))

    def _list(self, listing: Listing) -> None:
        self._listed[listing.instrument.symbol] = Listed(listing, self._matching[listing.partition])

    def _refuse(self, request: Request, refused: Refusal) -> None:
        self._reports.send(refuse(request, refused, self._now_us))

    def snapshot(self) -> Message:
        return RiskState(
            self._now_us,
            [listed.listing for listed in self._listed.values()],
            [member.snapshot() for member in self._members.values()],
            self._calendar.holidays(),
        )

    def restore(self, state: Message) -> None:
        assert isinstance(state, RiskState)
        self._now_us = state.time_us
        self._calendar.add_holidays(state.holidays)
        for listing in state.listings:
            self._list(listing)
        for saved in state.members:
            member = self._members[saved.member.member] = MemberRisk(saved.member)
            member.restore(saved)
