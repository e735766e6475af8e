"""Gives each instrument and member its partition, and tells every service that must know."""

from burza.model.families import Message
from burza.model.messages import (
    Admission,
    AdmitMember,
    InstrumentListed,
    Listing,
    ListInstrument,
    MemberAdmitted,
    SupervisionState,
)
from burza.model.service import Context, Service, unexpected
from burza.model.topics import Topic


class Supervision(Service):
    def __init__(self, context: Context) -> None:
        self._reference = context.channel(Topic.REFERENCE)
        self._risk = context.channels_to(Topic.RISK_INBOX)
        self._matching = context.channels_to(Topic.MATCHING_INBOX)
        self._kill_switch = context.channel(Topic.KILL_SWITCH_INBOX)
        self._listings: dict[str, Listing] = {}
        self._admissions: dict[str, Admission] = {}

    def apply(self, message: Message) -> None:
        # The first command for a name stands: two processes may load the same venue file.
        if isinstance(message, ListInstrument):
            if message.instrument.symbol not in self._listings:
                self._list(message)
        elif isinstance(message, AdmitMember):
            if message.member.member not in self._admissions:
                self._admit(message)
        else:
            raise unexpected(message)

    def _list(self, command: ListInstrument) -> None:
        listing = Listing(command.instrument, len(self._listings) % len(self._matching))
        self._listings[command.instrument.symbol] = listing
        for channel in [self._reference, self._matching[listing.partition], *self._risk]:
            channel.send(InstrumentListed(command.time_us, listing))

    def _admit(self, command: AdmitMember) -> None:
        admission = Admission(command.member, len(self._admissions) % len(self._risk))
        self._admissions[command.member.member] = admission
        risk = self._risk[admission.partition]
        for channel in [self._reference, self._kill_switch, risk, *self._matching]:
            channel.send(MemberAdmitted(command.time_us, admission))

    def snapshot(self) -> Message:
        return SupervisionState(list(self._listings.values()), list(self._admissions.values()))

    def restore(self, state: Message) -> None:
        assert isinstance(state, SupervisionState)
        self._listings = {each.instrument.symbol: each for each in state.listings}
        self._admissions = {each.member.member: each for each in state.admissions}
